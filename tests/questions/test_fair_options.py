"""The options of a pair, and the ends of a range, do not point at the key."""

import numpy as np
import pytest

from quizgen.questions.options.balancing import Cues, Rules, choose, ratio_cues
from quizgen.questions.options.ranges import ranges
from quizgen.rng import Stream


def sets(count, *alike):
    """Every set of three wrong options that is drawn, when these pairs of candidates are alike."""
    kin = np.zeros((count, count), dtype=bool)
    for first, second in alike:
        kin[first, second] = kin[second, first] = True
    cues = Cues(np.ones_like(kin), scores=[np.zeros(count)], kin=[kin])
    drawn = (choose(Stream(seed), cues, Rules([1.0] * count, [[1]], {}), 4) for seed in range(30))
    return {tuple(each) for each in drawn if each}


def test_a_key_with_a_twin_comes_only_beside_other_twins():
    assert sets(5, (0, 1), (3, 4)) == {(1, 3, 4)}
    assert sets(5, (0, 1)) == set()
    assert len(sets(5, (2, 3))) > 1


@pytest.mark.parametrize(
    ("ratio", "marks"),  # a common multiple, any listed multiple, a power of ten
    [
        (2, [1, 1, 0]),
        (-1 / 12.05, [1, 1, 0]),
        (2.03, [0, 0, 0]),
        (1.5, [0, 1, 0]),
        (10, [1, 1, 1]),
        (-1, [0, 0, 1]),
        (0.001, [0, 0, 1]),
        (7, [0, 0, 0]),
        (np.nan, [0, 0, 0]),
    ],
)
def test_round_ratios_link_two_options(ratio, marks):
    links, flags = ratio_cues(np.array([[ratio]]))
    assert [each.item() for each in (*links, *flags)] == marks


@pytest.mark.parametrize("sign", [1, -1])
def test_a_false_range_holds_neighbouring_mistakes_and_is_as_wide_as_the_true_one(sign):
    key, wrong = sign * 100, [sign * each for each in (50, 62, 75)]
    for seed in range(10):
        true, false = ranges(Stream(seed), key, wrong[0], wrong)
        assert [true.holds(each) for each in (key, *wrong)] == [True, False, False, False]
        assert [false.holds(each) for each in (key, *wrong)] == [False, True, True, True]
        assert true.high / true.low == pytest.approx(false.high / false.low)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_true_range_narrows_to_keep_clear_of_mistakes_on_both_sides(sign):
    for seed in range(10):
        true, false = ranges(Stream(seed), sign * 100, sign * 70, [sign * each for each in (70, 86, 120)])
        near, far = sorted(map(abs, true))
        assert 86 * 1.03 <= near < 96 and 104 < far <= 120 / 1.03
        assert true.high / true.low == pytest.approx(false.high / false.low)
