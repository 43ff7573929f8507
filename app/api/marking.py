"""Marks one answer against one key."""

from functools import lru_cache

from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.exams.marks import Mark
from examsmith.core.language import known_language
from examsmith.core.questions.compiler import compile_question
from examsmith.core.questions.givens import parse_quantity
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.files import QuestionSpec
from examsmith.core.spec.parts import MOST_DIGITS
from examsmith.core.tables.cells import number_cell
from examsmith.graders.scripts import mark_answer
from examsmith.graders.work import Work


@lru_cache(maxsize=4096)
def _variant(
    key: str, tolerance: tuple[str, ...], language: str, unit_required: bool, digits: int | None
) -> Variant:
    if digits is not None and digits not in range(1, MOST_DIGITS + 1):
        raise AuthorError(f"digits cannot be {digits}", f"give 1 to {MOST_DIGITS}")
    part = {
        "ask": "",
        "marks": "1",
        "answer": "key",
        "unit": parse_quantity(key).unit.text,
        "tolerance": list(tolerance or ["0"]),
        "unit_required": unit_required,
        "digits": digits,
    }
    spec = QuestionSpec.model_validate({"given": {"key": key}, "parts": {"answer": part}})
    question, errors = compile_question("mark", spec, {})
    if errors:
        raise errors[0][1]
    return Variant(question, {"key": key}, language)


def mark(
    text: str | float | None,
    key: str,
    tolerance: str | list[str] = "1%",
    language: str = "en",
    *,
    unit_required: bool = False,
    digits: int | None = None,
) -> Mark:
    """Marks what a student typed against a key such as "53.2 N.m".

    The result has `status`, `credit` (0 to 1) and `feedback`. A bad key or tolerance raises
    `InputError`; no `text` does.
    """
    widths = tuple(map(str, tolerance if isinstance(tolerance, list | tuple) else [tolerance]))
    try:
        variant = _variant(str(key), widths, known_language(language), unit_required, digits)
    except AuthorError as error:
        raise InputError(Fault(error.message, error.cure)) from None
    typed = number_cell(text) if isinstance(text, int | float) else text or ""
    return mark_answer(typed, variant.question.parts["answer"], Work(variant))
