"""The geometry of the report's plots. The template draws them as SVG."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from quizgen.grading.scoring.results import Result
from quizgen.grading.scoring.statistics import Analysis

LEFT, RIGHT, TOP, BOTTOM = 46, 448, 22, 238  # the plotting area in a view of 460 by 280

_BADGE = 9  # the radius of a numbered dot

Tick = tuple[float, str]
Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Bar:
    left: float
    width: float
    top: float
    middle: float  # final scores lie below it, and provisional ones above
    label: str


@dataclass(frozen=True, slots=True)
class Dot:
    x: float
    y: float
    badge: Point  # where its number goes: on it, or beside it if another is in the way
    number: int
    label: str
    weak: bool


@dataclass(frozen=True, slots=True)
class Plot:
    across: list[Tick]
    up: list[Tick]
    marks: Sequence[Bar | Dot]
    guide: float  # the mean's x in a histogram, and the y of weak discrimination in a scatter


WEAK = 0.2  # the customary least discrimination of a useful problem


def _x(value: float, low: float, high: float) -> float:
    return round(LEFT + (RIGHT - LEFT) * (value - low) / (high - low), 1)


def _y(value: float, low: float, high: float) -> float:
    return round(BOTTOM - (BOTTOM - TOP) * (value - low) / (high - low), 1)


def histogram(results: Sequence[Result], mean: float) -> Plot:
    """Scores in bins of ten per cent. The last bin takes full marks and more."""
    bins = [(min(int(r.percent / 10 + 1e-9), 9), r.status) for r in results if r.percent is not None]
    every, final = Counter(at for at, _ in bins), Counter(at for at, status in bins if status == "final")
    tallest = max(every.values())
    step = next(
        each * 10**power for power in range(9) for each in (1, 2, 5) if 5 * each * 10**power >= tallest
    )
    top = step * math.ceil(tallest / step)
    bars = [
        Bar(
            _x(at, 0, 10) + 1,
            (RIGHT - LEFT) / 10 - 2,
            _y(count, 0, top),
            _y(final[at], 0, top),
            f"{10 * at} to {10 * at + 10}%: {count}",
        )
        for at, count in sorted(every.items())
    ]
    across = [(_x(at, 0, 100), str(at)) for at in range(0, 101, 20)]
    up = [(_y(at, 0, top), f"{at:,}") for at in range(0, top + 1, step)]
    return Plot(across, up, bars, _x(min(mean, 100), 0, 100))


def _place_badges(spots: Sequence[Point]) -> list[Point]:
    """For each spot, the nearest place inside the plot where a badge hides no other badge or spot."""
    placed: list[Point] = []
    for index, (x, y) in enumerate(spots):
        others = [*spots[:index], *spots[index + 1 :]]
        around = (
            (round(x + reach * math.cos(turn), 1), round(y - reach * math.sin(turn), 1))
            for reach in (0, 16, 26, 36)
            for turn in (step * math.tau / 12 for step in range(12))
        )
        free = (
            place
            for place in around
            if LEFT <= place[0] <= RIGHT
            and TOP - _BADGE <= place[1] <= BOTTOM
            and all(math.dist(place, badge) >= 2 * _BADGE for badge in placed)
            and all(math.dist(place, spot) >= _BADGE + 3 for spot in others)
        )
        placed.append(next(free, (x, y)))
    return placed


def scatter(problems: Sequence[Analysis]) -> Plot | None:
    """Each problem's discrimination against its difficulty, numbered as in the report's table."""
    known = [
        (n, each, each.discrimination)
        for n, each in enumerate(problems, 1)
        if each.discrimination is not None
    ]
    if not known:
        return None
    values = [value for _, _, value in known]
    low, high = math.floor(5 * min(0, *values)), math.ceil(5 * max(0.6, *values))  # in fifths
    spots = [(_x(max(each.difficulty, 0), 0, 1), _y(5 * value, low, high)) for _, each, value in known]
    dots = [
        Dot(*spot, badge, n, f"{each.title}: {each.difficulty:.0%} earned, discrimination {r:.2f}", r < WEAK)
        for (n, each, r), spot, badge in zip(known, spots, _place_badges(spots), strict=True)
    ]
    across = [(_x(at, 0, 100), str(at)) for at in range(0, 101, 20)]
    up = [(_y(at, low, high), f"{at / 5:.1f}".replace("-", "−")) for at in range(low, high + 1)]
    return Plot(across, up, dots, _y(5 * WEAK, low, high))
