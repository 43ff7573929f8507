"""Works out what a formula measures, and refuses a force added to a length."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, reduce
from operator import mul

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.formulas.any_value import is_plain
from examsmith.core.formulas.evaluate import compile_formula
from examsmith.core.formulas.functions import CALCULUS, OF_PURE_NUMBERS
from examsmith.core.formulas.syntax import (
    COMPARISONS,
    Constant,
    Name,
    Node,
    Operation,
    Pi,
    is_word,
    names_in,
    own_variables,
    source_of,
    unbracketed,
    walk,
)
from examsmith.core.formulas.value_types import ValueType, type_of
from examsmith.core.quantities.units import NO_UNIT, Dimension, Unit, author_unit
from examsmith.core.quantities.units.catalogue import NamedUnit
from examsmith.core.quantities.units.unit import ANGLE, FREQUENCY, LENGTH, NUMBER

_USUAL = {
    "m": "a length",
    "kg": "a mass",
    "s": "a time",
    "N": "a force",
    "N.m": "a torque or an energy",
    "Pa": "a pressure or a stress",
    "W": "a power",
    "m^2": "an area",
    "m^3": "a volume",
    "m/s": "a speed",
    "m/s^2": "an acceleration",
    "s^-1": "a frequency or a speed of rotation",
    "K": "a temperature",
    "N/m": "a force per length",
    "A": "a current",
    "V": "a voltage",
    "ohm": "a resistance",
    "F": "a capacitance",
    "H": "an inductance",
    "C": "a charge",
    "K/W": "a thermal resistance",
    "W/K": "a thermal conductance",
    "m^2.K/W": "a thermal resistance of an area",
    "W/m^2": "a flux",
    "N.m^2": "a bending stiffness",
    "mol/L": "a concentration",
}
_LARGEST_WRITTEN_ROOT = 1000
_BASE_SYMBOLS = ("m", "kg", "s", "A", "K", "mol", "cd")


@cache
def _usual_unit(dimension: Dimension) -> Unit | None:
    units = map(author_unit, _USUAL)
    return next((unit for unit in units if unit.dimension.matches(dimension)), None)


def _base_units(dimension: Dimension) -> str:
    powers = zip(_BASE_SYMBOLS, dimension.powers, strict=True)
    return ".".join(base if power == 1 else f"{base}^{power}" for base, power in powers if power)


def describe(dimension: Dimension) -> str:
    if any(power.denominator > _LARGEST_WRITTEN_ROOT for power in dimension.powers):
        return "in a unit that changes with the drawn exponent"
    if dimension.is_number:
        return "an angle" if dimension.angle == 1 else "a pure number"
    unit = _usual_unit(dimension)
    return f"{_USUAL[unit.text]} ({unit.text})" if unit else f"in {_base_units(dimension)}"


def unit_for(dimension: Dimension, at_hand: Iterable[Unit]) -> Unit | None:
    """A unit for a step that the author gave none: one that the question uses, or else SI."""
    if dimension.is_number:
        return author_unit("deg") if dimension.angle == 1 else NO_UNIT
    if dimension.matches(FREQUENCY):
        return author_unit("rad/s" if dimension.angle == 1 else "s^-1")
    for unit in at_hand:
        if unit.dimension.matches(dimension):
            return unit
    if any(power not in range(-9, 10) for power in dimension.powers):
        return None
    return _usual_unit(dimension) or author_unit(_base_units(dimension))


def product_unit(dimension: Dimension, at_hand: list[Unit]) -> Unit | None:
    """A power of a unit at hand, or its product with another's: mm² for a variance, or kN·m³."""
    if dimension.is_number or dimension.matches(FREQUENCY):
        return None
    powers = [(unit, power) for power in (1, 2, -1, 3, 4) for unit in at_hand]
    products = [[own] for own in powers] + [
        [own, (unit, 1)] for own in powers for unit in (*at_hand, *map(author_unit, "ms"))
    ]
    for factors in products:
        if reduce(mul, (unit.dimension**power for unit, power in factors)).matches(dimension):
            if factors == [(factors[0][0], 1)]:
                return factors[0][0]
            merged: Counter[NamedUnit] = Counter()
            for unit, power in factors:
                merged.update({named: own * power for named, own in unit.factors})
            lengths_last = sorted(merged.items(), key=lambda own: own[0].powers == LENGTH.powers)
            kept = tuple((named, power) for named, power in lengths_last if power)
            return Unit.of(".".join(f"{named.symbol}^{power}" for named, power in kept), kept)
    return None


def constant_value(node: Node) -> float | None:
    try:
        return None if names_in(node) or not is_plain(node) else compile_formula(node)({})
    except UndefinedError:
        return None


def is_plain_zero(node: Node) -> bool:
    """A bare 0, or a list of them, which fits every dimension."""
    node = unbracketed(node)
    if isinstance(node, Operation) and node.operator == "list":
        return all(map(is_plain_zero, node.operands))
    return isinstance(node, Constant) and not node.quantity.unit and node.quantity.number == 0


def _fits_all(node: Node) -> bool:
    if isinstance(node, Operation) and node.operator in ("()", "neg", "infinity"):
        return node.operator == "infinity" or _fits_all(node.operands[0])
    return is_plain_zero(node)


@dataclass(frozen=True)
class Facts:
    """What a question knows of its names, beyond their dimensions."""

    types: Mapping[str, ValueType] = field(default_factory=dict)
    drawn_exponent: Callable[[Node], Fraction | None] = lambda _: None
    """A stand-in for an exponent that is drawn, which cancels wherever the exponent would."""


_NO_FACTS = Facts()
_KEEP_THE_DIMENSION = {
    *("()", "neg", "abs", "item", "first", "re", "im", "conj", "sum", "mean", "median", "stdev"),
    *("sort", "norm", "transpose", "trace", "eigenvalues", "closed", "imaginary", "infinity"),
}


def variable_dimension(
    node: Operation, known: Mapping[str, Dimension], facts: Facts = _NO_FACTS
) -> Dimension:
    """The dimension of a call's variable, from its limits or else from the question."""
    limits = node.operands[2:]
    if not all(map(_fits_all, limits)):
        return _common(node, limits, [dimension_of(limit, known, facts) for limit in limits])
    function, [name] = node.operands[0], own_variables(node)
    if name in known or not limits:
        return known.get(name, NUMBER)
    # From 0 to infinity, only the function tells: the t of exp(-t / tau) is a time.
    beside = [known[other] for other in names_in(function) if other in known]
    beside += [
        leaf.quantity.unit.dimension for leaf in walk(function) if isinstance(leaf, Constant)
    ]
    pairs = (a * b**power for a in (NUMBER, *beside) for b in beside for power in (1, -1))
    for candidate in dict.fromkeys((NUMBER, *pairs)):
        with suppress(AuthorError):
            dimension_of(function, {**known, name: candidate}, facts)
            return candidate
    return NUMBER


def _of_calculus(node: Operation, known: Mapping[str, Dimension], facts: Facts) -> Dimension:
    variable = variable_dimension(node, known, facts)
    function = dimension_of(node.operands[0], {**known, own_variables(node)[0]: variable}, facts)
    by_call = {"diff": function * variable**-1, "integral": function * variable, "root": variable}
    return by_call.get(node.operator, function)


def _of_data(node: Operation, found: list[Dimension], facts: Facts) -> Dimension | None:
    """The dimension of a function of lists, matrices or probability."""
    first, last, operands = found[0], found[-1], node.operands
    match node.operator:
        case "len" | "correlation" | "sign":
            return NUMBER
        case "arg":
            return ANGLE
        case "dot" | "cross":
            return first * last
        case "slope" | "solve":
            return last * first**-1
        case "intercept":
            return last
        case "variance":
            return first**2
        case "inv":
            return first**-1
        case "det":
            return first ** max(type_of(operands[0], facts.types).size, default=1)
        case "interpolate":
            _common(node, operands[:2], found[:2])
            return last
        case "quantile":
            _need_numbers(node, operands[1:], found[1:])
            return first
        case "normal_inv":
            _need_numbers(node, operands[:1], found[:1])
            return _common(node, operands[1:], found[1:])
        case "normal_cdf" | "normal_pdf":
            _need_numbers(node, operands, found[: len(found) == 1])
            return _common(node, operands, found) ** -(node.operator == "normal_pdf")
        case name if name in OF_PURE_NUMBERS:
            _need_numbers(node, operands, found)
            return NUMBER
    return None


def _need_numbers(node: Operation, operands: tuple[Node, ...], found: list[Dimension]) -> None:
    for operand, dimension in zip(operands, found, strict=False):
        if not dimension.is_number:
            message = f"in '{source_of(node)}', '{source_of(operand)}' is {describe(dimension)}"
            raise AuthorError(message, f"give {node.operator} a pure number there")


def dimension_of(node: Node, known: Mapping[str, Dimension], facts: Facts = _NO_FACTS) -> Dimension:
    match node:
        case Constant(quantity):
            return quantity.unit.dimension
        case Pi():
            return NUMBER
        case Name(name):
            return NUMBER if is_word(node) else known[name]
    if node.operator in CALCULUS:
        return _of_calculus(node, known, facts)
    found = [dimension_of(operand, known, facts) for operand in node.operands]
    match node.operator:
        case name if name in _KEEP_THE_DIMENSION:
            if name == "item":
                _need_numbers(node, node.operands[1:], found[1:])
            return found[0]
        case "at":
            for index in range(1, len(found), 2):
                _common(node, node.operands[index : index + 2], found[index : index + 2])
            return found[0]
        case "*":
            return found[0] * found[1]
        case "/":
            return found[0] * found[1] ** -1
        case "sqrt":
            return found[0] ** Fraction(1, 2)
        case "^":
            return _raised(node, found[0], found[1], facts)
        case "and" | "or" | "not":
            return NUMBER
        case "if":
            return _common(node, node.operands[1:], found[1:])
        case "round" | "floor" | "ceil" if len(found) == 1 and not found[0].is_number:
            cure = f"give it a step, as in {node.operator}(d, 5 [mm])"
            raise AuthorError(f"'{source_of(node)}' rounds {describe(found[0])}", cure)
        case "exp" | "ln" | "log10" | "sin" | "cos" | "tan" | "asin" | "acos" | "atan":
            if not found[0].is_number:
                message = f"in '{source_of(node)}', {node.operator} is given {describe(found[0])}"
                cure = "give it a pure number or an angle"
                if node.operator in ("ln", "log10"):
                    inner = source_of(node.operands[0])
                    inner = f"({inner})" if isinstance(node.operands[0], Operation) else inner
                    unit = unit_for(found[0], ())
                    by = f"{node.operator}({inner} / 1 [{unit.text if unit else '…'}])"
                    cure = f"divide it by the unit in which you count it, as in {by}"
                raise AuthorError(message, cure)
            return ANGLE if node.operator.startswith("a") else NUMBER
    if dimension := _of_data(node, found, facts):
        return dimension
    common = _common(node, node.operands, found)
    return NUMBER if node.operator in COMPARISONS else ANGLE if node.operator == "atan2" else common


def _raised(node: Operation, base: Dimension, exponent: Dimension, facts: Facts) -> Dimension:
    if not exponent.is_number:
        message = f"in '{source_of(node)}', the exponent is {describe(exponent)}"
        raise AuthorError(message, "an exponent must be a pure number")
    power = constant_value(node.operands[1])
    if power is not None:
        return base ** Fraction(power).limit_denominator(1000)
    if not base.is_number and (drawn := facts.drawn_exponent(node.operands[1])) is not None:
        return base**drawn
    if not base.is_number:
        message = f"'{source_of(node)}' raises {describe(base)} to a power that is not a constant"
        raise AuthorError(message, "raise a ratio, as in (V_1 / V_2)^gamma, or fix the exponent")
    return NUMBER


def _common(node: Operation, operands: tuple[Node, ...], found: list[Dimension]) -> Dimension:
    sized = [pair for pair in zip(operands, found, strict=True) if not _fits_all(pair[0])]
    for operand, dimension in sized[1:]:
        first, expected = sized[0]
        if not dimension.matches(expected):
            verb = {"+": "adds", "-": "subtracts", "list": "lists"}.get(node.operator, "compares")
            raise AuthorError(
                f"the formula {verb} values of different dimensions: '{source_of(first)}' is "
                f"{describe(expected)} and '{source_of(operand)}' is {describe(dimension)}",
                "check the formula and the units of the givens; a constant is written 20 [N.m]",
            )
    dimensions = [dimension for _, dimension in sized] or [NUMBER]
    return reduce(lambda a, b: a if a.angle else b, dimensions)
