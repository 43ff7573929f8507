"""Tells from a few fixed draws whether a formula of real numbers gives complex ones."""

from contextlib import suppress
from typing import TYPE_CHECKING

from examsmith.core.errors import UndefinedError
from examsmith.core.formulas.arrays import items_of
from examsmith.core.formulas.syntax import walk
from examsmith.core.questions.givens import Draw
from examsmith.core.questions.question import Formula, Question
from examsmith.core.questions.variant import Variant, stable_hash

if TYPE_CHECKING:
    from examsmith.core.questions.names import Names

_PROBES = 200
_ROOTS = {"sqrt", "^", "ln", "log10"}


def is_ever_complex(formula: Formula, names: "Names") -> bool:
    """Whether some draw gives a complex value, as `sqrt(b^2 - 4 * a * c)` may."""
    if formula.type.is_complex or not names.spec.complex or names.errors:
        return formula.type.is_complex
    nodes = filter(None, (formula.node, *map(names.computed, names.reach(formula.node))))
    if not any(getattr(found, "operator", "") in _ROOTS for node in nodes for found in walk(node)):
        return False
    none = frozenset[str]()
    question = Question(
        "",
        names.spec,
        {},
        names.givens,
        names.samples,
        names.definitions,
        (),
        {},
        none,
        none,
        names,
    )
    for probe in range(_PROBES):
        draw: Draw = {}
        for name, given in names.givens.items():
            draw |= given.draw(stable_hash(name, probe) % given.count)
        values = Variant(question, draw, "").values
        with suppress(UndefinedError):
            is_met = all(condition.evaluate(values) for condition in names.conditions)
            if is_met and complex in map(type, items_of(formula.evaluate(values))):
                return True
    return False
