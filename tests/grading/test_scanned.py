"""From what the scan reader gives to grades. Reading the pages has its own tests."""

import base64
from dataclasses import replace

import pytest

from quizgen.grading import scans
from quizgen.grading.scans import Doubt, ScannedSheet, ScanResult
from quizgen.grading.scans.result import QuestionPage, sheet_missing
from tests.grading.exams import FULL, HEADER, RIGHT, exam, mixed, rows, scores, statuses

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


@pytest.fixture
def scanned(write, monkeypatch):
    def scanned(*sheets, name="pile.pdf", **more):
        result = replace(ScanResult(sheets, (), len(sheets)), **more)
        monkeypatch.setattr(scans, "read_scans", lambda *_, **__: result)
        return write(name, b"")

    return scanned


def sheet_of(student, *doubts):
    return ScannedSheet("K7Q2", student, RIGHT, (f"{student}.png",), doubts, name_line=b"name")


@pytest.mark.parametrize(("old", "new", "student"), [("K7Q2", "K7Q2!", "17"), ("17,", "52,", "52")])
def test_a_spare_with_the_id_of_an_unused_paper_shows_its_name_line(run, scanned, old, new, student):
    record = exam(mixed("M3XA", 30, "DCFF", "17"), mixed("P4XA", 40, "DCFF", "52"), mixed("K7Q2", 20, "BATF"))
    sheet = run(scanned(sheet_of("17")), exam=record).out / "responses.csv"
    grades = run(sheet, exam=record)
    assert (statuses(grades)["17"], grades.reviews[0].picture) == ("provisional", b"name")
    sheet.write_text(sheet.read_text().replace(old, new))
    assert statuses(run(sheet, exam=record))[student] == "final"


@pytest.mark.parametrize(
    ("others", "status"), [("4072 9155", "provisional"), ("4072 4073 4074", "final"), ("8236 9155", "final")]
)
def test_an_id_one_slip_from_an_absent_one_is_queried_unless_ids_run_in_sequence(
    run, scanned, others, status
):
    roster = "\n".join(["id", "4071", *others.split()])
    assert statuses(run(scanned(sheet_of("4071")), roster=roster))["4071"] == status


def test_a_sheet_in_another_booklet_has_no_grade_until_its_variant_is_written(run, scanned):
    sheet = run(scanned(sheet_of("7", Doubt("7.png", "variant", "Mixed.")))).out / "responses.csv"
    assert [(each.student.id, each.reason) for each in run(sheet).reviews] == [("7", "Mixed.")]
    sheet.write_text(sheet.read_text().replace("?K7Q2", "K7Q2"))
    assert statuses(run(sheet)) == {"7": "final"}


@pytest.mark.parametrize("order", [1, -1])
def test_question_pages_and_their_sheet_may_come_in_different_runs(run, scanned, order):
    record, page = exam(mixed("K7Q2", 20, "BATF", "7")), QuestionPage("q.png", "K7Q2", "7", 1, 1)
    lone = {"rejected": (Doubt("q.png", "", sheet_missing("7", "K7Q2")),), "lone": (page,)}
    first, second = [lambda: scanned(**lone), lambda: scanned(sheet_of("7"))][::order]
    sheet = run(first(), exam=record).out / "responses.csv"
    assert run(sheet, second(), exam=record).reviews == run(sheet, exam=record).reviews == ()
    pages = {row["source"]: row["student_id"] for row in rows(sheet.with_name("scanned-pages.csv"))}
    assert pages == {"q.png": "7", "7.png": "7"}
