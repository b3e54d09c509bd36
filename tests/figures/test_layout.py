"""No label overlaps another or a line, and nothing is clipped: judged from pixels."""

import os
from dataclasses import replace

import pytest

from quizgen import figures
from quizgen.figures import BeamView, Label, SectionView
from quizgen.figures.canvas import THIN, Canvas
from quizgen.figures.lettering import words
from quizgen.figures.svg import figure
from quizgen.mechanics import (
    Beam,
    DistributedLoad,
    PointLoad,
    Rectangle,
    Section,
    Support,
    analyse_section,
    solve_beam,
)
from tests.figures.ink import faults, parsed, texts
from tests.figures.samples import SI, US, random_beam, random_section

SEEDS = range(420 if os.environ.get("QUIZGEN_FULL") else 28)
SPAN = (Support("pin", 0), Support("roller", 4))


def assert_clean(drawn):
    assert (drawn.collisions, faults(drawn)) == ((), [])
    assert drawn.width <= 165


@pytest.mark.parametrize("seed", SEEDS)
def test_questions(seed):
    beam = replace(random_beam(seed), style=("beam", "beam", "shaft")[seed % 3])
    assert_clean(figures.problem_figure(beam, random_section(seed), (SI, US)[seed % 5 == 0]))


@pytest.mark.parametrize("seed", SEEDS)
def test_force_diagrams(seed):
    view = random_beam(seed)
    assert_clean(figures.force_diagrams(view, solve_beam(view.beam), (SI, US)[seed % 2]))


@pytest.mark.parametrize("seed", SEEDS)
def test_stress_diagrams(seed):
    view, moment = random_section(seed), (25e3, -25e3)[seed % 5 == 2]
    properties = analyse_section(view.section)
    assert_clean(figures.stress_diagram(view, properties, (SI, US)[seed % 3 == 0], moment=moment, shear=3e4))


@pytest.mark.parametrize("seed", SEEDS[::3])
def test_blank_axes(seed):
    assert_clean(figures.blank_diagrams(random_beam(seed), SI))
    assert_clean(figures.blank_profile(random_section(seed), US, ("shear", "bending")[seed % 2]))


@pytest.mark.parametrize("style", ["dam", "self-weight"])
@pytest.mark.parametrize("supports", [SPAN, (Support("fixed", 4),)])
@pytest.mark.parametrize("surface", [0, 1, 3.8])
def test_dams_and_heavy_bodies(style, supports, surface):
    weight = Label("gamma", "9.81 kN/m³")
    beam = Beam(4, supports, (DistributedLoad(surface, 4, 0 if style == "dam" else 9e3, 9e3),))
    view = BeamView(beam, {"loads.0.start": weight, "loads.0.end": weight}, None, (("A", 0), ("B", 4)), style)
    assert_clean(figures.problem_figure(view, None))
    assert_clean(figures.blank_diagrams(view, SI))
    solution = figures.force_diagrams(view, solve_beam(beam), SI)
    assert_clean(solution)
    assert "9 kN/m" in texts(solution)


def test_points_fasteners_and_a_stress_block():
    tee = Section((Rectangle(0.04, 0.2), Rectangle(0.2, 0.04, 0.2)))
    view = SectionView(
        tee,
        points=(("A", 0, 0.24), ("B", 0.06, 0.2), ("C", 0, 0), ("D", 0.02, 0.1)),
        hatch={"": "timber"},
        fasteners=((0, 0.2, "down"),),
        stress_block=Label("sigma_max", "8 MPa"),
    )
    assert_clean(figures.problem_figure(None, view))


def test_a_beam_with_many_loads_labels_only_the_extremes():
    beam = Beam(4, SPAN, tuple(PointLoad(n / 10, 1000) for n in range(1, 40)))
    drawn = figures.force_diagrams(BeamView(beam), solve_beam(beam), SI)
    assert_clean(drawn)
    assert {"19.5", "−19.5", "20"} <= set(texts(drawn))
    assert "10.5" not in texts(drawn)


def test_an_unloaded_beam():
    beam = Beam(4, SPAN, (PointLoad(0, 1000),))
    assert_clean(figures.force_diagrams(BeamView(beam), solve_beam(beam), SI))


def test_overlaps_are_reported_and_the_pixels_agree():
    canvas = Canvas()
    canvas.line(THIN, 0, 0, 200, 0)
    canvas.put(words("struck"), (100, 0, 0.5, 0.5))
    canvas.put(words("first"), (100, 100, 0.5, 0.5))
    canvas.put(words("second"), (120, 108, 0.5, 0.5))
    drawn = figure(canvas, "")
    assert drawn.collisions == ("'struck' lies on a line", "'second' overlaps 'first'")
    assert faults(drawn) == ["struck lies on a line", "first overlaps second"]
    box = parsed(drawn).get("viewBox")
    assert "something is clipped" in faults(replace(drawn, svg=drawn.svg.replace(box, "0 0 200 100")))
