"""The first moment Q and the shear stress VQ/It through the depth of a section."""

import math
from bisect import bisect_left
from itertools import pairwise
from typing import Literal

from quizgen.errors import ModelError
from quizgen.mechanics.geometry import Cell, Strip
from quizgen.mechanics.piecewise import Extreme
from quizgen.mechanics.polynomials import CLOSE, bisect, snap
from quizgen.mechanics.transformed import Transformed

Level = Literal["above", "below"]

# Where the slope of Q/t is tested for a change of sign, as shares of a strip: closer near its ends.
_PROBES = (1e-7, *((1 - math.cos(math.pi * k / 24)) / 2 for k in range(1, 24)), 1 - 1e-7)
_SLIVER = 1e-4  # a share of a width: near a circle's pole, a square root magnifies rounding to less than this


class ShearProfile:
    """Q and t by height. Strips are split at the neutral axis, so that Q is monotonic in each."""

    def __init__(self, section: Transformed) -> None:
        self.section, self.geometry = section, section.geometry
        axis, close = section.axis, self.geometry.close_y
        self.strips: list[Strip] = []
        for strip in self.geometry.strips:
            if strip.low + close < axis < strip.high - close:
                self.strips += (Strip(strip.low, axis, strip.cells), Strip(axis, strip.high, strip.cells))
            else:
                self.strips.append(strip)
        self.heights = [self.strips[0].low, *(strip.high for strip in self.strips)]
        # Q at each strip's end farther from the axis, summed from the nearer face so that nothing cancels.
        self.outer_q = [0.0] * len(self.strips)
        below = self.below_axis = sum(strip.low + strip.high < 2 * axis for strip in self.strips)
        for sign, indices in ((-1, range(below)), (1, range(len(self.strips) - 1, below - 1, -1))):
            total = 0.0
            for i in indices:
                strip = self.strips[i]
                face = strip.high if sign > 0 else strip.low
                total += sum(section.weight(s) * abs(s.y - axis) for s in self.geometry.points if s.y == face)
                self.outer_q[i] = total
                total += sign * section.of_strip(strip, strip.low, strip.high)[1]

    def locate(self, y: float, side: Level) -> tuple[int | None, float]:
        """The strip on one side of a height (None outside the section), and the height without rounding."""
        if side not in ("above", "below"):
            raise ValueError(f"side is 'above' or 'below', not {side!r}")
        heights, close = self.heights, self.geometry.close_y
        if not heights[0] - close <= y <= heights[-1] + close:
            message = "a height of {} is outside the section. Use a height from {} to {}."
            raise ModelError(message, (), y, heights[0], heights[-1])
        i = min(bisect_left(heights, y - close), len(heights) - 1)
        if heights[i] > y + close:
            return i - 1, y
        index = i if side == "above" else i - 1
        return index if 0 <= index < len(self.strips) else None, heights[i]

    def first_moment(self, index: int, y: float) -> float:
        strip = self.strips[index]
        if index < self.below_axis:
            return self.outer_q[index] - self.section.of_strip(strip, strip.low, y)[1]
        return self.outer_q[index] + self.section.of_strip(strip, y, strip.high)[1]

    def width(self, index: int, y: float) -> float:
        return snap(sum([cell.width(y) for cell in self.strips[index].cells]), self.geometry.close_x)

    def q_over_t(self, index: int, y: float) -> float:
        """Q/t in the stiffest material at a height. Materials side by side share the shear by stiffness."""
        if not (q := self.first_moment(index, y)):
            return 0.0
        strip = self.strips[index]
        if not self.width(index, y) or self._at_pole(strip, y):
            margin = 1e3 * self.geometry.close_y
            if y < self.heights[0] + margin or y > self.heights[-1] - margin:
                return 0.0
            raise _no_width(y)
        return q / sum([share * cell.width(y) for cell, share in _stiffness_shares(strip)])

    def across_joint(self, index: int) -> float:
        """Q/t where a strip touches the one below over less than the width of either; otherwise 0."""
        pair, y = self.strips[index - 1 : index + 1], self.heights[index]
        below, above = ([(cell.left.at(y), cell.right.at(y)) for cell in strip.cells] for strip in pair)
        contact = sum([max(min(b, d) - max(a, c), 0.0) for a, b in below for c, d in above])
        sides = [(self.width(i, y), i) for i in (index - 1, index)]
        if contact >= min(sides)[0] * (1 - _SLIVER):
            return 0.0
        flow = max([width * self.q_over_t(i, y) for width, i in sides])
        if flow and contact <= self.geometry.close_x:
            raise _no_width(y)
        return flow and flow / contact

    def _at_pole(self, strip: Strip, y: float) -> bool:
        """Whether the only material is a circle's pole, where a square root magnifies rounding."""
        return all(
            cell.right.radius == -cell.left.radius > 0
            and cell.right.x == cell.left.x
            and abs(y - cell.right.y) >= cell.right.radius - self.geometry.close_y
            for cell in strip.cells
        )

    def peak(self) -> Extreme:
        """The greatest Q/t. Of equal peaks, the one nearest the neutral axis, then the lower."""
        found: list[Extreme] = []
        for i, strip in enumerate(self.strips):
            found.append(Extreme(self.q_over_t(i, strip.low), strip.low, "above"))
            if i and (joint := self.across_joint(i)):
                found.append(Extreme(joint, strip.low, "above"))
            found.append(Extreme(self.q_over_t(i, strip.high), strip.high, "below"))
            if any(c.left.lean or c.right.lean or c.left.radius or c.right.radius for c in strip.cells):
                found += [Extreme(self.q_over_t(i, y), y, "above") for y in self._local_maxima(i)]
        enough = max(each.value for each in found) * (1 - CLOSE)
        peaks = [each for each in found if each.value >= enough]
        nearest = min(abs(each.at - self.section.axis) for each in peaks) + self.geometry.close_y
        return next(each for each in peaks if abs(each.at - self.section.axis) <= nearest)

    def _local_maxima(self, index: int) -> list[float]:
        """The heights inside a strip of varying width at which Q/t stops rising and starts to fall."""
        strip, section = self.strips[index], self.section
        middle = (strip.low + strip.high) / 2
        cells = [(c, share, section.ratio(c.material, middle)) for c, share in _stiffness_shares(strip)]

        def rise(y: float) -> float:
            """Q′t − Qt′, which has the sign of (Q/t)′."""
            t = widening = working = 0.0
            for cell, share, ratio in cells:
                width = cell.width(y)
                t, working = t + share * width, working + ratio * width
                widening += share * (cell.right.lean_at(y) - cell.left.lean_at(y))
            return (section.axis - y) * working * t - self.first_moment(index, y) * widening

        probes = [(y := strip.low + share * (strip.high - strip.low), rise(y)) for share in _PROBES]
        return [bisect(rise, low, high) for (low, a), (high, b) in pairwise(probes) if a >= 0 > b]


def _no_width(y: float) -> ModelError:
    message = "the section has no width at a height of {}, so no shear can cross there."
    return ModelError(f"{message} Join the parts above and below it.", ("section", "parts"), y)


def _stiffness_shares(strip: Strip) -> list[tuple[Cell, float]]:
    stiffest = max([cell.material.E for cell in strip.cells])
    return [(cell, cell.material.E / stiffest) for cell in strip.cells]
