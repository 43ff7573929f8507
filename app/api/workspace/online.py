"""The sittings that students can reach. Each is the site that `serve` runs, at its own address."""

import threading
from dataclasses import dataclass
from wsgiref.types import WSGIEnvironment

from flask import Flask

from examsmith.api.workspace.folder import Item, Workspace
from examsmith.api.workspace.settings import Settings
from examsmith.portal.classroom import Classroom
from examsmith.portal.web.app import portal_app
from examsmith.portal.web.entrance import FROM_DESK

PREFIX = "/e"


def admit_teacher(environ: WSGIEnvironment, way_back: str) -> None:
    """Lets a request that the desk has signed in reach the portal's pages for the teacher."""
    environ[FROM_DESK] = way_back


@dataclass(frozen=True)
class OpenSite:
    classroom: Classroom
    app: Flask


class Online:
    def __init__(self, workspace: Workspace, settings: Settings, url: str) -> None:
        self._workspace, self._settings, self._url = workspace, settings, url
        self._sites: dict[str, OpenSite] = {}
        self._lock = threading.Lock()

    def address(self, item: Item) -> str:
        return f"{self._url}{PREFIX}/{item.id}"

    def move_to(self, url: str) -> None:
        """Changes the address of the exams, and with it the students' links."""
        self._url = url
        for item in self.sittings():
            classroom = self.open(item).classroom
            classroom.url = self.address(item)
            classroom.write_links()

    def is_open(self, item: Item) -> bool:
        return item.id in self._settings.read().online

    def sittings(self) -> list[Item]:
        return [item for item in self._workspace.items("sitting") if self.is_open(item)]

    def open(self, item: Item) -> OpenSite:
        """Puts the sitting online. It stays online when the desk is started again."""
        with self._lock:
            if item.id not in self._sites:
                classroom = Classroom(item.path, None, self.address(item))
                app = portal_app(classroom, https=self._url.startswith("https:"))
                self._sites[item.id] = OpenSite(classroom, app)
                with self._settings.editing() as stored:
                    stored.online = sorted({*stored.online, item.id})
            return self._sites[item.id]

    def site(self, identifier: str) -> OpenSite | None:
        if found := self._sites.get(identifier):
            return found
        if identifier not in self._settings.read().online:
            return None
        return next((self.open(item) for item in self.sittings() if item.id == identifier), None)

    def close(self, item: Item) -> None:
        """Takes the sitting offline. Its answers stay in the markbook."""
        with self._lock, self._settings.editing() as stored:
            stored.online = [other for other in stored.online if other != item.id]
            if site := self._sites.pop(item.id, None):
                site.classroom.close()

    def stop(self) -> None:
        for site in self._sites.values():
            site.classroom.close()
