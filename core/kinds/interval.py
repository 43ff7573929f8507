"""The values of one variable for which a condition holds."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import TYPE_CHECKING, Literal

from pydantic import Field

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.arrays import Value
from examsmith.core.language import decimal_mark, say
from examsmith.core.quantities.numbers import trimmed, typed_number
from examsmith.core.quantities.units import Unit, author_unit
from examsmith.core.questions.intervals import Region, solution_set
from examsmith.core.questions.question import Answer, Formula, Part
from examsmith.core.questions.shapes import Holds, Line, Shape
from examsmith.core.questions.variant import Scope, Variant
from examsmith.core.spec.fields import Scalar, Scalars
from examsmith.core.spec.parts import ComputedPart, VariableSpec

if TYPE_CHECKING:
    from examsmith.core.questions.names import Names

_LARGEST_DENOMINATOR = 50


def region_of(formula: Formula, answer: Answer, scope: Scope) -> Region:
    """The values for which the condition holds, in the part's unit."""
    found = solution_set(formula, answer.variables[0].name, scope)
    own = answer.unit.from_si
    return tuple(piece._replace(low=own(piece.low), high=own(piece.high)) for piece in found)


def _end(place: float, answer: Answer, language: str) -> str:
    if math.isinf(place):
        return "+∞" if place > 0 else "-∞"
    number = answer.tolerance.printed_key(place)
    if math.isclose(number, place, rel_tol=1e-12):
        return typed_number(trimmed(number), language)
    near = Fraction(place).limit_denominator(_LARGEST_DENOMINATOR)
    is_fraction = not answer.unit and near.denominator > 1 and math.isclose(near, place)
    return str(near) if is_fraction else typed_number(number, language)


def written_region(found: Region, answer: Answer, language: str) -> str:
    """`[4, +∞)`, or `[4 ; +∞[` where decimals take a comma."""
    comma, opens, closes = (" ; ", "]", "[") if decimal_mark(language) == "," else (", ", "(", ")")
    pieces = []
    for piece in found:
        low, high = (_end(place, answer, language) for place in (piece.low, piece.high))
        left, right = "[" if piece.has_low else opens, "]" if piece.has_high else closes
        span = f"{left}{low}{comma}{high}{right}"
        pieces.append(f"{{{low}}}" if piece.low == piece.high else span)
    return " ∪ ".join(pieces) or "∅"


class IntervalPart(ComputedPart):
    kind: Literal["interval"]
    variables: Scalars = Field(min_length=1, max_length=1)
    """The name on which `answer` is a condition, as in `[x]`. It may be any real number."""
    variable_units: dict[str, Scalar] = Field(default_factory=dict, alias="in")
    """The variable's unit. `unit` says the same."""

    def free_variables(self) -> Mapping[str, VariableSpec]:
        [name] = self.variables
        return {name: VariableSpec("", self.variable_units.get(name, self.unit))}

    def result_unit(self) -> str:
        return ""

    def blank_unit(self, result: Unit) -> Unit:
        return author_unit(self.free_variables()[self.variables[0]].unit or "")

    def completed(self, answer: Answer, names: "Names") -> Answer:
        for formula in answer.formulas():
            if not names.is_condition(formula.node) or formula.type.size:
                cure = f"compare two values, as in 2 * {self.variables[0]} + 1 >= 0"
                raise AuthorError(f"'{formula.source}' is not a condition", cure, formula.source)
        if not names.free(answer.formula.node):
            cure = "name the condition's variable under 'variables'"
            raise AuthorError(f"the answer does not depend on '{self.variables[0]}'", cure)
        return answer

    def compared_values(self, variant: Variant, part: Part, formula: Formula) -> list[Value]:
        found = region_of(formula, part.computed, variant.values)
        return [len(found), *(max(-1e300, min(item, 1e300)) for piece in found for item in piece)]

    def shape(self, answer: Answer | None) -> Shape:
        return Line(Holds.MATHS)

    def hint(self, language: str) -> str:
        return say(language, "hints.interval")

    def typed_key(self, variant: Variant, part: Part) -> str:
        answer = part.computed
        found = region_of(answer.formula, answer, variant.values)
        return written_region(found, answer, variant.language)
