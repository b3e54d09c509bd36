"""The error that a part exists to catch is diagnosed, at the value that a student would get."""

import pytest

from quizgen.problems.bank import Bank
from quizgen.render.solutions import solved_question
from quizgen.text.numbers import format_number
from quizgen.text.plain import plain
from tests.problems.files import draw


def diagnosed(name, part, mistake, **pins):
    item = draw(Bank().problem(name), pins=pins, solutions=False).items["abcd".index(part)]
    return next(each.value for each in item.wrong_values if each.mistakes == (mistake,))


def test_the_bending_stress_given_as_the_greatest_tension():
    pins = {"d": "40 mm", "L": "320 mm", "a": "240 mm", "P": "2 kN"}  # 32 P L / (π d³)
    assert diagnosed("bent-rod-top", "c", "normal-stress-as-greatest", **pins) == pytest.approx(101.86, 1e-4)


def test_a_pin_taken_to_hold_the_beam_level():
    pins = {"a": "4 m", "b": "2 m", "P": "60 kN", "I": "160e6 mm^4"}  # R_A = 20 kN and EI = 32,000 kN·m²
    assert diagnosed("span-by-integration", "a", "level-at-the-pin", **pins) == 0
    found = diagnosed("span-by-integration", "b", "level-at-the-pin", **pins)
    assert found == pytest.approx(20 * 4**3 / 6 / 32, 1e-4)


def test_the_effective_length_carried_into_compatibility():
    pins = {"case": "fixed-pinned", "metal": "steel", "d": "40 mm", "L": "2 m"}  # π² / (140² α) = 41.96 °C
    found = diagnosed("heated-rod-buckling", "b", "effective-length-in-expansion", **pins)
    assert found == pytest.approx(41.96 / 0.7, 1e-3)


ROD = {"a": "400 mm", "b": "800 mm", "A_a": "3000 mm^2", "A_s": "500 mm^2", "ΔT": "40 °C"}
SHAFT = {"a": "500 mm", "b": "1000 mm", "d_1": "60 mm", "d_2": "40 mm", "T_B": "2.2 kN*m"}
PLATE = {"sigma_x": "80 MPa", "sigma_y": "-40 MPa", "tau_xy": "45 MPa", "sigma_yield": "250 MPa"}
GAUGES = {"epsilon_a": "600 µε", "epsilon_b": "650 µε", "epsilon_c": "300 µε"}
TUBE = {"d": "80 mm", "d_i": "60 mm", "P": "120 kN", "T": "3 kN*m"}


@pytest.mark.parametrize(
    ("name", "part", "mistake", "pins", "value"),
    [
        # The walls' force is 0.752 mm over 9.905 mm/MN, and shortens the aluminium by 0.1446 mm.
        ("heated-bar-between-walls", "b", "elastic-strain-added", ROD, 0.368 + 0.1446),
        ("shaft-between-walls", "a", "area-for-polar-moment", SHAFT, 2.2 * 1.6 / (7.2 + 1.6)),
        ("tresca-and-von-mises", "b", "lesser-stress-sign-lost", PLATE, 250 / (95 - 55)),
        ("strain-rosette", "c", "gauge-stress-as-principal", GAUGES, 0.2 * 690 / 0.91),
        ("thrust-and-torque", "a", "hole-ignored", TUBE, -120 / 5.0265),
        ("prop-by-compatibility", "b", "wall-without-moment", {"a": "4.2 m", "b": "1.8 m"}, 0),
    ],
)
def test_a_likely_error_is_diagnosed(name, part, mistake, pins, value):
    assert diagnosed(name, part, mistake, **pins) == pytest.approx(value, 1e-3)


def test_the_solution_lists_a_turned_shear_of_the_other_sign():
    pins = {"sigma_x": "80 MPa", "sigma_y": "-40 MPa", "tau_xy": "45 MPa", "theta": "30 deg"}
    question = draw(Bank().problem("turned-element"), pins=pins, figures=True)
    listed = [plain(each.content) for each in solved_question(question).items[1].working.remarks]
    assert plain(question.items[1].key) == "−29.5 MPa" and "29.5 MPa" in listed  # −60 sin 60° + 45 cos 60°


POST = {"b": "200 mm", "h": "300 mm", "e_z": "50 mm", "e_y": "100 mm", "P": "120 kN"}  # 2, 4 and 3 MPa


@pytest.mark.parametrize(
    ("mistake", "value"),
    [("side-couple-reversed", -9), ("upright-couple-reversed", 5), ("compression-as-tension", 3)],
)
def test_each_sign_error_at_the_corner_of_the_post(mistake, value):
    assert diagnosed("post-off-both-axes", "b", mistake, **POST) == pytest.approx(value)


def test_a_wrong_value_is_rounded_once():
    pins = {"d": "1000 mm", "t": "7 mm", "p": "3.961996 MPa", "beta": "55 deg"}  # pd/4t is 141.49986 MPa.
    assert format_number(diagnosed("helical-seam", "a", "hoop-and-axial-swapped", **pins)) == "141"


def test_ignoring_the_signs_of_a_turned_element_never_cancels():
    for seed in range(8):
        givens = draw(Bank().problem("turned-element"), seed, solutions=False).params
        assert givens["tau_xy"].si * givens["theta"].si < 0


def test_feedback_in_symbols_gives_whole_expressions():
    for seed in range(4):
        item = draw(Bank().problem("formulas-in-symbols"), seed, cases=("right-wall-falling",)).items[0]
        slips = [plain(each.slip) for each in item.options if each.slip]
        assert slips and all("was taken as" in each and "In place of" not in each for each in slips)


def test_loads_added_without_direction_are_tension_in_every_segment():
    pins = {"case": "pushed", "a": "200 mm", "b": "200 mm", "c": "300 mm", "P_B": "80 kN", "P_C": "30 kN"}
    pins |= {"P_D": "60 kN", "A_1": "1000 mm^2", "A_2": "800 mm^2", "A_3": "500 mm^2"}
    moved = 170 * 200 / 70_000 + 90 * 200 / 84_000 + 60 * 300 / 100_000
    assert diagnosed("three-metal-bar", "b", "load-directions-ignored", **pins) == pytest.approx(moved, 1e-4)
    wrong = draw(Bank().problem("three-metal-bar"), pins=pins).items[1].wrong_values
    slip = next(plain(each.slip) for each in wrong if each.mistakes == ("load-directions-ignored",))
    assert "170 kN, N_BC as 90 kN and N_CD as 60 kN" in slip


def test_the_gap_is_tested_before_the_wall_s_force_is_used():
    steps = [plain(each.say) for each in draw(Bank().problem("bar-with-a-gap")).items[0].steps]
    first = next(each for each in steps if "acts through" in each)
    assert first.startswith("That is more than the gap of 0.")


def test_the_twist_s_polar_moment_used_for_the_stress():
    pins = {"T": "4 kN*m", "L": "3000 mm", "tau_allow": "60 MPa", "phi_allow": "2 deg", "k": "0.7"}
    polar = 4e6 * 3000 / (77_000 * 0.034907)  # mm⁴
    found = diagnosed("hollow-shaft-design", "b", "twist-inertia-for-stress", **pins)
    assert found == pytest.approx(2 * 60 * polar / 4e6, 1e-3)


def test_feedback_on_the_square_post_never_quotes_the_rectangle_s_load():
    for system in ("si", "us"):
        item = draw(Bank().problem("timber-post-buckling"), system=system).items[1]
        slips = [plain(each.slip) for each in item.wrong_values]
        assert slips and not any("P_cr was taken" in each for each in slips)


@pytest.mark.parametrize("system", ["si", "us"])
def test_swapping_the_distances_to_the_post_s_corner_never_earns_the_mark(system):
    for seed in range(8):
        question = draw(Bank().problem("post-off-both-axes"), seed, system=system, solutions=False)
        b, h, e_z, e_y, force = (question.params[name].si for name in ("b", "h", "e_z", "e_y", "P"))
        swapped = force / (b * h) * (1 + 6 * e_y * b / h**2 + 6 * e_z * h / b**2)
        assert abs(swapped / question.items[0].answer.si[0] - 1) > 0.03


@pytest.mark.parametrize("name", ["clamp-frame", "inverted-t", "sketch-the-stress"])
def test_a_tee_s_two_areas_differ_so_that_its_centroid_must_be_weighted(name):
    for seed in range(8):
        givens = {
            key: each.si for key, each in draw(Bank().problem(name), seed, solutions=False).params.items()
        }
        assert not 0.78 < givens["b_f"] * givens["t_f"] / (givens["t_w"] * givens["h_w"]) < 1.29
