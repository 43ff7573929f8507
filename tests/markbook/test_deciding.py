"""Which answer and which mark count, tried on one student with no database."""

from dataclasses import replace
from pathlib import Path

import pytest

from examsmith.core.exams import codes
from examsmith.core.exams.exam import Student
from examsmith.core.exams.marks import Handwritten, TeacherMark
from examsmith.generator.sampling import draw_class
from examsmith.markbook.deciding import Judge, is_same_text
from examsmith.markbook.gathering import Gatherer
from examsmith.markbook.records import PHOTO, SCAN, Contents, Decision, Entry, digest
from examsmith.markbook.results.review import REFERENCE, Review, reference
from examsmith.markbook.sheet_edits import SheetEdits, completed_decisions
from tests.lms.classes import CLASS, NUMBER, sitting_of

N, WHY = "q.n", "q.why"
OPEN = {"kind": "open", "ask": "Why?", "marks": "2"}
ID = CLASS[0].id


def sitting_with(key="1.6 [N.m]", **why):
    return sitting_of({"q": {"n": NUMBER | {"answer": key}, "why": OPEN | why}}, CLASS[:1])


@pytest.fixture(scope="module")
def sitting():
    return sitting_with()


def gathered(sitting, portal=None, *entries):
    contents = Contents(entries=list(entries), portal={} if portal is None else {ID: portal})
    return Gatherer(sitting, [], {}, []).of_student(ID, contents)


def marked(sitting, portal, *decisions, void=(), entries=()):
    answers = gathered(sitting, portal, *entries)
    return Judge(sitting, void).marked(answers, {one.part: one for one in decisions})


def seen(one, part=WHY):
    found = one.result.parts[part]
    return found.status, found.marks, found.waits


@pytest.mark.parametrize(
    ("shown", "typed", "is_same"),
    [("1.5", "1.50", True), ("a  b", " a b", True), ("1.5", "1.6", False), ("a", "b", False)],
)
def test_a_spreadsheet_may_respell_an_answer(shown, typed, is_same):
    assert is_same_text(shown, typed) == is_same


@pytest.mark.parametrize("marks", [0, 1.5])
def test_a_mark_stands_for_its_answer_and_its_key(sitting, marks):
    given = marked(sitting, {WHY: "Wedge"}).decision(WHY, marks, "Hm")
    assert seen(marked(sitting, {WHY: "Wedge"}, given)) == ("marked", marks, False)
    changed = marked(sitting, {WHY: "Cone"}, given)
    assert seen(changed) == ("review", 0, True)
    assert all(word in changed.result.parts[WHY].doubt for word in ("Wedge", f"{marks:g}"))
    cheaper = marked(sitting_with(marks="1"), {WHY: "Wedge"}, given)
    assert seen(cheaper) == ("marked", min(marks, 1), True)
    assert "Wedge" not in cheaper.result.parts[WHY].doubt
    accepted = cheaper.settlement(WHY)
    assert (accepted.marks, accepted.comment, accepted.is_settlement) == (
        min(marks, 1),
        "Hm",
        False,
    )
    assert seen(marked(sitting, {WHY: "Cone"}, given, void=[WHY])) == ("void", 0, False)


def test_a_mended_key_gives_a_number_its_automatic_mark_back(sitting):
    given = marked(sitting, {N: "3"}).decision(N, 0.5)
    assert seen(marked(sitting_with("3 [N.m]"), {N: "3"}, given), N) == ("right", 1, True)


def test_a_decision_that_does_not_apply_spares_the_next(sitting):
    given = marked(sitting, {WHY: "Wedge"}).decision(WHY, 2)
    for other in (replace(given, part="gone.n"), replace(given, part=N, marks=None)):
        both = marked(sitting, {WHY: "Wedge"}, other, given)
        assert seen(both) == ("marked", 2, False) and not both.lapsed
    while_absent = marked(sitting, None).decision(N, 1)
    assert marked(sitting, None, given).result.score is None
    assert marked(sitting, None, given, while_absent).result.score == 1


def test_a_settlement_holds_for_the_mark_that_was_accepted(sitting):
    typed = {N: "1.6 N.m upwards", WHY: "Wedge"}
    waiting = marked(sitting, typed)
    number, text = waiting.settlement(N), waiting.settlement(WHY)
    settled = marked(sitting, typed, number, text)
    assert [seen(settled, N), seen(settled)] == [("right", 1, False), ("marked", 0, False)]
    assert settled.settlement(N) is None
    other = marked(sitting, typed, replace(number, marks=0.5), text)
    assert [seen(other, N), seen(other)] == [("right", 1, True), ("marked", 0, False)]
    assert (list(other.lapsed), list(other.standing)) == ([N], [WHY])
    assert seen(marked(sitting, typed, number, text, void=[N])) == ("marked", 0, False)
    assert seen(marked(sitting_with(marks="1"), typed, text)) == ("review", 0, True)


@pytest.mark.parametrize(("marks", "stands"), [(2, True), (2.5, False)])
def test_a_mark_of_the_first_release_is_tied_to_the_present_key(sitting, marks, stands):
    old = Decision(ID, WHY, marks, "", "Wedge", "", "", True)
    now, answers = marked(sitting, {WHY: "Wedge"}, old), gathered(sitting, {WHY: "Wedge"})
    assert seen(now) == ("marked", 2, not stands)
    skipped = {N: replace(old, part=N, marks=None), "gone.n": replace(old, part="gone.n")}
    contents = Contents(decisions={"left": {WHY: old}, ID: skipped | {WHY: old}})
    [tied] = completed_decisions(contents, {ID: answers}, now.judge)
    assert tied.answer_digest == now.basis(WHY).answer_digest
    assert tied.key_digest == (now.basis(WHY).key_digest if stands else "")
    assert not list(
        completed_decisions(Contents(decisions={ID: {WHY: tied}}), {ID: answers}, now.judge)
    )


def test_what_makes_an_answer_another(sitting):
    def digest_of(portal, *entries, is_trial=False):
        return Judge(sitting, (), is_trial).basis(gathered(sitting, portal, *entries), WHY)[1]

    ink = Entry(SCAN, ID, WHY, "Wedge", extra={"ink": "1"})
    assert digest_of(None, ink) == digest_of(None, replace(ink, text="Wodge"))
    photo = {WHY: "Wedge", WHY + PHOTO: "abcdef1"}
    others = [
        digest_of({}), digest_of({}, is_trial=True), digest_of({WHY: "Wedge"}), digest_of(photo),
        digest_of(photo | {WHY + PHOTO: "abcdef2"}), digest_of(photo | {WHY: "Cone"}),
        digest_of(None, ink), digest_of(None, replace(ink, extra={"ink": "2"})),
        digest_of(None, replace(ink, corrected="Cone")),
        digest_of(None, replace(ink, text="", missing=True)), digest_of({WHY: "Disc"}, ink),
        digest_of(photo, ink),
    ]  # fmt: skip
    assert len(set(others)) == len(others)


def test_a_scans_doubt_ends_with_a_correction_or_a_second_source(sitting):
    scan = Entry(SCAN, ID, N, "1.6", doubt="Smudged", extra={"readings": [("1.6", 1.0)]})
    answer = gathered(sitting, None, scan).script.answers[N]
    assert isinstance(answer, Handwritten) and answer.is_doubtful and answer.readings
    assert seen(marked(sitting, None, entries=[scan]), N) == ("right", 1, True)
    assert seen(marked(sitting, {N: ""}, entries=[scan]), N) == ("right", 1, True)
    assert seen(marked(sitting, {N: "1.6"}, entries=[scan]), N) == ("right", 1, False)
    assert seen(marked(sitting, None, entries=[replace(scan, text="")]), N) == ("review", 0, True)
    corrected = replace(scan, corrected="7")
    assert seen(marked(sitting, None, entries=[corrected]), N) == ("wrong", 0, False)
    by_hand = marked(sitting, None, entries=[scan]).decision(N, 0.5)
    assert seen(marked(sitting, None, by_hand, entries=[scan]), N) == ("marked", 0.5, False)


def test_a_missing_page_cannot_be_settled(sitting):
    lost = Entry(SCAN, ID, N, missing=True)
    waiting = marked(sitting, None, entries=[lost])
    assert seen(waiting, N) == ("review", 0, True) and waiting.settlement(N) is None
    assert not waiting.answers.is_missing(WHY)
    assert not gathered(sitting, {N: "1.6"}, lost).is_missing(N)
    assert not gathered(sitting, None, replace(lost, corrected="")).is_missing(N)


def test_an_empty_scan_shows_presence_and_an_empty_typed_entry_does_not(sitting):
    entries = (Entry(SCAN, ID, N), Entry("typed", ID, N), Entry("typed", ID, N, "1.6"))
    assert [gathered(sitting, None, e).script.absent for e in entries] == [False, True, False]


def test_sources_list_text_and_photos(sitting):
    answers = gathered(sitting, {N: "1.6", WHY + PHOTO: "abcdef1"}, Entry(SCAN, ID, N, "7"))
    assert [(one.kind, one.text) for one in answers.sources(N)] == [("portal", "1.6"), (SCAN, "7")]
    assert [one.pictures for one in answers.sources(WHY)] == [("abcdef1",)]
    assert "abcdef" in answers.typed(WHY)


def edits(sitting, row, *history, edition=1, faulty=()):
    """What the sheet named `ours` decides with this one row, where the answer is "Wedge"."""
    review = Review(Path("review.csv"), "ours", edition, faulty={ID: list(faulty)})
    review.rows = {(ID, N): [{}], (ID, WHY): [row]}
    if row.get("marks"):
        review.marks = {ID: {WHY: TeacherMark(float(row["marks"]), row.get("comment", ""))}}
    history = [replace(one, revision=number) for number, one in enumerate(history, 1)]
    everyone = {ID: gathered(sitting, {WHY: "Wedge"})}
    found = SheetEdits(review, Contents(history=history), everyone, Judge(sitting, ()))
    return list(found.decisions())


def test_only_what_the_teacher_changed_in_a_sheet_is_a_decision(sitting):
    now = marked(sitting, {WHY: "Wedge"})
    one, two, taken_back = (now.decision(WHY, marks) for marks in (1, 2, None))
    ours = {"answer": "Wedge", "status": "review", "key": "", REFERENCE: reference((ID, WHY), one)}

    def decided(marks, *history, cells=ours, **options):
        return [d.marks for d in edits(sitting, cells | {"marks": marks}, *history, **options)]

    assert decided("1") == decided("1", faulty=[N]) == decided("1", taken_back) == [1]
    assert decided("1", one) == decided("1", one, two) == decided("1", faulty=[WHY]) == []
    assert decided("2", one) == decided("2", one, two) == [2]
    assert decided("1", one, cells=ours | {"comment": "Good"}) == [1]
    assert decided("1", one, cells=ours | {"earlier": "1"}) == [1]
    assert decided("1", replace(one, key_digest="old")) == [1]
    assert decided("0.3333", now.decision(WHY, 1 / 3)) == []
    assert decided("0.333", now.decision(WHY, 1 / 3)) == [0.333]
    from_here = replace(two, sheet="ours")
    assert decided("2", one, from_here) == decided("2", taken_back, from_here, one) == []
    assert decided("1", one, from_here) == [1]
    assert decided("", one) == decided("", one, from_here) == [None]
    assert decided("", one, two) == decided("", taken_back) == decided("", one, edition=7) == []
    assert decided("1", one, cells={}) == decided("1", two, cells={"key": "k"}) == [1]
    assert decided("1", one, cells={"key": "k"}) == []
    assert decided("", cells={"earlier": "2"}) == [2]
    assert decided("", one, cells={"earlier": "2"}) == decided("", cells={"earlier": "x"}) == []


@pytest.mark.parametrize(
    ("cells", "answer", "is_tied"),
    [
        ({}, "Wedge", True),
        ({"answer": ""}, "Wedge", True),
        ({"answer": "Cone", REFERENCE: "another row's"}, "Wedge", True),
        ({"answer": "Cone"}, "Cone", False),
        ({"answer": "", "status": "blank"}, "", False),
    ],
)
def test_a_row_with_no_reference_marks_the_answer_that_it_shows(sitting, cells, answer, is_tied):
    [decision] = edits(sitting, cells | {"marks": "1"})
    assert (decision.answer, bool(decision.answer_digest)) == (answer, is_tied)


def test_two_students_never_share_a_paper_code(sitting, monkeypatch):
    chance = codes.stable_hash
    monkeypatch.setattr(codes, "stable_hash", lambda seed, _, *rest: chance(seed, *rest))
    students = [Student(str(number), "") for number in range(4)]
    first = draw_class(sitting.exam, "seed", students[2:]).papers
    later = draw_class(sitting.exam, "seed", students, first).papers
    assert len({paper.code for paper in later.values()}) == 4
    assert all(later[name].code == paper.code for name, paper in first.items())


def test_a_drawing_waits_only_where_it_may_be_on_a_paper():
    sitting = sitting_with(frame="40 mm")
    assert marked(sitting, None).result.state == "absent"
    assert seen(marked(sitting, {N: "1.6"})) == ("blank", 0, False)
    assert marked(sitting, None, entries=[Entry("typed", ID, N)]).result.state == "absent"
    typed = Entry("typed", ID, N, "1.6")
    assert seen(marked(sitting, None, entries=[typed])) == ("blank", 0, True)
    assert seen(marked(sitting, None, entries=[typed, Entry(SCAN, ID, WHY)])) == ("blank", 0, False)


def test_a_settled_third_of_a_mark_stays_settled():
    part = NUMBER | {"unit_credit": "33.333333%"}
    sitting, typed = sitting_of({"q": {"n": part}}, CLASS[:1]), {N: "1.6 blorps"}
    settled = marked(sitting, typed, marked(sitting, typed).settlement(N))
    assert seen(settled, N) == ("wrong-unit", 0.333333, False)


def test_an_old_mark_is_not_tied_to_another_answer(sitting):
    contents = Contents(decisions={ID: {WHY: Decision(ID, WHY, 1, "", "Wedge", "", "", True)}})
    for text, is_trial in (("Cone", False), ("Wedge", True)):
        everyone, judge = {ID: gathered(sitting, {WHY: text})}, Judge(sitting, (), is_trial)
        [tied] = completed_decisions(contents, everyone, judge)
        assert (tied.answer, tied.answer_digest) == ("Wedge", "")


def test_each_source_keeps_its_own_answers(sitting):
    answers = gathered(sitting, None, Entry("typed", ID, N, "1.6"), Entry(SCAN, ID, N, "7"))
    held = [(row.answers[N], isinstance(row.answers[N], Handwritten)) for row in answers.rows]
    assert held == [("1.6", False), ("7", True)]


def test_a_student_is_provisional_while_any_answer_waits(sitting):
    assert marked(sitting, {N: "1.6"}).result.state == "final"
    assert marked(sitting, {N: "1.6 N.m upwards"}).result.state == "provisional"


def test_a_blank_that_waits_is_not_called_unanswered(sitting):
    def feedback(portal, part=WHY):
        given = marked(sitting, {WHY: "Wedge", N: "3"}).decision(part, 1)
        return marked(sitting, portal, given).result.parts[part].feedback

    blank, wrong = (marked(sitting, own).result.parts[N].feedback for own in ({}, {N: "7"}))
    assert feedback({}) == feedback({WHY: "Cone"}) != blank
    assert feedback({N: "7"}, N) == wrong


def test_a_settlement_of_a_part_worth_several_marks_stays():
    sitting = sitting_of({"q": {"n": NUMBER | {"marks": "3"}}}, CLASS[:1])
    typed = {N: "1.6 N.m upwards"}
    settled = marked(sitting, typed, marked(sitting, typed).settlement(N))
    assert seen(settled, N) == ("right", 3, False)


def test_digests_never_change_as_marks_are_stored_with_them(sitting):
    photo = marked(sitting, {WHY: "Wedge", WHY + PHOTO: "abcdef1"})
    assert photo.basis(WHY).answer_digest == digest("Wedge", "abcdef1")
    assert photo.basis(N).key_digest == digest("1.6", "1")[:8]


def test_a_mended_model_answer_makes_a_mark_wait(sitting):
    first, mended = (sitting_with(answer=text) for text in ("It wedges.", "It slips."))
    given = marked(first, {WHY: "Wedge"}).decision(WHY, 2)
    assert [seen(marked(own, {WHY: "Wedge"}, given))[2] for own in (first, mended)] == [False, True]


def test_one_typed_answer_shows_presence(sitting):
    answers = gathered(sitting, None, Entry("typed", ID, N, "1.6"), Entry("typed", ID, WHY))
    assert not answers.script.absent and [one.holder for one in answers.sources(N)] == [ID]


def test_a_mark_is_for_one_photo_and_for_any_reading_of_one_handwriting(sitting):
    first, second = ({WHY + PHOTO: name} for name in ("abcdef1", "abcdef2"))
    assert seen(marked(sitting, second, marked(sitting, first).decision(WHY, 2)))[2]
    ink = Entry(SCAN, ID, WHY, "Wedge", extra={"ink": "1"})
    given = marked(sitting, None, entries=[ink]).decision(WHY, 2)
    read_again = marked(sitting, None, given, entries=[replace(ink, text="Wodge")])
    assert seen(read_again) == ("marked", 2, False)


def test_a_drawing_may_be_on_paper_even_if_the_portal_was_used():
    both = marked(sitting_with(frame="40 mm"), {}, entries=[Entry("typed", ID, N, "1.6")])
    assert seen(both) == ("blank", 0, True)
