"""From what the scan reader gives to grades. Reading the pages has its own tests."""

import base64

import pytest

from quizgen.grading import scans
from quizgen.grading.scans import Doubt, ScannedSheet, ScanResult
from tests.grading.exams import RIGHT, rows, scores, statuses

CROP = b"\x89PNG crop"
READ = ScanResult(
    sheets=(
        ScannedSheet("K7Q2", "001", RIGHT | {"5": ""}, ("pile.pdf page 1",)),
        ScannedSheet(
            "K7Q2",
            "002",
            RIGHT | {"2": "?BD"},
            ("pile.pdf page 2",),
            (Doubt("pile.pdf page 2", "2", "Two marks.", CROP),),
        ),
    ),
    rejected=(Doubt("pile.pdf page 3", "", "No answer sheet."),),
    pages=4,
    blank=("pile.pdf page 4",),
)


@pytest.fixture
def pile(write, monkeypatch):
    monkeypatch.setattr(scans, "read_scans", lambda *_, **__: READ)
    return write("pile.pdf", b"")


def test_every_page_is_accounted_for(run, pile):
    grades = run(pile)
    assert "Scanned pages: 4, of which 2 on 2 answer sheets, 1 blank and 1 set aside." in grades.notes
    assert [(row["file"][-6:], row["item"]) for row in rows(grades.out / "review.csv")] == [
        ("page 3", ""),
        ("page 1", "5"),
        ("page 2", "2"),
    ]


def test_a_table_of_open_marks_completes_a_sheet(run, pile):
    grades = run(pile, "id,variant,5\n001,K7Q2,2\n")
    assert (scores(grades)["001"], statuses(grades)["001"]) == (11, "final")
    assert scores(run(grades.out / "responses.csv"))["001"] == 11


def test_a_crop_stays_in_the_report_until_its_doubt_is_settled(run, pile):
    sheet = run(pile).out / "responses.csv"
    report, crop = sheet.with_name("report.html"), base64.b64encode(CROP).decode()
    assert crop in report.read_text(encoding="utf-8")
    run(sheet)
    assert crop in report.read_text(encoding="utf-8")
    sheet.write_text(sheet.read_text().replace("?BD", "B"))
    assert any("pile.pdf page 3" in note for note in run(sheet).notes)
    assert crop not in report.read_text(encoding="utf-8")
    assert scores(run(pile))["002"] == 12
