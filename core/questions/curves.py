"""The key of a `formula` part: its values over the variables' ranges, and its printed form."""

from collections.abc import Mapping
from contextlib import suppress

from examsmith.core.errors import UndefinedError
from examsmith.core.formulas import expand
from examsmith.core.formulas.evaluate import IN_DEGREES, OPERATIONS, compile_formula
from examsmith.core.formulas.syntax import Node
from examsmith.core.quantities.numbers import DEFAULT_DIGITS
from examsmith.core.questions.question import Answer, Part
from examsmith.core.questions.variant import Variant

_SAMPLES = 24
_NEAR_THE_ENDS = (0.0007, 0.9993)
_STRIDES = (0.6180339887, 0.4142135624, 0.7320508076, 0.2360679775)  # irrational: no aliasing


def sample_points(variant: Variant, answer: Answer) -> list[dict[str, float]]:
    """Values of the variables, in SI, spread over their ranges. The ends may be singular."""
    points: list[dict[str, float]] = [{} for _ in range(_SAMPLES)]
    for variable, stride in zip(answer.variables, _STRIDES, strict=False):
        low, high = variable.low.evaluate(variant.values), variable.high.evaluate(variant.values)
        if low == high:
            raise UndefinedError(f"has an empty range of {variable.name}")
        shares = [*_NEAR_THE_ENDS, *(turn * stride % 1 for turn in range(1, _SAMPLES - 1))]
        for point, share in zip(points, shares, strict=True):
            point[variable.name] = low + share * (high - low)
    return points


def key_curve(variant: Variant, part: Part, points: list[dict[str, float]]) -> list[float]:
    """The key at each point, in the part's unit."""
    return [part.computed.unit.from_si(variant.scope(point)[part.name]) for point in points]


def in_own_units(answer: Answer, point: Mapping[str, float]) -> dict[str, float]:
    return {v.name: v.unit.from_si(point[v.name]) for v in answer.variables}


def _terms(variant: Variant, part: Part, *, degrees: bool) -> expand.Sum:
    """The key multiplied out, in the units of the student's formula."""
    answer, question = part.computed, variant.question
    sums = {v.name: expand.variable(v.name, v.unit.scale, v.unit.offset) for v in answer.variables}

    def known(name: str) -> expand.Sum:
        if name not in sums:  # only when asked: a branch that is not taken may be undefined
            definition = question.definitions.get(name)
            if definition and definition.free:
                sums[name] = expand.expand(definition.formula.computed, known, degrees=degrees)
            else:
                sums[name] = expand.number(variant.values[name])
        return sums[name]

    shifted = expand.plus(known(part.name), expand.number(-answer.unit.offset))
    return expand.times(shifted, expand.number(1 / answer.unit.scale))


def written_out(variant: Variant, part: Part) -> Node | None:
    """The key with the student's numbers in it, with as many digits as it needs to pass.

    None if it is too long, or if its coefficients are too large for any number.
    """
    answer = part.computed
    degrees = any(variable.unit.printed("en") == "°" for variable in answer.variables)
    try:
        terms = _terms(variant, part, degrees=degrees)
        trees = (expand.to_tree(terms, digits) for digits in range(DEFAULT_DIGITS + 1, 14))
        points = sample_points(variant, answer)
        key = key_curve(variant, part, points)
        for tree in trees:
            evaluate = compile_formula(tree, IN_DEGREES if degrees else OPERATIONS)
            with suppress(UndefinedError):
                typed = [evaluate(in_own_units(answer, point)) for point in points]
                if answer.tolerance.accepts_curve(typed, [0.0] * len(key), key):
                    break
    except (expand.TooLongError, ArithmeticError, ValueError, RecursionError):
        return None
    return tree


def key_formula(variant: Variant, part: Part) -> Node:
    """The key written out. `check` refuses one that cannot be, but a stored exam may hold it."""
    return written_out(variant, part) or part.computed.formula.node
