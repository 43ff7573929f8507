"""Where hertz meet a speed of rotation, they count turns, unless the author wrote a π."""

import math
from collections.abc import Iterable

from examsmith.core.quantities.units import Dimension, Unit
from examsmith.core.quantities.units.unit import FREQUENCY


def counts_cycles(unit: Unit) -> bool:
    return (
        "cycles" in unit.traits and unit.dimension.matches(FREQUENCY) and not unit.dimension.angle
    )


def turn_factor(found: Dimension, result: Unit, givens: Iterable[Unit]) -> float:
    """What a formula with no π is multiplied by, to be given in `result`."""
    if found.angle == 1 and counts_cycles(result):
        return 1 / math.tau
    is_rotation = result.dimension.matches(FREQUENCY) and result.dimension.angle == 1
    return math.tau if is_rotation and not found.angle and any(map(counts_cycles, givens)) else 1.0
