"""The SVG is plain, small and safe to inline, and every engine draws it alike."""

import base64
import io
import shutil
from functools import cache

import numpy as np
import pypdfium2
import pytest
from PIL import Image, ImageFilter

from quizgen import figures
from quizgen.figures import BeamView, Label, SectionView
from quizgen.figures.raster import render
from quizgen.mechanics import (
    Beam,
    Material,
    PointLoad,
    Rectangle,
    Section,
    Support,
    analyse_section,
    solve_beam,
)
from quizgen.render.engine import choose_engine
from quizgen.resources import FONT_FAMILY, font_files
from tests.figures.ink import SVG, parsed, texts
from tests.figures.samples import SI, random_beam, random_section

PER_MM = 8  # pixels


def labelled(label, point="A", material="oak"):
    beam = Beam(4, (Support("fixed", 0),), (PointLoad(4, 1000),))
    section = Section((Rectangle(0.1, 0.2),), (Material(material, 1e10),))
    return figures.problem_figure(
        BeamView(beam, {"loads.0.force": label}, points=((point, 0),)), SectionView(section)
    )


@cache
def gallery():
    beam, section = random_beam(3), random_section(11)
    return (
        labelled(Label("sigma_max", "1.5×10⁶ kN/m³"), "y_bar"),
        figures.problem_figure(random_beam(8), random_section(13)),
        figures.force_diagrams(beam, solve_beam(beam.beam), SI),
        figures.stress_diagram(section, analyse_section(section.section), SI, moment=2e4, shear=1e4),
        figures.blank_diagrams(beam, SI),
        figures.diagram_option([(0, 1), (1, -1)], "V", [("A", 0), ("B", 1)]),
    )


def test_figures_can_share_a_page():
    for drawn in gallery():
        root = parsed(drawn)
        assert {element.tag.removeprefix(SVG) for element in root.iter()} <= {"svg", "path", "text", "tspan"}
        assert not {"id", "class", "style", "href"} & {
            name for element in root.iter() for name in element.attrib
        }
        assert len(root.findall(f"{SVG}path")) <= 16
        assert len(drawn.svg.encode()) < 6000
        assert [float(root.get(side)[:-2]) for side in ("width", "height")] == [drawn.width, drawn.height]


@pytest.mark.parametrize("words", ["<b>&amp;</b>", "]]><!-- \"'", "</text><g/>"])
def test_an_authors_words_stay_words(words):
    drawn = labelled(Label("", words), words, words)
    assert texts(drawn).count(words) == 3
    assert words in drawn.alt


def test_control_characters_are_dropped():
    assert "a b c" in texts(labelled(Label("", "a\x00b\n\x0bc")))


def from_pdf(data):
    return pypdfium2.PdfDocument(data)[0].render(scale=PER_MM * 25.4 / 72).to_pil()


def html(drawn, body):
    faces = "".join(
        f"@font-face{{font-family:{FONT_FAMILY};font-style:{style};src:url(data:font/ttf;base64,"
        f"{base64.b64encode(font_files()[name].read_bytes()).decode()})}}"
        for name, style in (("regular", "normal"), ("italic", "italic"))
    )
    page = f"@page{{size:{drawn.width}mm {drawn.height + 1}mm;margin:0}}body{{margin:0}}svg{{display:block}}"
    return f"<meta charset=utf-8><style>{faces}{page}</style><body>{body}"


def by_weasyprint(drawings):
    if choose_engine("weasyprint", lambda message: None) != "weasyprint":
        pytest.skip("WeasyPrint cannot load here: Pango is missing")
    import weasyprint

    return [from_pdf(weasyprint.HTML(string=html(drawn, drawn.svg)).write_pdf()) for drawn in drawings]


def by_typst(drawings):
    import typst

    compiler = typst.Compiler(font_paths=[str(font_files()["regular"].parent)], ignore_system_fonts=True)
    page = "#set page(width: auto, height: auto, margin: 0pt)\n"
    quoted = (drawn.svg.replace('"', '\\"') for drawn in drawings)
    return [
        from_pdf(compiler.compile(f'{page}#image(bytes("{svg}"))'.encode(), format="pdf")) for svg in quoted
    ]


def by_chromium(drawings):
    api = pytest.importorskip("playwright.sync_api")
    if not (program := shutil.which("chromium") or shutil.which("google-chrome")):
        pytest.skip("Chromium is not installed")
    with api.sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program).new_page(
            device_scale_factor=PER_MM * 25.4 / 96
        )
        shots = []
        for drawn in drawings:
            page.set_content(html(drawn, drawn.svg))
            page.evaluate("document.fonts.ready.then(() => 0)")
            shots.append(Image.open(io.BytesIO(page.locator("svg").screenshot())))
        return shots


def stray_ink(first, second):
    """The dark pixels of either picture that are over a quarter of a millimetre from any ink of the other."""
    size = tuple(map(min, first.size, second.size))
    greys = [image.convert("L").crop((0, 0, *size)) for image in (first, second)]
    spread = [np.asarray(grey.filter(ImageFilter.MinFilter(5))) for grey in greys]
    return sum(
        ((np.asarray(grey) < 100) & (other > 200)).sum()
        for grey, other in zip(greys, spread[::-1], strict=True)
    )


@pytest.mark.parametrize("engine", [by_weasyprint, by_typst, by_chromium])
def test_engines_agree_with_resvg(engine):
    for drawn, image in zip(gallery(), engine(gallery()), strict=True):
        assert stray_ink(image, render(drawn.svg, round(drawn.width * PER_MM))) < 10, drawn.alt


def test_the_comparison_sees_a_lost_subscript():
    svg = gallery()[0].svg
    assert stray_ink(render(svg, 1000), render(svg.replace('dy="7"', ""), 1000)) > 10
