"""A file seen as the fields of a form, and the edits that those fields make."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, count, zip_longest
from typing import Literal

from pydantic import TypeAdapter, ValidationError

from examsmith.api.workspace.refusal import RefusedError
from examsmith.api.workspace.yaml_text import Source, Value, YamlText, as_typed
from examsmith.core.language import LANGUAGES

_OPTIONAL = {"unit", "tolerance", "credit", "say", "explain", "duration", "total", "instructions"}
_OPTIONAL |= {"school", "course", "teacher", "date"}
_MAY_BE_LISTS = {"given", "tolerance"}
_NEW_ROWS: dict[str, tuple[str, Value]] = {
    "given": ("abcdhkmnpqrsuvw", "1 to 10 step 1"),
    "let": ("uvwxyz", "1"),
    "parts": ("xyzuvw", {"ask": "", "answer": "", "marks": "1"}),
    "require": ("", ""),
    "mistakes": ("", {"answer": "", "say": ""}),
    "options": ("", {"text": ""}),
    "rubric": ("", {"for": "", "marks": "1"}),
}
"""The names to try for a new row, and what it starts with."""
_NEW_PARTS: dict[str, Value] = {
    "choice": {
        "kind": "choice",
        "ask": "",
        "marks": "1",
        "options": [{"text": "", "right": "true"}, {"text": ""}],
    },
    "open": {"kind": "open", "ask": "", "marks": "1"},
}


@dataclass(frozen=True)
class Field:
    place: list[str | int]
    value: str | None
    """None if only the file editor can show it."""


@dataclass(frozen=True)
class Edit:
    do: Literal["set", "rename", "add", "remove", "raise"]
    place: list[str | int]
    value: str = ""


def edits_from(data: object) -> list[Edit]:
    try:
        return TypeAdapter(list[Edit]).validate_python(data)
    except ValidationError:
        raise RefusedError("not_a_form") from None


def without_superseded(edits: Sequence[Edit]) -> list[Edit]:
    """The edits, keeping only the last for each field: every key press sends one."""
    return [
        edit
        for edit, following in zip_longest(edits, edits[1:])
        if not (following and edit.do == following.do == "set" and edit.place == following.place)
    ]


class Form:
    """A file's fields. A translated text is shown and edited in one language only."""

    def __init__(self, text: str, language: str) -> None:
        self.yaml, self._language = YamlText(text), language
        self.names = self.yaml.names

    def field(self, *place: str | int) -> Field:
        inner = self.names(*place)
        if inner and set(inner) <= set(LANGUAGES):
            place = (*place, self._language if self._language in inner else inner[0])
        elif place[0] == "let" and "formula" in inner:
            place = (*place, "formula")
        elif place[-2:-1] == ("options",) and "text" in inner:
            return self.field(*place, "text")
        value = self.yaml.value(*place)
        if isinstance(value, Source) and not _MAY_BE_LISTS & {place[0], place[-1]}:
            value = None
        return Field(list(place), value)

    def rows(self, *place: str | int) -> list[Field]:
        """The items of a list, which may be written as one bare value."""
        if names := self.names(*place):
            return [self.field(*place, position) for position in range(len(names))]
        return [self.field(*place)] if self.yaml.value(*place) not in ("", "[]", "{}") else []

    def apply(self, edits: Sequence[Edit]) -> str:
        for edit in edits:
            match edit.do, edit.place:
                case "set", [_, *_]:
                    self._set(edit.place, edit.value)
                case "rename", [_, *_]:
                    self.yaml.rename(edit.place, edit.value.strip())
                case "remove", [_, *_]:
                    self.yaml.remove(edit.place)
                case "raise", [*above, int(position)]:
                    self.yaml.swap(above, position - 1)
                case "add", ["parts"] if edit.value in _NEW_PARTS:
                    self.yaml.add(edit.place, self._free_name([edit.value]), _NEW_PARTS[edit.value])
                case "add", [*_, str(block)] if block in _NEW_ROWS:
                    letters, start = _NEW_ROWS[block]
                    self.yaml.add(edit.place, self._free_name(letters) if letters else None, start)
                case _:
                    raise RefusedError("not_a_form")
        return self.yaml.text

    def _set(self, place: list[str | int], value: str) -> None:
        value = value.replace("\r", "")
        if value.strip() == self.yaml.value(*place):
            return
        if place[-1] == "right" and not self.names(*place[:-1]):  # an option that is a bare text
            self.yaml.set(place[:-1], {"text": self.yaml.value(*place[:-1]) or ""})
        if not value.strip() and place[-1] in _OPTIONAL:
            self.yaml.remove(place)
        else:
            is_list = _MAY_BE_LISTS & {place[0], place[-1]}
            self.yaml.set(place, as_typed(value) if is_list else value)

    def _free_name(self, letters: Sequence[str]) -> str:
        taken = {name for block in ("given", "let", "parts") for name in self.names(block)}
        names = chain(letters, (f"{letters[0]}_{number}" for number in count(1)))
        return next(name for name in names if name not in taken)
