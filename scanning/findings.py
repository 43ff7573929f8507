"""What the scanner found on a page, before any of it is taken for an answer."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal

Doubt = Literal[
    "",
    "no_frame",
    "faint",
    "outside",
    "elsewhere",
    "crossed_out",
    "unclear",
    "no_model",
    "to_read",
    "odd_tick",
    "two_ticks",
    "filled",
    "poor_page",
    "scans_differ",
]
"""Each has its sentence in `templates/words/*/scanning.toml`."""


@dataclass
class CellFinding:
    """What one box holds. A box that is surely empty has no finding."""

    doubt: Doubt = ""
    readings: list[tuple[str, float]] = field(default_factory=list)
    """Of a number."""
    cover: float = 0.0
    """The share of a tick box that is ink."""


@dataclass
class Finding:
    """The boxes that one part has on one page."""

    cells: dict[str, CellFinding] = field(default_factory=dict)
    doubt: Doubt = ""
    picture: str = ""
    """Its name in the markbook."""
    origin: str = ""
    scans: list[str] = field(default_factory=list)
    """The digests of every scan of its page that was read, so that none is read twice."""
    rival: str = ""
    """The picture from another scan, which shows another answer."""

    @classmethod
    def from_json(cls, record: dict[str, Any]) -> "Finding":
        cells = {
            cell: CellFinding(held["doubt"], list(map(tuple, held["readings"])), held["cover"])
            for cell, held in record["cells"].items()
        }
        return replace(cls(**record), cells=cells)

    @property
    def doubts(self) -> list[Doubt]:
        every = (*(cell.doubt for cell in self.cells.values()), self.doubt)
        return [doubt for doubt in every if doubt]
