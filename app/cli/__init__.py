"""The `examsmith` command. Commands import the library when they run, so that help is quick."""

import atexit
import gc
import os

import click

from examsmith.cli import authoring, building, desk, exporting, grading, scanning, serving, starting


def _start_and_stop_quickly() -> None:
    gc.set_threshold(100_000)  # imports make many objects, and no garbage
    atexit.register(gc.freeze)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)  # in the order of use

    def invoke(self, ctx: click.Context) -> object:
        from examsmith.cli.console import prepare_streams, warn
        from examsmith.core.errors import InputError

        prepare_streams()
        _start_and_stop_quickly()
        try:
            return super().invoke(ctx)
        except InputError as error:
            warn(error.faults)
            ctx.exit(1)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    commands=[
        *(desk.desk, starting.demo, starting.new, starting.bank, starting.import_),
        *(authoring.check, authoring.solve, authoring.preview),
        *(building.build, scanning.scan, scanning.review),
        *(grading.grade, exporting.export, exporting.pack, serving.serve),
    ],
)
@click.version_option(package_name="examsmith")
def main() -> None:
    """A different exam paper for every student, marked as a careful teacher would.

    \b
    Example:
      examsmith demo
      examsmith build exam.yaml --roster class.csv --out class
      examsmith grade class class/answers.xlsx
    """
