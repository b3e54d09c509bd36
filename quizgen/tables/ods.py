"""The cells of an OpenDocument spreadsheet, as LibreOffice saves it."""

import re
from collections.abc import Iterator
from typing import Any
from zipfile import ZipFile

from quizgen import limits
from quizgen.tables.cells import clean

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)


def is_ods(archive: ZipFile) -> bool:
    return "mimetype" in archive.namelist() and b"opendocument.spreadsheet" in archive.read("mimetype")


def ods_rows(archive: ZipFile) -> Iterator[tuple[str, int, list[str]]]:
    """The sheet's title, the number and the cells of each row that is not empty, in the visible sheets."""
    from lxml import etree

    hidden, sheet, number = set(), None, 0
    tags = (f"{_STYLE}table-properties", f"{_TABLE}table-row")
    with archive.open("content.xml") as stream:
        for _, element in etree.iterparse(stream, tag=tags, resolve_entities=False):
            if element.tag == tags[0]:
                if element.get(f"{_TABLE}display") == "false":
                    hidden.add(element.getparent().get(f"{_STYLE}name"))
                continue
            if (table := next(element.iterancestors(f"{_TABLE}table"))) is not sheet:
                sheet, number = table, 0
            repeats = _repeats(element, "rows")
            if table.get(f"{_TABLE}style-name") not in hidden and (cells := _cells(element)):
                yield from ((table.get(f"{_TABLE}name", ""), number + n + 1, cells) for n in range(repeats))
            number += repeats
            element.clear()


def _repeats(element: Any, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}-repeated", 1)))


def _cells(row: Any) -> list[str]:
    """Empty cells are repeated to the sheet's edge, so they are made only where text follows them."""
    cells: list[str] = []
    gap, most = 0, limits.TABLE_COLUMNS + 1
    for cell in row.iterchildren(f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
        if text := _text(cell):
            cells += [""] * min(gap, most) + [text] * min(_repeats(cell, "columns"), most)
            gap = 0
        else:
            gap += _repeats(cell, "columns")
        if len(cells) >= most:
            break
    return cells


def _text(cell: Any) -> str:
    for space in cell.iter(f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        space.text = " "
    shown = clean("\n".join("".join(line.itertext()) for line in cell.iterchildren(f"{_TEXT}p")))
    match cell.get(f"{_OFFICE}value-type"):
        case "float" | "currency":  # What is shown may be rounded, or have a locale's separators.
            value = float(cell.get(f"{_OFFICE}value"))
            if value == int(value) and abs(value) < 1e18:
                return str(int(value)).zfill(len(shown) if re.fullmatch("0[0-9]+", shown) else 0)
            return f"{value:.15g}"
        case "percentage":
            return f"{float(cell.get(f'{_OFFICE}value')) * 100:.15g}%"
        case "boolean":
            return str(cell.get(f"{_OFFICE}boolean-value")).capitalize()
        case "date":  # It may be shown as 1/2, and pass for a fraction.
            return str(cell.get(f"{_OFFICE}date-value"))
        case None if not cell.findall(f"{_TEXT}p"):  # A formula that was never computed is no empty cell.
            return str(cell.get(f"{_TABLE}formula", ""))
    return shown
