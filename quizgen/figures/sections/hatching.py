"""A section's material: tints, hatching, outlines and bars. Hatch lines are computed, not SVG patterns."""

import math
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import pairwise

from quizgen.figures.canvas import HATCH, OUTLINE, SOLID, Canvas, Pen, stroke
from quizgen.figures.lettering import is_unknown
from quizgen.figures.sections.shapes import TOUCH, Interval, Outline, Shape, joined, material_of, without
from quizgen.figures.sections.view import SectionView
from quizgen.mechanics.model import Bars, Rectangle

_GRAIN = stroke(20, 1.3, colour="#666")
_GRIT = stroke(20, 3.2, colour="#444", more=' stroke-linecap="round"')
_Bar = tuple[float, float, float]  # x, y and radius
_MOST_BARS = 24

# Each look's tint, and its families of lines as (degrees, spacing).
_LOOKS: Mapping[str, tuple[str, tuple[tuple[float, float], ...]]] = {
    "plain": ("#ddd", ()),
    "steel": ("#ccc", ((-45, 13),)),
    "aluminium": ("#fff", ((45, 17),)),
    "brass": ("#eee", ((45, 19), (-45, 19))),
    "plastic": ("#f4f4f4", ((0, 12),)),
    "timber": ("#f0f0f0", ()),
    "concrete": ("#eee", ()),
}
_KEYWORDS = {
    "timber": "timber wood pine oak fir spruce cedar glulam plywood lumber",
    "steel": "steel iron",
    "concrete": "concrete",
    "aluminium": "aluminium aluminum",
    "brass": "brass bronze copper",
    "plastic": "plastic polymer foam nylon pvc",
}


@lru_cache(maxsize=256)
def _named_look(material: str) -> str | None:
    said = set(re.findall("[a-z]+", material.lower()))
    return next((look for look, keys in _KEYWORDS.items() if said.intersection(keys.split())), None)


def looks(view: SectionView) -> dict[str, str]:
    """The look of each material. Two materials share one only if the author says so, or none is left."""
    section = view.section
    names = list(dict.fromkeys(material_of(part, section) for part in section.parts if not part.hole))
    chosen = {name: view.hatch[name] for name in names if view.hatch.get(name) in _LOOKS}
    if len(names) == 1 and view.hatch.get("") in _LOOKS:
        chosen.setdefault(names[0], view.hatch[""])
    for name in names:
        if (look := _named_look(name)) and look not in chosen.values():
            chosen.setdefault(name, look)
    for name in names:
        chosen.setdefault(name, next((look for look in _LOOKS if look not in chosen.values()), "plain"))
    return chosen


def paint(
    canvas: Canvas,
    outline: Outline,
    view: SectionView,
    *,
    hatched: bool = True,
    jointed: bool = False,
    shaded: Mapping[int, Interval] | None = None,
) -> None:
    """Draw the section. Labels keep off its material, but may use its hollows.

    `jointed` outlines every part. `shaded` darkens parts, by their index, between two levels.
    """
    look_of = looks(view)
    layers: dict[int, int] = {}
    for shape in sorted(outline.shapes, key=lambda s: (-round(s.width * s.height), not s.part.hole)):
        below = [
            layers[other.index]
            for other in outline.shapes
            if other.index in layers and other.part.hole != shape.part.hole and shape.within(other)
        ]
        layers[shape.index] = layer = min(max(below, default=shape.part.hole - 1) + 1, 15)
        tint = "#fff" if shape.part.hole else _LOOKS[look_of[shape.material] if hatched else "plain"][0]
        if shaded is not None and not shape.part.hole:
            tint = "#f2f2f2"
            if shape.index in shaded:
                _shade(canvas, Pen(2.5 + layer, 'fill="#a4a4a4"'), shape, shaded[shape.index])
        _draw(canvas, Pen(2 + layer, f'fill="{tint}"'), shape)
    for solid in outline.solids:
        _keep_off(canvas, outline, solid)
    bars = [
        (x, outline.y(part.centre), radius)
        for index, part in outline.bars
        for centres, radius in [drawn_bars(outline, view, index, part)]
        for x in centres
    ]
    for material, look in look_of.items():
        solids = [shape for shape in outline.solids if shape.material == material]
        if solids and hatched:
            _hatch(canvas, outline, solids, look, bars)
    boards = {m for m, look in look_of.items() if look == "timber" or view.fasteners or jointed}
    _draw_edges(canvas, outline, boards)
    for bar in bars:
        canvas.circle(SOLID, *bar)


def drawn_bars(outline: Outline, view: SectionView, index: int, bars: Bars) -> tuple[list[float], float]:
    """The bars' x and radius. An unknown count or size is drawn as a nominal one."""
    count = 3 if is_unknown(view.labels.get(f"parts.{index}.count")) else min(bars.count, _MOST_BARS)
    unknown = is_unknown(view.labels.get(f"parts.{index}.diameter"))
    centres = outline.bar_centres(bars, count)
    pitch = min((b - a for a, b in pairwise(centres)), default=math.inf)
    return centres, min(max(8 if unknown else bars.diameter * outline.scale / 2, 5), pitch * 0.45)


def _draw(canvas: Canvas, pen: Pen, shape: Shape) -> None:
    if shape.corners:
        canvas.path(pen, shape.corners, close=True, avoid=False)
    else:
        canvas.circle(pen, *shape.centre, shape.width / 2, avoid=False)


def _shade(canvas: Canvas, pen: Pen, shape: Shape, band: Interval) -> None:
    top, bottom = max(band[0], shape.box.top), min(band[1], shape.box.bottom)
    if bottom - top > TOUCH:
        steps = 1 if shape.corners else 16  # closer near the ends, where a circle's edge turns fastest
        shares = [0.0001 + 0.4999 * (1 - math.cos(math.pi * n / steps)) for n in range(steps + 1)]
        rows = [(y, run) for share in shares if (run := shape.across(y := top + (bottom - top) * share))]
        edge = [(run[0], y) for y, run in rows] + [(run[1], y) for y, run in reversed(rows)]
        canvas.path(pen, edge, close=True, avoid=False)


def _keep_off(canvas: Canvas, outline: Outline, solid: Shape) -> None:
    holes = outline.holes_in(solid)
    left, top, right, bottom = solid.box
    if all(isinstance(shape.part, Rectangle) for shape in (solid, *holes)):
        levels = sorted({top, bottom, *(y for hole in holes for y in hole.box[1::2] if top < y < bottom)})
    else:
        levels = [top + (bottom - top) * step / 8 for step in range(9)]
    for upper, lower in pairwise(levels):
        for low, high in joined(outline.runs(solid, upper + TOUCH) + outline.runs(solid, lower - TOUCH)):
            canvas.block((low, upper, high, lower))
    canvas.include((left, top, right, bottom))


def _draw_edges(canvas: Canvas, outline: Outline, jointed: set[str]) -> None:
    """Parts of one material merge, except boards, whose joints show. A hole at an edge opens it."""
    for shape in outline.shapes:
        if not shape.corners:
            _draw(canvas, OUTLINE, shape)
        boards = shape.material in jointed and isinstance(shape.part, Rectangle) and not shape.part.hole
        for (x0, y0), (x1, y1) in shape.edges():
            length = math.hypot(x1 - x0, y1 - y0)
            dx, dy = (x1 - x0) / length, (y1 - y0) / length
            cuts: list[Interval | None] = []
            for other in outline.shapes:
                if other is shape:
                    continue
                if other.part.hole != shape.part.hole:
                    solid, hole = (shape, other) if other.part.hole else (other, shape)
                    if solid.within(hole):
                        continue
                    if other.part.hole:  # no edge runs through a hole, or along one's side
                        cuts.append(other.chord(x0 - dy * TOUCH, y0 + dx * TOUCH, dx, dy))
                elif not shape.part.hole and (other.material != shape.material or boards):
                    continue
                else:
                    cuts.append(other.chord(x0 + dy * TOUCH, y0 - dx * TOUCH, dx, dy))
            kept = without([(0, length)], cuts)
            if shape.part.hole:  # a hole has an edge only where there is material beyond it
                beyond = [s.chord(x0 + dy * TOUCH, y0 - dx * TOUCH, dx, dy) for s in outline.solids]
                kept = without(kept, without([(0, length)], beyond))
            for low, high in kept:
                if high - low > 0.5:
                    canvas.line(OUTLINE, x0 + dx * low, y0 + dy * low, x0 + dx * high, y0 + dy * high)


def _hatch(
    canvas: Canvas, outline: Outline, solids: Sequence[Shape], look: str, bars: Sequence[_Bar]
) -> None:
    cut = [(solid, outline.holes_in(solid)) for solid in solids]
    corners = [(solid.box[i], solid.box[j]) for solid in solids for i in (0, 2) for j in (1, 3)]
    for degrees, spacing in _LOOKS[look][1]:
        dx, dy = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        reach = [(y * dx - x * dy) / spacing - 0.3 for x, y in corners]
        for step in range(math.ceil(min(reach)), math.ceil(max(reach))):
            x, y = -dy * (step + 0.3) * spacing, dx * (step + 0.3) * spacing
            runs = []
            for solid, holes in cut:
                if chord := solid.chord(x, y, dx, dy):
                    runs += without([chord], [h.chord(x, y, dx, dy) for h in holes]) if holes else [chord]
            for low, high in joined(runs) if len(runs) > 1 else runs:
                # Rounding the length once keeps every line of a family parallel.
                run_x, run_y = round(dx * (high - low)), round(dy * (high - low))
                if abs(run_x) > 2:
                    canvas.trace(HATCH, x + dx * low, y + dy * low, f"l{run_x} {run_y}")
    for solid, holes in cut:
        if look == "timber":
            _grain(canvas, outline, solid, holes)
        elif look == "concrete":
            _aggregate(canvas, solid, holes, bars)


def _grain(canvas: Canvas, outline: Outline, solid: Shape, holes: Sequence[Shape]) -> None:
    """Growth rings about a pith just outside the board, on alternate sides for neighbouring boards.

    Parts that are not boards are one piece of wood, and share a pith.
    """
    board = isinstance(solid.part, Rectangle)
    left, top, right, bottom = solid.box if board else outline.box
    side = 1 if board and solid.index % 2 else -1
    cx, cy = (left + right) / 2 + side * ((right - left) * 0.3 + 14), bottom + 30
    farthest = math.hypot(max(cx - left, right - cx), cy - top)
    sides = [side for shape in (solid, *holes) for side in _sides(shape, cx, cy)]
    radius = 44.0
    while radius < farthest:
        angles = [-math.pi, 0.0]
        for normal, offset, squared in sides:
            if abs(cosine := offset / radius + squared * radius) < 1:
                turn = math.acos(cosine)
                angles += [a for s in (-turn, turn) if (a := math.remainder(normal + s, math.tau)) < 0]
        for start, end in pairwise(sorted(angles)):
            x, y = cx + radius * math.cos((start + end) / 2), cy + radius * math.sin((start + end) / 2)
            if (end - start) * radius > 4 and solid.holds(x, y) and not any(h.holds(x, y) for h in holes):
                canvas.arc(_GRAIN, (cx, cy), radius, start, end, avoid=False)
        radius += 28 + 5 * math.sin(radius)


def _sides(shape: Shape, cx: float, cy: float) -> list[tuple[float, float, float]]:
    """(n, a, b) for each side or rim. A circle about (cx, cy) meets it at the angles n ± acos(a/r + b r)."""
    if not shape.corners:
        dx, dy = shape.centre[0] - cx, shape.centre[1] - cy
        apart = math.hypot(dx, dy) or TOUCH
        return [(math.atan2(dy, dx), (apart**2 - (shape.width / 2) ** 2) / (2 * apart), 1 / (2 * apart))]
    normals = [(math.atan2(x0 - x1, y1 - y0), x0, y0) for (x0, y0), (x1, y1) in shape.edges()]
    return [(n, (x - cx) * math.cos(n) + (y - cy) * math.sin(n), 0) for n, x, y in normals]


def _aggregate(canvas: Canvas, solid: Shape, holes: Sequence[Shape], bars: Sequence[_Bar]) -> None:
    """Grit and stones, scattered by a low-discrepancy sequence: even, irregular and always the same."""
    left, top, right, bottom = solid.box
    side = max(solid.width, solid.height)
    rows = {(level, radius) for _, level, radius in bars}
    for step in range(round(side * side / 800)):
        x = left + (step * 0.754877666 + 0.3) % 1 * side + 7 * math.sin(step * step)
        y = top + (step * 0.569840291 + 0.6) % 1 * side + 7 * math.cos(step * step)
        margin = 5 if step % 5 else 10
        if x > right or y > bottom:
            continue
        if any(abs(y - level) < radius + margin + 4 for level, radius in rows):
            continue  # A stone in the row of bars would be counted as one.
        corners = ((x - margin, y - margin), (x + margin, y + margin))
        if all(solid.holds(*p) and not any(hole.holds(*p) for hole in holes) for p in corners):
            if step % 5:
                canvas.trace(_GRIT, x, y, "h1")
            else:
                canvas.trace(HATCH, x - 5, y + 3, "l11 2-5-10z" if step % 2 else "l9 3 1-11z")
