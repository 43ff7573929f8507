"""The teacher's review, in Chromium."""

import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from playwright.sync_api import expect

import examsmith
from examsmith.api.scan_review import open_review
from examsmith.review.site import review_app
from examsmith.scanning.simulation import pupil
from tests.portal.browsers import DESKTOP, PHONE
from tests.portal.conftest import browse, chromium
from tests.scanning.piles import JOINT, WHY, M, Paper, R, parts, pile
from tests.scanning.test_piles import without_codes
from tests.using import graded

pytestmark = pytest.mark.usefixtures("school")
__all__ = ["browse", "chromium"]


@pytest.fixture
def address():
    command = [sys.executable, "-m", "examsmith", "review", "class", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield re.search(r"http\S+", server.stdout.readline())[0]
        server.terminate()


def test_a_class_is_checked_by_keyboard(address, browse):
    first, second = Paper("001", {R: None, WHY: "The wedge"}), Paper("002", {R: None, JOINT: None})
    first.pen.write(box := first.box(R), first.keys[R])
    first.pen.write(replace(box, x=box.x + 50), "7")
    pupil.cross_out(second.pen, second.box(R), "250")
    examsmith.scan("class", pile(*first.pages, *second.pages))
    page = browse(address, DESKTOP)
    expect(page.get_by_text("wait for you: 4 of")).to_be_visible()
    page.get_by_role("link", name="Check them").press("Enter")

    one, two = page.locator(".answer").nth(0), page.locator(".answer").nth(1)
    expect(one.get_by_label("Reading")).to_be_focused()
    expect(one.locator(".key")).to_contain_text(first.keys[R])
    assert one.locator(".ink img").evaluate("(img) => img.decode().then(() => img.naturalWidth)")
    expect(one.get_by_alt_text("The answer, as written")).to_be_visible()
    page.keyboard.press("Enter")
    expect(two.get_by_label("Reading")).to_be_focused()
    page.keyboard.type(f"{second.keys[R]}\n")
    expect(page.locator("#next")).to_be_focused()
    expect(two.locator(".earned")).to_have_text("1 / 1")
    page.keyboard.press("Enter")

    expect(one.get_by_label("Your mark")).to_be_focused()
    page.keyboard.press("Enter")
    expect(one.get_by_role("alert")).to_contain_text("Nobody has read")
    page.keyboard.press("+")
    expect(page.locator("#next")).to_be_focused()
    page.keyboard.press("Enter")

    expect(one.locator(".key")).to_contain_text("The wedge multiplies")
    expect(one.get_by_label("Your mark")).to_be_focused()
    page.keyboard.type("3\n")
    expect(one.get_by_role("alert")).to_contain_text("from 0 to 2")
    page.keyboard.type("1,5")
    page.keyboard.press("Tab")
    page.keyboard.type("<b>Almost</b>\n")
    expect(page.locator("#next")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_text("No scanned answer waits")).to_be_visible()

    students = graded("class")
    assert [student["state"] for student in students.values()] == ["final", "final"]
    own = students["001"]["parts"]
    assert [own[name]["marks"] for name in (R, JOINT, WHY)] == [1, 1, 1.5]
    assert own[WHY]["feedback"] == "<b>Almost</b>"
    assert students["002"]["parts"][R]["status"] == "right"


def test_pages_and_spares_are_given_their_students_on_a_phone(address, browse):
    torn, *others = Paper(answers={JOINT: None}).pages
    examsmith.scan("class", pile(without_codes(torn), *others, *Paper("spare-1").pages))
    page = browse(address, PHONE)
    expect(page.get_by_role("heading", name="Missing pages")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    page.get_by_label("Paper’s id").fill("001")
    page.get_by_label("Page", exact=True).fill("1")
    page.get_by_role("button", name="Read it as this page").click()
    expect(page.get_by_role("heading", name="Missing pages")).to_be_hidden()
    name = page.get_by_alt_text("The name, as written")
    assert name.evaluate("(img) => img.decode().then(() => img.naturalWidth)")
    page.get_by_label("Student’s id").fill("002")
    page.get_by_role("button", name="Save").click()
    page.get_by_role("link", name="Check them").click()
    expect(page.locator(".answer h2")).to_contain_text("002")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert [parts(student)[M].status for student in ("001", "002")] == ["right", "right"]


def test_a_stale_page_is_refused_and_a_decision_can_be_undone():
    examsmith.scan("class", pile(Paper(answers={R: "250"}).page_of(R)))
    with open_review(Path("class")) as review:
        [shown] = review.answers(["001"], R)
        assert review.decide("001", R, seen=shown.seen, reading="2,,5", marks="") == "unreadable"
        assert review.decide("001", R, seen=shown.seen, reading=Paper().keys[R], marks="") == ""
        assert (
            review.decide("001", R, seen=shown.seen, reading="250", marks="0") == "answer_changed"
        )
        assert parts()[R].status == "right"
        review.undo("001", R)
    assert (parts()[R].typed, parts()[R].status) == ("250", "wrong")


def test_only_the_printed_address_signs_in():
    with open_review(Path("class")) as review:
        visitor = review_app(review, "secret").test_client()
        for path in ("/", "/?key=guess", "/?key=é", "/name?paper=001"):
            assert visitor.get(path).status_code == 403
        assert visitor.get("/?key=secret", follow_redirects=True).status_code == 200
        assert (
            visitor.post("/spare", data={"spare": "spare-1", "student": "002"}).status_code == 400
        )
        assert visitor.get("/name?paper=../../exam").status_code == 404
