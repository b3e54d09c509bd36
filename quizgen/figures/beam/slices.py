"""Free bodies of short slices of a beam, from which the relations between load, shear and moment follow."""

import math

from quizgen.figures.beam.view import BeamView
from quizgen.figures.canvas import BODY, HEAVY, THIN, Canvas
from quizgen.figures.dimensions import Dimension, draw_dimensions
from quizgen.figures.lettering import typeset
from quizgen.figures.spec import Figure
from quizgen.figures.svg import SMALL, figure
from quizgen.mechanics.model import Couple, DistributedLoad, PointLoad

_HALF_WIDTH, _HALF_DEPTH = 44, 50
_MOST = 2  # that fit beside a step


def load_name(view: BeamView, index: int) -> str:
    """The symbol of a force or a couple: its label's, or else the usual one."""
    is_force = isinstance(view.beam.loads[index], PointLoad)
    label = view.labels.get(f"loads.{index}.{'force' if is_force else 'moment'}")
    return label.name if label and label.name else "P" if is_force else "M_0"


def slices(view: BeamView) -> Figure | None:
    """A slice under each of the first loads, with V and M on both faces in their positive senses."""
    placed, said, edge = [], [], 0.0
    for index, load in enumerate(view.beam.loads[:_MOST]):
        canvas = Canvas()
        canvas.rectangle(BODY, (-_HALF_WIDTH, -_HALF_DEPTH, _HALF_WIDTH, _HALF_DEPTH))
        if isinstance(load, DistributedLoad):
            faces = ("V", "M"), ("V + dV", "M + dM")
            carried = _draw_distributed(canvas, load)
        else:
            faces = ("V_left", "M_left"), ("V_right", "M_right")
            carried = _draw_concentrated(canvas, load, load_name(view, index))
            for letter in (name for name, at in view.points if math.isclose(at, load.at)):
                canvas.put(typeset(letter), (0, _HALF_DEPTH + 10, 0.5, 0))
        for outward, (shear, moment) in zip((-1, 1), faces, strict=True):
            _draw_face(canvas, outward, shear, moment)
        canvas.place_queued()
        box = canvas.bounds()
        placed.append((canvas, edge - box.left, 0.0))
        edge += box.right - box.left + 50
        left, right = (" and ".join(typeset(name).plain for name in face) for face in faces)
        said.append(
            f"A short slice carries {carried}, with {left} on its left face, and {right} on its right."
        )
    senses = "The shear acts up on the left and down on the right, and the moments sag it."
    return figure(placed, " ".join([*said, senses]), scale=SMALL) if placed else None


def _draw_face(canvas: Canvas, outward: int, shear: str, moment: str) -> None:
    x, near = outward * (_HALF_WIDTH + 22), (1 - outward) / 2
    canvas.arrow(HEAVY, (x, -outward * 46), (x, outward * 46))
    canvas.curved_arrow((x + outward * 4, 0), 52, math.pi * (outward < 0), 1.8 * outward)
    canvas.put(typeset(shear), (x - outward * 4, 56, near, 0))
    canvas.put(typeset(moment), (x + outward * 14, -56, near, 1))


def _draw_distributed(canvas: Canvas, load: DistributedLoad) -> str:
    downward, top = load.start + load.end >= 0, -_HALF_DEPTH - 56
    canvas.line(THIN, -_HALF_WIDTH, top, _HALF_WIDTH, top)
    for share in (-1, -1 / 3, 1 / 3, 1):
        ends = (share * _HALF_WIDTH, top), (share * _HALF_WIDTH, -_HALF_DEPTH - 2)
        canvas.arrow(THIN, *(ends if downward else ends[::-1]))
    canvas.put(typeset("w"), (0, top - 6, 0.5, 1))
    length = Dimension(-_HALF_WIDTH, _HALF_WIDTH, typeset("dx"), (_HALF_DEPTH, _HALF_DEPTH))
    draw_dimensions(canvas, [length], "s", _HALF_DEPTH + 30)
    return f"{'a downward' if downward else 'an upward'} load w over its length dx"


def _draw_concentrated(canvas: Canvas, load: PointLoad | Couple, name: str) -> str:
    text = typeset(name)
    if isinstance(load, PointLoad):
        ends = (0, -_HALF_DEPTH - 76), (0, -_HALF_DEPTH - 2)
        canvas.arrow(HEAVY, *(ends if load.force >= 0 else ends[::-1]))
        canvas.put(text, (0, ends[0][1] - 6, 0.5, 1))
        return f"{'a downward' if load.force >= 0 else 'an upward'} force {text.plain}"
    canvas.curved_arrow((0, -_HALF_DEPTH - 4), 44, -math.pi / 2, math.copysign(2.7, load.moment))
    canvas.put(text, (0, -_HALF_DEPTH - 58, 0.5, 1))
    return f"a {'clockwise' if load.moment < 0 else 'counter-clockwise'} couple {text.plain}"
