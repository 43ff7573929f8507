"""Cuts a long list into pages."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from flask import request, url_for

_Item = TypeVar("_Item")
STUDENTS_TO_A_PAGE = 200


@dataclass(frozen=True)
class Listing(Generic[_Item]):
    items: Sequence[_Item]
    number: int
    count: int

    def address(self, number: int) -> str:
        kept = {name: request.args.get(name) for name in ("id", "part", "show", "find")}
        return url_for(request.endpoint or "", page=number, **kept)  # type: ignore[arg-type]


def listed(items: Sequence[_Item], size: int = STUDENTS_TO_A_PAGE) -> Listing[_Item]:
    """The page that the request asks for, or the nearest that exists."""
    count = max(-(-len(items) // size), 1)
    number = min(max(request.args.get("page", 1, type=int), 1), count)
    return Listing(items[(number - 1) * size : number * size], number, count)
