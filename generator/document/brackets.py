"""Puts a value between brackets wherever its neighbours would change it: (−3)², 2(5), (2 s)p."""

import re
from collections.abc import Sequence

from examsmith.core.formulas.syntax import Operation
from examsmith.core.quantities.numbers import split_power
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.compound import ComplexQuantity, Signed, WrittenFormula
from examsmith.core.questions.symbols import GREEK
from examsmith.core.texts.slots import SLOT
from examsmith.generator.document.maths import TEXT_COMMAND

_SPACES = r"(?:\s|\\[,;:! ]|~)*"
_LETTER = rf"(?:[^\W\d_]|\\(?:var)?(?:{'|'.join(GREEK)}|ell)(?![a-zA-Z]))"
_FUNCTION = r"\\(?:a?(?:sin|cos|tan)h?|arc(?:sin|cos|tan)|ln|log|exp)(?![a-zA-Z])"
_TOKEN = re.compile(rf"(\\[a-zA-Z]+|\\begin\{{\w+\*?\}}(?:\{{[lcr| ]*\}})?|.){_SPACES}$")
_SIGN = re.compile(r"[-+−*×·/÷]|\\(?:times|cdot|pm|mp|div|ast|wedge)")
_DIVIDES = re.compile(r"[/÷]|\\div")
_ENDS_A_FACTOR = re.compile(rf"[\d)}}\ue001]|{_LETTER}|{_FUNCTION}")
_RAISES = re.compile(rf"{_SPACES}(?:\^(?!\{{?\\circ)|[²³]|!(?!=))")
_STARTS_A_NUMBER = re.compile(rf"{_SPACES}(?:\d|\\[dt]?frac{_SPACES}\{{?[\d\ue000])")
_READS_AS_A_UNIT = re.compile(rf"{_SPACES}(?:/|\\cdot)?{_SPACES}{_LETTER}")
_MULTIPLIES = re.compile(
    rf"{_SPACES}(?:[\d(*×·/÷\ue000]|\\(?:times|cdot|div|left|sqrt|[dt]?frac)(?![a-z])"
    rf"|{_LETTER}|{_FUNCTION})"
)
_DIGITS_IN_A_ROW = re.compile(f"(?:{SLOT.pattern}){{3,}}")  # as for a binary number
_SUM_IN_PROSE = re.compile(r"[\d)\ue001]\s*[-+−*×·/÷]\s*$")


def _is_script(before: str) -> bool:
    """Whether it ends with a lone index or exponent, as `x^2` and `\\int_0^1` do."""
    return bool(re.search(rf"[_^](?:\d|{SLOT.pattern}){_SPACES}$", before))


def _is_changed_in_maths(value: Quantity, before: str, after: str) -> bool:
    found = _TOKEN.search(before[-60:])
    token = found[1] if found else ""
    if token in ("^", "_", r"\sqrt") or token.endswith("frac"):  # it is a whole argument
        return False
    is_negative, has_power = value.number < 0, split_power(value.number)[1] is not None
    is_product = bool(value.unit) or has_power
    follows_a_factor = bool(_ENDS_A_FACTOR.fullmatch(token))
    follows_a_number = (token.isdigit() or token == "\ue001") and not _is_script(before)
    is_raised = _RAISES.match(after[1:] if token == "{" and after[:1] == "}" else after)
    has_letters = value.unit.printed("en") not in ("", "°", "%")
    return bool(
        (is_raised and (is_negative or is_product))
        or (is_negative and (follows_a_factor or _SIGN.fullmatch(token)))
        or (is_product and _DIVIDES.fullmatch(token))
        or follows_a_number
        or _STARTS_A_NUMBER.match(after)
        or (has_letters and _READS_AS_A_UNIT.match(after))
    )


def _is_signed(value: object) -> bool:
    return isinstance(value, Signed) or (isinstance(value, WrittenFormula) and value.is_signed)


def _is_split_in_maths(value: object, before: str, after: str) -> bool:
    """Whether a formula or a complex number needs brackets here: 2(x + 1), (3 + 4j)z."""
    match value:
        case WrittenFormula(Operation(operator), is_signed=False):
            is_sum, is_negative = operator in ("+", "-"), value.typed().startswith("-")
        case ComplexQuantity(real, imaginary, _, unit) if not (real and imaginary and unit):
            is_sum, is_negative = bool(real and imaginary), (real or imaginary) < 0
        case _:
            return False
    token = found[1] if (found := _TOKEN.search(before[-60:])) else ""
    if token in ("^", "_", r"\sqrt") or token.endswith("frac"):
        return False
    return bool(
        _RAISES.match(after)
        or _DIVIDES.fullmatch(token)
        or (_ENDS_A_FACTOR.fullmatch(token) and not _is_script(before))
        or ((is_negative or (is_sum and token != "+")) and _SIGN.fullmatch(token))
        or (is_sum and _MULTIPLIES.match(after))
    )


def in_maths(latex: str, values: Sequence[object]) -> str:
    """The LaTeX, with brackets around the values that need them."""
    masked = TEXT_COMMAND.sub(lambda found: "=" * len(found[0]), latex)  # words are no factors
    masked = _DIGITS_IN_A_ROW.sub(lambda found: "=" * len(found[0]), masked)
    for found in reversed(list(SLOT.finditer(masked))):
        (start, end), value = found.span(), values[int(found[1])]
        before, after = masked[:start], masked[end:]
        following = SLOT.match(after.lstrip())
        is_a_term = following and _is_signed(values[int(following[1])])
        if (
            _is_changed_in_maths(value, before, after)
            if isinstance(value, Quantity)
            else _is_split_in_maths(value, before, "" if is_a_term else after)
        ):
            latex = f"{latex[:start]}({found[0]}){latex[end:]}"
    return latex


def in_prose(text: str, values: Sequence[object]) -> str:
    """Like `in_maths`, for arithmetic that is written without dollar signs: 5 − (−3), (3 m)²."""

    def bracketed(found: re.Match[str]) -> str:
        value = values[int(found[1])]
        if not isinstance(value, Quantity):
            return found[0]
        is_raised = text[found.end() :].startswith(("²", "³", "^"))
        is_subtracted = value.number < 0 and _SUM_IN_PROSE.search(text[: found.start()])
        needs_them = is_subtracted or (is_raised and (value.number < 0 or value.unit))
        return f"({found[0]})" if needs_them else found[0]

    return SLOT.sub(bracketed, text)
