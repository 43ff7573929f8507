"""Sets a formula as its author ordered it, with symbols or with a student's numbers.

A formula too long for the page is broken between its terms, or else between its factors. A
fraction or a root that is itself too long is written in line, with brackets, and broken likewise.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from examsmith.core.formulas.syntax import (
    Constant,
    Name,
    Node,
    Operation,
    Pi,
    children,
    is_word,
    unbracketed,
)
from examsmith.core.language import say, word_list
from examsmith.core.quantities.numbers import split_power
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.compound import ComplexQuantity
from examsmith.core.texts.slots import SLOT, Shown, slot
from examsmith.generator.document.compounds import CompoundSetter, comma, is_column, matrix
from examsmith.generator.document.nodes import Math
from examsmith.generator.document.notation import DISTRIBUTIONS, NOTATIONS, TAKE_ALL_THAT_FOLLOWS

LINE_WIDTH = 66
"""What a line of working holds beside its symbol, in widths of a digit."""
SIGN_WIDTH = 2.5

_SIGNS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_FUNCTIONS = {
    **{name: f"\\{name}" for name in ("sin", "cos", "tan", "exp", "ln", "min", "max")},
    **{name: f"\\arc{name[1:]}" for name in ("asin", "acos", "atan")},
    **{name: f"\\{name}" for name in ("sinh", "cosh", "tanh", "arg", "gcd")},
    "log10": r"\log_{10}",
    "re": r"\operatorname{Re}",
    "im": r"\operatorname{Im}",
    "trace": r"\operatorname{tr}",
    **DISTRIBUTIONS,
}
_FENCES = {
    "()": ("(", ")"),
    "abs": ("|", "|"),
    "floor": (r"\lfloor ", r"\rfloor "),
    "ceil": (r"\lceil ", r"\rceil "),
}
_TIMES = r" \times "


@dataclass(frozen=True)
class SetFormula:
    lines: tuple[Math, ...]
    widths: tuple[float, ...]

    def reads_as(self, other: "SetFormula") -> bool:
        def spelt(line: Math) -> str:
            latex = re.sub(r"\{(\w)\}", r"\1", line.latex.replace(" ", ""))
            return SLOT.sub(lambda found: repr(line.values[int(found[1])]), latex)

        return list(map(spelt, self.lines)) == list(map(spelt, other.lines))


@lru_cache(maxsize=16384)
def _text_width(text: str) -> float:
    return sum(
        0.5 if sign in ".,·\u00a0\u202f" else 1.6 if sign.isupper() or sign in "m−×%" else 1
        for sign in text
    )


@lru_cache(maxsize=4096)
def symbol_width(latex: str) -> float:
    latex = re.sub(r"\\(?:mathrm|text|operatorname)\b", "", latex)
    base, _, index = re.sub(r"[{} ]", "", re.sub(r"\\[a-zA-Z]+", "x", latex)).partition("_")
    return 1.1 * _text_width(base) + 0.8 * _text_width(index)


@dataclass(frozen=True)
class _Set:
    lines: tuple[str, ...]
    widths: tuple[float, ...]

    @classmethod
    def of(cls, latex: str, width: float) -> "_Set":
        return cls((latex,), (width,))

    @property
    def latex(self) -> str:
        return "".join(self.lines)

    @property
    def width(self) -> float:
        return sum(self.widths)

    def __add__(self, other: "_Set") -> "_Set":
        """Adds `other` on the same line if it fits there whole, and otherwise on the next."""
        width = self.widths[-1] + other.width
        if width > LINE_WIDTH:
            return _Set(self.lines + other.lines, self.widths + other.widths)
        return _Set((*self.lines[:-1], self.lines[-1] + other.latex), (*self.widths[:-1], width))

    def after(self, latex: str, width: float) -> "_Set":
        lines, widths = self.lines, self.widths
        return _Set((latex + lines[0], *lines[1:]), (width + widths[0], *widths[1:]))

    def before(self, latex: str, width: float) -> "_Set":
        lines, widths = self.lines, self.widths
        return _Set((*lines[:-1], lines[-1] + latex), (*widths[:-1], widths[-1] + width))

    def fenced(self, left: str = "(", right: str = ")") -> "_Set":
        if self.lines[1:]:  # \left and \right cannot span lines
            left, right = rf"\bigl{left}", rf"\bigr{right}"
        elif left == "|" or re.search(r"\\frac|\\sqrt|\\begin|\\left", self.latex):
            left, right = rf"\left{left}", rf"\right{right}"
        return self.after(left, 1).before(right, 1)


def set_value(value: Quantity, language: str) -> SetFormula:
    return SetFormula((Math(slot(0), (value,)),), (_text_width(value.printed(language)),))


class FormulaSetter:
    """Writes formulas as LaTeX. `symbol` gives a name's; `numbers` replace names or constants."""

    def __init__(
        self,
        symbol: Callable[[str], str],
        language: str,
        numbers: Mapping[Name | Constant, Shown] | None = None,
    ) -> None:
        self.symbol = symbol
        self.language = language
        self.numbers = numbers or {}
        self.values: list[Quantity | str] = []

    def set(self, node: Node) -> SetFormula:
        self.values = []
        result = self._bare(node)
        values = tuple(self.values)
        return SetFormula(tuple(Math(line, values) for line in result.lines), result.widths)

    def _quantity(self, node: Node) -> Quantity | None:
        value = self.numbers.get(node) if isinstance(node, Name | Constant) else None
        value = node.quantity if isinstance(node, Constant) and not value else value
        return value if isinstance(value, Quantity) else None

    def _compound(self, value: Shown, *, alone: bool) -> _Set:
        setter = CompoundSetter(self.values, self.language, upright=True)
        written = _Set.of(setter.latex(value), setter.width(value))
        is_sum = isinstance(value, ComplexQuantity) and not (value.unit and value.real)
        return written.fenced() if is_sum and not alone else written

    def _list(self, items: tuple[Node, ...]) -> _Set:
        is_matrix = all(getattr(item, "operator", "") == "list" for item in items)
        if not is_matrix and not is_column(len(items)):
            return self._arguments(items).fenced()
        rows = [
            [self._bare(o) for o in (children(item) if is_matrix else (item,))] for item in items
        ]
        width = sum(max(cell.width for cell in column) + 2 for column in zip(*rows, strict=True))
        return _Set.of(matrix([cell.latex for cell in row] for row in rows), width + 2)

    def _item(self, holder: Node, places: tuple[Node, ...]) -> _Set:
        indexes = [self._bare(place) for place in places]
        below = self._base(holder)
        if "_" in below.latex:  # TeX drops braces around an accent, as in {\vec u_B}_1
            is_plain = "\\" not in below.latex
            below = below.after("{", 0).before("}", 0) if is_plain else below.fenced()
        index = ",".join(place.latex for place in indexes)
        return below.before(f"_{{{index}}}", sum(place.width for place in indexes))

    def _noted(self, pattern: str, operands: tuple[Node, ...]) -> _Set:
        width = 3.0

        def operand(found: re.Match[str]) -> str:
            nonlocal width
            node = unbracketed(operands[int(found[2]) - 1])
            is_sum = getattr(node, "operator", "") in ("+", "-", "neg")
            if found[1] == "@":
                written = self._base(node)
            elif found[1] == "$":
                written = self._bare(node).fenced() if is_sum else self._set(node)
            else:
                written = self._bare(node)
            is_script = found.string[: found.start()].endswith(("_{", "^{"))
            width += written.width / (4 if is_script else 1)
            return written.latex

        pattern = pattern.replace("<cross>", say(self.language, "paper.cross_product"))
        return _Set.of(re.sub(r"([#@$])(\d)", operand, pattern), width)

    def _set(self, node: Node, *, leads: bool = False) -> _Set:
        """The node's LaTeX. If it `leads`, no sign comes before, so a minus needs no brackets."""
        if value := self._quantity(node):
            self.values.append(value)
            written = _Set.of(slot(len(self.values) - 1), _text_width(value.printed(self.language)))
            return written.fenced() if value.number < 0 and not leads else written
        if isinstance(node, Name) and (node in self.numbers or is_word(node)):
            return self._compound(self.numbers.get(node, node.name[1:-1]), alone=False)
        match node:
            case Pi():
                return _Set.of(r"\pi ", 1.2)
            case Name(name):
                latex = self.symbol(name)
                return _Set.of(latex + " " * latex[-1].isalpha(), symbol_width(latex))
        assert isinstance(node, Operation)
        first, last = node.operands[0], node.operands[-1]
        if pattern := NOTATIONS.get((node.operator, len(node.operands))):
            return self._noted(pattern, node.operands)
        match node.operator:
            case "list":
                return self._list(node.operands)
            case "item":
                return self._item(first, node.operands[1:])
            case "at":
                called = self._set(first)
                return (
                    self._arguments(node.operands[2::2]).fenced().after(called.latex, called.width)
                )
            case "closed":
                return self._set(last, leads=leads)
            case "neg":
                negated = self._set(first).after("-", 1.6)
                return negated if leads else negated.fenced()
            case "not":
                return self._bare(first).fenced().after(r"\neg ", 1.4)
            case "*":
                left, times = self._set(first, leads=leads), self._times(first, last)
                left = left.fenced() if _operator(first) in TAKE_ALL_THAT_FOLLOWS else left
                right = self._set(last)
                if left.widths[-1] + right.width + SIGN_WIDTH > LINE_WIDTH:
                    times = _TIMES  # a new line starts with a sign
                return left + right.after(times, SIGN_WIDTH if times == _TIMES else 0.6)
            case "/":
                return self._quotient(first, last, leads=leads)
            case "^":
                return self._power(first, last)
            case "sqrt":
                if (inner := self._bare(first)).lines[1:]:
                    return inner.fenced().before("^{1/2}", 2.5)
                return inner.after(r"\sqrt{", 2).before("}", 0)
            case "if":
                return self._cases(*node.operands)
            case "floor" | "ceil" | "round" if node.operands[1:]:
                steps = Operation(node.operator, (Operation("/", (first, last)),))
                in_steps = self._set(Operation("*", (steps, last)))
                return in_steps if leads else in_steps.fenced()
            case fence if fence in _FENCES:
                return self._bare(first).fenced(*_FENCES[fence])
            case "and" | "or":
                word = say(self.language, f"paper.logical_{node.operator}")
                right = self._set(last, leads=True).after(rf"\ \text{{{word}}}\ ", len(word) + 2)
                return self._set(first, leads=True) + right
            case sign if not sign[0].isalpha():
                left = self._set(first, leads=leads)
                right = self._set(last, leads=sign not in "+-")
                return left + right.after(f" {_SIGNS.get(sign, sign)} ", SIGN_WIDTH)
        return self._call(node.operator, node.operands)

    def _bare(self, node: Node) -> _Set:
        node = unbracketed(node)
        if isinstance(node, Name) and node in self.numbers and not self._quantity(node):
            return self._compound(self.numbers[node], alone=True)
        return self._set(node, leads=True)

    def _times(self, left: Node, right: Node) -> str:
        while isinstance(left, Operation) and left.operator in ("*", "neg"):
            left = left.operands[-1]
        while isinstance(right, Operation) and right.operator in ("^", "/", "neg"):
            right = right.operands[0]
        before = self._quantity(left)
        if self.numbers or self._quantity(right) or (before and before.unit):
            return _TIMES
        names = [self.symbol(side.name) for side in (left, right) if isinstance(side, Name)]
        is_word = any(re.match(r"[A-Za-z]{2}|\\mathrm|\\text", name) for name in names)
        return r" \cdot " if is_word and not before else r"\,"

    def _quotient(self, above: Node, below: Node, *, leads: bool) -> _Set:
        if isinstance(above, Operation) and above.operator == "*":
            factor, last = above.operands
            if any(getattr(node, "operator", "") == "/" for node in _factors(factor)):
                before = self._set(factor, leads=leads)  # 2/3 * a / b keeps its two fractions
                return before + self._quotient(last, below, leads=False).after(_TIMES, SIGN_WIDTH)
        top, bottom = self._bare(above), self._bare(below)
        if top.lines[1:] or bottom.lines[1:]:
            if isinstance(unbracketed(below), Operation):
                divisor = bottom.fenced()
            else:
                divisor = self._base(below)
            return top.fenced() + divisor.after(r" \div ", SIGN_WIDTH)
        width = max(top.width, bottom.width) + 0.6
        return _Set.of(rf"\frac{{{top.latex}}}{{{bottom.latex}}}", width)

    def _base(self, node: Node) -> _Set:
        """A power's base: in brackets, unless it is a lone symbol or a plain number."""
        value = self._quantity(node)
        is_wide = value and (value.unit or value.number < 0 or split_power(value.number)[1])
        if isinstance(node, Name) and not value:
            is_wide = bool(getattr(self.numbers.get(node), "unit", None))
        if is_wide or _operator(node) not in ("", "list", "item", "norm", "at"):
            return self._bare(node).fenced()
        return self._set(node)

    def _power(self, base: Node, exponent: Node) -> _Set:
        below, above = self._base(base), self._bare(exponent)
        if above.lines[1:] or below.widths[-1] + 0.7 * above.width > LINE_WIDTH + 6:
            return below + above.fenced().after(r" \uparrow ", SIGN_WIDTH)
        if not _operator(base) and "^" in below.latex:
            below = below.after("{", 0).before("}", 0)
        below = _Set((*below.lines[:-1], below.lines[-1].rstrip()), below.widths)
        return below.before(f"^{{{above.latex}}}", 0.7 * above.width)

    def _cases(self, test: Node, then: Node, otherwise: Node) -> _Set:
        """An `if` on a variable, printed as cases since both branches belong to the answer."""
        words = [rf"\text{{{say(self.language, f'paper.{word}')}}}" for word in ("if", "otherwise")]
        yes, no = self._bare(then), self._bare(otherwise)
        sides = [(yes, self._bare(test).after(rf"{words[0]}\ ", 3)), (no, _Set.of(words[1], 9))]
        width = max(yes.width, no.width) + max(when.width for _, when in sides) + 5
        if width <= LINE_WIDTH:
            rows = [f"{value.latex} & {when.latex}" for value, when in sides]
        else:
            broken = [value + when.after(r"\quad ", 2) for value, when in sides]
            rows = [r" \\ \quad {}".join(side.lines) for side in broken]
            width = max(max(side.widths) for side in broken) + 3
        return _Set.of(r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}", width)

    def _arguments(self, operands: tuple[Node, ...]) -> _Set:
        arguments = self._bare(operands[0])
        for operand in operands[1:]:
            arguments = arguments.before(comma(self.language), 1.5) + self._bare(operand)
        return arguments

    def _call(self, function: str, operands: tuple[Node, ...]) -> _Set:
        arguments = self._arguments(operands)
        words = word_list(self.language, "paper")["functions"].get(function, function)
        name = _FUNCTIONS.get(function, rf"\operatorname{{{words}}}")
        return arguments.fenced().after(name, len(name) if function[0] == "a" else len(function))


def _operator(node: Node) -> str:
    return node.operator if isinstance(node, Operation) else ""


def _factors(node: Node) -> list[Node]:
    if isinstance(node, Operation) and node.operator == "*":
        return [*_factors(node.operands[0]), node.operands[1]]
    return [node]
