"""Prose or a drawing, which the teacher marks."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Literal

from pydantic import Field

from examsmith.core.errors import AuthorError
from examsmith.core.language import Text
from examsmith.core.quantities.units.unit import LENGTH
from examsmith.core.questions.givens import parse_quantity
from examsmith.core.questions.question import Answer, Part
from examsmith.core.questions.shapes import FreeSpace, Shape
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.fields import Prose, Scalar, truth
from examsmith.core.spec.parts import At, Criterion, PartSpec, Passage

_FRAME_HEIGHTS_MM = (10, 220)
_USUAL_FRAME_MM = 70.0


class OpenPart(PartSpec):
    kind: Literal["open"]
    answer: Prose = ""
    """A model answer."""
    rubric: list[Criterion] = Field(default_factory=list)
    """What earns which marks."""
    lines: Annotated[int, Field(ge=0, le=100)] | None = None
    """Lines to write on."""
    frame: Scalar = ""
    """The height of an empty frame to draw in, such as 60 mm."""
    figure: Scalar = ""
    """A figure to complete. Its `solution` is the model drawing."""

    def texts(self) -> Iterator[Passage]:
        yield Passage(("answer",), self.answer, False)
        for index, criterion in enumerate(self.rubric):
            yield Passage(("rubric", index), criterion.what, False, is_one_line=True)

    def figure_to_complete(self) -> str:
        return self.figure

    def check(self, at: At) -> None:
        with at("frame"):
            self._frame_mm()
        total = sum(criterion.marks for criterion in self.rubric)
        if self.rubric and abs(total - self.marks) > 1e-6:
            message = f"the rubric adds up to {total:g}, but the part is worth {self.marks:g}"
            raise AuthorError(message, "make them agree", near="rubric")

    def shape(self, answer: Answer | None) -> Shape:
        return FreeSpace(self.lines, self._frame_mm(), self.figure)

    def typed_key(self, variant: Variant, part: Part) -> str:
        return ""

    def sample_answer(self) -> Text:
        return self.answer

    def criteria(self) -> Sequence[Criterion]:
        return self.rubric

    def _frame_mm(self) -> float:
        if not self.frame or truth(self.frame) is not None:
            return _USUAL_FRAME_MM if truth(self.frame) else 0.0
        height = parse_quantity(self.frame)
        millimetres = height.si * 1000 if height.unit else float(height.number)
        low, high = _FRAME_HEIGHTS_MM
        if (height.unit and height.unit.dimension != LENGTH) or not low <= millimetres <= high:
            cure = f"write {low} mm to {high} mm"
            raise AuthorError(f"a frame cannot be {self.frame} high", cure)
        return millimetres
