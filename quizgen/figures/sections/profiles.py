"""Bending and shear stress through the depth of a section, and blank axes for them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations, pairwise
from typing import Literal

from quizgen.figures.canvas import CENTRE_LINE, GUIDE, HEAVY, SOLID, THIN, Canvas, Point, around
from quizgen.figures.dimensions import Dimension, draw_dimensions
from quizgen.figures.lettering import Text, number, quantity, stacked, typeset, words
from quizgen.figures.plots import AXIS, CURVE, Arc, distinct, grid, sampled, shade
from quizgen.figures.sections.description import describe_section
from quizgen.figures.sections.drawing import draw_section, outline_for
from quizgen.figures.sections.hatching import paint
from quizgen.figures.sections.marks import (
    draw_neutral_axis,
    draw_point,
    draw_scale,
    is_distorted,
    label_in_column,
    note_not_to_scale,
    redrawn_x,
    sense_of,
    upright,
)
from quizgen.figures.sections.shapes import Interval, Outline, extent, joined, lay_out, material_of
from quizgen.figures.sections.view import SectionView
from quizgen.figures.spec import Figure, FigureUnits
from quizgen.figures.svg import figure
from quizgen.mechanics.model import Bars, Circle, Material, Rectangle, Section
from quizgen.mechanics.section import SectionProperties
from quizgen.text.numbers import format_number

_PEAK = 130  # the length of the greatest bending stress
_SHEAR_PEAK = 190
_GRADUATED_PEAK = 320  # of a shear stress over a scale
_SMALL_PEAK = 95  # in a figure beside a step
_MIXED_PEAK = 125  # likewise, with two materials, of which one has much less stress
_LAYERED_PEAK = 150  # likewise, with more materials, whose jumps must show
_ARROW_PITCH = 27
_BLANK_WIDTH = 500
_BLANK_GAP = 70  # to the left of blank axes
_MOST_LEVELS = 8  # past this, only the greatest shear stress is labelled
_NEARER = CURVE._replace(layer=3, attributes=CURVE.attributes.replace("#e0e0e0", "#bbb"))

Stress = Literal["shear", "bending"]
_Layer = tuple[Material, list[tuple[float, float]]]  # with (height, stress) at its bottom and its top


@dataclass(frozen=True, slots=True)
class _Ordinate:
    """A stress to label. `toward` is 1 if the layer that it belongs to lies below it, and −1 if above."""

    height: float
    stress: float
    tip: Point
    toward: int
    material: str = ""


def stress_diagram(
    view: SectionView,
    properties: SectionProperties,
    units: FigureUnits,
    *,
    moment: float | None = None,
    shear: float | None = None,
    graduated: bool = False,
) -> Figure:
    """The section and its neutral axis, beside the stress due to a moment, a shear force, or both.

    Tension is drawn to the right. Shear stress is drawn as a magnitude, `graduated` as a plot to scale.
    """
    properties = properties.under(moment or 0)
    canvas, outline = Canvas(), _outline(view.section)
    paint(canvas, outline, view, hatched=len(view.section.materials) > 1)
    left, top, right, bottom = outline.box
    axis = outline.y(properties.neutral_axis)
    below, above = properties.neutral_axis - properties.bottom, properties.top - properties.neutral_axis
    canvas.line(CENTRE_LINE, left - 8, axis, right + 22, axis)
    canvas.put(words("N.A."), (right + 32, axis, 0, 0.5))
    top_left = min((s.box.left for s in outline.solids if abs(s.box.top - top) < 1), default=left)
    bottom_left = min((s.box.left for s in outline.solids if abs(s.box.bottom - bottom) < 1), default=left)
    depths = [
        Dimension(top, axis, words(quantity(above, units.size)), (top_left, left)),
        Dimension(axis, bottom, words(quantity(below, units.size)), (left, bottom_left)),
    ]
    draw_dimensions(canvas, depths, "w", left)
    canvas.place_queued()
    sentences = [f"The cross-section, with its neutral axis {quantity(below, units.size)} above the bottom."]
    start = end = right + 110
    captions: list[tuple[float, *tuple[Text, ...]]] = []
    if moment:
        end = canvas.bounds().right + (150 if len(view.section.materials) < 2 else 190) + _PEAK
        sentences.append(_draw_bending(canvas, outline, properties, moment, end, units))
        bending = typeset("M", quantity(moment, units.moment))
        captions.append((end, _caption("Bending stress ", "sigma", units), bending))
    if shear:
        end = canvas.bounds().right + (150 if moment else 110)
        sentences.append(
            _draw_shear(canvas, outline, properties, abs(shear), end, units, graduated=graduated)
        )
        force = typeset("V", quantity(abs(shear), units.force))
        title = _caption("Shear stress ", "tau", units)
        captions.append(
            (end + _GRADUATED_PEAK / 2, title) if graduated else (end + _SHEAR_PEAK / 2 + 20, title, force)
        )
    level = max(canvas.bounds().bottom, bottom + 14) + (4 if graduated else 14)
    if is_distorted(view.section, outline):
        canvas.put(words("(not to scale)"), (0, level, 0.5, 0))
    for x, *lines in captions:
        text = stacked(*lines)
        canvas.queue(text, [(x + shift, level, 0.5, 0) for shift in range(0, 400, 20)], (x, bottom))
        canvas.place_queued()
    canvas.guide(CENTRE_LINE, (start, axis), (end, axis))
    for y in (top, bottom):
        canvas.guide(GUIDE, (right + 14, y), (end, y))
    return figure(canvas, " ".join(sentences))


def small_profile(
    view: SectionView,
    properties: SectionProperties,
    units: FigureUnits,
    kind: Stress,
    action: float,
    *,
    numbered: bool = True,
    place: str = "",
) -> Figure:
    """The stress due to one moment or shear force, small enough to stand beside a step.

    A moment is named by its sense and its `place`, such as "at B": the working may not have its value yet.
    """
    properties = properties.under(action if kind == "bending" else 0)
    materials = len(view.section.materials)  # More of them have more labels, which need the room.
    if materials > 2:  # Layers have their labels in a column. Strips side by side have them round the plot.
        abreast = len({extent(part)[1] for part in view.section.parts}) == 1
        outline = upright(view.section, 130, 370, flat_width=330 if abreast else 180)
    else:
        outline = upright(view.section, 155 if materials > 1 else 190, 220)
    section, plot = Canvas(), Canvas()
    paint(section, outline, view, hatched=materials > 1)
    _, top, right, bottom = outline.box
    axis = outline.y(properties.neutral_axis)
    draw_neutral_axis(section, outline, axis, "w")
    for name, x, height in view.points if numbered else ():
        draw_point(
            section, outline, name, (outline.x(redrawn_x(view.section, outline, x)), outline.y(height))
        )
    if kind == "bending":
        said = _draw_bending(
            plot, outline, properties, action, 0, units, view.points, small=True, numbered=numbered
        )
        note = f"({units.stress.text}); + is tension" if numbered else f"in {sense_of(action)}"
        caption, cause = typeset("sigma", note, " "), words(f"{sense_of(action).capitalize()} {place}")
        for name, times in _magnified(_stressed_layers(outline, properties, action)).items():
            note = f"{name.replace('_', ' ')}'s plot enlarged {times} times"
            caption, said = stacked(caption, words(f"({note})")), f"{said} ({note.capitalize()}.)"
    else:
        said = _draw_shear(
            plot, outline, properties, abs(action), 0, units, view.points, small=True, numbered=numbered
        )
        caption = _caption("", "tau", units) if numbered else typeset("tau")
        cause = typeset("V", quantity(abs(action), units.force))
    level = max(plot.bounds().bottom, section.bounds().bottom, bottom + 14) + 8
    middle = (plot.bounds().left + plot.bounds().right) / 2 if materials > 1 else 0
    plot.put(caption, (middle, level, 0.5, 0))
    if numbered:
        section.put(cause, (right, level, 1, 0))
    if is_distorted(view.section, outline):
        note_not_to_scale(section, outline)
    shift = max(right + 70, max(right, section.bounds().right - 16) + 24 - plot.bounds().left)
    start = max(right + 16, section.bounds().right) - shift
    plot.guide(CENTRE_LINE, (start + 4, axis), (0, axis))
    for y in (top, bottom):
        plot.guide(GUIDE, (start + 4, y), (0, y))
    return figure([(section, 0, 0), (plot, shift, 0)], f"The cross-section and its neutral axis. {said}")


def blank_profile(view: SectionView, units: FigureUnits, kind: Stress) -> Figure:
    """The section beside squared paper."""
    outline = outline_for(view, tall=True)
    canvas = draw_section(view, outline, units)
    axes = _draw_blank_axes(canvas, view, outline, units, kind)
    return figure(canvas, f"{describe_section(view, outline, units)} Beside it are {axes}.")


def bare_profile(view: SectionView, units: FigureUnits, kind: Stress) -> Figure:
    """Squared paper with the levels of the section's faces and joints, to go with a figure of the section."""
    canvas, outline = Canvas(), outline_for(view, tall=True)
    _, top, _, bottom = outline.box
    canvas.put(words("Top"), (0, top, 1, 1 if bottom - top < 50 else 0.5))
    canvas.put(words("Bottom"), (0, bottom, 1, 0 if bottom - top < 50 else 0.5))
    left = canvas.bounds().right + _BLANK_GAP
    axes = _draw_blank_axes(canvas, view, outline, units, kind)
    for y in sorted(
        {round(y) for shape in outline.shapes for y in shape.box[1::2] if top + 1 < y < bottom - 1}
    ):
        if view.neutral_axis is None:  # A bare line would be taken for the axis that the student must find.
            canvas.put(words("Junction"), (left + _BLANK_WIDTH + 12, y, 0, 0.5))
        canvas.guide(GUIDE, (left, y), (left + _BLANK_WIDTH, y))
    return figure(canvas, f"From the bottom of the section to its top are {axes}.")


def _draw_blank_axes(
    canvas: Canvas, view: SectionView, outline: Outline, units: FigureUnits, kind: str
) -> str:
    """Draw them to the right of all else, and describe them.

    If the view shows the neutral axis, y runs from it. Otherwise the student must find it, and the axis is
    the height above the bottom.
    """
    _, top, _, bottom = outline.box
    top, bottom = min(top, -100), max(bottom, 100)
    left, width = canvas.bounds().right + _BLANK_GAP, _BLANK_WIDTH
    zero = left if kind == "shear" else left + width / 2
    grid(canvas, (left, top, left + width, bottom), 10, 8)
    canvas.arrow(AXIS, (zero, bottom), (zero, top - 46))
    caption, tip = _caption("", "tau" if kind == "shear" else "sigma", units), left + width + 46
    if view.neutral_axis is None:
        level, vertical, against = bottom, words("Height"), "the height"
        canvas.put(words("0"), (zero, bottom + 10, 0.5, 0))
        canvas.put(caption, (tip, bottom + 14, 1, 0))
    else:
        level, vertical, against = outline.y(view.neutral_axis), typeset("y"), "y, from the neutral axis"
        canvas.put(words("0"), (left - 12, level, 1, 0.5) if zero == left else (zero, bottom + 10, 0.5, 0))
        canvas.put(caption, (tip + 12, level, 0, 0.5))
    canvas.arrow(AXIS, (left, level), (tip, level))
    canvas.put(vertical, (zero + 16, top - 42, 0, 0.5))
    for y in outline.box[1::2]:
        canvas.guide(GUIDE, (left - 56, y), (left + width * (y not in (top, bottom)), y))
    return f"empty axes for the {kind} stress in {units.stress.text} against {against}"


def _outline(section: Section) -> Outline:
    """Scale a section. Layers get more height, for their labels, and a flat plank is drawn narrower."""
    part = section.parts[0]
    if len(section.parts) == 1 and isinstance(part, Rectangle):
        section = replace(section, parts=(replace(part, width=min(part.width, 2.4 * part.height)),))
    return lay_out(section, 420, 380 if len(section.parts) > 3 else 300)


def _caption(before: str, name: str, units: FigureUnits) -> Text:
    return typeset(name, f"({units.stress.text})", " ", before)


def _levels(outline: Outline, solved: SectionProperties) -> list[float]:
    """The heights at which a part starts or ends, and the neutral axis."""
    heights = [solved.neutral_axis]
    for part in outline.section.parts:
        heights += [part.centre] if isinstance(part, Bars) else extent(part)[1::2]
    inside = (min(max(y, solved.bottom), solved.top) for y in heights)
    return distinct(inside, (solved.top - solved.bottom) * 1e-7)


def _layers(outline: Outline, solved: SectionProperties) -> Iterator[tuple[Material, Interval]]:
    """Each unbroken range of heights over which a material is present. Bars are left out."""
    strips = list(pairwise(map(outline.y, reversed(_levels(outline, solved)))))
    for material, _, _ in solved.extents():
        solids = [s for s in outline.solids if s.material == material.name or not outline.section.materials]
        for top, bottom in joined([b for b in strips if any(outline.runs(s, sum(b) / 2) for s in solids)]):
            yield material, (outline.height(bottom), outline.height(top))


def _stressed_layers(outline: Outline, solved: SectionProperties, moment: float) -> list[_Layer]:
    """The layers less what has cracked, stiffest first."""
    layers = []
    for material, (low, high) in _layers(outline, solved):
        if not material.tension:
            axis = min(max(solved.neutral_axis, low), high)
            low, high = (axis, high) if moment > 0 else (low, axis)
        if high > low:
            layers.append((material, [(y, solved.stress_in(material, moment, y)) for y in (low, high)]))
    return sorted(layers, key=lambda layer: -layer[0].E)


def _overlap(one: _Layer, other: _Layer) -> bool:
    """Whether they lie side by side."""
    ((low, _), (high, _)), ((other_low, _), (other_high, _)) = one[1], other[1]
    return other_low < high - 1e-9 and low + 1e-9 < other_high


def _magnified(layers: list[_Layer]) -> dict[str, int]:
    """How many times over to draw the softer of two materials, if its stress would be too thin to see.

    It stays the narrower, both at its peak and where the two meet.
    """
    peaks: dict[Material, float] = {}
    for material, ends in layers:
        peaks[material] = max(peaks.get(material, 0), *(abs(stress) for _, stress in ends))
    if len(peaks) != 2:
        return {}
    (stiff, most), (soft, least) = peaks.items()
    limit = 0.65 * min(most / (least or most or 1), stiff.E / soft.E)
    return next(({soft.name: times} for times in (10, 5, 3) if times <= limit), {})


def _draw_bending(
    canvas: Canvas,
    outline: Outline,
    solved: SectionProperties,
    moment: float,
    x: float,
    units: FigureUnits,
    points: Sequence[tuple[str, float, float]] = (),
    small: bool = False,
    numbered: bool = True,
) -> str:
    """Draw the bending stress about an axis at `x`, with that at lettered `points`, and describe it."""
    layers = _stressed_layers(outline, solved, moment)
    magnified = _magnified(layers) if small else {}
    materials = {material.name: material for material in outline.section.materials}
    beside = any(_overlap(one, other) for one, other in combinations(layers, 2))
    layered = small and len(materials) > 2 and not beside
    peak = _LAYERED_PEAK if layered else _MIXED_PEAK if magnified else _SMALL_PEAK if small else _PEAK
    bars = [
        (material, part.centre, solved.stress_in(material, moment, part.centre))
        for part in outline.section.parts
        if isinstance(part, Bars)
        for material in [materials.get(material_of(part, outline.section)) or solved.extents()[0][0]]
    ]
    scale = peak / (max((abs(stress) for _, ends in layers for _, stress in ends), default=0) or 1)
    canvas.line(AXIS, x, outline.box.top - 12, x, outline.box.bottom + 12)
    marks = []
    for index, (material, ends) in enumerate(layers):
        covers = any(_overlap(layers[index], other) for other in layers[:index])
        tips = [(x + stress * scale * magnified.get(material.name, 1), outline.y(y)) for y, stress in ends]
        darker = covers or (layered and list(materials).index(material.name) % 2)
        shade(canvas, (x, tips[0][1]), [tips], (x, tips[1][1]), _NEARER if darker else CURVE)
        if not (covers or layered):
            _draw_arrows(canvas, x, *tips)
        marks += [_Ordinate(*ends[i], tips[i], 2 * i - 1, material.name) for i in (0, 1)]
    for material, height, stress in bars:
        reach, y = min(max(stress * scale, -1.3 * peak), 1.3 * peak), outline.y(height)
        if abs(reach) > 1:
            canvas.arrow(HEAVY if abs(reach) > 34 else THIN, (x, y), (x + reach, y))
        if reach != stress * scale:  # too long for the scale of the rest: a break mark says so
            for shift in (-6, 6):
                canvas.line(AXIS, x + reach / 2 + shift - 6, y + 14, x + reach / 2 + shift + 6, y - 14)
        marks.append(_Ordinate(height, stress, (x + reach, y), 0, material.name))
    letters = {round(outline.y(y)): (name, y) for name, _, y in points if len(layers) == 1 and not bars}
    for level, (_, height) in letters.items():
        material, ((low, _), (high, _)) = layers[0]
        if outline.y(high) + 1 < level < outline.y(low) - 1:
            stress = solved.stress_in(material, moment, height)
            marks.append(_Ordinate(height, stress, (x + stress * scale, outline.y(height)), 1))

    marks = [mark for mark in marks if abs(mark.tip[0] - x) > 1e-4]
    marks.sort(key=lambda mark: -abs(mark.stress))
    if small and len(materials) > 1:  # Each material's greatest tension and compression is enough.
        marks = list({(mark.material, mark.stress > 0): mark for mark in reversed(marks)}.values())[::-1]
    in_column = small and len(materials) > 1 and not (beside or bars)
    texts, said = [], []
    for mark in marks:
        name = mark.material.replace("_", " ") if len(materials) > 1 else ""
        sense = "tension" if mark.stress > 0 else "compression"
        value = "+" * (mark.stress > 0) + _stress_text(mark.stress, units, small) if numbered else sense
        if letter := letters.get(round(mark.tip[1])):
            texts.append(typeset(letter[0], value, ": "))
        elif in_column:
            texts.append(words(f"{value} {name}"))
        elif beside and small:
            texts.append(stacked(words(value), words(name)))
        else:
            texts.append(words(f"{value} ({name})" if beside else value))
        sense += f" in the {name}" if name else ""
        place = quantity(mark.height - solved.bottom, units.size)
        said.append(f"{quantity(abs(mark.stress), units.stress)} {sense} at height {place}")
    if in_column:
        label_in_column(canvas, [(mark.tip, text) for mark, text in zip(marks, texts, strict=True)], x)
    else:
        _label(canvas, x, marks, texts)
    if not numbered:
        return f"In {sense_of(moment)}, the bending stress grows linearly from zero at the neutral axis."
    return f"Bending stress under a moment of {quantity(moment, units.moment)}: {'; '.join(said)}."


def _stress_text(stress: float, units: FigureUnits, small: bool) -> str:
    """Beside a step it has an answer's three figures."""
    return format_number(stress / units.stress.size, 3) if small else number(stress, units.stress)


def _draw_arrows(canvas: Canvas, x: float, lower: Point, upper: Point) -> None:
    count = round((lower[1] - upper[1]) / _ARROW_PITCH)
    for step in range(1, count):
        tip, y = (a + (b - a) * step / count for a, b in zip(lower, upper, strict=True))
        if abs(tip - x) > 26:
            canvas.arrow(THIN, (x, y), (tip, y))


def _label(canvas: Canvas, zero: float, marks: list[_Ordinate], texts: list[Text]) -> None:
    """A label goes past its ordinate's tip. At a jump, the lesser goes across the axis, where it is empty."""
    crowded = []
    for mark, text in zip(marks, texts, strict=True):
        (x, y), sign = mark.tip, 1 if mark.tip[0] > zero else -1
        side, near = "e" if sign > 0 else "w", (1 - sign) / 2
        if mark.toward:
            canvas.circle(SOLID, x, y, 5, avoid=False)
        if any(abs(other.tip[1] - y) < 1 and sign * (other.tip[0] - x) > 0 for other in marks):
            rises = [mark.toward * rise for rise in (26, 44, -26, 62, -44)]
            crowded.append((mark, text, [(zero - sign * 30, y + rise, 1 - near, 0.5) for rise in rises]))
        elif not canvas.try_put(text, around(x, y, 14, side) + around(x, y, 8, f"n{side} s{side}")):
            offsets = [(gap, rise) for gap in (36, 60, 90) for rise in (0, -22, 22, -44, 44)]
            crowded.append((mark, text, [(x + sign * gap, y + rise, near, 0.5) for gap, rise in offsets]))
    for mark, text, spots in crowded:
        canvas.call_out(text, [(mark.tip, spot) for spot in spots], mark.tip)


def _draw_shear(
    canvas: Canvas,
    outline: Outline,
    solved: SectionProperties,
    shear: float,
    x: float,
    units: FigureUnits,
    points: Sequence[tuple[str, float, float]] = (),
    small: bool = False,
    numbered: bool = True,
    graduated: bool = False,
) -> str:
    """Draw the shear stress about an axis at `x`, with that at lettered `points`, and describe it.

    If `graduated` it has a scale, and a rectangle has a point at every eighth of its depth.
    """
    peak = solved.max_shear_stress(shear)
    length = _GRADUATED_PEAK if graduated else _SHEAR_PEAK
    levels, scale = _levels(outline, solved), length / (peak.value or 1)

    def point(middle: float, y: float) -> Point:
        return x + scale * solved.shear_stress(shear, y, "above" if y < middle else "below"), outline.y(y)

    def ordinate(y: float, toward: int) -> _Ordinate:
        stress = solved.shear_stress(shear, y, "below" if toward > 0 else "above")
        # Materials side by side share the shear; what is drawn is the stress in the stiffest.
        present = {s.material for s in outline.solids if outline.runs(s, outline.y(y) + toward * 0.2)}
        by_stiffness = sorted(outline.section.materials, key=lambda m: -m.E)
        names = [m.name for m in by_stiffness if m.name in present]
        return _Ordinate(y, stress, (x + stress * scale, outline.y(y)), toward, names[0] if names[1:] else "")

    # The top of a round hole is no joint, so a round section has only its peak labelled.
    jointed = len(levels) <= _MOST_LEVELS and not all(isinstance(s.part, Circle) for s in outline.shapes)
    arcs: list[Arc] = []
    marks = [ordinate(peak.at, 1 if peak.side == "below" else -1)]
    for low, high in pairwise(levels):
        middle = (low + high) / 2
        square = all(isinstance(s.part, Rectangle) for s in outline.shapes if s.across(outline.y(middle)))
        cuts = [low + (high - low) * share for share in (() if square else (0.03, 0.2, 0.5, 0.8, 0.97))]
        arcs += [sampled(partial(point, middle), a, b) for a, b in pairwise([low, *cuts, high])]
        for mark in (ordinate(low, -1), ordinate(high, 1)) if jointed else ():
            repeats = any(
                abs(mark.tip[1] - m.tip[1]) < 24 and abs(mark.stress / m.stress - 1) < 0.01 for m in marks
            )
            if mark.stress > 1e-4 * peak.value and not repeats:
                marks.append(mark)
    shade(canvas, (x, outline.box.bottom), arcs, (x, outline.box.top))
    canvas.line(AXIS, x, outline.box.top - 12, x, outline.box.bottom + 12)
    if not numbered:
        _label(canvas, x, marks[:1], [typeset("tau_max")])
        at_axis = abs(marks[0].tip[1] - outline.y(solved.neutral_axis)) < 1
        return f"The shear stress is zero at the faces, and greatest {'at' if at_axis else 'off'} the axis."
    if graduated:
        draw_scale(canvas, (x, outline.box.bottom + 14), length, peak.value, units.stress)
        if [type(part) for part in outline.section.parts] == [Rectangle]:
            eighths = [ordinate(solved.bottom + (solved.top - solved.bottom) * n / 8, 1) for n in range(9)]
            marks += eighths[5:8]
            for mark in (*eighths[:4], eighths[8]):
                canvas.circle(SOLID, *mark.tip, 5, avoid=False)
    letters = {}
    for name, _, height in points:
        below, above = ordinate(height, 1), ordinate(height, -1)
        # Where the stress jumps, the letter would not say which side is meant.
        if below.stress > 1e-4 * peak.value and abs(above.stress / below.stress - 1) < 1e-3:
            mark = next((each for each in marks if abs(each.height - height) < 1e-9), below)
            marks += [] if mark in marks else [mark]
            letters[mark] = name
    texts, said = [], []
    for mark in marks:
        note = f" ({mark.material.replace('_', ' ')})" if mark.material else ""
        value = _stress_text(mark.stress, units, small) + note
        texts.append(typeset(letters[mark], value, ": ") if mark in letters else words(value))
        place = quantity(mark.height - solved.bottom, units.size)
        said.append(f"{quantity(mark.stress, units.stress)}{note} at height {place}")
    _label(canvas, x, marks, texts)
    return f"Shear stress under a shear force of {quantity(shear, units.force)}: greatest, {'; '.join(said)}."
