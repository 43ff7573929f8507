"""Builds a bundled exam for a sample class, and marks answers that show what the grader can do."""

from collections.abc import Callable, Iterator
from importlib.resources import files
from pathlib import Path

from examsmith.api.building import build
from examsmith.api.grading import Graded, grade
from examsmith.api.scanning import Scanned, needing_the_extra, scan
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
from examsmith.markbook.book import open_markbook
from examsmith.markbook.records import SCAN

_EXAM = "bank:exams/bottling_line"
_SEED = "demo"
_OTHER_UNITS = {"N": "kN", "N.m": "N.mm", "N.mm": "N.m", "kW": "W", "MPa": "N/mm^2"}
ANSWERS_FILE = "sample-answers.csv"
PILE_FILE = "sample-pile.pdf"

_Answers = dict[str, str]


def _numbers(variant: Variant) -> dict[str, Part]:
    return {name: p for name, p in variant.columns.items() if p.is_number}


def _typed(value: float, unit: Unit, language: str) -> str:
    return Quantity(round_digits(unit.from_si(value), DEFAULT_DIGITS), unit).typed(language)


def _carried_on(variant: Variant, part: Part, value: float) -> _Answers:
    """The answers of a student who finds that value, and then makes no other error."""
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


_Habit = Callable[[Variant], _Answers]
_HABITS: list[_Habit] = [
    *(lambda _: {}, _with_a_known_mistake, _in_other_units, _out_by_ten)
]  # and the last student is absent


def _sample_answers(sitting: Sitting, habits: list[_Habit]) -> dict[str, _Answers]:
    """The sample class's answers, by student id."""
    everyone: dict[str, _Answers] = {}
    for (student, paper), habit in zip(sitting.papers.items(), habits, strict=False):
        answers = everyone[student] = {}
        for variant in sitting.variants(paper):
            keys = {name: typed_key(variant, p) for name, p in variant.columns.items()}
            answers |= keys | habit(variant)
    return everyone


def _sample_rows(sitting: Sitting) -> Iterator[list[str]]:
    columns = list(sitting.exam.columns)
    yield ["id", "name", *columns]
    for student, answers in _sample_answers(sitting, _HABITS).items():
        yield [student, sitting.papers[student].student.name, *(answers[name] for name in columns)]


def _built(folder: Path, language: str | None, progress: Progress | None) -> Sitting:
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
    return store.load_sitting(folder)


def demo(folder: Path, language: str | None, progress: Progress | None) -> Graded:
    sitting = _built(folder, language, progress)
    write_if_changed(folder / ANSWERS_FILE, csv_bytes(_sample_rows(sitting), sitting.exam.language))
    forget = [SCAN] if (folder / PILE_FILE).exists() else []
    return grade(folder, folder / ANSWERS_FILE, forget=forget, feedback=True, progress=progress)


def scan_demo(
    folder: Path, language: str | None, progress: Progress | None
) -> tuple[Scanned, Graded]:
    """Runs the demo on simulated handwriting. All its answers are in the printed units."""
    with needing_the_extra():
        from examsmith.api.demo_scans import write_pile

    sitting = _built(folder, language, progress)
    habits = [_HABITS[0] if habit is _in_other_units else habit for habit in _HABITS]
    write_pile(folder, sitting, _sample_answers(sitting, habits), folder / PILE_FILE, progress)
    with open_markbook(folder) as book:
        book.change_files(forget=[file.name for file in book.files()])
    scanned = scan(folder, folder / PILE_FILE, progress=progress)
    return scanned, grade(folder, feedback=True, progress=progress)
