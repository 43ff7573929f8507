"""What numbers and formulas share: the signs that phones type, `=`, commas and points."""

import re

from examsmith.core import limits
from examsmith.core.errors import UnreadableError
from examsmith.core.formulas.syntax import bracket_depth
from examsmith.core.language import decimal_mark

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict.fromkeys("’‘`´ʼ٬", "'")
    | dict.fromkeys("≈≃≅~＝⇒→", "=")
    | dict.fromkeys("×✕⨯∗＊", "*")
    | dict.fromkeys("⋅∙•", "·")
    | dict.fromkeys("÷⁄∕／", "/")
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad\u202a\u202b\u202c", "")
    | {"٫": ",", "،": ",", "，": ",", "．": ".", "＋": "+", "ˆ": "^", "𝜋": "π"}
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅓": " 1/3", "⅔": " 2/3"}
    | {chr(zero + n): str(n) for zero in (0x660, 0x6F0, 0x966, 0xFF10) for n in range(10)}
)
_SECOND_STATEMENT = re.compile(r"(?i);|\n.|,\s*[^\W\d]|\b(or|ou|and|et)\b")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}")


def is_blank(text: str) -> bool:
    return not text.translate(_SIGNS).strip().lstrip("'").strip("- ")


def last_member(text: str) -> str:
    """The text in plain signs; of `C = … = 53.2`, the last member."""
    if len(text) > limits.ANSWER_CHARACTERS:
        raise UnreadableError("too_long", limit=limits.ANSWER_CHARACTERS)
    if bracket_depth(text) > limits.BRACKET_LEVELS:
        raise UnreadableError("too_deep", limit=limits.BRACKET_LEVELS)
    text = text.translate(_SIGNS).strip().lstrip("'").replace("->", "=")
    *working, last = re.split(r"(?<![<>!=])=(?!=)>?", text)
    if any(re.search("[<>≤≥≠]", member) for member in working):
        raise UnreadableError("inequality")
    outside_brackets = (re.sub(r"\([^()]*\)", "", member).strip() for member in working)
    if any(re.search(r"\d", m) and _SECOND_STATEMENT.search(m) for m in outside_brackets):
        raise UnreadableError("two_values")
    return " ".join(last.split())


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
