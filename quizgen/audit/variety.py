"""Counting a problem's distinct variants from a sample."""

import math
from collections import Counter

from quizgen.audit.report import Variety

ENOUGH = 500
_DEVIATIONS = 3.3
_SAMPLES_EACH = 8  # after so many samples for each variant seen, next to none is left unseen


class VarietyTally:
    """`possible` is the number of sets of givens before any is rejected."""

    def __init__(self, possible: int) -> None:
        self.possible = possible
        self._seen: Counter[str] = Counter()
        self._samples = self._repeats = 0

    def add(self, fingerprint: str) -> None:
        self._samples += 1
        self._repeats += self._seen[fingerprint]
        self._seen[fingerprint] += 1

    @property
    def at_least(self) -> int:
        """Among N variants, two samples match at least once in N, however uneven their chances.

        So pairs / matches is a lower bound, once the matches are raised to their upper Poisson limit.
        """
        pairs = self._samples * (self._samples - 1) / 2
        matches = (math.sqrt(self._repeats + 1) + _DEVIATIONS / 2) ** 2
        return max(len(self._seen), min(int(pairs / matches), self.possible))

    @property
    def settled(self) -> bool:
        """Whether more samples would leave the verdict as it is."""
        used_up = self._samples >= _SAMPLES_EACH * len(self._seen) + 100
        return self.at_least >= ENOUGH or self.possible < ENOUGH or used_up

    def result(self) -> Variety:
        return Variety(self._samples, len(self._seen), self.at_least)
