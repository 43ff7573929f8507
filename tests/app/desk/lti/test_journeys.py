"""In Chromium, from an LMS on another site, whose frames get no cookie."""

import json
import re
import time
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.app.desk.conftest import PHONE
from tests.app.desk.lti.school import person
from tests.app.desk.teachers import EXAM, HOIST
from tests.app.desk.test_journeys import button, link, model, weights  # noqa: F401
from tests.using import write

PASSWORD = "a long enough password"


@pytest.fixture
def owner(browse, entrance, folder, school):
    """Has given the address to the administrator, who has pasted it."""
    write(folder / "hoist.yaml", HOIST)
    write(folder / "exam.yaml", EXAM)
    page = browse(entrance)
    link(page, "Settings").click()
    page.locator("[name=password]").fill(PASSWORD)
    page.locator("[name=again]").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.locator("#notices")).not_to_be_empty()
    link(page, "Connect an LMS").click()
    button(page, "Make the address").click()
    address = page.get_by_label("Registration address").input_value()
    administrator = browse(f"{school.url}/admin?{urlencode({'address': address})}")
    expect(administrator).to_have_title("org.imsglobal.lti.close")
    return page


def counting_clicks(page):
    clicks = []
    page.context.expose_function("noteClick", lambda: clicks.append(1))
    page.context.add_init_script("addEventListener('click', () => noteClick(), true)")
    page.reload()
    return clicks


def opened(page, name):
    with page.context.expect_page() as window:
        link(page.frame_locator("iframe"), name).click()
    return window.value


def picked(page, how):
    frame = page.frame_locator("iframe")
    link(page, "Select content").click()
    frame.get_by_label("The desk’s password").fill(PASSWORD)
    button(frame, "Let me in").click()
    frame.get_by_role("button", name=f"{how}, Lifting test").click()
    link(page, "Lifting test").click()
    return opened(page, "Open the desk")


def masses(folder):
    stored = json.loads((folder / "sittings/exam_statics/exam.json").read_bytes())
    return {one["id"]: int(one["draws"]["hoist"]["m"].split()[0]) for one in stored["students"]}


def test_online_from_the_course_to_the_gradebook(owner, browse, school, folder, inspect):
    course = browse(f"{school.url}/course/Statics/2")
    clicks = counting_clicks(course)
    desk = picked(course, "Online")
    expect(desk.locator("#class")).to_contain_text("0 of 3 students")
    expect(desk.locator("#class")).not_to_contain_text("Tess")

    ada = browse(f"{school.url}/course/Statics/11", PHONE)
    link(ada, "Lifting test").click()
    expect(link(ada.frame_locator("iframe"), "Open my paper")).to_be_visible()
    assert ada.context.cookies() == []
    paper = opened(ada, "Open my paper")
    expect(paper.locator("body")).to_contain_text("Ada Sample")
    paper.get_by_role("textbox").first.fill(f"{masses(folder)['101'] * 9.81:.1f} N")
    paper.get_by_role("textbox").last.fill("It does not accelerate.")
    paper.get_by_role("button", name=re.compile("hand in", re.I)).first.click()
    paper.wait_for_load_state()

    school.courses["Statics"].append(person("14", "Lena Latecomer", "104"))
    late = browse(f"{school.url}/course/Statics/14")
    link(late, "Own window").click()
    expect(late.locator("body")).to_contain_text("A hoist lifts")
    expect(late.locator("body")).to_contain_text("Lena Latecomer")

    desk.reload()
    link(desk, "Mark 1 answer").click()
    desk.get_by_label("Mark, out of 3").click()
    desk.keyboard.type("2")
    desk.get_by_label("Comment").click()
    desk.keyboard.type("Say that the forces balance.\n")
    link(desk, "Give back marks").click()
    assert school.scores == []
    desk.get_by_label("Close the exam for").check()
    button(desk, "Release online").click()
    expect(desk.locator("#in-lms")).to_contain_text("1 mark is in its gradebook")
    assert school.marks() == {"11": 4}
    assert "Say that the forces balance." in school.links["1"].grades["11"][1]
    assert len(clicks) == 11
    inspect(desk, "lti-finish")
    link(desk, "See each student").click()
    inspect(desk, "lti-deliveries")
    owner.reload()
    owner.get_by_text("Register by hand").click()
    inspect(owner, "lti-platforms")


def test_scanned_papers_of_students_who_never_launched(model, owner, browse, school, folder):  # noqa: F811
    from examsmith.api.demo_scans import write_pile
    from examsmith.core.exams.store import load_sitting

    course = browse(f"{school.url}/course/Statics/2")
    desk, built = picked(course, "On paper"), folder / "sittings/exam_statics"
    link(desk, "Collect answers").click()
    answers = {name: {"hoist.F": f"{mass * 9.81:.0f}"} for name, mass in masses(folder).items()}
    write_pile(built, load_sitting(built), answers, pile := folder.parent / "pile.pdf", None)
    desk.get_by_label("Drop scans").set_input_files(pile)
    expect(desk.locator("#class")).to_contain_text("3 of 3 students")
    desk.get_by_role("link", name=re.compile(r"^Mark \d")).click()
    while not desk.get_by_text("Nothing waits").count():
        [student] = desk.locator("[name=student]").evaluate_all("all => all.map(one => one.value)")
        desk.get_by_label("What is written").fill(answers[student]["hoist.F"])
        desk.keyboard.press("Enter")
        expect(desk.locator(f"#queue [name=student][value='{student}']")).to_have_count(0)
    link(desk, "Give back marks").click()
    school.is_down = True
    button(desk, "Release online").click()
    expect(desk.locator("#in-lms")).to_contain_text("Not sent: 3")
    school.is_down, deadline = False, time.monotonic() + 60
    while len(school.marks()) < 3 and time.monotonic() < deadline:
        time.sleep(0.2)
    assert school.marks() == {"11": 2, "12": 2, "13": 2}


def test_the_pages_inside_the_lms_in_french(owner, browse, school, inspect):
    page = browse(f"{school.url}/start/2/Statics", locale="fr-FR")
    expect(page.get_by_role("heading")).to_contain_text("Ce bureau est-il le vôtre")
    inspect(page, "lti-unknown")
    owner.reload()
    expect(owner.locator("#known")).to_contain_text("Tess Teacher")
    button(owner, "Let in").click()
    expect(button(owner, "Remove")).to_be_visible()
    link(page, "Continuer").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Choisissez un sujet")
    inspect(page, "lti-pick")
    school.lifetime = -5
    page.goto(f"{school.url}/start/2/Statics")
    expect(page.get_by_role("alert")).to_contain_text("Ce lancement est trop ancien")
    inspect(page, "lti-refused")
