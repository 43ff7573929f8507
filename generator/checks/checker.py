"""Runs the checks in order, skipping those that an earlier fault makes impossible."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from examsmith.core import limits
from examsmith.core.errors import AuthorError, Fault, InputError, suggest
from examsmith.core.exams.exam import FRONT, Exam, Paper, Sitting, Student
from examsmith.core.questions.question import Place
from examsmith.core.questions.variant import Variant
from examsmith.generator.checks import texts, warnings
from examsmith.generator.checks.deadline import Deadline, TooSlowError
from examsmith.generator.checks.figures import figure_faults
from examsmith.generator.checks.trials import draw_faults, trial_draws, trial_faults
from examsmith.generator.loading.loader import Loaded, LoadedQuestion, languages_of, load
from examsmith.generator.sampling import UnmetConditionError

THOROUGH = 1000
QUICK = 150
ALREADY_BUILT = "already-built"
"""The warning that a fault becomes in a question whose papers may be printed already."""


def _report(source: LoadedQuestion, found: Iterable[tuple[Place, AuthorError]]) -> bool:
    """Records the faults, and returns whether there were none."""
    faults = list(found)
    for place, error in faults:
        source.file.report(place, error, ALREADY_BUILT * source.is_built)
    return not faults


def _check_expectations(source: LoadedQuestion) -> None:
    for name, part in source.question.spec.parts.items():
        for expected in set(part.expect) - set(warnings.NAMES):
            error = AuthorError(f"unknown warning '{expected}'", suggest(expected, warnings.NAMES))
            source.file.report(("parts", name, "expect"), error)


def _check_question(source: LoadedQuestion, languages: list[str], draws: int) -> None:
    question, deadline = source.question, Deadline()
    _check_expectations(source)
    can_fill = _report(source, figure_faults(question, is_whole=source.is_whole))
    for language in languages:
        can_fill &= _report(source, texts.missing_translations(question, language))
        can_fill &= _report(source, texts.markup_faults(question, language))
    for place, error in texts.dead_links(question, source.file.path.parent):
        source.file.report(place, error, "link")
    if not source.is_whole:
        return
    try:
        wanted = min(draws, QUICK) if question.names.is_slow else draws
        typical, extreme = trial_draws(question, wanted, deadline)
    except UnmetConditionError as error:
        _report(source, [(error.place, error)])
        return
    variants = [Variant(question, draw, languages[0]) for draw in typical + extreme]
    if not _report(source, trial_faults(variants, deadline).items()) or not can_fill:
        return
    for language in languages if source.has_its_files else ():
        translated = [Variant(question, v.draw, language) for v in variants[:20] + variants[-20:]]
        _report(source, texts.filling_faults(translated, max(2, draws // 100), deadline))
    for name, place, warning in warnings.warnings(variants, len(typical), languages, deadline):
        source.file.report(place, warning, name)


def _check_layouts(loaded: Loaded, exam: Exam) -> None:
    from examsmith.generator.document.nodes import Document
    from examsmith.generator.typeset.layouts import Layouts

    layouts, empty = Layouts(exam), Document(Paper(Student("001"), "", {}), "paper", [], [])
    for engine, fill in (("typst", layouts.typst), ("latex", layouts.latex)):
        try:
            if getattr(exam.spec.layout, engine) in exam.front.files:
                fill(empty)
        except AuthorError as error:
            loaded.sources[FRONT].file.report(("layout", engine), error)


def check(
    reference: str | Path,
    language: str | None = None,
    draws: int = THOROUGH,
    *,
    every_language: bool = False,
    built: Exam | None = None,
    keep_bank: bool = False,
) -> Loaded:
    """Loads and checks an exam. `every_language` is for a question that is checked by itself.

    `built` is the exam of the folder being built into. With `keep_bank`, its copies of the bank's
    entries are used.
    """
    loaded = load(reference, language, built, keep_bank=keep_bank)
    exam = loaded.exam
    for source in loaded.sources.values():
        if source.has_newer:
            continue
        languages = [exam.language if exam else "en"]
        if every_language and FRONT not in loaded.sources:
            languages = languages_of(source.question) or languages
        try:
            _check_question(source, languages, draws)
        except RecursionError:
            cure = "use fewer steps that depend on one another"
            source.file.report(("let",), AuthorError("the formulas nest too deeply", cure))
        except TooSlowError:
            message = f"checking it is past the limit of {limits.CHECK_SECONDS} seconds"
            cure = "split the question, or shorten its formulas and the loops of its texts"
            _report(source, [((), AuthorError(message, cure))])
    if exam and (exam.spec.layout.typst or exam.spec.layout.latex):
        _check_layouts(loaded, exam)
    return loaded


def checked_exam(loaded: Loaded) -> tuple[Exam, list[Fault]]:
    """The exam and its warnings, or else an `InputError` with every fault."""
    faults = loaded.faults
    if loaded.exam is None or any(not fault.warning for fault in faults):
        raise InputError(*faults)
    return loaded.exam, faults


def _was_drawn(old: Sitting, paper: Paper, variant: Variant) -> bool:
    before = old.papers.get(paper.student.id)
    return before is not None and before.draws.get(variant.question.id) == variant.draw


@contextmanager
def checked_draws(
    loaded: Loaded, old: Sitting | None = None
) -> Iterator[Callable[[Sitting], Sitting]]:
    """Lets the build check the students' own draws, for faults that the trials missed."""

    def checked(sitting: Sitting) -> Sitting:
        for paper in sitting.papers.values():
            for variant in sitting.variants(paper):
                source = loaded.sources[variant.question.id]
                if source.is_built and old and _was_drawn(old, paper, variant):
                    continue
                if not _report(replace(source, is_built=False), draw_faults(variant)):
                    raise InputError(*loaded.faults)
        return sitting

    try:
        yield checked
    except UnmetConditionError as error:
        loaded.sources[error.question_id].file.report(error.place, error)
        raise InputError(*loaded.faults) from None
