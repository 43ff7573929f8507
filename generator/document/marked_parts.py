"""One marked answer as its student reads it: in words, with its verdict and the reason."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from examsmith.core.errors import AuthorError
from examsmith.core.exams.marks import PartResult, Status
from examsmith.core.language import Text, say
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.questions.keys import lettered_options, typed_key
from examsmith.core.questions.question import Part
from examsmith.core.questions.shapes import FreeSpace, Holds, InWords
from examsmith.core.questions.variant import Variant
from examsmith.core.texts.slots import SLOT
from examsmith.generator.document import nodes
from examsmith.generator.document.content import Content
from examsmith.generator.document.dollars import ENCLOSED, escape_prices
from examsmith.generator.document.image_files import file_image
from examsmith.generator.document.markdown import typography
from examsmith.generator.document.maths import checked_latex
from examsmith.generator.document.nodes import Block, Inline, Inlines, Verdict

ReadBack = Callable[[str, Part, Variant], tuple[bool, str]]
"""Whether an answer can be read, and how."""
Pictures = Mapping[str, Sequence[bytes]]
"""A student's scanned answers, by `<question>.<part>`: PNGs or JPEGs with their resolution."""

SIGNS: dict[Verdict, str] = {"right": "✓", "partly": "◐", "wrong": "✗", "waiting": "?", "void": "–"}
_LONGEST_SHOWN = 20_000
_LONGEST_WORD = 50
_LONGEST_IN_SUMMARY = 90
_TALLEST_LINE_MM = 35
_THUMBNAIL_MM = (45, 9)
_WIDEST_PICTURE_MM = 150


def _typed(text: str, longest_word: int = _LONGEST_WORD) -> list[Inline]:
    """The text line by line, with its longest words broken so that they stay on the page."""
    shown: list[Inline] = []
    for line in filter(str.strip, text[:_LONGEST_SHOWN].splitlines()):
        pieces = (
            word[start : start + longest_word]
            for word in line.split()
            for start in range(0, len(word), longest_word)
        )
        shown += [nodes.LineBreak(), " ".join(pieces)]
    return shown[1:] + ["…"] * (len(text) > _LONGEST_SHOWN)


def _comment(text: str, language: str) -> list[Inline]:
    """A teacher's comment, line by line. Valid LaTeX between dollar signs is printed as maths."""
    shown: list[Inline] = []
    for line in filter(str.strip, text[:_LONGEST_SHOWN].splitlines()):
        shown.append(nodes.LineBreak())
        for index, piece in enumerate(ENCLOSED.split(escape_prices(line.strip()))):
            if index % 2 and not SLOT.search(piece):
                with suppress(AuthorError):
                    shown.append(nodes.Math(checked_latex(piece, language)))
                    continue
            piece = f"${piece}$" if index % 2 else piece.replace("\\$", "$")
            before, after = (" " * edge.isspace() for edge in (piece[:1], piece[-1:]))
            shown += filter(None, [before, *_typed(typography(piece, language)), after])
    return shown[1:]


def _shrunk(image: nodes.Image, width_mm: float, height_mm: float) -> nodes.Image:
    scale = min(1, width_mm / image.width_mm, height_mm / image.height_mm)
    return replace(image, width_mm=image.width_mm * scale, height_mm=image.height_mm * scale)


def strong(*words: Inline) -> Inline:
    return nodes.Styled("strong", words)


def verdict_name(verdict: Verdict, language: str) -> str:
    return f"{SIGNS[verdict]}\u00a0{say(language, f'feedback.{verdict}')}"


@dataclass
class MarkedPart:
    label: str
    part: Part
    result: PartResult
    content: Content
    read_back: ReadBack
    pictures: Sequence[bytes] = ()

    def _say(self, key: str, **details: object) -> str:
        return say(self.content.language, f"feedback.{key}", **details)

    @property
    def verdict(self) -> Verdict:
        result = self.result
        if result.status is Status.VOID:
            return "void"
        if result.waits:
            return "waiting"
        return "right" if result.marks >= result.out_of else "partly" if result.marks else "wrong"

    @property
    def has_comment(self) -> bool:
        """Whether the teacher wrote something beside their mark."""
        usual = say(self.content.language, "marking.marked")
        return self.result.status is Status.MARKED and self.result.feedback != usual

    @cached_property
    def _reading(self) -> str | None:
        """The answer as we read it; None if it is blank or cannot be read."""
        is_readable, reading = self.read_back(self.result.typed, self.part, self.content.variant)
        return reading if is_readable and reading else None

    def _in_words(self, typed: str) -> InWords:
        return self.part.shape.in_words(typed, lettered_options(self.content.variant, self.part))

    @cached_property
    def _chosen(self) -> InWords | None:
        """The options or the columns that were chosen, row by row; None for a written answer."""
        is_written = self.part.answer or self.part.is_free or self.part.holds is Holds.WORDS
        reading, typed = self._reading, self.result.typed.split()
        options = lettered_options(self.content.variant, self.part)
        if not reading and self.part.holds is Holds.LETTERS and set(typed) <= set(options):
            reading = " ".join(typed)  # an order that names an item twice
        return None if is_written or not reading else self._in_words(reading)

    @property
    def has_rows(self) -> bool:
        return bool(self._chosen and self._chosen[0][0])

    @cached_property
    def _wrong_rows(self) -> list[tuple[Text, list[Text], list[Text]]]:
        key = self._in_words(typed_key(self.content.variant, self.part))
        rows = zip(self._chosen or (), key, strict=True)
        return [(row, given, right) for (row, given), (_, right) in rows if given != right]

    def _listed(self, texts: list[Text]) -> list[Inline]:
        between = " → " if self.part.holds is Holds.LETTERS else self.content.say("between")
        words = [word for text in texts for word in (between, *self.content.inlines(text))]
        return words[1:] or [nodes.Styled("emphasis", [self._say("nothing")])]

    @property
    def _is_on_paper(self) -> bool:
        """Whether the answer is on the paper only, so that an empty text does not mean a blank."""
        is_blank = self.result.status is Status.BLANK and not self.result.waits
        is_read_by_eye = isinstance(self.part.shape, FreeSpace) or bool(self.pictures)
        return is_read_by_eye and not self.result.typed and not is_blank

    @cached_property
    def _images(self) -> list[nodes.Image]:
        return [file_image("scanned answer", data, None, str) for data in self.pictures]

    def short_answer(self) -> Inlines:
        """The answer for the summary table. A handwritten one is shown beside our reading of it."""
        shown: list[Inline] = []
        if self.part.answer or self.part.holds is Holds.WORDS:
            for image in self._images:
                if image.height_mm < _TALLEST_LINE_MM:
                    shown += [_shrunk(image, *_THUMBNAIL_MM), "\u2002"]
        return [*shown, *self._short_words()]

    def _short_words(self) -> Inlines:
        if self.has_rows and self.verdict == "waiting":
            return [nodes.Styled("emphasis", [self._say("below")])]
        if self.has_rows:
            rows = len(self._chosen or ())
            return [self._say("rows", right=rows - len(self._wrong_rows), of=rows)]
        if self._chosen:
            return self._listed(self._chosen[0][1])
        if not (text := " ".join(self.result.typed.split())):
            words = self._say("on_paper" if self._is_on_paper else "blank")
            return [nodes.Styled("emphasis", [words])]
        if self.part.is_number and self._reading and len(self._reading) < _LONGEST_IN_SUMMARY:
            text = self._reading
        cut = text[:_LONGEST_IN_SUMMARY] + "…" * (len(text) > _LONGEST_IN_SUMMARY)
        return _typed(cut, _LONGEST_WORD // 2)

    def _table(self, head: Sequence[str], rows: Sequence[Sequence[Any]]) -> Block:
        cells = [[self.content.inlines(row), *map(self._listed, rest)] for row, *rest in rows]
        return nodes.PrintedTable([[self._say(name)] for name in head], cells, ["left"] * len(head))

    def _answer(self) -> Iterator[Block]:
        yours = strong(self._say("your_answer"))
        if self.has_rows and self.verdict == "waiting":
            yield self._table(("row", "yours"), self._chosen or ())
        elif self.has_rows:
            if self._wrong_rows:
                yield self._table(("wrong_row", "yours", "expected"), self._wrong_rows)
        elif self._chosen:
            yield nodes.Paragraph([yours, *self._listed(self._chosen[0][1])])
        elif typed := _typed(self.result.typed):
            yield nodes.Paragraph([yours, *typed])
            if self._reading and self._reading.split() != self.result.typed.split():
                yield nodes.Paragraph([strong(self._say("read_as")), *_typed(self._reading)])

    def _why(self) -> list[Inline]:
        """The reason for the mark: our feedback, the teacher's comment and the author's remarks."""
        content, result = self.content, self.result
        words: list[Inline] = []
        rest = result.feedback
        if result.waits and result.status is not Status.REVIEW:  # its verdict may yet change
            return [say(content.language, "marking.open")]
        if result.status is Status.MARKED:
            return _comment(rest, content.language)
        spec = self.part.spec
        mistakes = (mistake.say for mistake in spec.known_mistakes())
        for remark in (*mistakes, *spec.remarks(content.variant, self.part).values()):
            if (plain := content.variant.plain(remark)) and plain in rest:
                before, _, rest = rest.partition(plain)
                words += [typography(before, content.language), *content.inlines(remark)]
        return [*words, typography(rest, content.language)]

    def remarks(self) -> nodes.Panel:
        language, verdict = self.content.language, self.verdict
        marks, out_of = (format_marks(n, language) for n in (self.result.marks, self.result.out_of))
        earned = self._say("earned", marks=marks, out_of=out_of) if verdict != "waiting" else ""
        opening = strong(f"{verdict_name(verdict, language)}. {earned}")
        pictures = [
            nodes.Picture(_shrunk(image, _WIDEST_PICTURE_MM, 120), self._say("picture"))
            for image in self._images
        ]
        why = nodes.Paragraph([opening, *self._why()])
        return nodes.Panel([why, *pictures, *self._answer()], verdict)
