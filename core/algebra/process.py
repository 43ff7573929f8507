"""Runs sympy in a process of its own, which ends itself when a request takes too long."""

import atexit
import json
import os
import subprocess
import sys
import threading
from contextlib import suppress
from functools import lru_cache
from typing import Any


def _environment() -> dict[str, str]:
    """An environment that gives the process our modules, and the same results on every run."""
    return {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "PYTHONHASHSEED": "0"}


class _AlgebraProcess:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._process: subprocess.Popen[str] | None = None
        self._owner = 0  # a forked process must not share its parent's pipes
        atexit.register(self._stop)

    def _started(self) -> subprocess.Popen[str]:
        if self._process is None or self._owner != os.getpid() or self._process.poll() is not None:
            self._owner = os.getpid()
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "examsmith.core.algebra.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                text=True,
                env=os.environ | _environment(),
            )
            assert self._process.stdout
            if not self._process.stdout.readline():
                raise RuntimeError("sympy cannot be started: install Examsmith again")
        return self._process

    def _stop(self) -> None:
        if self._process is not None and self._owner == os.getpid():
            self._process.kill()
            with suppress(OSError):
                self._process.communicate()
        self._process = None

    def answer(self, request: str, seconds: float) -> Any:
        with self._lock:
            process, reply = self._started(), ""
            assert process.stdin and process.stdout
            try:
                print(seconds, request, file=process.stdin, flush=True)
                reply = process.stdout.readline()
            finally:
                if not reply:
                    self._stop()
        return json.loads(reply) if reply else None


_PROCESS = _AlgebraProcess()


@lru_cache(maxsize=4096)
def answer(request: str, seconds: float) -> Any:
    """`{"tree": …}`, or `{"refused": why}`, or None if the time ran out."""
    return _PROCESS.answer(request, seconds)
