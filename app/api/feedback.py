"""Makes each student's marked paper."""

from collections.abc import Sequence
from pathlib import Path

from examsmith.core.errors import Fault
from examsmith.core.exam import Sitting
from examsmith.core.files import file_stem, writing
from examsmith.core.marks import StudentResult
from examsmith.core.progress import Progress, tracked
from examsmith.generator.document.feedback import feedback_document
from examsmith.generator.typeset.press import Job, press
from examsmith.graders.scripts import read_back, script_variants


def write_feedback(
    sitting: Sitting, results: Sequence[StudentResult], out: Path, progress: Progress | None
) -> list[Fault]:
    """Returns the warnings."""
    folder = out / "feedback"

    def path(result: StudentResult) -> Path:
        return folder / f"{file_stem(result.id)}.pdf"

    def jobs(result: StudentResult) -> list[Job]:
        variants = script_variants(sitting, result.script)
        return [Job(feedback_document(sitting, result, variants, read_back), path(result))]

    present = [result for result in results if result.state != "absent"]
    for result in results:
        if result.state == "absent":
            with writing(path(result)):
                path(result).unlink(missing_ok=True)
    with press(sitting.exam, "typst", str(folder)) as printer:
        list(tracked(printer.run(present, jobs), "Feedback", len(present), progress))
    return printer.warnings
