"""Dimension lines, stacked in rows so that none overlaps another."""

import math
from collections.abc import Sequence

from quizgen.figures.canvas import SOLID, THIN, Canvas, Point, Spot
from quizgen.figures.lettering import Text
from quizgen.immutable import immutable

_ROOM_FOR_HEADS = 48  # a shorter line has its arrowheads outside, each on a tail
_TAIL = 36
_BESIDE_LABEL = 66  # the length of line that a label set in it must leave


@immutable
class Dimension:
    """A length to mark, from `low` to `high` along one axis of the page."""

    low: float
    high: float
    text: Text
    origins: tuple[float, float]  # where its two extension lines start, on the other axis

    @property
    def length(self) -> float:
        return self.high - self.low


def in_rows(dimensions: Sequence[Dimension]) -> list[list[Dimension]]:
    """Short dimensions come first, and each lies beyond all shorter ones that it overlaps."""
    rows: list[list[Dimension]] = []
    for new in sorted(dimensions, key=lambda dimension: round(dimension.length)):
        clashes = [
            index
            for index, row in enumerate(rows)
            if any(new.low < old.high - 0.5 and old.low < new.high - 0.5 for old in row)
        ]
        index = max(clashes, default=-1) + 1
        if index == len(rows):
            rows.append([])
        rows[index].append(new)
    return rows


def draw_dimensions(canvas: Canvas, dimensions: Sequence[Dimension], side: str, edge: float) -> None:
    """Dimension on one `side` ("n", "s", "e" or "w") of a drawing whose ink ends at `edge`.

    Labels that do not fit in their lines are queued: call `canvas.place_queued()` afterwards.
    """
    upright, outward = side in "ew", 1 if side in "se" else -1
    rows = in_rows(dimensions)
    levels, extensions = [], {}
    for row in rows:
        inline = all(_fits(dimension, upright) for dimension in row)
        widest = max(dimension.text.width for dimension in row)
        if upright:
            before, after = (widest / 2 + 22, widest / 2 + 16) if inline else (42, widest + 10)
        else:
            before, after = 42, 12 if inline else 44
        levels.append(edge + outward * before)
        edge += outward * (before + after)
        for dimension in row:
            for at, origin in zip((dimension.low, dimension.high), dimension.origins, strict=True):
                extensions[round(at)] = origin + outward * 9, levels[-1] + outward * 12
    for at, (start, end) in extensions.items():
        canvas.line(THIN, *_point(at, start, upright), *_point(at, end, upright))
    for row, level in zip(rows, levels, strict=True):
        inline = not upright or all(_fits(dimension, upright) for dimension in row)
        for dimension in row:
            ends = _draw_ends(canvas, dimension, row, level, upright)
            if not (inline and _fits(dimension, upright) and _draw_inline(canvas, dimension, level, upright)):
                canvas.path(THIN, [_point(at, level, upright) for at in ends])
                middle = (dimension.low + dimension.high) / 2
                spots = _spots_beside(middle, ends, level, upright, outward)
                canvas.queue(dimension.text, spots, _point(middle, level, upright))


def draw_slanted(canvas: Canvas, start: Point, end: Point, text: Text) -> None:
    """Dimension between two points at any angle, on the side away from (0, 0). The label is queued."""
    length = math.dist(start, end)
    dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    away = math.copysign(1, start[0] * dy - start[1] * dx)
    nx, ny = away * dy, -away * dx

    def at(along: float, out: float) -> Point:
        return start[0] + along * dx + out * nx, start[1] + along * dy + out * ny

    tail = 0 if length >= _ROOM_FOR_HEADS else _TAIL
    canvas.path(THIN, (at(-tail, 36), at(length + tail, 36)))
    for along, sign in ((0, -1), (length, 1)):
        canvas.path(THIN, (at(along, 9), at(along, 48)))
        sense = -sign if tail else sign
        canvas.arrowhead(*at(along, 36), sense * dx, sense * dy)
    left, above = ((1 - round(share * 1.3)) / 2 for share in (nx, ny))
    spots = [(*at(length / 2, out), left, above) for out in (46, 54, 64)]
    canvas.queue(text, spots, at(length / 2, 36))


def _point(along: float, across: float, upright: bool) -> Point:
    return (across, along) if upright else (along, across)


def _spot(along: float, across: float, before: float, inward: float, upright: bool) -> Spot:
    return (across, along, inward, before) if upright else (along, across, before, inward)


def _fits(dimension: Dimension, upright: bool) -> bool:
    return (dimension.text.height if upright else dimension.text.width) + _BESIDE_LABEL <= dimension.length


def _draw_ends(
    canvas: Canvas, dimension: Dimension, row: Sequence[Dimension], level: float, upright: bool
) -> list[float]:
    """Arrowheads inside or outside, or dots where neither fits. Returns the line's ends, with any tails."""
    ends = [dimension.low, dimension.high]
    for at, sign in ((dimension.low, -1), (dimension.high, 1)):
        gaps = [(d, d.low - at if sign > 0 else at - d.high) for d in row if d is not dimension]
        neighbour = next((other for other, gap in gaps if abs(gap) < 1), None)
        crowded = any(0 < gap + 1 < _TAIL + 20 for _, gap in gaps)
        if dimension.length >= _ROOM_FOR_HEADS:
            canvas.arrowhead(*_point(at, level, upright), *_point(sign, 0, upright))
        elif not crowded:
            canvas.arrowhead(*_point(at, level, upright), *_point(-sign, 0, upright))
            ends[sign > 0] += sign * _TAIL
        elif not neighbour or neighbour.length < _ROOM_FOR_HEADS:
            canvas.circle(SOLID, *_point(at, level, upright), 4)
    return ends


def _draw_inline(canvas: Canvas, dimension: Dimension, level: float, upright: bool) -> bool:
    """The line with its label in a gap, if there is a free place for that."""
    low, high, text = dimension.low, dimension.high, dimension.text
    middle, size = (low + high) / 2, text.height if upright else text.width
    slack = (dimension.length - size - _BESIDE_LABEL) / 2
    for centre in (middle, middle - slack / 2, middle + slack / 2, middle - slack, middle + slack):
        if canvas.try_put(text, [_spot(centre, level, 0.5, 0.5, upright)]):
            gap = size / 2 + (5 if upright else 9)
            for stretch in ((low, centre - gap), (centre + gap, high)):
                canvas.path(THIN, [_point(at, level, upright) for at in stretch])
            return True
    return False


def _spots_beside(middle: float, ends: list[float], level: float, upright: bool, outward: int) -> list[Spot]:
    near = (1 - outward) / 2
    close, clear = level + outward * (14 if upright else 9), level + outward * (22 if upright else 17)
    spots = [_spot(middle, close, 0.5, near, upright), _spot(middle, clear, 0.5, near, upright)]
    if upright:
        return spots + [(clear, middle + shift, near, 0.5) for shift in (-8, 8, -16, 16, -26, 26)]
    spots += [(ends[1] + 11, level, 0, 0.5), (ends[0] - 11, level, 1, 0.5)]
    return [*spots, (middle, level - outward * 9, 0.5, 1 - near)]
