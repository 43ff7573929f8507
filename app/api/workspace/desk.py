"""Opens a teacher's folder, and the socket on which the desk answers."""

import socket
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

from flask import Flask

from examsmith.api.workspace import uploads
from examsmith.api.workspace.books import Books
from examsmith.api.workspace.folder import Workspace
from examsmith.api.workspace.jobs import Jobs
from examsmith.api.workspace.online import Online
from examsmith.api.workspace.queue import Taken
from examsmith.api.workspace.settings import Settings
from examsmith.core.errors import InputError
from examsmith.portal import addresses, server
from examsmith.portal.links import public_url

USUAL_PORT = 8100
_OTHER_PORTS = 20
_STUDENTS_THREADS = 2


class Desk:
    def __init__(self, folder: Path, url: str) -> None:
        self.url = url
        self.workspace = Workspace(folder)
        self.settings = Settings(self.workspace)
        self.jobs = Jobs()
        self.books = Books()
        self.last_marked: dict[str, Taken] = {}
        """By the sitting's id, what Undo takes back."""
        self.online = Online(self.workspace, self.settings, url)
        self.is_private = addresses.is_private_to_this_computer(urlsplit(url).hostname or "")
        """Whether only this computer can reach it."""
        uploads.clear_old(self.workspace)

    @property
    def entrance(self) -> str:
        """The address that signs the teacher in."""
        return f"{self.url}/teacher/enter?key={self.settings.token}"

    def close(self) -> None:
        self.jobs.stop()
        self.online.stop()
        self.books.stop()


def _listen(host: str, port: int | None) -> socket.socket:
    if port is None:
        for free in range(USUAL_PORT, USUAL_PORT + _OTHER_PORTS):
            with suppress(InputError):
                return addresses.listen(host, free)
    return addresses.listen(host, USUAL_PORT if port is None else port)


@contextmanager
def open_desk(
    folder: Path, *, host: str, port: int | None, url: str | None
) -> Iterator[tuple[Desk, socket.socket]]:
    given = url and public_url(url)
    with _listen(host, port) as listener:
        desk = Desk(folder, given or addresses.own_url(listener))
        try:
            yield desk, listener
        finally:
            desk.close()


def run(desk: Desk, app: Flask, listener: socket.socket) -> None:
    """Until Ctrl+C."""
    server.run(app, listener, desk.url, _STUDENTS_THREADS)
