"""Dimensions, units and printed quantities."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from examsmith.core.language import word_list
from examsmith.core.quantities.numbers import NOISE, SUPERSCRIPTS, format_number, typed_number
from examsmith.core.quantities.units.catalogue import BASES, NamedUnit

Power = Fraction | int
Factor = tuple[NamedUnit, Power]


@dataclass(frozen=True)
class Dimension:
    """Powers of the SI base quantities. Angles have no dimension, but we track them too."""

    powers: tuple[Fraction | int, ...] = (0,) * len(BASES)
    angle: Fraction | int = 0

    def __mul__(self, other: "Dimension") -> "Dimension":
        powers = tuple(a + b for a, b in zip(self.powers, other.powers, strict=True))
        return Dimension(powers, self.angle + other.angle)

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        return Dimension(tuple(power * exponent for power in self.powers), self.angle * exponent)

    def matches(self, other: "Dimension") -> bool:
        return self.powers == other.powers

    @property
    def is_number(self) -> bool:
        return not any(self.powers)


NUMBER = Dimension()
ANGLE = Dimension(angle=1)
LENGTH = Dimension((1, 0, 0, 0, 0, 0, 0))
FREQUENCY = Dimension((0, 0, -1, 0, 0, 0, 0))
ENERGY = Dimension((2, 1, -2, 0, 0, 0, 0))
TEMPERATURE = Dimension((0, 0, 0, 0, 1, 0, 0))


def _raised(symbol: str, power: Power) -> str:
    if power.denominator != 1:
        return "√" + _raised(symbol, power.numerator)
    return symbol + (str(power).translate(SUPERSCRIPTS) if power != 1 else "")


@dataclass(frozen=True, eq=False)
class Unit:
    """A product of named units. An SI value is `number * scale + offset`."""

    text: str
    """As the author or the student spelt it."""
    factors: tuple[Factor, ...]
    dimension: Dimension
    scale: float
    offset: float
    is_difference: bool = False

    @classmethod
    def of(cls, text: str, factors: tuple[Factor, ...]) -> "Unit":
        dimension, scale = NUMBER, 1.0
        for named, power in factors:
            dimension *= Dimension(named.powers, int("angle" in named.traits)) ** power
            scale *= math.pow(named.scale, power)
        alone = factors[0][0] if len(factors) == 1 and factors[0][1] == 1 else None
        is_difference = alone is not None and "difference" in alone.traits
        return cls(text, factors, dimension, scale, alone.offset if alone else 0.0, is_difference)

    def __bool__(self) -> bool:
        return bool(self.factors)

    @cached_property
    def traits(self) -> frozenset[str]:
        return frozenset().union(*(named.traits for named, _ in self.factors))

    @cached_property
    def difference(self) -> "Unit":
        """The same unit for an interval: a rise of 5 °C is 5 K."""
        return replace(self, offset=0.0, is_difference=True)

    def to_si(self, number: float) -> float:
        return number * self.scale + self.offset

    def from_si(self, value: float) -> float:
        if self.offset and abs(value - self.offset) <= NOISE * self.offset:
            return 0.0
        return (value - self.offset) / self.scale

    def printed(self, language: str) -> str:
        """N·m, J/(kg·K), tr/min."""
        if language not in self._printed:
            self._printed[language] = self._spell(word_list(language, "habits")["unit_symbols"])
        return self._printed[language]

    @cached_property
    def _printed(self) -> dict[str, str]:
        return {}

    def _spell(self, symbols: dict[str, str]) -> str:
        def product(factors: list[Factor]) -> str:
            return "·".join(
                _raised(symbols.get(named.symbol, named.symbol), power) for named, power in factors
            )

        above = [(named, power) for named, power in self.factors if power > 0]
        below = [(named, -power) for named, power in self.factors if power < 0]
        if not above or not below:
            return product(list(self.factors))
        return f"{product(above)}/" + (f"({product(below)})" if below[1:] else product(below))


NO_UNIT = Unit.of("", ())


@dataclass(frozen=True)
class Quantity:
    """A number with the digits to print, and its unit."""

    number: Decimal
    unit: Unit = NO_UNIT

    @property
    def si(self) -> float:
        return self.unit.to_si(float(self.number))

    def printed(self, language: str) -> str:
        """As people read it: 53,20 N·m."""
        unit = self.unit.printed(language)
        return format_number(self.number, language) + space_before(unit) + unit

    def typed(self, language: str = "en") -> str:
        """As a question file has it: 53.20 N.m."""
        return f"{typed_number(self.number, language)} {self.unit.text}".rstrip()


def space_before(printed_unit: str) -> str:
    return "" if printed_unit in ("", "°", "′", "″") else "\u00a0"
