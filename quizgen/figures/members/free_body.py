"""Free bodies of a bar or a shaft: the whole, the whole with one support released, or a cut piece."""

from collections.abc import Sequence

from quizgen.figures.canvas import DASHED, Canvas, around
from quizgen.figures.dimensions import Dimension, draw_dimensions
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

_LENGTH, _LEAST, _GROWTH = 440, 170, 64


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


def _whole(view: MemberView, arrows: Sequence[Arrow], held_at: Sequence[float]) -> Canvas:
    canvas, frame, length = Canvas(), _frame(view), view.assembly.joints[-1]
    draw_body(canvas, frame, 0, length)
    for at in held_at:
        draw_support(canvas, frame, at, gap=False)
    draw_arrows(canvas, frame, arrows, 0, length)
    draw_letters(canvas, frame, 0, length)
    return canvas


def whole_body(view: MemberView, arrows: Sequence[Arrow]) -> Figure:
    canvas = _whole(view, arrows, ())
    canvas.place_queued()
    alt = f"The free body of the {view.assembly.kind}, with {_described(view, arrows)}."
    return figure(canvas, alt, scale=SMALL)


def released_pair(
    view: MemberView, loads: Sequence[Arrow], held_at: float, reaction: Arrow, growth: Text | None
) -> Figure:
    """The member on one support: under its loads and heat, and below that under the other's reaction alone.

    `growth` labels how far a bar's freed end moves outward, if it does.
    """
    free, restored = _whole(view, loads, [held_at]), _whole(view, [reaction], [held_at])
    frame, what = _frame(view), _described(view, loads)
    if any(each.temperature_change for segment in view.assembly.segments for each in segment.members):
        middle = frame.x(view.assembly.joints[-1] / 2), -max(map(frame.reach, view.assembly.joints))
        free.queue(typeset("ΔT"), [spot for gap in (12, 50) for spot in around(*middle, gap, "n")], middle)
        what += " and its change of temperature"
    if growth and reaction.outer and not any(each.outer and each.at == reaction.at for each in loads):
        _draw_growth(free, frame, reaction.at, growth)
        what += f", so that its end moves out by {growth.plain}"
    for canvas in (free, restored):
        canvas.place_queued()
    below = free.bounds().bottom - restored.bounds().top + 24
    alt = (
        f"The {view.assembly.kind}, held only at {view.place(held_at)}, with {what}. "
        f"Below, it has only {_described(view, [reaction])}."
    )
    return figure([(free, 0.0, 0.0), (restored, 0.0, below)], alt, scale=SMALL)


def _draw_growth(canvas: Canvas, frame: Frame, at: float, text: Text) -> None:
    """Dashed, and far larger than it is."""
    x, half, way = frame.x(at), frame.reach(at), 1 if at else -1
    end = x + way * _GROWTH
    canvas.path(DASHED, [(x, -half), (end, -half), (end, half), (x, half)])
    draw_dimensions(canvas, [Dimension(min(x, end), max(x, end), text, (-half, -half))], "n", -half)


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
