"""Options to tick: one for `choice`, any number for `choices`."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from examsmith.core.errors import AuthorError
from examsmith.core.language import Text, say
from examsmith.core.questions.question import Answer, Part
from examsmith.core.questions.shapes import Shape, Ticks
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.fields import Prose, Scalar, Spec, Switch, is_language_map, truth
from examsmith.core.spec.parts import LETTERS, At, PartSpec, Passage, Place, check_distinct


class Option(Spec):
    text: Prose
    right: Scalar = "false"
    """true, or a condition on the student's values."""
    say: Prose = ""
    """What to tell a student who picks it wrongly."""


def _option(value: object) -> object:
    return value if isinstance(value, dict) and not is_language_map(value) else {"text": value}


class ChoicePart(PartSpec):
    kind: Literal["choice", "choices"]
    options: list[
        Annotated[Option, BeforeValidator(_option, json_schema_input_type=Option | Prose)]
    ] = Field(min_length=2, max_length=len(LETTERS))
    """What the student chooses from."""
    shuffle: Switch = True
    """false keeps the options in your order."""

    def texts(self) -> Iterator[Passage]:
        for index, option in enumerate(self.options):
            yield Passage(("options", index), option.text, True, is_one_line=True)
            yield Passage(("options", index, "say"), option.say, False, is_one_line=True)

    def check(self, at: At) -> None:
        check_distinct(self.written_options())

    def conditions(self) -> Iterator[tuple[Place, str]]:
        for index, option in enumerate(self.options):
            fixed = truth(option.right)
            source = option.right if fixed is None else "1 > 0" if fixed else "1 < 0"
            yield ("options", index, "right"), source

    def draw_faults(self, variant: Variant, part: Part) -> Iterator[tuple[Place, AuthorError]]:
        right = len(self.typed_key(variant, part).split())
        if right == 0:
            fault = "has no right option"
        elif right == len(part.shape.letters):
            fault = "has no wrong option"
        elif right > 1 and self.kind == "choice":
            fault = f"has {right} right options"
        else:
            return
        cure = "mend 'right'; the kind 'choices' allows several right options"
        yield ("options",), AuthorError(fault, cure)

    def shape(self, answer: Answer | None) -> Shape:
        return Ticks(LETTERS[: len(self.options)], is_single=self.kind == "choice")

    def hint(self, language: str) -> str:
        return say(language, f"paper.how_{self.kind}")

    def written_options(self) -> Sequence[Text]:
        return [option.text for option in self.options]

    def printed_order(self, variant: Variant, part: Part) -> list[int]:
        if self.shuffle:
            return super().printed_order(variant, part)
        return list(range(len(self.options)))

    def remarks(self, variant: Variant, part: Part) -> Mapping[str, Text]:
        order = self.printed_order(variant, part)
        return {LETTERS[order.index(index)]: self.options[index].say for index in sorted(order)}

    def typed_key(self, variant: Variant, part: Part) -> str:
        lettered = zip(LETTERS, self.printed_order(variant, part), strict=False)
        return " ".join(
            letter for letter, index in lettered if part.right[index].evaluate(variant.values)
        )
