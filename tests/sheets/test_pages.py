"""The printed sheets, as a PDF reader sees them."""

import numpy as np
import pypdfium2 as pdfium
import pytest
import zxingcpp
from lxml import etree

from quizgen.exams.variant import Student
from quizgen.figures.raster import render
from quizgen.sheets.form import number_field, page_fields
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


def dark_share(page, bubble, reach):
    x, y, side = round(bubble.x * PX), round(bubble.y * PX), round(reach * PX)
    return (page[y - side : y + side, x - side : x + side] < 100).mean()


def test_the_example_has_the_bubbles_of_its_number_filled_and_is_no_item():
    record, (sheet,) = exam([variant("n")])
    entry, page = record["variants"][0], np.array(render(sheet.pages[0], 210 * PX).convert("L"))
    example = number_field(entry["sheet"], "", *entry["sheet"]["example"][1:], 6, 0)
    assert "".join(each.value for each in example.bubbles if dark_share(page, each, 1.2) > 0.9) == "-12.5"
    assert "Example: −12.5" in texts(sheet.pages[0])
    assert [field.item for field in page_fields(entry, 1)] == ["student_id", "1a"]
    assert "Example" not in exam([variant("4")])[1][0].pages[0]


def test_a_decimal_point_is_black_and_a_millimetre_wide():
    record, (sheet,) = exam([variant("n")])
    page = np.array(render(sheet.pages[0], 210 * PX).convert("L"))
    points = [each for each in page_fields(record["variants"][0], 1)[1].bubbles if each.value == "."]
    assert [dark_share(page, each, 1.2) * 2.4**2 for each in points] == pytest.approx(
        [np.pi / 4] * 7, abs=0.12
    )
