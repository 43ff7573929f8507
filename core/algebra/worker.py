"""The algebra process. It answers each line of its input with a line of JSON.

A tree is a symbol's index, a fraction as text, or `[operator, *operands]`. It holds no name and
no text of an author's, and sympy's expressions are built from it call by call, never parsed.
"""

import faulthandler
import json
import operator
import os
import sys
from collections.abc import Callable
from functools import reduce
from typing import Any

import sympy as sp

Tree = int | str | list[Any]
_Operation = Callable[..., Any]

_VARIABLE, _OTHER = "a", "b"  # sympy sorts terms by their symbols' names
_MOST_TERMS = 24
_HIGHEST_EXPANDED_POWER = 4
_WORTH_FACTORING = 80
_WORTH_SIMPLIFYING = 8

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
_NAMES = {function: name for name, function in _ALIKE.items()}
_ARITHMETIC: dict[str, _Operation] = {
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


class NoFormulaError(Exception):
    """The result holds something that a formula cannot say."""


def _truth(value: Any) -> Any:
    return sp.Ne(value, 0) if isinstance(value, sp.Expr) else value


def _stepped(to_whole: _Operation) -> _Operation:
    return lambda value, step=1: to_whole(value / step) * step


def _antiderivative(function: Any, variable: Any) -> Any:
    """Its logarithms are of absolute values, so that it holds on both sides of a pole."""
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


_OF_NUMBERS: dict[str, _Operation] = {
    **_ARITHMETIC,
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
        return _listed((left.T if depths[0] == 1 else left) * right, min(depths))
    if name in ("min", "max") and len(operands) == 1:
        return _apply(name, _flat(operands[0]), known)
    if any(depths):
        count = max(len(operand) for operand in operands if isinstance(operand, list))
        columns = [o if isinstance(o, list) else [o] * count for o in operands]
        return [_apply(name, list(items), known) for items in zip(*columns, strict=True)]
    if name in _ARITHMETIC:  # as in (x > a) * P
        operands = [
            o if isinstance(o, sp.Expr) else sp.Piecewise((1, o), (0, True)) for o in operands
        ]
    return (known.get(name) or sp.Function(name))(*operands)


def _built(tree: Tree, symbols: list[Any], known: dict[str, _Operation]) -> Any:
    if isinstance(tree, int):
        return symbols[tree]
    if isinstance(tree, str):
        return sp.Rational(*map(int, tree.split("/")))
    return _apply(tree[0], [_built(operand, symbols, known) for operand in tree[1:]], known)


def _multiplied_out(value: Any, variables: set[Any]) -> Any:
    """A sum of terms in the variables. Denominators and functions are not broken up."""
    whole: dict[Any, Any] = {}

    def kept(piece: Any) -> Any:
        return whole.setdefault(piece, sp.Dummy())

    def opened(piece: Any) -> Any:
        if piece.is_Atom:
            return piece
        if not piece.free_symbols & variables:
            return kept(piece)
        if piece.is_Add or piece.is_Mul:
            return piece.func(*map(opened, piece.args))
        if piece.is_Pow and piece.exp in range(1, _HIGHEST_EXPANDED_POWER + 1):
            return opened(piece.base) ** piece.exp
        return kept(piece.func(*(_multiplied_out(inner, variables) for inner in piece.args)))

    terms = sp.Add.make_args(sp.expand(opened(value)))
    originals = {dummy: piece for piece, dummy in whole.items()}
    terms = tuple(term.xreplace(originals) for term in terms)
    distinct = {term.as_independent(*variables, as_Add=False)[1] for term in terms}
    return sp.Add(*terms) if len(distinct) <= _MOST_TERMS else value


def _shortest(value: Any) -> Any:
    if value.has(sp.Piecewise) or sp.count_ops(value) > _WORTH_FACTORING:
        return value
    if value.is_polynomial():
        return min([value, sp.expand(value)], key=sp.count_ops)
    return min([value, sp.factor_terms(value), sp.factor(value)], key=sp.count_ops)


def _exact(value: Any) -> Any:
    """With no root in a denominator, and a complex number as a + bi."""
    if value.has(sp.I):
        return sum(
            _exact(part) * unit for part, unit in zip(value.as_real_imag(), (1, sp.I), strict=True)
        )
    value = sp.expand(sp.radsimp(value))
    forms = [value, sp.together(value)]
    if sp.count_ops(value) > _WORTH_SIMPLIFYING or value.has(sp.Function):
        forms.append(sp.simplify(value))
    return min(forms, key=sp.count_ops)


def _chain(sign: str, trees: list[Tree]) -> Tree:
    return reduce(lambda left, right: [sign, left, right], trees) if trees else "1"


def _place(factor: Any) -> tuple[object, ...]:
    """Numbers, then the givens, then the variables, then functions."""
    names = sorted(symbol.name for symbol in factor.free_symbols)
    has_variable = any(name.startswith(_VARIABLE) for name in names)
    return factor is sp.I, bool(names), factor.has(sp.Function), has_variable, factor.is_Add, names


def _product_tree(value: Any) -> Tree:
    coefficient, factors = value.as_coeff_mul()
    if coefficient < 0:
        return ["neg", _tree(sp.Mul(-coefficient, *factors, evaluate=False))]
    above: list[Tree] = [str(coefficient.p)] if coefficient.p != 1 else []
    below: list[Tree] = [str(coefficient.q)] if coefficient.q != 1 else []
    for factor in sorted(factors, key=_place):
        if factor.is_Pow and factor.exp.is_Rational and factor.exp < 0:
            below.append(_tree(factor.base**-factor.exp))
        else:
            above.append(_tree(factor))
    return ["/", _chain("*", above), _chain("*", below)] if below else _chain("*", above)


def _sum_tree(value: Any) -> Tree:
    first, *others = sorted(value.as_ordered_terms(), key=lambda term: term.has(sp.I))
    tree = _tree(first)
    for term in others:
        is_taken_off = term.as_coeff_Mul()[0] < 0
        tree = ["-", tree, _tree(-term)] if is_taken_off else ["+", tree, _tree(term)]
    return tree


def _tree(value: Any) -> Tree:
    if isinstance(value, list):
        return ["list", *map(_tree, value)]
    if value.is_Symbol and not value.is_Dummy:
        return int(value.name[1:])
    if value.is_Integer and value >= 0:
        return str(value)
    constants = {sp.pi: ["pi"], sp.E: ["exp", "1"], sp.I: ["imaginary", "1"]}
    if value in constants:
        return constants[value]
    if value.is_Add:
        return _sum_tree(value)
    if (
        value.is_Mul
        or value.is_Rational
        or (value.is_Pow and value.exp.is_Rational and value.exp < 0)
    ):
        return _product_tree(value)
    if value.is_Pow:
        base, exponent = _tree(value.base), _tree(value.exp)
        return ["sqrt", base] if value.exp == sp.S.Half else ["^", base, exponent]
    if isinstance(value, sp.Heaviside):
        return ["if", [">", _tree(value.args[0]), "0"], "1", "0"]
    if isinstance(value, sp.Piecewise):
        tree = _tree(value.args[-1].expr)
        for branch in reversed(value.args[:-1]):
            tree = ["if", _tree(branch.cond), _tree(branch.expr), tree]
        return tree
    operands = list(map(_tree, value.args))
    if isinstance(value, sp.And | sp.Or):
        return _chain(_NAMES[value.func], operands)
    if isinstance(value, sp.core.function.AppliedUndef):
        return [value.func.__name__, *operands]
    if value.func not in _NAMES:
        raise NoFormulaError
    return [_NAMES[value.func], *operands]


def _each(function: _Operation, value: Any) -> Any:
    return [_each(function, item) for item in value] if isinstance(value, list) else function(value)


def _variables(tree: Tree) -> list[Tree]:
    if not isinstance(tree, list):
        return []
    own = tree[2:3] if tree[0] in ("diff", "integral") else []
    return own + [index for operand in tree[1:] for index in _variables(operand)]


def result(request: dict[str, Any]) -> Tree:
    """`symbols` has a letter for each: p if it is positive, r if real, c if complex."""
    traits = {"p": {"positive": True}, "r": {"real": True}, "c": {}}
    varying = {*request.get("variables", ()), *_variables(request["tree"])}
    symbols = [
        sp.Symbol(f"{_VARIABLE if index in varying else _OTHER}{index:04}", **traits[kind])
        for index, kind in enumerate(request["symbols"])
    ]
    if request["do"] == "expand":
        variables = {symbols[index] for index in request["variables"]}
        # Left alone, the author's functions stay as they were written.
        known = _OF_NUMBERS if "integral" in str(request["tree"]) else _ARITHMETIC
        return _tree(_multiplied_out(_built(request["tree"], symbols, known), variables))
    value = _built(request["tree"], symbols, _OF_NUMBERS)
    value = _each(lambda item: item.replace(sp.DiracDelta, lambda *_: sp.S.Zero), value)
    return _tree(_each(_exact if request["do"] == "exact" else _shortest, value))


def serve() -> None:
    print("ready", flush=True)
    with open(os.devnull, "w") as nowhere:  # noqa: PTH123
        for line in sys.stdin:
            seconds, request = line.split(" ", 1)
            # Unlike a signal or a thread, this ends even one endless product, on Windows too.
            faulthandler.dump_traceback_later(float(seconds), exit=True, file=nowhere)
            try:
                reply: dict[str, Tree] = {"tree": result(json.loads(request))}
            except Exception as error:  # sympy gives up with errors of every class
                reply = {"refused": type(error).__name__}
            faulthandler.cancel_dump_traceback_later()
            print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    serve()
