"""Runs a site on waitress, tuned for a year group that saves at once."""

import gc
import logging
import re
import socket
from typing import Any
from urllib.parse import urlsplit

from flask import Flask
from waitress.adjustments import Adjustments
from waitress.channel import HTTPChannel
from waitress.server import TcpWSGIServer
from waitress.task import ThreadedTaskDispatcher, WSGITask

from examsmith.portal.links import LINK_PATH
from examsmith.portal.web.site import LARGEST_UPLOAD, RECEIVED_AT

_BACKLOG = 2048
_MOST_CONNECTIONS = 500  # Windows can wait on 512
_MOST_KEPT_ALIVE = 30
_SLOW_THREADS = 3
_QUICK_BYTES = 20_000
_OBJECTS_BETWEEN_COLLECTIONS = 20_000


class _Task(WSGITask):
    def get_environment(self) -> Any:
        environ: Any = super().get_environment()
        environ.setdefault(RECEIVED_AT, self.channel.last_activity)
        return environ

    def build_response_header(self) -> bytes:
        """Waitress visits every connection at each turn, so a crowd's idle ones are closed."""
        server: Any = self.channel.server
        if len(server.active_channels) > _MOST_KEPT_ALIVE:
            self.set_close_on_finish()
        return super().build_response_header()


class _Channel(HTTPChannel):
    task_class = _Task

    def writable(self) -> bool:
        """A thread sends its own reply. Offering to help makes the main loop spin meanwhile."""
        is_stuck = self.total_outbufs_len > self.adj.outbuf_high_watermark
        return bool(super().writable()) and (is_stuck or not self.requests)


class _Lanes(ThreadedTaskDispatcher):
    """Photos and the teacher's reports take seconds, so they have threads apart from saves."""

    def __init__(self, quick_threads: int) -> None:
        super().__init__()
        self.set_thread_count(quick_threads)
        self._slow = ThreadedTaskDispatcher()
        self._slow.set_thread_count(_SLOW_THREADS)

    def add_task(self, task: Any) -> None:
        request = task.requests[0]
        may_hold_files = "multipart" in request.headers.get("CONTENT_TYPE", "")
        is_teachers = "/teacher" in getattr(request, "path", "")
        if may_hold_files or is_teachers or request.content_length > _QUICK_BYTES:
            self._slow.add_task(task)
        else:
            super().add_task(task)

    def shutdown(self, cancel_pending: bool = True, timeout: int = 5) -> bool:
        self._slow.shutdown(cancel_pending, timeout)
        return super().shutdown(cancel_pending, timeout)


class _Server(TcpWSGIServer):
    channel_class = _Channel

    def readable(self) -> bool:
        """In a rush, newcomers wait in the system's queue, where they cost nothing."""
        lanes: Any = self.task_dispatcher
        return super().readable() and len(lanes.queue) <= _MOST_KEPT_ALIVE


def _tidied(record: logging.LogRecord) -> bool:
    """Waitress names the path of a request that fails, which may be a private link."""
    if "connection limit" in str(record.msg):  # said again for each one that waits its turn
        return False
    record.msg, record.args = re.sub(rf"{LINK_PATH}/\S+", f"{LINK_PATH}/…", record.getMessage()), ()
    return True


def run(app: Flask, listener: socket.socket, url: str, threads: int = 2) -> None:
    """Until Ctrl+C. `url` is the public address, behind a proxy if it is an HTTPS one."""
    logging.getLogger("waitress").addFilter(_tidied)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a short queue is no fault
    proxy: dict[str, Any] = {}
    if url.startswith("https:"):  # no right depends on the address, so any proxy may tell it
        proxy = {"trusted_proxy": "*", "trusted_proxy_headers": "x-forwarded-for"}
    settings = Adjustments(
        sockets=[listener],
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
    kind = listener.family, listener.type, listener.proto, listener.getsockname()
    server = _Server(
        app,
        _sock=listener,
        dispatcher=_Lanes(threads),
        adj=settings,
        sockinfo=kind,
        bind_socket=False,
    )
    gc.freeze()  # the exam and the libraries stay, so no collection need pause for them
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    server.run()
