"""Waitress's main loop, made to cost the same however many connections are open.

Its own loop visits every connection at each turn, and is woken again after each reply.
"""

import sys
import threading
import time
from contextlib import suppress
from selectors import EVENT_READ, EVENT_WRITE, DefaultSelector
from typing import Any

from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import TcpWSGIServer

_MOST_CONNECTIONS = 2000
_MOST_ON_WINDOWS = 500  # it can wait on 512
_SPARE_FILES = 64
_SWEEP_SECONDS = 1
_serving = threading.local()


def most_connections() -> int:
    """How many connections we can hold, at two open files each. Raises the limit if it can."""
    if sys.platform == "win32":
        return _MOST_ON_WINDOWS
    import resource

    wanted = 2 * _MOST_CONNECTIONS + _SPARE_FILES
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    allowed, ceiling = (wanted if n == resource.RLIM_INFINITY else min(n, wanted) for n in limits)
    if allowed < ceiling:
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (ceiling, limits[1]))
            allowed = ceiling
    return max((allowed - _SPARE_FILES) // 2, 8)


def _wanted(end: Any) -> int:
    return (EVENT_READ if end.readable() else 0) | (EVENT_WRITE if end.writable() else 0)


class Channel(HTTPChannel):
    def writable(self) -> bool:
        """Whether the main loop should write. It would spin while a thread sends its own reply."""
        is_stuck = self.total_outbufs_len > self.adj.outbuf_high_watermark
        return bool(super().writable()) and (is_stuck or not self.requests)

    def service(self) -> None:
        _serving.channel = self
        super().service()

    def add_channel(self, map: Any = None) -> None:
        super().add_channel(map)
        server: Any = self.server
        server.to_visit.add(self)

    def del_channel(self, map: Any = None) -> None:
        server: Any = self.server
        server.watch(self, 0)
        super().del_channel(map)


class Server(TcpWSGIServer):
    """Waitress's server, which updates a socket's watch only after a needless wake-up."""

    def __init__(self, *given: Any, **named: Any) -> None:
        self.to_visit: set[Any] = set()
        self._selector = DefaultSelector()
        self._watched: dict[Any, int] = {}
        super().__init__(*given, **named)

    def watch(self, end: Any, events: int) -> None:
        if self._watched.pop(end, 0):
            self._selector.unregister(end._fileno)
        if events and end._fileno is not None:
            self._selector.register(end._fileno, events, end)
            self._watched[end] = events

    def _lacks(self, end: Any) -> bool:
        return bool(_wanted(end) & ~self._watched.get(end, 0))

    def pull_trigger(self) -> None:
        """Wakes the main loop. A thread calls it after writing, or after ending a request."""
        if self._lacks(_serving.channel):
            self.to_visit.add(_serving.channel)
            super().pull_trigger()

    def _handle(self, end: Any, events: int) -> None:
        wanted = _wanted(end)
        if events & ~wanted:
            self.watch(end, wanted)
        if events & wanted & EVENT_READ:
            wasyncore.read(end)
        if events & wanted & EVENT_WRITE and end._fileno is not None:
            wasyncore.write(end)
        self.to_visit.add(end)  # after `watch`, as a thread may have ended its request meanwhile

    def _turn(self) -> None:
        self.to_visit.add(self)
        while self.to_visit:
            if self._lacks(end := self.to_visit.pop()):
                self.watch(end, _wanted(end))
        for key, events in self._selector.select(_SWEEP_SECONDS):
            if key.data in self._watched:
                self._handle(key.data, events)

    def run(self) -> None:
        server: Any = self
        try:
            while True:
                self.to_visit.update(server._map.values())  # for those that have timed out
                until = time.monotonic() + _SWEEP_SECONDS
                while time.monotonic() < until:
                    self._turn()
        except (SystemExit, KeyboardInterrupt):
            server.task_dispatcher.shutdown()
