"""Fills marks into a teacher's download: Moodle's worksheet or gradebook, Canvas's gradebook."""

import io
import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from zipfile import BadZipFile

from examsmith.core.errors import Fault, InputError, suggest
from examsmith.core.exams.marks import StudentResult
from examsmith.core.files import read_bytes
from examsmith.core.language import fold, say
from examsmith.core.limits import TABLE_BYTES
from examsmith.core.quantities.numbers import format_marks, round_places, trimmed
from examsmith.core.tables import Row, parse_number, read_table
from examsmith.core.tables.delimited import with_cells
from examsmith.core.tables.headers import meaning_of, role_of
from examsmith.core.tables.matching import Matcher, NoMatchError
from examsmith.markbook.sheets.people import StudentTable
from examsmith.markbook.sheets.submissions import label

_DECIMALS = 2  # three could pass for a group of thousands
_SUFFIX = re.compile(r"(?s)(.*?)\s*\(([^()]*)\)")
_CANVAS_TOTAL = re.compile(r"(?i)(current|final|override) (score|points|grade|status)")
_CANVAS_STATES = {"EX": "excused in Canvas", "N/A": "not assigned in Canvas"}
_UPLOAD_WORKSHEET = (
    "When you upload the worksheet, tick 'Allow updating records that have been modified more"
    " recently in Moodle than in the spreadsheet', or Moodle may take none of its marks."
)
_UPLOAD_GRADEBOOK = "In Moodle's import, map the marks' column to its item: it starts as 'Ignore'."
_Changes = dict[int, dict[int, str]]


@dataclass(frozen=True)
class _Item:
    """A column that takes marks."""

    index: int
    names: tuple[str, ...]
    """Its header, then the shorter names by which a teacher knows it."""
    maximum: float | None = None
    comments: int | None = None


def fill_gradebook(
    path: Path,
    results: Sequence[StudentResult],
    language: str,
    *,
    item: str | None,
    maximum: float | None,
) -> tuple[bytes, list[str]]:
    """The file with the final marks in it, and notes on who was left without one."""
    table = read_table(path)
    listing = StudentTable.find(table)
    if listing is None:
        cure = "give Moodle's grading worksheet or gradebook export, or Canvas's gradebook"
        raise InputError(table.fault("has no column that names the students", cure))
    chosen = _choose(listing, item)
    scale = _maximum(listing, chosen, maximum)
    rows, notes = _rows_by_student(listing, results)
    changes: _Changes = {}
    left: dict[str, list[str]] = defaultdict(list)
    for result in results:
        own = rows.get(result.id, [])
        if why := _why_left(listing, chosen, result, own):
            kept = own[0].cells[chosen.index] if len(own) == 1 else ""
            earlier = f", whose {kept} stays" if parse_number(kept) is not None else ""
            left[why].append(label(result.student) + earlier)
            continue
        share = min(max((result.score or 0) / result.out_of, 0), 1) if result.out_of else 0
        mark = min(float(round_places(share * scale, _DECIMALS)), scale)
        # Always a point: Moodle in English reads 14,5 as 14, and every LMS reads 14.5 rightly.
        changes[own[0].line] = {chosen.index: f"{trimmed(round_places(mark, 5)):f}"}
        if chosen.comments is not None and not own[0].cells[chosen.comments]:
            changes[own[0].line][chosen.comments] = marks_by_question(result, language)
    notes += [f"No mark in {path.name} ({why}): {'; '.join(who)}." for why, who in left.items()]
    if "canvas_id" not in listing.named:
        notes.append(_UPLOAD_WORKSHEET if "participant" in listing.named else _UPLOAD_GRADEBOOK)
    data = read_bytes(path, TABLE_BYTES)
    if table.separator:
        return with_cells(data, table.separator, changes), notes
    return _in_workbook(data, listing, chosen, changes), notes


def _why_left(listing: StudentTable, item: _Item, result: StudentResult, rows: list[Row]) -> str:
    if result.state != "final":
        return "absent" if result.state == "absent" else "provisional, awaiting review"
    if len(rows) != 1:
        return "on several of its rows" if rows else "on none of its rows"
    if meaning_of(listing.cell("changeable", rows[0]), "lms", "cells") == "no":
        return "locked in Moodle"
    return _CANVAS_STATES.get(rows[0].cells[item.index].strip().upper(), "")


def _rows_by_student(
    listing: StudentTable, results: Sequence[StudentResult]
) -> tuple[dict[str, list[Row]], list[str]]:
    listed = list(listing.students())
    matches = Matcher(result.student for result in results).find_all([*map(listing.clues, listed)])
    rows, notes = defaultdict(list), []
    for row, match in zip(listed, matches, strict=True):
        if isinstance(match, NoMatchError):
            notes.append(f"{listing.table.file}:{row.line}: no mark for this row: {match.message}.")
        else:
            rows[match.id].append(row)
    if results and not rows:
        message = "lists none of the students who were marked"
        if matches and isinstance(matches[0], NoMatchError):
            message += f" (line {listed[0].line}: {matches[0].message})"
        raise InputError(listing.table.fault(message, "download it from the right course"))
    return rows, notes


def _canvas_items(listing: StudentTable) -> list[_Item]:
    header = listing.header.cells
    below = listing.table.rows[listing.position + 1 :][:3]
    points = next(
        (r.cells for r in below if meaning_of(r.cells[0], "lms", "cells") == "points_possible"),
        [""] * len(header),
    )
    columns = range(listing.named.get("section", listing.named["canvas_id"]) + 1, len(header))
    numbered = {
        index: found[1]
        for index in columns
        if (found := _SUFFIX.fullmatch(header[index])) and found[2].isdigit()
    }
    # Only a file made by hand has assignments without their numbers.
    titles = numbered or {
        index: header[index]
        for index in columns
        if header[index] and not _CANVAS_TOTAL.search(header[index]) and "(" not in points[index]
    }
    return [
        _Item(
            index,
            (header[index], title, header[index].removeprefix(title).strip(" ()")),
            parse_number(re.sub(r"[.,\s](?=.*[.,])", "", points[index])),
        )
        for index, title in titles.items()
    ]


def _moodle_items(listing: StudentTable) -> list[_Item]:
    """Headers such as "Quiz: Beams (Real)", with "Quiz: Beams (Feedback)" for the comments."""
    titles, comments = {}, {}
    for index, text in enumerate(listing.header.cells):
        suffix = _SUFFIX.fullmatch(text)
        shown = meaning_of(suffix[2], "lms", "cells") if suffix else None
        title = suffix[1] if suffix and shown else text
        kind, _, short = (piece.strip() for piece in title.partition(":"))
        fixed = meaning_of(title, "lms", "headers") not in (None, "grade") or role_of(text)
        if "feedback" in (shown, meaning_of(kind, "lms", "cells")):
            comments[title if shown else short] = index
        elif text and shown != "other_display" and not fixed:
            titles[index] = (text, title, short or title)
    return [
        _Item(index, names, None, next((comments[n] for n in (*names, "") if n in comments), None))
        for index, names in titles.items()
    ]


def _choose(listing: StudentTable, wanted: str | None) -> _Item:
    named = listing.named
    if "participant" in named:
        cells = (listing.cell("maximum", row) for row in listing.students())
        maximum = next(filter(None, map(parse_number, cells)), None)
        return _Item(
            named["grade"], (listing.header.cells[named["grade"]],), maximum, named.get("comments")
        )
    items = _canvas_items(listing) if "canvas_id" in named else _moodle_items(listing)
    found = items
    if wanted:
        found = (
            [item for item in items if wanted in item.names]
            or [item for item in items if fold(wanted) in map(fold, item.names)]
            or [item for item in items if f" {fold(wanted)} " in f" {fold(item.names[1])} "]
        )
    if len(found) == 1:
        return found[0]
    choices = ", ".join(f"'{item.names[0]}'" for item in found or items)
    if not items:
        message, cure = "has no column for marks", "create the item in the LMS, and download again"
    elif found:
        message, cure = "has several items", f"choose one with --item: {choices}"
    else:
        message = f"has no item '{wanted}'"
        cure = suggest(wanted or "", (item.names[1] for item in items), f"--item takes {choices}")
    raise InputError(listing.table.fault(message, cure, listing.header.line))


def _maximum(listing: StudentTable, item: _Item, given: float | None) -> float:
    if given is not None and not (math.isfinite(given) and 0 < given < 1e9):
        raise InputError(Fault(f"--max cannot be {given:g}", "give the item's maximum grade"))
    if given and item.maximum and given != item.maximum:
        message = f"says that '{item.names[0]}' is out of {item.maximum:g}, not {given:g}"
        raise InputError(listing.table.fault(message, "leave out --max, or change it in the LMS"))
    if maximum := given or item.maximum:
        return maximum
    message = f"does not say what '{item.names[0]}' is out of"
    raise InputError(listing.table.fault(message, "give its maximum grade with --max"))


def marks_by_question(result: StudentResult, language: str) -> str:
    questions = defaultdict(list)
    for name, part in result.parts.items():
        questions[name.rpartition(".")[0]].append(part)
    return say(language, "lms.comment_separator").join(
        say(
            language,
            "lms.comment",
            number=number,
            marks=format_marks(sum(part.marks for part in parts), language),
            out_of=format_marks(sum(part.out_of for part in parts), language),
        )
        for number, parts in enumerate(questions.values(), 1)
    )


def _in_workbook(data: bytes, listing: StudentTable, item: _Item, changes: _Changes) -> bytes:
    from openpyxl import load_workbook

    try:
        book = load_workbook(io.BytesIO(data))
    except (OSError, LookupError, ValueError, TypeError, BadZipFile):
        message = "is a workbook that cannot be filled in"
        cure = "download it as CSV ('Plain text file'), which the LMS also takes back"
        raise InputError(listing.table.fault(message, cure)) from None
    sheet = book[listing.table.sheet]
    for line, cells in changes.items():
        for index, text in cells.items():
            sheet.cell(line, index + 1, float(text) if index == item.index else text)
    filled = io.BytesIO()
    book.save(filled)
    return filled.getvalue()
