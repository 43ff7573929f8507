"""The `build` command."""

from pathlib import Path

import click

from examsmith.cli import console, options


@click.command(short_help="Make every student's paper and solution.")
@click.argument("exam")
@click.option("--roster", type=options.PATH, help="The class list: CSV, XLSX, ODS, or an LMS's.")
@click.option("--copies", type=click.IntRange(1), metavar="N", help="N papers without names.")
@click.option(
    "--spares", type=click.IntRange(0), default=0, metavar="N", help="Add N nameless papers."
)
@click.option("--out", type=options.PATH, required=True, metavar="DIR", help="The class's folder.")
@options.seed
@options.language
@options.engine
@click.option("--no-pdf", is_flag=True, help="Write only the LaTeX sources and the sheets.")
@click.option("--no-solutions", is_flag=True, help="Papers only; a later build adds the solutions.")
@click.option("--jobs", type=click.IntRange(1, 256), metavar="N", help="How many cores to use.")
@click.option("--force", is_flag=True, help="Replace papers already built; a copy is kept.")
@click.option("--url", help="The portal's address: prints each student's QR code and access code.")
@click.option("--database", metavar="URL", help="The exam's PostgreSQL database, if it has one.")
def build(
    exam: str,
    roster: Path | None,
    copies: int | None,
    out: Path,
    seed: str | None,
    language: str | None,
    engine: str,
    no_pdf: bool,
    no_solutions: bool,
    jobs: int | None,
    force: bool,
    url: str | None,
    spares: int,
    database: str | None,
) -> None:
    """Checks EXAM, then makes a different paper and a worked solution for each student.

    Building again into the same folder keeps everyone's values, and adds the new students.

    \b
    Example:
      examsmith build exam.yaml --roster class.csv --out class
    """
    if (roster is None) == (copies is None):
        raise click.UsageError("Give either --roster FILE or --copies N.")
    from examsmith.api.building import build
    from examsmith.generator.building.printing import print_files

    with console.progress_bars() as progress:
        built = build(
            exam,
            out=out,
            roster=roster,
            copies=copies,
            seed=seed,
            language=language,
            engine=engine,
            pdf=not no_pdf,
            solutions=not no_solutions,
            jobs=jobs,
            force=force,
            url=url,
            spares=spares,
            database=database,
            progress=progress,
        )
    console.warn(built.warnings)
    kept = f", {built.students - built.made} already up to date" * (built.made < built.students)
    printed = ", ".join(map(str, print_files(out)))
    console.tell([*built.notes, f"Papers in {out}: {built.students}{kept}. Seed: {built.seed}"])
    rows = [["To compile", str(out / "tex")]]
    if not no_pdf:
        later = "not made; build again without --no-solutions to add them"
        rows = [
            ["To print", printed],
            ["Solutions", later if no_solutions else str(out / "solutions")],
        ]
    console.print_table([*rows, ["To fill in", str(out / "answers.xlsx")]], indent="  ")
    console.tell(
        ["Only papers/ and print.pdf are for students' eyes: the rest gives answers away."]
    )
