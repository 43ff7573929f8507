"""Builds a bundled exam for a sample class, and marks answers that show what the grader can do."""

from collections.abc import Callable, Iterator
from importlib.resources import files
from pathlib import Path

from examsmith.api.building import build
from examsmith.api.grading import Graded, grade
from examsmith.core.errors import Fault, InputError
from examsmith.core.exams import store
from examsmith.core.exams.exam import Sitting
from examsmith.core.files import write_if_changed
from examsmith.core.progress import Progress
from examsmith.core.quantities.numbers import DEFAULT_DIGITS, round_digits
from examsmith.core.quantities.units import Quantity, Unit, author_unit
from examsmith.core.questions.keys import typed_key
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.core.tables import csv_bytes

_EXAM = "bank:exams/bottling_line"
_SEED = "demo"
_OTHER_UNITS = {"N": "kN", "N.m": "N.mm", "N.mm": "N.m", "kW": "W", "MPa": "N/mm^2"}
ANSWERS_FILE = "sample-answers.csv"

_Answers = dict[str, str]


def _numbers(variant: Variant) -> dict[str, Part]:
    return {name: p for name, p in variant.question.columns.items() if p.is_number}


def _typed(value: float, unit: Unit, language: str) -> str:
    return Quantity(round_digits(unit.from_si(value), DEFAULT_DIGITS), unit).typed(language)


def _carried_on(variant: Variant, part: Part, value: float) -> _Answers:
    """The answers of a student who finds that value, and makes no other error."""
    scope = variant.scope({part.name: value})
    return {
        name: _typed(scope[later.name], later.computed.unit, variant.language)
        for name, later in _numbers(variant).items()
        if scope[later.name] != variant.values[later.name]
    }


def _with_a_known_mistake(variant: Variant) -> _Answers:
    tries = (
        _carried_on(variant, part, formula.evaluate(variant.values))
        for part in _numbers(variant).values()
        for formula, _ in part.computed.mistakes
    )
    return next((answers for answers in tries if len(answers) > 1), {})


def _in_other_units(variant: Variant) -> _Answers:
    return {
        name: _typed(variant.values[part.name], author_unit(other), variant.language)
        for name, part in _numbers(variant).items()
        if (other := _OTHER_UNITS.get(part.computed.unit.text))
    }


def _out_by_ten(variant: Variant) -> _Answers:
    measured = [part for part in _numbers(variant).values() if part.computed.unit][-1:]
    return (
        _carried_on(variant, measured[0], variant.values[measured[0].name] * 10) if measured else {}
    )


_HABITS: list[Callable[[Variant], _Answers]] = [
    *(lambda _: {}, _with_a_known_mistake, _in_other_units, _out_by_ten)
]  # and the last student is absent


def _sample_rows(sitting: Sitting) -> Iterator[list[str]]:
    columns = list(sitting.exam.columns)
    yield ["id", "name", *columns]
    for paper, habit in zip(sitting.papers.values(), _HABITS, strict=False):
        answers: _Answers = {}
        for variant in sitting.variants(paper):
            keys = {name: typed_key(variant, p) for name, p in variant.question.columns.items()}
            answers |= keys | habit(variant)
        yield [paper.student.id, paper.student.name, *(answers[name] for name in columns)]


def demo(folder: Path, language: str | None, progress: Progress | None) -> Graded:
    old = store.stored_sitting(folder)
    if (old and old.seed != _SEED) or (not old and any(folder.glob("answers.*"))):
        raise InputError(Fault("holds work of your own", "name another folder", str(folder)))
    roster = Path(str(files("examsmith.templates") / "starters" / "demo-class.csv"))
    build(
        _EXAM,
        out=folder,
        roster=roster,
        seed=_SEED,
        language=language,
        force=True,
        progress=progress,
    )
    sitting = store.load_sitting(folder)
    write_if_changed(folder / ANSWERS_FILE, csv_bytes(_sample_rows(sitting), sitting.exam.language))
    return grade(folder, folder / ANSWERS_FILE, feedback=True, progress=progress)
