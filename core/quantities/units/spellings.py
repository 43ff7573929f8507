"""Reads a unit as people spell it. If it has several readings, the expected unit decides."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from itertools import islice, product

from examsmith.core.errors import AuthorError, suggest
from examsmith.core.language import fold
from examsmith.core.quantities.numbers import NOISE
from examsmith.core.quantities.units.catalogue import PREFIXES, NamedUnit, catalogue
from examsmith.core.quantities.units.unit import ENERGY, FREQUENCY, NO_UNIT, Factor, Power, Unit

_MOST_WORDS, _MOST_JOINED, _MOST_READINGS, _LONGEST = 8, 3, 300, 80
_SIGNS = str.maketrans(
    {"μ": "µ", "\u2126": "Ω", "\u212a": "K", "\u212b": "Å", "º": "°", "˚": "°", "℃": "°C"}
    | {"℉": "°F", "−": "-", "–": "-", "‑": "-", "’": "'", "”": '"', "∕": "/", "⁄": "/"}
    | dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺[]{}", "0123456789-+()()", strict=True))
    | dict.fromkeys("·⋅∙•×", ".")
)
_POWER_WORDS = {"square": 2, "sq": 2, "cubic": 3, "cu": 3}
_POWER_WORDS_AFTER = {"squared": 2, "carre": 2, "carree": 2, "cubed": 3, "cube": 3}
_PREFIX_SYMBOLS = {names[0]: symbols[0] for symbols, power, names in PREFIXES if power}
_PREFIX_APART = re.compile(rf"\b((?i:{'|'.join(_PREFIX_SYMBOLS)}|méga)|[kµ])[ -]([^\W\d]+)")
_TOKEN = re.compile(
    r"(?P<word>m[HM]2[Oo]|(?:[^\W\d]|[°%‰€$£'\"′″])+)"
    r"|\^\(?(?P<half>-?)(?:0?[.,]5|1/2)\)?(?!\d)"
    r"|(?:\^|\*\*)?(?:\((?P<held>[-+]?\d)\)|(?P<power>[-+]?\d))(?!\d)"
    r"|(?P<sign>[/()])|(?P<times>[.*\s-])"
)


@dataclass(frozen=True)
class Conversion:
    """How a number in the student's unit becomes one in the key's unit."""

    unit: Unit
    factor: float
    shift: float = 0.0

    def apply(self, number: float) -> float:
        scaled = number * self.factor
        return 0.0 if abs(scaled + self.shift) < NOISE * abs(self.shift) else scaled + self.shift


@cache
def _phrases() -> re.Pattern[str]:
    phrases = sorted((name for name in catalogue().by_name if "_" in name), key=len, reverse=True)
    pattern = "|".join(phrases).replace("_", "s?[ -]").replace("metre", "m[eè]tre")
    return re.compile(pattern, re.IGNORECASE)


def _prefix_joined(found: re.Match[str]) -> str:
    """Joins a prefix to its unit: `kilo-ohms`, `micro F`, `k Ω`."""
    prefix, unit = found.groups()
    symbol = _PREFIX_SYMBOLS.get(fold(prefix), prefix) + unit
    return symbol if symbol in catalogue().by_symbol else prefix + unit


def _tidy(text: str) -> str:
    text = " ".join(text.translate(_SIGNS).split())
    text = re.sub(
        r"(?i)(?:\bdeg(?:r[eé]e?s?)?\.? ?|° ?)(?=celsius|centigr|fahrenh|kelvin)", "", text
    )
    text = re.sub(r"(?i)(?:\bdeg(?:r[eé]e?s?)?\.? ?|° )([CFK])\b", r"°\1", text)
    text = re.sub(r"(?i)\br\.p\.m\b\.?", "rpm", re.sub(r"^o(?=[CF]$)", "°", text))
    text = re.sub(r"(?:√|sqrt) ?\(?([^\W\d]+)\)?", r" \1^0.5", text).strip()
    if " " in text or "-" in text:
        text = _PREFIX_APART.sub(_prefix_joined, text)
        text = _phrases().sub(lambda found: re.sub("s?[ -]", "_", found[0]), text)
    text = re.sub(r"(?i) (?:per|par) ", "/", text)
    text = re.sub(r"^u(?=\W+(?:min|s)\b)|(?:(?<=m/)|(?<=m3/))u$", "U", text)  # a German turn
    text = re.sub(r"(?i)\bau (?=carr|cube)| x ", " ", text)
    return re.sub(r"^1 ?/", "/", re.sub(r" ?(\^|\*\*) ?", "^", text))


def _words(text: str) -> list[tuple[str, Power, Power]] | None:
    """Each word with its own power and its group's. All that follows a slash divides."""
    words: list[list[Power]] = []
    spelt: list[str] = []
    dividing, opened, closed, pending, position = [1], [], None, 1, 0
    last = ""
    while position < len(text):
        token = _TOKEN.match(text, position)
        if token is None:
            return None
        position = token.end()
        if word := token["word"]:
            plain = fold(word).removesuffix("s")
            if plain in _POWER_WORDS:
                pending = _POWER_WORDS[plain]
            elif plain in _POWER_WORDS_AFTER and words:
                words[-1][0] *= _POWER_WORDS_AFTER[plain]
            else:
                spelt.append(word)
                words.append([pending, math.prod(dividing)])
                pending, closed = 1, None
        elif token["half"] is not None and words:
            words[-1][0] *= Fraction(-1 if token["half"] else 1, 2)
        elif power := token["held"] or token["power"]:
            if not words or not int(power) or (last == "times" and int(power) > 0):
                return None
            for entry in words[-1:] if closed is None else words[closed:]:
                entry[closed is not None] *= int(power)
        elif token["sign"] == "/":
            dividing[-1] = -1
        elif token["sign"] == "(":
            dividing.append(1)
            opened.append(len(words))
        elif token["sign"] == ")":
            if not opened:
                return None
            dividing.pop()
            closed = opened.pop()
        last = token.lastgroup or ""
    if opened or text.endswith("/") or not 0 < len(words) <= _MOST_WORDS:
        return None
    return [(word, own, group) for word, (own, group) in zip(spelt, words, strict=True)]


def _joined(
    word: str, symbols: dict[str, list[NamedUnit]], count: int
) -> Iterator[list[NamedUnit]]:
    """The ways to read a word as `count` symbols with nothing between: N·m, but never m·m."""
    if count == 0:
        if not word:
            yield []
        return
    for cut in range(1, min(len(word), 5) + 1):
        for first in symbols.get(word[:cut], ()):
            if "j" in first.traits:
                for rest in _joined(word[cut:], symbols, count - 1):
                    if all(first.powers != other.powers for other in rest):
                        yield [first, *rest]


def _word_readings(word: str, any_case: bool) -> list[list[NamedUnit]]:
    known = catalogue()
    symbols = known.by_lower_case if any_case else known.by_symbol
    spelt, name = word.lower() if any_case else word, fold(word)
    found = [*symbols.get(spelt, ())]
    found += known.by_name.get(name) or known.by_name.get(name.removesuffix("s"), [])
    readings = [[named] for named in found]
    is_apparent_power = any("only=VA" in named.traits for named in found)
    for count in () if is_apparent_power else range(2, _MOST_JOINED + 1):
        readings += _joined(spelt, symbols, count)
    if any_case and len(word) > 2 and spelt.endswith("s"):  # kgs, kms
        readings += [[named] for named in symbols.get(spelt[:-1], ())]
    return readings


@lru_cache(maxsize=4096)
def readings(text: str, any_case: bool = False) -> tuple[Unit, ...]:
    """The units that a spelling may stand for, the plainest first."""
    words = _words(_tidy(text)) if len(text) <= _LONGEST else None
    if words is None:
        return ()
    choices: list[list[list[Factor]]] = [
        [
            [(named, group) for named in reading[:-1]] + [(reading[-1], own * group)]
            for reading in _word_readings(word, any_case)
        ]
        for word, own, group in words
    ]
    units = []
    for chosen in islice(product(*choices), _MOST_READINGS):
        factors = tuple(factor for factors in chosen for factor in factors)
        if sum(abs(power * math.log10(named.scale)) for named, power in factors) < 100:
            units.append(Unit.of(text, factors))
    return tuple(units)


@lru_cache(maxsize=4096)
def author_unit(text: str) -> Unit:
    """Reads a unit in a question file, where nothing can settle an ambiguous one."""
    text = text.strip()
    if text in ("", "1", "-"):
        return NO_UNIT
    for any_case in (False, True):
        found = readings(text, any_case)
        simplest = min((len(unit.factors) for unit in found), default=0)
        found = tuple(unit for unit in found if len(unit.factors) == simplest)
        # KN and KW are slips for kN and kW, never kelvin newtons.
        if found and not any_case and not re.search(r"\bK[NWJVPg]", text):
            return found[0]
    spellings = list(dict.fromkeys(unit.printed("en") for unit in found))
    if len(spellings) == 1:
        return found[0]
    if spellings:
        raise AuthorError(f"the unit '{text}' is ambiguous", "write " + " or ".join(spellings[:3]))
    usual = "write it as in N.m, kN/m, m/s^2, rpm or degC"
    plain = [name for name in catalogue().by_name if len(name) <= 10]
    raise AuthorError(f"unknown unit '{text}'", suggest(text, plain, usual) if text[4:] else usual)


def _only(unit: Unit) -> set[str]:
    return {trait for trait in unit.traits if trait.startswith("only=")}


def _same_kind(unit: Unit, key: Unit) -> bool:
    """Whether a teacher would accept one for the other: not J for a torque, nor W for VA."""
    if not unit.dimension.matches(key.dimension):
        return False
    if key.dimension.is_number and unit.dimension.angle != key.dimension.angle:
        return False
    if key.dimension.matches(ENERGY) and "energy" in unit.traits:
        is_torque = any(named.powers == (1, 1, -2, 0, 0, 0, 0) for named, _ in key.factors)
        if is_torque:
            return False
    if _only(key) == {"only=VA"} and not _only(unit):
        return any(named.symbol.endswith("A") for named, _ in unit.factors)
    return _only(unit) == _only(key)


def _angle_counted(unit: Unit, other: Unit) -> float:
    """The angle that a unit such as Hz or s⁻¹ counts, when compared with one such as rad/s."""
    counts_cycles = "cycles" in unit.traits and unit.dimension.matches(FREQUENCY)
    return math.tau if counts_cycles or "turn" in other.traits else 1.0


def _convert(unit: Unit, key: Unit) -> Conversion:
    factor = unit.scale / key.scale
    if key.dimension.angle and not unit.dimension.angle:
        factor *= _angle_counted(unit, key) ** float(key.dimension.angle)
    elif unit.dimension.angle and not key.dimension.angle:
        factor /= _angle_counted(key, unit) ** float(unit.dimension.angle)
    shift = 0.0 if key.is_difference else (unit.offset - key.offset) / key.scale
    return Conversion(unit, factor, shift)


@lru_cache(maxsize=16384)
def conversion(text: str, key: Unit) -> Conversion | None:
    """How to read a student's unit for this key; None if it is unknown or of another kind."""
    if text in (key.text, key.printed("en")):
        return Conversion(key, 1.0)
    fitting = [_convert(unit, key) for unit in readings(text) if _same_kind(unit, key)]
    if fitting:
        own = [found for found in fitting if found.unit.printed("en") == key.printed("en")]
        return (own or fitting)[0]
    fitting = [_convert(unit, key) for unit in readings(text, True) if _same_kind(unit, key)]
    return min(fitting, key=lambda found: round(abs(math.log(found.factor)), 6), default=None)
