"""Integrals over a section transformed to its reference material, leaving out what has cracked."""

from collections.abc import Container
from dataclasses import dataclass

from quizgen.errors import ModelError
from quizgen.mechanics.geometry import Geometry, PointArea, Strip
from quizgen.mechanics.model import Material
from quizgen.mechanics.outline import Moments


@dataclass(slots=True)
class Transformed:
    """A section bent about `axis`. Moments of area are about that height."""

    geometry: Geometry
    axis: float
    sagging: bool

    def ratio(self, material: Material, y: float) -> float:
        """The modular ratio of a material at a height: zero where it has cracked."""
        if not material.tension and (y < self.axis if self.sagging else y > self.axis):
            return 0.0
        return material.E / self.geometry.reference.E

    def weight(self, point: PointArea) -> float:
        return point.area * self.ratio(point.material, point.y)

    def of_strip(self, strip: Strip, low: float, high: float, parts: Container[int] | None = None) -> Moments:
        """The moments of a strip's cells between two heights within it."""
        area = first = second = 0.0
        axis, reference = self.axis, self.geometry.reference.E
        for cell in strip.cells:
            start, end = low, high
            if not cell.material.tension:
                start, end = (max(low, axis), high) if self.sagging else (low, min(high, axis))
            if start < end and (parts is None or cell.part in parts):
                a, q, i = cell.moments(start, end, axis)
                n = cell.material.E / reference
                area, first, second = area + n * a, first + n * q, second + n * i
        return area, first, second

    def total(self, parts: Container[int] | None = None) -> Moments:
        """The moments of the whole section, or of some of its parts."""
        area = first = second = 0.0
        for strip in self.geometry.strips:
            a, q, i = self.of_strip(strip, strip.low, strip.high, parts)
            area, first, second = area + a, first + q, second + i
        for point in self.geometry.points:
            if parts is None or point.part in parts:
                a, arm = self.weight(point), point.y - self.axis
                area, first, second = area + a, first + a * arm, second + a * arm * arm
        return area, first, second


def about_neutral_axis(geometry: Geometry, sagging: bool, cracks: bool) -> tuple[Transformed, float, float]:
    """Find the neutral axis, where the first moment is zero. Returns the section, its area and inertia."""
    low, high = geometry.strips[0].low, geometry.strips[-1].high
    settled = 1e-14 * (high - low)
    section = Transformed(geometry, (low + high) / 2, sagging)
    area, first, second = section.total()
    if cracks:
        _check_tension(geometry)
    # Moving the axis to the centroid of the uncracked material is Newton's method. A bracket makes it safe.
    for _ in range(200):
        if area > 0 and abs(first) <= settled * area:
            break
        low, high = (section.axis, high) if first > 0 else (low, section.axis)
        centroid = section.axis + first / area if area > 0 else high
        if centroid == section.axis:
            break
        if not cracks and first * first < 0.99 * area * second:  # the shift of axes then loses no precision
            section.axis = centroid
            return section, area, second - first * first / area
        section.axis = centroid if low < centroid < high else (low + high) / 2
        area, first, second = section.total()
    return section, area, second


def _check_tension(geometry: Geometry) -> None:
    materials = [cell.material for strip in geometry.strips for cell in strip.cells]
    materials += [point.material for point in geometry.points if point.area > 0]
    if not any(material.tension for material in materials):
        fix = "Add bars or a part of a material that takes tension."
        raise ModelError(f"nothing in the section carries tension, so it cracks through. {fix}", ("section",))
