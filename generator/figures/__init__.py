"""Figures drawn from a student's values."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from examsmith.generator.figures.base import Figure

# Modules are named, not imported, so that an exam pays only for the kinds that it uses.
_CLASSES = {
    "band_brake": ("brakes", "BandBrake"),
    "beam": ("beam", "Beam"),
    "belt": ("belt", "Belt"),
    "bending_moment": ("plots", "BendingMoment"),
    "bode": ("bode", "Bode"),
    "box_plot": ("charts", "BoxPlot"),
    "cone": ("clutches", "Cone"),
    "dimension_chain": ("chain", "DimensionChain"),
    "disc_brake": ("brakes", "DiscBrake"),
    "disc_stack": ("clutches", "DiscStack"),
    "drum_brake": ("brakes", "DrumBrake"),
    "histogram": ("charts", "Histogram"),
    "joints": ("joints", "Joints"),
    "plot": ("plots", "Plot"),
    "ring": ("clutches", "Ring"),
    "scatter": ("charts", "Scatter"),
}

KINDS: tuple[str, ...] = tuple(_CLASSES)


def figure_class(kind: str) -> "type[Figure]":
    """The model of one of `KINDS`."""
    module, name = _CLASSES[kind]
    found: type[Figure] = getattr(import_module(f"{__name__}.{module}"), name)
    return found
