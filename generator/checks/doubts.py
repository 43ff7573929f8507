"""A formula that may mean two things, with the key that each meaning gives."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.formulas.arrays import item_by_item
from examsmith.core.formulas.evaluate import Function
from examsmith.core.formulas.syntax import Constant, Name, Node
from examsmith.core.quantities.numbers import DEFAULT_DIGITS, round_digits, trimmed
from examsmith.core.quantities.units import NO_UNIT, Quantity, Unit
from examsmith.core.questions.curves import sample_points
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.variant import Variant
from examsmith.generator.checks.trials import describe_draw

_DRAWS_TRIED = 20


@dataclass(frozen=True)
class Doubt:
    message: str
    cure: str
    otherwise: str = ""
    """The other meaning, as in "if 'p' is per turn"."""
    changes: Mapping[str, Function] = field(default_factory=dict)
    """The values that some names would then have."""


def changed(question: Question, name: str, change: Callable[[float], float]) -> dict[str, Function]:
    """The let or the part, with `change` applied to its value."""
    evaluate = question.functions[name]
    return {name: lambda scope: item_by_item(change)(evaluate(scope))}


def steps(question: Question, part: Part) -> list[str]:
    """The part, and the lets that it is worked out from."""
    needed = question.needs(part.computed.formula.names)
    return [part.name, *(name for name in needed if name in question.spec.let)]


def unit_of(question: Question, node: Node) -> Unit:
    if isinstance(node, Constant):
        return node.quantity.unit
    return (question.unit_of(node.name) if isinstance(node, Name) else None) or NO_UNIT


def _both_keys(variant: Variant, part: Part, doubt: Doubt) -> list[str]:
    answer = part.computed
    if variant.question.is_condition(part.name):
        return []
    point = sample_points(variant, answer)[2] if answer.variables else {}
    own = variant.scope(point)
    givens = {name: change(own) for name, change in doubt.changes.items() if name in own}
    values = [own[part.name], variant.scope(point | givens, doubt.changes)[part.name]]
    if not all(isinstance(value, float | int) for value in values):
        return []
    numbers = (round_digits(answer.unit.from_si(value), DEFAULT_DIGITS) for value in values)
    return [Quantity(trimmed(number), answer.unit).printed("en") for number in numbers]


def explained(variants: Sequence[Variant], part: Part, doubt: Doubt) -> AuthorError:
    """The warning's text, with both keys for the first draw on which they differ."""
    for variant in variants[:_DRAWS_TRIED] if doubt.changes else ():
        try:
            keys = _both_keys(variant, part, doubt)
        except UndefinedError:
            continue
        if len(set(keys)) == 2:
            at = " at one point" * bool(part.computed.variables)
            both = f"'{part.name}' is {keys[0]}{at}, but {keys[1]} {doubt.otherwise}"
            return AuthorError(
                f"{doubt.message}: with {describe_draw(variant)}, {both}", doubt.cure
            )
    return AuthorError(doubt.message, doubt.cure)
