"""Likely errors with columns, deflections and eccentric loads are named, at values worked independently."""

from math import cos, pi, radians, sin

import pytest

from quizgen.problems.bank import Bank
from tests.problems.files import draw

BRACED = {"case": "quarters", "shape": "IPE 160", "L": "8 m"}
ROD = {"case": "fixed-pinned", "metal": "steel", "d": "40 mm", "L": "2 m"}
TUBE = {"case": "fixed-free", "metal": "steel", "d": "100 mm", "t": "5 mm", "L": "3 m", "n": "2.5"}
TRIANGLE = {"L": "3 m", "P": "8 kN", "w": "24 kN/m", "I": "80e6 mm^4"}  # EI = 16,000 kN·m²
OVERHANG = {"L": "5 m", "a": "2 m", "w": "8 kN/m", "P": "30 kN", "I": "100e6 mm^4"}  # EI = 20,000 kN·m²
SPAN = {"a": "4 m", "b": "2 m", "P": "60 kN", "I": "160e6 mm^4"}
STRUT = {"b": "50 mm", "h": "120 mm", "d": "20 mm", "P": "200 kN"}
INCLINED = {"b": "120 mm", "h": "200 mm", "M": "6 kN*m", "theta": "20 deg"}
POST = {"b": "150 mm", "h": "280 mm", "e_z": "40 mm", "e_y": "110 mm", "P": "84 kN"}  # P/A = 2 MPa


def wrong_values(name, part, pins):
    return draw(Bank().problem(name), pins=pins, solutions=False).items["abc".index(part)].wrong_values


@pytest.mark.parametrize(
    ("name", "part", "mistake", "pins", "value"),
    [
        ("braced-steel-column", "b", "braces-counted-for-lengths", BRACED, pi**2 * 136.6 / (8 / 3) ** 2),
        ("braced-steel-column", "b", "brace-taken-as-fixed", BRACED, pi**2 * 136.6 / 1.4**2),
        # M = −8x − 4x², so C₁ = 36 + 36 and C₂ = 36 + 27 − 216.
        ("cantilever-by-integration", "a", "cut-triangle-full-height", TRIANGLE, 72),
        ("cantilever-by-integration", "b", "cut-triangle-full-height", TRIANGLE, -153 / 16),
        ("cantilever-by-integration", "b", "both-conditions-at-free-end", TRIANGLE, -(36 + 16.2) / 16),
        # The overhang bends by 4 mm. The couple lowers C by 10 mm, and the span's load lifts it by 25/6 mm.
        ("overhang-deflection", "b", "span-load-ignored-at-tip", OVERHANG, 14),
        ("overhang-deflection", "b", "support-rotation-reversed", OVERHANG, 4 - (10 - 25 / 6)),
        # EIv = 20x³/6 − 60(x³/6 − 2x²) + C₁x is zero at x = 6.
        ("span-by-integration", "a", "bracket-multiplied-out", SPAN, -(720 + 2160) / 6),
        ("span-by-integration", "a", "reactions-swapped", SPAN, -(40 * 36 - 80) / 6),
        ("eccentric-strut", "a", "bending-ignored", STRUT, 200 / 6),
        ("inclined-moment", "a", "moment-not-resolved", INCLINED, 6 / 0.8),
        ("post-off-both-axes", "b", "axial-stress-omitted", POST, 12 * (40 / 150 - 110 / 280)),
    ],
)
def test_a_likely_error_is_named(name, part, mistake, pins, value):
    found = [each.value for each in wrong_values(name, part, pins) if each.mistakes == (mistake,)]
    assert pytest.approx(value, 1e-4) in found


SWAPPED = 6 * cos(radians(20)) / 0.48 + 6 * sin(radians(20)) / 0.8
TWICE = 2 * pi**3 * 200 * (100**4 - 90**4) / 64 / 6000**2 / 2.5


@pytest.mark.parametrize(
    ("name", "part", "pins", "value", "causes"),
    [
        ("heated-rod-buckling", "b", ROD, 0.7 * pi**2 / (140**2 * 12e-6), ["was squared", "shortening"]),
        ("tube-column-ends", "b", TUBE, TWICE, ["polar moment", "was squared"]),
        ("cantilever-by-integration", "b", TRIANGLE, 52.2 / 16, ["first constant", "set to zero"]),
        ("inclined-moment", "a", INCLINED, SWAPPED, ["cosine", "section modulus"]),
        ("eccentric-strut", "b", STRUT, 90, ["above the centroid", "from the top face"]),
    ],
)
def test_two_errors_with_one_value_are_both_named(name, part, pins, value, causes):
    (found,) = (each for each in wrong_values(name, part, pins) if each.value == pytest.approx(value, 1e-4))
    assert all(cause in found.explanation for cause in causes)
