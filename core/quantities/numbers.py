"""Rounding and printing numbers: in decimal, ties away from zero, trailing zeros kept."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal

from examsmith.core.errors import AuthorError
from examsmith.core.language import decimal_mark

NOISE = 1e-12
"""Floating-point results that differ by less than this share are the same number."""
DEFAULT_DIGITS = 4
LONGEST_WHOLE = 13
NARROW_SPACE = "\u202f"
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
AUTHOR_NUMBER = (
    r"[-+−]?(?:\d{1,3}(?:[ \u00a0\u202f]\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+)?|\.\d+)"
    r"(?:[eE][-+]?\d+)?"
)

_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)
_PLAIN_MAGNITUDES = range(-4, 7)


def to_decimal(value: float) -> Decimal:
    """The decimal number that a float stands for, without its binary noise."""
    return Decimal(f"{value + 0.0:.13g}")


def round_places(value: float, places: int) -> Decimal:
    return to_decimal(value).quantize(Decimal(1).scaleb(-places), context=_ROUNDING) + 0


def round_digits(value: float, digits: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    """The value with exactly `digits` significant digits."""
    if value == 0:
        return Decimal(0)
    rounded = Context(prec=digits, rounding=rounding).plus(to_decimal(value))
    return rounded.quantize(Decimal(1).scaleb(rounded.adjusted() - digits + 1), context=_ROUNDING)


def trimmed(number: Decimal) -> Decimal:
    """The number without zeros at the end of its decimals."""
    return number.normalize(_ROUNDING)


def split_power(number: Decimal) -> tuple[str, int | None]:
    """The digits to print, and the power of ten of a very large or very small number.

    A whole number that is known to its last digit prints in full: 10 011 001.
    """
    if number.as_tuple().exponent == 0 and number.adjusted() < LONGEST_WHOLE:
        return f"{number:f}", None
    return _with_power(number)


def _with_power(number: Decimal) -> tuple[str, int | None]:
    if number == 0 or number.adjusted() in _PLAIN_MAGNITUDES:
        return f"{number:f}", None
    return f"{number.scaleb(-number.adjusted(), _ROUNDING):f}", number.adjusted()


def spaced_digits(digits: str, language: str) -> str:
    """Digits as a paper prints them: 48 000, −3,5."""
    whole, point, decimals = digits.lstrip("-").partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", NARROW_SPACE)
    sign = "−" if digits.startswith("-") else ""
    return sign + whole + (decimal_mark(language) + decimals if point else "")


def format_number(number: Decimal, language: str) -> str:
    """A number for people to read."""
    digits, power = split_power(number)
    text = spaced_digits(digits, language)
    return text if power is None else f"{text} × 10{str(power).translate(SUPERSCRIPTS)}"


def typed_number(number: Decimal, language: str = "en") -> str:
    """A number as it is typed, for sheets and other programs."""
    digits, power = _with_power(number)
    digits = digits.replace(".", decimal_mark(language))
    return digits if power is None else f"{digits}e{power}"


def format_marks(marks: float, language: str = "en") -> str:
    return typed_number(trimmed(round_places(marks, 4)), language)


def author_number(text: str) -> Decimal:
    """A number in a question file, which may have a decimal comma unless that is ambiguous."""
    text = text.strip()
    if not re.fullmatch(AUTHOR_NUMBER, text):
        raise AuthorError(f"'{text}' is not a number", "write one such as 2 or 0.5")
    if re.fullmatch(r"[-+−]?[1-9]\d{0,2},\d{3}", text):
        either = f"write {text.replace(',', '')} or {text.replace(',', '.')}"
        raise AuthorError(f"'{text}' can be read in two ways", either)
    plain = re.sub(r"\s", "", text).replace(",", ".").replace("−", "-")
    if len(plain) > 40 or re.search(r"[eE][-+]?0*[1-9]\d{2}", plain):
        raise AuthorError(f"'{text[:40]}' is too large or too small a number", "stay within 1e±99")
    return Decimal(plain)
