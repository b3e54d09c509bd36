import zipfile

import pytest

from quizgen.errors import InputError
from quizgen.tables import read_tables

SPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "style", "table", "text")
)


def cell(text="", more=""):
    return f"<table:table-cell {more}><text:p>{text}</text:p></table:table-cell>"


def row(cells, repeats=1):
    return f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'


def ods(path, rows):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f"<office:document-content {SPACES}>"
            '<style:style style:name="h"><style:table-properties table:display="false"/></style:style>'
            f'<table:table table:name="Old" table:style-name="h">{row(cell("old"))}</table:table>'
            f'<table:table table:name="New">{rows}</table:table></office:document-content>',
        )
    return path


def test_ods_cells_hold_their_values(tmp_path):
    cells = (
        cell("007", 'office:value-type="float" office:value="7"')
        + cell("8,6", 'office:value-type="float" office:value="8.634"')
        + cell("", 'table:number-columns-repeated="2"')
        + cell("B", 'table:number-columns-repeated="2"')
        + cell("8<text:s/><text:span>MPa</text:span>")
        + cell("WAHR", 'office:value-type="boolean" office:boolean-value="true"')
        + cell("", 'table:number-columns-repeated="16000"')
    )
    (table,) = read_tables(ods(tmp_path / "a.ods", row(cell(), 2) + row(cells, 2) + row(cell(), 1_048_000)))
    expected = ("007", "8.634", "", "", "B", "B", "8 MPa", "True")
    assert [(each.number, each.cells) for each in table.rows] == [(3, expected), (4, expected)]


@pytest.mark.parametrize(("rows", "columns"), [(10**9, 1), (1, 10**9), (90_000, 4_000)])
def test_ods_repeats_are_bounded(tmp_path, rows, columns):
    path = ods(tmp_path / "a.ods", row(cell("x", f'table:number-columns-repeated="{columns}"'), rows))
    with pytest.raises(InputError, match="past the limit"):
        read_tables(path)


@pytest.mark.parametrize(
    ("encoding", "word"),
    [
        *(("cp1254", word) for word in ("Yağmur", "Işıl", "Şule", "İpek")),
        *(
            ("cp1250", word)
            for word in ("Jiří", "Paweł", "Łucja", "Věra", "Čeněk", "Perić", "Dąbek", "Ştefan")
        ),
        *(("cp1257", "Jānis Bērziņš"), ("cp1251", "Образец"), ("cp1253", "Δείγμα"), ("gbk", "示例学生")),
    ],
)
def test_another_code_page_is_named_and_then_read(tmp_path, encoding, word):
    path = tmp_path / "a.csv"
    path.write_bytes(f"id,name\n1,{word}\n".encode(encoding))
    with pytest.raises(InputError, match=f"line 2.*--encoding {encoding}"):
        read_tables(path)
    assert read_tables(path, encoding=encoding)[0].rows[1].cells == ("1", word)


def test_western_text_and_unicode_need_no_flag(tmp_path):
    words = ("Søren", "Muñoz", "Gonçalves", "Hélène", "Größe", "Simões", "Niccolò", "5 mm³", "2×10³ µm", "Nº")
    path = tmp_path / "a.csv"
    path.write_bytes(",".join(words).encode("cp1252"))
    assert read_tables(path)[0].rows[0].cells == words
    path.write_bytes(",".join(words).encode())
    assert read_tables(path, encoding="cp1254")[0].rows[0].cells == words
    with pytest.raises(InputError, match="unknown"):
        read_tables(path, encoding="turkish")
