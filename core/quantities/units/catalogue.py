"""The known units: spellings from `units.txt`, sizes and dimensions from pint."""

import json
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from examsmith.core.errors import InputError
from examsmith.core.files import cache_file, write_atomically

BASES = ("length", "mass", "time", "current", "temperature", "substance", "luminosity")

# symbols (the first is printed), power of ten, names
PREFIXES = (
    (("",), 0, ("",)),
    (("k",), 3, ("kilo",)),
    (("m",), -3, ("milli",)),
    (("M",), 6, ("mega", "meg")),
    (("µ", "u"), -6, ("micro",)),
    (("c",), -2, ("centi",)),
    (("d",), -1, ("deci",)),
    (("da",), 1, ("deca", "deka")),
    (("h",), 2, ("hecto",)),
    (("n",), -9, ("nano",)),
    (("G",), 9, ("giga",)),
    (("p",), -12, ("pico",)),
    (("T",), 12, ("tera",)),
    (("f",), -15, ("femto",)),
    (("P",), 15, ("peta",)),
    (("a",), -18, ("atto",)),
    (("E",), 18, ("exa",)),
    (("z",), -21, ("zepto",)),
    (("Z",), 21, ("zetta",)),
    (("y",), -24, ("yocto",)),
    (("Y",), 24, ("yotta",)),
)

_Measure = tuple[float, float, list[int]]  # scale, offset, powers of the bases


@dataclass(frozen=True, eq=False)
class NamedUnit:
    """A unit that has a symbol of its own, such as kN."""

    symbol: str
    scale: float
    offset: float
    powers: tuple[int, ...]
    traits: frozenset[str]


@dataclass(frozen=True)
class Catalogue:
    by_symbol: dict[str, list[NamedUnit]]
    by_lower_case: dict[str, list[NamedUnit]]
    by_name: dict[str, list[NamedUnit]]


def _ask_pint(definitions: list[str]) -> list[_Measure]:
    import pint

    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    measures = []
    for definition in definitions:
        one: pint.Quantity[float] = registry.Quantity(registry.parse_expression(definition))
        zero = registry.Quantity(0.0, one.units)
        scale = float((one - zero).to_base_units().magnitude)
        powers = [int(float(str(one.dimensionality.get(f"[{base}]", 0)))) for base in BASES]
        measures.append((scale, float(zero.to_base_units().magnitude), powers))
    return measures


def _measures(definitions: list[str]) -> list[_Measure]:
    """The units' sizes and dimensions from pint, cached because it takes half a second to start."""
    path = cache_file("units", *definitions)
    with suppress(OSError, ValueError, TypeError):
        kept = [(scale, offset, powers) for scale, offset, powers in json.loads(path.read_bytes())]
        if len(kept) == len(definitions):
            return kept
    measures = _ask_pint(definitions)
    with suppress(InputError):
        write_atomically(path, json.dumps(measures))
    return measures


@cache
def catalogue() -> Catalogue:
    source = (files("examsmith.core.quantities.units") / "units.txt").read_text(encoding="utf-8")
    rows = [line.split("|") for line in source.splitlines() if not line.startswith("#")]
    measures = _measures([row[1].strip() for row in rows])
    known = Catalogue({}, {}, {})
    for prefixes, power, prefix_names in PREFIXES:
        for (spellings, _, traits, names), measure in zip(rows, measures, strict=True):
            if power and "p" not in traits.split():
                continue
            symbols = spellings.split()
            scale, offset, powers = measure
            unit = NamedUnit(
                prefixes[0] + symbols[0],
                scale * 10.0**power,
                offset,
                tuple(powers),
                frozenset(traits.split()),
            )
            for symbol in (prefix + symbol for prefix in prefixes for symbol in symbols):
                known.by_symbol.setdefault(symbol, []).append(unit)
                known.by_lower_case.setdefault(symbol.lower(), []).append(unit)
            for name in filter(None, map(str.strip, names.split(","))):
                for prefix in prefix_names:
                    known.by_name.setdefault(prefix + name.replace(" ", "_"), []).append(unit)
    return known
