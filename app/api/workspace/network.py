"""A second port, which the teacher opens to the school's network. It serves only the exams."""

import re
import socket
import threading
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Flask
from werkzeug.exceptions import NotFound

from examsmith.api.workspace.online import PREFIX
from examsmith.portal import addresses, server

EVERY_ADDRESS = "0.0.0.0"
STUDENTS_ONLY = "examsmith.students_only"
"""In the environment of a request that came this way, which is never the teacher's."""
_STUDENTS_PATH = re.compile(rf"/?|/static/[^/]+|{PREFIX}/\w+(/(?!/*teacher).*)?")


class StudentsDoor:
    """The students' port. It listens until the desk stops, and refuses everything while shut."""

    def __init__(self, listener: socket.socket, site: WSGIApplication) -> None:
        self.url, self.port = addresses.own_url(listener), int(listener.getsockname()[1])
        self.is_open = True
        self._site = site
        app = Flask(__name__, static_folder=None)
        app.wsgi_app = self._answer  # type: ignore[method-assign]
        threading.Thread(target=server.run, args=(app, listener, self.url), daemon=True).start()

    def _answer(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if not self.is_open or not _STUDENTS_PATH.fullmatch(environ.get("PATH_INFO", "")):
            return NotFound()(environ, start_response)
        environ[STUDENTS_ONLY] = True
        return self._site(environ, start_response)
