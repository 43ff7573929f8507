"""The formula language and its tree. No text is ever run as Python."""

import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import accumulate

import lark
from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from examsmith.core import limits
from examsmith.core.errors import AuthorError, suggest
from examsmith.core.files import cache_file
from examsmith.core.quantities.numbers import author_number
from examsmith.core.quantities.units import Quantity, author_unit

NAME = r"[^\W\d_²³¹⁰⁴-⁹][^\W²³¹⁰⁴-⁹]*"
_ANY = 99
FUNCTIONS = {
    **dict.fromkeys(["sqrt", "exp", "ln", "log10", "abs"], (1, 1)),
    **dict.fromkeys(["sin", "cos", "tan", "asin", "acos", "atan"], (1, 1)),
    **dict.fromkeys(["round", "floor", "ceil"], (1, 2)),
    **dict.fromkeys(["min", "max"], (2, _ANY)),
    "atan2": (2, 2),
    "if": (3, 3),
}
"""Each function with the fewest and the most arguments that it takes."""
RESERVED = frozenset({"pi", "π", "and", "or", "not", "if"})
COMPARISONS = frozenset({"<", "<=", ">", ">=", "==", "!="})
CONDITIONS = COMPARISONS | {"and", "or", "not"}


@dataclass(frozen=True)
class Constant:
    quantity: Quantity


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Operation:
    """An operator, a function, or `()` for the author's own brackets."""

    operator: str
    operands: tuple["Node", ...]


Node = Constant | Pi | Name | Operation

_GRAMMAR = rf"""
?start: either
?either: both | either "or" both -> or_
?both: negation | both "and" negation -> and_
?negation: comparison | "not" negation -> not_
?comparison: sum | sum (COMPARE sum)+ -> compare
?sum: product | sum (PLUS | MINUS) product -> binary
?product: signed | product TIMES signed -> binary
?signed: power | (PLUS | MINUS) signed -> sign
?power: atom | atom POWER signed -> binary
?atom: NUMBER UNIT? -> constant
     | NAME -> name
     | NAME "(" either (("," | ";") either)* ")" -> call
     | "(" either ")" -> group
COMPARE: /<=|>=|==|!=|<|>|=/
PLUS: "+"
MINUS: "-"
POWER: "^"
TIMES: "*" | "/"
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/
UNIT: /\[[^\]]*\]/
NAME: /{NAME}(\.{NAME})?/
%ignore /\s+/
"""
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "·": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!="}
    | {"²": "^2", "³": "^3", "⁴": "^4"}
)


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def constant(self, number: Token, unit: str = "[]") -> Node:
        return Constant(Quantity(author_number(number.rstrip(".")), author_unit(unit[1:-1])))

    def name(self, name: Token) -> Node:
        return Pi() if name in ("pi", "π") else Name(str(name))

    def call(self, name: Token, *arguments: Node) -> Node:
        if name not in FUNCTIONS:
            cure = suggest(name, FUNCTIONS, f"to multiply, write {name} * (...)")
            cure = "write ln or log10" if name == "log" else cure
            raise AuthorError(f"unknown function '{name}'", cure)
        fewest, most = FUNCTIONS[name]
        if not fewest <= len(arguments) <= most:
            count = f"{fewest}" + (" or more" if most == _ANY else f" or {most}" * (most > fewest))
            cure = "separate them with commas, and write decimals with a point"
            raise AuthorError(f"{name} takes {count} value(s), not {len(arguments)}", cure)
        return Operation(str(name), arguments)

    def group(self, inner: Node) -> Node:
        return Operation("()", (inner,))

    def sign(self, sign: Token, operand: Node) -> Node:
        return Operation("neg", (operand,)) if sign == "-" else operand

    def binary(self, left: Node, operator: Token, right: Node) -> Node:
        return Operation("==" if operator == "=" else str(operator), (left, right))

    def compare(self, left: Node, operator: Token, right: Node, *more: Token | Node) -> Node:
        first = self.binary(left, operator, right)
        if len(more) > 2 * limits.FORMULA_DEPTH:
            raise AuthorError("the formula chains too many comparisons", "split it")
        return self.and_(first, self.compare(right, *more)) if more else first  # type: ignore[arg-type]

    def and_(self, left: Node, right: Node) -> Node:
        return Operation("and", (left, right))

    def or_(self, left: Node, right: Node) -> Node:
        return Operation("or", (left, right))

    def not_(self, operand: Node) -> Node:
        return Operation("not", (operand,))


@cache
def _parser() -> Lark:
    kept = cache_file(
        "grammar", _GRAMMAR, lark.__version__, sys.version
    )  # saves a tenth of a second
    builder = _Builder()
    return Lark(_GRAMMAR, parser="lalr", lexer="basic", transformer=builder, cache=str(kept))


def bracket_depth(text: str) -> int:
    return max(accumulate((c in "([{") - (c in ")]}") for c in text), default=0)


def _cure(text: str, position: int) -> str:
    before, after = text[:position].rstrip(), text[position:]
    if text.count("(") != text.count(")"):
        return "close every bracket"
    if re.search(r"\d$", before) and re.match(r",\d", after):
        return "write decimals with a point in formulas, as in 0.5"
    if after.startswith("%"):
        return "write a percentage as 0.05 or 5 [%]"
    if re.search(r"[\w)\]]$", before) and re.match(r"[\w(°]", after):
        return "write every multiplication (2 * R), and a constant's unit in brackets (20 [N.m])"
    return "use names, numbers, + - * / ^, brackets and functions such as sqrt(x)"


@lru_cache(maxsize=8192)
def parse(source: str) -> Node:
    text = source.translate(_SIGNS).replace("**", "^")
    if bracket_depth(text) > limits.BRACKET_LEVELS:
        message = f"the formula is past the limit of {limits.BRACKET_LEVELS} levels of brackets"
        raise AuthorError(message, "split it with 'let'")
    try:
        tree: Node = _parser().parse(text)  # type: ignore[assignment]
    except UnexpectedInput as error:
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        position = len(text) if ended else error.pos_in_stream or 0
        where = "it ends too soon" if ended else f"it stops at '{text[position:][:12]}'"
        message = f"cannot read the formula '{source.strip()[:80]}': {where}"
        raise AuthorError(message, _cure(text, position)) from None
    if is_too_deep(tree):
        message = f"the formula is past the limit of {limits.FORMULA_DEPTH} chained operations"
        raise AuthorError(message, "split it with 'let'")
    return tree


def is_too_deep(tree: Node) -> bool:
    level = [tree]
    for _ in range(limits.FORMULA_DEPTH):
        if not (level := [child for node in level for child in children(node)]):
            return False
    return True


def children(node: Node) -> tuple[Node, ...]:
    return node.operands if isinstance(node, Operation) else ()


def walk(node: Node) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        waiting.extend(reversed(children(node)))


def names_in(node: Node) -> tuple[str, ...]:
    return tuple(dict.fromkeys(found.name for found in walk(node) if isinstance(found, Name)))


def unbracketed(node: Node) -> Node:
    while isinstance(node, Operation) and node.operator == "()":
        node = node.operands[0]
    return node


def factors_of(node: Node, sign: int = 1) -> Iterator[tuple[Node, int]]:
    """The factors of a product, with -1 for those that divide."""
    node = unbracketed(node)
    if isinstance(node, Operation) and node.operator in ("*", "/", "neg"):
        yield from factors_of(node.operands[0], sign)
        for other in node.operands[1:]:
            yield from factors_of(other, -sign if node.operator == "/" else sign)
    else:
        yield node, sign


def rewrite(node: Node, change: Callable[[Node], Node]) -> Node:
    """The tree with `change` applied to every node, from the leaves up."""
    if isinstance(node, Operation):
        node = replace(node, operands=tuple(rewrite(child, change) for child in node.operands))
    return change(node)


def source_of(node: Node) -> str:
    """The formula as text, for messages and for keys that are typed."""
    match node:
        case Constant(quantity):
            return f"{quantity.number:f}" + (f" [{quantity.unit.text}]" if quantity.unit else "")
        case Pi():
            return "pi"
        case Name(name):
            return name
    operator, operands = node.operator, [source_of(child) for child in node.operands]
    if operator in FUNCTIONS or operator == "()":
        return f"{operator.strip('()')}({', '.join(operands)})"
    if len(operands) == 1:
        return ("-" if operator == "neg" else "not ") + operands[0]
    return (operator if operator in "*/^" else f" {operator} ").join(operands)
