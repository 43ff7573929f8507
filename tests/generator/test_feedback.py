"""A marked paper opens with a summary, and then dwells only on what went wrong."""

import io
import re
from dataclasses import replace

import pikepdf
import pytest
from lxml import html
from PIL import Image

import examsmith
from examsmith.api.feedback import write_feedback
from examsmith.core.exams.marks import Script, TeacherMark
from examsmith.core.questions.keys import lettered_options, typed_key
from examsmith.graders.scripts import grade_script
from examsmith.portal.paper_view import marked_paper
from tests.using import CLUTCH, EXAMPLES, Student, pages, rows, squeezed, write_rows


def key_of(student):
    question = student.variant.question
    return {name: typed_key(student.variant, part) for name, part in question.columns.items()}


def letter(student, part, text):
    options = lettered_options(student.variant, student.variant.question.parts[part])
    return next(letter for letter, option in options.items() if option == text)


def marked(student, changes, **more):
    answers = key_of(student) | changes
    return grade_script(student.sitting, Script.on(student.paper, answers), **more)


def shown(student, result):
    """The results page, less the whole solution that is folded under it."""
    page = html.fromstring(f"<div>{marked_paper(student.sitting, student.paper, result)}</div>")
    page.remove(page.find("details"))
    return page


def table(element):
    lines = element.xpath(".//table")[0].xpath("./tbody/tr")
    return [[" ".join(cell.text_content().split()) for cell in line] for line in lines]


@pytest.fixture(scope="module")
def student():
    return Student(EXAMPLES / "kinds.yaml", {"alpha": 8, "f": 0.3}, seed=1)


def test_the_summary_gives_each_answer_in_words_with_its_result(student):
    free = letter(student, "wedges", "It comes free")
    changes = {"kinds.wedges": free, "kinds.freedom": "000100 010000", "kinds.why": "So."}
    lines = table(shown(student, marked(student, changes)))
    assert lines[0] == ["1a", "It comes free", "✗ Wrong", "0 / 1"]
    assert lines[2:] == [
        ["1c", "Right rows: 2 of 2", "✓ Right", "1 / 1"],
        ["1d", "Motor shaft → Cup → Cone → Output shaft", "✓ Right", "1 / 1"],
        ["1e", "Right rows: 1 of 2", "◐ Partly right", "1 / 2"],
        ["1f", "prismatic", "✓ Right", "1 / 1"],
        ["1g", "So.", "? Not marked yet", "? / 2"],
    ]


def test_only_what_went_wrong_is_taken_up_and_wrong_rows_are_named(student):
    seals = letter(student, "roles", "Seals the housing")
    changes = {"kinds.roles": f"1{seals} 2?", "kinds.freedom": "000100 010000", "kinds.why": "So."}
    page = shown(student, marked(student, changes))
    assert page.xpath("//p[@class='label']/strong/text()") == ["1c", "1e", "1g"]
    wrong, partly, waiting = (page.find_class(f"is-{v}")[0] for v in ("wrong", "partly", "waiting"))
    assert table(wrong) == [
        ["Spring", "Seals the housing", "Presses the faces together"],
        ["Fork", "nothing", "Parts the faces"],
    ]
    assert table(partly) == [["Shaft in the housing", "Ry", "Rx"]]
    assert "out of" not in waiting.text_content()
    assert not re.search(r"[01]{6}|\b1[A-C] 2", page.text_content())


def test_a_doubtful_answer_shows_neither_marks_nor_the_key(student):
    changes = {"kinds.joint": "prismatc", "kinds.freedom": "000100 010000", "kinds.why": "So."}
    result = marked(student, changes)
    for name in changes:
        result.parts[name] = replace(result.parts[name], doubt="For the teacher.")
    page = shown(student, result)
    assert table(page.find_class("is-waiting")[0])[1] == ["Shaft in the housing", "Ry"]
    assert table(page)[5] == ["1f", "prismatc", "? Not marked yet", "? / 1"]
    assert not re.search("prismatic|Rx|For the teacher|Wrong", page.text_content())


def test_an_order_that_cannot_be_marked_is_still_in_words(student):
    cup = letter(student, "path", "Cup")
    lines = table(shown(student, marked(student, {"kinds.path": f"{cup} {cup}"})))
    assert lines[3][1] == "Cup → Cup"


def test_a_comment_on_a_right_answer_is_shown_with_its_lines(student):
    comment = {"kinds.why": TeacherMark(2, "Good.\nSee the wedge.")}
    page = shown(student, marked(student, {"kinds.why": ""}, teacher_marks=comment))
    [panel] = page.find_class("is-right")
    assert "Good.<br>See the wedge." in html.tostring(panel, encoding=str)
    assert table(page)[6] == ["1g", "on your paper", "✓ Right", "2 / 2"]


def test_a_comment_has_its_maths_set_and_its_prices_and_unsound_latex_left_as_text(student):
    text = r"Use $F_a - F_p$ here. It costs $5, not $6. $\input{x}$ <b>"
    comment = {"kinds.why": TeacherMark(2, text)}
    page = shown(student, marked(student, {"kinds.why": ""}, teacher_marks=comment))
    [panel] = page.find_class("is-right")
    assert [one.text_content() for one in panel.xpath(".//math/msub")] == ["Fa", "Fp"]
    assert r"Use Fa−Fp here. It costs $5, not $6. $\input{x}$ <b>" in panel.text_content()


def scan(colour):
    Image.new("RGB", (450, 120), colour).save(png := io.BytesIO(), "PNG", dpi=(254, 254))
    return [png.getvalue()]


def test_a_scanned_answer_stands_beside_its_reading_and_whole_where_it_is_wrong(tmp_path):
    student = Student(EXAMPLES / "clutch_brake.yaml", CLUTCH, "en")
    result = marked(student, {"clutch_brake.P": "1"})
    pictures = {"clutch_brake.N": scan("red"), "clutch_brake.P": scan("blue")}
    page = html.fromstring(marked_paper(student.sitting, student.paper, result, pictures=pictures))
    assert len(page.xpath("//table//img")) == 2
    [whole] = page.find_class("is-wrong")[0].iter("img")
    assert (whole.get("alt"), whole.get("width")) == ("Your answer, as scanned", "170")  # 45 mm

    def colours():
        write_feedback(student.sitting, [result], tmp_path, None, lambda _: pictures)
        with pikepdf.open(tmp_path / "feedback/001.pdf") as pdf:
            images = (
                pikepdf.PdfImage(i) for page in pdf.pages for i in page.Resources.XObject.values()
            )
            return {image.as_pil_image().getpixel((0, 0)) for image in images}

    assert colours() == {(255, 0, 0), (0, 0, 255)}
    pictures["clutch_brake.N"] = scan("lime")  # scanned again, and read the same
    assert colours() == {(0, 255, 0), (0, 0, 255)}


@pytest.mark.parametrize(("language", "separator"), [("en", ","), ("fr", ";")])
def test_a_faultless_bottling_paper_gets_at_most_three_pages(here, language, separator):
    exam = "bank:exams/bottling_line"
    examsmith.build(exam, out="class", copies=1, seed=1, language=language, pdf=False)
    [key] = rows("class/key.csv", separator)
    write_rows("typed.csv", [{name: text or "A." for name, text in key.items()}], separator)
    examsmith.grade("class", "typed.csv", feedback=True)
    assert len(pages(feedback := "class/results/feedback/001.pdf")) <= 3
    assert "✓" in squeezed(feedback) and not set("✗◐") & set(squeezed(feedback))
