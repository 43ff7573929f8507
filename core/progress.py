"""Reports the progress of long work."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

_Item = TypeVar("_Item")

Progress = Callable[[str, int, int], None]
"""Is given the task's name, how many items are done, and how many there are."""


def tracked(
    items: Iterable[_Item], task: str, total: int, progress: Progress | None
) -> Iterator[_Item]:
    if progress and total:
        progress(task, 0, total)
    for done, item in enumerate(items, 1):
        yield item
        if progress:
            progress(task, done, total)
