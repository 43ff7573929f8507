"""Chromium on the portal. Set EXAMSMITH_TEST_SCREENSHOTS to a folder to see each page."""

import os
import threading
from contextlib import contextmanager
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from werkzeug.serving import make_server

from tests.portal.sites import PHOTO

PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1200, "height": 800}
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
PATIENCE_MS = 30_000
expect.set_options(timeout=PATIENCE_MS)


@contextmanager
def on_loopback(site):
    """In this process, which starts sooner than the command and obeys the test's clock."""
    server = make_server("127.0.0.1", 0, site.application, threaded=True)
    thread = threading.Thread(target=server.serve_forever, args=[0.05])
    thread.start()
    site.classroom.url = site.url = f"http://127.0.0.1:{server.port}"
    site.classroom.write_links()
    try:
        yield site
    finally:
        server.shutdown()
        thread.join()


def look(page, name, has_script=True):
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), name
    if folder := os.environ.get("EXAMSMITH_TEST_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{name}.png", full_page=True)
    if has_script:
        found = Axe().run(page)
        assert found.violations_count == 0, f"{name}: {found.generate_report()}"


def field(page, name):
    return page.locator(f'[name="{name}"]:not([value=remove])')


def press(page, words):
    page.get_by_role("button", name=words, exact=True).click()


def says(page, words):
    expect(page.locator("#saving")).to_contain_text(words)


def upload(page, data):
    field(page, PHOTO).set_input_files({"name": "a.png", "mimeType": "image/png", "buffer": data})


def turn(page, link="Next"):
    page.get_by_role("link", name=link, exact=True).click()


def poll(page):
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
