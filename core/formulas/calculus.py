"""Roots, extremes, integrals and derivatives, computed from a function's values.

These serve where sympy gave no formula, and where a student's own formula replaces the key's.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise

from examsmith.core.errors import UndefinedError
from examsmith.core.formulas.arrays import Value, arranged, item_by_item, items_of, size_of
from examsmith.core.formulas.numerical import real_if_possible
from examsmith.core.formulas.syntax import Operation, own_variables

Curve = Callable[[float], Value]
_Closure = Callable[[Mapping[str, Value]], Value]

NO_VALUE = (ArithmeticError, ValueError)
"""What a bare closure raises where its function is undefined."""

_ROOT_STEPS = 32
_EXTREME_STEPS = 96
_JUST_INSIDE = 1e-9
_INTEGRAL_ERROR = 1e-6
_DERIVATIVE_STEP = 2e-4
_DECADES = [10.0**power for power in range(-12, 13)]


def _grid(low: float, high: float, steps: int) -> list[float]:
    if not math.isfinite(high - low):
        raise UndefinedError("searches an infinite interval", "give it two finite ends")
    return [low + (high - low) * step / steps for step in range(steps)] + [high]


def sampled(curve: Curve, places: Sequence[float]) -> list[tuple[float, float]]:
    """The curve's points, without those where it has no finite value."""
    points = []
    for place in places:
        with suppress(*NO_VALUE):
            if math.isfinite(value := curve(place)):
                points.append((place, value))
    return points


def zeros(curve: Curve, points: Sequence[tuple[float, float]]) -> Iterator[float]:
    """Where the curve is 0 at one of its points, or passes through 0 between two of them."""
    from scipy.optimize import brentq

    yield from (place for place, value in points if value == 0)
    for (left, before), (right, after) in pairwise(points):
        if min(before, after) < 0 < max(before, after):
            with suppress(*NO_VALUE, RuntimeError):
                place = brentq(curve, left, right, xtol=1e-17 * max(abs(left), abs(right)))
                if abs(curve(place)) <= _INTEGRAL_ERROR * max(abs(before), abs(after)):  # no jump
                    yield place


def root(curve: Curve, low: float, high: float) -> float:
    """The one root between the ends. One at an end counts only if there is no other."""
    low, high = sorted((low, high))
    places, margin = _grid(low, high, _ROOT_STEPS), _JUST_INSIDE * (high - low)
    places = sorted({*places, 0.0}) if low < 0 < high else places  # or 0 is found as 1e-15
    points = sampled(curve, places)
    if len(points) < len(places) or 0 in (points[0][1], points[-1][1]):
        points = sampled(curve, sorted([*places, low + 1e3 * margin, high - 1e3 * margin]))
    found = list(zeros(curve, points))
    found = [place for place in found if low + 2e3 * margin < place < high - 2e3 * margin] or found
    if not found:
        cure = "widen the interval, or add a condition under 'require'"
        raise UndefinedError("has no root in its interval", cure)
    if max(found) - min(found) > 2e3 * margin:
        raise UndefinedError("has several roots in its interval", "narrow it to the one you mean")
    return 0.0 if 0 in found else min(found, key=lambda place: min(place - low, high - place))


def lowest_point(curve: Curve, low: float, high: float) -> float:
    """Where a curve with a single dip is lowest."""
    from scipy.optimize import minimize_scalar

    def at(share: float) -> Value:
        return curve(low + float(share) * (high - low))

    found = minimize_scalar(at, bounds=(0, 1), method="bounded", options={"xatol": 1e-12})
    return low + float(found.x) * (high - low)


def extreme_point(curve: Curve, low: float, high: float, sign: int) -> float:
    """Where the curve is highest, for a sign of 1, or lowest, for -1."""

    def depth(place: float) -> Value:
        return -sign * curve(place)

    places = _grid(min(low, high), max(low, high), _EXTREME_STEPS)
    depths = list(map(depth, places))
    candidates = []
    for index, here in enumerate(depths):
        before, after = max(index - 1, 0), min(index + 1, _EXTREME_STEPS)
        if here <= depths[after] and (here < depths[before] or not index):
            candidates += [places[index], lowest_point(depth, places[before], places[after])]
    best = min(candidates, key=depth)
    if abs(depth(best)) > 1e5 * max(map(abs, depths)):
        raise UndefinedError("has no extreme: its function is infinite in the interval")
    return best


def _peaks_at_an_end(curve: Curve, low: float, high: float) -> bool:
    """Whether most of the area may lie too near an end for the samples to find it."""
    ends, inside = (
        max((abs(y) for _, y in sampled(curve, [low + at * (high - low) for at in ats])), default=0)
        for ats in ((1e-7, 1 - 1e-7), (0.01, 0.99))
    )
    return ends > 1e6 * inside


def _real_integral(curve: Curve, low: float, high: float) -> float:
    from scipy.integrate import quad

    if high < low:
        return -_real_integral(curve, high, low)
    cuts = [low, high]
    if math.isinf(high - low):  # in SI, all may happen within a nanosecond or over a century
        start = next((end for end in cuts if math.isfinite(end)), 0.0)
        marks = (start + sign * size for size in _DECADES for sign in (-1, 1))
        cuts = sorted({low, high, *(mark for mark in marks if low < mark < high)})
    elif _peaks_at_an_end(curve, low, high):
        steps = [(high - low) * share for share in _DECADES if share < 1]
        cuts = sorted({low, high, *(low + s for s in steps), *(high - s for s in steps)})
    pieces: list[Value] = [
        quad(curve, a, b, epsabs=0, limit=100, full_output=1) for a, b in pairwise(cuts)
    ]
    total, error = (math.fsum(piece[index] for piece in pieces) for index in (0, 1))
    size = abs(total)
    if error > _INTEGRAL_ERROR * size and len(cuts) == 2:  # it may well be 0
        size = (high - low) * min(abs(curve(low + (high - low) * at)) for at in (0.137, 0.618))
    if error > _INTEGRAL_ERROR * size or any("divergent" in str(piece[3:]) for piece in pieces):
        raise UndefinedError("has an integral that does not converge", "mend its limits")
    return 0.0 if abs(total) <= error else total


def integral(curve: Curve, low: float, high: float) -> Value:
    if low == high:
        return 0.0
    is_finite = math.isfinite(high - low)
    inside = low + 0.618 * (high - low) if is_finite else min(max(0.618, low + 1), high - 1)
    sample = curve(inside)
    if isinstance(sample, tuple):
        count = len(list(items_of(sample)))
        each = (lambda x, i=index: list(items_of(curve(x)))[i] for index in range(count))
        return arranged([integral(item, low, high) for item in each], size_of(sample))
    real = _real_integral(lambda x: curve(x).real, low, high)
    if not isinstance(sample, complex):
        return real
    return real_if_possible(complex(real, _real_integral(lambda x: curve(x).imag, low, high)))


def _antiderivative(curve: Curve, place: float) -> Value:
    """The integral from 0 to `place`, or from 1 if the curve has no integral at 0, as for 1/x."""
    try:
        return integral(curve, 0.0, place)
    except NO_VALUE:
        return integral(curve, math.copysign(1, place), place)


def _derivative(curve: Curve, place: float) -> Value:
    step = _DERIVATIVE_STEP * (abs(place) or _DERIVATIVE_STEP)

    def slope(a: float, b: float, c: float, d: float) -> float:
        rise = 8 * (c - b) - (d - a)
        return 0.0 if abs(rise) < 1e-14 * abs(a) else rise / (12 * step)

    return item_by_item(slope)(*(curve(place + count * step) for count in (-2, -1, 1, 2)))


def _varied(scope: Mapping[str, Value], changes: dict[str, Value]) -> Mapping[str, Value]:
    """The scope with some values changed, and with those that depend on them computed again."""
    return scope.varied(changes) if hasattr(scope, "varied") else {**scope, **changes}


def calculus_closure(node: Operation, operands: Sequence[_Closure]) -> _Closure:
    """Compiles a call that names its own variable, or a formula taken at a point."""
    function, names = operands[0], own_variables(node)
    if node.operator == "at":
        places = dict(zip(names, operands[2::2], strict=True))
        return lambda scope: function(_varied(scope, {n: at(scope) for n, at in places.items()}))

    def evaluate(scope: Mapping[str, Value]) -> Value:
        def curve(place: float) -> Value:
            return function(_varied(scope, {names[0]: place}))

        if len(operands) == 2:
            method = _derivative if node.operator == "diff" else _antiderivative
            return method(curve, scope[names[0]])
        low, high = operands[2](scope), operands[3](scope)
        if node.operator in ("highest", "lowest"):
            return curve(extreme_point(curve, low, high, 1 if node.operator == "highest" else -1))
        return (root if node.operator == "root" else integral)(curve, low, high)

    return evaluate


def closed_closure(node: Operation, operands: Sequence[_Closure]) -> _Closure:
    """The formula that sympy found, unless a student's own formula stands in for the key's."""
    formula, numerical = operands

    def evaluate(scope: Mapping[str, Value]) -> Value:
        if not getattr(scope, "has_other_formulas", False):
            with suppress(*NO_VALUE):  # x^(n + 1) / (n + 1) fails where n is -1
                return formula(scope)
        return numerical(scope)

    return evaluate
