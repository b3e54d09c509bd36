"""A cross-section with its dimensions, material names, points and fasteners."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from quizgen.figures.canvas import (
    CENTRE_LINE,
    DASHED,
    HEAVY,
    SOLID,
    THIN,
    Canvas,
    Pen,
    Point,
    Spot,
    around,
    stroke,
)
from quizgen.figures.dimensions import Dimension, draw_dimensions, draw_slanted, in_rows
from quizgen.figures.lettering import Text, is_unknown, label_text, magnitude_text, stacked, typeset, words
from quizgen.figures.sections.hatching import drawn_bars, paint
from quizgen.figures.sections.shapes import TOUCH, Outline, Shape, extent, lay_out, material_of
from quizgen.figures.sections.sizes import Size, all_sizes, once_each
from quizgen.figures.sections.view import SectionView
from quizgen.figures.spec import FigureUnits, Label
from quizgen.mechanics.model import Bars, Rectangle

_HALO = Pen(25.5, 'fill="#fff"')
_NAIL = stroke(25, 4)
_CORNERS = "nw ne sw se"
_LETTER_PLACES = ((11, _CORNERS), (18, "n s w e"), (14, _CORNERS), (26, "w e"), (22, _CORNERS))
_STEPS = {"down": (0, 1), "up": (0, -1), "left": (-1, 0), "right": (1, 0)}


def outline_for(view: SectionView, *, tall: bool = False) -> Outline:
    """Scale a section: small if simple, and larger with thin parts. A `tall` one goes beside a plot."""
    section = view.section
    part = section.parts[0]
    annotated = view.extra or view.points or view.ghosts or view.slanted
    if len(section.parts) == 1 and isinstance(part, Rectangle) and not annotated:
        width, height = (view.labels.get(f"parts.0.{name}") for name in ("width", "height"))
        unknown = [label is not None and bool(label.name) and not label.value for label in (width, height)]
        if sum(unknown) == 1:  # to scale, a ruler would give the answer
            section = replace(section, parts=(replace(part, width=part.height / 1.6),))
            outline = lay_out(section, 300, 400 if tall else 220)
            return replace(outline, shapes=(replace(outline.shapes[0], part=part),))
    if tall or view.slanted:
        return lay_out(section, 440, 400, view.ghosts)
    if len(section.parts) == 1:
        return lay_out(section, 300, 220 if not view.ghosts else 280, view.ghosts)
    outline = lay_out(section, 340, 270, view.ghosts)
    boxes = [extent(part) for part in section.parts if not isinstance(part, Bars)]
    thinnest = min((min(box[2] - box[0], box[3] - box[1]) for box in boxes), default=1) * outline.scale
    return lay_out(section, 420, 330, view.ghosts) if thinnest < 18 else outline


def draw_section(view: SectionView, outline: Outline, units: FigureUnits) -> Canvas:
    canvas = Canvas()
    paint(canvas, outline, view)
    for ghost in view.ghosts:
        if ghost:
            canvas.path(DASHED, [(outline.x(x), outline.y(y)) for x, y in ghost], close=True)
    draw_fasteners(canvas, outline, view)
    for level in _inner_levels(view, outline):
        for low, high in outline.material_at(level):
            canvas.line(DASHED, low, level, high, level)
    points = [(name, (outline.x(x), outline.y(height))) for name, x, height in view.points]
    for _, point in points:
        canvas.circle(_HALO, *point, 10)
        canvas.circle(SOLID, *point, 7)
    for *ends, label in view.slanted:
        start, end = ((outline.x(x), outline.y(height)) for x, height in ends)
        if (text := label_text(label)) and math.dist(start, end) > TOUCH:
            draw_slanted(canvas, start, end, text)
    if view.neutral_axis is not None:
        level, (left, _, right, _) = outline.y(view.neutral_axis), outline.box
        canvas.line(CENTRE_LINE, left - 30, level, right + 10, level)
        canvas.queue(words("N.A."), around(left - 30, level, 12, "w nw sw"), (left - 30, level))
    spots = {point: _letter_spots(outline, point) for _, point in points}
    buried = [(name, point) for name, point in points if not spots[point]]
    names = _names(view, outline, units)
    _draw_sizes(canvas, view, outline, units, keep_left=bool(names))
    for name, point in points:
        if (name, point) not in buried:
            canvas.queue(typeset(name), spots[point], point)
    canvas.place_queued()
    names = [(typeset(name), [point], False) for name, point in buried] + names
    for text, targets, dot in names:
        reached = canvas.call_out(text, _beside(outline, targets), targets[0])
        if dot:
            canvas.circle(SOLID, *reached, 4, avoid=False)
    return canvas


def _letter_spots(outline: Outline, point: Point) -> list[Spot]:
    """Spots close to a point. None lies across a flange, where its letter would name the far face."""
    (x, y), material_at = point, cache(outline.material_at)

    def clear(across: float, level: float) -> bool:
        levels = (y + (level - y) * share for share in (0.2, 0.4, 0.6, 0.8, 1))
        return not any(low < across < high for at in levels for low, high in material_at(at))

    spots = (spot for gap, sides in _LETTER_PLACES for spot in around(x, y, gap, sides))
    return [spot for spot in spots if clear(*spot[:2])]


def draw_fasteners(canvas: Canvas, outline: Outline, view: SectionView) -> None:
    for x, height, direction in view.fasteners:
        _draw_fastener(canvas, outline, (outline.x(x), outline.y(height)), _STEPS[direction])


def _draw_fastener(canvas: Canvas, outline: Outline, joint: Point, step: tuple[int, int]) -> None:
    """A nail from the face of the board behind the joint to well inside the one ahead."""
    (x, y), (dx, dy) = joint, step
    chords = [chord for solid in outline.solids if (chord := solid.chord(x, y, dx, dy))]
    back = next((low for low, high in chords if low < -0.5 <= high), -30)
    ahead = next((high for low, high in chords if low <= 0.5 < high), 40)
    reach = min(max(-back * 1.1, 30), ahead * 0.8)
    head = x + dx * (back - 3), y + dy * (back - 3)
    canvas.line(_NAIL, *head, x + dx * (reach - 10), y + dy * (reach - 10))
    canvas.arrowhead(x + dx * reach, y + dy * reach, dx, dy, 12, 2)
    canvas.line(HEAVY, head[0] - dy * 10, head[1] - dx * 10, head[0] + dy * 10, head[1] + dx * 10)


def _inner_levels(view: SectionView, outline: Outline) -> list[float]:
    """The levels at which an extra dimension ends with nothing else to mark them."""
    marked = [y for _, y in _marked_points(view, outline)]
    marked += [] if view.neutral_axis is None else [outline.y(view.neutral_axis)]
    ends = {
        outline.y(y) for axis, *ends, label in view.extra if axis == "y" and label_text(label) for y in ends
    }
    return sorted(level for level in ends if all(abs(level - y) >= 0.5 for y in marked))


def _extension_origins(view: SectionView, outline: Outline) -> list[Point]:
    """The points from which an extension line may start."""
    levels = _inner_levels(view, outline)
    return _marked_points(view, outline) + [
        (x, y) for y in levels for run in outline.material_at(y) for x in run
    ]


def _marked_points(view: SectionView, outline: Outline) -> list[Point]:
    corners = [point for shape in outline.shapes for point in _landmarks(shape)]
    corners += [(outline.x(x), outline.y(y)) for ghost in view.ghosts for x, y in ghost]
    corners += [(outline.x(x), outline.y(y)) for _, x, y in view.points]
    for index, part in outline.bars:
        centres, radius = drawn_bars(outline, view, index, part)
        corners += [(x, outline.y(part.centre)) for x in (centres[0] - radius, centres[-1] + radius)]
    return corners


def _draw_sizes(
    canvas: Canvas, view: SectionView, outline: Outline, units: FigureUnits, keep_left: bool
) -> None:
    """Share the dimensions among the four sides. `keep_left` leaves the left for names, if it can."""
    corners, sizes = _extension_origins(view, outline), once_each(all_sizes(view, outline), outline)

    def dimension(size: Size, text: Text, side: str) -> Dimension:
        along, outermost = int(size.axis == "y"), max if side in "se" else min
        edge = outline.box["wnes".index(side)]
        low, high = (
            outermost((p[1 - along] for p in corners if abs(p[along] - at) < 0.5), default=edge)
            for at in (size.low, size.high)
        )
        return Dimension(size.low, size.high, text, (low, high))

    sides: dict[str, list[Dimension]] = {side: [] for side in "nsew"}
    webs = []
    for size in sorted(sizes, key=lambda size: size.low - size.high):
        if not (text := size.text(units)):
            continue
        shape = next((s for s in outline.shapes if s.index == size.index), None)
        if size.axis == "y":
            sides["e"].append(dimension(size, text, "e"))
        elif not (choices := _open_sides(size, shape, outline)) and shape and _is_web(shape):
            webs.append((size, text, shape))
        else:
            rows = {s: len(in_rows([*sides[s], dimension(size, text, s)])) for s in choices or "sn"}
            side = min(rows, key=lambda s: rows[s])
            sides[side].append(dimension(size, text, side))
    columns = in_rows(sides["e"])
    if len(columns) > 1 and not (keep_left and len(columns) == 2 and all(len(c) == 1 for c in columns)):
        moved = [d for column in columns[1::2] for d in column]
        sides["e"] = [d for d in sides["e"] if d not in moved]
        sides["w"] = [dimension(Size("y", d.low, d.high, 0, None, ""), d.text, "w") for d in moved]
    for side in "ew":
        draw_dimensions(canvas, sides[side], side, _edge(view, outline, side))
    for size, text, shape in webs:
        if not _dimension_in_place(canvas, outline, shape, text):
            side = "n" if shape.centre[1] < -1 or len(sides["n"]) < len(sides["s"]) else "s"
            sides[side].append(dimension(size, text, side))
    for side in "ns":
        draw_dimensions(canvas, sides[side], side, _edge(view, outline, side))


def _edge(view: SectionView, outline: Outline, side: str) -> float:
    """Where a side's dimensions start: at the face, or past the letter of a point on it."""
    face = outline.box["wnes".index(side)]
    places = (outline.y(height) if side in "ns" else outline.x(x) for _, x, height in view.points)
    return face + (34 if side in "se" else -34) * any(abs(place - face) < 12 for place in places)


def _landmarks(shape: Shape) -> Sequence[Point]:
    (x, y), (left, top, right, bottom) = shape.centre, shape.box
    return shape.corners or ((left, y), (right, y), (x, top), (x, bottom), (x, y))


def _open_sides(size: Size, shape: Shape | None, outline: Outline) -> str:
    """The sides, best first, from which a width can be reached without crossing other parts."""
    if shape is None or shape.part.hole or not shape.corners:
        return "sn" if shape is None or not shape.part.hole else "ns"
    others = [s for s in outline.solids if s is not shape]
    over = [s for s in others if s.box.left < size.high - 1 and s.box.right > size.low + 1]
    # A part of just the same width is no obstacle: the dimension serves for both.
    over = [s for s in over if abs(s.box.left - size.low) + abs(s.box.right - size.high) > TOUCH]
    above, below = (any(sign * (s.centre[1] - shape.centre[1]) > 0 for s in over) for sign in (-1, 1))
    if size.name != "width":
        return "n" if size.name == "top_width" else "s"
    # Between two legs, a width is the gap that they leave: dimension it at their tips.
    legs = [s for s in others if min(abs(s.box.right - size.low), abs(s.box.left - size.high)) < TOUCH]
    legs = [s for s in legs if s.box.top < shape.box.bottom - TOUCH and shape.box.top < s.box.bottom - TOUCH]
    if len(legs) == 2 and not below and all(s.box.bottom > shape.box.bottom + TOUCH for s in legs):
        return "s"
    if len(legs) == 2 and not above and all(s.box.top < shape.box.top - TOUCH for s in legs):
        return "n"
    narrow = size.high - size.low < 2 * outline.box.right - 1
    if not above and not below and abs(shape.centre[1]) > 1 and narrow:
        return "n" if shape.centre[1] < 0 else "s"
    return "s" * (not below) + "n" * (not above)


def _is_web(shape: Shape) -> bool:
    return isinstance(shape.part, Rectangle) and shape.height > 60


def _dimension_in_place(canvas: Canvas, outline: Outline, shape: Shape, text: Text) -> bool:
    """Arrows that pinch a web from both sides, with the label at the tail of one."""
    left, top, right, bottom = shape.box
    for share in (0.5, 0.3, 0.7):
        y = top + (bottom - top) * share
        runs = outline.material_at(y)
        if not any(abs(low - left) + abs(high - right) < 1 for low, high in runs):
            continue
        arrows = (left - 34, y - 5, left - 12, y + 5), (right + 12, y - 5, right + 34, y + 5)
        spots = (left - 52, y, 1, 0.5), (right + 52, y, 0, 0.5)
        if all(map(canvas.is_free, arrows)) and canvas.try_put(text, spots):
            canvas.arrow(THIN, (left - 42, y), (left - 1, y))
            canvas.arrow(THIN, (right + 42, y), (right + 1, y))
            return True
    return False


def material_text(view: SectionView, material: str) -> Text:
    name = words(material[:1].upper() + material[1:].replace("_", " "))
    more = label_text(view.labels.get(f"materials.{material}", Label()))
    return stacked(name, more) if more else name


def bars_text(view: SectionView, index: int, bars: Bars, units: FigureUnits) -> Text:
    """Such as "4 steel bars" over "25 mm diameter"."""
    count, diameter = (view.labels.get(f"parts.{index}.{name}") for name in ("count", "diameter"))
    material = material_of(bars, view.section).replace("_", " ")
    noun = f"{material} {'bar' if bars.count == 1 and not is_unknown(count) else 'bars'}".strip()
    if count is not None and is_unknown(count):
        lines = [typeset(count.name, noun, " ")]
    else:
        lines = [words(f"{count.value if count else bars.count} {noun}")]
    if size := magnitude_text(diameter, bars.diameter, units.size):
        lines.append(size if diameter and diameter.name else words(f"{size.plain} diameter"))
    if more := label_text(view.labels.get(f"materials.{material_of(bars, view.section)}", Label())):
        lines.append(more)
    return stacked(*lines)


def _names(view: SectionView, outline: Outline, units: FigureUnits) -> list[tuple[Text, list[Point], bool]]:
    """For bars and materials, top first: the label, where its leader may end, and whether in a dot."""
    names = []
    for index, part in outline.bars:
        centres, _ = drawn_bars(outline, view, index, part)
        names.append((bars_text(view, index, part, units), [(centres[0], outline.y(part.centre))], False))
    for material in dict.fromkeys(shape.material for shape in outline.solids):
        targets = [
            (low + min((high - low) / 2, 26), y)
            for shape in outline.solids
            if shape.material == material
            for share in ((0.5,) if shape.height < 70 else (0.25, 0.5, 0.75))
            for y in [shape.box.top + shape.height * share]
            for low, high in outline.runs(shape, y)[:1]
        ]
        if material and targets:
            leftmost = min(x for x, _ in targets)
            targets.sort(key=lambda point: (point[0] > leftmost + 30, point[1]))
            names.append((material_text(view, material), targets[:6], True))
    return sorted(names, key=lambda name: name[1][0][1])


def _beside(outline: Outline, targets: list[Point]) -> Iterator[tuple[Point, Spot]]:
    """Spots to the left of the section, then above and below it, for a leader from each target."""
    left, top, _, bottom = outline.box
    for rises in ((-18, 18, 0), (-44, 44, -70, 70)):
        for x, y in targets:
            edge = min([x, *(run[0] for level in (y - 40, y, y + 40) for run in outline.material_at(level))])
            for rise in rises:
                yield (x, y), (edge - 36, y + rise, 1, 0.5)
    for x, y in targets:
        for level in (top - 34, bottom + 34):
            yield (x, y), (min(x - 30, left + 30), level, 1, 0.5)
