"""Finds the reasonable readings of an answer that should be one value with its unit."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from examsmith.core import limits
from examsmith.core.errors import UnreadableError
from examsmith.core.language import fold
from examsmith.core.quantities.units import Unit, conversion
from examsmith.core.quantities.units.spellings import readings
from examsmith.core.typed import guesses, words
from examsmith.core.typed.clauses import Clause, Role, clauses_of
from examsmith.core.typed.literals import FRACTIONS, plain_text, two_readings
from examsmith.core.typed.numbers import Number
from examsmith.core.typed.rivals import Expected, best_of, fits, is_rival, names_another
from examsmith.core.typed.values import Value, is_aside, is_unit, values_in

_PLAIN = re.compile(
    r"(-?)([0-9]{1,15})(?:([.,])([0-9]{1,20}))?([eE][-+]?[0-9]{1,2})?"
    r"(?: ?([A-DF-Za-df-z°%](?:[A-Za-z./*·²³]{0,8}[A-Za-z²³])?))?"
)
_AXES = [("up", "down"), ("left", "right"), ("clockwise", "anticlockwise")]
_AXES += [("tension", "compression"), ("sagging", "hogging")]
_OPPOSITE = {way: other for axis in _AXES for way, other in (axis, axis[::-1])}
_PREFIXES = {"p": -12, "n": -9, "u": -6, "µ": -6, "μ": -6, "m": -3, "k": 3, "K": 3, "M": 6, "G": 9}


@dataclass
class Readings:
    likeliest: Number | UnreadableError
    doubt: str = ""
    """Why the likeliest reading is not sure, as a message's name in `marking.toml`."""
    rivals: list[Number] = field(default_factory=list)
    """Other values in the text, which may be the answer unless the paper gave them."""
    others: list[Number] = field(default_factory=list)
    calculations: list[tuple[str, str]] = field(default_factory=list)
    """Arithmetic that was left undone, and the unit of its result."""
    jumbled: list[str] = field(default_factory=list)
    """Digits whose point could be anywhere."""


def _tidy(text: str) -> str:
    text = re.sub("[½¼¾⅓⅔]", lambda found: f" {FRACTIONS[found[0]]}", plain_text(text)).strip()
    if re.search(r"\d", without_notes := words.notes().sub(" ", text)):
        text = re.sub(r"[(\[][ ,]*[)\]]", " ", without_notes)
    text = re.sub(r"^\(?(?:Q?\d{1,2}[a-z]?|[a-z])\) (?=.*\d)", "", text)  # the part's number
    text = re.sub(r"^([A-Za-z]\w*)\([^()]*\) ?=", r"\1 =", text)  # M(1.6) = 13.5
    text = re.sub(r"(?<![\w$])([-+]?)([$€£]) ?(\d[\d,. ]*\d|\d)", r"\1\3 \2", text)
    text = re.sub(r"→(?!.*\d)", " ➡", text)  # an arrow that leads to no value is a direction
    # Brackets around the first value, as in "C = (53.2) N.m"
    text = re.sub(
        r"^((?:[^\d(\[]*[ =:])?-?)[(\[]([^()\[\]=]*\d[^()\[\]=]*)[)\]](?=[^\d*/+^]*$)",
        _opened,
        text,
    )
    return " ".join(text.split())


def _opened(found: re.Match[str]) -> str:
    is_sum = re.search(r"\d ?[-+]", found[2])
    return found[0] if is_sum and found[1].endswith("-") else found[1] + found[2]


def _counted(number: Number, expected: Expected) -> Number:
    """The number without the name of what it counts: "7 discs", "7.8 turns"."""
    if expected.unit or not number.unit or fits(number, expected):
        return number
    known = readings(number.unit)
    is_named = fold(number.unit).removesuffix("s") in expected.nouns
    is_turns = any(
        len(unit.factors) == 1 and unit.dimension.is_number and "turn" in unit.traits
        for unit in known
    )
    is_noun = not known and re.fullmatch(r"[^\W\d]{3,}[^\d]*", number.unit)
    return (
        number._replace(unit="")
        if is_named or is_noun or (is_turns and number.unit[1:])
        else number
    )


def _unit_said_apart(text: str, expected: Expected) -> str:
    """The unit of "C (N.mm) = 60450" or "60450 in N.mm"."""
    for found in re.finditer(r"[(\[](?:in |en )?([^()\[\]]+)[)\]]|\b(?:in|en) ([^\s:=,]+)", text):
        unit = (found[1] or found[2]).strip()
        if is_unit(unit) and conversion(unit, expected.unit):
            return unit
    return ""


def _directions(
    text: str, best: Value, values: list[Value], clauses: list[Clause], key: Unit
) -> set[str]:
    """The directions, such as "upwards", that the answer gives to its main value."""
    others = {value.place[0] for value in values if value.clause.is_main} - {best.place[0]}
    said = [
        " ".join(clause.members[1:] if index == best.place[0] and best.place[1] else clause.members)
        for index, clause in enumerate(clauses)
        if index not in others or not clause.is_main
    ]
    said += re.findall(r"\([TC]\)", text)
    found = {way.lastgroup or "" for way in words.directions().finditer(" ; ".join(said))}
    is_electrical = key.dimension.powers[3] or key.dimension.powers[4]  # or thermal
    return found - {"tension", "compression"} if is_electrical else found


def _direct(found: Readings, ways: set[str], positive: str | None) -> None:
    """Gives the likeliest reading the sign that its direction says."""
    number = found.likeliest
    assert isinstance(number, Number)
    if positive and ways in ({positive}, {_OPPOSITE[positive]}):
        if number.value >= 0:
            found.likeliest = number if positive in ways else number.times(-1)
            return
        found.doubt = found.doubt or ("sign" if positive in ways else "")
    else:
        found.doubt = found.doubt or "direction"
    found.others.append(number.times(-1))


def _prefixed(number: Number, key: Unit) -> Number | None:
    """Reads `1.7k`, where the unit is left out but its prefix is not."""
    if number.unit not in _PREFIXES or key.offset or conversion(number.unit, key):
        return None
    is_the_keys = key.text[1:] and key.text[0] == number.unit.replace("K", "k")
    return number.times(1 if is_the_keys else 10.0 ** _PREFIXES[number.unit] / key.scale)._replace(
        unit=""
    )


def _choose(text: str, values: list[Value], clauses: list[Clause], expected: Expected) -> Readings:
    best = best_of(values, expected)
    rivals = [v for v in values if v is not best and is_rival(v, best, clauses, expected)]
    is_hedge = any(v.clause.is_main or v.clause.role is Role.HEDGE for v in rivals)
    if best.flaw or is_hedge:
        return Readings(UnreadableError(best.flaw or "two_values"))
    number = best.number
    found = Readings(
        number if number.unit else number._replace(unit=_unit_said_apart(text, expected))
    )
    found.rivals = [value.number for value in rivals]
    if names_another(best, values, expected):
        found.doubt = "label"
    if not fits(number, expected):  # its unit may hold a stray word, or its number be in SI
        found.others += [number._replace(unit=word) for word in number.unit.split()[1:]]
        found.others += [number._replace(unit=word) for word in number.unit.split()[:-1]]
        found.others.append(Number(expected.unit.from_si(number.value), number.unit))
    if prefixed := _prefixed(number, expected.unit):
        found.others += [prefixed, prefixed.times(expected.unit.scale)]
        found.likeliest = prefixed if number.unit == "k" else number
    if best.has_loose_sign:
        found.others.append(number.times(-1))
        found.doubt = found.doubt or ("sign" if number.value > 0 else "")
    if ways := _directions(text, best, values, clauses, expected.unit):
        _direct(found, ways, expected.positive)
    return found


def _calculations(values: list[Value], clauses: list[Clause]) -> Iterator[tuple[str, str]]:
    """The arithmetic that ends a clause; with symbols, it may hold no value at all."""
    for index, clause in enumerate(clauses):
        own = [value for value in values if value.place == (index, len(clause.members) - 1)]
        if own and own[-1].calculation:
            yield own[-1].calculation, own[-1].number.unit
        if clause.members and (not own or own[-1].calculation or own[-1].number.unit):
            yield clause.members[-1], ""


def read_quantity(text: str, expected: Expected, language: str) -> Readings:
    is_bookkeeping = re.fullmatch(
        r"\([\d ,.]+\)\D*|[\d ,.]+-\D*", text.strip()
    )  # (16) or 16- for -16
    values: list[Value] = []
    clauses: list[Clause] = []
    try:
        text = _tidy(text)
        if len(re.findall(r"\d+(?:[.,]\d+)?", text)) > limits.ANSWER_NUMBERS:
            return Readings(UnreadableError("too_many", limit=limits.ANSWER_NUMBERS))
        clauses = clauses_of(text, is_aside)
        values = values_in(clauses, expected.unit, language)
        has_main = any(value.clause.is_main for value in values)
        values = [
            replace(v, number=_counted(v.number, expected))
            if v.clause.is_main or not has_main
            else v
            for v in values
        ]
        if not values:
            raise UnreadableError("no_number")
        found = _choose(text, values, clauses, expected)
    except UnreadableError as refusal:
        if refusal.reason == "too_long":
            return Readings(refusal)
        found = Readings(refusal)
    is_refused = isinstance(found.likeliest, UnreadableError)
    if len(values) > 1 or is_refused:
        numbers = [v.number for v in values if is_refused or v.flaw != "arithmetic"]
        has_direction = is_refused and (words.directions().search(text) or "±" in text)
        units = {value.number.unit for value in values if fits(value.number, expected)} - {""}
        found.others += [number for number in numbers if not _is_likeliest(number, found)]
        found.others += [
            n._replace(unit=u) for n in numbers if is_refused and not n.unit for u in units
        ]
        found.others += [number.times(-1) for number in numbers if has_direction]
    if is_refused:
        found.others += [*guesses.stray_numbers(text, language), *guesses.in_words(text)]
    if is_bookkeeping:
        found.others += [value.number.times(-1) for value in values]
    found.calculations = list(_calculations(values, clauses))
    found.jumbled = list(guesses.jumbled_digits(text, language))
    return found


def _is_likeliest(number: Number, found: Readings) -> bool:
    return (
        isinstance(found.likeliest, Number)
        and abs(number.value) == abs(found.likeliest.value)
        and number.unit == found.likeliest.unit
    )


@lru_cache(maxsize=4096)
def _is_plain_unit(word: str, expected: Expected) -> bool:
    pieces = re.split("[./*·]", fold(word))
    is_a_word = any(piece in words.all_listed() or piece[:2] in ("pi", "x") for piece in pieces)
    return not is_a_word and bool(conversion(word, expected.unit))


def read_plain(text: str, expected: Expected, language: str) -> Number | None:
    """A fast path for an answer that is only a number and a fitting unit."""
    if plain := _PLAIN.fullmatch(text):
        sign, whole, mark, decimals, power, unit = plain.groups("")
        if not unit or _is_plain_unit(unit, expected):
            digits = f"{whole}.{decimals}" if mark else whole
            if len(decimals) != 3 or power or len(whole) > 3 or whole[0] == "0":
                return Number(float(sign + digits + power), unit, digits, None)
            digits, other = two_readings(whole, mark, decimals, language)
            return Number(float(sign + digits), unit, digits, float(sign + other))
    return None
