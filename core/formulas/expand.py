"""Puts numbers into a formula and gathers its terms, as in -800*x + 16000."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial, reduce

from examsmith.core.formulas.evaluate import OPERATIONS, TRIGONOMETRY
from examsmith.core.formulas.syntax import FUNCTIONS, Constant, Name, Node, Operation, Pi
from examsmith.core.quantities.numbers import round_digits, trimmed
from examsmith.core.quantities.units import Quantity

_MOST_TERMS = 24
_MOST_PIECES = 2_000  # twice what the longest answer can hold
_UNDEFINED = (ArithmeticError, ValueError)


class TooLongError(Exception):
    """Written out, the formula would be longer than any answer may be."""


@dataclass(frozen=True)
class _Opaque:
    """A factor that cannot be multiplied out, such as exp(-2*t)."""

    operator: str
    operands: tuple["Sum", ...]
    size: int = field(compare=False, repr=False)


_Product = tuple[tuple[str | _Opaque, int], ...]
Sum = tuple[tuple[_Product, float], ...]
"""Terms, each a product of powers with its coefficient."""


def number(value: float) -> Sum:
    return (((), value),) if value else ()


def variable(name: str, scale: float, offset: float) -> Sum:
    return ((((name, 1),), scale), *number(offset))


def _constant(terms: Sum) -> float | None:
    return sum(value for _, value in terms) if all(not factors for factors, _ in terms) else None


def _size(*sums: Sum) -> int:
    """Lets that each use the last one twice double it, so it is bounded as it grows."""
    size = sum(
        1 + sum(getattr(base, "size", 0) for base, _ in factors)
        for terms in sums
        for factors, _ in terms
    )
    if size > _MOST_PIECES:
        raise TooLongError
    return size


def plus(*sums: Sum) -> Sum:
    _size(*sums)
    total: dict[_Product, float] = {}
    for factors, value in (term for terms in sums for term in terms):
        total[factors] = OPERATIONS["+"](total.get(factors, 0.0), value)
    return tuple((factors, value) for factors, value in total.items() if value)


def _opaque(operator: str, *operands: Sum, power: int = 1) -> Sum:
    return ((((_Opaque(operator, operands, _size(*operands)), power),), 1.0),)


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
    if not base and power < 0:
        raise ZeroDivisionError
    if len(base) == 1:
        factors, value = base[0]
        return ((tuple((b, p * power) for b, p in factors if power), value**power),)
    return reduce(times, [base] * power) if 0 < power <= 4 else _opaque("()", base, power=power)


def _branch(node: Operation, of: Callable[[Node], Sum]) -> Sum:
    """An `if`, without any branch that these numbers rule out."""
    test = of(node.operands[0])
    if (holds := _constant(test)) is not None:
        return of(node.operands[1 if holds else 2])
    branches = []
    for operand in node.operands[1:]:
        with suppress(*_UNDEFINED):
            branches.append(of(operand))
    if not branches:
        raise ZeroDivisionError
    return _choice(test, *branches) if branches[1:] else branches[0]


def _choice(test: Sum, then: Sum, otherwise: Sum) -> Sum:
    """An `if` whose test is a plain comparison, never another `if`."""
    match test:
        case ((((_Opaque("if", (first, yes, no)), _),), _),):
            return _choice(first, _choice(yes, then, otherwise), _choice(no, then, otherwise))
    if (holds := _constant(test)) is not None:
        return then if holds else otherwise
    return _opaque("if", test, then, otherwise)


def _connected(node: Operation, of: Callable[[Node], Sum]) -> Sum:
    """An `and` or an `or`. Answers have neither, so one that stays is written with `if`."""
    decides = node.operator == "or"
    undecided = []
    for operand in node.operands:
        if (holds := _constant(terms := of(operand))) is None:
            undecided.append(terms)
        elif bool(holds) == decides:
            return number(decides)
    if not undecided[1:]:
        return undecided[0] if undecided else number(not decides)
    first, last = undecided
    return _opaque("if", first, *((number(1), last) if decides else (last, ())))


def expand(node: Node, known: Callable[[str], Sum], *, degrees: bool = False) -> Sum:
    """With `degrees`, sin and its kin work in degrees in the result."""
    match node:
        case Constant(quantity):
            return number(quantity.si)
        case Pi():
            return number(math.pi)
        case Name(name):
            return known(name)
    operator, of = node.operator, partial(expand, known=known, degrees=degrees)
    if operator in ("if", "and", "or"):
        return (_branch if operator == "if" else _connected)(node, of)
    operands = list(map(of, node.operands))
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
