"""The words and conventions of each language, read from `templates/words/<code>/`."""

import tomllib
import unicodedata
from functools import cache
from importlib.resources import files
from typing import Any

from examsmith.core.errors import AuthorError

Text = str | dict[str, str]
"""An author's text: one for all languages, or a map by language."""

_WORDS = files("examsmith.templates") / "words"
LANGUAGES = tuple(sorted(folder.name for folder in _WORDS.iterdir() if folder.is_dir()))
_LETTERS_WITH_NO_ACCENT_TO_DROP = str.maketrans(
    {"ł": "l", "ø": "o", "đ": "d", "œ": "oe", "æ": "ae", "ı": "i", "ð": "d", "þ": "th", "’": "'"}
)


def known_language(name: str) -> str:
    """The code for `fr`, `FR`, `fr-CA` or `français`."""
    code = fold(name)[:2]
    if code not in LANGUAGES:
        raise AuthorError(f"unknown language '{name}'", "use one of " + ", ".join(LANGUAGES))
    return code


@cache
def word_list(language: str, topic: str) -> dict[str, Any]:
    """The whole of `templates/words/<language>/<topic>.toml`."""
    return tomllib.loads((_WORDS / language / f"{topic}.toml").read_text(encoding="utf-8"))


def say(language: str, key: str, /, **details: object) -> str:
    """The words named `<topic>.<name>`, with their `{details}` filled in."""
    topic, _, name = key.partition(".")
    words: str = word_list(language, topic)[name]
    return words.format(**details) if details else words


@cache
def habit_words(kind: str) -> tuple[str, ...]:
    """A list of `habits.toml` in all languages at once, since students mix them."""
    return tuple(word for language in LANGUAGES for word in word_list(language, "habits")[kind])


@cache
def decimal_mark(language: str) -> str:
    return say(language, "habits.decimal_mark")


def translation(text: Text, language: str) -> str:
    if isinstance(text, str):
        return text
    return text[language] if language in text else next(iter(text.values()))


def translations(text: Text) -> list[str]:
    return [text] if isinstance(text, str) else list(text.values())


def fold(text: str) -> str:
    """The text without letter case, accents or repeated spaces, for comparing."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.casefold())
        text = "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
        text = text.translate(_LETTERS_WITH_NO_ACCENT_TO_DROP)
    return " ".join(text.lower().split())
