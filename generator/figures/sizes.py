"""From the sizes of a machine to sizes on paper."""

import math
from typing import Annotated

from pydantic import AfterValidator

from examsmith.generator.figures.base import FigureError, Values
from examsmith.generator.figures.geometry import DOWN, RIGHT, rectangle, round_step
from examsmith.generator.figures.sketch import BLACK, THIN, WHITE, Sketch

SMALLER_SCALE = "choose a smaller scale, such as 1:5 instead of 1:2"
SHORTEST_BAR = 25
BAR_BLOCKS = 5


def ratio(scale: str) -> float:
    """The printed length of a unit length: 0.5 for `1:2`."""
    try:
        paper, real = (float(side) for side in scale.replace(",", ".").split(":"))
    except ValueError:
        paper = real = math.nan
    if not (1e-6 <= paper <= 1e6 and 1e-6 <= real <= 1e6):
        raise ValueError("write a scale as two positive numbers, such as 1:2 or 2:1")
    return paper / real


def _checked(scale: str) -> str:
    ratio(scale)
    return scale.replace(" ", "")


Scale = Annotated[str, AfterValidator(_checked)]


def finite(values: Values, formula: str, **variables: float) -> float:
    value = values.number(formula, **variables)
    if not math.isfinite(value):
        raise FigureError(f"'{formula}' has no finite value; narrow the ranges that it depends on")
    return value


def length(values: Values, key: str, formula: str) -> float:
    """A length that must be positive, in millimetres."""
    value = 1000 * finite(values, formula)
    if value <= 0:
        raise FigureError(f"'{key}' is {value:g} mm; add a `require` that keeps it above zero")
    return value


def angle(values: Values, key: str, formula: str, least: float, most: float) -> float:
    """An angle in radians, which must lie between two bounds in degrees."""
    value = finite(values, formula)
    degrees = round(math.degrees(value), 6)
    if not least <= degrees <= most:
        raise FigureError(f"'{key}' is {degrees:g}°; keep it from {least:g}° to {most:g}°")
    return value


def radii(values: Values, outer: str, inner: str) -> tuple[float, float]:
    big, small = length(values, "outer", outer), length(values, "inner", inner)
    if small >= big:
        raise FigureError(
            f"'inner' ({small:g} mm) is not less than 'outer' ({big:g} mm); "
            f"add `{inner} < {outer}` under `require`"
        )
    return big, small


def scale_bar(sketch: Sketch, values: Values, scale: str) -> None:
    """A bar of a round real length under the drawing, which shrinks if the print does."""
    real = round_step(SHORTEST_BAR / ratio(scale))
    width = real * ratio(scale)
    box = sketch.box
    left, top = (box.left + box.right - width) / 2, box.bottom - 3
    for block in range(BAR_BLOCKS):
        start, end = (left + width * edge / BAR_BLOCKS for edge in (block, block + 1))
        sketch.shape(rectangle(start, top - 1.2, end, top), WHITE if block % 2 else BLACK, THIN)
    sketch.label(complex(left, top - 1.2), "0", DOWN)
    sketch.label(complex(left + width, top - 1.2), plain(values, real, "mm"), DOWN)
    sketch.label(complex(left + width + 7, top - 0.6), scale, RIGHT)


def plain(values: Values, number: float, unit: str = "", digits: int = 4) -> str:
    """A number to at most `digits` digits, without the zeros that would pad it to that many."""
    needed = f"{abs(number):.{digits - 1}e}".partition("e")[0].replace(".", "").rstrip("0")
    whole = len(f"{abs(number):.0f}") if 1 <= abs(number) < 1e6 else 1
    return values.printed(float(f"{number:.{digits - 1}e}") or 0.0, unit, max(len(needed), whole))
