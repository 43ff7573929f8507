"""Reads the letters of options, in any case, with any separator and with words around them."""

import re

from examsmith.core.errors import UnreadableError
from examsmith.core.language import fold
from examsmith.core.questions.keys import lettered_options
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.core.typed import words
from examsmith.core.typed.markup import without_markup

_LOOKALIKES = str.maketrans("АВСЕНКаесΑΒΕΗΚ", "ABCEHKaecABEHK")  # Cyrillic and Greek keyboards


def _choice_in(text: str) -> str:
    """The answer without an opening ("Answer:"), or a closing reason or "is right"."""
    text = without_markup(text).replace("’", "'").translate(_LOOKALIKES).strip()
    reason = words.pattern("reasons").search(text, 1)
    if reason and not words.pattern("hedges").search(text) and text[reason.end() :].strip():
        text = text[: reason.start()]
    closing = rf"(?<=\b[A-Z])(?: {words.pattern('openings').pattern})+\W*$"
    return re.sub(closing, "", words.without_opening(text))


def without_words(text: str) -> str:
    """The letters and numbers chosen, in capitals, with what separates them."""
    text = re.sub(r"(?<=\d)(?:st|nd|rd|th|er|eme)\b", "", fold(_choice_in(text)))
    return re.sub(rf"(?<=.){words.pattern('and').pattern}(?=.)", " ", text).upper()


def checked(letters: list[str], part: Part, variant: Variant) -> list[str]:
    options = list(lettered_options(variant, part))
    if not letters or not set(letters) <= set(options):
        raise UnreadableError("letters", last=options[-1])
    return letters


def _words(text: str) -> list[str]:
    return re.findall(r"[-−]?\w+", fold(text))


def _is_written(typed: list[str], letter: str, own: list[str]) -> bool:
    """Whether the words are the option's, or its letter followed by some of them."""
    if not any(len(word) > 1 for word in own):
        return False
    is_quoted = typed[:1] == [letter.lower()] and any(len(word) > 3 for word in typed)
    return typed in (own, [letter.lower(), *own]) or (is_quoted and set(typed[1:]) <= set(own))


def read_letters(text: str, part: Part, variant: Variant) -> list[str]:
    """The letters as typed. One option may also be written out, with or without its letter."""
    typed, options = _words(text), lettered_options(variant, part)
    if len(text) == 1 and text.upper() in options:
        return [text.upper()]
    if len(typed) > 1 or len(text.strip()) > 3 or not set("".join(typed).upper()) <= set(options):
        for spelling in (typed, _words(_choice_in(text))):
            written = [
                letter
                for letter, option in options.items()
                if _is_written(spelling, letter, _words(variant.plain(option)))
            ]
            if len(written) == 1:
                return written
    return checked(re.findall(r"[^\W_]", without_words(text)), part, variant)
