"""Reads the letters of options, in any case and with any separator."""

import re

from examsmith.core.errors import UnreadableError
from examsmith.core.language import fold, habit_words
from examsmith.core.questions.keys import lettered_options
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant


def without_conjunctions(text: str) -> str:
    conjunctions = "|".join(habit_words("and"))
    return re.sub(rf"(?<=.)\b(?:{conjunctions})\b(?=.)", " ", fold(text)).upper()


def checked(letters: list[str], part: Part, variant: Variant) -> list[str]:
    options = list(lettered_options(variant, part))
    if not letters or not set(letters) <= set(options):
        raise UnreadableError("letters", last=options[-1])
    return letters


def _words(text: str) -> list[str]:
    return re.findall(r"[-−]?\w+", fold(text))


def read_letters(text: str, part: Part, variant: Variant) -> list[str]:
    """The letters as typed. One option may also be written out, with or without its letter."""
    words, options = _words(text), lettered_options(variant, part)
    if len(words) > 1 or len(text.strip()) > 3 or not set("".join(words).upper()) <= set(options):
        written = [
            letter
            for letter, option in options.items()
            if words in (own := _words(variant.plain(option)), [letter.lower(), *own])
            and any(len(word) > 1 for word in own)
        ]
        if len(written) == 1:
            return written
    return checked(re.findall(r"[^\W_]", without_conjunctions(text)), part, variant)
