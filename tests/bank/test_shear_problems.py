"""The shear problems mark what they exist to test."""

import pytest

from quizgen.problems.bank import Bank
from quizgen.questions.context import Asking
from quizgen.questions.generate import generate_question
from quizgen.rng import Stream


@pytest.mark.parametrize(("span", "governing", "other"), [("3 m", 5, 9), ("1.2 m", 9, 12.5)])
def test_glued_planks_need_both_limits(span, governing, other):
    # The glue allows 9τbt/2 = 9 kN on any span, and the timber 6σbt²/L = 15 kN·m / L.
    pins = {"L": span, "b": "100 mm", "t": "50 mm", "tau_allow": "400 kPa", "sigma_allow": "10 MPa"}
    problem = Bank().problem("glued-planks")
    question = generate_question(
        problem, "si", Stream(1), Asking(figures=False), purpose="preview", pins=pins
    )
    assert [item.answer.values[0] for item in question.items] == pytest.approx([governing, other])


def test_a_point_is_not_a_third_of_the_way_down():
    problem = Bank().problem("stresses-at-a-point")
    for system in ("si", "us"):
        for seed in range(20):
            params = generate_question(problem, system, Stream(seed), Asking(figures=False)).params
            assert abs(params["e"].si / params["h"].si - 1 / 3) > 0.025
