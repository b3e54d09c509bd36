"""Canvases to a standalone SVG: one path for each pen, and no ids, classes or style sheets."""

import math
from collections.abc import Sequence

from quizgen.figures.canvas import THIN, Box, Canvas, Pen
from quizgen.figures.lettering import ASCENT, FONT_SIZE, LINE_PITCH
from quizgen.figures.spec import Figure
from quizgen.resources import FONT_FAMILY

MAX_WIDTH = 1650
BORDER = 12
SMALL = 0.85  # the scale of a figure that stands beside the working, whose labels are then 8 pt
_GAP = 80
_SMALLEST_SCALE = 0.85
_FONTS = f"{FONT_FAMILY},Times New Roman,Times,Liberation Serif,serif"

Placed = tuple[Canvas, float, float]  # a canvas and how far it is moved


def row_width(canvases: Sequence[Canvas]) -> float:
    """The width of a figure that holds these side by side."""
    boxes = [canvas.bounds() for canvas in canvases]
    return sum(box.right - box.left + _GAP for box in boxes) - _GAP + 2 * BORDER


def arranged(first: Sequence[Canvas], second: Sequence[Canvas]) -> list[Placed]:
    """Two rows of canvases side by side, or one above the other if that would be too wide to read."""
    wide = row_width([*first, *second]) * _SMALLEST_SCALE > MAX_WIDTH
    placed: list[Placed] = []
    edge = 0.0
    for canvases in filter(None, (first, second)):
        group, start = [], 0.0
        for canvas in canvases:
            box = canvas.bounds()
            group.append((canvas, start - box.left, 0.0))
            start += box.right - box.left + _GAP
        left, top, right, bottom = _extent(group)
        dx, dy = (-(left + right) / 2, edge - top) if wide else (edge - left, -(top + bottom) / 2)
        edge += (bottom - top if wide else right - left) + _GAP
        placed += [(canvas, x + dx, y + dy) for canvas, x, y in group]
    return placed


def _extent(placed: Sequence[Placed]) -> Box:
    boxes = [(canvas.bounds(), x, y) for canvas, x, y in placed]
    moved = [(left + x, top + y, right + x, bottom + y) for (left, top, right, bottom), x, y in boxes]
    lefts, tops, rights, bottoms = zip(*moved, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def origin(canvas: Canvas) -> tuple[int, int]:
    """Where the point (0, 0) of a lone canvas falls in its figure's viewBox."""
    left, top, _, _ = canvas.bounds()
    return round(BORDER - left), round(BORDER - top)


def document(width: int, height: int, body: str, attributes: str = "", scale: float = 1) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * scale / 10:.1f}mm" '
        f'height="{height * scale / 10:.1f}mm" viewBox="0 0 {width} {height}"{attributes}>{body}</svg>'
    )


def figure(
    content: Canvas | Sequence[Placed], alt: str, attributes: str = "", *, scale: float = 1.0
) -> Figure:
    """The Figure of one canvas or several, sized to clip nothing and scaled down if wider than a page."""
    placed = [(content, 0.0, 0.0)] if isinstance(content, Canvas) else content
    left, top, right, bottom = _extent(placed)
    paths: dict[Pen, list[str]] = {}
    texts, collisions = [], []
    for canvas, shift_x, shift_y in placed:
        dx, dy = round(BORDER - left + shift_x), round(BORDER - top + shift_y)
        for pen, strokes in canvas.strokes.items():
            paths.setdefault(pen, []).extend([f"M{x + dx} {y + dy}{rest}" for x, y, rest in strokes])
        for text, box in canvas.labels:
            for index, line in enumerate(text.lines):
                # Every line is anchored at its start: WeasyPrint makes a PDF group for any other anchor.
                x = round(box[0] + (text.width - line.width) / 2) + dx
                y = round(box[1]) + ASCENT + index * LINE_PITCH + dy
                style = ' font-style="italic"' if line.italic else ""
                for start, markup in line.pieces:
                    texts.append(f'<text x="{x + round(start)}" y="{y}"{style}>{markup}</text>')
                for start, end in line.overbars:
                    paths.setdefault(THIN, []).append(f"M{x + round(start)} {y - 20}h{round(end - start)}")
        collisions += canvas.collisions()
    body = "".join(
        f'<path {pen.attributes} d="{"".join(paths[pen]).replace(" -", "-")}"/>' for pen in sorted(paths)
    )
    width, height = math.ceil(right - left) + 2 * BORDER, math.ceil(bottom - top) + 2 * BORDER
    scale = min(scale, MAX_WIDTH / width)
    if scale < 0.7:
        collisions.append(f"the labels are so long that the figure is shrunk to {scale:.0%}")
    attributes = f' font-family="{_FONTS}" font-size="{FONT_SIZE}" stroke-linejoin="round"{attributes}'
    svg = document(width, height, body + "".join(texts), attributes, scale)
    return Figure(svg, alt, round(width * scale / 10, 1), round(height * scale / 10, 1), tuple(collisions))
