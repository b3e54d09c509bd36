"""Small marks that must keep clear of others, or must be there: judged from the SVG and its pixels."""

import numpy as np
import pytest

from quizgen import figures
from quizgen.figures import BeamView, Label, SectionView
from quizgen.mechanics import Beam, DistributedLoad, Section, Support
from quizgen.mechanics.model import Trapezoid
from quizgen.problems.bank import Bank
from quizgen.questions.context import Asking
from quizgen.questions.generate import generate_question
from quizgen.rng import Stream
from tests.figures.ink import SVG, drawing, parsed, shaded


@pytest.mark.parametrize("at", np.arange(2.5, 3.5, 0.05))
def test_a_letter_is_not_set_among_the_arrows_of_a_load(at):
    beam = Beam(4, (Support("pin", 0), Support("roller", at)), (DistributedLoad(0, 4, 1e3, 1e3),))
    drawn = figures.problem_figure(BeamView(beam, points=(("B", at),)), None)
    (letter,) = (each for each in parsed(drawn).iter(f"{SVG}text") if "".join(each.itertext()) == "B")
    assert float(letter.get("y")) > np.nonzero(shaded(drawn, "#d4d4d4"))[0].max()


@pytest.mark.parametrize("seed", range(4))
def test_no_aggregate_lies_in_the_row_of_bars(seed):
    problem = Bank().problem("reinforced-concrete")
    drawn = generate_question(problem, "us", Stream(seed), Asking(), purpose="preview").figure
    rows, columns = np.nonzero(shaded(drawn, "#eee"))
    inside = np.s_[(rows.min() + rows.max()) // 2 : rows.max() - 3, columns.min() + 4 : columns.max() - 3]
    bars = shaded(drawn, "#000")[inside].any(axis=1)
    aggregate = np.isin(drawing(drawn)[inside], (0x33, 0x44)).any(axis=1)
    assert bars.any()
    assert aggregate.any()
    assert not (bars & aggregate).any()


@pytest.mark.parametrize(("low", "dashed"), [(0.14, True), (0, False)])
def test_a_dimension_that_ends_inside_a_section_has_its_level_drawn(low, dashed):
    triangle = Section((Trapezoid(top_width=0, bottom_width=0.1, height=0.2),))
    drawn = figures.problem_figure(None, SectionView(triangle, extra=(("y", low, 0.2, Label("e")),)))
    assert ("stroke-dasharray" in drawn.svg) == dashed
