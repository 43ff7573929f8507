"""Turns a formula's tree into a plain function of its names, once."""

import math
import operator
from collections.abc import Callable, Mapping

from examsmith.core import limits
from examsmith.core.errors import UndefinedError
from examsmith.core.formulas.arrays import Value, items_of
from examsmith.core.formulas.numerical import OF_NUMBERS
from examsmith.core.formulas.syntax import Constant, Name, Node, Operation, Pi, is_word
from examsmith.core.quantities.numbers import NOISE

Function = Callable[[Mapping[str, Value]], Value]
Form = Callable[[Operation, list[Function]], Function]
"""Builds an operation that decides for itself when, and where, its operands are computed."""

_TRIGONOMETRY_NOISE = 1e-14


def _add(a: float, b: float) -> float:
    """A sum in which terms that cancel give 0, not the noise of binary arithmetic."""
    total = a + b
    return 0.0 if abs(total) < NOISE * abs(a) else total


def _subtract(a: float, b: float) -> float:
    total = a - b
    return 0.0 if abs(total) < NOISE * abs(a) else total


def _power(base: float, exponent: float) -> float:
    if abs(exponent) > limits.EXPONENT:
        raise UndefinedError(f"has an exponent past the limit of {limits.EXPONENT}")
    if base == 0 and exponent < 0:
        raise ZeroDivisionError
    if base < 0 and abs(exponent - round(exponent)) > NOISE:
        raise UndefinedError("is complex: it takes a root of a negative number")
    return math.pow(base, round(exponent) if base < 0 else exponent)


def _exact_zero(function: Callable[[float], float]) -> Callable[[float], float]:
    def at(angle: float) -> float:
        value = function(angle)
        return 0.0 if abs(value) < _TRIGONOMETRY_NOISE * abs(angle) else value

    return at


def _within_one(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: function(math.copysign(1, x) if 1 < abs(x) < 1 + NOISE else x)


def _stepped(to_whole: Callable[[float], float]) -> Callable[..., float]:
    return lambda value, step=1.0: to_whole(float(f"{value / step:.12g}")) * step


_sin, _cos = _exact_zero(math.sin), _exact_zero(math.cos)
OPERATIONS: dict[str, Callable[..., float]] = {
    "+": _add,
    "-": _subtract,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
    "neg": operator.neg,
    "not": operator.not_,
    "<": lambda a, b: _subtract(a, b) < 0,
    "<=": lambda a, b: _subtract(a, b) <= 0,
    ">": lambda a, b: _subtract(a, b) > 0,
    ">=": lambda a, b: _subtract(a, b) >= 0,
    "==": lambda a, b: _subtract(a, b) == 0,
    "!=": lambda a, b: _subtract(a, b) != 0,
    "sqrt": lambda x: _power(x, 0.5),
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: _sin(angle) / _cos(angle),
    "asin": _within_one(math.asin),
    "acos": _within_one(math.acos),
    "atan": math.atan,
    "atan2": math.atan2,
    "abs": abs,
    "min": min,
    "max": max,
    "round": _stepped(lambda x: math.copysign(math.floor(abs(x) + 0.5), x)),
    "floor": _stepped(math.floor),
    "ceil": _stepped(math.ceil),
    "mod": lambda value, step: _subtract(value, _stepped(math.floor)(value, step)),
    "infinity": lambda _: math.inf,
    **OF_NUMBERS,
}


def _in_degrees(name: str) -> Callable[..., float]:
    function = OPERATIONS[name]
    if name.startswith("a"):
        return lambda *ratio: math.degrees(function(*ratio))
    return lambda angle: function(math.radians(angle))


TRIGONOMETRY = ("sin", "cos", "tan", "asin", "acos", "atan", "atan2")
IN_DEGREES = OPERATIONS | {name: _in_degrees(name) for name in TRIGONOMETRY}
"""The operations of a calculator set to degrees."""


def _lazy(node: Operation, operands: list[Function]) -> Function:
    a, b = operands[0], operands[-1]
    match node.operator:
        case "and":
            return lambda scope: a(scope) and b(scope)
        case "or":
            return lambda scope: a(scope) or b(scope)
        case "if":
            then = operands[1]
            return lambda scope: then(scope) if a(scope) else b(scope)
    return a


FORMS: dict[str, Form] = dict.fromkeys(("()", "and", "or", "if"), _lazy)


def _closure(
    node: Node, operations: Mapping[str, Callable[..., Value]], forms: Mapping[str, Form]
) -> Function:
    match node:
        case Constant(quantity):
            value = quantity.si
            return lambda _: value
        case Pi():
            return lambda _: math.pi
        case Name(name):
            return (lambda _: name[1:-1]) if is_word(node) else operator.itemgetter(name)
    operands = [_closure(child, operations, forms) for child in node.operands]
    if node.operator in forms:
        return forms[node.operator](node, operands)
    a, b, apply = operands[0], operands[-1], operations[node.operator]
    if len(operands) == 1:
        return lambda scope: apply(a(scope))
    if len(operands) == 2:
        return lambda scope: apply(a(scope), b(scope))
    return lambda scope: apply(*(operand(scope) for operand in operands))


def compile_formula(
    node: Node,
    operations: Mapping[str, Callable[..., Value]] = OPERATIONS,
    forms: Mapping[str, Form] = FORMS,
) -> Function:
    """A function that returns a finite value, or raises `UndefinedError`."""
    closure = _closure(node, operations, forms)

    def evaluate(scope: Mapping[str, Value]) -> Value:
        try:
            value = closure(scope)
        except ZeroDivisionError:
            raise UndefinedError("is undefined or infinite: it divides by zero") from None
        except OverflowError:
            value = math.inf
        except ValueError:
            raise UndefinedError(
                "is undefined: a function is given a value outside its domain"
            ) from None
        try:
            if -1e300 < value < 1e300:
                return value
        except TypeError:  # no plain number, which is too rare to test for first
            if all(isinstance(item, str | dict) or abs(item) < 1e300 for item in items_of(value)):
                return value
        raise UndefinedError("is infinite")

    return evaluate
