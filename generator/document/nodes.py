"""The document tree. Each writer (Typst, LaTeX, HTML) handles every kind of node."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from examsmith.core.exams.exam import Paper
from examsmith.core.quantities.units import Quantity

TEXT_WIDTH_MM = 170
LINE_MM = 8
Align = Literal["left", "center", "right"]
Verdict = Literal["right", "partly", "wrong", "waiting", "void"]
Joint = Literal["beside", "below", "continued"]
"""An equals sign on the same line, one on a new line, or a new line in the middle of a member."""


@dataclass(frozen=True)
class Math:
    """LaTeX that was checked, with slots for a student's values."""

    latex: str
    values: tuple[Quantity | str, ...] = ()


@dataclass(frozen=True)
class Styled:
    style: Literal["strong", "emphasis", "code", "small"]
    content: "Inlines"


@dataclass(frozen=True)
class LineBreak:
    pass


@dataclass(frozen=True)
class Box:
    """A frame to answer in, whose place on the page is recorded for the scanner."""

    name: str
    """Empty if the first box of its row records it."""
    width_mm: float
    height_mm: float


@dataclass(frozen=True)
class Image:
    data: bytes = field(repr=False)
    format: Literal["svg", "png", "jpg"]
    width_mm: float
    height_mm: float

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.data + f"{self.width_mm:.2f}".encode()).hexdigest()[:16]

    @property
    def media_type(self) -> str:
        return {"svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}[self.format]


Inline = str | Quantity | Math | Styled | LineBreak | Box | Image
Inlines = Sequence[Inline]


@dataclass(frozen=True)
class Paragraph:
    content: Inlines
    style: Literal["plain", "note", "heading"] = "plain"


@dataclass(frozen=True)
class Equation:
    math: Math


@dataclass(frozen=True)
class Items:
    items: Sequence["Blocks"]
    start: int | None = None
    """The first number; None for bullets."""


@dataclass(frozen=True)
class PrintedTable:
    head: Sequence[Inlines]
    rows: Sequence[Sequence[Inlines]]
    aligns: Sequence[Align]
    to_fill: bool = False
    """Its empty cells are for the student to write in."""
    has_boxes: bool = False
    """It has no upright rules, which would crowd them."""


@dataclass(frozen=True)
class Picture:
    image: Image
    alt: str
    framed: bool = False


@dataclass(frozen=True)
class Derivation:
    """`C = formula = numbers = result`, of which the last member may be boxed."""

    symbol: Math
    members: Sequence[Math]
    joints: Sequence[Joint]
    """What comes before each member."""
    boxed: bool
    too_wide: bool = False
    """A line could not be broken, and may have to shrink."""


@dataclass(frozen=True)
class Options:
    """Lettered options, each with a box to tick if `ticks` is given."""

    options: Sequence[tuple[str, Inlines]]
    ticks: frozenset[str] | None = None
    boxes: Sequence[Box] = ()
    """Printed in place of the plain boxes."""


@dataclass(frozen=True)
class Matching:
    """Rows and the options that they match, on one page."""

    table: PrintedTable
    options: Options


@dataclass(frozen=True)
class AnswerBox:
    before: Inlines = ()
    after: Inlines = ()
    width_mm: int = 45
    room_mm: int = 0
    """Room to work, above the box."""
    box: Box | None = None
    """Printed in place of the plain box."""


@dataclass(frozen=True)
class Lines:
    count: int


@dataclass(frozen=True)
class Frame:
    height_mm: float


@dataclass(frozen=True)
class Recorded:
    """Free space, whose start and end are recorded for the scanner."""

    name: str
    content: "Blocks"


@dataclass(frozen=True)
class Panel:
    """Content set apart by a frame: a result in words, or a student's feedback."""

    content: "Blocks"
    verdict: Verdict | None = None
    """Each has a frame of its own, which shows in black and white too."""


@dataclass(frozen=True)
class Worked:
    """A solution, shaded so that nobody takes it for its question."""

    content: "Blocks"


@dataclass(frozen=True)
class Heading:
    level: Literal["section", "question"]
    content: Inlines
    marks: str


@dataclass(frozen=True)
class PartBlock:
    label: str
    marks: str
    ask: "Blocks"
    body: "Blocks"


Block = (
    Paragraph
    | Equation
    | Items
    | PrintedTable
    | Picture
    | Derivation
    | Options
    | Matching
    | AnswerBox
    | Lines
    | Frame
    | Recorded
    | Panel
    | Worked
    | Heading
    | PartBlock
)
Blocks = Sequence[Block]


def notes_on(block: Block) -> dict[str, Any]:
    """A cache for what was worked out about a block, which lasts as long as the block."""
    return vars(block)


def is_prose(block: Block) -> bool:
    return isinstance(block, Items) or (isinstance(block, Paragraph) and block.style == "plain")


@dataclass(frozen=True)
class Document:
    paper: Paper
    kind: Literal["paper", "solution", "feedback"]
    title: Inlines
    body: Blocks
    score: str = ""
    """What stands in the box for the mark."""
    qr_code: Image | None = None
    invitation: str = ""
    """Where and with which access code to hand in answers."""
