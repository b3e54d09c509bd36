"""The wrong numbers that mistakes lead to, and a fair choice among them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from quizgen.problems.chain import MistakeWays
from quizgen.questions.context import ABSURD, SPACING, Context, mistake_names, near, pool, some_pairs
from quizgen.questions.options import balancing
from quizgen.questions.options.giveaways import GIVEAWAY, kept_from
from quizgen.text.numbers import format_number, rounded
from quizgen.text.tree import Math, Number, symbol
from quizgen.units import Unit

FIGURES = 3
_ABSURD_PAIR = 8  # two mistakes together stay nearer the key than one may
_FAR = 4.5
_ROOM = balancing.POOL // 2  # candidates on each side of the key


class Candidate(NamedTuple):
    exact: float  # in the printed unit
    printed: float
    ways: MistakeWays = ()

    @property
    def mistakes(self) -> tuple[str, ...]:
        return mistake_names(self.ways)


@dataclass
class Asked:
    """One asked step: its key, and where single mistakes lead."""

    name: str
    context: Context

    def __post_init__(self) -> None:
        entry = self.context.case.scope.entries[self.name]
        self.unit: Unit = entry.unit
        self.symbol: Math = symbol(entry.symbol)
        exact = rounded(self.context.values[self.name] / self.unit.size, 12)
        self.key = Candidate(exact, rounded(exact, FIGURES))
        self.singles = list(self._carried(self.context.single_ways((self.name,))))

    def number(self, candidate: Candidate) -> Number:
        return Number(format_number(candidate.printed, FIGURES), self.unit.text)

    def _carried(self, all_ways: Iterable[MistakeWays]) -> Iterator[Candidate]:
        key, size = self.context.values[self.name], self.unit.size
        outcomes = self.context.carried(
            (self.name,), all_ways, itemgetter(self.name), lambda v: bool(v) and abs(v / key - 1) > 0.004
        )
        return (Candidate(v / size, rounded(v / size, FIGURES), ways) for ways, v in outcomes)

    def explained(self, candidate: Candidate) -> Candidate:
        """A mistake that only makes the other limit govern is better told as taking the wrong limit."""
        step = self.context.case.chain.steps[self.name]
        if {"min", "max"}.isdisjoint(step.formula.reads):
            return candidate
        same = (each for each in self.singles if near(each.exact, candidate.exact, 1e-9))
        return next((each for each in same if each.ways[0] in step.mistakes), candidate)

    def combined(self, wanted: Callable[[float], bool]) -> Iterator[Candidate]:
        """Pairs of mistakes. Most mistakes multiply the answer, which says which pairs are worth carrying."""
        key = self.key.exact
        return self._carried(
            a.ways + b.ways for a, b in some_pairs(self.singles) if wanted(a.exact * b.exact / key)
        )

    def _candidates(self, signed: bool, room: int) -> list[list[Candidate]]:
        """Those below the key and those above it. Single mistakes come first."""
        key, others = self.key.printed, kept_from(self.name, self.context)
        secrets = [each.size / self.unit.size for each in others if each.dimension == self.unit.dimension]

        def usable(value: float) -> bool:
            sensible = 1 / ABSURD < abs(value / key) < ABSURD and (signed or value * key > 0)
            return (
                sensible
                and not near(value, key, SPACING)
                and not any(near(abs(value), s, GIVEAWAY) for s in secrets)
            )

        distinct = {each.printed: each for each in reversed(self.singles) if usable(each.printed)}
        singles = [
            [each for each in distinct.values() if (each.printed > key) == above] for above in (False, True)
        ]
        if room < _ROOM:  # A lone wrong value that is far off would be dismissed unread.
            singles = [
                [each for each in side if 1 / _FAR < abs(each.printed / key) < _FAR] or side
                for side in singles
            ]
        combined: list[list[Candidate]] = [[], []]
        wanted = [max(room - len(side), room * 2 // 5) for side in singles]
        taken = list(distinct)

        def needed(value: float) -> bool:
            within = 1 / _ABSURD_PAIR < abs(value / key) < _ABSURD_PAIR
            return within and len(combined[value > key]) < wanted[value > key]

        for each in self.combined(needed):
            # A value that one mistake explains is not put down to two.
            if (
                needed(each.printed)
                and usable(each.printed)
                and not any(near(each.printed, other, 0.02) for other in taken)
            ):
                combined[each.printed > key].append(each)
                taken.append(each.printed)
        return [pool(*sides, room) for sides in zip(singles, combined, strict=True)]

    def distractors(self, size: int, signed: bool) -> list[Candidate] | None:
        """The wrong ones of `size` options, or None if there are too few."""
        below, above = self._candidates(signed, _ROOM if size > 2 else 5)
        candidates = [self.key, *below, *above]
        chosen = balancing.choose(self.context.stream, _cues(candidates), size)
        return None if chosen is None else [self.explained(candidates[index]) for index in chosen]

    def false_value(self, signed: bool) -> Candidate | None:
        """A value for a false statement. It is printed alone, so there are no other options to compare."""
        stream = self.context.stream
        sides = [side for side in self._candidates(signed, 1) if side]
        return self.explained(stream.choice(sides)[0]) if sides else None


def _cues(candidates: list[Candidate]) -> balancing.Cues:
    values = np.array([each.printed for each in candidates])
    sizes = np.abs(values)
    apart = np.abs(values[:, None] - values) >= (SPACING + 1e-9) * np.maximum(sizes[:, None], sizes)
    texts = [format_number(each.printed, FIGURES) for each in candidates]
    digits = [text.partition("×")[0].replace(".", "").lstrip("−").strip("0") for text in texts]
    roundness = [-len(each) + 0.5 * each.endswith("5") for each in digits]
    links, flags = balancing.ratio_cues(values[:, None] / values)
    combined = [len(each.ways) > 1 for each in candidates]
    lengths = np.array([float(len(text)) for text in texts])
    return balancing.Cues(apart, combined, values, [roundness, lengths, -lengths], links, flags)
