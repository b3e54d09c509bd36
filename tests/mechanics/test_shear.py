"""VQ/It and its peak, against closed forms and against strips."""

import math

import numpy as np
import pytest
from pytest import approx

from quizgen.mechanics import (
    Bars,
    Beam,
    Circle,
    ModelError,
    PointLoad,
    Rectangle,
    Section,
    Support,
    Trapezoid,
    analyse_section,
    solve,
)
from tests.mechanics.samples import (
    CONCRETE,
    METALS,
    STEEL,
    diamond,
    random_concrete,
    random_section,
    seeds,
    tube,
)
from tests.mechanics.strips import Strips

CROSS = Section((Rectangle(0.02, 0.04), Rectangle(0.1, 0.02, 0.04), Rectangle(0.02, 0.04, 0.06)))


@pytest.mark.parametrize(
    ("section", "times_mean", "height"),
    [
        (Section((Rectangle(0.1, 0.3),)), 1.5, 0.15),
        (Section((Circle(0.2, 0.1),)), 4 / 3, 0.1),
        (Section((Trapezoid(0, 0.2, 0.3),)), 1.5, 0.15),  # half way up, not at the axis
        (Section((Trapezoid(0.2, 0, 0.3),)), 1.5, 0.15),
        (diamond(0.1), 9 / 8, 3 / 8 * 0.1 * math.sqrt(2)),  # an eighth of the depth from the axis
        (tube(0.2, 0.16), 4 / 3 * (25 + 20 + 16) / (25 + 16), 0.1),
    ],
)
def test_closed_forms(section, times_mean, height):
    found = analyse_section(section)
    peak = found.max_shear_stress(-1000)
    assert (peak.value, peak.at) == approx((-1000 * times_mean / found.area, height), rel=1e-9)


def test_a_cross_peaks_where_its_stem_meets_its_arms():
    found, inertia = analyse_section(CROSS), (0.02 * 0.1**3 + 0.08 * 0.02**3) / 12
    peak = found.max_shear_stress(1)
    assert (peak.value, peak.at, peak.side) == (approx(0.04 * 0.03 / inertia), 0.04, "below")
    assert found.shear_stress(1, 0.04, "above") == approx(peak.value / 5)
    assert found.shear_stress(1, 0.04) == peak.value
    assert found.shear_stress(1, 0) == found.shear_stress(1, 0.1) == 0


def assert_like_strips(section, sagging=True):
    """Strips are slow to reach a peak at the pole of a stiff core, which is a cusp: hence so many."""
    found, strips = analyse_section(section, sagging), Strips(section, sagging, count=12_000)
    expected, peak = strips.shear(), found.max_shear_stress(1)
    assert peak.value == approx(expected.max(), rel=5e-4), section
    assert found.shear_stress(1, peak.at, peak.side) == approx(peak.value)
    for i in np.arange(1000, len(strips.y), 2000):
        assert found.shear_stress(1, strips.y[i]) == approx(expected[i], abs=1e-4 * peak.value), section
    return abs(peak.at - found.neutral_axis) > 1e-6


@pytest.mark.parametrize("materials", [(), METALS])
def test_random_sections(materials):
    off_axis = [assert_like_strips(random_section(seed, materials)) for seed in seeds(60)]
    assert sum(off_axis) > len(off_axis) / 2


@pytest.mark.parametrize("sagging", [True, False])
def test_cracked_concrete(sagging):
    for seed in seeds(30):
        assert_like_strips(random_concrete(seed), sagging)


@pytest.mark.parametrize(
    "section",
    [
        tube(0.2, 0.198),
        tube(0.2, 0.1, offset=0.04),
        tube(0.2, 0.02, offset=-0.07),
        Section((Rectangle(0.1, 0.3), Circle(0.099, 0.24, hole=True))),
        Section(
            (
                Rectangle(0.2, 0.3),
                Circle(0.08, 0.1, x=-0.05, hole=True),
                Circle(0.09, 0.13, x=0.05, hole=True),
            )
        ),
        Section((Trapezoid(0, 0.3, 0.3), Circle(0.12, 0.08, hole=True))),
        Section((Rectangle(0.2, 0.2), Trapezoid(0.18, 0, 0.1, 0.02, hole=True))),
        Section((Trapezoid(0.01, 0.2, 0.1), Trapezoid(0.3, 0.01, 0.25, 0.1))),
    ],
)
def test_holes_tubes_and_necks(section):
    assert_like_strips(section)


def test_cracked_concrete_carries_v_over_b_jd_down_to_the_bars():
    parts = (Rectangle(0.3, 0.54), Bars(4, 0.025, 0.06, material="steel"))
    found = analyse_section(Section(parts, (CONCRETE, STEEL)))
    arm = 0.48 - (0.54 - found.neutral_axis) / 3
    assert found.max_shear_stress(9e4).value == approx(9e4 / (0.3 * arm))
    assert [found.shear_stress(9e4, y) for y in (0.2, 0.06, 0.03)] == approx([9e4 / (0.3 * arm)] * 2 + [0])


def test_a_joint_narrower_than_both_its_parts_governs():
    """Legs 20 mm thick that reach only 5 mm under each edge of a plate."""
    legs = [Rectangle(0.02, 0.1, x=x) for x in (-0.055, 0.055)]
    found = analyse_section(Section((*legs, Rectangle(0.1, 0.04, 0.1))))
    inertia = 0.04 * 0.1**3 / 12 + 0.1 * 0.04**3 / 12 + 0.008 * 0.035**2
    peak = found.max_shear_stress(1)
    assert (peak.value, peak.at) == approx((0.004 * 0.035 / inertia / 0.01, 0.1))
    assert found.shear_stress(1, 0.1) == peak.value
    assert found.shear_stress(1, 0.1, "below") == approx(peak.value / 4)


@pytest.mark.parametrize(
    "parts",
    [
        (Rectangle(0.1, 0.02), Rectangle(0.1, 0.02, 0.2)),
        (Rectangle(0.1, 0.1), Rectangle(0.1, 0.1, 0.1, x=0.1)),
        (Rectangle(0.1, 0.1), Circle(0.07, 0.135)),
        (Trapezoid(0, 0.1, 0.1), Trapezoid(0.1, 0, 0.1, 0.1)),
    ],
)
def test_no_shear_crosses_a_gap_or_a_point(parts):
    with pytest.raises(ModelError, match="no shear can cross"):
        solve(section=Section(parts), shear=10)
    stress = solve(Beam(1, (Support("fixed", 0),), (PointLoad(1, 10),)), Section(parts)).stress
    assert stress.max_shear is None and stress.max_tension > 0
