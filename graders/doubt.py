"""The one rule of doubt, for every kind of answer.

The likeliest reading gives the mark. The mark is final unless another reasonable reading earns
more, or the reading that earns the credit is itself doubtful.
"""

import re
from collections.abc import Iterable
from dataclasses import replace

from examsmith.core.exams.marks import Mark, Status
from examsmith.core.language import fold
from examsmith.core.questions.question import Part
from examsmith.core.questions.shapes import TicksByRow
from examsmith.core.questions.variant import Variant
from examsmith.core.typed import words

Other = tuple[Mark, str]
"""What another reading would earn, and the words that tell the teacher of it."""


def weighed(verdict: Mark, others: Iterable[Other] = (), doubt: str = "") -> Mark:
    """The verdict, made to wait if it is doubtful or if another reading earns more.

    `doubt` says why the likeliest reading is not sure. `others` is consumed only if needed.
    """
    if verdict.waits:
        return verdict
    if verdict.credit and doubt:
        return replace(verdict, doubt=doubt)
    for other, why in others if verdict.credit < 1 else ():
        if other.credit > verdict.credit or other.status is Status.REVIEW:
            return replace(verdict, doubt=why)
    return verdict


def is_an_attempt(text: str, part: Part, variant: Variant) -> bool:
    """Whether a teacher might find an answer in a text that we cannot read."""
    if words.gives_up(text):
        return False
    if re.search(r"\d|\w ?[-+*/^=(<>] ?\w|[^\0-\u024f\u2010-\u2027\U0001f000-\U0001faff]", text):
        return True
    shape, typed = part.shape, set(re.findall(r"\w+", fold(text)))
    texts = [*part.options, *(shape.columns if isinstance(shape, TicksByRow) else ())]
    if not texts:  # a few letters may be symbols
        return any(len(word) <= 2 or word in words.MATHEMATICAL for word in typed)
    printed = re.findall(r"\w+", fold(" ".join(map(variant.plain, texts))))
    return (
        not typed.isdisjoint(map(fold, words.listed("verdicts")))
        or any(word[:5] == other[:5] for word in typed for other in printed)
        or any(set(word.upper()) <= set(shape.letters or "XO") for word in typed)
    )
