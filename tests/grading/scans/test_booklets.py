"""Whole booklets, and the backs of double-sided scans."""

import io
import json
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pikepdf
import pytest
from PIL import Image

from quizgen.build import build
from quizgen.grading.responses.page_list import booklet_notes
from quizgen.grading.scans import read_scans
from quizgen.sheets.page_code import add_page_codes
from tests.grading.scans.desk import ANSWERS, RECORD, paper, read, scan
from tests.grading.scans.drawing import rasterise
from tests.grading.scans.marking import Paper
from tests.grading.scans.scanning import Capture, capture, save, show_through

EXAM = """\
title: Sample quiz
formula_sheet: true
large_print: ["2"]
questions: [{problem: dam-planks, parts: [a], kind: choice}]
"""


def pdf_of(content, pages):
    with pikepdf.new() as document:
        for _ in range(pages):
            document.add_blank_page(page_size=(595, 842)).contents_add(content)
        document.save(stream := io.BytesIO())
    return stream.getvalue()


def with_page_codes(pdf, exam, variant, *, foreign):
    with TemporaryDirectory() as folder:
        (path := Path(folder, "quiz.pdf")).write_bytes(pdf)
        add_page_codes(path, exam, variant, foreign=foreign)
        return path.read_bytes()


@cache
def questions(variant, exam=RECORD["exam"]):
    """Two pages with nothing but their codes."""
    pdf = with_page_codes(pdf_of(b"", 2), exam, variant, foreign=False)
    return [page.convert("L") for page in rasterise(pdf, 150)]


def owners(result):
    return [(page.variant, page.student_id, page.page) for page in result.questions]


@pytest.mark.parametrize("engine", ["typst", "weasyprint"])
def test_every_page_of_a_printed_booklet_is_accounted_for(tmp_path, engine):
    (tmp_path / "exam.yaml").write_text(EXAM)
    (tmp_path / "class.csv").write_text("id,name\n1,Sample One\n2,Sample Two\n")
    out, rng = tmp_path / "out", np.random.default_rng(0)
    build(tmp_path / "exam.yaml", roster=tmp_path / "class.csv", out=out, seed=1, engine=engine, jobs=1)
    record, pile, expected = json.loads((out / "exam.json").read_text()), [], []
    for entry in record["variants"]:
        (image,) = rasterise(out / "sheets" / f"{entry['id']}.pdf", 304.8)
        sheet = Paper(np.array(image.convert("L")), entry, 1, rng)
        sheet.answer(next(iter(sheet.fields)), "B")
        pages = rasterise(out / "quizzes" / f"{entry['id']}.pdf", 304.8)
        pile += [sheet.image, *(np.array(page.convert("L")) for page in pages)]
        expected += [(entry["id"], entry["student_id"], n + 1) for n in range(len(pages))]
    pile += [np.array(page.convert("L")) for page in rasterise(out / "handout.pdf", 304.8)]
    result = read(tmp_path, *(capture(page, Capture(150, turn=181.5), rng) for page in pile), record=record)
    assert (len(result.sheets), result.rejected, result.uncoded) == (2, (), ())
    assert owners(result) == [*expected, ("", "", 1)]


def test_pages_of_a_shared_variant_go_to_the_sheet_that_they_lie_with(tmp_path):
    one, two = (scan(paper("OPEN", ANSWERS | {"student_id": student})) for student in ("11", "22"))
    first, second = questions("OPEN")
    result = read(tmp_path, one, first, second, scan(paper()), first, two, questions("ANNE")[1], second)
    assert owners(result) == [
        ("OPEN", "11", 1),
        ("OPEN", "11", 2),
        ("OPEN", "22", 1),
        ("ANNE", "001", 2),
        ("OPEN", "", 2),
    ]
    assert list(booklet_notes(result)) == [
        "Question pages are missing from the scans of 22 (page 2); 001 (page 1).",
        "Question pages whose variant does not tell their student: scan.pdf page 8.",
    ]


def test_a_booklet_without_its_sheet_and_another_exams_page_go_to_review(tmp_path):
    result = read(tmp_path, scan(paper()), *questions("BERT"), questions("ANNE", "OTHER")[0])
    lone, foreign = result.rejected
    assert "student 002 is here, but its answer sheet is not" in lone.reason
    assert "another exam" in foreign.reason


def test_question_pages_without_a_code_are_counted_but_a_sheet_without_one_is_not(tmp_path):
    (tmp_path / "exam.yaml").write_text(EXAM + "answer_sheet: false\n")  # so it has no codes
    build(tmp_path / "exam.yaml", variants=1, out=tmp_path / "out", seed=1, engine="typst", jobs=1)
    old = rasterise(next((tmp_path / "out" / "quizzes").iterdir()), 150)[0].convert("L")
    torn = scan(paper("BERT"))
    torn.paste(255, (950, 150, 1200, 450))
    trimmed = torn.crop((105, 150, 1155, 1635))  # which has lost its squares too
    result = read(tmp_path, scan(paper()), old, torn, trimmed)
    assert result.uncoded == ("scan.pdf page 2",)
    assert len(result.rejected) == 2
    assert read(tmp_path, old).rejected


def test_a_code_is_never_printed_over_a_users_own_layout():
    for content, coded in ((b"0 0 595 90 re f", False), (b"0 700 595 90 re f", True)):
        plain = pdf_of(content, 1)
        before, after = (
            rasterise(pdf, 50) for pdf in (plain, with_page_codes(plain, "E", "V", foreign=True))
        )
        assert (before[0].tobytes() != after[0].tobytes()) == coded


@pytest.mark.parametrize("share", [0.12, 0.3, 0.6])
def test_a_back_that_shows_its_front_is_blank(tmp_path, share):
    anne, bert = paper(), paper("BERT")
    backs = [Image.fromarray(show_through(each.image, share)).reduce(2) for each in (anne, bert)]
    result = read(tmp_path, scan(anne), backs[0], backs[1], scan(bert))
    assert [sheet.answers for sheet in result.sheets] == [ANSWERS] * 2
    assert (result.blank, result.rejected) == (("scan.pdf page 2", "scan.pdf page 3"), ())


def test_a_sheet_fed_face_down_is_not_read_through_the_paper(tmp_path):
    result = read(tmp_path, Image.fromarray(show_through(paper().image, 0.3)).reduce(2))
    assert not result.sheets
    assert "face down" in result.rejected[0].reason


def test_a_sheet_printed_on_both_sides_is_known_by_its_own_code(tmp_path):
    front, back = (paper("LONG", {"student_id": "7", "1b": "12", "5b": "34"}, page) for page in (1, 2))
    sides = (show_through(b.image, 0.1, a.image) for a, b in ((front, back), (back, front)))
    (sheet,) = read(tmp_path, *(Image.fromarray(side).reduce(2) for side in sides)).sheets
    assert (sheet.answers["1b"], sheet.answers["5b"]) == ("12", "34")


def test_sides_saved_as_files_of_their_own_are_paired(tmp_path):
    sides = scan(paper()), Image.new("L", (1260, 1782), 250)
    result = read_scans(RECORD, [save([side], tmp_path / f"{n}.jpg") for n, side in enumerate(sides)], jobs=1)
    assert (result.blank, result.rejected) == (("1.jpg",), ())


@pytest.mark.parametrize(
    ("pile", "doubted"),
    [
        ("b A a B", {"001", "002"}),
        ("A b B a", {"001", "002"}),
        ("b A", {"001"}),
        ("a A B b", set()),
        ("a A b", set()),
        ("A B a b", set()),
    ],
)
def test_a_sheet_that_lies_with_another_variants_pages(tmp_path, pile, doubted):
    """Capitals are answer sheets, and small letters their question pages."""
    variants = {"a": "ANNE", "b": "BERT"}
    pages = [
        scan(paper(variants[each.lower()])) if each.isupper() else questions(variants[each])[0]
        for each in pile.split()
    ]
    sheets = read(tmp_path, *pages).sheets
    assert {sheet.student_id for sheet in sheets if any(d.item == "variant" for d in sheet.doubts)} == doubted
