"""Shear-force and bending-moment diagrams under their beam, and blank axes for them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from quizgen.figures.beam.elevation import describe_elevation, draw_elevation
from quizgen.figures.beam.slices import load_name
from quizgen.figures.beam.stations import stations
from quizgen.figures.beam.view import BeamView
from quizgen.figures.canvas import GUIDE, SOLID, THIN, Canvas, Point, Spot, around
from quizgen.figures.lettering import Text, number, quantity, typeset, value_text, words
from quizgen.figures.plots import AXIS, Arc, distinct, grid, sampled, shade
from quizgen.figures.spec import Figure, FigureUnits, Label, SymbolUnit
from quizgen.figures.svg import SMALL, figure, origin
from quizgen.mechanics.beam import BeamSolution, Reaction
from quizgen.mechanics.model import DistributedLoad, PointLoad
from quizgen.mechanics.piecewise import Piece, Piecewise
from quizgen.units import Unit

_LENGTH = 960
_BLANK_HALF = 160
_BARE_HALF = 130  # these axes share their page with other parts
_MOST_PIECES = 12  # past this, only the extremes are labelled
_MOST_LABELLED = 16  # stretches; past this, the loads and their distances are not labelled either
_CURVES = {0: "a level line", 1: "a sloping line", 2: "a parabola", 3: "a cubic"}  # by degree

Plateau = tuple[float, float, float]  # left, right, value


class _Size(NamedTuple):
    length: int
    range: int  # from a diagram's lowest value to its highest
    gap: int  # above each diagram


_FULL, _COMPACT = _Size(_LENGTH, 180, 76), _Size(580, 140, 62)


@dataclass(frozen=True, slots=True)
class _Plot:
    """Where a function is drawn: x = `across` × place, and y = `axis` − `up` × value."""

    function: Piecewise
    unit: Unit
    across: float
    axis: int
    up: float

    def point(self, at: float, value: float) -> Point:
        return at * self.across, self.axis - self.up * value

    def arc(self, piece: Piece) -> Arc:
        straight = len(piece.coefficients) < 3
        return sampled(lambda at: self.point(at, piece(at)), piece.left, piece.right, straight=straight)

    def text(self, value: float) -> Text:
        return value_text(number(value, self.unit), self.unit)


def force_diagrams(view: BeamView, solved: BeamSolution, units: FigureUnits) -> Figure:
    """The free-body diagram, V(x) and M(x), on one scale of x, with key values and the places of peaks.

    The root element has `data-plot="x0 x1 yV0 yVscale yM0 yMscale"`, in the units of its viewBox. The beam
    runs from x0 to x1. A shear V in newtons is drawn at y = yV0 − yVscale × V, and a moment M in
    newton metres at y = yM0 − yMscale × M.
    """
    view = _as_plain_beam(view, units)
    if len(solved.shear.pieces) > _MOST_LABELLED:
        fields = ("force", "moment", "start", "end")
        paths = (f"loads.{index}.{field}" for index in range(len(view.beam.loads)) for field in fields)
        view = replace(view, labels=dict.fromkeys(paths, Label()), spans=())
    canvas = draw_elevation(view, units, _LENGTH, solved.reactions)
    reactions = [
        f"{_describe_reaction(reaction, units)} at x = {quantity(support.at, units.span)}"
        for support, reaction in zip(view.beam.supports, solved.reactions, strict=True)
    ]
    alt = f"Free-body, shear-force and bending-moment diagrams. Reactions: {'; '.join(reactions)}."
    said, plot = _draw_plots(canvas, view, solved, units, _FULL)
    return figure(canvas, f"{alt} {said}", plot)


def compact_diagrams(view: BeamView, solved: BeamSolution, units: FigureUnits) -> Figure:
    """V(x) and M(x) under the beam's letters, to stand beside the working. It has `data-plot` too."""
    canvas = _letters(view, _COMPACT.length)
    said, plot = _draw_plots(canvas, view, solved, units, _COMPACT)
    return figure(canvas, f"Shear-force and bending-moment diagrams. {said}", plot, scale=SMALL)


def diagram_shapes(view: BeamView, solved: BeamSolution, units: FigureUnits) -> Figure:
    """Like `compact_diagrams`, with no number or unit."""
    canvas = _letters(view, _COMPACT.length)
    start = canvas.bounds().bottom + 6
    shear = _draw_curve(canvas, solved.shear, "V", units.force, _COMPACT, numbered=False)
    moment = _draw_curve(canvas, solved.moment, "M", units.moment, _COMPACT, numbered=False)
    _name_jumps(canvas, view, shear, moment)
    for at in stations(view)[1:]:
        _guide(canvas, moment, at, start)
    for peak in solved.moment.turning_points():
        _guide(canvas, moment, peak.at, shear.axis)
    said = f"Shear force: {_describe_shape(solved.shear)}. Bending moment: {_describe_shape(solved.moment)}."
    plot = _plot_attribute(canvas, shear, moment, _COMPACT)
    return figure(canvas, f"The shapes of the diagrams, from the left. {said}", plot, scale=SMALL)


def _name_jumps(canvas: Canvas, view: BeamView, shear: _Plot, moment: _Plot) -> None:
    """Dimension each jump that one force or one couple makes alone."""
    for index, load in enumerate(view.beam.loads):
        if isinstance(load, DistributedLoad) or not 0 < load.at < view.beam.length:
            continue
        plot, size = (shear, load.force) if isinstance(load, PointLoad) else (moment, load.moment)
        before, after = plot.function(load.at, "left"), plot.function(load.at, "right")
        if size and math.isclose(before - after, size):
            (x, top), (_, bottom) = (plot.point(load.at, v) for v in sorted((before, after), reverse=True))
            way = 1 if abs(after) < abs(before) else -1  # toward the side with less shading
            line, middle = x + way * 22, (top + bottom) / 2
            for y in (top, bottom):
                canvas.line(THIN, x, y, line + way * 10, y)
                canvas.arrow(THIN, (line, middle), (line, y))
            spots = [(line + way * 14, middle - rise, (1 - way) / 2, 0.5) for rise in (0, 12, 24, 36)]
            canvas.queue(typeset(load_name(view, index)), spots, (line, middle))
    canvas.place_queued()


def _draw_plots(
    canvas: Canvas, view: BeamView, solved: BeamSolution, units: FigureUnits, size: _Size
) -> tuple[str, str]:
    """Draw both diagrams below all else. Returns them in words, and the `data-plot` attribute."""
    start = canvas.bounds().bottom + 6
    peaks = [peak.at for peak in solved.moment.turning_points()]
    if len(solved.moment.pieces) > _MOST_PIECES:
        peaks = [at for at in peaks if at in (solved.moment.maximum().at, solved.moment.minimum().at)]
    points = [at for _, at in view.points]
    shear = _draw_plot(canvas, solved.shear, "V", units.force, points, size)
    for at in peaks:
        _mark_zero(canvas, shear, at, value_text(quantity(at, units.span), units.span, "x"))
    canvas.place_queued()
    moment = _draw_plot(canvas, solved.moment, "M", units.moment, points, size)
    canvas.place_queued()
    for at in stations(view)[1:]:
        _guide(canvas, moment, at, start)
    for at in peaks:
        _guide(canvas, moment, at, shear.axis)

    said = f"Shear force: {_describe(shear, units.span)}. Bending moment: {_describe(moment, units.span)}."
    return said, _plot_attribute(canvas, shear, moment, size)


def _plot_attribute(canvas: Canvas, shear: _Plot, moment: _Plot, size: _Size) -> str:
    x, y = origin(canvas)
    scales = " ".join(f"{y + plot.axis} {plot.up:.6g}" for plot in (shear, moment))
    return f' data-plot="{x} {x + size.length} {scales}"'


def blank_diagrams(view: BeamView, units: FigureUnits) -> Figure:
    """The beam over empty axes for V and M."""
    view = _as_plain_beam(view, None) if view.style == "dam" else view
    canvas = draw_elevation(view, units, _LENGTH)
    axes = _draw_blank_axes(canvas, view, units, _BLANK_HALF)
    return figure(canvas, f"{describe_elevation(view, units)} Below it are {axes}.")


def bare_diagrams(view: BeamView, units: FigureUnits) -> Figure:
    """Empty axes for V and M under the beam's letters, to go with a figure of the beam."""
    canvas = _letters(view, _LENGTH)
    return figure(canvas, f"Along the beam are {_draw_blank_axes(canvas, view, units, _BARE_HALF)}.")


def _letters(view: BeamView, length: int) -> Canvas:
    canvas = Canvas()
    for name, at in view.points:
        x = at * length / view.beam.length
        canvas.queue(typeset(name), around(x, 0, 2, "n nw ne"), (x, 0))
    canvas.place_queued()
    return canvas


def _draw_blank_axes(canvas: Canvas, view: BeamView, units: FigureUnits, half: int) -> str:
    """Draw them under all else, and describe them. Equal room above and below each hides the signs."""
    start = bottom = canvas.bounds().bottom + 6
    for name, unit in (("V", units.force), ("M", units.moment)):
        axis = round(bottom) + 70 + half
        top, bottom = axis - half, axis + half
        grid(canvas, (0, top, _LENGTH, bottom), 0, 8)
        _draw_axes(canvas, axis, top, bottom, name, unit, _LENGTH)
        canvas.put(words("0"), (-14, axis, 1, 0.5))
    for at in stations(view)[1:]:
        x = at * _LENGTH / view.beam.length
        canvas.guide(GUIDE, (x, start), (x, bottom))
    return (
        f"empty axes for the shear force V in {units.force.text} and the bending moment M in "
        f"{units.moment.text}, against x"
    )


def _as_plain_beam(view: BeamView, units: FigureUnits | None) -> BeamView:
    """A plain beam. Water and self-weight become line loads, labelled only if `units` are given."""
    labels = dict(view.labels)
    for index, load in enumerate(view.beam.loads):
        if isinstance(load, DistributedLoad) and view.style in ("dam", "self-weight"):
            for end, value in (("start", load.start), ("end", load.end)):
                text = quantity(abs(value), units.intensity) if units else ""
                labels[f"loads.{index}.{end}"] = Label("", text)
    return replace(view, labels=labels, style="beam", x_axis=False)


def _draw_axes(
    canvas: Canvas, axis: float, top: float, bottom: float, name: str, unit: Unit | None, length: int
) -> None:
    canvas.arrow(THIN, (0, bottom), (0, top - 44))
    note = "" if unit is None or isinstance(unit, SymbolUnit) else f"({unit.text})"
    canvas.put(typeset(name, note, " "), (-18, top - 42, 1, 0.5))
    canvas.arrow(AXIS, (0, axis), (length + 56, axis))
    canvas.put(typeset("x"), (length + 66, axis - 3, 0, 0.5))


def _draw_curve(
    canvas: Canvas, function: Piecewise, name: str, unit: Unit, size: _Size, *, numbered: bool = True
) -> _Plot:
    """Draw one diagram and its axes below all that is on the canvas."""
    high, low = max(function.maximum().value, 0), min(function.minimum().value, 0)
    up = size.range / (high - low) if high > low else 1 / unit.size
    axis = round(canvas.bounds().bottom + size.gap + high * up)
    plot = _Plot(function, unit, size.length / function.pieces[-1].right, axis, up)
    shade(canvas, (0, axis), [plot.arc(piece) for piece in function.pieces], (size.length, axis))
    _draw_axes(canvas, axis, axis - high * up, axis - low * up, name, unit if numbered else None, size.length)
    return plot


def _draw_plot(
    canvas: Canvas, function: Piecewise, name: str, unit: Unit, points: list[float], size: _Size
) -> _Plot:
    """Draw one diagram, and queue the labels of its key values."""
    plot = _draw_curve(canvas, function, name, unit, size)
    plateaus = _plateaus(plot)
    for at, value, side in _key_values(plot, plateaus, points):
        point = plot.point(at, value)
        canvas.circle(SOLID, *point, 5, avoid=False)
        canvas.queue(plot.text(value), _spots_near(point, value, side), point)
    for left, right, value in plateaus:
        places = [plot.point(left + (right - left) * share, value) for share in (0.5, 0.3, 0.7)]
        spots = [(x, y + (-7 if value > 0 else 9), 0.5, float(value > 0)) for x, y in places]
        canvas.queue(plot.text(value), spots + _spots_near(places[0], value, 0), places[0])
    return plot


def _plateaus(plot: _Plot) -> list[Plateau]:
    """The stretches over which the value is constant and not zero."""
    plateaus: list[Plateau] = []
    for piece in plot.function.pieces if len(plot.function.pieces) <= _MOST_PIECES else ():
        if len(piece.coefficients) < 2 and (value := piece(piece.left)):
            _, end, last = plateaus[-1] if plateaus else (0, None, 0)
            joins = end == piece.left and plot.text(last) == plot.text(value)
            plateaus.append((plateaus.pop()[0] if joins else piece.left, piece.right, value))
    return plateaus


def _key_values(plot: _Plot, plateaus: list[Plateau], points: list[float]) -> list[tuple[float, float, int]]:
    """Peaks, corners, jumps and lettered points, greatest first, as (place, value, the curve's side)."""
    function = plot.function
    if len(function.pieces) > _MOST_PIECES:
        peaks = {function.maximum(), function.minimum()}
        return sorted((peak.at, peak.value, 0) for peak in peaks if peak.value)
    ends: dict[tuple[float, str], tuple[float, float, int]] = {}
    for piece in function.pieces:
        for at, side in ((piece.left, 1), (piece.right, -1)):
            value = piece(at)
            digits = number(value, plot.unit)
            if not any(a <= at <= b and number(v, plot.unit) == digits for a, b, v in plateaus):
                ends[at, digits] = at, value, 0 if (at, digits) in ends else side
    marks = [*((peak.at, peak.value, 0) for peak in function.turning_points()), *ends.values()]
    close = function.pieces[-1].right * 1e-6
    for piece in function.pieces:
        for at in points if len(piece.coefficients) > 1 else ():
            if piece.left + close < at < piece.right - close and all(abs(at - m[0]) > close for m in marks):
                marks.append((at, piece(at), 0))
    return sorted((mark for mark in marks if mark[1]), key=lambda mark: -abs(mark[1]))


def _spots_near(point: Point, value: float, side: int) -> list[Spot]:
    """Spots outside the shading first. `side` is where the curve lies: 1 right, −1 left, 0 both."""
    x, y = point
    out, inside = ("n", "s") if value > 0 else ("s", "n")
    own, other = ("e", "w") if side >= 0 else ("w", "e")
    spots = around(x, y, 14, "w") if x < 1 else []
    spots += around(x, y, 10, f"{out} {out}{own} {out}{other}") + around(x, y, 14, f"{other} {own}")
    spots += around(x, y, 16, f"{out} {out}{own} {out}{other}")
    return spots + around(x, y, 11, f"{inside}{other} {inside}{own}")


def _mark_zero(canvas: Canvas, shear: _Plot, at: float, text: Text) -> None:
    """The place where the shear crosses zero, written in an angle that is not shaded."""
    x, y = shear.point(at, 0)
    piece = next(piece for piece in shear.function.pieces if at <= piece.right)
    step = (piece.right - piece.left) * 1e-4
    sides: Sequence[tuple[int, int]] = ((1, -1), (-1, 1)) if piece(at + step) < 0 else ((1, 1), (-1, -1))
    spots = [(x + dx * gap, y + dy * 7, (1 - dx) / 2, (1 - dy) / 2) for gap in (10, 22) for dx, dy in sides]
    canvas.circle(SOLID, x, y, 5, avoid=False)
    canvas.queue(text, spots, (x, y))


def _guide(canvas: Canvas, moment: _Plot, at: float, start: float) -> None:
    lowest = min(0, moment.function(at, "left"), moment.function(at, "right"))
    x, end = moment.point(at, lowest)
    canvas.guide(GUIDE, (x, start), (x, end))


def _describe_reaction(reaction: Reaction, units: FigureUnits) -> str:
    force = f"{quantity(abs(reaction.force), units.force)} {'downward' if reaction.force < 0 else 'upward'}"
    sense = "clockwise" if reaction.moment < 0 else "counter-clockwise"
    return f"{force} and {quantity(abs(reaction.moment), units.moment)} {sense}" if reaction.moment else force


def _describe_shape(function: Piecewise) -> str:
    size = max(abs(function.maximum().value), abs(function.minimum().value))
    said: list[str] = []
    for piece in function.pieces:
        jump = piece(piece.left) - function(piece.left, "left")
        if said and abs(jump) > 1e-9 * size:
            said.append("a jump up" if jump > 0 else "a jump down")
        degree = len(piece.coefficients) - 1
        said.append(_CURVES.get(degree, "a curve") if any(piece.coefficients) else "zero")
    return ", then ".join(said)


def _describe(plot: _Plot, span: Unit) -> str:
    function = plot.function
    places = [peak.at for peak in (*function.turning_points(), function.maximum(), function.minimum())]
    if len(function.pieces) <= _MOST_PIECES:
        places += [at for piece in function.pieces for at in (piece.left, piece.right)]
    said = []
    for at in distinct(places, function.pieces[-1].right * 1e-9):
        before, after = (quantity(function(at, side), plot.unit) for side in ("left", "right"))
        value = before if before == after else f"a jump from {before} to {after}"
        said.append(f"{value} at x = {quantity(at, span)}")
    return "; ".join(said)
