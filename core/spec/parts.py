"""The keys of each kind of part."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from examsmith.core.errors import AuthorError, suggest
from examsmith.core.spec.fields import (
    TEXT_SCHEMA,
    Marks,
    Prose,
    Proses,
    Scalar,
    Scalars,
    Several,
    Share,
    Spec,
    Switch,
    is_language_map,
    lower_case,
)

KINDS = ("number", "formula", "choice", "choices", "match", "order", "grid", "text", "open")
MOST_DIGITS = 12
LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
Direction = Literal[
    "up",
    "down",
    "left",
    "right",
    "clockwise",
    "anticlockwise",
    "tension",
    "compression",
    "sagging",
    "hogging",
]


class PartBase(Spec):
    ask: Prose
    """The question put to the student."""
    marks: Marks
    """What the part is worth."""
    explain: Prose = ""
    """Prose added to the worked solution."""
    expect: Scalars = Field(default_factory=list)
    """Names of the warnings of `check` that you mean."""
    space: Annotated[int, Field(ge=0, le=25)] | None = None
    """Lines of room to work."""


class Mistake(Spec):
    answer: Scalar
    """The formula of a wrong answer that you expect."""
    say: Prose = ""
    """What to tell a student who gives it."""
    credit: Share = 0.0
    """The share of the marks that it earns."""


class ComputedPart(PartBase):
    answer: Scalar
    """The formula of the answer."""
    unit: Scalar = ""
    """The unit printed beside the blank."""
    tolerance: Scalars = Field(default_factory=lambda: ["1%"], min_length=1)
    """2%, an amount such as 0.5 mm, or a list of which the widest holds."""
    accept: Scalars = Field(default_factory=list)
    """Other formulas that earn full marks."""
    mistakes: Several[Mistake] = Field(default_factory=list)
    """Wrong answers that you expect."""
    follow_through: Share = 1.0
    """The share earned by a right method on the student's own earlier values."""


class NumberPart(ComputedPart):
    kind: Literal["number"] = "number"
    unit_required: Switch = False
    """The unit is not printed, and the student must give one."""
    unit_credit: Share = 0.5
    """The share earned by the right number with a wrong or missing unit."""
    digits: Annotated[int, Field(ge=1, le=MOST_DIGITS)] | None = None
    """The significant digits that the student must give."""
    positive: Annotated[Direction, BeforeValidator(lower_case)] | None = None
    """The direction that counts as positive, so that "9 kN downwards" has a sign."""


class FormulaPart(ComputedPart):
    kind: Literal["formula"]
    variables: dict[str, Scalar] = Field(min_length=1, max_length=4)
    """Each free name with its range, as in `x: 0 [mm] to AB`."""
    variable_units: dict[str, Scalar] = Field(default_factory=dict, alias="in")
    """The unit of each free name in the student's formula."""


class Option(Spec):
    text: Prose
    right: Scalar = "false"
    """true, or a condition on the student's values."""
    say: Prose = ""
    """What to tell a student who picks it wrongly."""


def _option(value: object) -> object:
    return value if isinstance(value, dict) and not is_language_map(value) else {"text": value}


class ChoicePart(PartBase):
    kind: Literal["choice", "choices"]
    options: list[
        Annotated[Option, BeforeValidator(_option, json_schema_input_type=Option | Prose)]
    ] = Field(min_length=2, max_length=len(LETTERS))
    """What the student chooses from."""
    shuffle: Switch = True
    """false keeps the options in your order."""


class MatchPart(PartBase):
    kind: Literal["match"]
    pairs: list[tuple[Prose, Prose]] = Field(min_length=1, max_length=len(LETTERS))
    """Each row with what it matches."""
    extra: Proses = Field(default_factory=list)
    """Options that match no row."""
    shuffle: Switch = True
    """false sorts the options by their text, as for the labels of a figure."""


class OrderPart(PartBase):
    kind: Literal["order"]
    items: list[Prose] = Field(min_length=2, max_length=len(LETTERS))
    """The items, in the right order."""


class GridPart(PartBase):
    kind: Literal["grid"]
    columns: list[Prose] = Field(min_length=1, max_length=12)
    rows: list[tuple[Prose, Proses]] = Field(min_length=1, max_length=40)
    """Each row's heading, with the columns that hold a 1."""


class WrongWording(Spec):
    answer: Prose
    """A wrong answer that you expect."""
    say: Prose = ""
    credit: Share = 0.0


class TextPart(PartBase):
    kind: Literal["text"]
    answer: Prose
    accept: Proses = Field(default_factory=list)
    """Other wordings that earn full marks."""
    mistakes: Several[WrongWording] = Field(default_factory=list)
    """Wordings known to be wrong, which then need no review."""


class Criterion(Spec):
    what: Prose = Field(alias="for")
    marks: Marks


class OpenPart(PartBase):
    kind: Literal["open"]
    answer: Prose = ""
    """A model answer."""
    rubric: list[Criterion] = Field(default_factory=list)
    """What earns which marks."""
    lines: Annotated[int, Field(ge=0, le=100)] | None = None
    """Lines to write on."""
    frame: Scalar = ""
    """The height of an empty frame to draw in, such as 60 mm."""
    figure: Scalar = ""
    """A figure to complete. Its `solution` is the model drawing."""


def _with_kind(value: Any) -> Any:
    if not isinstance(value, dict):
        raise AuthorError("a part is a block of keys", "give it 'ask', 'answer' and 'marks'")
    keys = [key for key in value if key.lower() in ("kind", "knid", "kinds", "type")]
    kind = str(value[keys[0]]).lower() if keys else "number"
    if kind not in KINDS:
        raise AuthorError(f"unknown kind '{kind}'", suggest(kind, KINDS), near="kind")
    return {**{key: held for key, held in value.items() if key.lower() != "kind"}, "kind": kind}


PartSpec = (
    NumberPart | FormulaPart | ChoicePart | MatchPart | OrderPart | GridPart | TextPart | OpenPart
)
AnyPart = Annotated[
    PartSpec,
    Field(discriminator="kind"),
    BeforeValidator(_with_kind, json_schema_input_type=PartSpec),
]
GIVEN_SCHEMA: dict[str, Any] = {"anyOf": [TEXT_SCHEMA, {"type": "array", "minItems": 1}]}
