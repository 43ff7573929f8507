"""Makes one paper and its solution, once or whenever a file changes."""

import tempfile
import time
from collections.abc import Iterable, Mapping
from pathlib import Path

from examsmith.api.solving import checked_specimen
from examsmith.core.errors import Fault
from examsmith.generator.checks.checker import QUICK, check
from examsmith.generator.document.compose import paper_document, solution_document
from examsmith.generator.typeset.typesetter import Job, engine_named, open_typesetter
from examsmith.generator.typeset.typst_engine import warm_up

_SECONDS_BETWEEN_LOOKS = 0.3


def _times(paths: Iterable[Path]) -> dict[Path, int]:
    times = {}
    for path in paths:
        try:
            times[path] = path.stat().st_mtime_ns
        except OSError:  # an editor may remove a file while it saves
            times[path] = 0
    return times


class Preview:
    def __init__(
        self,
        file: str,
        out: Path,
        values: Mapping[str, str],
        seed: str | None,
        language: str | None,
        engine: str,
    ) -> None:
        self._file, self._values, self._seed, self._language = file, values, seed, language
        self._engine = engine_named(engine)
        warm_up()
        self._seen = _times([Path(file)])
        self.paper, self.solution = out / "paper.pdf", out / "solution.pdf"

    def make(self) -> list[Fault]:
        """Makes the paper and its solution, and returns the warnings."""
        before = _times(self._seen)
        loaded = check(self._file, self._language, QUICK)
        self._seen = _times({*loaded.paths, *(path.parent for path in loaded.paths)}) | before
        sitting = checked_specimen(loaded, self._file, self._values, self._seed)
        [paper] = sitting.papers.values()
        documents = {
            self.paper: paper_document(sitting, paper),
            self.solution: solution_document(sitting, paper),
        }
        with (
            tempfile.TemporaryDirectory(prefix="examsmith-") as scratch,
            open_typesetter(sitting.exam, self._engine, self._file) as printer,
        ):
            sources = Path(scratch) if self._engine == "latex" else None
            jobs = [Job(doc, pdf, sources and sources / pdf.stem) for pdf, doc in documents.items()]
            list(printer.run(jobs, lambda job: [job]))
        # Our own PDFs may have touched a folder.
        self._seen |= _times(path for path in self._seen if path.is_dir())
        return loaded.faults + printer.warnings

    def wait_for_a_change(self) -> None:
        """Waits until a file changes. Folders are watched too, as a missing image may appear."""
        while _times(self._seen) == self._seen:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
        time.sleep(_SECONDS_BETWEEN_LOOKS / 3)  # lets the editor finish writing
