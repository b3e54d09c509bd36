"""The working of `beam-statics`: each printed equation holds, and each drawn free body is in equilibrium."""

import random
import re

import pytest
import yaml

from quizgen.errors import InputError
from quizgen.families.beam.statics.free_bodies import FreeBodies
from quizgen.mechanics import Couple, DistributedLoad, PointLoad
from quizgen.problems.bank import Bank
from quizgen.text import tree as t
from quizgen.text.plain import plain
from tests.problems.files import draw

BANK = Bank()
POINTS = {"A": "0", "B": "a", "C": "a + b", "D": "a + b + c", "E": "2 * a + b + c"}
PARAMS = {"a": "2 m", "b": "3 m", "c": "2.5 m", "P": "5 to 40 kN by 1", "w": "4 kN/m", "M0": "14 kN*m"}
LAYOUTS = {  # supports, and hinges
    "simple": ({"A": "pin", "E": "roller"}, ""),
    "overhangs": ({"B": "pin", "D": "roller"}, ""),
    "left wall": ({"A": "fixed"}, ""),
    "right wall": ({"E": "fixed"}, ""),
    "hinge after a wall": ({"A": "fixed", "D": "roller"}, "B"),
    "hinge before a wall": ({"A": "roller", "E": "fixed"}, "C"),
    "hinge between spans": ({"A": "pin", "B": "roller", "E": "roller"}, "C"),
    "suspended span": ({"A": "fixed", "E": "fixed"}, "BD"),
}
SIZES = {"": 1, "m": 1, "kN": 1e3, "kN/m": 1e3, "kN·m": 1e3}


def force(at, size="P"):
    return {"type": "point", "at": POINTS[at], "force": size}


def spread(on, start="w", end="w"):
    return {"type": "distributed", "from": POINTS[on[0]], "to": POINTS[on[1]], "start": start, "end": end}


def problem(folder, layout, loads, parts=({"draw": "diagrams"},), steps=None):
    supports, hinges = LAYOUTS[layout]
    beam = {
        "length": POINTS["E"],
        "points": POINTS,
        "supports": [{"type": kind, "at": POINTS[at]} for at, kind in supports.items()],
        "hinges": [POINTS[at] for at in hinges],
        "loads": loads,
    }
    data = {"format": 1, "title": "Beam", "params": PARAMS, "model": {"beam": beam}, "text": "A beam."}
    data |= {"steps": steps or {"statics": {"use": "beam-statics"}}, "parts": list(parts)}
    path = folder / "beam.yaml"
    path.write_text(yaml.safe_dump(data, sort_keys=False), encoding="utf-8")
    return Bank().problem(path)


def random_loads(layout, seed):
    """A force, perhaps upward, a distributed load of any shape and perhaps a couple."""
    rng = random.Random(f"{layout} {seed}")
    shape = rng.choice([("w", "w"), ("0", "w"), ("w", "0"), ("w", "3 * w"), ("2 * w", "w"), ("-w", "-w")])
    loads = [
        force(rng.choice("ABCDE"), rng.choice(["P", "-P"])),
        spread(sorted(rng.sample("ABCDE", 2)), *shape),
    ]
    supports, hinges = LAYOUTS[layout]
    at = rng.choice([each for each in POINTS if each not in hinges and supports.get(each) != "fixed"])
    return loads + [{"type": "couple", "at": POINTS[at], "moment": rng.choice(["M0", "-M0"])}] * (seed % 2)


@pytest.mark.parametrize(
    ("layout", "wall", "loads", "held", "greatest"),
    [  # By hand: 4 kN/m on an end stretch of 2 m is 8 kN, 8.5 m from the far wall, and the couple is 14 kN·m.
        ("left wall", "A", [spread("DE")], -68 + 14, 68),
        ("right wall", "E", [spread("AB")], -68 - 14, 68),
        ("hinge after a wall", "A", [spread("AB")], -8 + 14, 8),
        ("hinge before a wall", "E", [spread("DE")], -8 - 14, 8),
    ],
)
def test_a_couple_at_a_wall_loads_the_wall_and_not_the_beam(tmp_path, layout, wall, loads, held, greatest):
    couple = {"type": "couple", "at": POINTS[wall], "moment": "M0"}
    parts = [{"ask": name, "about": "it", "kind": "numeric"} for name in (f"M_{wall}", "M_max")]
    question = draw(problem(tmp_path, layout, [*loads, couple], parts))
    assert [item.answer.si[0] for item in question.items] == pytest.approx([held * 1e3, greatest * 1e3])


def working(question):
    return {step.name: step for item in question.items for step in item.steps}


def as_python(node):
    """Printed maths as a reader takes it, in SI. Its one unknown is `u`."""
    match node:
        case t.Number(digits, unit):
            return f"({digits.replace('−', '-')} * {SIZES[unit]})"
        case t.Symbol(base):
            return "x" if base == "x" else "u"
        case t.Fence(inner):
            return f"({as_python(inner)})"
        case t.Fraction(above, below):
            return f"(({as_python(above)}) / ({as_python(below)}))"
        case t.Power(base, exponent):
            return f"({as_python(base)} ** {as_python(exponent)})"
        case t.Operator(sign):
            return {"−": "-", "×": "*"}.get(sign, sign)
    return re.sub(r"(?<=[)xu]) (?=[(xu])", " * ", " ".join(map(as_python, node.items)))


def solver_value(name, beam, places):
    """What a step stands for, and a place in its stretch."""
    letter, which, *side = name.split("_")
    if which.isdigit():
        left, right = list(places.values())[int(which) - 1 :][:2]
        x = 0.4 * left + 0.6 * right
        return (beam.shear if letter == "V" else beam.moment)(x), x
    at = places[which]
    if letter == "R":
        return next(r.force for s, r in zip(beam.beam.supports, beam.reactions, strict=True) if s.at == at), 0
    return beam.moment(at, *(side or ["left" if which == "E" else "right"])), 0


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("layout", LAYOUTS)
def test_equations_hold_and_free_bodies_balance(tmp_path, layout, seed):
    made = problem(tmp_path, layout, random_loads(layout, seed))
    question, (case,) = draw(made, seed, figures=True), made.cases("si")
    values = dict(question.values)
    beam, places = case.model.solver(values).solution.beam, dict(case.model.lettered(values))
    sums = {
        name: step
        for name, step in working(question).items()
        if step.equation and "Σ" in plain(step.equation)
    }
    for name in {f"{letter}_{k}" for letter in "VM" for k in range(1, 5)} - sums.keys():
        assert solver_value(name, beam, places)[0] == 0  # Only a bare overhang needs no equation.
    for name, step in sums.items():
        items = step.equation.items
        start = next(i for i, each in enumerate(items) if isinstance(each, t.Word) and ":" in each.text) + 1
        assert plain(t.Row(items[-2:])).strip() == "= 0"
        value, x = (values[name], 0) if name[0] == "H" else solver_value(name, beam, places)
        assert abs(eval(as_python(t.Row(items[start:-2])), {"u": value, "x": x})) < 150, plain(step.equation)
    assert values["V_max"] == pytest.approx(beam.max_abs_shear)
    assert [
        step.figure.collisions
        for step in working(question).values()
        if step.figure and step.figure.collisions
    ] == []

    bodies = FreeBodies(case.figures._labelling, case.model, values, {})
    known = {
        f"{letter}_{at}": solver_value(f"{letter}_{at}", beam, places)[0]
        for at in LAYOUTS[layout][0]
        for letter in "RM"
    }
    values |= {f"{at}_y": values[f"H_{at}"] for at in LAYOUTS[layout][1]}
    for body in (bodies.whole(), *bodies.pieces()):
        assert unbalanced(body, values, known) == pytest.approx((0, 0), abs=1e-3)
    for k in range(1, 5):
        for side in ("left", "right"):
            body = bodies.stretch_cut(k, side)
            x = body.view.beam.length if side == "left" else places["E"] - body.view.beam.length
            on = "ABCDE"[k - 1 : k + 1]
            at_cut = {f"V_{on}": beam.shear(x), f"M_{on}": beam.moment(x)}
            assert unbalanced(body, values | at_cut, known) == pytest.approx((0, 0), abs=1e-3)


def unbalanced(body, values, unfound):
    """The force and moment left over, with each arrow as drawn. One with no step has its true sense."""

    def size(arrow):
        name = arrow.text.plain.partition(" ")[0]
        return arrow.sense * (values[name] if name in values else abs(unfound[name]))

    forces = [(size(each), each.at) for each in (*body.reactions, *body.shears)]
    moment = sum(map(size, body.moments))
    for load in body.view.beam.loads:
        if isinstance(load, PointLoad):
            forces.append((-load.force, load.at))
        elif isinstance(load, Couple):
            moment += load.moment
        else:
            assert isinstance(load, DistributedLoad)
            run = load.right - load.left
            forces += [
                (-load.start * run / 2, load.left + run / 3),
                (-load.end * run / 2, load.right - run / 3),
            ]
    return sum(each for each, _ in forces), moment + sum(each * at for each, at in forces)


def numeric(*names):
    return [{"ask": name, "about": "it", "kind": "numeric"} for name in names]


def test_a_peak_under_point_loads_needs_no_function(tmp_path):
    made = problem(tmp_path, "simple", [force("B"), force("D", "2 * P")], numeric("M_max", "V_max"))
    steps = working(draw(made, figures=True))
    assert list(steps) == ["R_E", "R_A", "M_B", "M_C", "M_D", "M_max", "V_max"]
    assert steps["R_E"].figure.alt.startswith("Free body of the beam")
    assert "piece to the right" in steps["M_D"].figure.alt
    assert steps["M_max"].figure.alt.startswith("Shear-force and bending-moment diagrams")


def test_a_cantilever_is_cut_from_its_free_end_unless_asked_in_its_reactions(tmp_path):
    def route(about):
        made = problem(tmp_path, "left wall", [spread("AE")], [{"ask": "M_2", "about": about}])
        return working(draw(made))

    assert "R_A" not in route("the moment on $BC$")
    (cut,) = route("the moment on $BC$ in terms of $R_A$ and $M_A$").values()
    assert "− R_A x" in plain(cut.equation) and "− M_A" in plain(cut.equation)


def test_a_hinged_beam_is_taken_apart(tmp_path):
    made = problem(tmp_path, "hinge after a wall", [force("B"), spread("AD")], numeric("M_A", "R_A"))
    question = draw(made, figures=True)
    hinge = 4e3 * 5.5 / 2  # half of the load on BD
    assert question.values["H_B"] == pytest.approx(hinge)
    assert question.values["M_A"] == pytest.approx(-(hinge + question.values["P"]) * 2 - 4e3 * 2**2 / 2)
    alt = next(step.figure.alt for step in working(question).values() if step.figure)
    assert alt.index("B_y is drawn downward") < alt.index("Piece 2") < alt.index("B_y is drawn upward")


def test_the_solver_proves_each_hinges_force(tmp_path):
    made = problem(tmp_path, "suspended span", [force("C"), force("D", "3 * P")], numeric("H_B", "H_D"))
    question = draw(made)
    assert question.solver_checked
    assert question.values["H_D"] == pytest.approx(question.values["P"] * 3 / 5.5)


def test_an_authors_own_reaction_gets_the_free_body(tmp_path):
    steps = {
        "R_left": "P * (a + b + c) / (2 * a + b + c)",
        "M": {"is": "R_left * a", "show": "left-of(a)", "check": "beam.M(a)"},
    }
    found = working(draw(problem(tmp_path, "simple", [force("B")], numeric("M"), steps), figures=True))
    assert "R_left is drawn upward at A" in found["R_left"].figure.alt
    assert "M is drawn counter-clockwise at B" in found["M"].figure.alt


@pytest.mark.parametrize(
    ("show", "message"),
    [("hinge", "no hinge"), ("cut(5)", "no stretch 5"), ("cut-right(0.5)", "stretch's number")],
)
def test_a_figure_that_cannot_be_drawn_is_refused(tmp_path, show, message):
    with pytest.raises(InputError, match=message):
        problem(
            tmp_path,
            "simple",
            [force("B")],
            numeric("M"),
            {"M": {"is": "P * a", "show": show, "check": "beam.M(a)"}},
        ).cases("si")


@pytest.mark.parametrize(
    "name", [name for name, path in BANK.paths.items() if "supports:" in path.read_text("utf-8")]
)
def test_the_banks_figures_of_statics_are_clear_and_small(name):
    for seed, system in enumerate(("si", "us")):
        question = draw(BANK.problem(name), seed, system, figures=True)
        beside = [step.figure for step in working(question).values() if step.figure]
        for figure in (*beside, *question.solution_figures):
            if figure.alt.startswith(("Free body", "The beam taken apart", "Shear-force")):
                assert (figure.collisions, figure.width < 80, figure.height < 65) == ((), True, True)
