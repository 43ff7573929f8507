"""A student with no script, and the saves that a script sends."""

import io
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image

from examsmith.portal.storage import answers
from tests.portal.sites import AMEL, KHADY, NOE, PHOTO, WHY, C, N
from tests.portal.visitors import hand_in, image


def right_answers(site, page, student):
    """Chosen by their words, as the letters differ for each student."""

    def ticked(name, *texts):
        path = "//label[contains(., $text)]/input[@name=$name]/@value"
        return [page.tree.xpath(path, text=text, name=name)[0] for text in texts]

    def chosen(name, *texts):
        path = "//select[@name=$name]/option[contains(., $text)]/@value"
        return [page.tree.xpath(path, text=text, name=name)[0] for text in texts]

    return site.clutch(student) | {
        "kinds.wedges": ticked("kinds.wedges", "stays" if site.wedges(student) else "comes free"),
        "kinds.more_torque": ticked("kinds.more_torque", "stronger spring", "rougher lining"),
        "kinds.roles": chosen("kinds.roles", "Presses", "Parts"),
        "kinds.path": chosen("kinds.path", "Motor", "Cup", "Cone", "Output"),
        "kinds.freedom": ["1-4", "2-1"],
        "kinds.joint": "Slider",
        WHY: "The wedge\r\nmultiplies.",
    }


def test_every_kind_of_control_gives_its_marks_and_comes_back_as_it_was_left(site):
    page = site.paper(AMEL)
    typed = right_answers(site, page, AMEL)
    saved = page.press("Save", typed)
    assert "Your answers are saved." in saved.text
    shown = site.paper(AMEL).fields("Save")[1]
    for name, value in (typed | {WHY: "The wedge\nmultiplies."}).items():
        assert sorted(shown.getlist(name)) == sorted(value if isinstance(value, list) else [value])
    receipt = saved.press("Hand in").press("Yes, hand in")
    assert re.fullmatch(r"(\w{3}-){3}\w{3}", receipt.all("//*[@id='receipt']")[0])
    result = site.graded()[AMEL]
    assert [part.status for part in result.parts.values()] == ["right"] * 9 + ["review"]
    assert (result.state, result.score, result.out_of) == ("provisional", 11, 13)
    assert site.graded()[NOE].state == "absent"


@pytest.mark.parametrize(
    ("name", "values", "typed"),
    [
        ("kinds.roles", ["", "C"], "1? 2C"),
        ("kinds.path", ["B", "", "A", ""], "B ? A ?"),
        ("kinds.freedom", ["none"], "000000 000000"),
        ("kinds.joint", ["a\0b ياسين 😀"], "a\ufffdb ياسين 😀"),
    ],
)
def test_partial_and_odd_answers_are_kept(site, name, values, typed):
    page = site.paper(AMEL).press("Save", {name: values})
    assert site.typed(AMEL) == {name: typed}
    assert page.fields("Save")[1].getlist(name) == [v.replace("\0", "\ufffd") for v in values]
    page.press("Save", {name: [""] * len(values)})
    assert site.typed(AMEL) == {}


def test_an_access_code_opens_the_paper_however_it_is_typed(site):
    typed = " " + site.code(NOE).lower().replace("-", " ")
    page = site.visitor().get("/").press("Open my paper", code=typed)
    assert "Noé Lefèvre" in page.text
    assert page.press("Sign out").visitor.get("/paper").status == 403


def test_a_reading_tells_how_an_answer_is_read_and_not_whether_it_is_right(site):
    page, right = site.paper(AMEL), site.clutch(AMEL)[C]
    replies = [
        page.autosave({C: text}, f"tab:{turn}").json["slots"][C]
        for turn, text in enumerate([f"{right} Nm", "1,5 kNm", "3 + 4"], 1)
    ]
    assert [(reply["readable"], " ".join(reply["reading"].split())) for reply in replies] == [
        (True, f"Read as: {right} N·m"),
        (True, "Read as: 1.5 kN·m"),
        (False, "The calculation is left undone; give its result."),
    ]
    differing = {name for name in replies[0] if replies[0][name] != replies[1][name]}
    assert differing == {"reading", "seen", "text", "turn", "values", "version"}


def test_handing_in_with_gaps_asks_first_and_is_then_final(site):
    page = site.paper(AMEL)
    asked = page.press("Hand in", {N: "500", C: "3 + 4"})
    assert "Cannot be read: 1b No answer to: 1c, 2a, 2b" in asked.text
    assert "Writing" in site.teacher().all("//tbody/tr")[0]
    first, second = asked.press("Hand in anyway"), asked.press("Hand in anyway")
    assert first.all("//*[@id='receipt']") == second.all("//*[@id='receipt']") != []
    assert page.autosave({"kinds.joint": "slider"}).status_code == 403
    assert site.typed(AMEL) == {N: "500", C: "3 + 4"}


def test_a_double_click_saves_once(site):
    page = site.paper(AMEL)
    assert [page.press("Save", {N: "500"}).status for _ in range(2)] == [200, 200]
    history = site.teacher(f"/teacher/student/history?id={AMEL}")
    assert history.all("//tbody/tr/td[position() > 1]") == ["Saved", "1a", "500"]


def test_an_older_tab_changes_only_what_its_student_changed_there(site):
    older = site.paper(AMEL)
    site.paper(AMEL).press("Save", {N: "500"})
    assert older.press("Save", {C: "50"}).value(N) == "500"
    refused = older.press("Save", {N: "400", "kinds.joint": "slider"})
    assert (refused.status, refused.value(N)) == (409, "500")
    assert "changed in another tab" in refused.text
    assert refused.all("//p[@class='typed']") == ["400"]
    assert site.typed(AMEL) == {N: "500", C: "50", "kinds.joint": "slider"}
    assert refused.press("Save", {N: "400"}).value(N) == "400"


def test_nobody_hands_in_answers_that_their_page_does_not_show(site):
    older = site.paper(AMEL)
    asked = older.press("Hand in")
    site.paper(AMEL).press("Save", {N: "500"})
    for stopped in (older.press("Hand in"), asked.press("Hand in anyway")):
        assert "Not handed in yet: some answers were changed" in stopped.text
        assert stopped.value(N) == "500"


def test_a_page_follows_its_own_saves_but_a_late_one_replaces_nothing(site):
    page = site.paper(AMEL)  # it never hears a reply, so it always sends version 0
    sent = [("5", "tab:1"), ("530", "tab:3"), ("53", "tab:2"), ("9", "other:7")]
    assert [page.autosave({N: text}, who).status_code for text, who in sent] == [200, 200, 409, 409]
    assert page.autosave({C: ""}, "tab:5").status_code == 200  # typed, then rubbed out
    assert page.autosave({C: "7"}, "tab:4").status_code == 409
    assert site.typed(AMEL) == {N: "530"}
    history = site.teacher(f"/teacher/student/history?id={AMEL}")
    assert history.all("//tbody/tr/td[4]") == ["7", "9", "53", "530", "5"]
    assert all(re.search(r"\d\d:\d\d:\d\d", at) for at in history.all("//tbody/tr/td[1]"))


def test_of_tabs_that_save_at_the_same_instant_exactly_one_is_told_saved(site):
    tabs = [site.paper(AMEL) for _ in range(8)]
    with ThreadPoolExecutor(8) as pool:
        replies = list(pool.map(lambda n: tabs[n].autosave({N: str(n)}, f"t{n}:1"), range(8)))
    statuses = [reply.status_code for reply in replies]
    assert sorted(statuses) == [200] + [409] * 7
    assert site.typed(AMEL) == {N: str(statuses.index(200))}


def test_a_page_left_open_cannot_write_into_the_next_students_paper(site):
    amels = site.paper(AMEL)
    amels.visitor.get(site.link(NOE))
    refused = amels.press("Save", {N: "500"})
    assert (refused.status, refused.all("//p[@class='typed']")) == (403, ["500"])
    assert site.typed(AMEL) == site.typed(NOE) == {}


def test_a_photo_is_kept_upright_and_bare_and_goes_to_review(site):
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x010F: "Secret camera"})  # turned a quarter
    upload = image(size=(4000, 1000), kind="JPEG", exif=exif) + b"<script>"
    page = site.paper(AMEL).press("Save", {PHOTO: upload})
    served = page.visitor.client.get(page.tree.xpath("//img[@class='photo']/@src")[0])
    assert Image.open(io.BytesIO(served.data)).size == (600, 2400)
    assert served.mimetype == "image/jpeg"
    assert b"Secret" not in served.data and b"<script>" not in served.data
    assert site.graded()[AMEL].parts[WHY].status == "review"
    page = page.press("Save", {N: "500"})
    assert site.graded()[AMEL].parts[WHY].status == "review"
    page.press("Save", {PHOTO: "remove"})
    assert site.graded()[AMEL].parts[WHY].status == "blank"


def test_what_cannot_be_taken_is_refused_and_the_rest_is_saved(site, monkeypatch):
    Image.new("1", (9000, 9000)).save(vast := io.BytesIO(), "PNG")
    refusals = [
        (PHOTO, b"<svg xmlns='http://www.w3.org/2000/svg'/>", 415, "not an image"),
        (PHOTO, image(size=(900, 900), kind="JPEG")[:2000], 415, "not an image"),
        (PHOTO, vast.getvalue(), 413, "40 megapixels"),
        (PHOTO, image() + bytes(35_000_000), 413, "20 MB"),
        (C, "1" * 1001, 413, "1000 characters"),
        (WHY, "é" * 20_001, 413, "20000 characters"),
    ]
    for number, (name, value, status, words) in enumerate(refusals):
        page = site.paper(AMEL).press("Save", {name: value, N: str(number)})
        assert (page.status, page.value(N)) == (status, str(number))
        assert words in page.text and "are saved" not in page.text
    assert site.typed(AMEL) == {N: "5"}
    assert hand_in(site.paper(NOE), {PHOTO: b"no image"}).all("//*[@id='receipt']") == []
    monkeypatch.setattr(answers, "MOST_PHOTOS", 1)
    page = site.paper(KHADY).press("Save", {PHOTO: image("red")})
    assert "too many photos" in page.press("Save", {PHOTO: image("blue")}).text


def test_a_request_that_no_page_of_ours_sends_is_refused(site):
    page = site.paper(AMEL)
    assert page.press("Save", {"kinds.wedges": "Z"}).status == 400
    assert page.press("Save", {"kinds.roles": ["A"]}).status == 400
    assert page.press("Save", {N: "5", f"seen:{N}": "-1"}).status == 400
    assert "The limit is 2 MB" in page.press("Save", {WHY: "x" * 2_000_001}).text
    assert site.typed(AMEL) == {}
