"""The area that Q is taken for: shaded, with its centroid, its arm and the width at the cut."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace

from quizgen.figures.canvas import CENTRE_LINE, HEAVY, THIN, Canvas, Point
from quizgen.figures.dimensions import Dimension, draw_dimensions
from quizgen.figures.lettering import Text, number, stacked, typeset, words
from quizgen.figures.sections.drawing import draw_fasteners
from quizgen.figures.sections.hatching import paint
from quizgen.figures.sections.marks import (
    draw_centroid,
    draw_point,
    is_distorted,
    measured,
    note_not_to_scale,
    redrawn_x,
    thickened,
    upright,
)
from quizgen.figures.sections.shapes import TOUCH, Interval, Outline, lay_out, without
from quizgen.figures.sections.view import SectionView
from quizgen.figures.spec import Figure
from quizgen.figures.svg import figure
from quizgen.mechanics.section import SectionProperties
from quizgen.units import Unit

_Segment = tuple[Point, Point]


@dataclass(frozen=True, slots=True)
class Portion:
    """All that lies above or below a height, or else some whole parts, by their indices."""

    height: float = 0.0
    above: bool = True
    parts: tuple[int, ...] = ()

    def moments(self, solved: SectionProperties) -> tuple[float, float]:
        """Its transformed area, and its first moment about the neutral axis."""
        if self.parts:
            return solved.area_of(self.parts)
        return solved.area_between(
            *((self.height, solved.top) if self.above else (solved.bottom, self.height))
        )


def area_figure(
    view: SectionView,
    solved: SectionProperties,
    portion: Portion,
    unit: Unit | None,
    *,
    centroid: bool = True,
    any_depth: bool = False,
) -> Figure:
    """The portion must have some area. Without a `unit`, no size is printed.

    A Q that is summed from pieces needs no `centroid`. A cut at `any_depth` is y below the top, and t wide.
    """
    section, lifted = thickened(view.section)
    canvas, outline = Canvas(), upright(section, 220, 250)
    drawn = replace(portion, height=lifted(portion.height))
    left, top, right, bottom = outline.box
    axis, level = outline.y(lifted(solved.neutral_axis)), outline.y(drawn.height)
    band = (top, bottom) if portion.parts else (top, level) if portion.above else (level, bottom)
    shaded = {s.index: band for s in outline.solids if not portion.parts or s.index in portion.parts}
    paint(canvas, outline, view, hatched=False, jointed=bool(portion.parts), shaded=shaded)
    nails = tuple((redrawn_x(view.section, outline, x), lifted(y), way) for x, y, way in view.fasteners)
    draw_fasteners(canvas, outline, replace(view, fasteners=nails))
    area, first = portion.moments(solved)
    x, y = _middle(outline, shaded, band), outline.y(lifted(solved.neutral_axis + first / area))
    cut = _cut(outline, drawn)
    for ends in cut:
        canvas.path(HEAVY, ends)
    if centroid:
        draw_centroid(canvas, x, y)
    canvas.line(CENTRE_LINE, left - 16, axis, right + 10, axis)
    texts = [measured("A_prime", area, unit, 2), measured("y_bar_prime", abs(first / area), unit)]
    if not centroid:
        texts = [typeset("Q", before="Area for ")]
    elif abs(y - axis) > 1:
        _draw_arm(canvas, texts[1], (x, y), axis, right)
    if any_depth:
        starts = (min((low for low, _ in outline.material_at(at + 1)), default=left) for at in (top, level))
        draw_dimensions(
            canvas, [Dimension(top, level, typeset("y"), (next(starts), next(starts)))], "w", left
        )
        canvas.place_queued()
    way = -1 if y <= axis else 1
    face = top if way < 0 else bottom
    target = _inside(outline, shaded, band, way)
    canvas.call_out(texts[0], [(target, (target[0] + 30, face + way * 22, 0, (1 - way) / 2))], target)
    canvas.put(words("N.A."), (left - 24, axis, 1, 0.5))
    if cut and not view.fasteners:  # Fasteners carry the shear flow, whatever the joint's width.
        texts.append(typeset("t") if any_depth else _width_text(view, portion, unit))
        _draw_width(canvas, texts[-1], cut, outline, -way)
    for name, across, height in () if portion.parts or any_depth else view.points:
        if abs(outline.y(lifted(height)) - level) < 1:
            draw_point(canvas, outline, name, (outline.x(redrawn_x(view.section, outline, across)), level))
    if is_distorted(view.section, outline):
        note_not_to_scale(canvas, outline)
    place = (
        "the part that is joined on"
        if portion.parts
        else f"the area {'above' if portion.above else 'below'} the cut"
    )
    marked = ", ".join(text.plain for text in texts)
    arm = ", and its centroid ȳ′ from the neutral axis" if centroid else ""
    return figure(canvas, f"The section with {place} shaded{arm}: {marked}.")


def _draw_arm(canvas: Canvas, text: Text, centroid: Point, axis: float, right: float) -> None:
    x, y = centroid
    line = right + 40
    canvas.line(THIN, x + 12, y, line + 12, y)
    canvas.line(THIN, right + 10, axis, line + 12, axis)
    way = math.copysign(1, y - axis)
    for at, sense in ((y, way), (axis, -way)):  # A short arm has its arrows outside.
        canvas.arrow(THIN, (line, (y + axis) / 2 if abs(y - axis) > 46 else at + sense * 34), (line, at))
    canvas.line(THIN, line, y, line, axis)
    canvas.put(text, (line + 22, (y + axis) / 2, 0, 0.5))


def _cut(outline: Outline, portion: Portion) -> list[_Segment]:
    """Where the portion meets the rest of the section."""
    if portion.parts:
        return _joints(outline, portion.parts)
    level = outline.y(portion.height)
    above, below = outline.material_at(level - 1e-5), outline.material_at(level + 1e-5)
    return [((low, level), (high, level)) for low, high in without(above, without(above, below))]


def _joints(outline: Outline, parts: Collection[int]) -> list[_Segment]:
    """Where the chosen parts touch the others."""
    found = []
    for shape in outline.solids:
        for (x0, y0), (x1, y1) in shape.edges() if shape.index in parts else ():
            length = math.hypot(x1 - x0, y1 - y0)
            dx, dy = (x1 - x0) / length, (y1 - y0) / length
            others = [other for other in outline.solids if other.index not in parts]
            beyond = [other.chord(x0 + dy * TOUCH, y0 - dx * TOUCH, dx, dy) for other in others]
            for low, high in without([(0, length)], list(without([(0, length)], beyond))):
                found.append(((x0 + dx * low, y0 + dy * low), (x0 + dx * high, y0 + dy * high)))
    return found


def _width_text(view: SectionView, portion: Portion, unit: Unit | None) -> Text:
    """By the name that the question gives it, if any: the usual t may mean something else there."""
    true = lay_out(view.section, 1e4, 1e4)
    pieces = [math.dist(*ends) / true.scale for ends in _cut(true, portion)]
    for shape in true.solids if len(pieces) == 1 else ():
        label = view.labels.get(f"parts.{shape.index}.{'width' if shape.corners else 'diameter'}")
        if label and label.name and math.isclose(shape.width / true.scale, pieces[0], rel_tol=1e-6):
            return measured(label.name, pieces[0], unit)
    if unit is None:
        return words("Cut")
    sizes = [number(piece, unit) for piece in pieces]
    size = f"{len(sizes)} × {sizes[0]}" if sizes[1:] and len(set(sizes)) == 1 else number(sum(pieces), unit)
    return stacked(words("Cut width"), words(f"{size} {unit.text}"))


def _middle(outline: Outline, parts: Collection[int], band: Interval) -> float:
    """The x of the shaded area's centroid, nearly: it is only drawn."""
    area = first = 0.0
    for shape in outline.solids:
        top, bottom = max(band[0], shape.box.top), min(band[1], shape.box.bottom)
        for low, high in (
            outline.runs(shape, (top + bottom) / 2) if shape.index in parts and top < bottom else ()
        ):
            piece = (high - low) * (bottom - top)
            area, first = area + piece, first + piece * (low + high) / 2
    return first / area if area else 0.0


def _inside(outline: Outline, parts: Collection[int], band: Interval, way: int) -> Point:
    """A point of the shaded area near its outer face, toward the right."""
    shapes = [
        s for s in outline.solids if s.index in parts and s.box.top < band[1] and band[0] < s.box.bottom
    ]
    shape = max(shapes, key=lambda s: (round(way * s.box[2 + way]), s.box.right))
    top, bottom = max(band[0], shape.box.top), min(band[1], shape.box.bottom)
    y = (top if way < 0 else bottom) - way * min((bottom - top) / 2, 10)
    low, high = next(reversed(outline.runs(shape, y)), (shape.box.left, shape.box.right))
    return low + (high - low) * 0.75, y


def _draw_width(canvas: Canvas, text: Text, cut: list[_Segment], outline: Outline, way: int) -> None:
    """The width is named on the left, toward the unshaded side, with a leader to the cut."""
    (x0, y0), (x1, y1) = min(cut, key=lambda ends: ends[0][0] + ends[1][0])
    x, y = min(x0, x1) + min(abs(x1 - x0) / 2, 12), (y0 + y1) / 2
    spots = [
        (
            min([x, *(low for at in (-20, 0, 20) for low, _ in outline.material_at(level + at))]) - 24,
            level,
            1,
            0.5,
        )
        for rise in (30, 48, 66, -30, -48, -66, 90)
        for level in [y + way * rise]
    ]
    canvas.call_out(text, [((x, y), spot) for spot in spots], (x, y))
