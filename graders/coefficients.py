"""Tells whether a formula is the key with its coefficients rightly rounded."""

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from examsmith.core.formulas.syntax import Constant, Node, Operation
from examsmith.core.quantities.units import Quantity

_MOST_COEFFICIENTS = 12
_SWEEPS = 400
_FURTHEST = 0.25  # of the curve's largest value: no teacher puts more down to rounding
_CLOSENESS = 0.002  # of it too: what is left once the roundings are undone

Curve = Callable[[Node], Sequence[float] | None]


def _half_place(number: Decimal, fewest: int) -> Decimal:
    """How far rounding may have moved a number. One with under `fewest` digits counts as exact."""
    _, digits, exponent = number.as_tuple()
    assert isinstance(exponent, int)
    count = len(digits)
    if exponent >= 0:  # a whole number's last zeros may not be significant
        count = max(len(number.normalize().as_tuple().digits), min(count, fewest))
    return Decimal(5).scaleb(number.adjusted() - count) if count >= fewest else Decimal(0)


def _nudged(node: Node, fewest: int) -> Iterator[Node]:
    """For each coefficient in turn, the formula with it raised by half its last place."""
    if isinstance(node, Constant) and (half := _half_place(node.quantity.number, fewest)):
        yield Constant(Quantity(node.quantity.number + half))
    elif isinstance(node, Operation):
        for index, child in enumerate(node.operands):
            before, after = node.operands[:index], node.operands[index + 1 :]
            for nudged in _nudged(child, fewest):
                yield replace(node, operands=(*before, nudged, *after))


def is_rounded_key(tree: Node, curve_of: Curve, key: Sequence[float], fewest: int) -> bool:
    """Whether moving each coefficient by at most half its last place gives the key.

    The moves are small, so their effects add up, and a bounded least-squares fit finds them.
    """
    curve, largest = curve_of(tree), max(map(abs, key))
    if not curve or not largest:
        return False
    gaps = [(exact - number) / largest for exact, number in zip(key, curve, strict=True)]
    if (
        max(map(abs, gaps)) > _FURTHEST
        or len(trees := list(_nudged(tree, fewest))) > _MOST_COEFFICIENTS
    ):
        return False
    effects = [
        [(after - before) / largest for after, before in zip(moved, curve, strict=True)]
        for moved in filter(None, map(curve_of, trees))
    ]
    products = [[math.fsum(map(operator.mul, a, b)) for b in effects] for a in effects]
    targets = [math.fsum(map(operator.mul, effect, gaps)) for effect in effects]
    moves = [0.0] * len(effects)
    for _ in range(_SWEEPS):
        for index, row in enumerate(products):
            if row[index]:
                step = (targets[index] - sum(map(operator.mul, row, moves))) / row[index]
                moves[index] = max(-1.0, min(1.0, moves[index] + step))
    return all(
        abs(gap - sum(move * effect[point] for move, effect in zip(moves, effects, strict=True)))
        <= _CLOSENESS
        for point, gap in enumerate(gaps)
    ) and bool(effects)
