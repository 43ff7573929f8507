"""Opens a teacher's folder, and the socket on which the desk answers."""

import logging
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

from flask import Flask

from examsmith.api.lti.tool import Tool
from examsmith.api.workspace import catalogue, network, uploads
from examsmith.api.workspace.books import Books
from examsmith.api.workspace.folder import Workspace
from examsmith.api.workspace.jobs import Jobs
from examsmith.api.workspace.network import StudentsDoor
from examsmith.api.workspace.online import Online
from examsmith.api.workspace.queue import Undo
from examsmith.api.workspace.settings import Settings
from examsmith.core.errors import InputError
from examsmith.portal import addresses, server
from examsmith.portal.links import public_url

USUAL_PORT = 8100
_STUDENTS_PORT = 8200
_OTHER_PORTS = 20
_STUDENTS_THREADS = 2


class Desk:
    def __init__(self, folder: Path, url: str) -> None:
        self.url = url
        self.workspace = Workspace(folder)
        self.settings = Settings(self.workspace)
        self.jobs = Jobs()
        self.books = Books()
        self.last_marked: dict[str, Undo] = {}
        """By the sitting's id, what Undo takes back."""
        self.online = Online(self.workspace, self.settings, url)
        self.lti = Tool(self.workspace, self.jobs, self.books, self.online, url)
        self.app: Flask | None = None
        self._door: StudentsDoor | None = None
        uploads.clear_old(self.workspace)

    @property
    def entrance(self) -> str:
        """The address that signs the teacher in."""
        return f"{self.url}/teacher/enter?key={self.settings.token}"

    @property
    def is_private(self) -> bool:
        """Whether only this computer can reach the exams that are online."""
        host = urlsplit(self.url).hostname or ""
        return not self.has_door_open and addresses.is_private_to_this_computer(host)

    @property
    def has_door_open(self) -> bool:
        return self._door is not None and self._door.is_open

    def let_network_in(self, *, allowed: bool) -> None:
        """Opens the students' port, and remembers it so that printed codes keep working."""
        with self.settings.editing() as stored:
            if allowed and self._door is None and self.app:
                listener = _listen(
                    network.EVERY_ADDRESS, None, stored.students_port or _STUDENTS_PORT
                )
                self._door = StudentsDoor(listener, self.app)
            if self._door:
                self._door.is_open = allowed
            stored.students_port = self._door.port if self._door and allowed else None
        self.online.move_to(self._door.url if self._door and allowed else self.url)

    def close(self) -> None:
        self.lti.sender.stop()
        self.jobs.stop()
        self.online.stop()
        self.books.stop()


def _listen(host: str, port: int | None, usual: int) -> socket.socket:
    if port is None:
        for free in range(usual, usual + _OTHER_PORTS):
            with suppress(InputError):
                return addresses.listen(host, free)
    return addresses.listen(host, usual if port is None else port)


@contextmanager
def open_desk(
    folder: Path, *, host: str, port: int | None, url: str | None
) -> Iterator[tuple[Desk, socket.socket]]:
    given = url and public_url(url)
    with _listen(host, port, USUAL_PORT) as listener:
        desk = Desk(folder, given or addresses.own_url(listener))
        try:
            yield desk, listener
        finally:
            desk.close()


def run(desk: Desk, app: Flask, listener: socket.socket) -> None:
    """Serves the desk until Ctrl+C."""
    if desk.is_private and desk.settings.read().students_port:
        try:
            desk.let_network_in(allowed=True)
        except InputError as error:
            logging.getLogger(__name__).warning("Students cannot come in. %s", error)
    threading.Thread(target=catalogue.bank_cards, args=([], "en"), daemon=True).start()
    threading.Thread(target=desk.lti.sender.run, daemon=True).start()
    server.run(app, listener, desk.url, _STUDENTS_THREADS)
