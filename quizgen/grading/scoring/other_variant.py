"""Finding a paper whose answers belong to another variant than the one that it names.

A weak student matches some other key by chance, the more easily the more variants there are. So a better
score elsewhere is not enough: guessing must be unlikely to match any of the other keys so well.
"""

import math
import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from quizgen.exams.record.model import Paper, RecordedItem
from quizgen.grading.scoring.paper import Outcome

Place = tuple[str, int]  # as in the third item that takes an option: shuffled papers number it differently
Scorer = Callable[[Paper, Mapping[str, str]], Sequence[Outcome]]

_GAIN = 0.25  # the least share of the answerable items that the other variant must add
_CHANCE = 0.001  # the most that guessing may have of fitting so well
_NEAR_PERFECT, _CHANCE_IF_NEAR_PERFECT = 0.85, 0.01
_NUMBER_CHANCE = 0.05  # that a wrong number is within the tolerance of another variant's key
_SHORTLIST = 3
_RIGHT = ("right", "accepted")
_BUBBLE = {"T": "A", "F": "B"}  # as on a general bubble sheet


def _places(paper: Paper) -> dict[Place, RecordedItem]:
    counts: Counter[str] = Counter()
    places: dict[Place, RecordedItem] = {}
    for item in paper.items:
        places[item.answered_by, counts[item.answered_by]] = item
        counts[item.answered_by] += 1
    return places


def _letter(label: str) -> float:
    return ord(_BUBBLE.get(label, label)) if len(label) == 1 else math.nan


def _key(item: RecordedItem) -> float:
    letter = next((_letter(option.label) for option in item.options if option.correct), None)
    return letter or next(iter(item.answer.values), math.nan)


def _given(outcome: Outcome) -> float:
    """The answer, comparable with a `_key`."""
    if outcome.item.options:
        return _letter(outcome.answer)
    if outcome.si:
        return outcome.si[0] / outcome.item.in_si(1)
    number = re.match(r"-?[0-9]+(\.[0-9]+)?", outcome.answer)  # Its unit may fit only the other paper.
    return float(number[0]) if number else math.nan


def _as_option_of(item: RecordedItem, answer: str) -> str:
    return next((each.label for each in item.options if _letter(each.label) == _letter(answer)), answer)


def _at_least(hits: int, chances: Sequence[float]) -> float:
    """The probability of so many hits or more, in independent tries.

    >>> _at_least(2, [0.5, 0.5, 0.5])
    0.5
    """
    spread = np.ones(1)
    for chance in chances:
        spread = np.convolve(spread, (1 - chance, chance))
    return float(spread[hits:].sum())


class OtherVariants:
    def __init__(self, papers: Sequence[Paper], score: Scorer) -> None:
        self.papers, self.score = papers, score

    @cached_property
    def _keys(self) -> dict[Place, NDArray[np.float64]]:
        """Every paper's key at each place, so that thousands of papers are compared at once."""
        keys: dict[Place, NDArray[np.float64]] = {}
        for index, paper in enumerate(self.papers):
            for place, item in _places(paper).items():
                if place not in keys:
                    keys[place] = np.full(len(self.papers), np.nan)
                keys[place][index] = _key(item)
        return keys

    def better(self, paper: Paper, outcomes: Sequence[Outcome]) -> tuple[Paper, Sequence[Outcome]] | None:
        """The variant that these answers were written for, if not `paper`, with their outcomes on it."""
        mine = dict(zip(_places(paper), outcomes, strict=True))
        asked = {
            place: each for place, each in mine.items() if place[0] != "marker" and each.status != "void"
        }
        needed = sum(each.status in _RIGHT for each in asked.values()) + max(2, _GAIN * len(asked))
        if len(self.papers) == 1 or needed > len(asked):
            return None
        matches = np.zeros(len(self.papers))
        for place, outcome in asked.items():
            keys, tolerance = self._keys[place], 0 if outcome.item.options else outcome.item.answer.tolerance
            matches += np.abs(keys - _given(outcome)) <= tolerance * np.abs(keys)
        enough = np.flatnonzero(matches >= needed)
        for index in enough[np.argsort(-matches[enough], kind="stable")][:_SHORTLIST]:
            other = self.papers[index]
            places = _places(other)
            answers = {
                item.number: _as_option_of(item, mine[place].answer)
                for place, item in places.items()
                if place in mine
            }
            theirs = dict(zip(places, self.score(other, answers), strict=True))
            if self._beyond_chance([(each, theirs[at]) for at, each in asked.items() if at in theirs]):
                return other, list(theirs.values())
        return None

    def _beyond_chance(self, pairs: Sequence[tuple[Outcome, Outcome]]) -> bool:
        """Each pair is one answer's outcome on the named variant, and on the other."""
        chances, hits, numbers_hit = [], 0, set()
        for mine, theirs in pairs:
            item, hit = theirs.item, theirs.status in _RIGHT
            if mine.status == "blank" or theirs.status == "void" or (hit and mine.status in _RIGHT):
                continue
            if item.options:
                if _key(item) == _key(mine.item):
                    continue
                chances.append(1 / len(item.options))
            else:  # One wrong number leads to the question's next.
                chances.append(0.5 if item.question in numbers_hit else _NUMBER_CHANCE)
                numbers_hit |= {item.question} if hit else set()
            hits += hit
        near_perfect = sum(theirs.status in _RIGHT for _, theirs in pairs) >= _NEAR_PERFECT * len(pairs)
        chance = _at_least(hits, chances) * (len(self.papers) - 1)
        return chance <= (_CHANCE_IF_NEAR_PERFECT if near_perfect else _CHANCE)
