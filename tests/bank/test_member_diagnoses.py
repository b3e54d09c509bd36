"""Students' errors on bars and shafts are named, at values worked from the givens alone, in SI base units."""

from math import pi

import pytest

from quizgen.units import parse_unit
from tests.bank.test_axial_and_torsion import BANK, area, givens, polar, shear
from tests.problems.files import draw


def wall_share(g):
    return g.P / (1 + g.A_1 * g.b / (g.A_2 * g.a))


def held_length(g):
    return max((g.A_1, g.a), (g.A_2, g.b))[1]


def stepped_twist(g):
    """Of AB, in radians, if there were no gears."""
    return g.T * g.a / (g.G * polar(g.d_1))


def core_torque(g):
    return g.T / (1 + g.G_b * polar(g.d_2, g.d_1) / (g.G_s * polar(g.d_1)))


ERRORS = [
    (
        "axial-force-diagram",
        1,
        "greatest-force-on-least-area",
        lambda g: (g.P_B - g.P_C + g.P_D) / area(g.d_3),
    ),
    ("torque-diagram", 1, "greatest-torque-on-thinnest", lambda g: shear(g.T_B - g.T_C + g.T_D, g.d_3)),
    ("bar-between-walls", 0, "flexible-side-takes-more", lambda g: g.P - wall_share(g)),
    ("bar-between-walls", 1, "other-reaction-in-segment", lambda g: wall_share(g) * g.a / (g.E * g.A_1)),
    ("bar-with-a-gap", 1, "wall-takes-the-rest", lambda g: g.E * g.s / held_length(g)),
    (
        "heated-rod-with-a-gap",
        1,
        "start-left-out-of-stress",
        lambda g: g.E * (g.alpha * (g.T_2 - g.T_zero) - g.delta / g.L),
    ),
    ("heated-core-and-tube", 0, "free-strain-as-stress", lambda g: g.E_s * g.alpha_s * g.change),
    ("geared-shafts", 1, "gears-ignored", stepped_twist),
    ("geared-shafts", 1, "ratio-inverted-throughout", lambda g: stepped_twist(g) * (g.r_C / g.r_B) ** 2),
    ("geared-shafts", 2, "gears-ignored", lambda g: stepped_twist(g) + g.T * g.b / (g.G * polar(g.d_2))),
    (
        "sleeved-shaft",
        1,
        "core-torque-on-tube",
        lambda g: core_torque(g) * g.d_2 / 2 / polar(g.d_2, g.d_1),
    ),
    (
        "tube-or-solid-shaft",
        1,
        "doubled-stress-matched",
        lambda g: (16 * polar(g.d_o, g.d_i) / (pi * g.d_o)) ** (1 / 3),
    ),
    ("two-metal-shaft", 0, "end-torque-throughout", lambda g: g.T_C),
]


@pytest.mark.parametrize("system", ["si", "us"])
@pytest.mark.parametrize(("name", "part", "mistake", "method"), ERRORS)
def test_an_error_is_named_at_the_value_that_a_student_gets(name, part, mistake, method, system):
    for seed in range(3):
        question = draw(BANK.problem(name), seed, system=system, solutions=False)
        item = question.items[part]
        listed = {each.mistakes[0]: (each.value,) for each in item.wrong_values}  # It has the rare ones too.
        (value,) = (listed | dict(item.outcomes))[mistake]
        size = parse_unit(item.answer.units[0]).size
        assert value * size == pytest.approx(method(givens(question)), rel=1e-4)
        assert any(each.value == pytest.approx(value, rel=0.005) for each in item.wrong_values)


@pytest.mark.parametrize(("case", "sign"), [("pulled", 1), ("pushed", -1)])
def test_the_end_load_carried_through_three_metals_keeps_its_sign(case, sign):
    question = draw(BANK.problem("three-metal-bar"), cases=(case,), solutions=False)
    g = givens(question)
    flexibility = g.a / (g.E_a * g.A_1) + g.b / (g.E_b * g.A_2) + g.c / (g.E_s * g.A_3)
    value = next(w.value for w in question.items[1].wrong_values if w.mistakes == ("end-load-throughout",))
    assert value / 1000 == pytest.approx(sign * g.P_D * flexibility, rel=1e-4)
