"""Integrals over a section transformed to its reference material, leaving out what has cracked."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass

from quizgen.errors import ModelError
from quizgen.mechanics.geometry import Band, Geometry, Spot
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

    def weight(self, spot: Spot) -> float:
        return spot.area * self.ratio(spot.material, spot.y)

    def of_band(self, band: Band, low: float, high: float, parts: Container[int] | None = None) -> Moments:
        """The moments of a band's cells between two heights within it."""
        area = first = second = 0.0
        axis, reference = self.axis, self.geometry.reference.E
        for cell in band.cells:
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
        for band in self.geometry.bands:
            a, q, i = self.of_band(band, band.low, band.high, parts)
            area, first, second = area + a, first + q, second + i
        for spot in self.geometry.spots:
            if parts is None or spot.part in parts:
                a, arm = self.weight(spot), spot.y - self.axis
                area, first, second = area + a, first + a * arm, second + a * arm * arm
        return area, first, second


def balance(geometry: Geometry, sagging: bool, cracks: bool) -> tuple[Transformed, float, float]:
    """The section about its neutral axis, where the first moment is zero; with its area and inertia."""
    low, high = geometry.bands[0].low, geometry.bands[-1].high
    settled = 1e-14 * (high - low)
    section = Transformed(geometry, (low + high) / 2, sagging)
    area, first, second = section.total()
    if cracks:
        _check_tension(geometry)
    # Moving the axis to the centroid of what works is Newton's method. A bracket makes it safe.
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
    if not any(spot.material.tension for spot in geometry.spots if spot.area > 0) and not any(
        cell.material.tension for band in geometry.bands for cell in band.cells
    ):
        fix = "Add bars or a part of a material that takes tension."
        raise ModelError(f"nothing in the section carries tension, so it cracks through. {fix}", ("section",))
