"""`beam-statics` keeps one sense for moments and one name for a peak. Values are worked by hand."""

import re

import pytest

from quizgen.problems.bank import Bank
from quizgen.render.solutions import _steps
from quizgen.text.plain import plain
from tests.families.test_beam_statics import LAYOUTS, force, numeric, problem, random_loads, working
from tests.families.test_statics_conclusions import DRAWING, FALLING, GREATEST, SPAN, solved
from tests.problems.files import draw

PLAIN_SPAN = SPAN.replace("      - {type: couple, at: 0, moment: -M0}\n", "").replace(", M0: 13 kN*m", "")


def lettering(figure):
    return re.sub("<[^>]*>", "", figure.svg.partition("</title>")[2] or figure.svg)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_sum_of_moments_is_counter_clockwise_positive(tmp_path, layout):
    """So an unknown's term is positive just when its arrow, as drawn, turns the body counter-clockwise."""
    (case,) = problem(tmp_path, layout, random_loads(layout, 1)).cases("si")
    sums = [s for s in case.chain.steps.values() if s.layout.principle and "M" in plain(s.layout.principle)]
    assert len(sums) > 4
    for step in sums:
        about, (letter, at, *_) = plain(step.layout.principle).split()[0][-1], step.name.split("_")
        if letter in "RH":  # An upward force, to the right of the point or to its left.
            counter_clockwise = at > about
        elif "piece" in (say := plain(step.say.line({}, {}))):  # Sagging, on a right-hand face or a left.
            counter_clockwise = "piece to the left" in say
        else:
            counter_clockwise = at == "E"
        sign = re.search(rf"(-?) ?\b{step.name}\b", step.layout.equation.left.source)[1]
        assert (sign != "-") == counter_clockwise, step.name


def test_a_peak_keeps_its_symbol_and_a_later_part_says_where_it_was_found(tmp_path):
    question = solved(tmp_path, PLAIN_SPAN + DRAWING + GREATEST)
    assert [plain(working(question)[name].lead) for name in ("M_x2", "M_pos")] == ["M_max", "M_max"]
    _, (recalled,) = _steps(question)
    assert plain(recalled.say).endswith("is there. From the working of 1a,")


def test_a_beam_that_may_hog_names_its_peaks_by_their_sense(tmp_path):
    parts = GREATEST + "  - {ask: M_neg, about: the least moment, kind: numeric}\n"
    steps = working(solved(tmp_path, SPAN.replace("-M0}", "M0}") + parts))
    assert [plain(steps[name].lead) for name in ("M_pos", "M_neg")] == ["M_sag", "M_hog"]


def test_the_greatest_shear_is_read_off_its_diagram(tmp_path):
    made = problem(tmp_path, "simple", [force("B"), force("D", "3 * P")], numeric("V_max"))
    step = working(draw(made, figures=True))["V_max"]
    assert plain(step.say).endswith("greatest magnitude on DE.") and plain(step.sides[0]) == "R_E"
    assert "Shear force" in step.figure.alt


def test_a_function_is_evaluated_at_a_number(tmp_path):
    question = solved(tmp_path, SPAN + DRAWING + "  - {ask: M_B, about: the moment at B, kind: numeric}\n")
    assert plain(working(question)["M_B"].sides[0]) == "M_AB(2 m)"


def test_a_couple_s_jump_is_worked_out(tmp_path):
    # R_A is 16 kN wherever the couple acts.
    (item,) = solved(tmp_path, SPAN.replace("couple, at: 0", "couple, at: a") + DRAWING).items
    assert plain(item.steps[-1].say).endswith("At B the clockwise couple raises M by 13 kN·m: 32 + 13 = 45.")


def test_a_picked_diagram_tabulates_no_peak_that_its_working_has_not_found(tmp_path):
    (item,) = solved(tmp_path, SPAN + "  - {diagram: moment}\n").items
    assert [plain(row[0]) for row in item.steps[-1].table.rows] == ["A", "B", "C"]


def test_the_diagrams_wait_for_a_later_step_that_asks_for_them():
    steps = working(draw(Bank().problem("cantilever-two-loads"), figures=True))
    assert [name for name, s in steps.items() if s.figure and "Bending moment" in s.figure.alt] == ["M_A"]


def test_a_triangle_s_height_at_a_cut_is_one_fraction(tmp_path):
    step = solved(tmp_path, FALLING.replace("end: 0", "end: w / 2")).items[0].steps[0]
    assert "w x/(2L)" in lettering(step.figure)


def test_a_free_body_shows_a_face_force_with_its_arm():
    figure = working(draw(Bank().problem("channel-cantilever"), figures=True))["M"].figure
    assert "ctop" in lettering(figure) and "MH" not in lettering(figure)
