"""A question's figure holds its givens, in the picture and in words, and never an unknown."""

import pytest

from quizgen import figures
from quizgen.figures import BeamView, Label, SectionView
from quizgen.mechanics import Bars, Beam, Circle, DistributedLoad, PointLoad, Rectangle, Section, Support
from tests.figures.ink import numbers, texts
from tests.figures.samples import CONCRETE, SI, STEEL, random_beam, random_section

SPAN = (Support("pin", 0), Support("roller", 4))


def printed(drawn):
    return set(numbers(" ".join([*texts(drawn), drawn.alt])))


@pytest.mark.parametrize("seed", range(42))
def test_alt_text_holds_every_number_in_the_picture(seed):
    drawn = figures.problem_figure(random_beam(seed), random_section(seed))
    shown = set(numbers(" ".join(texts(drawn))))
    assert len(shown) > 1
    assert shown <= set(numbers(drawn.alt))


@pytest.mark.parametrize(
    "draw", [lambda view: figures.problem_figure(view, None), lambda view: figures.blank_diagrams(view, SI)]
)
def test_a_beam_is_the_same_whatever_its_unknown_loads(draw):
    def view(force, w):
        loads = (PointLoad(1, force), DistributedLoad(0, 2, 3000, 3000), DistributedLoad(2, 4, 3000, w))
        return BeamView(Beam(4, SPAN, loads), {"loads.0.force": Label("P"), "loads.2.end": Label("w")})

    assert draw(view(7100, 4300)) == draw(view(29_000, 8900))
    assert {"P", "w", "3 kN/m"} <= set(texts(draw(view(7100, 4300))))


@pytest.mark.parametrize(
    "draw",
    [lambda view: figures.problem_figure(None, view), lambda view: figures.blank_profile(view, SI, "shear")],
)
def test_a_rectangle_is_the_same_whatever_its_unknown_width(draw):
    first, second = (
        draw(SectionView(Section((Rectangle(width, 0.3),)), {"parts.0.width": Label("b")}))
        for width in (0.087, 0.19)
    )
    assert first == second


def concrete(labels, height=0.537, count=4, diameter=0.025):
    parts = (Rectangle(0.3, height), Bars(count, diameter, 0.06, material="steel"))
    return figures.problem_figure(None, SectionView(Section(parts, (CONCRETE, STEEL)), labels))


def test_the_depth_of_bars_is_not_derived_from_a_stand_in():
    assert 477 in printed(concrete({}))
    assert printed(concrete({"parts.0.height": Label("h")})) == {300, 4, 25}
    assert printed(concrete({"parts.0.height": Label()})) == {300, 4, 25}
    assert "d" in texts(concrete({"parts.0.height": Label(), "parts.1.depth": Label("d")}))


def test_unknown_bars_cannot_be_counted_or_measured():
    labels = {"parts.1.count": Label("n"), "parts.1.diameter": Label("d")}
    assert concrete(labels, count=2, diameter=0.016) == concrete(labels, count=6, diameter=0.032)


def test_the_place_of_a_hole_is_not_derived_from_a_stand_in():
    section = Section((Rectangle(0.2, 0.4), Circle(0.05, 0.313, hole=True)))
    assert 313 in printed(figures.problem_figure(None, SectionView(section)))
    assert 313 not in printed(
        figures.problem_figure(None, SectionView(section, {"parts.0.height": Label("h")}))
    )


def test_a_derived_size_takes_the_unit_of_its_neighbours():
    labels = {"parts.0.height": Label("h", "20 in")}
    assert "17.638 in" in texts(concrete(labels, height=0.508))


def test_blank_axes_show_no_results():
    view = BeamView(Beam(4, SPAN, (PointLoad(1, 8000),)))
    drawn = figures.blank_diagrams(view, SI)
    assert printed(drawn) == {0, 1, 3, 8}
    assert "data-plot" not in drawn.svg
    tee = SectionView(Section((Rectangle(0.04, 0.2), Rectangle(0.2, 0.04, 0.2))))
    profile = figures.blank_profile(tee, SI, "bending")
    assert set(numbers(" ".join(texts(profile)))) == {0, 40, 200}
    assert "N.A." not in texts(profile)


def test_stacked_planks_each_have_a_height_and_twin_flanges_share_one():
    def heights(*parts):
        return texts(figures.problem_figure(None, SectionView(Section(parts)))).count("50 mm")

    assert heights(*(Rectangle(0.1, 0.05, n * 0.05) for n in range(3))) == 3
    assert heights(Rectangle(0.2, 0.05), Rectangle(0.02, 0.3, 0.05), Rectangle(0.2, 0.05, 0.35)) == 1
