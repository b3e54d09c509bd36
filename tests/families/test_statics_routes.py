"""`beam-statics` carries mistakes along the route that it prints, concludes, and explains a bad model."""

import pytest

from quizgen.audit import check
from quizgen.audit.table import describe
from quizgen.errors import InputError
from quizgen.problems.bank import Bank
from quizgen.text.plain import plain
from tests.families.test_beam_statics import LAYOUTS, force, numeric, problem, random_loads, spread, working
from tests.problems.files import draw, edited

HINGED = """\
title: Hinged beam
params:
  a: 2 m
  s: 3.5 m
  e: 1.5 m
  q: 5 kN/m
  P: 4 kN
  E_w: 10 GPa
model:
  beam:
    length: a + s + e
    points: {A: 0, B: a, C: a + s, D: a + s + e}
    supports: [{type: fixed, at: 0}, {type: roller, at: a + s}]
    hinges: [a]
    loads: [{type: distributed, from: a, to: a + s, start: q}, {type: point, at: a + s + e, force: P}]
  section:
    materials: {timber: {E: E_w}, steel: {E: 200 GPa}}
    parts:
      - {shape: rectangle, width: 150 mm, height: 250 mm, bottom: 10 mm}
      - {shape: rectangle, width: 150 mm, height: 10 mm, material: steel}
text: A beam.
steps:
  statics: {use: beam-statics}
  section: {use: section-properties}
  sigma: n_steel * M_max * c_bottom / I
parts:
  - {ask: M_max, about: the greatest moment, kind: numeric}
  - {ask: sigma, about: the stress, kind: numeric, check: stress.materials.steel.max_abs}
"""
STRESS_PART = HINGED.splitlines(keepends=True)[-1]


def hinged(folder, *changes):
    text = edited(HINGED, changes)
    (folder / "hinged.yaml").write_text(text, encoding="utf-8")
    return folder / "hinged.yaml"


def question(folder, *changes, **asking):
    return draw(Bank().problem(hinged(folder, *changes)), **asking)


def test_a_mistake_follows_the_printed_cut(tmp_path):
    item = question(tmp_path).items[0]
    found = [values[0] for name, values in item.outcomes if name == "hinge-force-omitted"]
    assert found == pytest.approx([4 * 1.5])  # Only the overhang's moment is left, as from the right of C.


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_formula_reads_the_reactions_of_its_printed_equation(tmp_path, layout, seed):
    (case,) = problem(tmp_path, layout, random_loads(layout, seed)).cases("si")
    steps = case.chain.steps
    solved = [step for step in steps.values() if step.layout.equation]
    assert len(solved) > 8
    for step in solved:
        printed = set(step.layout.equation.reads) - {step.name}
        assert steps.keys() & step.formula.reads <= printed, step.name


def test_a_slip_of_the_other_piece_says_so_and_quotes_no_formula(tmp_path):
    part = {"ask": "M_2", "about": "the moment on $BC$", "trap": "wall-moment-omitted"}
    (item,) = draw(problem(tmp_path, "left wall", [spread("AE"), force("E")], [part])).items
    (option,) = (each for each in item.options if each.mistakes == ("wall-moment-omitted",))
    assert option.feedback.endswith("in working from the left end.")
    assert option.slip == ()


def test_a_trap_that_the_short_way_skips_brings_the_long_way(tmp_path):
    part = numeric("M_D")[0] | {"trap": "overhang-moment-missed", "signed": True}
    made = problem(tmp_path, "overhangs", [force("C", "2 * P"), force("E")], [part])
    assert {"R_B", "M_3"} <= working(draw(made)).keys()


def test_a_slip_quotes_no_formula_in_place_of_an_equation(tmp_path):
    slips = [plain(each.slip) for each in question(tmp_path).items[0].wrong_values]
    quoted = {each.partition("It is ")[2].split()[0] for each in slips if "P(s + e)" in each}
    assert quoted == {"14.46"}  # (17.5 × 1.75 + 4 × 5) / 3.5, with no formula before it


def test_a_reaction_with_no_load_left_is_plainly_zero(tmp_path):
    made = problem(tmp_path, "hinge after a wall", [force("B"), spread("BD")], numeric("R_D"))
    wrong = made.cases("us")[0].chain.steps["R_D"].mistakes
    assert [each.formula.source for way, each in wrong.items() if way.mistake == "load-omitted"] == ["0 N"]


@pytest.mark.parametrize(
    ("load", "step", "words"),
    [  # By hand: under 4, 20 and 40 kN, M_A is -14.1, -0.4 and 16.8 kN·m, and M_C is -6, -30 and -60.
        ("4 kN", "M_max", "is at A, where the beam hogs."),
        ("20 kN", "M_max", "is at C, where the beam hogs."),
        ("4 kN", "M_A", "M_A comes out negative, so it acts the other way"),
        ("40 kN", "R_A", "R_A comes out negative, so it acts downward."),
    ],
)
def test_a_step_says_what_its_result_means(tmp_path, load, step, words):
    found = question(tmp_path, ("P: 4 kN", f"P: {load}"), ("ask: M_max", f"ask: {step}"))
    assert words in plain(working(found)[step].say)


def test_a_peak_between_points_is_named_and_so_are_its_functions(tmp_path):
    steps = working(question(tmp_path, ("a: 2 m", "a: 0.2 m"), ("P: 4 kN", "P: 1 kN")))
    assert f"is at x = {plain(steps['x_2'].sides[-1])}, where the beam sags." in plain(steps["M_max"].say)
    assert "negative" not in plain(steps["R_A"].say)
    assert [plain(steps[name].lead) for name in ("H_B", "M_2", "x_2")] == ["B_y", "M_BC(x)", "x_peak"]


def test_a_symmetric_spans_other_reaction_is_named_by_the_first():
    figure = working(draw(Bank().problem("timber-depth"), figures=True))["R_A"].figure
    assert "R_B = R_A is drawn upward" in figure.alt


@pytest.mark.parametrize("hinges", ["[B]", "B", "[{at: a}]", "[{at: B}]"])
def test_a_hinge_may_be_placed_by_letter_or_like_a_support(tmp_path, hinges):
    found = question(tmp_path, ("hinges: [a]", f"hinges: {hinges}"), ("roller, at: a + s", "roller, at: C"))
    assert found.values["H_B"] == pytest.approx(17.5e3 / 2 - 4e3 * 1.5 / 3.5)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("E_w: 10 GPa", "E_w: 10", "'E_w' is a .*Give it a unit, on line 8"),
        ("    hinges: [a]\n", "", "statically indeterminate.*Is a hinge missing"),
        ("material: steel", "material: metal", "Use one of: timber, steel"),
        ("sigma: n_steel", "sigma: n", "Did you mean 'n_steel'"),
        (", material: steel", "", "no part of the section is of 'steel'"),
    ],
)
def test_a_bad_model_is_explained(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        question(tmp_path, (old, new))


def audited(folder, *changes):
    ranges = ("q: 5 kN/m", "q: 4 to 8 kN/m by 0.01"), ("P: 4 kN", "P: 2 to 4 kN by 0.1"), (STRESS_PART, "")
    ranges += ("a: 2 m", "a: 1.5 to 2.5 m by 0.5"), ("s: 3.5 m", "s: 3 to 4 m by 0.5")
    return check([hinged(folder, *ranges, *changes)], samples=20, figures=False, jobs=1)


def test_inherited_mistakes_that_earn_the_mark_get_one_line_to_paste(tmp_path):
    (line,) = (each for each in describe(audited(tmp_path)).splitlines() if "marks:" in each)
    assert "'beam-statics' brings 'peak-at-middle'" in line and "on line 23" in line
    pasted = "use: beam-statics, " + line[line.index("without: [") :]
    assert "marks:" not in describe(audited(tmp_path, ("use: beam-statics", pasted)))


def test_an_offer_that_never_appears_gets_a_note(tmp_path):
    offer = "moment, kind: numeric", "moment, kind: numeric, offer: [peak-at-middle, hogging-peak-missed]"
    notes = [each.message for each in audited(tmp_path, offer).reports[0].notes if "'offer'" in each.message]
    assert len(notes) == 1 and notes[0].startswith("'peak-at-middle' is under 'offer', but never appears")
