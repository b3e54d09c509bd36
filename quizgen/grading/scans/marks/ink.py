"""Measuring what a student has added to each bubble: how dark it is, and in what shape.

Lengths are millimetres, and `r` is a bubble's radius. Darkness runs from 0 for paper to 1 for solid print.
`patches` holds a square of pixels around each bubble, and each measurement is an array with a value for each.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import cv2
import numpy as np

from quizgen.grading.scans.images import Array
from quizgen.grading.scans.marks.blank_form import RADIUS, SIDE, X, Y, cut_patch, fit_print, inside
from quizgen.grading.scans.marks.hidden_cross import CrossSigns, cross_signs
from quizgen.grading.scans.marks.streaks import without_streaks
from quizgen.grading.scans.marks.strokes import cross, slash
from quizgen.sheets.form import Box, Bubble

_TURN = (np.arctan2(Y, X) / (2 * np.pi) + 1) % 1  # each pixel's angle about the centre, in turns
_DIAGONALS = abs(4 * _TURN % 1 - 0.5) < 0.19  # the pixels within 17° of a diagonal
_BROAD = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (7, 7))  # pixels; fits in a fill, but not in a stroke
_LINES = [  # 7 pixels long, in twelve directions; one fits along any stroke, but none in a speck
    cv2.line(np.zeros((7, 7), np.uint8), start, (6 - start[0], 6 - start[1]), 1)
    for n in range(6)
    for start in ((n, 0), (6, n))
]
_SMOOTHING = 0.9  # pixels, the sigma of the blur that evens out grain

# Lengths. A band around a bubble is its middle's distance outside the ring, and half its width.
_PEN = 0.4  # the width of a usual stroke
_CORE_MARGIN = 0.9  # a neighbour's overflow reaches no farther inside the ring
_BOX_MARGIN = 1.2  # a box's walls reach no farther inside it
_RING_BAND, _HALO_BAND, _ARM_BAND, _PAPER_BAND = (0, 0.15), (0.6, 0.95), (0.9, 0.13), (1, 0.3)
_SPILL_BAND = (0.55, 0.15)

# Darknesses.
_PAPER_RANGE = (-0.1, 0.2)  # what bare paper may measure
_FAINTEST_STREAK, _FAINTEST_ARM, _FAINTEST_IN_BOX = 0.05, 0.08, 0.1
_FAINTEST_CROSS, _FAINTEST_THROUGH = 0.06, 0.02
_THICKENING, _BILEVEL_THICKENING = 0.12, 0.6  # the most that a scan adds to a printed character

# Shares of an area's pixels, counted from the darkest, and percentiles, counted from the lightest.
_STROKE_SHARE, _PEAK_SHARE, _CORE_SHARE = 0.08, 0.2, 0.25
_PAPER_PERCENTILE, _GRAIN_PERCENTILE, _BOX_PERCENTILES = 35, 30, (25, 94)
_GROUND_PERCENTILE = 15

# Ratios.
_FILL_TO_PEAK = 0.6  # a fill's mean is at least this share of its peak
_STREAK_TO_MEDIAN = 1.5  # a streak is sought where thin lines are this much darker than in most bubbles
_ARM_TO_GRAIN, _ARM_TO_PEAK = 2.5, 0.25  # an arm stands out from both the grain and its own mark
_CROSS_TO_DEPTH, _THROUGH_TO_DEPTH, _SLASH_TO_DEPTH = 0.16, 0.09, 0.3  # scribbles have weaker ones by chance
_RAGGED_TO_DEPTH = 0.15  # a fill with such a `slash` spills at both ends
_GROUND_TO_MEAN = 0.5  # an even fill has at least this
_RING_TO_MEDIAN = 0.3  # a ring fainter than this share of the others' is missing
_HALO_SECTORS, _HALO_GAPS = 12, 3  # a line around a bubble may miss a quarter of the way


class Ink(NamedTuple):
    """What was added to one bubble."""

    depth: float  # the darkness of the ink itself, so that a blurred tick compares with a fill
    broad: float  # the darkness of what is wider than a stroke
    line: float  # the darkness of what is longer than a speck of dust
    peak: float  # over the darkest fifth of the inside
    core: float  # the peak of the middle alone, which a neighbour's overflow does not reach
    mean: float  # over the whole inside
    spread: float  # the radius of gyration of its darker half, in millimetres
    halo: float  # the darkness of a line drawn around it
    cross: float  # the strength of an X inside it
    through: float  # that of an X that sticks out at all four corners
    slash: float  # that of one stroke that sticks out at both ends
    spill: float  # the mean darkness just outside its ring
    ground: float  # the darkness between its strokes, which is a fill's if it has been crossed out
    struck: bool  # whether strokes stick out of it at opposite corners
    wiped: bool  # whether its character is gone
    outline: bool  # whether at least half of its ring is there, or ink that hides it
    signs: CrossSigns  # of an X that it partly hides
    shaded: bool = False  # whether the edge of a shadow crosses it

    @property
    def filled(self) -> bool:
        return self.mean > _FILL_TO_PEAK * self.peak

    @property
    def crossed(self) -> bool:
        return self.crossed_through or self.cross > max(_FAINTEST_CROSS, _CROSS_TO_DEPTH * self.depth)

    @property
    def crossed_through(self) -> bool:
        return self.through > max(_FAINTEST_THROUGH, _THROUGH_TO_DEPTH * self.depth)

    @property
    def slashed(self) -> bool:
        """Whether one stroke goes through an even fill, unlike those of a slanting scribble."""
        even = self.ground > max(_FAINTEST_ARM, _GROUND_TO_MEAN * self.mean)
        return even and self.slash - self.spill > max(_FAINTEST_ARM, _SLASH_TO_DEPTH * self.depth)

    @property
    def ragged(self) -> bool:
        return self.filled and not self.crossed and self.slash > _RAGGED_TO_DEPTH * self.depth


def smoothed(ink: Array) -> Array:
    """A straightened page's ink with grain and dither evened out, as the other functions take it."""
    return np.asarray(cv2.GaussianBlur(ink, (0, 0), _SMOOTHING))


def measure(page: Array, bubbles: Sequence[Bubble], centres: Array, bilevel: bool) -> list[Ink]:
    """The ink in each bubble of a straightened page, given their centres in millimetres."""
    found: dict[int, Ink] = {}
    for r in {bubble.r for bubble in bubbles}:
        alike = [n for n, bubble in enumerate(bubbles) if bubble.r == r]
        inks = _measure_alike(page, centres[alike], [bubbles[n].glyph for n in alike], r, bilevel)
        found.update(zip(alike, inks, strict=True))
    return [found[n] for n in range(len(bubbles))]


def _measure_alike(page: Array, centres: Array, labels: Sequence[str], r: float, bilevel: bool) -> list[Ink]:
    patches = np.array([cut_patch(page, centre) for centre in centres])
    patches -= _paper(patches, r)[:, None, None]
    printed = fit_print(patches, labels, r, bilevel)
    added = printed.remove(patches)
    thin = _darkest(added[:, inside(r)], _STROKE_SHARE) - _broad(added, r)
    for n in np.flatnonzero(thin > max(_FAINTEST_STREAK, _STREAK_TO_MEDIAN * np.median(thin))):
        added[n] = without_streaks(added[n], page, centres[n])
    added, wiped = printed.refit(added, leeway=_BILEVEL_THICKENING if bilevel else _THICKENING)

    pixels, broad = added[:, inside(r)], _broad(added, r)
    stroke, peak = _darkest(pixels, _STROKE_SHARE), _darkest(pixels, _PEAK_SHARE)
    grain = np.percentile(stroke - broad, _GRAIN_PERCENTILE)
    kept = math.erf(_PEN / (math.sqrt(8) * printed.blur))  # the share of a stroke's darkness that blur leaves
    inked = peak > _FAINTEST_ARM
    crosses = np.array([cross(patches[n], added[n], r) if on else (0.0, 0.0) for n, on in enumerate(inked)])
    columns = {
        "depth": np.minimum(broad + np.maximum(stroke - broad - grain, 0) / kept, 1),
        "broad": broad,
        "line": _line(added, r),
        "peak": peak,
        "core": _darkest(added[:, inside(r, _CORE_MARGIN)], _CORE_SHARE),
        "mean": pixels.mean(1),
        "spread": _spread(pixels - stroke[:, None] / 2, inside(r)),
        "halo": _halo(added, r) - np.maximum(stroke, 0),
        "cross": crosses[:, 0],
        "through": crosses[:, 1],
        "slash": np.array([slash(each, r) if on else 0.0 for each, on in zip(added, inked, strict=True)]),
        "spill": np.maximum(added[:, _band(r, *_SPILL_BAND)].mean(1), 0),
        "ground": np.percentile(pixels, _GROUND_PERCENTILE, axis=1),
        "struck": _struck(patches, r, np.maximum(_FAINTEST_ARM + _ARM_TO_GRAIN * grain, _ARM_TO_PEAK * peak)),
        "wiped": wiped,
        "outline": _has_ring(patches, r),
    }
    signs = [cross_signs(patches[n], added[n], r) if on else CrossSigns() for n, on in enumerate(inked)]
    return [
        Ink(**{name: column[n].item() for name, column in columns.items()}, signs=each)
        for n, each in enumerate(signs)
    ]


def _band(r: float, middle: float, half_width: float) -> Array:
    return np.asarray(abs(RADIUS - r - middle) < half_width)


def _paper(patches: Array, r: float) -> Array:
    """The darkness of bare paper at each bubble. Neighbours leave only the corners around it bare."""
    # A circle darkens the corners and a fill the inside, so the lighter of the two is the paper.
    areas = _band(r, *_PAPER_BAND) & _DIAGONALS, inside(r)
    paper = np.minimum(*(np.percentile(patches[:, area], _PAPER_PERCENTILE, axis=1) for area in areas))
    return np.asarray(np.clip(paper, *_PAPER_RANGE), np.float32)


def _struck(patches: Array, r: float, least: Array) -> Array:
    # Along an arc, a fill that overflows is even, but a stroke has paper beside it.
    corners = _sectors(patches, _band(r, *_ARM_BAND) & _DIAGONALS, 4)
    south_east, south_west, north_west, north_east = (np.ptp(each, axis=1) > least for each in corners)
    return np.asarray((south_east & north_west) | (south_west & north_east))


def _has_ring(patches: Array, r: float) -> Array:
    quarters = [each.mean(1) for each in _sectors(patches, _band(r, *_RING_BAND), 4)]
    *_, second_darkest, _ = np.sort(quarters, axis=0)
    return np.asarray(second_darkest > _RING_TO_MEDIAN * np.median(second_darkest))


def _halo(patches: Array, r: float) -> Array:
    sectors = [each.max(1) for each in _sectors(patches, _band(r, *_HALO_BAND), _HALO_SECTORS)]
    return np.asarray(np.sort(sectors, axis=0)[_HALO_GAPS])


def _darkest(pixels: Array, share: float) -> Array:
    count = round(pixels.shape[1] * share)
    return np.asarray(np.partition(pixels, -count, axis=1)[:, -count:].mean(1))


def _broad(patches: Array, r: float) -> Array:
    eroded = cv2.erode(patches.reshape(-1, SIDE), _BROAD).reshape(patches.shape)
    return np.asarray(np.maximum(eroded[:, inside(r, _CORE_MARGIN)].max(1), 0))


def _line(patches: Array, r: float) -> Array:
    """The darkness that some short straight line has all along."""
    eroded = (cv2.erode(patches.reshape(-1, SIDE), line).reshape(patches.shape) for line in _LINES)
    return np.asarray(np.max([each[:, inside(r)].max(1) for each in eroded], axis=0))


def _sectors(patches: Array, area: Array, count: int) -> list[Array]:
    return [patches[:, area & ((_TURN * count).astype(int) == n)] for n in range(count)]


def _spread(weights: Array, area: Array) -> Array:
    weights = np.maximum(weights, 1e-9)  # never all zero
    weights = weights / weights.sum(1, keepdims=True)
    variance = weights @ RADIUS[area] ** 2 - (weights @ X[area]) ** 2 - (weights @ Y[area]) ** 2
    return np.asarray(np.sqrt(np.maximum(variance, 0)))


def written(page: Array, box: Box, shift: Array) -> float:
    """The darkness of the strongest writing in the middle of a box, clear of its walls."""
    centre = shift + np.array([box.x, box.y])
    middle = (abs(X) < box.width / 2 - _BOX_MARGIN) & (abs(Y) < min(box.height, box.width) / 2 - _BOX_MARGIN)
    patch = cut_patch(page, centre)
    if np.ptp(patch[middle]) > _FAINTEST_IN_BOX:
        patch = without_streaks(patch, page, centre)
    paper, writing = np.percentile(patch[middle], _BOX_PERCENTILES)
    return float(writing - paper)
