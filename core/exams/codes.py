"""Paper codes: five characters, and a sixth that detects one mistyped or two swapped."""

import re
from collections.abc import Container
from itertools import count

from examsmith.core.questions.variant import stable_hash

_ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # 31, a prime, and none that looks like another
_LETTERS = 23
_LENGTH = 5
WORKBOOK_TAG = "examsmith_build_"


def _check_character(body: str) -> str:
    weighted = sum((place + 2) * _ALPHABET.index(sign) for place, sign in enumerate(body))
    return _ALPHABET[-weighted % len(_ALPHABET)]


def paper_code(seed: str, student_id: str, taken: Container[str]) -> str:
    for turn in count():
        number = stable_hash(seed, student_id, "paper code", turn)
        number, first = divmod(number, _LETTERS)  # a letter first, so no spreadsheet sees a number
        body = _ALPHABET[first]
        while len(body) < _LENGTH:
            number, index = divmod(number, len(_ALPHABET))
            body += _ALPHABET[index]
        code = f"{body[:3]}-{body[3:]}{_check_character(body)}"
        if code not in taken and not body[:3].isalpha():  # MAR-234 would become a date
            return code
    raise AssertionError("unreachable")


def read_code(text: str) -> str | None:
    """The code in its printed form, or None if it is mistyped."""
    plain = re.sub(r"[\W_]", "", text).upper()
    if len(plain) != _LENGTH + 1 or not set(plain) <= set(_ALPHABET):
        return None
    return f"{plain[:3]}-{plain[3:]}" if _check_character(plain[:-1]) == plain[-1] else None


def workbook_tag(seed: str) -> str:
    """A hidden name in `answers.xlsx` that identifies the build without revealing its seed."""
    return f"{WORKBOOK_TAG}{stable_hash(seed, 'workbook') % 1_000_000}"
