"""Shear and moment along simple beams: wrong answers are those that a student gets by hand."""

import math

import pytest

from quizgen.families.drafts import MistakeWay
from quizgen.formulas.polynomial import X
from quizgen.problems.bank import Bank
from quizgen.questions.context import Asking
from quizgen.questions.generate import generate_question
from quizgen.rng import Stream
from quizgen.text.plain import plain

BANK = Bank()


def draw(problem, seed=1, system="si", **pins):
    asking = Asking(figures=False)
    return generate_question(
        BANK.problem(problem), system, Stream(seed), asking, purpose="preview", pins=pins
    )


def typed(item):
    return {each.mistakes[0]: each.value for each in item.wrong_values}


def offered(problem, step, system="si", **pins):
    """The text of the key, under "", and of each mistake, over several variants."""
    items = (item for seed in range(12) for item in draw(problem, seed, system, **pins).items)
    return {"".join(o.mistakes): o.text for item in items if item.asks == (step,) for o in item.options}


def test_a_shaft_s_expressions_print_no_reaction():
    pins = {"system": "us", "L": "12 ft", "w0": "120 lb/ft"}
    shear, moment = (offered("shaft-rising-load", step, **pins) for step in ("V_1", "M_1"))
    assert shear[""] == "R_A − 5 x²"
    assert shear["cut-triangle-full-height"] == "R_A − 60 x"
    assert moment["cut-triangle-full-height"] == "R_A x − 20 x²"
    assert not any("240" in text or "480" in text for text in [*shear.values(), *moment.values()])


def test_a_cantilever_s_expressions_print_no_reaction():
    moment = offered("cantilever-rising-load", "M_1", L="3 m", w0="9 kN/m")
    assert moment[""] == "M_A + R_A x − 0.5 x³"
    assert not any("27" in text or "13.5" in text for text in moment.values())


def test_a_couple_s_jump_is_offered_reversed_and_missed():
    assert offered("couple-on-span", "M_2", a="4 m", b="2 m", M0="60 kN*m") == {
        "": "R_A x + 60",
        "couple-jump-reversed": "R_A x − 60",
        "couple-jump-omitted": "R_A x",
        "sign-convention-reversed": "−R_A x − 60",
    }


def test_an_averaged_trapezoid_has_its_own_reactions_and_loses_marks():
    reaction, _, _, moment, place = draw(
        "trapezoidal-span", system="us", L="18 ft", w1="2 kip/ft", w2="6 kip/ft"
    ).items
    assert typed(reaction)["varying-load-as-uniform"] == pytest.approx(4 * 18 / 2)
    assert typed(moment)["resultant-as-point-load"] == pytest.approx(30 * 10.5)
    assert typed(place)["peak-at-middle"] == pytest.approx(9)


def test_a_falling_load_s_wall_moment_has_one_value_for_each_mistake():
    wall = draw("cantilever-distributed", case="falling", L="3 m", w0="4 kN/m").items[2]
    assert len(typed(wall)) == len(wall.wrong_values)
    assert typed(wall)["triangle-arm-reversed"] == pytest.approx(-6 * 2)
    assert typed(wall)["triangle-arm-at-middle"] == pytest.approx(-6 * 1.5)


def test_a_triangle_that_thins_to_the_tip_is_mistaken_from_the_tip():
    (case,) = (
        each for each in BANK.problem("formulas-in-symbols").cases("si") if each.name == "left-wall-falling"
    )
    values = {"x": X, "L": 4.0, "w": 6e3}
    for step in case.chain.needed(["M_mid"]):
        values[step.name] = step.formula.evaluate(values)
    wrong = case.chain.carry(values, ("M_mid",), (MistakeWay("triangle-arm-reversed"),))
    assert wrong["M_mid"] == pytest.approx(-(3e3 * 2 / 2) * (2 * 2 / 3))


def test_a_wrong_overhang_gives_the_moment_that_goes_with_it():
    overhang, moment = draw("balanced-overhangs", L="12 m", w="2 kN/m").items
    assert typed(overhang)["overhang-moment-missed"] == pytest.approx(3)
    assert typed(moment)["overhang-moment-missed"] == pytest.approx(2 * 6**2 / 8)
    a = (math.sqrt(108) - 6) / 2  # the root of a² = L²/8 − La/2
    assert typed(overhang)["resultant-at-tip"] == pytest.approx(a, rel=1e-5)
    assert typed(moment)["resultant-at-tip"] == pytest.approx(2 * a**2, rel=1e-5)


def test_a_propped_cantilever_s_rubric_scores_each_peak_once():
    pair, drawing = draw("propped-cantilever", L="8 m", w="10 kN/m").items
    lines = [plain(line.text) for line in drawing.rubric]
    assert [sum(peak in line for line in lines) for peak in ("−80 kN·m", "45 kN·m")] == [1, 1]
    assert [o.values for o in pair.options if o.mistakes == ("peak-at-middle",)] == [(-80, 30 * 4 - 10 * 8)]


def test_a_peak_in_symbols_is_reached_through_reactions_in_symbols():
    moment, shear = draw("peak-in-symbols", case="one-and-three", L="2 m", P="10 kN").items
    assert "R_D = 7 P/5" in plain(moment.steps[-1].say)
    assert plain(moment.key) == "21 P L/5"
    assert shear.answer.values == pytest.approx((26,))
