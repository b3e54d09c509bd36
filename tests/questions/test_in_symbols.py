"""A question that is asked in symbols is worked in symbols, with numbers only at the end of an answer."""

import re

import pytest

from quizgen.problems.bank import Bank
from quizgen.text.plain import plain
from tests.problems.files import draw, joist

WITH_A_UNIT = re.compile(r"\d\s(k?N|kip|lb|m|ft)\b")
STRESS = "  - ask: sigma_max\n"
MOMENT = "  - {ask: M_max, in: [q, L], about: the moment, check: beam.max_abs_moment}\n"
PINS = {"L": "4 m", "q": "6 kN/m", "b": "100 mm", "h": "200 mm"}


def lines(question, item):
    return {step.name: [plain(side) for side in step.sides] for step in question.new_steps(item)}


@pytest.mark.parametrize("name", ["peak-in-symbols", "formulas-in-symbols"])
def test_every_case_has_numbers_only_where_a_number_is_asked_for(name):
    problem = Bank().problem(name)
    for index, case in enumerate(problem.cases("si")):
        question = draw(problem, system=("si", "us")[index % 2], pins={"case": case.name})
        for item in question.items:
            for step in item.steps:
                sides = step.sides[:-2] if item.answer.values and step.name in item.asks else step.sides
                printed = [plain(each) for each in (step.say, step.equation or "", *sides)]
                assert not WITH_A_UNIT.search(" ".join(printed)), (case.name, printed)
            assert plain(item.steps[-1].sides[-1]) == plain(item.key)


def test_the_reactions_and_the_peak_are_those_found_by_hand():
    # P at L and 2P at 3L on a span of 5L
    question = draw(Bank().problem("peak-in-symbols"), pins={"case": "one-and-two", "P": "10 kN"})
    peak, shear = (lines(question, item) for item in question.items)
    results = [peak[name][-1] for name in ("R_D", "R_A", "M_B", "M_max")]
    assert results == ["7 P/5", "8 P/5", "8 P L/5", "14 P L/5"]
    assert shear["V_max"][-3:] == ["8 P/5", "8(10 kN)/5", "16.0 kN"]


def test_a_root_is_found_in_symbols_after_its_equation():
    question = draw(Bank().problem("formulas-in-symbols"), pins={"case": "simple-rising", "L": "3 m"})
    root = question.items[2].steps[-1]
    assert plain(root.equation).endswith("w L/6 − w x²/(2 L) = 0")
    assert "√3" in plain(root.sides[0]) and plain(root.sides[-1]) == "1.73 m"


def test_a_part_that_needs_other_givens_starts_from_the_result_in_symbols(tmp_path):
    question = draw(joist(tmp_path, (STRESS, MOMENT + STRESS)), pins=PINS)
    moment, stress = (lines(question, item) for item in question.items)
    assert moment == {"M_max": ["q L²/8"]}
    assert stress["M_max:numbers"][:2] == ["q L²/8", "(6 kN/m)(4 m)²/8"]
    assert stress["sigma_max"][-1] == "18.0 MPa"


def test_a_part_in_symbols_after_one_in_numbers_is_still_worked_in_symbols(tmp_path):
    end = "    check: stress.max_tension\n"
    question = draw(joist(tmp_path, (end, end + MOMENT)), pins=PINS)
    assert lines(question, question.items[1]) == {"M_max:symbols": ["q L²/8"]}


def test_a_stress_in_symbols_takes_each_earlier_result(tmp_path):
    question = draw(joist(tmp_path, (STRESS, STRESS + "    in: [q, L, b, h]\n")), pins=PINS)
    formula, put_in, result = lines(question, question.items[0])["sigma_max"]
    assert (formula, put_in, result) == ("M_max c/I", "(q L²/8)(h/2)/(b h³/12)", "3 q L²/(4 b h²)")


@pytest.mark.parametrize(
    ("name", "case", "labels"),
    [
        ("peak-in-symbols", "one-and-two", ["8P/5", "−7P/5", "14PL/5"]),
        ("formulas-in-symbols", "simple-rising", ["wL/6", "−wL/3", "0.06415wL²", "0.5774L"]),  # 1/(9√3), 1/√3
    ],
)
def test_the_figures_are_labelled_in_symbols(name, case, labels):
    question = draw(Bank().problem(name), pins={"case": case}, figures=True)
    figures = [step.figure for item in question.items for step in item.steps if step.figure]
    figures += question.solution_figures
    said = " ".join(figure.alt for figure in figures)
    assert all(label in said for label in labels)
    assert not any(WITH_A_UNIT.search(figure.svg + figure.alt) or figure.collisions for figure in figures)


def test_a_peak_under_a_load_is_reached_through_its_place(tmp_path):
    (tmp_path / "span.yaml").write_text(
        """\
title: Sample
params: {L: 2 to 6 m by 1, w: 2 to 9 kN/m by 1}
model:
  beam:
    length: 2 * L
    points: {A: 0, B: L, C: 2 * L}
    supports: [{type: pin, at: 0}, {type: roller, at: 2 * L}]
    loads: [{type: distributed, from: 0, to: L, start: w}]
steps:
  statics: {use: beam-statics}
  x_1: {solves: V_1(x_1) = 0}
parts: [{ask: M_max, in: [w, L], about: the greatest moment}]
"""
    )
    question = draw(Bank().problem(tmp_path / "span.yaml"))
    steps = {step.name: step for step in question.items[0].steps}
    assert plain(steps["x_1"].equation) == "3 w L/4 − w x_peak = 0"
    assert [plain(steps[name].sides[-1]) for name in ("x_1", "M_max")] == ["3 L/4", "9 w L²/32"]


def test_the_question_keeps_its_own_figure_and_curves():
    problem = Bank().problem("formulas-in-symbols")
    solved, unsolved = (draw(problem, figures=True, solutions=each) for each in (True, False))
    assert solved.figure == unsolved.figure and solved.params["w"].text in solved.figure.alt
    assert solved.diagrams
