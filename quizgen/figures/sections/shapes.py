"""A section's parts on the page, and the geometry that outlines and hatching need."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from quizgen.figures.canvas import Bounds, Box, Point
from quizgen.immutable import immutable
from quizgen.mechanics.model import Bars, Circle, Part, Rectangle, Section, Trapezoid

Interval = tuple[float, float]
TOUCH = 0.05  # edges this close coincide


@immutable
class Shape:
    """A convex part: a polygon clockwise from its top left corner, or with no `corners` a circle."""

    index: int
    part: Part
    material: str
    box: Bounds
    corners: tuple[Point, ...]

    @property
    def centre(self) -> Point:
        return (self.box.left + self.box.right) / 2, (self.box.top + self.box.bottom) / 2

    @property
    def width(self) -> float:
        return self.box.right - self.box.left

    @property
    def height(self) -> float:
        return self.box.bottom - self.box.top

    def edges(self) -> list[tuple[Point, Point]]:
        ends = zip(self.corners, self.corners[1:] + self.corners[:1], strict=True)
        return [(start, end) for start, end in ends if start != end]

    def chord(self, x: float, y: float, dx: float, dy: float) -> Interval | None:
        """The range of t for which (x + t dx, y + t dy) is inside. The direction is a unit vector."""
        if not self.corners:
            cx, cy = self.centre
            nearest = (cx - x) * dx + (cy - y) * dy
            square = (self.width / 2) ** 2 - (cx - x) ** 2 - (cy - y) ** 2 + nearest**2
            return (nearest - math.sqrt(square), nearest + math.sqrt(square)) if square > 0 else None
        low, high = -math.inf, math.inf
        x0, y0 = self.corners[-1]
        for x1, y1 in self.corners:
            inside, rate = (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0), (x1 - x0) * dy - (y1 - y0) * dx
            if rate:
                at = -inside / rate
                if rate > 0:
                    low = at if at > low else low
                elif at < high:
                    high = at
            elif inside < 0:
                return None
            x0, y0 = x1, y1
        return (low, high) if low < high else None

    def across(self, y: float) -> Interval | None:
        """The range of x at a level."""
        return self.chord(0, y, 1, 0) if self.box.top <= y <= self.box.bottom else None

    def holds(self, x: float, y: float) -> bool:
        if not self.box.left <= x <= self.box.right or not self.box.top <= y <= self.box.bottom:
            return False
        if isinstance(self.part, Rectangle):
            return True
        chord = self.across(y)
        return chord is not None and chord[0] <= x <= chord[1]

    def within(self, other: Shape) -> bool:
        (left, top, right, bottom), (x0, y0, x1, y1) = self.box, other.box
        boxed = left >= x0 - TOUCH and top >= y0 - TOUCH and right <= x1 + TOUCH and bottom <= y1 + TOUCH
        return boxed and (bool(other.corners) or self.width <= other.width + TOUCH)


@dataclass(frozen=True)
class Outline:
    """A whole section scaled to the page, with its middle at (0, 0)."""

    section: Section
    scale: float
    middle: Point  # in the model
    box: Bounds
    shapes: tuple[Shape, ...]  # all but the bars

    def x(self, x: float) -> float:
        return (x - self.middle[0]) * self.scale

    def y(self, height: float) -> float:
        return (self.middle[1] - height) * self.scale

    def height(self, y: float) -> float:
        """The height in the model of a level on the page."""
        return self.middle[1] - y / self.scale

    @cached_property
    def solids(self) -> tuple[Shape, ...]:
        return tuple(shape for shape in self.shapes if not shape.part.hole)

    @cached_property
    def holes(self) -> tuple[Shape, ...]:
        return tuple(shape for shape in self.shapes if shape.part.hole)

    @property
    def bars(self) -> list[tuple[int, Bars]]:
        """The rows of bars, each with its index among the parts."""
        return [(index, part) for index, part in enumerate(self.section.parts) if isinstance(part, Bars)]

    def holes_in(self, solid: Shape) -> list[Shape]:
        """The holes that may cut a solid: not the one that it fills."""
        return [hole for hole in self.holes if not solid.within(hole)]

    def runs(self, solid: Shape, y: float) -> list[Interval]:
        """The ranges of x where a solid has material at a level."""
        chord = solid.across(y)
        if chord and self.holes and (holes := self.holes_in(solid)):
            return without([chord], [hole.across(y) for hole in holes])
        return [chord] if chord else []

    def material_at(self, y: float) -> list[Interval]:
        return joined([run for solid in self.solids for run in self.runs(solid, y)])

    def bar_centres(self, bars: Bars, count: int) -> list[float]:
        """The x of each bar, spread over the material at their level. The model does not place them."""
        x, y = self.x(bars.x), self.y(bars.centre)
        room = count * bars.diameter * self.scale
        runs = self.material_at(y) or [(x - room, x + room)]
        if not any(low <= x <= high for low, high in runs) and count % len(runs) == 0:
            return [at for run in runs for at in _spread(*run, count // len(runs))]
        low, high = min(runs, key=lambda run: max(run[0] - x, x - run[1]))
        half = min(x - low, high - x)
        return _spread(x - half, x + half, count) if half > 0 else _spread(low, high, count)


def _spread(low: float, high: float, count: int) -> list[float]:
    cover = (high - low) / (2 * count) if count == 1 else min((high - low) / (count + 1), 34)
    return [low + cover + (high - low - 2 * cover) * step / max(count - 1, 1) for step in range(count)]


def extent(part: Part) -> Box:
    """A part's left, bottom, right and top, in the model."""
    if isinstance(part, (Circle, Bars)):
        radius = part.diameter / 2
        return part.x - radius, part.centre - radius, part.x + radius, part.centre + radius
    width = part.width if isinstance(part, Rectangle) else max(part.top_width, part.bottom_width)
    return part.x - width / 2, part.bottom, part.x + width / 2, part.bottom + part.height


def material_of(part: Part, section: Section) -> str:
    return part.material or (section.materials[0].name if section.materials else "")


def lay_out(section: Section, width: float, height: float, ghosts: Sequence[Sequence[Point]] = ()) -> Outline:
    """Scale a section, and the outlines of what was cut from it, to fit a box."""
    boxes = [extent(part) for part in section.parts if not part.hole]
    boxes += [(x, y, x, y) for ghost in ghosts for x, y in ghost]
    left, bottom = min(box[0] for box in boxes), min(box[1] for box in boxes)
    right, top = max(box[2] for box in boxes), max(box[3] for box in boxes)
    scale = min(width / (right - left), height / (top - bottom))
    mx, my = (left + right) / 2, (bottom + top) / 2
    shapes = []
    for index, part in enumerate(section.parts):
        if isinstance(part, Bars):
            continue
        x0, y0, x1, y1 = extent(part)
        box = Bounds((x0 - mx) * scale, (my - y1) * scale, (x1 - mx) * scale, (my - y0) * scale)
        corners: tuple[Point, ...] = ()
        if not isinstance(part, Circle):
            widths = (part.top_width, part.bottom_width) if isinstance(part, Trapezoid) else (part.width,) * 2
            x, upper, lower = (part.x - mx) * scale, widths[0] * scale / 2, widths[1] * scale / 2
            head, base = box.top, box.bottom
            corners = (x - upper, head), (x + upper, head), (x + lower, base), (x - lower, base)
        shapes.append(Shape(index, part, material_of(part, section), box, corners))
    half_x, half_y = (right - left) * scale / 2, (top - bottom) * scale / 2
    return Outline(section, scale, (mx, my), Bounds(-half_x, -half_y, half_x, half_y), tuple(shapes))


def joined(intervals: Sequence[Interval]) -> list[Interval]:
    """The union of intervals, in order."""
    union: list[Interval] = []
    for low, high in sorted(intervals):
        if union and low <= union[-1][1] + TOUCH:
            union[-1] = union[-1][0], max(high, union[-1][1])
        else:
            union.append((low, high))
    return union


def without(intervals: list[Interval], cuts: Sequence[Interval | None]) -> list[Interval]:
    """What is left of intervals once the cuts are taken out.

    >>> without([(0, 10)], [(2, 3), None, (8, 12)])
    [(0, 2), (3, 8)]
    """
    for cut in filter(None, cuts):
        rests = [p for low, high in intervals for p in ((low, min(high, cut[0])), (max(low, cut[1]), high))]
        intervals = [(low, high) for low, high in rests if high - low > TOUCH]
    return intervals
