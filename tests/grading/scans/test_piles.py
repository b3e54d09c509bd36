"""Putting pages together, and accounting for every one."""

import numpy as np
import pytest
from PIL import Image

from quizgen.errors import InputError
from quizgen.exams.variant import Student
from quizgen.grading.scans import read_scans
from tests.grading.scans.desk import ANSWERS, RECORD, SHAPES, paper, read, scan
from tests.grading.scans.scanning import save
from tests.sheets.samples import exam, variant

WHITE = Image.new("L", (1260, 1782), 250)


def long_page(page, student, number):
    return scan(paper("LONG", {"student_id": student, "1a": "C", "1b": number, "5b": number}, page))


def test_the_id_comes_from_the_roster_or_the_grid(tmp_path):
    pages = [paper("BERT"), paper("OPEN", ANSWERS | {"student_id": "00420"}), paper("OPEN")]
    sheets = read(tmp_path, *map(scan, pages)).sheets
    assert [(each.variant, each.student_id) for each in sheets] == [
        ("BERT", "002"),
        ("OPEN", "00420"),
        ("OPEN", ""),
    ]
    assert all(sheet.answers == ANSWERS for sheet in sheets)
    assert [[doubt.item for doubt in sheet.doubts] for sheet in sheets] == [[], [], ["student_id"]]


def test_shuffled_pages_of_one_variant_are_matched_by_id(tmp_path):
    pages = [(2, "11", "1.1"), (1, "22", "2.2"), (1, "11", "1.1"), (2, "22", "2.2")]
    sheets = read(tmp_path, *(long_page(*page) for page in pages)).sheets
    assert {each.student_id: (each.answers["1b"], each.answers["5b"], each.doubts) for each in sheets} == {
        "11": ("1.1", "1.1", ()),
        "22": ("2.2", "2.2", ()),
    }


def test_a_missing_page_leaves_its_items_unsure(tmp_path):
    (sheet,) = read(tmp_path, long_page(1, "11", "7")).sheets
    assert (sheet.answers["1b"], sheet.answers["5b"]) == ("7", "?")
    assert "Page 2 is missing" in sheet.doubts[0].reason


def test_a_page_without_an_id_is_joined_outright_only_if_nobody_else_has_the_variant(tmp_path):
    first, second, another = long_page(1, "11", "7"), long_page(2, "", "8"), long_page(1, "22", "9")
    (alone,) = read(tmp_path, first, second).sheets
    assert (alone.answers["5b"], alone.doubts) == ("8", ())
    shared, _ = read(tmp_path, first, second, another).sheets
    assert (shared.answers["1b"], shared.answers["5b"]) == ("7", "?8")
    (stray,) = read(tmp_path, second, first).rejected
    assert "no clear student id" in stray.reason
    assert "5b = 8" in stray.reason


def test_a_page_scanned_twice_counts_once(tmp_path):
    result = read(tmp_path, scan(paper()), scan(paper()).rotate(180))
    assert [sheet.answers for sheet in result.sheets] == [ANSWERS]
    assert "Scanned twice" in result.rejected[0].reason


def test_two_copies_that_differ_leave_the_difference_unsure(tmp_path):
    result = read(tmp_path, scan(paper()), scan(paper(answers=ANSWERS | {"1a": "C"})))
    assert [sheet.answers for sheet in result.sheets] == [ANSWERS | {"1a": "?B/C"}]
    assert "another sheet with different answers" in result.rejected[0].reason


def test_an_unused_sheet_is_not_a_score_of_zero(tmp_path):
    result = read(tmp_path, scan(paper(answers={})), scan(paper("OPEN", {})))
    assert not result.sheets
    assert all("shows no marks" in page.reason for page in result.rejected)


@pytest.mark.parametrize(
    ("other", "reason"),
    [
        (exam([variant(SHAPES, "ANNE", Student("001"))], code="OTHER"), "another exam"),
        (exam([variant(SHAPES[::-1], "ANNE", Student("001"))]), "another build"),
        (exam([variant(SHAPES, "ANNE", Student("999"))]), "another build"),
        (exam([variant(SHAPES, "BERT", Student("001"))]), "another build"),
    ],
)
def test_a_sheet_of_another_exam_is_not_graded(tmp_path, other, reason):
    (rejected,) = read(tmp_path, scan(paper()), record=other[0]).rejected
    assert reason in rejected.reason


def test_pages_that_are_no_sheets_are_set_aside(tmp_path):
    noise = Image.fromarray(np.random.default_rng(0).integers(0, 256, (700, 500), np.uint8))
    result = read(tmp_path, noise, scan(paper()), Image.new("L", (900, 1200), 0))
    assert [page.source for page in result.rejected] == ["scan.pdf page 1", "scan.pdf page 3"]


def test_blank_backs_need_no_review_but_a_lone_blank_page_does(tmp_path):
    anne, bert = scan(paper()), scan(paper("BERT"))
    duplex = read(tmp_path, anne, WHITE, WHITE, bert)
    assert (duplex.blank, duplex.rejected) == (("scan.pdf page 2", "scan.pdf page 3"), ())
    (face_down,) = read(tmp_path, anne, WHITE, bert).rejected
    assert "face down" in face_down.reason


def test_workers_give_the_same_result_and_progress_is_told(tmp_path):
    path = save([scan(paper()), WHITE, scan(paper("BERT")), WHITE], tmp_path / "pile.tif")
    calls = []
    result = read_scans(RECORD, [path], jobs=2, progress=lambda *call: calls.append(call[1:]))
    assert result == read_scans(RECORD, [path], jobs=1)
    assert len(result.sheets) == 2
    assert calls == [(1, 4), (2, 4), (3, 4), (4, 4)]


def test_a_record_without_sheets_is_refused(tmp_path):
    with pytest.raises(InputError, match="give the responses as a table"):
        read(tmp_path, WHITE, record=RECORD | {"variants": [{"id": "ANNE"}]})
