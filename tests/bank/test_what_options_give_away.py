"""The default exam's keys move among their options, and its solutions display their derivations."""

import re

import pytest

from quizgen.authoring.preview import show
from quizgen.text.plain import plain


def items(problem, part, count=30):
    return [show(problem, seed=seed, figures=False).question.items[part] for seed in range(count)]


def rank(item):
    (key,) = [each.values for each in item.options if each.correct]
    return 1 + sum(each.values < key for each in item.options)


@pytest.mark.parametrize(
    ("problem", "part"),
    [
        ("shaft-diameter", 0),
        ("composite-strips", 3),
        ("built-up-boards", 0),
        ("dam-planks", 0),
        ("square-on-diagonal", 1),
    ],
)
def test_the_key_takes_three_ranks(problem, part):
    assert len({rank(item) for item in items(problem, part)}) >= 3


def test_no_moment_for_the_boards_is_far_from_the_key():
    for item in items("built-up-boards", 0, 12):
        assert all(0.39 < each.values[0] / item.answer.values[0] < 2.52 for each in item.options)


def test_any_verdict_on_the_cantilever_can_be_right_and_each_wrong_one_names_a_mistake():
    drawn = items("cantilever-self-weight", 1)
    assert {plain(item.key) for item in drawn} == {"I only", "II only", "Both", "Neither"}
    assert all(each.mistakes for item in drawn for each in item.options if not each.correct)


def test_of_two_mistakes_each_follows_its_own_verdict():
    double = [each for item in items("resizing-a-joist", 1, 8) for each in item.options if each.mistakes[1:]]
    assert double
    assert all(re.match(r"Statement I is \w+\. .+ Statement II is \w+\. .", each.feedback) for each in double)


def test_a_false_range_in_the_inverted_t_may_have_either_sign():
    false = [item for item in items("inverted-t", 1) if not item.options[0].correct]
    assert {"−" in plain(item.prompt[-1]) for item in false} == {True, False}


def test_a_formula_that_is_a_paragraph_of_a_say_has_its_own_line_and_the_steps_figure():
    *_, derived, solved = show("longest-span", seed=1).question.items[0].steps
    assert plain(derived.lead).replace(" ", "").endswith("=qL²/8")
    assert plain(derived.say).endswith("for the left half.")
    assert plain(solved.say).startswith("The span is longest")
    assert derived.figure
    assert not solved.figure
