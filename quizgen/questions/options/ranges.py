"""A statement's true range and its false one, placed so that many mistakes misjudge them."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from quizgen.rng import Stream

_WIDTHS = (1.35, 1.5, 1.65, 1.8)  # one end over the other
_NARROW = 1.2  # the same, where every wider true range would hold more wrong values
_CLEAR = 1.047  # the least ratio between an end and a value that it holds or shuts out: 4% once rounded
_TIGHT = 1.025  # the same, where the two values are too near each other for that
_OFF_CENTRE = 1.08  # so that the middle of a range is no use as an answer
_NARROW_OFF_CENTRE = 1.04  # as far as a narrow range allows
_MARGIN = 1.03  # a wrong value this near an end may be rounded into the range
_PLACES = 24


class Range(NamedTuple):
    """Two ends of one sign, the lower first."""

    low: float
    high: float

    def holds(self, value: float) -> bool:
        return self.low < value < self.high

    def nearly_holds(self, value: float) -> bool:
        return self.holds(value) or self.holds(value * _MARGIN) or self.holds(value / _MARGIN)


def ranges(stream: Stream, key: float, trap: float, wrong: Sequence[float]) -> tuple[Range, Range]:
    """One that holds the key and few wrong values, and one of like width that holds the trap and many."""
    margins = [(value, value * _MARGIN, value / _MARGIN) for value in wrong]

    def held(each: Range) -> int:
        low, high = each
        return len([value for value in wrong if low < value < high])

    def passed(each: Range) -> int:
        """How many it nearly holds. Some 200 ranges are tried, so this calls nothing."""
        low, high = each
        return len([a for a, b, c in margins if low < a < high or low < b < high or low < c < high])

    def pair(width: float) -> tuple[Range, Range]:
        true = min(stream.shuffled(_around(key, trap, width)), key=passed)
        return true, max(stream.shuffled(_around(trap, key, width)), key=held)

    wide = min(map(pair, stream.shuffled(_WIDTHS)), key=lambda each: (passed(each[0]), -held(each[1])))
    return min(wide, pair(_NARROW), key=lambda each: passed(each[0])) if passed(wide[0]) else wide


def _around(inside: float, outside: float, width: float) -> list[Range]:
    """Ranges that clearly hold one value and clearly not the other, which is at least 5% from it."""
    size, other = abs(inside), outside if inside > 0 else -outside
    clear = _TIGHT if size / _CLEAR**2.01 < other < size * _CLEAR**2.01 else _CLEAR
    ends = [(nearer := size / clear / shift, nearer * width) for shift in _shifts(width, clear)]
    return [
        Range(near, far) if inside > 0 else Range(-far, -near)
        for near, far in ends
        if not near / clear < other < far * clear
    ]


@cache
def _shifts(width: float, clear: float) -> list[float]:
    """How far a range may slide from the value that it holds, without being centred on it."""
    shifts = [(width / clear**2) ** (place / _PLACES) for place in range(_PLACES + 1)]
    least = math.log(_NARROW_OFF_CENTRE if width == _NARROW else _OFF_CENTRE)
    return [each for each in shifts if abs(math.log((1 + width) / 2 / clear / each)) >= least]
