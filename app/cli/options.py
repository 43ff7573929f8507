"""The options that several commands share."""

from pathlib import Path

import click

PATH = click.Path(path_type=Path)


def _assignments(_: click.Context, __: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    if bad := [text for text in texts if "=" not in text]:
        raise click.BadParameter(f"write '{bad[0]}' as NAME=VALUE")
    return {name.strip(): value.strip() for name, _, value in (t.partition("=") for t in texts)}


def _language(_: click.Context, __: click.Parameter, name: str | None) -> str | None:
    from examsmith.core.errors import AuthorError
    from examsmith.core.language import known_language

    try:
        return known_language(name) if name else None
    except AuthorError as error:
        raise click.BadParameter(str(error)) from None


values = click.option(
    "--set",
    "values",
    multiple=True,
    metavar="NAME=VALUE",
    callback=_assignments,
    help="Set a given's value. A bare number is in the given's unit.",
)
seed = click.option("--seed", metavar="S", help="The same seed gives the same values.")
language = click.option(
    "--language", metavar="L", callback=_language, help="en or fr, instead of the file's own."
)
engine = click.option(
    "--engine",
    type=click.Choice(["typst", "latex"], case_sensitive=False),
    default="typst",
    help="latex uses this computer's pdflatex instead of the embedded engine.",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print only JSON.")
