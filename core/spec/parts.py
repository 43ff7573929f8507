"""What all parts share: their common keys, and all that the rest of the code asks of a kind.

The kinds themselves are in `core/kinds/`.
"""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

from pydantic import BeforeValidator, Field, GetCoreSchemaHandler
from pydantic_core import CoreSchema

from examsmith.core.errors import AuthorError, suggest
from examsmith.core.formulas.arrays import items_of
from examsmith.core.language import Text, translations
from examsmith.core.spec.fields import (
    TEXT_SCHEMA,
    Marks,
    Prose,
    Scalar,
    Scalars,
    Several,
    Share,
    Spec,
)

if TYPE_CHECKING:
    from examsmith.core.quantities.units import Unit
    from examsmith.core.questions.names import Names
    from examsmith.core.questions.question import Answer, Formula, Part
    from examsmith.core.questions.shapes import Shape
    from examsmith.core.questions.variant import Variant

MOST_DIGITS = 12
LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

Place = tuple[str | int, ...]
"""The keys that lead to a value in a file, such as `("parts", "C", "answer")`."""
At = Callable[..., AbstractContextManager[None]]
"""`with at("rows", 2):` reports an `AuthorError` raised inside at that key, and goes on."""


@dataclass(frozen=True)
class Passage:
    """One of a question's texts."""

    place: Place
    text: Text
    on_paper: bool
    is_markdown: bool = True
    is_one_line: bool = False


class Mistake(Spec):
    answer: Scalar
    """The formula of a wrong answer that you expect."""
    say: Prose = ""
    """What to tell a student who gives it."""
    credit: Share = 0.0
    """The share of the marks that it earns."""
    tolerance: Scalars = Field(default_factory=list)
    """For a single number: this mistake's own tolerance, in place of the key's."""


class WrongWording(Spec):
    answer: Prose
    """A wrong answer that you expect."""
    say: Prose = ""
    credit: Share = 0.0


class Criterion(Spec):
    what: Prose = Field(alias="for")
    marks: Marks


class PartSpec(Spec):
    # A kind adds `kind: Literal[...]`, its own keys, `shape` and `typed_key`, and overrides what
    # else it needs. Its places start at the part, as in ("options", 2).

    ask: Prose
    """The question put to the student."""
    marks: Marks
    """What the part is worth."""
    when: Scalar = ""
    """A condition: the part is asked only on such draws. Every draw must be worth the same."""
    explain: Prose = ""
    """Prose added to the worked solution."""
    expect: Scalars = Field(default_factory=list)
    """The warnings of `check` to leave out, because you meant what they describe."""
    space: Annotated[int, Field(ge=0, le=25)] | None = None
    """Lines of room to work."""
    if TYPE_CHECKING:
        kind: str

    @abstractmethod
    def shape(self, answer: "Answer | None") -> "Shape":
        """How the answer is given. `answer` is the compiled formula of a `ComputedPart`."""

    @abstractmethod
    def typed_key(self, variant: "Variant", part: "Part") -> str:
        """The right answer as its shape types it. Empty if only the teacher can tell."""

    def variety(self, answer: "Answer | None") -> str:
        """The name of the modules that mark and solve this answer, which is usually its kind."""
        return self.kind

    def texts(self) -> Iterator[Passage]:
        """The texts under the kind's own keys, apart from those of its known mistakes."""
        yield from ()

    def figure_to_complete(self) -> str:
        """The figure or image that its `figure` key names."""
        return ""

    def check(self, at: At) -> None:
        """Raises an `AuthorError` for keys that do not fit together."""

    def conditions(self) -> Iterator[tuple[Place, str]]:
        """Conditions on the student's values, which are compiled into `Part.right`."""
        yield from ()

    def draw_faults(self, variant: "Variant", part: "Part") -> Iterator[tuple[Place, AuthorError]]:
        """Why the part cannot be asked with these values. Each message follows the part's name."""
        yield from ()

    def key_faults(self, variant: "Variant", part: "Part") -> Iterator[AuthorError]:
        """Why no student could give its key. It may be slow: `check` tries it on two draws."""
        yield from ()

    def keys_needing_algebra(self, papers: int) -> int:
        """How many of these papers would make `typed_key` ask sympy for something new."""
        return 0

    def hint(self, language: str) -> str:
        """What the student must know to answer, beyond what the shape shows."""
        return ""

    def written_options(self) -> Sequence[Text]:
        """What the letters stand for, in the order of the question file."""
        return ()

    def printed_order(self, variant: "Variant", part: "Part") -> list[int]:
        """For A, B, C…, the option's index in `written_options`."""
        return variant.shuffled(part, part.options)

    def hides_written_order(self) -> bool:
        """Whether options that chance left in the file's order must be shuffled again."""
        return False

    def remarks(self, variant: "Variant", part: "Part") -> Mapping[str, Text]:
        """What to tell a student who ticks an option wrongly: by letter, in the file's order."""
        return {}

    def right_wordings(self) -> Sequence[Text]:
        """The author's texts that earn full marks when a student types them."""
        return ()

    def known_mistakes(self) -> Sequence[Mistake | WrongWording]:
        """What its `mistakes` key lists."""
        return ()

    def sample_answer(self) -> Text:
        """A good answer, for a part that the teacher marks."""
        return ""

    def criteria(self) -> Sequence[Criterion]:
        """What earns which marks, for a part that the teacher marks."""
        return ()


class VariableSpec(NamedTuple):
    span: str
    """As in `0 [mm] to AB`. Empty for a variable with no range."""
    unit: str | None


class ComputedPart(PartSpec):
    # The base of the kinds whose key a formula gives. Other formulas may use the part's name.

    answer: Scalar
    """The formula of the answer."""
    unit: Scalar = ""
    """The unit printed beside the blank."""
    tolerance: Scalars = Field(default_factory=lambda: ["1%"], min_length=1)
    """2%, an amount such as 0.5 mm, or a list of these, of which the widest counts."""
    accept: Scalars = Field(default_factory=list)
    """Other formulas that earn full marks."""
    mistakes: Several[Mistake] = Field(default_factory=list)
    """Wrong answers that you expect."""
    follow_through: Share = 1.0
    """The share earned by a right method on the student's own earlier values."""

    def known_mistakes(self) -> Sequence[Mistake]:
        return self.mistakes

    def free_variables(self) -> Mapping[str, VariableSpec]:
        """The names under its `variables` key, which stay letters in the answer."""
        return {}

    def completed(self, answer: "Answer", names: "Names") -> "Answer":
        """The compiled answer with what its kind adds. Raises if the kind cannot ask for it."""
        return answer

    def blank_unit(self, result: "Unit") -> "Unit":
        """The unit of what the student writes, from that of what `answer` computes."""
        return result

    def compared_values(self, variant: "Variant", part: "Part", formula: "Formula") -> list[Any]:
        """A formula's values in the part's unit, by which to tell whether two formulas differ."""
        value = formula.evaluate(variant.values)
        return [part.computed.unit.from_si(item) for item in items_of(value)]

    def result_unit(self) -> str:
        """The unit of what `answer` computes."""
        return self.unit

    def is_rounded(self) -> bool:
        """Whether the answer is made of numbers that a student rounds."""
        return True

    def allows_a_constant(self) -> bool:
        """Whether a student may write a constant of their own, as in + C."""
        return False

    def required_digits(self) -> int | None:
        return None


def check_distinct(texts: Sequence[Text]) -> None:
    for index, text in enumerate(texts):
        if text in texts[:index]:
            twice = translations(text)[0]
            raise AuthorError(f"'{twice}' is listed twice", "keep one", near=twice)


class _OfAnyKind:
    """Finds the kinds at the first validation, since their modules import this one."""

    def __get_pydantic_core_schema__(self, _: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        from examsmith.core.kinds import USUAL_KIND, kinds

        def with_kind(value: Any) -> Any:
            if not isinstance(value, dict):
                cure = "give it 'ask', 'answer' and 'marks'"
                raise AuthorError("a part is a block of keys", cure)
            keys = [key for key in value if key.lower() in ("kind", "knid", "kinds", "type")]
            kind = str(value[keys[0]]).lower() if keys else USUAL_KIND
            if kind not in kinds():
                raise AuthorError(f"unknown kind '{kind}'", suggest(kind, kinds()), near="kind")
            others = {key: held for key, held in value.items() if key.lower() != "kind"}
            return {**others, "kind": kind}

        models = reduce(or_, kinds().values())
        validator = BeforeValidator(with_kind)
        return handler.generate_schema(Annotated[models, Field(discriminator="kind"), validator])


AnyPart = Annotated[PartSpec, _OfAnyKind()]
GIVEN_SCHEMA: dict[str, Any] = {
    "anyOf": [
        TEXT_SCHEMA,
        {"type": "array", "minItems": 1},
        {"type": "object", "required": ["count"]},
    ]
}
