"""A question once it is checked and compiled: all that its students share."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from examsmith.core import limits
from examsmith.core.formulas.evaluate import Function
from examsmith.core.formulas.syntax import Node, names_in
from examsmith.core.formulas.value_types import REAL, ValueType
from examsmith.core.language import Text
from examsmith.core.quantities.tolerance import Tolerance
from examsmith.core.quantities.units import Dimension, Quantity, Unit
from examsmith.core.questions.givens import Given
from examsmith.core.questions.shapes import FreeSpace, Holds, Line, Shape
from examsmith.core.spec.files import QuestionSpec
from examsmith.core.spec.parts import Mistake, PartSpec
from examsmith.core.spec.parts import Place as Place

if TYPE_CHECKING:
    from examsmith.core.questions.names import Names


@dataclass(frozen=True)
class Formula:
    source: str
    node: Node
    evaluate: Function
    dimension: Dimension
    computed: Node
    """What `evaluate` computes: `node`, with its turns and its scales of temperature made plain."""
    other_turns: float = 1.0
    """What it would be multiplied by, if it may count turns as well as radians."""
    type: ValueType = REAL

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.node)


@dataclass(frozen=True)
class Definition:
    """A name whose value a formula gives: a `let`, a part's answer, or a piece of a table."""

    formula: Formula
    evaluate: Function
    """The formula, rounded if the statement prints its value."""
    unit: Unit | None
    """The unit in which it shows; None when no unit can express it."""
    free: frozenset[str]
    """The variables of formula parts on which it depends."""
    weight: float | None
    """1 for a temperature, 0 for a difference of temperatures."""


@dataclass(frozen=True)
class Variable:
    name: str
    low: Formula | None
    high: Formula | None
    """None for a variable with no range."""
    unit: Unit


@dataclass(frozen=True)
class Answer:
    """How the key of a `ComputedPart` is computed and compared."""

    formula: Formula
    unit: Unit
    tolerance: Tolerance
    accept: tuple[Formula, ...]
    mistakes: tuple[tuple[Formula, Mistake], ...]
    follow_through: float
    variables: tuple[Variable, ...] = ()
    is_formula: bool = False
    """The student gives a formula, which is compared at sample points."""
    is_literal: bool = False
    type: ValueType = REAL
    """As the formula's, but complex too where the square root of a negative number makes it so."""

    @cached_property
    def rights(self) -> tuple[Formula, ...]:
        """The formulas that earn full marks."""
        return (self.formula, *self.accept)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for formula in self.formulas() for name in formula.names))

    def tolerance_of(self, mistake: Mistake) -> Tolerance:
        if not mistake.tolerance:
            return self.tolerance
        return Tolerance.parse(mistake.tolerance, self.unit)

    def formulas(self) -> Iterator[Formula]:
        yield from self.rights
        yield from (formula for formula, _ in self.mistakes)


@dataclass(frozen=True, eq=False)
class Part:
    name: str
    spec: PartSpec
    answer: Answer | None = None
    right: tuple[Formula, ...] = ()
    """The spec's `conditions`, such as when each option is right."""
    when: Formula | None = None
    """The draws on which it is asked. None for all."""
    gives_unit: bool = False
    """Prints a unit that the shape asks for, since some LMSs' boxes take only a number."""

    @property
    def kind(self) -> str:
        return self.spec.kind

    @cached_property
    def variety(self) -> str:
        """The name of the modules that mark and solve it: its kind, or `compound`."""
        return self.spec.variety(self.answer)

    @property
    def marks(self) -> float:
        return self.spec.marks

    @cached_property
    def shape(self) -> Shape:
        return self.spec.shape(self.answer)

    @cached_property
    def options(self) -> Sequence[Text]:
        """The options, in the order of the question file."""
        return self.spec.written_options()

    @cached_property
    def holds(self) -> Holds | None:
        """What the student writes on its line; None if its shape is not a line."""
        return self.shape.holds if isinstance(self.shape, Line) else None

    @cached_property
    def is_number(self) -> bool:
        """Whether the answer is one plain real number."""
        return self.holds is Holds.NUMBER

    @cached_property
    def asks_unit(self) -> bool:
        return isinstance(self.shape, Line) and self.shape.asks_unit and not self.gives_unit

    @property
    def digits(self) -> int | None:
        """The significant digits that the student must write."""
        return self.answer.tolerance.digits if self.answer else None

    @cached_property
    def is_free(self) -> bool:
        """Whether the answer is given in free space, for the teacher to read."""
        return isinstance(self.shape, FreeSpace)

    @cached_property
    def longest_answer(self) -> int:
        return limits.OPEN_ANSWER_CHARACTERS if self.is_free else limits.ANSWER_CHARACTERS

    @cached_property
    def computed(self) -> Answer:
        assert self.answer is not None, f"a {self.kind} part has no formula"
        return self.answer


def worth(parts: Iterable[Part]) -> float:
    return round(sum(part.marks for part in parts), 9)


@dataclass(frozen=True, eq=False)
class Question:
    id: str
    spec: QuestionSpec
    files: Mapping[str, bytes]
    """Its images, by the names that its texts and figures use."""
    givens: Mapping[str, Given]
    samples: Mapping[str, Quantity | None]
    """A value of every given and row field, which tells its unit; None for words."""
    definitions: Mapping[str, Definition]
    """Each after those that it uses."""
    conditions: tuple[Formula, ...]
    parts: Mapping[str, Part]
    printed: frozenset[str]
    """The names whose values the paper prints."""
    texts_use: frozenset[str]
    """The names that any text needs, the solution's too."""
    names: "Names"
    """Compiles any further formula of this question."""
    _needs: dict[tuple[str, ...], tuple[str, ...]] = field(default_factory=dict)

    @cached_property
    def marks(self) -> float:
        """What the question is worth, which `check` makes sure is the same on every draw."""
        return worth(self.part_lists[0])

    @cached_property
    def has_conditional_parts(self) -> bool:
        return any(part.when for part in self.parts.values())

    @cached_property
    def part_lists(self) -> list[tuple[Part, ...]]:
        """The parts of each paper that it can give, the longest list first."""
        if not self.has_conditional_parts:
            return [tuple(self.parts.values())]
        from examsmith.core.questions.asking import part_lists  # which needs this module

        return part_lists(self)

    @cached_property
    def columns(self) -> dict[str, Part]:
        """The parts by their `<question>.<part>` names."""
        return {f"{self.id}.{name}": part for name, part in self.parts.items()}

    @cached_property
    def numeric_givens(self) -> tuple[str, ...]:
        return tuple(name for name, sample in self.samples.items() if sample)

    @cached_property
    def plain_givens(self) -> tuple[str, ...]:
        """The givens that are a single real number."""
        return tuple(name for name in self.numeric_givens if self.type_of(name).is_real)

    def type_of(self, name: str) -> ValueType:
        return self.names.types.get(name, REAL)

    def is_condition(self, name: str) -> bool:
        """Whether it is a part that asks where a condition holds, and so has no value."""
        answer = self.parts[name].answer if name in self.parts else None
        return bool(answer and answer.variables and not answer.is_formula)

    def is_stated(self, name: str) -> bool:
        """Whether the author or the paper fixes its digits. If not, we round it."""
        return name in self.printed or (name not in self.spec.let and name not in self.parts)

    @cached_property
    def functions(self) -> dict[str, Function]:
        return {name: definition.evaluate for name, definition in self.definitions.items()}

    @cached_property
    def word_givens(self) -> tuple[str, ...]:
        return tuple(name for name, sample in self.samples.items() if not sample)

    def unit_of(self, name: str) -> Unit | None:
        if name in self.definitions:
            return self.definitions[name].unit
        sample = self.samples.get(name)
        return sample.unit if sample else None

    def needs(self, names: tuple[str, ...]) -> tuple[str, ...]:
        """These names and all on which they depend, directly or not."""
        if names not in self._needs:
            found = dict.fromkeys(names)
            for name in reversed(list(self.definitions)):
                if name in found:
                    found.update(dict.fromkeys(self.definitions[name].formula.names))
            self._needs[names] = tuple(found)
        return self._needs[names]
