"""Errors, sorted by who must act. Any other exception is a bug in Examsmith and stops the run."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Fault:
    """Something wrong in a teacher's input: where it is, what it is, and how to mend it."""

    message: str
    cure: str = ""
    file: str = ""
    line: int | None = None
    warning: str = ""
    """The warning's name, as `expect` takes it. Empty for a fault that stops the work."""

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        text = f"{self.message}; {self.cure}" if self.cure else self.message
        if self.warning:
            text = f"warning: {text} [{self.warning}]"
        return f"{place}: {text}" if place else text


class InputError(Exception):
    """The teacher's files or arguments have faults; `faults` lists them all."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = list(faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class AuthorError(ValueError):
    """One bad formula, unit or text. The caller that knows its file and line makes it a `Fault`."""

    def __init__(self, message: str, cure: str = "", near: str = "") -> None:
        super().__init__(f"{message}; {cure}" if cure else message)
        self.message = message
        self.cure = cure
        self.near = near  # a few characters that find the line inside a long text


class UndefinedError(ArithmeticError):
    """A formula has no finite real value for these numbers."""

    def __init__(self, message: str = "", cure: str = "") -> None:
        super().__init__(message)
        self.cure = cure  # empty where keeping such numbers from being drawn is the cure


class UnreadableError(ValueError):
    """A student's answer cannot be read. `reason` is the key of the message in `marking.toml`."""

    def __init__(self, reason: str, **details: object) -> None:
        super().__init__(reason)
        self.reason = reason
        self.details = details


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` is most likely a misspelling of."""
    known = list(known)
    folded = {name.casefold(): name for name in reversed(known)}
    close = get_close_matches(word.casefold(), folded, n=1)
    return folded[close[0]] if close else None


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """Advice for an unknown word: its near match, or else the list of choices."""
    known = list(known)
    if match := nearest(word, known):
        return f"did you mean '{match}'?"
    return otherwise or "use one of " + ", ".join(known[:30])
