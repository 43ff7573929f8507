"""Chooses the units of a worked step, so that its bare numbers give its result on a calculator.

As few values as possible are converted: `220 mm / 110 mm` stays, `3692 N × 220 mm` gets metres.
SI units always work, and so serve any operation for which no rule is written here.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product

from examsmith.core.formulas.dimensions import constant_value, is_plain_zero, unit_for
from examsmith.core.formulas.evaluate import TRIGONOMETRY
from examsmith.core.formulas.functions import ROUNDINGS
from examsmith.core.formulas.syntax import COMPARISONS, Constant, Name, Node, Operation, walk
from examsmith.core.quantities.units import NO_UNIT, Dimension, Unit, author_unit
from examsmith.core.quantities.units.catalogue import NamedUnit, catalogue
from examsmith.core.quantities.units.unit import ENERGY, Factor, Power

Leaf = Name | Constant
_Powers = dict[NamedUnit, float]

_SPELT_OUT = {
    "MPa": "N/mm^2",
    "psi": "lbf/in^2",
    "ksi": "kip/in^2",
    "rpm": "rev/min",
    "rps": "rev/s",
    "mph": "mi/h",
    "M": "mol/L",
}
"""Units that a student knows as quotients: N divided by mm² is MPa, with no step between."""
_IN_MILLIMETRES = {"m": "mm", "Pa": "MPa", "N": "N"}
_KEEP_THE_UNIT = ("()", "abs", "min", "max", "if", "mod", *ROUNDINGS)
_MOST_CHOICES = 3000


@dataclass(frozen=True)
class UnitPlan:
    converted: Mapping[Leaf, Unit]
    """The values that enter the step in another unit than their own."""
    result: Unit
    """The unit in which the step's numbers give its result."""
    in_radians: bool = False
    """The calculator must be set to radians."""


@dataclass(frozen=True)
class _Scale:
    """How a number on the calculator differs from its SI value."""

    powers: _Powers
    """Those of its units that are not SI."""
    offset: float = 0.0


class _MixedUnitsError(Exception):
    pass


def _merged(factors: Iterable[Factor]) -> Unit:
    powers: dict[NamedUnit, Power] = {}
    for named, power in factors:
        powers[named] = powers.get(named, 0) + power
    return _unit(tuple((named, power) for named, power in powers.items() if power))


@cache
def _unit(factors: tuple[Factor, ...]) -> Unit:
    """The unit with that spelling, cached because units compare by identity."""
    return Unit.of(".".join(f"{named.symbol}^{power}" for named, power in factors), factors)


def quotient(above: Unit, below: Unit) -> Unit:
    """The unit of a conversion factor, as in m/mm."""
    return _merged((*above.factors, *((named, -power) for named, power in below.factors)))


def _counted(traits: frozenset[str]) -> frozenset[str]:
    """What a unit with no dimension counts: euros, bits."""
    return frozenset(trait for trait in traits if trait.startswith("only="))


@cache
def _si_factors(named: NamedUnit) -> tuple[Factor, ...]:
    if named.scale == 1 and not named.offset:
        return ((named, 1),)
    dimension = Dimension(named.powers, int("angle" in named.traits))
    for units in catalogue().by_symbol.values() if _counted(named.traits) else ():
        if units[0].scale == 1 and _counted(units[0].traits) == _counted(named.traits):
            return ((units[0], 1),)
    usual = author_unit("rad") if dimension.is_number and dimension.angle else None
    return (usual or unit_for(dimension, ()) or NO_UNIT).factors


@lru_cache(maxsize=1024)
def si_unit(unit: Unit) -> Unit:
    """The same unit in SI, factor by factor: kg·m² for kg·cm²."""
    if unit.scale == 1 and not unit.offset:
        return unit
    if "energy" in unit.traits and unit.dimension.matches(ENERGY):
        return author_unit("J")
    return _merged(
        (base, power * outer) for named, outer in unit.factors for base, power in _si_factors(named)
    )


@lru_cache(maxsize=1024)
def _scale_of(unit: Unit) -> _Scale:
    powers: _Powers = {}
    for named, outer in unit.factors:
        spelt = _SPELT_OUT.get(named.symbol)
        for base, power in author_unit(spelt).factors if spelt else ((named, 1),):
            if base.scale != 1:
                powers = _times(powers, {base: float(power * outer)})
    return _Scale(powers, unit.offset)


def _times(left: _Powers, right: _Powers, exponent: float = 1) -> _Powers:
    powers = dict(left)
    for named, power in right.items():
        powers[named] = round(powers.get(named, 0) + power * exponent, 9)
    return {named: power for named, power in powers.items() if power}


def _require(holds: object) -> None:
    if not holds:
        raise _MixedUnitsError


def _scale(node: Node, units: Mapping[Leaf, Unit], angle: _Scale) -> _Scale:
    """The scale of a formula's result. Raises `_MixedUnitsError` if bare numbers would mislead."""
    if not isinstance(node, Operation):
        return _scale_of(units.get(node, NO_UNIT) if isinstance(node, Leaf) else NO_UNIT)
    found = [_scale(operand, units, angle) for operand in node.operands]
    first, last, divisor = found[0], found[-1], node.operands[-1]
    plain = _Scale({})
    match node.operator:
        case "/" if last.offset and isinstance(divisor, Constant) and divisor.quantity.number == 1:
            _require(first.powers == last.powers and first.offset in (0, last.offset))
            return plain  # T / 1 °C is the number on the thermometer
        case "/" if first.offset and last == plain and (number := constant_value(divisor)):
            return _Scale(first.powers, round(first.offset / number, 9))  # a mean of temperatures
        case "*" | "/":
            _require(not first.offset and not last.offset)
            return _Scale(_times(first.powers, last.powers, 1 if node.operator == "*" else -1))
        case "^" | "sqrt" if first.powers:
            exponent = 0.5 if node.operator == "sqrt" else constant_value(divisor)
            _require(exponent and not first.offset and (node.operator == "sqrt" or last == plain))
            return _Scale(_times({}, first.powers, exponent or 0))
        case "neg":
            return _Scale(first.powers, -first.offset)
        case "sin" | "cos" | "tan":
            _require(first == angle)
            return plain
        case "asin" | "acos" | "atan":
            _require(first == plain)
            return angle
        case "normal_cdf" if found[1:]:
            _require(first == found[1] and first.powers == last.powers and not last.offset)
            return plain
        case "normal_inv" if found[1:]:
            _require(first == plain and found[1].powers == last.powers and not last.offset)
            return found[1]
        case name if name in ("+", "-", "atan2", *COMPARISONS, *_KEEP_THE_UNIT):
            common = _common_scale(node, found)
            return plain if name in COMPARISONS else angle if name == "atan2" else common
    _require(all(scale == plain for scale in found))
    return plain


def _common_scale(node: Operation, found: list[_Scale]) -> _Scale:
    """The scale of values that are added or compared. A bare 0 fits any unit but °C."""
    pairs = list(zip(node.operands, found, strict=True))[node.operator == "if" :]
    sized = [scale for operand, scale in pairs if not is_plain_zero(operand)] or found
    _require(all(scale.powers == sized[0].powers for scale in sized))
    offsets = [scale.offset for _, scale in pairs]
    if node.operator in ("+", "-"):
        sign = 1 if node.operator == "+" else -1
        return _Scale(sized[0].powers, offsets[0] + sign * offsets[1])
    if node.operator in ROUNDINGS:
        step = node.operands[-1]
        on_its_scale = isinstance(step, Constant) and any(
            named.offset for named, _ in step.quantity.unit.factors
        )
        _require(on_its_scale or not offsets[0])
    else:
        _require(len(set(offsets)) == 1 and not (offsets[0] and node.operator in ("abs", "atan2")))
    return _Scale(sized[0].powers, offsets[0])


def _kind(unit: Unit) -> object:
    return unit.dimension, _counted(unit.traits)


def _candidates(own: list[Unit], at_hand: list[Unit]) -> list[Unit]:
    """The units into which values of one kind might be put, SI first."""
    si = si_unit(own[0])
    factors = [named for unit in at_hand for named, _ in unit.factors]
    found = [si, *at_hand, *(_merged([(named, 1)]) for named in factors)]
    has_millimetres = any(named.symbol in ("mm", "MPa") for named in factors)
    if has_millimetres and all(named.symbol in _IN_MILLIMETRES for named, _ in si.factors):
        swapped = ((author_unit(_IN_MILLIMETRES[n.symbol]).factors[0][0], p) for n, p in si.factors)
        found.append(_merged(swapped))
    are_temperatures = all(unit.offset for unit in own)
    distinct: dict[tuple[float, float], Unit] = {}
    for unit in found:
        if unit is si or (_kind(unit) == _kind(own[0]) and (are_temperatures or not unit.offset)):
            distinct.setdefault((unit.scale, unit.offset), unit)
    return list(distinct.values())


def is_same_size(one: Unit, other: Unit) -> bool:
    return math.isclose(one.scale, other.scale) and math.isclose(one.offset, other.offset)


def _work(own: Unit, new: Unit) -> float:
    """The cost of a conversion, about 1. It is higher for changing €/kWh, and for leaving SI."""
    return 0.96 + 0.04 * len(_scale_of(own).powers) + 0.01 * (new.scale != 1)


def _choices(
    units: Mapping[Leaf, Unit], variables: frozenset[Leaf], at_hand: list[Unit]
) -> list[tuple[float, dict[Leaf, Unit]]]:
    """Each way to put all the values of a kind into one unit, with its cost."""
    kinds: dict[object, list[Leaf]] = {}
    for leaf, unit in units.items():
        kinds.setdefault(_kind(unit), []).append(leaf)
    options = []
    for leaves in kinds.values():
        candidates = _candidates([units[leaf] for leaf in leaves], at_hand)
        options.append([dict.fromkeys(leaves, unit) for unit in candidates] + [{}])
    if math.prod(map(len, options)) > _MOST_CHOICES:
        options = [[ways[0]] for ways in options]
    choices = []
    for ways in product(*options):
        changed = {
            leaf: unit
            for way in ways
            for leaf, unit in way.items()
            if _scale_of(unit) != _scale_of(units[leaf])
        }
        work = sum(
            _work(units[leaf], unit) * (10 if leaf in variables else 1)
            for leaf, unit in changed.items()
        )
        choices.append((work, changed))
    return sorted(choices, key=lambda choice: choice[0])


@lru_cache(maxsize=4096)
def plan_units(
    node: Node, named: tuple[tuple[str, Unit], ...], variables: frozenset[str], result: Unit
) -> UnitPlan:
    """Chooses the units. `named` has each name's. Converting `variables` is a last resort."""
    units: dict[Leaf, Unit] = {Name(name): unit for name, unit in named}
    units |= {leaf: leaf.quantity.unit for leaf in walk(node) if isinstance(leaf, Constant)}
    units = {leaf: unit for leaf, unit in units.items() if unit}
    at_hand = [*units.values(), result]
    has_angles = any(getattr(found, "operator", "") in TRIGONOMETRY for found in walk(node))
    results = [result, *_candidates([result], at_hand)]
    best, least = None, math.inf
    for work, changed in _choices(units, frozenset(map(Name, variables)), at_hand):
        if work >= least:
            break
        for angle in ("deg", "rad") if has_angles else ("rad",):
            try:
                scale = _scale(node, units | changed, _scale_of(author_unit(angle)))
            except _MixedUnitsError:
                continue
            unit = next((unit for unit in results if _scale_of(unit) == scale), None)
            total = work + (unit is not result) * (5 if variables else 1.1)
            if unit is not None and total < least:
                best, least = UnitPlan(changed, unit, has_angles and angle == "rad"), total
    in_si = {leaf: si_unit(unit) for leaf, unit in units.items() if si_unit(unit) is not unit}
    return best or UnitPlan(in_si, si_unit(result), has_angles)
