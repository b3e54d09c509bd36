"""The printed sheets, as a PDF reader sees them."""

import numpy as np
import pypdfium2 as pdfium
import pytest
import zxingcpp
from lxml import etree

from quizgen.exams.variant import Student
from quizgen.figures.raster import render
from tests.grading.scans.drawing import rasterise
from tests.sheets.samples import EXAM, exam, sheet_pdf, variant

PX = 10  # pixels to the millimetre


def texts(svg):
    return [node.text for node in etree.fromstring(svg).iter("{*}text")]


@pytest.mark.parametrize("engine", ["weasyprint", "typst"])
@pytest.mark.parametrize(("paper", "size"), [("a4", (210, 297)), ("letter", (215.9, 279.4))])
def test_the_pdf_has_each_bubble_where_the_record_says(engine, paper, size):
    record, (sheet,) = exam([variant("4t" * 50 + "no")], paper=paper)
    entry, pdf = record["variants"][0], sheet_pdf(sheet, engine)
    pages = [np.array(page.convert("L")) for page in rasterise(pdf, PX * 25.4)]
    assert len(pages) == entry["sheet"]["pages"] > 1
    turns = np.linspace(0, 2 * np.pi, 24)
    for bubble in entry["bubbles"]:
        for share, inked in ((1, True), (0.8, False), (1.2, False)):
            x, y = (
                ((bubble[axis] + share * bubble["r"] * wave(turns)) * PX).astype(int)
                for axis, wave in (("x", np.cos), ("y", np.sin))
            )
            assert ((pages[bubble["page"] - 1][y, x] < 200) == inked).all()
    document = pdfium.PdfDocument(pdf)
    for number, page in enumerate(pages, 1):
        assert np.array(page.shape[::-1]) / PX == pytest.approx(size, abs=0.2)
        (code,) = zxingcpp.read_barcodes(page, formats=zxingcpp.BarcodeFormat.QRCode)
        assert code.text.startswith(f"QG:{EXAM}:K7Q2:{number}:")
        text = document[number - 1].get_textpage().get_text_range()
        assert "K7Q2" in text
        assert f"Page {number} of {len(pages)}" in text


def test_a_named_sheet_shows_its_student_and_has_no_id_grid():
    _, (named, open_to_all) = exam([variant("4n", student=Student("0012", "Sample Ünal")), variant("4n")])
    assert {"Sample Ünal", "Student id 0012", "in kN·m"} <= set(texts(named.pages[0]))
    assert "Signature" not in texts(named.pages[0])
    assert {"Name", "Signature", "Student id"} <= set(texts(open_to_all.pages[0]))


def test_a_scaled_grid_prints_its_power_of_ten():
    _, (sheet,) = exam([variant("n", key=2.37e8)])
    assert {"in ×10", "6", "kN·m"} <= set(texts(sheet.pages[0]))


def test_names_and_titles_stay_text():
    name = '<b>A & B</b> "x" #let $y$'
    _, (sheet,) = exam([variant("4", student=Student("1", f"{name}\x00"))], title="</text><g>")
    assert {name, "</text><g>"} <= set(texts(sheet.pages[0]))


def test_a_long_name_or_title_keeps_clear_of_the_code_and_the_margin():
    student = Student("9" * 200, "Sample " * 90, section="W" * 200)
    record, (sheet,) = exam([variant("4", student=student)], title="Midterm " * 60, course="M" * 300)
    page = np.array(render(sheet.pages[0], 210 * PX).convert("L"))
    left, top, side = (round(length * PX) for length in record["variants"][0]["sheet"]["code"])
    assert page[top : top + side, left - 4 * PX : left - 2].min() == 255
    assert page[22 * PX : 76 * PX, 192 * PX :].min() == 255
