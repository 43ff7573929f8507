"""How a student's parts add up."""

import pytest

from examsmith.core.exams.exam import Paper, Sitting, Student
from examsmith.core.exams.marks import Script, TeacherMark
from examsmith.graders.scripts import grade_script
from tests import using

QUESTION = """
    given: {a: 10 to 99}
    text: << a >>
    parts:
      last: {ask: '?', answer: 3 * first, marks: 1}
      first: {ask: '?', answer: 2 * a, marks: 2}
      other: {ask: '?', answer: first + 1, marks: 4, follow_through: 33.333333%}
"""


@pytest.fixture(scope="module")
def student(tmp_path_factory):
    return using.Student(
        using.write(tmp_path_factory.mktemp("sum") / "q.yaml", QUESTION), {"a": 10}
    )


def script(student, **typed):
    return Script.on(student.paper, {f"q.{name}": text for name, text in typed.items()})


def test_parts_are_listed_as_printed_and_their_marks_are_rounded(student):
    result = grade_script(student.sitting, script(student, first="50", last="150", other="51"))
    marks = [(name, part.marks) for name, part in result.parts.items()]
    assert marks == [("q.last", 1), ("q.first", 0), ("q.other", 1.333333)]
    assert (result.score, result.out_of, result.state) == (2.33, 7, "final")
    assert [(part.key, part.wrong) for part in result.parts.values()][1] == (20, 50)


@pytest.mark.parametrize(
    ("void", "score"), [([], 5.71), (["q.other"], 13.33), (["q.last", "q.first", "q.other"], 0)]
)
def test_a_total_scales_what_is_left_after_voids(student, void, score):
    exam = student.sitting.exam
    scaled = type(exam)(exam.spec.model_copy(update={"total": 20}), exam.questions, exam.front)
    sitting = Sitting(scaled, "seed", student.sitting.papers)
    result = grade_script(sitting, script(student, first="20"), void=void)
    assert (result.score, result.out_of) == (score, 20)


def test_a_void_or_a_faulty_mark_comes_before_the_teachers(student):
    marks = dict.fromkeys(["q.last", "q.first", "q.other"], TeacherMark(1, "Fair"))
    doubts = {"q.last": "Why", "q.first": ""}
    result = grade_script(student.sitting, script(student), marks, ["q.last"], ["q.first"], doubts)
    parts = [(part.status, part.marks, part.out_of, part.waits) for part in result.parts.values()]
    assert parts == [("void", 0, 0, False), ("review", 0, 2, True), ("marked", 1, 4, False)]
    assert (result.score, result.out_of, result.parts["q.other"].feedback) == (1, 6, "Fair")


def test_a_part_drawn_apart_has_its_own_values_and_follows_from_no_other(student):
    apart = Paper(Student("other", ""), "B2A-AAZ", {"q": {"a": "30"}})
    typed = script(student, first="50", last="180", other="51")
    typed.part_papers = {"q.last": apart, "q.other": apart}
    statuses = [part.status for part in grade_script(student.sitting, typed).parts.values()]
    assert statuses == ["right", "wrong", "wrong"]
