"""Elements, vessels and combined loading: keys that were worked by hand, and what each problem must catch."""

import pytest
from pytest import approx

from quizgen.formulas.follow_through import follow_through
from quizgen.problems.bank import Bank
from tests.problems.files import draw

BANK = Bank()

# The givens; the keys in their printed units; and one typed item with the value of its trap.
WORKED = {
    # 20 + 60 cos 60° + 30 sin 60°, and −60 sin 60° + 30 cos 60°
    "turned-element": (
        "sigma_x=80 MPa, sigma_y=-40 MPa, tau_xy=30 MPa, theta=30 deg",
        [75.98, -36.96],
        0,
        86.96,
    ),
    # 100 sin² 25° + 20 cos² 25° − 30 sin 50°, and 40 sin 50° − 30 cos 50°
    "welded-plate": (
        "sigma_x=100 MPa, sigma_y=20 MPa, tau_xy=30 MPa, beta=25 deg",
        [11.31, 11.36],
        0,
        108.69,
    ),
    # A 3-4-5 triangle about 20 MPa. The direction of σ1 has a slope of (70 + 20) / 30.
    "principal-planes": ("sigma_x=-20 MPa, sigma_y=60 MPa, tau_xy=30 MPa", [70, -30, 71.565], 2, -18.435),
    "mohrs-circle": ("sigma_x=60 MPa, sigma_y=-20 MPa, tau_xy=-30 MPa", [26.565], 0, -18.435),
    # The principal stresses are 160 MPa, 60 MPa and zero.
    "absolute-shear": ("case=tension, sigma_x=140 MPa, sigma_y=80 MPa, tau_xy=40 MPa", [80], 0, 50),
    "stretched-plate": (
        "metal=steel, a=500 mm, t=20 mm, sigma_x=100 MPa, sigma_y=60 MPa, tau_xy=40 MPa",
        [0.205, -4.8, 520],
        0,
        0.25,
    ),
    # 350 ± 250 µε, and 200 GPa × 630 µε / 0.91
    "strain-rosette": ("epsilon_a=500 µε, epsilon_b=550 µε, epsilon_c=200 µε", [400, 600, 138.46], 2, 120),
    # 25 ± 75 MPa. From the components, von Mises' stress is √(4900 + 1400 + 400 + 10800) MPa.
    "tresca-and-von-mises": (
        "sigma_x=70 MPa, sigma_y=-20 MPa, tau_xy=60 MPa, sigma_yield=250 MPa",
        [100, 1.6667, 1.8898],
        1,
        3.3333,
    ),
    # pd²(2 − ν) / 4tE
    "air-receiver": ("d=1000 mm, t=10 mm, p=2 MPa", [100, 0.425], 1, 0.5),
    # 100 µε × 200 GPa / 0.4 is an axial stress of 50 MPa.
    "gauge-on-a-tank": ("d=1000 mm, t=10 mm, epsilon_a=100 µε, nu=0.3", [2, 50], 0, 0.8),
    "bolted-sphere": ("d=1000 mm, p=2.4 MPa, sigma_yield=250 MPa, n=2.5, N=40", [6, 47.124], 0, 12),
    # 100 cos² 55° + 50 sin² 55°, and 25 sin 110°
    "helical-seam": ("d=1000 mm, t=10 mm, p=2 MPa, beta=55 deg", [100, 66.449, 23.492], 1, 83.551),
    # A = 2199.1 mm² and J = 2.7489×10⁶ mm⁴
    "thrust-and-torque": ("d=80 mm, d_i=60 mm, P=120 kN, T=3 kN*m", [-54.567, 43.654, 24.195], 2, 78.762),
    # 16 [M + √(M² + T²)] / πd³, with M = 640 N·m and T = 480 N·m
    "bent-rod-top": ("d=40 mm, L=320 mm, a=240 mm, P=2 kN", [101.86, 38.197, 114.59], 0, 76.394),
    # 36.669 MPa from the torque, less 4.074 MPa from the shear force
    "bent-rod-side": (
        "d=50 mm, L=200 mm, a=150 mm, P=6 kN, F=60 kN",
        [30.558, 4.0744, 32.595, -20.719],
        2,
        40.744,
    ),
    # 30.558 + 73.339 MPa and 61.115 MPa, so √(σ² + 3τ²) = 148.32 MPa
    "shaft-against-yield": (
        "d=50 mm, L=180 mm, P=5 kN, F=60 kN, T=1500 N*m, sigma_yield=345 MPa",
        [103.9, 61.115, 132.16, 2.326],
        3,
        2.6105,
    ),
}


def typed_items(name):
    pins = dict(each.split("=") for each in WORKED[name][0].split(", "))
    items = draw(BANK.problem(name), pins=pins, purpose="preview", kind="numeric").items
    return [item for item in items if item.kind == "numeric"]


@pytest.mark.parametrize("name", WORKED)
def test_the_keys_and_a_trap(name):
    _, keys, index, trapped = WORKED[name]
    items = typed_items(name)
    assert [item.answer.values[0] for item in items] == approx(keys, rel=3e-4)
    found = [each.value for each in items[index].wrong_values if each.mistakes == items[index].traps]
    assert found == approx([trapped], rel=3e-4)


@pytest.mark.parametrize(
    ("name", "index", "mistake", "value"),
    [
        ("strain-rosette", 2, "poisson-sign-reversed", 125.27),  # 200 GPa × 570 µε / 0.91
        ("turned-element", 1, "sign-convention-reversed", 36.96),  # 60 sin 60° − 30 cos 60°
        ("stretched-plate", 1, "no-stress-no-strain", 0),
        ("bent-rod-side", 0, "no-stress-on-neutral-axis", 0),
        ("principal-planes", 0, "minus-sign-dropped", 76.056),  # 40 ± √1300 MPa
        ("principal-planes", 1, "minus-sign-dropped", 3.9445),
        ("welded-plate", 0, "obtuse-angle-not-doubled", 70.285),  # 60 + 40 cos 115° + 30 sin 115°
        ("thrust-and-torque", 0, "diameter-used-as-radius", -13.642),  # 120 kN / 8796.5 mm²
        ("thrust-and-torque", 2, "thrust-left-out", 43.654),
        ("bent-rod-side", 1, "rectangle-factor", 4.5837),  # 1.5 × 6 kN / 1963.5 mm²
        ("bent-rod-side", 1, "average-shear", 3.0558),
        ("shaft-against-yield", 1, "transverse-shear-at-top", 64.511),  # 61.115 MPa + 4 × 5 kN / 5890.5 mm²
    ],
)
def test_a_near_miss_is_told_from_the_key(name, index, mistake, value):
    wrong = typed_items(name)[index].wrong_values
    assert [each.value for each in wrong if each.mistakes == (mistake,)] == approx([value], rel=3e-4)


def test_a_wrong_principal_stress_is_followed_through_to_both_criteria():
    first, *factors = typed_items("tresca-and-von-mises")
    earlier = {(first.number, 0): 125e6, (factors[0].number, 0): 1.25}  # 25 ± 100 MPa
    assert [follow_through(each.follow, earlier) for each in factors] == approx([250 / 200, 250 / 175])
