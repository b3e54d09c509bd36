"""Dimension lines, stacked in rows so that none overlaps another."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from quizgen.figures.canvas import SOLID, THIN, Canvas, Point, Spot, box_at
from quizgen.figures.lettering import Text

_ROOM_FOR_HEADS = 48
_TAIL = 36


@dataclass(frozen=True, slots=True)
class Dimension:
    """From `low` to `high` along the page. The extension lines start at `feet`, across it."""

    low: float
    high: float
    text: Text
    feet: tuple[float, float]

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

    Labels that do not fit in their lines are queued: call `canvas.settle()` afterwards.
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
            for at, foot in zip((dimension.low, dimension.high), dimension.feet, strict=True):
                extensions[round(at)] = foot + outward * 9, levels[-1] + outward * 12
    for at, (start, end) in extensions.items():
        canvas.line(THIN, *_point(at, start, upright), *_point(at, end, upright))
    for row, level in zip(rows, levels, strict=True):
        inline = not upright or all(_fits(dimension, upright) for dimension in row)
        for dimension in row:
            _draw(canvas, dimension, row, level, upright, outward, inline)


def _point(along: float, across: float, upright: bool) -> Point:
    return (across, along) if upright else (along, across)


def _spot(along: float, across: float, before: float, inward: float, upright: bool) -> Spot:
    return (across, along, inward, before) if upright else (along, across, before, inward)


def _fits(dimension: Dimension, upright: bool) -> bool:
    return (dimension.text.height if upright else dimension.text.width) + 66 <= dimension.length


def _draw(
    canvas: Canvas,
    dimension: Dimension,
    row: Sequence[Dimension],
    level: float,
    upright: bool,
    outward: int,
    inline: bool,
) -> None:
    low, high, text = dimension.low, dimension.high, dimension.text
    middle = (low + high) / 2
    ends = [low, high]
    for at, sign in ((low, -1), (high, 1)):
        neighbour = next(
            (d for d in row if d is not dimension and abs((d.low if sign > 0 else d.high) - at) < 1), None
        )
        crowded = any(
            0 < (d.low - at if sign > 0 else at - d.high) + 1 < _TAIL + 20 for d in row if d is not dimension
        )
        if dimension.length >= _ROOM_FOR_HEADS:
            canvas.head(*_point(at, level, upright), *_point(sign, 0, upright))
        elif not crowded:
            canvas.head(*_point(at, level, upright), *_point(-sign, 0, upright))
            ends[sign > 0] += sign * _TAIL
        elif not neighbour or neighbour.length < _ROOM_FOR_HEADS:
            canvas.circle(SOLID, *_point(at, level, upright), 4)

    if inline and _fits(dimension, upright):
        size = text.height if upright else text.width
        slack = (dimension.length - size - 66) / 2
        for centre in (middle, middle - slack / 2, middle + slack / 2, middle - slack, middle + slack):
            spot = _spot(centre, level, 0.5, 0.5, upright)
            if canvas.is_free(box_at(text, spot)):
                canvas.put(text, spot)
                gap = size / 2 + (5 if upright else 9)
                for stretch in ((low, centre - gap), (centre + gap, high)):
                    canvas.path(THIN, [_point(at, level, upright) for at in stretch])
                return

    canvas.path(THIN, [_point(at, level, upright) for at in ends])
    near = (1 - outward) / 2
    close, clear = level + outward * (14 if upright else 9), level + outward * (22 if upright else 17)
    spots = [_spot(middle, close, 0.5, near, upright), _spot(middle, clear, 0.5, near, upright)]
    if upright:
        spots += [_spot(middle + shift, clear, 0.5, near, upright) for shift in (-8, 8, -16, 16, -26, 26)]
    else:
        spots += [(ends[1] + 11, level, 0, 0.5), (ends[0] - 11, level, 1, 0.5)]
        spots += [(middle, level - outward * 9, 0.5, 1 - near)]
    canvas.later(text, spots, _point(middle, level, upright))
