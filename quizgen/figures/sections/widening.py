"""The shape of a transformed section: each part's width times its modular ratio."""

from dataclasses import replace
from itertools import pairwise

from quizgen.figures.sections.shapes import extent, lay_out, material_of
from quizgen.mechanics.model import Bars, Part, Rectangle, Section, Trapezoid

_SLICES = 10  # of a stretch of the depth that has a curved edge


def modular_ratio(section: Section, index: int) -> float:
    """A part's modulus over the reference material's."""
    moduli = {material.name: material.E for material in section.materials}
    return moduli[material_of(section.parts[index], section)] / section.materials[0].E if moduli else 1.0


def widened(section: Section, most: float) -> tuple[Section, bool] | None:
    """The transformed section part by part, and whether it is to scale. None unless all are solid rectangles.

    It grows to at most `most` times the real section's greater size. Bars stay as they are.
    """
    solids = {i: part for i, part in enumerate(section.parts) if not isinstance(part, Bars)}
    boards = {i: part for i, part in solids.items() if isinstance(part, Rectangle) and not part.hole}
    if len(boards) < len(solids):
        return None
    boxes = [extent(part) for part in boards.values()]
    left, right = min(box[0] for box in boxes), max(box[2] for box in boxes)
    room = most * max(right - left, max(box[3] for box in boxes) - min(box[1] for box in boxes))
    ratios = {i: modular_ratio(section, i) for i in boards}

    def spread(share: float) -> dict[int, Rectangle]:
        shown = {i: min(n, 1 + (n - 1) * share) for i, n in ratios.items()}
        return _spread(boards, shown, (left + right) / 2)

    share, placed = 1.0, spread(1)
    while max(extent(p)[2] for p in placed.values()) - min(extent(p)[0] for p in placed.values()) > room:
        placed = spread(share := share * 0.85)
    parts = tuple(placed.get(i, part) for i, part in enumerate(section.parts))
    return replace(section, parts=parts), share == 1


def _spread(boards: dict[int, Rectangle], ratios: dict[int, float], middle: float) -> dict[int, Rectangle]:
    """Widen from the middle outward. Each part moves with the edge of any that lies beside it, further in."""
    placed: dict[int, Rectangle] = {}
    for index, part in sorted(boards.items(), key=lambda each: abs(each[1].x - middle)):
        width, way = part.width * ratios[index], 1 if part.x > middle else -1
        pushes = [
            new.x - old.x + way * (new.width - old.width) / 2
            for other, new in placed.items()
            for old in [boards[other]]
            if min(extent(old)[3], extent(part)[3]) - max(old.bottom, part.bottom) > 1e-9 * part.height
            and way * (old.x - middle) > -old.width / 2
        ]
        astride = abs(part.x - middle) < part.width / 2 * (1 - 1e-9) and not pushes
        shift = max(pushes, key=lambda push: way * push, default=0) + way * (width - part.width) / 2
        placed[index] = replace(part, width=width, x=part.x + (0 if astride else shift))
    return placed


def silhouette(section: Section, most: float) -> tuple[Section, bool]:
    """The transformed width at each height, gathered about the middle, and whether it is to scale."""
    outline = lay_out(section, 1000, 1000)
    levels = sorted({round(y, 3) for shape in outline.shapes for y in shape.box[1::2]})

    def width(y: float) -> float:
        runs = ((s.index, run) for s in outline.solids for run in outline.runs(s, y))
        return sum(modular_ratio(section, index) * (high - low) for index, (low, high) in runs)

    slices = []
    for top, bottom in pairwise(levels):
        curved = any(not s.corners and s.across((top + bottom) / 2) for s in outline.shapes)
        count = _SLICES if curved else 1
        cuts = [top + (bottom - top) * n / count for n in range(count + 1)]
        widths = [width(min(max(y, top + 0.01), bottom - 0.01)) for y in cuts]
        slices += [(*ends, *sizes) for ends, sizes in zip(pairwise(cuts), pairwise(widths), strict=True)]
    squeeze = min(1, most * 1000 / max(max(each[2:]) for each in slices))
    size = 1 / outline.scale
    parts: tuple[Part, ...] = tuple(
        Trapezoid(
            upper * squeeze * size, lower * squeeze * size, (bottom - top) * size, outline.height(bottom)
        )
        for top, bottom, upper, lower in slices
        if upper + lower
    )
    bars = tuple(replace(part, x=0) for _, part in outline.bars)
    return replace(section, parts=parts + bars), squeeze == 1
