"""Files, and what may be wrong with them."""

import json
import shutil
from pathlib import Path

import cv2
import numpy as np
import pikepdf
import pytest
from PIL import Image

import examsmith
from examsmith.markbook.book import GivenMark, open_markbook
from tests.scanning.piles import JOINT, WHY, M, Paper, R, parts, picture, pile, scanned, waiting
from tests.using import graded, run, snapshot, write

pytestmark = pytest.mark.usefixtures("school")
BLANK = np.full((2339, 1654), 255, np.uint8)


def without_codes(page):
    torn = page.copy()
    for rows in (np.s_[:145], np.s_[-145:]):
        torn[rows, :145] = torn[rows, -145:] = 255
    return torn


def held():
    with open_markbook(Path("class")) as book:
        return book.entries(), snapshot("class/scans")


@pytest.mark.parametrize("name", ["a.JPG", "a.png", "a.tiff", "a.heic", "no extension"])
def test_each_format_of_picture_is_read_from_a_folder(name):
    Path("photos").mkdir()
    write("photos/Thumbs.db", "")
    options = {} if "." in name else {"format": "PNG"}
    picture(np.rot90(Paper().page_of(R)), f"photos/{name}", **options)
    assert examsmith.scan("class", "photos").problems == []
    assert parts()[R].status == "right"


def test_a_tiff_may_hold_the_pile_with_its_blank_backs():
    first, *others = (Image.fromarray(side) for page in Paper().pages for side in (page, BLANK))
    first.save("pile.tif", save_all=True, append_images=others, compression="tiff_lzw")
    result = json.loads(run("scan class pile.tif --json").stdout)
    assert (result["pages"], result["missing"]) == (len(Paper().pages), {})
    assert result["blank"] + result["repeated"] == result["pages"]


def test_each_bad_file_and_page_is_named_and_stops_nothing():
    run("build exam.yaml --copies 1 --seed 5 --no-solutions --out other")
    paper = Paper()
    pile(without_codes(Paper("002").pages[0]), Paper(folder="other").pages[0], *paper.pages)
    Path("cut.pdf").write_bytes(Path("pile.pdf").read_bytes()[:300])
    Path("cut.png").write_bytes(Path(picture(paper.pages[0], "a.png")).read_bytes()[:5000])
    with pikepdf.open("pile.pdf") as open_one:
        open_one.save("locked.pdf", encryption=pikepdf.Encryption(user="a", owner="b"))
    Image.new("1", (12_000, 12_000)).save("huge.png")
    picture(BLANK[:1, :900] // 9, "line.png")
    write("empty.jpg", "")
    files = "cut.pdf cut.png locked.pdf huge.png line.png empty.jpg lost.pdf pile.pdf"
    said = run(f"scan class {files}", status=1).stderr
    for start in (
        *("cut.pdf: is damaged", "cut.png: is damaged", "locked.pdf: is locked"),
        *("huge.png: is larger", "empty.jpg: is empty", "lost.pdf: there is no such file"),
        *("line.png: has no page codes", "pile.pdf, page 1: has no page codes"),
        "pile.pdf, page 2: is a page of another exam",
    ):
        assert start in said
    students = graded("class")
    assert students["001"]["parts"][R]["status"] == "right"
    assert students["002"]["state"] == "absent"


def test_the_teacher_can_say_which_page_it_is():
    said = run("scan class", pile(without_codes(Paper().page_of(R))), status=1).stderr
    [kept] = Path("class/scans/unplaced").glob("*.jpg")
    assert f"examsmith scan class {kept} --as ID:PAGE" in said
    assert "no page 9" in run(f"scan class {kept} --as 1:9", status=1).stderr
    run(f"scan class {kept} --as 1:1")
    assert (parts()[R].status, parts()[R].waits) == ("right", False)
    run("scan class pile.pdf")
    assert "no page codes" in run("scan class --forget 001 pile.pdf", status=1).stderr


def test_a_page_that_is_said_to_be_another_gives_no_mark():
    paper = Paper()
    run("scan class --as 001:1", picture(without_codes(paper.pages[1]), "a.png"))
    assert {R, M} <= waiting(parts())


def test_a_missing_page_is_never_a_zero_until_it_is_scanned():
    paper = Paper(answers={JOINT: None})
    assert "001: no scan shows page 1" in run("scan class", pile(*paper.pages[1:])).stderr
    student = graded("class --settle")["001"]
    assert (student["state"], student["parts"][R]["waits"]) == ("provisional", True)
    run("scan class", pile(paper.pages[0], name="late.pdf"))
    assert graded("class")["001"]["state"] == "final"


def test_scanning_again_changes_nothing_and_a_better_scan_keeps_the_teachers_marks():
    paper = Paper(answers={WHY: "The wedge"})
    small = (
        cv2.resize(page, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA) for page in paper.pages
    )
    poor = [picture(page, f"poor-{n}.png") for n, page in enumerate(small)]
    examsmith.scan("class", *poor)
    assert {R, M} <= waiting(parts())
    with open_markbook(Path("class")) as book:
        assert book.give([GivenMark("001", WHY, 1.5), GivenMark("001", R, 0.5)]) == {}
    found = scanned(*paper.pages)
    assert (found[WHY].marks, found[R].marks, waiting(found)) == (1.5, 0.5, {JOINT})
    before = held()
    again = examsmith.scan("class", "pile.pdf", *poor)
    assert (again.pages, again.repeated, held()) == (0, 2 * len(poor), before)


def test_a_poorer_scan_does_not_take_a_pages_place():
    page = Paper().page_of(R)
    scanned(page)
    small = cv2.resize(page, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    assert "poorer" in run("scan class", picture(small, "poor.png")).stderr
    assert not parts()[R].waits


@pytest.mark.parametrize("other", ["250", None])
def test_two_sheets_of_one_page_that_differ_wait(other):
    found = scanned(Paper().page_of(R), Paper(answers={R: other}).page_of(R))
    assert (found[R].waits, found[R].typed) == (True, other or Paper().keys[R])


def test_a_spare_waits_for_its_name_and_an_unused_one_is_in_no_result():
    run("scan class class/papers/spare-1.pdf", pile(*Paper().pages))
    assert set(graded("class")) == {"001", "002"}
    said = run("scan class", pile(*Paper("spare-1", {JOINT: None}).pages, name="b.pdf")).stderr
    assert str(name := Path("class/scans/names/spare-1.jpg")) in said and name.is_file()
    assert graded("class --settle")["spare-1"]["state"] == "provisional"
    student = graded("class --paper 002=spare-1")["002"]
    assert (student["state"], student["parts"][R]["status"]) == ("final", "right")


def test_an_absent_students_empty_paper_is_named_and_can_be_taken_out():
    assert (
        "no answer is written on 002"
        in run("scan class class/papers/002.pdf", pile(*Paper().pages)).stderr
    )
    run("scan class --forget 002")
    assert graded("class")["002"]["state"] == "absent"


def test_a_paper_that_was_made_again_still_scans():
    pages = Paper().pages
    shutil.rmtree("class/papers")
    run("build exam.yaml --copies 2 --no-solutions --out class")
    assert scanned(*pages)[R].status == "right"


def test_feedback_shows_the_answer_as_written():
    run("scan class", pile(*Paper(answers={R: "250"}).pages))
    run("grade class --feedback")
    with open_markbook(Path("class")) as book:
        [name] = next(entry for entry in book.entries() if entry.part == R).pictures
        cut_out = book.picture(name)
    Path("cut.jpg").write_bytes(cut_out)
    with pikepdf.open("class/results/feedback/001.pdf") as feedback:
        sizes = {
            (o.Width, o.Height)
            for o in feedback.objects
            if isinstance(o, pikepdf.Stream) and "/Width" in o
        }
    assert Image.open("cut.jpg").size in sizes


def test_the_demo_says_that_a_program_wrote_its_answers():
    said = run("demo shown --scan").stdout
    assert "are simulated" in said
    first, mistaken, struck, _, absent = graded("shown").values()
    assert {part["status"] for part in first["parts"].values() if not part["waits"]} <= {
        "right",
        "blank",
    }
    assert {"known-mistake", "follow-through"} <= {
        part["status"] for part in mistaken["parts"].values()
    }
    assert (struck["state"], absent["state"]) == ("provisional", "absent")
