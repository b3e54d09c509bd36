"""The outlines of a section's parts: a left and a right edge, each a line or half a circle."""

import math
from dataclasses import dataclass

from quizgen.errors import ModelError
from quizgen.mechanics.checks import Place, check_finite, check_positive
from quizgen.mechanics.model import Circle, Rectangle, Trapezoid
from quizgen.mechanics.polynomials import CLOSE

Moments = tuple[float, float, float]  # area, and first and second moments about some height


@dataclass(slots=True)
class Edge:
    """A line through (x, y) that leans by `lean` = dx/dy, or half a circle centred there.

    The radius is zero for a line, positive for a right half and negative for a left half.
    """

    x: float
    y: float
    lean: float = 0.0
    radius: float = 0.0

    def at(self, y: float) -> float:
        return self.x + self.lean * (y - self.y) + (self.bulge(y) if self.radius else 0.0)

    def bulge(self, y: float) -> float:
        """How far a half circle lies to the right of its centre at a height."""
        r, u = self.radius, y - self.y
        return math.copysign(math.sqrt(max((r - u) * (r + u), 0.0)), r)

    def lean_at(self, y: float) -> float:
        bulge = self.bulge(y)
        return (self.y - y) / bulge if bulge else self.lean

    def bulge_moments(self, low: float, high: float, about: float) -> Moments:
        """The moments of the signed area between a half circle and its upright diameter."""
        r = abs(self.radius)
        area = first = second = 0.0
        for y, sign in ((high, 1.0), (low, -1.0)):
            u = max(-r, min(r, y - self.y))
            half = math.sqrt((r - u) * (r + u))
            sector = r * r * math.atan2(u, half)
            sign *= self.radius / r
            area += sign * (u * half + sector) / 2
            first -= sign * half**3 / 3
            second += sign * (u * half * (2 * u * u - r * r) + r * r * sector) / 8
        arm = self.y - about
        return area, first + arm * area, second + arm * (2 * first + arm * area)


@dataclass(slots=True)
class Outline:
    index: int  # in the section's parts
    hole: bool
    bottom: float
    top: float
    width: float  # the greatest
    left: Edge
    right: Edge
    upright: bool = False  # both edges are vertical


def outline(part: Rectangle | Trapezoid | Circle, index: int) -> Outline:
    """A part's outline, once its sizes are checked."""
    place: Place = ("section", "parts", index)
    check_finite(part.x, "x", place)
    if isinstance(part, Circle):
        check_positive(part.diameter, "diameter", place)
        check_finite(part.centre, "centre", place)
        r, y = part.diameter / 2, part.centre
        left, right = Edge(part.x, y, radius=-r), Edge(part.x, y, radius=r)
        return Outline(index, part.hole, y - r, y + r, 2 * r, left, right)
    check_positive(part.height, "height", place)
    check_finite(part.bottom, "bottom", place)
    if isinstance(part, Rectangle):
        check_positive(part.width, "width", place)
        lower = upper = part.width
    else:
        lower, upper = part.bottom_width, part.top_width
        if lower or not upper:
            check_positive(lower, "bottom_width", place)
        if upper:
            check_positive(upper, "top_width", place)
    lean, y = (upper - lower) / (2 * part.height), float(part.bottom)
    left, right = Edge(part.x - lower / 2, y, -lean), Edge(part.x + lower / 2, y, lean)
    return Outline(index, part.hole, y, y + part.height, max(lower, upper), left, right, not lean)


def tolerances(outlines: list[Outline]) -> tuple[float, float]:
    """The distances across and up the section within which two edges touch."""
    height = max([o.top for o in outlines]) - min([o.bottom for o in outlines])
    width = max([o.width for o in outlines])
    across, up = CLOSE * width, CLOSE * height
    for o in outlines:
        thin = o.width <= 100 * across or o.top - o.bottom <= 100 * up
        if thin or abs(o.left.x) > 1e6 * width or abs(o.bottom) > 1e6 * height:
            message = f"part {o.index + 1} is vanishingly small beside the section or its distance from 0."
            raise ModelError(f"{message} Check its sizes and their units.", ("section", "parts", o.index))
    return across, up


def crossing_heights(first: Outline, second: Outline, close: float) -> list[float]:
    """Heights that include all those at which the two outlines' edges cross or graze."""
    low, high = max(first.bottom, second.bottom), min(first.top, second.top)
    apart = abs(first.left.x + first.right.x - second.left.x - second.right.x)
    if low >= high or apart > first.width + second.width + close:
        return []
    if first.left.radius:
        first, second = second, first
    if first.left.radius:
        heights = _two_circles(first.right, second.right, close)
    elif second.left.radius:
        heights = [y for e in (first.left, first.right) for y in _line_and_circle(e, second.right, close)]
    else:
        heights = [
            low + (b.at(low) - a.at(low)) / (a.lean - b.lean)
            for a in (first.left, first.right)
            for b in (second.left, second.right)
            if a.lean != b.lean
        ]
    return [y for y in heights if low < y < high]


def _line_and_circle(line: Edge, circle: Edge, close: float) -> list[float]:
    slant = math.hypot(1.0, line.lean)
    distance = (line.at(circle.y) - circle.x) / slant
    nearest = circle.y - distance * line.lean / slant
    return _chord_ends(nearest, circle.radius, distance, 1 / slant, close)


def _two_circles(a: Edge, b: Edge, close: float) -> list[float]:
    apart = math.hypot(b.x - a.x, b.y - a.y)
    if apart <= close:
        return []
    distance = (apart**2 + a.radius**2 - b.radius**2) / (2 * apart)  # from a's centre to the common chord
    return _chord_ends(a.y + distance * (b.y - a.y) / apart, a.radius, distance, (b.x - a.x) / apart, close)


def _chord_ends(middle: float, radius: float, distance: float, rise: float, close: float) -> list[float]:
    """The heights of the ends of a chord, given its middle's height and its distance from the centre."""
    depth = radius - abs(distance)
    if depth <= close:
        return [middle] if depth >= -1000 * close else []
    half = rise * math.sqrt(depth * (radius + abs(distance)))
    return [middle - half, middle + half]
