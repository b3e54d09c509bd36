"""Random streams that no library upgrade can change: SplitMix64, seeded by SHA-256 of a key."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Sequence
from typing import TypeVar

T = TypeVar("T")
_MASK = 2**64 - 1
_JSON = json.JSONEncoder(sort_keys=True, default=str)


def digest(*key: object) -> str:
    """A hexadecimal hash of JSON-like values."""
    return hashlib.sha256(_JSON.encode(key).encode()).hexdigest()


class Stream:
    """The stream named by `key`, such as a seed, a variant and a problem."""

    def __init__(self, *key: object) -> None:
        self._state = int(digest(*key)[:16], 16)

    def _next(self) -> int:
        z = self._state = (self._state + 0x9E3779B97F4A7C15) & _MASK
        z = ((z ^ (z >> 30)) * 0xBF58476D1CE4E5B9) & _MASK
        z = ((z ^ (z >> 27)) * 0x94D049BB133111EB) & _MASK
        return z ^ (z >> 31)

    def below(self, count: int) -> int:
        return self._next() * count >> 64

    def uniform(self) -> float:
        return (self._next() >> 11) / 2**53

    def choice(self, items: Sequence[T]) -> T:
        return items[self.below(len(items))]

    def shuffled(self, items: Iterable[T]) -> list[T]:
        result = list(items)
        for last in range(len(result) - 1, 0, -1):
            other = self.below(last + 1)
            result[last], result[other] = result[other], result[last]
        return result

    def fork(self) -> Stream:
        """A new stream, whose use does not move this one."""
        return Stream(self._next())
