"""Bending and shear stress through the depth of a section, and blank axes for them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import Literal

from quizgen.figures.canvas import CENTRE_LINE, GUIDE, HEAVY, SOLID, THIN, Canvas, Point, Spot, around
from quizgen.figures.dimensions import Dimension, draw_dimensions
from quizgen.figures.hatching import paint
from quizgen.figures.lettering import Text, number, quantity, stacked, typeset, words
from quizgen.figures.plots import AXIS, CURVE, Arc, grid, sampled, shade
from quizgen.figures.section import draw_section, outline_for
from quizgen.figures.section_text import describe_section
from quizgen.figures.shapes import Interval, Outline, extent, joined, lay_out, material_of
from quizgen.figures.spec import Figure, FigureUnits, SectionView
from quizgen.figures.stations import distinct
from quizgen.figures.svg import figure
from quizgen.mechanics.model import Bars, Material, Rectangle
from quizgen.mechanics.section import SectionProperties

_PEAK = 130  # the length of the greatest bending stress
_SHEAR_PEAK = 190
_ARROW_PITCH = 27
_MOST_LEVELS = 8  # past this, only the greatest shear stress is labelled
_NEARER = CURVE._replace(layer=3, attributes=CURVE.attributes.replace("#e0e0e0", "#bbb"))


def stress_diagram(
    view: SectionView,
    properties: SectionProperties,
    units: FigureUnits,
    *,
    moment: float | None = None,
    shear: float | None = None,
) -> Figure:
    """The section and its neutral axis, beside the stress due to a moment, a shear force, or both.

    Tension is drawn to the right. Shear stress is drawn as a magnitude.
    """
    properties = properties.under(moment or 0)
    canvas, outline = Canvas(), lay_out(view.section, 320, 300)
    paint(canvas, outline, view)
    left, top, right, bottom = outline.box
    axis = outline.y(properties.neutral_axis)
    below, above = properties.neutral_axis - properties.bottom, properties.top - properties.neutral_axis
    canvas.line(CENTRE_LINE, left - 8, axis, right + 22, axis)
    canvas.put(words("N.A."), (right + 32, axis, 0, 0.5))
    feet = [
        min((s.box[0] for s in outline.solids if abs(s.box[i] - y) < 1), default=left)
        for i, y in ((1, top), (3, bottom))
    ]
    depths = [
        Dimension(top, axis, words(quantity(above, units.size)), (feet[0], left)),
        Dimension(axis, bottom, words(quantity(below, units.size)), (left, feet[1])),
    ]
    draw_dimensions(canvas, depths, "w", left)
    canvas.settle()
    sentences = [f"The cross-section, with its neutral axis {quantity(below, units.size)} above the bottom."]
    start = end = right + 110
    captions = []
    if moment:
        end = canvas.bounds()[2] + 150 + _PEAK
        sentences.append(_draw_bending(canvas, outline, properties, moment, end, units))
        captions.append(
            (end, _caption("Bending stress ", "sigma", units), typeset("M", quantity(moment, units.moment)))
        )
    if shear:
        end = canvas.bounds()[2] + (130 if moment else 70)
        sentences.append(_draw_shear(canvas, outline, properties, abs(shear), end, units))
        force = typeset("V", quantity(abs(shear), units.force))
        captions.append((end + _SHEAR_PEAK / 2 + 20, _caption("Shear stress ", "tau", units), force))
    level = max(canvas.bounds()[3], bottom + 14) + 14
    for x, *lines in captions:
        text = stacked(*lines)
        canvas.place(text, [(x + shift, level, 0.5, 0) for shift in range(0, 400, 20)], (x, bottom))
    canvas.guide(CENTRE_LINE, (start, axis), (end, axis))
    for y in (top, bottom):
        canvas.guide(GUIDE, (right + 14, y), (end, y))
    return figure(canvas, " ".join(sentences))


def blank_profile(view: SectionView, units: FigureUnits, kind: Literal["shear", "bending"]) -> Figure:
    """The section beside squared paper. The neutral axis is left for the student to find."""
    outline = outline_for(view, tall=True)
    canvas = draw_section(view, outline, units)
    _, top, _, bottom = outline.box
    top, bottom = min(top, -100), max(bottom, 100)
    left, width = canvas.bounds()[2] + 70, 500
    zero = left if kind == "shear" else left + width / 2
    grid(canvas, (left, top, left + width, bottom), 10, 8)
    canvas.arrow(AXIS, (zero, bottom), (zero, top - 46))
    canvas.arrow(AXIS, (left, bottom), (left + width + 46, bottom))
    canvas.put(typeset("y"), (zero + 16, top - 42, 0, 0.5))
    canvas.put(words("0"), (zero, bottom + 10, 0.5, 0))
    name = "tau" if kind == "shear" else "sigma"
    canvas.put(_caption("", name, units), (left + width + 46, bottom + 14, 1, 0))
    for y in outline.box[1::2]:
        canvas.guide(GUIDE, (left - 56, y), (left + width * (y not in (top, bottom)), y))
    axes = f"Beside it are empty axes for the {kind} stress in {units.stress.text} against the height y."
    return figure(canvas, f"{describe_section(view, outline, units)} {axes}")


def _caption(before: str, name: str, units: FigureUnits) -> Text:
    return typeset(name, f"({units.stress.text})", " ", before)


def _levels(outline: Outline, properties: SectionProperties) -> list[float]:
    """The heights at which a part starts or ends, and the neutral axis."""
    heights = [properties.neutral_axis]
    for part in outline.section.parts:
        heights += [part.centre] if isinstance(part, Bars) else extent(part)[1::2]
    inside = (min(max(y, properties.bottom), properties.top) for y in heights)
    return distinct(inside, (properties.top - properties.bottom) * 1e-7)


def _layers(outline: Outline, properties: SectionProperties) -> Iterator[tuple[Material, Interval]]:
    """Each unbroken range of heights over which a material is present. Bars are left out."""
    bands = list(pairwise(map(outline.y, reversed(_levels(outline, properties)))))
    for material, _, _ in properties.extents():
        solids = [s for s in outline.solids if s.material == material.name or not outline.section.materials]
        for top, bottom in joined([b for b in bands if any(outline.runs(s, sum(b) / 2) for s in solids)]):
            yield material, (outline.height(bottom), outline.height(top))


def _draw_bending(
    canvas: Canvas,
    outline: Outline,
    properties: SectionProperties,
    moment: float,
    x: float,
    units: FigureUnits,
) -> str:
    layers = []
    for material, (low, high) in _layers(outline, properties):
        if not material.tension:
            axis = min(max(properties.neutral_axis, low), high)
            low, high = (axis, high) if moment > 0 else (low, axis)
        if high > low:
            layers.append((material, [(y, properties.stress_in(material, moment, y)) for y in (low, high)]))
    layers.sort(key=lambda layer: -layer[0].E)
    materials = {material.name: material for material in outline.section.materials}
    bars = [
        (material, part.centre, properties.stress_in(material, moment, part.centre))
        for part in outline.section.parts
        if isinstance(part, Bars)
        for material in [materials.get(material_of(part, outline.section)) or properties.extents()[0][0]]
    ]
    scale = _PEAK / (max((abs(stress) for _, ends in layers for _, stress in ends), default=0) or 1)
    canvas.line(AXIS, x, outline.box[1] - 12, x, outline.box[3] + 12)
    marks: list[tuple[Material, float, float, Point]] = []
    beside = False
    for index, (material, ends) in enumerate(layers):
        (low, _), (high, _) = ends
        covers = any(other[0][0] < high - 1e-9 and low + 1e-9 < other[1][0] for _, other in layers[:index])
        beside |= covers
        points = [(x + stress * scale, outline.y(y)) for y, stress in ends]
        shade(canvas, (x, points[0][1]), [points], (x, points[1][1]), _NEARER if covers else CURVE)
        if not covers:
            _draw_arrows(canvas, x, *points)
        marks += [(material, *end, point) for end, point in zip(ends, points, strict=True)]
    for material, height, stress in bars:
        reach, y = min(max(stress * scale, -1.3 * _PEAK), 1.3 * _PEAK), outline.y(height)
        if abs(reach) > 1:
            canvas.arrow(HEAVY if abs(reach) > 34 else THIN, (x, y), (x + reach, y))
        if reach != stress * scale:  # too long for the scale of the rest: a break mark says so
            for shift in (-6, 6):
                canvas.line(AXIS, x + reach / 2 + shift - 6, y + 14, x + reach / 2 + shift + 6, y - 14)
        marks.append((material, height, stress, (x + reach, y)))

    said = []
    for material, height, stress, point in sorted(marks, key=lambda mark: -abs(mark[2])):
        if abs(point[0] - x) > 1e-4:
            name = material.name.replace("_", " ") if len(materials) > 1 else ""
            value = "+" * (stress > 0) + number(stress, units.stress)
            canvas.later(words(f"{value} ({name})" if beside else value), _beyond(point, x, outline), point)
            sense = "tension" if stress > 0 else "compression"
            sense += f" in the {name}" if name else ""
            place = quantity(height - properties.bottom, units.size)
            said.append(f"{quantity(abs(stress), units.stress)} {sense} at height {place}")
    canvas.settle()
    return f"Bending stress under a moment of {quantity(moment, units.moment)}: {'; '.join(said)}."


def _draw_arrows(canvas: Canvas, x: float, lower: Point, upper: Point) -> None:
    count = round((lower[1] - upper[1]) / _ARROW_PITCH)
    for step in range(1, count):
        tip, y = (a + (b - a) * step / count for a, b in zip(lower, upper, strict=True))
        if abs(tip - x) > 26:
            canvas.arrow(THIN, (x, y), (tip, y))


def _beyond(point: Point, zero: float, outline: Outline) -> list[Spot]:
    """Spots past the tip of an ordinate, then past the face, then on the other side of its axis."""
    (x, y), side = point, "e" if point[0] > zero else "w"
    spots = around(x, y, 14, side) + around(x, y, 9, f"n{side} s{side}") + around(x, y, 26, side)
    if y < outline.box[1] + 1 or y > outline.box[3] - 1:
        spots += around(x, y, 18, "n" if y < 0 else "s")
    return spots


def _draw_shear(
    canvas: Canvas,
    outline: Outline,
    properties: SectionProperties,
    shear: float,
    x: float,
    units: FigureUnits,
) -> str:
    peak = properties.max_shear_stress(shear)
    levels, scale = _levels(outline, properties), _SHEAR_PEAK / (peak.value or 1)

    def point(middle: float, y: float) -> Point:
        return x + scale * properties.shear_stress(shear, y, "above" if y < middle else "below"), outline.y(y)

    arcs: list[Arc] = []
    marks = {(round(outline.y(peak.at)), number(peak.value, units.stress)): (peak.at, peak.value)}
    for low, high in pairwise(levels):
        middle = (low + high) / 2
        square = all(isinstance(s.part, Rectangle) for s in outline.shapes if s.across(outline.y(middle)))
        cuts = [low + (high - low) * share for share in (() if square else (0.03, 0.2, 0.5, 0.8, 0.97))]
        arcs += [sampled(partial(point, middle), a, b) for a, b in pairwise([low, *cuts, high])]
        for y in (low, high) if len(levels) <= _MOST_LEVELS else ():
            stress = properties.shear_stress(shear, y, "above" if y < middle else "below")
            if stress > 1e-4 * peak.value:
                marks.setdefault((round(outline.y(y)), number(stress, units.stress)), (y, stress))
    shade(canvas, (x, outline.box[3]), arcs, (x, outline.box[1]))
    canvas.line(AXIS, x, outline.box[1] - 12, x, outline.box[3] + 12)
    said = []
    for (_, value), (y, stress) in marks.items():
        tip = x + stress * scale, outline.y(y)
        canvas.circle(SOLID, *tip, 5, avoid=False)
        spots = _beyond(tip, x, outline)
        canvas.later(words(value), spots + around(x, tip[1], 12, "w") * (tip[0] < x + 70), tip)
        said.append(
            f"{quantity(stress, units.stress)} at height {quantity(y - properties.bottom, units.size)}"
        )
    canvas.settle()
    return f"Shear stress under a shear force of {quantity(shear, units.force)}: greatest, {'; '.join(said)}."
