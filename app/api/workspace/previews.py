"""One paper of a question or an exam as HTML, with its solution, its faults and tried answers."""

import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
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
from examsmith.generator.document.nodes import PartBlock
from examsmith.generator.loading.loader import Loaded, languages_of
from examsmith.graders.scripts import grade_script
from examsmith.portal.paper_view import PageWriter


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


@lru_cache(maxsize=8)
def _checked(
    source: str, language: str | None, _state: object
) -> tuple[Loaded, dict[Path, object]]:
    loaded = check(source, language, QUICK)
    return loaded, {path: file_state(path) for path in loaded.paths}


def _loaded(source: str, language: str | None) -> Loaded:
    """Trying an answer or another draw need not check the same files again."""
    loaded, states = _checked(source, language, file_state(Path(source)))
    if any(file_state(path) != state for path, state in states.items()):
        _checked.cache_clear()
        return _loaded(source, language)
    if any(not fault.warning for fault in loaded.faults):
        _checked.cache_clear()  # the cure may be a file that is missing now
    return loaded


def _drawn(sitting: Sitting, answers: Mapping[str, str], faults: list[Fault]) -> Previewed:
    [paper], exam, writer = sitting.papers.values(), sitting.exam, PageWriter(sitting)
    variants = sitting.variants(paper)
    parts = (item for variant in variants for item in variant.columns.items())
    pieces = []
    for block in compose.body(exam, variants, solved=False):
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


def preview(
    source: str | Path, seed: int, language: str | None, answers: Mapping[str, str]
) -> Previewed:
    try:
        loaded = _loaded(str(source), language)
        return _drawn(checked_specimen(loaded, source, None, seed), answers, loaded.faults)
    except InputError as error:
        return Previewed(error.faults)


def preview_draft(
    item: Item, draft: Path, seed: int, language: str | None, answers: Mapping[str, str]
) -> Previewed:
    """Its faults name the item, not the hidden file."""
    found = preview(draft, seed, language, answers)
    found.faults = [
        replace(fault, file=str(item.path)) if fault.file == str(draft) else fault
        for fault in found.faults
    ]
    return found


def pdf(source: str | Path, seed: int, language: str | None, *, solved: bool) -> bytes:
    with tempfile.TemporaryDirectory(prefix="examsmith-") as scratch:
        made = Preview(str(source), Path(scratch), {}, str(seed), language, "typst")
        made.make()
        return (made.solution if solved else made.paper).read_bytes()
