"""A statement's true range and its false one, placed so that many mistakes misjudge them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from quizgen.rng import Stream

_WIDTHS = (1.35, 1.5, 1.65, 1.8)  # one end over the other
_CLEAR = 1.025  # the least ratio between an end and a value that it holds or shuts out
_OFF_CENTRE = 1.08  # so that the middle of a range is no use as an answer
_PLACES = 24


class Range(NamedTuple):
    """Two ends of one sign, the lower first."""

    low: float
    high: float

    def holds(self, value: float) -> bool:
        return self.low < value < self.high

    def widened(self, ratio: float) -> "Range":
        ratio = ratio if self.low > 0 else 1 / ratio
        return Range(self.low / ratio, self.high * ratio)


def ranges(stream: Stream, key: float, trap: float, wrong: Sequence[float]) -> tuple[Range, Range]:
    """One that holds the key and few wrong values, and one of like width that holds the trap and many."""

    def held(each: Range) -> int:
        return sum(map(each.holds, wrong))

    pairs = []
    for width in _WIDTHS:
        true = min(stream.shuffled(_around(key, trap, width)), key=held)
        false = max(stream.shuffled(_around(trap, key, width)), key=held)
        pairs.append((true, false))
    return max(stream.shuffled(pairs), key=lambda pair: held(pair[1]) - held(pair[0]))


def _around(inside: float, outside: float, width: float) -> list[Range]:
    """Ranges that clearly hold one value and clearly not the other, which is at least 5% from it."""
    found = []
    for place in range(_PLACES + 1):
        nearer = inside / _CLEAR / (width / _CLEAR**2) ** (place / _PLACES)
        each = Range(*sorted((nearer, nearer * width)))
        off_centre = abs(math.log(sum(each) / 2 / inside)) >= math.log(_OFF_CENTRE)
        if off_centre and not each.widened(_CLEAR).holds(outside):
            found.append(each)
    return found
