"""What is drawn straight into WeasyPrint's PDF, against its own drawing of it."""

from dataclasses import replace

import numpy as np
import pypdfium2 as pdfium
import pytest
from scipy.ndimage import binary_dilation

from quizgen.documents import Document
from quizgen.exams.variant import Settings
from quizgen.render import pages
from quizgen.render.direct.ink import NotDrawableError
from quizgen.render.direct.svg import svg_ink
from quizgen.render.document import document_pdf
from tests.render import samples
from tests.render.test_pictures import draw

pytestmark = pytest.mark.parametrize("engine", ["weasyprint"], indirect=True)
HEAD = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 40" font-family="STIXGeneral" font-size="4">'
CURVES = (
    '<path fill="none" stroke="#000" stroke-width=".6" stroke-dasharray="3 1" '
    'd="M2 2 20 9H30V4Q40 20 50 5q3 9 8 2C50 30 30 10 25 30c-5 5-9-9-15 0A6 4 20 1 0 4 20z"/>'
)


def dark(figure, engine):
    (page,) = samples.ink(document_pdf(Document("", "", (figure,)), engine=engine), scale=3)
    return page[: page.shape[0] * 4 // 5]  # without the footer


@pytest.mark.parametrize("source", ["dam-planks", "hinged-beam", "inverted-t", "curves"])
def test_a_figure_is_drawn_as_weasyprint_draws_its_svg(engine, source):
    curves = replace(samples.figure("", 60, 40), svg=f"{HEAD}{CURVES}</svg>")
    figure = curves if source == "curves" else draw(source).figure
    grouped = replace(figure, svg=figure.svg.replace("</svg>", "<g/></svg>"))
    assert svg_ink(figure.svg).shapes
    with pytest.raises(NotDrawableError):
        svg_ink(grouped.svg)
    ours, theirs = dark(figure, engine), dark(grouped, engine)
    for one, other in ((ours, theirs), (theirs, ours)):
        assert np.count_nonzero(one & ~binary_dilation(other, iterations=2)) < 0.002 * one.sum()


@pytest.mark.parametrize(
    "body",
    [
        '<text x="1" y="9">李</text>',
        '<text x="1" y="9" text-anchor="end">a</text>',
        '<path d="M1 1s2 2 3 3"/>',
        '<path fill="red" d="M1 1h3v3z"/>',
        '<path transform="scale(2)" d="M1 1h3v3z"/>',
    ],
)
def test_what_is_not_understood_is_left_to_weasyprint(engine, body):
    with pytest.raises(NotDrawableError):
        svg_ink(f"{HEAD}{body}</svg>")


def test_users_rules_reach_formulas_which_say_the_same_either_way(engine, tmp_path):
    (tmp_path / "custom.css").write_text("var { color: #f00 }")

    def printed(folder):
        settings = Settings(title="Quiz", templates=folder)
        page = pages.solutions_page(samples.variant(), settings)
        return pages.page_pdf("solutions", page, settings, engine=engine)

    def is_coloured(pdf):
        pixels = np.asarray(pdfium.PdfDocument(pdf)[0].render().to_pil().convert("RGB")).astype(int)
        return bool((pixels[..., 0] - pixels[..., 2] > 100).any())

    drawn, styled = printed(None), printed(tmp_path)
    assert (is_coloured(drawn), is_coloured(styled)) == (False, True)
    assert sorted(samples.text_of(drawn)) == sorted(samples.text_of(styled))
