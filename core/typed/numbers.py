"""Reads one number as students write it: `53,2`, `5.32×10¹`, `3/5`, `70π`, `29°59'`."""

import math
import re
from typing import NamedTuple

from examsmith.core import limits
from examsmith.core.errors import UnreadableError
from examsmith.core.typed.literals import read_literal


class Number(NamedTuple):
    value: float
    unit: str = ""
    digits: str | None = None
    """The digits as typed, with a point; None for a fraction or a multiple of π."""
    other: float | None = None
    """The value that `1,234` has when read the other way."""

    def times(self, factor: float) -> "Number":
        return Number(
            self.value * factor, self.unit, self.digits, self.other and self.other * factor
        )

    @property
    def last_place(self) -> float:
        """What one in its last digit is worth: 0.01 for 2.23, and 10 for 670. 0 if it is exact."""
        if not self.digits or not self.value:
            return 0.0
        significant = self.digits.replace(".", "").lstrip("0")
        if "." not in self.digits:
            significant = significant[:2] + significant[2:].rstrip("0")
        return abs(self.value) / float(significant[:17])

    def has_digits(self, count: int) -> bool:
        """Whether it has that many significant digits; a whole number's last zeros may not be."""
        if self.digits is None:
            return False
        significant = self.digits.replace(".", "").lstrip("0")
        fewest = significant if "." in self.digits else significant.rstrip("0")
        return not significant or len(fewest) <= count <= len(significant)


_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_LITERAL = (
    r"(?:(?:\d{1,3}(?:[ ']\d{3}(?!\d))+|\d+)(?:[.,]\d+)*|[.,]\d+)"
    r"(?:(?<=[.,]\d{3})(?: \d{3}(?= \d))*(?: \d{1,3}(?![\d/^]))(?<! 10))?"
)
_EXPONENT = r"(?: ?(?:\^|\*\*) ?[({]? ?(?P<power>[-+]? ?\d+) ?[)}]?|(?P<raised>[⁻⁺]?[⁰¹²³⁴-⁹]+))"
_PI = r"(?:π|(?i:pi)(?![a-z]))"
_FORMS = {
    "ten": re.compile(rf"(?:(?P<literal>{_LITERAL})(?: ?[xX*·.] ?| ))?10{_EXPONENT}"),
    "ten_flat": re.compile(rf"(?P<literal>{_LITERAL}) ?[xX*] ?10(?P<power>[-+]\d+)"),
    "e": re.compile(rf"(?P<literal>{_LITERAL})\.? ?[eE](?P<power>[-+]?\d+)"),
    "pi_first": re.compile(rf"{_PI} ?[xX*·] ?(?P<literal>{_LITERAL})(?![\d.,/^])"),
    "pi": re.compile(
        rf"(?:(?:\(?(?P<above>\d+) ?/ ?(?P<below>\d+)\)?|(?P<literal>{_LITERAL})) ?[xX*·.]? ?)?"
        rf"{_PI}(?: ?/ ?(?P<divisor>\d+)(?![\d.,]\d))?"
    ),
    "angle": re.compile(
        r"(?P<degrees>\d+) ?° ?(?P<minutes>[0-5]?\d(?:[.,]\d+)?) ?['′](?!')"
        r"(?: ?(?P<seconds>[0-5]?\d(?:[.,]\d+)?) ?(?:''|[\"″”]))?"
    ),
    "fraction": re.compile(
        r"(?:(?P<whole>\d+) (?=\d\d?/))?(?P<above>[1-9]\d*|0) ?/ ?(?P<below>[1-9]\d*)(?![.,]?\d)"
    ),
    "plain": re.compile(rf"(?P<literal>{_LITERAL})"),
}


def _decimal(text: str | None) -> float:
    return float(text.replace(",", ".")) if text else 0.0


def _value(form: str, found: dict[str, str | None], language: str) -> Number:
    digits, other = read_literal(found.get("literal") or "1", language)
    match form:
        case "plain":
            return Number(float(digits), "", digits, float(other) if other else None)
        case "angle":
            minutes = _decimal(found["minutes"]) + _decimal(found["seconds"]) / 60
            return Number(_decimal(found["degrees"]) + minutes / 60, "°")
        case "fraction":
            share = _decimal(found["above"]) / _decimal(found["below"])
            if found["whole"] and share >= 1:
                raise UnreadableError("two_values")
            return Number(_decimal(found["whole"]) + share)
    if other and "." in other:  # before a power of ten or π, nobody groups thousands
        digits = other
    if form in ("pi", "pi_first"):
        below = _decimal(found.get("below") or "1") * _decimal(found.get("divisor") or "1")
        if not below:
            raise UnreadableError("no_number")
        return Number(_decimal(found.get("above") or digits) * math.pi / below)
    power = int((found["power"] or found["raised"] or "").translate(_SUPERSCRIPTS).replace(" ", ""))
    value = float(f"{digits}e{power}")
    if abs(power) > limits.EXPONENT or (float(digits) and value < 10.0**-limits.POWER_OF_TEN):
        raise UnreadableError("out_of_range", limit=limits.POWER_OF_TEN)
    return Number(value, "", digits)


def number_at(text: str, start: int, language: str) -> tuple[Number, int] | None:
    """The number, with no sign, that starts there, and where it ends."""
    for form, pattern in _FORMS.items():
        if found := pattern.match(text, start):
            number = _value(form, found.groupdict(), language)
            if not number.value < 10.0**limits.POWER_OF_TEN:
                raise UnreadableError("out_of_range", limit=limits.POWER_OF_TEN)
            return number, found.end()
    return None
