"""The gain and the phase of a transfer function, against frequency on a log axis."""

import cmath
import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from examsmith.core.errors import UndefinedError
from examsmith.generator.figures import axes, sizes
from examsmith.generator.figures.base import Drawing, Figure, FigureError, Label, Measures, Values
from examsmith.generator.figures.geometry import UP
from examsmith.generator.figures.sketch import DASHED, Sketch

WIDTH, HEIGHT, GAP = 120, 42, 17
SAMPLES = 300
_PHASE_STEPS = (5, 15, 30, 45, 90, 180)

Frequency = Annotated[str, Measures("1/s")]


class Bode(Figure):
    """The Bode plot of a transfer function."""

    transfer: Annotated[str, Measures(None, "complex")]
    """The complex formula, in terms of the plot's variable."""
    start: Frequency
    """The lowest frequency."""
    end: Frequency
    """The highest frequency."""
    variable: str = Field(default="omega", pattern=r"^[A-Za-z][A-Za-z0-9_]*$")
    """The name that the formula gives to the frequency."""
    unit: Literal["rad/s", "Hz", "kHz", "MHz"] = "rad/s"
    """The unit of the frequency. In hertz, the variable counts cycles."""
    label: Label = ""
    """The name of the horizontal axis: ω for rad/s, and f for hertz."""
    show: Literal["both", "gain", "phase"] = "both"
    """Which graphs to draw."""
    guides: list[Frequency] = Field(default_factory=list, max_length=12)
    """Frequencies at which to draw a dashed line."""
    blank: bool = False
    """Draws only the axes and the grid, for the student to plot on."""

    def variables(self) -> dict[str, str]:
        return {self.variable: self.unit}

    def readable(self) -> Iterator[str]:
        if not self.blank:
            yield self.transfer

    def _response(self, values: Values, frequency: float) -> complex:
        """The response at a frequency, or just beside it if a notch or a resonance is there."""
        for at in (frequency, frequency * 1.001):
            with suppress(UndefinedError):
                if value := values.complex_number(self.transfer, **{self.variable: at}):
                    return value
        raise FigureError(f"'{self.transfer}' is zero or undefined over a band; mend it")

    def draw(self, values: Values) -> Drawing:
        start, end = sizes.finite(values, self.start), sizes.finite(values, self.end)
        low, high = values.convert(start, self.unit), values.convert(end, self.unit)
        x = axes.LogRuler.fitting(low, high, WIDTH, 10)
        frequencies = axes.spread(start, end, SAMPLES, log=True)
        response = [self._response(values, frequency) for frequency in frequencies]
        gains = [20 * math.log10(abs(value)) for value in response]
        phases = _phases(response, (gains[1] - gains[0]) * SAMPLES / math.log10(end / start))
        graphs = {
            "gain": (gains, _gain_ruler(gains), "G (dB)"),
            "phase": (phases, _phase_ruler(phases), "φ (°)"),
        }
        name = values.label(self.label) or ("ω" if self.unit == "rad/s" else "f")
        whole = Sketch()
        for graph in graphs if self.show == "both" else (self.show,):
            sketch, (heights, y, title) = Sketch(), graphs[graph]
            axes.draw_grid(sketch, x, y)
            axes.draw_axes(
                sketch, x, axes.from_below(y), axes.title(values, name, self.unit), title
            )
            axes.graduate(sketch, values, x, y)
            for guide in self.guides:
                place = x.place(values.convert(sizes.finite(values, guide), self.unit))
                if 0 <= place <= WIDTH:
                    sketch.line(place, complex(place, HEIGHT), pen=replace(DASHED, width=0.3))
            if not self.blank:
                curve = (complex(WIDTH * n / SAMPLES, y.place(h)) for n, h in enumerate(heights))
                sketch.line(*curve, pen=axes.CURVE)
            whole.place(sketch, -(HEIGHT + GAP) * UP * (graph == "phase"))
        return whole.finish()


def _phases(response: list[complex], slope: float) -> list[float]:
    """The phases in degrees, with no 360° jump. They start near 90° per 20 dB/decade of `slope`."""
    phases, last = [], slope * 90 / 20
    for value in response:
        phase = math.degrees(cmath.phase(value))
        phases.append(last := phase + 360 * round((last - phase) / 360))
    return phases


def _gain_ruler(gains: list[float]) -> axes.Ruler:
    low, high = min(gains), max(gains) + 1
    ruler = axes.Ruler.fitting(min(low, high - 10), high, HEIGHT, 7)
    if ruler.step == 50:  # slopes are multiples of 20 dB a decade
        ruler = replace(ruler, step=40)
    return ruler.widened(low=True, high=True)


def _phase_ruler(phases: list[float]) -> axes.Ruler:
    low, high = min(phases), max(phases)
    if high - low < 1:
        low, high = low - 45, high + 45
    ruler = axes.Ruler.fitting(low, high, HEIGHT, 6)
    step = next((step for step in _PHASE_STEPS if high - low <= 6 * step), ruler.step)
    return replace(ruler, step=step).widened(low=True, high=True)
