import math
import re
from itertools import combinations

import pytest

from quizgen.errors import CheckError
from quizgen.formulas.follow_through import follow_through
from quizgen.text.plain import plain
from tests.problems.files import draw, joist


def factors(question):
    """What each of the joist's mistakes multiplies the stress by, in closed form."""
    ratio = question.params["h"].si / question.params["b"].si
    return {
        "cantilever-moment": 4,
        "resultant-as-point-load": 2,
        "fixed-end-moment": 2 / 3,
        "wrong-axis": ratio**2,
        "inertia-about-base": 1 / 4,
        "full-depth-for-c": 2,
        "width-for-c": 1 / ratio,
    }


def stress(question):
    L, q, b, h = (question.params[name].si for name in "Lqbh")
    return 0.75 * q * L**2 / (b * h**2)


@pytest.mark.parametrize(("system", "unit"), [("si", 1e6), ("us", 6.894757293e6)])
@pytest.mark.parametrize("count", [2, 3, 4])
def test_options_are_the_named_mistakes_carried_through(tmp_path, system, unit, count):
    problem = joist(tmp_path)
    for seed in range(25):
        question = draw(problem, seed, system, options=count)
        (item,) = question.items
        values = [option.values[0] for option in item.options]
        assert len(values) == count
        assert sum(option.correct for option in item.options) == 1
        assert all(abs(a - b) >= 0.06 * max(a, b) for a, b in combinations(values, 2))
        for option in item.options:
            expected = stress(question) / unit * math.prod(factors(question)[m] for m in option.mistakes)
            assert option.values[0] == pytest.approx(expected, rel=0.00501)
            assert bool(option.feedback) != option.correct


def test_a_numeric_item_knows_where_mistakes_lead(tmp_path):
    question = draw(joist(tmp_path), kind="numeric", tolerance=0.03)
    (item,) = question.items
    assert (item.options, item.answer.tolerance) == ((), 0.03)
    assert item.answer.si[0] == pytest.approx(stress(question), rel=1e-10)
    assert len(item.wrong_values) >= 4
    for wrong in item.wrong_values:
        factor = math.prod(factors(question)[name] for name in wrong.mistakes)
        assert wrong.value == pytest.approx(item.answer.values[0] * factor, rel=1e-5)


def test_a_statement_is_true_only_when_it_states_the_key(tmp_path):
    problem = joist(tmp_path, ("text: Find the greatest bending stress.", "about: the stress"))
    verdicts = []
    for seed in range(40):
        question = draw(problem, seed, kind="truefalse")
        (item,) = question.items
        stated = float(re.search(r"is (.*) MPa, to within 2%", plain(item.prompt[0]))[1]) * 1e6
        verdicts.append(item.options[0].correct)
        assert verdicts[-1] == (abs(stated / stress(question) - 1) < 0.01)
    assert 10 <= sum(verdicts) <= 30


def test_a_wrong_step_stops_the_draw(tmp_path):
    problem = joist(tmp_path, ("is: q * L**2 / 8", "is: q * L**2 / 8.001"))
    with pytest.raises(CheckError, match=r"joist.yaml, line 36: the key of 'sigma_max' disagrees"):
        draw(problem)


def test_redraws_end_and_name_the_constraint_that_rejects_most(tmp_path):
    problem = joist(tmp_path, ("  - 1.4 <= h / b <= 2.5\n", "  - h / b > 1\n  - sigma_max > 900 MPa\n"))
    with pytest.raises(CheckError, match=r"line 10: no variant .* 'sigma_max > 900 MPa' does not hold"):
        draw(problem)


def test_solutions_and_figures_change_nothing_else(tmp_path):
    problem = joist(tmp_path)
    full, bare = draw(problem, 3, figures=True), draw(problem, 3, solutions=False)
    assert full.figure and full.items[0].steps
    assert (full.params, full.items[0].options) == (bare.params, bare.items[0].options)


def test_the_solution_has_formula_numbers_and_result(tmp_path):
    pins = {"L": "4 m", "q": "5.8 kN/m", "b": "140 mm", "h": "240 mm"}
    steps = draw(joist(tmp_path), purpose="preview", pins=pins).items[0].steps
    assert [plain(side) for side in steps[0].sides] == ["q L²/8", "(5.8 kN/m)(4 m)²/8", "11.6 kN·m"]
    assert plain(steps[-1].sides[-1]) == "8.63 MPa"


SECOND_PART = (
    "parts:\n  - ask",
    "parts:\n  - {ask: M_max, about: the moment, check: beam.max_moment}\n  - ask",
)


def test_follow_through_uses_the_students_own_value(tmp_path):
    question = draw(joist(tmp_path, SECOND_PART), kind="numeric")
    b, h = (question.params[name].si for name in "bh")
    assert follow_through(question.items[1].follow, {("1a", 0): 5000.0}) == pytest.approx(30000 / (b * h**2))


def test_no_option_is_another_parts_key(tmp_path):
    # Half of the stress is a key here, and also where several of the other part's mistakes lead.
    half = "  sigma_max: {is: M_max * c / I}\n  sigma_half: {is: sigma_max / 2}\n"
    part = "parts:\n  - {ask: sigma_half, about: half of it, check: stress.max_tension / 2}\n  - ask"
    problem = joist(tmp_path, ("  sigma_max: {is: M_max * c / I}\n", half), ("parts:\n  - ask", part))
    for seed in range(30):
        first, second = draw(problem, seed).items
        for item, other in ((first, second), (second, first)):
            assert all(abs(o.values[0] / other.answer.values[0] - 1) > 0.02 for o in item.options)


def test_practice_never_has_an_exams_givens(tmp_path):
    problem = joist(tmp_path, ("2 to 9 kN/m by 0.1", "2 or 3 kN/m"), ("100 to 200 mm by 10", "140 mm"))

    def givens(purpose):
        drawn = (draw(problem, n, purpose=purpose, kind="numeric", solutions=False) for n in range(200))
        return {tuple(each.text for each in question.params.values()) for question in drawn}

    exam, practice = givens("exam"), givens("practice")
    assert len(practice) > 10 and exam.isdisjoint(practice)


def test_an_unused_parameter_makes_no_variant(tmp_path):
    question = draw(joist(tmp_path, ("require:", "  spare: 1 to 99\nrequire:")))
    assert list(question.params) == ["L", "q", "b", "h"]


FUNCTIONS = (
    ("length: L\n", "length: L\n    points: {A: 0, B: L}\n"),
    (
        "  sigma_max: {is: M_max * c / I}\n",
        "  sigma_max: {is: M_max * c / I}\n  statics: {use: beam-statics}\n",
    ),
)


def test_a_function_that_prints_another_parts_key_is_refused(tmp_path):
    parts = "parts:\n  - {ask: R_A, about: the reaction}\n  - {ask: V_1, about: the shear}\n  - ask"
    with pytest.raises(CheckError, match=r"'R_A' and 'V_1' show the same number.* ask for something else"):
        draw(joist(tmp_path, *FUNCTIONS, ("parts:\n  - ask", parts)))


def test_two_functions_take_turns(tmp_path):
    parts = "parts:\n  - {ask: [V_1, M_1], about: [the shear, the moment]}\n  - ask"
    problem = joist(tmp_path, *FUNCTIONS, ("parts:\n  - ask", parts))
    items = [draw(problem, seed).items[0] for seed in range(12)]
    asked = {(item.asks, plain(item.prompt[0]).split(",")[0].split()[-1]) for item in items}
    assert asked == {(("V_1",), "shear"), (("M_1",), "moment")}


def test_retyping_a_line_gives_its_result_but_for_rounding(tmp_path):
    problem = joist(tmp_path)
    for seed in range(60):
        _, numbers, result = draw(problem, seed, kind="numeric").items[0].steps[-1].sides
        moment, fibre = (float(each.body.digits) for each in numbers.above.items)
        inertia = float(numbers.below.digits.replace("×10⁶", "e6"))
        last_figure = 10.0 ** -len(result.digits.partition(".")[2])
        assert moment * 1e6 * fibre / inertia == pytest.approx(float(result.digits), abs=1.5 * last_figure)


def test_us_working_shows_the_inches_in_a_foot(tmp_path):
    pins = {"L": "10 ft", "q": "400 lb/ft", "b": "6 in", "h": "10 in"}
    steps = draw(joist(tmp_path), system="us", purpose="preview", pins=pins).items[0].steps
    assert plain(steps[0].sides[1]) == "(400 lb/ft)(10 ft)²/8 × (1 kip)/(1000 lb)"
    assert plain(steps[-1].sides[1]) == "(5 kip·ft)(5 in)/(500 in⁴) × (12 in)/(1 ft)"
    assert plain(steps[-1].sides[2]) == "0.600 ksi"


def test_a_cases_lone_condition_adds_to_the_files(tmp_path):
    problem = joist(tmp_path, ("parts:\n  - ask", "cases: {deep: {require: h > 0 mm}}\nparts:\n  - ask"))
    assert [each.source for each in problem.cases("si")[0].require] == ["1.4 <= h / b <= 2.5", "h > 0 mm"]
