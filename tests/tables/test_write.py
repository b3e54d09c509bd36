import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from quizgen.tables import read_tables, write_csv, write_xlsx
from quizgen.tables.cells import clean, guard

CELLS = ["=1+1", "+1", "-x", "@x", "'=x", "-12.5", "007", "O'Sample"]


def test_csv_guards_formulas_and_leaves_numbers(tmp_path):
    write_csv(tmp_path / "out.csv", [CELLS, [-1.5, 0.1 + 0.2, None, 3.0]])
    assert (tmp_path / "out.csv").read_text().splitlines() == [
        "'=1+1,'+1,'-x,'@x,''=x,-12.5,007,O'Sample",
        "-1.5,0.3,,3",
    ]


def test_xlsx_holds_text_as_text_and_numbers_as_numbers(tmp_path):
    write_xlsx(tmp_path / "out.xlsx", {"Sheet": [CELLS, [1.5, "bell\x07"]]})
    first, second = load_workbook(tmp_path / "out.xlsx")["Sheet"].rows
    assert [(cell.value, cell.data_type) for cell in first] == [(text, "s") for text in CELLS]
    assert [cell.value for cell in second[:2]] == [1.5, "bell "]


@pytest.mark.parametrize("write", [write_csv, lambda path, rows: write_xlsx(path, {"Sheet": rows})])
def test_what_is_written_reads_back(tmp_path, write):
    plain = [cell for cell in CELLS if cell != "'=x"]
    write(tmp_path / "out", [plain])
    assert list(read_tables(tmp_path / "out")[0].rows[0].cells) == plain


@given(st.text("=+-@' 1a.\t", max_size=6).map(str.strip))
def test_the_guard_comes_off_again(text):
    assert clean(guard(text)) == text
    assert guard(text)[:1] not in ("=", "+", "@")
