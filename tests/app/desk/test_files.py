"""The files stay the truth, and nothing is lost."""

import json
import shutil
import threading
from io import BytesIO

import pytest
from lxml import html
from PIL import Image

from examsmith.api.workspace.jobs import Job, Outcome
from tests.app.desk.teachers import CLASS, EXAM, HOIST, SITTING, Teacher, masses, text_of
from tests.using import EXAMPLES, edit, pages, rows, run, write


def update(teacher, name, **typed):
    address = f"files/{teacher.id(name)}"
    page = teacher.get(f"/teacher/{address}").text
    opened = {
        "text": teacher.fields(address)["text"].removeprefix("\n"),
        "version": page.partition('data-version="')[2].partition('"')[0],
    }
    return teacher.send(f"/teacher/{address}", json=opened | typed).json


def test_a_folder_made_on_the_command_line_opens_whole(teacher, folder):
    shutil.copytree(EXAMPLES, folder / "term 1")
    write(folder / "docker-compose.yaml", "services: {}")
    exam, roster = folder / "term 1" / "exam.yaml", folder / "term 1" / "roster.csv"
    run("build", exam, "--roster", roster, "--out", folder / "tuesday", "--no-pdf")
    home = teacher.read("")
    assert "tuesday" in home and "roster" in home and "docker" not in home
    assert "Print for another class" in home  # it found which exam the folder is of
    for item in teacher.desk.workspace.items("question", "exam"):
        shown = update(teacher, item.name)
        assert shown["saved"] and 'id="solution"' in shown["preview"], item.name


def test_a_draft_outlasts_the_desk_and_never_replaces_a_change_made_elsewhere(teacher, folder):
    file = write(folder / "hoist.yaml", HOIST)
    broken = update(teacher, "hoist.yaml", text=HOIST.replace("m * g", "m * gg"))
    assert [(mark["line"], mark["place"]) for mark in broken["marks"]] == [
        (10, ["parts", "F", "answer"])
    ]
    assert "draft" not in broken["preview"]
    edit(file, "Hoist", "Crane")
    later = Teacher(folder)
    refused = update(later, "hoist.yaml", save=True)
    assert "m * gg" in refused["text"] and refused["conflict"] and not refused["saved"]
    assert file.read_text() == HOIST.replace("Hoist", "Crane")
    later.post(f"files/{later.id('hoist.yaml')}/discard")
    [binned] = (folder / ".examsmith-desk" / "bin").iterdir()
    later.post(f"bin/{binned.name}")
    assert "m * gg" in (folder / "hoist-2.yaml").read_text()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_saving_keeps_a_windows_file_s_accents_comments_and_line_ends(teacher, folder, encoding):
    text = HOIST.replace("Mine.", "À moi, déjà prêt.").replace("\n", "\r\n")
    (file := folder / "hoist.yaml").write_bytes(text.encode(encoding))
    edits = [{"do": "set", "place": ["title"], "value": "Grue élevée"}]
    assert update(teacher, "hoist.yaml", edits=edits, save=True)["saved"]
    assert file.read_bytes().decode() == text.replace("title: Hoist", "title: Grue élevée")


def test_composing_keeps_comments_and_refuses_a_stale_page(teacher, folder):
    file = write(
        folder / "exam.yaml", "title: T  # mine\nquestions:\n  - bank:brakes/band  # easy\n"
    )
    exam = f"exams/{teacher.id('exam.yaml')}"
    stale = teacher.fields(exam)["version"]
    for _ in range(2):
        teacher.post(f"{exam}/add", key="bank:clutches/dog")
    change = {"do": "raise", "place": json.dumps(["questions", 1])}
    assert teacher.post(f"{exam}/edit", version=stale, **change).status_code == 409
    teacher.post(f"{exam}/edit", version=teacher.fields(exam)["version"], **change)
    teacher.post(f"{exam}/question", key="bank:clutches/dog")
    assert file.read_text() == (
        "title: T  # mine\nquestions:\n  - questions/dog.yaml\n  - bank:brakes/band  # easy\n"
    )
    run("check", file)


def test_the_bank_is_searched_in_both_languages_and_every_picture_shows(teacher):
    assert "Band brake" in teacher.read("questions?find=frein+SANGLE")
    assert "Cone clutch" not in teacher.read("questions?find=frein+SANGLE")
    page = html.fromstring(teacher.get("/teacher/questions").text)
    pictures = [teacher.get(address) for address in page.xpath("//main//img/@src")]
    assert len(pictures) > 25
    assert [one.request.url for one in pictures if not one.mimetype.startswith("image/")] == []


@pytest.mark.parametrize(
    ("pasted", "students"),
    [
        ("N°\tNOM\tPrénom\r\n007\tEXEMPLE\tNoé\r\n\r\n", "007"),
        ("101\tAda Sample\n102\t=Sam()\n", "102=Sam()"),
        ("Ada Sample\nNoé Exemple", "noe-exempleNoé Exemple"),
        ("Ada Sample;ada@example.org\nSam P;sam@example.org", "Ada Sampleada@example.org"),
    ],
)
def test_a_class_is_pasted_with_or_without_its_header(teacher, pasted, students):
    assert students in text_of(teacher.post("classes", title="../2nde é", pasted=pasted))
    assert [path.parent.name for path in teacher.folder.rglob("*.csv")] == ["classes"]


@pytest.mark.parametrize(
    ("pasted", "message"),
    [
        ("Sample\tAda\nExemple\tNoé", "not clear what each column holds"),
        ("id\tname\n1\tAda\n1\tSam", "line 3 duplicate id '1'"),
        (" \n", "Paste your students"),
    ],
)
def test_a_doubtful_class_is_refused(teacher, pasted, message):
    assert message in text_of(teacher.post("classes", pasted=pasted))
    assert not (teacher.folder / "classes").exists()


def test_a_newcomer_gets_a_paper_and_an_edit_asks_before_it_changes_one(teacher, folder):
    sitting = teacher.built(spares=1)
    before = (paper := folder / SITTING / "papers" / "101.pdf").read_bytes()
    batch = teacher.drop({"liste.txt": f"{CLASS}104\tInès Fictive\n".encode("utf-16")})
    teacher.post(f"classes/{teacher.id('classes/1A.csv')}", batch=batch)
    assert "4 papers are ready" in text_of(teacher.post(f"{sitting}/build"))
    assert teacher.get(f"/teacher/{sitting}/file?name=spares/print.pdf").data[:4] == b"%PDF"
    edit(folder / "hoist.yaml", "A hoist", "A crane")
    assert "papers that you may have printed" in text_of(teacher.post(f"{sitting}/build"))
    assert "would change what the students were asked" in teacher.read(f"{sitting}/mend")
    assert paper.read_bytes() == before
    teacher.post(f"{sitting}/build", force="yes")
    assert "A crane" in pages(paper)[0]
    teacher.post(f"{sitting}/student?student=101", part="hoist.F", was="", answer="5")
    assert "cannot be replaced" in text_of(teacher.post(f"{sitting}/build", force="yes"))


def test_a_build_warns_of_a_draft_and_an_idle_tab_leaves_it_alone(teacher, folder):
    write(folder / "hoist.yaml", HOIST)
    write(folder / "exam.yaml", EXAM)
    update(teacher, "hoist.yaml", text=HOIST.replace("A hoist", "A crane"))
    assert update(teacher, "hoist.yaml", text=HOIST, is_untouched=True)["saved"]
    assert "draft that is not saved" in teacher.read(f"exams/{teacher.id('exam.yaml')}/print")


def test_a_failed_build_links_to_the_line_and_can_be_tried_again(teacher, folder):
    file = write(folder / "hoist.yaml", HOIST.replace("m * g", "m * gg"))
    write(folder / "exam.yaml", EXAM)
    failed = teacher.post(
        f"exams/{teacher.id('exam.yaml')}/print", **{"class": "nameless"}, copies=2
    )
    assert f'href="/teacher/files/{teacher.id("hoist.yaml")}?line=10"' in failed.text
    assert not (folder / "sittings").exists()
    write(file, HOIST)
    again = teacher.post(f"{failed.request.path.removeprefix('/teacher/')}/again")
    assert "2 papers are ready" in text_of(again)


def test_a_job_shows_its_progress_and_stops_when_cancelled(teacher):
    halfway, go_on, finished = threading.Event(), threading.Event(), []

    def work(progress):
        progress("", 1, 2)
        halfway.set()
        go_on.wait(30)
        progress("", 2, 2)
        finished.append(True)
        return Outcome()

    job = teacher.desk.jobs.start(Job("build", "subject", work, "/", "/"))
    assert halfway.wait(30)
    state = teacher.get(f"/teacher/jobs/{job.id}/state").json
    assert state == {"running": True, "done": 1, "total": 2}
    assert "Building the papers…" in teacher.read("")
    teacher.send(f"/teacher/jobs/{job.id}/cancel")
    go_on.set()
    assert job.ended.wait(30) and not finished
    assert "You cancelled this" in teacher.read(f"jobs/{job.id}")


def test_a_deleted_sitting_comes_back_with_its_answers(teacher, folder):
    sitting = teacher.built()
    answer = f"{masses(folder)['101'] * 9.81:.1f}"
    teacher.post(f"{sitting}/student?student=101", part="hoist.F", was="", answer=answer)
    teacher.post(f"{sitting}/online", online="yes")
    link = rows(folder / SITTING / "links.csv")[0]["link"]
    assert "Ada Sample" in Teacher(folder).get(link).text  # still online after a restart
    teacher.post(f"delete/{teacher.id(SITTING)}")
    assert teacher.get(link).status_code == 404 and not (folder / SITTING).exists()
    [binned] = (folder / ".examsmith-desk" / "bin").iterdir()
    teacher.post(f"bin/{binned.name}")
    assert "Final 2 / 5" in teacher.read(f"{sitting}/finish")


def test_a_dropped_moodle_file_becomes_questions(teacher, folder):
    xml = """<quiz><question type="numerical"><name><text>Somme</text></name>
    <questiontext format="html"><text>How much is 2 + 3?</text></questiontext>
    <answer fraction="100"><text>5</text><tolerance>0</tolerance></answer></question></quiz>"""
    batch = teacher.drop({"cours.xml": xml.encode(), "cut.xml": xml[:60].encode()})
    shown = text_of(teacher.post("questions/import", batch=batch))
    assert "Questions: 1." in shown and "Somme" in shown
    assert "cut.xml" in shown and "incoming" not in shown
    run("check", folder / "questions" / "cours" / "somme.yaml")


def test_a_part_that_is_removed_and_saved_can_be_brought_back(teacher, folder):
    file = write(folder / "hoist.yaml", HOIST)
    update(teacher, "hoist.yaml", edits=[{"do": "remove", "place": ["parts", 1]}], save=True)
    assert file.read_text() == HOIST.partition("  why:")[0]
    [binned] = (folder / ".examsmith-desk" / "bin").iterdir()
    teacher.post(f"bin/{binned.name}")
    assert (folder / "hoist-2.yaml").read_text() == HOIST


def test_a_picture_is_added_beside_its_question(teacher, folder):
    write(folder / "hoist.yaml", HOIST)
    address = f"/teacher/files/{teacher.id('hoist.yaml')}"
    Image.new("RGB", (90, 60)).save(picture := BytesIO(), "PNG")
    batch = teacher.drop({"Mon schéma.PNG": picture.getvalue()})
    assert teacher.send(f"{address}/images", data={"batch": batch}).json["names"] == [
        "mon_schema.png"
    ]
    edits = [{"do": "set", "place": ["text"], "value": "<< m >>, << g >>\n\n![](mon_schema.png)"}]
    assert "data:image/png" in update(teacher, "hoist.yaml", edits=edits)["preview"]
    assert teacher.get(f"{address}/solution.pdf").data[:4] == b"%PDF"
    refused = teacher.send(f"{address}/images", data={"batch": teacher.drop({"a.yaml": b"x"})})
    assert "not a picture" in text_of(refused)
