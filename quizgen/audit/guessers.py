"""Ways of answering that never read the question.

They see only the options, and share no code with the choice of distractors that they test.
"""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from statistics import fmean

from quizgen.questions.question import Option

Curve = Sequence[float]
# A guesser's name, and how much it likes each option. It takes any one of those that it likes best.
Liking = tuple[str, Sequence[float]]

SIMPLE_RATIOS = (2, 3, 4, 5, 6, 8, 10, 12, 16)
_ROUNDING = 0.01  # how far printing to three figures can move a ratio
_ELEMENT = re.compile(r"\d+(?:\.\d+)?|[^\W\d]\w*|[−√]")


def guesses(options: Sequence[Option]) -> dict[str, list[int]]:
    """For each guesser that applies, the options among which it chooses evenly."""
    picks = {}
    for name, liking in _likings(options):
        least = max(liking) - 1e-9 * max(map(abs, liking))
        picks[name] = [index for index, each in enumerate(liking) if each >= least]
    return picks


def _likings(options: Sequence[Option]) -> Iterator[Liking]:
    if [option.label for option in options] == ["T", "F"]:
        yield from (("always true", (1, 0)), ("always false", (0, 1)))
        return
    for option in options:
        yield f"position {option.label}", [other is option for other in options]
    columns = list(zip(*(option.values for option in options), strict=False))
    curves = [option.curve for option in options]
    for index, column in enumerate(columns):
        which = f" (value {index + 1})" if len(columns) > 1 else ""
        for name, liking in (*_by_size(column), *_by_ratio([[each] for each in column])):
            yield name + which, liking
        yield f"roundest{which}", [_roundness(each) for each in column]
    if all(curves):
        yield from _by_ratio(curves)
        # A formula without x has one value, so its options can be ranked like numbers.
        yield from _by_size([each[0] for each in curves]) if len(curves[0]) == 1 else _by_shape(curves)
    if all(option.content for option in options):
        yield from _by_wording([option.text for option in options])
    elif all(curves):
        yield "most shared elements", _shared([_strokes(curve) for curve in curves])


def _by_size(values: Sequence[float]) -> Iterator[Liking]:
    for rank, value in enumerate(sorted(set(values)), 1):
        yield f"rank {rank} from the smallest", [each == value for each in values]
    yield "largest", values
    yield "nearest the mean", _central(values)
    if all(values):
        yield "nearest the log mean", _central([math.log(abs(each)) for each in values])


def _central(values: Sequence[float]) -> list[float]:
    mean = fmean(values)
    return [-abs(each - mean) for each in values]


def _by_shape(curves: Sequence[Curve]) -> Iterator[Liking]:
    mean = [fmean(place) for place in zip(*curves, strict=True)]
    yield "nearest the mean", [-math.dist(curve, mean) for curve in curves]


def _by_ratio(curves: Sequence[Curve]) -> Iterator[Liking]:
    spokes, paired = [0] * len(curves), [False] * len(curves)
    for first, second in combinations(range(len(curves)), 2):
        if ratio := _ratio(curves[first], curves[second]):
            size = max(abs(ratio), 1 / abs(ratio))
            if any(abs(size / simple - 1) <= _ROUNDING for simple in SIMPLE_RATIOS):
                spokes[first] += 1
                spokes[second] += 1
            decades = round(math.log10(size))
            if abs(size / 10**decades - 1) <= _ROUNDING and (decades or ratio < 0):
                paired[first] = paired[second] = True
    yield "hub of simple ratios", spokes
    yield "one of a ± or ×10ⁿ pair", paired


def _ratio(first: Curve, second: Curve) -> float:
    """The factor that turns `second` into `first`, or 0 if none does."""
    top, bottom = max(zip(first, second, strict=True), key=lambda pair: abs(pair[1]))
    ratio = top / bottom if bottom else 0.0
    fits = all(abs(a - ratio * b) <= _ROUNDING * abs(top) for a, b in zip(first, second, strict=True))
    return ratio if fits else 0.0


def _roundness(value: float) -> int:
    """Fewer figures are rounder, and among as many figures a last 5 is."""
    digits = f"{abs(value):.9e}".partition("e")[0].replace(".", "").rstrip("0")
    return digits.endswith("5") - 2 * len(digits)


def _by_wording(texts: Sequence[str]) -> Iterator[Liking]:
    yield "longest", [len(text) for text in texts]
    yield "shortest", [-len(text) for text in texts]
    yield "most shared elements", _shared([set(_ELEMENT.findall(text.lower())) for text in texts])


def _strokes(curve: Curve) -> set[str]:
    """A diagram's elements: at each place, its side of the axis and the way that it slopes."""

    def sign(value: float) -> int:
        return (value > 1e-3) - (value < -1e-3)

    sides = {f"side {place} {sign(value)}" for place, value in enumerate(curve)}
    slopes = {f"slope {place} {sign(right - left)}" for place, (left, right) in enumerate(pairwise(curve))}
    return sides | slopes


def _shared(elements: Sequence[set[str]]) -> list[int]:
    counts = Counter(element for own in elements for element in own)
    return [sum(counts[element] - 1 for element in own) for own in elements]
