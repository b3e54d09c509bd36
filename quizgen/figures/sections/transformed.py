"""The real section beside the same one transformed into its first material, and cracked if that cracks."""

from dataclasses import replace

from quizgen.figures.canvas import CENTRE_LINE, DASHED, OUTLINE, SOLID, THIN, Canvas, Pen
from quizgen.figures.dimensions import Dimension, draw_dimensions
from quizgen.figures.lettering import Text, number, stacked, typeset, words
from quizgen.figures.sections.hatching import paint
from quizgen.figures.sections.marks import measured
from quizgen.figures.sections.shapes import Outline, lay_out, without
from quizgen.figures.sections.view import SectionView
from quizgen.figures.sections.widening import modular_ratio, silhouette, widened
from quizgen.figures.spec import Figure
from quizgen.figures.svg import figure
from quizgen.mechanics.model import Bars, Rectangle
from quizgen.mechanics.section import SectionProperties
from quizgen.units import Unit

_HEIGHT, _REAL_WIDTH = 210, 200
_GROWTH = 1.7  # the transformed section's greatest width, over the real one's greater size
_TINT = Pen(2, 'fill="#ddd"')


def transformed_figure(view: SectionView, solved: SectionProperties, unit: Unit | None) -> Figure | None:
    """Without a `unit`, no size is printed. None where an outline could not tell what has cracked."""
    section = view.section
    real, before, after = lay_out(section, _REAL_WIDTH, _HEIGHT), Canvas(), Canvas()
    paint(before, real, view)
    wide = widened(section, _GROWTH)
    if solved.cracked and not wide and len({each.material for each in real.solids}) > 1:
        return None
    shape, to_scale = wide or silhouette(section, _GROWTH)
    outline = lay_out(shape, 10 * _REAL_WIDTH, 2 * real.box.bottom)
    if solved.cracked:
        _draw_cracked(after, outline, solved)
        _draw_depths(after, outline, solved)
    else:
        # A silhouette's slices are of no one material, and merge.
        further = [s for s in outline.solids if wide and s.material != section.materials[0].name]
        shaded = {each.index: (outline.box.top, outline.box.bottom) for each in further}
        solids = replace(
            shape, parts=tuple(replace(s.part, material=None) for s in outline.shapes), materials=()
        )
        bare = replace(outline, section=solids, shapes=tuple(replace(s, material="") for s in outline.shapes))
        paint(after, bare, SectionView(solids), hatched=False, jointed=bool(wide), shaded=shaded)
    marked = _draw_bars(after, outline, solved, unit)
    marked += _draw_widths(after, outline, view, unit) if wide else []
    after.place_queued()
    reference = section.materials[0].name.replace("_", " ")
    level = max(before.bounds().bottom, after.bounds().bottom) + 14
    before.put(words("Actual"), (0, level, 0.5, 0))
    note = "" if to_scale and not outline.bars else " (not to scale)"
    caption = [words(f"Transformed to {reference}"), *([words(note)] if note else [])]
    after.put(stacked(*caption), (0, level, 0.5, 0))
    start = real.box.right + 20
    before.arrow(THIN, (start, 0), (start + 50, 0))
    shift = max(start + 70, before.bounds().right + 16) - after.bounds().left
    said = f"The real section, and the same section transformed into {reference}{note}."
    if solved.cracked:
        said += " Only what is compressed, and the bars, are left; the cracked part is dashed."
    said += f" Marked: {'; '.join(text.plain for text in marked)}." if marked else ""
    return figure([(before, 0, 0), (after, shift, 0)], said)


def _draw_widths(canvas: Canvas, outline: Outline, view: SectionView, unit: Unit | None) -> list[Text]:
    """n·b on the widest part of each further material, above or below, whichever is nearer and free."""
    section = view.section
    sides: dict[str, list[Dimension]] = {"n": [], "s": []}
    for material in section.materials[1:]:
        shapes = [shape for shape in outline.solids if shape.material == material.name]
        if not shapes:
            continue
        shape = max(shapes, key=lambda s: (round(s.width), -round(s.box.top), s.box.left))
        part, label = section.parts[shape.index], view.labels.get(f"parts.{shape.index}.width")
        assert isinstance(part, Rectangle)
        if label and label.name.replace("_", "").isalnum() and label.name[0].isalpha():
            width = f"·{label.name}"
        else:
            width = f" × {number(part.width, unit)}" if unit else " × width"
        text = measured(f"n_{material.name}{width}", part.width * modular_ratio(section, shape.index), unit)
        side = "s" if shape.centre[1] > 1 or len(sides["s"]) < len(sides["n"]) else "n"
        origin = shape.box.bottom if side == "s" else shape.box.top
        sides[side].append(Dimension(shape.box.left, shape.box.right, text, (origin, origin)))
    draw_dimensions(canvas, sides["n"], "n", outline.box.top)
    draw_dimensions(canvas, sides["s"], "s", outline.box.bottom)
    return [each.text for side in sides.values() for each in side]


def _draw_cracked(canvas: Canvas, outline: Outline, solved: SectionProperties) -> None:
    """What is compressed or takes tension is solid. The rest is a dashed outline."""
    axis = outline.y(solved.neutral_axis)
    brittle = {material.name for material in solved.section.materials if not material.tension}
    kept, lost = [], []
    for shape in outline.solids:
        top, bottom = shape.box.top, shape.box.bottom
        cut = min(max(axis, top), bottom)
        upper, lower = (shape, top, cut), (shape, cut, bottom)
        compressed, stretched = (upper, lower) if solved.sagging else (lower, upper)
        kept += [compressed] if shape.material in brittle else [(shape, top, bottom)]
        lost += [stretched] if shape.material in brittle else []
    for pieces, pen in ((kept, OUTLINE), (lost, DASHED)):
        for shape, top, bottom in pieces:
            head, foot = shape.across(top + 0.01), shape.across(bottom - 0.01)
            if bottom - top < 0.5 or not head or not foot:
                continue
            corners = [(head[0], top), (head[1], top), (foot[1], bottom), (foot[0], bottom)]
            if pen is OUTLINE:
                canvas.path(_TINT, corners, close=True)
            for side in (1, 3):
                canvas.path(pen, (corners[side], corners[(side + 1) % 4]))
            for y, run, beyond in ((top, head, top - 0.5), (bottom, foot, bottom + 0.5)):
                covered = [] if abs(y - axis) < 0.01 and pen is OUTLINE else outline.material_at(beyond)
                for low, high in without([run], list(covered)):
                    canvas.line(pen, low, y, high, y)


def _draw_bars(canvas: Canvas, outline: Outline, solved: SectionProperties, unit: Unit | None) -> list[Text]:
    """Each row as a thin strip. Where the material round it has not cracked, the bars displace some."""
    section, texts = solved.section, []
    for index, part in enumerate(section.parts):
        if isinstance(part, Bars):
            y, half = outline.y(part.centre), outline.box.right + 34
            canvas.rectangle(SOLID, (-half, y - 5, half, y + 5))
            alone = solved.cracked and (part.centre < solved.neutral_axis) == solved.sagging
            area = part.area * (modular_ratio(section, index) - (not alone))
            texts.append(text := measured("n·A_s" if alone else "(n − 1)A_s", area, unit, 2))
            way = 1 if y > 0 else -1
            face = outline.box.bottom if way > 0 else outline.box.top
            spot = (-half + 20, max(face * way, y * way + 20) * way + way * 14, 0, (1 - way) / 2)
            canvas.call_out(text, [((-half + 12, y), spot)], (-half + 12, y))
    return texts


def _draw_depths(canvas: Canvas, outline: Outline, solved: SectionProperties) -> None:
    """The neutral axis, the depth x_n that is compressed, and the arm of the farthest bars."""
    axis, (left, top, right, bottom) = outline.y(solved.neutral_axis), outline.box
    face = top if solved.sagging else bottom
    depths = [Dimension(min(face, axis), max(face, axis), typeset("x_n"), (right, right))]
    if outline.bars:
        level = max((outline.y(part.centre) for _, part in outline.bars), key=lambda y: abs(y - face))
        low, high = sorted((axis, level))
        depths.append(
            Dimension(
                low, high, typeset("d − x_n"), (right + 34 * (low == level), right + 34 * (high == level))
            )
        )
    canvas.line(CENTRE_LINE, left - 16, axis, right + 10, axis)
    canvas.queue(words("N.A."), [(left - gap, axis, 1, 0.5) for gap in (24, 46)], (left - 16, axis))
    draw_dimensions(canvas, depths, "e", right + 24)
