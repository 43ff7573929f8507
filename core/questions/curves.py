"""The key of a `formula` part: its values at sample points, and its printed form."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from examsmith.core.algebra.folding import Folding
from examsmith.core.errors import UndefinedError
from examsmith.core.formulas.any_value import compile_any, is_plain
from examsmith.core.formulas.arrays import Value
from examsmith.core.formulas.evaluate import IN_DEGREES, OPERATIONS, compile_formula
from examsmith.core.formulas.syntax import Name, Node, Operation, names_in, number_node
from examsmith.core.quantities.numbers import DEFAULT_DIGITS
from examsmith.core.quantities.units import Unit
from examsmith.core.questions.question import Answer, Part, Question
from examsmith.core.questions.symbols import shown_names
from examsmith.core.questions.variant import Variant

Point = dict[str, float]

_SAMPLES = 24
_FEWEST_SAMPLES = 8
_NEAR_THE_ENDS = (0.0007, 0.9993)
_STRIDES = (0.6180339887, 0.4142135624, 0.7320508076, 0.2360679775)  # irrational: no aliasing
_SEARCHES = ((0.2, 2.5, 1.5), (0.02, 1.0, 1.2), (1.0, 30.0, 1.1), (10.0, 1000.0, 1.05))
"""Where a variable with no range is tried, and how far a given moves, until the key has values."""
_EXACT_DIGITS = 10


def _share(turn: int, index: int) -> float:
    """From 0 to 1: how far along its range the variable of this index is, at this point."""
    if index < len(_STRIDES):
        return turn * _STRIDES[index] % 1
    return turn**2 * math.log(index + 0.5) % 1


@lru_cache(maxsize=1024)
def _varied_givens(question: Question) -> tuple[str, ...]:
    behind = question.needs(tuple(sorted(shown_names(question))))
    return tuple(name for name in question.plain_givens if name in behind)


def _moved(variant: Variant, name: str, share: float, spread: float) -> float:
    value, unit = variant.givens[name], variant.question.unit_of(name)
    if not unit and value == round(value) and abs(value) < 20:  # perhaps a count or an exponent
        return float(value + math.copysign(math.floor(4 * share), value))
    return float((value or (unit.scale if unit else 1.0)) * spread ** (2 * share - 1))


def _points(variant: Variant, answer: Answer, search: tuple[float, float, float]) -> list[Point]:
    points: list[Point] = [{} for _ in range(_SAMPLES)]
    givens = _varied_givens(variant.question) if answer.is_literal else ()
    for index, name in enumerate(givens, len(answer.variables)):
        for turn, point in enumerate(points, 1):
            point[name] = _moved(variant, name, _share(turn, index), search[2])
    for index, variable in enumerate(answer.variables):
        shares = [_share(turn, index) for turn in range(1, _SAMPLES + 1)]
        if variable.low is None or variable.high is None:
            low, high, _ = search
            places = [variable.unit.to_si(low * (high / low) ** share) for share in shares]
        else:
            low, high = (end.evaluate(variant.values) for end in (variable.low, variable.high))
            if low == high:
                raise UndefinedError(f"has an empty range of {variable.name}")
            places = [low + share * (high - low) for share in (*_NEAR_THE_ENDS, *shares[:-2])]
        for point, place in zip(points, places, strict=True):
            point[variable.name] = place
    return points


def sample_points(variant: Variant, answer: Answer) -> list[Point]:
    """Values of the variables, in SI, spread over their ranges. The ends may be singular.

    For a literal answer, the givens vary too.
    """
    if not answer.is_literal and all(variable.low for variable in answer.variables):
        return _points(variant, answer, _SEARCHES[0]) if answer.variables else [{}]
    found: list[Point] = []
    for search in _SEARCHES:
        for point in _points(variant, answer, search):
            with suppress(UndefinedError):
                answer.formula.evaluate(variant.scope(point))
                found.append(point)
        if len(found) >= _FEWEST_SAMPLES:
            return found
    raise UndefinedError("is undefined for most positive values", "give its variables ranges")


def key_curve(variant: Variant, part: Part, points: list[Point]) -> list[Value]:
    """The key at each point, in the part's unit."""
    return [part.computed.unit.from_si(variant.scope(point)[part.name]) for point in points]


def in_own_units(answer: Answer, point: Mapping[str, float]) -> Point:
    return {v.name: v.unit.from_si(point[v.name]) for v in answer.variables}


def _in_si(node: Node, units: Mapping[str, Unit]) -> Node:
    """The formula for variables that are counted in these units."""
    if units.keys().isdisjoint(names_in(node)):
        return node
    if isinstance(node, Operation):
        return replace(node, operands=tuple(_in_si(operand, units) for operand in node.operands))
    assert isinstance(node, Name)
    unit = units[node.name]
    scaled = Operation("*", (number_node(Decimal(unit.scale)), node))
    return Operation("+", (scaled, number_node(Decimal(unit.offset)))) if unit.offset else scaled


def from_si(node: Node, unit: Unit) -> Node:
    offset, scale = (number_node(Decimal(repr(number))) for number in (unit.offset, unit.scale))
    return Operation("/", (Operation("-", (node, offset)), scale))


@lru_cache(maxsize=1024)
def _template(question: Question, part: Part) -> Node | None:
    """The key in the units that the student uses, before their values are put in."""
    answer, names = part.computed, question.names
    units = {variable.name: variable.unit for variable in answer.variables}
    node = names.algebra.multiplied_out(answer.formula.computed, list(units))
    node = node or names.algebra.written_out(
        answer.formula.computed, lambda name: not names.free(Name(name))
    )
    if node is None or names.algebra.holds_calculus(node, units):
        return None
    return from_si(_in_si(node, units), answer.unit)


@lru_cache(maxsize=1024)
def _in_symbols(question: Question, part: Part) -> tuple[Node | None, frozenset[str]]:
    """The key in the symbols that the paper shows, and those symbols."""
    answer, algebra = part.computed, question.names.algebra
    shown = shown_names(question) | {variable.name for variable in answer.variables}
    symbols = frozenset(shown - {n for n, own in question.definitions.items() if own.free})
    node = algebra.written_out(answer.formula.computed, symbols.__contains__)
    if node is None or algebra.holds_calculus(node, symbols):
        return None, symbols
    return algebra.without_lists(node, symbols), symbols


def _roundings(variant: Variant, part: Part, degrees: bool) -> Iterator[Node]:
    question, answer = variant.question, part.computed
    if (template := _template(question, part)) is None:
        return
    for digits in range(DEFAULT_DIGITS + 1, 14):
        yield Folding(
            [variable.name for variable in answer.variables],
            variant.value_of,
            digits,
            is_key=True,
            is_exact=not answer.unit and not any(v.low or v.unit for v in answer.variables),
            in_degrees=degrees,
            imaginary=question.spec.complex,
        ).formula(template)


def _with_numbers(variant: Variant, part: Part) -> Node | None:
    answer, letter = part.computed, variant.question.spec.complex
    degrees = any(variable.unit.printed("en") == "°" for variable in answer.variables)
    points = sample_points(variant, answer)
    key = key_curve(variant, part, points)
    for tree in _roundings(variant, part, degrees):
        if letter in names_in(tree) or not is_plain(tree):
            evaluate = compile_any(tree, has_complex=bool(letter))
        else:
            evaluate = compile_formula(tree, IN_DEGREES if degrees else OPERATIONS)
        with suppress(UndefinedError):
            typed = [evaluate(in_own_units(answer, point) | {letter: 1j}) for point in points]
            if answer.tolerance.accepts_curve(typed, [0.0] * len(key), key):
                return tree
    return None


def written_out(variant: Variant, part: Part) -> Node | None:
    """The key as a student would give it: in symbols, or with as many digits as it needs to pass.

    None if it is too long, or if its coefficients are too large for any number.
    """
    answer, letter = part.computed, variant.question.spec.complex
    try:
        if answer.variables and not answer.is_literal:
            return _with_numbers(variant, part)
        node, symbols = _in_symbols(variant.question, part)
        folding = Folding(symbols | {letter}, variant.value_of, _EXACT_DIGITS, is_exact=True)
        return node and folding.formula(variant.question.names.with_letter(node))
    except (ArithmeticError, ValueError, RecursionError):
        return None


def key_formula(variant: Variant, part: Part) -> Node:
    """The key written out if it can be. `check` requires that, but a stored exam may predate it."""
    return written_out(variant, part) or part.computed.formula.node
