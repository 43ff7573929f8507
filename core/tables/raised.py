"""Raised and lowered characters, spelt as plain text, so that 10² never becomes 102."""

import re
from collections.abc import Sequence
from enum import Enum
from itertools import groupby


class Level(Enum):
    BASE = 0
    RAISED = 1
    LOWERED = -1


Run = tuple[Level, str]

_SUPERSCRIPTS = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")
_WHOLE_POWER = re.compile(r"[-+−–]?[0-9]+")
_WORD_ENDING = re.compile(r"ers?|[èe]?res?|[èe]?mes?|nde?|lles?|st|rd|th")  # 1er, Mme, 2nd


def _raised(text: str, before: str) -> str:
    if _WHOLE_POWER.fullmatch(power := text.replace(" ", "")):
        return power.translate(_SUPERSCRIPTS)
    if text in ("o", "°"):
        return "°"
    if _WORD_ENDING.fullmatch(text) and re.search(r"(\d|\bM)$", before[-2:]):
        return text
    return text if before.endswith("^") or not any(map(str.isalnum, text)) else f"^({text})"


def flattened(runs: Sequence[Run]) -> str:
    """
    >>> flattened([(Level.BASE, "7.6×10"), (Level.RAISED, "-"), (Level.RAISED, "2")])
    '7.6×10⁻²'
    """
    if len(runs) == 1:
        return runs[0][1]
    pieces = [""]
    for level, alike in groupby(runs, key=lambda run: run[0]):
        text, before = "".join(piece for _, piece in alike), pieces[-1]
        if level is Level.RAISED and (inner := text.strip()):
            text = text.replace(inner, _raised(inner, before), 1).lstrip()
        elif level is Level.LOWERED and before[-1:].isdigit() and text[:1].isdigit():
            text = f"_{text}"  # F₁ is as good as F1, but 101₂ is not 1012
        pieces.append(text)
    return "".join(pieces)
