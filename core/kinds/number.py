"""A number, with its unit."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import BeforeValidator, Field

from examsmith.core import limits
from examsmith.core.errors import AuthorError
from examsmith.core.formulas.arrays import items_of
from examsmith.core.language import say
from examsmith.core.quantities.units import NO_UNIT, author_unit
from examsmith.core.questions.compound import with_unit
from examsmith.core.questions.exact import exact_key, typed_exact
from examsmith.core.questions.probes import is_ever_complex
from examsmith.core.questions.question import Answer, Part
from examsmith.core.questions.shapes import Holds, Line, Shape
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.fields import Share, Switch, lower_case
from examsmith.core.spec.parts import MOST_DIGITS, At, ComputedPart, Place

if TYPE_CHECKING:
    from examsmith.core.questions.names import Names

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
    exact: Switch = False
    """The key prints as √2/2, and a decimal that is only close earns half the marks."""

    def check(self, at: At) -> None:
        lacks_unit = False
        with suppress(AuthorError):  # an unknown unit is reported at its own key
            lacks_unit = self.unit_required and not author_unit(self.unit)
        with at("unit_required"):
            if lacks_unit:
                raise AuthorError("a unit is required, but the part has none", "add 'unit'")
        with at("digits"):
            if self.digits and self.exact:
                raise AuthorError(
                    "'digits' does not apply to an exact value", "keep 'exact' or 'digits'"
                )

    def completed(self, answer: Answer, names: "Names") -> Answer:
        if math.prod(answer.type.size) > limits.ANSWER_ITEMS:
            message = f"the answer is past the limit of {limits.ANSWER_ITEMS} items"
            raise AuthorError(message, "ask for some of them, as in [v[1], v[2]]", self.answer)
        if any(is_ever_complex(formula, names) for formula in answer.rights):
            answer = replace(answer, type=replace(answer.type, is_complex=True))
        if self.digits and answer.type.is_complex:
            raise AuthorError(
                "'digits' does not apply to a complex answer", "use 'tolerance'", "digits"
            )
        if self.positive and not answer.type.is_real:
            raise AuthorError(f"{answer.type} has no positive direction", "remove it", "positive")
        return answer

    def variety(self, answer: Answer | None) -> str:
        return "compound" if self.exact or (answer and not answer.type.is_real) else self.kind

    def draw_faults(self, variant: Variant, part: Part) -> Iterator[tuple[Place, AuthorError]]:
        if not (letter := variant.question.spec.complex) or part.computed.type.is_complex:
            return
        if any(isinstance(item, complex) for item in items_of(variant.values[part.name])):
            cure = f"add + 0 * {letter} to ask for a complex number"
            yield ("answer",), AuthorError("is complex on a few draws only", cure)

    def key_faults(self, variant: Variant, part: Part) -> Iterator[AuthorError]:
        if self.exact and exact_key(variant, part) is None:
            message = f"no exact value that a student could write is found for '{part.name}'"
            yield AuthorError(message, "remove 'exact', or draw simpler numbers")

    def keys_needing_algebra(self, papers: int) -> int:
        return papers * self.exact

    def is_rounded(self) -> bool:
        return not self.exact

    def required_digits(self) -> int | None:
        return self.digits

    def shape(self, answer: Answer | None) -> Shape:
        size = answer.type.size if answer else ()
        is_maths = self.exact or (answer and answer.type.is_complex)
        holds = Holds.MATHS if is_maths else Holds.NUMBERS if size else Holds.NUMBER
        return Line(holds, asks_unit=self.unit_required, size=size)

    def hint(self, language: str) -> str:
        hints = [f"positive_{self.positive}"] * bool(self.positive) + ["exact_value"] * self.exact
        return " ".join(say(language, f"hints.{hint}") for hint in hints)

    def typed_key(self, variant: Variant, part: Part) -> str:
        if self.exact and (node := exact_key(variant, part)):
            key = typed_exact(node, variant.language)
        else:
            key = with_unit(variant.shown(part.name), NO_UNIT).typed(variant.language)
        return f"{key} {part.computed.unit.text}" if self.unit_required else str(key)
