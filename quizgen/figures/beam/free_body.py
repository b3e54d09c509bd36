"""Free bodies of a beam or of pieces of it, drawn small enough to stand beside the working."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from quizgen.figures.beam.elevation import letter_points
from quizgen.figures.beam.loads import HALF_DEPTH, describe_loads, draw_loads, rightward
from quizgen.figures.beam.stations import place_namer
from quizgen.figures.beam.view import BeamView
from quizgen.figures.canvas import BODY, CENTRE_LINE, GUIDE, HEAVY, Canvas, around, stroke
from quizgen.figures.dimensions import Dimension, draw_dimensions
from quizgen.figures.lettering import Text, label_text, words
from quizgen.figures.spec import Figure, FigureUnits, Label
from quizgen.figures.supports import hinge
from quizgen.figures.svg import SMALL, figure
from quizgen.immutable import immutable
from quizgen.mechanics.model import Couple, DistributedLoad, PointLoad

_RESULTANT = stroke(25, 3.6, more=' stroke-dasharray="13 8"')
_REACTION = 78  # the length of its arrow
_LONGEST = 640
_DEEP = 70  # the half depth of a beam that has an arm dimensioned within it


class Arrow(NamedTuple):
    """A force, upward if `sense` is 1, or a moment, counter-clockwise if it is."""

    at: float
    text: Text | None
    sense: int


@immutable
class Body:
    """A piece of a beam, with places measured from its own left end. Its `view` holds its loads."""

    view: BeamView
    reactions: Sequence[Arrow] = ()
    shears: Sequence[Arrow] = ()  # on an end face: at a cut, or from a hinge
    moments: Sequence[Arrow] = ()  # at an end
    resultants: Sequence[Arrow] = ()
    arms: Sequence[tuple[float, float, Text]] = ()  # dimensions, beyond those of the view
    face_arm: Text | None = None  # from the axis to the view's one face force, at a cantilever's free end
    axis_depth: float = 0.5  # how far the neutral axis is below the top, as a share of the depth

    def __hash__(self) -> int:
        return hash(self.view)


@lru_cache(maxsize=1024)  # Variants that differ in their sections often share their loads.
def free_body(body: Body, units: FigureUnits) -> Figure:
    """The whole beam."""
    length = _LONGEST - 60 * len(body.moments) if len(body.view.spans or ()) > 1 else 500
    canvas = _draw(body, units, 280 if body.face_arm else length)
    return figure(canvas, f"Free body of the beam. {_describe(body, units)}", scale=SMALL)


@lru_cache(maxsize=1024)
def cut_piece(body: Body, units: FigureUnits) -> Figure:
    """The piece on one side of a cut."""
    length = min(_LONGEST - 120, 240 + 130 * len(body.view.spans or ()))
    side = "left" if body.moments[-1].at else "right"
    alt = f"Free body of the piece to the {side} of the cut. {_describe(body, units)}"
    return figure(_draw(body, units, length, cut=True), alt, scale=SMALL)


def separated(bodies: Sequence[Body], units: FigureUnits) -> Figure:
    """The pieces of a hinged beam: two of a stretch each side by side, and more one under another."""
    beside = len(bodies) == 2 and all(len(body.view.spans or ()) < 2 for body in bodies)
    placed, edge = [], 0.0
    for body in bodies:
        canvas = _draw(body, units, 250 if beside else min(520, 160 + 180 * len(body.view.spans or ())))
        box = canvas.bounds()
        placed.append((canvas, edge - box.left, 0.0) if beside else (canvas, 0.0, edge - box.top))
        edge += 56 + box.right - box.left if beside else 44 + box.bottom - box.top
    pieces = " ".join(f"Piece {n}: {_describe(body, units)}" for n, body in enumerate(bodies, 1))
    return figure(placed, f"The beam taken apart at each hinge. {pieces}", scale=SMALL)


def _draw(body: Body, units: FigureUnits, length: float, *, cut: bool = False) -> Canvas:
    canvas, view = Canvas(), body.view
    scale = length / view.beam.length
    half = _DEEP if body.face_arm else HALF_DEPTH
    canvas.rectangle(BODY, (0, -half, length, half))
    for at in view.beam.hinges:
        hinge(canvas, at * scale, HALF_DEPTH + 1)
    if _crowded(view, scale):
        view = replace(view, labels={path: _short(label) for path, label in view.labels.items()})
    rectangle = "end" if cut and not body.moments[-1].at else "start"  # as the equations divide a trapezoid
    draw_loads(canvas, view, units, scale, -half, [each.at * scale for each in body.resultants], rectangle)
    if body.face_arm:
        _draw_face_arm(canvas, view, scale, body.face_arm, half * (2 * body.axis_depth - 1))
    top = canvas.bounds().top
    for each in body.resultants:
        _draw_resultant(canvas, each, body, scale, top)
    for each in body.reactions:
        x, low = each.at * scale, half + _REACTION
        canvas.arrow(HEAVY, *((x, low), (x, half + 2))[:: each.sense])
        wide = each.text and each.text.width > 100  # It would widen the figure beyond an end.
        sides = "w e" if (x < length / 2) != bool(wide) else "e w"
        canvas.queue(each.text, around(x, low - 12, 18, sides), (x, low - 12))
    for each in body.shears:
        _draw_shear(canvas, each, scale, beside_moment=cut)
    for each in body.moments:
        level = math.copysign(26, 0.5 - body.axis_depth) if body.face_arm else 0  # clear of the axial force
        _draw_moment(canvas, each, scale, level, past_shear=any(shear.at == each.at for shear in body.shears))
    edge = half + (_REACTION - 8 if body.reactions else 62 if body.shears else 30)
    _dimension(canvas, body, scale, half, edge)
    letter_points(canvas, view, scale, half)
    canvas.place_queued()
    for each in body.resultants if not cut else ():  # A line of action stops short of the dimensions.
        canvas.guide(GUIDE, (each.at * scale, half + 6), (each.at * scale, edge + 8))
    return canvas


def _crowded(view: BeamView, scale: float) -> bool:
    """Whether there is no room for both a name and a value on each load."""
    places = sorted(load.at * scale for load in view.beam.loads if isinstance(load, PointLoad))
    if len(places) < len(view.beam.loads):
        return len(view.beam.loads) > 1
    return any(right - left < 200 for left, right in pairwise(places))


def _short(label: Label) -> Label:
    return Label("", label.value) if label.value else label


def _draw_resultant(canvas: Canvas, resultant: Arrow, body: Body, scale: float, top: float) -> None:
    """It reaches the beam, unless a force or a couple is in the way. `top` is that of the loads."""
    x = resultant.at * scale
    if any(abs(w.at * scale - x) < 30 for w in body.view.beam.loads if not isinstance(w, DistributedLoad)):
        high, low = top - 120, top - 52
    else:
        high, low = max(top - 52, -HALF_DEPTH - 150), -HALF_DEPTH - 2
    (_, tail), tip = ((x, low), (x, high))[:: resultant.sense]
    canvas.line(_RESULTANT, x, tail, x, tip[1] + 26 * resultant.sense)
    canvas.arrowhead(*tip, 0, -resultant.sense, 28, 9)
    spots = around(x, high, 6, "n") + around(x, high + 8, 16, "e w") + around(x, high, 6, "ne nw")
    for other in (each.at * scale for each in body.resultants if 0 < abs(each.at * scale - x) < 230):
        side = 1 if x > other else -1  # Two labels that are close stand back to back.
        spots.insert(0, (x - side * min(40, abs(x - other) / 2 - 14), high - 6, (1 - side) / 2, 1))
    canvas.queue(resultant.text, spots, (x, high))


def _draw_face_arm(canvas: Canvas, view: BeamView, scale: float, arm: Text, axis: float) -> None:
    """The neutral axis at the level `axis`, the face force's arm, and the wall's equal force on the axis."""
    ((index, (face, label)),) = view.face_forces.items()
    couple, length = view.beam.loads[index], view.beam.length * scale
    assert isinstance(couple, Couple)
    free, wall, outward = (length, 0.0, 1) if couple.at else (0.0, length, -1)
    canvas.line(CENTRE_LINE, 0, axis, length, axis)
    on_axis = (0.45 * length, axis)
    canvas.call_out(words("N.A."), [(on_axis, (0.35 * length, -_DEEP - 24, 0.5, 1))], on_axis)
    low, high = (-_DEEP, axis) if face == "top" else (axis, _DEEP)
    draw_dimensions(canvas, [Dimension(low, high, arm, (free, free))], "e" if couple.at else "w", free)
    far = wall - outward * 130
    pulls = rightward(couple, face) == (outward > 0)
    canvas.arrow(HEAVY, *((wall, axis), (far, axis))[:: 1 if pulls else -1])
    spots = around(far, axis, 14, "w s" if couple.at else "e s")
    canvas.queue(label_text(Label(label.name)), spots, (far, axis))


def _draw_shear(canvas: Canvas, shear: Arrow, scale: float, *, beside_moment: bool) -> None:
    outward = 1 if shear.at else -1
    x = shear.at * scale + 20 * outward
    canvas.arrow(HEAVY, *((x, 52), (x, -40))[:: shear.sense])
    away = "e" if outward > 0 else "w"
    spots = [(x - 8 * outward, 58, (1 - outward) / 2, 0.0), *around(x, 52, 14, f"s{away}")]
    canvas.queue(shear.text, spots if beside_moment else around(x, 30, 16, away) + spots, (x, 52))


def _draw_moment(canvas: Canvas, moment: Arrow, scale: float, level: float, *, past_shear: bool) -> None:
    outward, side = (1, "e") if moment.at else (-1, "w")
    centre, radius = moment.at * scale + outward * (22 if past_shear else -4), 52
    canvas.curved_arrow((centre, level), radius, math.pi * (outward < 0), 1.8 * moment.sense)
    x = centre + outward * radius
    above = around(x - 14 * outward, -44, 6, f"n{side}")
    beside = around(x, level, 14, side)
    canvas.queue(moment.text, beside + above if past_shear or level else above + beside, (x, level))


def _dimension(canvas: Canvas, body: Body, scale: float, half: float, edge: float) -> None:
    """Below `edge`, the stretches in one row, and the arms below them."""
    held = [each.at for each in body.reactions]

    def underside(at: float) -> float:
        return half + (_REACTION if any(abs(at - x) * scale < 10 for x in held) else 0)

    stretches = []
    for left, right, label in body.view.spans or ():
        if text := label_text(label):
            fits = text.width + 66 <= (right - left) * scale or not label.value
            ends = underside(left), underside(right)
            stretches.append(
                Dimension(left * scale, right * scale, text if fits else words(label.value), ends)
            )
    draw_dimensions(canvas, stretches, "s", edge)
    if stretches:
        edge += 42 + (8 if all(each.text.width + 66 <= each.length for each in stretches) else 22)
    inner = [each.at for each in body.resultants]
    arms = [
        Dimension(
            a * scale,
            b * scale,
            text,
            (edge if a in inner else underside(a), edge if b in inner else underside(b)),
        )
        for a, b, text in body.arms
    ]
    draw_dimensions(canvas, arms, "s", edge)


def _describe(body: Body, units: FigureUnits) -> str:
    where = place_namer(body.view, ("its left end", "its right end"))
    sentences = describe_loads(body.view, units, where)
    for arrows, senses in (
        ((*body.reactions, *body.shears), {1: "upward", -1: "downward"}),
        (body.moments, {1: "counter-clockwise", -1: "clockwise"}),
    ):
        sentences += [
            f"{a.text.plain} is drawn {senses[a.sense]} at {where(a.at)}." for a in arrows if a.text
        ]
    sentences += [f"A resultant, {each.text.plain}, is dashed." for each in body.resultants if each.text]
    return " ".join(sentences)
