"""A beam's elastic curve, exaggerated, with named deflections and slopes. It stands beside the working."""

import math
from collections.abc import Sequence
from itertools import pairwise

from quizgen.figures.beam.elevation import letter_points
from quizgen.figures.beam.loads import describe_loads, draw_loads
from quizgen.figures.beam.stations import place_namer
from quizgen.figures.beam.view import BeamView
from quizgen.figures.canvas import (
    GUIDE,
    HEAVY,
    OUTLINE,
    SOLID,
    THIN,
    Canvas,
    Point,
    around,
    on_circle,
    stroke,
)
from quizgen.figures.dimensions import Dimension, draw_dimensions
from quizgen.figures.lettering import Text, label_text
from quizgen.figures.spec import Figure, FigureUnits, Label
from quizgen.figures.supports import ground, simple_support
from quizgen.figures.svg import SMALL, figure
from quizgen.mechanics.beam import BeamSolution

Marks = Sequence[tuple[float, Text]]  # places along the beam, each with its label

_LENGTH, _SAG = 500, 76
_TANGENT = 110
_POINTS = 72
_UNLOADED = stroke(21, 2.4, colour="#777")
_BENT = stroke(25, 4.5, more=' stroke-linecap="round"')


def elastic_curve(
    view: BeamView,
    solved: BeamSolution,
    units: FigureUnits,
    deflections: Marks = (),
    slopes: Marks = (),
    *,
    lifting: tuple[float, Label] | None = None,
    level: tuple[float, Text] | None = None,
) -> Figure:
    """The loads that `view` holds stand on the unloaded axis, and the curve is that of `solved`.

    `lifting` is the place and the label of an upward force, drawn under the beam.
    `level` is a place where the curve is level, and the label of its distance from the left end.
    """
    curve, slope, beam = solved.deflection, solved.slope, solved.beam
    assert curve and slope
    canvas, scale = Canvas(), _LENGTH / beam.length
    sag = _SAG / (solved.max_abs_deflection or 1)

    def point(x: float) -> Point:
        return x * scale, -curve(x) * sag

    canvas.line(_UNLOADED, 0, 0, _LENGTH, 0)
    places = {beam.length * n / _POINTS for n in range(_POINTS + 1)} | {*beam.hinges}
    _draw_smooth(canvas, [point(x) for x in sorted(places)])
    for support in beam.supports:
        _draw_support(canvas, support.type, support.at * scale)
    draw_loads(canvas, view, units, scale, -2)
    if lifting:
        x, y = point(lifting[0])
        canvas.arrow(HEAVY, (x, 50), (x, y + 4))
        canvas.queue(label_text(lifting[1]), around(x, 50, 10, "s se sw"), (x, 50))
    for at, text in deflections:
        x, y = point(at)
        if abs(y) > 26:
            canvas.arrow(THIN, (x, 0), (x, y - math.copysign(3, y)))
        canvas.circle(SOLID, x, y, 6)
        beside = around(x, y / 2, 14, "w" if x < 1 else "e") if not 1 < x < _LENGTH - 1 else []
        sides = "s sw se" if y > 0 else "n nw ne"
        canvas.queue(text, around(x, y, 14, sides) + beside + around(x, y, 26, sides), (x, y))
    for at, text in slopes:
        _draw_slope(canvas, point(at), math.atan(-slope(at) * sag / scale), _outward(solved, at), text)
    if level:
        x, y = point(level[0])
        canvas.path(THIN, [(x - _TANGENT, y), (x + _TANGENT, y)])
        canvas.circle(SOLID, x, y, 6)
        draw_dimensions(canvas, [Dimension(0, x, level[1], (60, y + 10))], "s", _SAG)
    letter_points(canvas, view, scale, 2)
    canvas.place_queued()
    where = place_namer(view, ("the left end", "the right end"))
    moves = [f"{t.plain} is {'up' if curve(at) > 0 else 'down'}ward at {where(at)}." for at, t in deflections]
    moves += [f"{t.plain} is {'counter-' * (slope(at) > 0)}clockwise at {where(at)}." for at, t in slopes]
    moves += [f"The force {lifting[1].name} lifts it at {where(lifting[0])}."] if lifting else []
    moves += [f"It is level at {level[1].plain} from the left end."] if level else []
    alt = ["The elastic curve, exaggerated.", *describe_loads(view, units, where), *moves]
    return figure(canvas, " ".join(alt), scale=SMALL)


def _draw_smooth(canvas: Canvas, points: Sequence[Point]) -> None:
    """A polyline in tenths of a unit, since whole units would make a shallow curve ripple."""
    x, y = round(points[0][0]), round(points[0][1])
    rounded = [(x, y), *((round(px, 1), round(py, 1)) for px, py in points[1:])]
    moves = (f"{b[0] - a[0]:.1f} {b[1] - a[1]:.1f}" for a, b in pairwise(rounded))
    canvas.trace(_BENT, x, y, "l" + " ".join(moves))
    canvas.avoid([*points[::3], points[-1]])


def _draw_support(canvas: Canvas, kind: str, x: float) -> None:
    if kind != "fixed":
        simple_support(canvas, lambda along, away: (x + along, 3 + away), kind)
    elif 1 < x < _LENGTH - 1:
        canvas.rectangle(SOLID, (x - 6, -30, x + 6, 30))
    else:
        ground(canvas, lambda along, away: (x + (away if x > 1 else -away), along), 56, 24)


def _outward(solved: BeamSolution, at: float) -> int:
    """The side on which a slope is marked: away from the first support, or inward from a supported end."""
    places = [support.at for support in solved.beam.supports]
    if any(math.isclose(at, place) for place in places):
        return -1 if math.isclose(at, solved.beam.length) else 1
    return 1 if at > min(places) else -1


def _draw_slope(canvas: Canvas, point: Point, tilt: float, side: int, text: Text) -> None:
    """The tangent, a level line, and the arc between them. `tilt` is clockwise on the page."""
    level, (x, y) = math.pi * (side < 0), point
    canvas.path(THIN, [point, on_circle(point, _TANGENT, level + tilt)])
    canvas.line(GUIDE, x, y, x + side * _TANGENT, y)
    canvas.arc(OUTLINE, point, _TANGENT - 22, level, level + tilt)
    end, arc = (on_circle(point, reach, level + tilt / 2) for reach in (_TANGENT, _TANGENT - 22))
    below = x + side * (_TANGENT - 20), max(y, on_circle(point, _TANGENT, level + tilt)[1])
    spots = around(*end, 10, "e" if side > 0 else "w") + around(*below, 14, "s") + around(*below, 28, "s")
    canvas.queue(text, spots, arc)
