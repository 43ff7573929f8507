"""Parses Moodle's formulas: PHP in calculated questions, and the Formulas plug-in's programs."""

import re
from dataclasses import dataclass
from typing import Literal

from examsmith.core.errors import AuthorError

Dialect = Literal["php", "formulas", "algebra"]

_TOKEN = re.compile(
    r"""\s+|\#[^\n]*
    |(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)
    |(?P<name>[^\W\d]\w*)
    |(?P<string>"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')
    |(?P<sign>\*\*|[<>=!]=|<<|>>|&&|\|\||.)""",
    re.VERBOSE | re.DOTALL,
)
_LEVELS = ["?", "||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %", "", "**"]
_STRENGTH = {sign: level for level, signs in enumerate(_LEVELS, 1) for sign in signs.split()}
_UNARY = _STRENGTH["**"] - 1
_MOST_TOKENS = 20_000


@dataclass(frozen=True)
class Tree:
    """A `number`, `name`, `string`, `call`, `list`, `set`, `range`, `index`, `=`, `for` or sign."""

    kind: str
    text: str = ""
    children: tuple["Tree", ...] = ()


class _Parser:
    def __init__(self, source: str, dialect: Dialect) -> None:
        self.source, self.dialect = source, dialect
        found = [(t.lastgroup, t[0]) for t in _TOKEN.finditer(source) if t.lastgroup]
        if len(found) > _MOST_TOKENS:
            raise AuthorError("a formula is too long")
        if dialect == "algebra":
            found = [(kind, "**" if text == "^" else text) for kind, text in found]
        self.tokens = [("end", ""), *reversed(found)]

    @property
    def next(self) -> str:
        return self.tokens[-1][1]

    def fail(self) -> AuthorError:
        where = f"stops at '{self.next}'" if self.next else "ends too soon"
        return AuthorError(f"the formula '{' '.join(self.source.split())[:80]}' {where}")

    def takes(self, sign: str) -> bool:
        return self.next == sign and bool(self.tokens.pop())

    def expect(self, sign: str) -> None:
        if not self.takes(sign):
            raise self.fail()

    def statements(self, end: str) -> tuple[Tree, ...]:
        found = []
        while self.next != end:
            if not self.takes(";"):
                found.append(self.statement())
        return tuple(found)

    def statement(self) -> Tree:
        if self.takes("for"):
            self.expect("(")
            name = self.atom().text
            self.expect(":")
            values = self.expression()
            self.expect(")")
            if not self.takes("{"):
                return Tree("for", name, (values, self.statement()))
            body = self.statements("}")
            self.expect("}")
            return Tree("for", name, (values, *body))
        target = self.expression()
        if self.takes("="):
            return Tree("=", "", (target, self.statement()))
        if self.next not in (";", "}", ""):
            raise self.fail()
        return target

    def expression(self, weakest: int = 1) -> Tree:
        left = self.operand()
        while True:
            is_implied = self.dialect != "php" and (
                self.tokens[-1][0] in ("name", "number") or self.next == "("
            )
            sign = "*" if is_implied else self.next
            strength = _STRENGTH.get(sign, 0)
            if strength < weakest:
                return left
            if not is_implied:
                self.tokens.pop()
            if sign == "?":
                then = self.expression()
                self.expect(":")
                left = Tree("call", "?", (left, then, self.expression(strength)))
            else:
                left = Tree("call", sign, (left, self.expression(strength + (sign != "**"))))

    def operand(self) -> Tree:
        if self.takes("+"):
            return self.expression(_UNARY)
        for sign, name in (("-", "neg"), ("!", "!"), ("~", "~")):
            if self.takes(sign):
                return Tree("call", name, (self.expression(_UNARY),))
        self.takes("\\")  # marks a function whose name a variable has taken
        tree = self.atom()
        while self.takes("["):
            tree = Tree("index", "", (tree, self.expression()))
            self.expect("]")
        return tree

    def atom(self) -> Tree:
        if self.takes("("):
            inner = self.expression()
            self.expect(")")
            return inner
        if self.takes("["):
            return Tree("list", "", self.items("]"))
        if self.takes("{"):
            return Tree("set", "", self.items("}"))
        if self.tokens[-1][0] in ("sign", "end"):
            raise self.fail()
        sort, text = self.tokens.pop()
        if sort == "name" and self.takes("("):
            return Tree("call", text, self.items(")"))
        if sort == "string":
            text = text[1:-1].replace("\\" + text[0], text[0])
        if sort == "number" and self.dialect == "php" and re.fullmatch("0[0-7]+", text):
            text = str(int(text, 8))
        return Tree(sort, text)

    def items(self, end: str) -> tuple[Tree, ...]:
        items: list[Tree] = []
        while not self.takes(end):
            if items:
                self.expect(",")
            ends = [self.expression()]
            while self.takes(":"):
                ends.append(self.expression())
            items.append(Tree("range", "", tuple(ends)) if ends[1:] else ends[0])
        return tuple(items)


def parse_program(source: str) -> tuple[Tree, ...]:
    return _Parser(source, "formulas").statements("")


def parse_formula(source: str, dialect: Dialect) -> Tree:
    parser = _Parser(source, dialect)
    tree = parser.expression()
    parser.takes(";")
    parser.expect("")
    return tree
