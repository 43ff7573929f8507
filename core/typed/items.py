"""Reads a vector or a matrix as students type it: `(3; -2; 0)`, `3, -2, 0 N`, `1 2; 3 4`."""

import math
import re
from collections.abc import Iterator

from examsmith.core.quantities.units import Unit, conversion
from examsmith.core.quantities.units.spellings import readings
from examsmith.core.questions.shapes import SKIPPED
from examsmith.core.typed import words

_OPENS, _CLOSES = "([{<⟨", ")]}>⟩"
_SEPARATORS = (r" ?[;|&] ?", r", |,? (?:and|et) ", r" ?, ?", r"(?<![-+*/^ ]) (?![*/^]|[-+] )")
_NO_UNITS = re.compile(r"(?i)[ije]|pi|π")
_AXIS = r"(?:[eu]_?)?([ijkxyz])[\u0302\u20d7]?|([îĵ])"
_FACTOR = r"(?:[\d.,/^√π]|sqrt|(?<=\^)-|\([\d./√]+\)){1,30}"
_WITH_A_FACTOR = re.compile(
    rf"(?:(?P<before>-?{_FACTOR}) ?[*·]? ?)?(?P<list>[(\[].*[)\]])(?P<after> ?[*/] ?{_FACTOR}|)"
)
_AXES = {"i": 0, "x": 0, "î": 0, "j": 1, "y": 1, "ĵ": 1, "k": 2, "z": 2}


def without_remarks(text: str) -> str:
    """The text without a "We find" before the numbers, or a "(2 d.p.)" after them."""
    text = re.sub(rf"(?i) \((?:{'|'.join(words.listed('notes'))})\)$", "", text)
    return words.without_opening(text) if re.search(r"\d", text) else text


def without_label(text: str) -> str:
    """`(1; 2)` from `M = (1; 2)` or `M = OA × F = (1; 2)`. Items may have labels too."""
    members = split_outside_brackets(text, " ?[=⇒] ?")
    labels_items = any(re.search(r"\d.*[,; ] ?[^\W\d]\w*$", member) for member in members[1:-1])
    return text if labels_items else members[-1]


def split_unit(text: str, unit: Unit) -> tuple[str, str]:
    """The text, and the unit that ends it: one that fits if there is one, or else any."""
    text, start = text.rstrip(". "), max(len(text) - 25, 0)
    cuts = [
        (
            text[: cut.start()].rstrip(),
            re.sub(r"^(?:in|en) |^\[(.*)\]$", r"\1", text[cut.start() :]),
        )
        for cut in re.finditer(r"(?:(?<=[\d)\]}>⟩\s])|(?<=\d[ij]))(?=[^\W\d]|[°%\[])", text)
        if cut.start() >= start
    ]
    cuts = [(body, tail) for body, tail in cuts if body and not _NO_UNITS.fullmatch(tail)]
    fitting = (cut for cut in cuts if (unit or cut[1] == "%") and conversion(cut[1], unit))
    others = (cut for cut in cuts if cut[0][-1] in _CLOSES and readings(cut[1]))
    return next(fitting, None) or next(others, (text, ""))


def split_outside_brackets(text: str, separator: str) -> list[str]:
    depth, masked = 0, []
    for sign in text:
        depth += (sign in "([{") - (sign in ")]}")
        masked.append("\0" if depth > 0 else sign)
    cuts = [found.span() for found in re.finditer(separator, "".join(masked))]
    starts, ends = [0, *(end for _, end in cuts)], [*(start for start, _ in cuts), len(text)]
    return [text[start:end].strip() for start, end in zip(starts, ends, strict=True)]


def _opened(text: str) -> str:
    """The text without a pair of brackets that encloses all of it."""
    text = text.strip()
    if len(text) > 1 and text[0] in _OPENS and text[-1] in _CLOSES:
        depth = 0
        for sign in text[1:-1]:
            if (depth := depth + (sign in "([{") - (sign in ")]}")) < 0:
                return text
        return text[1:-1].strip()
    return text


def _in_a_row(text: str, count: int) -> Iterator[list[str]]:
    while (inner := _opened(text)) != text:
        text = inner
    if count == 1:
        yield [text]
        return
    for separator in _SEPARATORS:
        if len(items := split_outside_brackets(text.strip(",; "), separator)) == count:
            yield items


def _along_axes(text: str, count: int) -> Iterator[list[str]]:
    """Reads `3i - 2j + k`. An axis that is left out has 0."""
    items = dict.fromkeys(range(count), "")
    for term in split_outside_brackets(_opened(text), r"(?<=[^eE(*/^ ]) ?(?=[-+])"):
        found = re.fullmatch(rf"([-+]?) ?(.*?)[ *·.]*(?:{_AXIS})", term)
        if not found or items.get(axis := _AXES[found[3] or found[4]]) != "":
            return
        items[axis] = found[1] + (found[2] or "1")
    yield [item or "0" for item in items.values()]


def _by_their_labels(items: list[str]) -> list[str]:
    """Sorts labelled items: `Fy = 2, Fx = 3` by axis, and `u2 = 2, u1 = 3` by number."""
    labels = [re.match(r"(\w*?)_?([xyz]|\d) ?=", item.lower()) for item in items]
    places = {label[2]: item for label, item in zip(labels, items, strict=True) if label}
    if len(places) < len(items) or len({label[1] for label in labels if label}) > 1:
        return items
    return [places[place] for place in sorted(places)]


def item_lists(text: str, size: tuple[int, ...]) -> Iterator[list[str]]:
    """Each way to cut the text into that many items, row after row, the likeliest first."""
    yield from _cuts(text, size)
    if (found := _WITH_A_FACTOR.fullmatch(text)) and (found["before"] or found["after"]):
        before = f"({found['before']})*" if found["before"] else ""
        for items in _cuts(found["list"], size):
            yield [f"{before}({item}){found['after']}" for item in items]


def _cuts(text: str, size: tuple[int, ...]) -> Iterator[list[str]]:
    if not size[1:]:
        for items in _in_a_row(re.sub(r"(?<=[)\]])(?: ?\^ ?[Tt]|[ᵀᵗT'])$", "", text), size[0]):
            yield from (_by_their_labels(items), items)
        yield from _along_axes(text, size[0]) if size[0] in (2, 3) else ()
        return
    apart = re.sub(r"(?<=[)\]}]) ?(?=[(\[{])", "; ", _opened(text))
    for rows in (*_in_a_row(text, size[0]), *_in_a_row(apart, size[0])):
        cut = [next(_in_a_row(row, size[1]), []) for row in rows]
        if all(cut):
            yield [item for row in cut for item in row]
    yield from _in_a_row(text, math.prod(size))
    yield from _in_a_row(re.sub(r"[;|]", " ", _opened(text)).replace("  ", " "), math.prod(size))


def is_skipped(item: str) -> bool:
    return item.strip(" .") in ("", SKIPPED, "-")
