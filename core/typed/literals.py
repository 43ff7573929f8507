"""What the readers of numbers and formulas share: phone keyboards' signs, commas and points."""

import re
import unicodedata

from examsmith.core import limits
from examsmith.core.errors import UnreadableError
from examsmith.core.formulas.syntax import bracket_depth
from examsmith.core.language import decimal_mark
from examsmith.core.typed.markup import without_markup

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣", "-")
    | dict.fromkeys("’‘`´ʼ٬", "'")
    | dict.fromkeys("≈≃≅~", "=")
    | dict.fromkeys("×⨯∗", "*")
    | dict.fromkeys("⋅∙•", "·")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad\u202a\u202b\u202c", "")
    | {"٫": ",", "،": ",", "。": ".", "ˆ": "^", "⩽": "≤", "⩾": "≥", "⟹": "⇒"}
    | {chr(zero + n): str(n) for zero in (0x660, 0x6F0, 0x966) for n in range(10)}
)
_WIDE_OR_STYLED = re.compile("[\uff01-\uff5e\U0001d400-\U0001d7ff]")
_PAIRS = {"=>": "⇒", "->": "→", "<=": "≤", ">=": "≥", "!=": "≠", "=/=": "≠", "+/-": "±"}
_PAIR = re.compile(r"=>|->|<=(?!>)|>=|!=|=/=|\+/-")
FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅓": "1/3", "⅔": "2/3"}
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}")


def is_blank(text: str) -> bool:
    return not text.translate(_SIGNS).strip().lstrip("'").strip("- ")


def plain_text(text: str) -> str:
    """The answer on one line, in plain signs."""
    if len(text) > limits.ANSWER_CHARACTERS:
        raise UnreadableError("too_long", limit=limits.ANSWER_CHARACTERS)
    text = _WIDE_OR_STYLED.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
    if bracket_depth(text) > limits.BRACKET_LEVELS:
        raise UnreadableError("too_deep", limit=limits.BRACKET_LEVELS)
    text = without_markup(re.sub("[✕✖]", "*", unicodedata.normalize("NFC", text))).translate(_SIGNS)
    text = _PAIR.sub(lambda found: _PAIRS[found[0]], text.replace("<=>", "=>").strip().lstrip("'"))
    return " ".join(re.sub(r"\s*\n\s*(=?)", lambda found: found[1] or "; ", text).split())


def two_readings(before: str, mark: str, after: str, language: str) -> tuple[str, str]:
    """`1,234` as the language reads it, then the other way."""
    decimal, whole = f"{before}.{after}", before + after
    return (whole, decimal) if mark == "," != decimal_mark(language) else (decimal, whole)


def read_literal(literal: str, language: str) -> tuple[str, str | None]:
    """Digits with commas, points, spaces or apostrophes, as plain digits and one point.

    `1,234` can be read in two ways: the language's own comes first, then the other.
    """
    spaced = re.search("[ ']", literal)
    literal = re.sub("[ ']", "", literal)
    marks = [sign for sign in literal if sign in ",."]
    if not marks:
        return literal, None
    if len(marks) == 1:
        decimal = literal.replace(",", ".")
        if spaced or not re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", decimal):
            return decimal, None
        return two_readings(*literal.partition(marks[0]), language)
    whole, decimals = literal, ""
    if marks[-1] != marks[0]:
        whole, _, decimals = literal.rpartition(marks[-1])
    if len(set(marks[:-1])) > 1 or not _GROUPED.fullmatch(whole.replace(".", ",")):
        raise UnreadableError("no_number")
    return re.sub("[,.]", "", whole) + (f".{decimals}" if decimals else ""), None
