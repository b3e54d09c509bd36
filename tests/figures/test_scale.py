"""Drawings are to scale and their values right, against closed-form results."""

import numpy as np
import pytest

from quizgen import figures
from quizgen.figures import BeamView, SectionView
from quizgen.mechanics import (
    Bars,
    Beam,
    Circle,
    Couple,
    DistributedLoad,
    PointLoad,
    Rectangle,
    Section,
    Support,
    analyse_section,
    solve_beam,
)
from tests.figures.ink import drawing, parsed, shaded, texts
from tests.figures.samples import CONCRETE, SI, STEEL, TIMBER, US, random_beam

SHADE = "#e0e0e0"
SPAN = (Support("pin", 0), Support("roller", 6))


def diagrams(beam, units=SI):
    return figures.force_diagrams(BeamView(beam), solve_beam(beam), units)


def stresses(section, **actions):
    return figures.stress_diagram(SectionView(section), analyse_section(section), SI, **actions)


def plotted(drawn):
    """V(share of the length) and M(share) as data-plot says to read them, each with its size of a pixel."""
    x0, x1, v0, v_scale, m0, m_scale = map(float, parsed(drawn).get("data-plot").split())
    mask = shaded(drawn, SHADE)

    def reader(axis, scale):
        def read(share):
            column = mask[:, int(x0 + share * (x1 - x0))]
            above, below = np.argmin(column[int(axis) - 1 :: -1]), np.argmin(column[int(axis) :])
            return (above - below) / scale

        return read, 1 / scale

    return reader(v0, v_scale), reader(m0, m_scale)


def test_a_triangular_load_gives_a_parabola_and_a_cubic():
    drawn = diagrams(Beam(6, SPAN, (DistributedLoad(0, 6, 0, 9000),)))
    (shear, v_pixel), (moment, m_pixel) = plotted(drawn)
    for share in np.linspace(0.03, 0.97, 20):
        x = 6 * share
        assert shear(share) == pytest.approx(9000 - 750 * x**2, abs=2 * v_pixel)
        assert moment(share) == pytest.approx(9000 * x - 250 * x**3, abs=2 * m_pixel)
    # The peak is wL²/(9√3), at L/√3.
    assert {"9 kN", "18 kN", "9", "−18", "20.78", "x = 3.464 m"} <= set(texts(drawn))
    assert "20.78 kN·m at x = 3.464 m" in drawn.alt


@pytest.mark.parametrize("seed", range(12))
def test_data_plot_maps_si_values_whatever_the_units(seed):
    beam = random_beam(seed).beam
    solved = solve_beam(beam)
    for (read, pixel), function in zip(
        plotted(diagrams(beam, US)), (solved.shear, solved.moment), strict=True
    ):
        for share in np.arange(0.025, 1, 0.05):
            assert read(share) == pytest.approx(function(share * beam.length), abs=4 * pixel)


def test_both_sides_of_a_jump_are_labelled_and_a_level_stretch_once():
    labels = texts(diagrams(Beam(6, SPAN, (Couple(2, 18e3),))))
    assert [labels.count(value) for value in ("3", "6", "−12")] == [1, 1, 1]


def test_reactions_are_described_in_the_sense_that_they_act():
    alt = diagrams(Beam(2, (Support("fixed", 2),), (PointLoad(0, -4000),))).alt
    assert "4 kN downward and 8 kN·m counter-clockwise at x = 2 m" in alt


@pytest.mark.parametrize(("force", "head_is_low"), [(1000, True), (-1000, False)])
def test_a_force_stands_at_its_place_and_points_its_way(force, head_is_low):
    drawn = figures.problem_figure(BeamView(Beam(6, SPAN, (PointLoad(1.5, force),))), None)
    ys, xs = np.nonzero(shaded(drawn, "#d4d4d4"))
    rows, columns = np.nonzero(drawing(drawn)[: ys.min() - 4] < 100)
    assert (columns.mean() - xs.min()) / np.ptp(xs) == pytest.approx(0.25, abs=0.003)
    assert (np.bincount(rows).argmax() > (rows.min() + rows.max()) / 2) == head_is_low


@pytest.mark.parametrize(
    ("parts", "aspect", "filled"),
    [
        ((Rectangle(0.1, 0.25),), 0.4, 1),
        ((Rectangle(0.05, 0.2), Rectangle(0.3, 0.05, 0.2)), 1.2, 1 / 3),
        ((Circle(0.2, 0.1), Circle(0.1, 0.1, hole=True)), 1, np.pi * 3 / 16),
    ],
)
def test_sections_keep_their_proportions(parts, aspect, filled):
    ys, xs = np.nonzero(drawing(figures.problem_figure(None, SectionView(Section(parts)))) == 0xDD)
    width, height = np.ptp(xs) + 1, np.ptp(ys) + 1
    assert width / height == pytest.approx(aspect, rel=0.02)
    assert len(xs) / width / height == pytest.approx(filled, rel=0.05)


def test_shear_stress_in_a_rectangle_is_a_parabola():
    drawn = stresses(Section((Rectangle(0.1, 0.3),)), shear=-40e3)
    mask = shaded(drawn, SHADE)
    widths = mask.sum(axis=1)[mask.any(axis=1)]
    assert widths / widths.max() == pytest.approx(1 - np.linspace(-1, 1, len(widths)) ** 2, abs=0.015)
    assert "2" in texts(drawn)  # 1.5 V/A


@pytest.mark.parametrize("moment", [15e3, -15e3])
def test_tension_is_drawn_to_the_right(moment):
    drawn = stresses(Section((Rectangle(0.1, 0.3),)), moment=moment)
    ys, xs = np.nonzero(shaded(drawn, SHADE))
    assert np.sign(xs[ys > ys.mean()].mean() - xs.mean()) == np.sign(moment)
    assert {"+10", "−10"} <= set(texts(drawn))  # 6M/bh²
    assert f"10 MPa {'tension' if moment > 0 else 'compression'} at height 0 mm" in drawn.alt


def test_an_i_section_shows_the_jump_at_the_flange():
    parts = (Rectangle(0.1, 0.02), Rectangle(0.01, 0.16, 0.02), Rectangle(0.1, 0.02, 0.18))
    inertia = (0.1 * 0.2**3 - 0.09 * 0.16**3) / 12
    flange = 0.1 * 0.02 * 0.09
    expected = [(flange, 0.1), (flange, 0.01), (flange + 0.01 * 0.08 * 0.04, 0.01)]
    labels = texts(stresses(Section(parts), shear=50e3))
    assert [labels.count(f"{50e3 * q / inertia / t / 1e6:.4g}") for q, t in expected] == [2, 2, 1]


def test_materials_side_by_side_are_named():
    parts = (Rectangle(0.1, 0.2), Rectangle(0.005, 0.2, x=0.0525, material="steel"))
    # Transformed, it is 200 mm square.
    labels = texts(stresses(Section(parts, (TIMBER, STEEL)), moment=8e3))
    assert {"+6 (timber)", "−6 (timber)", "+120 (steel)", "−120 (steel)"} <= set(labels)


def test_cracked_concrete_carries_no_tension():
    bars = Bars(4, 0.025, 0.06, material="steel")
    drawn = stresses(Section((Rectangle(0.3, 0.56), bars), (CONCRETE, STEEL)), moment=150e3)
    ratio = 8 * bars.area / (0.3 * 0.5)
    k = (2 * ratio + ratio**2) ** 0.5 - ratio
    steel = 150e3 / (bars.area * 0.5 * (1 - k / 3)) / 1e6
    assert [float(text) for text in texts(drawn) if text[0] == "+"] == pytest.approx([steel], rel=1e-3)
    assert "tension in the concrete" not in drawn.alt


def test_a_lettered_point_gets_its_values_once():
    beam = Beam(6, SPAN, (DistributedLoad(0, 6, 2000, 2000),))
    labels = texts(figures.force_diagrams(BeamView(beam, points=(("C", 1), ("D", 3))), solve_beam(beam), SI))
    assert [labels.count(value) for value in ("4", "5", "9")] == [1, 1, 1]
