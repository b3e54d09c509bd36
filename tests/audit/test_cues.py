import math
import random

import pytest
from scipy.stats import binom

from quizgen.audit.cues import CueTally, score_limit
from tests.audit.items import diagrams, numbers, statement, typed, words


def scores(items):
    tally = CueTally()
    for item in items:
        tally.add(item)
    return {cue.guesser: cue.score for cue in tally.cues()}, tally


def failing(score, chance, samples):
    """How often a guesser with this true score is over the limit."""
    return binom.sf(math.floor(score_limit(chance, samples) * samples + 1e-9), samples, score)


def test_a_tie_is_shared_evenly():
    found, _ = scores([numbers("1.00", "2.00", "3.00", "4.00", right=1)])
    assert (found["nearest the mean"], found["position B"], found["position A"]) == (0.5, 1, 0)


def test_a_guesser_that_does_not_apply_scores_chance():
    found, _ = scores([numbers("1.00", "2.00", "3.00", "4.00"), words("a", "b", "c", "d")])
    assert found["rank 1 from the smallest"] == (1 + 0.25) / 2


@pytest.mark.parametrize(("true", "passes"), [(750, True), (751, False), (249, False)])
def test_the_bar_is_25_points_over_a_thousand_variants(true, passes):
    found, tally = scores(statement(index < true) for index in range(1000))
    assert (max(found.values()) <= tally.limit + 1e-9) == passes


def test_a_larger_sample_has_the_same_bar():
    assert score_limit(0.25, 5000) == pytest.approx(0.5)


@pytest.mark.parametrize("samples", [30, 50, 100, 200, 500, 1000])
@pytest.mark.parametrize("chance", [0.25, 0.5])
def test_a_small_sample_neither_flakes_nor_misses_a_strong_cue(chance, samples):
    assert failing(chance, chance, samples) < 2e-5
    assert failing(chance + 0.20, chance, samples) < 1e-3
    assert failing(0.97, 0.25, samples) > 0.98


def test_the_default_sample_catches_45_points():
    assert failing(0.70, 0.25, 200) > 0.99


def test_the_same_answer_is_found_wherever_it_stands():
    texts = ["ab", "cd", "ef", "gh"]
    found, _ = scores(words(*texts[-shift:], *texts[:-shift], right=shift % 4) for shift in (1, 2, 3, 4))
    assert found.pop("always the same answer") == 1
    assert set(found.values()) == {0.25}


def test_the_same_diagram_is_the_same_answer():
    found, _ = scores(diagrams([0, peak, 0], [0, -1, 0]) for peak in (1, 0.99, 0.98, 0.5))
    assert found["always the same answer"] == 0.75


def test_one_typed_number_is_scored_by_the_tolerance():
    # 100 lies within 2% of 98.1, 100 and 102, and no number within 2% of four of these.
    found, tally = scores(map(typed, [50, 98.1, 100, 102, 106]))
    assert (found, tally.chance) == ({"always the same answer": 0.6}, 0)


def test_options_with_no_cue_pass():
    rng = random.Random(1)

    def item():
        return numbers(*(f"{rng.uniform(1, 9.9):.2f}" for _ in range(4)), right=rng.randrange(4))

    found, _ = scores(item() for _ in range(1000))
    del found["always the same answer"]
    assert found == pytest.approx(dict.fromkeys(found, 0.25), abs=0.05)
