"""The flexure problems catch the errors that they exist to catch. Expected values are from hand formulas."""

import math
import re

import pytest

from quizgen.problems.bank import Bank
from quizgen.questions.context import Asking
from quizgen.questions.generate import generate_question
from quizgen.rng import Stream
from quizgen.text.plain import plain

BANK = Bank()


def draw(problem, system="si", seed=1, kind=None, **pins):
    asking = Asking(kind, figures=False, solutions=False)
    return generate_question(
        BANK.problem(problem), system, Stream(seed), asking, purpose="preview", pins=pins
    )


def variants(problem):
    return [draw(problem, system, seed, "choice") for system in ("si", "us") for seed in range(8)]


def diagnosis(item, mistake):
    (found,) = [each for each in item.wrong_values if each.mistakes == (mistake,)]
    return found


def option(item, mistake):
    (found,) = [each for each in item.options if each.mistakes == (mistake,)]
    return found


def test_averaging_the_joists_rising_load_loses_the_mark_for_the_shear():
    item = draw("simply-supported-uniform", L="4 m", q="6 kN/m", b="140 mm", h="240 mm").items[2]
    assert item.answer.si == pytest.approx([(3e3 + 2 * 6e3) * 4 / 6])
    assert diagnosis(item, "varying-load-as-uniform").value == pytest.approx(4.5 * 4 / 2)


def test_a_lost_half_is_lost_in_both_the_shear_and_the_moment():
    item = draw(
        "simply-supported-uniform", kind="numeric", L="4 m", q="6 kN/m", b="100 mm", h="240 mm"
    ).items[1]
    x = (-3 + math.sqrt(9 + 4 * 0.75 * 8)) / 1.5  # where 8 - 3x - 0.75x² is zero
    moment = 8 * x - 1.5 * x**2 - 0.25 * x**3
    expected = moment * 1e6 / (100 * 240**2 / 6)
    x = (-3 + math.sqrt(9 + 4 * 0.375 * 8)) / 0.75  # the true place, where the triangle is then left out
    omitted = (8 * x - 1.5 * x**2) / 0.96
    found = [each.value for each in item.wrong_values if each.mistakes == ("cut-triangle-miscounted",)]
    assert found == pytest.approx([expected, omitted], rel=1e-5)


def test_the_dam_asks_where_the_peak_is():
    item = draw("dam-planks", h="3 m", t="150 mm", gamma="9.81 kN/m^3").items[1]
    assert item.answer.si == pytest.approx([math.sqrt(3)])
    assert diagnosis(item, "peak-at-middle").value == pytest.approx(1.5)
    assert diagnosis(item, "peak-under-resultant").value == pytest.approx(2)


def test_a_trapezoid_offers_its_stresses_swapped_and_never_equal():
    for question in variants("cantilever-self-weight"):
        item = question.items[0]
        (key,) = [each.values for each in item.options if each.correct]
        assert option(item, "tension-for-compression").values == key[::-1]
        assert all(len(set(each.values)) == 2 for each in item.options)
        assert {each.values for each in item.options} == {each.values[::-1] for each in item.options}


def test_what_if_feedback_gives_each_mistakes_rise_or_fall():
    givens = {"L": "4 m", "P": "6 kN", "b": "100 mm", "h": "200 mm", "dh": "50 mm", "dL": "1 m"}
    item = draw("resizing-a-joist", claim1="40", claim2="30", **givens).items[1]
    options = {plain(each.text): each for each in item.options}
    # I: the stress goes as (200/250)², and as its cube if c is kept. II: as 1.25/2, or 1.25²/2 for qL²/8.
    assert options["II only"].correct
    assert plain(options["Both"].slip) == "In statement I the mistake gives a fall of 48.8%, not 36.0%."
    assert plain(options["Neither"].slip) == "In statement II the mistake gives a fall of 21.9%, not 37.5%."


def test_the_inverted_t_states_no_stress_exactly():
    for seed in range(8):
        for item in draw("inverted-t", seed=seed).items[:3]:
            assert " lies between " in plain(item.prompt[-1])


def test_the_overhanging_t_always_offers_the_stresses_at_the_greatest_moment():
    signs = set()
    for question in variants("overhanging-t-beam"):
        span, overhang, q, b, t, h = (question.values[name] for name in ("L", "a", "q", "b_f", "t", "h_w"))
        sagging, hogging = q * (span**2 - overhang**2) ** 2 / (8 * span**2), q * overhang**2 / 2
        below = (h * h / 2 + b * (h + t / 2)) / (h + b)
        above = h + t - below
        inertia = (t * below**3 + b * above**3 - (b - t) * (above - t) ** 3) / 3
        moment, faces = (sagging, (below, above)) if sagging > hogging else (hogging, (above, below))
        item = question.items[0]
        unit = {"MPa": 1e6, "ksi": 6.894757e6}[item.answer.units[0]]
        expected = [moment * c / inertia / unit for c in faces]
        assert option(item, "wrong-place-governs").values == pytest.approx(expected, rel=6e-3)
        signs.add(sagging > hogging)
    assert signs == {True, False}


def test_a_box_with_one_wall_taken_off():
    givens = {"case": "box", "L": "1.2 m", "q": "5 kN/m", "b": "60 mm", "h": "100 mm", "t": "6 mm"}
    (item,) = draw("bracket-of-any-section", **givens).items
    expected = 3.6e6 * 50 * 12 / (60 * 100**3 - 54 * 94**3)
    assert diagnosis(item, "wall-counted-once").value == pytest.approx(expected, rel=1e-5)


def test_a_diameter_taken_for_the_radius_is_used_for_c_as_well():
    (item,) = draw("bracket-of-any-section", case="rod", L="1 m", q="4 kN/m", d="60 mm").items
    wrong = diagnosis(item, "diameter-for-radius")
    assert wrong.value == pytest.approx(4 * 2e6 / (math.pi * 60**3), rel=1e-5)
    assert "I was taken as" in plain(wrong.slip)
    assert "and c as 60 mm" in plain(wrong.slip)


def test_feedback_names_the_flange_or_the_web():
    givens = {"case": "inverted-tee", "b": "200 mm", "t1": "20 mm", "t2": "20 mm", "h": "200 mm"}
    height, inertia = draw("centroid-and-inertia", **givens).items
    low = diagnosis(height, "centroid-from-own-base")
    assert low.value == pytest.approx((10 + 100) / 2)
    assert "the web" in low.feedback
    turned = diagnosis(inertia, "wrong-axis")
    assert turned.value == pytest.approx(2 * (20 * 200**3 / 12 + 4000 * 55**2) / 1e6, rel=1e-5)
    assert "the flange" in turned.feedback


def test_a_swap_of_width_and_depth_reaches_the_fibre_too():
    item = draw("resizing-a-joist", L="4 m", P="6 kN", b="100 mm", h="200 mm", dL="2 m").items[0]
    assert diagnosis(item, "wrong-axis").value == pytest.approx(6e6 / (200 * 100**2 / 6))


def test_a_longer_joist_needs_the_root_of_its_span_in_depth():
    item = draw("resizing-a-joist", L="4 m", P="6 kN", b="100 mm", h="200 mm", dL="2 m").items[2]
    assert item.answer.values == pytest.approx([200 * math.sqrt(1.5)])
    assert diagnosis(item, "depth-in-proportion").value == pytest.approx(300)


def test_the_uncut_squares_moment_is_diagnosed_and_is_nearest_to_a_wrong_option():
    givens = {"a": "90 mm", "sigma_allow": "100 MPa"}
    uncut = 100 * (90**4 / 12) / (90 / math.sqrt(2)) / 1e6
    typed = draw("square-on-diagonal", **givens).items[1]
    found = diagnosis(typed, "section-not-updated")
    assert found.firm and found.value == pytest.approx(uncut, rel=1e-4)
    assert diagnosis(typed, "fibre-not-updated").value == pytest.approx(9.051 * 8 / 9, rel=1e-3)
    for seed in range(6):
        item = draw("square-on-diagonal", seed=seed, kind="choice", **givens).items[1]
        assert not min(item.options, key=lambda each: abs(each.values[0] - uncut)).correct


def test_a_slip_in_one_parts_inertia_quotes_the_whole_sections():
    sizes = {"b_f": "200 mm", "t_f": "20 mm", "t_w": "10 mm", "h_w": "300 mm"}
    found = diagnosis(draw("i-beam-stress", L="6 m", q="20 kN/m", **sizes).items[0], "no-parallel-axis")
    assert "the flanges" in found.feedback
    # 10 × 300³/12 + 2 × 200 × 20³/12, and that plus 2 × 4000 × 160²
    assert plain(found.slip) == "I was taken as 22.77×10⁶ mm⁴. It is 227.6×10⁶ mm⁴."


def test_the_modulus_of_a_square_on_its_side_is_diagnosed():
    item = draw("square-on-diagonal", kind="numeric", a="90 mm", sigma_allow="100 MPa").items[1]
    assert diagnosis(item, "square-on-its-side").value == pytest.approx(100 * 90**3 / 6e6)


def test_the_midspan_moment_does_not_pass_for_the_overhanging_ts_peak():
    for question in variants("overhanging-t-beam"):
        span, overhang, q = (question.values[name] for name in ("L", "a", "q"))
        assert q * span**2 / 8 - q * overhang**2 / 4 < 0.975 * question.values["M_x1"]
        assert span**2 / 8 > 1.06 * overhang**2 / 2


def test_half_the_depth_for_c_misjudges_the_top_of_the_inverted_t():
    for seed in range(12):
        question = draw("inverted-t", seed=seed)
        item, values = question.items[0], question.values
        stress = values["M"] * (values["t_f"] + values["h_w"]) / 2 / values["I"] / 1e6
        low, high = sorted(map(float, re.findall(r"([\d.]+) MPa", plain(item.prompt[-1]))))
        assert (low < stress < high) != item.options[0].correct


def test_the_boards_moment_is_below_every_option():
    for seed in range(8):
        question = draw("built-up-boards", seed=seed)
        assert all(each.values[0] * 1e3 > question.params["M"].si for each in question.items[0].options)


def test_the_upright_boards_stress_is_offered_as_a_triangle():
    for seed in range(8):
        options = {
            each.mistakes: each.values[0] for each in draw("built-up-boards", seed=seed).items[1].options
        }
        peak = options["peak-stress-for-average",]
        assert pytest.approx(peak / 2, rel=0.01) in options.values()


def test_the_middle_of_a_true_range_is_no_answer():
    items = [item for seed in range(8) for item in draw("inverted-t", seed=seed).items[:3]]
    true = [item for item in items if item.options[0].correct]
    assert true
    for item in true:
        low, high = map(float, re.findall(r"([\d.]+) MPa", plain(item.prompt[-1])))
        least = 0.03 if max(low, high) < 1.25 * min(low, high) else 0.06  # Both are outside the 2% mark.
        assert abs((low + high) / 2 / abs(item.answer.values[0]) - 1) > least
        assert all(abs(end / abs(item.answer.values[0]) - 1) >= 0.04 for end in (low, high))


def test_an_axis_measured_from_the_top_is_diagnosed():
    givens = {"case": "inverted-tee", "b": "200 mm", "t1": "20 mm", "t2": "20 mm", "h": "200 mm"}
    height, _ = draw("centroid-and-inertia", **givens).items
    assert diagnosis(height, "depth-for-height").value == pytest.approx(220 - (10 + 120) / 2)


def test_only_the_web_is_measured_from_its_own_base():
    sizes = {"b": "200 mm", "b2": "100 mm", "t1": "20 mm", "t2": "20 mm", "h": "200 mm"}
    height, _ = draw("centroid-and-inertia", case="unequal-flanges", **sizes).items
    low = diagnosis(height, "centroid-from-own-base")
    assert low.value == pytest.approx((2000 * 10 + 4000 * 100 + 4000 * 230) / 10000)
    assert "the web" in low.feedback


def test_updating_only_the_joists_inertia_never_gives_the_key():
    for question in variants("resizing-a-joist"):
        # It predicts falls of 1 - (h/h')³ and of a half.
        item, values = question.items[1], question.values
        first, second = (float(re.findall(r"(\d+)\s?%", plain(line))[0]) for line in item.prompt[-2:])
        verdicts = (100 * (1 - (values["h"] / values["h_new"]) ** 3) > first, second < 50)
        assert verdicts == (True, True)
        assert plain(item.key) != "Both"


def test_no_option_for_the_lighter_load_exceeds_the_uniform_loads_stress():
    for question in variants("simply-supported-uniform"):
        uniform, rising = question.items[:2]
        assert all(each.values[0] < uniform.answer.values[0] for each in rising.options)


def test_the_rising_load_as_its_resultant_is_diagnosed():
    item = draw(
        "simply-supported-uniform", kind="numeric", L="4 m", q="6 kN/m", b="100 mm", h="240 mm"
    ).items[1]
    moment = 18 * (20 / 9) * (16 / 9) / 4  # Wab/L
    assert diagnosis(item, "resultant-as-point-load").value == pytest.approx(moment / 0.96, rel=1e-5)


@pytest.mark.parametrize(
    ("first", "second", "text", "mistakes"),
    [
        ("30", "45", "Neither", ("depth-not-squared",)),
        ("30", "45", "II only", ("depth-not-squared", "moment-not-updated")),
        ("40", "45", "I only", ("fibre-not-updated",)),
        ("40", "45", "Both", ("only-inertia-updated",)),
        ("40", "30", "I only", ("fibre-not-updated", "force-as-intensity")),
    ],
)
def test_a_joists_option_names_only_mistakes_that_give_both_verdicts(first, second, text, mistakes):
    # The falls are 36% and 37.5%. A new I alone gives 48.8% and 50%. In I, keeping c gives 48.8% and 1/h
    # gives 20%. In II, keeping M gives 50% and wL²/8 gives 21.9%.
    givens = {"L": "4 m", "P": "6 kN", "b": "100 mm", "h": "200 mm", "dh": "50 mm", "dL": "1 m"}
    item = draw("resizing-a-joist", claim1=first, claim2=second, **givens).items[1]
    assert {plain(each.text): each.mistakes for each in item.options}[text] == mistakes


def test_the_joists_force_used_as_a_distributed_load_is_called_that():
    item = draw("resizing-a-joist", L="5 m", P="6 kN", b="100 mm", h="200 mm", dL="2 m").items[0]
    found = diagnosis(item, "force-as-intensity")
    assert found.value == pytest.approx(6e6 * 5**2 / 8 / (100 * 200**2 / 6))
    assert "as if it were a distributed load" in found.feedback


def test_the_signs_arm_is_never_one_unit_long():
    for system, unit in (("si", 1), ("us", 0.3048)):
        assert all(draw("tube-sign-post", system, seed).values["L"] > 1.1 * unit for seed in range(30))


def test_each_of_two_mistakes_in_a_what_if_gets_its_own_number():
    questions = (draw("resizing-a-joist", seed=seed) for seed in range(12))
    slips = [plain(o.slip) for q in questions for o in q.items[1].options if len(o.mistakes) == 2]
    assert slips and all("I the first mistake" in each and "II the second mistake" in each for each in slips)
