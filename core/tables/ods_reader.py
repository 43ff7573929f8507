"""Reading ODS, where one cell or row may stand for a million that are alike."""

from zipfile import ZipFile

from examsmith.core.tables.cells import Numeric, number_cell, unguard
from examsmith.core.tables.packed import Attributes, find_member, walk
from examsmith.core.tables.raised import Level, Run, flattened
from examsmith.core.tables.table import Budget, Row

_CELLS = ("table-cell", "covered-table-cell")
_NOT_THE_VALUE = ("annotation", "frame", "custom-shape")


def read_ods(archive: ZipFile, budget: Budget) -> list[tuple[str, list[Row]]]:
    """The name and rows of each sheet that is not hidden."""
    reader = _Reader(budget)
    if find_member(archive, "styles.xml"):
        walk(archive, "styles.xml", budget, reader.note_style)
    walk(archive, "content.xml", budget, reader.start, reader.end, reader.text)
    return reader.sheets


def _count(attributes: Attributes, name: str) -> int:
    return max(1, int(attributes.get(name, 1)))


def _local(prefixed: Attributes) -> Attributes:
    # Reversed, so that office:value-type wins over the calcext:value-type that follows it.
    return {key.rpartition(":")[2]: prefixed[key] for key in reversed(prefixed)}


def _level(position: str) -> Level:
    """Reads a text's height from `super 58%`, `sub` or `-33% 58%`."""
    height = position.strip().partition(" ")[0]
    if not height.strip("-0.%"):
        return Level.BASE
    return Level.LOWERED if height.startswith(("sub", "-")) else Level.RAISED


class _Reader:
    def __init__(self, budget: Budget) -> None:
        self.sheets: list[tuple[str, list[Row]]] = []
        self._budget = budget
        self._hidden_styles: set[str] = set()
        self._style = ""
        self._rows: list[Row] = []
        self._cells: list[str] = []
        self._cell: Attributes = {}
        self._runs: list[Run] = []
        self._style_levels: dict[str, Level] = {}
        self._levels = [Level.BASE]
        self._line = self._repeats = self._index = self._aside = self._paragraphs = 0

    def start(self, name: str, prefixed: Attributes) -> None:
        if name in _NOT_THE_VALUE:
            self._aside += 1
        if self._aside:
            return
        attributes = _local(prefixed)
        if name in _CELLS:
            self._cell, self._runs = attributes, []
        elif name == "span":
            style = attributes.get("style-name", "")
            self._levels.append(self._style_levels.get(style, self._levels[-1]))
        elif name in ("p", "line-break", "tab"):
            self._paragraphs += name == "p"
            self._runs.append((Level.BASE, "\t" if name == "tab" else "\n"))
        elif name == "s":
            self._budget.spend(spaces := _count(attributes, "c"))
            self.text(" " * spaces)
        elif name == "table-row":
            self._cells, self._index = [], 0
            self._repeats = _count(attributes, "number-rows-repeated")
        elif name == "table":
            self._rows, self._line = [], 1
            if attributes.get("style-name") not in self._hidden_styles:
                self.sheets.append((attributes.get("name", ""), self._rows))
        else:
            self.note_style(name, prefixed)

    def note_style(self, name: str, prefixed: Attributes) -> None:
        attributes = _local(prefixed)
        if name in ("style", "default-style"):
            self._style = attributes.get("name", "")
            if (parent := attributes.get("parent-style-name")) in self._style_levels:
                self._style_levels[self._style] = self._style_levels[parent]
        elif name == "text-properties" and "text-position" in attributes:
            self._style_levels[self._style] = _level(attributes["text-position"])
        elif name == "table-properties" and attributes.get("display") == "false":
            self._hidden_styles.add(self._style)

    def text(self, text: str) -> None:
        if self._paragraphs and not self._aside:
            self._runs.append((self._levels[-1], text))

    def end(self, name: str) -> None:
        if self._aside:
            self._aside -= name in _NOT_THE_VALUE
        elif name == "p":
            self._paragraphs -= 1
        elif name == "span":
            self._levels.pop()
        elif name in _CELLS:
            repeats = _count(self._cell, "number-columns-repeated")
            if cell := self._read():
                gap = self._index - len(self._cells)
                self._budget.spend_cells(gap + repeats)
                self._cells += [""] * gap + [cell] * repeats
            self._index += repeats
        elif name == "table-row":
            if self._cells:
                self._budget.spend_row(self._cells, self._repeats)
                lines = range(self._line, self._line + self._repeats)
                self._rows.extend(Row(line, list(self._cells)) for line in lines)
            self._line += self._repeats

    def _read(self) -> str:
        cell, shown = self._cell, flattened(self._runs).strip()
        kind = cell.get("value-type")
        if "formula" in cell and (shown.startswith(("#", "Err:")) or not (shown or kind)):
            return "=" + cell["formula"].partition("=")[2]
        if kind in ("float", "currency", "percentage") and "value" in cell:
            number = number_cell(float(cell["value"]), percent=kind == "percentage")
            return Numeric(shown) if shown.isdigit() and shown.lstrip("0") == number else number
        if kind in ("date", "time"):
            return cell.get(f"{kind}-value", shown)
        return unguard(shown or cell.get("string-value", "").strip())
