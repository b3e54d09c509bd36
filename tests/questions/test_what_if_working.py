"""A what-if is answered by its proportion where there is one, and else by the results that change."""

from fractions import Fraction

import pytest

from quizgen.problems.bank import Bank
from quizgen.questions.proportions import proportions
from quizgen.text.plain import plain
from tests.problems.files import draw, joist


def working(problem, **pins):
    item = draw(Bank().problem(problem), pins=pins).items[1]
    return {
        step.name: " | ".join(plain(each) for each in (step.say, step.lead, *step.sides) if each)
        for step in item.steps
    }


def test_a_joists_stress_is_found_by_proportion():
    givens = {"L": "4 m", "P": "6 kN", "b": "100 mm", "h": "200 mm", "dh": "50 mm", "dL": "1 m"}
    lines = working("resizing-a-joist", claim1="40", claim2="30", **givens)
    assert "I ∝ h³" in lines["I:sigma_max"] and lines["I:sigma_max"].endswith("∝ 1/h²")
    assert lines["I:ratio"].endswith("((200 mm)/(250 mm))² | 0.64")
    assert "a fall of 36.0%" in lines["I:change"] and lines["I:change"].endswith("40%, so it is false.")
    assert lines["II:sigma_max"].endswith("∝ L/b") and lines["II:ratio"].endswith("| 0.625")


def test_widening_one_side_of_a_trapezoid_is_reworked_and_deepening_it_is_not():
    lines = working("cantilever-self-weight", b1="50 mm", b2="140 mm", h="130 mm")
    # The centroid is 130 (200 + 140) / (3 × 240) above the bottom.
    assert "∝" not in lines["I:sigma_t"] and "c_bottom = 61.39 mm" in lines["I:sigma_t"]
    assert lines["II:sigma_c"].endswith("∝ 1/h") and lines["II:ratio"].endswith("1/2 | 0.5")


@pytest.mark.parametrize(
    ("c", "givens", "expected"),
    [
        ("h / 2", ("L", "q"), {"L": 2, "q": 1}),
        ("h - h / 2", ("h",), {"h": -2}),
        ("sqrt(b * h)", ("h",), {"h": Fraction(-5, 2)}),
        ("b", ("b",), {}),
        ("max(h / 2, 0)", ("h",), {"h": -2}),
        ("(h + b) / 2", ("h",), None),
        ("max(h, b)", ("h",), None),
        ("h / 2 + 1 mm", ("h",), None),
        ("if(h > b, h, 2 * h)", ("h",), None),
        ("h * (h / b)**(b / L)", ("h",), None),
        ("section.neutral_axis", ("h",), None),
    ],
)
def test_a_proportion_is_claimed_only_where_it_holds_for_all_values(tmp_path, c, givens, expected):
    (case,) = joist(tmp_path, ("is: h / 2", f"is: '{c}'")).cases("si")
    found = proportions(case, givens, "sigma_max")
    assert (found and found["sigma_max"]) == expected
