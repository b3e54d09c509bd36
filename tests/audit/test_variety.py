import random

import pytest

from quizgen.audit.variety import VarietyTally


def settle(draw):
    tally = VarietyTally(possible=10**9)
    while not tally.settled:
        tally.add(str(draw()))
    return tally.result()


@pytest.mark.parametrize("size", [1, 40, 300, 450, 520, 2000, 10**6])
def test_the_verdict_on_a_known_population(size):
    for seed in range(20):
        rng = random.Random(seed)
        found = settle(lambda rng=rng: rng.randrange(size))
        assert found.seen <= found.at_least <= size
        assert (found.at_least >= 500) == (size >= 500)


def test_a_small_case_that_is_drawn_often_does_not_hide_a_large_one():
    rng = random.Random(1)
    assert settle(lambda: rng.randrange(rng.choice([5, 5000]))).at_least >= 500


def test_a_large_population_needs_few_draws():
    assert settle(random.Random(1).random).draws < 100
