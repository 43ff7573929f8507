"""Where a condition on one variable holds, as a union of intervals."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from examsmith.core.errors import UndefinedError
from examsmith.core.formulas.calculus import NO_VALUE, Curve, lowest_point, sampled, zeros
from examsmith.core.formulas.syntax import (
    COMPARISONS,
    Node,
    Operation,
    factors_of,
    number_node,
    walk,
)
from examsmith.core.quantities.numbers import to_decimal
from examsmith.core.questions.question import Formula
from examsmith.core.questions.variant import Scope

MOST_PIECES = 8
_SIZES = [10 ** (step / 8) for step in range(-96, 97)]
_PLACES = [*(-size for size in reversed(_SIZES)), 0.0, *_SIZES]
_NEAR = [1 + sign * 10 ** (-step / 4) for step in range(2, 20) for sign in (-1, 1)]
_MOST_REFINED = 24
_SAME_PLACE = 1e-7
_VANISHING = 1e-100
_STEPS = ("floor", "ceil", "round", "sign", "mod", "if")
_Points = list[tuple[float, float]]


class Piece(NamedTuple):
    low: float
    high: float
    has_low: bool
    has_high: bool

    def holds(self, place: float) -> bool:
        is_an_end = (place == self.low and self.has_low) or (place == self.high and self.has_high)
        return self.low < place < self.high or is_an_end


Region = tuple[Piece, ...]
"""Pieces that do not touch, from left to right."""


def _between(low: float, high: float) -> float:
    if math.isinf(low):
        return 0.0 if math.isinf(high) else high - (abs(high) or 1e-3) / 2
    return low + (abs(low) or 1e-3) / 2 if math.isinf(high) else low + 0.382 * (high - low)


def region(ends: Iterable[float], holds: Callable[[float], bool]) -> Region:
    """Where a condition holds, given the only places at which it can change."""
    pieces: list[Piece] = []
    for low, high in pairwise(sorted({-math.inf, *ends, math.inf})):
        steps = [Piece(low, low, True, True)] * (math.isfinite(low) and holds(low))
        steps += [Piece(low, high, False, False)] * holds(_between(low, high))
        for step in steps:
            if pieces and pieces[-1].high == step.low and (pieces[-1].has_high or step.has_low):
                pieces[-1] = pieces[-1]._replace(high=step.high, has_high=step.has_high)
            else:
                pieces.append(step)
    return tuple(pieces)


def _touches(curve: Curve, points: _Points) -> Iterator[float]:
    """The places between samples where the curve may touch 0 without crossing it."""
    for (left, before), (_, here), (right, after) in zip(
        points, points[1:], points[2:], strict=False
    ):
        if (
            before * here > 0 < here * after
            and abs(here) < (1 - 1e-9) * abs(before)
            and abs(here) <= abs(after)
        ):
            with suppress(*NO_VALUE):
                sign = math.copysign(1, here)
                place = lowest_point(lambda x, sign=sign: sign * curve(x), left, right)  # type: ignore[misc]
                yield from (place, float(f"{place:.5g}"))


def _edges(curve: Curve, points: _Points, has_steps: bool) -> Iterator[tuple[float, float]]:
    """Where a stretch of zeros ends, or the curve steps over 0; and a place outside."""
    for row in (points, points[::-1]):
        following = [value for _, value in row[2:]] + [0.0]
        for ((out, before), (inside, here)), after in zip(pairwise(row), following, strict=False):
            if before and (before * here <= 0 if has_steps else not here and not after):
                with suppress(*NO_VALUE):
                    near = out
                    for _ in range(60):
                        middle = (near + inside) / 2
                        is_out = curve(middle) * math.copysign(1, before) > 0
                        near, inside = (middle, inside) if is_out else (near, middle)
                    yield float(f"{inside:.9g}"), out


def _is_blur(curve: Curve, edge: float, out: float) -> bool:
    """Whether the zeros past the edge are only rounding, as those of 1 - tanh(x) are.

    The curve then drops to 0 at once, where abs(x - 4) - (x - 4) comes down to it.
    """
    outside = sampled(curve, [edge + math.copysign(edge * s, out - edge) for s in (1e-3, 1e-2)])
    sizes = [abs(value) for _, value in outside]
    return bool(edge and sizes[1:]) and (sizes[0] > 0.45 * sizes[1] or sizes[0] < _VANISHING)


def _zeros(curve: Curve, has_steps: bool) -> tuple[list[float], float]:
    """Where the curve may change sign, and how far from 0 rounding hides its sign."""
    points, edges, blur = sampled(curve, _PLACES), [], 0.0
    for edge, out in list(_edges(curve, points, has_steps)):
        if has_steps or not _is_blur(curve, edge, out):
            edges.append(edge)
            continue
        is_near_zero = abs(edge) < abs(out)
        low, high = (0, 1) if is_near_zero else (1 - _SAME_PLACE, math.inf)
        points = [(x, y) for x, y in points if y or not low < x / edge <= high]
        blur = max(blur, abs(out) * is_near_zero)
    points = sorted({*points, *sampled(curve, list(_touches(curve, points)))})
    found = list(zeros(curve, points))
    if len(found) <= _MOST_REFINED:  # others may lie close by
        points = sorted({*points, *sampled(curve, [at * near for at in found for near in _NEAR])})
        found = list(zeros(curve, points))
    return found + edges, blur


def _turning_formulas(node: Node) -> Iterator[Node]:
    """The formulas whose zeros may change the condition: comparisons, divisors and roots."""
    for found in walk(node):
        match found:
            case Operation(name, sides) if name in COMPARISONS:
                yield Operation("-", sides)
            case Operation("/", (_, inner)) | Operation("sqrt" | "ln" | "log10" | "^", (inner, *_)):
                yield from (factor for factor, _ in factors_of(inner))
            case Operation("asin" | "acos" | "atanh" | "acosh", (inner,)):
                yield Operation("-", (Operation("abs", (inner,)), number_node(1)))
            case Operation("tan", operands):
                yield Operation("cos", operands)


def solution_set(formula: Formula, variable: str, scope: Scope) -> Region:
    """Where the condition holds, in SI. It does not hold where it is undefined."""
    names = scope.question.names
    lets = (names.computed(name) for name in sorted(names.reach(formula.node)))
    nodes = (formula.computed, *filter(None, lets))
    calls = (found for node in nodes for found in walk(node) if isinstance(found, Operation))
    has_steps = any(call.operator in _STEPS and variable in names.reach(call) for call in calls)
    turning = dict.fromkeys(found for node in nodes for found in _turning_formulas(node))
    ends: list[float] = []
    blur = 0.0
    for node in turning:
        if variable in names.reach(node):
            evaluate = names.function(node)
            own, hidden = _zeros(lambda x, f=evaluate: f(scope.varied({variable: x})), has_steps)  # type: ignore[misc]
            ends, blur = ends + own, max(blur, hidden)
    distinct: list[float] = []
    for end in sorted(ends, key=lambda end: len(str(to_decimal(end).normalize()))):
        if not any(math.isclose(end, other, rel_tol=_SAME_PLACE) for other in distinct):
            distinct.append(end)

    def holds(place: float) -> bool:
        if 0 < abs(place) < blur and not any(0 < abs(end) < blur for end in distinct):
            place = math.copysign(blur, place)
        try:
            return bool(formula.evaluate(scope.varied({variable: place})))
        except UndefinedError:
            return False

    if len(found := region(distinct, holds)) > MOST_PIECES:
        cure = f"bound the variable, as in 0 <= {variable} <= 2 * pi and …"
        raise UndefinedError(f"holds on more than {MOST_PIECES} intervals", cure)
    return found
