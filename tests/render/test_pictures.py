"""Which pictures a question has: its beam or section once on paper, and a part's changed load everywhere."""

import re
from dataclasses import replace

import pytest

from quizgen.exams.variant import Settings, Variant
from quizgen.problems.bank import Bank
from quizgen.questions.context import Asking
from quizgen.questions.generate import generate_question
from quizgen.render import pages
from quizgen.rng import Stream
from tests.figures.ink import faults, texts
from tests.render.samples import text_of

BANK = Bank()
SETTINGS = Settings(title="Quiz")
JOIST = """
title: Joist
params: {L: 4 m, q: 6 kN/m, P: 9 kN}
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: q}]
text: A joist carries the load shown.
steps:
  M: {is: P * L / 4}
parts:
  - ask: M
    about: the greatest moment
    kind: numeric
    check: beam.max_abs_moment
    model: {beam: {loads: [{type: point, at: L / 2, force: P}]}}
"""


def draw(problem, system="si", seed=0, bank=BANK):
    question = generate_question(bank.problem(problem), system, Stream(seed), Asking(), purpose="preview")
    return replace(question, number=1)


def quiz_page(question):
    return pages.quiz_page(Variant("K7Q2", None, (question,)), SETTINGS)


@pytest.mark.parametrize("system", ["si", "us"])
@pytest.mark.parametrize(
    "problem", ["cantilever-distributed", "sketch-the-diagrams", "sketch-the-stress", "shear-stress-profile"]
)
def test_each_given_of_a_drawing_question_is_in_just_one_figure(problem, system):
    question = draw(problem, system)
    (view,) = quiz_page(question).questions
    axes = [item.exhibit.figure for item in view.items if item.exhibit]
    labels = [label for each in (view.figure, *axes) if each for label in texts(each)]
    givens = [label for label in texts(question.figure) if re.search(r"\d", label)]
    assert givens
    assert [labels.count(label) for label in givens] == [givens.count(label) for label in givens]
    assert [faults(each) for each in axes] == [[]]


def test_bare_axes_are_lettered_and_the_solutions_keep_the_figure():
    (view,) = quiz_page(draw("cantilever-distributed")).questions
    assert {"A", "B"} <= set(texts(view.items[1].exhibit.figure))
    question = draw("sketch-the-diagrams")
    assert quiz_page(question).questions[0].figure is None
    solved = pages.solutions_page(Variant("K7Q2", None, (question,)), SETTINGS)
    assert solved.solutions[0].figure.svg == question.figure.svg


def test_a_changed_load_is_drawn_once_on_paper(engine):
    question = draw("simply-supported-uniform")
    first, second, third = question.items
    assert first.figure is None
    assert second.figure == third.figure
    (half,) = (label for label in texts(second.figure) if label.startswith("q/2"))
    assert float(re.search(r"([\d.]+)\skN/m", half)[1]) == pytest.approx(question.params["q"].si / 2000)
    text = text_of(pages.page_pdf("quiz", quiz_page(question), SETTINGS, engine=engine))
    assert text.count("".join(half.split())) == 1


@pytest.mark.parametrize(
    ("more", "drawn"),
    [
        ("    text: It is replaced by {{ P }} at midspan.", True),
        ("    text: It is replaced by a force at midspan.", False),
        ("    text: It is replaced by {{ P }} at midspan.\nfigure: {labels: {loads.1.start: ''}}", False),
        ("", False),
    ],
)
def test_a_changed_load_is_drawn_only_if_the_part_states_it(tmp_path, more, drawn):
    (tmp_path / "joist.yaml").write_text(JOIST + more)
    (item,) = draw("joist", bank=Bank([tmp_path])).items
    assert (item.figure is not None) == drawn
