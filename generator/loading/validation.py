"""Validates a file against its model, and goes on past each fault so that all are found."""

import re
from collections.abc import Sequence
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from examsmith.core.errors import AuthorError, nearest, suggest
from examsmith.core.questions.question import Place
from examsmith.generator.loading.yaml_file import Key, YamlFile

_Model = TypeVar("_Model", bound=BaseModel)
_STAND_INS = {"ask": "?", "marks": "1", "title": "?"}
_MOST_ROUNDS = 8
_EXPECTED = {
    "dict_type": "a block of keys, each on an indented line",
    "model_type": "a block of keys, each on an indented line",
    "list_type": "a list, each item on a line that starts with '- '",
    "tuple_type": "a pair such as [Spring, Presses the plate]",
    "string_type": "one value, in single quotes if it holds ': ' or starts with [ or {",
    "int": "a whole number",
    "float": "a number",
    "bool": "true or false",
    "datetime": "a date and time such as 2027-01-12 08:00",
}
"""By pydantic's type of error, or by the first word of that."""
_BOUNDS = {"ge": "{} or more", "gt": "more than {}", "le": "{} or less", "lt": "less than {}"}


def unknown_key(key: str, known: Sequence[str]) -> tuple[str | None, AuthorError]:
    """The key that was probably meant, and the fault."""
    meant = nearest(key, known)
    cure = f"did you mean '{meant}'?" if meant else "use one of " + ", ".join(known)
    if key == "bank":
        cure = "write bank:<id> with no space"
    if not meant and (" " in key or key[:1].isdigit()):
        cure = "inside { }, quote a text that holds a comma, and write decimals with a point"
    return meant, AuthorError(f"unknown key '{key}'", cure)


def existing_place(data: Any, steps: Sequence[str | int]) -> Place:
    """The part of an error's path that exists in the data. pydantic adds steps of its own."""
    place: list[str | int] = []
    for step in steps:
        in_list = isinstance(data, list) and isinstance(step, int) and step < len(data)
        if in_list or (isinstance(data, dict) and step in data):
            place.append(step)
            data = data[step]
    return tuple(place)


def explain(error: ErrorDetails, place: Place) -> AuthorError:
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, AuthorError):
        return cause
    name = next((str(step) for step in reversed(place) if isinstance(step, str)), "the file")
    if error["type"] == "missing" and isinstance(missing := error["loc"][-1], str):
        return AuthorError(f"'{name}' has no '{missing}'", f"add the key '{missing}'")
    if error["input"] is None:
        return AuthorError(f"'{name}' has an empty value", "fill it in, or delete it")
    is_pair = error["type"] == "missing" or error.get("ctx", {}).get("field_type") == "Tuple"
    kind, context = "tuple_type" if is_pair else error["type"], error.get("ctx", {})
    if expected := _EXPECTED.get(kind) or _EXPECTED.get(kind.partition("_")[0]):
        return AuthorError(f"'{name}' has the wrong form", f"write {expected}")
    if kind == "too_long":
        message = f"'{name}' is past the limit of {context['max_length']} entries"
        return AuthorError(message, "list fewer, or split the question")
    if kind == "too_short":
        return AuthorError(f"'{name}' is too short", f"list {context['min_length']} or more")
    cures = [
        f"write {words.format(context[key])}" for key, words in _BOUNDS.items() if key in context
    ]
    if choices := re.findall("'(.*?)'", str(context.get("expected", ""))):
        cures.append(suggest(str(error["input"]), choices))
    cures.append("see the manual's question reference for what it takes")
    value = f"'{error['input'][:40]}'" if isinstance(error["input"], str) else "this"
    return AuthorError(f"'{name}' cannot be {value}", cures[0])


class _Validation:
    def __init__(self, file: YamlFile) -> None:
        self.file = file
        self.dropped: list[Place] = []
        self.renamed: dict[Place, str] = {}

    def mend_keys(self, block: dict[str, Any], known: list[str]) -> dict[str, Any]:
        mended = {}
        for key, value in block.items():
            name: str | None = key
            if key not in known and isinstance(key, Key):
                name = key.lower().replace("-", "_").replace(" ", "_")
                if name not in known or name in block:
                    name, error = unknown_key(key, known)
                    self.file.report(key.place, error)
                if name and name not in block:
                    self.file.rename(key.place, (*key.place[:-1], name))
                    self.renamed[key.place] = name
                else:
                    continue
            if value is not None and name:
                mended[name] = value
        return mended

    def apply_renames(self) -> None:
        for place in sorted(self.renamed, key=len, reverse=True):
            if existing_place(self.file.data, place) == place:
                block = self.block_at(place[:-1])
                block[self.renamed[place]] = block.pop(place[-1])
        self.renamed.clear()

    def block_at(self, place: Place) -> Any:
        block: Any = self.file.data
        for step in place:
            block = block[step]
        return block

    def set_aside(self, errors: list[ErrorDetails]) -> None:
        """Reports the errors, and takes out of the data what caused them."""
        self.apply_renames()
        doomed = set()
        for error in errors:
            steps = error["loc"]
            if steps[:1] == ("parts",):  # the third step is the kind, which may be a key too
                steps = steps[:2] + steps[3:]
            place = existing_place(self.file.data, steps)
            if not any(gone[: len(place)] == place for gone in self.dropped):
                self.file.report(place, explain(error, place))
            block, last = self.block_at(place), error["loc"][-1] if error["loc"] else ""
            if error["type"] == "missing" and last in _STAND_INS and isinstance(block, dict):
                block[last] = _STAND_INS[str(last)]
            elif place:
                doomed.add(place)
        for place in sorted(doomed, key=lambda p: (len(p), str(p[-1]).zfill(9)), reverse=True):
            del self.block_at(place[:-1])[place[-1]]
        self.dropped += doomed


def validate(model: type[_Model], file: YamlFile) -> tuple[_Model | None, set[str]]:
    """The model without its faulty keys, and the names that those keys would have defined."""
    validation = _Validation(file)
    for _ in range(_MOST_ROUNDS):
        try:
            spec = model.model_validate(file.data, context=validation.mend_keys)
        except ValidationError as error:
            validation.set_aside(error.errors())
        else:
            return spec, {str(place[1]) for place in validation.dropped if len(place) == 2}
    return None, set()
