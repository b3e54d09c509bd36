"""What a solution concludes, and what it says of a mistake. The expected numbers are worked by hand."""

import re
from dataclasses import replace

import pytest

from quizgen.errors import InputError
from quizgen.problems.bank import Bank
from quizgen.questions.question import WrongValue
from quizgen.render.solutions import solved_question
from quizgen.text.plain import plain
from tests.problems.files import draw, joist
from tests.questions.test_working import PINS, TEE, lines, solved, step_of, tee

LIMITS = """\
title: Limits
params: {P: 1434.7 N, Q: 1879 N}
text: The limits are {{ P }} and {{ Q }}.
steps:
  F_glue: {is: 2 * P / 2, unit: N}
  F_bend: {is: 2 * Q / 2, unit: N}
  F: {is: "min(F_bend, F_glue)", unit: N}
parts:
  - {ask: F, kind: numeric, text: Find it., check: none}
"""
PLANK = """\
title: Plank
params: {s: 2000 psi, c: 2 in, I: 27 in^4}
text: It has {{ s }}, {{ c }} and {{ I }}.
steps:
  M: {is: s * I / c, solves: M * c / I = s, unit: lb*ft}
parts:
  - {ask: M, kind: numeric, text: Find it., check: none}
"""
STRESS = """\
title: Joist
params: {M: 10 kN*m, a: 70 mm, c: 120 mm, I: 100e6 mm^4}
text: It has {{ M }}, {{ a }}, {{ c }} and {{ I }}.
steps:
  sigma:
    is: M * c / I
    mistakes: {width-for-c: M * a / I, full-depth-for-c: 2 * sigma}
parts:
  - {ask: sigma, kind: numeric, text: Find it., check: none}
"""


def statements(folder, state):
    """A false one and a true one on the joist's stress, 11.6 kN·m × 120 mm / 161.28×10⁶ mm⁴ = 8.63 MPa."""
    asked = "text: Find the greatest bending stress.", f"about: the greatest stress\n    state: {state}"
    problem = joist(folder, asked)
    items = [draw(problem, seed, pins=PINS, kind="truefalse").items[0] for seed in range(12)]
    return [next(item for item in items if item.options[0].correct == truth) for truth in (False, True)]


def test_a_false_statement_ties_its_result_to_the_wrong_value(tmp_path):
    false, _ = statements(tmp_path, "value")
    stated = re.search(r"([\d.]+ MPa), to within", plain(false.prompt[-1]))[1]
    assert re.search(
        rf"was taken as .*, which gives {stated}\. (It is|They are)", plain(false.options[0].slip)
    )


def test_the_working_of_a_statement_ends_by_comparing(tmp_path):
    for item, where in zip(statements(tmp_path, "range"), ("outside", "inside"), strict=True):
        low, high = re.search(r"between (.*) and (.*)\.$", plain(item.prompt[-1])).groups()
        said = f"The result is 8.63 MPa, which lies {where} the stated range, {low} to {high}."
        assert plain(item.steps[-1].say) == said
    false, true = (plain(item.steps[-1].say) for item in statements(tmp_path, "value"))
    assert "more than 2% from the stated" in false and true.endswith("is the value stated.")


@pytest.mark.parametrize("name", ["built-up-boards", "overhanging-t-beam", "sketch-the-stress"])
def test_each_fibre_is_introduced_once(name):
    question = draw(Bank().problem(name))
    assert "bottom" not in plain(step_of(question, "c_top").say)
    assert "bottom" in plain(step_of(question, "c_bottom").say)


def test_a_limit_is_a_conclusion_whose_rounding_can_be_followed(tmp_path):
    question = tee(tmp_path, LIMITS)
    assert lines(question)["F_glue"].endswith("= 1434.7 N")  # 1435 would round to 1440.
    assert lines(question)["F"] == "F_glue < F_bend ⇒ F = F_glue = 1434.7 N ≈ 1430 N"
    assert plain(step_of(question, "F").say) == "The smaller governs."


@pytest.mark.parametrize(("function", "named"), [("min", "the glue"), ("max", "bending")])
def test_a_limit_is_called_by_its_authors_name(tmp_path, function, named):
    text = LIMITS.replace('is: "min', f'limits: [bending, the glue], is: "{function}')
    assert plain(step_of(tee(tmp_path, text), "F").say).endswith(f"governs. Here it is set by {named}.")


def test_limits_must_match_their_step(tmp_path):
    with pytest.raises(InputError, match=r"line 7: 'limits' needs .* one name for each"):
        tee(tmp_path, LIMITS.replace('is: "min', 'limits: [bending], is: "min'))


def test_an_answer_that_loses_whole_digits_shows_its_rounding(tmp_path):
    text = LIMITS.replace("min(F_bend, F_glue)", "F_bend + F_glue")
    assert lines(tee(tmp_path, text))["F"].endswith("= 3314 N ≈ 3310 N")


def test_sums_keep_one_notation_and_close():
    # ΣI_c = 1600.7 + 149072 and ΣAd² = 392 × 18.5² = 134162. To one place, 150.7 + 134.2 is not 284.8.
    pins = {"b": "28 mm", "h": "44 mm", "t": "7 mm", "E_br": "105 GPa", "E_al": "70 GPa"}
    found = lines(draw(Bank().problem("bonded-box"), purpose="preview", pins=pins))
    assert found["I"].endswith("= 150.67×10³ mm⁴ + 134.16×10³ mm⁴ = 284.8×10³ mm⁴")


def test_an_equation_shows_the_twelve_in_its_result(tmp_path):
    assert re.search(r"⇒ M = .*1 ft.*12 in.* = 2250 lb·ft$", lines(tee(tmp_path, PLANK, system="us"))["M"])
    inches = lines(tee(tmp_path, PLANK.replace("lb*ft", "lb*in"), system="us"))["M"]
    assert inches.endswith("⇒ M = 27000 lb·in")


def test_a_slip_never_only_repeats_the_answer_and_the_key(tmp_path):
    said = {each.mistakes: plain(each.slip) for each in tee(tmp_path, STRESS).items[0].wrong_values}
    assert said["width-for-c",] == "c = 120 mm was replaced by a = 70 mm."
    assert said["full-depth-for-c",] == ""


def test_two_values_that_could_be_taken_for_each_other_have_a_remark_each(tmp_path):
    question = solved(tmp_path)
    values = (3.81, False), (17.3, True), (3.86, False)
    mistakes = question.items[0].wrong_values[0].mistakes
    wrong = tuple(WrongValue(value, mistakes, "Wrong.", firm) for value, firm in values)
    view = solved_question(replace(question, items=(replace(question.items[0], wrong_values=wrong),)))
    assert [plain(each.content) for each in view.items[0].working.remarks] == [
        "3.81 MPa",
        "3.86 MPa",
        "17.3 MPa",
    ]


def test_a_table_defines_the_columns_that_it_prints(tmp_path):
    whole, centroid = (plain(tee(tmp_path, TEE, parts=parts).items[0].steps[0].say) for parts in ((), (0,)))
    assert "I_c = width × depth³/12" in whole and "d = y − " in whole
    assert "Each part has" not in centroid
