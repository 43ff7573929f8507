import os
import re
import shutil
import time
import uuid

import pytest
from playwright.sync_api import sync_playwright
from sqlalchemy import make_url

from tests.needs import require
from tests.portal.browsers import PATIENCE_MS, PHONE, QUIET, on_loopback
from tests.portal.sites import InProcess, Running, build, write_sources


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    write_sources(folder)
    shutil.rmtree(build(folder) / "tex")
    return folder


@pytest.fixture
def folder(built, tmp_path):
    """A built class, with its question files in the folder above."""
    return shutil.copytree(built, tmp_path / "teacher é #1") / "class"


@pytest.fixture
def superuser():
    url = os.environ.get("EXAMSMITH_TEST_POSTGRES")
    require(url, "needs a PostgreSQL superuser's URL in EXAMSMITH_TEST_POSTGRES")
    import psycopg

    with psycopg.connect(url, autocommit=True) as connection:
        yield connection


@pytest.fixture
def postgres(superuser):
    name = f"examsmith_test_{uuid.uuid4().hex}"
    superuser.execute(f"CREATE DATABASE {name}")
    url = make_url(os.environ["EXAMSMITH_TEST_POSTGRES"]).set(database=name)
    yield url.render_as_string(hide_password=False)
    superuser.execute(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")


@pytest.fixture(params=["sqlite", "postgres"])
def database(request):
    """What `--database` is given."""
    return request.getfixturevalue("postgres") if request.param == "postgres" else None


@pytest.fixture
def stopping():
    sites = []
    yield lambda site: sites.append(site) or site
    for site in sites:
        site.stop()


@pytest.fixture
def site(folder, database, stopping):
    return stopping(InProcess(folder, database))


@pytest.fixture
def serve(tmp_path, stopping):
    """Starts `examsmith serve` on a free port of the loopback."""
    return lambda source, database=None, *flags: stopping(
        Running(source, database, tmp_path / "server.log", *flags)
    )


@pytest.fixture
def wait(monkeypatch):
    """Moves this process's clock on by so many minutes."""

    def move(minutes):
        earlier = time.time
        monkeypatch.setattr(time, "time", lambda: earlier() + minutes * 60)

    return move


@pytest.fixture(scope="module")
def chromium():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    require(program, "needs Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def browse(chromium):
    """Opens a browser of its own. No page may break a rule, or ask anything of another host."""
    contexts, faults = [], []

    def open_page(address, viewport=PHONE, **options):
        contexts.append(context := chromium.new_context(viewport=viewport, **options))
        context.set_default_timeout(PATIENCE_MS)
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("console", lambda said: "Security Policy" in said.text and faults.append(said))
        own = re.compile(r"data:|http://127\.0\.0\.1:")
        context.on("request", lambda sent: own.match(sent.url) or faults.append(sent.url))
        context.on("request", lambda sent: sent.headers.get("referer") and faults.append(sent))
        (page := context.new_page()).goto(address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def live(folder, stopping):
    with on_loopback(stopping(InProcess(folder, None))) as site:
        yield site
