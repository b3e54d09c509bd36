"""What the small figures beside a solution's steps share: axes, centroids and labelled lengths."""

import math
from bisect import bisect_right
from dataclasses import replace
from itertools import accumulate, pairwise

from quizgen.figures.canvas import CENTRE_LINE, SOLID, Canvas, around, stroke
from quizgen.figures.lettering import Text, number, typeset, words
from quizgen.figures.plots import distinct
from quizgen.figures.sections.shapes import TOUCH, Outline, extent, lay_out
from quizgen.mechanics.model import Rectangle, Section
from quizgen.units import Unit

_RING = stroke(25.6, 2, fill="#fff")
_THINNEST = 15
_FLATTEST = 0.8  # the least share of its box's height that a section of rectangles takes


def upright(section: Section, width: float, height: float) -> Outline:
    """Scale a section to a box. Heights are always to scale.

    One of rectangles is drawn narrower if it is flat, to leave height for labels, and a thin web thicker.
    """
    outline = lay_out(section, width, height)
    parts = [part for part in section.parts if isinstance(part, Rectangle)]
    if len(parts) < len(section.parts):
        return outline
    tall = max(2 * outline.box.bottom, _FLATTEST * height)
    scale = outline.scale * tall / (2 * outline.box.bottom)
    sides = [(round(shape.box.left, 2), round(shape.box.right, 2)) for shape in outline.shapes]
    edges = distinct((x for pair in sides for x in pair), TOUCH)
    least = min(_THINNEST, width / len(edges))
    places = list(accumulate((max(b - a, least) for a, b in pairwise(edges)), initial=0.0))
    moved = [[places[bisect_right(edges, x) - 1] / scale for x in pair] for pair in sides]
    redrawn = (
        replace(part, width=right - left, x=(left + right) / 2)
        for part, (left, right) in zip(parts, moved, strict=True)
    )
    return lay_out(replace(section, parts=tuple(redrawn)), math.inf, tall) if len(edges) > 1 else outline


def redrawn_x(section: Section, outline: Outline, x: float) -> float:
    """Where a place has gone in an `upright` outline: it keeps its share of the narrowest part."""
    pairs = [(extent(a), extent(b)) for a, b in zip(section.parts, outline.section.parts, strict=True)]
    holding = [(real, drawn) for real, drawn in pairs if real[0] <= x <= real[2]] or pairs
    real, drawn = min(holding, key=lambda pair: pair[0][2] - pair[0][0])
    return drawn[0] + (x - real[0]) / (real[2] - real[0]) * (drawn[2] - drawn[0])


def draw_neutral_axis(canvas: Canvas, outline: Outline, level: float, side: str) -> None:
    """The axis across the section, named at its "w" or "e" end."""
    left, right = outline.box.left - 16, outline.box.right + 16
    canvas.line(CENTRE_LINE, left, level, right, level)
    canvas.put(words("N.A."), around(left if side == "w" else right, level, 10, side)[0])


def draw_centroid(canvas: Canvas, x: float, y: float) -> None:
    canvas.circle(_RING, x, y, 8)
    canvas.circle(SOLID, x, y, 4)


def measured(name: str, value: float, unit: Unit | None, power: int = 1) -> Text:
    """A length, or with `power` 2 an area, with its name. Without a unit, the name alone."""
    if unit is None:
        return typeset(name)
    return typeset(name, f"{number(value / unit.size ** (power - 1), unit)} {unit.text}{'²' * (power == 2)}")
