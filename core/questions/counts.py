"""Recognises an answer that is a count, for which a 1% tolerance would accept 157 for 156."""

import re

from examsmith.core.errors import UndefinedError
from examsmith.core.formulas.syntax import CONDITIONS, Constant, Name, Node, Operation, walk
from examsmith.core.language import fold, habit_words, translations
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.givens import Range, largest, parse_quantity
from examsmith.core.questions.names import Names
from examsmith.core.spec.parts import ComputedPart

LARGEST_COUNT = 1_000_000
"""Past this, students round a count as they would any number."""

_KEEP_WHOLE = {"()", "neg", "+", "-", "*", "^", "abs", "min", "max", "if", *CONDITIONS}
_KEEP_WHOLE |= {"round", "floor", "ceil", "factorial", "binomial", "mod", "gcd"}


def asks_for_a_count(spec: ComputedPart) -> bool:
    asked = fold(" ".join(translations(spec.ask)))
    return not spec.unit and any(re.search(rf"\b{w}", asked) for w in habit_words("counts"))


def has_usual_tolerance(spec: ComputedPart) -> bool:
    usual = type(spec).model_fields["tolerance"].get_default(call_default_factory=True)
    return spec.tolerance == usual and not spec.required_digits() and not spec.free_variables()


def _is_whole(value: Quantity | None) -> bool:
    return value is not None and not value.unit and value.number == int(value.number)


def _is_whole_given(names: Names, name: str) -> bool:
    given = names.givens.get(name.partition(".")[0])
    if given is None or name in names.types or not _is_whole(names.samples.get(name)):
        return False
    indexes = range(min(given.count, 2) if isinstance(given, Range) else given.count)
    return all(_is_whole(parse_quantity(str(given.draw(index)[name]))) for index in indexes)


def _keeps_whole(node: Node) -> bool:
    if isinstance(node, Operation) and node.operator == "/":  # as in n (n - 1) / 2
        return isinstance(by := node.operands[1], Constant) and by.quantity.number == 2
    if isinstance(node, Operation):
        return node.operator in _KEEP_WHOLE
    return isinstance(node, Name) or (isinstance(node, Constant) and _is_whole(node.quantity))


def is_exact_count(names: Names, name: str, spec: ComputedPart) -> bool:
    """Whether the part asks how many, with no tolerance of its own, and nothing is ever rounded."""
    if name not in names.definitions or not has_usual_tolerance(spec) or not asks_for_a_count(spec):
        return False
    if name in names.types or spec.free_variables():
        return False
    needed, values = {name}, {}
    for used, definition in reversed(names.definitions.items()):
        if used in needed:
            needed.update(definition.formula.names)
            if not all(map(_keeps_whole, walk(definition.formula.node))):
                return False
    for used in needed - names.definitions.keys():
        if not _is_whole_given(names, used):
            return False
        values[used] = largest(names.givens, used).si
    try:
        for used, definition in names.definitions.items():
            if used in needed:
                values[used] = definition.evaluate(values)
    except UndefinedError:
        return False
    return 1 <= abs(values[name]) < LARGEST_COUNT
