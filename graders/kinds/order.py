"""Marks an order: the share of neighbouring items that are in the right order."""

import re
from itertools import pairwise

from examsmith.core.errors import UnreadableError
from examsmith.core.exams.marks import Mark
from examsmith.core.questions.keys import right_letters
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.graders.letters import checked, read_letters, without_words
from examsmith.graders.work import Work

_GAP = "?"


def _by_rank(tokens: list[str], count: int) -> list[str]:
    """`1C 2D` or `C1 D2`. A rank that is left out is a gap."""
    ranks, letters = tokens[::2], tokens[1::2]
    if not ranks[0].isdigit():
        ranks, letters = letters, ranks
    places = [str(rank) for rank in range(1, count + 1)]
    if not len(letters) == len(ranks) == len(set(ranks).intersection(places)):
        raise UnreadableError("order_form")
    placed = dict(zip(ranks, letters, strict=True))
    return [placed.get(place, _GAP) for place in places]


def read_back(text: str, part: Part, variant: Variant) -> str:
    tokens = re.findall(r"[0-9]+|[^\W_]|\?", re.sub(r"(?<!\w)_(?!\w)", _GAP, without_words(text)))
    if any(token.isdigit() for token in tokens):
        tokens = _by_rank(tokens, len(part.options))
    elif _GAP not in tokens:
        tokens = read_letters(text, part, variant)
    letters = checked([token for token in tokens if token != _GAP], part, variant)
    if len(set(letters)) < len(letters):
        raise UnreadableError("order_form")
    return " ".join(tokens).strip(f"{_GAP} ")


def mark(text: str, part: Part, work: Work) -> Mark:
    links = set(pairwise(right_letters(work.variant, part)))
    right = len(links.intersection(pairwise(read_back(text, part, work.variant).split())))
    return work.share(right / len(links), "links", right=right, of=len(links))
