"""Mohr's circle. Shear is plotted positive downward, so a radius turns the same way as the element."""

import math
from collections.abc import Callable
from typing import NamedTuple

from quizgen.figures.canvas import DASHED, OUTLINE, SOLID, THIN, Canvas, Pen, Point, around
from quizgen.figures.lettering import stacked, typeset, words
from quizgen.figures.plots import AXIS, grid
from quizgen.figures.points.marks import MICROSTRAIN, amount, bearing, digits, name_at, sweep, toward
from quizgen.figures.spec import Figure
from quizgen.figures.svg import SMALL, figure
from quizgen.mechanics.points.tensor import Tensor
from quizgen.units import Unit

_RADIUS, _WIDTH = 205, 540  # the most that a circle, and all from the origin to its far side, may take
_DOWNWARD = "Shear is plotted positive downward."


class Turn(NamedTuple):
    """An angle of the element, to mark twice over on the circle."""

    angle: float
    name: str  # of the angle
    point: str = ""  # where it leads, unless that is the first principal stress


def _scale(state: Tensor, radius: float) -> float:
    spread = max(state.first, 0) - min(state.second, 0)
    return min(_WIDTH / spread, _RADIUS / radius if radius else math.inf) if spread else 1.0


def _frame(
    canvas: Canvas, state: Tensor, scale: float, radius: float, names: tuple[str, str], unit: Unit
) -> None:
    left, right = min(state.second, 0) * scale - 30, max(state.first, 0) * scale + 85
    reach = max(radius * scale, 60)
    canvas.arrow(THIN, (left, 0), (right, 0))
    canvas.arrow(THIN, (0, -reach - 15), (0, reach + 50))
    canvas.put(stacked(typeset(names[0]), words(f"({unit.text})")), (right + 10, 0, 0, 0.3))
    canvas.put(typeset(names[1], f"({unit.text})", " "), (0, reach + 58, 0.5, 0))


def _ring(canvas: Canvas, pen: Pen, low: float, high: float) -> None:
    if high - low > 2:
        centre, radius = ((low + high) / 2, 0), (high - low) / 2
        canvas.circle(pen, *centre, radius, avoid=False)
        canvas.avoid([toward(centre, n * math.tau / 36, radius) for n in range(37)])


def _dot(canvas: Canvas, point: Point) -> None:
    canvas.circle(SOLID, *point, 6)


def _principal_points(canvas: Canvas, state: Tensor, scale: float, letter: str) -> None:
    for number, (value, sides) in enumerate(((state.first, "ne se nw sw"), (state.second, "nw sw ne se")), 1):
        _dot(canvas, (value * scale, 0))
        spots = [spot for gap in (10, 16) for spot in around(value * scale, 0, gap, sides)]
        canvas.queue(typeset(f"{letter}_{number}"), spots, (value * scale, 0))


def _circle(state: Tensor, unit: Unit, turn: Turn | None, names: tuple[str, str], other: str = "Y") -> Canvas:
    canvas, scale = Canvas(), _scale(state, state.radius)
    centre, radius = (state.centre * scale, 0.0), state.radius * scale
    _frame(canvas, state, scale, state.radius, names, unit)
    _ring(canvas, OUTLINE, state.second * scale, state.first * scale)
    _principal_points(canvas, state, scale, names[0])
    faces = {"X": (state.xx, state.xy), other: (state.yy, -state.xy)}
    x, y = ((normal * scale, shear * scale) for normal, shear in faces.values())
    canvas.path(AXIS, (x, y))
    _dot(canvas, centre)
    start = bearing(centre, x)
    if turn and turn.point and radius:
        end = toward(centre, start + 2 * turn.angle, radius)
        canvas.path(DASHED, (centre, end))
        _dot(canvas, end)
        name_at(canvas, typeset(turn.point), end, bearing(centre, end))
    if turn and turn.angle and radius > 60:
        sweep(canvas, centre, min(62, radius / 2), start, start + 2 * turn.angle, typeset(f"2{turn.name}"))
    for (name, (normal, shear)), point in zip(faces.items(), (x, y), strict=True):
        _dot(canvas, point)
        if shear:
            text = typeset(name, f"({digits(normal, unit)}, {digits(shear, unit)})", " ")
            name_at(canvas, text, point, bearing(centre, point))
        else:
            canvas.queue(typeset(name), around(*point, 12, "se sw" if point > centre else "sw se"), point)
    spots = [spot for gap in (12, 20, 30) for spot in around(*centre, gap, "n s nw ne sw se")]
    canvas.queue(typeset("C"), spots, centre)
    canvas.place_queued()
    return canvas


def _told(state: Tensor, show: Callable[[float], str], other: str = "Y") -> str:
    return (
        f"{_DOWNWARD} Its diameter joins X, at ({show(state.xx)}, {show(state.xy)}), to {other}, at "
        f"({show(state.yy)}, {show(0.0 - state.xy)}). Its centre C is at {show(state.centre)}, "
        f"and its radius is {show(state.radius)}."
    )


def mohr_figure(stress: Tensor, unit: Unit, turn: Turn | None = None, other: str = "Y") -> Figure:
    """`other` names the point of the face at right angles to x."""
    alt = f"Mohr's circle. {_told(stress, lambda value: amount(value, unit), other)}"
    return figure(_circle(stress, unit, turn, ("sigma", "tau"), other), alt, scale=SMALL)


def finished_circle(stress: Tensor, unit: Unit) -> Figure:
    """A model answer, with its values listed beside it."""
    canvas = _circle(stress, unit, None, ("sigma", "tau"))
    found = {
        "sigma_avg": stress.centre,
        "R": stress.radius,
        "sigma_1": stress.first,
        "sigma_2": stress.second,
    }
    left = canvas.bounds().right + 60
    for row, (name, value) in enumerate(found.items()):
        canvas.put(typeset(name, amount(value, unit)), (left, 56 * row - 100, 0, 0))
    return figure(canvas, f"Mohr's circle. {_told(stress, lambda value: amount(value, unit))}")


def strain_circle(strain: Tensor) -> Figure:
    told = _told(strain, lambda value: amount(value, MICROSTRAIN))
    canvas = _circle(strain, MICROSTRAIN, None, ("epsilon", "gamma/2"))
    return figure(canvas, f"Mohr's circle of strain, with half of the shear strain. {told}", scale=SMALL)


def three_circles(stress: Tensor, unit: Unit) -> Figure:
    """The circle of the plane, and the two through the zero stress normal to it. The largest is marked."""
    low, high = min(stress.second, 0), max(stress.first, 0)
    canvas, scale = Canvas(), _scale(stress, (high - low) / 2)
    _frame(canvas, stress, scale, (high - low) / 2, ("sigma", "tau"), unit)
    _ring(canvas, OUTLINE, stress.second * scale, stress.first * scale)
    for value in (stress.first, stress.second):
        _ring(canvas, DASHED, *sorted((0, value * scale)))
    _principal_points(canvas, stress, scale, "sigma")
    _dot(canvas, (0, 0))
    canvas.queue(words("0"), around(0, 0, 12, "nw ne sw se"), (0, 0))
    lowest = ((low + high) / 2 * scale, (high - low) / 2 * scale)
    canvas.path(THIN, ((lowest[0], 0), lowest))
    _dot(canvas, lowest)
    name_at(canvas, typeset("tau_max"), lowest, -math.pi / 2)
    canvas.place_queued()
    alt = (
        f"Mohr's three circles, between {amount(stress.first, unit)}, {amount(stress.second, unit)} and "
        f"zero. That of the plane is solid. The largest has a radius of {amount((high - low) / 2, unit)}."
    )
    return figure(canvas, alt, scale=SMALL)


def blank_circle() -> Figure:
    """Squared paper with the σ axis alone, since the place of the τ axis is part of the answer."""
    canvas = Canvas()
    grid(canvas, (0, -350, 1200, 350), 24, 14)
    canvas.arrow(AXIS, (0, 0), (1240, 0))
    canvas.put(typeset("sigma"), (1252, 0, 0, 0.5))
    return figure(canvas, "Squared paper with a horizontal axis of normal stress, for Mohr's circle.")
