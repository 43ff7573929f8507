"""A speed in rpm whose symbol is N or n counts turns. Where a law needs rad/s, it takes ω."""

import re

from examsmith.core.formulas.syntax import Constant, Name, Node, Operation, Pi
from examsmith.core.quantities.numbers import to_decimal
from examsmith.core.quantities.units import NO_UNIT, Quantity, Unit, author_unit
from examsmith.generator.document.calculation_units import is_same_size

_TWO, _SIXTY = (Constant(Quantity(to_decimal(number), NO_UNIT)) for number in (2, 60))
_TURN = Operation("*", (_TWO, Pi()))


def angular_symbol(symbol: str, own: Unit, needed: Unit) -> str | None:
    """`\\omega_1` for `N_1`, if its own unit is rpm and the needed one rad/s."""
    found = re.fullmatch(r"[Nn](_.+)?", symbol)
    if not found or not (own.dimension.angle and needed.dimension.angle):
        return None
    converts = is_same_size(own, author_unit("rpm")) and is_same_size(needed, author_unit("rad/s"))
    return rf"\omega{found[1] or ''}" if converts else None


def to_angular(speed: Name) -> Node:
    return Operation("/", (Operation("*", (_TURN, speed)), _SIXTY))


def from_angular(speed: Name) -> Node:
    return Operation("/", (Operation("*", (_SIXTY, speed)), _TURN))
