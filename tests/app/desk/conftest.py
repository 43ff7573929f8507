import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.app.desk.teachers import Teacher
from tests.needs import require

LAPTOP, PHONE = {"width": 1366, "height": 800}, {"width": 360, "height": 740}
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
PATIENCE_MS = 60_000


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "mes épreuves #1"


@pytest.fixture
def teacher(folder):
    """Signed in, without a browser."""
    signed_in = Teacher(folder)
    yield signed_in
    signed_in.desk.close()


@pytest.fixture
def entrance(folder):
    """Runs `examsmith desk` on the loopback, and gives the address that it prints."""
    command = [sys.executable, "-m", "examsmith", "desk", folder, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            yield next(found[0] for line in process.stdout if (found := re.search("http.*", line)))
        finally:
            process.terminate()


@pytest.fixture(scope="module")
def chromium():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    require(program, "needs Chromium")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def browse(chromium):
    """Opens a browser of its own. No script may fail, and no page ask anything of another host."""
    contexts, faults = [], []

    def note_request(request):
        if not re.match(r"http://(127\.0\.0\.1|localhost):|data:|blob:|chrome", request.url):
            faults.append(request.url)

    def open_page(address, viewport=LAPTOP, **options):
        contexts.append(context := chromium.new_context(viewport=viewport, **options))
        context.set_default_timeout(PATIENCE_MS)
        context.on("request", note_request)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
        page.goto(address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def inspect():
    """Runs axe-core at both widths. EXAMSMITH_TEST_SCREENSHOTS names a folder for pictures."""
    axe, pictures = Axe(), os.environ.get("EXAMSMITH_TEST_SCREENSHOTS")

    def at_both_widths(page, name):
        page.wait_for_load_state()
        for size, viewport in (("phone", PHONE), ("laptop", LAPTOP)):
            page.set_viewport_size(viewport)
            if pictures:
                page.wait_for_timeout(500)
                page.screenshot(
                    path=Path(pictures) / f"{name}-{size}.png", full_page=size == "phone"
                )
            assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"], name
            found = axe.run(page)
            assert found.violations_count == 0, f"{name}, {size}: {found.generate_report()}"

    return at_both_widths
