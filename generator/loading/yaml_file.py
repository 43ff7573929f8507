"""Reads YAML with every scalar as text, and knows the traps that teachers fall into."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, ScalarNode, SequenceNode

from examsmith.core import limits
from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.files import decode, read_bytes
from examsmith.core.questions.question import Place

_DEEPEST = 30
_MOST_ESCAPES_MENDED = 20
_QUOTE_CURE = "in double quotes a backslash is an escape: use single quotes, or a | block"
_KEY_CURE = "indent it if it goes on from the line above, or add a space after its : or -"
_PROSE = {"ask", "text", "title", "say", "explain", "options", "pairs", "items", "instructions"}
_SWALLOWED = re.compile(
    r"\\(?:[abefrtvNLP][a-zA-Z]+|n(?:u|e|eq|abla|ot|otin|ewline|leq|geq)\b|[abefv0_ ])"
)


class Key(str):
    """A key of a mapping, which remembers its place."""

    place: Place


class YamlFile:
    """A file's data, with the faults found in it so far."""

    def __init__(self, path: Path, name: str) -> None:
        self.path = path
        self.name = name
        self.faults: list[Fault] = []
        self._lines: dict[Place, tuple[int, int]] = {}
        self._size = 0
        text = decode(read_bytes(path, limits.QUESTION_BYTES), path)
        text = re.sub(r"\r\n?", "\n", text).rstrip("\x1a")
        # Text pasted from a web page is indented with no-break spaces.
        text = re.sub(r"(?m)^[ \u00a0]+", lambda found: " " * len(found[0]), text)
        self._text = re.sub(r"(?m)(^ *(?:- )?\w+:|^ *-)[\u00a0\t]|[ \t]+$", _plain_space, text)
        data = self._convert(self._compose(), ())
        if not isinstance(data, dict):
            cure = "start from 'examsmith new my_question.yaml'"
            raise InputError(Fault("holds no question or exam", cure, name, 1))
        self.data: dict[str, Any] = data

    def report(self, place: Iterable[str | int], error: AuthorError, warning: str = "") -> None:
        line = self.line(tuple(place), error.near)
        fault = Fault(error.message, error.cure, self.name, line, warning)
        if fault not in self.faults:
            self.faults.append(fault)

    def line(self, place: Place, near: str = "") -> int:
        while place and place not in self._lines:
            place = place[:-1]
        first, last = self._lines.get(place, (0, 0))
        if near := near.strip().split("\n")[0]:
            lines = self._text.split("\n")[first : last + 1]
            pattern = rf"(?<!\w){re.escape(near)}(?!\w)" if near.isidentifier() else re.escape(near)
            for wanted in (rf"<[<%][^>]*{pattern}", pattern):
                for offset, line in enumerate(lines):
                    if re.search(wanted, line):
                        return first + offset + 1
        return first + 1

    def rename(self, old: Place, new: Place) -> None:
        for place in [place for place in self._lines if place[: len(old)] == old]:
            self._lines[new + place[len(old) :]] = self._lines[place]

    def _fail(self, message: str, cure: str, line: int) -> InputError:
        return InputError(*self.faults, Fault(message, cure, self.name, line + 1))

    def _compose(self) -> Any:
        for _ in range(_MOST_ESCAPES_MENDED):
            try:
                if re.search(r"[\[{](?:[^\]}\n]*?[\[{]){200}", self._text):
                    raise RecursionError
                return YAML(typ="base", pure=True).compose(self._text)
            except MarkedYAMLError as error:
                mark, problem = error.problem_mark, str(error.problem)
                escape = self._text.rfind("\\", 0, mark.index + 1)
                if "double-quoted" not in str(error.context) or not re.search(
                    "escape|hex", problem
                ):
                    raise self._fail(*_explain(error, self._text)) from None
                command = re.match(r"\\[a-zA-Z]*", self._text[escape:])
                message = f"'{command and command[0]}' is inside double quotes"
                self.faults.append(Fault(message, _QUOTE_CURE, self.name, mark.line + 1))
                self._text = self._text[:escape] + "\\" + self._text[escape:]
            except YAMLError as error:
                line = self._text.count("\n", 0, getattr(error, "position", 0))
                raise self._fail("holds a character that is not text", "delete it", line) from None
            except RecursionError:
                raise self._too_deep(0) from None
        raise InputError(*self.faults)

    def _too_deep(self, line: int) -> InputError:
        return self._fail(f"nests past the limit of {_DEEPEST} levels", "simplify it", line)

    def _convert(self, node: Any, place: Place) -> Any:
        if node is None:
            return None
        self._size += 8 + (len(node.value) if isinstance(node, ScalarNode) else 0)
        if self._size > limits.QUESTION_BYTES:
            message = "expands past the limit of 2 MB"
            raise self._fail(message, "use fewer aliases", node.start_mark.line)
        if len(place) > _DEEPEST:
            raise self._too_deep(node.start_mark.line)
        self._lines.setdefault(place, (node.start_mark.line, node.end_mark.line))
        if isinstance(node, MappingNode):
            return self._mapping(node, place)
        if isinstance(node, SequenceNode):
            self._check_commas(node, place)
            return [self._convert(item, (*place, index)) for index, item in enumerate(node.value)]
        return self._scalar(node, place)

    def _source(self, node: Any) -> str:
        return self._text[node.start_mark.index : node.end_mark.index]

    def _scalar(self, node: Any, place: Place) -> str | None:
        text = str(node.value)
        if node.style == '"':
            source = self._source(node).replace("\\\\", "")
            if found := _SWALLOWED.search(source):
                message = f"'{found[0]}' is inside double quotes, where it loses its meaning"
                self.report(place, AuthorError(message, _QUOTE_CURE, found[0]))
                return self._source(node)[1:-1].replace("\\\\", "\\")
            text = re.sub("[\0-\x08\x0b-\x1f\ud800-\udfff]", "", text)
        end = node.end_mark.index
        if not node.style and _PROSE & set(place) and re.match(r" +#\d", self._text[end : end + 9]):
            message = "YAML takes the # and all after it for a comment"
            self.report(place, AuthorError(message, "put the text in quotes, or in a | block"))
        if self._source(node).startswith("!"):
            message = "a value that starts with ! is taken for a YAML tag"
            self.report(place, AuthorError(message, "put it in single quotes, or in a | block"))
        return None if not node.style and text in ("", "~", "null") else text

    def _check_commas(self, node: Any, place: Place) -> None:
        holds_values = place[:1] == ("given",) and place[2:] != ("count",)
        source = self._source(node) if node.flow_style and holds_values else ""
        source = re.sub(r"'[^']*'|\"[^\"]*\"", "", source)
        found = re.search(r"\d+,\d+", source)
        if ";" in source and not found:
            self.report(place, AuthorError("this list has a semicolon", "separate with commas"))
        values = source.strip("[]").split(",")
        is_doubtful = len(set(values)) < len(values) or re.search(
            r"(?mi)^language: *fr", self._text
        )
        if found and (is_doubtful or re.search(r", |;|^\[0,\d+\]|,0,", source)):
            cure = f"write {found[0].replace(',', '.')}, and put a space after each comma"
            self.report(place, AuthorError(f"in a list, '{found[0]}' is two values", cure))

    def _mapping(self, node: Any, place: Place) -> dict[str, Any]:
        found: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        for key_node, value in node.value:
            line = key_node.start_mark.line
            if not isinstance(key_node, ScalarNode):
                cure = "write << R >> for a value, and put such a text in single quotes"
                raise self._fail("a text that starts with { or [ is not read as text", cure, line)
            key = Key(key_node.value.strip())  # French puts a no-break space before a colon
            key.place = (*place, str(key))
            if key == "<<":
                sources = self._convert(value, place)
                for source in reversed(sources) if isinstance(sources, list) else [sources]:
                    merged |= source if isinstance(source, dict) else {}
            elif key in found:
                first = self.line(key.place)
                message = f"duplicate key '{key}', already on line {first}"
                self.faults.append(Fault(message, "rename or delete one", self.name, line + 1))
            else:
                self._lines[key.place] = (line, max(line, value.end_mark.line))
                found[key] = self._convert(value, key.place)
        return merged | found


def _plain_space(found: re.Match[str]) -> str:
    """A space after a key; at the end of a line, only the two spaces of a Markdown break."""
    return f"{found[1]} " if found[1] else "  " * found[0].endswith("  ")


def _explain(error: MarkedYAMLError, text: str) -> tuple[str, str, int]:
    problem, context, line = str(error.problem), str(error.context), error.problem_mark.line
    source = "".join(text.split("\n")[line : line + 1])
    if "\t" in source and "token" in problem:
        return "a tab cannot indent YAML", "use spaces", line
    if "mapping values" in problem:
        cure = 'put a text that holds ": " between straight quotes ("), or in a | block'
        cure += ", and line up the keys of a block"
        return "a colon is out of place", cure, line
    if re.search(r": +'.*\w'\w", source):
        return "an apostrophe ends the quoted text", 'use double quotes ("), or a | block', line
    if re.search(r": +\[.*\d *\] *[^\s#]", source):
        return "something follows the list", "give each value its unit, as in [20 mm, 25 mm]", line
    if "flow" in context or "quoted" in context:
        cure = "close each bracket and quote; inside [ ] or { }, quote a text that holds , : [ or {"
        return f"cannot read the YAML ({problem})", cure, error.context_mark.line
    if "simple key" in context:
        return "this line has no 'key: value'", _KEY_CURE, error.context_mark.line
    cure = "check the indentation, and quote a text that starts with a sign such as * [ { % or @"
    return f"cannot read the YAML ({problem})", cure, line
