"""A pressure vessel from the side and in section, and the free bodies that give its stresses."""

import math
from dataclasses import dataclass

from quizgen.figures.canvas import CENTRE_LINE, FITTING, HEAVY, THIN, TINT, Canvas, Point, around, stroke
from quizgen.figures.dimensions import Dimension, draw_dimensions
from quizgen.figures.lettering import Text, typeset, words
from quizgen.figures.points.marks import ARROW, ORIGIN, axis, name_at, sweep, toward
from quizgen.figures.points.rosette import draw_gauge
from quizgen.figures.spec import Figure
from quizgen.figures.svg import SMALL, Placed, arranged, figure

_RADIUS, _WALL, _HALF_LENGTH, _HEAD = 150, 14, 300, 85
_OUTER = _RADIUS + _WALL
_SHELL = stroke(10, 3, fill="#ececec")
_CUT = stroke(11, 2.5, fill="#9a9a9a")


@dataclass(frozen=True)
class VesselView:
    """A label that is None is left out. `bore` labels the inner diameter, or with `radial` the radius."""

    sphere: bool
    bore: Text | None
    thickness: Text | None
    pressure: Text | None
    radial: bool = False
    outward: bool = True  # whether the pressure is greater inside
    seam: tuple[float, Text | None] | None = None  # its angle from the axis, and the label of that
    gauge: float | None = None  # its angle from the axis
    flange: bool = False


def _half_ellipse(x: float, across: float, up: float) -> list[Point]:
    """From the top to the bottom, bulging by `across`."""
    return [(x + across * math.sin(t), -up * math.cos(t)) for t in (n * math.pi / 30 for n in range(31))]


def _draw_helix(canvas: Canvas, angle: float, text: Text | None) -> None:
    """The turns that face the viewer. Each crosses the axis at its true angle."""
    sin, cos = math.sin(angle), math.cos(angle)
    reach = min(_HALF_LENGTH * 4, math.pi / 2 * _OUTER / max(abs(sin), 1e-9))
    pitch = math.tau * _OUTER * cos / max(abs(sin), 1e-9)
    start = -_HALF_LENGTH / 4
    for turn in range(-3, 4) if pitch > 100 else (0,):
        lengths = (reach * n / 120 for n in range(-120, 121))
        points = [(start + turn * pitch + s * cos, -_OUTER * math.sin(s * sin / _OUTER)) for s in lengths]
        seen = [point for point in points if abs(point[0]) <= _HALF_LENGTH]
        if seen and math.dist(seen[0], seen[-1]) > _RADIUS:  # A shorter piece would look like a blot.
            canvas.path(HEAVY, [*seen[:-1:6], seen[-1]])
    if angle:
        sweep(canvas, (start, 0), 85, 0, angle, text)


def _side_view(view: VesselView) -> Canvas:
    canvas = Canvas()
    right, left = (_half_ellipse(sign * _HALF_LENGTH, sign * _HEAD, _OUTER) for sign in (1, -1))
    canvas.path(_SHELL, [*right, *reversed(left)], close=True)
    for x in (-_HALF_LENGTH, _HALF_LENGTH):
        canvas.line(THIN, x, -_OUTER, x, _OUTER)
    end = _HALF_LENGTH + _HEAD + 30
    if view.gauge is None:
        canvas.line(CENTRE_LINE, -end, 0, end, 0)
    else:
        middle = (0 if view.seam is None else 200, 0)
        for low, high in ((-end, middle[0] - 70), (middle[0] + 70, end)):
            canvas.line(CENTRE_LINE, low, 0, high, 0)
        draw_gauge(canvas, middle, view.gauge)
        name_at(canvas, words("Gauge"), middle, math.pi / 2, 36 + 34 * abs(math.sin(view.gauge)))
    axis(canvas, "x", 0, end, end + 10)
    if view.seam:
        _draw_helix(canvas, *view.seam)
    elif view.gauge is None:
        canvas.rectangle(FITTING, (-28, -90, 28, -34))
        name_at(canvas, words("Wall element"), (28, -62), 0)
    canvas.place_queued()
    return canvas


def _draw_flanges(canvas: Canvas) -> None:
    for sign in (-1, 1):
        near, far = sign * (_OUTER - 2), sign * (_OUTER + 62)
        for top in (-15, 0):
            canvas.rectangle(_CUT, (min(near, far), top, max(near, far), top + 15))
        bolt = sign * (_OUTER + 34)
        for half, top, bottom in ((6, -15, 15), (14, -28, -15), (14, 15, 28), (6, 28, 38)):
            canvas.rectangle(FITTING, (bolt - half, top, bolt + half, bottom))
    name_at(canvas, words("Bolts"), (-_OUTER - 62, 0), math.pi)


def _section(view: VesselView) -> Canvas:
    """The wall is drawn thicker than it is."""
    canvas = Canvas()
    for pen, radius in ((_CUT, _OUTER), (stroke(12, 2.5, fill="#fff"), _RADIUS)):
        canvas.circle(pen, 0, 0, radius, avoid=False)
        canvas.avoid([toward(ORIGIN, n * math.tau / 36, radius) for n in range(37)])
    if view.flange:
        _draw_flanges(canvas)
    for n in range(12):
        ends = [toward(ORIGIN, (n + 0.5) * math.tau / 12, each) for each in (_RADIUS - 36, _RADIUS - 2)]
        canvas.arrow(THIN, *(ends if view.outward else reversed(ends)))
    canvas.queue(view.pressure, [(0, 0, 0.5, 0.5)], toward(ORIGIN, 1.3, _RADIUS - 36))
    if view.bore:
        low, start = (0, 30) if view.radial else (-_RADIUS, 40 if view.flange else 20)
        draw_dimensions(
            canvas, [Dimension(low, _RADIUS, view.bore, (start, 40 if view.flange else 20))], "s", _OUTER
        )
    if view.thickness:
        outside = toward(ORIGIN, math.pi / 3, _OUTER + 55)
        canvas.arrow(THIN, outside, toward(ORIGIN, math.pi / 3, _OUTER))
        name_at(canvas, view.thickness, outside, math.pi / 4, 6)
    canvas.place_queued()
    return canvas


def draw_vessel(view: VesselView) -> list[Placed]:
    """A sphere is drawn in section alone. A cylinder's two views share its axis."""
    return arranged([_section(view)] if view.sphere else [_side_view(view), _section(view)], [])


def free_body(body: float, stress: str, caption: str, alt: str, *, bolted: bool = False) -> Figure:
    """Half of a ring or a sphere, or with a `body` the end of a cylinder, with the fluid that it holds.

    `stress` names what holds it: the wall, or the bolts of a flange.
    """
    canvas, inner, outer = Canvas(), 115, 129
    inside, outside = ([(0, -r), *_half_ellipse(-body, -r, r), (0, r)] for r in (inner, outer))
    canvas.path(TINT, inside, close=True)
    canvas.path(_CUT, [*outside, *reversed(inside)], close=True)
    for n in range(-2, 3):
        canvas.arrow(THIN, (62, n * 43), (2, n * 43))
    canvas.line(THIN, 62, -86, 62, 86)
    canvas.put(typeset("p"), (74, 0, 0, 0.5))
    reach = outer + 52 * bolted
    for sign in (-1, 1):
        y = sign * (outer + 30 if bolted else (inner + outer) / 2)
        if bolted:
            top, bottom = sorted((sign * (outer - 2), sign * reach))
            canvas.rectangle(_CUT, (-15, top, 0, bottom))
            canvas.rectangle(FITTING, (-15, y - 6, 0, y + 6))
            canvas.rectangle(FITTING, (-28, y - 14, -15, y + 14))
        canvas.arrow(ARROW, (4, y), (105, y))
        canvas.queue(typeset(stress), around(105, y, 12, "e"), (105, y))
    draw_dimensions(
        canvas, [Dimension(-inner, inner, typeset("d"), (-body - 45, -body - 45))], "w", -body - outer
    )
    canvas.place_queued()
    canvas.put(words(caption), (-body / 2 - 20, reach + 26, 0.5, 0))
    return figure(canvas, alt, scale=SMALL)
