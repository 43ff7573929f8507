"""Reads a formula as students type it: `800(20 − x)`, `-10x²`, `-0,8e3*x + 16000`, `sin 2θ`."""

from collections.abc import Mapping
from contextlib import suppress

from examsmith.core import limits
from examsmith.core.errors import UndefinedError, UnreadableError
from examsmith.core.formulas.evaluate import compile_formula
from examsmith.core.formulas.functions import IN_ANSWERS
from examsmith.core.formulas.syntax import (
    COMPARISONS,
    Constant,
    Name,
    Node,
    Operation,
    is_too_deep,
    names_in,
    parse,
    rewrite,
    source_of,
    walk,
)
from examsmith.core.typed.tokens import DERIVED, EULER, Token, tokens_of

_ARGUMENTS = dict.fromkeys(DERIVED, (1, 1)) | IN_ANSWERS
_MOST_DERIVED = 6  # each may double the tree


class _Parser:
    def __init__(self, tokens: list[Token], *, tight: bool) -> None:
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
            return opens or (functions and token in _ARGUMENTS)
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
        is_loose = self.tight and base == EULER and self.tokens[-1:] != ["("]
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
        if token in _ARGUMENTS:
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
        if function in ("sin", "cos", "tan") and power and source_of(power).strip("()") == "-1":
            function, power = f"a{function}", None
        if self.take("("):
            arguments = [self.condition() if function == "if" else self.sum()]
            while self.take(","):
                arguments.append(self.sum())
            self.expect(")")
        elif function == "sqrt":
            arguments = [self.signed()]
        else:
            arguments = [self.side_by_side(self.signed(), functions=False)]
        fewest, most = _ARGUMENTS[function]
        if not fewest <= len(arguments) <= most:
            raise UnreadableError("bad_formula")
        tree: Node = Operation(function, tuple(arguments))
        if function not in IN_ANSWERS:
            inner = Operation("()", tuple(arguments))
            tree = rewrite(parse(DERIVED[function]), lambda n: inner if n == Name("x") else n)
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
    tokens = list(tokens_of(text, names, language))
    if sum(token in DERIVED for token in tokens) > _MOST_DERIVED:
        raise UnreadableError("too_deep", limit=_MOST_DERIVED)
    trees = [_Parser(tokens, tight=False).whole()]
    _check_size(trees[0])
    if "/" in tokens or EULER in tokens:
        with suppress(UnreadableError):
            _check_size(other := _Parser(tokens, tight=True).whole())
            trees += [other] * (other != trees[0])
    return trees
