"""Marks an order: the share of items that come straight after the right one."""

from itertools import pairwise

from examsmith.core.errors import UnreadableError
from examsmith.core.exams.marks import Mark
from examsmith.core.questions.keys import right_letters
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.graders.letters import read_letters
from examsmith.graders.work import Work


def read_back(text: str, part: Part, variant: Variant) -> str:
    letters = read_letters(text.replace("?", " "), part, variant)
    if len(set(letters)) < len(letters):
        raise UnreadableError("order_form")
    return " ".join(letters)


def mark(text: str, part: Part, work: Work) -> Mark:
    links = set(pairwise(right_letters(work.variant, part)))
    right = len(links.intersection(pairwise(read_back(text, part, work.variant).split())))
    return work.share(right / len(links), "links", right=right, of=len(links))
