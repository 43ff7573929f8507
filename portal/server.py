"""Runs a site on waitress."""

import errno
import logging
import re
import socket
from contextlib import suppress
from ipaddress import ip_address
from typing import Any
from urllib.parse import urlsplit

from flask import Flask
from waitress.channel import HTTPChannel
from waitress.server import create_server
from waitress.task import WSGITask

from examsmith.core.errors import Fault, InputError
from examsmith.portal.links import LINK_PATH
from examsmith.portal.storage.database import THREADS
from examsmith.portal.web.site import LARGEST_UPLOAD

_BACKLOG = 2048
_MOST_CONNECTIONS = 500  # Windows can wait on 512
_MOST_KEPT_ALIVE = 50


class _Task(WSGITask):
    def build_response_header(self) -> bytes:
        """Waitress visits every connection at each turn, so a crowd's idle ones are closed."""
        server: Any = self.channel.server
        if len(server.active_channels) > _MOST_KEPT_ALIVE:
            self.set_close_on_finish()
        return super().build_response_header()


class _Channel(HTTPChannel):
    task_class = _Task


def _without_links(record: logging.LogRecord) -> bool:
    record.msg, record.args = re.sub(rf"{LINK_PATH}/\S+", f"{LINK_PATH}/…", record.getMessage()), ()
    return True


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=_BACKLOG)
    except (OSError, TypeError, UnicodeError) as error:
        number = getattr(error, "errno", None)
        if number == errno.EADDRINUSE:
            why, cure = "another program is using that port", "stop it, or choose another --port"
        elif number == errno.EACCES:
            why, cure = "that port is reserved", "choose a --port above 1023"
        else:
            why, cure = "this computer has no such address", "--host 0.0.0.0 serves all that it has"
        raise InputError(Fault(f"cannot serve on {host}, port {port}: {why}", cure)) from None


def is_private_to_this_computer(host: str) -> bool:
    with suppress(ValueError):
        return ip_address(host).is_loopback
    return host == "localhost"


def own_url(listener: socket.socket) -> str:
    """The address at which others most likely reach the socket."""
    host, port = listener.getsockname()[:2]
    if ip_address(host).is_unspecified:
        host = socket.gethostname()
        with suppress(OSError):
            addresses = socket.gethostbyname_ex(host)[2]
            host = next((one for one in addresses if not is_private_to_this_computer(one)), host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def run(app: Flask, listener: socket.socket, url: str) -> None:
    """Until Ctrl+C. `url` is the public address, behind a proxy if it is an HTTPS one."""
    logging.getLogger("waitress").addFilter(_without_links)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a short queue is no fault
    proxy: dict[str, Any] = {}
    if url.startswith("https:"):  # no right depends on the address, so any proxy may tell it
        proxy = {"trusted_proxy": "*", "trusted_proxy_headers": "x-forwarded-for"}
    server: Any = create_server(
        app,
        sockets=[listener],
        threads=THREADS,
        backlog=_BACKLOG,
        connection_limit=_MOST_CONNECTIONS,
        channel_timeout=30,
        cleanup_interval=5,
        asyncore_use_poll=True,
        max_request_body_size=LARGEST_UPLOAD + 1,
        max_request_header_size=32_000,
        recv_bytes=65_536,
        url_prefix=urlsplit(url).path,
        ident="Examsmith",
        **proxy,
    )
    server.channel_class = _Channel
    server.run()
