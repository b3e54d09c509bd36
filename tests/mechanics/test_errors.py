"""A model that makes no sense gets a message that names the place and the fix."""

import math
import pickle
from dataclasses import fields, replace

import pytest

from quizgen.mechanics import (
    Bars,
    Beam,
    Circle,
    Couple,
    DistributedLoad,
    Material,
    ModelError,
    PointLoad,
    Rectangle,
    Section,
    Support,
    Trapezoid,
    analyse_section,
    solve,
)
from tests.mechanics.samples import CONCRETE, METALS, STEEL

PIN, ROLLER, WALL = Support("pin", 0), Support("roller", 6), Support("fixed", 0)
SIMPLE, BLOCK = Beam(6, (PIN, ROLLER)), Rectangle(0.3, 0.5)
BARS = Bars(4, 0.025, 0.06, material="steel")


def refusal(**model):
    with pytest.raises(ModelError) as caught:
        solve(**model)
    assert "{}" not in str(caught.value)
    return caught.value


@pytest.mark.parametrize(
    ("changes", "words", "place"),
    [
        ({"supports": ()}, "mechanism: it can move", ("supports",)),
        ({"supports": (PIN,)}, "mechanism: it can move", ("supports",)),
        ({"hinges": (2,)}, "mechanism: the length from 2 m to 6 m", ("hinges",)),
        ({"supports": (WALL, Support("pin", 1)), "hinges": (2,)}, "from 2 m to 6 m", ("hinges",)),
        ({"supports": (PIN, Support("roller", 0))}, "both at 0 m", ("supports", 1)),
        ({"supports": (PIN, Support("roller", 7))}, "support 2 is off the beam, at 7 m", ("supports", 1)),
        ({"supports": (PIN, Support("rolle", 6))}, "Did you mean 'roller'", ("supports", 1)),
        ({"loads": (PointLoad(1, 5), PointLoad(6.001, 5))}, "load 2 is off the beam", ("loads", 1)),
        ({"loads": (Couple(-1, 5),)}, "Place it from 0 to 6 m", ("loads", 0)),
        ({"loads": (DistributedLoad(2, 8, 1, 1),)}, "off the beam, at 8 m", ("loads", 0)),
        ({"loads": (DistributedLoad(4, 2, 1, 1),)}, "runs from 4 m to 2 m", ("loads", 0)),
        ({"loads": (DistributedLoad(2, 2, 1, 1),)}, "'to' greater than 'from'", ("loads", 0)),
        ({"loads": (PointLoad(1, 1),) * 201}, "200 at most", ("loads",)),
        ({"hinges": (6,)}, "at an end", ("hinges", 0)),
        ({"hinges": (2, 2)}, "two hinges at 2 m", ("hinges", 1)),
        ({"supports": (Support("fixed", 2),), "hinges": (2,)}, "on a fixed support", ("hinges", 0)),
        ({"hinges": (2,), "loads": (Couple(2, 5),)}, "couple on a hinge", ("loads", 0)),
        ({"length": 0}, "'length' is zero", ("length",)),
        ({"length": -6}, "'length' is negative", ("length",)),
        ({"EI": 0}, "'EI' is zero", ("EI",)),
    ],
)
def test_beams(changes, words, place):
    failure = refusal(beam=replace(SIMPLE, **changes))
    assert words in str(failure) and failure.place == ("beam", *place)


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ((), "no solid part"),
        ((BLOCK, Rectangle(0.1, 0.2, 0.4)), "parts 1 and 2 overlap at a height of 0.45 m"),
        ((BLOCK, BLOCK), "parts 1 and 2 overlap"),
        ((BLOCK, Circle(0.1, 0.25)), "parts 1 and 2 overlap"),
        ((BLOCK, Circle(0.2, 0.1, x=0.2499)), "parts 1 and 2 overlap"),
        ((Circle(0.2, 0.1), Circle(0.1, 0.2199, x=0.09)), "parts 1 and 2 overlap"),
        ((Trapezoid(0, 0.2, 0.1), Trapezoid(0, 0.2, 0.1, x=0.199)), "parts 1 and 2 overlap"),
        ((BLOCK, Circle(0.1, 0.9, hole=True)), "part 2 is a hole that reaches outside"),
        ((BLOCK, Circle(0.1, 0.2, x=0.1001, hole=True)), "part 2 is a hole that reaches outside"),
        ((Circle(0.2, 0.1), Rectangle(0.142, 0.142, 0.029, hole=True)), "reaches outside"),
        ((Trapezoid(0, 0.3, 0.3), Circle(0.18, 0.1, hole=True)), "reaches outside"),
        ((BLOCK, Circle(0.1, 0.2, hole=True), Circle(0.1, 0.29, hole=True)), "holes that overlap"),
        ((BLOCK, replace(BLOCK, hole=True)), "leave no material"),
        ((BLOCK, Rectangle(1e-12, 0.1, 0.5)), "vanishingly small"),
        ((Trapezoid(0, 0, 0.1),), "'bottom_width' is zero"),
        ((replace(BLOCK, material="stel"),), "Did you mean 'steel'"),
        ((BLOCK,), "cracks through"),
        ((BLOCK, replace(BARS, centre=0.7)), "not in a solid part"),
        ((BLOCK, Rectangle(0.2, 0.2, 0.03, hole=True), BARS), "not in a solid part"),
        ((BLOCK, replace(BARS, centre=0.01)), "stick out"),
        ((BLOCK, replace(BARS, count=13)), "need a width of 0.325 m, and there is 0.3 m"),
        ((BLOCK, replace(BARS, count=7), replace(BARS, count=7, centre=0.07)), "need a width of 0.35 m"),
        ((BLOCK, replace(BARS, count=2.5)), "whole number"),
        ((BLOCK, replace(BARS, hole=True)), "cannot be holes"),
        ((BLOCK, replace(BARS, material=None)), "Give the bars' 'material'"),
    ],
)
def test_sections(parts, words):
    failure = refusal(section=Section(parts, (CONCRETE, STEEL)))
    assert words in str(failure) and failure.place[0] == "section"


@pytest.mark.parametrize(
    "parts",
    [
        (Rectangle(0.1, 0.1), Rectangle(0.1, 0.2, 0.1), Rectangle(0.1, 0.1, 0.3)),  # 0.1 + 0.2 > 0.3
        (BLOCK, Circle(0.2, 0.1, x=0.25)),
        (Circle(0.2, 0.1), Circle(0.1, 0.22, x=0.09)),
        (Trapezoid(0, 0.2, 0.1), Trapezoid(0.2, 0, 0.1, x=0.1)),
    ],
)
def test_parts_may_touch(parts):
    areas = [analyse_section(Section((part,))).area for part in parts]
    assert analyse_section(Section(parts)).area == pytest.approx(sum(areas))


def spoilt(item, value, names=None):
    for field in fields(item):
        if type(getattr(item, field.name)) in (int, float) and (names is None or field.name in names):
            yield field.name, replace(item, **{field.name: value})


PARTS = (Rectangle(0.3, 0.1, 0.5), Trapezoid(0.1, 0.3, 0.1, 0.5), Circle(0.1, 0.55), BARS)


@pytest.mark.parametrize("value", [math.nan, math.inf, -math.inf, 1e200])
def test_every_number_must_be_finite(value):
    models = [{"beam": beam} for _, beam in spoilt(replace(SIMPLE, EI=1.0), value)]
    models += [{"beam": replace(SIMPLE, supports=(PIN, s))} for _, s in spoilt(ROLLER, value)]
    models += [{"beam": replace(SIMPLE, hinges=(value,))}]
    for load in (PointLoad(1, 1), Couple(1, 1), DistributedLoad(1, 2, 1, 1)):
        models += [{"beam": replace(SIMPLE, loads=(each,))} for _, each in spoilt(load, value)]
    for part in PARTS:
        models += [{"section": Section((BLOCK, each), METALS)} for _, each in spoilt(part, value)]
    models += [{"section": Section((BLOCK,), (Material("timber", value),))}]
    models += [{"section": Section((BLOCK,)), name: value} for name in ("moment", "shear")]
    assert len(models) == 31
    for model in models:
        assert "Give a finite number" in str(refusal(**model)), model


@pytest.mark.parametrize(("value", "word"), [(0, "zero"), (-0.1, "negative"), (1e-40, "vanishingly small")])
def test_sizes_must_be_positive(value, word):
    sizes = {"width", "height", "diameter", "count"} | ({"top_width", "bottom_width"} if value else set())
    for part in PARTS:
        for name, each in spoilt(part, value, sizes):
            failure = refusal(section=Section((BLOCK, each), METALS))
            assert f"in part 2, '{name}' is {word}" in str(failure)
            assert failure.place == ("section", "parts", 1, name)
    assert f"'E' is {word}" in str(refusal(section=Section((BLOCK,), (Material("timber", value),))))


def test_what_does_not_go_together():
    assert "the model is empty" in str(refusal(moment=5))
    assert "makes its own moment" in str(refusal(beam=SIMPLE, moment=5))
    assert "two materials" in str(refusal(section=Section((BLOCK,), (STEEL, STEEL))))


def test_questions_that_have_no_answer():
    parts = (Rectangle(0.1, 0.1, material="brass"), Rectangle(0.1, 0.3, 0.1, material="steel"))
    solved = solve(SIMPLE, Section(parts, METALS))
    for ask, words in (
        (lambda: solved.beam.moment(6.1), "off the beam"),
        (lambda: solved.section.stress(1, 0.5), "no material at a height of 0.5 m"),
        (lambda: solved.section.stress(1, 0.1), "Name the material"),
        (lambda: solved.section.stress(1, 0.2, "brass"), "no brass"),
        (lambda: solved.section.shear_stress(1, -0.1), "outside the section"),
        (lambda: solved.section.force_on(2, 1), "no part"),
        (lambda: analyse_section(Section((BLOCK,))).curvature(1), "needs a modulus"),
    ):
        with pytest.raises(ModelError, match=words):
            ask()


def test_a_message_can_be_told_in_feet_after_crossing_processes():
    failure = pickle.loads(pickle.dumps(refusal(beam=Beam(3.048, (WALL,), (PointLoad(3.6576, 1),)))))
    assert "at 3.6576 m" in str(failure)
    assert "at 12 ft. Place it from 0 to 10 ft" in failure.told_in("ft", 0.3048)
