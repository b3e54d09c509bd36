"""A mistake that changes the model gives what a student gets who solves that model without a slip."""

import math

import pytest

from quizgen.authoring.preview import show
from quizgen.errors import InputError
from quizgen.families.drafts import MistakeWay
from quizgen.formulas.polynomial import X, polynomial
from quizgen.mechanics import Beam, Couple, DistributedLoad, PointLoad, Support, solve_beam
from quizgen.problems.bank import Bank
from quizgen.questions.context import Asking
from quizgen.questions.generate import generate_question
from quizgen.rng import Stream
from tests.problems.files import draw, joist

CONCRETE = """\
title: Sample
params: {b: 300 mm, d: 480 mm, h: 540 mm, n_bars: 4, d_bar: 25 mm, E_c: 25 GPa, E_s: 200 GPa, s: 10 MPa}
model:
  moment: M
  section:
    materials: {concrete: {E: E_c, tension: false}, steel: {E: E_s}}
    parts:
      - {shape: rectangle, width: b, height: h, material: concrete}
      - {shape: bars, count: n_bars, diameter: d_bar, centre: h - d, material: steel}
steps:
  steel: {use: transformed-bars}
  cracked: {use: cracked-rectangle}
  k: {check: h - section.neutral_axis}
  M: s * I / k
parts:
  - {ask: M, about: it, kind: numeric, trap: concrete-uncracked, check: stress.max_compression == s}
mistakes:
  concrete-uncracked: {model: {section: {materials: {concrete: {tension: true}}}}}
"""
SPAN = """\
title: Sample
params: {a: 2 m, L: 6 m, w: 3 kN/m, P: 5 kN, C: 7 kN*m}
model:
  beam:
    length: L
    points: {A: 0, B: a, C: L}
    supports: SUPPORTS
    loads:
      - {type: distributed, from: a, to: L, start: START, end: END}
      - {type: point, at: a, force: P}
      - {type: couple, at: a, moment: C}
steps: {statics: {use: beam-statics}}
parts: [{ask: M_2, about: the moment, trap: load-omitted}]
"""
SUPPORTS = [
    [("pin", 0), ("roller", 6)],
    [("fixed", 0)],
    [("fixed", 6)],
    [("pin", 0), ("roller", 2)],
    [("pin", 2), ("roller", 6)],
]


def write(folder, text):
    (folder / "sample.yaml").write_text(text)
    return folder / "sample.yaml"


def span(supports, start, end):
    listed = ", ".join(f"{{type: {kind}, at: {({0: '0', 2: 'a', 6: 'L'})[at]}}}" for kind, at in supports)
    return (
        SPAN.replace("SUPPORTS", f"[{listed}]").replace("START", f"{start} * w").replace("END", f"{end} * w")
    )


def worked(folder, text):
    (case,) = Bank().problem(write(folder, text)).cases("si")
    values = {"x": X, "a": 2.0, "L": 6.0, "w": 3e3, "P": 5e3, "C": 7e3}
    for step in case.chain.steps.values():
        values[step.name] = step.formula.evaluate(values)
    return case, values


def test_an_uncracked_section_has_its_own_axis_and_inertia(tmp_path):
    (item,) = show(write(tmp_path, CONCRETE), seed=1, figures=False).question.items
    (wrong,) = [each for each in item.wrong_values if each.mistakes == ("concrete-uncracked",)]
    steel = (8 - 1) * math.pi * 25**2  # The bars displace concrete.
    depth = (300 * 540 * 270 + steel * 480) / (300 * 540 + steel)
    inertia = 300 * 540**3 / 12 + 300 * 540 * (depth - 270) ** 2 + steel * (480 - depth) ** 2
    assert wrong.value == pytest.approx(10 * inertia / depth / 1e6, rel=1e-5)
    assert f"x_n was taken as {depth:.1f} mm" in wrong.explanation and "177.9 mm" in wrong.explanation


def test_a_wrong_model_gives_a_function_of_x(tmp_path):
    wrong_model = "mistakes: {cantilever-moment: {model: {beam: {supports: [{type: fixed, at: 0}]}}}}\n"
    text = span(SUPPORTS[0], 1, 1).replace("trap: load-omitted", "trap: cantilever-moment") + wrong_model
    (item,) = show(write(tmp_path, text), seed=1, figures=False).question.items
    # −3 (6 − x)² / 2
    assert [o.text for o in item.options if o.mistakes == ("cantilever-moment",)] == ["−54 + 18 x − 1.5 x²"]


def test_a_wrong_model_needs_a_checked_step(tmp_path):
    text = CONCRETE.replace("k: {check: h - section.neutral_axis}", "I: {check: none}")
    with pytest.raises(InputError, match="line 18: 'concrete-uncracked' changes the model, but no step"):
        show(write(tmp_path, text), seed=1)


@pytest.mark.parametrize("supports", SUPPORTS)
@pytest.mark.parametrize(("start", "end"), [(0, 1), (1, 0), (1, 3)])
def test_the_statics_wrong_loadings_agree_with_the_solver(tmp_path, supports, start, end):
    case, values = worked(tmp_path, span(supports, start, end))

    def spread(first, last):
        return DistributedLoad(2, 6, 3e3 * first, 3e3 * last)

    load, force, couple = spread(start, end), PointLoad(2, 5e3), Couple(2, 7e3)
    loadings = {
        ("load-omitted", 0): (force, couple),
        ("load-omitted", 1): (load, couple),
        ("couple-omitted", 2): (load, force),
        ("couple-sign-reversed", 2): (load, force, Couple(2, -7e3)),
        ("varying-load-as-uniform", 0): (spread((start + end) / 2, (start + end) / 2), force, couple),
        ("peak-load-as-uniform", 0): (spread(max(start, end), max(start, end)), force, couple),
        ("load-mirrored", 0): (spread(end, start), force, couple),
    }
    for way, loads in loadings.items():
        solved = solve_beam(Beam(6, tuple(Support(*each) for each in supports), loads))
        wrong = case.chain.carry(values, ("V_1", "M_1", "V_2", "M_2", "M_max"), (MistakeWay(*way),))
        wrong = wrong or values  # A force on top of a support changes neither diagram.
        for k, x in ((1, 0.7), (2, 3.1), (2, 5.9)):
            assert polynomial(wrong[f"V_{k}"])(x) == pytest.approx(solved.shear(x), abs=1e-6), way
            assert polynomial(wrong[f"M_{k}"])(x) == pytest.approx(solved.moment(x), abs=1e-6), way
        assert wrong["M_max"] == pytest.approx(solved.max_abs_moment), way


@pytest.mark.parametrize("supports", SUPPORTS)
@pytest.mark.parametrize(("start", "end"), [(0, 1), (1, 0), (1, 3)])
def test_a_lost_half_doubles_the_whole_triangle_and_the_one_at_the_cut(tmp_path, supports, start, end):
    case, values = worked(tmp_path, span(supports, start, end))
    wrong = case.chain.carry(values, ("V_2",), (MistakeWay("triangle-without-half", 0),))
    doubled = DistributedLoad(2, 6, *(3e3 * (2 * each - min(start, end)) for each in (start, end)))
    loads = (doubled, PointLoad(2, 5e3), Couple(2, 7e3))
    shear = solve_beam(Beam(6, tuple(Support(*each) for each in supports), loads)).shear
    # The solution keeps the right-hand piece, unless a wall is there.
    kept, near, far, way = (2, start, end, 1) if supports == [("fixed", 6)] else (6, end, start, -1)
    reach = abs(3.1 - kept)
    rectangle, triangle = 3e3 * near * reach, 3e3 * (far - near) * reach / 4 * reach / 2
    expected = shear(kept + way * 1e-7) - way * (rectangle + 2 * triangle)
    assert polynomial(wrong["V_2"])(3.1) == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(
    ("mistake", "arm"), [("triangle-arm-reversed", 2 / 3), ("triangle-arm-at-middle", 1 / 2)]
)
def test_a_misplaced_centroid_is_misplaced_in_the_cut_triangle_too(tmp_path, mistake, arm):
    case, values = worked(tmp_path, span(SUPPORTS[0], 0, 1))
    wrong = case.chain.carry(values, ("M_2",), (MistakeWay(mistake, 0),))
    right = (6e3 * (6 - 4 * arm) + 5e3 * 2 - 7e3) / 6  # from moments about the pin
    for x in (3.1, 6):
        reach = 6 - x  # The solution keeps the piece to the right: a rectangle of load, less a triangle.
        expected = right * reach - 3e3 * reach**2 / 2 + 3e3 * reach**2 / 8 * arm * reach
        assert polynomial(wrong["M_2"])(x) == pytest.approx(expected, abs=1e-6)


def test_a_reaction_is_mistaken_for_the_greatest_shear_beside_an_overhang(tmp_path):
    case, values = worked(tmp_path, span(SUPPORTS[3], 1, 1))
    wrong = case.chain.carry(values, ("V_max",), (MistakeWay("reaction-for-shear"),))
    assert wrong["V_max"] == pytest.approx((12e3 * 4 + 5e3 * 2 - 7e3) / 2)


@pytest.mark.parametrize(("supports", "made"), [(SUPPORTS[0], False), (SUPPORTS[1], True)])
def test_a_resultant_is_put_at_a_free_end_but_never_on_a_support(tmp_path, supports, made):
    case, _ = worked(tmp_path, span(supports, 1, 1))
    assert (MistakeWay("resultant-at-end", 0) in case.chain.ways(("M_max",))) == made


@pytest.mark.parametrize("supports", SUPPORTS)
def test_every_wrong_moment_diagram_is_zero_at_a_free_or_pinned_end(tmp_path, supports):
    text = span(supports, 0, 1).replace(
        "{ask: M_2, about: the moment, trap: load-omitted}", "{diagram: moment}"
    )
    problem = Bank().problem(write(tmp_path, text))
    for seed in range(10):
        (item,) = generate_question(problem, "si", Stream(seed), Asking(figures=False, solutions=False)).items
        assert len(item.options) >= 3
        for option in item.options:
            assert (option.ends[0] == 0, option.ends[-1] == 0) == (
                ("fixed", 0) not in supports,
                ("fixed", 6) not in supports,
            )


def test_reactions_that_the_words_name_stay_symbols_each_with_its_own_arm(tmp_path):
    text = span(SUPPORTS[3], 1, 1).replace("about: the moment,", "about: the moment in $R_A$ and $R_B$,")
    (item,) = show(write(tmp_path, text), seed=1, figures=False).question.items
    # The loads give −5 (x − 2) − 7 − 3 (x − 2)² / 2.
    assert [o.text for o in item.options if o.correct] == ["R_A x + R_B(−2 + x) − 3 + x − 1.5 x²"]


WALL = "cantilever-moment: {model: {beam: {supports: [{type: fixed, at: 0}]}}}"
ON_ITS_SIDE = "wrong-axis: {model: {section: {parts: [{shape: rectangle, width: h, height: b, bottom: 0}]}}}"


def together(folder, trap, other, *models):
    """Each diagnosed stress over the key, for a joist of 140 × 240 mm."""
    changes = [
        ("      cantilever-moment: q * L**2 / 2\n", ""),
        ("    is: q * L**2 / 8\n", "    is: q * L**2 / 8\n    check: beam.max_abs_moment\n"),
        ("{wrong-axis: h * b**3 / 12, inertia-about-base: b * h**3 / 3}", "{}"),
        ("parts:\n  - ask", f"mistakes: {{{', '.join(models)}}}\nparts:\n  - ask"),
        ("stress.max_tension\n", f"stress.max_abs\n    trap: {trap}\n    together: [{other}]\n"),
    ]
    pins = {"L": "4 m", "q": "5.8 kN/m", "b": "140 mm", "h": "240 mm"}
    problem = joist(folder, *changes)
    (case,) = problem.cases("si")
    values = {"L": 4.0, "q": 5800.0, "b": 0.14, "h": 0.24}
    values |= draw(problem, pins=pins, kind="numeric").values
    ways = tuple(MistakeWay(name) for name in (trap, other))
    wrong = case.chain.carry(values, ("sigma_max",), ways)
    return wrong and wrong["sigma_max"] / values["sigma_max"], draw(problem, pins=pins, kind="numeric")


def test_a_slip_is_made_in_the_working_of_a_wrong_model(tmp_path):
    # A cantilever has four times the moment, and the whole depth is twice c.
    for pair in (("cantilever-moment", "full-depth-for-c"), ("full-depth-for-c", "cantilever-moment")):
        ratio, question = together(tmp_path, *pair, WALL)
        assert ratio == pytest.approx(8)
        (both,) = [each for each in question.items[0].wrong_values if each.mistakes == pair]
        assert "M_max" in both.explanation and "240 mm" in both.explanation


def test_two_wrong_models_are_solved_as_one(tmp_path):
    ratio, _ = together(tmp_path, "cantilever-moment", "wrong-axis", WALL, ON_ITS_SIDE)
    assert ratio == pytest.approx(4 * 240 / 140)


def test_a_slip_in_a_formula_that_the_wrong_model_does_not_use_is_not_combined_with_it(tmp_path):
    assert together(tmp_path, "cantilever-moment", "fixed-end-moment", WALL)[0] is None


def test_two_wrong_models_cannot_both_change_one_thing(tmp_path):
    other = "fixed-end-moment: {model: {beam: {supports: [{type: fixed, at: 0}, {type: fixed, at: L}]}}}"
    with pytest.raises(InputError, match="change the same thing in the model"):
        together(tmp_path, "cantilever-moment", "fixed-end-moment", WALL, other)
