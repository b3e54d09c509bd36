"""The shear stress across a shaft, which grows in proportion to the radius in each material."""

from quizgen.figures.canvas import CENTRE_LINE, DASHED, THIN, Canvas, Pen, Point, Spot, stroke
from quizgen.figures.lettering import Text, listed, quantity, stacked, typeset, words
from quizgen.figures.spec import Figure
from quizgen.figures.svg import SMALL, figure
from quizgen.mechanics.members.solve import Share, Stretch
from quizgen.units import Unit

_RADIUS, _PEAK = 130, 150
_TUBE_PEAK = 210  # so that the stress at the bore can be labelled from the side, clear of the section
_BETWEEN_ARROWS = 26
_PROFILE = stroke(22, 2.4, fill="#fff")
_FILLS = ("#e4e4e4", "#b4b4b4")


def stress_across(stretch: Stretch, unit: Unit, title: str = "") -> Figure:
    """The section as seen from the right, with the stress along one radius."""
    canvas, way = Canvas(), -1 if stretch.action < 0 else 1
    across = _RADIUS / max(each.member.diameter or 0 for each in stretch.shares)
    tube = len(stretch.shares) == 1 and bool(stretch.shares[0].member.inner_diameter)
    peak = _TUBE_PEAK if tube else _PEAK
    up = way * peak / (stretch.stress or 1)
    marks: list[tuple[Point, Text, bool]] = []
    inward = sorted(enumerate(stretch.shares), key=lambda each: -(each[1].member.diameter or 0))
    for layer, (order, share) in enumerate(inward):
        outer, inner = (across * each for each in (share.member.diameter or 0, share.member.inner_diameter))
        for radius, depth, fill in ((outer, 0.0, _FILLS[order % 2]), (inner, 0.5, "#fff")):
            if radius:
                canvas.circle(_disc(layer + depth, fill), 0, 0, radius)
        ends = [(inner, -up * share.inner_stress), (outer, -up * share.stress)]
        _draw_profile(canvas, *ends)
        marks.append((ends[1], _text(stretch, share, share.stress, "tau_max", unit), not layer))
        if tube:
            canvas.line(DASHED, 0, 0, *ends[0])
            marks.append((ends[0], _text(stretch, share, share.inner_stress, "tau_i", unit), False))
    canvas.line(CENTRE_LINE, -_RADIUS - 20, 0, _RADIUS + 20, 0)
    canvas.line(CENTRE_LINE, 0, -_RADIUS - 20, 0, _RADIUS + 20)
    for point, text, outermost in marks:
        clear = -way * (max(_RADIUS, peak) + 34)
        spots: list[Spot] = (
            [(_RADIUS + 40, point[1] + way * drop, 0.0, 0.5) for drop in (0, 50, 100)] if outermost else []
        )
        spots += [(point[0] - 60, point[1], 1.0, 0.5)] if tube and not outermost else []
        spots += [(x, clear, 1.0, (1 + way) / 2) for x in (point[0] - 10, -30)]
        canvas.call_out(text, [(point, spot) for spot in spots], point)
    if title:
        canvas.put(typeset(title, before="Section of "), (0, canvas.bounds().bottom + 14, 0.5, 0))
    values = listed([text.plain for _, text, _ in marks])
    alt = (
        f"The shear stress across {title or 'the shaft'} rises in a straight line with the radius: {values}."
    )
    return figure(canvas, alt, scale=SMALL)


def _disc(order: float, fill: str) -> Pen:
    """Each is painted over the larger ones, and all under the profile."""
    return stroke(21 + order / 500, 3, fill=fill)


def _text(stretch: Stretch, share: Share, stress: float, name: str, unit: Unit) -> Text:
    value = quantity(stress, unit, 3)
    return (
        stacked(words(share.member.name.capitalize()), words(value))
        if stretch.shares[1:]
        else typeset(name, value)
    )


def _draw_profile(canvas: Canvas, inner: Point, outer: Point) -> None:
    (x0, y0), (x1, y1) = inner, outer
    canvas.path(_PROFILE, [(x0, 0), inner, outer, (x1, 0)], close=True)
    count = max(1, round((x1 - x0) / _BETWEEN_ARROWS))
    for n in range(count + 1):
        x, y = x0 + (x1 - x0) * n / count, y0 + (y1 - y0) * n / count
        if abs(y) > 20:
            canvas.arrow(THIN, (x, 0), (x, y))
