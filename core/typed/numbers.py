"""Reads one value and its unit from what a student typed."""

import math
import re
from functools import cache, lru_cache
from typing import NamedTuple

from examsmith.core import limits
from examsmith.core.errors import UnreadableError
from examsmith.core.language import habit_words
from examsmith.core.quantities.units.spellings import readings
from examsmith.core.typed.literals import last_member, read_literal, two_readings


class Reading(NamedTuple):
    value: float
    unit: str
    digits: str | None
    """The digits as typed, with a point; None for a fraction or a multiple of π."""
    other: float | None = None
    """The value that `1,234` has when read the other way."""

    def has_digits(self, count: int) -> bool:
        """Whether it has that many significant digits; a whole number's last zeros may not be."""
        if self.digits is None:
            return False
        significant = self.digits.replace(".", "").lstrip("0")
        fewest = significant if "." in self.digits else significant.rstrip("0")
        return not significant or len(fewest) <= count <= len(significant)


_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_PLAIN = re.compile(
    r"(-?)([0-9]{1,15})(?:([.,])([0-9]{1,20}))?([eE][-+]?[0-9]{1,2})?"
    r"(?: ?([A-DF-Za-df-z°%](?:[A-Za-z./*·²³]{0,8}[A-Za-z²³])?))?"
)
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


@cache
def _words(kind: str) -> str:
    return "|".join(map(re.escape, sorted(habit_words(kind), key=len, reverse=True)))


def _without_prose(text: str) -> str:
    """`53.2` out of `the torque is about 53.2` or `C: (53.2)`."""
    text = re.sub(rf"(?i)^(?:[^\W\d][\w' ]*?(?: ?:| (?:{_words('equals')}) )) ?", "", text)
    text = re.sub(rf"(?i)^(?:{_words('about')})\.? ?| (?:{_words('about')})\.?$", "", text)
    text = re.sub(
        rf"(?i)(?<=[^\s(]),? \(?(?:{_words('remarks')}|\d ?[sc]\.? ?[fs]\.?)\)?\.?$", "", text
    )
    text = re.sub(r"^(-?)([$€£]) ?(.*\d)$", r"\1\3 \2", text)
    text = re.sub(rf"^(-?){_PI} ?[xX*·] ?([\d.,]+)(?![\d.,/])", r"\1\2π", text)
    return re.sub(r"^\(([^()]*)\)(?=$| ?[^\W\d])", r"\1", text).strip()


def _decimal(text: str | None) -> float:
    return float(text.replace(",", ".")) if text else 0.0


def _value(form: str, found: dict[str, str | None], language: str) -> Reading:
    digits, other = read_literal(found.get("literal") or "1", language)
    match form:
        case "plain":
            return Reading(float(digits), "", digits, float(other) if other else None)
        case "angle":
            minutes = _decimal(found["minutes"]) + _decimal(found["seconds"]) / 60
            return Reading(_decimal(found["degrees"]) + minutes / 60, "°", None)
        case "fraction":
            share = _decimal(found["above"]) / _decimal(found["below"])
            if found["whole"] and share >= 1:
                raise UnreadableError("two_values")
            return Reading(_decimal(found["whole"]) + share, "", None)
    if other and "." in other:  # before a power of ten or π, nobody groups thousands
        digits = other
    if form == "pi":
        below = _decimal(found["below"] or "1") * _decimal(found["divisor"] or "1")
        if not below:
            raise UnreadableError("no_number")
        return Reading(_decimal(found["above"] or digits) * math.pi / below, "", None)
    power = int((found["power"] or found["raised"] or "").translate(_SUPERSCRIPTS).replace(" ", ""))
    value = float(f"{digits}e{power}")
    if abs(power) > limits.EXPONENT or (value == 0 and float(digits)):
        raise UnreadableError("too_large", limit=limits.EXPONENT)
    return Reading(value, "", digits)


@lru_cache(maxsize=4096)
def _unit_text(tail: str) -> str:
    """What follows the number, if it can be meant as a unit, known or not."""
    tail = tail.strip().rstrip(".;,! ")
    unit = re.sub(r"^[(\[]([^()\[\]]*)[)\]]$", r"\1", re.sub(r"^[*·.] ?(?=\D)", "", tail)).strip()
    if re.match(rf"(?i)[-/ ]*(?:{_words('months')})\b", unit):
        raise UnreadableError("date")
    if not unit or (not re.match(r"[-+*^.(]?\d(?!/)|-", unit) and readings(unit, True)):
        return unit
    if re.match(r"[-/.:]\d+[-/.:]\d", tail):
        raise UnreadableError("date")
    if re.search(r"^[-+*/^·]|[+√]|^[xX] ?\d|\w\(\d|^[⁰¹²³⁴-⁹]|sqrt|^[mb]illi(?:on|ard)", tail):
        raise UnreadableError("arithmetic")
    if re.search(r"(?<![^\W\d])(?<![-^])\d", unit):
        raise UnreadableError("two_values" if not re.match(r"[.,]", unit) else "no_number")
    return unit if re.search(r"[^\W\d]|[°%]", unit) else _refuse_signs(unit)


def _refuse_signs(signs: str) -> str:
    if signs.strip("?"):
        raise UnreadableError("no_number")
    return ""


@lru_cache(maxsize=4096)
def _is_plain_unit(word: str) -> bool:
    is_unit = not re.match(_PI, word) and bool(readings(word))
    return is_unit and _without_prose(f"1 {word}") == f"1 {word}" and _unit_text(word) == word


def read_number(text: str, language: str) -> Reading:
    """One value, or `UnreadableError`."""
    if plain := _PLAIN.fullmatch(text):  # most answers, at a fraction of the cost
        sign, whole, mark, decimals, power, unit = plain.groups("")
        if not unit or _is_plain_unit(unit):
            digits = f"{whole}.{decimals}" if mark else whole
            if len(decimals) != 3 or power or len(whole) > 3 or whole[0] == "0":
                return Reading(float(sign + digits + power), unit, digits)
            digits, other = two_readings(whole, mark, decimals, language)
            return Reading(float(sign + digits), unit, digits, float(sign + other))
    return _read_any(text, language)


def _read_any(text: str, language: str) -> Reading:
    text = last_member(text)
    if re.search(rf"(?i)[<>≤≥≠]|\b(?:{_words('bounds')})\b", text):
        raise UnreadableError("inequality")
    text = _without_prose(text)
    sign = -1 if text.startswith("-") else 1
    text = re.sub(r"^[-+] ?", "", text)
    for form, pattern in _FORMS.items():
        if found := pattern.match(text):
            reading = _value(form, found.groupdict(), language)
            if not abs(reading.value) < 1e300:
                raise UnreadableError("too_large", limit=limits.EXPONENT)
            unit = _unit_text(text[found.end() :])
            if unit and reading.unit:
                raise UnreadableError("two_values")
            other = None if reading.other is None else sign * reading.other
            return Reading(sign * reading.value, unit or reading.unit, reading.digits, other)
    raise UnreadableError("no_number")
