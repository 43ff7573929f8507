"""A word or two."""

from collections.abc import Iterator, Sequence
from typing import Literal

from pydantic import Field

from examsmith.core.language import Text
from examsmith.core.questions.question import Answer, Part
from examsmith.core.questions.shapes import Holds, Line, Shape
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.fields import Prose, Proses, Several
from examsmith.core.spec.parts import PartSpec, Passage, WrongWording


class TextPart(PartSpec):
    kind: Literal["text"]
    answer: Prose
    accept: Proses = Field(default_factory=list)
    """Other wordings that earn full marks."""
    mistakes: Several[WrongWording] = Field(default_factory=list)
    """Wordings known to be wrong, which then need no review."""

    def texts(self) -> Iterator[Passage]:
        yield Passage(("answer",), self.answer, False)

    def shape(self, answer: Answer | None) -> Shape:
        return Line(Holds.WORDS)

    def typed_key(self, variant: Variant, part: Part) -> str:
        return variant.plain(self.answer)

    def right_wordings(self) -> Sequence[Text]:
        return [self.answer, *self.accept]

    def known_mistakes(self) -> Sequence[WrongWording]:
        return self.mistakes
