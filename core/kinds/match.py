"""Rows, each matched with one option."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal

from pydantic import Field

from examsmith.core.errors import AuthorError
from examsmith.core.language import Text, fold, say, translation
from examsmith.core.questions.question import Answer, Part
from examsmith.core.questions.shapes import LineTable, Shape
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.fields import Prose, Proses, Switch
from examsmith.core.spec.parts import LETTERS, At, PartSpec, Passage, check_distinct


class MatchPart(PartSpec):
    kind: Literal["match"]
    pairs: list[tuple[Prose, Prose]] = Field(min_length=1, max_length=len(LETTERS))
    """Each row with what it matches."""
    extra: Proses = Field(default_factory=list)
    """Options that match no row."""
    shuffle: Switch = True
    """false sorts the options by their text, as for the labels of a figure."""

    def texts(self) -> Iterator[Passage]:
        for index, pair in enumerate(self.pairs):
            yield from (Passage(("pairs", index), text, True, is_one_line=True) for text in pair)
        for index, text in enumerate(self.extra):
            yield Passage(("extra", index), text, True, is_one_line=True)

    def check(self, at: At) -> None:
        check_distinct([row for row, _ in self.pairs])
        if not 2 <= len(self.written_options()) <= len(LETTERS):
            raise AuthorError("a match needs 2 to 26 options", "change 'pairs' or 'extra'")

    def shape(self, answer: Answer | None) -> Shape:
        rows = tuple(row for row, _ in self.pairs)
        return LineTable(rows, LETTERS[: len(self.written_options())])

    def hint(self, language: str) -> str:
        return say(language, "paper.how_match")

    def written_options(self) -> Sequence[Text]:
        """The options, each listed once even if it serves several rows."""
        options = [option for _, option in self.pairs] + self.extra
        return [option for index, option in enumerate(options) if option not in options[:index]]

    def printed_order(self, variant: Variant, part: Part) -> list[int]:
        if self.shuffle:
            return super().printed_order(variant, part)
        texts = [fold(translation(option, variant.language)) for option in part.options]
        padded = [re.sub(r"\d+", lambda digits: digits[0].zfill(9), text) for text in texts]
        return sorted(range(len(padded)), key=padded.__getitem__)

    def typed_key(self, variant: Variant, part: Part) -> str:
        order = self.printed_order(variant, part)
        letters = (LETTERS[order.index(part.options.index(option))] for _, option in self.pairs)
        return part.shape.typed(dict(zip(part.shape.cells, letters, strict=True)))
