"""Opens a table of any format, which is told from its content and not from its name."""

import io
import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from examsmith.core.errors import Fault, InputError
from examsmith.core.files import read_bytes
from examsmith.core.limits import TABLE_BYTES
from examsmith.core.tables.cells import number_cell, unguard
from examsmith.core.tables.delimited import read_delimited
from examsmith.core.tables.ods_reader import read_ods
from examsmith.core.tables.packed import elements, find_member
from examsmith.core.tables.table import Budget, Row, Table
from examsmith.core.tables.xlsx_reader import find_workbook, read_xlsx

_SAVE_AS = "open it in a spreadsheet and save it as CSV, XLSX or ODS"
_DOCUMENT = re.compile(rb"(?i)(\xef\xbb\xbf)?\s*(%PDF|<\?xml|<!doctype|<html|<table|{\\rtf)")
_DAMAGE = (
    *(BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
    *(ExpatError, LookupError, ValueError, OverflowError),
)


def read_table(path: Path) -> Table:
    """A CSV or TSV file, or the first sheet of an XLSX, XLS or ODS workbook that is not empty."""
    return read_tables(path)[0]


def read_tables(path: Path, data: bytes | None = None) -> list[Table]:
    """Every sheet that is neither hidden nor empty; there is at least one."""
    data = read_bytes(path, TABLE_BYTES) if data is None else data
    if _DOCUMENT.match(data):
        raise InputError(Fault("is a document or a web page, not a table", _SAVE_AS, str(path)))
    if data.startswith((b"PK\3\4", b"PK\5\6", b"\xd0\xcf\x11\xe0")):
        budget = Budget(path)
        sheets = _zipped(data, path, budget) if data.startswith(b"PK") else _xls(data, path, budget)
        tables = [Table(str(path), budget.squared(rows), sheet=name) for name, rows in sheets]
    else:
        tables = [read_delimited(data, path)]
    tables = [table for table in tables if table.rows]
    if not tables:
        raise InputError(Fault("is empty", "give it a header and a row per student", str(path)))
    if len(tables) > 1:
        return [replace(table, file=f"{path} [{table.sheet}]") for table in tables]
    return tables


def defined_names(path: Path, data: bytes) -> list[str]:
    """The names of cells in an XLSX workbook. Any other file, or a damaged one, has none."""
    with suppress(*_DAMAGE), ZipFile(io.BytesIO(data)) as archive:
        if book := find_workbook(archive, budget := Budget(path)):
            listed = elements(archive, book, budget)
            return [own.get("name", "") for tag, own in listed if tag == "definedName"]
    return []


def _zipped(data: bytes, path: Path, budget: Budget) -> list[tuple[str, list[Row]]]:
    is_ods = False
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            Budget(path).spend(sum(member.file_size for member in archive.infolist()))
            if book := find_workbook(archive, budget):
                return list(read_xlsx(archive, book, budget))
            if is_ods := bool(find_member(archive, "content.xml")):
                return read_ods(archive, budget)
    except _DAMAGE as error:
        message, cure = "is a damaged workbook", "download or save it again, as CSV if you can"
        if isinstance(error, ExpatError) and is_ods:
            message = "is a malformed ODS file, as Moodle writes when an answer starts with ="
            cure = "download it as CSV instead"
        raise InputError(Fault(message, cure, str(path))) from None
    raise InputError(Fault("is an archive or a document, not a table", _SAVE_AS, str(path)))


def _xls(data: bytes, path: Path, budget: Budget) -> Iterator[tuple[str, list[Row]]]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        shown = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
        sheets = {name: book.get_sheet_by_name(name).to_python(False) for name in shown}
    except BaseException as error:
        # A panic in calamine's Rust is no Exception, and its class cannot be imported.
        if not isinstance(error, CalamineError) and type(error).__name__ != "PanicException":
            raise
        message = "is damaged, or protected by a password"
        raise InputError(Fault(message, f"{_SAVE_AS}, with no password", str(path))) from None
    for name, records in sheets.items():
        rows = [Row(line, list(map(_xls_cell, cells))) for line, cells in enumerate(records, 1)]
        for row in rows:
            budget.spend_row(row.cells)
        yield name, [row for row in rows if any(row.cells)]


def _xls_cell(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return number_cell(value) if isinstance(value, int | float) else unguard(str(value).strip())
