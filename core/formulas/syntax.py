"""The formula language and its tree. No text is ever run as Python."""

import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache, lru_cache
from itertools import accumulate

import lark
from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from examsmith.core import limits
from examsmith.core.errors import AuthorError, suggest
from examsmith.core.files import cache_file
from examsmith.core.formulas import functions
from examsmith.core.quantities.numbers import author_number
from examsmith.core.quantities.units import Quantity, author_unit

NAME = r"[^\W\d_²³¹⁰⁴-⁹][^\W²³¹⁰⁴-⁹]*"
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
    """In double quotes, it is a word that stands for itself."""


@dataclass(frozen=True)
class Operation:
    """An operator, a function, or one of these.

    `()` is the author's own brackets, `list` is `[a, b]`, and `item` is `v[1]`. `at` is `M(a)`, as
    (M, x, a). `closed` is a derivative or an integral, as (the formula found for it, itself).
    """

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
?atom: NUMBER -> constant
     | WORD -> word
     | holder
?holder: NAME -> name
     | NAME "(" _several ")" -> call
     | "(" either ")" -> group
     | "[" _several "]" -> listed
     | holder "[" _several "]" -> item
     | holder FIELD -> field
_several: either (("," | ";") either)*
COMPARE: /<=|>=|==|!=|<|>|=/
PLUS: "+"
MINUS: "-"
POWER: "^"
TIMES: "*" | "/"
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?(\s*\[[^\]]*\])?/
FIELD: /\.{NAME}/
WORD: /"[^"]*"|'[^']*'/
NAME: /{NAME}(\.{NAME})?/
%ignore /\s+/
"""
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "·": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!="}
    | {"“": '"', "”": '"', "«": '"', "»": '"', "∞": "inf"}
    | {"²": "^2", "³": "^3", "⁴": "^4"}
)


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def constant(self, written: Token) -> Node:
        number, _, unit = written.rstrip("]").partition("[")
        return Constant(Quantity(author_number(number.rstrip().rstrip(".")), author_unit(unit)))

    def name(self, name: Token) -> Node:
        return Pi() if name in ("pi", "π") else Name(str(name))

    def word(self, word: Token) -> Node:
        return Name(f'"{word[1:-1].strip()}"')

    def call(self, name: Token, *arguments: Node) -> Node:
        return Operation("call", (Name(str(name)), *arguments))

    def listed(self, *items: Node) -> Node:
        return Operation("list", items)

    def item(self, *holder_and_places: Node) -> Node:
        return Operation("item", holder_and_places)

    def field(self, row: Node, key: Token) -> Node:
        return Operation("field", (row, Name(f'"{key[1:]}"')))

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
    if text.count("(") != text.count(")") or text.count("[") != text.count("]"):
        return "close every bracket"
    if re.search(r"\d$", before) and re.match(r",\d", after):
        return "write decimals with a point in formulas, as in 0.5"
    if after.startswith("%"):
        return "write a percentage as 0.05 or 5 [%]"
    if re.search(r"[\w)\]]$", before) and re.match(r"[\w(°]", after):
        return "write every multiplication (2 * R), and a constant's unit in brackets (20 [N.m])"
    return "use names, numbers, + - * / ^, brackets and functions such as sqrt(x)"


def _called(node: Node, own: frozenset[str]) -> Node:
    if not isinstance(node, Operation) or node.operator != "call":
        return node
    name, arguments = source_of(node.operands[0]), node.operands[1:]
    if name in own and name not in functions.ELEMENTARY:
        return node
    if name not in functions.FUNCTIONS:
        cure = suggest(name, functions.FUNCTIONS, f"to multiply, write {name} * (...)")
        other = functions.OTHER_NAMES.get(name)
        raise AuthorError(f"unknown function '{name}'", f"write {other}" if other else cure)
    if len(arguments) not in functions.FUNCTIONS[name]:
        message = f"{name} takes {functions.counts_in_words(name)} value(s), not {len(arguments)}"
        raise AuthorError(message, "separate them with commas, and write decimals with a point")
    if name in functions.CALCULUS and (is_word(arguments[1]) or not isinstance(arguments[1], Name)):
        cure = f"name it second, as in {name}(f, x{', a, b' * (len(arguments) > 2)})"
        raise AuthorError(f"{name} needs its variable, not '{source_of(arguments[1])}'", cure)
    return Operation(name, arguments)


@lru_cache(maxsize=8192)
def parse(source: str, own: frozenset[str] = frozenset()) -> Node:
    """Parses a formula. `M(a)` stays a `call` if M is one of the question's `own` formulas."""
    return rewrite(read_tree(source), lambda node: _called(node, own))


def read_tree(source: str) -> Node:
    """The tree in which every function is still a `call` of its name."""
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


def is_word(node: Node) -> bool:
    return isinstance(node, Name) and node.name[0] == '"'


def number_node(number: int | Decimal) -> Constant:
    return Constant(Quantity(Decimal(number)))


def own_variables(node: Operation) -> tuple[str, ...]:
    """The names that a call varies in its first operand."""
    if node.operator == "at":
        return tuple(map(source_of, node.operands[1::2]))
    return (source_of(node.operands[1]),) if node.operator in functions.CALCULUS else ()


def names_in(node: Node) -> tuple[str, ...]:
    """The names whose values a formula needs. The x of `integral(f, x, a, b)` is not one."""
    if isinstance(node, Name):
        return () if is_word(node) else (node.name,)
    if not isinstance(node, Operation):
        return ()
    own = own_variables(node) if node.operands[2:] else ()
    inner = [name for name in names_in(node.operands[0]) if name not in own]
    others = (name for operand in outer_operands(node) for name in names_in(operand))
    return tuple(dict.fromkeys([*inner, *others]))


def outer_operands(node: Operation) -> tuple[Node, ...]:
    """A call's operands after the first, without the variables that the call itself varies."""
    if node.operator == "at":
        return node.operands[2::2]
    return node.operands[2 if node.operator in functions.CALCULUS and node.operands[2:] else 1 :]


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
    match operator:
        case "list":
            return f"[{', '.join(operands)}]"
        case "item":
            return f"{operands[0]}[{', '.join(operands[1:])}]"
        case "at" | "call":
            return (
                f"{operands[0]}({', '.join(operands[2::2] if operator == 'at' else operands[1:])})"
            )
        case "field":
            return f"{operands[0]}.{operands[1][1:-1]}"
        case "closed":
            return operands[1]
    if operator in functions.FUNCTIONS or operator in ("()", "imaginary", "infinity"):
        return f"{operator.strip('()')}({', '.join(operands)})"
    if len(operands) == 1:
        return ("-" if operator == "neg" else "not ") + operands[0]
    return (operator if operator in "*/^" else f" {operator} ").join(operands)
