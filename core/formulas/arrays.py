"""Lists and matrices while a formula is computed: a list is a tuple, a matrix a tuple of rows."""

from collections.abc import Callable, Iterator
from itertools import repeat
from typing import Any, TypeAlias

Value: TypeAlias = Any
"""A real or complex number in SI, a word, a list or a matrix. Its formula's type tells which."""


def size_of(value: Value) -> tuple[int, ...]:
    """() for a single value, (3,) for a list of three, (2, 3) for two rows of three."""
    return (len(value), *size_of(value[0])) if isinstance(value, tuple) else ()


def items_of(value: Value) -> Iterator[Value]:
    """The items, row after row. A single value has one item: itself."""
    if isinstance(value, tuple):
        for item in value:
            yield from items_of(item)
    else:
        yield value


def arranged(items: list[Value], size: tuple[int, ...]) -> Value:
    """The reverse of `items_of`."""
    if len(size) < 2:
        return tuple(items) if size else items[0]
    return tuple(tuple(items[start : start + size[1]]) for start in range(0, len(items), size[1]))


def item_by_item(function: Callable[..., Value]) -> Callable[..., Value]:
    """The function applied across lists of one size. A single value goes with every item."""

    def apply(*values: Value) -> Value:
        if not any(isinstance(value, tuple) for value in values):
            return function(*values)
        columns = (value if isinstance(value, tuple) else repeat(value) for value in values)
        return tuple(map(apply, *columns))

    return apply
