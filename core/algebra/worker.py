"""The algebra process. It answers each line of its input with a line of JSON.

A tree is a symbol's index, a fraction as text, or `[operator, *operands]`. It holds no name and
no text of an author's, and sympy's expressions are built from it call by call, never parsed.
"""

import faulthandler
import json
import os
import sys
from collections.abc import Callable
from functools import reduce
from typing import Any

import sympy as sp

from examsmith.core.algebra.building import ARITHMETIC, NAMES, OF_NUMBERS, Tree, built

_Operation = Callable[..., Any]

_VARIABLE, _OTHER = "a", "b"  # sympy sorts terms by their symbols' names
_MOST_TERMS = 24
_HIGHEST_EXPANDED_POWER = 4
_WORTH_FACTORING = 80
_WORTH_SIMPLIFYING = 8


class NoFormulaError(Exception):
    """sympy's result holds something that our formula language cannot express."""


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
    value = sp.powsimp(value, combine="exp")
    if value.is_polynomial():
        return min([value, sp.expand(value)], key=sp.count_ops)
    return min([value, sp.factor_terms(value), sp.factor(value)], key=sp.count_ops)


def _exact(value: Any) -> Any:
    """The exact value, with no root in a denominator, and a complex number as a + bi."""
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
    """A factor's rank in a product: numbers, then givens, then variables, then functions."""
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
        return _chain(NAMES[value.func], operands)
    if isinstance(value, sp.core.function.AppliedUndef):
        return [value.func.__name__, *operands]
    if value.func not in NAMES:
        raise NoFormulaError
    return [NAMES[value.func], *operands]


def _each(function: _Operation, value: Any) -> Any:
    return [_each(function, item) for item in value] if isinstance(value, list) else function(value)


def _variables(tree: Tree) -> list[Tree]:
    if not isinstance(tree, list):
        return []
    own = tree[2:3] if tree[0] in ("diff", "integral") else []
    return own + [index for operand in tree[1:] for index in _variables(operand)]


def result(request: dict[str, Any]) -> Tree:
    """Answers one request. In its `symbols`, p is positive, r is real and c is complex."""
    traits = {"p": {"positive": True}, "r": {"real": True}, "c": {}}
    varying = {*request.get("variables", ()), *_variables(request["tree"])}
    symbols = [
        sp.Symbol(f"{_VARIABLE if index in varying else _OTHER}{index:04}", **traits[kind])
        for index, kind in enumerate(request["symbols"])
    ]
    if request["do"] == "expand":
        variables = {symbols[index] for index in request["variables"]}
        # Left alone, the author's functions stay as they were written.
        known = OF_NUMBERS if "integral" in str(request["tree"]) else ARITHMETIC
        return _tree(_multiplied_out(built(request["tree"], symbols, known), variables))
    value = built(request["tree"], symbols, OF_NUMBERS)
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
