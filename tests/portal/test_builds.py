"""The portal and its folder: builds made again, other builds' databases, and the command."""

import socket
import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import make_url

import examsmith
from examsmith import InputError
from tests.portal.sites import AMEL, EXAM, KHADY, NOE, ROSTER, C, InProcess, N, build
from tests.portal.visitors import hand_in
from tests.using import edit, run, write


def test_a_mended_key_and_a_new_student_are_served_without_a_restart(site):
    sources, link = site.folder.parent, site.link(AMEL)
    doubled = str(2 * float(site.clutch(AMEL)[N]))
    page = site.paper(AMEL).press("Save", {N: doubled})
    edit(sources / "clutch_brake.yaml", "answer: F_a - F_p", "answer: 2 * (F_a - F_p)")
    write(sources / "roster.csv", ROSTER + "7,Late Comer,late@example.org\n")
    build(sources)
    assert page.autosave({"kinds.joint": "slider"}).status_code == 200
    assert "Late Comer" in site.paper("7").text and site.link(AMEL) == link
    assert site.teacher("/teacher/results").all("//tbody/tr[1]/td[3]") == ["2 / 13"]


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("clutch_brake.yaml", "F_a: 500 to 900", "F_a: 910 to 990"),
        ("kinds.yaml", "A longer shaft", "A shorter shaft"),  # the letters may move
    ],
)
def test_answers_are_never_marked_on_other_draws(site, file, old, new):
    page = site.paper(AMEL).press("Save", {N: site.clutch(AMEL)[N]})
    edit(site.folder.parent / file, old, new)
    build(site.folder.parent, force=True)
    assert page.visitor.get("/paper").all("//section") == page.all("//section")
    assert "The latest build is not served" in site.teacher().text
    assert site.teacher("/teacher/results").all("//tbody/tr[1]/td[3]") == ["1 / 13"]
    for opening in (site.graded, lambda: InProcess(site.folder, site.database)):
        with pytest.raises(InputError, match=f"other draws: student {AMEL} had another paper"):
            opening()


def test_a_paper_with_no_answer_may_change_and_its_old_page_cannot_save(site):
    page = site.paper(AMEL)
    edit(site.folder.parent / "clutch_brake.yaml", "F_a: 500 to 900", "F_a: 910 to 990")
    build(site.folder.parent, force=True)
    assert page.autosave({N: "1"}).status_code == 403
    site.paper(AMEL).press("Save", {N: site.clutch(AMEL)[N]})
    assert site.graded()[AMEL].score == 1


def test_another_classs_database_is_refused(site):
    sources = site.folder.parent
    address = site.database or f"sqlite:///{site.folder / 'portal.sqlite'}"
    others = {
        "another seed": build(sources, out=sources / "a", seed=2),
        "another class": build(sources, out=sources / "b", roster=None, copies=2),
    }
    for why, other in others.items():
        for command in ("serve", "grade"):
            flags = ["--port", "0"] * (command == "serve")
            refused = run(command, other, "--database", address, *flags, status=1)
            assert f"belongs to other draws: it was made for {why}" in refused.stderr


def test_a_folder_remembers_its_database_but_not_its_password(folder, postgres, stopping):
    url = make_url(postgres)
    url = url.set(password=url.password or "hush-hush")
    site = stopping(InProcess(folder, url.render_as_string(hide_password=False)))
    site.paper(AMEL).press("Save", {N: site.clutch(AMEL)[N]})
    marker = (folder / "portal-database.txt").read_text()
    assert url.database in marker and f":{url.password}@" not in marker
    if not make_url(postgres).password:
        assert examsmith.grade(folder).students[0].score == 1
    assert not (folder / "portal.sqlite").exists()


def test_answers_are_not_left_behind_by_a_change_of_database(folder, postgres, stopping):
    stopping(InProcess(folder, None)).paper(AMEL).press("Save", {N: "1"})
    with pytest.raises(InputError, match=r"is empty, and this exam was served on portal\.sqlite"):
        InProcess(folder, postgres)


def test_grade_says_whose_answers_may_not_be_the_last(site):
    site.paper(AMEL).press("Save", {N: "1"})
    hand_in(site.paper(NOE))
    site.paper(KHADY)
    graded = examsmith.grade(site.folder, database=site.database)
    assert [student.score for student in graded.students] == [0, 0, None, None]
    assert graded.notes[:2] == [
        f"Not handed in, and still free to change their answers in the portal: {AMEL}.",
        f"Opened their paper in the portal, but saved nothing: {KHADY}.",
    ]


def test_the_exam_files_times_hold_until_the_teacher_sets_others(folder, database, stopping, wait):
    opens, closes = (datetime.now(UTC) + timedelta(hours=hours) for hours in (1, 2))
    times = f"opens: {opens:%Y-%m-%d %H:%M}Z\ncloses: {closes.astimezone():%Y-%m-%d %H:%M}\n"
    write(folder.parent / "exam.yaml", EXAM + times)
    site = stopping(InProcess(build(folder.parent), database))
    assert "The exam opens on" in site.paper(AMEL).text
    site.teacher().press("Open the exam now")
    page = stopping(InProcess(folder, database)).paper(AMEL)
    assert page.autosave({N: "1"}).status_code == 200
    wait(121)
    assert page.autosave({C: "1"}).status_code == 403


def test_the_printed_link_and_code_are_those_served_even_under_a_path(folder, serve):
    url = "https://exam.example.org/clutches"
    printed = (build(folder.parent, url=url) / "tex" / f"{AMEL}.tex").read_text(encoding="utf-8")
    site = serve(folder, None, "--url", url)
    assert site.link(AMEL).startswith(f"{url}/s/") and site.code(AMEL) in printed
    page = site.paper(AMEL)
    addresses = page.tree.xpath("//@href | //@action | //script/@src | //@data-save")
    assert all(address.startswith("/clutches/") for address in addresses)
    assert page.visitor.client.get(page.tree.xpath("//script/@src")[0]).status_code == 200
    assert page.press("Save", {N: "5"}).value(N) == "5"
    assert "Secure" in page.response.headers["Set-Cookie"]


@pytest.mark.parametrize(
    ("flags", "status", "words"),
    [
        (["--url", "exam.example.org"], 1, "is not the address of a site"),
        (["--database", "nonsense"], 1, "is not the URL of a database"),
        (["--database", "mysql://me:hush@127.0.0.1/x"], 1, "takes PostgreSQL"),
        (["--language", "fr"], 2, "goes with --practice"),
        (["--practice", "--new-password"], 2, "keeps nothing"),
    ],
)
def test_a_bad_flag_is_refused_with_its_cure(folder, flags, status, words):
    refused = run("serve --port 0", folder, *flags, status=status)
    assert words in refused.stderr and "hush" not in refused.output


def test_a_busy_port_a_wrong_folder_and_a_wrong_file_are_refused_with_their_cure(folder):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        refused = run("serve", folder, "--port", taken.getsockname()[1], status=1)
    assert "choose another --port" in refused.stderr and not (folder / "portal.sqlite").exists()
    assert "holds no exam.json" in run("serve --port 0", folder.parent, status=1).stderr
    assert "add --practice" in run("serve", folder.parent / "exam.yaml", status=1).stderr
    path = folder / "portal.sqlite"
    for script, words in [
        ("CREATE TABLE pets (name)", "another program's tables"),
        ("CREATE TABLE alembic_version AS SELECT '9999' AS version_num", "a later Examsmith"),
    ]:
        with closing(sqlite3.connect(path)) as connection:
            connection.executescript(script)
        assert words in run("serve --port 0", folder, status=1).stderr
    path.write_text("not a database " * 100)
    assert "portal.sqlite: cannot be used" in run("serve --port 0", folder, status=1).stderr
