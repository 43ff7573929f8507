"""The words that students write around an answer, from `answers.toml` in every language."""

import re
from collections.abc import Iterable
from functools import cache

from examsmith.core.language import LANGUAGES, fold, word_list
from examsmith.core.questions.symbols import GREEK

LETTER = r"[^\W\d_]"
_BEFORE_NAMES = ("openings", "articles", "apologies", "verdicts")
MATHEMATICAL = frozenset({"sin", "cos", "tan", "exp", "log", "sqrt", *map(str.lower, GREEK)})


def listed(kind: str) -> list[str]:
    return [word for language in LANGUAGES for word in word_list(language, "answers")[kind]]


@cache
def all_listed() -> frozenset[str]:
    """Each word that may change how the value beside it is read."""
    lists = [word_list(language, "answers") for language in LANGUAGES]
    lists += [own["directions"] for own in lists]
    kinds = [words for own in lists for kind, words in own.items() if kind not in _BEFORE_NAMES]
    return frozenset(fold(word) for words in kinds for word in words if word[1:])


def any_of(words: Iterable[str]) -> str:
    """A pattern for these whole words, in any letter case, with or without their accents."""
    spellings = {plain for word in words for plain in (word, fold(word)) if plain != "a"}
    patterns = (
        rf"(?<!{LETTER})" * word[0].isalpha()
        + re.escape(word)
        + rf"(?!{LETTER}|_)" * word[-1].isalpha()
        for word in sorted(spellings, key=lambda word: (-len(word), word))
    )
    return f"(?i:{'|'.join(patterns)})"


@cache
def pattern(*kinds: str) -> re.Pattern[str]:
    return re.compile(any_of(word for kind in kinds for word in listed(kind)))


@cache
def directions() -> re.Pattern[str]:
    """A pattern for directions. Each group is named as in `positive`, or else `other`."""
    tables = [word_list(language, "answers")["directions"] for language in LANGUAGES]
    groups = (
        f"(?P<{way}>{any_of(w for table in tables for w in table[way])})" for way in tables[0]
    )
    return re.compile("|".join(groups))


@cache
def notes() -> re.Pattern[str]:
    return re.compile(rf"(?i)(?<![\w.,^-])(?:{'|'.join(listed('notes'))})")


@cache
def number_words() -> dict[str, float]:
    tables = (word_list(language, "answers")["numbers"] for language in LANGUAGES)
    return {word: value for table in tables for word, value in table.items()}


def may_change(text: str) -> bool:
    """Whether words may turn the value beside them into another, or take it back: "twice"."""
    counts = (number_words().get(word, 0) for word in re.findall(r"\w+", fold(text)))
    return bool(pattern("changes").search(text)) or any(count > 1 for count in counts)


def without_opening(text: str) -> str:
    """The text without "I think it is" or "Réponse :"."""
    opening = re.match(rf"\W*(?:{pattern('openings').pattern}[\s:=,.]*)+(?=\S)", text)
    return text[opening.end() :] if opening and re.search(r"\w", text[opening.end() :]) else text


def gives_up(text: str) -> bool:
    """Whether the text only says that the student has no answer: "Sorry, no idea"."""
    rest, count = pattern("giving_up").subn(" ", fold(text))
    return bool(count) and not re.search(r"\w", pattern("apologies").sub("", rest))
