"""Puts a student's numbers into a formula, and tidies it: 1x² + -3x becomes x² - 3x."""

import math
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, reduce

from examsmith.core.formulas.arrays import Value
from examsmith.core.formulas.brackets import bracketed
from examsmith.core.formulas.evaluate import OPERATIONS, TRIGONOMETRY
from examsmith.core.formulas.functions import ELEMENTARY
from examsmith.core.formulas.syntax import Name, Node, Operation, Pi, names_in, number_node
from examsmith.core.quantities.numbers import NOISE, round_digits, to_decimal, trimmed

_Number = Fraction | float
_Factors = tuple[tuple[Node, int], ...]
_Sum = dict[_Factors, _Number]
"""The coefficient of each product of powers."""

_LARGEST_DENOMINATOR = 1000
_SHORT_DECIMAL = 6
_UNDEFINED = (ArithmeticError, ValueError)
_ARITHMETIC = ("+", "-", "*", "/", "^", "neg", "()")
_ZERO, _ONE = number_node(0), number_node(1)
_names_in = lru_cache(maxsize=8192)(names_in)


def _constant(terms: _Sum) -> _Number | None:
    return None if any(terms) else terms.get((), Fraction(0))


def _plus(*sums: _Sum) -> _Sum:
    total: _Sum = {}
    for factors, value in (term for terms in sums for term in terms.items()):
        total[factors] = OPERATIONS["+"](total[factors], value) if factors in total else value
    return {factors: value for factors, value in total.items() if value}


def _scaled(terms: _Sum, by: _Number) -> _Sum:
    return {factors: value * by for factors, value in terms.items() if by}


def _alone(node: Node) -> _Sum:
    return {((node, 1),): Fraction(1)}


def _product(factors: list[Node]) -> Node:
    return reduce(lambda a, b: Operation("*", (a, b)), factors)


def _neat(value: float) -> _Number | None:
    """The value if it is short as a decimal, or else as a fraction. None if it is neither."""
    decimal = trimmed(to_decimal(value))
    if decimal == int(decimal):
        return Fraction(decimal)
    if len(decimal.as_tuple().digits) <= _SHORT_DECIMAL:
        return value
    near = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
    return near if math.isclose(near, value, rel_tol=NOISE) else None


@dataclass(frozen=True)
class Folding:
    symbols: Collection[str]
    """The names that stay letters."""
    value: Callable[[Node], Value]
    """Gives the value of a piece that holds none of the symbols."""
    digits: int
    is_key: bool = False
    """A key has its numbers multiplied into brackets, and its highest power first."""
    is_exact: bool = False
    """Fractions, roots and π stay as they are."""
    in_degrees: bool = False
    """The result's trigonometric functions work in degrees."""
    imaginary: str = ""

    def formula(self, node: Node) -> Node:
        return bracketed(self._node(self._terms(node)))

    def _number(self, node: Node) -> _Sum | None:
        """The node worked out as a number; None if it is better left as it is written."""
        operator, value = getattr(node, "operator", ""), self.value(node)
        if isinstance(value, tuple | str | dict):
            raise ValueError("a formula holds only numbers")
        if isinstance(value, complex):
            unit = ((Name(self.imaginary), 1),)
            return _plus({(): self._tidy(value.real)}, {unit: self._tidy(value.imag)})
        if self.is_exact and operator in _ARITHMETIC:
            return None
        is_written = operator in ELEMENTARY or isinstance(node, Pi)
        if self.is_exact and is_written and _neat(value) is None:
            return None
        return _plus({(): self._tidy(value)})

    def _tidy(self, value: float) -> _Number:
        return (_neat(value) if self.is_exact else None) or float(value)

    def _terms(self, node: Node) -> _Sum:
        is_fixed = not any(name in self.symbols for name in _names_in(node))
        if is_fixed and (number := self._number(node)) is not None:
            return number
        if not isinstance(node, Operation):
            return _alone(node)
        if node.operator in ("if", "and", "or", "not"):
            return self._branch(node)
        operands = list(map(self._terms, node.operands))
        first, last = operands[0], operands[-1]
        match node.operator:
            case "()":
                return first
            case "neg":
                return self._times({(): Fraction(-1)}, first)
            case "+":
                return _plus(first, last)
            case "-":
                return _plus(first, self._times({(): Fraction(-1)}, last))
            case "*":
                return self._times(first, last)
            case "/":
                return self._times(first, self._raised(last, -1))
            case "^" if (power := _constant(last)) is not None and power in range(-99, 100):
                return self._raised(first, int(power))
        if self.in_degrees and node.operator in TRIGONOMETRY:
            if node.operator.startswith("a"):
                return _scaled(self._call(node.operator, operands), math.radians(1))
            operands = [_scaled(first, math.degrees(1))]
        return self._call(node.operator, operands)

    def _call(self, name: str, operands: list[_Sum]) -> _Sum:
        return _alone(Operation(name, tuple(map(self._node, operands))))

    def _one_term(self, terms: _Sum) -> tuple[_Factors, _Number]:
        return next(iter((terms if len(terms) == 1 else _alone(self._node(terms))).items()))

    def _times(self, left: _Sum, right: _Sum) -> _Sum:
        for number, other in ((_constant(left), right), (_constant(right), left)):
            if number is not None and (self.is_key or number in (0, 1)):
                return _scaled(other, number)
        (factors, value), (more, by) = self._one_term(left), self._one_term(right)
        powers: dict[tuple[Node, bool], int] = {}
        for base, power in (*factors, *more):  # a statement keeps x/x: it may be what is asked
            side = base, self.is_key or power > 0
            powers[side] = powers.get(side, 0) + power
        return {tuple((base, power) for (base, _), power in powers.items() if power): value * by}

    def _raised(self, base: _Sum, power: int) -> _Sum:
        if power == 1 or not base:
            return _scaled(base, Fraction(bool(base)) ** power)
        factors, value = self._one_term(base)
        return {tuple((inner, own * power) for inner, own in factors if power): value**power}

    def _branch(self, node: Operation) -> _Sum:
        """Simplifies a condition. Answers have no `and`, `or` or `not`, so these become `if`."""
        first, last = node.operands[0], node.operands[-1]
        test, then, otherwise = {
            "and": (first, last, _ZERO),
            "or": (first, _ONE, last),
            "not": (first, _ZERO, _ONE),
        }.get(node.operator, node.operands)
        if (holds := _constant(tested := self._terms(test))) is not None:
            return self._terms(then if holds else otherwise)
        branches = []
        for branch in (then, otherwise):
            with suppress(*_UNDEFINED):  # these numbers rule it out
                branches.append(self._terms(branch))
        if not branches:
            raise ZeroDivisionError
        return self._choice(self._node(tested), *branches) if branches[1:] else branches[0]

    def _choice(self, test: Node, then: _Sum, otherwise: _Sum) -> _Sum:
        """An `if` whose test is a plain comparison, never another `if`."""
        if isinstance(test, Operation) and test.operator == "if":
            yes, no = (self._choice(branch, then, otherwise) for branch in test.operands[1:])
            return self._choice(test.operands[0], yes, no)
        if then == otherwise or test in (_ZERO, _ONE):
            return otherwise if test == _ZERO else then
        return _alone(Operation("if", (test, self._node(then), self._node(otherwise))))

    def _term(self, factors: _Factors, value: _Number) -> Node:
        """A term's tree, without its sign."""

        def powers(side: int) -> list[Node]:
            return [
                base if power == side else Operation("^", (base, number_node(power * side)))
                for base, power in sorted(factors, key=self._place)
                if power * side > 0
            ]

        match factors:
            case ((Operation("if", (test, *branches)), 1),) if self.is_key and abs(value) != 1:
                inside = (_scaled(self._terms(branch), max(value, -value)) for branch in branches)
                return Operation("if", (test, *map(self._node, inside)))
        above, below = powers(1), powers(-1)
        if isinstance(value, Fraction) and value.denominator <= _LARGEST_DENOMINATOR:
            number = number_node(abs(value.numerator))
            below[:0] = [number_node(value.denominator)] * (value.denominator != 1)
        else:
            number = number_node(trimmed(round_digits(abs(float(value)), self.digits)))
        term = _product([number, *above] if number != _ONE or not above else above)
        return Operation("/", (term, _product(below))) if below else term

    def _place(self, factor: tuple[Node, int]) -> int:
        """A factor's rank in a product: numbers such as π and √2 come first."""
        return bool(_names_in(factor[0]))

    def _node(self, terms: _Sum) -> Node:
        def order(term: tuple[_Factors, _Number]) -> tuple[bool, int, bool]:
            letters = {base.name: power for base, power in term[0] if isinstance(base, Name)}
            return bool(letters.pop(self.imaginary, 0)), -sum(letters.values()), bool(term[0])

        tree: Node | None = None
        for factors, value in sorted(terms.items(), key=order) if self.is_key else terms.items():
            term = self._term(factors, value)
            if tree is None:
                tree = Operation("neg", (term,)) if value < 0 else term
            else:
                tree = Operation("-" if value < 0 else "+", (tree, term))
        return tree or _ZERO
