"""Cuts an answer into its clauses: "6.48 so 7 discs (with f = 0.3)" has three."""

import re
from collections.abc import Callable, Iterator
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from examsmith.core.typed import words
from examsmith.core.typed.words import LETTER


class Role(Enum):
    STATEMENT = auto()
    CONCLUSION = auto()  # after "so": it replaces what came before
    HEDGE = auto()  # after "or"
    REMARK = auto()  # after "at", "with", "because"
    ASIDE = auto()  # in brackets


class Clause(NamedTuple):
    members: list[str]
    """What stands between its equals signs."""
    role: Role
    is_main: bool
    """False for a remark, and for all that stands in brackets."""


@cache
def _separators() -> re.Pattern[str]:
    def word(*kinds: str) -> str:
        return rf"(?<![^\s,;]){words.pattern(*kinds).pattern}(?! ?[=^/*+·])(?=[\s,:]|(?<=')|$)"

    return re.compile(
        rf"(?P<CONCLUSION>⇒|→|∴|{word('rounded_to', 'conclusions')})"
        rf"|(?P<kept>{words.pattern('bounds', 'equals').pattern}(?!(?<=[wre]) the )|à peu près)"
        rf"|(?P<HEDGE>{word('hedges')})"
        rf"|(?P<REMARK>@|(?:{word('reasons', 'remarks')})(?=.))"
        rf"|(?P<STATEMENT>;|,(?!\d)|(?<!\d),|\. (?=[A-Z][a-z]{{2}})| - (?=[a-z]{{4}}\w* )"
        rf"|{word('and')})"
    )


@cache
def _equals() -> re.Pattern[str]:
    return re.compile(
        rf"=|:(?! ?\d)|(?<![\d²³)])(?<![\d²³)] ):|(?<!\S){words.pattern('equals').pattern}"
    )


def _is_outermost(text: str, position: int) -> bool:
    before = text[:position]
    return before.count("(") + before.count("[") <= before.count(")") + before.count("]")


def _cut(text: str, role: Role, is_symbol: Callable[[str], bool]) -> Iterator[tuple[str, Role]]:
    start = 0
    for found in _separators().finditer(text):
        if found["kept"] or is_symbol(found[0]) or not _is_outermost(text, found.start()):
            continue
        piece, start = text[start : found.start()].strip(), found.end()
        if piece:
            yield piece, role
        if piece or role is not Role.HEDGE:  # "or, say, 7" is still a hedge
            following = Role[found.lastgroup or ""]
            role = following if piece or following is not Role.STATEMENT else role
    if piece := text[start:].strip():
        yield piece, role


def _brackets(text: str) -> Iterator[tuple[int, int]]:
    """Where each outermost pair of brackets starts and ends."""
    depth = start = 0
    for found in re.finditer(r"[(\[]|[)\]]", text):
        if found[0] in "([":
            start, depth = start if depth else found.start(), depth + 1
        elif depth and not (depth := depth - 1):
            yield start, found.end()


def clauses_of(
    text: str,
    is_aside: Callable[[str, str, str], bool],
    is_symbol: Callable[[str], bool] = lambda _: False,
) -> list[Clause]:
    """Cuts the text into clauses.

    `is_aside` tells whether brackets hold a remark, given the texts before, inside and after them.
    `is_symbol` keeps a word such as "at" from starting a clause where it may be a × t.
    """
    asides = []
    for start, end in reversed(list(_brackets(text))):
        if is_aside(text[:start], inside := text[start + 1 : end - 1], text[end:]):
            asides.append(inside)
            text = f"{text[:start].rstrip()} {text[end:].lstrip()}"
    pieces = [(*piece, True) for piece in _cut(text, Role.STATEMENT, is_symbol)]
    for aside in reversed(asides):
        pieces += [(*piece, False) for piece in _cut(aside, Role.ASIDE, is_symbol)]
    return [
        Clause(_members(piece), role, outside and role is not Role.REMARK)
        for piece, role, outside in pieces
    ]


def _members(clause: str) -> list[str]:
    cuts = [found for found in _equals().finditer(clause) if _is_outermost(clause, found.start())]
    starts, ends = [0, *(cut.end() for cut in cuts)], [*(cut.start() for cut in cuts), len(clause)]
    members = (clause[start:end].strip() for start, end in zip(starts, ends, strict=True))
    return [member for member in members if member]


def is_unsolved(clause: Clause) -> bool:
    """Whether it gives a multiple or a power of a symbol, as in "2M = …" or "v² = …"."""
    symbol = rf"{LETTER}\w*(?:\(\w\))?"
    left = rf"(?:-|\d+ ?\*?) ?{symbol}|{symbol} ?(?:[/*^] ?\d+|(?<=[²³]))"
    return len(clause.members) == 2 and bool(re.fullmatch(left, clause.members[0]))


def is_prose(text: str) -> bool:
    return bool(re.search(rf"{LETTER}{{3}}", text))
