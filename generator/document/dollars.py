"""Tells the dollar sign of a price from those that enclose maths, as in a given's words."""

import re
from xml.etree import ElementTree

from examsmith.core.errors import AuthorError
from examsmith.generator.document.maths import checked_latex, to_mathml

_SIGN = re.compile(r"(?<![\\$])\$(?!\$)")
_NUMBER = r"[\d\ue000\ue001]"
_MATHS = re.compile(r"[\\^_=]")
_LOWERED = str.maketrans("0123456789+-−", "₀₁₂₃₄₅₆₇₈₉₊₋₋")
_RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
_SCRIPTS = {"msub": [_LOWERED], "msup": [_RAISED], "msubsup": [_LOWERED, _RAISED]}
ENCLOSED = re.compile(r"(?<!\\)\$(.+?)(?<!\\)\$")


def _is_price(before: str, between: str, after: str) -> bool:
    """Whether a dollar sign marks a price. `between` is the text up to the next such sign."""
    if _MATHS.search(between):
        return False
    if re.match(_NUMBER, between):  # $5 and $3
        opens_another = between[-1] in " \n(" and re.match(r"[\w\\\ue000]", after)
        return bool(opens_another or re.match(_NUMBER, after))
    has_words = re.match(r"[\s,.;:)/].*[^\W\d]{2}", between, re.DOTALL)
    return bool(has_words and re.search(rf"{_NUMBER}\s?$", before))  # 5 $ et 3 $


def escape_prices(text: str) -> str:
    """The text with `\\$` for each dollar sign of a price."""
    pieces = _SIGN.split(text)
    written, index = pieces[0], 1
    while index < len(pieces):
        if index + 1 == len(pieces):  # a last sign, which closes nothing
            return f"{written}${pieces[index]}"
        before, between, after = pieces[index - 1 : index + 2]
        if "\n\n" in between or _is_price(before, between, after):
            written += rf"\${between}"
            index += 1
        else:
            written += f"${between}${after}"
            index += 2
    return written


def maths_in(words: str) -> list[str]:
    return ENCLOSED.findall(escape_prices(words)) if "$" in words else []


def with_maths(words: str) -> list[str]:
    """Plain words and maths, in turn. Faulty maths stays as words: a stored exam may hold it."""
    try:
        is_settable = [checked_latex(latex, "en") for latex in maths_in(words)]
    except AuthorError:
        return [words]
    return ENCLOSED.split(escape_prices(words)) if is_settable else [words]


def _signs(element: ElementTree.Element) -> str:
    pieces = list(map(_signs, element))
    for place, table in enumerate(_SCRIPTS.get(element.tag, ()), 1):
        pieces[place] = pieces[place].translate(table)
    return (element.text or "") + ("/" if element.tag == "mfrac" else "").join(pieces)


def in_plain_signs(words: str) -> str:
    """H₂O for `$\\mathrm{H_2O}$`."""
    if len(pieces := with_maths(words)) == 1:
        return words
    pieces[1::2] = [
        _signs(ElementTree.fromstring(to_mathml(checked_latex(latex, "en"))))
        for latex in pieces[1::2]
    ]
    return "".join(pieces).replace(r"\$", "$")
