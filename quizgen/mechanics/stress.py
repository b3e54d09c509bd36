"""Solving a whole model: the beam, its section, and the greatest stresses in it."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import TypeVar

from quizgen.errors import ModelError
from quizgen.mechanics.beam import BeamSolution, solve_beam
from quizgen.mechanics.checks import check_finite
from quizgen.mechanics.model import Beam, Section
from quizgen.mechanics.polynomials import CLOSE
from quizgen.mechanics.section import SectionProperties, analyse_section


@dataclass(frozen=True, slots=True)
class Peak:
    """A stress's magnitude, its place along the beam (None without one), and its height."""

    value: float
    x: float | None
    y: float


@dataclass(frozen=True, slots=True)
class ShearPeak(Peak):
    """A peak shear stress, with the force that causes it and the section, cracked as it is there."""

    force: float
    section: SectionProperties = field(repr=False)


P = TypeVar("P", bound=Peak)


@dataclass(frozen=True, slots=True)
class MaterialStress:
    """Magnitudes of bending stress; zero for a sense in which the material is never stressed."""

    max_abs: float
    max_tension: float
    max_compression: float


@dataclass(frozen=True)
class Stresses:
    """The greatest stresses anywhere, as magnitudes. The bending stresses are zero without a moment."""

    max_tension: float
    max_compression: float
    max_abs: float
    materials: dict[str, MaterialStress]
    tension_peak: Peak | None
    compression_peak: Peak | None
    _section: SectionProperties = field(repr=False, compare=False)
    _shear: BeamSolution | float | None = field(repr=False, compare=False)

    @property
    def max_shear(self) -> float | None:
        """None without a shear force, and for a beam whose section has a level with no width."""
        return None if self.shear_peak is None else self.shear_peak.value

    @cached_property
    def shear_peak(self) -> ShearPeak | None:
        if self._shear is None:
            return None
        if not isinstance(self._shear, BeamSolution):
            peak = self._section.max_shear_stress(self._shear)
            return ShearPeak(abs(peak.value), None, peak.at, self._shear, self._section)
        cases = _shears(self._shear, self._section)
        try:
            peaks = [(section.max_shear_stress(shear), section, shear, x) for section, shear, x in cases]
        except ModelError:  # flanges with their web left out still bend, but give no shear stress
            return None
        return _greatest([ShearPeak(abs(p.value), x, p.at, shear, section) for p, section, shear, x in peaks])


@dataclass(frozen=True)
class Solution:
    """What `solve` finds. `moment` and `shear` are as given, or the beam's greatest, with their signs."""

    beam: BeamSolution | None
    _section: SectionProperties | None = field(repr=False)
    _moment: float | None = field(repr=False)
    _shear: float | None = field(repr=False)

    @cached_property
    def moment(self) -> float | None:
        return self.beam.moment.largest().value if self.beam else self._moment

    @cached_property
    def shear(self) -> float | None:
        return self.beam.shear.largest().value if self.beam else self._shear

    @property
    def section(self) -> SectionProperties | None:
        """The section's properties, cracked on the side that `moment` puts in tension."""
        section = self._section
        return section.under(self.moment or 0.0) if section and section.cracked else section

    @cached_property
    def stress(self) -> Stresses | None:
        if (section := self.section) is None:
            return None
        if self.beam:
            extremes = (self.beam.moment.maximum(), self.beam.moment.minimum())
            return _stresses(section, [(e.value, e.at) for e in extremes if e.value], self.beam)
        if self._moment is None and self._shear is None:
            return None
        return _stresses(section, [(self._moment, None)] if self._moment else [], self._shear)


def solve(
    beam: Beam | None = None,
    section: Section | None = None,
    moment: float | None = None,
    shear: float | None = None,
) -> Solution:
    """Solve a beam, a section under a moment and a shear force, or a beam of a given section.

    >>> from quizgen.mechanics import PointLoad, Rectangle, Support
    >>> cantilever = Beam(2, (Support("fixed", 0),), (PointLoad(2, 8000),))
    >>> solved = solve(cantilever, Section((Rectangle(0.12, 0.2),)))
    >>> solved.moment, round(solved.stress.max_tension), round(solved.stress.max_shear)
    (-16000.0, 20000000, 500000)
    """
    if beam is None and section is None:
        raise ModelError("the model is empty. Give a 'beam', a 'section' or both.")
    for name, given in (("moment", moment), ("shear", shear)):
        if given is not None:
            if beam is not None:
                raise ModelError(f"a beam makes its own {name}. Remove '{name}' or the beam.", (name,))
            check_finite(given, name, (name,))
    properties = None if section is None else analyse_section(section, sagging=(moment or 0.0) >= 0)
    if properties and shear is not None:
        properties.max_shear_stress(shear)  # refuses now a section that no shear can cross
    if beam and beam.EI is None and section and section.materials and properties and not properties.cracked:
        beam = replace(beam, EI=section.materials[0].E * properties.inertia)
    return Solution(None if beam is None else solve_beam(beam), properties, moment, shear)


def _greatest(peaks: list[P]) -> P | None:
    """Of equal peaks, the leftmost."""
    if len(peaks) < 2:
        return peaks[0] if peaks else None
    enough = max([peak.value for peak in peaks]) * (1 - CLOSE)
    return min([peak for peak in peaks if peak.value >= enough], key=lambda peak: peak.x or 0.0)


def _stresses(
    section: SectionProperties, moments: list[tuple[float, float | None]], shear: BeamSolution | float | None
) -> Stresses:
    tensions, compressions = [], []
    materials = {material.name: MaterialStress(0.0, 0.0, 0.0) for material in section.section.materials}
    for material, low, high in section.extents():
        tension = compression = 0.0
        for moment, x in moments:
            for y in (low, high):
                stress = section.stress_in(material, moment, y)
                if stress > 0:
                    tensions.append(Peak(stress, x, y))
                elif stress < 0:
                    compressions.append(Peak(-stress, x, y))
                tension, compression = max(tension, stress), max(compression, -stress)
        if materials:
            materials[material.name] = MaterialStress(max(tension, compression), tension, compression)
    pulled, pushed = _greatest(tensions), _greatest(compressions)
    tension, compression = (pulled.value if pulled else 0.0), (pushed.value if pushed else 0.0)
    greatest = max(tension, compression)
    return Stresses(tension, compression, greatest, materials, pulled, pushed, section, shear)


def _shears(beam: BeamSolution, section: SectionProperties) -> list[tuple[SectionProperties, float, float]]:
    """The shear forces that may govern, each with the section that carries it and its place."""
    if not section.cracked:
        largest = beam.shear.largest()
        return [(section, largest.value, largest.at)]
    cases = []
    for shear, moment in zip(beam.shear.pieces, beam.moment.pieces, strict=True):
        for left, right in pairwise((moment.left, *moment.roots(), moment.right)):
            bent = section.under(moment((left + right) / 2))
            places = (left, *(x for x in shear.turns() if left < x < right), right)
            cases += [(bent, shear(x), x) for x in places]
    return cases
