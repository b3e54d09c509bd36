"""What is drawn into Typst's PDF, against Typst's own setting of it, which any templates folder brings."""

import io
from dataclasses import replace

import numpy as np
import pikepdf
import pypdfium2 as pdfium
import pytest
from scipy.ndimage import binary_dilation

from quizgen.documents import Document
from quizgen.exams.variant import Settings
from quizgen.render import pages
from quizgen.render.direct import streams
from quizgen.render.direct.stand_ins import StandIns
from quizgen.render.document import document_pdf
from quizgen.render.with_typst import TypstPrinter
from tests.render import samples
from tests.render.test_pictures import draw

SETTINGS = Settings(title="Quiz")
VIEWS = {"quiz": pages.quiz_page, "solutions": pages.solutions_page}


def printed(template, folder=None):
    return TypstPrinter(folder).pdf(template, VIEWS[template](samples.variant(), SETTINGS), "a4")


def is_drawn(pdf):
    with pikepdf.open(io.BytesIO(pdf)) as document:
        return b" 0 g\n" in document.pages[0].Contents.read_bytes()


def alt_texts(pdf):
    with pikepdf.open(io.BytesIO(pdf)) as document:
        tags = [each for each in document.objects if isinstance(each, pikepdf.Dictionary)]
        return sorted(str(each.Alt) for each in tags if "/Alt" in each)


@pytest.mark.parametrize("template", VIEWS)
def test_a_drawn_document_is_sound_and_has_the_same_text_and_alt_text(template, tmp_path):
    drawn, plain = printed(template), printed(template, tmp_path)
    assert (is_drawn(drawn), is_drawn(plain)) == (True, False)
    with pikepdf.open(io.BytesIO(drawn), attempt_recovery=False) as document:
        assert document.check_pdf_syntax() == []
    assert sorted(samples.text_of(drawn)) == sorted(samples.text_of(plain))
    assert alt_texts(drawn) == alt_texts(plain) != []


def test_every_document_of_a_printer_has_its_page_numbers_at_the_right_margin():
    printer, page = TypstPrinter(None), pages.solutions_page(samples.variant(), SETTINGS)
    first, second = (printer.pdf("solutions", page, "a4") for _ in range(2))
    assert first == second
    document = pdfium.PdfDocument(second)
    assert len(document) > 1
    for number, sheet in enumerate(document, 1):
        text = sheet.get_textpage()
        start, count = text.search(f"Page {number} of {len(document)}").get_next()
        assert text.get_charbox(start + count - 1)[2] * 25.4 / 72 == pytest.approx(190, abs=0.5)


@pytest.mark.parametrize("source", ["dam-planks", "inverted-t"])
def test_labels_are_where_typst_puts_them(source):
    figure = draw(source).figure
    grouped = replace(figure, svg=figure.svg.replace("</svg>", "<g/></svg>"))
    stand_ins = StandIns()
    stand_ins.start_document(enabled=True)
    assert ["<text" in stand_ins.svg(each.svg) for each in (figure, grouped)] == [False, True]
    ours, theirs = (
        samples.ink(document_pdf(Document("", "", (each,)), engine="typst"), scale=3)[0]
        for each in (figure, grouped)
    )
    for one, other in ((ours, theirs), (theirs, ours)):
        assert np.count_nonzero(one & ~binary_dilation(other, iterations=2)) < 0.002 * one.sum()


def test_a_pdf_that_is_written_another_way_is_left_to_typst(monkeypatch, tmp_path):
    monkeypatch.setattr(streams, "_TABLE", streams._STREAM)
    pdf = printed("solutions")
    assert not is_drawn(pdf)
    assert samples.page_texts(pdf) == samples.page_texts(printed("solutions", tmp_path))


@pytest.mark.parametrize("size", [1000, 1001])
def test_a_figure_with_type_as_large_as_a_stand_in_keeps_it(size):
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 6000 4000" font-family="STIXGeneral">'
        f'<g><text x="100" y="2000" font-size="{size}">beam</text></g></svg>'
    )
    pdf = document_pdf(Document("", "", (replace(samples.figure("", 60, 40), svg=svg),)), engine="typst")
    assert samples.text_of(pdf) == "beamPage1of1"
