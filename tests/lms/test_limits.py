"""What Moodle, Canvas and QTI players get wrong unless the package or the teacher prevents it."""

import pytest
from lxml import etree

import examsmith
from examsmith.core.errors import InputError
from examsmith.lms.export_limits import export_limits
from examsmith.lms.gradebooks import fill_gradebook
from tests.lms import simulated
from tests.lms.test_packages import BANK, SIGNS, exported
from tests.lms.test_round_trips import GRADEBOOKS, graded, sit

EXAMS = sorted((BANK / "exams").glob("*.yaml"))


def question(folder, text):
    (folder / "q.yaml").write_text(text, encoding="utf-8")
    return folder / "q.yaml"


def cloze_texts(path):
    return [
        texts[0] for texts in simulated.moodle_categories(exported(path, "moodle", 1)[1]).values()
    ]


def test_a_required_unit_is_typed_in_a_gap_that_takes_words(tmp_path):
    part = "{ask: A, answer: '53.24 [N.m]', unit: N.m, unit_required: true, marks: 1}"
    path = question(tmp_path, f"parts: {{C: {part}}}")
    [gap] = simulated.gaps_of(cloze_texts(path)[0])
    right = {answer for share, answer, _ in gap.alternatives if share == 100}
    assert gap.kind == "SHORTANSWER" and {"53.24 N.m", "53,2 N.m", "53.2N.m"} <= right
    assert "53.24" not in right


def test_only_questions_with_fractional_marks_get_other_weights(tmp_path):
    for name, marks in {"a": 2, "b": 0.5}.items():
        (tmp_path / f"{name}.yaml").write_text(
            f"parts: {{x: {{ask: A, answer: 1, marks: {marks}}}}}"
        )
    texts = cloze_texts(question(tmp_path, "title: T\nquestions: [a.yaml, b.yaml]"))
    assert [simulated.gaps_of(text)[0].weight for text in texts] == [2, 1]


def test_a_moodle_question_has_no_cell_to_write_in_and_says_who_marks():
    [text] = cloze_texts(SIGNS)
    assert "></td>" not in text and "Columns, in order" in text
    assert "Your teacher marks this answer" in text


@pytest.mark.parametrize("to", ["moodle", "canvas", "canvas-sheet"])
def test_students_are_warned_of_the_less_than_sign(to):
    data = exported(SIGNS, to)[1]
    assert b"Put a space on each side" in (
        data if to == "moodle" else b"".join(simulated.members(data).values())
    )


def test_every_page_has_the_shared_drawing(tmp_path):
    (tmp_path / "a.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
    )
    for name in "ab":
        (tmp_path / f"{name}.yaml").write_text("parts: {x: {ask: A, answer: 1, marks: 1}}")
    exam = question(tmp_path, "title: T\ninstructions: '![A](a.svg)'\nquestions: [a.yaml, b.yaml]")
    clozes = etree.fromstring(exported(exam, "moodle", 1)[1]).findall("question[@type='cloze']")
    assert [len(cloze.findall("questiontext/file")) for cloze in clozes] == [1, 1]
    test = etree.fromstring(simulated.members(exported(exam, "qti21", 1)[1])["test.xml"])
    assert [len(s.findall(".//{*}img")) for s in test.iter("{*}assessmentSection")] == [1, 1]


@pytest.mark.parametrize(
    ("to", "words"),
    [("moodle-sheet", "'Maximum grade' to 0"), ("moodle", "'Attempts allowed' to 1")],
)
def test_the_export_names_moodles_settings(tmp_path, to, words):
    notes = examsmith.export(SIGNS, to=to, out=tmp_path / "q.xml", variants=1).notes
    assert words in " ".join(notes)


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("path", EXAMS, ids=lambda path: path.stem)
def test_canvas_has_room_for_every_text(path, language):
    for item in simulated.canvas_assessment(exported(path, "canvas", 1, language)[1]).iter(
        "{*}item"
    ):
        assert len(item.findtext("{*}presentation//{*}mattext").encode()) < 16 * 1024
        for comment in item.iterfind("{*}itemfeedback//{*}mattext"):
            assert 0 < len(comment.text.encode()) < 5 * 1024


def test_a_text_that_canvas_would_drop_stops_the_export(tmp_path):
    path = question(
        tmp_path, f"text: {'word ' * 4000}\nparts: {{x: {{ask: A, answer: 1, marks: 1}}}}"
    )
    with pytest.raises(InputError, match=r"'q\.x' is past Canvas's limit"):
        examsmith.export(path, to="canvas", out=tmp_path / "q.zip", variants=1)
    assert [file.name for file in tmp_path.iterdir()] == ["q.yaml"]


@pytest.mark.parametrize(
    ("cell", "status"),
    [
        ("2,45", "review"),
        ("2.45", "review"),
        ("2,450", "right"),
        ("2.450", "right"),
        ("3,1", "wrong"),
    ],
)
def test_zeros_that_canvas_may_have_dropped_cost_nothing_unseen(tmp_path, cell, status):
    path = question(tmp_path, "parts: {x: {ask: A, answer: 2.45, digits: 4, marks: 1}}")
    sitting, data = exported(path, "canvas", 1, "fr")
    results, _ = graded(sitting, simulated.sit_canvas(data, lambda _: cell), tmp_path)
    assert results[0].parts["q.x"].status == status


def test_a_new_quizzes_report_is_refused(tmp_path):
    report = (
        "Name,ID,SISID,Submitted,Attempt,ItemID,ItemType,1: How much?,EarnedPoints,Status\n"
        "Li Wei,8,A7,2027-05-03 09:00:00 UTC,1,55,numeric,12,0,Graded\n"
    )
    with pytest.raises(InputError, match="New Quizzes"):
        graded(exported(SIGNS, "canvas")[0], report, tmp_path)


def test_gradebooks_keep_canvass_states_and_name_moodles_tick_box(tmp_path):
    sitting, data = exported(
        question(tmp_path, "parts: {x: {ask: A, answer: 1, marks: 1}}"), "canvas"
    )
    results, _ = graded(sitting, sit("canvas", data), tmp_path)
    book = tmp_path / "book.csv"
    book.write_text(GRADEBOOKS["canvas"].replace("S,\n", "S,N/A\n"))
    filled, notes = fill_gradebook(book, results, "en", item=None, maximum=None)
    assert filled == book.read_bytes() and "not assigned in Canvas" in " ".join(notes)
    book.write_text("Identifier,Full name,Grade,Maximum grade\nParticipant 1,Li Wei,,50.00\n")
    assert (
        "Allow updating records"
        in fill_gradebook(book, results, "en", item=None, maximum=None)[1][-1]
    )


def test_qti_compares_no_blank_answer_and_shows_the_solutions():
    sitting, data = exported(SIGNS, "qti21")
    files = simulated.members(data)
    item = etree.fromstring(
        next(data for name, data in files.items() if name.startswith("variant"))
    )
    rules = item.findall("{*}responseProcessing/{*}responseCondition")
    assert len(rules) >= 9
    for rule in rules:
        guarded = rule.find("{*}responseIf/{*}not/{*}isNull/{*}variable").get("identifier")
        assert {v.get("identifier") for v in rule.iter("{*}variable")} <= {
            guarded,
            "SCORE",
            "FEEDBACK",
        }
    control = etree.fromstring(files["test.xml"]).find("{*}testPart/{*}itemSessionControl")
    assert control.get("showFeedback") == control.get("showSolution") == "true"
    assert any("decimal comma" in note for note in export_limits(sitting))
