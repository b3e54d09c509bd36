"""The bundled problems on the page. QUIZGEN_FULL=1 takes every one, in both systems of units."""

import os
import re
from dataclasses import replace

import pytest

from quizgen.exams.assemble import generate_variant, plan_variants
from quizgen.exams.spec import bank_exam
from quizgen.problems.bank import Bank
from quizgen.render import pages
from quizgen.render.engine import ENGINES, choose_engine
from tests.render.samples import in_side_margins, page_texts, text_of

if os.environ.get("QUIZGEN_FULL"):
    CASES = [(name, units) for name in Bank([]).paths for units in ("si", "us")]
else:
    CASES = [
        ("dam-planks", "si"),
        ("inverted-t", "us"),
        ("shear-stress-profile", "si"),
        ("hinged-beam", "us"),
    ]
every_case = pytest.mark.parametrize(("problem", "units"), CASES)


def printed(problem, units, engine, figures):
    """The quiz and the solutions."""
    exam = bank_exam(problems=[problem], units=units)
    variant = generate_variant(exam, 1, plan_variants(exam, 1, 1)[0], figures=figures)
    variant, settings = replace(variant, id="K7Q2"), exam.settings
    views = {"quiz": pages.quiz_page(variant, settings), "solutions": pages.solutions_page(variant, settings)}
    return [pages.page_pdf(kind, page, settings, engine=engine) for kind, page in views.items()]


@every_case
def test_a_question_fits_one_page_and_nothing_runs_into_a_margin(problem, units, engine):
    quiz, solutions = printed(problem, units, engine, figures=True)
    assert sum(bool(re.search(r"Question1|[Ⓐ-Ⓕ]|Answer:|points?\]", text)) for text in page_texts(quiz)) == 1
    assert in_side_margins(quiz) == in_side_margins(solutions) == []


@every_case
def test_both_engines_print_the_same_words_and_numbers_in_the_same_order(problem, units):
    if choose_engine(None, lambda message: None) == "typst":
        pytest.skip("WeasyPrint cannot load here: Pango is missing")

    def body(pdf):
        text = re.sub(r"(Solutions·)?VariantK7Q2|Page\dof\d", "", text_of(pdf))
        return re.sub(r"[^\w.,=+−×]", "", text)  # Each engine draws tall brackets and roots in its own way.

    first, second = ([body(pdf) for pdf in printed(problem, units, name, figures=False)] for name in ENGINES)
    assert "Question1" in first[0]
    assert first == second
