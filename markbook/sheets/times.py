"""The dates in an LMS's download, read only to put a student's attempts in order."""

import re
from collections.abc import Sequence
from datetime import datetime
from functools import cache

from examsmith.core.language import LANGUAGES, fold, word_list

_CLOCK = re.compile(r"(?<!\d)(\d\d?) ?[:h] ?(\d\d)(?::(\d\d))?(?:\.\d+)? ?(?:([ap])\.?m)?")


@cache
def _months() -> list[tuple[str, int]]:
    return [
        (fold(name), number)
        for language in LANGUAGES
        for number, name in enumerate(word_list(language, "lms")["months"], 1)
    ]


def _month(date: str) -> int | None:
    for word in reversed(re.findall(r"[a-z]{3,}", date)):  # "mar." may first be a weekday
        numbers = {number for name, number in _months() if name.startswith(word)}
        if len(numbers) == 1:
            return numbers.pop()
    return None


def _moment(cell: str, day_first: bool) -> datetime | None:
    text = fold(cell[:80])
    clock = _CLOCK.search(text)
    date = text[: clock.start()] if clock else text
    numbers = [int(digits) for digits in re.findall(r"[0-9]+", date)]
    if len(numbers) == 2 and (month := _month(date)):
        day, year = numbers
    elif len(numbers) != 3:
        return None
    elif numbers[0] > 31:
        year, month, day = numbers
    else:
        day, month, year = numbers if day_first else (numbers[1], numbers[0], numbers[2])
    hour, minute, second = (int(field or 0) for field in clock.groups()[:3]) if clock else (0, 0, 0)
    if clock and clock[4]:
        hour = hour % 12 + (12 if clock[4] == "p" else 0)
    try:
        return datetime(year + 2000 if year < 100 else year, month, day, hour, minute, second)
    except (ValueError, OverflowError):
        return None


def read_times(cells: Sequence[str]) -> list[datetime | None]:
    """Reads a column of dates, deciding for all of them whether 01/02 is in January or February.

    We prefer the reading that fits more cells, then the one that keeps the rows in order, then the
    one that spans less time.
    """

    def flaws(moments: list[datetime | None]) -> tuple[int, bool, float]:
        known = [moment for moment in moments if moment]
        span = (max(known) - min(known)).total_seconds() if known else 0
        return -len(known), known != sorted(known), span

    distinct = set(cells)
    readings = ({cell: _moment(cell, first) for cell in distinct} for first in (True, False))
    return min(([reading[cell] for cell in cells] for reading in readings), key=flaws)
