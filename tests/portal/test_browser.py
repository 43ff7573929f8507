"""The journeys in Chromium."""

import re
import time
from datetime import datetime

from playwright.sync_api import expect
from werkzeug.exceptions import BadGateway

from tests.portal.browsers import DESKTOP, field, look, on_loopback, poll, press, says, turn, upload
from tests.portal.sites import AMEL, NOE, WHY, C, InProcess, N, build
from tests.portal.visitors import image


def test_a_student_on_a_phone_and_a_teacher_go_from_the_code_to_the_marks(
    folder, database, serve, browse
):
    site = serve(folder, database)
    student = browse(site.url)
    look(student, "code")
    student.get_by_label("Your access code").fill(site.code(AMEL).lower())
    student.keyboard.press("Enter")
    student.get_by_role("textbox", name="1a What force presses the lining?").focus()
    for answer in site.clutch(AMEL).values():
        student.keyboard.type(answer)
        student.keyboard.press("Tab")
    expect(student.get_by_text(f"Read as: {site.clutch(AMEL)[C]} N·m")).to_be_visible()
    turn(student)
    student.get_by_label("stays wedged" if site.wedges(AMEL) else "comes free").check()
    for words in ("stronger spring", "rougher lining", "0 in every box"):
        student.get_by_label(words).check()
    menus = {"1. Spring": "Presses", "2. Fork": "Parts"}
    menus |= {f"Place {n}": w for n, w in enumerate(("Motor", "Cup", "Cone", "Output"), 1)}
    for label, words in menus.items():
        menu = student.get_by_role("combobox", name=label)
        menu.select_option(menu.locator("option", has_text=words).get_attribute("value"))
    for cell in ("Cone on its shaft Tx", "Shaft in the housing Rx"):
        student.get_by_role("checkbox", name=cell).check()
    expect(student.get_by_label("0 in every box")).not_to_be_checked()
    upload(student, image("teal", (900, 500)))
    expect(student.get_by_alt_text("Your photo for 2g")).to_be_visible()
    look(student, "paper")
    field(student, "kinds.joint").fill("prismatic")
    student.get_by_role("button", name="Hand in").dblclick()  # with no pause for the save
    expect(student.get_by_text("Every part has an answer.")).to_be_visible()
    look(student, "hand-in")
    press(student, "Yes, hand in")
    expect(student.locator("#receipt")).to_be_visible()
    expect(field(student, N)).to_be_disabled()
    look(student, "receipt")

    teacher = browse(f"{site.url}/teacher", DESKTOP)
    teacher.get_by_label("Teacher’s password").fill(site.password)
    press(teacher, "Sign in")
    expect(teacher.get_by_role("row", name="Amel")).to_contain_text("10 / 10")
    press(teacher, "Close the exam")
    look(teacher, "close")
    press(teacher, "Yes, close now")
    expect(teacher.get_by_text("The exam is closed")).to_be_visible()
    look(teacher, "overview")
    teacher.get_by_role("link", name="Marking").click()
    teacher.get_by_role("link", name="Mark 1").click()
    expect(teacher.get_by_alt_text("The student’s photo")).to_have_js_property("naturalWidth", 900)
    teacher.get_by_label("The wedge multiplies the force").check()
    teacher.get_by_label("Comment for the student").fill("And the travel?")
    look(teacher, "review")
    press(teacher, "Save the marks")
    expect(teacher.get_by_text("No answer is waiting")).to_be_visible()
    teacher.get_by_role("link", name="Results").click()
    press(teacher, "Release the results")
    expect(teacher.get_by_text("The results are released")).to_be_visible()
    look(teacher, "results")
    with teacher.expect_download() as download:
        teacher.get_by_role("link", name="grades.csv").click()
    assert "Amel Trabelsi,final,12,13" in download.value.path().read_text(encoding="utf-8")

    student.reload()
    expect(student.get_by_text("Your mark: 12 / 13")).to_be_visible()
    expect(student.get_by_text("And the travel?")).to_be_visible()
    look(student, "marks")


def test_a_french_student_with_no_script_saves_and_hands_in(folder, stopping, browse):
    french = build(folder.parent, out=folder.parent / "fr", language="fr")
    with on_loopback(stopping(InProcess(french, None))) as site:
        page = browse(site.link(NOE), java_script_enabled=False)
        field(page, C).fill(site.clutch(NOE)[C].replace(".", ","))
        upload(page, image())
        field(page, C).press("Enter")
        expect(page.get_by_text("Vos réponses sont enregistrées.")).to_be_visible()
        expect(page.get_by_alt_text("Votre photo pour 2g")).to_be_visible()
        look(page, "paper-fr", has_script=False)
        press(page, "Rendre ma copie")
        press(page, "Rendre quand même")
        expect(page.locator("#receipt")).to_be_visible()
    assert (site.graded()[NOE].score, site.graded()[NOE].state) == (2, "provisional")


def test_answers_outlast_a_dropped_connection_and_the_page_says_which_are_saved(live, browse):
    page = browse(live.link(AMEL), DESKTOP)
    expect(page).to_have_url(f"{live.url}/paper")
    field(page, N).fill("1")
    says(page, "Saved at")
    page.context.set_offline(True)
    press(page, "Hand in")
    expect(page.locator("dialog li")).to_have_count(9)
    press(page, "Hand in anyway")
    says(page, "Not handed in")
    field(page, N).fill("2")
    says(page, "Not saved")
    expect(page.get_by_text("Read as")).to_have_count(0)
    look(page, "offline")
    assert live.typed(AMEL) == {N: "1"}
    page.context.set_offline(False)
    says(page, "Saved at")
    page.context.clear_cookies()
    field(page, N).fill("3")
    says(page, "Not saved. You are not signed in")
    page.context.new_page().goto(live.link(AMEL))
    says(page, "Saved at")
    assert live.typed(AMEL) == {N: "3"}


def test_answers_outlast_a_reload_even_when_a_reply_was_lost(live, browse):
    portal, network = live.application.wsgi_app, {"loses": "replies"}

    def unreliable(environ, start_response):
        if environ["PATH_INFO"] != "/paper/answers" or not network["loses"]:
            return portal(environ, start_response)
        if network["loses"] == "replies":
            portal(environ, lambda *_: None)
        return BadGateway()(environ, start_response)

    live.application.wsgi_app = unreliable
    page = browse(live.link(AMEL))
    page.on("dialog", lambda dialog: dialog.accept())
    field(page, N).fill("5")
    says(page, "Not saved")
    network["loses"] = "requests"
    field(page, N).fill("530")
    turn(page)
    page.get_by_label("stronger spring").check()
    page.reload()
    expect(field(page, N)).to_have_value("530")
    says(page, "Not saved")
    assert live.typed(AMEL) == {N: "5"}
    network["loses"] = ""
    says(page, "Saved at")
    assert live.typed(AMEL).keys() == {N, "kinds.more_torque"} and live.typed(AMEL)[N] == "530"
    assert page.evaluate("localStorage.length") == 0


def test_two_tabs_never_replace_each_others_answer_unnoticed(live, browse):
    first, second = browse(live.link(AMEL)), browse(live.link(AMEL))
    field(first, N).fill("1")
    field(first, C).fill("1")
    says(first, "Saved at")
    field(second, N).fill("2")
    says(second, "was not saved")
    turn(second)
    turn(second, "See 1a")
    expect(field(second, N)).to_be_in_viewport()
    turn(second)
    press(second, "Hand in")
    look(second, "conflict")
    assert live.typed(AMEL) == {N: "1", C: "1"}
    press(second, "Keep the one on this page")
    says(second, "Saved at")
    field(second, C).fill("2")
    press(second, "Use the other one")
    expect(field(second, C)).to_have_value("1")
    assert live.typed(AMEL) == {N: "2", C: "1"}
    poll(first)
    expect(field(first, N)).to_have_value("2")


def test_refusals_show_under_their_field_and_a_late_answer_is_not_called_saved(live, browse, wait):
    closes = datetime.fromtimestamp(time.time() + 1800).strftime("%Y-%m-%dT%H:%M")
    live.teacher().press("Set the times", closes=closes)
    page = browse(live.link(AMEL), DESKTOP)
    expect(page.get_by_role("timer")).to_contain_text(re.compile(r"2\d:\d\d left"))
    upload(page, b"no image")
    expect(page.get_by_text("not an image")).to_be_visible()
    upload(page, image())
    page.get_by_label("Remove this photo").click()
    expect(page.get_by_alt_text("Your photo for 2g")).to_be_hidden()
    field(page, N).fill("1" * 1001)
    expect(page.get_by_text("the limit is 1000 characters")).to_be_visible()
    field(page, N).fill("1")
    says(page, "Saved at")
    wait(31)
    field(page, WHY).fill("Too late.")
    expect(page.get_by_text("came after the exam closed")).to_be_visible()
    expect(field(page, N)).to_be_disabled()
    says(page, "was not saved")
    look(page, "late")
    assert live.typed(AMEL) == {N: "1"}


def test_practice_reads_back_and_marks_at_once(folder, serve, browse):
    page = browse(serve(folder.parent / "clutch_brake.yaml", None, "--practice").url)
    statement = page.locator("section").text_content()
    page.reload()
    assert page.locator("section").text_content() == statement
    pull, spring = map(int, re.findall(r"F[ap]=(\d+)", statement))
    field(page, N).fill(f"{(pull - spring) / 1000} kN")
    page.reload()
    expect(page.get_by_text(f"Read as: {(pull - spring) / 1000} kN")).to_be_visible()
    look(page, "practice")
    press(page, "Mark my answers")
    expect(page.get_by_text("Your mark: 1 / 4")).to_be_visible()
    look(page, "practice-marks")
