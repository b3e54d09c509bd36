"""From what the scan reader gives to grades. Reading the pages has its own tests."""

import base64
from dataclasses import replace

import pytest

from quizgen.grading import scans
from quizgen.grading.scans import Doubt, ScannedSheet, ScanResult
from tests.grading.exams import FULL, HEADER, RIGHT, rows, scores, statuses

CROP = b"\x89PNG crop"
READ = ScanResult(
    sheets=(
        ScannedSheet("K7Q2", "001", RIGHT | {"5": ""}, ("pile.pdf page 1",), name_line=b"name"),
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
    assert [tuple(row.values()) for row in rows(grades.out / "scanned-pages.csv")] == [
        ("001", "K7Q2", "answer sheet", "pile.pdf page 1"),
        ("002", "K7Q2", "answer sheet", "pile.pdf page 2"),
        ("", "", "blank", "pile.pdf page 4"),
        ("", "", "set aside", "pile.pdf page 3"),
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
    assert [review.file for review in run(sheet).reviews if not review.item] == ["pile.pdf page 3"]
    assert crop not in report.read_text(encoding="utf-8")
    assert scores(run(pile))["002"] == 12


def test_points_without_a_variant_join_by_id(run, pile):
    grades = run(pile, "id,Q5 points\n001,2\n002,1\n")
    for each in (grades, run(grades.out / "responses.csv")):
        assert (scores(each)["001"], statuses(each)["001"]) == (11, "final")
        assert [review.answer for review in each.reviews if review.item == "5"] == ["?3 or 1"]


def open_pages(grades):
    return [review.file for review in grades.reviews if review.reason == "No answer sheet."]


def test_an_unread_page_stays_open_until_its_row_is_edited(run, pile, monkeypatch):
    sheet = run(pile).out / "responses.csv"
    for inputs in ([sheet], [sheet], [sheet, pile], [f"{HEADER}009,{FULL}\n"], [sheet], [pile]):
        assert open_pages(run(*inputs)) == ["pile.pdf page 3"]
    sheet.write_text("".join(line for line in sheet.read_text().splitlines(True) if "?unread" not in line))
    assert open_pages(run(sheet)) == open_pages(run(pile)) == []
    another = replace(READ, rejected=(replace(READ.rejected[0], picture=b"another"),))
    monkeypatch.setattr(scans, "read_scans", lambda *_, **__: another)
    assert open_pages(run(pile)) == ["pile.pdf page 3"]


def test_an_unread_page_is_graded_from_its_row(run, pile):
    sheet = run(pile).out / "responses.csv"
    sheet.write_text(sheet.read_text().replace(",?unread,,,,,,,", f"003,{FULL}"))
    for each in (sheet, pile):
        grades = run(each)
        assert (scores(grades)["003"], open_pages(grades)) == (12, [])


def test_an_unknown_id_shows_the_name_line(run, pile):
    grades = run(pile, roster="id,name\n010,Sample Ten\n002,Sample Two\n")
    assert [review.picture for review in grades.reviews if review.item == "student_id"] == [b"name"]
