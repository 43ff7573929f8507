"""Only the teacher gets in, and only to the desk's own files."""

import re
import time
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from examsmith.api.workspace import network
from examsmith.core.language import LANGUAGES, word_list
from tests.app.desk.teachers import SITTING, Teacher, Visitor, text_of
from tests.using import rows

PUBLIC = {"asset", "lobby", "enter", "password_form", "sign_in"}


def addresses(app, sitting):
    for rule in app.url_map.iter_rules():
        if rule.endpoint.removeprefix("entrance.") not in PUBLIC and "/teacher" in rule.rule:
            address = re.sub(r"<any\('?([\w.]+).*?>", r"\1", rule.rule)
            yield rule, re.sub("<.*?>", sitting, re.sub("<int:.*?>", "0", address))


def test_a_student_reaches_none_of_the_teacher_s_routes(teacher, folder):
    sitting = teacher.built()
    teacher.post(f"{sitting}/online", online="yes")
    student, identifier = Visitor(teacher.app), teacher.id(SITTING)
    assert "Ada Sample" in student.get(rows(folder / SITTING / "links.csv")[0]["link"]).text
    found = list(addresses(teacher.app, identifier))
    assert len(found) > 50
    for rule, address in found:
        if "GET" in rule.methods:
            assert student.client.get(address).location == "/teacher/sign-in", address
        if "POST" in rule.methods:
            assert student.send(address).status_code == 403, address
    for page in ("teacher/", "teacher/results", "/teacher/", "./teacher/"):
        assert "Noé" not in student.get(f"/e/{identifier}/{page}").text
    assert "Noé" in teacher.get(f"/e/{identifier}/teacher/").text


def test_another_site_cannot_post_for_the_teacher(teacher, folder):
    assert teacher.client.post("/teacher/exams", data={"title": "x"}).status_code == 400
    assert not (folder / "exams").exists()
    policy = teacher.get("/teacher/").headers["Content-Security-Policy"]
    assert "frame-ancestors 'none'" in policy


@pytest.mark.parametrize(
    "name",
    ["exam.json", "../../exam.yaml", "papers/../exam.json", "../exam_1a/print.pdf", "", "a\0.pdf"],
)
def test_no_file_name_reaches_another_file(teacher, name):
    address = f"/teacher/{teacher.built()}/file"
    assert teacher.client.get(address, query_string={"name": name}).status_code == 404
    assert teacher.client.get(address, query_string={"name": "print.pdf"}).data[:4] == b"%PDF"


def test_a_dropped_file_stays_among_the_dropped_files(teacher, folder, tmp_path):
    batch = teacher.drop({"../../../../x.csv": b"a", "C:\\a\\con.csv": b"b", "..": b"c"})
    written = [
        path for path in tmp_path.rglob("*") if path.is_file() and "settings" not in path.name
    ]
    assert sorted(path.name for path in written) == ["_con.csv", "file", "x.csv"]
    assert {path.parents[1].name for path in written} == {batch}
    assert teacher.send(f"/teacher/upload/{batch}/0/5?name=x.csv", data=b"b").status_code == 422


def test_the_password_and_the_printed_address(teacher, folder, monkeypatch):
    def sign_in(visitor, password):
        return visitor.send("/teacher/sign-in", data={"password": password}).status_code

    def is_in(visitor):
        return visitor.client.get("/teacher/").status_code == 200

    other = Visitor(teacher.app)
    assert sign_in(other, "") == other.get("/teacher/enter?key=é").status_code == 403
    assert "10 characters" in text_of(teacher.post("settings/password", password="a", again="a"))
    teacher.post("settings/password", password="mot de passe é", again="mot de passe é")
    assert "mot de passe" not in (folder / ".examsmith-desk" / "settings.json").read_text()
    assert sign_in(other, "mot de passe é") == 200
    teacher.post("settings/password", password="another password", again="another password")
    assert is_in(teacher) and not is_in(other)
    assert [sign_in(other, "guess") for _ in range(10)][-1] == 429

    later = Visitor(Teacher(folder).app)
    assert later.get(teacher.desk.entrance).status_code == 403
    assert sign_in(later, "another password") == 200
    later.send("/teacher/sign-out")
    assert not is_in(later)
    monkeypatch.setattr(time, "time", lambda now=time.time(): now + 13 * 3600)  # noqa: B008
    assert not is_in(teacher)


def test_every_language_has_every_word():
    def shape(language):
        words = word_list(language, "desk")
        return {key: set(re.findall(r"{\w+}", str(words[key]))) for key in words}

    assert all(shape(language) == shape("en") for language in LANGUAGES)


def test_the_desk_speaks_the_browser_s_language_until_told_otherwise(teacher):
    teacher.client.environ_base["HTTP_ACCEPT_LANGUAGE"] = "fr-CA,fr;q=0.9"
    assert "Nouveau sujet" in teacher.read("")
    assert "Composer" in text_of(teacher.post("exams"))
    assert "language: fr" in (teacher.folder / "exams" / "exam.yaml").read_text("utf-8")
    teacher.post("settings/language", language="en")
    assert "New exam" in teacher.read("")


def test_the_students_door_leads_to_the_exams_alone(teacher, folder, monkeypatch):
    monkeypatch.setattr(network, "EVERY_ADDRESS", "127.0.0.1")
    monkeypatch.setattr("examsmith.api.workspace.desk._STUDENTS_PORT", 0)
    teacher.post(f"{teacher.built()}/online", online="yes")
    teacher.post("settings/network", allowed="yes")
    link = urlsplit(rows(folder / SITTING / "links.csv")[0]["link"])
    assert link.hostname == "127.0.0.1"
    name = teacher.app.config["SESSION_COOKIE_NAME"]
    cookie = f"{name}={teacher.client.get_cookie(name).value}"  # even the teacher's own

    def status(path):
        with closing(HTTPConnection(link.netloc, timeout=30)) as door:
            door.request("GET", path, headers={"Cookie": cookie})
            return door.getresponse().status

    site = f"/e/{teacher.id(SITTING)}"
    assert [status(path) for path in ("/", f"{site}/")] == [200, 200]
    assert status(link.path) < 400
    own = ["/teacher/", "/teacher/sign-in", f"{site}/teacher/", f"{site}//teacher/"]
    own.append(teacher.desk.entrance.removeprefix("http://localhost"))
    assert {status(path) for path in own} == {404}
    teacher.post("settings/network", allowed="no")
    assert status(link.path) == 404
