"""A square element with its stresses, upright or turned. Arrows show the senses in which they act."""

import math
from collections.abc import Sequence

from quizgen.figures.canvas import BODY, DASHED, GUIDE, HEAVY, THIN, Canvas, Point, stroke
from quizgen.figures.lettering import Text, typeset, words
from quizgen.figures.points.marks import ARROW, DEGREE, ORIGIN, amount, axis, name_at, sweep, toward
from quizgen.figures.spec import Figure
from quizgen.figures.svg import SMALL, figure
from quizgen.mechanics.points.tensor import Tensor, within_half_turn
from quizgen.units import Unit

QUARTER = math.pi / 2
_HALF, _ROOMY = 80, 125  # half of a side, and of one that holds a seam's angle
_SHEAR_GAP, _NORMAL_GAP, _REACH = 17, 34, 112  # from a face
_FACE = stroke(BODY.layer, 3, fill="#e8e8e8")


def _corners(half: float, angle: float) -> list[Point]:
    return [toward(ORIGIN, angle + (n + 0.5) * QUARTER, half * math.sqrt(2)) for n in range(4)]


def _stressed(
    stress: Tensor, texts: Sequence[Text | None], angle: float, half: float, labelled: Sequence[int] = (2, 3)
) -> Canvas:
    """Faces count from +x. Labelling the negative ones leaves the others to the axes."""
    canvas = Canvas()
    canvas.path(_FACE, _corners(half, angle), close=True)
    for face in range(4):
        outward = angle + face * QUARTER
        if normal := (stress.xx, stress.yy)[face % 2]:
            near, far = (toward(ORIGIN, outward, half + each) for each in (_NORMAL_GAP, _REACH))
            canvas.arrow(ARROW, *((near, far) if normal > 0 else (far, near)))
            if face in labelled:
                name_at(canvas, texts[face % 2], far, outward)
        if stress.xy:
            middle = toward(ORIGIN, outward, half + _SHEAR_GAP)
            along = outward + math.copysign(QUARTER, stress.xy) * (-1) ** face
            canvas.arrow(ARROW, toward(middle, along, -0.8 * half), toward(middle, along, 0.8 * half))
    if stress.xy:
        corner = angle + (0.5 if stress.xy > 0 else 1.5) * QUARTER  # where two heads meet
        corner += math.pi * (angle != 0 and math.cos(corner) > 0.5)  # clear of the x axis
        name_at(canvas, texts[2], toward(ORIGIN, corner, half * math.sqrt(2) + 10), corner)
    return canvas


def _axes(canvas: Canvas, stress: Tensor, names: Sequence[str], angle: float, half: float) -> None:
    for turn, (name, normal) in enumerate(zip(names, (stress.xx, stress.yy), strict=False)):
        start = half + (_REACH + 12 if normal else _NORMAL_GAP)
        axis(canvas, name, angle + turn * QUARTER, start, start + 50 if normal or not angle else half + 174)


def upright(
    stress: Tensor,
    texts: Sequence[Text | None],
    axes: Sequence[str] = "xy",
    seam: tuple[float, Text | None] | None = None,
) -> Canvas:
    """`texts` label σx, σy and τxy. `seam` is a line's angle from x, with its label."""
    half = _ROOMY if seam else _HALF
    canvas = _stressed(stress, texts, 0, half)
    _axes(canvas, stress, axes, 0, half)
    if seam:
        angle = within_half_turn(seam[0])
        reach = half / max(abs(math.cos(angle)), abs(math.sin(angle)))
        start = toward(ORIGIN, angle, -reach)
        canvas.path(HEAVY, (start, toward(ORIGIN, angle, reach)))
        if angle:
            canvas.path(THIN, (start, (half - 20, start[1])))
            sweep(canvas, start, 75 if abs(angle) > QUARTER / 2 else 105, 0, angle, seam[1])
    canvas.place_queued()
    return canvas


def turned(
    stress: Tensor, texts: Sequence[Text | None], angle: float, name: str, axes: Sequence[str]
) -> Canvas:
    """`stress` is on the turned axes. The angle from x is marked, under `name` if it has one."""
    canvas = _stressed(stress, texts, angle, _HALF, (2, 1) if angle > 0 and len(axes) < 2 else (2, 3))
    if angle:
        canvas.path(GUIDE, (ORIGIN, (_HALF + _REACH, 0)), avoid=False)
        axis(canvas, "x", 0, _HALF + _REACH, _HALF + 174)
        sweep(
            canvas,
            ORIGIN,
            _HALF + 145,
            0,
            angle,
            typeset(name, amount(angle if name else abs(angle), DEGREE)),
        )
    _axes(canvas, stress, axes, angle, _HALF)
    return canvas


def blank_turned(angle: float, text: Text | None) -> Canvas:
    """The element whose stresses are asked for."""
    canvas = Canvas()
    canvas.path(DASHED, _corners(_HALF, angle), close=True)
    for name, direction in (("x", 0), ("x′", angle), ("y′", angle + QUARTER)):
        axis(canvas, name, direction, 0, 220)
    sweep(canvas, ORIGIN, 160, 0, angle, text)
    canvas.place_queued()
    return canvas


def magnitudes(stress: Tensor, unit: Unit) -> list[Text | None]:
    return [words(amount(abs(each), unit)) for each in (stress.xx, stress.yy, stress.xy)]


def described(values: Sequence[str], axes: Sequence[str] = "xy") -> str:
    """The three stresses in words, from their signed values as printed."""
    x, y = axes
    return (
        f"The normal stress is {values[0]} along {x} and {values[1]} along {y}, with tension positive. "
        f"The shear stress is {values[2]}, positive if it acts towards {y} on the face that looks along {x}."
    )


def _told(stress: Tensor, unit: Unit, axes: Sequence[str]) -> str:
    return described([amount(each, unit) for each in (stress.xx, stress.yy, stress.xy)], axes)


def element_figure(stress: Tensor, unit: Unit, axes: Sequence[str] = "xy") -> Figure:
    canvas = upright(stress, magnitudes(stress, unit), axes)
    return figure(canvas, f"The stress element. {_told(stress, unit, axes)}", scale=SMALL)


def turned_figure(stress: Tensor, angle: float, unit: Unit, *, seam: bool = False) -> Figure:
    """The element turned from x. With `seam`, x′ is normal to one, which is drawn."""
    angle = math.remainder(angle, math.tau)
    found, axes = stress.turned(angle), ("x′", "y′")
    canvas = turned(found, magnitudes(found, unit), angle, "", axes)
    if seam:
        canvas.path(HEAVY, [toward(ORIGIN, angle + QUARTER, each) for each in (-_HALF, _HALF)])
    canvas.place_queued()
    alt = f"The element turned {amount(angle, DEGREE)} counter-clockwise."
    alt += " Its x′ axis is normal to the seam." * seam
    return figure(canvas, f"{alt} {_told(found, unit, axes)}", scale=SMALL)


def seam_normal_figure(seam: float) -> Figure:
    """A seam at its angle β from x, and its normal x′ at θ, a right angle clockwise from that."""
    canvas, angle = Canvas(), seam - QUARTER
    canvas.path(_FACE, _corners(_ROOMY, 0), close=True)
    reach = _ROOMY / max(abs(math.cos(seam)), abs(math.sin(seam)))
    canvas.path(HEAVY, [toward(ORIGIN, seam, each) for each in (-reach, reach)])
    axis(canvas, "x", 0, 0, _ROOMY + 120)
    axis(canvas, "x′", angle, 0, _ROOMY + 130)
    sweep(canvas, ORIGIN, 68, 0, seam, typeset("beta"))
    sweep(canvas, ORIGIN, _ROOMY + 75, 0, angle, typeset("theta"))
    canvas.place_queued()
    beta, theta = amount(seam, DEGREE), amount(angle, DEGREE)
    alt = f"The seam is {beta} counter-clockwise from x, and its normal x′ {theta}."
    return figure(canvas, alt, scale=SMALL)


def principal_figure(stress: Tensor, unit: Unit) -> Figure:
    first, second, angle = amount(stress.first, unit), amount(stress.second, unit), stress.direction
    texts = [typeset("sigma_1", first), typeset("sigma_2", second), None]
    canvas = turned(Tensor(stress.first, stress.second, 0), texts, angle, "theta_1", [""] if angle else "x")
    canvas.place_queued()
    alt = (
        f"The principal element, with no shear. It carries {first} at {amount(angle, DEGREE)} "
        f"counter-clockwise from x, and {second} at right angles to that."
    )
    return figure(canvas, alt, scale=SMALL)
