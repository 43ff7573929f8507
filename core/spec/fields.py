"""The types of value that a key may hold. YAML gives every scalar as text."""

from typing import Annotated, Any, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    ValidationInfo,
    WithJsonSchema,
    model_validator,
)

from examsmith.core.errors import AuthorError, suggest
from examsmith.core.language import LANGUAGES, Text, fold, known_language
from examsmith.core.quantities.numbers import author_number

_Item = TypeVar("_Item")
_SCALAR_SCHEMA = {"type": ["string", "number", "boolean"]}
TEXT_SCHEMA: dict[str, Any] = {
    "anyOf": [
        _SCALAR_SCHEMA,
        {
            "type": "object",
            "properties": dict.fromkeys(LANGUAGES, _SCALAR_SCHEMA),
            "additionalProperties": False,
        },
    ]
}
_YES, _NO = ("true", "yes", "on", "oui", "vrai"), ("false", "no", "off", "non", "faux")


class Spec(BaseModel):
    """A block of keys in a file."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        defer_build=True,
        serialize_by_alias=True,
    )

    @model_validator(mode="before")
    @classmethod
    def _mend_keys(cls, data: Any, info: ValidationInfo) -> Any:
        """Lets the loader report a misspelt key and go on, so that later faults are found too."""
        if not isinstance(data, dict) or not callable(info.context):
            return data
        return info.context(data, [field.alias or name for name, field in cls.model_fields.items()])


def is_language_map(value: object) -> bool:
    return isinstance(value, dict) and any(key.lower() in LANGUAGES for key in value)


def _scalar(value: object) -> str:
    if not isinstance(value, str):
        cure = "put it in single quotes if it starts with [ or {, or holds ': '"
        raise AuthorError("expected one value here, not a list or a block of keys", cure)
    return str(value)


def to_text(value: object) -> Text:
    if not isinstance(value, dict) or not is_language_map(value):
        return _scalar(value)
    for key, text in value.items():
        if key.lower() not in LANGUAGES:
            cure = "inside { }, put a text that holds a comma in single quotes"
            raise AuthorError(
                f"unknown language '{key}'", suggest(key, LANGUAGES) if text else cure
            )
    return {key.lower(): _scalar(text) for key, text in value.items() if text is not None}


def truth(text: str) -> bool | None:
    return True if fold(text) in _YES else False if fold(text) in _NO else None


def _switch(value: object) -> object:
    if isinstance(value, str) and truth(value) is None:
        raise AuthorError(f"'{value}' is neither true nor false", "write true or false")
    return truth(value) if isinstance(value, str) else value


def _marks(value: object) -> object:
    if isinstance(value, str):
        value = float(author_number(value))
    if isinstance(value, float) and not 0 <= value <= 1e6:
        raise AuthorError(f"{value:g} is not a possible mark", "write a number from 0 up")
    return value


def _share(value: object) -> object:
    if not isinstance(value, str):
        return value
    share = float(author_number(value.rstrip("% "))) / (100 if "%" in value else 1)
    if not 0 <= share <= 1:
        raise AuthorError(f"'{value}' is not a share of the marks", "write 0% to 100%")
    return share


def _listed(value: object) -> object:
    return value if isinstance(value, list) else [value]


def lower_case(value: object) -> object:
    return value.strip().lower() if isinstance(value, str) else value


def _language(value: object) -> str:
    return known_language(_scalar(value))


def list_schema(item: dict[str, Any]) -> WithJsonSchema:
    return WithJsonSchema({"anyOf": [item, {"type": "array", "items": item}]})


Scalar = Annotated[str, BeforeValidator(_scalar), WithJsonSchema(_SCALAR_SCHEMA)]
Prose = Annotated[Text, PlainValidator(to_text), WithJsonSchema(TEXT_SCHEMA)]
Switch = Annotated[bool, BeforeValidator(_switch)]
Marks = Annotated[float, BeforeValidator(_marks)]
Share = Annotated[float, BeforeValidator(_share), WithJsonSchema({"type": ["string", "number"]})]
Language = Annotated[str, BeforeValidator(_language), WithJsonSchema({"enum": list(LANGUAGES)})]
Several = Annotated[list[_Item], BeforeValidator(_listed)]
Scalars = Annotated[Several[Scalar], list_schema(_SCALAR_SCHEMA)]
Proses = Annotated[Several[Prose], list_schema(TEXT_SCHEMA)]
