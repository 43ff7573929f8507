"""A function of lists in the plain arithmetic that a student would do."""

from bisect import bisect_left
from collections.abc import Iterable
from functools import lru_cache, reduce

from examsmith.core.formulas.arrays import Value, item_by_item, items_of
from examsmith.core.formulas.brackets import bracketed
from examsmith.core.formulas.syntax import (
    Constant,
    Name,
    Node,
    Operation,
    number_node,
    parse,
    rewrite,
)
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.compound import ComplexQuantity, QuantityList
from examsmith.core.texts.slots import Shown

_LONGEST_SUM = 10
_VARIANCE = "sum((x - mean(x))^2) / (len(x) - 1)"
_PRODUCTS = "sum((x - mean(x)) * (y - mean(y)))"
_DEFINITIONS = {
    "variance": _VARIANCE,
    "stdev": f"sqrt({_VARIANCE})",
    "slope": f"{_PRODUCTS} / sum((x - mean(x))^2)",
    "intercept": "mean(y) - slope(x, y) * mean(x)",
    "correlation": f"{_PRODUCTS} / sqrt(sum((x - mean(x))^2) * sum((y - mean(y))^2))",
}
_BETWEEN_ROWS = "y_1 + (x - x_1) / (x_2 - x_1) * (y_2 - y_1)"


def _filled(source: str, **nodes: Node) -> Node:
    return bracketed(rewrite(parse(source), lambda n: nodes[n.name] if isinstance(n, Name) else n))


@lru_cache(maxsize=1024)
def definition(call: Operation) -> Node | None:
    """A statistic in terms of sums and means."""
    source = _DEFINITIONS.get(call.operator)
    return _filled(source, x=call.operands[0], y=call.operands[-1]) if source else None


def _chain(sign: str, nodes: Iterable[Node]) -> Node:
    return reduce(lambda left, right: Operation(sign, (left, right)), nodes)


def _minor(a: Node, b: Node, c: Node, d: Node) -> Node:
    return _filled("a * b - c * d", a=a, b=b, c=c, d=d)


def _constants(shown: Shown) -> Value:
    """The items of a list of real numbers, or the two parts of a complex number."""
    match shown:
        case ComplexQuantity(real, imaginary, _, unit):
            return Constant(Quantity(real, unit)), Constant(Quantity(imaginary, unit))
        case QuantityList(items) if all(isinstance(item, Quantity) for item in items_of(items)):
            return item_by_item(Constant)(shown.with_units)
    return None


def cross_product(left: Shown, right: Shown) -> Node | None:
    a, b = _constants(left), _constants(right)
    if not (isinstance(left, QuantityList) and a and b):
        return None
    rows = (_minor(a[i], b[k], a[k], b[i]) for i, k in ((1, 2), (2, 0), (0, 1)))
    return Operation("list", tuple(rows))


def interpolation(at: Node, value: float, known: Shown, wanted: Shown) -> Node:
    """The arithmetic of an interpolation, between the two rows on either side of the value."""
    rows = sorted(
        zip(_constants(known), _constants(wanted), strict=True), key=lambda row: row[0].quantity.si
    )
    above = bisect_left(rows, value, 1, len(rows) - 1, key=lambda row: row[0].quantity.si)
    (x_1, y_1), (x_2, y_2) = rows[above - 1], rows[min(above, len(rows) - 1)]
    return _filled(_BETWEEN_ROWS, x=at, x_1=x_1, x_2=x_2, y_1=y_1, y_2=y_2) if rows[1:] else y_1


def arithmetic(function: str, first: Shown, last: Shown) -> Node | None:
    """The arithmetic of a function of one or two short lists; None if it has no such form."""
    left, right = _constants(first), _constants(last)
    items = list(items_of(left)) if left else []
    if not 0 < len(items) <= _LONGEST_SUM or (items[0].quantity.unit.offset and function != "mean"):
        return None
    match function, left, right:
        case "norm" | "abs", _, _:
            squares = (Operation("^", (item, number_node(2))) for item in items)
            return bracketed(Operation("sqrt", (_chain("+", squares),)))
        case "arg", (real, imaginary), _ if real.quantity.number > 0:
            return _filled("atan(b / a)", a=real, b=imaginary)
        case "sum", _, _:
            return _chain("+", items)
        case "mean", _, _:
            return _filled("total / n", total=_chain("+", items), n=number_node(len(items)))
        case "dot", _, tuple():
            return _chain("+", (Operation("*", pair) for pair in zip(left, right, strict=True)))
        case ("cross", (a, b), (c, d)) | ("det", ((a, b), (c, d)), _):
            return _minor(a, d, b, c)
    return None
