"""Reading a table. The format is found from the content, as a file's suffix is often wrong."""

import csv
import io
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from itertools import groupby, islice
from pathlib import Path
from typing import Any

from quizgen import limits
from quizgen.errors import InputError
from quizgen.files import read_bytes
from quizgen.parallel import LIBRARY_LOCK
from quizgen.tables.cells import clean
from quizgen.tables.columns import known_headings, renamed
from quizgen.tables.encodings import check_encoding, table_text
from quizgen.tables.ods import is_ods, ods_rows

_SEPARATORS = "\t;,|"
_HEADER_ROWS = 50  # rows among which the header is sought

# How many of a row's cells are headings that the caller knows: 0 for a row that cannot be the header.
Recogniser = Callable[[Sequence[str]], int]


@dataclass(frozen=True, slots=True)
class Row:
    number: int  # as a spreadsheet shows it
    cells: tuple[str, ...]  # trimmed, and without empty ones at the end

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class Table:
    """The rows below the header, if there is one, less empty rows and repeats of the header."""

    name: str  # the file, and the sheet where a workbook has several
    header: Row | None
    rows: tuple[Row, ...]
    above: tuple[Row, ...] = ()  # titles and the like
    separator: str = ""  # none in a workbook


def read_tables(
    path: Path,
    recognise: Recogniser = lambda cells: 0,
    encoding: str | None = None,
    columns: Mapping[str, str] | None = None,
) -> list[Table]:
    """The table in a text file, or one for each visible sheet of a workbook that holds anything.

    `encoding` is the user's --encoding: the code page of a text file that is not Unicode. `columns` is their
    --columns, as in {"id": "Kennung"}: the header comes back with known headings in place of those.
    """
    known = known_headings(columns or {})
    tables = _read(path, lambda cells: recognise(renamed(cells, known)), encoding)
    return [
        replace(table, header=Row(table.header.number, renamed(table.header.cells, known)))
        if table.header
        else table
        for table in tables
    ]


def _read(path: Path, recognise: Recogniser, encoding: str | None) -> list[Table]:
    if encoding:
        check_encoding(encoding)
    data = read_bytes(path, limits.TABLE_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: an old or password-protected Excel file. Save it as plain .xlsx or CSV.")
    if data.startswith(b"PK\x03\x04"):
        sheets = {title: rows for title, rows in _workbook(data, str(path)).items() if rows}
        tables = [
            _table(f"{path}, sheet {title}" if len(sheets) > 1 else str(path), rows, recognise, "")
            for title, rows in sheets.items()
        ]
    else:
        text = table_text(data, str(path), encoding)
        rows, separator = _delimited(text, str(path), recognise)
        tables = [_table(str(path), rows, recognise, separator)] if rows else []
    if not tables:
        raise InputError(f"{path}: the file is empty. Check that it was saved.")
    return tables


def _table(name: str, rows: list[Row], recognise: Recogniser, separator: str) -> Table:
    scores = [recognise(row.cells) for row in rows[:_HEADER_ROWS]]
    if not any(scores):
        return Table(name, None, tuple(rows), (), separator)
    at = scores.index(max(scores))
    below = tuple(row for row in rows[at + 1 :] if row.cells != rows[at].cells)
    return Table(name, rows[at], below, tuple(rows[:at]), separator)


def _rows(records: Iterable[Sequence[str]], name: str) -> list[Row]:
    return _numbered_rows(enumerate(records, 1), name)


def _numbered_rows(records: Iterable[tuple[int, Sequence[str]]], name: str) -> list[Row]:
    rows: list[Row] = []
    for number, record in records:
        width = len(record)
        while width and not record[width - 1]:
            width -= 1
        if width > limits.TABLE_COLUMNS:
            raise InputError(
                f"{name}, row {number}: past the limit of {limits.TABLE_COLUMNS:,} columns. Delete some."
            )
        if width > 1 or (width and not record[0].startswith("```")):  # A pasted table may be in a code fence.
            rows.append(Row(number, tuple(record[:width])))
        if len(rows) > limits.TABLE_ROWS + 1:
            raise InputError(f"{name}: past the limit of {limits.TABLE_ROWS:,} rows. Split the file.")
    return rows


def _records(text: str, separator: str, *, strict: bool) -> Iterator[list[str]]:
    stream = io.StringIO(text, newline="")
    for record in csv.reader(stream, delimiter=separator, skipinitialspace=True, strict=strict):
        yield [clean(cell) for cell in record]


def _separator(text: str, recognise: Recogniser) -> str:
    """The separator that gives the best header, or else the most rows of one width."""

    def merit(separator: str) -> tuple[int, int, int]:
        top: list[list[str]] = []
        with suppress(csv.Error):
            top.extend(islice(filter(any, _records(text[:200_000], separator, strict=False)), _HEADER_ROWS))
        widths = Counter(len(cells) for cells in top if len(cells) > 1)
        known = max((recognise(cells[: limits.TABLE_COLUMNS]) for cells in top), default=0)
        return known, max(widths.values(), default=0), widths.total()

    return max(_SEPARATORS, key=merit)


def _delimited(text: str, name: str, recognise: Recogniser) -> tuple[list[Row], str]:
    if not text.strip(f"{_SEPARATORS} \r\n"):
        return [], ""
    if declared := re.match(r'"?sep=([\t;,|])"?[\t;,]*(?:\r\n?|\n)', text, re.IGNORECASE):
        text, separator = text[declared.end() :], declared[1]
    else:
        separator = _separator(text, recognise)
    with suppress(csv.Error):
        return _rows(_records(text, separator, strict=True), name), separator
    # Padding after a closing quote is harmless. Any other stray quote could swallow the rows below it.
    text = re.sub(rf'" +(?=[{separator}\r\n]|$)', '"', text)
    records: list[list[str]] = []
    try:
        records.extend(islice(_records(text, separator, strict=True), 20 * limits.TABLE_ROWS))
    except csv.Error:
        raise InputError(
            f"{name}, row {len(records) + 1}: a quotation mark is unmatched, or a cell is far too long. "
            "Mend that row."
        ) from None
    return _rows(records, name), separator


def _workbook(data: bytes, name: str) -> dict[str, list[Row]]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > 2 * limits.TABLE_BYTES:
                raise InputError(f"{name}: the workbook is too large once unpacked. Save the sheet as CSV.")
            if is_ods(archive):
                return _ods_sheets(archive, name)
        # openpyxl warns of styles and extensions that it skips.
        with LIBRARY_LOCK, warnings.catch_warnings(action="ignore"):
            return _sheets(data, name)
    except InputError:
        raise
    except Exception:  # openpyxl has no one error for a damaged file
        raise InputError(
            f"{name}: not a readable .xlsx or .ods workbook. Save it again, or as CSV."
        ) from None


def _ods_sheets(archive: zipfile.ZipFile, name: str) -> dict[str, list[Row]]:
    def counted() -> Iterator[tuple[str, int, list[str]]]:
        cells = 0  # A few bytes can repeat a row a million times.
        for row in ods_rows(archive):
            if (cells := cells + len(row[2])) > limits.ODS_CELLS:
                raise InputError(f"{name}: past the limit of {limits.ODS_CELLS:,} cells. Split the file.")
            yield row

    sheets = groupby(counted(), key=lambda row: row[0])
    return {title: _numbered_rows((row[1:] for row in rows), name) for title, rows in sheets}


def _sheets(data: bytes, name: str) -> dict[str, list[Row]]:
    from openpyxl import load_workbook

    def records(sheet: Any, computed: Any) -> Iterator[list[str]]:
        sheet.reset_dimensions()  # Some programs record a wrong size.
        computed.reset_dimensions()
        results = enumerate(computed.iter_rows())  # read only as far as the last formula
        for index, cells in enumerate(sheet.iter_rows()):
            if any(cell.data_type == "f" for cell in cells):
                values = next(row for at, row in results if at == index)
                # A formula that was never computed stays as text, rather than pass for an empty cell.
                cells = [
                    cell if value.value is None and value.data_type != "str" else value
                    for cell, value in zip(cells, values, strict=True)
                ]
            yield [_text(cell) for cell in cells]

    with (
        closing(load_workbook(io.BytesIO(data), read_only=True)) as book,
        closing(load_workbook(io.BytesIO(data), read_only=True, data_only=True)) as results,
    ):
        visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        return {sheet.title: _rows(records(sheet, results[sheet.title]), name) for sheet in visible}


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return clean(str(value))
    shown = cell.number_format or ""
    if shown.endswith("%"):
        return f"{value * 100:.15g}%"
    if value == int(value) and abs(value) < 1e18:
        return str(int(value)).zfill(len(shown) if set(shown) == {"0"} else 0)
    return f"{value:.15g}"
