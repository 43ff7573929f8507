"""A formula in a few variables, or in the paper's symbols."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import BeforeValidator, Field

from examsmith.core import limits
from examsmith.core.errors import AuthorError, suggest
from examsmith.core.formulas.arrays import Value
from examsmith.core.formulas.syntax import CONDITIONS, Name, Node, rewrite, unbracketed
from examsmith.core.language import say
from examsmith.core.questions.compound import typed_formula
from examsmith.core.questions.curves import key_formula, sample_points, written_out
from examsmith.core.questions.question import Answer, Formula, Part
from examsmith.core.questions.shapes import Holds, Line, Shape
from examsmith.core.questions.symbols import symbol_spellings
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.fields import Scalar, Scalars, Switch, lower_case
from examsmith.core.spec.parts import At, ComputedPart, VariableSpec

if TYPE_CHECKING:
    from examsmith.core.questions.names import Names


def _with_ranges(value: object) -> object:
    """A list of names stands for variables with no range."""
    names = [value] if isinstance(value, str) else value
    is_listed = isinstance(names, list) and all(isinstance(name, str) for name in names)
    return dict.fromkeys(names, "") if isinstance(names, list) and is_listed else value


class FormulaPart(ComputedPart):
    kind: Literal["formula"]
    variables: Annotated[
        dict[str, Scalar],
        BeforeValidator(_with_ranges, json_schema_input_type=dict[str, Scalar] | Scalars),
    ] = Field(default_factory=dict, max_length=12)
    """Each free name with its range, as in `x: 0 [mm] to AB`; or a list of positive ones."""
    variable_units: dict[str, Scalar] = Field(default_factory=dict, alias="in")
    """The unit of each free name in the student's formula."""
    literal: Switch = False
    """The answer must be in the paper's symbols: it is compared with the givens varied too."""
    up_to: Annotated[Literal["constant", "factor"], BeforeValidator(lower_case)] | None = None
    """`constant` accepts any antiderivative, and `factor` any multiple."""

    def check(self, at: At) -> None:
        for name in self.variable_units.keys() - self.variables.keys():
            with at("in"):
                raise AuthorError(f"unknown variable '{name}'", suggest(name, self.variables))

    def free_variables(self) -> Mapping[str, VariableSpec]:
        return {
            name: VariableSpec(span, self.variable_units.get(name))
            for name, span in self.variables.items()
        }

    def completed(self, answer: Answer, names: "Names") -> Answer:
        if answer.type.size:
            cure = "ask for each item in a part of its own"
            raise AuthorError(f"the key of a formula cannot be {answer.type}", cure, self.answer)
        if self.up_to and not self.variables and not self.literal:
            cure = "add 'variables', or 'literal: true'"
            raise AuthorError(f"up to a {self.up_to}, any number would be right", cure, "up_to")
        return replace(answer, is_formula=True, is_literal=self.literal)

    def compared_values(self, variant: Variant, part: Part, formula: Formula) -> list[Value]:
        scopes = map(variant.scope, sample_points(variant, part.computed))
        return self.aligned([part.computed.unit.from_si(formula.evaluate(s)) for s in scopes])

    def is_rounded(self) -> bool:
        return False

    def allows_a_constant(self) -> bool:
        return bool(self.up_to)

    def aligned(self, curve: list[Value]) -> list[Value]:
        """The curve in a standard form, which is the same for all curves that `up_to` accepts."""
        if self.up_to == "constant":
            return [value - curve[0] for value in curve]
        peak = max(curve, key=abs) if self.up_to else 0
        return [value / peak for value in curve] if peak else curve

    def keys_needing_algebra(self, papers: int) -> int:
        return 1

    def hint(self, language: str) -> str:
        return say(language, "hints.literal") if self.literal else ""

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
        def as_printed(node: Node) -> Node:  # a student knows `steel.E` as E
            if isinstance(node, Name) and "." in node.name:
                return Name(symbol_spellings(variant.question, node.name)[-1])
            return node

        key = rewrite(key_formula(variant, part), as_printed)
        return f"{part.name} = {typed_formula(key, variant.language)}"
