"""A formula between `<<` and `>>`, with its filters. A lone name needs none of this."""

import re
from dataclasses import dataclass
from functools import lru_cache

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.syntax import (
    CONDITIONS,
    Name,
    Node,
    Operation,
    children,
    names_in,
    read_tree,
    rewrite,
    walk,
)

FILTERS = ("signed", "number", "tidy")
_FILTERED = re.compile(rf"(?s)(.*?)((?:\|\s*(?:{'|'.join(FILTERS)})\s*)*)")


@dataclass(frozen=True)
class Insert:
    source: str
    filters: frozenset[str]
    names: tuple[str, ...]
    printed: tuple[str, ...]
    """Those whose own value shows."""


@lru_cache(maxsize=4096)
def read_insert(text: str) -> Insert | None:
    """Reads a formula and its filters. None for what Jinja2 handles, such as `name | upper`."""
    found = _FILTERED.fullmatch(text)
    assert found
    source, filters = found[1].strip(), frozenset(re.findall(r"\w+", found[2]))
    try:
        tree = read_tree(source)
    except AuthorError:
        if filters and "|" not in source:
            raise
        return None
    operators = {node.operator for node in walk(tree) if isinstance(node, Operation)}
    is_formula = names_in(tree) or "call" in operators or re.search(r"\d *\[|pi|\^", source)
    if not filters and (not is_formula or getattr(tree, "operator", "") in CONDITIONS):
        return None
    names = names_in(rewrite(tree, _without_function))
    is_item = isinstance(tree, Operation) and tree.operator == "item"
    lone = names[:1] if isinstance(children(tree)[0] if is_item else tree, Name) else ()
    return Insert(source, filters, names, names if "tidy" in filters else lone)


def _without_function(node: Node) -> Node:
    is_call = isinstance(node, Operation) and node.operator == "call"
    return Operation("list", node.operands[1:]) if is_call else node  # type: ignore[union-attr]
