"""Choosing among plausible wrong options, so that the options alone point at the key as little as may be.

Every valid set is scored by how often each way of guessing would find the key in it. The sets are then
weighted as little as possible (by maximum entropy) until each guess succeeds at the rate of chance, or as
near to it as these candidates allow, and one is drawn.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from quizgen.rng import Stream

Array = NDArray[np.float64]

# Real mistakes lie on both sides of a key, so an item with few to choose from has it in the middle. Over an
# exam that evens out if an item with more puts the key at each end this much more often than by chance.
_LEAN = 0.05
_TIE = 1e-7
# How far a guess may stay from chance rather than pay for it in less likely mistakes: less is stricter.
_RANK_SLACK, _SLACK = 0.002, 0.004
# Where no weighting brings a guess to chance, these two together limit how hard it is pulled that way.
_STEPS, _LONGEST_STEP = 4, 20


@dataclass
class Cues:
    """What a guesser sees of the candidates. Candidate 0 is the key.

    A guesser takes the option with the highest of one of the `scores`, or with the highest sum of one of the
    `links` to the other options. With `values`, others go by rank and by nearness to the mean.
    """

    apart: NDArray[np.bool_]  # which two may be printed together
    values: list[Array] = field(default_factory=list)  # one for each number in an option
    scores: list[Sequence[float] | Array] = field(default_factory=list)
    links: list[Array] = field(default_factory=list)
    flags: list[Array] = field(default_factory=list)  # links of which having any is what counts
    kin: list[NDArray[np.bool_]] = field(default_factory=list)  # likenesses that must not single out the key


@cache
def _sets(candidates: int, size: int) -> NDArray[np.intp]:
    """One column for each set, with the key on top."""
    others = list(combinations(range(1, candidates), size - 1))
    return np.array([(0, *each) for each in others], dtype=np.intp).reshape(-1, size).T.copy()


@dataclass
class Rules:
    """Which sets may be offered, and how readily."""

    weights: Sequence[float]  # of each candidate
    required: list[list[int]]  # a set holds one of each of these
    needs: dict[int, list[int]]  # a candidate comes only with these others


def choose(stream: Stream, cues: Cues, rules: Rules, size: int) -> list[int] | None:
    """The wrong candidates for a set of `size` options, or None if there is no valid set."""
    sets = _valid_sets(
        len(rules.weights),
        size,
        cues.apart.tobytes(),
        tuple(kin.tobytes() for kin in cues.kin),
        tuple(map(tuple, rules.required)),
        tuple((index, *others) for index, others in rules.needs.items()),
    )
    if sets.shape[1] < 2:
        return sets[1:, 0].tolist() if sets.size else None
    success = _success(cues, sets)
    prior = np.log(rules.weights).take(sets).sum(axis=0)
    cumulative = _cumulative(success.tobytes(), prior.tobytes(), size, len(cues.values))
    drawn = min(int(cumulative.searchsorted(stream.uniform() * cumulative[-1])), len(cumulative) - 1)
    return [int(index) for index in sets[1:, drawn]]


# Variants of a problem differ in their numbers, but the same few patterns of sets and of guesses recur. So
# the two costly steps are remembered, and take their arrays as bytes.
@lru_cache(maxsize=2048)
def _valid_sets(
    count: int,
    size: int,
    apart: bytes,
    kin: tuple[bytes, ...],
    required: tuple[tuple[int, ...], ...],
    needs: tuple[tuple[int, ...], ...],
) -> NDArray[np.intp]:
    sets, itself = _sets(count, size), np.eye(count, dtype=bool).ravel()
    pairs = sets[:, None, :] * count + sets[None, :, :]
    valid = (np.frombuffer(apart, bool) | itself).take(pairs).all(axis=(0, 1))
    holds = (sets[None] == np.arange(count)[:, None, None]).any(axis=1)
    for group in required:
        valid &= holds[list(group)].any(axis=0)
    for index, *others in needs:
        valid &= ~holds[index] | holds[others].all(axis=0)
    for alike in kin:
        valid &= ~_singled_out((np.frombuffer(alike, bool) & ~itself).take(pairs))
    return sets[:, valid]


@cache
def _others(size: int) -> NDArray[np.intp]:
    """For each place in a set, the other places."""
    return np.array([[other for other in range(size) if other != place] for place in range(size)])


def _success(cues: Cues, sets: NDArray[np.intp]) -> Array:
    """How often each guess finds the key in each set. The guesses by rank come first."""
    size, count = len(sets), len(cues.apart)
    pairs = sets[:, None] * count + sets[_others(size)]
    marks = [
        np.array(cues.scores, dtype=float).reshape(-1, count).take(sets, axis=1),
        np.array(cues.links, dtype=float).reshape(-1, count * count).take(pairs, axis=1).sum(axis=2),
        np.array(cues.flags, dtype=float).reshape(-1, count * count).take(pairs, axis=1).max(axis=2),
    ]
    ranks = []
    for column in cues.values:
        values = column.take(sets) / abs(column[0])
        ranks.append((values < values[0]).sum(axis=0) == np.arange(size)[:, None])
        scales = np.array([values, np.log(np.abs(values))])
        marks.append(-np.abs(scales - scales.sum(axis=1, keepdims=True) / size))
    stacked = np.concatenate(marks)
    best = stacked >= stacked.max(axis=1, keepdims=True) - _TIE
    return np.concatenate([*ranks, best[:, 0] / best.sum(axis=1)])


@lru_cache(maxsize=4096)
def _cumulative(success: bytes, prior: bytes, size: int, columns: int) -> Array:
    """The running sum of the sets' weights. `columns` is how many numbers an option has."""
    logs = np.frombuffer(prior)
    found = np.frombuffer(success).reshape(-1, len(logs))
    marks = len(found) - size * columns
    slack = np.array([_RANK_SLACK] * (size * columns) + [_SLACK] * marks)
    lean = [_LEAN if rank in (0, size - 1) else -_LEAN for rank in range(size)] * columns
    wanted = 1 / size + np.array(lean + [0.0] * marks)[:, None] * (size > 3)
    return _weights(found - wanted, slack, logs).cumsum()


def _singled_out(alike: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """For each set, whether the key is like some options while the rest are like none."""
    rest = ~alike[0, 1:]
    return np.asarray(~rest.all(axis=0) & rest.any(axis=0) & ~(rest & alike[1:].any(axis=1)).any(axis=0))


def _weights(excess: Array, slack: Array, prior: Array) -> Array:
    """Newton's method on the dual problem, whose gradient is each guess's expected excess over chance."""
    ridge = np.diag(slack)

    def state(pull: Array) -> tuple[float, Array]:
        logits = prior + pull @ excess
        top = logits.max()
        weights = np.exp(logits - top)
        total = weights.sum()
        return float(top + np.log(total) + (slack * pull) @ pull / 2), weights / total

    pull = np.zeros(len(slack))
    cost, weights = state(pull)
    for _ in range(_STEPS):
        mean = excess @ weights
        gradient = mean + slack * pull
        if np.abs(gradient).max(initial=0) < 0.01:
            break
        step = np.linalg.solve((excess * weights) @ excess.T - mean[:, None] * mean + ridge, gradient)
        step *= min(1.0, _LONGEST_STEP / np.abs(step).max())
        for _ in range(6):
            trial, tried = state(pull - step)
            if trial < cost:
                break
            step /= 2
        else:
            break
        pull, cost, weights = pull - step, trial, tried
    return weights


def ratio_cues(ratios: Array) -> tuple[list[Array], list[Array]]:
    """The links and flags of options that are multiples of each other. `ratios` is NaN where they are not."""
    found = _MARKS.take(_EDGES.searchsorted(np.abs(ratios)), axis=1)
    return [found[0], found[1]], [found[2]]


def _ratio_table() -> tuple[Array, Array]:
    """The ratios at which a cue starts or stops, and each cue's mark below, between and above them."""
    common, rarer = np.log([2, 3, 4, 6, 8, 10, 12]), np.log([1.5, 5, 16])
    cues = [common, np.concatenate([common, rarer]), np.log(10) * np.arange(40)]
    centres = [np.concatenate([-each, each]) for each in cues]
    edges = np.sort(np.concatenate([each + side for each in centres for side in (-_NEAR, _NEAR)]))
    between = np.concatenate([[-np.inf], (edges[1:] + edges[:-1]) / 2, [np.inf]])
    return np.exp(edges), np.array(
        [np.abs(between[:, None] - each).min(axis=1) < _NEAR for each in centres]
    ) * 1.0


_NEAR = 0.008  # a ratio this near a round one, as a share of it, is taken for that one
_EDGES, _MARKS = _ratio_table()
