"""Printing: messages, tables and progress bars."""

import io
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

import click

_CONTROLS = r"[\x00-\x08\x0b-\x1f\x7f-\x9f]"  # an answer must not steer the terminal


def prepare_streams() -> None:
    """Lets the output hold any alphabet: on Windows, redirected output has a narrow one."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")


def tell(lines: Iterable[object], *, aside: bool = False) -> None:
    """Prints lines. With `aside` they go to standard error, to keep the output for JSON."""
    for line in lines:
        click.echo(re.sub(_CONTROLS, "?", str(line)), err=aside)


def warn(faults: Iterable[object]) -> None:
    tell(faults, aside=True)


def print_json(data: object) -> None:
    import json

    click.echo(json.dumps(data))


def print_table(rows: Sequence[Sequence[str]], indent: str = "") -> None:
    """Prints plain columns, which are never cut short and stay quick for thousands of rows."""
    from rich.cells import cell_len

    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    padded = (
        "  ".join(
            cell + " " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)
        )
        for row in rows
    )
    tell(["\n".join(indent + line.rstrip() for line in padded)])


@contextmanager
def progress_bars() -> Iterator[Callable[[str, int, int], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress
    from rich.console import Console

    columns = (*progress.Progress.get_default_columns(), progress.MofNCompleteColumn())
    with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bars:
        tasks: dict[str, progress.TaskID] = {}

        def show(task: str, done: int, total: int) -> None:
            if task not in tasks:
                tasks[task] = bars.add_task(task, total=total)
            bars.update(tasks[task], completed=done)

        yield show
