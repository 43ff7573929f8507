"""Puts numbers into a formula and gathers its terms, as in -800*x + 16000."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

from examsmith.core.formulas.evaluate import OPERATIONS, TRIGONOMETRY
from examsmith.core.formulas.syntax import FUNCTIONS, Constant, Name, Node, Operation, Pi
from examsmith.core.quantities.numbers import round_digits, trimmed
from examsmith.core.quantities.units import Quantity

_MOST_TERMS = 24


@dataclass(frozen=True)
class _Opaque:
    """A factor that cannot be multiplied out, such as exp(-2*t)."""

    operator: str
    operands: tuple["Sum", ...]


_Product = tuple[tuple[str | _Opaque, int], ...]
Sum = tuple[tuple[_Product, float], ...]
"""Terms, each a product of powers with its coefficient."""


def number(value: float) -> Sum:
    return (((), value),) if value else ()


def variable(name: str, scale: float, offset: float) -> Sum:
    return ((((name, 1),), scale), *number(offset))


def _constant(terms: Sum) -> float | None:
    return sum(value for _, value in terms) if all(not factors for factors, _ in terms) else None


def plus(*sums: Sum) -> Sum:
    total: dict[_Product, float] = {}
    for factors, value in (term for terms in sums for term in terms):
        total[factors] = OPERATIONS["+"](total.get(factors, 0.0), value)
    return tuple((factors, value) for factors, value in total.items() if value)


def _opaque(operator: str, *operands: Sum, power: int = 1) -> Sum:
    return ((((_Opaque(operator, operands), power),), 1.0),)


def times(a: Sum, b: Sum) -> Sum:
    if len(a) > 1 and len(b) > 1 and len(a) * len(b) > _MOST_TERMS:
        a, b = _opaque("()", a), _opaque("()", b)
    terms = []
    for left, left_value in a:
        for right, right_value in b:
            powers = dict(left)
            for base, power in right:
                powers[base] = powers.get(base, 0) + power
            factors = sorted(((b, p) for b, p in powers.items() if p), key=repr)
            terms.append((tuple(factors), left_value * right_value))
    return plus(tuple(terms))


def _raised(base: Sum, power: int) -> Sum:
    if len(base) == 1:
        factors, value = base[0]
        return ((tuple((b, p * power) for b, p in factors if power), value**power),)
    return reduce(times, [base] * power) if 0 < power <= 4 else _opaque("()", base, power=power)


def expand(node: Node, known: Mapping[str, Sum], *, degrees: bool = False) -> Sum:
    """With `degrees`, sin and its kin work in degrees in the result."""
    match node:
        case Constant(quantity):
            return number(quantity.si)
        case Pi():
            return number(math.pi)
        case Name(name):
            return known[name]
    operator = node.operator
    if operator == "if":
        test = _constant(expand(node.operands[0], known, degrees=degrees))
        if test is not None:
            return expand(node.operands[1 if test else 2], known, degrees=degrees)
    operands = [expand(operand, known, degrees=degrees) for operand in node.operands]
    constants = [_constant(operand) for operand in operands]
    first, last = operands[0], operands[-1]
    if None not in constants and operator in OPERATIONS:
        return number(OPERATIONS[operator](*constants))
    match operator:
        case "()":
            return first
        case "neg":
            return times(number(-1), first)
        case "+":
            return plus(first, last)
        case "-":
            return plus(first, times(number(-1), last))
        case "*":
            return times(first, last)
        case "/":
            return times(first, _raised(last, -1))
        case "^" if constants[1] is not None and constants[1] in range(-9, 10):
            return _raised(first, int(constants[1]))
        case "and":
            return _opaque("if", first, _opaque("if", last, number(1), ()), ())
        case "or":
            return _opaque("if", first, number(1), last)
        case "not":
            return _opaque("if", first, (), number(1))
    if degrees and operator in TRIGONOMETRY:
        if operator.startswith("a"):
            return times(number(math.radians(1)), _opaque(operator, *operands))
        return _opaque(operator, times(number(math.degrees(1)), first))
    return _opaque(operator, *operands)


def _factor(base: str | _Opaque, power: int, digits: int) -> Node:
    if isinstance(base, str):
        node: Node = Name(base)
    else:
        operands = [to_tree(operand, digits) for operand in base.operands]
        if base.operator == "^":
            operands = [Operation("()", (o,)) if isinstance(o, Operation) else o for o in operands]
        node = Operation(base.operator, tuple(operands))
        if base.operator not in (*FUNCTIONS, "()") and (power != 1 or base.operator != "^"):
            node = Operation("()", (node,))
    return node if power == 1 else Operation("^", (node, _number(power, digits)))


def _number(value: float, digits: int) -> Node:
    return Constant(Quantity(trimmed(round_digits(value, digits))))


def _product(factors: list[Node]) -> Node:
    return reduce(lambda a, b: Operation("*", (a, b)), factors)


def to_tree(terms: Sum, digits: int) -> Node:
    """The sum as a formula, highest power first, its coefficients rounded."""

    def degree(term: tuple[_Product, float]) -> int:
        return sum(power for base, power in term[0] if isinstance(base, str))

    tree: Node | None = None
    for factors, value in sorted(terms, key=degree, reverse=True):
        above = [_factor(base, power, digits) for base, power in factors if power > 0]
        below = [_factor(base, -power, digits) for base, power in factors if power < 0]
        if not above or round_digits(abs(value), digits) != 1:
            above.insert(0, _number(abs(value), digits))
        term = _product(above)
        if below:
            divisor = Operation("()", (_product(below),)) if below[1:] else below[0]
            term = Operation("/", (term, divisor))
        if tree is None:
            tree = Operation("neg", (term,)) if value < 0 else term
        else:
            tree = Operation("-" if value < 0 else "+", (tree, term))
    return tree or _number(0, digits)
