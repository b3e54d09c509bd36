"""A surface to draw on, which records where its ink is so that labels can keep clear. y runs downward."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from quizgen.figures.lettering import Text

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, top, right, bottom
# Where a label goes: a point, and the fractions of a label's width and height left of and above it.
Spot = tuple[float, float, float, float]
# The bounding box of something that labels must avoid, with its segment if only a diagonal is inked.
_Ink = tuple[float, float, float, float, Box | None]


class Bounds(NamedTuple):
    """A Box with its sides named."""

    left: float
    top: float
    right: float
    bottom: float


class Pen(NamedTuple):
    """A line style and fill. All that one pen draws becomes one `<path>`. Lower layers are painted first."""

    layer: float
    attributes: str


def stroke(layer: float, width: float, *, fill: str = "none", colour: str = "#000", more: str = "") -> Pen:
    return Pen(layer, f'fill="{fill}" stroke="{colour}" stroke-width="{width}"{more}')


TINT = Pen(0, 'fill="#e4e4e4"')
GUIDE = stroke(1, 1.3, colour="#666", more=' stroke-dasharray="9 7"')
HATCH = stroke(20, 1.3, colour="#333")
BODY = stroke(21, 3, fill="#d4d4d4")
FITTING = stroke(22, 2.5, fill="#fff")
THIN = stroke(23, 1.6)
DASHED = stroke(23, 2, more=' stroke-dasharray="11 7"')
CENTRE_LINE = stroke(23, 1.6, more=' stroke-dasharray="26 6 5 6"')
OUTLINE = stroke(24, 2.8, more=' stroke-linecap="round"')
HEAVY = stroke(25, 4.5)
SOLID = Pen(26, 'fill="#000"')

# A label's clear margin. It also absorbs the slightly different widths of fallback fonts.
_MARGIN_X, _MARGIN_Y = 6, 3
_BEARINGS = [
    (math.cos(math.radians(angle)), -math.sin(math.radians(angle)))
    for angle in (55, 125, -55, -125, 90, -90, 25, 155, -25, -155, 0, 180, -8, -172)
]


def crosses(box: Box, x0: float, y0: float, x1: float, y1: float) -> bool:
    """Whether a segment passes through a box."""
    left, top, right, bottom = box
    if (x0 <= left and x1 <= left) or (x0 >= right and x1 >= right):
        return False
    if (y0 <= top and y1 <= top) or (y0 >= bottom and y1 >= bottom):
        return False
    dx, dy = x1 - x0, y1 - y0
    offset = dx * ((top + bottom) / 2 - y0) - dy * ((left + right) / 2 - x0)
    return 2 * abs(offset) <= abs(dx) * (bottom - top) + abs(dy) * (right - left)


def _segment(x0: float, y0: float, x1: float, y1: float) -> _Ink:
    left, right = (x0, x1) if x0 < x1 else (x1, x0)
    top, bottom = (y0, y1) if y0 < y1 else (y1, y0)
    return left, top, right, bottom, (x0, y0, x1, y1) if x0 != x1 and y0 != y1 else None


def _spanning(box: Box, inks: Iterable[_Ink]) -> Box:
    """The box, grown to hold the ink. Comparing is several times as quick as calling min and max."""
    left, top, right, bottom = box
    for x0, y0, x1, y1, _ in inks:
        left, right = x0 if x0 < left else left, x1 if x1 > right else right
        top, bottom = y0 if y0 < top else top, y1 if y1 > bottom else bottom
    return left, top, right, bottom


@lru_cache(maxsize=8192)
def step(dx: int, dy: int) -> str:
    """The shortest path command for a relative line."""
    return f"l{dx} {dy}" if dx and dy else f"h{dx}" if dx else f"v{dy}" if dy else ""


@lru_cache(maxsize=256)
def _head(dx: float, dy: float, length: float, half: float) -> tuple[str, Box]:
    ax, ay = round(-dx * length - dy * half), round(-dy * length + dx * half)
    bx, by = round(-dx * length + dy * half), round(-dy * length - dx * half)
    box = min(0, ax, bx), min(0, ay, by), max(0, ax, bx), max(0, ay, by)
    return f"l{ax} {ay} {bx - ax} {by - ay}z", box


def box_at(text: Text, spot: Spot) -> Box:
    x, y, share_left, share_above = spot
    left, top = x - share_left * text.width, y - share_above * text.height
    return left, top, left + text.width, top + text.height


def on_circle(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def grown(box: Box, dx: float, dy: float) -> Box:
    return box[0] - dx, box[1] - dy, box[2] + dx, box[3] + dy


def around(x: float, y: float, gap: float, sides: str) -> list[Spot]:
    """Spots `gap` away from a point, at compass directions such as "n ne w", in that order."""
    return [(x + dx * gap, y + dy * gap, left, above) for dx, dy, left, above in _compass(sides)]


@cache
def _compass(sides: str) -> list[Spot]:
    steps = [(("e" in side) - ("w" in side), ("s" in side) - ("n" in side)) for side in sides.split()]
    return [(dx, dy, (1 - dx) / 2, (1 - dy) / 2) for dx, dy in steps]


class Canvas:
    """Strokes by pen, and labels. Draw lines first: a label avoids only what is already there."""

    def __init__(self) -> None:
        # Each stroke is its first point and relative path commands, so that a canvas is cheap to move.
        self.strokes: defaultdict[Pen, list[tuple[int, int, str]]] = defaultdict(list)
        self.labels: list[tuple[Text, Box]] = []
        self._ink: list[_Ink] = []
        self._reach: Box = (math.inf, math.inf, -math.inf, -math.inf)  # of all but the ink not yet measured
        self._measured = 0
        self._waiting: list[tuple[Text, Sequence[Spot], Point]] = []

    def trace(self, pen: Pen, x: float, y: float, commands: str) -> None:
        """Relative path commands from a point. Labels do not avoid them."""
        self.strokes[pen].append((round(x), round(y), commands))

    def path(self, pen: Pen, points: Sequence[Point], *, close: bool = False, avoid: bool = True) -> None:
        x, y = round(points[0][0]), round(points[0][1])
        start, commands = (x, y), ""
        for px, py in points[1:]:
            px, py = round(px), round(py)
            commands += step(px - x, py - y)
            x, y = px, py
        if commands:
            self.strokes[pen].append((*start, commands + "z" * close))
        if avoid:
            self.avoid([*points, points[0]] if close else points)

    def line(self, pen: Pen, x0: float, y0: float, x1: float, y1: float, *, avoid: bool = True) -> None:
        x, y = round(x0), round(y0)
        if command := step(round(x1) - x, round(y1) - y):
            self.strokes[pen].append((x, y, command))
        if avoid:
            self._ink.append(_segment(x0, y0, x1, y1))

    def rectangle(self, pen: Pen, box: Box) -> None:
        """A rectangle whose inside labels avoid too."""
        x0, y0, x1, y1 = box
        self.path(pen, ((x0, y0), (x1, y0), (x1, y1), (x0, y1)), close=True, avoid=False)
        self.block(box)

    def circle(self, pen: Pen, x: float, y: float, radius: float, *, avoid: bool = True) -> None:
        r = max(1, round(radius))
        self.trace(pen, round(x) - r, y, f"a{r} {r} 0 1 0 {2 * r} 0a{r} {r} 0 1 0 {-2 * r} 0z")
        if avoid:
            self.block((x - r, y - r, x + r, y + r))

    def arc(
        self, pen: Pen, centre: Point, radius: float, start: float, end: float, *, avoid: bool = True
    ) -> None:
        """Angles are in radians, clockwise on the page from the x axis."""
        steps = max(1, math.ceil(abs(end - start) / 1.5))
        head = f"a{round(radius)} {round(radius)} 0 0 {int(end > start)} "
        first = on_circle(centre, radius, start)
        x, y, commands = round(first[0]), round(first[1]), ""
        for n in range(1, steps + 1):
            px, py = on_circle(centre, radius, start + (end - start) * n / steps)
            dx, dy = round(px) - x, round(py) - y
            x, y, commands = x + dx, y + dy, commands + (f"{head}{dx} {dy}" if dx or dy else "")
        if commands:
            self.trace(pen, *first, commands)
        if avoid:
            fine = [start + (end - start) * n / (3 * steps) for n in range(3 * steps + 1)]
            self.avoid([on_circle(centre, radius, a) for a in fine])

    def arrowhead(self, x: float, y: float, dx: float, dy: float, size: float = 20, half: float = 5) -> None:
        """An arrowhead with its tip at (x, y), pointing along the unit vector (dx, dy)."""
        commands, (left, top, right, bottom) = _head(dx, dy, size, half)
        self.strokes[SOLID].append((round(x), round(y), commands))
        self._ink.append((x + left, y + top, x + right, y + bottom, None))

    def arrow(self, pen: Pen, tail: Point, tip: Point) -> None:
        (x, y), distance = tip, math.dist(tail, tip)
        dx, dy = (x - tail[0]) / distance, (y - tail[1]) / distance
        length, half = (30, 10) if pen is HEAVY else (min(20, distance), 6)
        self.line(pen, tail[0], tail[1], x - dx * (length - 3), y - dy * (length - 3))
        self.arrowhead(x, y, dx, dy, length, half)

    def curved_arrow(self, centre: Point, radius: float, middle: float, sweep: float) -> None:
        """An arc about the angle `middle`; a positive `sweep` is counter-clockwise on the page."""
        start, end = middle + sweep / 2, middle - sweep / 2
        neck = end + math.copysign(28 / radius, sweep)
        self.arc(HEAVY, centre, radius, start, neck - math.copysign(0.06, sweep))
        base, tip = on_circle(centre, radius, neck), on_circle(centre, radius, end)
        length = math.dist(base, tip)
        self.arrowhead(*tip, (tip[0] - base[0]) / length, (tip[1] - base[1]) / length, length, 10)

    def avoid(self, points: Sequence[Point]) -> None:
        """Keep labels off a polyline."""
        for (x0, y0), (x1, y1) in pairwise(points):
            self._ink.append(_segment(x0, y0, x1, y1))

    def block(self, box: Box) -> None:
        """Keep labels out of an area."""
        self._ink.append((*_segment(*box)[:4], None))

    def include(self, box: Box) -> None:
        """Make the figure large enough to hold an area, which labels may still use."""
        self._reach = _spanning(self._reach, [(*box, None)])

    def bounds(self) -> Bounds:
        """The box round all that is drawn. It is asked for often, so only new ink is measured."""
        if self._measured < len(self._ink):
            self._reach, self._measured = _spanning(self._reach, self._ink[self._measured :]), len(self._ink)
        return Bounds(0, 0, 0, 0) if self._reach[0] == math.inf else Bounds(*self._reach)

    def _inked(self, box: Box) -> bool:
        left, top, right, bottom = box
        for x0, y0, x1, y1, slant in self._ink:
            if y1 > top and y0 < bottom and x0 < right and x1 > left and (not slant or crosses(box, *slant)):
                return True
        return False

    def is_free(self, box: Box) -> bool:
        left, top, right, bottom = grown(box, _MARGIN_X + (box[2] - box[0]) / 80, _MARGIN_Y)
        for _, (x0, y0, x1, y1) in self.labels:
            if x0 - 8 < right and x1 + 8 > left and y0 < bottom and y1 > top:
                return False
        return not self._inked((left, top, right, bottom))

    def put(self, text: Text, spot: Spot) -> Box:
        """Set a label, whatever is there."""
        box = box_at(text, spot)
        self.labels.append((text, box))
        self.include(box)
        return box

    def try_put(self, text: Text, spots: Iterable[Spot]) -> Box | None:
        """Set a label at the first free spot, if there is one."""
        for spot in spots:
            if self.is_free(box_at(text, spot)):
                return self.put(text, spot)
        return None

    def queue(self, text: Text | None, spots: Sequence[Spot], target: Point) -> None:
        """Queue a label for the first free spot, or else for a leader to `target`. See `place_queued`."""
        if text:
            self._waiting.append((text, spots, target))

    def place_queued(self) -> None:
        """Place the queued labels. Those that need a leader go last, so that they displace no other."""
        crowded = [(text, target) for text, spots, target in self._waiting if not self.try_put(text, spots)]
        self._waiting.clear()
        for text, target in crowded:
            self.call_out(text, (), target)

    def call_out(self, text: Text, choices: Iterable[tuple[Point, Spot]], target: Point) -> Point:
        """Set a label with a leader, at the first (target, spot) that suits or else anywhere near `target`.

        Returns the point that the leader reaches.
        """
        fallback = None
        for tries, (point, spot) in enumerate(_then_outward(choices, target)):
            if fallback and tries > 200:
                break
            box = box_at(text, spot)
            if not self.is_free(box):
                continue
            near = grown(box, 6, 4)
            end = min(max(spot[0] + (12 * spot[2] - 6), near[0]), near[2]), spot[1] + (8 * spot[3] - 4)
            if not any(crosses(grown(other, 3, 2), *point, *end) for _, other in self.labels):
                fallback = point, spot, end
                break
            fallback = fallback or (point, spot, end)
        assert fallback, "the search ends only past the drawing's edge, where all is free"
        point, spot, end = fallback
        self.put(text, spot)
        self.line(THIN, *point, *end)
        return point

    def guide(self, pen: Pen, start: Point, end: Point) -> None:
        """A line to the right or downward that breaks wherever it meets a label. Draw it last."""
        along = int(start[0] == end[0])
        at, level = start[along], start[1 - along]
        # A dash close beside a number would pass for a minus sign.
        if along:
            gaps = [(y0 - 4, y1 + 4) for _, (x0, y0, x1, y1) in self.labels if x0 - 6 < level < x1 + 6]
        else:
            gaps = [(x0 - 20, x1 + 20) for _, (x0, y0, x1, y1) in self.labels if y0 - 4 < level < y1 + 4]
        for low, high in [*sorted(gaps), (end[along], end[along])]:
            if (stop := min(low, end[along])) - at > 12:
                self.line(pen, *((level, at, level, stop) if along else (at, level, stop, level)))
            at = max(at, high)

    def collisions(self) -> list[str]:
        """Every label that overlaps another, or a line."""
        found = []
        for index, (text, box) in enumerate(self.labels):
            for other, (x0, y0, x1, y1) in self.labels[:index]:
                if x0 < box[2] and x1 > box[0] and y0 < box[3] and y1 > box[1]:
                    found.append(f"'{text.plain}' overlaps '{other.plain}'")
            if self._inked(box):
                found.append(f"'{text.plain}' lies on a line")
        return found


def _then_outward(choices: Iterable[tuple[Point, Spot]], target: Point) -> Iterator[tuple[Point, Spot]]:
    yield from choices
    radius = 44.0
    while True:
        for dx, dy in _BEARINGS:
            side = 0.5 if abs(dx) < 0.1 else float(dx < 0)
            level = 0.5 if abs(dx) > 0.1 else float(dy < 0)
            yield target, (target[0] + radius * dx, target[1] + radius * dy, side, level)
        radius += max(20, radius / 5)
