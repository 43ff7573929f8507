"""Turns a formula into the tree that the algebra process takes, and its answer into a formula."""

import math
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, Protocol

from examsmith.core.formulas.syntax import (
    Constant,
    Name,
    Node,
    Operation,
    Pi,
    number_node,
    own_variables,
)
from examsmith.core.formulas.value_types import ValueType, type_of
from examsmith.core.quantities.numbers import to_decimal
from examsmith.core.quantities.units import Quantity

Tree = int | str | list[Any]
"""A symbol's index, a fraction as text, or `[operator, *operands]`."""

MOST_PIECES = 5_000
_ARITHMETIC = {"+", "-", "*", "/", "^", "neg", "list", "imaginary", "infinity"}
_WORKED_EXACTLY = {"median", "sort", "quantile", "first"}  # they pick among short decimals


class TooLongError(Exception):
    """Written out, the formula would be longer than any answer may be."""


class NoExactValueError(Exception):
    pass


class Definitions(Protocol):
    """What the algebra needs to know of a question's names."""

    @property
    def types(self) -> Mapping[str, ValueType]: ...

    def computed(self, name: str) -> Node | None: ...

    def reach(self, node: Node) -> frozenset[str]: ...

    def is_positive(self, node: Node) -> bool: ...


def _fraction(number: Decimal | Fraction) -> str:
    return str(Fraction(number))


class Request:
    """A formula in its variables. Whatever depends on none of them becomes one symbol."""

    def __init__(self, definitions: Definitions) -> None:
        self._definitions = definitions
        self._symbols: dict[Node, int] = {}
        self._traits: list[str] = []
        self._pieces = 0

    @property
    def traits(self) -> str:
        return "".join(self._traits)

    def symbol(self, node: Node, *, may_be_negative: bool = False) -> int:
        if node not in self._symbols:
            self._symbols[node] = len(self._traits)
            is_complex = type_of(node, self._definitions.types).is_complex
            is_positive = self._definitions.is_positive(node)
            self._traits.append("c" if is_complex else "p" if is_positive else "r")
        if may_be_negative:
            self._traits[self._symbols[node]] = "r"
        return self._symbols[node]

    def _whole(self, node: Node) -> Tree:
        """A symbol for a value, or for each item of a list."""
        size = type_of(node, self._definitions.types).size
        if not size:
            return self.symbol(node)
        items = (Operation("item", (node, number_node(at + 1))) for at in range(size[0]))
        return ["list", *map(self._whole, items)]

    def tree(self, node: Node, varying: frozenset[str]) -> Tree:
        self._count()
        match node:
            case Pi():
                return ["pi"]
            case Constant(quantity):
                is_whole = not quantity.unit and quantity.number == int(quantity.number)
                return str(int(quantity.si)) if is_whole or not quantity.si else self.symbol(node)
            case Name(name):
                computed = None if name in varying else self._definitions.computed(name)
                is_unit = getattr(computed, "operator", "") == "imaginary"
                if computed and (is_unit or self._definitions.reach(node) & varying):
                    return self.tree(computed, varying)
                return self._whole(node)
        if node.operator in ("()", "closed"):
            return self.tree(node.operands[0], varying)
        if node.operator in _ARITHMETIC or self._definitions.reach(node) & varying:
            return self.operation(node, varying)
        return self._whole(node)

    def operation(self, node: Operation, varying: frozenset[str]) -> Tree:
        own = own_variables(node)
        for name in own if len(node.operands) > 2 else ():
            self.symbol(Name(name), may_be_negative=True)
        operands = [self.tree(operand, varying | set(own)) for operand in node.operands]
        if node.operator == "^" and isinstance(exponent := node.operands[1], Constant):
            operands[1] = _fraction(to_decimal(exponent.quantity.si))
        return [node.operator, *operands]

    def _count(self) -> None:
        self._pieces += 1
        if self._pieces > MOST_PIECES:
            raise TooLongError

    def formula(self, tree: Tree) -> Node:
        """The formula for the tree that the algebra process answered with."""
        symbols = list(self._symbols)

        def node_of(tree: Tree) -> Node:
            if isinstance(tree, int):
                return symbols[tree]
            if isinstance(tree, str):
                return number_node(int(tree))
            return Pi() if tree == ["pi"] else Operation(tree[0], tuple(map(node_of, tree[1:])))

        return node_of(tree)


def _exactly(quantity: Quantity) -> Tree:
    """The quantity's exact SI value, in which a degree is π/180."""
    unit = quantity.unit
    for power in (1, -1, 2) if unit.dimension.angle else ():
        ratio = Fraction(unit.scale / math.pi**power).limit_denominator(10**6)
        if math.isclose(ratio * math.pi**power, unit.scale, rel_tol=1e-14):
            return ["*", _fraction(Fraction(quantity.number) * ratio), ["^", ["pi"], str(power)]]
    scale = Fraction(unit.scale).limit_denominator(10**4)
    if not math.isclose(scale, unit.scale, rel_tol=1e-14):
        scale = Fraction(to_decimal(unit.scale))
    return _fraction(Fraction(quantity.number) * scale + Fraction(to_decimal(unit.offset)))


class ExactRequest(Request):
    """A formula with one student's numbers in it, as fractions."""

    def __init__(
        self,
        definitions: Definitions,
        stated: Callable[[str], Any],
        value: Callable[[Node], Any],
    ) -> None:
        """`stated` gives the quantities that the paper states for a name, or else None."""
        super().__init__(definitions)
        self._stated, self._value = stated, value

    def _listed(self, value: Any) -> Tree:
        if isinstance(value, tuple):
            return ["list", *map(self._listed, value)]
        return _exactly(value if isinstance(value, Quantity) else Quantity(to_decimal(value)))

    def tree(self, node: Node, varying: frozenset[str]) -> Tree:
        self._count()
        match node:
            case Pi():
                return ["pi"]
            case Constant(quantity):
                return _exactly(quantity)
            case Name(name) if name in varying:
                return self.symbol(node)
            case Name(name):
                computed = self._definitions.computed(name)
                stated = None if self._definitions.reach(node) & varying else self._stated(name)
                if stated is not None:
                    return self._listed(stated)
                if computed is None:
                    raise NoExactValueError
                return self.tree(computed, varying)
        name, operands = node.operator, node.operands
        if name in ("()", "closed"):
            return self.tree(operands[-1], varying)
        if name == "if" and not self._definitions.reach(operands[0]) & varying:
            return self.tree(operands[1 if self._value(operands[0]) else 2], varying)
        if name in _WORKED_EXACTLY:
            return self._listed(self._value(node))
        tree = self.operation(node, varying)
        assert isinstance(tree, list)
        if name in ("root", "highest", "lowest"):  # which tells sympy's candidates apart
            tree.append(self._listed(self._value(node)))
        if (
            name in ("diff", "integral")
            and len(operands) == 2
            and not varying & {*own_variables(node)}
        ):
            return ["at", tree, tree[2], self.tree(operands[1], varying)]
        return tree
