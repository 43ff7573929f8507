"""Lists, matrices, complex numbers and tables as maths, with a slot for each plain number."""

from collections.abc import Iterable

from examsmith.core.language import decimal_mark
from examsmith.core.quantities.units import Quantity, Unit
from examsmith.core.quantities.units.unit import space_before
from examsmith.core.questions.compound import ComplexQuantity, QuantityList, Signed, TableRows
from examsmith.core.texts.slots import Shown, slot
from examsmith.generator.document import nodes
from examsmith.generator.document.maths import checked_latex

_LONGEST_COLUMN = 4


def matrix(rows: Iterable[Iterable[str]]) -> str:
    """The LaTeX of a matrix. PyLaTeX's own takes plain numbers, and would lose their digits."""
    from pylatex.base_classes import Environment  # slow to import, and seldom needed

    environment = Environment(data=[r" \\ ".join(" & ".join(row) for row in rows)])
    environment.latex_name, environment.content_separator = "pmatrix", " "
    environment.escape = False
    return str(environment.dumps())


def comma(language: str) -> str:
    return r"\,;\," if decimal_mark(language) == "," else r",\,"


def is_column(count: int) -> bool:
    """Whether a list of this length is set upright in a line of working."""
    return count <= _LONGEST_COLUMN


class CompoundSetter:
    """Adds the numbers that it meets to `values`."""

    def __init__(self, values: list[Quantity | str], language: str, *, upright: bool) -> None:
        self.values, self.language, self.upright = values, language, upright

    def latex(self, value: Shown) -> str:
        match value:
            case Signed():
                return f" {'-' if value.quantity.number < 0 else '+'} {self.latex(value.size)}"
            case ComplexQuantity():
                return self._complex(value)
            case QuantityList():
                return self._list(value) + self._unit(value.unit)
        self.values.append(
            value if isinstance(value, Quantity | str) else value.printed(self.language)
        )
        return slot(len(self.values) - 1)

    def _unit(self, unit: Unit) -> str:
        symbol = unit.printed(self.language)
        return r"\," * bool(space_before(symbol)) + self.latex(symbol) if unit else ""

    def _complex(self, value: ComplexQuantity) -> str:
        if not value.imaginary:
            return self.latex(Quantity(value.real, value.unit))
        size = (
            "" if abs(value.imaginary) == 1 else self.latex(Quantity(abs(value.imaginary))) + r"\,"
        )
        sign = "-" if value.imaginary < 0 else "+" if value.real else ""
        real = self.latex(Quantity(value.real)) + " " if value.real else ""
        whole = f"{real}{sign} {size}{value.letter}".strip()
        return (f"({whole})" if value.real and value.unit else whole) + self._unit(value.unit)

    def _list(self, value: QuantityList) -> str:
        if value.size[1:]:
            return matrix([[self.latex(item) for item in row] for row in value.items])
        items = [self.latex(item) for item in value.items]
        if self.upright and is_column(len(items)):
            return matrix([item] for item in items)
        return f"({comma(self.language).join(items)})"

    def width(self, value: Shown) -> float:
        """The printed width, counted in digits."""
        if isinstance(value, QuantityList) and (value.size[1:] or is_column(value.size[0])):
            rows = [row if isinstance(row, tuple) else (row,) for row in value.items]
            columns = (max(map(self.width, column)) + 2 for column in zip(*rows, strict=True))
            return sum(columns) + len(value.unit.printed(self.language)) + 2
        return 0.95 * len(value if isinstance(value, str) else value.printed(self.language))


def printed_table(table: TableRows, language: str) -> nodes.PrintedTable:
    """A table of values, with each column under its symbol and its unit."""
    head: list[nodes.Inlines] = []
    for key, column in table.columns.items():
        is_words = isinstance(column.items[0], str)
        symbol = (
            key.replace("_", " ")
            if is_words
            else nodes.Math(checked_latex(table.symbols[key], "en"))
        )
        head.append([symbol, f" ({column.unit.printed(language)})"] if column.unit else [symbol])
    columns = [column.items for column in table.columns.values()]
    rows: list[list[nodes.Inlines]] = [
        [[cell] for cell in row] for row in zip(*columns, strict=True)
    ]
    aligns: list[nodes.Align] = ["left" if isinstance(c[0], str) else "right" for c in columns]
    return nodes.PrintedTable(head, rows, aligns)
