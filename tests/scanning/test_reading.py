"""From ink in printed boxes to marks."""

import json
import re
from dataclasses import replace
from pathlib import Path

import cv2
import numpy as np
import pytest
import zxingcpp

import examsmith
from examsmith.scanning.simulation import copier, pupil
from examsmith.scanning.simulation.pen import MM, page_pictures
from tests.needs import require_pdflatex
from tests.scanning.piles import (
    JOINT,
    MADE,
    MORE,
    WHY,
    M,
    Paper,
    R,
    parts,
    picture,
    scanned,
    waiting,
)
from tests.using import edit, run, write

pytestmark = pytest.mark.usefixtures("school")


@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_boxes_are_recorded_where_they_are_printed_and_are_read(engine):
    if engine == "latex":
        require_pdflatex()
    run(f"build exam.yaml --copies 1 --seed 4 --no-solutions --force --engine {engine} --out other")
    pages = page_pictures(Path("other/papers/001.pdf").read_bytes())
    assert [len(zxingcpp.read_barcodes(page)) for page in pages] == [4] * len(pages)
    boxes = json.loads(Path("other/boxes/001.json").read_text())
    assert [box["cell"] for box in boxes if box["part"] == MADE] == ["A", "B", "C"]
    for box in (box for box in boxes if box["part"] != WHY):
        x, y, width, height = (round(box[side] * MM) for side in ("x", "y", "width", "height"))
        around = pages[box["page"] - 1][y - 4 : y + height + 4, x - 4 : x + width + 4] < 160
        frame = cv2.boundingRect(around.astype(np.uint8))
        assert frame == pytest.approx((3, 3, width + 2, height + 2), abs=2.5)
        assert not around[8:-8, 8:-8].any()
    Path("class").rename("first"), Path("other").rename("class")
    found = scanned(*Paper(answers={JOINT: None}).pages)
    assert {name for name, part in found.items() if part.status != "right"} == {JOINT, WHY}
    assert not waiting(found)


def test_an_exam_may_go_without_codes():
    write("plain.yaml", "title: Test\nscan: false\nquestions: [lever.yaml]\n")
    run("build plain.yaml --copies 1 --no-solutions --out plain")
    assert not zxingcpp.read_barcodes(page_pictures(Path("plain/papers/001.pdf").read_bytes())[0])
    assert "without page codes" in run("scan plain plain/print.pdf", status=1).stderr


@pytest.mark.parametrize("degrade", [copier.copied, copier.photographed, copier.in_one_bit])
def test_every_shape_is_read_from_stapled_pages_in_any_order(degrade):
    paper = Paper(answers={WHY: "The wedge"})
    found = scanned(*map(copier.stapled, reversed(paper.pages)), degrade=degrade)
    assert waiting(found) == {JOINT, WHY}
    for name in found.keys() - {JOINT, WHY}:
        assert (found[name].status, found[name].typed) == ("right", paper.keys[name])


def test_an_empty_paper_is_blank_even_if_the_back_shows_through():
    pages, backs = Paper(answers=lambda keys: dict.fromkeys(keys)).pages, Paper("002").pages
    found = scanned(*map(copier.showing_through, pages, backs))
    assert waiting(found) == set()
    assert {part.status for part in found.values()} == {"blank"}


def test_follow_through_and_known_mistakes_work_on_handwriting():
    def carried(keys):
        return {R: "250", M: f"{250 * float(keys[M]) / float(keys[R]):.0f}"}

    def mistaken(keys):
        return {M: f"{3 * float(keys[M]):.0f}"}

    first = scanned(*Paper("001", carried).pages, *Paper("002", mistaken).pages)
    second = examsmith.grade("class").students[1].parts
    marks = [(part.status, part.marks, part.waits) for part in (first[R], first[M], second[M])]
    assert marks == [("wrong", 0, False), ("follow-through", 2, False), ("known-mistake", 1, False)]


def crossed_out(paper):
    pupil.cross_out(paper.pen, paper.box(R), paper.keys[R])


def corrected_in_the_box(paper):
    pupil.cross_out(paper.pen, paper.box(R), "25")
    paper.pen.write(paper.box(R), paper.keys[R], inset=20)


def corrected_beside_it(paper):
    paper.pen.write(paper.box(R), "250")
    paper.pen.write(replace(paper.box(R), x=paper.box(R).x + 50), paper.keys[R])


def over_the_frame(paper):
    paper.pen.write(paper.box(R), paper.keys[R], inset=paper.box(R).width - 9)


def only_near_it(paper):
    paper.pen.write(replace(paper.box(R), x=60), paper.keys[R])


def faint(paper):
    paper.pen.darkness = 0.16
    paper.pen.write(paper.box(R), paper.keys[R])


def in_words(paper):
    paper.pen.write(paper.box(R), "twice F")


@pytest.mark.parametrize(
    "habit",
    [
        crossed_out,
        corrected_in_the_box,
        corrected_beside_it,
        over_the_frame,
        only_near_it,
        faint,
        in_words,
    ],
)
def test_a_doubtful_number_waits_and_a_right_one_after_it_does_not(habit):
    habit(paper := Paper(answers={R: None}))
    found = scanned(paper.page_of(R))
    assert (found[R].waits, found[M].waits, found[M].status) == (True, False, "right")


def test_two_ticks_for_one_wait_and_so_does_a_box_that_is_blacked_out():
    paper = Paper(answers={MADE: "A B", JOINT: None})
    other = next(letter for letter in "ABCD" if letter not in paper.keys[MORE])
    paper.pen.scribble(paper.box(MORE, other), 0.25)
    found = scanned(*paper.pages)
    assert waiting(found) == {MADE, MORE}
    assert found[MORE].typed == paper.keys[MORE]


def test_a_student_who_fills_every_box_chooses_by_filling():
    paper = Paper(answers=lambda keys: dict.fromkeys(keys))
    for part in (MADE, MORE):
        for letter in paper.keys[part].split():
            paper.pen.scribble(paper.box(part, letter), 0.25)
    found = scanned(*paper.pages)
    assert (found[MADE].status, found[MORE].status, waiting(found)) == ("right", "right", set())


@pytest.mark.parametrize(("unit", "waits"), [(" N", False), ("", True), (" kg", True)])
def test_a_required_unit_must_be_read_surely(unit, waits):
    edit("lever.yaml", "unit: N,", "unit: N, unit_required: true,")
    run("build exam.yaml --copies 1 --seed 4 --no-solutions --force --out class")
    found = scanned(Paper(answers=lambda keys: {R: keys[R] + unit}).page_of(R))
    assert found[R].waits == waits
    assert waits or found[R].status == "right"


def test_a_vector_is_read_item_by_item():
    write(
        "sum.yaml",
        """
        given: {F: {count: 3, from: 20.2 to 88.8 step 0.2 N}}
        text: Take << F >>.
        parts:
          G: {ask: Double it., answer: 2 * F, unit: N, marks: 3}
          H: {ask: Reverse it., answer: -F, unit: N, marks: 3}
        """,
    )
    run("build sum.yaml --copies 1 --seed 1 --language fr --no-solutions --force --out class")
    paper = Paper(answers=lambda keys: {"sum.G": re.sub(r"\([^;]+", "(555", keys["sum.G"])})
    found = scanned(*paper.pages)
    assert [(part.marks, part.waits) for part in found.values()] == [(2, False), (3, False)]


def test_a_streak_from_the_feeder_is_not_ink():
    paper = Paper()
    page, x = paper.page_of(R), round((paper.box(R).x + 35) * MM)
    page[:, x : x + 2] = 90
    assert examsmith.scan("class", picture(page, "a.png")).problems == []
    assert (parts()[R].status, parts()[R].waits) == ("right", False)
