"""The four examples of mathematics, from the paper to the marks, by every road."""

import json
import shutil
from itertools import pairwise

import pytest

import examsmith
from tests.needs import require
from tests.portal.sites import InProcess
from tests.using import MATHEMATICS, rows, run, squeezed, write, write_rows

EXAM = "title: Maths\nquestions: [bracket.yaml, cantilever.yaml, gauge.yaml, filter.yaml]\n"


@pytest.fixture(scope="module")
def teacher(tmp_path_factory):
    folder = shutil.copytree(MATHEMATICS, tmp_path_factory.mktemp("maths") / "files")
    write(folder / "exam.yaml", EXAM)
    write(folder / "roster.csv", "id,name\n1,Ada Test\n2,Bo Test\n")
    examsmith.build(
        folder / "exam.yaml", roster=folder / "roster.csv", out=folder / "class", seed=1
    )
    return folder


def test_the_examples_have_no_fault_and_no_warning(teacher):
    assert examsmith.check(teacher / "exam.yaml") == []


def test_the_key_earns_every_mark_from_a_sheet(teacher, tmp_path):
    sheet = write_rows(tmp_path / "sheet.csv", rows(teacher / "class/key.csv"), ";", "utf-16")
    built = shutil.copytree(teacher / "class", tmp_path / "class")
    students = examsmith.grade(built, sheet).students
    assert [(student.state, student.score) for student in students] == [("final", 26)] * 2


def test_each_item_of_a_vector_has_its_box(teacher):
    boxes = json.loads((teacher / "class/boxes/1.json").read_text())
    own = [box for box in boxes if box["part"] == "bracket.M"]
    assert [box["cell"] for box in own] == ["1", "2", "3"]
    assert all(a["x"] + a["width"] < b["x"] for a, b in pairwise(own))


@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_both_engines_print_the_values_and_the_working(teacher, tmp_path, engine):
    require(engine == "typst" or shutil.which("pdflatex"), "needs pdflatex")
    values = "--set q=10 --set L=2.4 --set c=-4 --set filter.k=7"
    run(f"preview {values} --engine {engine} --out", tmp_path, teacher / "exam.yaml")
    paper, solution = squeezed(tmp_path / "paper.pdf"), squeezed(tmp_path / "solution.pdf")
    assert "14077.3541" in paper and "Eightpinsmeasure" in paper
    for line in ("28.8kN", "Thefirstrowofthetablewith", "Solvenumerically", "4/7"):
        assert line in solution


@pytest.mark.parametrize(
    ("boxes", "typed"),
    [
        (["1,5", "-2", "3 N.m"], "(1,5; -2; 3 N.m)"),
        (["", "4", ""], "(?; 4; ?)"),
        (["7", "", ""], "(7; ?; ?)"),
        (["(1; 2; 3) N.m", "", ""], "(1; 2; 3) N.m"),
    ],
)
def test_the_portal_keeps_what_each_box_holds(teacher, tmp_path, boxes, typed):
    site = InProcess(shutil.copytree(teacher / "class", tmp_path / "class"), None)
    try:
        site.paper("1").press("Save", {"bracket.M": boxes})
        assert site.paper("1").fields("Save")[1].getlist("bracket.M") == boxes
        assert site.typed("1") == {"bracket.M": typed}
    finally:
        site.stop()


@pytest.mark.parametrize("lms", ["moodle", "canvas", "qti21"])
def test_an_export_names_what_the_lms_cannot_mark(teacher, tmp_path, lms):
    said = run(
        f"export --to {lms} --variants 2 --out", tmp_path / "quiz.zip", teacher / "exam.yaml"
    )
    words = " ".join(said.output.split())
    assert ": bracket.M, bracket.u, filter.Z, filter.G, filter.D." in words
    assert "cannot mark a vector" in words
