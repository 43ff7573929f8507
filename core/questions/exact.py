"""The key of a part that asks for an exact value: √2/2, not 0.7071."""

import cmath
import re
from decimal import Decimal

from examsmith.core.errors import UndefinedError
from examsmith.core.formulas.arrays import Value, items_of
from examsmith.core.formulas.brackets import bracketed
from examsmith.core.formulas.syntax import Constant, Node, Operation, source_of
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.compound import QuantityList, typed_formula
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant

_LONGEST = 120


def exact_key(variant: Variant, part: Part) -> Node | None:
    """The exact key, in the part's unit. None if sympy finds none that a student could write."""
    question, answer = variant.question, part.computed

    def stated(name: str) -> Value:
        is_stated = name in question.samples or name in question.printed
        shown = variant.shown(name) if is_stated and name not in question.parts else None
        if isinstance(shown, QuantityList):
            return shown.with_units
        return shown if isinstance(shown, Quantity) else None

    zero, one = Quantity(Decimal(0), answer.unit), Quantity(Decimal(1), answer.unit.difference)
    counted = Operation("-", (answer.formula.computed, Constant(zero)))
    found = question.names.algebra.exact_value(
        Operation("/", (counted, Constant(one))), stated, variant.value_of
    )
    if found is None:
        return None
    try:
        values = list(items_of(variant.value_of(found)))
    except (UndefinedError, KeyError):
        return None
    keys = [answer.unit.from_si(item) for item in items_of(variant.values[part.name])]
    slack = 1e-9 * max(map(abs, keys))
    is_right = all(cmath.isclose(a, b, abs_tol=slack) for a, b in zip(values, keys, strict=True))
    node = bracketed(question.names.with_letter(found))
    is_short = len(text := source_of(node)) <= _LONGEST * len(keys) and not re.search(
        r"\d{13}", text
    )
    return node if is_right and is_short else None


def typed_exact(node: Node, language: str) -> str:
    """The exact value as a student could type it: 5√2/3, 2π, (1/2; √3/2)."""
    text = typed_formula(node, language).replace("[", "(").replace("]", ")").replace("exp(1)", "e")
    text = re.sub(r"sqrt\((\d+)\)(?!\^)", r"√\1", text).replace("sqrt", "√").replace("pi", "π")
    return re.sub(r"(?<![\d√^])(\d+)\*(?=[√π])", r"\1", text)
