"""A student's values, without the formula engine."""

import math
import re
import statistics
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from examsmith.generator.figures import figure_class
from examsmith.generator.figures.base import Drawing, Figure, Label

UNITS = {"": 1, "m": 1, "s": 1, "N": 1, "N.m": 1, "mm": 1e-3, "N.mm": 1e-3, "µm": 1e-6}
UNITS["deg"] = math.pi / 180
UNITS |= {"rad/s": 1, "Hz": 1, "kHz": 1000}
LISTS = {
    "pins": [mm / 1000 for mm in (19.9, 19.95, 20, 20, 20.02, 20.04, 20.05, 20.1, 20.4)],
    "others": [mm / 1000 for mm in (19.7, 19.8, 19.85, 19.9, 20.1)],
    "loads": [10, 20, 30, 40],
    "sags": [0.001, 0.003, 0.002, 0.006],
    "lives": [1e7, 6e5, 8e4, 2e3],
}


@dataclass
class FakeValues:
    """A formula is a number with its unit, as in `20 mm`, or the name of a function."""

    functions: dict[str, Callable[..., float]] = field(default_factory=dict)
    language: str = "en"

    def number(self, formula: str, **variables: float) -> float:
        if formula in self.functions:
            return self.functions[formula](**variables)
        if found := re.fullmatch(r"quantile\((\w+), (.*)\)", formula):
            return statistics.quantiles(LISTS[found[1]], method="inclusive")[
                int(4 * float(found[2])) - 1
            ]
        number, _, unit = formula.partition(" ")
        return float(number) * UNITS[unit]

    complex_number = number

    def numbers(self, formula: str) -> list[float]:
        return LISTS[formula]

    def word(self, key: str) -> str:
        return key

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
    "lag": lambda omega: 10 / (1 + 1j * omega / 100),
    "servo": lambda omega: 50 / ((1j * omega) ** 2 * (1 + 1j * omega / 10)),
    "peak": lambda f: 1 / (1 + 0.1j * f / 2000 - (f / 2000) ** 2),
    "square": lambda x: x**2,
    "cooling": lambda t: 293.15 + 60 * math.exp(-t / 100),
}


def figure(kind: str, **keys: Any) -> Figure:
    return figure_class(kind).model_validate({"kind": kind, "alt": "A figure", **keys})


def draw(kind: str, **keys: Any) -> Drawing:
    return figure(kind, **keys).draw(FakeValues(FUNCTIONS))
