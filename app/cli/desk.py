"""The `desk` command."""

from pathlib import Path

import click

from examsmith.cli import console, options


@click.command(short_help="Write, print, collect and mark exams in the browser.")
@click.argument("folder", type=options.PATH, default=".")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="P",
    help="By default 8100, or the next free port.",
)
@click.option(
    "--host",
    default="127.0.0.1",
    metavar="ADDRESS",
    help="0.0.0.0 lets students on the network answer online.",
)
@click.option("--url", help="The address that students use, for their links.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def desk(folder: Path, port: int | None, host: str, url: str | None, no_browser: bool) -> None:
    """Opens the teacher's desk on all the exams in FOLDER, by default the current folder.

    \b
    Example:
      examsmith desk my-exams
    """
    import signal
    import threading
    import webbrowser

    from examsmith.api.workspace.desk import open_desk, run
    from examsmith.desk.site import desk_app

    with open_desk(folder, host=host, port=port, url=url) as (opened, listener):
        app = desk_app(opened)
        console.tell(
            [
                f"Your desk for {opened.workspace.root} is at:",
                f"  {opened.entrance}",
                "That address signs you in: keep it from your students.",
                "Leave this window open while you work. Press Ctrl+C to stop.",
            ]
        )
        if not no_browser:  # some browsers do not return until they are closed
            threading.Thread(target=webbrowser.open, args=[opened.entrance], daemon=True).start()
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # so the databases close cleanly
        run(opened, app, listener)
