"""Makes each student's paper once, and their solution whenever it is out of date.

A paper may be printed already, so a later version never makes it again in a newer look.
"""

import io
from collections.abc import Container, Mapping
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
_PAPER = "paper:"  # starts a paper's stamp. The first release's stamps covered its version too
_TO_MAKE_AGAIN = f"{_PAPER}void"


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
    with_solutions: bool = True

    def __post_init__(self) -> None:
        self._exam = exam_stamp(self.sitting)
        is_tagged = self.engine == "typst" and self.sitting.exam.spec.tagged
        self._set_by = f"{self.engine} tagged" if is_tagged else self.engine

    def keep(self, built: Container[str]) -> None:
        """Records these students' papers as made, and any other student's files as out of date.

        Call it before `exam.json` is replaced, so that an interruption cannot mix the two up.
        """
        made = self.stamps.made
        for identifier, paper in self.sitting.printed.items():
            tex, _, pdf, _ = self._names(paper)
            is_same_build = made.get(pdf, "").startswith(made.get(tex, ""))
            for name in (tex, pdf):
                found = made.get(name, "")
                if identifier in built and found.startswith(_PAPER):
                    continue
                if not (self.folder / name).is_file():
                    continue
                engine = found.partition(" ")[2] or self.engine
                is_stray = name == pdf and found and not is_same_build
                if identifier not in built or is_stray or self.stamps.has_new_url:
                    made[name] = _TO_MAKE_AGAIN
                elif name == tex or engine:
                    made[name] = self._printed(paper) + f" {engine}" * (name == pdf)
        self.stamps.save()

    def make(self, typesetter: Typesetter, threads: int | None, progress: Progress | None) -> int:
        """Makes the files that are missing or out of date, and returns for how many students."""
        made = self.stamps.made
        missing = {name: self._missing(paper) for name, paper in self.sitting.printed.items()}
        stale = [paper for name, paper in self.sitting.printed.items() if missing[name]]
        for name, paper in self.sitting.printed.items():
            self._forget(paper, missing[name])
        self.stamps.save()
        try:
            done = typesetter.run(stale, lambda p: self._jobs(p, missing[p.student.id]), threads)
            work = "Papers and solutions" if self.with_solutions else "Papers"
            for paper in tracked(done, work, len(stale), progress):
                files = missing[paper.student.id]
                # With the font installed, the next build does better.
                if typesetter.lacking_fonts.isdisjoint(self.folder / name for name in files):
                    made.update(files)
            self._make_print_files()
        finally:
            self.stamps.save()
        return sum(paper.student.id in self.sitting.papers for paper in stale)

    def _names(self, paper: Paper) -> tuple[str, str, str, str]:
        stem = file_stem(paper.student.id)
        return (
            *(f"tex/{stem}.tex", f"tex/{stem}-solution.tex"),
            *(f"papers/{stem}.pdf", f"solutions/{stem}.pdf"),
        )

    def _printed(self, paper: Paper) -> str:
        """A paper's stamp. It leaves out the questions, which `rebuild.changes` compares."""
        whose = (self.sitting.seed, paper.code, paper.student.name, paper.student.group)
        return _PAPER + stamp(whose, self.invitations.get(paper.student.id))

    def _solved(self, paper: Paper) -> str:
        return stamp(self._exam, paper_as_json(paper))

    def _missing(self, paper: Paper) -> dict[str, str]:
        """The files to make, with the stamps that they will then have."""
        stamps = [self._printed(paper), self._solved(paper)]
        stamps += [f"{own} {self._set_by}" for own in stamps if self.engine]
        files = list(zip(self._names(paper), stamps, strict=False))
        return {
            name: wanted
            for name, wanted in (files if self.with_solutions else files[::2])
            if self.stamps.made.get(name) != wanted or not (self.folder / name).is_file()
        }

    def _forget(self, paper: Paper, missing: Mapping[str, str]) -> None:
        made, (_, solution_tex, pdf, solution) = self.stamps.made, self._names(paper)
        for name in (solution_tex, solution):
            if name not in missing and not made.get(name, "").startswith(self._solved(paper)):
                with writing(path := self.folder / name):
                    path.unlink(missing_ok=True)  # it may show a key that was mended since
        if pdf in missing:
            made.pop("print.pdf", None)
        made.update(dict.fromkeys(missing, _TO_MAKE_AGAIN))

    def _jobs(self, paper: Paper, missing: Container[str]) -> list[Job]:
        tex, solution_tex, pdf, solution_pdf = self._names(paper)

        def job(document: Document, pdf: str, tex: str) -> Job:
            needs_tex = tex in missing or self.engine == "latex"
            return Job(
                document,
                self.folder / pdf if pdf in missing else None,
                self.folder / tex if needs_tex else None,
                self.folder if document.kind == "paper" and self.sitting.exam.spec.scan else None,
            )

        jobs = []
        if tex in missing or pdf in missing:
            document, language = paper_document(self.sitting, paper), self.sitting.exam.language
            if invitation := self.invitations.get(paper.student.id):
                document = _invited(document, language, self.stamps.url, *invitation)
            jobs.append(job(document, pdf, tex))
        if solution_tex in missing or solution_pdf in missing:
            jobs.append(job(solution_document(self.sitting, paper), solution_pdf, solution_tex))
        return jobs

    def _make_print_files(self) -> None:
        if not self.engine:
            return
        names = [self._names(paper)[2] for paper in self.sitting.papers.values()]

        def current() -> str:
            return stamp(names, [path.name for path in print_files(self.folder)])

        if self.stamps.made.get("print.pdf") != current():
            write_print_files([self.folder / name for name in names], self.folder)
            self.stamps.made["print.pdf"] = current()
