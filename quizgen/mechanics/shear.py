"""The first moment Q and the shear stress VQ/It through the depth of a section."""

from __future__ import annotations

import math
from bisect import bisect_left
from itertools import pairwise
from typing import Literal

from quizgen.errors import ModelError
from quizgen.mechanics.geometry import Band
from quizgen.mechanics.piecewise import Extreme
from quizgen.mechanics.polynomials import CLOSE, bisect, snap
from quizgen.mechanics.transformed import Transformed

Level = Literal["above", "below"]

# Where the slope of Q/t is tested for a change of sign, as shares of a band: closer near its ends.
_PROBES = (1e-7, *((1 - math.cos(math.pi * k / 24)) / 2 for k in range(1, 24)), 1 - 1e-7)
_SLIVER = 1e-4  # a share of a width: near a circle's pole, a square root magnifies rounding to less than this


class ShearProfile:
    """Q and t by height. Bands are split at the neutral axis, so that Q is monotonic in each."""

    def __init__(self, section: Transformed) -> None:
        self.section, self.geometry = section, section.geometry
        axis, close = section.axis, self.geometry.up
        self.bands: list[Band] = []
        for band in self.geometry.bands:
            if band.low + close < axis < band.high - close:
                self.bands += (Band(band.low, axis, band.cells), Band(axis, band.high, band.cells))
            else:
                self.bands.append(band)
        self.heights = [self.bands[0].low, *(band.high for band in self.bands)]
        # Q at each band's end farther from the axis, summed from the nearer face so that nothing cancels.
        self.outer = [0.0] * len(self.bands)
        split = sum(band.low + band.high < 2 * axis for band in self.bands)
        for sign, indices in ((-1, range(split)), (1, range(len(self.bands) - 1, split - 1, -1))):
            total = 0.0
            for i in indices:
                band = self.bands[i]
                face = band.high if sign > 0 else band.low
                total += sum(section.weight(s) * abs(s.y - axis) for s in self.geometry.spots if s.y == face)
                self.outer[i] = total
                total += sign * section.of_band(band, band.low, band.high)[1]
        self.split = split

    def locate(self, y: float, side: Level) -> tuple[int | None, float]:
        """The band on one side of a height (None outside the section), and the height without rounding."""
        if side not in ("above", "below"):
            raise ValueError(f"side is 'above' or 'below', not {side!r}")
        heights, close = self.heights, self.geometry.up
        if not heights[0] - close <= y <= heights[-1] + close:
            message = "a height of {} is outside the section. Use a height from {} to {}."
            raise ModelError(message, (), y, heights[0], heights[-1])
        i = min(bisect_left(heights, y - close), len(heights) - 1)
        if heights[i] > y + close:
            return i - 1, y
        index = i if side == "above" else i - 1
        return index if 0 <= index < len(self.bands) else None, heights[i]

    def first_moment(self, index: int, y: float) -> float:
        band = self.bands[index]
        if index < self.split:
            return self.outer[index] - self.section.of_band(band, band.low, y)[1]
        return self.outer[index] + self.section.of_band(band, y, band.high)[1]

    def width(self, index: int, y: float) -> float:
        return snap(sum([cell.width(y) for cell in self.bands[index].cells]), self.geometry.across)

    def q_over_t(self, index: int, y: float) -> float:
        """Q/t in the stiffest material at a height. Materials side by side share the shear by stiffness."""
        if not (q := self.first_moment(index, y)):
            return 0.0
        band = self.bands[index]
        if not self.width(index, y) or self._pinched(band, y):
            if y < self.heights[0] + 1e3 * self.geometry.up or y > self.heights[-1] - 1e3 * self.geometry.up:
                return 0.0
            raise _severed(y)
        return q / sum([share * cell.width(y) for share, cell in zip(_shares(band), band.cells, strict=True)])

    def across_joint(self, index: int) -> float:
        """Q/t at the foot of a band that touches the one below over less than the width of either; else 0."""
        pair, y = self.bands[index - 1 : index + 1], self.heights[index]
        below, above = ([(cell.left.at(y), cell.right.at(y)) for cell in band.cells] for band in pair)
        contact = sum([max(min(b, d) - max(a, c), 0.0) for a, b in below for c, d in above])
        sides = [(self.width(i, y), i) for i in (index - 1, index)]
        if contact >= min(sides)[0] * (1 - _SLIVER):
            return 0.0
        flow = max([width * self.q_over_t(i, y) for width, i in sides])
        if flow and contact <= self.geometry.across:
            raise _severed(y)
        return flow and flow / contact

    def _pinched(self, band: Band, y: float) -> bool:
        """Whether the only material is a circle's pole, where a square root magnifies rounding."""
        return all(
            cell.right.radius == -cell.left.radius > 0
            and cell.right.x == cell.left.x
            and abs(y - cell.right.y) >= cell.right.radius - self.geometry.up
            for cell in band.cells
        )

    def peak(self) -> Extreme:
        """The greatest Q/t. Of equal peaks, the one nearest the neutral axis, then the lower."""
        found: list[Extreme] = []
        for i, band in enumerate(self.bands):
            found.append(Extreme(self.q_over_t(i, band.low), band.low, "above"))
            if i and (joint := self.across_joint(i)):
                found.append(Extreme(joint, band.low, "above"))
            found.append(Extreme(self.q_over_t(i, band.high), band.high, "below"))
            if any(c.left.lean or c.right.lean or c.left.radius or c.right.radius for c in band.cells):
                found += [Extreme(self.q_over_t(i, y), y, "above") for y in self._crests(i)]
        enough = max(each.value for each in found) * (1 - CLOSE)
        peaks = [each for each in found if each.value >= enough]
        nearest = min(abs(each.at - self.section.axis) for each in peaks) + self.geometry.up
        return next(each for each in peaks if abs(each.at - self.section.axis) <= nearest)

    def _crests(self, index: int) -> list[float]:
        """The heights inside a band of varying width at which Q/t stops rising and starts to fall."""
        band, section = self.bands[index], self.section
        middle = (band.low + band.high) / 2
        cells = [
            (cell, share, section.ratio(cell.material, middle))
            for cell, share in zip(band.cells, _shares(band), strict=True)
        ]

        def rise(y: float) -> float:
            """Q′t − Qt′, which has the sign of (Q/t)′."""
            t = widening = working = 0.0
            for cell, share, ratio in cells:
                width = cell.width(y)
                t, working = t + share * width, working + ratio * width
                widening += share * (cell.right.lean_at(y) - cell.left.lean_at(y))
            return (section.axis - y) * working * t - self.first_moment(index, y) * widening

        probes = [(y := band.low + share * (band.high - band.low), rise(y)) for share in _PROBES]
        return [bisect(rise, low, high) for (low, a), (high, b) in pairwise(probes) if a >= 0 > b]


def _severed(y: float) -> ModelError:
    message = "the section has no width at a height of {}, so no shear can cross there."
    return ModelError(f"{message} Join the parts above and below it.", ("section", "parts"), y)


def _shares(band: Band) -> list[float]:
    stiffest = max([cell.material.E for cell in band.cells])
    return [cell.material.E / stiffest for cell in band.cells]
