"""How a solution is set out. The expected lines are worked by hand."""

import pytest

from quizgen.authoring.preview import Preview, cells, equation
from quizgen.authoring.terminal import describe
from quizgen.errors import CheckError, InputError
from quizgen.problems.bank import Bank
from quizgen.text.plain import plain
from tests.problems.files import draw, joist

PINS = {"L": "4 m", "q": "5.8 kN/m", "b": "140 mm", "h": "240 mm"}
FORMULA = "    is: q * L**2 / 8\n"

TEE = """\
title: Tee
params: {b: 120 mm, t: 20 mm, h: 190 mm}
model:
  section:
    parts:
      - {shape: rectangle, width: t, height: h, bottom: 0}
      - {shape: rectangle, width: b, height: t, bottom: h}
text: A tee has a flange {{ b }} wide.
steps:
  section: {use: section-properties}
  I: {unit: 10^6 mm^4}
parts:
  - {ask: y_bar, kind: numeric, text: Find the centroid.}
  - {ask: I, kind: numeric, text: Find the inertia.}
lesson: The centroid, at {{ y_bar }}, lies nearer the flange.
"""


def solved(folder, *changes, **asking):
    return draw(joist(folder, *changes), purpose="preview", pins=PINS, kind="numeric", **asking)


def lines(question):
    return {step.name: equation(step) for item in question.items for step in item.steps}


def step_of(question, name):
    return next(step for item in question.items for step in item.steps if step.name == name)


def tee(folder, text=TEE, **asking):
    (folder / "tee.yaml").write_text(text, encoding="utf-8")
    return draw(Bank().problem(folder / "tee.yaml"), purpose="preview", **asking)


def keys(*added):
    return FORMULA, FORMULA + "".join(f"    {each}\n" for each in added)


def before_moment(*steps):
    return "steps:\n", "steps:\n" + "".join(f"  {each}\n" for each in steps)


def test_an_equation_has_numbers_for_all_but_its_unknown(tmp_path):
    moments = keys("principle: sum M_C = 0", "solves: M_max - R * (L / 2) + R * (L / 4) = 0")
    found = lines(solved(tmp_path, before_moment("R: q * L / 2"), moments))
    assert found["M_max"] == "ΣM_C = 0:  M_max − (11.6 kN)(2 m) + (11.6 kN)(1 m) = 0 ⇒ M_max = 11.6 kN·m"
    assert next(iter(found)) == "R", "What the equation reads is shown, though the formula does not read it."


def test_an_equation_that_is_already_solved_is_printed_as_a_formula(tmp_path):
    found = lines(solved(tmp_path, before_moment("R: q * L / 2"), keys("solves: M_max = R * L / 4")))
    assert found["M_max"] == "M_max = R L/4 = (11.6 kN)(4 m)/4 = 11.6 kN·m"


@pytest.mark.parametrize("wrong", ["8.001 * M_max = q * L**2", "M_max = q * L**2 / 12"])
def test_an_equation_that_does_not_hold_is_an_error(tmp_path, wrong):
    with pytest.raises(CheckError, match=r"joist.yaml, line 22: the value of 'M_max' does not satisfy"):
        solved(tmp_path, keys(f"solves: {wrong}"))


def test_an_equation_in_x_must_hold_for_every_x(tmp_path):
    def with_equation(text):
        function = f"M: {{is: q * L * x / 2 - q * x**2 / 2, solves: {text}}}"
        return solved(tmp_path, before_moment(function), (FORMULA, "    is: M(L / 2)\n"))

    found = lines(with_equation("M + q * x**2 / 2 = q * L * x / 2"))
    assert found["M"].endswith("⇒ M(x) = (11.6 x − 2.9 x²) kN·m,  x in metres")
    with pytest.raises(CheckError, match="does not satisfy"):
        with_equation("M + q * x**2 / 3 = q * L * x / 2")


@pytest.mark.parametrize(
    ("key", "message"),
    [
        ("solves: 8 * M_max", "is not an equation"),
        ("solves: q * L = q * L", "would hold whatever 'M_max' is"),
        ("solves: M_max = q * L", "is mixed with"),
        ("solves: M_max = beam.max_moment", "cannot read 'beam.max_moment'"),
        ("solves: M_max = sigma_max * I / c", "'sigma_max' is not defined before this"),
        ("show: freebody", "no figure 'freebody'.*free-body"),
        ("show: free-body(2)", "takes no argument"),
        ("show: area-above", "takes 1 argument"),
        ("show: area-above(q)", "should be a length"),
        ("show: area-above(c)", "'c' comes after this step"),
        ("line: sme", "same"),
    ],
)
def test_a_bad_key_is_reported_at_its_line(tmp_path, key, message):
    with pytest.raises(InputError, match=f"joist.yaml, line 22: .*{message}"):
        solved(tmp_path, keys(key))


def test_a_figure_stands_once_beside_the_first_step_that_asks_for_it(tmp_path):
    shows = ("  I:\n", "  I:\n    show: diagrams\n"), keys("show: diagrams")
    question = solved(tmp_path, *shows, figures=True)
    figure = step_of(question, "M_max").figure
    assert "shear" in figure.alt.lower()
    assert step_of(question, "I").figure is None
    assert not any("data-plot" in each.svg for each in question.solution_figures)
    assert not any(step.figure for step in solved(tmp_path, *shows).items[0].steps)


def test_a_trivial_step_shares_a_line_unless_its_author_explains_it(tmp_path):
    half = step_of(solved(tmp_path), "c")
    assert (half.same_line, equation(half)) == (True, "c = h/2 = 120 mm")
    explained = step_of(solved(tmp_path, ("  c:\n", "  c:\n    say: By symmetry,\n")), "c")
    assert (explained.same_line, explained.say) == (False, ("By symmetry,",))


def test_an_author_says_where_a_step_is_printed(tmp_path):
    assert not step_of(solved(tmp_path, ("  c:\n", "  c:\n    line: own\n")), "c").same_line
    assert step_of(solved(tmp_path, ("  I:\n", "  I:\n    line: same\n")), "I").same_line
    found = lines(
        solved(tmp_path, before_moment("W: {is: q * L, line: none}"), (FORMULA, "    is: W * L / 8\n"))
    )
    assert "W" not in found
    assert found["M_max"].startswith("M_max = q L L/8 = (5.8 kN/m)(4 m)(4 m)/8")


def test_an_answer_is_printed_whatever_its_line(tmp_path):
    question = solved(tmp_path, ("c / I}", "c / I, line: none}"))
    assert lines(question)["sigma_max"].endswith("8.63 MPa")


def test_the_greatest_of_one_thing_takes_over_its_line(tmp_path):
    middle = before_moment("M_mid: {is: q * L**2 / 8, say: At midspan}")
    renamed = ("    say: The moment peaks at midspan.\n" + FORMULA, "    is: largest(M_mid)\n")
    question = solved(tmp_path, middle, renamed)
    assert lines(question)["M_max"] == "M_max = q L²/8 = (5.8 kN/m)(4 m)²/8 = 11.6 kN·m"
    assert "M_mid" not in lines(question)
    assert step_of(question, "M_max").say == ("At midspan",)


def test_the_same_words_are_not_said_twice_running(tmp_path):
    question = solved(tmp_path, ("  I:\n", "  I:\n    say: The moment peaks at midspan.\n"))
    assert [plain(step.say) for step in question.items[0].steps[:2]] == ["The moment peaks at midspan.", ""]


def test_working_has_four_figures_and_more_only_where_it_cancels(tmp_path):
    assert lines(solved(tmp_path))["I"].endswith("= 161.3×10⁶ mm⁴")
    # To four figures these would be 1333 and 1214, whose difference is half a percent out.
    apart = before_moment("far: {is: L / 3, unit: mm}", "near: {is: 0.9999 * far - 119.5 mm, unit: mm}")
    found = lines(solved(tmp_path, apart, ("is: h / 2\n", "is: far - near + 0.3667 mm\n")))
    far, near = (float(found[name].split()[-2]) for name in ("far", "near"))
    assert far - near + 0.3667 == pytest.approx(120, rel=0.002)
    assert max(len(str(each)) for each in (far, near)) == len("1333.3")


def test_a_table_has_steady_places_and_the_next_steps_read_its_sums(tmp_path):
    question = tee(tmp_path)
    table = next(step for step in question.items[0].steps if step.table)
    header, *rows = cells(table.table)
    assert header[1:] == [
        "A (mm²)",
        "y (mm)",
        "A y (×10³ mm³)",
        "I_c (×10⁶ mm⁴)",
        "d (mm)",
        "A d² (×10⁶ mm⁴)",
    ]
    assert [row[1:] for row in rows] == [
        ["3800", "95", "361", "11.43", "−40.65", "6.28"],
        ["2400", "200", "480", "0.08", "64.35", "9.94"],
        ["6200", "", "841", "11.51", "", "16.22"],
    ]
    found = lines(question)
    assert found["y_bar"] == "y\u0304 = (ΣA y)/(ΣA) = (841×10³ mm³)/(6200 mm²) = 135.6 mm"
    assert found["I"] == "I = ΣI_c + ΣA d² = 11.51×10⁶ mm⁴ + 16.22×10⁶ mm⁴ = 27.7×10⁶ mm⁴"
    assert {"A_1", "y_2"} <= set(table.covers) and "A_1" not in found
    assert not any(step.table for step in question.new_steps(question.items[1]))


def test_a_table_has_only_the_columns_that_are_needed(tmp_path):
    alone = next(step for step in tee(tmp_path, parts=(0,)).items[0].steps if step.table)
    shared = next(step for step in tee(tmp_path).items[0].steps if step.table)
    assert len(alone.table.header) == 4
    assert shared.narrowed().table == alone.table


def test_a_table_can_be_printed_as_plain_lines(tmp_path):
    table = next(step for step in tee(tmp_path, parts=(0,)).items[0].steps if step.table)
    assert plain(table.as_lines()[-1].say) == "Σ: A (mm²) = 6200, A y (×10³ mm³) = 841"


def test_the_lesson_closes_the_solution_with_the_workings_digits(tmp_path):
    text = describe(Preview(tee(tmp_path), 0, "si"))
    assert text.endswith("Lesson: The centroid, at 135.6 mm, lies nearer the flange.")
    assert tee(tmp_path, solutions=False).lesson == ()
