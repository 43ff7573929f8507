"""Nothing is lost: not to a kill, a full disk, a lost database or a second server."""

import http.client
import itertools
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from urllib.parse import urlsplit

import pytest
from sqlalchemy import make_url

from examsmith import InputError
from tests.needs import require
from tests.portal.sites import AMEL, KHADY, MALLORY, NOE, WHY, C, InProcess, N
from tests.portal.visitors import hand_in, over_http


def test_every_acknowledged_save_survives_a_kill_in_the_middle_of_a_load(folder, database, serve):
    site, under_way, acknowledged = serve(folder, database), threading.Event(), {}

    def type_away(student, part):
        page = site.paper(student)
        with suppress(OSError, http.client.HTTPException):
            for turn in range(1, 5000):
                assert page.autosave({part: str(turn)}, f"tab:{turn}").status_code == 200
                acknowledged[student, part] = turn
                if len(acknowledged) == 8 and sum(list(acknowledged.values())) > 200:
                    under_way.set()

    with ThreadPoolExecutor(8) as pool:
        pairs = itertools.product((AMEL, NOE, KHADY, MALLORY), (N, C))
        typists = [pool.submit(type_away, *pair) for pair in pairs]
        is_loaded = under_way.wait(60)
        site.process.kill()
    assert is_loaded and [typist.result() for typist in typists] == [None] * 8
    again = serve(folder, database)
    for (student, part), turn in acknowledged.items():
        assert int(again.paper(student).value(part)) in (turn, turn + 1)  # one was on its way


def test_a_restart_keeps_the_password_the_links_and_the_open_pages(folder, database, serve):
    site = serve(folder, database)
    page, token = site.paper(AMEL), site.link(AMEL)[-32:]
    site.visitor().get(site.link(NOE) + "/mistyped")
    printed = site.stop()
    assert token not in printed and site.link(NOE)[-32:] not in printed
    files = [path for path in folder.iterdir() if path.is_file()]
    assert not any(site.password.encode() in path.read_bytes() for path in files)
    again = serve(folder, database)
    assert not again.password and again.link(AMEL).endswith(token)
    page.visitor.client.application = over_http(again.url)
    assert page.autosave({N: "5"}).status_code == 200
    again.password = site.password
    teacher = again.teacher()
    assert "Progress" in teacher.text
    renewed = serve(folder, database, "--new-password")  # a second process, beside the first
    assert "Progress" in renewed.teacher().text
    assert "Progress" not in again.teacher().text + teacher.visitor.get("/teacher").text


def test_two_servers_share_one_exam(site, stopping):
    other = stopping(InProcess(site.folder, site.database))
    page = site.paper(AMEL)
    assert page.autosave({N: "1"}, "first:1").status_code == 200
    page.visitor.client.application = other.application
    assert page.autosave({N: "2"}, "second:1").status_code == 409
    assert page.autosave({N: "3"}, "first:2").status_code == 200
    other.close()
    assert "The exam is closed" in site.paper(AMEL).text and site.typed(AMEL) == {N: "3"}


def assert_says_not_saved(page):
    reply = page.autosave({WHY: "Late words."}, "tab:9")
    assert reply.status_code == 503 and "slots" not in reply.json
    for button in ("Save", "Hand in"):
        refused = page.press(button, {WHY: "Late words."})
        assert refused.status == 503 and "not saved" in refused.text
        assert "Late words." in refused.all("//p[@class='typed']")


def test_a_disk_that_takes_no_more_gives_an_error_until_there_is_room(folder, serve):
    import resource

    require(hasattr(resource, "prlimit"), "needs to limit another process's files")
    site = serve(folder)
    page = site.paper(AMEL).press("Save", {N: "500"})
    usual = resource.prlimit(site.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(site.process.pid, resource.RLIMIT_FSIZE, (4096, usual[1]))
    assert_says_not_saved(page)
    resource.prlimit(site.process.pid, resource.RLIMIT_FSIZE, usual)
    assert site.typed(AMEL) == {N: "500"}
    assert page.autosave({C: "50"}).status_code == 200
    assert site.typed(AMEL) == {N: "500", C: "50"}


def test_a_commit_that_postgresql_refuses_gives_an_error(folder, postgres, stopping):
    site = stopping(InProcess(folder, postgres))
    page = site.paper(AMEL)
    with site.classroom.database.writing() as connection:
        connection.exec_driver_sql("""
            CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql
                AS 'BEGIN RAISE disk_full; END';
            CREATE CONSTRAINT TRIGGER no_room AFTER INSERT ON answers INITIALLY DEFERRED
                FOR EACH ROW EXECUTE FUNCTION no_room()""")
    assert_says_not_saved(page)
    assert site.typed(AMEL) == {}


@pytest.mark.parametrize("loss", ["deleted", "log deleted", "replaced", "emptied"])
def test_a_lost_sqlite_file_gives_an_error(folder, stopping, caplog, loss):
    site, path = stopping(InProcess(folder, None)), folder / "portal.sqlite"
    page, data = site.paper(AMEL).press("Save", {N: "500"}), path.read_bytes()
    if loss != "emptied":
        (folder / f"portal.sqlite{'-wal' if loss == 'log deleted' else ''}").unlink()
    if loss in ("replaced", "emptied"):
        path.write_bytes(data if loss == "replaced" else b"")
    assert_says_not_saved(page)
    assert "The database failed" in caplog.text
    assert page.visitor.get("/paper").status == 503


def test_the_teacher_can_rescue_a_file_that_was_deleted_during_the_exam(folder, stopping):
    site = stopping(InProcess(folder, None))
    site.paper(AMEL).press("Save", {N: "500"})
    teacher = site.teacher().visitor
    for path in folder.glob("portal.sqlite*"):
        path.unlink()
    assert "Students cannot save" in teacher.get("/teacher").text
    rescued = teacher.client.get("/teacher/files/portal.sqlite").data
    site.stop()
    (folder / "portal.sqlite").write_bytes(rescued)
    assert site.typed(AMEL) == {N: "500"}


def test_postgresql_that_goes_away_gives_an_error_until_it_is_back(
    folder, postgres, superuser, stopping
):
    site, name = stopping(InProcess(folder, postgres)), make_url(postgres).database
    page = site.paper(AMEL)
    superuser.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
    ours = "SELECT pg_terminate_backend(pid, 30000) FROM pg_stat_activity WHERE datname = %s"
    superuser.execute(ours, [name])
    assert_says_not_saved(page)
    with pytest.raises(InputError, match="check that PostgreSQL runs"):
        site.graded()
    superuser.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")
    assert page.autosave({N: "500"}).status_code == 200


def test_a_backup_taken_during_the_exam_restores_it(folder, stopping):
    site = stopping(InProcess(folder, None))
    receipt = hand_in(site.paper(AMEL), {N: "500"}).all("//*[@id='receipt']")
    backup = site.teacher().visitor.client.get("/teacher/files/portal.sqlite").data
    site.stop()
    (folder / "portal.sqlite").unlink()
    for opening in (site.graded, lambda: InProcess(folder, None)):
        with pytest.raises(InputError, match=r"is missing or empty.*restore it from a backup"):
            opening()
    (folder / "portal.sqlite").write_bytes(backup)
    assert site.typed(AMEL) == {N: "500"}
    assert stopping(InProcess(folder, None)).paper(AMEL).all("//*[@id='receipt']") == receipt


def test_neither_an_oversized_request_nor_a_crowd_of_connections_holds_up_the_rest(folder, serve):
    site = serve(folder)
    with socket.create_connection(("127.0.0.1", urlsplit(site.url).port), timeout=20) as line:
        line.sendall(b"POST /paper HTTP/1.1\r\nHost: x\r\nContent-Length: 900000000\r\n\r\n")
        with line.makefile("rb") as reply:
            assert b" 413 " in reply.readline()
    crowd = [http.client.HTTPConnection(urlsplit(site.url).netloc, timeout=20) for _ in range(600)]
    try:
        for connection in crowd:
            connection.request("GET", "/nowhere")
            assert b"no such page" in connection.getresponse().read()
        assert site.paper(AMEL).status == 200
    finally:
        for connection in crowd:
            connection.close()
