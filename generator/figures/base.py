"""What every kind of figure offers, and what it may ask of a student's values."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Protocol

from pydantic import BaseModel, ConfigDict, Field


@dataclass(frozen=True)
class Measures:
    """Marks a field as a formula whose value has the dimension of `unit` (None: any)."""

    unit: str | None
    holds: Literal["number", "list", "complex"] = "number"
    in_own_unit: bool = False
    """Takes its dimension from the `unit` key beside it."""


Length = Annotated[str, Measures("m")]
Angle = Annotated[str, Measures("rad")]
Count = Annotated[str, Measures("")]
Amount = Annotated[str, Measures(None)]
Label = str | dict[str, str]


class FigureError(Exception):
    """The values cannot be drawn. The message tells the author why, and what to change."""


class Values(Protocol):
    """One student's values, as a figure sees them."""

    @property
    def language(self) -> str: ...

    def number(self, formula: str, **variables: float) -> float:
        """The formula's value in SI units (m, N, rad), with free variables in SI too."""

    def numbers(self, formula: str) -> Sequence[float]:
        """The items of a list, in SI units."""

    def complex_number(self, formula: str, **variables: float) -> complex: ...

    def label(self, text: Label) -> str:
        """The text in the paper's language, each `<< R >>` replaced by its value and unit."""

    def word(self, key: str) -> str:
        """One of the words that figures print by themselves, in the paper's language."""

    def convert(self, value: float, unit: str) -> float:
        """An SI value, expressed in `unit`."""

    def printed(self, number: float | None, unit: str = "", digits: int = 4) -> str:
        """A number that is already in `unit`, as the paper prints it. None: the unit alone."""


@dataclass(frozen=True)
class Drawing:
    """An SVG image and the size at which it prints."""

    svg: str
    width_mm: float
    height_mm: float


class Settings(BaseModel):
    """Keys that an author writes under a figure."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Figure(Settings):
    """A kind of figure: its keys, and how it is drawn."""

    kind: str
    alt: Label
    """What the figure shows, for those who cannot see it."""
    solution: dict[str, Any] = Field(default_factory=dict)
    """Keys to change in the solution, such as the labels."""

    @abstractmethod
    def draw(self, values: Values) -> Drawing: ...

    def variables(self) -> dict[str, str]:
        """The free names that its formulas may use, each with a unit of its dimension."""
        return {}

    def readable(self) -> Iterator[str]:
        """The formulas whose value a student can count or measure on the drawing."""
        return iter(())
