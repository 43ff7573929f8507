"""Tells the dollar sign of a price from those that enclose maths."""

import re

_SIGN = re.compile(r"(?<![\\$])\$(?!\$)")
_NUMBER = r"[\d\ue000\ue001]"
_MATHS = re.compile(r"[\\^_=]")
ENCLOSED = re.compile(r"(?<!\\)\$(.+?)(?<!\\)\$")


def _is_price(before: str, between: str, after: str) -> bool:
    """Whether a dollar sign is a price's, given the text `before` it and `between` it and
    the next.
    """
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
