"""Makes each student's marked paper, unless it is already up to date."""

from collections.abc import Callable, Sequence
from pathlib import Path
from zlib import crc32

from examsmith.core.errors import Fault
from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import StudentResult
from examsmith.core.files import file_stem, writing
from examsmith.core.progress import Progress, tracked
from examsmith.generator.building.stamps import Stamps, exam_stamp, stamp
from examsmith.generator.document.feedback import feedback_document
from examsmith.generator.document.marked_parts import Pictures
from examsmith.generator.typeset.typesetter import Job, open_typesetter
from examsmith.graders.scripts import read_back, script_variants


def _name(result: StudentResult) -> str:
    return f"{file_stem(result.id)}.pdf"


def write_feedback(
    sitting: Sitting,
    results: Sequence[StudentResult],
    out: Path,
    progress: Progress | None,
    pictures_of: Callable[[StudentResult], Pictures] = lambda _: {},
) -> list[Fault]:
    """Writes the feedback PDFs, and returns the warnings."""
    folder, exam = out / "feedback", exam_stamp(sitting)
    stamps = Stamps(folder)

    def made_from(result: StudentResult) -> str:
        pictures = {name: list(map(crc32, files)) for name, files in pictures_of(result).items()}
        return stamp(exam, repr(result), pictures)

    wanted = {result.id: made_from(result) for result in results}
    stale = []
    for result in results:
        path = folder / _name(result)
        if result.state == "absent":
            with writing(path):
                path.unlink(missing_ok=True)
        elif stamps.made.get(path.name) != wanted[result.id] or not path.is_file():
            stamps.made.pop(path.name, None)
            stale.append(result)
    stamps.save()

    def jobs(result: StudentResult) -> list[Job]:
        variants = script_variants(sitting, result.script)
        document = feedback_document(sitting, result, variants, read_back, pictures_of(result))
        return [Job(document, folder / _name(result))]

    with open_typesetter(sitting.exam, "typst", str(folder)) as printer:
        try:
            for result in tracked(printer.run(stale, jobs), "Feedback", len(stale), progress):
                if not printer.warnings:
                    stamps.made[_name(result)] = wanted[result.id]
        finally:
            stamps.save()
    return printer.warnings
