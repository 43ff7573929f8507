"""What a given may be: a range, a list, a fixed value, or a list of rows picked whole."""

import re
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Context, Decimal
from functools import lru_cache
from typing import Protocol

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.syntax import NAME, RESERVED
from examsmith.core.formulas.temperatures import Weight, names_a_difference, weight_of_value
from examsmith.core.language import Text
from examsmith.core.quantities.numbers import AUTHOR_NUMBER, author_number, typed_number
from examsmith.core.quantities.units import Quantity, author_unit
from examsmith.core.quantities.units.unit import TEMPERATURE
from examsmith.core.spec.fields import is_language_map, to_text

Draw = dict[str, Text]
"""A student's givens as a file would write them: `{"F_a": "650 N", "lining.f": "0.4"}`."""

_MOST_VALUES = 10**15
_EXACT = Context(prec=300)
_VALUE = re.compile(rf"\s*({AUTHOR_NUMBER})\s*(.*?)\s*", re.DOTALL)
_RANGE = re.compile(r"(?i)(.+?)\s(?:to|à)\s(.+?)(?:,?\s(?:step|by|pas(?: de)?)\s(.+))?")


@lru_cache(maxsize=65536)
def parse_quantity(text: str, name: str = "") -> Quantity:
    """A value such as `9.81 m/s^2`."""
    found = _VALUE.fullmatch(text[:200])
    if found is None:
        raise AuthorError(f"'{text}' is not a number", "write a value such as 9.81 m/s^2")
    if re.match(r"(?!1/[^\W\d])[\d.,;/*+^-]|(to|step)\b", found[2]) and " /°" not in text.replace(
        "/deg", "/°"
    ):
        cure = "write 9.81 m/s^2, [1, 2] or 500 to 900 step 10 N; a formula belongs under 'let'"
        raise AuthorError(f"cannot read the value '{text}'", cure)
    unit = author_unit(re.sub(r"^\[(.*)\]$", r"\1", found[2]))
    if names_a_difference(name) and unit.dimension.matches(TEMPERATURE):
        unit = unit.difference
    return Quantity(author_number(found[1]), unit)


def _quantity_or_none(value: Text, name: str) -> Quantity | None:
    try:
        return parse_quantity(value, name) if isinstance(value, str) else None
    except AuthorError:
        return None


@dataclass(frozen=True)
class Range:
    name: str
    low: Decimal
    step: Decimal
    count: int
    unit: str

    def draw(self, index: int) -> Draw:
        number = _EXACT.add(self.low, _EXACT.multiply(self.step, index))
        return {self.name: f"{typed_number(number)} {self.unit}".rstrip()}

    def samples(self) -> dict[str, Quantity | None]:
        return {self.name: parse_quantity(str(self.draw(0)[self.name]), self.name)}

    def offers(self, draw: Draw) -> bool:
        value = _quantity_or_none(draw.get(self.name, ""), self.name)
        if value is None or value.unit.factors != author_unit(self.unit).factors:
            return False
        index = _EXACT.divide(value.number - self.low, self.step)
        return index == int(index) and 0 <= index < self.count


@dataclass(frozen=True)
class Choices:
    rows: Sequence[Draw]

    @property
    def count(self) -> int:
        return len(self.rows)

    def draw(self, index: int) -> Draw:
        return self.rows[index]

    def samples(self) -> dict[str, Quantity | None]:
        """A value of each name, which tells its unit; None for a name that holds words."""
        samples = {}
        for name in self.rows[0]:
            values = [_quantity_or_none(row[name], name) for row in self.rows]
            samples[name] = values[0] if all(values) else None
        return samples

    def offers(self, draw: Draw) -> bool:
        return any(
            all(draw.get(name, value) == value for name, value in row.items()) for row in self.rows
        )


class Given(Protocol):
    """A range, a choice among values, or one of those in `lists.py`."""

    @property
    def count(self) -> int: ...

    def draw(self, index: int) -> Draw: ...

    def samples(self) -> dict[str, Quantity | None]: ...

    def offers(self, draw: Draw) -> bool: ...


def _extremes(givens: Mapping[str, Given], name: str) -> list[Quantity]:
    given = givens[name.partition(".")[0]]
    if not isinstance(given, Range | Choices):
        return list(filter(None, given.samples().values()))  # a list's largest item
    indexes = (0, given.count - 1) if isinstance(given, Range) else range(given.count)
    return [parse_quantity(str(given.draw(index)[name]), name) for index in indexes]


def largest(givens: Mapping[str, Given], name: str) -> Quantity:
    """The value of a numeric given, or of a row's field, that lies furthest from zero."""
    return max(_extremes(givens, name), key=lambda value: abs(value.si))


def lowest(givens: Mapping[str, Given], name: str) -> Quantity:
    return min(_extremes(givens, name), key=lambda value: value.si)


def temperature_weight(givens: Mapping[str, Given], sample: Quantity, name: str) -> Weight:
    if not sample.unit.dimension.matches(TEMPERATURE):
        return None
    return weight_of_value(sample, name, largest(givens, name).si)


def _range(name: str, low_text: str, high_text: str, step_text: str | None) -> Range:
    ends = [parse_quantity(text, name) for text in (low_text, high_text, step_text) if text]
    units = [end.unit for end in ends if end.unit]
    if len({unit.factors for unit in units}) > 1:
        raise AuthorError("the range mixes units", "write it as in 500 to 900 step 10 N")
    low, high = ends[0].number, ends[1].number
    last_place = min(int(low.as_tuple().exponent), int(high.as_tuple().exponent))
    step = ends[2].number if step_text else Decimal(1).scaleb(last_place)
    if step <= 0 or high < low:
        cure = "write the smaller end first, and a step above 0"
        raise AuthorError(f"the range of '{name}' holds no value", cure)
    count = int(_EXACT.divide_int(_EXACT.subtract(high, low), step)) + 1
    if count > _MOST_VALUES:
        message = f"the range of '{name}' is past the limit of 10^15 values"
        raise AuthorError(message, "take a larger step")
    if count == 1 and high > low:
        raise AuthorError(f"the step of '{name}' is larger than its range", "take a smaller step")
    return Range(name, low, step, count, units[-1].text if units else "")


def _row(name: str, item: object) -> Draw:
    if not isinstance(item, dict) or is_language_map(item):
        value = to_text(item)
        if isinstance(value, str) and re.match(r"[-+−.]?\d|.* to \d", value):
            parse_quantity(value, name)
        return {name: value}
    for field in item:
        if not re.fullmatch(NAME, field):
            cure = "start it with a letter, and write decimals with a point"
            raise AuthorError(f"'{field}' cannot name a column of '{name}'", cure)
    return {f"{name}.{field}": to_text(value) for field, value in item.items()}


def _check_columns(name: str, rows: list[Draw]) -> None:
    if any(row.keys() != rows[0].keys() for row in rows):
        raise AuthorError(
            f"the rows of '{name}' have different keys", "give every row the same keys"
        )
    for column in rows[0]:
        values = [_quantity_or_none(row[column], column) for row in rows]
        kinds = {(v.unit.dimension.powers, bool(v.unit)) if v else None for v in values}
        if len(kinds - {None} if column != name else kinds) > 1:
            message = f"the values of '{column}' do not all measure the same thing"
            raise AuthorError(message, "give each one its unit, as in [20 mm, 25 mm]")


def parse_given(name: str, source: object) -> Given:
    if isinstance(source, str) and len(source) < 300:
        found = _RANGE.fullmatch(" ".join(source.split()))
        if found and _VALUE.match(found[1]):
            return _range(name, *found.groups())
    items = source if isinstance(source, list) else [source]
    if not items or any(item in (None, "", {}) for item in items):
        raise AuthorError(f"'{name}' has no value", "write a value, a list or a range")
    rows = [_row(name, item) for item in items]
    _check_columns(name, rows)
    return Choices(rows)


def range_ends(source: str, names: Container[str]) -> list[str]:
    """The two ends of a variable's range, as formulas. `0.5 to 10 m` reads as under `given`."""
    ends = re.split(r"\s(?:to|à)\s", source)
    found = [_VALUE.fullmatch(end) for end in ends]
    units = {}
    for index, value in enumerate(found):
        if value and re.match(r"[^\W\d]|[°%]", value[2]) and value[2] not in RESERVED:
            if value[2] in names:
                cure = f"write {value[1]} * {value[2]}, or {value[1]} [{value[2]}] for the unit"
                raise AuthorError(f"'{ends[index].strip()}' can be read in two ways", cure)
            units[index] = author_unit(value[2]).text
    for index, value in enumerate(found):
        if value and units and (index in units or not value[2]):
            ends[index] = f"{author_number(value[1])} [{units.get(index, units[min(units)])}]"
    return ends


def with_unit(text: str, sample: Quantity, name: str) -> str:
    """A value set by hand, in which a bare number takes the given's unit."""
    value = parse_quantity(text, name)
    if not value.unit:
        return replace(value, unit=sample.unit).typed()
    if not value.unit.dimension.matches(sample.unit.dimension):
        expected = f"a unit such as {sample.unit.text}" if sample.unit else "no unit"
        raise AuthorError(f"'{text}' has the wrong dimension for '{name}'", f"give it {expected}")
    return value.typed()
