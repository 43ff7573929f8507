"""Serves styles and scripts from memory, ahead of Flask: a class asks for them all at once."""

import hashlib
from collections.abc import Iterable
from pathlib import Path
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

# Not from `mimetypes`, which believes the Windows registry.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_ANSWERING = ["reading.js", "fields.js", "steps.js"]
_JOINED = {
    "icon.svg": ["icon.svg"],
    "site.css": ["site.css", "paper.css", "steps.css"],
    "teacher.css": ["teacher.css"],
    "paper.js": [*_ANSWERING, "answer.js", "clock.js", "wording.js", "paper.js"],
    "practice.js": [*_ANSWERING, "practice.js"],
    "results.js": ["reading.js", "results.js"],
    "teacher.js": ["reading.js", "teacher.js"],
}


class Assets:
    def __init__(self, folder: Path, site: WSGIApplication) -> None:
        joined = {
            name: b"\n".join((folder / source).read_bytes() for source in sources)
            for name, sources in _JOINED.items()
        }
        edition = hashlib.sha256(b"".join(joined.values())).hexdigest()[:10]
        self.prefix = f"/static/{edition}/"
        """It changes with the files, so browsers may keep them for ever."""
        self._site = site
        self._files = {
            self.prefix + name: (_TYPES[Path(name).suffix], data) for name, data in joined.items()
        }

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        found = self._files.get(environ.get("PATH_INFO", ""))
        if not found or environ["REQUEST_METHOD"] not in ("GET", "HEAD"):
            return self._site(environ, start_response)
        media_type, data = found
        headers = {
            "Content-Type": f"{media_type}; charset=utf-8",
            "Content-Length": str(len(data)),
            "Cache-Control": "max-age=31536000, immutable",
            "Content-Security-Policy": "default-src 'none'",
            "Referrer-Policy": "no-referrer",
            "X-Content-Type-Options": "nosniff",
        }
        start_response("200 OK", list(headers.items()))
        return [data if environ["REQUEST_METHOD"] == "GET" else b""]
