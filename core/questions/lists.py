"""A given that is a list or a matrix. A draw holds it as text: `[[1, 2], [3, 4]] N/mm`."""

import hashlib
import json
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from statistics import NormalDist
from typing import Any

from examsmith.core import limits
from examsmith.core.errors import AuthorError, suggest
from examsmith.core.formulas.arrays import Value, arranged, item_by_item, items_of, size_of
from examsmith.core.quantities.numbers import round_digits, to_decimal, trimmed, typed_number
from examsmith.core.quantities.units import NO_UNIT, Quantity, Unit
from examsmith.core.questions.compound import QuantityList
from examsmith.core.questions.givens import Draw, Given, Range, parse_given, parse_quantity

_DRAWS = 2**64
_KEYS = ("count", "from", "normal", "step")
_WIDEST_NORMAL = 9  # standard deviations: a chance of 2⁻⁶⁴ lies a little further out


def _written(items: Value, unit: Unit) -> str:
    text = json.dumps(item_by_item(typed_number)(items)).replace('"', "")
    return f"{text} {unit.text}".rstrip()


def in_one_unit(values: list[Quantity], name: str) -> tuple[list[Decimal], Unit]:
    """The numbers, all in the first unit among them. Only a 0 may have no unit."""
    unit = next((value.unit for value in values if value.unit), NO_UNIT)
    numbers = []
    for value in values:
        is_alike = value.unit.dimension.matches(unit.dimension) and bool(value.unit) == bool(unit)
        if not is_alike and (value.unit or value.number):
            message = f"the values of '{name}' do not all measure the same thing"
            raise AuthorError(message, "give each one its unit, as in [20 mm, 25 mm]")
        is_kept = not value.unit or value.unit.factors == unit.factors
        numbers.append(value.number if is_kept else trimmed(to_decimal(unit.from_si(value.si))))
    return numbers, unit


def _listed(items: Any, name: str, unit: str = "") -> QuantityList:
    """Reads nested lists of texts, each with its unit unless `unit` serves them all."""
    is_matrix = bool(items) and all(isinstance(row, list) for row in items)
    rows = items if is_matrix else [items]
    texts = [text for row in rows for text in row]
    if not texts or len(set(map(len, rows))) > 1 or not all(isinstance(t, str) for t in texts):
        cure = "write [1, 2, 3] or [[1, 2], [3, 4]], with as many items in each row"
        raise AuthorError(f"'{name}' is neither a list nor a matrix", cure)
    numbers, found = in_one_unit([parse_quantity(f"{t} {unit}".strip(), name) for t in texts], name)
    size = (len(rows), len(rows[0])) if is_matrix else (len(texts),)
    return QuantityList(arranged(list(map(Quantity, numbers)), size), found)


@lru_cache(maxsize=16384)
def parse_list(text: str, name: str = "") -> QuantityList:
    """`[1, 2] N`, or `(1,5; 2) N` with decimal commas."""
    found = re.fullmatch(r"\s*([\[(].*?[\])])\s*([^\s\])\[(,;].*)?", text, re.DOTALL)
    inside, unit = (found[1], found[2] or "") if found else (f"[{text}]", "")
    between = ";" if ";" in inside else ","
    pieces = re.split(rf"([\[\](){between}])", inside)
    marks = {"(": "[", ")": "]", "[": "[", "]": "]", between: ","}
    quoted = (marks.get(piece) or json.dumps(piece.strip()) for piece in pieces if piece.strip())
    try:
        items = json.loads("".join(quoted))
    except (ValueError, RecursionError):
        items = []
    return _listed(items, name, unit)


def _stored(values: QuantityList) -> str:
    return _written(item_by_item(lambda item: item.number)(values.items), values.unit)


def list_set_by_hand(text: str, size: tuple[int, ...], sample: Quantity, name: str) -> str:
    values = parse_list(text, name)
    unit = values.unit or sample.unit
    if values.size != size or not unit.dimension.matches(sample.unit.dimension):
        example = _written(arranged([sample.number] * math.prod(size), size), sample.unit)
        raise AuthorError(f"'{text}' does not fit '{name}'", f"write it as in {example}")
    return _stored(QuantityList(values.items, unit))


@dataclass(frozen=True)
class DrawnList:
    name: str
    size: tuple[int, ...]
    unit: Unit
    item: Callable[[int], Decimal]
    """Turns a random number below 2⁶⁴ into an item."""
    holds: Callable[[Decimal], bool]
    ends: tuple[Decimal, Decimal]
    count: int = _DRAWS

    def draw(self, index: int) -> Draw:
        """One student's list. Any change here would change users' papers."""
        chances = hashlib.shake_256(str(index).encode()).digest(8 * math.prod(self.size))
        starts = range(0, len(chances), 8)
        items = [self.item(int.from_bytes(chances[start : start + 8], "big")) for start in starts]
        return {self.name: _written(arranged(items, self.size), self.unit)}

    def samples(self) -> dict[str, Quantity | None]:
        return {self.name: Quantity(max(self.ends, key=abs), self.unit)}

    def offers(self, draw: Draw) -> bool:
        try:
            values = parse_list(str(draw.get(self.name, "")), self.name)
        except AuthorError:
            return False
        fits = values.size == self.size and values.unit.factors == self.unit.factors
        return fits and all(self.holds(item.number) for item in items_of(values.items))


@dataclass(frozen=True)
class ChosenList:
    """One of a few lists that the author wrote out."""

    name: str
    lists: tuple[QuantityList, ...]

    @property
    def size(self) -> tuple[int, ...]:
        return self.lists[0].size

    @property
    def count(self) -> int:
        return len(self.lists)

    def draw(self, index: int) -> Draw:
        return {self.name: _stored(self.lists[index])}

    def samples(self) -> dict[str, Quantity | None]:
        items = (item for values in self.lists for item in items_of(values.with_units))
        return {self.name: max(items, key=lambda item: abs(item.si))}

    def offers(self, draw: Draw) -> bool:
        return draw.get(self.name) in [_stored(values) for values in self.lists]


def _size(name: str, count: object) -> tuple[int, ...]:
    sides = count if isinstance(count, list) else [count]
    if not 1 <= len(sides) <= 2 or not all(re.fullmatch(r"[1-9]\d{0,8}", str(n)) for n in sides):
        cure = "write count: 8 for a list, or count: [2, 3] for a matrix"
        raise AuthorError(f"the count of '{name}' is not a whole number above 0", cure, "count")
    size = tuple(int(str(side)) for side in sides)
    if math.prod(size) > limits.LIST_ITEMS:
        message = f"'{name}' is past the limit of {limits.LIST_ITEMS} items"
        raise AuthorError(message, "take fewer", "count")
    return size


def _uniform(name: str, size: tuple[int, ...], given: Given) -> DrawnList:
    def value(index: int) -> Quantity:
        return parse_quantity(str(given.draw(index % given.count)[name]), name)

    if isinstance(given, Range):
        unit = value(0).unit

        def holds(number: Decimal) -> bool:
            return given.offers({name: Quantity(number, unit).typed()})

        ends = value(0).number, value(-1).number
        return DrawnList(name, size, unit, lambda chance: value(chance).number, holds, ends)
    numbers, unit = in_one_unit(list(map(value, range(given.count))), name)
    ends = min(numbers), max(numbers)
    return DrawnList(
        name, size, unit, lambda n: numbers[n % len(numbers)], numbers.__contains__, ends
    )


def _normal(name: str, size: tuple[int, ...], source: Mapping[str, Any]) -> DrawnList:
    mean, *spreads = (parse_quantity(str(text), name) for text in source["normal"])
    spreads += [parse_quantity(str(source["step"]), name)] if "step" in source else []
    unit = next((value.unit for value in (mean, *spreads) if value.unit), NO_UNIT)
    spreads = [Quantity(value.number, (value.unit or unit).difference) for value in spreads]
    deviation, *steps = in_one_unit([Quantity(Decimal(1), unit.difference), *spreads], name)[0][1:]
    if min([deviation, *steps]) <= 0:
        cure = "write it as in normal: [20 mm, 0.1 mm], step: 0.01 mm"
        raise AuthorError(f"the standard deviation and the step of '{name}' must be above 0", cure)
    step = (
        steps[0] if steps else Decimal(1).scaleb(round_digits(float(deviation), 1).adjusted() - 1)
    )
    law = NormalDist(float(mean.number), float(deviation))

    def item(chance: int) -> Decimal:
        return round(law.inv_cdf(((chance >> 12) + 0.5) / 2**52) / float(step)) * step

    def holds(number: Decimal) -> bool:
        return number % step == 0 and abs(number - mean.number) <= _WIDEST_NORMAL * deviation + step

    spread = _WIDEST_NORMAL * deviation
    return DrawnList(name, size, unit, item, holds, (mean.number - spread, mean.number + spread))


def _is_range(source: object) -> bool:
    return isinstance(source, str) and bool(re.search(r"(?i)\d.*\s(to|à)\s+\S*\d", source))


def parse_list_given(name: str, source: object) -> DrawnList | ChosenList | None:
    """Reads a given that is a list; None for any other. A mapping with only a `count` is a row."""
    if isinstance(source, list) and source and all(isinstance(item, list) for item in source):
        lists = tuple(_listed(items, name) for items in source)
        if len({(size_of(v.items), v.unit.dimension.powers) for v in lists}) > 1:
            message = f"the lists of '{name}' differ in size or in what they measure"
            raise AuthorError(message, "make them alike: one of them is drawn")
        return ChosenList(name, lists)
    if not isinstance(source, dict) or "count" not in source:
        return None
    pool, normal = source.get("from"), source.get("normal")
    if not (_is_range(pool) or isinstance(pool, list) or isinstance(normal, list)):
        return None
    for key in source.keys() - set(_KEYS):
        raise AuthorError(f"unknown key '{key}'", suggest(key, _KEYS), near=key)
    size = _size(name, source["count"])
    if pool is not None and normal is None:
        stepped = f"{pool} step {source['step']}" if "step" in source else pool
        return _uniform(name, size, parse_given(name, stepped))
    if pool is not None or not isinstance(normal, list) or len(normal) != 2:
        cure = "write from: 1 to 9, or else normal: [mean, standard deviation]"
        raise AuthorError(f"'{name}' needs one way to draw its items", cure)
    return _normal(name, size, source)
