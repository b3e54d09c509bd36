"""How a solution by `beam-statics` ends, and its cuts through a varying load. Values are worked by hand."""

import re

import pytest

from quizgen.practice.content import question_data
from quizgen.problems.bank import Bank
from quizgen.render.measure import break_sides
from quizgen.text import tree as t
from quizgen.text.plain import plain
from tests.problems.files import draw

# R_A = 16 kN and R_C = 24 kN. On BC, V = 18 − 6x and M = 21 + 18x − 3x², which peaks at 3 m with 48 kN·m.
SPAN = """\
title: Span
params: {a: 2 m, b: 5 m, P: 10 kN, w: 6 kN/m, M0: 13 kN*m}
model:
  beam:
    length: a + b
    points: {A: 0, B: a, C: a + b}
    supports: [{type: pin, at: 0}, {type: roller, at: a + b}]
    loads:
      - {type: couple, at: 0, moment: -M0}
      - {type: point, at: a, force: P}
      - {type: distributed, from: a, to: a + b, start: w}
text: A beam.
steps:
  statics: {use: beam-statics}
parts:
"""
FALLING = """\
title: Cantilever
params: {L: 4.5 m, w: 9 kN/m}
model:
  beam:
    length: L
    points: {A: 0, B: L}
    supports: [{type: fixed, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: w, end: 0}]
text: A beam.
steps:
  statics: {use: beam-statics}
  M_mid: {is: M_1(L / 2), check: beam.M(L / 2)}
parts:
  - {ask: M_mid, about: the moment at the middle, kind: numeric, signed: true}
"""
DRAWING = "  - {draw: diagrams}\n"
GREATEST = "  - {ask: M_pos, about: the greatest moment, kind: numeric}\n"


def solved(folder, text):
    (folder / "beam.yaml").write_text(text, encoding="utf-8")
    return draw(Bank().problem(folder / "beam.yaml"), figures=True)


def test_a_drawing_ends_with_its_signed_key_values(tmp_path):
    (item,) = solved(tmp_path, SPAN + DRAWING).items
    assert not {"V_max", "M_max"} & {step.name for step in item.steps}
    assert [[plain(cell) for cell in row] for row in item.steps[-1].table.rows] == [
        ["A", "0", "16", "13"],
        ["B", "2", "16 to 6", "45"],
        ["Peak", "3", "0", "48"],
        ["C", "7", "−24", "0"],
    ]


def test_the_greatest_moment_is_one_sentence_that_cites_the_peak(tmp_path):
    question = solved(tmp_path, SPAN + DRAWING + GREATEST)
    (step,) = question.new_steps(question.items[1])
    assert (
        plain(step.say) == "The shear changes sign only at x = 3 m, so the greatest sagging moment is there."
    )
    assert [plain(side) for side in step.sides] == ["48.0 kN·m"]


def test_a_hogging_end_is_compared_with_the_peak_but_a_point_on_the_slope_is_not(tmp_path):
    # R_A = 25 kN, so M is 0 at B, and peaks 2.5 m further on at 15 × 2.5 / 2 = 18.75 kN·m.
    text = SPAN.replace("-M0}", "M0}").replace("13 kN*m", "50 kN*m") + GREATEST.replace("M_pos", "M_max")
    (item,) = solved(tmp_path, text).items
    assert plain(item.steps[-1].say) == (
        "Compare −50 kN·m at A and 18.75 kN·m at x = 4.5 m. The greatest moment is at A, where the beam hogs."
    )
    assert "M_B" not in {step.name for step in item.steps}


@pytest.mark.parametrize("drawn", [True, False])
def test_a_moment_is_read_off_a_function_only_if_that_is_already_on_the_page(tmp_path, drawn):
    at_b = "  - {ask: M_B, about: the moment at B, kind: numeric}\n"
    question = solved(tmp_path, SPAN + (DRAWING + at_b if drawn else at_b + DRAWING))
    step = question.items[drawn].steps[-1]
    assert (step.name, step.equation is None, step.figure is None) == ("M_B", drawn, drawn)
    assert plain(step.sides[-1]) == "45.0 kN·m"


def test_a_function_in_terms_of_a_reaction_is_written_with_its_symbol_first(tmp_path):
    in_terms = "  - {ask: M_2, about: the moment on $BC$ in terms of $R_A$}\n"
    question = solved(tmp_path, SPAN + in_terms + DRAWING)
    (cut,) = question.items[0].steps
    assert "M_BC − R_A x +" in plain(cut.equation) and cut.figure
    assert plain(cut.sides[-1]).startswith("(R_A x + 21 + 2 x − 3 x²) kN·m")
    (later,) = (step for step in question.new_steps(question.items[1]) if step.name == "M_2")
    assert plain(later.say) == "With R_A = 16 kN,"
    assert plain(later.sides[-1]).startswith("(21 + 18 x − 3 x²) kN·m")


def test_the_finished_diagrams_stand_beside_the_key_values_of_a_picked_diagram(tmp_path):
    (item,) = solved(tmp_path, SPAN + "  - {diagram: moment}\n").items
    assert item.steps[-1].table and "moment" in item.steps[-1].figure.alt.lower()


@pytest.mark.parametrize(("later", "tables"), [("", 1), (GREATEST, 0)])
def test_practice_keeps_key_values_from_answering_a_later_part(tmp_path, later, tables):
    data = question_data(solved(tmp_path, SPAN + "  - {diagram: moment}\n" + later))
    assert sum("table" in step for step in data["steps"]) == tables
    assert len(data["figures"]) == 1


def test_a_cut_trapezoid_shows_the_triangle_that_is_taken_off(tmp_path):
    step = solved(tmp_path, FALLING).items[0].steps[0]
    assert "The triangle taken off" in plain(step.say)
    assert "stroke-dasharray" in step.figure.svg and "w x/L" in re.sub("<[^>]*>", "", step.figure.svg)


def test_a_lost_half_doubles_only_the_triangle_of_the_printed_cut(tmp_path):
    (item,) = solved(tmp_path, FALLING).items
    found = [values[0] for name, values in item.outcomes if name == "triangle-without-half"]
    assert found == pytest.approx([-9 * 2.25**2 / 2 + 9 * 2.25**3 / (3 * 4.5)])


def test_equals_zero_never_stands_alone():
    terms = [each for _ in range(5) for each in (t.Operator("+"), t.Number("1234.5", "kN"))]
    equation = t.Row((*terms[1:], t.Operator("="), t.Number("0")))
    for room in range(45, 120):
        assert "kN" in plain(break_sides((equation,), room)[-1])
