"""One paper of an exam, for its author to read, with any values that they set by hand."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from examsmith.core.errors import AuthorError, Fault, InputError, suggest
from examsmith.core.exams.exam import Exam, Sitting, Student
from examsmith.core.language import fold, translations
from examsmith.core.questions.givens import Choices, Draw, with_unit
from examsmith.core.questions.lists import list_set_by_hand
from examsmith.core.questions.question import Question
from examsmith.generator.sampling import UnmetConditionError, draw_class, draw_question

_STUDENT = Student("001")
_TRIES = 3000


def _row(question: Question, name: str, text: str) -> Draw:
    """The row, or the words, that the text names."""
    given = question.givens[name.partition(".")[0]]
    assert isinstance(given, Choices)
    words = {
        word: row
        for row in given.rows
        for key, value in row.items()
        if question.samples[key] is None and name in (key, key.partition(".")[0])
        for word in translations(value)
    }
    for word, row in words.items():
        if fold(word) == fold(text):
            return row
    cure = suggest(text, words) if words else f"set a field, as in {next(iter(given.rows[0]))}"
    raise AuthorError(f"'{name}' offers no '{text}'", cure)


def _fixed(question: Question, values: Mapping[str, str]) -> Draw:
    rows: Draw = {}
    numbers: Draw = {}
    for wanted, text in values.items():
        name = wanted.removeprefix(f"{question.id}.") if wanted not in question.samples else wanted
        if sample := question.samples.get(name):
            size = question.type_of(name).size
            numbers[name] = (
                list_set_by_hand(text, size, sample, name)
                if size
                else with_unit(text, sample, name)
            )
        elif name in question.samples or name in question.givens:
            rows |= _row(question, name, text)
    return rows | numbers


def _draw(question: Question, seed: str, fixed: Draw) -> Draw:
    with suppress(UnmetConditionError):
        return draw_question(question, seed, _STUDENT.id, fixed, _TRIES)
    return draw_question(question, seed, _STUDENT.id) | fixed  # set values may leave the ranges


def specimen(exam: Exam, seed: str, values: Mapping[str, str], file: str) -> Sitting:
    """Draws the paper. `values` names givens as `F_a`, in every question, or as `clutch.F_a`."""
    givens = [(q, name) for q in exam.questions.values() for name in (*q.givens, *q.samples)]
    known = dict.fromkeys([name for _, name in givens] + [f"{q.id}.{name}" for q, name in givens])
    if unknown := [name for name in values if name not in known]:
        raise InputError(*(Fault(f"has no given '{n}'", suggest(n, known), file) for n in unknown))
    sitting = draw_class(exam, seed, [_STUDENT])
    paper = sitting.papers[_STUDENT.id]
    draws = dict(paper.draws)
    try:
        for name in draws:
            if fixed := _fixed(exam.questions[name], values):
                draws[name] = _draw(exam.questions[name], seed, fixed)
    except AuthorError as error:
        raise InputError(Fault(error.message, error.cure, file)) from None
    return replace(sitting, papers={_STUDENT.id: replace(paper, draws=draws)})
