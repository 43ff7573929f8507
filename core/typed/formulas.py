"""Reads a formula as students type it: `800(20 − x)`, `-10x²`, `-0,8e3*x + 16000`, `sin 2θ`."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import Decimal

from examsmith.core import limits
from examsmith.core.errors import UndefinedError, UnreadableError
from examsmith.core.formulas.evaluate import compile_formula
from examsmith.core.formulas.syntax import (
    COMPARISONS,
    FUNCTIONS,
    Constant,
    Name,
    Node,
    Operation,
    Pi,
    is_too_deep,
    names_in,
    walk,
)
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.symbols import plain_spelling
from examsmith.core.typed.literals import read_literal

DEGREE = "°"
"""The name that stands for the degree sign, whose value depends on the angles in use."""

_Token = str | Node  # an operator, a bracket or a function; or else a number or a name
_ONE = Constant(Quantity(Decimal(1)))
_FUNCTION_WORDS = {name: name for name in FUNCTIONS} | {
    "log": "log10",
    "racine": "sqrt",
    "tg": "tan",
    "arctg": "atan",
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
}
_CONSTANTS: dict[str, Node] = {"pi": Pi(), "e": Operation("exp", (_ONE,))}
_PLAIN = str.maketrans("[]⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺·", "()0123456789-+*")
_TOKEN = re.compile(
    r"(?P<number>(?:\d{1,3}(?:[ ']\d{3}(?!\d))+|\d+)(?:[.,]\d+)*|\.\d+)(?:[eE](?P<power>[-+]?\d+))?"
    r"|(?P<word>[^\W\d_](?:_\{\w+\}|\w)*)"
    r"|(?P<sign><=|>=|==|!=|[-+*/^(),;|<>√°])|\s+"
)


def _tidy(text: str) -> str:
    text = re.sub("[⁰¹²³⁴-⁹⁻⁺]+", lambda found: f"^({found[0]})", text).translate(_PLAIN)
    text = re.sub(r"\\(?:left|right)|\$", "", re.sub(r"\\(?:cdot|times)", "*", text))
    text = re.sub(r"\\d?frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
    text = re.sub(r"(?<!_)\{([^{}]*)\}", r"(\1)", text.replace("**", "^").replace("\\", " "))
    text = re.sub(r"(?<=\d) ?[xX.] ?(?=10 ?\^)", "*", text)
    text = re.sub(r"(?<=[^\W\d]|\)) ?\. ?(?=[\w(])|(?<=\d) ?\. ?(?=[^\W\d]|\()", "*", text)
    return text.strip().rstrip(".;")


def _split(word: str, known: Mapping[str, _Token]) -> list[_Token] | None:
    """A run of letters as the fewest known names: `pAB` is p times AB, `sinx` is sin x."""
    best: dict[int, list[_Token]] = {0: []}
    for end in range(1, len(word) + 1):
        for start in range(max(0, end - 24), end):
            if start not in best:
                continue
            piece = word[start:end]
            token = known.get(piece)
            if token is None and piece.isascii() and piece.isdigit() and start:
                is_argument = isinstance(best[start][-1], str)  # sin2x, but never x2
                token = Constant(Quantity(Decimal(piece))) if is_argument else None
            if token is not None and len(best[start]) + 1 < len(best.get(end, word + "..")):
                best[end] = [*best[start], token]
    return best.get(len(word))


def _tokens(text: str, names: Mapping[str, str], language: str) -> Iterator[_Token]:
    known: dict[str, _Token] = {"x": "*", "deg": Name(DEGREE), **_CONSTANTS, **_FUNCTION_WORDS}
    known |= {spelling: Name(name) for spelling, name in names.items()}
    meanings: dict[str, set[_Token]] = {}
    for spelling, token in known.items():
        meanings.setdefault(spelling.lower(), set()).add(token)
    any_case = {spelling: found.pop() for spelling, found in meanings.items() if len(found) == 1}
    position = 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if found is None:
            raise UnreadableError("bad_formula")
        position = found.end()
        if found["number"]:
            power = int(found["power"] or 0)
            if abs(power) > limits.EXPONENT:
                raise UnreadableError("too_large", limit=limits.EXPONENT)
            digits, _ = read_literal(found["number"], language)
            yield Constant(Quantity(Decimal(f"{digits}e{power}")))
        elif found["word"]:
            word = plain_spelling(found["word"])
            pieces = _split(word, known) or _split(word.lower(), any_case)
            if pieces is None:
                raise UnreadableError("unknown_name", name=found["word"][:30])
            yield from pieces
        elif sign := found["sign"]:
            yield Name(DEGREE) if sign == DEGREE else {"√": "sqrt", ";": ","}.get(sign, sign)


class _Parser:
    def __init__(self, tokens: list[_Token], *, tight: bool) -> None:
        self.tokens = tokens[::-1]
        self.tight = tight  # whether a/2π divides by the whole of 2π, and e^-t/2 is exp(-t/2)
        self.depth = 0
        self.in_bars = False

    def whole(self) -> Node:
        tree = self.sum()
        if self.tokens:
            is_inequality = self.tokens[-1] in COMPARISONS
            raise UnreadableError("inequality" if is_inequality else "bad_formula")
        return tree

    def take(self, *signs: str) -> str:
        sign = self.tokens[-1] if self.tokens else ""
        if isinstance(sign, str) and sign in signs:
            self.tokens.pop()
            return sign
        return ""

    def expect(self, sign: str) -> None:
        if not self.take(sign):
            raise UnreadableError("bad_formula")

    def factor_follows(self, *, functions: bool = True) -> bool:
        token = self.tokens[-1] if self.tokens else ""
        if isinstance(token, str):
            opens = token == "(" or (token == "|" and not self.in_bars)
            return opens or (functions and token in FUNCTIONS)
        return True

    def condition(self) -> Node:
        left = self.sum()
        sign = self.take(*COMPARISONS)
        return Operation(sign, (left, self.sum())) if sign else left

    def sum(self) -> Node:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = Operation(sign, (tree, self.product()))
        return tree

    def product(self) -> Node:
        tree = self.side_by_side(self.signed())
        while sign := self.take("*", "/"):
            if self.tight:
                tree = Operation(sign, (tree, self.side_by_side(self.signed())))
            else:
                tree = self.side_by_side(Operation(sign, (tree, self.signed())))
        return tree

    def side_by_side(self, tree: Node, *, functions: bool = True) -> Node:
        while self.factor_follows(functions=functions):
            factor = self.signed()
            if isinstance(factor, Constant) and isinstance(tree, Constant):
                raise UnreadableError("two_values")
            tree = Operation("*", (tree, factor))
        return tree

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > 2 * limits.BRACKET_LEVELS + 2:
            raise UnreadableError("too_deep", limit=limits.BRACKET_LEVELS)
        if sign := self.take("+", "-"):
            tree = Operation("neg", (self.signed(),)) if sign == "-" else self.signed()
        else:
            tree = self.atom()
            if self.take("^"):
                tree = Operation("^", (tree, self.exponent(tree)))
        self.depth -= 1
        return tree

    def exponent(self, base: Node) -> Node:
        is_loose = self.tight and base == _CONSTANTS["e"] and self.tokens[-1:] != ["("]
        tree = self.signed()
        if is_loose:
            tree = self.side_by_side(tree, functions=False)
            while self.take("/"):
                tree = Operation("/", (tree, self.side_by_side(self.signed(), functions=False)))
        return tree

    def atom(self) -> Node:
        token = self.tokens.pop() if self.tokens else ""
        if not isinstance(token, str):
            return token
        if token in FUNCTIONS:
            return self.call(token)
        if token not in ("(", "|"):
            raise UnreadableError("bad_formula")
        outer, self.in_bars = self.in_bars, token == "|"
        inner = self.condition()
        self.expect(")" if token == "(" else "|")
        self.in_bars = outer
        return Operation("()" if token == "(" else "abs", (inner,))

    def call(self, function: str) -> Node:
        power = self.signed() if self.take("^") else None  # sin²x
        if self.take("("):
            arguments = [self.condition() if function == "if" else self.sum()]
            while self.take(","):
                arguments.append(self.sum())
            self.expect(")")
        elif function == "sqrt":
            arguments = [self.signed()]
        else:
            arguments = [self.side_by_side(self.signed(), functions=False)]
        fewest, most = FUNCTIONS[function]
        if not fewest <= len(arguments) <= most:
            raise UnreadableError("bad_formula")
        tree = Operation(function, tuple(arguments))
        return tree if power is None else Operation("^", (tree, power))


def _check_size(tree: Node) -> None:
    if is_too_deep(tree):
        raise UnreadableError("too_deep", limit=limits.BRACKET_LEVELS)
    for node in walk(tree):
        if isinstance(node, Operation) and node.operator == "^" and not names_in(node.operands[1]):
            try:
                exponent = compile_formula(node.operands[1])({})
            except UndefinedError:
                exponent = float("inf")
            if abs(exponent) > limits.EXPONENT:
                raise UnreadableError("too_large", limit=limits.EXPONENT)


def read_formula(text: str, names: Mapping[str, str], language: str) -> list[Node]:
    """The formula's tree, then a second one where `a/2π` or `e^-2t` can be read in two ways.

    `names` gives the name for each plain spelling that the student may use.
    """
    tokens = list(_tokens(_tidy(text), names, language))
    trees = [_Parser(tokens, tight=False).whole()]
    _check_size(trees[0])
    if "/" in tokens or _CONSTANTS["e"] in tokens:
        with suppress(UnreadableError):
            _check_size(other := _Parser(tokens, tight=True).whole())
            trees += [other] * (other != trees[0])
    return trees
