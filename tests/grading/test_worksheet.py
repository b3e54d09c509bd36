"""Grading again into the same folder loses nothing."""

import pytest

from quizgen.errors import InputError
from quizgen.grading import run as run_module
from tests.grading.exams import FULL, HEADER, MIXED, rows, scores, statuses

TABLE = f"{HEADER}001,K7Q2,20,10,BD,A,T,F,3\n002,M3XB,30,15,D,C,F,F,3\n"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.fixture
def sheet(run):
    """responses.csv, with both doubts settled but not yet graded."""
    path = run(TABLE).out / "responses.csv"
    path.write_text(path.read_text().replace("?BD", "B").replace("M3XB", "M3XA"))
    return path


def test_review_names_the_row_to_edit(run):
    grades = run(f"A title\n\n{TABLE}")
    assert [(r["row"], r["responses_row"]) for r in rows(grades.out / "review.csv")] == [
        ("4", "2"),
        ("5", "3"),
    ]


def test_the_edited_table_is_graded_and_left_as_it_is(run, sheet):
    edited = sheet.read_bytes()
    grades = run(sheet)
    assert (scores(grades), grades.reviews) == ({"001": 12, "002": 12}, ())
    assert sheet.read_bytes() == edited
    assert rows(grades.out / "review.csv") == []


def test_edits_outlast_grading_the_original_again(run, sheet):
    for _ in range(2):
        assert scores(run(TABLE + f"003,{FULL}\n")) == {"001": 12, "002": 12, "003": 12}


def test_a_late_paper_joins_the_edited_table(run, sheet):
    for _ in range(2):
        grades = run(sheet, f"{HEADER}003,{FULL}\n")
        assert (scores(grades), grades.reviews) == ({"001": 12, "002": 12, "003": 12}, ())


def test_added_and_deleted_rows_last(run):
    table = f"{HEADER}001,{FULL}\n001,K7Q2,1,1,A,A,T,F,0\n"
    sheet = run(table).out / "responses.csv"
    header, first, _ = sheet.read_text().splitlines()
    sheet.write_text(f"{header}\n{first}\n002,absent\n")
    for _ in range(2):
        assert statuses(run(table)) == {"001": "final", "002": "absent"}


def test_edits_that_no_longer_apply_are_saved_and_said(run, sheet):
    edited = sheet.read_bytes()
    grades = run(f"{HEADER}003,{FULL}\n")
    assert scores(grades) == {"003": 12}
    assert (grades.out / "responses-edited-1.csv").read_bytes() == edited
    assert any("NOT used" in note for note in grades.notes)


def test_a_spreadsheet_s_save_keeps_zeros_and_emails(run):
    sheet = run(f"email,{HEADER}one@example.edu,001,{FULL}\n").out / "responses.csv"
    gradebook = (sheet.parent / "moodle.csv").read_text()
    assert "001,one@example.edu" in gradebook
    sheet.write_bytes(sheet.read_text().replace("001,", "1,").replace(",", ";").encode("utf-8-sig"))
    run(sheet)
    assert (sheet.parent / "moodle.csv").read_text() == gradebook


def test_a_copy_of_the_table_grades_alike_elsewhere(run, sheet, tmp_path):
    assert scores(run(sheet, out=tmp_path / "elsewhere")) == {"001": 12, "002": 12}


def test_other_files_stay_and_stale_feedback_goes(run, tmp_path):
    out = run(f"{HEADER}001,{FULL}\n", feedback=True).out
    for name in ("notes.txt", "feedback/letter.pdf"):
        (out / name).write_text("mine")
    run(f"{HEADER}002,{FULL}\n", feedback=True)
    assert sorted(path.name for path in (out / "feedback").iterdir()) == ["002.pdf", "letter.pdf"]
    run(f"{HEADER}002,{FULL}\n")
    assert [path.name for path in (out / "feedback").iterdir()] == ["letter.pdf"]
    assert (out / "notes.txt").read_text() == "mine"


def test_what_grading_did_not_write_is_not_replaced(run, sheet, tmp_path):
    with pytest.raises(InputError, match="another exam"):
        run(TABLE, exam=MIXED | {"exam": "OTHER"})
    with pytest.raises(InputError, match="would overwrite"):
        run(sheet.with_name("grades.csv"))
    (tmp_path / "grades.xlsx").write_text("mine")
    with pytest.raises(InputError, match="did not write it"):
        run(TABLE, out=tmp_path)


def test_a_failure_leaves_the_folder_as_it_was(run, sheet, monkeypatch):
    def fail(*_):
        raise KeyboardInterrupt

    before = contents(sheet.parent)
    monkeypatch.setattr(run_module, "write_report", fail)
    with pytest.raises(KeyboardInterrupt):
        run(TABLE + f"003,{FULL}\n")
    assert contents(sheet.parent) == before
    assert len(list(sheet.parent.iterdir())) == len(before)
