"""The choices of a pick-the-diagram item."""

import numpy as np
import pytest

from quizgen.figures import diagram_option
from tests.figures.ink import faults, shaded, texts

STATIONS = [("A", 0), ("B", 0.25), ("C", 1)]
STEP = [(0, 1), (0.25, 1), (0.25, -1 / 3), (1, -1 / 3)]
ARCH = [(n / 12, 4 * n / 12 * (1 - n / 12)) for n in range(13)]
SHAPES = [STEP, ARCH, [(x, -y) for x, y in ARCH], [(0, 0), (0.5, 1), (1, 0)], [(0, -1), (1, 0)]]


def test_options_differ_in_shape_and_words_but_not_in_frame():
    options = [diagram_option(shape, "M", STATIONS) for shape in SHAPES]
    assert len({option.svg for option in options}) == len({option.alt for option in options}) == len(SHAPES)
    assert len({(option.width, option.height, *texts(option)) for option in options}) == 1
    assert sorted(texts(options[0])) == ["+", "A", "B", "C", "M", "x", "−"]


def test_the_size_of_the_values_does_not_show():
    assert diagram_option(STEP, "V") == diagram_option([(x, 8 * y) for x, y in STEP], "V")


def test_a_step_is_to_scale():
    mask = shaded(diagram_option(STEP, "V"), "#e0e0e0")
    heights = mask.sum(axis=0)[mask.any(axis=0)]
    assert heights[0] / heights[-1] == pytest.approx(3, rel=0.02)
    assert np.mean(heights == heights[0]) == pytest.approx(0.25, abs=0.005)


def test_the_shape_in_words():
    step = "starts at +1.00; stays level to B; jumps to −0.33; stays level to C."
    assert diagram_option(STEP, "V", STATIONS).alt.endswith(step)
    arch = (
        "starts at zero; curves, concave down, through +1.00 near 50% of the length to zero at the right end."
    )
    assert diagram_option(ARCH, "M").alt.endswith(arch)


def test_a_cusp_between_two_curves_is_not_called_one_curve():
    cusp = [(n / 24, (1 - abs(n - 12) / 12) ** 2) for n in range(25)]
    assert diagram_option(cusp, "M").alt.count("concave up") == 2


@pytest.mark.parametrize("gap", [0.01, 0.04, 0.3])
def test_close_stations_keep_apart(gap):
    drawn = diagram_option(ARCH, "M", [(name, n * gap) for n, name in enumerate("ABCD")])
    assert (drawn.collisions, faults(drawn)) == ((), [])


def test_an_option_is_described_as_its_own_sort_of_diagram():
    assert diagram_option(STEP, "V").alt.startswith("A shear-force diagram,")
    assert diagram_option(STEP, "M").alt.startswith("A bending-moment diagram,")
    assert diagram_option(STEP, "N", title="axial-force").alt.startswith("An axial-force diagram,")
    assert diagram_option(STEP, "T").alt.startswith("A T diagram,")
