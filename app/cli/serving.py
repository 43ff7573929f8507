"""The `serve` command."""

import click

from examsmith.cli import console, options


@click.command(short_help="Let students hand in their answers on the web.")
@click.argument("source", metavar="DIR")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    metavar="P",
    help="8000 by default; 0 takes any free port.",
)
@click.option(
    "--host",
    default="127.0.0.1",
    metavar="ADDRESS",
    help="0.0.0.0 serves the network, not only this computer.",
)
@click.option("--url", help="The address that students use, for the links.")
@click.option(
    "--database",
    metavar="URL",
    help="PostgreSQL, instead of a SQLite file in DIR.",
)
@click.option("--new-password", is_flag=True, help="Replace the teacher's password.")
@click.option(
    "--practice", is_flag=True, help="Let anyone practise on new values; nothing is kept."
)
@options.language
def serve(
    source: str,
    port: int,
    host: str,
    url: str | None,
    database: str | None,
    new_password: bool,
    practice: bool,
    language: str | None,
) -> None:
    """Serves the exam built in DIR. Students answer; you mark, and release the results.

    With --practice, DIR may also be an exam file, a question file or a bank entry.

    \b
    Example:
      examsmith serve class --host 0.0.0.0
      examsmith serve --practice clutch.yaml
    """
    if practice and (database or new_password):
        raise click.UsageError("--practice keeps nothing, so it has no database and no password.")
    if language and not practice:
        raise click.UsageError("--language goes with --practice: a built exam has its language.")
    import signal
    from pathlib import Path

    from examsmith.api import serving

    if practice:
        opening = serving.practice(source, host=host, port=port, url=url, language=language)
    else:
        opening = serving.portal(
            Path(source),
            host=host,
            port=port,
            database=database,
            url=url,
            new_password=new_password,
        )
    with opening as site:
        rows = [["Students:", f"{site.url}/"]]
        if site.links:
            rows += [
                ["Their links:", str(site.links)],
                ["Their answers:", site.database],
                ["Teacher:", f"{site.url}/teacher"],
            ]
        if site.password:
            rows.append(["Password:", site.password])
            site.notes.insert(0, "Write it down now: it is shown only once.")
        elif site.links:
            site.notes.insert(0, "If you cannot sign in as the teacher, add --new-password.")
        console.tell([f"Serving {site.title}"])
        console.print_table(rows, indent="  ")
        console.tell([*site.notes, "Press Ctrl+C to stop."])
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # so the database closes cleanly
        site.run()
