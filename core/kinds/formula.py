"""A formula in a few variables."""

from collections.abc import Iterator, Mapping
from typing import Literal

from pydantic import Field

from examsmith.core import limits
from examsmith.core.errors import AuthorError, suggest
from examsmith.core.formulas.syntax import CONDITIONS, source_of, unbracketed
from examsmith.core.language import decimal_mark
from examsmith.core.questions.curves import key_formula, written_out
from examsmith.core.questions.question import Answer, Part
from examsmith.core.questions.shapes import Holds, Line, Shape
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.fields import Scalar
from examsmith.core.spec.parts import At, ComputedPart, VariableSpec


class FormulaPart(ComputedPart):
    kind: Literal["formula"]
    variables: dict[str, Scalar] = Field(min_length=1, max_length=4)
    """Each free name with its range, as in `x: 0 [mm] to AB`."""
    variable_units: dict[str, Scalar] = Field(default_factory=dict, alias="in")
    """The unit of each free name in the student's formula."""

    def check(self, at: At) -> None:
        for name in self.variable_units.keys() - self.variables.keys():
            with at("in"):
                raise AuthorError(f"unknown variable '{name}'", suggest(name, self.variables))

    def free_variables(self) -> Mapping[str, VariableSpec]:
        return {
            name: VariableSpec(span, self.variable_units.get(name))
            for name, span in self.variables.items()
        }

    def key_faults(self, variant: Variant, part: Part) -> Iterator[AuthorError]:
        if getattr(unbracketed(part.computed.formula.node), "operator", "") in CONDITIONS:
            cure = "write 'kind: interval' to ask where it holds, or if(…, 1, 0) for a step"
            yield AuthorError(f"the key of '{part.name}' is a condition, not a formula", cure)
        elif (
            written_out(variant, part) is None
            or len(self.typed_key(variant, part)) > limits.ANSWER_CHARACTERS
        ):
            limit = f"{limits.ANSWER_CHARACTERS:,} characters"
            message = f"the key of '{part.name}', written out, is past the limit of {limit}"
            yield AuthorError(message, "ask for a simpler formula, or for its value at one point")

    def shape(self, answer: Answer | None) -> Shape:
        return Line(Holds.MATHS)

    def typed_key(self, variant: Variant, part: Part) -> str:
        formula = source_of(key_formula(variant, part)).replace(", ", "; ")
        return f"{part.name} = {formula.replace('.', decimal_mark(variant.language))}"
