"""A comma between two digits separates two values in a formula, but may be a decimal mark."""

import re
from collections.abc import Iterator

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.evaluate import Function
from examsmith.core.questions.question import Formula, Part, Question
from examsmith.generator.checks.doubts import Doubt, steps

_PAIR = re.compile(r"(?<![\w.])(?<!\d,)(\d+),(\d+)(?![.,]?\d)")
_INDEXES = re.compile(r"(?<=[\w)])\[\d+,\d+\]")  # as in A[2,1]
_RUN = re.compile(r"(?<![\w.])\d+,\d+")


def _as_decimals(question: Question, formula: Formula) -> Function | None:
    source = _PAIR.sub(r"\1.\2", formula.source)
    if source == formula.source:
        return None
    try:
        other = question.names.formula(source, question.names.variables)
    except AuthorError:
        return None
    is_alike = other.type == formula.type and other.dimension.matches(formula.dimension)
    return other.evaluate if is_alike else None


def comma_doubts(question: Question, part: Part, *, writes_commas: bool) -> Iterator[Doubt]:
    """Warnings on such commas. `writes_commas` says that the file's decimal mark is the comma."""
    named = steps(question, part) if part.answer else []
    formulas = [(name, question.definitions[name].formula) for name in named]
    others = [
        *(part.answer.formulas() if part.answer else ()),
        *part.right,
        *filter(None, [part.when]),
    ]
    if part is next(iter(question.parts.values())):
        others += question.conditions
    for name, formula in [*formulas, *(("", other) for other in others)]:
        if not (found := _RUN.search(_INDEXES.sub("", formula.source))):
            continue
        other = _as_decimals(question, formula)
        if other or writes_commas:
            pair = found[0]
            one, two = pair.replace(",", "."), pair.replace(",", "; ")
            yield Doubt(
                f"'{pair}' is read as two values in '{formula.source.strip()}'",
                f"write {one} for one number, and {two} for two",
                "if it is one number",
                {name: other} if name and other else {},
            )
