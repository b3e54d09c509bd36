"""Large-print sheets, sheets on the other paper, and the decimal points."""

import cv2
import numpy as np
import pytest
from PIL import Image, ImageDraw

from quizgen.exams.variant import Student
from quizgen.sheets.form import page_fields
from tests.grading.scans.desk import ANSWERS, ONE_BIT, answers, paper, read, scan
from tests.grading.scans.drawing import degrade, rasterise
from tests.grading.scans.marking import Hand
from tests.sheets.samples import exam, sheet_pdf, variant

DPI = 150
PX = DPI / 25.4
SIZES = {"a4": (210, 297), "letter": (215.9, 279.4)}
GIVEN = {"1a": "C", "1b": "T", "2a": "-0.75", "2b": "31.4", "3a": "2.5"}


def filled(paper_name, large):
    """A record, and its sheet's printed pages with GIVEN filled in at the record's own millimetres."""
    student = Student("001", "Sample Student", large_print=large)
    record, (sheet,) = exam([variant("4tnno", student=student)], paper=paper_name)
    pages = rasterise(sheet_pdf(sheet), DPI)
    for number, page in enumerate(pages, 1):
        assert np.array(page.size) / PX == pytest.approx(SIZES[paper_name], abs=0.3)
        for field in page_fields(record["variants"][0], number):
            text = GIVEN[field.item]
            values = list(text if text[0] == "-" else f" {text}") if field.kind == "number" else [text]
            for group, value in zip(field.groups, values, strict=False):
                for _, x, y, r, _ in (bubble for bubble in group if bubble.value == value):
                    ImageDraw.Draw(page).ellipse([PX * each for each in (x - r, y - r, x + r, y + r)], "#444")
    return record, pages


@pytest.mark.parametrize("paper_name", SIZES)
def test_a_large_print_sheet_has_larger_bubbles_and_is_read(tmp_path, paper_name):
    record, pages = filled(paper_name, large=True)
    assert {bubble["r"] for bubble in record["variants"][0]["bubbles"]} == {3.3}
    worn = [degrade(page, DPI, ["skew", "noise", "blur"], np.random.default_rng(1)) for page in pages]
    (sheet,) = read(tmp_path, *worn, record=record).sheets
    assert (sheet.student_id, sheet.answers) == ("001", GIVEN)


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.parametrize(("made_for", "printed_on"), [("a4", "letter"), ("letter", "a4")])
def test_a_sheet_centred_on_the_other_paper_loses_no_ink(tmp_path, made_for, printed_on, large):
    record, pages = filled(made_for, large)
    printed = []
    for page in pages:
        area = Image.new("RGB", [round((length - 2 * 6.35) * PX) for length in SIZES[printed_on]], "white")
        area.paste(page, ((area.width - page.width) // 2, (area.height - page.height) // 2))
        assert (np.array(area) < 128).sum() == (np.array(page) < 128).sum()
        printed.append(Image.fromarray(np.pad(np.array(area.convert("L")), 37, constant_values=255)))
    assert read(tmp_path, *printed, record=record).sheets[0].answers == GIVEN


@pytest.mark.parametrize("shape", ["disc", "tick", "cross"])
def test_a_light_mark_on_a_decimal_point_is_read(tmp_path, shape):
    assert answers(tmp_path, scan(paper(hand=Hand(shape, 0.45))))["4a"] == ANSWERS["4a"]


@pytest.mark.parametrize("dpi", [204, 210])
def test_bold_print_is_not_taken_for_digits_or_points(tmp_path, dpi):
    grey = np.array(scan(paper(hand=Hand("cross")), dpi=dpi))
    hollowed = cv2.adaptiveThreshold(grey, 255, cv2.ADAPTIVE_THRESH_MEAN_C, cv2.THRESH_BINARY, 31, 20)
    assert answers(tmp_path, Image.fromarray(hollowed))["4a"] == ONE_BIT["4a"]
