"""One paper of a question or an exam as HTML, with its solution, its faults and tried answers."""

import tempfile
import time
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import dropwhile
from pathlib import Path

from markupsafe import Markup

from examsmith.api.previewing import Preview
from examsmith.api.solving import checked_specimen
from examsmith.api.workspace.folder import Item
from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import PartResult, Script
from examsmith.core.files import file_state
from examsmith.generator.checks.checker import QUICK, check
from examsmith.generator.document import compose
from examsmith.generator.document.nodes import Heading, PartBlock
from examsmith.generator.loading.loader import Loaded, languages_of
from examsmith.graders.scripts import grade_script
from examsmith.portal.paper_view import PageWriter

_SLOW_SECONDS = 0.25
_FEW_DRAWS = 10
_is_slow: dict[str, bool] = {}
"""By file, as its last whole check found."""


@dataclass(frozen=True)
class Piece:
    html: Markup
    column: str = ""
    """The part that it asks, if it asks one."""
    label: str = ""
    is_free: bool = False


@dataclass
class Previewed:
    faults: list[Fault]
    language: str = ""
    """Empty if faults keep the paper from being drawn."""
    languages: list[str] = field(default_factory=list)
    paper: list[Piece] = field(default_factory=list)
    solution: Markup = field(default_factory=Markup)
    tried: Mapping[str, PartResult] = field(default_factory=dict)
    is_glance: bool = False
    """Whether the whole check is still to be done."""


@dataclass(frozen=True)
class Wanted:
    seed: int = 1
    language: str | None = None
    answers: Mapping[str, str] = field(default_factory=dict)
    is_hurried: bool = False
    """The teacher is typing, so a slow check gives way to a glance."""


@lru_cache(maxsize=8)
def _checked(
    source: str, language: str | None, draws: int, _state: object
) -> tuple[Loaded, dict[Path, object]]:
    start = time.perf_counter()
    loaded = check(source, language, draws)
    if draws == QUICK:
        _is_slow[source] = time.perf_counter() - start > _SLOW_SECONDS
    return loaded, {path: file_state(path) for path in loaded.paths}


def _loaded(source: str, language: str | None, draws: int) -> Loaded:
    """The checked file, cached so that trying an answer or another draw is quick."""
    loaded, states = _checked(source, language, draws, file_state(Path(source)))
    if any(file_state(path) != state for path, state in states.items()):
        _checked.cache_clear()
        return _loaded(source, language, draws)
    if any(not fault.warning for fault in loaded.faults):
        _checked.cache_clear()  # the cure may be a file that is missing now
    return loaded


def _drawn(sitting: Sitting, answers: Mapping[str, str], faults: list[Fault]) -> Previewed:
    [paper], exam, writer = sitting.papers.values(), sitting.exam, PageWriter(sitting)
    variants = sitting.variants(paper)
    parts = (item for variant in variants for item in variant.columns.items())
    pieces = []
    blocks = compose.body(exam, variants, solved=False)
    if len(variants) == 1 and not exam.spec.instructions:  # the usual notes would hide the question
        blocks = list(dropwhile(lambda block: not isinstance(block, Heading), blocks))
    for block in blocks:
        piece = Piece(writer.blocks([block]))
        if isinstance(block, PartBlock):
            column, part = next(parts)
            piece = Piece(piece.html, column, block.label, part.is_free)
        pieces.append(piece)
    marked = grade_script(sitting, Script.on(paper, answers)).parts
    return Previewed(
        faults,
        exam.language,
        languages_of(variants[0].question),
        pieces,
        writer.blocks(compose.body(exam, variants, solved=True)),
        {column: part for column, part in marked.items() if answers.get(column, "").strip()},
    )


def preview(source: str | Path, wanted: Wanted, *, is_glance: bool = False) -> Previewed:
    try:
        loaded = _loaded(str(source), wanted.language, _FEW_DRAWS if is_glance else QUICK)
        sitting = checked_specimen(loaded, source, None, wanted.seed)
        found = _drawn(sitting, wanted.answers, loaded.faults)
    except InputError as error:
        found = Previewed(error.faults)
    if is_glance:  # warnings rest on many draws
        found.faults = [fault for fault in found.faults if not fault.warning]
    return found


def preview_draft(item: Item, draft: Path, wanted: Wanted) -> Previewed:
    """Previews a draft. Its faults name the teacher's file, and not the hidden draft."""
    is_glance = wanted.is_hurried and _is_slow.get(str(draft), _is_slow.get(str(item.path), False))
    found = preview(draft, wanted, is_glance=is_glance)
    faults = [
        replace(fault, file=str(item.path)) if fault.file == str(draft) else fault
        for fault in found.faults
    ]
    return replace(found, faults=faults, is_glance=is_glance)


def pdf(source: str | Path, seed: int, language: str | None, *, solved: bool) -> bytes:
    with tempfile.TemporaryDirectory(prefix="examsmith-") as scratch:
        made = Preview(str(source), Path(scratch), {}, str(seed), language, "typst")
        made.make()
        return (made.solution if solved else made.paper).read_bytes()
