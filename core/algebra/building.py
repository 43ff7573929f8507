"""Builds sympy's expressions from a request's tree, call by call: no text is ever parsed.

Like `worker.py`, this is imported only in the algebra process.
"""

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import sympy as sp

Tree = int | str | list[Any]
_Operation = Callable[..., Any]

_ALIKE: dict[str, Any] = {
    **{name: getattr(sp, name) for name in ("exp", "sin", "cos", "tan", "asin", "acos", "atan")},
    **{name: getattr(sp, name) for name in ("sinh", "cosh", "tanh", "asinh", "acosh", "atanh")},
    **{name: getattr(sp, name) for name in ("atan2", "erf", "sign", "re", "im", "arg")},
    "factorial": sp.factorial,
    "binomial": sp.binomial,
    "mod": sp.Mod,
    "conj": sp.conjugate,
    "ln": sp.log,
    "abs": sp.Abs,
    "min": sp.Min,
    "max": sp.Max,
    "floor": sp.floor,
    "ceil": sp.ceiling,
    "and": sp.And,
    "or": sp.Or,
    "not": sp.Not,
    "<": sp.Lt,
    "<=": sp.Le,
    ">": sp.Gt,
    ">=": sp.Ge,
    "==": sp.Eq,
    "!=": sp.Ne,
}
"""Functions that are the same in a tree and in sympy."""
NAMES = {function: name for name, function in _ALIKE.items()}
ARITHMETIC: dict[str, _Operation] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
    "pi": lambda: sp.pi,
    "imaginary": lambda size: size * sp.I,
    "infinity": lambda _: sp.oo,
    "at": lambda f, *pairs: f.subs(
        list(zip(pairs[::2], pairs[1::2], strict=True)), simultaneous=True
    ),
}


def _truth(value: Any) -> Any:
    return sp.Ne(value, 0) if isinstance(value, sp.Expr) else value


def _stepped(to_whole: _Operation) -> _Operation:
    return lambda value, step=1: to_whole(value / step) * step


def _antiderivative(function: Any, variable: Any) -> Any:
    """An antiderivative with logarithms of absolute values, to hold on both sides of a pole."""
    found = sp.integrate(function, variable, conds="none")
    own = function.atoms(sp.log)
    new = (log for log in found.atoms(sp.log) if log not in own and not log.has(sp.I))
    return found.xreplace({log: sp.log(sp.Abs(log.args[0])) for log in new})


def _integral(function: Any, variable: Any, *limits: Any) -> Any:
    if not limits:
        return _antiderivative(function, variable)
    own = sp.Dummy(real=True)  # the variable may also be a limit
    return sp.integrate(function.subs(variable, own), (own, *limits), conds="none")


def _nearest(candidates: list[Any], size: Callable[[Any], Any], goal: Any) -> Any:
    numbers = [found for found in candidates if found.is_number]
    return min(numbers, key=lambda found: abs(sp.N(size(found) - goal)))


def _extreme(function: Any, variable: Any, low: Any, high: Any, about: Any) -> Any:
    places = [low, high, *sp.solve(function.diff(variable), variable)]
    return _nearest([function.subs(variable, place) for place in places], lambda x: x, about)


OF_NUMBERS: dict[str, _Operation] = {
    **ARITHMETIC,
    **_ALIKE,
    "sqrt": sp.sqrt,
    "gcd": sp.gcd,
    "lcm": sp.lcm,
    "log10": lambda x: sp.log(x, 10),
    "floor": _stepped(sp.floor),
    "ceil": _stepped(sp.ceiling),
    "round": _stepped(lambda x: sp.sign(x) * sp.floor(abs(x) + sp.S.Half)),
    "and": lambda a, b: _truth(a) & _truth(b),
    "or": lambda a, b: _truth(a) | _truth(b),
    "not": lambda a: ~_truth(a),
    "if": lambda test, then, otherwise: sp.Piecewise((then, _truth(test)), (otherwise, True)),
    "normal_cdf": lambda x, mean=0, sd=1: (1 + sp.erf((x - mean) / (sd * sp.sqrt(2)))) / 2,
    "normal_pdf": lambda x, mean=0, sd=1: (
        sp.exp(-(((x - mean) / sd) ** 2) / 2) / (sd * sp.sqrt(2 * sp.pi))
    ),
    "binomial_pmf": lambda k, n, p: sp.binomial(n, k) * p**k * (1 - p) ** (n - k),
    "poisson_pmf": lambda k, mean: sp.exp(-mean) * mean**k / sp.factorial(k),
    "diff": sp.diff,
    "integral": _integral,
    "root": lambda f, x, _, __, about: _nearest(sp.solve(f, x), lambda found: found, about),
    "highest": _extreme,
    "lowest": _extreme,
}


def _depth(value: Any) -> int:
    return 1 + _depth(value[0]) if isinstance(value, list) else 0


def _flat(values: list[Any]) -> list[Any]:
    return [item for row in values for item in row] if _depth(values) == 2 else values


def _listed(matrix: Any, depth: int) -> Any:
    return matrix.tolist() if depth == 2 else list(matrix)


def _variance(values: list[Any]) -> Any:
    mean = sum(values) / len(values)
    return sum((value - mean) ** 2 for value in values) / (len(values) - 1)


_OF_LISTS: dict[str, _Operation] = {
    "list": lambda *items: list(items),
    "item": lambda values, *places: reduce(lambda row, at: row[int(at) - 1], places, values),
    "len": lambda values: sp.Integer(len(values)),
    "sum": lambda values: sum(_flat(values)),
    "mean": lambda values: sum(_flat(values)) / len(_flat(values)),
    "variance": _variance,
    "stdev": lambda values: sp.sqrt(_variance(values)),
    "norm": lambda values: sp.sqrt(sum(abs(item) ** 2 for item in _flat(values))),
    "dot": lambda a, b: sp.Matrix(a).dot(sp.Matrix(b)),
    "cross": lambda a, b: (
        list(sp.Matrix(a).cross(sp.Matrix(b))) if a[2:] else sp.Matrix([a, b]).det()
    ),
    "det": lambda matrix: sp.Matrix(matrix).det(),
    "trace": lambda matrix: sp.Matrix(matrix).trace(),
    "transpose": lambda matrix: sp.Matrix(matrix).T.tolist(),
    "inv": lambda matrix: sp.Matrix(matrix).inv().tolist(),
    "solve": lambda a, b: _listed(sp.Matrix(a).inv() * sp.Matrix(b), _depth(b)),
    "eigenvalues": lambda matrix: sorted(
        sp.Matrix(matrix).eigenvals(multiple=True), key=lambda value: sp.re(sp.N(value))
    ),
}


def _apply(name: str, operands: list[Any], known: dict[str, _Operation]) -> Any:
    if name in _OF_LISTS:
        return _OF_LISTS[name](*operands)
    depths = list(map(_depth, operands))
    if name == "*" and min(depths) and max(depths) == 2:
        left, right = map(sp.Matrix, operands)
        if depths[0] == 1 and right.rows == 1:
            return _listed(left * right, 2)
        items = _listed((left.T if depths[0] == 1 else left) * right, min(depths))
        return items[0] if min(depths) == 1 == len(items) else items
    if name in ("min", "max") and len(operands) == 1:
        return _apply(name, _flat(operands[0]), known)
    if any(depths):
        count = max(len(operand) for operand in operands if isinstance(operand, list))
        columns = [o if isinstance(o, list) else [o] * count for o in operands]
        return [_apply(name, list(items), known) for items in zip(*columns, strict=True)]
    if name in ARITHMETIC:  # as in (x > a) * P
        operands = [
            o if isinstance(o, sp.Expr) else sp.Piecewise((1, o), (0, True)) for o in operands
        ]
    return (known.get(name) or sp.Function(name))(*operands)


def built(tree: Tree, symbols: list[Any], known: dict[str, _Operation]) -> Any:
    if isinstance(tree, int):
        return symbols[tree]
    if isinstance(tree, str):
        return sp.Rational(*map(int, tree.split("/")))
    return _apply(tree[0], [built(operand, symbols, known) for operand in tree[1:]], known)
