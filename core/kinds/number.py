"""A number, with its unit."""

from contextlib import suppress
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from examsmith.core.errors import AuthorError
from examsmith.core.language import say
from examsmith.core.quantities.numbers import typed_number
from examsmith.core.quantities.units import Quantity, author_unit
from examsmith.core.questions.question import Answer, Part
from examsmith.core.questions.shapes import Holds, Line, Shape
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.fields import Share, Switch, lower_case
from examsmith.core.spec.parts import MOST_DIGITS, At, ComputedPart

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

    def check(self, at: At) -> None:
        lacks_unit = False
        with suppress(AuthorError):  # an unknown unit is reported at its own key
            lacks_unit = self.unit_required and not author_unit(self.unit)
        with at("unit_required"):
            if lacks_unit:
                raise AuthorError("a unit is required, but the part has none", "add 'unit'")

    def required_digits(self) -> int | None:
        return self.digits

    def shape(self, answer: Answer | None) -> Shape:
        return Line(Holds.NUMBER, asks_unit=self.unit_required)

    def hint(self, language: str) -> str:
        return say(language, f"hints.positive_{self.positive}") if self.positive else ""

    def typed_key(self, variant: Variant, part: Part) -> str:
        key, language = variant.shown(part.name), variant.language
        assert isinstance(key, Quantity)
        return key.typed(language) if self.unit_required else typed_number(key.number, language)
