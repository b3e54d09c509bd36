"""The channel, the drum, the cut square, the I-beam and the shear profile, against hand formulas."""

import re
from math import sqrt

import numpy as np
import pytest

from quizgen.figures.canvas import BODY
from quizgen.problems.bank import Bank
from quizgen.questions.context import Asking
from quizgen.questions.generate import generate_question
from quizgen.rng import Stream
from quizgen.text.plain import plain
from tests.figures.ink import drawing, faults, shaded, texts

BANK = Bank()
pytestmark = pytest.mark.parametrize(("system", "seed"), [(s, n) for s in ("si", "us") for n in range(3)])


def draw(problem, system, seed):
    question = generate_question(BANK.problem(problem), system, Stream(seed), Asking(), purpose="preview")
    return question, {name: each.si for name, each in question.params.items()}


def ratios(item):
    """Each single mistake's first value, as a share of the key."""
    return {each.mistake: each.values[0] / item.answer.values[0] for each in item.outcomes}


def test_ignoring_the_pull_on_the_channel_is_diagnosed_and_clearly_wrong(system, seed):
    question, p = draw("channel-cantilever", system, seed)
    legs, plate = 2 * p["t_w"] * p["h"], p["b"] * p["t"]
    c_top = (legs * p["h"] + plate * p["t"]) / (2 * (legs + plate))
    share = p["P"] * p["L"] / (p["P"] * p["L"] + p["H"] * c_top)
    assert share < 0.84
    for item in question.items:
        (trap,) = (each for each in item.wrong_values if each.mistakes == ("pull-moment-omitted",))
        assert trap.value == pytest.approx(share * item.answer.values[0], rel=0.005)
    assert "A rightward force H = " in question.figure.alt


def test_the_wall_holds_the_channel_on_its_neutral_axis(system, seed):
    question, p = draw("channel-cantilever", system, seed)
    legs, plate = 2 * p["t_w"] * p["h"], p["b"] * p["t"]
    c_top = (legs * p["h"] + plate * p["t"]) / (2 * (legs + plate))
    figures = (step.figure for step in question.items[0].steps if step.figure)
    (figure,) = (each for each in figures if each.alt.startswith("Free body"))
    assert "N.A." in texts(figure) and not faults(figure)
    ink = drawing(figure)
    rows, columns = np.nonzero(shaded(figure, re.search('fill="(.*?)"', BODY.attributes)[1]))
    level = round(rows.min() + c_top / p["h"] * np.ptp(rows))
    assert ink[level, columns.min() - 90 : columns.min()].max() < 128  # the shaft of the wall's H


def test_the_drum_is_drawn_and_its_diameter_halves_both_answers(system, seed):
    question, p = draw("strip-round-a-drum", system, seed)
    stress = p["E"] * p["t"] / (p["D"] + p["t"])
    keys = [item.answer.si[0] for item in question.items]
    assert keys == pytest.approx([stress, stress * p["b"] * p["t"] ** 2 / 6])
    assert [ratios(item)["diameter-for-radius"] for item in question.items] == pytest.approx(
        [0.5, 0.5], 0.005
    )
    assert f"D = {question.params['D'].text}" in texts(question.figure)


def best_cut(triangle=12):
    """The cut and the modulus of a unit square, by search, with this divisor of a triangle's bh³."""
    cut = np.linspace(0, 0.9, 90_001)
    c = (1 - cut) / sqrt(2)
    modulus = (sqrt(2) * cut * (2 * c) ** 3 / 12 + 4 * c**4 / triangle) / c
    return np.array([cut[modulus.argmax()], modulus.max()])


def test_the_square_leaves_the_modulus_to_the_student(system, seed):
    question, p = draw("square-on-diagonal", system, seed)
    assert "β" not in " ".join(map(plain, question.stem))
    assert [item.kind for item in question.items] == ["numeric", "numeric"]
    keys = best_cut() * [p["a"], p["sigma_allow"] * p["a"] ** 3]
    assert [item.answer.si[0] for item in question.items[:2]] == pytest.approx(keys, rel=1e-4)
    found = [ratios(item)["no-parallel-axis"] for item in question.items[:2]]
    assert found == pytest.approx(best_cut(triangle=36) / best_cut(), rel=1e-3)


def test_the_outer_fibre_does_not_pass_for_the_top_of_the_web(system, seed):
    question, p = draw("i-beam-stress", system, seed)
    item, ratio = question.items[1], 1 + 2 * p["t_f"] / p["h_w"]
    (wrong,) = (each for each in item.wrong_values if each.mistakes == ("outer-fibre-for-point",))
    assert ratio > 1.09
    assert wrong.value == pytest.approx(ratio * item.answer.values[0], rel=1e-4)


def test_the_shear_profile_is_plotted_from_the_neutral_axis(system, seed):
    question, p = draw("shear-stress-profile", system, seed)
    assert "against y, from the neutral axis" in question.items[0].blank_figure.alt
    assert 6 * p["P"] * p["L"] / (p["b"] * p["h"] ** 2) <= 12.001e6


def test_the_plated_timber_s_plot_labels_only_each_material_s_peak(system, seed):
    question, _ = draw("plated-timber", system, seed)
    (figure,) = (step.figure for step in question.items[0].steps if step.name == "sigma_w")
    labels = sorted(text[0] + text.split()[1] for text in texts(figure) if text[0] in "+−")
    assert labels == ["+steel", "−timber"]


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("concrete-filled-pipe", "Pointing into the cut face"),
        ("bolted-sphere", "each bolt pulls"),
        ("bent-rod-side", "the stress of T acts upward and the stress of V acts downward"),
        ("span-by-integration", "It is level at"),
        ("overhang-deflection", "δ_C,turn is downward at C"),
        ("overhang-deflection", "clockwise couple M_B,2"),
        ("welded-plate", "and its normal x′ −"),
        ("helical-seam", "and its normal x′ −"),
        ("bent-rod-side", "towards y on the face"),
        ("bent-rod-top", "to Z, at"),
        ("heated-bar-between-walls", "its change of temperature, so that its end moves out"),
        ("post-off-both-axes", "P compresses all of it. M_z stretches the bottom. M_y stretches the left."),
    ],
)
def test_the_step_that_needs_a_picture_has_one(name, said, system, seed):
    question, _ = draw(name, system, seed)
    (figure,) = {s.figure for item in question.items for s in item.steps if s.figure and said in s.figure.alt}
    assert not figure.collisions
