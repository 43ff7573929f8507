"""The commands for a first day: `demo`, `new` and `bank`."""

from pathlib import Path

import click

from examsmith.cli import console, options


def _scan_demo(folder: Path, language: str | None) -> None:
    from examsmith.api.demo import PILE_FILE, scan_demo
    from examsmith.cli.grading import print_marks
    from examsmith.cli.scanning import print_scanned

    console.tell(["The handwriting and the scans are simulated. Nobody wrote on these papers."])
    with console.progress_bars() as progress:
        scanned, graded = scan_demo(folder, language, progress)
    console.warn([*scanned.warnings, *scanned.problems])
    print_scanned(scanned)
    print_marks(graded)
    files = {
        PILE_FILE: "the simulated scan of the papers",
        f"results/feedback/{graded.students[1].id}.pdf": "marks beside the answers as written",
        "results/grades.xlsx": "the marks",
    }
    console.tell(["", "Open these:"])
    console.print_table([[str(folder / name), what] for name, what in files.items()], indent="  ")
    console.tell(["", f"Then check the drawings, prose and doubts: examsmith review {folder}"])


@click.command(short_help="Build and mark a sample exam.")
@click.argument("folder", metavar="[DIR]", type=options.PATH, default="examsmith-demo")
@options.language
@click.option("--scan", is_flag=True, help="Simulate handwritten papers, and scan them.")
def demo(folder: Path, language: str | None, scan: bool) -> None:
    """Builds a bundled exam for a sample class, marks sample answers, and says what to open.

    \b
    Example:
      examsmith demo --language fr
    """
    if scan:
        _scan_demo(folder, language)
        return
    from examsmith.api.demo import ANSWERS_FILE, demo
    from examsmith.cli.grading import print_marks

    with console.progress_bars() as progress:
        graded = demo(folder, language, progress)
    print_marks(graded)
    _, mistaken, converted, *_ = (result.id for result in graded.students)
    files = {
        f"papers/{mistaken}.pdf": "a paper; every student's has other values",
        f"solutions/{mistaken}.pdf": "its worked solution",
        ANSWERS_FILE: "what the class answered",
        f"results/feedback/{mistaken}.pdf": "a known mistake, then follow-through marks",
        f"results/feedback/{converted}.pdf": "right answers in another unit",
        "results/review.csv": "where you mark the drawings, which count 0 until then",
        "results/grades.xlsx": "the marks",
        "results/report.html": "how the class did",
    }
    console.tell(["", "Open these:"])
    console.print_table([[str(folder / name), what] for name, what in files.items()], indent="  ")
    console.tell(["", "Then write your own: examsmith new my-question.yaml"])


@click.command(short_help="Write a commented question or exam to start from.")
@click.argument("path", type=options.PATH)
@click.option("--exam", "is_exam", is_flag=True, help="An exam, which lists questions.")
@options.language
def new(path: Path, is_exam: bool, language: str | None) -> None:
    """Writes a commented starter that works as it is. It never replaces a file.

    \b
    Example:
      examsmith new hoist.yaml
      examsmith new exam.yaml --exam --language fr
    """
    from examsmith.api.starters import write_starter

    path = write_starter(path, is_exam=is_exam, language=language or "en")
    quoted = f'"{path}"' if " " in str(path) else path
    console.tell([f"Wrote {path}. Edit it, and see the paper with: examsmith preview {quoted}"])


@click.command(short_help="List, search and copy the bundled questions.")
@click.argument("words", nargs=-1)
@click.option(
    "--copy",
    "folder",
    type=options.PATH,
    metavar="DIR",
    help="Copy them to this folder, to edit them.",
)
@options.language
def bank(words: tuple[str, ...], folder: Path | None, language: str | None) -> None:
    """Lists the bundled questions and exams that have all the WORDS, in English or French.

    Any command takes an entry as it is listed, in place of a file.

    \b
    Example:
      examsmith bank brake
      examsmith bank exams/bottling_line --copy .
    """
    from examsmith.api import bank

    entries = bank.search(words, language or "en")
    if not entries:
        console.tell(["Nothing in the bank has all those words. 'examsmith bank' lists it all."])
        if folder:
            raise SystemExit(1)
    elif folder:
        console.tell(f"Wrote {path}" for path in bank.copy(entries, folder))
    else:
        console.print_table([[entry.reference, entry.title] for entry in entries])


@click.command("import", short_help="Turn Moodle questions into question files.")
@click.argument("file", type=options.PATH)
@click.option("--out", type=options.PATH, required=True, metavar="DIR", help="The files' folder.")
@options.language
@click.pass_context
def import_(context: click.Context, file: Path, out: Path, language: str | None) -> None:
    """Writes a question file for each question of the Moodle XML FILE.

    It lists the details that are lost, and overwrites nothing. The exit status is 1 if a question
    could not be written.

    \b
    Example:
      examsmith import questions.xml --out my-questions
    """
    from examsmith.api.importing import import_questions

    with console.progress_bars() as progress:
        imported = import_questions(file, out=out, language=language, progress=progress)
    console.tell(imported.losses)
    console.warn(imported.refused)
    console.tell([imported.summary, *[f"The files are in {out}."] * bool(imported.files)])
    context.exit(bool(imported.refused))
