"""One choice of a pick-the-diagram item: a shape, with no values."""

from collections.abc import Sequence
from itertools import pairwise

from quizgen.figures.canvas import GUIDE, THIN, Canvas, Point
from quizgen.figures.lettering import typeset, words
from quizgen.figures.plots import AXIS, shade
from quizgen.figures.spec import Figure
from quizgen.figures.svg import figure
from quizgen.text.numbers import MINUS

_LENGTH, _HALF = 560, 120
_CLOSE = 1e-6
_LONGEST_CHORD = 0.13  # of a curve, as a share of the beam


def diagram_option(
    points: Sequence[Point], quantity: str, stations: Sequence[tuple[str, float]] = (), title: str = ""
) -> Figure:
    """A polyline of (share of the beam's length, value), scaled to its peak, over lettered `stations`.

    Every option of an item has the same frame and size. `title` names a `quantity` other than V or M.
    """
    peak = max((abs(value) for _, value in points), default=0) or 1
    points = [(at, value / peak) for at, value in points]
    canvas, edge = Canvas(), _HALF + 14
    shade(canvas, (0, 0), [[(at * _LENGTH, -value * _HALF)] for at, value in points], (_LENGTH, 0))
    canvas.line(THIN, 0, -edge, 0, edge)
    canvas.arrow(AXIS, (0, 0), (_LENGTH + 44, 0))
    canvas.put(typeset("x"), (_LENGTH + 52, -3, 0, 0.5))
    for text, y in ((words("+"), -0.7 * _HALF), (typeset(quantity), 0), (words(MINUS), 0.7 * _HALF)):
        canvas.put(text, (-32, y, 0.5, 0.5))
    canvas.block((0, -edge, _LENGTH, edge))
    for name, at in stations:
        x = at * _LENGTH
        if at > _CLOSE:
            canvas.line(GUIDE, x, -edge, x, edge, avoid=False)
        spots = [(x, edge + down, share, 0.0) for down in (6, 44) for share in (0.5, 0, 1, -0.4)]
        canvas.queue(typeset(name), spots, (x, edge))
    canvas.place_queued()
    name = title or {"V": "shear-force", "M": "bending-moment"}.get(quantity, quantity)
    steps = "; ".join(_describe(points, stations))
    what = f"{'An' if name[0] in 'aeiou' else 'A'} {name} diagram"
    return figure(canvas, f"{what}, with heights as shares of its peak. From the left, it {steps}.")


def _stretches(points: Sequence[Point], stations: Sequence[float]) -> list[list[Point]]:
    """The polyline cut into jumps, straight lines, and runs of equal short chords that make a curve."""
    chords = [(a, b) for a, b in pairwise(points) if a != b]
    runs = [b[0] - a[0] for a, b in chords]
    slopes = [(b[1] - a[1]) / run if run > _CLOSE else 0 for (a, b), run in zip(chords, runs, strict=True)]
    turns = [0, *(abs(after - before) for before, after in pairwise(slopes)), 0]
    found: list[list[Point]] = []
    for index, (start, end) in enumerate(chords):
        smooth = (
            index > 0
            and _CLOSE < runs[index] < _LONGEST_CHORD
            and abs(runs[index] / max(runs[index - 1], _CLOSE) - 1) < 0.02
            and turns[index] <= 2.5 * max(turns[index - 1], turns[index + 1])
            and all(abs(start[0] - at) > _CLOSE for at in stations)
        )
        if smooth:
            found[-1].append(end)
        else:
            found.append([start, end])
    return found


def _describe(points: Sequence[Point], stations: Sequence[tuple[str, float]]) -> list[str]:
    def where(at: float) -> str:
        named = [*stations, ("the right end", 1)]
        return next((name for name, x in named if abs(x - at) < _CLOSE), f"{at:.0%} of the length")

    def height(value: float) -> str:
        return f"{value:+.2f}".replace("-", MINUS) if abs(value) >= 0.005 else "zero"

    steps = [f"starts at {height(points[0][1] if points else 0)}"]
    for stretch in _stretches(points, [at for _, at in stations]):
        (x0, y0), (x1, y1) = stretch[0], stretch[-1]
        arrives = f"to {height(y1)} at {where(x1)}"
        if x1 - x0 <= _CLOSE:
            steps.append(f"jumps to {height(y1)}")
        elif len(stretch) == 2:
            slopes = f"{'rises' if y1 > y0 else 'falls'} in a straight line {arrives}"
            steps.append(f"stays level to {where(x1)}" if abs(y1 - y0) < 0.005 else slopes)
        else:
            bulge = sum(y - y0 - (y1 - y0) * (x - x0) / (x1 - x0) for x, y in stretch)
            x, y = (max if bulge > 0 else min)(stretch, key=lambda point: point[1])
            via = f"through {height(y)} near {where(x)} " if x0 < x < x1 else ""
            steps.append(f"curves, concave {'down' if bulge > 0 else 'up'}, {via}{arrives}")
    return steps
