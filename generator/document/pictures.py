"""Draws a question's figures and images with one student's values."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache, partial
from typing import Any

from pydantic import Field

from examsmith.core.errors import AuthorError, UndefinedError, suggest
from examsmith.core.language import say, translation
from examsmith.core.quantities.numbers import round_digits, trimmed
from examsmith.core.quantities.units import Quantity, author_unit
from examsmith.core.quantities.units.unit import LENGTH
from examsmith.core.questions.givens import parse_quantity
from examsmith.core.questions.question import Formula, Question
from examsmith.core.questions.variant import Variant
from examsmith.generator.document.dollars import in_plain_signs
from examsmith.generator.document.image_files import file_image
from examsmith.generator.document.nodes import Image, Picture
from examsmith.generator.figures import KINDS, figure_class
from examsmith.generator.figures.base import Figure, FigureError, Label, Settings


class FileFigure(Settings):
    """A PNG, JPEG or SVG of your own."""

    file: Label
    """The image, in the question's folder."""
    alt: Label
    """What the figure shows, for those who cannot see it."""
    width: str = ""
    """The printed width, such as 120 mm. The image's own by default."""
    solution: dict[str, Any] = Field(default_factory=dict)
    """Keys to change in the solution, such as the labels."""

    @property
    def width_mm(self) -> float | None:
        if not self.width:
            return None
        width = parse_quantity(self.width)
        if width.unit.dimension != LENGTH or width.si <= 0:
            raise AuthorError(f"'{self.width}' is not a width", "write one such as 120 mm")
        return width.si * 1000


def figure_model(keys: dict[str, Any]) -> type[Figure] | type[FileFigure]:
    if "kind" not in keys and "file" in keys:
        return FileFigure
    kind = str(keys.get("kind") or "")
    if kind not in KINDS:
        message = f"unknown kind of figure '{kind}'" if kind else "the figure has no 'kind'"
        raise AuthorError(message, suggest(kind, KINDS), near="kind")
    return figure_class(kind)


@lru_cache(maxsize=4096)
def figure_of(question: Question, name: str, in_solution: bool) -> Figure | FileFigure:
    keys = question.spec.figures[name]
    changes = keys.get("solution")
    if in_solution and isinstance(changes, dict):
        keys = keys | changes
    return figure_model(keys).model_validate({k: v for k, v in keys.items() if v is not None})


@lru_cache(maxsize=8192)
def figure_formula(question: Question, source: str, *variables: tuple[str, str]) -> Formula:
    """`variables` are the figure's own names, each with its unit."""
    return question.names.formula(source, {name: author_unit(unit) for name, unit in variables})


def _label(variant: Variant, text: Label) -> str:
    """A drawing cannot set the maths that a given's words may hold."""
    filled = variant.fill(text)
    values = tuple(in_plain_signs(v) if isinstance(v, str) else v for v in filled.values)
    return replace(filled, values=values).plain(variant.language)


@dataclass(frozen=True)
class _Values:
    variant: Variant
    variables: tuple[tuple[str, str], ...]

    @property
    def language(self) -> str:
        return self.variant.language

    def _value(self, formula: str, variables: dict[str, float]) -> Any:
        scope = self.variant.scope(variables) if variables else self.variant.values
        return figure_formula(self.variant.question, formula, *self.variables).evaluate(scope)

    def number(self, formula: str, **variables: float) -> float:
        return float(self._value(formula, variables))

    def numbers(self, formula: str) -> Sequence[float]:
        return tuple(self._value(formula, {}))

    def complex_number(self, formula: str, **variables: float) -> complex:
        return complex(self._value(formula, variables))

    def word(self, key: str) -> str:
        return say(self.language, f"paper.figure_{key}")

    def label(self, text: Label) -> str:
        return _label(self.variant, text)

    def convert(self, value: float, unit: str) -> float:
        return author_unit(unit).from_si(value)

    def printed(self, number: float | None, unit: str = "", digits: int = 4) -> str:
        if number is None:
            return author_unit(unit).printed(self.language)
        rounded: Decimal = trimmed(round_digits(number, digits))
        return Quantity(rounded, author_unit(unit)).printed(self.language)


def _file(variant: Variant, name: str, width_mm: float | None = None) -> Image:
    if name not in variant.question.files:
        raise AuthorError(f"the image '{name}' was not loaded", "write its name plainly", name)
    return file_image(name, variant.question.files[name], width_mm, partial(_label, variant))


def picture(variant: Variant, name: str, alt: str, *, in_solution: bool) -> Picture:
    """The figure or the image file of that name."""
    if name not in variant.question.spec.figures:
        return Picture(_file(variant, name), alt)
    figure = figure_of(variant.question, name, in_solution)
    if isinstance(figure, FileFigure):
        image = _file(variant, translation(figure.file, variant.language), figure.width_mm)
    else:
        try:
            drawing = figure.draw(_Values(variant, tuple(figure.variables().items())))
        except (FigureError, UndefinedError) as error:
            what, _, cure = str(error).partition("; ")
            message = f"the figure '{name}' cannot be drawn: {what}"
            raise AuthorError(
                message, cure or getattr(error, "cure", "") or "mend its formulas", near=name
            ) from None
        image = Image(drawing.svg.encode(), "svg", drawing.width_mm, drawing.height_mm)
    return Picture(image, _label(variant, figure.alt))
