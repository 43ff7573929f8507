"""Makes each student's paper and solution, unless they are already up to date."""

import io
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from examsmith.core.exams.exam import Paper, Sitting
from examsmith.core.exams.store import paper_as_json
from examsmith.core.files import file_stem, writing
from examsmith.core.language import say
from examsmith.core.progress import Progress, tracked
from examsmith.generator.building.printing import print_files, write_print_files
from examsmith.generator.building.stamps import Stamps, exam_stamp, stamp
from examsmith.generator.document.compose import paper_document, solution_document
from examsmith.generator.document.nodes import Document, Image
from examsmith.generator.typeset.layouts import Engine
from examsmith.generator.typeset.typesetter import Job, Typesetter

_QR_CODE_MM = 24


def _invited(document: Document, language: str, url: str, link: str, code: str) -> Document:
    import segno

    segno.make_qr(link).save(drawing := io.BytesIO(), "svg", border=0, omitsize=True)
    return replace(
        document,
        qr_code=Image(drawing.getvalue(), "svg", _QR_CODE_MM, _QR_CODE_MM),
        invitation=say(language, "paper.invitation", url=url, code=code),
    )


@dataclass
class Papers:
    sitting: Sitting
    folder: Path
    engine: Engine | None
    """None makes no PDF."""
    stamps: Stamps
    invitations: Mapping[str, tuple[str, str]]
    """By student id, the link and the access code to print."""

    def __post_init__(self) -> None:
        self._exam = exam_stamp(self.sitting)

    def make(self, typesetter: Typesetter, threads: int | None, progress: Progress | None) -> int:
        """Returns for how many students files had to be made."""
        made = self.stamps.made
        stale = [paper for paper in self.sitting.papers.values() if self._is_stale(paper)]
        for paper in stale:
            self._forget(paper)
        if stale:
            made.pop("print.pdf", None)
        self.stamps.save()
        try:
            done = typesetter.run(stale, self._jobs, threads)
            for paper in tracked(done, "Papers and solutions", len(stale), progress):
                if not typesetter.warnings:  # with a font installed, the next build does better
                    made.update(self._wanted(paper))
            self._make_print_files()
        finally:
            self.stamps.save()
        return len(stale)

    def _names(self, paper: Paper) -> tuple[str, str, str, str]:
        stem = file_stem(paper.student.id)
        return (
            *(f"tex/{stem}.tex", f"tex/{stem}-solution.tex"),
            *(f"papers/{stem}.pdf", f"solutions/{stem}.pdf"),
        )

    def _content(self, paper: Paper) -> str:
        return stamp(self._exam, paper_as_json(paper), self.invitations.get(paper.student.id))

    def _wanted(self, paper: Paper) -> dict[str, str]:
        names, content = self._names(paper), self._content(paper)
        pdfs = dict.fromkeys(names[2:], f"{content} {self.engine}") if self.engine else {}
        return dict.fromkeys(names[:2], content) | pdfs

    def _is_stale(self, paper: Paper) -> bool:
        return any(
            self.stamps.made.get(name) != wanted or not (self.folder / name).is_file()
            for name, wanted in self._wanted(paper).items()
        )

    def _forget(self, paper: Paper) -> None:
        names = self._names(paper)
        is_current = self.stamps.made.get(names[3], "").startswith(self._content(paper))
        if not self.engine and not is_current:  # it may show a key that was mended since
            with writing(solution := self.folder / names[3]):
                solution.unlink(missing_ok=True)
        for name in self._wanted(paper):
            self.stamps.made.pop(name, None)

    def _jobs(self, paper: Paper) -> list[Job]:
        tex, solution_tex, pdf, solution_pdf = (self.folder / name for name in self._names(paper))
        document = paper_document(self.sitting, paper)
        if invitation := self.invitations.get(paper.student.id):
            document = _invited(document, self.sitting.exam.language, self.stamps.url, *invitation)
        solution = solution_document(self.sitting, paper)
        return [
            Job(document, pdf if self.engine else None, tex),
            Job(solution, solution_pdf if self.engine else None, solution_tex),
        ]

    def _make_print_files(self) -> None:
        if not self.engine:
            return
        names = [self._names(paper)[2] for paper in self.sitting.papers.values()]

        def current() -> str:
            return stamp(names, [path.name for path in print_files(self.folder)])

        if self.stamps.made.get("print.pdf") != current():
            write_print_files([self.folder / name for name in names], self.folder)
            self.stamps.made["print.pdf"] = current()
