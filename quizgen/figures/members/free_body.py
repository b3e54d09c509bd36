"""Free bodies of a bar or a shaft: the whole, the whole with one support released, or a cut piece."""

from collections.abc import Sequence

from quizgen.figures.canvas import Canvas
from quizgen.figures.lettering import Text, listed, quantity, typeset, words
from quizgen.figures.members.body import (
    Arrow,
    draw_arrows,
    draw_body,
    draw_letters,
    draw_outer,
    draw_support,
    sense_of,
)
from quizgen.figures.members.elevation import direction, load_text
from quizgen.figures.members.view import Frame, MemberView
from quizgen.figures.spec import Figure
from quizgen.figures.svg import SMALL, figure
from quizgen.mechanics.members.model import nearest
from quizgen.mechanics.members.solve import Solution

_LENGTH, _LEAST = 440, 170


def load_arrows(view: MemberView, solved: Solution, held_at: Sequence[float] | None = None) -> list[Arrow]:
    """Each load as a force or a torque. One at an end stands off it, unless a support is there."""
    assembly, arrows = view.assembly, []
    held = [each.at for each in assembly.supports] if held_at is None else held_at
    stations = assembly.stations
    free = {0, len(stations) - 1} - {nearest(stations, at) for at in held}
    for index, (load, size) in enumerate(zip(assembly.loads, solved.applied, strict=True)):
        text = _magnitude(view, size) if load.is_power else load_text(view, index, load)
        if size:
            station = nearest(stations, load.at)
            arrows.append(Arrow(load.at, sense_of(size), text, assembly.kind == "bar" and station in free))
            free.discard(station)
    return arrows


def acting_arrows(view: MemberView, solved: Solution) -> list[Arrow]:
    """The loads, and the reactions that are not zero."""
    reactions = zip(reaction_arrows(view, solved), solved.reactions, strict=True)
    return [*load_arrows(view, solved), *(arrow for arrow, size in reactions if size)]


def reaction_arrows(view: MemberView, solved: Solution) -> list[Arrow]:
    """As they act, with their values. One that is zero is drawn as a wall would push."""
    stations, arrows = view.assembly.stations, []
    for support, size in zip(view.assembly.supports, solved.reactions, strict=True):
        station = nearest(stations, support.at)
        sense = sense_of(size or 0.5 - station)
        arrows.append(Arrow(support.at, sense, _magnitude(view, size), station in (0, len(stations) - 1)))
    return arrows


def _magnitude(view: MemberView, size: float) -> Text | None:
    return None if view.crowded else words(quantity(abs(size), view.units.action))


def _frame(view: MemberView) -> Frame:
    return Frame(view, _LENGTH, [_LEAST] * len(view.assembly.segments))


def _described(view: MemberView, arrows: Sequence[Arrow]) -> str:
    said = [
        f"{each.text.plain if each.text else 'a load'} at {view.place(each.at)} {direction(view, each.sense)}"
        for each in arrows
    ]
    return listed(said or ["no load"])


def whole_body(view: MemberView, arrows: Sequence[Arrow], held_at: Sequence[float] = ()) -> Figure:
    """With a wall left at each of `held_at`."""
    canvas, frame, length = Canvas(), _frame(view), view.assembly.joints[-1]
    draw_body(canvas, frame, 0, length)
    for at in held_at:
        draw_support(canvas, frame, at, gap=False)
    draw_arrows(canvas, frame, arrows, 0, length)
    draw_letters(canvas, frame, 0, length)
    canvas.place_queued()
    held = "".join(f", held only at {view.place(at)}," for at in held_at)
    what = f"The {view.assembly.kind}{held}" if held else f"The free body of the {view.assembly.kind},"
    return figure(canvas, f"{what} with {_described(view, arrows)}.", scale=SMALL)


def cut_piece(
    view: MemberView,
    arrows: Sequence[Arrow],
    segment: int,
    side: int,
    inside: Sequence[Text],
    *,
    pressed: bool = False,
) -> Figure:
    """What lies to the left (−1) or the right (1) of a cut in a segment.

    `inside` names what acts on the cut face, in all or in each member. It points out, unless `pressed`.
    """
    canvas, frame, joints = Canvas(), _frame(view), view.assembly.joints
    cut = joints[segment] + view.assembly.segments[segment].length * (0.35 if side > 0 else 0.65)
    start, end = (cut, joints[-1]) if side > 0 else (0.0, cut)
    kept = [each for each in arrows if (each.at - cut) * side > 0]
    draw_body(canvas, frame, start, end)
    draw_arrows(canvas, frame, kept, start, end)
    shaft = view.assembly.kind == "shaft"
    levels = [(b.top + (-b.bore if b.bore else b.bottom)) / 2 for b in frame.bands[segment]]
    for text, band, level in zip(inside, frame.bands[segment], levels if inside[1:] else [0.0], strict=False):
        # Half of a tube's force is drawn on each wall. A torque's vector may be drawn anywhere.
        halved = bool(inside[1:] and band.bore and not shaft)
        label = typeset(text.plain, before="½") if halved else text
        for y in (level, -level) if halved else (level,):
            face = (frame.x(cut), frame.axis(segment) + y)
            draw_outer(canvas, face, -side, Arrow(cut, side if pressed else -side, label), shaft)
    draw_letters(canvas, frame, start, end)
    canvas.place_queued()
    piece = f"The piece to the {'right' if side > 0 else 'left'} of a cut, with {_described(view, kept)}."
    names = listed([each.plain for each in inside])
    way = "into" if pressed else "out of"
    return figure(canvas, f"{piece} Pointing {way} the cut face: {names}.", scale=SMALL)
