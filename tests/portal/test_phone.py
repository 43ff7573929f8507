"""A real exam on a phone: one question at a time, the overview, and drawings that enlarge."""

import pytest
from playwright.sync_api import expect

import examsmith
from tests.portal.browsers import DESKTOP, PHONE, field, look, on_loopback, press, says, turn
from tests.portal.sites import InProcess
from tests.portal.visitors import hand_in
from tests.using import MATHEMATICS


@pytest.fixture
def bottling(tmp_path, stopping):
    exam = "bank:exams/bottling_line"
    built = examsmith.build(exam, out=tmp_path / "class", copies=1, seed=1, pdf=False)
    with on_loopback(stopping(InProcess(built.folder, None))) as site:
        yield site


def test_a_student_moves_through_a_long_paper_and_finds_what_is_left(bottling, browse):
    page = browse(bottling.link("001"))
    shown, parts = page.locator(".question:visible"), page.locator(".part").count()
    expect(shown).to_have_id("question-1")
    expect(page.get_by_role("button", name="Hand in")).to_be_hidden()
    look(page, "bottling-1")
    menu = page.get_by_role("combobox").first
    longest = max(menu.locator("option").all_text_contents(), key=len)
    menu.select_option(label=longest)
    face = page.locator(".drop-down > span").first
    assert face.inner_text().split()[1:] == longest.split()[2:]
    assert face.evaluate("one => one.scrollWidth <= one.clientWidth")
    says(page, "Saved at")
    turn(page)
    page.reload()
    expect(shown).to_have_id("question-2")
    page.get_by_text("Introduction", exact=True).click()
    drawing = page.locator(".context .enlarge img").first
    small = drawing.bounding_box()["width"]
    drawing.click()
    large = page.locator("dialog img")
    opened = large.bounding_box()["width"]
    press(page, "Larger")
    assert large.bounding_box()["width"] > opened > 2 * small
    look(page, "enlarged")
    press(page, "Close")
    press(page, f"0/{parts} answered")
    expect(page.locator("dialog li").first).to_have_text("1a incomplete")
    expect(page.locator("dialog li", has_text="no answer")).to_have_count(parts - 1)
    look(page, "overview-of-answers")
    label = page.locator(".part:has([type=text])").last.get_attribute("data-label")
    turn(page, f"{label} no answer")
    expect(page.locator(f"#part-{label}")).to_be_in_viewport()
    page.locator(f"#part-{label} [type=text]").fill("12")
    press(page, f"1/{parts} answered")
    turn(page, "Go to the end")
    expect(page.get_by_role("button", name="Hand in")).to_be_in_viewport()
    page.go_back()
    expect(page.locator(f"#part-{label}")).to_be_in_viewport()
    page.set_viewport_size(DESKTOP)
    expect(shown).to_have_count(page.locator(".question").count())
    look(page, "bottling-wide")

    hand_in(bottling.paper("001"))
    bottling.release()
    page.set_viewport_size(PHONE)
    page.reload()
    page.locator(".whole-solution summary").click()
    look(page, "bottling-marks")


def test_a_vector_is_incomplete_until_each_box_is_filled(tmp_path, stopping, browse):
    source = MATHEMATICS / "bracket.yaml"
    built = examsmith.build(source, out=tmp_path / "class", copies=1, seed=1, pdf=False)
    with on_loopback(stopping(InProcess(built.folder, None))) as site:
        page = browse(site.link("001"))
        for box, number in zip(field(page, "bracket.M").all(), "123", strict=True):
            expect(page.locator(".counter")).to_contain_text("0/")
            box.fill(number)
        expect(page.locator(".counter")).to_contain_text("1/")
        says(page, "Saved at")
        look(page, "vector")
        assert site.typed("001") == {"bracket.M": "(1; 2; 3)"}
