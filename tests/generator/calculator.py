"""A student's calculator: it reads the numbers of a printed line, and knows nothing of units."""

import math
import re

import pint

from examsmith.generator.document import nodes
from examsmith.generator.typeset.latex_text import latex_math

UNITS = pint.UnitRegistry()
_UNIT = r"\\,\\mathrm\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}|\\mathrm\{(\{\}\^\{\\circ\})\}"
_DEGREE = r"(?:\{\})?\^\{\\circ\}"
_VALUE = rf"(-?[\d.]+(?:e-?\d+)?)(?:{_UNIT}|({_DEGREE}))?"
_TOKEN = re.compile(r"\d[\d.]*(?:e-?\d+)?|\\log_\{10\}|\\operatorname\{\w+\}|\\[a-zA-Z]+|\S")
_CLOSERS = {"(": ")", "{": "}", "|": "|", r"\lceil": r"\rceil", r"\lfloor": r"\rfloor"}


def printed(math_node):
    """The LaTeX of a paper in English, with each number as one word."""
    latex = re.sub(r"(?<=\d)\\,(?=\d{3})", "", latex_math(math_node, "en", str))
    latex = re.sub(r"(?<=\d) \\times 10\^\{(-?\d+)\}", r"e\1", latex)
    return re.sub(r"\\(?:left|right|bigl|bigr|displaystyle)(?![a-z])", "", latex)


def members(derivation):
    found = []
    for joint, line in zip(derivation.joints, derivation.members, strict=True):
        found.append((found.pop() if joint == "continued" else "") + printed(line))
    return found


def everything_in(blocks):
    for block in blocks:
        yield block
        if isinstance(block, nodes.PartBlock):
            yield from everything_in(block.body)
        elif isinstance(block, nodes.Worked):
            yield from everything_in(block.content)


def quantity(latex):
    """A lone value as pint reads it, or None."""
    found = re.fullmatch(rf"\{{?{_VALUE}\}}?", latex.strip())
    if not found:
        return None
    unit = "degree" if found[4] else found[2] or ""
    for old, new in [
        (r"{}^{\circ}", "deg"),
        (r"{\cdot}", "*"),
        (r"\Omega ", "ohm"),
        (r"\surd m", "m^0.5"),
        (r"\%", "percent"),
        ("€", ""),
        ("rev", "turn"),
        ("var", "W"),
        ("Hz", "turn/s"),
    ]:
        unit = unit.replace(old, new)
    unit = re.sub(r"\\text|[{}]", "", unit)
    return UNITS.Quantity(float(found[1]), "1" + unit if unit.startswith("/") else unit)


class Calculator:
    def __init__(self, latex, *, radians, **variables):
        latex = re.sub(r"\\,|\\ ", " ", re.sub(f"{_UNIT}|{_DEGREE}", "", latex))
        self.tokens = [*_TOKEN.findall(latex), ""]
        self.angle = 1 if radians else math.pi / 180
        self.variables = variables
        self.result = self._sum()
        assert self.tokens == [""], latex

    def _take(self, *wanted):
        return self.tokens.pop(0) if self.tokens[0] in wanted else None

    def _sum(self):
        total = -self._product() if self._take("-") else self._product()
        while sign := self._take("+", "-"):
            total += self._product() * (1 if sign == "+" else -1)
        return total

    def _product(self):
        total = self._power()
        while (sign := self._take(r"\times", r"\div")) or self.tokens[0] in self.variables:
            total = total / self._power() if sign == r"\div" else total * self._power()
        return total

    def _power(self):
        base = self._atom()
        return base ** self._atom() if self._take("^") else base

    def _group(self, opener):
        values = [self._sum()]
        if self._take("/"):
            values[0] /= self._sum()
        while self._take(","):
            values.append(self._sum())
        assert self._take(_CLOSERS[opener])
        return values

    def _atom(self):
        token = self.tokens.pop(0)
        if token in _CLOSERS:
            [value] = self._group(token)
            return {"|": abs, r"\lceil": math.ceil, r"\lfloor": math.floor}.get(token, float)(value)
        if token == r"\frac":
            return self._atom() / self._atom()
        if token == r"\sqrt":
            return math.sqrt(self._atom())
        if token == r"\pi":
            return math.pi
        if not token.startswith("\\"):
            return self.variables[token] if token in self.variables else float(token)
        name, values = token[1:], self._group(self.tokens.pop(0))
        if name in ("sin", "cos", "tan"):
            return getattr(math, name)(values[0] * self.angle)
        if name.startswith("arc"):
            return getattr(math, "a" + name[3:])(*values) / self.angle
        functions = {"min": min, "max": max, "exp": math.exp, "ln": math.log}
        return (functions | {"log_{10}": math.log10, "operatorname{round}": round})[name](*values)
