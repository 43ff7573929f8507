"""Marks rows matched with options: the share of right rows."""

import re

from examsmith.core.errors import UnreadableError
from examsmith.core.exams.marks import Mark
from examsmith.core.kinds.match import MatchPart
from examsmith.core.questions.keys import right_letters
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.graders.letters import checked, without_words
from examsmith.graders.work import Work


def _read(text: str, part: Part, variant: Variant) -> list[set[str]]:
    """The letters given for each row, from `1B 2D`, `B1 D2` or `B D`. A `?` skips a row."""
    assert isinstance(part.spec, MatchPart)
    count = len(part.spec.pairs)
    tokens = re.findall(r"[0-9]{1,3}|[^\W_]|\?", without_words(text))
    numbers = [token for token in tokens if token.isascii() and token.isdigit()]
    checked([token for token in tokens if token not in (*numbers, "?")], part, variant)
    if not numbers and len(tokens) == count:
        return [{token} - {"?"} for token in tokens]
    if numbers and tokens[0] not in numbers:
        tokens.reverse()
    if tokens[0] not in numbers or not all(1 <= int(number) <= count for number in numbers):
        raise UnreadableError("match_form", rows=count)
    rows: list[set[str]] = [set() for _ in range(count)]
    for token in tokens:
        if token in numbers:
            row = rows[int(token) - 1]
        elif token != "?":
            row.add(token)
    return rows


def read_back(text: str, part: Part, variant: Variant) -> str:
    rows = enumerate(_read(text, part, variant), 1)
    return " ".join(f"{number}{''.join(sorted(letters)) or '?'}" for number, letters in rows)


def mark(text: str, part: Part, work: Work) -> Mark:
    rows, key = _read(text, part, work.variant), right_letters(work.variant, part)
    right = sum(letters == {letter} for letters, letter in zip(rows, key, strict=True))
    return work.share(right / len(key), "rows", right=right, of=len(key))
