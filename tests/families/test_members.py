"""The shared steps and the figures of bars and shafts, on layouts that the bank does not use."""

import re

import pytest
import yaml
from pytest import approx

from quizgen.errors import InputError
from quizgen.problems.bank import Bank
from quizgen.text.plain import plain
from tests.problems.files import draw

PARAMS = {
    "a": "0.8 m",
    "b": "0.5 m",
    "d": "30 mm",
    "d_o": "50 mm",
    "E": "200 GPa",
    "P": "70 kN",
    "Q": "20 kN",
    "T": "900 N*m",
    "U": "250 N*m",
    "alpha": "12e-6 1/°C",
    "dT": "40 °C",
}
THIN, TUBE = "{length: a, diameter: d, E: E}", "{length: b, diameter: d_o, inner_diameter: d, E: E}"
WARM = "{length: b, area: 900 mm^2, E: E / 2, alpha: alpha, temperature_change: dT}"
COOLED = WARM.replace("dT", "-dT")
PAIR = (
    "{length: b, temperature_change: dT, members: {steel: {diameter: d, E: E, alpha: alpha}, "
    "brass: {diameter: d_o, inner_diameter: d, E: E / 2, alpha: 2 * alpha}}}"
)
FORCES = "[{at: B, force: P}, {at: C, force: -Q}]"
TORQUES = "[{at: B, torque: T}, {at: C, torque: -U}]"


@pytest.fixture
def problem(tmp_path):
    def load(segments, supports, loads, parts=None, kind="bar", **more):
        segments = ", ".join(segments).replace("E:", "E:" if kind == "bar" else "G:")
        body = yaml.safe_load(f"{{segments: [{segments}], supports: {supports}, loads: {loads}}}")
        uses = {"statics": {"use": "bar-forces" if kind == "bar" else "shaft-torques"}}
        data = {
            "title": "Sample",
            "params": PARAMS,
            "model": {kind: body},
            "steps": uses | {"stresses": {"use": f"{kind}-stresses"}},
            "parts": parts or [{"draw": "axial-force" if kind == "bar" else "torque"}],
        }
        (tmp_path / "sample.yaml").write_text(yaml.safe_dump(data | more, sort_keys=False), "utf-8")
        return Bank([tmp_path]).problem("sample")

    return load


LAYOUTS = [
    ("bar", [THIN, TUBE, WARM], "[{at: D}]", FORCES),
    ("bar", [THIN, TUBE, WARM], "[{at: B}]", "[{at: A, force: P}, {at: a + 2 * b, force: Q}]"),
    ("bar", [THIN, TUBE], "[]", "[{at: A, force: -P}, {at: B, force: P - Q}, {at: C, force: Q}]"),
    ("bar", [THIN, TUBE, COOLED], "[{at: A}, {at: D}]", FORCES),
    ("bar", [THIN, TUBE, WARM], "[{at: C}, {at: A}]", "[{at: B, force: -P}, {at: D, force: Q}]"),
    ("bar", [THIN, PAIR, WARM], "[{at: A}, {at: D, gap: 0.2 mm}]", FORCES),
    ("bar", [THIN, TUBE, WARM], "[{at: A}, {at: D, gap: 5 mm}]", FORCES),
    ("bar", [WARM, TUBE, THIN], "[{at: A, gap: 0.1 mm}, {at: D}]", "[{at: B, force: -P}, {at: C, force: Q}]"),
    ("shaft", [THIN, TUBE, THIN], "[{at: A}, {at: D}]", TORQUES),
    ("shaft", [THIN, TUBE, THIN], "[{at: D}]", TORQUES),
]


@pytest.mark.parametrize(("kind", "segments", "supports", "loads"), LAYOUTS)
def test_every_shared_step_agrees_with_the_solver(problem, kind, segments, supports, loads):
    (case,) = problem(segments, supports, loads, kind=kind).cases("si")
    names = [str(name) for name, step in case.chain.steps.items() if step.check]
    parts = [{"text": "Find them.", "ask": names, "rubric": [{"text": "All."}]}]
    question = draw(problem(segments, supports, loads, parts, kind), figures=True)
    assert question.solver_checked and len(names) > 3 * len(segments)
    figures = [question.figure, *(step.figure for step in question.items[0].steps if step.figure)]
    assert len(figures) > 2 and [each.collisions for each in figures if each.collisions] == []


@pytest.mark.parametrize("supports", ["[{at: A}, {at: C}]", "[{at: A}, {at: C, gap: 0.1 mm}]"])
def test_the_force_method_opens_with_the_free_body_and_its_equilibrium(problem, supports):
    parts = [{"ask": "R_A", "about": "it", "kind": "numeric", "signed": True}]
    (item,) = draw(problem([THIN, TUBE], supports, FORCES, parts), figures=True).items
    first = next(step for step in item.steps if step.figure)
    assert "R_A + R_C + Q = P" in plain(first.say) and first.figure.alt.startswith("The free body")


def test_an_open_gap_is_said_to_carry_nothing(problem):
    question = draw(problem([THIN, TUBE, WARM], "[{at: A}, {at: D, gap: 5 mm}]", FORCES))
    assert question.values["R_D"] == 0 and question.values["N_AB"] == approx(50e3)
    assert any("does not close the gap" in plain(step.say) for step in question.items[0].steps)


def test_the_right_diagram_is_the_one_marked_right(problem):
    loads = "[{at: B, force: -P}, {at: C, force: -Q}, {at: D, force: 2 * Q}]"
    part = {"text": "Which is it?", "diagram": "axial-force"}
    (item,) = draw(problem([THIN, TUBE, THIN], "[{at: A}]", loads, [part])).items
    (key,) = (each for each in item.options if each.correct)
    assert key.ends[::2] == approx([-50 / 50, 20 / 50, 40 / 50], abs=1e-5)


def test_a_drawn_diagram_has_its_values_in_the_rubric_the_figure_and_the_curves(problem):
    question = draw(problem([THIN, TUBE], "[{at: A}]", FORCES), figures=True)
    (item,) = question.items
    summed, shape = (plain(line.text) for line in item.rubric)
    assert ": 50 kN on AB." in summed and "−20 kN on BC; level" in shape
    assert shape.endswith("jump at B.")
    assert "50 kN from A to B; −20 kN from B to C" in item.model_figure.alt
    assert "50" not in re.sub("<[^>]*>", " ", item.blank_figure.svg + item.bare_axes.svg)
    curve, _ = question.diagrams.functions["axial-force"]
    assert [curve(0.4), curve(1.0)] == approx([50e3, -20e3])


def test_a_reaction_is_drawn_in_the_sense_of_its_step(problem):
    parts = [{"ask": "R_A", "about": "it", "kind": "numeric", "signed": True}]
    loads = "[{at: B, force: Q}, {at: C, force: -P}]"
    (item,) = draw(problem([THIN, TUBE], "[{at: A}]", loads, parts), figures=True).items
    assert item.answer.si == approx([-50e3])  # The wall pushes to the right.
    assert "R_A at A to the left" in item.steps[0].figure.alt and "against its arrow" in plain(
        item.steps[0].say
    )


def test_a_wrong_model_gives_a_segment_a_plain_number(problem):
    parts = [{"ask": "N_AB", "about": "it", "kind": "numeric", "trap": "no-wall"}]
    wrong = {
        "title": "No wall",
        "feedback": "It was left out.",
        "model": {"bar": {"supports": [{"at": "A"}]}},
    }
    sample = problem(
        [THIN, THIN], "[{at: A}, {at: C}]", "[{at: B, force: P}]", parts, mistakes={"no-wall": wrong}
    )
    (item,) = draw(sample).items
    assert item.answer.values == approx([35]) and dict(item.outcomes)["no-wall"] == approx([70])


def test_an_unknown_diameter_is_neither_printed_nor_drawn_to_scale():
    problem, drawings = Bank().problem("hollow-shaft-design"), set()
    for ratio, stress in (("0.75", "45 MPa"), ("0.8", "80 MPa")):
        pins = {"T": "4 kN*m", "L": "2000 mm", "phi_allow": "2 deg", "k": ratio, "tau_allow": stress}
        drawings.add(draw(problem, pins=pins, figures=True, solutions=False).figure)
    assert len(drawings) == 1


@pytest.mark.parametrize(
    ("supports", "loads", "message"),
    [
        ("[{at: A}]", "[{at: a / 2, force: P}]", "needs this at the end of a segment"),
        ("[{at: A}, {at: B}, {at: C}]", "[]", "two supports at most"),
        ("[{at: A, gap: 1 mm}, {at: C, gap: 1 mm}]", "[]", "all but one of R_A, R_C"),
    ],
)
def test_what_the_shared_steps_cannot_do_is_said(problem, supports, loads, message):
    with pytest.raises(InputError, match=message):
        problem([THIN, TUBE], supports, loads).cases("si")
