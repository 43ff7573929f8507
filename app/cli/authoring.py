"""The commands for writing questions: `check`, `solve` and `preview`."""

from contextlib import suppress
from pathlib import Path

import click

from examsmith.cli import console, options


@click.command(short_help="Find every fault in questions and exams.")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@options.language
def check(files: tuple[str, ...], language: str | None) -> None:
    """Lists every fault with its file, its line and how to mend it, then the warnings.

    \b
    Example:
      examsmith check exam.yaml
    """
    from examsmith.api.checking import check

    found = check(*files, language=language)
    faults = [fault for fault in found if not fault.warning]
    console.warn([*faults, *(fault for fault in found if fault.warning)])
    if faults:
        raise SystemExit(1)
    console.tell([f"No fault. Warnings: {len(found)}." if found else "No fault found."])


@click.command(short_help="Work out the answers for one set of values.")
@click.argument("file")
@options.values
@options.seed
@options.language
@options.as_json
def solve(
    file: str, values: dict[str, str], seed: str | None, language: str | None, as_json: bool
) -> None:
    """Prints the givens, the steps and the answers of one variant.

    \b
    Example:
      examsmith solve clutch.yaml --set F_a=650 --set "R=0.21 m"
    """
    from examsmith.api import solving

    sitting = solving.specimen_of(file, values, seed, language)
    if as_json:
        console.print_json(solving.as_json(sitting))
        return
    for question, rows in solving.as_rows(sitting).items():
        console.tell([question])
        console.print_table(rows, indent="  ")


@click.command(short_help="Make one paper and its solution.")
@click.argument("file")
@click.option("--out", type=options.PATH, default="preview", show_default=True, help="The folder.")
@click.option("--watch", is_flag=True, help="Make them again whenever you save.")
@options.values
@options.seed
@options.language
@options.engine
def preview(
    file: str,
    out: Path,
    watch: bool,
    values: dict[str, str],
    seed: str | None,
    language: str | None,
    engine: str,
) -> None:
    """Makes paper.pdf and solution.pdf for one variant.

    \b
    Example:
      examsmith preview clutch.yaml --watch
    """
    from examsmith.api.previewing import Preview
    from examsmith.core.errors import InputError

    previewed = Preview(file, out, values, seed, language, engine)

    def make() -> None:
        console.warn(previewed.make())
        console.tell([f"Wrote {previewed.paper} and {previewed.solution}"])

    if not watch:
        make()
        return
    with suppress(KeyboardInterrupt):
        while True:
            try:
                make()
            except InputError as error:
                console.warn(error.faults)
            console.tell(["Watching for changes. Press Ctrl+C to stop."])
            previewed.wait_for_a_change()
