"""What makes the portal quick changes nothing that a student is told."""

import http.client
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

import pytest
from werkzeug.test import EnvironBuilder, run_wsgi_app
from werkzeug.wrappers import Response

import examsmith
from examsmith.core.exams.store import load_sitting
from examsmith.generator.document.content import Content
from examsmith.markbook.store.database import StorageError
from examsmith.portal.paper_view import paper_view
from examsmith.portal.storage import answers
from examsmith.portal.web.shortcut import save_together
from examsmith.portal.web.site import RECEIVED_AT
from tests.needs import require
from tests.portal.sites import AMEL, KHADY, MALLORY, NOE, C, N


def request_from(site, page, text, **changed):
    name = site.application.config["SESSION_COOKIE_NAME"]
    cookie = f"{name}={page.visitor.client.get_cookie(name).value}"
    form = {field: page.value(field) for field in ("csrf_token", "paper", f"seen:{N}")}
    builder = EnvironBuilder(
        "/paper/answers",
        method="POST",
        data=form | {N: text, "sender": f"tab{text}:1"} | changed,
        headers={"Cookie": cookie, "Accept": "application/json"},
    )
    return builder.get_environ() | {RECEIVED_AT: time.time()}


def replies(site, requests):
    return [Response(*run_wsgi_app(site.application, environ)) for environ in requests]


def test_saves_that_share_a_transaction_are_each_judged_alone(site):
    amel, noe, khady, mallory = map(site.paper, (AMEL, NOE, KHADY, MALLORY))
    site.teacher(f"/teacher/student?id={KHADY}").press("Make a new link")
    requests = [
        request_from(site, noe, "1"),
        request_from(site, khady, "2"),
        request_from(site, mallory, "3", csrf_token=amel.value("csrf_token")),
        request_from(site, mallory, "4", paper=amel.value("paper")),
        request_from(site, mallory, "5", **{f"seen:{N}": "x"}),
        request_from(site, amel, "6"),
        request_from(site, amel, "7"),
    ]
    save_together(site.application, requests)
    everyone = (AMEL, NOE, KHADY, MALLORY)
    assert list(map(site.typed, everyone)) == [{N: "6"}, {N: "1"}, {}, {}]
    told = replies(site, requests)
    assert [reply.status_code for reply in told] == [200, 403, 400, 403, 400, 200, 409]
    assert told[0].json["slots"] == noe.autosave({N: "1"}, "tab1:1").json["slots"]
    assert list(map(site.typed, everyone)) == [{N: "6"}, {N: "1"}, {}, {}]


def test_nobody_is_told_saved_from_a_transaction_that_failed(site, monkeypatch):
    def full_for_noe(connection, student_id, *more):
        if student_id == NOE:
            raise StorageError("full")
        put(connection, student_id, *more)

    put, requests = answers.put, [request_from(site, site.paper(n), "1") for n in (AMEL, NOE)]
    monkeypatch.setattr(answers, "put", full_for_noe)
    save_together(site.application, requests)
    assert site.typed(AMEL) == {}
    assert [reply.status_code for reply in replies(site, requests)] == [200, 503]
    assert (site.typed(AMEL), site.typed(NOE)) == ({N: "1"}, {})


def test_a_remembered_cookie_still_lapses(site, wait):
    page = site.paper(AMEL)
    assert page.visitor.get("/paper").status == 200
    wait(32 * 24 * 60)
    assert page.visitor.get("/paper").status == 403


def test_a_line_that_is_drawn_once_shows_each_student_their_own_answer(site):
    site.paper(AMEL).press("Save", {N: "500", C: "3 + 4"})
    assert (site.paper(NOE).value(N), site.paper(AMEL).value(N)) == ("", "500")
    assert site.paper(AMEL).tree.xpath("//*[@aria-invalid]/@name") == [C]
    assert not site.paper(NOE).tree.xpath("//*[@aria-invalid]")


@pytest.mark.parametrize("exam", ["bottling_line", "hydraulic_clutch_brake"])
def test_what_papers_share_is_what_each_would_have_had(exam, tmp_path, monkeypatch):
    examsmith.build(f"bank:exams/{exam}", out=tmp_path, copies=2, seed=1, pdf=False)
    sitting = load_sitting(tmp_path)
    shared = [paper_view(sitting, paper) for paper in sitting.papers.values()]
    monkeypatch.setattr(Content, "shared", lambda content, _, make: make(content))
    assert shared == [paper_view(sitting, paper) for paper in sitting.papers.values()]
    assert shared[0] != shared[1]


def test_a_crowd_is_served_where_few_files_may_be_open(folder):
    require(sys.platform != "win32", "needs a limit on open files")
    limited = ["sh", "-c", 'ulimit -n 256 && exec "$@"', "sh", sys.executable, "-m", "examsmith"]
    command = [*limited, "serve", folder, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as server:
        try:
            next(line for line in server.stdout if b"Ctrl+C" in line)
            link = urlsplit((folder / "links.csv").read_text().splitlines()[1].split(",")[2])
            crowd = [http.client.HTTPConnection(link.netloc, timeout=60) for _ in range(300)]
            for connection in crowd:
                connection.request("GET", link.path)

            def status(connection):
                with connection.getresponse() as reply:
                    reply.read()
                connection.close()
                return reply.status

            with ThreadPoolExecutor(4) as pool:
                assert set(pool.map(status, crowd)) == {200}
        finally:
            server.kill()
        assert server.stderr.read() == b""


def test_a_large_reply_reaches_a_slow_reader_and_a_vast_upload_is_explained(folder, serve):
    site = serve(folder)
    address = "127.0.0.1", urlsplit(site.url).port
    script = site.paper(AMEL).tree.xpath("//script/@src")[0]
    with socket.create_connection(address, timeout=30) as line:
        ask = f"GET {script} HTTP/1.1\r\nHost: x\r\n"
        line.sendall((f"{ask}\r\n" * 700 + f"{ask}Connection: close\r\n\r\n").encode())
        time.sleep(1)  # more is sent than the buffers hold
        with line.makefile("rb") as reply:
            assert reply.read().count(b"HTTP/1.1 200 OK") == 701
    with socket.create_connection(address, timeout=30) as line:
        line.sendall(b"POST /paper HTTP/1.1\r\nHost: x\r\nContent-Length: 900000000\r\n\r\n")
        with line.makefile("rb") as reply:
            assert b"The limit is 200 MB. Go back" in reply.read()
