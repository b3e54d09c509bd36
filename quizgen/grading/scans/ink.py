"""How much a student has added to each bubble, and in what shape."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

import cv2
import numpy as np

from quizgen.grading.scans.blank_form import RADIUS, SIDE, X, Y, fit_print, inside
from quizgen.grading.scans.images import Array
from quizgen.grading.scans.locate import SCALE
from quizgen.grading.scans.streaks import without_streaks
from quizgen.sheets.form import Box, Bubble

_TURN = (np.arctan2(Y, X) / (2 * np.pi) + 1) % 1
_PEN = 0.4  # millimetres, the width of a usual stroke
_BROAD = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (7, 7))  # fits in a fill, but not in a stroke


class Ink(NamedTuple):
    """What was added to a bubble. Darkness runs from 0 for paper to 1 for solid print."""

    depth: float  # the darkness of the ink itself, so that a blurred tick compares with a fill
    broad: float  # the darkness of what is wider than a stroke
    peak: float  # over the darkest fifth of the inside
    core: float  # the peak of the middle alone, which a neighbour's overflow does not reach
    mean: float  # over the whole inside
    spread: float  # the radius of gyration of its darker half, in millimetres
    halo: float  # the darkness of a line drawn around it
    cross: float  # how much darker an X through it is than the rest
    struck: bool  # whether strokes stick out of it at opposite corners
    wiped: bool  # whether its character is gone
    outline: bool  # whether at least half of its ring is there, or ink that hides it
    shaded: bool = False  # whether the edge of a shadow crosses it

    @property
    def filled(self) -> bool:
        return self.mean > 0.6 * self.peak


def smoothed(ink: Array) -> Array:
    """A straightened page's ink with grain and dither evened out, as the other functions take it."""
    return np.asarray(cv2.GaussianBlur(ink, (0, 0), 0.9))


def measure(page: Array, bubbles: Sequence[Bubble], centres: Array, bilevel: bool) -> list[Ink]:
    """The ink in each bubble of a straightened page, given their centres in millimetres."""
    found: dict[int, Ink] = {}
    for r in {bubble.r for bubble in bubbles}:
        alike = [n for n, bubble in enumerate(bubbles) if bubble.r == r]
        inks = _measure(page, centres[alike], [bubbles[n].glyph for n in alike], r, bilevel)
        found.update(zip(alike, inks, strict=True))
    return [found[n] for n in range(len(bubbles))]


def _measure(page: Array, centres: Array, labels: Sequence[str], r: float, bilevel: bool) -> list[Ink]:
    patches = np.array([cv2.getRectSubPix(page, (SIDE, SIDE), (x, y)) for x, y in centres * SCALE])
    # Neighbours lie to the sides, above and below, so only the corners around a bubble are bare paper.
    corners = (abs(RADIUS - r - 1) < 0.3) & (abs(4 * _TURN % 1 - 0.5) < 0.19)
    within = inside(r)
    # A circle darkens the corners and a fill the inside, so the lighter of the two is the paper.
    paper = np.minimum(*(np.percentile(patches[:, area], 35, axis=1) for area in (corners, within)))
    paper = np.clip(paper, -0.1, 0.2).astype(np.float32)
    patches -= paper[:, None, None]
    printed = fit_print(patches, labels, r, bilevel)
    added = printed.remove(patches)
    fine = _darkest(added[:, within], 0.08) - _broad(added, r)
    for n in np.flatnonzero(fine > max(0.05, 1.5 * np.median(fine))):
        added[n] = without_streaks(added[n], page, centres[n])
    added, wiped = printed.refit(added, leeway=0.6 if bilevel else 0.12)

    pixels, broad = added[:, within], _broad(added, r)
    top = _darkest(pixels, 0.08)
    grain = np.percentile(top - broad, 30)
    depth = broad + np.maximum(top - broad - grain, 0) / math.erf(_PEN / (math.sqrt(8) * printed.blur))
    peak, core = _darkest(pixels, 0.2), _darkest(added[:, r - 0.9 > RADIUS], 0.25)

    # Along an arc, a fill that overflows is even, but a stroke has paper beside it.
    arms = [
        np.ptp(each, axis=1) > np.maximum(0.08 + 2.5 * grain, 0.25 * peak)
        for each in _sectors(patches, corners & (abs(RADIUS - r - 0.9) < 0.13), 4)
    ]
    rings = np.sort([each.mean(1) for each in _sectors(patches, abs(RADIUS - r) < 0.15, 4)], axis=0)[2]
    around = np.sort([each.max(1) for each in _sectors(added, abs(RADIUS - r - 0.6) < 0.95, 12)], axis=0)
    columns = (
        np.minimum(depth, 1),
        broad,
        peak,
        core,
        pixels.mean(1),
        _spread(np.maximum(pixels - top[:, None] / 2, 1e-9), within),
        around[3] - np.maximum(top, 0),
        _cross(added, r),
        (arms[0] & arms[2]) | (arms[1] & arms[3]),
        wiped,
        rings > 0.3 * np.median(rings),
    )
    return [Ink(*row) for row in zip(*(column.tolist() for column in columns), strict=True)]


def _darkest(pixels: Array, share: float) -> Array:
    count = round(pixels.shape[1] * share)
    return np.asarray(np.partition(pixels, -count, axis=1)[:, -count:].mean(1))


def _broad(patches: Array, r: float) -> Array:
    eroded = cv2.erode(patches.reshape(-1, SIDE), _BROAD).reshape(patches.shape)
    return np.asarray(np.maximum(eroded[:, r - 0.9 > RADIUS].max(1), 0))


@cache
def _crosses(r: float) -> Array:
    """A column for each place of an X near the centre: its pixels' weights, less its surroundings'."""
    columns = []
    for left, up in product(np.linspace(-0.6, 0.6, 5), repeat=2):
        x, y = abs(X + left), abs(Y + up)
        reach = (np.hypot(x, y) > 0.6) & (r + 0.9 > RADIUS)
        diagonal, rest = reach & (abs(x - y) < 0.3), reach & (abs(x - y) > 0.9) & (r + 0.2 > RADIUS)
        columns.append((diagonal / diagonal.sum() - rest / rest.sum()).ravel())
    return np.array(columns, np.float32).T


def _cross(patches: Array, r: float) -> Array:
    tall = patches.reshape(-1, SIDE)
    fine = tall - cv2.morphologyEx(tall, cv2.MORPH_OPEN, _BROAD)
    return np.asarray((fine.reshape(len(patches), -1) @ _crosses(r)).max(1))


def _sectors(patches: Array, area: Array, count: int) -> list[Array]:
    return [patches[:, area & ((_TURN * count).astype(int) == n)] for n in range(count)]


def _spread(weights: Array, area: Array) -> Array:
    weights = weights / weights.sum(1, keepdims=True)
    variance = weights @ RADIUS[area] ** 2 - (weights @ X[area]) ** 2 - (weights @ Y[area]) ** 2
    return np.asarray(np.sqrt(np.maximum(variance, 0)))


def written(page: Array, box: Box, shift: Array) -> float:
    """The darkness of the strongest writing in the middle of a box, clear of its walls."""
    centre = shift + box[:2]
    middle = (abs(X) < box.width / 2 - 1.2) & (abs(Y) < min(box.height, box.width) / 2 - 1.2)
    patch = cv2.getRectSubPix(page, (SIDE, SIDE), tuple(centre * SCALE))
    if np.ptp(patch[middle]) > 0.1:
        patch = without_streaks(patch, page, centre)
    low, high = np.percentile(patch[middle], [25, 94])
    return float(high - low)
