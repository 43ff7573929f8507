"""The `grade` command."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from examsmith.cli import console, options

if TYPE_CHECKING:
    from examsmith.api.grading import Graded

_MOST_LISTED = 1000


def _number(text: str) -> float:
    return float(text.replace(",", "."))


@click.command(short_help="Mark a class's answers.")
@click.argument("folder", metavar="DIR", type=options.PATH)
@click.argument("answers", nargs=-1, type=options.PATH)
@click.option("--out", type=options.PATH, metavar="DIR2", help="Instead of DIR/results.")
@click.option("--add", is_flag=True, help="Keep the answer files of earlier runs too.")
@click.option(
    "--forget", multiple=True, metavar="FILE", help="Drop a file's answers, or 'portal' or 'scan'."
)
@click.option("--paper", multiple=True, metavar="ID=PAPER", help="This student sat that paper.")
@click.option("--settle", is_flag=True, help="Accept the present mark of all answers that wait.")
@click.option("--marks", type=options.PATH, help="A copy of review.csv that is kept elsewhere.")
@click.option("--void", multiple=True, metavar="PART", help="Take a part out for everyone.")
@click.option("--gradebook", type=options.PATH, help="A Moodle or Canvas download to fill in.")
@click.option("--item", help="The gradebook's column, if it has several.")
@click.option("--max", "maximum", type=_number, metavar="M", help="What that column is out of.")
@click.option(
    "--attempt",
    type=click.Choice(["first", "last", "best"], case_sensitive=False),
    help="Which of a student's attempts counts; by default, the last.",
)
@click.option("--feedback", is_flag=True, help="Make each student's marked paper, as a PDF.")
@click.option("--database", metavar="URL", help="The exam's PostgreSQL database, if it has one.")
@options.as_json
def grade(folder: Path, answers: tuple[Path, ...], as_json: bool, **choices: Any) -> None:
    """Marks the class that was built in DIR.

    ANSWERS are filled-in sheets (CSV, XLSX, ODS) or downloads from Moodle, Canvas or a form.
    They replace those of the previous run, and are remembered. Answers from the portal and from
    scans are marked too.

    \b
    Example:
      examsmith grade class class/answers.xlsx --feedback
    """
    if not choices["gradebook"] and (choices["item"] or choices["maximum"]):
        raise click.UsageError("--item and --max go with --gradebook FILE.")
    from examsmith.api.grading import grade

    with console.progress_bars() as progress:
        graded = grade(folder, *answers, progress=progress, **choices)
    if as_json:
        console.print_json(graded.as_json())
        console.warn(graded.notes)
    else:
        print_marks(graded)
        console.tell(
            [*graded.notes, f"Results in {graded.folder}: open grades.xlsx and report.html."]
        )
    console.warn([*graded.warnings, *graded.problems])
    if graded.problems:
        raise SystemExit(1)


def print_marks(graded: "Graded") -> None:
    from textwrap import shorten

    from examsmith.core.quantities.numbers import format_marks
    from examsmith.markbook.results.changes import moved

    rows = [["id", "name", "mark", "state"]]
    for result in graded.students[:_MOST_LISTED]:
        marks = (result.score, result.out_of) if result.score is not None else ()
        rows.append([result.id, result.name, " / ".join(map(format_marks, marks)), result.state])
    console.print_table(rows)
    if more := len(graded.students[_MOST_LISTED:]):
        console.tell([f"… and {more} more."])
    if graded.changes:
        console.tell([f"Marks that moved, also in {graded.folder / 'changes.csv'}:"])
        rows = [
            [
                c.id,
                c.name,
                moved(c.before, c.after, "en"),
                shorten(c.details("en"), 70, placeholder=" …"),
            ]
            for c in graded.changes[:_MOST_LISTED]
        ]
        console.print_table(rows, indent="  ")
