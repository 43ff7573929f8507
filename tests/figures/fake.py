"""A student's values, without the formula engine."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from examsmith.generator.figures import figure_class
from examsmith.generator.figures.base import Drawing, Figure, Label

UNITS = {"": 1, "m": 1, "s": 1, "N": 1, "N.m": 1, "mm": 1e-3, "N.mm": 1e-3, "µm": 1e-6}
UNITS["deg"] = math.pi / 180


@dataclass
class FakeValues:
    """A formula is a number with its unit, as in `20 mm`, or the name of a function."""

    functions: dict[str, Callable[..., float]] = field(default_factory=dict)
    language: str = "en"

    def number(self, formula: str, **variables: float) -> float:
        if formula in self.functions:
            return self.functions[formula](**variables)
        number, _, unit = formula.partition(" ")
        return float(number) * UNITS[unit]

    def label(self, text: Label) -> str:
        return text if isinstance(text, str) else text[self.language]

    def convert(self, value: float, unit: str) -> float:
        return value - 273.15 if unit == "°C" else value / UNITS[unit]

    def printed(self, number: float | None, unit: str = "", digits: int = 4) -> str:
        if number is None:
            return unit
        text = re.sub(r"\.$", "", f"{number:#.{digits}g}").replace("-", "−")
        return f"{text}\u00a0{unit}" if unit else text


FUNCTIONS: dict[str, Callable[..., float]] = {
    # The reference shaft, from N·mm and mm.
    "AB": lambda x: -10 * (1000 * x) ** 2 / 1000,
    "BC": lambda x: (-800 * 1000 * x + 16000) / 1000,
    "CD": lambda x: (1200 * 1000 * x - 84000) / 1000,
    "DE": lambda x: (-2400 * 1000 * x + 312000) / 1000,
    "arch": lambda x: 1234 * x - 500 * x**2,
    "rough": lambda x: 2e-6 * math.sin(9000 * x) + 1e-6 * math.sin(23000 * x + 1),
    "line": lambda x: 2 * x,
    "cooling": lambda t: 293.15 + 60 * math.exp(-t / 100),
}


def figure(kind: str, **keys: Any) -> Figure:
    return figure_class(kind).model_validate({"kind": kind, "alt": "A figure", **keys})


def draw(kind: str, **keys: Any) -> Drawing:
    return figure(kind, **keys).draw(FakeValues(FUNCTIONS))
