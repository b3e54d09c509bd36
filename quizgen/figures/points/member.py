"""A round member or a bent bracket in pictorial view, with its loads and a marked point. Not to scale."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from quizgen.figures.canvas import CENTRE_LINE, DASHED, FITTING, HEAVY, SOLID, THIN, Canvas, Point, stroke
from quizgen.figures.dimensions import Dimension, draw_dimensions
from quizgen.figures.lettering import Text, listed, typeset, words
from quizgen.figures.points import solids
from quizgen.figures.points.marks import ARROW, ORIGIN, axis, bearing, name_at, sweep, toward
from quizgen.figures.points.solids import RADIUS, X, Y, Z, heading, moved, seen
from quizgen.figures.spec import Figure
from quizgen.figures.svg import SMALL, Placed, arranged, figure
from quizgen.mechanics.points.member import NORMALS, ZERO, Member, Vector

_STUB, _LENGTH, _ARM = 150, 520, 380
_SECTION = 80
_WAYS = ("to the right", "upward", "to the left", "downward")
_NEAR_SIDE = (-33, 143)  # the degrees from the top between which a ring round the bar is seen


@dataclass(frozen=True)
class MemberView:
    """`texts` holds the labels by the model's paths, such as "arm.force.y". Any may be absent."""

    member: Member
    letter: str
    texts: Mapping[str, Text | None]


def _draw_point(canvas: Canvas, member: Member, letter: str, *, cut: bool = False) -> None:
    """A point on the far side is an open dot on a dashed line, unless it is seen on a `cut` face."""
    hidden = member.side in ("back", "bottom") and not cut
    point = seen(moved(ZERO, NORMALS[member.side], RADIUS))
    canvas.circle(FITTING if hidden else SOLID, *point, 8)
    way = {"top": 1.9, "back": 0.9}.get(member.side, -1.9)
    end = toward(point, way, 62)
    canvas.path(THIN, (toward(point, way, 8), end))
    if hidden:  # The rest of the section's ring shows where it is.
        canvas.path(DASHED, solids.ring(ZERO, X, RADIUS, _NEAR_SIDE[1], _NEAR_SIDE[0] + 360))
    name_at(canvas, typeset(letter, "(far side)" * hidden, " "), end, way, 6)


def _draw_length(
    canvas: Canvas, ends: tuple[Vector, Vector], away: Vector, distance: float, text: Text | None
) -> None:
    """A dimension between two points of the centre line, drawn out along `away`."""
    if not text:
        return
    for each in ends:
        canvas.path(THIN, (seen(moved(each, away, RADIUS + 22)), seen(moved(each, away, distance + 16))))
    first, second = (seen(moved(each, away, distance)) for each in ends)
    middle = ((first[0] + second[0]) / 2, (first[1] + second[1]) / 2)
    for tip in (first, second):
        canvas.arrow(THIN, middle, tip)
    sides = [bearing(first, second) + turn for turn in (math.pi / 2, -math.pi / 2)]
    name_at(canvas, text, middle, max(sides, key=lambda side: math.cos(side - heading(away))))


def _pictorial(view: MemberView) -> Canvas:
    canvas, member, texts = Canvas(), view.member, view.texts
    wall, end = moved(ZERO, X, -_STUB), moved(ZERO, X, _LENGTH)
    tip = moved(end, Z, _ARM) if member.arm else None
    solids.draw_wall(canvas, wall)
    solids.draw_bar(canvas, wall, end, tip, member.inner_diameter / member.diameter)
    canvas.path(THIN, solids.ring(ZERO, X, RADIUS, *_NEAR_SIDE))
    if tip:
        canvas.path(CENTRE_LINE, [seen(each) for each in (moved(ZERO, X, 40), end, tip)])
    _draw_point(canvas, member, view.letter)
    for path, at, force in (("force", end, member.force), ("arm.force", tip, member.arm_force)):
        for name, along, value in zip("xyz", (X, Y, Z), force, strict=True):
            if at and value:
                length = 330 if along == X else 190
                solids.draw_force(canvas, at, along, value, texts.get(f"{path}.{name}"), length)
    if member.torque:
        solids.draw_torque(canvas, moved(end, X, 135), member.torque, texts.get("torque"))
    _draw_length(canvas, (ZERO, end), (0, 0, -1), 200, texts.get("length"))
    if tip:
        _draw_length(canvas, (end, tip), X, 150, texts.get("arm.length"))
    solids.draw_triad(canvas, (-150, 290))
    canvas.place_queued()
    return canvas


def _draw_face(canvas: Canvas, member: Member) -> tuple[float, Point]:
    """As seen from the free end, from where z points to the left. Gives the bore's radius and the point."""
    bore = _SECTION * min(member.inner_diameter / member.diameter, 0.85)
    canvas.circle(stroke(10, 3, fill="#d4d4d4"), 0, 0, _SECTION)
    if bore:
        canvas.circle(stroke(11, 3, fill="#fff"), 0, 0, bore)
    _, up, front = NORMALS[member.side]
    point = (-front * _SECTION, -up * _SECTION)
    canvas.circle(SOLID, *point, 8)
    return bore, point


def _section(view: MemberView) -> Canvas:
    canvas = Canvas()
    bore, point = _draw_face(canvas, view.member)
    axis(canvas, "y", math.pi / 2, 0, _SECTION + 60)
    axis(canvas, "z", math.pi, 0, _SECTION + 60)
    name_at(canvas, typeset(view.letter), point, bearing(ORIGIN, point) - math.pi / 4, 16)
    sizes = ((bore, view.texts.get("inner_diameter")), (_SECTION, view.texts.get("diameter")))
    for (half, text), side in zip(sizes, "es", strict=True):
        if half and text:
            draw_dimensions(canvas, [Dimension(-half, half, text, (10, 10))], side, _SECTION + 12)
    canvas.place_queued()
    canvas.put(typeset(view.letter, before="Section at "), (0, canvas.bounds().bottom + 20, 0.5, 0))
    return canvas


def draw_member(view: MemberView) -> list[Placed]:
    return arranged([_pictorial(view)], [_section(view)])


def resultants_figure(member: Member, letter: str) -> Figure:
    """The piece between the wall and the point's section, with what the loads put on its cut face."""
    canvas, wall = Canvas(), moved(ZERO, X, -230)
    force, moment = member.resultants
    solids.draw_wall(canvas, wall)
    solids.draw_bar(canvas, wall, ZERO, None, member.inner_diameter / member.diameter)
    _draw_point(canvas, member, letter, cut=True)
    told = []

    def tell(name: str, what: str, value: float, line: str) -> Text:
        told.append(f"{what} {'+' if value > 0 else '−'}{line}")
        return typeset(name)

    if force[0]:
        solids.draw_force(canvas, ZERO, X, force[0], tell("N", "a force along", force[0], "x"), 320)
    if moment[0]:
        canvas.path(CENTRE_LINE, (ORIGIN, seen(moved(ZERO, X, 280))))
        solids.draw_torque(
            canvas, moved(ZERO, X, 190), moment[0], tell("T", "a torque about", moment[0], "x")
        )
    for index, line, along in ((1, "y", Y), (2, "z", Z)):
        shear, bending = force[index], moment[index]
        if shear:
            direction = moved(ZERO, along, math.copysign(1, shear))
            far = seen(moved(ZERO, direction, 150))
            canvas.arrow(HEAVY, ORIGIN, far)
            text = tell(f"V_{line}" if all(force[1:]) else "V", "a shear force along", shear, line)
            name_at(canvas, text, far, heading(direction))
        if bending:
            text = tell(f"M_{line}" if all(moment[1:]) else "M", "a bending moment about", bending, line)
            direction = moved(ZERO, along, math.copysign(1, bending))
            solids.draw_moment(canvas, direction, 170 if shear * bending > 0 else 0, text)
    canvas.place_queued()
    if any(moment[1:]):
        box = canvas.bounds()
        note = words("Double arrow: a moment (right-hand rule)")
        canvas.put(note, ((box.left + box.right) / 2, box.bottom + 14, 0.5, 0))
    carried = listed(told or ["nothing"])
    alt = f"The member cut at {letter}. The face that looks to the free end carries {carried}."
    return figure(canvas, alt, scale=SMALL)


def shear_figure(member: Member, letter: str) -> Figure:
    """The cut face twice: the torque with its stress at the point, and the shear force with its."""
    (_, *shear), (torque, *_) = member.resultants
    _, up, front = NORMALS[member.side]
    across, upright = (shear[0], True) if front else (shear[1], False)
    outward = math.atan2(up, -front)
    faces, told = [], []
    for name, size in (("T", torque), ("V", across)):
        if not size:
            continue
        canvas = Canvas()
        _, point = _draw_face(canvas, member)
        if name == "T":
            way, turn = outward + math.copysign(math.pi / 2, size), math.copysign(0.9, size)
            sweep(
                canvas,
                ORIGIN,
                _SECTION + 22,
                outward + math.pi - turn,
                outward + math.pi + turn,
                typeset("T"),
            )
        else:
            way = math.copysign(math.pi / 2, size) if upright else math.pi * (size > 0)
            canvas.arrow(HEAVY, toward(ORIGIN, way, -45), toward(ORIGIN, way, 45))
            name_at(canvas, typeset("V"), ORIGIN, outward + math.pi)
        tip = toward(point, way, 95)
        canvas.arrow(ARROW, point, tip)
        name_at(canvas, typeset(f"tau_{name}"), tip, outward)
        name_at(canvas, typeset(letter), point, outward, 16)
        canvas.place_queued()
        faces.append(canvas)
        told.append(f"the stress of {name} acts {_WAYS[round(way / (math.pi / 2)) % 4]}")
    alt = (
        f"The cut face, seen from the free end. At {letter}, {listed(told or ['there is no shear stress'])}."
    )
    return figure(arranged(faces or [Canvas()], []), alt, scale=SMALL)
