"""Equations, tables, figures and the lesson in a printed solution."""

import shutil
from dataclasses import replace

import pytest

from quizgen.documents import Step, Table
from quizgen.exams.assemble import generate_variant, plan_variants
from quizgen.exams.spec import load_exam
from quizgen.exams.variant import Settings, Variant
from quizgen.render import pages
from quizgen.resources import TEMPLATES
from quizgen.text import tree as t
from tests.release.stored import FOLDER
from tests.render import samples
from tests.render.samples import in_side_margins, page_texts, place_of, text_of

EQUALS = t.Operator("=")
BALANCE = t.Row((t.Word("ΣM = 0:  "), t.Symbol("R"), t.Operator("−"), t.Number("41"), EQUALS, t.Number("0")))
TABLE = Table(
    (("Part",), (t.Symbol("A"), " (mm²)")),
    ((("Flange",), ("1200",)), (("Web",), ("800",)), (("Σ",), ("2000",))),
    summed=True,
)
STEPS = (
    Step(
        "R",
        ("Take moments.",),
        t.Symbol("R"),
        (t.Number("41", "kN"),),
        BALANCE,
        samples.figure("Free", 60, 25),
    ),
    Step("V", ("Next door.",), t.Symbol("V"), (t.Number("73", "kN"),)),
    Step("parts", ("Split it.",), table=TABLE),
    Step("c", ("Far below.",), t.Symbol("c"), (samples.long_sum(3),)),
)


def solved(engine, steps=STEPS, templates=None):
    item = replace(samples.choice("1", ["Wone", "Xone", "Yone", "Zone"]), steps=steps)
    question = replace(samples.question(1, [item]), lesson=("Depth pays.",))
    settings = Settings(title="Quiz", templates=templates)
    page = pages.solutions_page(Variant("K7Q2", None, (question,)), settings)
    return pages.page_pdf("solutions", page, settings, engine=engine)


def test_a_figure_stands_beside_its_step_and_the_steps_that_follow(engine):
    made = solved(engine)
    (_, left, level), (_, _, said), (_, _, following) = (place_of(made, w) for w in ("Free", "Take", "Next"))
    assert left == pytest.approx(190 - 60 + 5, abs=1)
    top = level - 11  # The word is that far down its figure.
    assert top < said < top + 8
    assert said < following < top + 25
    assert in_side_margins(made) == []


def test_an_equation_gives_its_result_and_short_words_share_their_line(engine):
    made = solved(engine)
    assert "ΣM=0:R−41=0⇒R=41kN" in text_of(made)
    assert place_of(made, "73")[2] == pytest.approx(place_of(made, "Next")[2], abs=0.3)


def test_a_table_has_its_numbers_in_a_column_and_the_lesson_comes_last(engine):
    made = solved(engine)
    assert "Flange1200Web800Σ2000" in text_of(made)
    assert place_of(made, "1200")[1] == pytest.approx(place_of(made, "2000")[1], abs=0.1)
    assert place_of(made, "Depth pays")[2] > place_of(made, "SlipD")[2]


def test_a_figure_goes_under_a_table_that_needs_the_whole_width(engine):
    wide = Table((("Part",), *[("Heading of a column",)] * 5), ((("Row",), *[("1",)] * 5),))
    made = solved(engine, (replace(STEPS[2], table=wide, figure=STEPS[0].figure), STEPS[1]))
    assert place_of(made, "Free")[2] > place_of(made, "Row")[2] + 10
    assert in_side_margins(made) == []


def test_options_are_repeated_only_if_the_remarks_do_not_quote_them(engine):
    assert text_of(solved(engine)).count("Yone") == 1


def test_a_copy_of_the_first_parts_template_prints_all_the_working(engine):
    text = text_of(solved(engine, templates=FOLDER / "copied-templates"))
    for words in ("R−41=0⇒R=41kN", "Flange:A(mm2)=1200", "Free", "73kN"):
        assert words in text


def test_a_copy_of_the_style_sheet_alone_keeps_figures_beside_their_steps(engine, tmp_path):
    for name in ("html/style.css", "typst/style.typ"):
        shutil.copy(TEMPLATES / name, tmp_path)
    ours, theirs = solved(engine), solved(engine, templates=tmp_path)
    for word in ("Free", "Next"):
        assert place_of(theirs, word) == pytest.approx(place_of(ours, word), abs=2.5)


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_default_exam_fits_its_pages_on_the_shorter_paper(engine, units):
    exam = load_exam(units=units)
    variant = generate_variant(exam, 1, plan_variants(exam, 1, 1)[0])
    settings = replace(exam.settings, paper="letter")
    for kind, view, most in (("quiz", pages.quiz_page, 5), ("solutions", pages.solutions_page, 16)):
        assert len(page_texts(pages.page_pdf(kind, view(variant, settings), settings, engine=engine))) <= most
