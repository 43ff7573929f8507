"""Writing XLSX. A year group's marks take XlsxWriter seconds, longer than marking them does."""

import io
import re
from collections.abc import Iterable, Sequence
from html import escape
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from examsmith.core.tables.cells import Cell, plain_number
from examsmith.core.tables.table import column_letters

_LONGEST_CELL = 32_767
_WIDTHS = (10, 50)
_MEASURED_ROWS = 200
_NOT_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_LINK = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats"
_FONT = '<sz val="11"/><name val="Calibri"/>'
_STYLES = (  # 0 is plain, 1 the header, 2 text
    f'<styleSheet {_MAIN}><fonts count="2"><font>{_FONT}</font><font><b/>{_FONT}</font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
    '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'
    '<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"'
    ' applyFont="1"/>'
    '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>'
    '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/>'
    "</cellStyles></styleSheet>"
)
_CONTENT_TYPES = (
    f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    f'<Default Extension="rels" ContentType="{_TYPE}-package.relationships+xml"/>'
    '<Default Extension="xml" ContentType="application/xml"/>'
    + "".join(
        f'<Override PartName="/xl/{part}.xml"'
        f' ContentType="{_TYPE}-officedocument.spreadsheetml.{kind}+xml"/>'
        for part, kind in (
            ("workbook", "sheet.main"),
            ("worksheets/sheet1", "worksheet"),
            ("styles", "styles"),
        )
    )
    + "</Types>"
)


def _links(**targets: str) -> str:
    links = "".join(
        f'<Relationship Id="rId{number}" Type="{_LINK}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'


class _Endings(dict[Cell, str]):
    """A cache of each value's XML, from just after the cell's address."""

    def __init__(self, style: int) -> None:
        self._style = style

    def __missing__(self, cell: Cell) -> str:
        if cell is None or cell == "":
            body = "/>"
        elif isinstance(cell, str) or self._style:
            text = cell[:_LONGEST_CELL] if isinstance(cell, str) else plain_number(cell)
            text = _NOT_XML.sub(lambda sign: f"_x{ord(sign[0]):04X}_", escape(text, quote=False))
            body = f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
        else:
            body = f"><v>{plain_number(cell)}</v></c>"
        ending = self[cell] = f'" s="{self._style}"{body}' if self._style else f'"{body}'
        return ending


def _sheet(rows: list[Sequence[Cell]], style: int) -> Iterable[str]:
    count = max(map(len, rows), default=0) or 1
    starts = [f'<c r="{column_letters(index)}' for index in range(count)]
    last = f"{column_letters(count - 1)}{len(rows) or 1}"
    yield (
        f'<worksheet {_MAIN}><dimension ref="A1:{last}"/><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
        "</sheetView></sheetViews><cols>"
    )
    for index in range(count):
        cells = (row[index] for row in rows[:_MEASURED_ROWS] if index < len(row))
        longest = max((len(cell) + 3 for cell in cells if isinstance(cell, str)), default=0)
        width = min(max(longest, _WIDTHS[0]), _WIDTHS[1])
        place = f'min="{index + 1}" max="{index + 1}"'
        yield f'<col {place} width="{width}" style="{style}" customWidth="1"/>'
    yield "</cols><sheetData>"
    header, body = _Endings(1), _Endings(style)
    for number, row in enumerate(rows, 1):
        endings, line = body if number > 1 else header, str(number)
        xml = [start + line + endings[cell] for start, cell in zip(starts, row, strict=False)]
        yield f'<row r="{line}">{"".join(xml)}</row>'
    yield (
        f'</sheetData><ignoredErrors><ignoredError sqref="A1:{last}" numberStoredAsText="1"/>'
        "</ignoredErrors></worksheet>"
    )


def xlsx_bytes(
    rows: Iterable[Sequence[Cell]], *, sheet: str = "Sheet", as_text: bool = False, tag: str = ""
) -> bytes:
    """A workbook whose texts are never formulas. `as_text` also keeps what is typed into it.

    `tag` is a hidden name for the first cell, which spreadsheets keep when they save.
    """
    name = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", sheet)[:31].strip("' ") or "Sheet"
    cell = escape("'{}'!$A$1".format(name.replace("'", "''")))
    names = (
        f'<definedNames><definedName name="{tag}" hidden="1">{cell}</definedName></definedNames>'
    )
    parts: dict[str, Iterable[str]] = {
        "[Content_Types].xml": [_CONTENT_TYPES],
        "_rels/.rels": [_links(officeDocument="xl/workbook.xml")],
        "xl/workbook.xml": [
            f'<workbook {_MAIN} xmlns:r="{_LINK}"><bookViews><workbookView/></bookViews><sheets>'
            f'<sheet name="{escape(name)}" sheetId="1" r:id="rId1"/></sheets>'
            f"{names if tag else ''}</workbook>"
        ],
        "xl/_rels/workbook.xml.rels": [
            _links(worksheet="worksheets/sheet1.xml", styles="styles.xml")
        ],
        "xl/styles.xml": [_STYLES],
        "xl/worksheets/sheet1.xml": _sheet(list(rows), 2 if as_text else 0),
    }
    packed = io.BytesIO()
    with ZipFile(packed, "w") as archive:
        for member, pieces in parts.items():
            xml = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + "".join(pieces)
            archive.writestr(ZipInfo(member), xml, ZIP_DEFLATED, compresslevel=1)
    return packed.getvalue()
