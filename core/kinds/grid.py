"""A table of 0s and 1s."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from examsmith.core.errors import AuthorError, suggest
from examsmith.core.language import translations
from examsmith.core.questions.question import Answer, Part
from examsmith.core.questions.shapes import Shape, TicksByRow
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.fields import Prose, Proses
from examsmith.core.spec.parts import At, PartSpec, Passage, check_distinct


class GridPart(PartSpec):
    kind: Literal["grid"]
    columns: list[Prose] = Field(min_length=1, max_length=12)
    rows: list[tuple[Prose, Proses]] = Field(min_length=1, max_length=40)
    """Each row's heading, with the columns that hold a 1."""

    def texts(self) -> Iterator[Passage]:
        yield from (Passage(("columns",), text, True, is_one_line=True) for text in self.columns)
        for index, (heading, _) in enumerate(self.rows):
            yield Passage(("rows", index), heading, True, is_one_line=True)

    def check(self, at: At) -> None:
        check_distinct(self.columns)
        for index in range(len(self.rows)):
            with at("rows", index):
                self._right_row(index)

    def shape(self, answer: Answer | None) -> Shape:
        return TicksByRow(tuple(heading for heading, _ in self.rows), tuple(self.columns))

    def typed_key(self, variant: Variant, part: Part) -> str:
        rows = self.right_rows()
        return " ".join(rows if rows[1:] else rows[0])  # a lone 000100 would become 100

    def right_rows(self) -> list[str]:
        """Each row as its 0s and 1s."""
        return [self._right_row(index) for index in range(len(self.rows))]

    def _right_row(self, index: int) -> str:
        ticked = {translations(name)[0] for name in self.rows[index][1]}
        columns = [translations(column) for column in self.columns]
        known = [name for column in columns for name in column]
        for name in sorted(ticked - set(known)):
            raise AuthorError(f"unknown column '{name}'", suggest(name, known))
        return "".join("0" if ticked.isdisjoint(column) else "1" for column in columns)
