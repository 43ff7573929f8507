"""Sets a formula as its author ordered it, with symbols or with a student's numbers."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from examsmith.core.formulas.syntax import Name, Node, Operation, Pi, unbracketed
from examsmith.core.language import decimal_mark, say
from examsmith.core.quantities.numbers import split_power
from examsmith.core.quantities.units import Quantity
from examsmith.core.texts.slots import Shown, slot
from examsmith.generator.document.nodes import Math

_SIGNS = {
    "<=": r"\le",
    ">=": r"\ge",
    "==": "=",
    "!=": r"\ne",
    "and": r"\;\wedge\;",
    "or": r"\;\vee\;",
}
_FUNCTIONS = {
    **{name: f"\\{name}" for name in ("sin", "cos", "tan", "exp", "ln", "min", "max")},
    **{name: f"\\arc{name[1:]}" for name in ("asin", "acos", "atan")},
    "log10": r"\log_{10}",
}
_FENCES = {
    "()": ("(", ")"),
    "abs": ("|", "|"),
    "floor": (r"\lfloor ", r"\rfloor "),
    "ceil": (r"\lceil ", r"\rceil "),
}


@dataclass(frozen=True)
class _Set:
    latex: str
    width: float
    """In characters, roughly."""

    def __add__(self, other: "_Set") -> "_Set":
        return _Set(self.latex + other.latex, self.width + other.width)

    def around(self, before: str, after: str = "", extra: float = 2) -> "_Set":
        return _Set(before + self.latex + after, self.width + extra)

    def fenced(self, left: str = "(", right: str = ")") -> "_Set":
        if left == "|" or re.search(r"\\frac|\\sqrt|\\begin|\\left", self.latex):
            left, right = rf"\left{left}", rf"\right{right}"
        return self.around(left, right)


class FormulaSetter:
    """`term` gives each name's LaTeX symbol, or the quantity that takes its place."""

    def __init__(
        self, term: Callable[[str], str | Quantity], language: str, *, has_numbers: bool = False
    ) -> None:
        self.term = term
        self.language = language
        self.values: list[Shown] = []
        self.has_numbers = has_numbers

    def set(self, node: Node) -> tuple[Math, float]:
        """The formula and its rough width."""
        self.values = []
        result = self._set(unbracketed(node), leads=True)
        return Math(result.latex, tuple(self.values)), result.width

    def _quantity(self, node: Node) -> Quantity | None:
        value = self.term(node.name) if isinstance(node, Name) else getattr(node, "quantity", None)
        return value if isinstance(value, Quantity) else None

    def _set(self, node: Node, *, leads: bool = False) -> _Set:
        if value := self._quantity(node):
            self.values.append(value)
            written = _Set(slot(len(self.values) - 1), len(value.printed(self.language)))
            return written.fenced() if value.number < 0 and not leads else written
        match node:
            case Pi():
                return _Set(r"\pi ", 1)
            case Name(name):
                latex = str(self.term(name))
                return _Set(latex + " " * latex[-1].isalpha(), min(len(name), len(latex), 6))
        assert isinstance(node, Operation)
        first, last = node.operands[0], node.operands[-1]
        match node.operator:
            case "neg":
                negated = self._set(first).around("-")
                return negated if leads else negated.fenced()
            case "not":
                return self._bare(first).fenced().around(r"\neg ")
            case "*":
                return self._product(self._set(first, leads=leads), first, last)
            case "/":
                return self._quotient(first, last, leads=leads)
            case "^":
                return self._power(first, last)
            case "sqrt":
                return self._bare(first).around(r"\sqrt{", "}")
            case "if":
                return self._cases(*node.operands)
            case fence if fence in _FENCES and len(node.operands) == 1:
                return self._bare(first).fenced(*_FENCES[fence])
            case sign if not sign[0].isalpha() or sign in _SIGNS:
                left = self._set(first, leads=leads)
                right = self._set(last, leads=sign not in "+-")
                return left + right.around(f" {_SIGNS.get(sign, sign)} ", extra=3)
        return self._call(node)

    def _bare(self, node: Node) -> _Set:
        return self._set(unbracketed(node), leads=True)

    def _product(self, left: _Set, left_node: Node, right_node: Node) -> _Set:
        return left + self._set(right_node).around(self._times(left_node, right_node))

    def _times(self, left: Node, right: Node) -> str:
        while isinstance(left, Operation) and left.operator in ("*", "neg"):
            left = left.operands[-1]
        while isinstance(right, Operation) and right.operator in ("^", "/", "neg"):
            right = right.operands[0]
        before = self._quantity(left)
        if self.has_numbers or self._quantity(right) or (before and before.unit):
            return r" \times "
        names = [str(self.term(side.name)) for side in (left, right) if isinstance(side, Name)]
        is_word = any(re.match(r"[A-Za-z]{2}|\\mathrm|\\text", name) for name in names)
        return r" \cdot " if is_word and not before else r"\,"

    def _quotient(self, above: Node, below: Node, *, leads: bool) -> _Set:
        if isinstance(above, Operation) and above.operator == "*":
            factor, last = above.operands
            if any(getattr(node, "operator", "") == "/" for node in _factors(factor)):
                before = self._set(factor, leads=leads)  # 2/3 * a / b keeps its two fractions
                return before + self._quotient(last, below, leads=False).around(r" \times ")
        top, bottom = self._bare(above), self._bare(below)
        return _Set(rf"\frac{{{top.latex}}}{{{bottom.latex}}}", max(top.width, bottom.width) + 1)

    def _power(self, base: Node, exponent: Node) -> _Set:
        value = self._quantity(base)
        is_wide = value and (value.unit or value.number < 0 or split_power(value.number)[1])
        if is_wide or (isinstance(base, Operation) and base.operator != "()"):
            below = self._bare(base).fenced()
        else:
            below = self._set(base)
        above = self._bare(exponent)
        lower = (
            f"{{{below.latex}}}" if isinstance(base, Name) and "^" in below.latex else below.latex
        )
        return _Set(f"{lower.rstrip()}^{{{above.latex}}}", below.width + above.width * 0.7)

    def _cases(self, test: Node, then: Node, otherwise: Node) -> _Set:
        yes, condition, no = self._bare(then), self._bare(test), self._bare(otherwise)
        words = [rf"\text{{{say(self.language, f'paper.{word}')}}}" for word in ("if", "otherwise")]
        rows = rf"{yes.latex} & {words[0]}\ {condition.latex} \\ {no.latex} & {words[1]}"
        width = max(yes.width, no.width) + max(condition.width + 6, 12)
        return _Set(rf"\begin{{cases}} {rows} \end{{cases}}", width)

    def _call(self, node: Operation) -> _Set:
        comma = r"\,;\ " if decimal_mark(self.language) == "," else r",\ "
        arguments = self._bare(node.operands[0])
        for operand in node.operands[1:]:
            arguments += self._bare(operand).around(comma)
        name = _FUNCTIONS.get(node.operator, rf"\operatorname{{{node.operator}}}")
        return arguments.fenced().around(name, extra=len(node.operator))


def _factors(node: Node) -> list[Node]:
    if isinstance(node, Operation) and node.operator == "*":
        return [*_factors(node.operands[0]), node.operands[1]]
    return [node]
