"""Stresses that add up to forces: a rectangle's two blocks, the block on one part, and an element's shear."""

from quizgen.figures.canvas import BODY, CENTRE_LINE, GUIDE, HEAVY, Canvas
from quizgen.figures.dimensions import Dimension, draw_dimensions
from quizgen.figures.lettering import quantity, stacked, typeset, words
from quizgen.figures.plots import AXIS, CURVE, shade
from quizgen.figures.sections.hatching import paint
from quizgen.figures.sections.marks import (
    draw_centroid,
    draw_neutral_axis,
    is_distorted,
    label_in_column,
    note_not_to_scale,
    upright,
)
from quizgen.figures.sections.shapes import extent
from quizgen.figures.sections.view import SectionView
from quizgen.figures.spec import Figure
from quizgen.figures.svg import figure
from quizgen.mechanics.section import SectionProperties
from quizgen.units import Unit

_HALF_DEPTH, _PEAK, _FORCE = 135, 100, 150
_HALF_SIDE = 55  # of an element
_UNSHADED = CURVE._replace(layer=1.5, attributes=CURVE.attributes.replace("#e0e0e0", "#f2f2f2"))
_SHADED = CURVE._replace(attributes=CURVE.attributes.replace("#e0e0e0", "#a4a4a4"))


def resultants_figure(sags: bool) -> Figure:
    """Tension is drawn to the right. Each force F is a third of the depth h from the neutral axis."""
    canvas, pull = Canvas(), 1 if sags else -1  # the side in tension: 1 is below
    tips = [(-pull * _PEAK, -_HALF_DEPTH), (pull * _PEAK, _HALF_DEPTH)]
    shade(canvas, (0, -_HALF_DEPTH), [tips], (0, _HALF_DEPTH))
    canvas.line(AXIS, 0, -_HALF_DEPTH - 12, 0, _HALF_DEPTH + 12)
    arm, edge = 2 * _HALF_DEPTH / 3, _FORCE + 10
    for side in (-1, 1):
        way = side * pull
        canvas.arrow(HEAVY, (0, side * arm), (way * _FORCE, side * arm))
        canvas.put(typeset("F"), (way * (_FORCE - 14), side * arm - 14, 0.5, 1))
        sense = words("tension" if way > 0 else "compression")
        canvas.put(sense, (way * _PEAK / 2, side * (_HALF_DEPTH + 16), 0.5, (1 - side) / 2))
    canvas.line(CENTRE_LINE, -60, 0, edge, 0)
    canvas.put(words("N.A."), (-70, 0, 1, 0.5))
    upper, lower = (0, _FORCE) if sags else (_FORCE, 0)
    arms = [
        Dimension(-arm, 0, typeset("h/3"), (upper, edge)),
        Dimension(0, arm, typeset("h/3"), (edge, lower)),
        Dimension(-arm, arm, typeset("z"), (upper, lower)),
    ]
    draw_dimensions(canvas, arms, "e", edge)
    canvas.place_queued()
    blocks = f"Two triangular stress blocks, with the compression {'above' if sags else 'below'}."
    return figure(canvas, f"{blocks} Each has a resultant F, h/3 from the neutral axis. They are z apart.")


def block_figure(
    view: SectionView, solved: SectionProperties, index: int, moment: float, unit: Unit
) -> Figure:
    """A part and its block of stress shaded, with the mean at its centroid. The section has one material."""
    canvas, outline = Canvas(), upright(view.section, 190, 220)
    _, top, right, bottom = outline.box
    paint(canvas, outline, view, hatched=False, jointed=True, shaded={index: (top, bottom)})
    axis, zero = outline.y(solved.neutral_axis), right + _PEAK + 40
    draw_neutral_axis(canvas, outline, axis, "w")
    scale = (-_PEAK if moment < 0 else _PEAK) / max(axis - top, bottom - axis)

    def tip(level: float) -> tuple[float, float]:
        return zero + scale * (level - axis), level

    foot, head = map(outline.y, extent(view.section.parts[index])[1::2])
    for pen, upper, lower in ((_UNSHADED, top, bottom), (_SHADED, head, foot)):
        shade(canvas, (zero, upper), [[tip(upper), tip(lower)]], (zero, lower), pen)
    canvas.line(AXIS, zero, top - 12, zero, bottom + 12)
    area, first = solved.area_of((index,))
    level, mean = outline.y(solved.neutral_axis + first / area), -moment * first / area / solved.inertia
    x = next(shape.centre[0] for shape in outline.shapes if shape.index == index)
    draw_centroid(canvas, x, level)
    canvas.line(HEAVY, zero, level, *tip(level))
    size, sense = quantity(abs(mean), unit), "tension" if mean > 0 else "compression"
    label_in_column(canvas, [(tip(level), stacked(words(f"mean {size}"), words(sense)))], zero)
    canvas.guide(GUIDE, (x + 12, level), (min(zero, tip(level)[0]), level))
    canvas.guide(CENTRE_LINE, (right + 20, axis), (zero, axis))
    if is_distorted(view.section, outline):
        note_not_to_scale(canvas, outline)
    said = f"The mean stress, at the part's centroid, is {size} in {sense}."
    return figure(
        canvas, f"The section with one part shaded, and that part's block of bending stress. {said}"
    )


def element_figure() -> Figure:
    """A small element from the side, with the shear stresses on its four faces."""
    canvas, half, out, reach = Canvas(), _HALF_SIDE, _HALF_SIDE + 16, _HALF_SIDE - 8
    canvas.rectangle(BODY, (-half, -half, half, half))
    for side in (-1, 1):
        canvas.arrow(HEAVY, (side * out, -side * reach), (side * out, side * reach))
        canvas.arrow(HEAVY, (-side * reach, side * out), (side * reach, side * out))
        canvas.put(typeset("tau"), (side * (out + 16), 0, (1 - side) / 2, 0.5))
        canvas.put(typeset("tau_h"), (0, side * (out + 12), 0.5, (1 - side) / 2))
    draw_dimensions(canvas, [Dimension(-half, half, typeset("dy"), (half, half))], "e", out + 40)
    draw_dimensions(canvas, [Dimension(-half, half, typeset("dx"), (half, half))], "s", out + 40)
    canvas.place_queued()
    couples = (
        "The shear stress τ on its vertical faces turns it clockwise, and τ_h on the others turns it back."
    )
    return figure(canvas, f"An element dx long and dy high. {couples}")
