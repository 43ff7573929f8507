"""What a student may have meant by a garbled number. A guess never gives a mark."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress

from examsmith.core.errors import UnreadableError
from examsmith.core.language import fold
from examsmith.core.typed import words
from examsmith.core.typed.numbers import Number, number_at

_SLIPS_OF_THE_FINGER = str.maketrans("oOlI", "0011")


def in_words(text: str) -> Iterator[Number]:
    """ "seven", "vingt-deux", "2.4 thousand"."""
    total = group = 0.0
    known, has_words = words.number_words(), False
    for word in re.findall(r"\d+(?:[.,]\d+)?|[a-z]+", fold(text)):
        value = known.get(word, known.get(word.removesuffix("s")))
        has_words |= value is not None
        if word[0].isdigit():
            value = float(word.replace(",", "."))
        if value is None:
            continue
        if word[0].isalpha() and value >= 1000:
            total, group = total + (group or 1) * value, 0.0
        elif word[0].isalpha() and value == 100:
            group = (group or 1) * value
        elif word[0].isalpha() and value == 20 and group % 10 == 4:  # quatre-vingts
            group += 4 * value - 4
        else:
            group += value
    if has_words:
        yield Number(total + group)


def stray_numbers(text: str, language: str) -> Iterator[Number]:
    """Numbers that touch a letter, as in `x1.71` or `Ans670`."""
    for start in re.finditer(r"(?<=[^\W\d_])\d|(?<=[^\W\d][.,'])\d", text):
        with suppress(UnreadableError):
            if found := number_at(text, start.start(), language):
                yield found[0]


def jumbled_digits(text: str, language: str) -> Iterator[str]:
    """The digits of a number whose point or power was mistyped: `60. 45`, `4k7`, `6,96.103`."""
    for run in re.finditer(
        r"(?<![\d.,])\d+(?:[^\d=]{1,3}\d+)+|(?<!\w)(?=\w*\d)[\doOlI.,]{2,}(?<=[oOlI])", text
    ):
        with suppress(UnreadableError):
            if (found := number_at(text, run.start(), language)) and found[1] >= run.end():
                continue
        groups = re.findall(r"\d+", run[0])
        spellings = ["".join(groups[:count]) for count in range(2, len(groups) + 1)]
        spellings.append(re.sub(r"\D", "", run[0].translate(_SLIPS_OF_THE_FINGER)))
        if re.fullmatch(r"10\d{0,2}", groups[-1]) or groups[-2:-1] == ["10"]:
            spellings.append(groups[0])
        yield from (digits for digits in dict.fromkeys(spellings) if digits.strip("0"))


def near(digits: str, size: float) -> Iterator[Number]:
    """The numbers with these digits whose size is nearest to `size`, with its sign."""
    if size:
        leading = float("0." + digits.lstrip("0"))
        power = round(math.log10(abs(size) / leading))
        for shift in (0, -1, 1):
            yield Number(math.copysign(leading * 10.0 ** min(power + shift, 300), size))
