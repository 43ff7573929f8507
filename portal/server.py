"""Runs a site on waitress, tuned for a year group that saves at once."""

import gc
import logging
import re
import socket
import threading
import time
from contextlib import suppress
from http import HTTPStatus
from queue import SimpleQueue
from typing import Any
from urllib.parse import urlsplit

from flask import Flask
from waitress.adjustments import Adjustments
from waitress.task import ErrorTask, ThreadedTaskDispatcher, WSGITask

from examsmith.core.language import LANGUAGES, say
from examsmith.portal.connections import Channel, Server, most_connections
from examsmith.portal.links import LINK_PATH
from examsmith.portal.web.shortcut import is_quick_save, save_together
from examsmith.portal.web.site import LARGEST_PAPER, RECEIVED_AT

_BACKLOG = 2048
_SLOW_THREADS = 3
_SLOW_PATH = re.compile("/teacher|/lti/(launch|register)")  # the last two wait for an LMS
_QUICK_BYTES = 20_000
_GATHERING_SECONDS = 0.05
_MOST_SAVES_TOGETHER = 50
_OBJECTS_BETWEEN_COLLECTIONS = 20_000


class _Task(WSGITask):
    def get_environment(self) -> Any:
        channel: Any = self.channel
        environ: Any = channel.environ or super().get_environment()
        channel.environ = None
        environ.setdefault(RECEIVED_AT, self.channel.last_activity)
        return environ

    def build_response_header(self) -> bytes:
        """The reply's header. It closes the connection if room is needed for new ones."""
        server: Any = self.channel.server
        if len(server.active_channels) > server.adj.connection_limit // 2:
            self.set_close_on_finish()
        return super().build_response_header()

    def write(self, data: bytes) -> None:
        """Sends a whole reply in one piece."""
        is_unsent = self.complete and self.has_body and not self.wrote_header
        if is_unsent and len(data) == self.content_length:
            self.channel.write_soon(self.build_response_header() + data)
            self.wrote_header, self.content_bytes_written = True, len(data)
        else:
            super().write(data)


class _Refusal(ErrorTask):
    def execute(self) -> None:
        """Explains, in the site's language, a body too large to reach the site."""
        request: Any = self.request
        if request.error.code == HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
            limit = LARGEST_PAPER // 1_000_000
            told = (say(language, "portal.far_too_large", limit=limit) for language in LANGUAGES)
            request.error.body = "\n\n".join(told)
        super().execute()


class _Channel(Channel):
    task_class = _Task
    error_task_class = _Refusal
    environ: Any = None
    """Of the request in hand, if it was made ahead of its task."""


class _Saves(threading.Thread):
    """Groups saves that arrive together into one transaction, and so one wait for the disk."""

    def __init__(self) -> None:
        super().__init__(daemon=True)
        self.waiting: SimpleQueue[Any] = SimpleQueue()

    def run(self) -> None:
        while True:
            channels, started = [self.waiting.get()], time.monotonic()
            while len(channels) < _MOST_SAVES_TOGETHER and not self.waiting.empty():
                channels.append(self.waiting.get())
            with suppress(Exception):  # each is then saved as it is served
                self._save(channels)
            for channel in channels:
                try:
                    channel.service()
                except Exception:
                    logging.getLogger("waitress").exception("A fault while saving")
            if len(channels) < _MOST_SAVES_TOGETHER:
                time.sleep(max(started + _GATHERING_SECONDS - time.monotonic(), 0))

    def _save(self, channels: list[Any]) -> None:
        for channel in channels:
            channel.environ = _Task(channel, channel.requests[0]).get_environment()
        save_together(channels[0].server.application, [channel.environ for channel in channels])


class _Lanes(ThreadedTaskDispatcher):
    """Separate threads for photos and reports, which take seconds and must not delay the rest."""

    def __init__(self, quick_threads: int) -> None:
        super().__init__()
        self.set_thread_count(quick_threads)
        self._slow = ThreadedTaskDispatcher()
        self._slow.set_thread_count(_SLOW_THREADS)
        self._saves = _Saves()
        self._saves.start()

    def add_task(self, task: Any) -> None:
        request = task.requests[0]
        path, content_type = getattr(request, "path", ""), request.headers.get("CONTENT_TYPE", "")
        length = request.content_length
        is_whole = not request.error and not request.chunked
        if is_whole and is_quick_save(request.command, path, content_type, length):
            self._saves.waiting.put(task)
        elif "multipart" in content_type or _SLOW_PATH.search(path) or length > _QUICK_BYTES:
            self._slow.add_task(task)
        else:
            super().add_task(task)

    def shutdown(self, cancel_pending: bool = True, timeout: int = 5) -> bool:
        self._slow.shutdown(cancel_pending, timeout)
        return super().shutdown(cancel_pending, timeout)


class _Server(Server):
    channel_class = _Channel


def _tidied(record: logging.LogRecord) -> bool:
    """Removes the path from waitress's log of a failed request, as it may be a private link."""
    if "connection limit" in str(record.msg):  # said again for each one that waits its turn
        return False
    record.msg, record.args = re.sub(rf"{LINK_PATH}/\S+", f"{LINK_PATH}/…", record.getMessage()), ()
    return True


def run(app: Flask, listener: socket.socket, url: str, threads: int = 2) -> None:
    """Serves until Ctrl+C. `url` is the public address; an HTTPS one implies a proxy."""
    logging.getLogger("waitress").addFilter(_tidied)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a short queue is no fault
    proxy: dict[str, Any] = {"clear_untrusted_proxy_headers": False}  # the sites read none
    if url.startswith("https:"):  # no right depends on the address, so any proxy may tell it
        proxy = {"trusted_proxy": "*", "trusted_proxy_headers": "x-forwarded-for"}
    settings = Adjustments(
        sockets=[listener],
        backlog=_BACKLOG,
        connection_limit=most_connections(),
        channel_timeout=30,
        cleanup_interval=5,
        max_request_body_size=LARGEST_PAPER + 1,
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
