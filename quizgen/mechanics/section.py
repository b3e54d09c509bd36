"""Properties and stresses of a cross-section bent about a horizontal axis."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from quizgen.errors import ModelError, suggest
from quizgen.mechanics.geometry import Geometry, cut_into_strips
from quizgen.mechanics.model import Material, Section
from quizgen.mechanics.piecewise import Extreme
from quizgen.mechanics.polynomials import NOISE, snap
from quizgen.mechanics.shear import Level, ShearProfile
from quizgen.mechanics.transformed import Transformed, about_neutral_axis


@dataclass(frozen=True)
class SectionProperties:
    """A section transformed to its first material, and cracked where a material takes no tension.

    `area`, `neutral_axis`, `inertia` and everything about shear hold for the sense of bending in `sagging`.
    Methods that take a moment are right for either sense. Heights are those of the model.
    """

    section: Section
    sagging: bool
    cracked: bool  # some part's material takes no tension, so that the sense of bending matters
    area: float
    neutral_axis: float
    inertia: float
    bottom: float
    top: float
    _transformed: Transformed = field(repr=False, compare=False)

    def under(self, moment: float) -> SectionProperties:
        """The properties that hold under a moment: these, unless it cracks the other face."""
        return self._reversed if self.cracked and moment and (moment > 0) != self.sagging else self

    def stress(self, moment: float, y: float, material: str | None = None) -> float:
        """The bending stress at a height, positive in tension. Name the material where there are several."""
        present = self.materials_at(y)
        if material is not None:
            known = [each.name for each in self.section.materials]
            if material not in known:
                raise ModelError(f"'{material}' is not under 'materials'. {suggest(material, known)}")
            present = tuple(each for each in present if each.name == material)
        if not present:
            where = "at a height of {}. The section runs from {} to {}."
            raise ModelError(f"there is no {material or 'material'} {where}", (), y, self.bottom, self.top)
        stresses = {self.stress_in(each, moment, y) for each in present}
        if len(stresses) > 1:
            names = " and ".join(each.name for each in present)
            message = f"{names} have different stresses at a height of {{}}. Name the material."
            raise ModelError(message, (), y)
        return stresses.pop()

    def stress_in(self, material: Material, moment: float, y: float) -> float:
        """The stress that a material would have at a height, whether or not it is there."""
        bent = self.under(moment)
        arm = snap(bent.neutral_axis - y, NOISE * (self.top - self.bottom))
        return bent._transformed.ratio(material, y) * moment * arm / bent.inertia + 0.0

    def materials_at(self, y: float) -> tuple[Material, ...]:
        """The materials that reach a height, from above or below."""
        geometry, close = self._transformed.geometry, self._transformed.geometry.close_y
        strips = [strip for strip in geometry.strips if strip.low - close <= y <= strip.high + close]
        found = [cell.material for strip in strips for cell in strip.cells]
        found += [point.material for point in geometry.points if abs(y - point.y) <= point.radius + close]
        return tuple(dict.fromkeys(found))

    def extents(self) -> list[tuple[Material, float, float]]:
        """Each material in use, with its lowest and highest fibre. Bars count at their centres."""
        found: dict[str, tuple[Material, float, float]] = {}
        for material, low, high in self._transformed.geometry.reaches():
            _, lowest, highest = found.get(material.name, (material, low, high))
            found[material.name] = material, min(low, lowest), max(high, highest)
        return list(found.values())

    def curvature(self, moment: float) -> float:
        """1/ρ, positive in sagging."""
        if not self.section.materials:
            raise ModelError("curvature needs a modulus. Give E under 'materials'.", ("section",))
        return moment / (self.section.materials[0].E * self.under(moment).inertia)

    def force_on(self, part_index: int, moment: float) -> float:
        """The resultant of the bending stress on a part, net of holes and bars; positive in tension."""
        bent = self.under(moment)
        return 0.0 - moment * bent.first_moment_of([part_index]) / bent.inertia

    def first_moment_of(self, part_indices: Iterable[int]) -> float:
        """The transformed first moment of some parts about the neutral axis, positive above it."""
        parts, count = set(part_indices), len(self.section.parts)
        for index in parts:
            if index not in range(count):
                raise ModelError(f"no part has the index {index}. Use 0 to {count - 1}.")
        area, first, _ = self._transformed.total(parts)
        return snap(first, NOISE * area * (self.top - self.bottom))

    def first_moment(self, y: float, side: Level | None = None) -> float:
        """Q of all that lies above a height. It jumps at a row of bars: None takes the greater side."""
        return max((self._shear.first_moment(*place) for place in self._places(y, side)), default=0.0)

    def area_of(self, part_indices: Iterable[int]) -> tuple[float, float]:
        """The transformed area of some parts, and its first moment about the neutral axis."""
        return self._transformed.total(set(part_indices))[:2]

    def area_between(self, low: float, high: float) -> tuple[float, float]:
        """The transformed area between two heights, and its first moment about the neutral axis."""
        whole, area, first = self._transformed, 0.0, 0.0
        for strip in whole.geometry.strips:
            a, q, _ = whole.of_strip(strip, max(strip.low, low), min(strip.high, high))
            area, first = area + a, first + q
        for point in whole.geometry.points:
            if low < point.y < high:
                weight = whole.weight(point)
                area, first = area + weight, first + weight * (point.y - whole.axis)
        return area, first

    def width(self, y: float, side: Level = "above") -> float:
        """The real width of material just to one side of a height. Bars do not lessen it."""
        return max((self._shear.width(*place) for place in self._places(y, side)), default=0.0)

    def shear_stress(self, shear: float, y: float, side: Level | None = None) -> float:
        """VQ/It, with the sign of V, in the stiffest material at a height.

        None takes the greater side or, where parts touch over less than the width of either, the joint.
        """
        places = self._places(y, side)
        ratio = max((self._shear.q_over_t(*place) for place in places), default=0.0)
        if len(places) == 2 and places[0][0] != places[1][0]:
            ratio = max(ratio, self._shear.across_joint(places[0][0]))
        return shear * ratio / self.inertia + 0.0

    def max_shear_stress(self, shear: float) -> Extreme:
        """The peak of VQ/It, with the sign of V, and its height, which need not be the neutral axis."""
        peak = self._peak
        return Extreme(shear * peak.value / self.inertia, peak.at, peak.side)

    def _places(self, y: float, side: Level | None) -> list[tuple[int, float]]:
        sides: tuple[Level, ...] = ("above", "below") if side is None else (side,)
        places = [self._shear.locate(y, each) for each in sides]
        return [(index, at) for index, at in places if index is not None]

    @cached_property
    def _shear(self) -> ShearProfile:
        return ShearProfile(self._transformed)

    @cached_property
    def _peak(self) -> Extreme:
        return self._shear.peak()

    @cached_property
    def _reversed(self) -> SectionProperties:
        return _analyse(self.section, self._transformed.geometry, not self.sagging)


def analyse_section(section: Section, sagging: bool = True) -> SectionProperties:
    """Analyse a section. Raises ModelError for one that cannot be made or cannot bend.

    >>> from quizgen.mechanics import Rectangle
    >>> joist = analyse_section(Section((Rectangle(0.14, 0.24),)))
    >>> round(joist.stress(11_600, 0.0) / 1e6, 3), joist.max_shear_stress(11_600).at
    (8.631, 0.12)
    """
    return _analyse(section, cut_into_strips(section), sagging)


def _analyse(section: Section, geometry: Geometry, sagging: bool) -> SectionProperties:
    brittle = not all(material.tension for material in section.materials)
    cracked = brittle and not all(material.tension for material, _, _ in geometry.reaches())
    transformed, area, inertia = about_neutral_axis(geometry, sagging, cracked)
    bottom, top = geometry.strips[0].low, geometry.strips[-1].high
    axis = transformed.axis = snap(transformed.axis, NOISE * (top - bottom))
    return SectionProperties(section, sagging, cracked, area, axis, inertia, bottom, top, transformed)
