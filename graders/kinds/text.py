"""Marks a word or two. A wording that is not known goes to the teacher, never to zero."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from rapidfuzz.distance import OSA

from examsmith.core.exams.marks import Mark, Status
from examsmith.core.kinds.text import TextPart
from examsmith.core.language import Text, fold, translations
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.core.typed import words
from examsmith.graders.symbols import asked_words
from examsmith.graders.work import Work

_SHORTEST_WITH_A_TYPO = 5
_SHORTEST_WITH_ANOTHER_LETTER = 8  # alkane and alkene, sulfate and sulfite
_WORD = r"(?<!\w)-(?=\w)|(?<=\w)-(?!\s?\w)|\d+(?:[.,/]\d+)+|[^\W_]+|[+<>=%]"
_CODE = re.compile(r"\b[A-Za-z]{1,2}\d{1,2}\b")  # H7 is a hole and h7 a shaft


def _words(text: str) -> list[str]:
    found = re.findall(_WORD, fold(text).replace("−", "-")) or [text]
    return found[1:] if found[1:] and found[0] in words.listed("articles") else found


def _spellings(text: str, part: Part) -> Iterator[list[str]]:
    """The words as typed; without "it is"; and without a noun of the question at either end."""
    yield _words(text)
    yield (typed := _words(words.without_opening(text.replace("’", "'"))))
    ask = " ".join(translations(part.spec.ask))
    if not words.pattern("hedges").search(ask) and not words.pattern("changes").search(text):
        nouns = {word for word in asked_words(part) if len(word) > 3}
        if typed[2:] and typed[0] in nouns and typed[1] in words.listed("equals"):
            yield _words(" ".join(typed[2:]))
        for noun, rest in ((typed[0], typed[1:]), (typed[-1], typed[:-1])):
            if rest and noun.removesuffix("s") in nouns:
                yield rest


def _is_typo(typed: str, word: str) -> bool:
    """One letter off, but not the first ("plastic", "elastic"), nor in a code such as M8."""
    long_enough = len(word) >= _SHORTEST_WITH_A_TYPO and (typed + word).isalpha()
    if len(typed) == len(word) < _SHORTEST_WITH_ANOTHER_LETTER and sorted(typed) != sorted(word):
        return False
    return typed == word or (long_enough and typed[0] == word[0] and OSA.distance(typed, word) <= 1)


def _match(text: str, part: Part, texts: Iterable[Text], variant: Variant, *, typos: bool) -> str:
    """The one of `texts` that the answer matches, or an empty string."""
    for wording in (variant.plain(source) for one in texts for source in translations(one)):
        codes = set(_CODE.findall(wording))
        if any(code not in codes and code.swapcase() in codes for code in _CODE.findall(text)):
            continue
        own = _words(wording)
        for typed in _spellings(text, part):
            is_alike = typos and len(typed) == len(own) and all(map(_is_typo, typed, own))
            if is_alike or "".join(typed) == "".join(own):
                return wording
    return ""


def _has_another_letter(text: str, wording: str) -> bool:
    """Whether one letter is replaced, which may make another word: adsorption and absorption."""
    return any(
        len(typed) == len(word) and sorted(typed) != sorted(word) and _is_typo(typed, word)
        for typed in _words(text)
        for word in _words(wording)
    )


def read_back(text: str, part: Part, variant: Variant) -> str:
    return " ".join(text.split())


def mark(text: str, part: Part, work: Work) -> Mark:
    assert isinstance(part.spec, TextPart)
    known = [(part.spec.right_wordings(), work.mark(Status.RIGHT, 1.0, "right"))]
    known += [([mistake.answer], work.mistaken(mistake)) for mistake in part.spec.mistakes]
    for typos in (False, True):
        for texts, verdict in known:
            if wording := _match(text, part, texts, work.variant, typos=typos):
                if typos and _has_another_letter(text, wording):
                    return replace(verdict, doubt=work.say("doubt_typo", wording=wording))
                return verdict
    if words.gives_up(text):
        return work.mark(Status.WRONG, 0.0, "wrong")
    return work.mark(Status.REVIEW, 0.0, "unknown_wording")
