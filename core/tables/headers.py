"""Finding a table's header, and the columns that say who a row is about."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from examsmith.core.language import LANGUAGES, fold, word_list

SEARCHED_ROWS = 50
"""How far down a header may lie."""
_LONGEST_HEADER = 80


def header_key(text: str) -> str:
    """The text without case, accents, spaces or punctuation."""
    return re.sub(r"[\W_]+", "", fold(text).replace("°", "o").replace("#", "no"))


@cache
def known_words(topic: str, group: str) -> dict[str, tuple[str, int]]:
    """The meaning and the rank of each word in a group, across all languages."""
    known: dict[str, tuple[str, int]] = {}
    for language in LANGUAGES:
        for meaning, words in word_list(language, topic)[group].items():
            for rank, word in enumerate(words):
                known.setdefault(header_key(word), (meaning, rank))
    return known


def meaning_of(text: str, topic: str, group: str) -> str | None:
    found = known_words(topic, group).get(header_key(text[:_LONGEST_HEADER]))
    return found[0] if found else None


@lru_cache(maxsize=4096)
def _ranked_role(header: str) -> tuple[str, int] | None:
    known = known_words("sheets", "headers")
    without_remark = re.sub(r"\s*[(\[].*", "", header)
    return known.get(header_key(header)) or known.get(header_key(without_remark))


def role_of(header: str) -> str | None:
    """`id`, `name`, `email`... if the header names such a column."""
    found = _ranked_role(header) if len(header) <= _LONGEST_HEADER else None
    return found[0] if found else None


@dataclass(frozen=True)
class Identity:
    """The columns that tell students apart."""

    columns: dict[str, list[int]]
    """By role, the most telling first."""

    @classmethod
    def of(cls, header: list[str]) -> "Identity":
        ranked = [
            (found[1], index, found[0])
            for index, text in enumerate(header)
            if role_of(text) and (found := _ranked_role(text))
        ]
        columns: dict[str, list[int]] = {}
        for _, index, role in sorted(ranked):
            columns.setdefault(role, []).append(index)
        return cls(columns)

    def __bool__(self) -> bool:
        return bool(self.columns.keys() - {"group", "role"})

    def get(self, role: str, cells: list[str]) -> str:
        return cells[self.columns[role][0]] if role in self.columns else ""

    def name(self, cells: list[str]) -> str:
        first, last, whole, other = (
            next((cells[index] for index in self.columns.get(role, ()) if cells[index]), "")
            for role in ("first_name", "last_name", "full_name", "name")
        )
        if whole and not (first and last):
            return " ".join(whole.split())
        # Beside a first name, "Name" is the last name.
        if first and last:
            other = ""
        elif other and set(fold(first or last).split()) < set(fold(other).split()):
            first = last = ""
        return " ".join(f"{first} {other} {last}".split())
