"""Names a common slip that would explain a wrong number. It changes no mark."""

import math
from collections.abc import Iterator
from functools import lru_cache

from examsmith.core.errors import UndefinedError
from examsmith.core.quantities.units import Dimension
from examsmith.core.quantities.units.unit import ANGLE, FREQUENCY, LENGTH
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.variant import Variant

# Wide enough for three rounded digits, and narrow enough that chance seldom earns a diagnosis.
_CLOSENESS = 0.006
_POWERS_OF_TEN = (1, 2, 3, 4, 6, 9, 12)
_MIX_UPS = {
    Dimension(FREQUENCY.powers, angle=1): ("rpm", 60 / math.tau),
    ANGLE: ("degrees", math.degrees(1)),
}

_Slip = tuple[str, tuple[str, ...], float]  # its name, the values that it scales, and by how much


def _is_near(ratio: float, expected: float) -> bool:
    return abs(ratio / expected - 1) <= _CLOSENESS


def plain_slip(ratio: float) -> str | None:
    """The slip that can be told from the ratio of the answer to its key alone."""
    if _is_near(ratio, -1):
        return "sign"
    if 0 < ratio < math.inf:
        power = round(math.log10(ratio))
        if abs(power) in _POWERS_OF_TEN and _is_near(ratio, 10.0**power):
            return "ten"
    return None


def _slips(question: Question, part: Part) -> Iterator[_Slip]:
    needed = question.needs(part.computed.formula.names)
    plain = (name for name in needed if question.type_of(name).is_real)
    units = {name: unit for name in plain if (unit := question.unit_of(name))}
    for dimension, (slip, factor) in _MIX_UPS.items():
        names = tuple(name for name, unit in units.items() if unit.dimension == dimension)
        givens = tuple(name for name in names if name in question.samples)
        for group in dict.fromkeys([givens, *((name,) for name in names)]):
            if group:
                yield slip, group, factor if units[group[0]].scale != 1 else 1 / factor
    lengths = tuple(
        name for name in units if name in question.samples and units[name].dimension == LENGTH
    )
    round_ones = tuple(name for name in lengths if name.rpartition(".")[2][0] in "RrDd")
    for group in dict.fromkeys([lengths, round_ones, *((name,) for name in lengths)]):
        if group:
            yield "doubled", group, 2.0
            yield "halved", group, 0.5


@lru_cache(maxsize=4096)
def _possible_slips(question: Question, part: Part) -> tuple[_Slip, ...]:
    return tuple(_slips(question, part))


def diagnose(variant: Variant, part: Part, number: float) -> str | None:
    """The likely slip behind `number`, which is in the part's unit."""
    key, unit = variant.key(part), part.computed.unit
    if not key or not number:
        return None
    if slip := plain_slip(number / key):
        return slip
    if unit.dimension in _MIX_UPS:
        slip, factor = _MIX_UPS[unit.dimension]
        if _is_near(number / key, factor if unit.scale == 1 else 1 / factor):
            return slip
    values, evaluate = variant.values, part.computed.formula.evaluate
    for slip, names, factor in _possible_slips(variant.question, part):
        try:
            scope = variant.scope({name: values[name] * factor for name in names})
            result = unit.from_si(evaluate(scope))
        except (UndefinedError, KeyError):  # a formula's variables have no value here
            continue
        if (
            isinstance(result, float)
            and result
            and _is_near(number, result)
            and not _is_near(result, key)
        ):
            return slip
    return None
