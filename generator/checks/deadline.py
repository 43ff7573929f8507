"""Ends a check that takes too long, so that `check` and `build` always end."""

import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

from examsmith.core import limits

_Item = TypeVar("_Item")


class TooSlowError(Exception):
    pass


class Deadline:
    """Counts the processor's time, so that a busy machine refuses no more than an idle one."""

    def __init__(self) -> None:
        self._end = time.thread_time() + limits.CHECK_SECONDS

    def each(self, items: Iterable[_Item]) -> Iterator[_Item]:
        for item in items:
            if time.thread_time() > self._end:
                raise TooSlowError
            yield item
