"""Marks a word or two. A wording that is not known goes to the teacher, never to zero."""

import re
from collections.abc import Iterable

from rapidfuzz.distance import OSA

from examsmith.core.exams.marks import Mark, Status
from examsmith.core.kinds.text import TextPart
from examsmith.core.language import Text, fold, habit_words, translations
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.graders.work import Work

_SHORTEST_WITH_A_TYPO = 5
_SHORTEST_WITH_ANOTHER_LETTER = 8  # alkane and alkene, sulfate and sulfite
_WORD = r"(?<!\w)-(?=\w)|(?<=\w)-(?!\s?\w)|\d+(?:[.,/]\d+)+|[^\W_]+|[+<>=%]"


def _words(text: str) -> list[str]:
    words = re.findall(_WORD, fold(text).replace("−", "-")) or [text]
    return words[1:] if words[1:] and words[0] in habit_words("articles") else words


def _is_typo(typed: str, word: str) -> bool:
    """One letter off, but not the first ("plastic", "elastic"), nor in a code such as M8."""
    long_enough = len(word) >= _SHORTEST_WITH_A_TYPO and (typed + word).isalpha()
    if len(typed) == len(word) < _SHORTEST_WITH_ANOTHER_LETTER and sorted(typed) != sorted(word):
        return False
    return typed == word or (long_enough and typed[0] == word[0] and OSA.distance(typed, word) <= 1)


def _matches(typed: list[str], texts: Iterable[Text], variant: Variant, *, typos: bool) -> bool:
    for source in (source for text in texts for source in translations(text)):
        words = _words(variant.plain(source))
        if "".join(typed) == "".join(words):
            return True
        if typos and len(typed) == len(words) and all(map(_is_typo, typed, words)):
            return True
    return False


def read_back(text: str, part: Part, variant: Variant) -> str:
    return " ".join(text.split())


def mark(text: str, part: Part, work: Work) -> Mark:
    assert isinstance(part.spec, TextPart)
    typed = _words(text)
    for typos in (False, True):
        if _matches(typed, [part.spec.answer, *part.spec.accept], work.variant, typos=typos):
            return work.mark(Status.RIGHT, 1.0, "right")
        for mistake in part.spec.mistakes:
            if _matches(typed, [mistake.answer], work.variant, typos=typos):
                return work.mistaken(mistake)
    return work.mark(Status.REVIEW, 0.0, "unknown_wording")
