"""How a text prints lists, tables and formulas."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, cast

from examsmith.core.algebra.folding import Folding
from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.formulas.arrays import Value, items_of
from examsmith.core.formulas.syntax import Name, Node, Operation, names_in, rewrite
from examsmith.core.language import translation
from examsmith.core.quantities.numbers import DEFAULT_DIGITS, round_digits, to_decimal, trimmed
from examsmith.core.quantities.units import NO_UNIT, Quantity, Unit
from examsmith.core.questions.compound import (
    ComplexQuantity,
    QuantityList,
    Signed,
    TableRows,
    WrittenFormula,
    printable,
    with_unit,
)
from examsmith.core.questions.lists import parse_list
from examsmith.core.questions.question import Formula
from examsmith.core.questions.resolving import resolved
from examsmith.core.questions.symbols import symbol
from examsmith.core.questions.tables import printed_column
from examsmith.core.texts.inserts import Insert
from examsmith.core.texts.slots import Shown

if TYPE_CHECKING:
    from examsmith.core.questions.names import Names
    from examsmith.core.questions.variant import Variant

Show = Callable[["Variant"], Shown]

LONGEST_EXACT = 7


def exact_or_rounded(value: float, digits: int = DEFAULT_DIGITS) -> Decimal:
    """The value in full if it is short: 12.5 and not 12.50, 12345 and not 12350."""
    exact = trimmed(to_decimal(value))
    if len(exact.as_tuple().digits) > max(digits, LONGEST_EXACT):
        return round_digits(value, digits)
    return Decimal(int(exact)) if exact == int(exact) and exact.adjusted() < 7 else exact


def without_idle_zeros(rounded: Callable[[float], Decimal]) -> Callable[[float], Decimal]:
    def plainly(value: float) -> Decimal:
        number = rounded(value)
        is_exact = math.isclose(number, value, rel_tol=1e-9)
        return exact_or_rounded(float(number)) if is_exact else number

    return plainly


def shown_value(
    variant: "Variant", value: Value, unit: Unit, rounded: Callable[[float], Decimal]
) -> Shown:
    """How to print an SI value of any type but a table."""
    if isinstance(value, str | dict):
        return translation(value, variant.language)
    items = list(items_of(value))
    if isinstance(items[0], str | dict):
        return printed_column(tuple(items), variant.language)
    is_complex = any(isinstance(item, complex) for item in items)
    return printable(value, unit, rounded, variant.question.spec.complex * is_complex)


def _rows(variant: "Variant", table: str, value: Value) -> TableRows:
    question, row = variant.question, None if isinstance(value, tuple) else round(value)
    columns = question.names.tables[table]
    return TableRows(
        {key: printed_column(column, variant.language, row) for key, column in columns.items()},
        {key: symbol(question, f"{table}.{key}", variant.language) for key in columns},
    )


def shown_name(variant: "Variant", name: str) -> Shown:
    """How to print a name that is not a plain number. Digits that the author stated are kept."""
    question, found = variant.question, variant.question.type_of(name)
    if name in question.samples:
        return parse_list(str(variant.draw[name]), name)
    holder, _, key = name.partition(".")
    if table := question.type_of(holder).table:
        rows = _rows(variant, table, variant.values[holder])
        if not key:
            return rows
        cell: Shown = rows.columns[key] if found.size else rows.rows[0][key]
        return cell
    value, unit = variant.values[name], question.unit_of(name) or NO_UNIT
    if name in question.parts:
        rounded = question.parts[name].computed.tolerance.printed_key
        return shown_value(
            variant,
            value,
            unit,
            rounded if question.parts[name].digits else without_idle_zeros(rounded),
        )
    digits = question.spec.let[name].digits if name in question.spec.let else DEFAULT_DIGITS
    return shown_value(variant, value, unit, without_idle_zeros(lambda x: round_digits(x, digits)))


def shown_item(variant: "Variant", node: Node) -> Shown | None:
    """`v[1]` with the digits that it has in its list. None for any other formula."""
    match node:
        case Operation("item", (Name(name), *places)):
            whole = variant.shown(name)
            if isinstance(whole, QuantityList) and len(places) == len(whole.size):
                item = whole.with_units
                for place in places:
                    item = item[round(variant.question.names.evaluator(place)(variant.values)) - 1]
                return cast(Shown, item)
    return None


@dataclass(frozen=True)
class _Value:
    formula: Formula
    unit: Unit

    def __call__(self, variant: "Variant") -> Shown:
        node = self.formula.node
        if isinstance(node, Name) and self.formula.names:
            return variant.shown(node.name)
        value = self.formula.evaluate(variant.values)
        if table := self.formula.type.table:
            return _rows(variant, table, value)
        return shown_item(variant, node) or shown_value(variant, value, self.unit, exact_or_rounded)


@dataclass(frozen=True)
class _Tidy:
    node: Node
    letters: frozenset[str]
    is_sorted: bool
    """Highest power first, where the author's order is lost."""

    def __call__(self, variant: "Variant") -> Shown:
        question = variant.question
        folding = Folding(
            self.letters,
            variant.value_of,
            LONGEST_EXACT,
            is_key=self.is_sorted,
            is_exact=True,
            imaginary=question.spec.complex,
        )
        try:
            node = folding.formula(self.node)
        except (ZeroDivisionError, OverflowError):
            raise UndefinedError("is undefined or infinite") from None
        return WrittenFormula(
            node, {n: symbol(question, n, variant.language) for n in names_in(node)}
        )


def _tidy(names: "Names", insert: Insert) -> Show:
    """The `tidy` filter. A name that has no value stays a letter."""
    tree = names.parse(insert.source)
    letters = {name for name in names_in(tree) if not names.is_declared(name)}
    names.check_known(tree, letters)
    tree = rewrite(tree, lambda node: resolved(names, node))
    letters |= names.free(tree)
    if not names.type_of(tree).is_single:
        raise AuthorError("tidy takes a formula, not a list or words", "print its items one by one")
    worked = names.worked(tree, tuple(sorted(letters)))
    if (node := worked and names.algebra.without_lists(worked, letters)) is None:
        raise AuthorError("tidy finds no formula to print", "write it out yourself", insert.source)
    return _Tidy(node, frozenset(letters), is_sorted=node is not worked)


def filtered(value: Shown, name: str) -> Shown:
    """The value after the filter `number` or `signed`."""
    if name == "number" and isinstance(value, Quantity | ComplexQuantity | QuantityList):
        return with_unit(value, NO_UNIT)  # type: ignore[no-any-return]
    if name == "number" and isinstance(value, Signed):
        return Signed(with_unit(value.quantity, NO_UNIT))
    if name == "signed" and isinstance(value, Quantity):
        return Signed(value)
    if isinstance(value, WrittenFormula):
        return WrittenFormula(value.node, value.symbols, value.is_signed or name == "signed")
    raise AuthorError(f"'{name}' needs a number", "remove the filter", near=name)


def compile_insert(names: "Names", insert: Insert) -> Show:
    show: Show
    if "tidy" in insert.filters:
        show = _tidy(names, insert)
    else:
        formula = names.formula(insert.source, names.variables)
        if free := sorted(names.free(formula.node)):
            message = f"'{insert.source}' has no single value to print, as it depends on {free[0]}"
            raise AuthorError(message, f"write << {insert.source} | tidy >>", insert.source)
        if (unit := names.unit_of(formula.node)) is None:
            raise AuthorError(
                f"'{insert.source}' has no unit", "name it under 'let'", insert.source
            )
        show = _Value(formula, unit)

    def with_filters(variant: "Variant") -> Shown:
        value = show(variant)
        for name in sorted(insert.filters - {"tidy"}):
            value = filtered(value, name)
        return value

    return with_filters
