"""The text of one cell: numbers that cannot be misread, and text that cannot become a formula."""

import math
import re

Cell = str | float | None

_MAY_BE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_FORMULA_START = re.compile(r"['\s]*[=+\-@＝＋－＠]")
_NEGATIVE_QUANTITY = re.compile(r"-(\d+([.,]\d+)?([eE][-+]?\d+)?( [^\W\d][\w.·/^°]*| ?[%°]C?)?)?")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_AS_SAVED = re.compile(r"-?[0-9]+((?P<mark>[.,])(?P<decimals>[0-9]+))?([eE][-+][0-9]+| ?%)?")
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,3})?")


class Numeric(str):
    """A cell that a workbook held as a number, and so without its leading and trailing zeros."""

    __slots__ = ()


def plain_number(value: float) -> str:
    """The number as text, with the fifteen digits that a spreadsheet keeps."""
    return f"{value + 0.0:.15g}"


def number_cell(value: float, *, percent: bool = False, width: int = 0) -> Numeric:
    text = plain_number(value * 100 if percent else value)
    if _MAY_BE_THOUSANDS.fullmatch(text):
        text += "e0"  # unlike a further zero, this leaves the significant digits alone
    return Numeric(f"{text}%" if percent else text.zfill(width))


def may_lack_zeros(column: list[str], separator: str) -> list[bool]:
    """For each cell, whether a spreadsheet may have dropped zeros from the end of a number.

    A CSV file does not say which cells were numbers, but a `1.60` in the column shows that the
    numbers with that decimal mark were kept as typed.
    """
    if not separator:
        return [isinstance(cell, Numeric) for cell in column]
    numbers = [_AS_SAVED.fullmatch(cell) for cell in column]
    kept = {found["mark"] for found in numbers if found and (found["decimals"] or "")[-1:] == "0"}
    usual = "," if separator == ";" else "."
    return [found is not None and (found["mark"] or usual) not in kept for found in numbers]


def guard(text: str) -> str:
    """The text behind an apostrophe, if a spreadsheet would take it for a formula."""
    if _FORMULA_START.match(text) and not _NEGATIVE_QUANTITY.fullmatch(text):
        return f"'{text}"
    return text


def unguard(text: str) -> str:
    """Undoes `guard`, and the ="0042" with which other programs keep leading zeros."""
    if text.startswith("'"):
        return text[1:].strip() if _FORMULA_START.match(text) else text
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return kept[1] if kept else text


def parse_number(cell: str) -> float | None:
    """A mark typed with either decimal mark; None for anything else."""
    text = cell.strip().replace(",", ".").replace("−", "-")
    if not _NUMBER.fullmatch(text) or not math.isfinite(number := float(text)):
        return None
    return number
