"""Printed values that are more than one quantity: lists, complex numbers, tables and formulas."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from examsmith.core.formulas.arrays import Value, item_by_item, size_of
from examsmith.core.formulas.syntax import Node, source_of
from examsmith.core.language import decimal_mark
from examsmith.core.quantities.numbers import SUPERSCRIPTS, format_number, typed_number
from examsmith.core.quantities.units import NO_UNIT, Quantity, Unit
from examsmith.core.quantities.units.unit import space_before

_Write = Callable[[Decimal, str], str]
_LONGEST_VECTOR = 3


def separator(language: str) -> str:
    """What stands between the items of a list."""
    return "\u00a0; " if decimal_mark(language) == "," else ", "


class Compound(ABC):
    @abstractmethod
    def printed(self, language: str) -> str:
        """As people read it, outside maths."""

    def typed(self, language: str = "en") -> str:
        """As a student would type it."""
        return self.printed(language)


def _with_unit(text: str, unit: Unit, language: str) -> str:
    return text + space_before(symbol := unit.printed(language)) + symbol


@dataclass(frozen=True)
class ComplexQuantity(Compound):
    real: Decimal
    imaginary: Decimal
    letter: str
    unit: Unit = NO_UNIT

    def _written(self, write: _Write, minus: str, language: str) -> str:
        if not self.imaginary:
            return write(self.real, language)
        size = "" if str(abs(self.imaginary)) == "1" else write(abs(self.imaginary), language)
        if not self.real:
            return minus * (self.imaginary < 0) + size + self.letter
        sign = minus if self.imaginary < 0 else "+"
        return f"{write(self.real, language)} {sign} {size}{self.letter}"

    def printed(self, language: str) -> str:
        text = self._written(format_number, "−", language)
        is_sum = self.unit and self.real and self.imaginary
        return _with_unit(f"({text})" if is_sum else text, self.unit, language)

    def typed(self, language: str = "en") -> str:
        return f"{self._written(typed_number, '-', language)} {self.unit.text}".rstrip()

    @property
    def si(self) -> complex:
        return complex(self.real, self.imaginary) * self.unit.scale


@dataclass(frozen=True)
class QuantityList(Compound):
    items: tuple[Any, ...]
    """Quantities without their unit, or words. For a matrix, rows of them."""
    unit: Unit = NO_UNIT

    @property
    def size(self) -> tuple[int, ...]:
        return size_of(self.items)

    @property
    def with_units(self) -> Value:
        """The items, each with the unit."""
        return item_by_item(lambda item: with_unit(item, self.unit))(self.items)

    @property
    def si(self) -> Value:
        return item_by_item(lambda item: item.si)(self.with_units)

    def printed(self, language: str) -> str:
        """The list as printed. A vector has brackets; a longer list is data, and has none."""

        def written(items: Value) -> str:
            if not isinstance(items, tuple):
                return str(items if isinstance(items, str) else items.printed(language))
            return f"({separator(language).join(map(written, items))})"

        text = written(self.items)
        is_sample = self.size[0] > _LONGEST_VECTOR or isinstance(self.items[0], str)
        return _with_unit(
            text[1:-1] if is_sample and not self.size[1:] else text, self.unit, language
        )

    def typed(self, language: str = "en") -> str:
        items = item_by_item(lambda i: i if isinstance(i, str) else i.typed(language))(self.items)
        return f"{typed_list(items)} {self.unit.text}".rstrip()


def typed_list(items: Value) -> str:
    """`(1; 2)` or `((1; 2); (3; 4))`, which reads alike whatever the decimal mark."""
    return f"({'; '.join(map(typed_list, items))})" if isinstance(items, tuple) else str(items)


@dataclass(frozen=True)
class Signed(Compound):
    """A term that follows another: + 3 or − 3."""

    quantity: Quantity

    @property
    def size(self) -> Quantity:
        return replace(self.quantity, number=abs(self.quantity.number))

    def printed(self, language: str) -> str:
        return f"{'−' if self.quantity.number < 0 else '+'}\u00a0{self.size.printed(language)}"


@dataclass(frozen=True)
class WrittenFormula(Compound):
    node: Node
    symbols: Mapping[str, str]
    """The LaTeX of each of its names."""
    is_signed: bool = False

    def typed(self, language: str = "en") -> str:
        return typed_formula(self.node, language)

    def printed(self, language: str) -> str:
        text = self.typed(language).replace("-", "−").replace("sqrt", "√")
        text = re.sub(r"\^(\d+)(?![.,\d])", lambda found: found[1].translate(SUPERSCRIPTS), text)
        text = re.sub(r"(?<=\d)\*(?=\D)", "", re.sub(r"\bpi\b", "π", text)).replace("*", "·")
        return ("+ " if self.is_signed and text[0] != "−" else "") + text


def typed_formula(node: Node, language: str) -> str:
    text = source_of(node).replace(", ", "; ")
    text = re.sub(r"\ba(?=(?:sin|cos|tan)h\()", "arc", text)  # acosh may be read as a × cosh
    return re.sub(r"(?<=\d)\.(?=\d)", decimal_mark(language), text)


@dataclass(frozen=True)
class TableRows(Compound):
    """A table, or one of its rows."""

    columns: Mapping[str, QuantityList]
    """By name."""
    symbols: Mapping[str, str]

    @property
    def rows(self) -> list[dict[str, Any]]:
        cells = zip(*(column.with_units for column in self.columns.values()), strict=True)
        return [dict(zip(self.columns, row, strict=True)) for row in cells]

    def printed(self, language: str) -> str:
        def cell(name: str, value: Quantity | str) -> str:
            return value if isinstance(value, str) else f"{name} = {value.printed(language)}"

        rows = (separator(language).join(map(cell, row, row.values())) for row in self.rows)
        return " | ".join(rows)


def with_unit(value: Any, unit: Unit) -> Any:
    """The same numbers beside another unit, or none."""
    return value if isinstance(value, str) else replace(value, unit=unit)


def printable(
    value: Value, unit: Unit, rounded: Callable[[float], Decimal], letter: str = ""
) -> Quantity | ComplexQuantity | QuantityList:
    """A value in SI as it prints. `letter` is the imaginary unit of a value that may be complex."""

    def one(item: Value) -> Any:
        number = unit.from_si(item)
        if not letter:
            return Quantity(rounded(number))
        return ComplexQuantity(rounded(number.real), rounded(number.imag), letter)

    if isinstance(value, tuple):
        return QuantityList(item_by_item(one)(value), unit)
    shown: Quantity | ComplexQuantity = with_unit(one(value), unit)
    return shown
