"""A question's fixed tables, such as standard sizes or the properties of steam."""

import re
from collections.abc import Mapping, Sequence

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.syntax import NAME
from examsmith.core.language import Text, translation
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.compound import QuantityList
from examsmith.core.questions.givens import parse_quantity
from examsmith.core.questions.lists import in_one_unit

Column = QuantityList | tuple[Text, ...]
"""Numbers, or words."""
Columns = Mapping[str, Column]


def _column(name: str, cells: list[Text]) -> Column:
    values, fault = [], None
    for cell in cells:
        try:
            values += [parse_quantity(cell, name)] if isinstance(cell, str) else []
        except AuthorError as error:
            fault = fault or AuthorError(error.message, error.cure, near=str(cell))
    if len(values) < len(cells):
        if fault and sum(bool(value.unit) for value in values) > len(cells) / 2:
            raise fault  # a slip among quantities, not a column of names
        return tuple(cells)
    numbers, unit = in_one_unit(values, name)
    return QuantityList(tuple(map(Quantity, numbers)), unit)


def parse_table(name: str, rows: Sequence[Mapping[str, Text]]) -> Columns:
    for row in rows:
        if row.keys() != rows[0].keys():
            odd = ", ".join(sorted(row.keys() ^ rows[0].keys()))
            message = f"the rows of '{name}' have different keys ({odd})"
            raise AuthorError(
                message, "give every row the same keys, and write decimals with a point"
            )
    for key in rows[0]:
        if not re.fullmatch(NAME, key):
            cure = "start it with a letter, and write decimals with a point"
            raise AuthorError(f"'{key}' cannot name a column of '{name}'", cure)
    return {key: _column(f"{name}.{key}", [row[key] for row in rows]) for key in rows[0]}


def printed_column(column: Column, language: str, row: int | None = None) -> QuantityList:
    """All its cells, or that of one row, which counts from 1."""
    if not isinstance(column, QuantityList):
        column = QuantityList(tuple(translation(cell, language) for cell in column))
    return column if row is None else QuantityList(column.items[row - 1 : row], column.unit)
