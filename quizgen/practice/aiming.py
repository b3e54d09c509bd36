"""Choosing one student's problems and variants from the pools."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from quizgen.practice.graded import GradedStudent
from quizgen.practice.pools import Pool
from quizgen.problems.rng import digest

_MISSED_WORTH = 1.0  # what losing marks on a problem counts for, beside making a mistake once
_COVERED_WORTH = 0.25  # the share of a mistake's weight that is left once a chosen problem offers it


class Chooser:
    def __init__(self, pools: Sequence[Pool]) -> None:
        self.pools = pools
        self.offers = {pool.id: [set(question.mistakes) for question in pool.questions] for pool in pools}

    def choose(self, student: GradedStudent, problems: int, variants: int) -> list[Pool]:
        """Up to `problems` pools, the most fitting first, and none with a variant from the student's exam.

        A student who lost no marks, or whose mistakes no problem offers, gets the hardest problems.
        """
        seen = set(student.seen)
        fresh = {
            pool.id: [place for place, each in enumerate(pool.questions) if each.fingerprint not in seen]
            for pool in self.pools
        }
        left = [pool for pool in self.pools if fresh[pool.id]]
        weights = {name: float(count) for name, count in student.mistakes.items()}
        chosen: list[Pool] = []
        while left and len(chosen) < problems:
            worth = {pool.id: self._worth(pool, fresh[pool.id], weights, student.missed) for pool in left}
            best = max(left, key=lambda pool: (worth[pool.id], -pool.questions[0].difficulty))
            if not worth[best.id]:
                break
            left.remove(best)
            places = self._variants(best, fresh[best.id], weights, student.id)[:variants]
            chosen.append(Pool(best.id, tuple(best.questions[place] for place in places)))
            for name in weights.keys() & set().union(*(self.offers[best.id][place] for place in places)):
                weights[name] *= _COVERED_WORTH
        if chosen:
            return chosen
        hardest = sorted(left, key=lambda pool: -pool.questions[0].difficulty)[:problems]
        return [Pool(p.id, tuple(p.questions[place] for place in fresh[p.id][:variants])) for p in hardest]

    def _worth(self, pool: Pool, places: list[int], weights: Mapping[str, float], missed: list[str]) -> float:
        offers = set().union(*(self.offers[pool.id][place] for place in places))
        lost_marks = pool.questions[0].problem in missed
        return sum(weight for name, weight in weights.items() if name in offers) + _MISSED_WORTH * lost_marks

    def _variants(self, pool: Pool, places: list[int], weights: Mapping[str, float], who: str) -> list[int]:
        """Those that offer most of the student's mistakes first, then in an order of the student's own."""

        def rank(place: int) -> tuple[float, str]:
            offers = self.offers[pool.id][place]
            return -sum(weight for name, weight in weights.items() if name in offers), digest(who, place)

        return sorted(places, key=rank)
