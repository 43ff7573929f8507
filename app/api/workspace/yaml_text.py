"""Edits one value of a YAML text and leaves every other character alone.

A load and a dump, even ruamel's round trip, would move comments and respace the teacher's file.
"""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode, ScalarNode
from ruamel.yaml.tokens import AliasToken

from examsmith.api.workspace.refusal import RefusedError

Place = Sequence[str | int]
"""Keys and positions. In a mapping, a number is the entry's position, which outlasts a renaming."""
_NOT_TEXT = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")


class Source(str):
    """A value that is YAML already, such as `[20 mm, 25 mm]`."""


Value = str | dict[str, Any] | list[Any]


@dataclass(frozen=True)
class _Entry:
    key: Any
    """None in a list."""
    node: Any


def _compose(text: str) -> Any:
    try:
        return YAML(typ="base", pure=True).compose(text)
    except (YAMLError, RecursionError):
        return None


def _entries(node: Any) -> list[_Entry]:
    if node is None or isinstance(node, ScalarNode):
        return []
    if isinstance(node, MappingNode):
        return [_Entry(key, value) for key, value in node.value]
    return [_Entry(None, value) for value in node.value]


def as_typed(text: str) -> str:
    """What was typed in a field where `[a, b]` means a list."""
    text = " ".join(text.split())
    found = _entries(_compose(f"[{text}]")) if text.startswith(("[", "{")) else []
    is_whole = len(found) == 1 and found[0].node.end_mark.index == len(text) + 1
    return Source(text) if is_whole else text


def _scalar(text: str, *, in_flow: bool) -> str:
    if isinstance(text, Source):
        return text
    text = _NOT_TEXT.sub("", text).replace("\t", " ").strip()
    if "\n" in text:
        return json.dumps(text, ensure_ascii=False)
    found = _entries(_compose(f"{{k: {text} }}" if in_flow else f"k: {text}"))
    is_plain = [entry.node.value for entry in found] == [text] and text not in ("", "~", "null")
    return text if is_plain and text[-1] not in ":?-" else "'" + text.replace("'", "''") + "'"


def _flow(value: Value) -> str:
    if isinstance(value, str):
        return _scalar(value, in_flow=True)
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    return f"{{{', '.join(f'{_flow(key)}: {_flow(one)}' for key, one in value.items())}}}"


def _block(value: Value, indent: int, comment: str = "") -> str:
    """What follows the colon or the dash that stands at `indent`."""
    margin = "\n" + " " * (indent + 2)
    if isinstance(value, str):
        lines = _NOT_TEXT.sub("", value).strip().split("\n")
        if len(lines) == 1:
            return f" {_scalar(value, in_flow=False)}{comment}"
        return f" |{comment}" + "".join(margin + one if one.strip() else "\n" for one in lines)
    if not value:
        return f" {_flow(value)}{comment}"
    pairs = value.items() if isinstance(value, dict) else [(None, one) for one in value]
    return comment + "".join(margin + _block_entry(key, one, indent + 2) for key, one in pairs)


def _block_entry(key: str | None, value: Value, indent: int) -> str:
    if key is None:
        return f"- {_block(value, indent).lstrip()}"
    return f"{_flow(key)}:{_block(value, indent)}"


@lru_cache(maxsize=8)  # each edit starts from the text that the last one made
def _parsed(text: str) -> tuple[Any, set[int]]:
    """Its root, and where its aliases start."""
    if not isinstance(root := _compose(text), MappingNode):
        raise RefusedError("not_a_form")
    tokens = YAML(typ="base", pure=True).scan(text) if "&" in text else ()
    if aliases := {one.start_mark.index for one in tokens if isinstance(one, AliasToken)}:
        # As plain words, they keep places of their own.
        root = _compose("".join("_" if at in aliases else c for at, c in enumerate(text)))
    return root, aliases


class YamlText:
    """A YAML text to edit in place. Raises `RefusedError` if only the file editor can show it."""

    def __init__(self, text: str) -> None:
        self._adopt(text if text.endswith("\n") else f"{text}\n")

    def _adopt(self, text: str) -> None:
        self._root, self._aliases = _parsed(text)
        self.text = text

    def _find(self, place: Place) -> _Entry | None:
        entry = _Entry(None, self._root)
        for step in place:
            found = [
                one
                for position, one in enumerate(_entries(entry.node))
                if step == position or (one.key and step == str(one.key.value).strip())
            ]
            if not found:
                return None
            entry = found[0]
        return entry

    def _existing(self, place: Place) -> _Entry:
        if entry := self._find(place):
            return entry
        raise RefusedError("not_a_form")

    def has(self, *place: str | int) -> bool:
        return self._find(place) is not None

    def names(self, *place: str | int) -> list[str]:
        """A mapping's keys, or an empty name for each item of a list."""
        entry = self._find(place)
        return [str(one.key.value) if one.key else "" for one in _entries(entry and entry.node)]

    def value(self, *place: str | int) -> str | None:
        """A text, or the source of a one-line collection. None if a field cannot show it."""
        if (entry := self._find(place)) is None:
            return ""
        if isinstance(entry.node, ScalarNode):
            is_shared = entry.node.anchor or entry.node.start_mark.index in self._aliases
            return None if is_shared else str(entry.node.value).strip()
        source = self.text[entry.node.start_mark.index : self._end(entry)]
        return Source(source) if entry.node.flow_style and "\n" not in source else None

    def place_of(self, line: int) -> list[str]:
        """The keys that lead to a line, which counts from 1."""
        place: list[str] = []
        node = self._root
        while holding := [
            (position, entry)
            for position, entry in enumerate(_entries(node))
            if (entry.key or entry.node).start_mark.line < line
        ]:
            position, entry = holding[-1]
            place.append(str(entry.key.value) if entry.key else str(position))
            if getattr(node := entry.node, "flow_style", False):
                break
        return place

    def _end(self, entry: _Entry) -> int:
        """Just after the entry's last character, and before any comment that follows."""
        node = entry.node
        if (inner := _entries(node)) and not node.flow_style:
            return self._end(inner[-1])
        if entry.key and node.value == "" and not node.style:
            return self.text.index(":", entry.key.end_mark.index) + 1
        return len(self.text[: node.end_mark.index].rstrip())

    def _start(self, entry: _Entry, parent: Any) -> int:
        start: int = (entry.key or entry.node).start_mark.index
        return start if entry.key or parent.flow_style else self.text.rindex("-", 0, start)

    def _column(self, index: int) -> int:
        return index - self.text.rfind("\n", 0, index) - 1

    def _line_end(self, index: int) -> int:
        return self.text.index("\n", index)

    def _splice(self, start: int, end: int, text: str) -> None:
        self._adopt(self.text[:start] + text + self.text[end:])

    def set(self, place: Place, value: Value) -> None:
        if (entry := self._find(place)) is None:
            *above, name = place
            if not isinstance(name, str):
                raise RefusedError("not_a_form")
            self.add(above, name, value)
            return
        parent, end = self._existing(place[:-1]).node, self._end(entry)
        start = self._start(entry, parent)
        after = self.text.index(":", entry.key.end_mark.index) + 1 if entry.key else start + 1
        if parent.flow_style:
            self._splice(after if entry.key else start, end, " " * bool(entry.key) + _flow(value))
            return
        if getattr(entry.node, "style", None) in ("|", ">"):
            header = entry.node.start_mark.index
            comment = self.text[header : self._line_end(header)].lstrip("|>+-123456789")
        else:
            comment = self.text[end : self._line_end(end)]
        written = _block(value, self._column(start), comment.rstrip())
        self._splice(after, self._line_end(end), written)

    def add(self, place: Place, name: str | None, value: Value) -> None:
        """Adds an entry at the end of a mapping, or of a list if there is no name."""
        holder = self._find(place)
        entries = _entries(holder and holder.node)
        if holder is None or not entries:
            alone = [] if (old := self.value(*place)) in ("", "[]", "{}", "~", "null") else [old]
            if old is None or (alone and name is not None):  # a key cannot be added to a text
                raise RefusedError("not_a_form")
            self.set(place, [*alone, value] if name is None else {name: value})
            return
        end = self._end(entries[-1])
        if holder.node.flow_style:
            self._splice(end, end, f", {'' if name is None else f'{_flow(name)}: '}{_flow(value)}")
            return
        indent, end = self._column(self._start(entries[0], holder.node)), self._line_end(end)
        self._splice(end, end, f"\n{' ' * indent}{_block_entry(name, value, indent)}")

    def rename(self, place: Place, name: str) -> None:
        key = self._existing(place).key
        if key is None or name == key.value:
            return
        if not name or name in self.names(*place[:-1]):
            raise RefusedError("name_taken" if name else "name_missing", name=name)
        self._splice(key.start_mark.index, key.end_mark.index, _flow(name))

    def _span(self, entry: _Entry, parent: Any) -> tuple[int, int]:
        """Where an entry starts and ends, with the comment at the end of its line."""
        end = self._end(entry)
        return self._start(entry, parent), end if parent.flow_style else self._line_end(end)

    def remove(self, place: Place) -> None:
        entry, parent = self._existing(place), self._existing(place[:-1]).node
        entries = _entries(parent)
        if len(entries) == 1:
            self.set(place[:-1], {} if entry.key else [])
            return
        (start, end), position = self._span(entry, parent), entries.index(entry)
        margin = start - self._column(start)
        if not parent.flow_style and not self.text[margin:start].strip():
            self._splice(margin, end + 1, "")
        elif position:
            self._splice(self._end(entries[position - 1]), end, "")
        else:
            self._splice(start, self._start(entries[1], parent), "")

    def swap(self, place: Place, position: int) -> None:
        """Exchanges the entry at that position with the next."""
        parent = self._existing(place).node
        pair = [self._existing([*place, at]) for at in (position, position + 1)]
        (start, gap), (second, end) = (self._span(entry, parent) for entry in pair)
        text = self.text
        self._splice(start, end, text[second:end] + text[gap:second] + text[start:gap])
