import io
import zipfile

import pytest
from openpyxl import Workbook

from quizgen import limits
from quizgen.errors import InputError
from quizgen.tables import read_tables

TEXT = 'id,name,value\n007,"Müller, Sample",8.63\n012,Sample,\n'
CELLS = [("007", "Müller, Sample", "8.63"), ("012", "Sample")]


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "table.csv"
        if isinstance(content, Workbook):
            content.save(path)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_tables(path, lambda cells: len({"id", "name"} & set(cells)))

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(("separator", "ending"), [(",", "\n"), (";", "\r\n"), ("\t", "\r")])
def test_encodings_separators_and_line_endings(read, encoding, separator, ending):
    text = TEXT.replace(",", separator).replace(f"{separator} ", ", ").replace("\n", ending)
    assert [row.cells for row in read(text.encode(encoding))[0].rows] == CELLS


@pytest.mark.parametrize(
    "text",
    [
        "sep=,\n" + TEXT,
        f"```csv\n{TEXT}```\n",
        TEXT.replace("007,", '="007" , ').replace('",', '" ,'),
        TEXT.replace("ü", "u\u0308") + "\x1a",
        TEXT.replace("012", "id,name,value\n012"),
    ],
)
def test_what_programs_add_is_dropped(read, text):
    assert [row.cells for row in read(text)[0].rows] == CELLS


def test_rows_keep_the_numbers_that_a_spreadsheet_shows(read):
    (table,) = read('A title; with, marks\n\nid;name\n1;"two\nlines"\n;\n2;8,63\n')
    assert [row.number for row in (*table.above, table.header, *table.rows)] == [1, 3, 4, 6]
    assert table.rows[1].cells == ("2", "8,63")


def test_workbook_cells_read_as_they_show(read):
    book = Workbook()
    book.active.append(["id", "name"])
    book.active.append([7, 12.0, 0.1 + 0.2, 0.25, True, "=1+1"])
    book.active["A2"].number_format, book.active["D2"].number_format = "00000", "0%"
    hidden = book.create_sheet("Old")
    hidden.append(["id"])
    hidden.sheet_state = "hidden"
    (table,) = read(book)
    assert table.rows[0].cells == ("00007", "12", "0.3", "25%", "True", "=1+1")


def archive():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as target:
        target.writestr("content.xml", " " * 10_000)
    return data.getvalue()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("\n,,\n", "empty"),
        ('id,name\n1,"Sample\n2,Sample\n', "row 2: a quotation mark is unmatched"),
        (b"\xd0\xcf\x11\xe0 and so on", "old or password-protected"),
        (archive(), "not a readable .xlsx"),
        (b"\x81\x8d\x00 some bytes that are no text", "not a text file"),
        ("id,name\n1,Образец\n".encode("cp1251"), "line 2: .* encoding is unclear"),
        (TEXT.encode() + b"3,Caf\xe9\n", "line 2: .* encoding is unclear"),
    ],
    ids=range(7),
)
def test_an_unreadable_file_says_why(read, content, message):
    with pytest.raises(InputError, match=rf"table\.csv.*{message}"):
        read(content)


@pytest.mark.parametrize(
    ("limit", "value", "content", "message"),
    [
        ("TABLE_ROWS", 1, TEXT, "1 rows"),
        ("TABLE_COLUMNS", 2, TEXT, "2 columns"),
        ("TABLE_BYTES", 1000, archive(), "once unpacked"),
    ],
    ids=range(3),
)
def test_limits(read, monkeypatch, limit, value, content, message):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(InputError, match=message):
        read(content)
