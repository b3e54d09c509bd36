"""The diagram and concept problems test what they exist to test. Expected values are by hand formulas."""

import pytest

from quizgen.problems.bank import Bank
from quizgen.text.plain import plain
from tests.problems.files import draw

BANK = Bank()
CONCEPTS = [
    "degree-of-each-curve",
    "flexure-assumptions",
    "jumps-in-the-diagrams",
    "load-shear-and-moment",
    "reading-the-shear-formula",
]


def variants(name, count=12):
    problem = BANK.problem(name)
    return [draw(problem, seed, ("si", "us")[seed % 2], solutions=False) for seed in range(count)]


def givens(question, names):
    return [question.params[name].si for name in names.split()]


def known(item):
    """Each single mistake's value as a multiple of the key."""
    key = item.answer.values[0]
    return {each.mistakes[0]: each.value / key for each in item.wrong_values if len(each.mistakes) == 1}


@pytest.mark.parametrize(
    ("name", "part", "zero_ends"),
    [
        ("loaded-overhang", 2, [True, True]),
        ("hinged-beam", 1, [False, True]),
        ("overhang-loads", 0, [True, True]),
        ("cantilever-two-loads", 0, [False, False]),
        ("cantilever-tip-and-patch", 1, [False, False]),
        ("simple-span-loads", 1, [False, False]),
    ],
)
def test_every_diagram_meets_the_end_conditions(name, part, zero_ends):
    for question in variants(name):
        options = question.items[part].options
        assert len(options) == len({option.feedback for option in options}) >= 3
        for option in options:
            assert [option.ends[0] == 0, option.ends[-1] == 0] == zero_ends


def test_the_peak_beyond_the_couple_is_neither_at_the_force_nor_at_midspan():
    for question in variants("couple-and-loads"):
        a, b, couple, force, w = givens(question, "a b M0 P w")
        right = (couple + force * a + w * b * (a + b / 2)) / (a + b)
        peak = right**2 / (2 * w)
        assert question.items[3].answer.si[0] == pytest.approx(peak)
        assert right * b - w * b**2 / 2 < 0.94 * peak
        assert right * (a + b) / 2 - w * (a + b) ** 2 / 8 < 0.975 * peak


def test_the_place_of_the_peak_beyond_the_couple_is_asked():
    for question in variants("couple-and-loads", 6):
        a, b, couple, force, w = givens(question, "a b M0 P w")
        right = (couple + force * a + w * b * (a + b / 2)) / (a + b)
        assert question.items[4].answer.si[0] == pytest.approx(a + b - right / w)


def test_the_reaction_of_a_simple_span_is_typed_since_its_diagrams_show_the_ratio():
    assert {question.items[0].kind for question in variants("simple-span-loads")} == {"numeric"}


def test_the_wall_moments_of_the_hinged_beam_are_those_that_their_names_say():
    for question in variants("hinged-beam", 4):
        a, b, force, w = givens(question, "a b P w")
        key, found = -(force + w * b / 2) * a, known(question.items[0])
        assert question.items[0].answer.si[0] == pytest.approx(-key)
        assert found["hinge-takes-whole-load"] == pytest.approx(-(force + w * b) * a / key, rel=5e-3)
        assert found["roller-left-out"] == pytest.approx(-(force * a + w * b * (a + b / 2)) / key, rel=5e-3)
        assert found["hinge-force-omitted"] == pytest.approx(-force * a / key, rel=5e-3)
        assert "hinge-ignored" not in found


def explanation(name, **pins):
    item = draw(BANK.problem(name), purpose="preview", pins=pins).items[-1]
    return " ".join(" ".join(plain(step.say) for step in item.steps).split())


def test_the_hinged_beam_s_solution_finds_the_sagging_peak():
    assert "b²/8 = 72 kN·m" in explanation("hinged-beam", a="3 m", b="6 m", w="16 kN/m", P="12 kN")


def test_the_sketched_cantilever_s_solution_finds_the_reactions():
    said = explanation(
        "sketch-the-diagrams", case="cantilever", a="1 m", b="3 m", P="26 kN", w="15 kN/m", M0="45 kN*m"
    )
    assert "− P = 19 kN" in said and "b/2) = 36.5 kN·m" in said


def test_the_rising_load_s_solution_says_where_each_curve_is_level():
    said = explanation("cantilever-rising-load")
    assert "parabola starts level" in said and "cubic ends level" in said


def test_only_the_diagram_that_ignores_the_hinge_has_a_moment_there():
    for question in variants("hinged-beam", 6):
        options = question.items[1].options
        assert [each.mistakes for each in options if abs(each.ends[1]) > 1e-6] == [("hinge-ignored",)]


def test_a_hinged_beam_s_diagrams_do_not_give_away_the_sign_at_the_wall():
    for question in variants("hinged-beam", 4):
        assert {option.ends[0] < 0 for option in question.items[1].options} == {True, False}


def test_two_shears_that_differ_only_in_proportion_are_offered_only_if_there_are_no_others():
    def steps(**pins):
        question = draw(BANK.problem("cantilever-two-loads"), pins=pins)
        return [(each.ends[0] > 0, each.ends[2] > each.ends[1]) for each in question.items[0].options]

    assert len(set(steps())) == len(steps()) == 3
    assert steps(P="9 kN", Q="8 kN").count((True, False)) == 2


def test_swapping_the_reactions_beside_a_couple_does_not_earn_the_mark():
    for question in variants("couple-and-loads", 30):
        b, force, w = givens(question, "b P w")
        right = question.items[0].answer.si[0]
        assert abs((force + w * b - right) / right - 1) > 0.099


def test_only_the_diagram_scores_the_sign_of_an_overhang_s_moment():
    for question in variants("loaded-overhang", 4):
        a, w = givens(question, "a w")
        assert "sign-convention-reversed" in offered(question.items[2])
        assert question.items[3].answer.si[0] == pytest.approx(w * a**2 / 2)


def test_a_simple_span_offers_four_shears_and_does_not_score_its_reactions_again():
    for question in variants("simple-span-loads", 20):
        options = question.items[1].options
        assert len(options) == 4
        ratio = question.values["R_A"] / question.values["R_D"]
        for option in options:  # Only these three move an end, and they keep the first.
            if not {"shear-set-to-load", "couple-jumps-shear", "shear-falls-by-rectangle"} & {
                *option.mistakes
            }:
                assert -option.ends[0] / option.ends[-1] == pytest.approx(ratio, rel=1e-3)


def test_the_shear_under_a_triangle_is_offered_straight_and_bent_the_wrong_way():
    for seed in range(6):
        question = draw(BANK.problem("simple-span-loads"), seed, cases=("ramp-and-force",))
        assert {"curve-drawn-straight", "curve-bent-wrong-way"} <= offered(question.items[1])


def test_every_shear_under_a_triangle_ends_at_the_reaction_just_asked_for():
    for seed in range(6):
        question = draw(BANK.problem("simple-span-loads"), seed, cases=("ramp-and-force",))
        a, b, c, force, w = givens(question, "a b c P w")
        right = (w * a * a / 3 + force * (a + b)) / (a + b + c)
        ratios = [option.ends[-1] / option.ends[0] for option in question.items[1].options]
        assert ratios == pytest.approx([-right / (w * a / 2 + force - right)] * len(ratios), rel=1e-3)


def test_a_shear_in_symbols_shows_its_sign_in_front():
    question = draw(BANK.problem("formulas-in-symbols"), cases=("right-wall-falling",))
    assert plain(question.items[0].key).replace(" ", "") == "−wx(2L−x)/(2L)"


def test_the_sketched_cantilever_s_wall_does_not_just_balance_the_couple():
    for seed in range(20):
        question = draw(BANK.problem("sketch-the-diagrams"), seed, cases=("cantilever",), solutions=False)
        a, b, force, w, couple = givens(question, "a b P w M0")
        assert abs(abs(couple + force * (a + b) - w * b * (a + b / 2)) / couple - 1) > 0.099


def test_a_uniform_span_s_reactions_add_up_as_they_are_printed():
    for question, kilo in zip(variants("uniform-span-diagrams"), [1000, 4448.2216152605] * 6, strict=True):
        length, load = givens(question, "L w")
        half = load * length / 2 / kilo
        assert float(f"{half:.4g}") == pytest.approx(half, rel=1e-9)


def test_a_loaded_overhang_is_offered_with_the_wrong_curvature():
    for seed in range(6):
        question = draw(BANK.problem("overhang-loads"), seed, cases=("loaded-overhang",))
        assert "curve-bent-wrong-way" in offered(question.items[0])


def test_the_peak_beside_a_lone_couple_lies_beyond_it():
    names = set()
    for question in variants("couple-on-span", 8):
        (name,) = question.params.keys() & {"M0", "M_0"}
        names.add(name)
        a, b, couple = givens(question, f"a b {name}")
        assert question.items[1].answer.si[0] == pytest.approx(couple * b / (a + b))
        assert known(question.items[1])["lesser-peak-taken"] == pytest.approx(a / b, rel=5e-3)
        keys = [option for option in question.items[0].options if not option.mistakes]
        assert (keys[0].curve[0] > 0) == (name == "M0")  # A clockwise couple sags the beam to its right.
    assert names == {"M0", "M_0"}


@pytest.mark.parametrize(
    "name", ["cantilever-tip-and-patch", "hinged-beam", "loaded-overhang", "uniform-span-diagrams"]
)
def test_no_option_stacks_two_mistakes(name):
    for question in variants(name, 4):
        assert all(len(option.mistakes) <= 1 for item in question.items for option in item.options)


def test_either_peak_of_an_overhang_governs_and_its_picture_does_not_say_which():
    problem, sags = BANK.problem("overhang-loads"), set()
    for question in (draw(problem, seed, cases=("two-forces",)) for seed in range(10)):
        a, b, c, inner, tip = givens(question, "a b c P Q")
        left = (inner * b - tip * c) / (a + b)
        peaks = left * a, tip * c
        sags.add(peaks[0] > peaks[1])
        diagram, moment, shear = question.items
        assert [moment.answer.si[0], shear.answer.si[0]] == pytest.approx(
            [max(peaks), max(left, inner - left)]
        )
        assert known(moment)["lesser-peak-taken"] == pytest.approx(min(peaks) / max(peaks), rel=5e-3)
        (key,) = [each for each in diagram.options if each.correct]
        assert max(key.ends) == pytest.approx(-min(key.ends), rel=0.06)
        assert plain(diagram.prompt[-1]).endswith("not to scale.")
    assert sags == {True, False}


def offered(item):
    return {option.mistakes[0] for option in item.options if len(option.mistakes) == 1}


@pytest.mark.parametrize(("name", "part"), [("cantilever-two-loads", 2), ("hinged-beam", 0)])
def test_a_wall_s_moment_is_a_magnitude_where_a_choice_scores_its_sign(name, part):
    for question in variants(name, 4):
        assert question.items[part].answer.si[0] == pytest.approx(-question.values["M_A"])
        assert "sign-convention-reversed" in offered(question.items[1])


def test_the_diagrams_beside_a_couple_are_explained_by_where_they_start():
    (question,) = variants("couple-and-loads", 1)
    said = {o.feedback.split(".")[0]: o.ends[0] for o in question.items[2].options if not o.slip}
    assert said["The diagram starts from zero, as at a bare pin"] == 0
    assert said["The diagram starts below the axis"] < 0


@pytest.mark.parametrize(
    ("name", "part", "classic"),
    [
        ("cantilever-two-loads", 0, {"sign-convention-reversed", "own-load-only"}),
        (
            "cantilever-two-loads",
            1,
            {"wall-moment-omitted", "arm-to-cut-misread", "sign-convention-reversed"},
        ),
        ("cantilever-tip-and-patch", 0, {"load-from-origin", "cut-load-full-arm"}),
        ("couple-and-loads", 1, {"couple-jump-reversed", "load-from-origin"}),
        ("couple-and-loads", 2, {"zero-moment-at-couple", "hogging-at-couple"}),
        ("loaded-overhang", 1, {"hold-down-subtracted", "load-from-origin"}),
        ("hinged-beam", 1, {"sign-convention-reversed", "hinge-ignored"}),
        ("loaded-overhang", 2, {"sign-convention-reversed", "curve-bent-wrong-way"}),
        ("overhang-loads", 0, {"overhang-ignored", "overhang-sags"}),
    ],
)
def test_the_classic_errors_are_always_offered(name, part, classic):
    for question in variants(name, 8):
        assert classic <= offered(question.items[part])


@pytest.mark.parametrize(
    ("name", "part", "symbol"),
    [("couple-and-loads", 1, "R_A"), ("loaded-overhang", 1, "R_B")],
)
def test_an_expression_leaves_another_parts_answer_as_a_symbol(name, part, symbol):
    for question in variants(name, 4):
        assert all(symbol in option.text for option in question.items[part].options)


def test_leaving_out_the_force_beside_the_couple_earns_neither_the_reaction_nor_the_place():
    for question in variants("couple-and-loads"):
        a, b, couple, w = givens(question, "a b M0 w")
        right = (couple + w * b * (a + b / 2)) / (a + b)
        assert right < 0.95 * question.items[0].answer.si[0]
        assert a + b - right / w > 1.05 * question.items[4].answer.si[0]


def test_the_yield_statement_is_not_offered_beside_its_opposite():
    for seed in range(12):
        (item,) = draw(BANK.problem("flexure-assumptions"), seed, cases=("yield",)).items
        assert "elastic-limit-forgotten" not in offered(item)


def test_the_couple_whose_jump_is_asked_turns_either_way():
    for case, change in (("clockwise", "rises"), ("counterclockwise", "drops")):
        for seed in range(4):
            item = draw(BANK.problem("jumps-in-the-diagrams"), seed, cases=(case,)).items[1]
            (key,) = [each.text for each in item.options if each.correct]
            assert (change in plain(item.prompt[-1])) == (key == "True")


def test_the_shear_under_a_tip_load_and_a_patch_is_that_of_the_reference():
    pins = {"a": "2 m", "b": "2 m", "P": "2 kN", "w": "1.5 kN/m"}
    question = draw(BANK.problem("cantilever-tip-and-patch"), pins=pins)
    (key,) = [option for option in question.items[1].options if option.correct]
    assert [end * 5 for end in key.ends] == pytest.approx([-2, -2, -2, -5])  # It is scaled to its peak.


def test_a_couple_on_a_simple_span_is_known_with_the_wrong_sense():
    for seed in range(6):
        question = draw(BANK.problem("simple-span-loads"), seed, cases=("force-and-couple",))
        a, force, couple = givens(question, "a P M0")
        assert known(question.items[0])["couple-sign-reversed"] == pytest.approx(
            (force * a - couple) / (force * a + couple), rel=5e-3
        )


@pytest.mark.parametrize("name", CONCEPTS)
def test_every_wrong_statement_has_feedback_of_its_own(name):
    said = {}
    for question in variants(name, 60):
        for item in question.items:
            for option in (each for each in item.options if each.mistakes):
                assert option.feedback != question.mistakes[option.mistakes[0]].feedback
                statement = item.prompt if item.kind == "truefalse" else option.content
                assert said.setdefault(option.feedback, statement) == statement
    assert len(said) >= 6


def test_a_peak_taken_at_the_force_is_told_from_one_measured_from_it():
    for question in variants("couple-and-loads"):
        (a,), item = givens(question, "a"), question.items[4]
        x = item.answer.si[0]
        assert abs(x / (2 * a) - 1) > 0.1
        assert known(item)["zero-shear-peak-missed"] == pytest.approx(a / x, rel=1e-4)


def test_the_average_shear_stress_is_compared_with_stresses():
    options = [o for each in variants("reading-the-shear-formula", 40) for o in each.items[0].options]
    (feedback,) = {o.feedback for o in options if o.mistakes == ("average-shear",)}
    assert "The stress in the flanges" in feedback


@pytest.mark.parametrize(
    ("name", "case", "opposite"),
    [
        ("reading-the-shear-formula", "first-moment", "different sizes"),
        ("reading-the-shear-formula", "inertia", "inertia of the area"),
        ("reading-the-shear-formula", "width", "is unchanged"),
        ("reading-the-shear-formula", "web", "flanges carry"),
        ("reading-the-shear-formula", "parabola", "linearly"),
        ("reading-the-shear-formula", "complementary", "section only"),
        ("load-shear-and-moment", "shear-slope", "equals w"),
        ("load-shear-and-moment", "moment-slope", "equals −V"),
        ("load-shear-and-moment", "shear-area", "under the load diagram"),
        ("load-shear-and-moment", "concavity", "concave upward"),
        ("flexure-assumptions", "assumptions", "any relation"),
    ],
)
def test_a_true_statement_is_not_offered_beside_its_opposite(name, case, opposite):
    def is_offered(cases):
        questions = (draw(BANK.problem(name), seed, cases=cases) for seed in range(60))
        return any(opposite in each.text for question in questions for each in question.items[0].options)

    assert is_offered(()) and not is_offered((case,))


def test_the_two_statements_that_forget_the_elastic_limit_are_not_offered_together():
    for question in variants("flexure-assumptions", 60):
        texts = [each.text for each in question.items[0].options]
        assert sum("any relation" in text or "beam breaks" in text for text in texts) <= 1


def test_the_wrongly_bent_moment_beside_a_couple_stays_above_the_axis():
    for question in variants("couple-and-loads", 6):
        (bent,) = [each for each in question.items[2].options if each.mistakes == ("curve-bent-wrong-way",)]
        assert min(bent.curve) >= 0
