"""Elements, vessels and combined loading: each error is named at the value that a student would get."""

from math import atan, cos, degrees, hypot, pi, radians, sin, sqrt

import pytest

from quizgen.problems.bank import Bank
from tests.problems.files import draw

GIVENS = {
    "bent-rod-side": "d=50 mm, L=240 mm, a=150 mm, P=6 kN, F=60 kN",
    "bent-rod-top": "d=40 mm, L=320 mm, a=240 mm, P=2 kN",
    "shaft-against-yield": "d=50 mm, L=180 mm, P=5 kN, F=60 kN, T=1500 N*m, sigma_yield=345 MPa",
    "thrust-and-torque": "d=80 mm, d_i=60 mm, P=120 kN, T=3 kN*m",
    "mohrs-circle": "sigma_x=60 MPa, sigma_y=-20 MPa, tau_xy=30 MPa",
    "principal-planes": "sigma_x=-20 MPa, sigma_y=60 MPa, tau_xy=30 MPa",
    "strain-rosette": "epsilon_a=500 µε, epsilon_b=550 µε, epsilon_c=200 µε",
    "stretched-plate": "metal=steel, a=500 mm, t=20 mm, sigma_x=100 MPa, sigma_y=60 MPa, tau_xy=40 MPa",
    "tresca-and-von-mises": "sigma_x=80 MPa, sigma_y=-40 MPa, tau_xy=45 MPa, sigma_yield=250 MPa",
    "turned-element": "sigma_x=80 MPa, sigma_y=-40 MPa, tau_xy=-30 MPa, theta=25 deg",
    "welded-plate": "sigma_x=100 MPa, sigma_y=20 MPa, tau_xy=30 MPa, beta=70 deg",
    "air-receiver": "d=1000 mm, t=10 mm, p=2 MPa",
    "bolted-sphere": "d=1000 mm, p=2.4 MPa, sigma_yield=250 MPa, n=2.5, N=40",
    "gauge-on-a-tank": "d=1000 mm, t=10 mm, epsilon_a=100 µε, nu=0.28",
    "helical-seam": "d=1000 mm, t=10 mm, p=2 MPa, beta=55 deg",
}


def diagnosis(name, index, mistake):
    pins = dict(each.split("=") for each in GIVENS[name].split(", "))
    items = [item for item in draw(Bank().problem(name), pins=pins).items if item.kind == "numeric"]
    (found,) = (each for each in items[index].wrong_values if each.mistakes == (mistake,))
    return found


@pytest.mark.parametrize(
    ("name", "index", "mistake", "value"),
    [
        ("bent-rod-side", 2, "lever-arms-swapped", 16 * 6000 * 240 / (pi * 50**3) - 4.0744),
        ("bent-rod-top", 0, "lever-arms-added", 32 * 2000 * 560 / (pi * 40**3)),
        ("bent-rod-top", 1, "no-shear-at-top", 0),
        ("shaft-against-yield", 3, "three-left-out", 345 / hypot(103.9, 61.115)),
        ("thrust-and-torque", 0, "diameters-subtracted-first", -120e3 / (pi * 10**2)),
        ("thrust-and-torque", 1, "diameter-used-as-radius", 3e6 * 80 / (pi / 2 * (80**4 - 60**4))),
        ("mohrs-circle", 0, "two-lost-from-tangent", degrees(atan(30 / 80)) / 2 + 45),
        ("principal-planes", 2, "nearest-root-reversed", degrees(atan(60 / 80)) / 2),
        ("principal-planes", 2, "minus-sign-dropped", 90 - degrees(atan(60 / 40)) / 2),
        ("strain-rosette", 1, "diameter-of-strain-circle", 350 + hypot(300, 400)),
        ("stretched-plate", 1, "strains-times-poisson", -0.3 * (410 + 150) * 0.02),
        ("tresca-and-von-mises", 2, "three-left-out", 250 / sqrt(6400 + 3200 + 1600 + 2025)),
        ("turned-element", 0, "shear-term-omitted", 20 + 60 * cos(radians(50))),
        ("welded-plate", 1, "seam-angle-not-doubled", 40 * sin(radians(70)) - 30 * cos(radians(70))),
        ("air-receiver", 1, "equal-stresses-assumed", 70 / 200),
        ("bolted-sphere", 0, "safety-factor-multiplied", 2400 / (4 * 625)),
        ("gauge-on-a-tank", 0, "reading-as-hoop-stress", 20 * 10 / 500),
        ("helical-seam", 1, "hoop-stress-alone", 100 * cos(radians(55)) ** 2),
    ],
)
def test_a_likely_error_is_diagnosed(name, index, mistake, value):
    assert diagnosis(name, index, mistake).value == pytest.approx(value, 1e-3)


@pytest.mark.parametrize(
    ("name", "index", "mistake", "other"),
    [
        ("shaft-against-yield", 3, "three-left-out", "product of the two principal stresses"),
        ("turned-element", 1, "rotation-reversed", "minus sign was lost"),
        ("welded-plate", 1, "angle-not-doubled", "β + 90°"),
        ("stretched-plate", 2, "shear-modulus-without-two", "shear strain was halved"),
        ("air-receiver", 1, "hoop-and-axial-swapped", "axial strain"),
        ("gauge-on-a-tank", 0, "vessel-diameter-for-radius", "formula for the hoop stress"),
    ],
)
def test_two_errors_with_one_value_are_both_named(name, index, mistake, other):
    assert other in diagnosis(name, index, mistake).explanation
