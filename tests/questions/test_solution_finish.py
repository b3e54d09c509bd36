"""What stands where in a solution, and in which digits. The expected numbers are worked by hand."""

import re

import pytest

from quizgen.audit import run
from quizgen.errors import CheckError
from quizgen.problems.bank import Bank
from quizgen.render.solutions import solved_question
from quizgen.text.flatten import flatten, is_tall
from quizgen.text.plain import plain
from quizgen.text.tree import Number, Power, Symbol
from tests.problems.files import draw, joist
from tests.questions.test_working import TEE, before_moment, keys, lines, solved, step_of, tee

CHECK = "    check: stress.max_tension\n"
PLANK = """\
title: Plank
params: {b: 100 mm, h: 200 mm, V: 8 kN}
model:
  section: {parts: [{shape: rectangle, width: b, height: h}]}
  shear: V
figure: {points: {C: [0, 3 * h / 4]}, solution: [shear]}
text: A plank carries {{ V }}.
steps:
  tau: {is: 9 * V / (8 * b * h), unit: kPa, show: shear(V)}
parts:
  - {ask: tau, kind: numeric, text: Find it., check: stress.shear_at(3 * h / 4)}
"""


def lettering(figure):
    return [re.sub("<[^>]*>", "", each) for each in re.findall("<text.*?</text>", figure.svg, re.DOTALL)]


def test_a_recalled_result_has_no_figure(tmp_path):
    later = CHECK, CHECK + "  - {ask: M_max, text: Find the moment., check: beam.max_moment}\n"
    question = solved(tmp_path, keys("show: free-body"), later, figures=True)
    figures = [each.alt for each in solved_question(question).figures]
    assert figures.count(step_of(question, "M_max").figure.alt) == 1


def test_each_fibre_is_under_its_own_words(tmp_path):
    stress = "  I: {unit: 10^6 mm^4}\n  ratio: c_top / c_bottom\n"
    text = TEE.replace("  I: {unit: 10^6 mm^4}\n", stress).replace("ask: I,", "ask: ratio, check: none,")
    bottom = step_of(tee(tmp_path, text), "c_bottom")
    assert "bottom fibre" in plain(bottom.say) and not bottom.same_line


def test_diagrams_whose_step_is_taken_stand_beside_the_next(tmp_path):
    question = solved(
        tmp_path,
        before_moment("R: q * L / 2"),
        ("is: q * L**2 / 8\n", "is: R * L / 4\n    show: left-of(L / 2)\n"),
        figures=True,
    )
    assert step_of(question, "I").figure.alt.startswith("Shear-force and bending-moment diagrams")
    assert step_of(question, "sigma_max").figure and not question.solution_figures


@pytest.mark.parametrize(
    ("parts", "lesson"),
    [((), "It is 180."), ((0, 2), "First."), ((1,), "It is 180."), ((2,), "The problem's.")],
)
def test_the_lesson_is_that_of_the_last_part_asked_that_has_one(tmp_path, parts, lesson):
    text = TEE[: TEE.index("parts:\n  - {ask")].replace("steps:\n", "steps:\n  n: 9 * t / (1 mm)\n")
    text += """\
parts:
  - {ask: y_bar, kind: numeric, text: Find the centroid., lesson: First.}
  - {ask: I, kind: numeric, text: Find the inertia., lesson: "It is {{ n }}."}
  - {ask: c_top, kind: numeric, text: Find the distance., check: none}
lesson: The problem's.
"""
    assert plain(tee(tmp_path, text, parts=parts).lesson) == lesson


def test_a_bundled_exam_has_no_lesson_on_a_part_that_it_leaves_out():
    problem = Bank().problem("simply-supported-uniform")
    assert "rising" in plain(draw(problem).lesson)
    assert "rising" not in plain(draw(problem, parts=(0,)).lesson)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("degree-of-each-curve", "Bending moment: a "),
        (
            "jumps-in-the-diagrams",
            "Shear force: a level line, then a jump down, then a level line, then a level",
        ),
        ("load-shear-and-moment", "Shear force: a parabola. Bending moment: a cubic."),
        ("flexure-assumptions:axis", "In sagging"),
        ("reading-the-shear-formula:web", "greatest at the axis"),
        ("reading-the-shear-formula:inertia", "the area above the cut shaded"),
        ("reading-the-shear-formula:complementary", "An element"),
    ],
)
def test_a_concept_has_shapes_without_numbers_beside_its_explanation(name, said):
    name, *cases = name.split(":")
    for seed in range(4):
        question = draw(Bank().problem(name), seed, figures=True, cases=tuple(cases))
        figure = [step.figure for item in question.items for step in item.steps if step.figure][-1]
        assert said in figure.alt and lettering(figure) and not figure.collisions
        assert not re.search(r"(?<!M)\d|kN|Pa", " ".join([*lettering(figure), figure.alt]))
        assert not question.solution_figures and question.diagrams is None


def test_shear_stress_is_drawn_in_its_steps_unit_with_the_lettered_point(tmp_path):
    # The peak is 1.5 × 8 kN / 0.02 m² = 600 kPa, and a quarter of the way down it is three quarters of that.
    labels = lettering(step_of(tee(tmp_path, PLANK, figures=True), "tau").figure)
    assert {"600", "C: 450"} <= set(labels) and any("(kPa)" in each for each in labels)


def test_fractions_in_a_sentence_have_a_slash(tmp_path):
    said = "    say: The moment peaks at midspan.\n", "    say: Take $b * (h / 2 - L)$ and $q * (L / 2)$.\n"
    say = step_of(solved(tmp_path, said), "M_max").say
    assert not any(map(is_tall, say))
    assert plain(say).replace(" ", "") == "Takeb(h/2−L)andqL/2."


def test_a_slip_quotes_the_digits_of_the_working(tmp_path):
    question = solved(tmp_path, ("is: h / 2\n", "is: h / 2 * 1.0283\n"), (CHECK, "    check: none\n"))
    assert lines(question)["c"].endswith("123.4 mm")
    slips = [plain(each.slip) for each in question.items[0].wrong_values if each.mistakes == ("width-for-c",)]
    assert slips[0].endswith("123.4 mm.")


@pytest.mark.parametrize(("factor", "digits"), [("1.31896", "15.30"), ("1.5", "17.4")])
def test_a_coefficient_keeps_the_zeros_of_its_reaction(tmp_path, factor, digits):
    steps = before_moment(f"R: {factor} * q * L / 2", "V: R - q * x")
    found = lines(
        solved(tmp_path, steps, ("is: q * L**2 / 8\n", "is: V(L / 4) * L\n"), (CHECK, "    check: none\n"))
    )
    assert found["R"].endswith(f"= {digits} kN") and f"({digits} − 5.8" in found["V"]


def test_the_audit_proves_an_equation_in_samples_that_have_no_solution(tmp_path, monkeypatch):
    problem = joist(tmp_path, keys("solves: M_max - q * L**2 / 9 = 0"))
    monkeypatch.setattr(run, "FEWEST_FIGURES", 0)  # So none of four samples has a solution.
    (report,) = run.check([problem.path], samples=4, units="si", figures=False, jobs=1).reports
    assert any("does not satisfy" in each.message for each in report.failures)


def test_a_table_is_proved_without_a_solution(tmp_path, monkeypatch):
    tee(tmp_path, solutions=False, prove_working=True)
    monkeypatch.setattr("quizgen.questions.working.tables.math.fsum", lambda cells: max(cells, default=0))
    with pytest.raises(CheckError, match="the sums of the table"):
        tee(tmp_path, solutions=False, prove_working=True)


def step_figures(name, **asking):
    question = draw(Bank().problem(name), figures=True, **asking)
    found = [step.figure for item in question.items for step in item.steps if step.figure]
    assert not any(each.collisions for each in found)
    return found


@pytest.mark.parametrize("sense", ["clockwise", "counter-clockwise"])
def test_a_force_and_a_couple_have_slices_and_name_their_jumps(sense):
    cut, diagrams = step_figures("jumps-in-the-diagrams", cases=(sense.replace("-", ""),))
    assert "a downward force P" in cut.alt and f"a {sense} couple M_0" in cut.alt
    assert {"B", "C", "Vleft", "Mright"} <= set(lettering(cut))
    assert {"P", "M0"} <= set(lettering(diagrams))


@pytest.mark.parametrize(
    ("name", "caption"),
    [
        ("channel-cantilever", "Hogging at the support"),
        ("overhanging-t-beam", "Hogging at B"),
        ("overhanging-t-beam", "Sagging peak"),
        ("simply-supported-uniform", "Sagging at midspan"),
        ("strip-round-a-drum", "Hogging"),
    ],
)
def test_a_stress_figure_names_its_moment_by_sense_and_place(name, caption):
    assert any(caption in lettering(figure) for figure in step_figures(name))


def test_no_linear_profile_stands_beside_the_argument_about_yield():
    question = draw(Bank().problem("flexure-assumptions"), figures=True, cases=("yield",))
    assert not question.solution_figures and not any(step.figure for step in question.items[0].steps)


def test_a_distributed_load_has_a_slice_of_length_dx():
    cut, _ = step_figures("load-shear-and-moment")
    assert set(lettering(cut)) == {"w", "dx", "V", "M", "V + dV", "M + dM"}


def test_stress_blocks_have_two_resultants_and_their_arm():
    labels = lettering(step_figures("stress-block-moment")[-1])
    assert [labels.count(each) for each in ("F", "h/3", "z")] == [2, 2, 1]


def test_a_cut_at_any_depth_is_in_symbols():
    labels = lettering(step_figures("triangle-shear")[0])
    assert {"y", "t"} <= set(labels) and not re.search(r"\d", "".join(labels))


def test_a_tubes_figures_hold_only_what_its_working_finds():
    area, profile = step_figures("round-bar-shear", cases=("tube",))
    assert "Area for Q" in lettering(area) and "′" not in "".join(lettering(area))
    assert sum(each[0].isdigit() for each in lettering(profile)) == 1


@pytest.mark.parametrize(("subscript", "level"), [("i", "sub"), ("w", "under")])
def test_an_exponent_does_not_step_back_over_a_narrow_subscript(subscript, level):
    runs = flatten(Power(Symbol("d", subscript), Number("4")))
    assert [run.level for run in runs] == ["", level, "super"]


def test_a_result_with_more_figures_is_worked_from_as_many():
    pins = {
        "d_2": "43 mm",
        "T_C": "1200 N*m",
        "T_D": "350 N*m",
    }  # 54.448 MPa; J to four figures gives 54.455.
    item = draw(Bank().problem("torque-diagram"), pins=pins).items[1]
    line = plain(next(step for step in item.steps if step.name == "tau_BC").sides[-2])
    inertia = float(re.search(r"([\d.]+)×10⁶", line)[1])
    assert plain(item.key) == "54.4 MPa" and round(0.85 * 21.5 / inertia, 1) == 54.4


def test_an_answer_with_a_fourth_figure_still_rounds_to_its_key():
    pins = {"d": "1000 mm", "t": "7 mm", "beta": "55 deg"}  # The hoop stress is p × 1000/14.
    for pressure, shown in (("2.00844 MPa", "143.46 MPa"), ("2.0034 MPa", "143.1 MPa")):
        item = draw(Bank().problem("helical-seam"), pins=pins | {"p": pressure}).items[0]
        assert plain(item.key) == "143 MPa"
        assert plain(next(step for step in item.steps if step.name == "sigma_h").sides[-1]) == shown
