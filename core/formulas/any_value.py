"""The operations of a formula that holds lists, matrices, complex numbers or words.

A formula of plain numbers is compiled with `evaluate.OPERATIONS` instead, which is faster.
"""

import cmath
import math
from collections.abc import Callable, Iterable
from functools import reduce

from examsmith.core import limits
from examsmith.core.errors import UndefinedError
from examsmith.core.formulas import numerical
from examsmith.core.formulas.arrays import Value, item_by_item, items_of, size_of
from examsmith.core.formulas.calculus import calculus_closure, closed_closure
from examsmith.core.formulas.evaluate import FORMS, OPERATIONS, Form, Function, compile_formula
from examsmith.core.formulas.functions import CALCULUS
from examsmith.core.formulas.numerical import real_if_possible
from examsmith.core.formulas.syntax import Node, Operation, is_word, walk
from examsmith.core.language import fold, translations

_Operation = Callable[..., Value]


def _complex_power(base: complex, exponent: complex) -> Value:
    if abs(exponent) > limits.EXPONENT:
        raise UndefinedError(f"has an exponent past the limit of {limits.EXPONENT}")
    return complex(base) ** exponent


_OF_COMPLEX: dict[str, _Operation] = {
    **{name: OPERATIONS[name] for name in ("+", "-", "*", "/", "neg", "abs", "==", "!=")},
    **{name: getattr(cmath, name) for name in ("sqrt", "exp", "log10", "sin", "cos", "tan")},
    **{name: getattr(cmath, name) for name in ("sinh", "cosh", "tanh")},
    "ln": cmath.log,
    "^": _complex_power,
}


def _real_or_complex(name: str) -> _Operation:
    of_real, of_complex = OPERATIONS[name], _OF_COMPLEX.get(name)

    def apply(*values: Value) -> Value:
        if not any(isinstance(value, complex) for value in values):
            return of_real(*values)
        if of_complex is None:
            raise UndefinedError(f"is undefined: {name} is given a complex number")
        return real_if_possible(of_complex(*values))

    return apply


def _or_words(name: str) -> _Operation:
    """A comparison that also takes words. They are equal if they match in any one language."""
    of_numbers = _real_or_complex(name)

    def compare(left: Value, right: Value) -> Value:
        if not isinstance(left, str | dict):
            return of_numbers(left, right)
        differ = set(map(fold, translations(left))).isdisjoint(map(fold, translations(right)))
        return differ == (name == "!=")

    return compare


def _with_complex_result(name: str) -> _Operation:
    """A function that may give a complex result, as the root of -4 does with `complex: j`."""
    usual = _real_or_complex(name)

    def apply(base: Value, *more: Value) -> Value:
        leaves_reals = not isinstance(base, complex) and base < 0
        if leaves_reals and more and not isinstance(more[0], complex):
            leaves_reals = more[0] != round(more[0])
        return usual(complex(base) if leaves_reals else base, *more)

    return apply


_add, _subtract, _times = (_real_or_complex(sign) for sign in "+-*")
_each_times = item_by_item(_times)


def _total(values: Iterable[Value]) -> Value:
    return reduce(_add, values, 0.0)


def _dot(left: Value, right: Value) -> Value:
    return _total(map(_times, left, right))


def _transposed(matrix: Value) -> Value:
    """The transpose. A vector is a column, so its transpose is one row."""
    return tuple(zip(*matrix, strict=True)) if size_of(matrix)[1:] else (matrix,)


def _product(left: Value, right: Value) -> Value:
    match size_of(left), size_of(right):
        case (_,), (1, _):
            return tuple(_each_times(item, right[0]) for item in left)
        case (_, _), (_,):
            items = tuple(_dot(row, right) for row in left)
            return items if items[1:] else items[0]
        case (_,), (_, _):
            return _product(_transposed(right), left)
        case (_, _), (_, _):
            return tuple(
                tuple(_dot(row, column) for column in zip(*right, strict=True)) for row in left
            )
    return _each_times(left, right)


def _cross(a: Value, b: Value) -> Value:
    """The cross product. For two vectors in a plane, its only component."""

    def minor(i: int, k: int) -> Value:
        return _subtract(_times(a[i], b[k]), _times(a[k], b[i]))

    return minor(0, 1) if len(a) == 2 else (minor(1, 2), minor(2, 0), minor(0, 1))


def _item(values: Value, *places: float) -> Value:
    for place in map(numerical.whole, places):
        if not 1 <= place <= len(values):
            cure = "count from 1, and stay within the list"
            raise UndefinedError(f"asks for item {place} of {len(values)}", cure)
        values = values[place - 1]
    return values


def _first(values: Value, fits: Value) -> Value:
    for index, value in enumerate(values):
        if fits[index] if isinstance(fits, tuple) else fits:
            return value
    cure = "add a row that does, or a condition under 'require'"
    raise UndefinedError("finds no row that meets its condition", cure)


def _extreme(name: str) -> _Operation:
    """`min` or `max`: the extreme item of one list, or item by item across several values."""
    of_several = item_by_item(_real_or_complex(name))
    return lambda first, *more: (
        of_several(first, *more) if more else reduce(of_several, items_of(first))
    )


_ANY_OPERATIONS: dict[str, _Operation] = {
    **{name: item_by_item(_real_or_complex(name)) for name in OPERATIONS},
    **{name: item_by_item(_or_words(name)) for name in ("==", "!=")},
    **{name: _extreme(name) for name in ("min", "max")},
    **numerical.OF_DATA,
    "*": _product,
    "and": item_by_item(lambda a, b: a and b),
    "or": item_by_item(lambda a, b: a or b),
    "if": item_by_item(lambda test, then, otherwise: then if test else otherwise),
    "imaginary": lambda size: size * 1j,
    "re": item_by_item(lambda z: z.real),
    "im": item_by_item(lambda z: z.imag),
    "arg": item_by_item(lambda z: cmath.phase(z + 0.0)),
    "conj": item_by_item(lambda z: z.conjugate()),
    "list": lambda *items: items,
    "item": _item,
    "first": _first,
    "len": lambda values: float(len(values)),
    "sum": lambda values: _total(items_of(values)),
    "norm": lambda values: math.hypot(*map(abs, items_of(values))),
    "dot": _dot,
    "cross": _cross,
    "transpose": _transposed,
    "trace": lambda matrix: _total(row[index] for index, row in enumerate(matrix)),
    "det": numerical.determinant,
    "inv": numerical.solution,
    "solve": numerical.solution,
    "eigenvalues": numerical.eigenvalues,
}
_COMPLEX_OPERATIONS = _ANY_OPERATIONS | {
    name: item_by_item(_with_complex_result(name)) for name in ("sqrt", "^", "ln", "log10")
}


def _lazy_or_item_by_item(node: Operation, operands: list[Function]) -> Function:
    """An `if`. One condition evaluates only its branch; a list of conditions evaluates both."""
    first, others, of_lists = operands[0], operands[1:], _ANY_OPERATIONS[node.operator]

    def evaluate(scope: Value) -> Value:
        if isinstance(test := first(scope), tuple):
            return of_lists(test, *(other(scope) for other in others))
        if node.operator == "if":
            return others[not test](scope)
        return others[0](scope) if bool(test) == (node.operator == "and") else test

    return evaluate


_FORMS: dict[str, Form] = {
    **FORMS,
    **dict.fromkeys(("and", "or", "if"), _lazy_or_item_by_item),
    **dict.fromkeys((*CALCULUS, "at"), calculus_closure),
    "closed": closed_closure,
}


def is_plain(node: Node) -> bool:
    """Whether it gives a plain number from plain numbers, by plain operations alone."""
    return not any(
        is_word(found)
        or (
            isinstance(found, Operation)
            and not (found.operator in OPERATIONS or found.operator in FORMS)
        )
        for found in walk(node)
    )


def compile_any(node: Node, *, has_complex: bool = False) -> Function:
    return compile_formula(node, _COMPLEX_OPERATIONS if has_complex else _ANY_OPERATIONS, _FORMS)


def compile_real(node: Node) -> Function:
    """Compiles a formula whose names are all plain numbers, with the fast operations if it can."""
    operators = {found.operator for found in walk(node) if isinstance(found, Operation)}
    if operators - OPERATIONS.keys() - _FORMS.keys() or any(map(is_word, walk(node))):
        return compile_any(node)
    return compile_formula(node, OPERATIONS, _FORMS | FORMS)
