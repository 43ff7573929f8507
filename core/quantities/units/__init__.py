"""Units: what they measure, how people spell them, and how they convert and print."""

from examsmith.core.quantities.units.spellings import author_unit, conversion
from examsmith.core.quantities.units.unit import NO_UNIT, Dimension, Quantity, Unit

__all__ = ["NO_UNIT", "Dimension", "Quantity", "Unit", "author_unit", "conversion"]
