"""Names that have no formula: tables, their columns and the imaginary unit."""

from collections.abc import Iterator

from examsmith.core.formulas.any_value import compile_any
from examsmith.core.formulas.arrays import Value
from examsmith.core.formulas.syntax import Constant, Name, Node, Operation, number_node
from examsmith.core.formulas.temperatures import weight_of
from examsmith.core.formulas.value_types import ValueType
from examsmith.core.language import translations
from examsmith.core.quantities.units import NO_UNIT, Unit
from examsmith.core.questions.compound import QuantityList
from examsmith.core.questions.question import Definition, Formula
from examsmith.core.questions.tables import Columns

Named = Iterator[tuple[str, Definition]]


def _fixed(
    name: str, node: Node, value: Value, found: ValueType, unit: Unit = NO_UNIT
) -> Definition:
    formula = Formula(name, node, lambda _: value, unit.dimension, node, type=found)
    return Definition(formula, formula.evaluate, unit, frozenset(), weight_of(node, {}))


def imaginary_unit(name: str) -> Definition:
    return _fixed(name, Operation("imaginary", (number_node(1),)), 1j, ValueType(is_complex=True))


def table_names(name: str, columns: Columns) -> Named:
    """The names that a table defines. The table's own value is the list of its row numbers."""
    for key, column in columns.items():
        if isinstance(column, QuantityList):
            node, size = Operation("list", tuple(map(Constant, column.with_units))), column.size
            yield f"{name}.{key}", _fixed(key, node, column.si, ValueType(size), column.unit)
        else:
            words, size = (Name(f'"{translations(cell)[0]}"') for cell in column), (len(column),)
            found = ValueType(size, is_words=True)
            yield f"{name}.{key}", _fixed(key, Operation("list", tuple(words)), column, found)
    rows = range(1, size[0] + 1)
    node = Operation("list", tuple(map(number_node, rows)))
    yield name, _fixed(name, node, tuple(map(float, rows)), ValueType(size, table=name))


def row_field(row: str, column_name: str, column: Definition, free: frozenset[str]) -> Definition:
    """`beam.h`, where the let `beam` is a row of the table that has this column."""
    node = Operation("item", (Name(column_name), Name(row)))
    found = ValueType(is_words=column.formula.type.is_words)
    formula = Formula(row, node, compile_any(node), column.formula.dimension, node, type=found)
    return Definition(formula, formula.evaluate, column.unit, free, column.weight)
