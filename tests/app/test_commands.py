import re
import subprocess
import sys
import threading
import zipfile

import pytest

import examsmith
from examsmith.api.previewing import Preview
from examsmith.cli import exporting, main
from examsmith.lms.exports import FORMATS
from tests.using import edit, graded, rows, run, snapshot, squeezed, write, write_rows

WORKSHEET = """
    Identifier,Full name,ID number,Email address,Status,Grade,Maximum Grade,Grade can be changed,Last modified (grade),Feedback comments
    Participant 31,Ada Sample,101,ada@example.org,,,50.00,Yes,-,
    Participant 32,Noé Exemple,102,noe@example.org,,,50.00,Yes,-,
    """  # noqa: E501


@pytest.mark.parametrize("command", ["", *main.commands])
def test_help_shows_an_example(command):
    assert re.search(rf"Examples?:\n\s+examsmith {command}", run(f"{command} --help").stdout)


def test_help_loads_none_of_the_library():
    code = "import sys, examsmith.cli; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    )
    assert "click" in loaded.stdout
    assert not re.search(r"pydantic|rich|flask|examsmith\.(core|api)", loaded.stdout)


@pytest.mark.parametrize(
    "command",
    [
        "build exam.yaml --out c",
        "build exam.yaml --copies 0 --out c",
        "grade",
        "export exam.yaml --to x --out c",
    ],
)
def test_wrong_usage(here, command):
    run(command, status=2)


def test_the_public_names():
    released = {"InputError", "build", "check", "export", "grade", "mark", "solve"}
    assert set(examsmith.__all__) == released | {"import_questions", "scan"}
    assert all(callable(getattr(examsmith, name)) for name in examsmith.__all__)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_demo_shows_what_it_says(here, language):
    for _ in range(2):
        said = run(f"demo --language {language}").stdout
    opened = re.findall(r"(?m)^  (examsmith-demo\S+)", said)
    assert len(opened) > 5 and all((here / name).is_file() for name in opened)
    students = graded("examsmith-demo examsmith-demo/sample-answers.csv")
    statuses = {part["status"] for part in students["102"]["parts"].values()}
    assert {"known-mistake", "follow-through"} <= statuses
    assert students["103"]["score"] == students["101"]["score"]
    assert " kN" in (here / "examsmith-demo/sample-answers.csv").read_text("utf-8")


def test_the_demo_spares_a_real_class(here):
    run("build exam.yaml --copies 1 --out class --no-pdf")
    before = snapshot("class")
    run("demo class", status=1)
    assert snapshot("class") == before


@pytest.mark.parametrize("flags", ["", "--language fr", "--exam", "--exam --language fr"])
def test_a_starter_works_as_it_is_and_replaces_nothing(here, flags):
    run(f"new mine {flags}")
    assert examsmith.check("mine.yaml") == []
    write("mine.yaml", "mine")
    assert "already exists" in run(f"new mine.yaml {flags}", status=1).stderr
    assert (here / "mine.yaml").read_text() == "mine"


def test_the_bank_is_listed_searched_and_copied(here):
    assert len(run("bank").stdout.splitlines()) >= 28
    assert "bank:brakes/band" in run("bank FREINS").stdout
    assert "belts/" not in run("bank cône embrayage").stdout
    run("bank bank:exams/bottling_line --copy mine")
    assert examsmith.solve("mine/bottling_line.yaml") == examsmith.solve("bank:exams/bottling_line")
    edit("mine/bottling_line.yaml", "total: 20", "total: 10")
    assert "differs" in run("bank exams/bottling_line --copy mine", status=1).stderr
    run("bank --copy all")
    assert len(list(here.glob("all/*.yaml"))) == len(run("bank").stdout.splitlines())


def test_a_watched_preview_notices_an_edit_to_a_question(here):
    preview = Preview("exam.yaml", here / "preview", {}, None, None, "typst")
    preview.make()
    waiting = threading.Thread(target=preview.wait_for_a_change, daemon=True)
    waiting.start()
    waiting.join(0.5)
    assert waiting.is_alive()
    edit("shaft.yaml", "A solid shaft", "A fine shaft")
    waiting.join(60)
    preview.make()
    assert not waiting.is_alive() and "Afineshaft" in squeezed(preview.paper)


def test_every_format_is_offered_and_exported(here):
    assert set(exporting._FORMATS) == set(FORMATS)
    for name, kind in FORMATS.items():
        said = run(f"export exam.yaml --to {name} --out {name}.out --variants 2").stdout
        assert (here / f"{name}.out").stat().st_size > 50
        assert (here / f"{name}-variants/exam.json").exists() == kind.has_variants
        assert ("follow-through" in said) == kind.has_variants


def test_exporting_again_keeps_the_variants_or_sets_them_aside(here):
    command = "export exam.yaml --to moodle --out quiz.xml"
    run(f"{command} --variants 3")
    first = (here / "quiz.xml").read_bytes()
    run(command)
    assert (here / "quiz.xml").read_bytes() == first
    stored = snapshot("quiz-variants")
    edit("shaft.yaml", "15 to 25", "26 to 30")
    assert "changed" in run(command).stdout
    assert [snapshot(folder) for folder in here.glob("quiz-variants-before-*")] == [stored]
    run("export exam.yaml --to form --out shaft.yaml", status=1)


def test_answers_to_variants_are_not_marked_against_papers(here):
    run("export clutch_brake.yaml --to moodle --out quiz.xml --variants 1 --language en")
    run("build clutch_brake.yaml --roster roster.csv --out class --no-pdf")
    code = re.search(r"Variant \w{3}-\w{3}", (here / "quiz.xml").read_text("utf-8"))[0]
    attempt = {"ID number": "2401", "Status": "Finished", "Question 1": f"{code} A coil…"}
    write_rows("responses.csv", [attempt | {"Response 1": "part 1: 1; part 2: 2; part 3: 3"}])
    assert "-variants" in run("grade class responses.csv", status=1).stderr
    assert graded("quiz-variants responses.csv")["2401"]["score"] == 0


def test_from_a_moodle_worksheet_to_its_marks(here):
    write("worksheet.csv", WORKSHEET)
    run("build exam.yaml --roster worksheet.csv --out class")
    run("pack class --out papers.zip")
    packed = zipfile.ZipFile("papers.zip")
    paper = packed.read("Noé Exemple_32_assignsubmission_file_paper.pdf")
    assert paper == (here / "class/papers/102.pdf").read_bytes()
    assert "--feedback" in run("pack class --feedback --out marked.zip", status=1).stderr

    write_rows("typed.csv", [rows("class/key.csv")[0] | {"shaft.sigma": ""}])
    assert "absent" in run("grade class typed.csv --gradebook worksheet.csv --feedback").stdout
    assert [row["Grade"] for row in rows("class/results/worksheet.csv")] == ["44.45", ""]
    run("pack class --feedback --out marked.zip")
    assert zipfile.ZipFile("marked.zip").namelist() == [
        "Ada Sample_31_assignsubmission_file_feedback.pdf"
    ]
