"""The commands that write for an LMS: `export` and `pack`."""

from pathlib import Path

import click

from examsmith.cli import console, options

_FORMATS = ("moodle-sheet", "canvas-sheet", "form", "moodle", "canvas", "qti21")


@click.command(short_help="Write a quiz for Moodle, Canvas, QTI 2.1 or an online form.")
@click.argument("exam")
@click.option("--to", type=click.Choice(_FORMATS, case_sensitive=False), required=True)
@click.option("--out", type=options.PATH, required=True, metavar="FILE", help="The package.")
@click.option(
    "--variants",
    type=click.IntRange(1),
    metavar="N",
    help="Variants of each question; 20 by default.",
)
@options.seed
@options.language
def export(
    exam: str, to: str, out: Path, variants: int | None, seed: str | None, language: str | None
) -> None:
    """Writes EXAM as a package for an LMS.

    moodle-sheet, canvas-sheet and form only collect the answers to your own papers. moodle, canvas
    and qti21 put variants of each question inside the LMS.

    \b
    Example:
      examsmith export exam.yaml --to moodle --variants 20 --out quiz.xml
    """
    from examsmith.api.exporting import export

    exported = export(exam, to=to, out=out, variants=variants, seed=seed, language=language)
    console.warn(exported.warnings)
    console.tell([f"Wrote {exported.file}.", *exported.notes])


@click.command(short_help="Pack the students' PDFs for a Moodle assignment.")
@click.argument("folder", metavar="DIR", type=options.PATH)
@click.option("--out", type=options.PATH, required=True, metavar="FILE", help="The ZIP.")
@click.option("--feedback", is_flag=True, help="Pack the marked papers instead.")
@click.option(
    "--results",
    type=options.PATH,
    metavar="DIR2",
    help="The folder given to 'grade' as --out, if any.",
)
@click.option("--worksheet", type=options.PATH, help="The assignment's grading worksheet.")
def pack(
    folder: Path, out: Path, feedback: bool, results: Path | None, worksheet: Path | None
) -> None:
    """Packs the papers built in DIR as the ZIP that a Moodle assignment hands out.

    \b
    Example:
      examsmith pack class --worksheet worksheet.csv --out papers.zip
    """
    from examsmith.api.packing import pack

    console.tell(pack(folder, out, feedback=feedback, results=results, worksheet=worksheet))
