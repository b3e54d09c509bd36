"""The column problems, against values worked out in kN and mm, or in kips and inches."""

from math import pi, sqrt

import pytest

from quizgen.formulas.follow_through import follow_through
from tests.bank.test_flexure_problems import diagnosis, draw


def keys(question):
    return [item.answer.values[0] for item in question.items if item.answer.values]


@pytest.mark.parametrize(
    ("case", "effective"), [("fixed-free", 8000), ("fixed-pinned", 2800), ("fixed-fixed", 2000)]
)
def test_tube(case, effective):
    question = draw("tube-column-ends", case=case, metal="aluminium", d="80 mm", t="5 mm", L="4 m", n="2.5")
    inertia = pi / 4 * (40**4 - 35**4)
    assert keys(question) == pytest.approx([inertia / 1e6, pi**2 * 70 * inertia / effective**2 / 2.5])
    pinned = diagnosis(question.items[1], "effective-length-ignored")
    assert pinned.value == pytest.approx(pi**2 * 70 * inertia / 4000**2 / 2.5, rel=1e-5)


def test_timber_post():
    question = draw(
        "timber-post-buckling", "us", case="fixed-free", b="4 in", h="6 in", L="6 ft", E="1500 ksi"
    )
    assert keys(question) == pytest.approx([pi**2 * 1500 * 32 / 144**2, pi**2 * 1500 * 48 / 144**2])
    assert diagnosis(question.items[0], "buckled-about-strong-axis").value == pytest.approx(
        51.4, abs=0.01
    )  # I = 72 in⁴


@pytest.mark.parametrize(("case", "span"), [("halves", 150), ("quarters", 75)])
def test_braced_column(case, span):
    question = draw("braced-steel-column", "us", case=case, shape="W6×9", L="25 ft", n="2.5")
    strong, weak = pi**2 * 29000 * 16.4 / 300**2, pi**2 * 29000 * 2.2 / span**2
    assert keys(question) == pytest.approx([strong, weak, (weak if case == "halves" else strong) / 2.5])
    assert follow_through(question.items[2].follow, {("1a", 0): 900, ("1b", 0): 500}) == 200


def test_equal_in_two_planes():
    question = draw("column-equal-in-two-planes", metal="aluminium", h="40 mm", L="0.6 m", n="2.5")
    about_y = pi**2 * 70 * (40 * 14**3 / 12) / (0.7 * 600) ** 2  # The steps go about x.
    assert keys(question) == pytest.approx([14, about_y / 2.5])
    assert diagnosis(question.items[0], "supports-of-other-plane").value == pytest.approx(40 / 0.35, rel=1e-5)


def test_yield_or_buckling():
    question = draw("yield-or-buckling", metal="steel", b="80 mm", t="7 mm", L_1="4 m", L_2="1.4 m")
    area, inertia = 4 * 73 * 7, (80**4 - 66**4) / 12
    transition = pi * sqrt(200e3 / 350) * sqrt(inertia / area)
    assert keys(question) == pytest.approx([pi**2 * 200 * inertia / 4000**2, 0.35 * area, transition])
    euler = diagnosis(question.items[1], "yield-not-checked")
    assert euler.value == pytest.approx(pi**2 * 200 * inertia / 1400**2, rel=1e-5)
    wrong = {each.mistakes[0]: each.value for each in question.items[2].wrong_values}
    assert wrong == pytest.approx(
        {
            "euler-pi-not-squared": transition / sqrt(pi),
            "wall-counted-once": transition * sqrt((80**2 + 73**2) / (80**2 + 66**2)),
            "corners-counted-twice": transition * sqrt(73 / 80),
            "hole-ignored": transition * sqrt(80**2 / (80**2 + 66**2)),
            "slenderness-for-millimetres": pi * sqrt(200e3 / 350),
        },
        rel=1e-5,
    )


@pytest.mark.parametrize(
    ("system", "d", "length", "modulus", "alpha"),
    [("si", "20 mm", "1.6 m", 200, 12e-6), ("us", "0.8 in", "64 in", 29000, 6.5e-6)],
)
def test_heated_rod(system, d, length, modulus, alpha):
    question = draw("heated-rod-buckling", system, case="fixed-fixed", metal="steel", d=d, L=length)
    strain = (pi / 160) ** 2  # KL/r is 160, with r = d/4.
    assert keys(question) == pytest.approx(
        [strain * modulus * pi * float(d.split()[0]) ** 2 / 4, strain / alpha]
    )
