"""Items to put in order."""

from collections.abc import Iterator, Sequence
from typing import Literal

from pydantic import Field

from examsmith.core.language import Text, say
from examsmith.core.questions.question import Answer, Part
from examsmith.core.questions.shapes import Holds, Line, Shape
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.fields import Prose
from examsmith.core.spec.parts import LETTERS, At, PartSpec, Passage, check_distinct


class OrderPart(PartSpec):
    kind: Literal["order"]
    items: list[Prose] = Field(min_length=2, max_length=len(LETTERS))
    """The items, in the right order."""

    def texts(self) -> Iterator[Passage]:
        for index, text in enumerate(self.items):
            yield Passage(("items", index), text, True, is_one_line=True)

    def check(self, at: At) -> None:
        check_distinct(self.items)

    def shape(self, answer: Answer | None) -> Shape:
        return Line(Holds.LETTERS, LETTERS[: len(self.items)])

    def hint(self, language: str) -> str:
        return say(language, "paper.how_order")

    def written_options(self) -> Sequence[Text]:
        return self.items

    def hides_written_order(self) -> bool:
        return len(self.items) > 2  # two items that were always swapped would give the key away

    def typed_key(self, variant: Variant, part: Part) -> str:
        order = self.printed_order(variant, part)
        return " ".join(LETTERS[order.index(index)] for index in range(len(order)))
