"""Pages that stay open through a restored backup, a dropped connection or a new build."""

from contextlib import contextmanager

from playwright.sync_api import expect

from tests.portal.browsers import DESKTOP, field, look, poll, press, says, turn, upload
from tests.portal.sites import AMEL, NOE, PHOTO, C, InProcess, N, build
from tests.portal.visitors import hand_in, image
from tests.using import write


@contextmanager
def then_restored(site, stopping):
    """What happens inside is lost. The site keeps its address."""
    backup = site.teacher().visitor.client.get("/teacher/files/portal.sqlite").data
    yield
    site.stop()
    (site.folder / "portal.sqlite").write_bytes(backup)
    again = stopping(InProcess(site.folder, None))
    site.application.wsgi_app, site.classroom = again.application, again.classroom
    site.password = again.password


def test_a_page_with_no_script_hands_in_what_it_shows_after_a_restoration(folder, stopping):
    site = stopping(InProcess(folder, None))
    amel, noe = site.paper(AMEL).press("Save", {N: "1"}), site.paper(NOE)
    with then_restored(site, stopping):
        amel = amel.press("Save", {N: "500", C: "50"})
        noe = noe.press("Save", {N: "400", PHOTO: image()})
    assert "is handed in" in hand_in(amel).text and site.typed(AMEL) == {N: "500", C: "50"}
    assert "has lost this photo" in hand_in(noe).text and site.typed(NOE) == {N: "400"}


def test_a_lost_answer_does_not_replace_one_given_since(folder, stopping):
    site = stopping(InProcess(folder, None))
    with then_restored(site, stopping):
        older = site.paper(AMEL).press("Save", {N: "1"})
    site.paper(AMEL).press("Save", {N: "2"})  # both are the first version
    assert older.press("Save").value(N) == "2"
    assert older.press("Save", {N: "3"}).status == 409


def test_an_open_page_sends_again_what_a_restored_backup_lacks(live, browse, stopping):
    page = browse(live.link(AMEL), DESKTOP)
    with then_restored(live, stopping):
        field(page, N).fill("500")
        upload(page, image())
        expect(page.get_by_alt_text("Your photo for 2g")).to_be_visible()
        says(page, "Saved at")
    poll(page)
    expect(page.get_by_text("has lost this photo")).to_be_visible()
    with then_restored(live, stopping):
        upload(page, image())
        says(page, "Saved at")
        assert live.typed(AMEL)[N] == "500"
        page.get_by_label("Remove this photo").click()
        field(page, C).fill("50")
        says(page, "Saved at")
    field(page, N).fill("501")  # its reply must not say that all is saved
    expect(page.get_by_text("Read as: 501")).to_be_visible()
    says(page, "Saved at")
    assert live.typed(AMEL) == {N: "501", C: "50"}


def test_work_typed_offline_reaches_the_teacher_even_after_a_release(live, browse):
    amel, noe = browse(live.link(AMEL)), browse(live.link(NOE))
    for page in (amel, noe):
        page.context.set_offline(True)
        field(page, N).fill(live.clutch(AMEL if page is amel else NOE)[N])
        says(page, "Not saved")
    noe.close()
    live.close()
    amel.context.set_offline(False)
    expect(amel.get_by_text("It has gone to your teacher")).to_be_visible()
    live.teacher("/teacher/results").press("Release the results").press("Release anyway")
    noe.context.set_offline(False)
    (noe := noe.context.new_page()).goto(live.link(NOE))
    expect(noe.get_by_text("waiting for your teacher to accept it: 1a")).to_be_visible()
    look(noe, "absent")
    teacher = browse(f"{live.url}/teacher")
    look(teacher, "password")
    teacher.get_by_label("Teacher’s password").fill(live.password)
    press(teacher, "Sign in")
    look(teacher, "overview-late")
    turn(teacher, "Accept it or leave it out")
    expect(teacher.get_by_text("Typed on")).to_have_count(2)
    look(teacher, "late-work")
    for left in (1, 0):
        teacher.get_by_role("button", name="Accept the ticked").first.click()
        expect(teacher.get_by_text("Typed on")).to_have_count(left)
    assert [live.graded()[name].score for name in (AMEL, NOE)] == [1, 1]
    for name in (f"student?id={AMEL}", f"student/history?id={AMEL}", "review", "nowhere"):
        teacher.goto(f"{live.url}/teacher/{name}")
        look(teacher, name.partition("?")[0].replace("/", "-"))


def test_an_open_page_takes_a_corrected_wording_and_says_where(live, browse):
    page, source = browse(live.link(AMEL)), live.folder.parent / "clutch_brake.yaml"
    field(page, N).fill("500")
    says(page, "Saved at")
    write(source, source.read_text(encoding="utf-8").replace("What force", "What axial force"))
    build(live.folder.parent, force=True)
    poll(page)
    expect(page.get_by_text("What axial force")).to_be_visible()
    expect(page.locator(".reworded a")).to_have_text(["Question 1"])
    expect(field(page, N)).to_have_value("500")
    look(page, "reworded")
