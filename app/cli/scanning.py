"""The `scan` and `review` commands."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from examsmith.cli import console, options

if TYPE_CHECKING:
    from examsmith.api.scanning import Scanned

_model = click.option(
    "--model",
    type=options.PATH,
    help="A folder or an ONNX file, instead of fetching the handwriting model.",
)
_database = click.option("--database", metavar="URL", help="The class's PostgreSQL database.")


def _page(_: click.Context, __: click.Parameter, text: str | None) -> tuple[str, int] | None:
    if text is None:
        return None
    paper, _colon, number = text.rpartition(":")
    if not paper or not number.strip().isdecimal():
        raise click.BadParameter("write the paper's id and the page's number, as in 001:2")
    return paper.strip(), int(number)


def print_scanned(scanned: "Scanned") -> None:
    counts = {
        "Pages read": scanned.pages,
        "Papers": scanned.papers,
        "Blank pages": scanned.blank,
        "Read before": scanned.repeated,
        "Not read": len(scanned.problems),
    }
    shown = (f"{name}: {n}." for name, n in counts.items() if n or name == "Pages read")
    console.tell([" ".join(shown), f"Answers that wait for you: {scanned.waiting}."])


@click.command(short_help="Read a pile of handwritten papers.")
@click.argument("folder", metavar="DIR", type=options.PATH)
@click.argument("files", metavar="FILE…", nargs=-1, type=options.PATH)
@_model
@click.option(
    "--as",
    "as_page",
    metavar="ID:PAGE",
    callback=_page,
    help="Which page one picture shows, if its codes cannot be read.",
)
@click.option("--forget", multiple=True, metavar="ID", help="Drop the scans of that paper.")
@_database
@options.as_json
def scan(folder: Path, files: tuple[Path, ...], as_json: bool, **choices: Any) -> None:
    """Reads scans of the papers built in DIR: PDFs, pictures, or folders of them, in any order.

    Scan at 200 dpi in grey. No scan leaves this computer.

    \b
    Example:
      examsmith scan class pile.pdf
      examsmith review class
      examsmith grade class
    """
    if not files and not choices["forget"]:
        raise click.UsageError("Name the scans: examsmith scan DIR pile.pdf")
    from examsmith.api.scanning import scan

    with console.progress_bars() as progress:
        scanned = scan(folder, *files, progress=progress, **choices)
    console.warn([*scanned.warnings, *scanned.problems])
    if as_json:
        console.print_json(scanned.as_json())
    else:
        print_scanned(scanned)
        quoted = f'"{folder}"' if " " in str(folder) else folder
        steps = [["To check them", f"examsmith review {quoted}"]] * bool(scanned.waiting)
        console.print_table([*steps, ["For the marks", f"examsmith grade {quoted}"]], indent="  ")
    if scanned.problems:
        raise SystemExit(1)


@click.command(short_help="Check the scanned answers that are in doubt, in the browser.")
@click.argument("folder", metavar="DIR", type=options.PATH)
@click.option("--port", type=click.IntRange(0, 65535), default=0, metavar="P", help="A free one.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@_model
@_database
def review(
    folder: Path, port: int, no_browser: bool, model: Path | None, database: str | None
) -> None:
    """Shows each scanned answer beside its reading and its key, one part at a time.

    Only this computer can reach the pages, and only at the address that is printed.

    \b
    Example:
      examsmith review class
    """
    import signal
    import webbrowser

    from examsmith.review.site import serving

    with serving(folder, port=port, model=model, database=database) as (address, run):
        console.tell([f"Review the scans at {address}", "Press Ctrl+C to stop."])
        if not no_browser:
            webbrowser.open(address)
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # so the database closes cleanly
        run()
    console.tell([f"For the marks: examsmith grade {folder}"])
