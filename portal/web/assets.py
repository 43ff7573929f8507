"""Serves styles and scripts from memory, ahead of Flask: a class asks for them all at once."""

import hashlib
from collections.abc import Iterable
from pathlib import Path
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

# Not from `mimetypes`, which believes the Windows registry.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


class Assets:
    def __init__(self, folder: Path, site: WSGIApplication) -> None:
        paths = sorted(path for path in folder.iterdir() if path.suffix in _TYPES)
        edition = hashlib.sha256(b"".join(map(Path.read_bytes, paths))).hexdigest()[:10]
        self.prefix = f"/static/{edition}/"
        """It changes with the files, so browsers may keep them for ever."""
        self._site = site
        self._files = {
            self.prefix + path.name: (_TYPES[path.suffix], path.read_bytes()) for path in paths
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
