"""Straight strokes through a bubble, as a student draws to cross it out. Lengths are millimetres.

A stroke is two rays from a point near the centre. A ray's strength is how much darker it is than both its
sides. A stroke or an X is as strong as its weakest ray, so a ragged edge or a scribble counts for little.
"""

from functools import cache
from itertools import product

import cv2
import numpy as np

from quizgen.grading.scans.images import Array
from quizgen.grading.scans.locate import SCALE
from quizgen.grading.scans.marks.blank_form import SIDE

_HUBS = np.array(list(product((-0.45, 0, 0.45), repeat=2)))  # where the strokes may meet
_SLANTS = range(21, 70, 6)  # of a ray, in degrees within its quadrant
_CLEAR_SLANTS = range(33, 58, 6)  # those that meet no neighbour's ring
_SIDES = (0, -0.75, 0.75)  # a ray and its two sides, across it


@cache
def _places(start: float, stop: float, slants: range) -> Array:
    """The pixels to sample, by hub, quadrant, slant, side and distance."""
    turns = (np.arange(4)[:, None] * np.pi / 2 + np.radians(slants))[..., None, None]
    points = (np.linspace(start, stop, 3) + 1j * np.array(_SIDES)[:, None]) * np.exp(1j * turns)
    points = points + (_HUBS @ (1, 1j)).reshape(-1, 1, 1, 1, 1)
    return np.asarray(np.stack([points.real, points.imag], -1) * SCALE + SIDE // 2, np.float32)


def _diagonals(patch: Array, start: float, stop: float, slants: range) -> Array:
    """By hub, the strength of the best stroke along each diagonal, between these distances from the hub."""
    places = _places(start, stop, slants)
    seen = cv2.remap(patch.astype(np.float32), places.reshape(len(_HUBS), -1, 2), None, cv2.INTER_LINEAR)
    along = seen.reshape(places.shape[:-1]).mean(-1)
    rays = along[..., 0] - along[..., 1:].max(-1)
    bent = np.maximum.reduce([np.pad(rays, ((0, 0), (0, 0), (n, 2 - n))) for n in range(3)])[..., 1:-1]
    return np.asarray(np.minimum(bent[:, :2], bent[:, 2:]).max(-1))


def cross(patch: Array, r: float) -> float:
    """The strength of an X in the ink added to a bubble of radius `r`: inside it, or where it sticks out."""
    within, beyond = _diagonals(patch, 1, r, _SLANTS), _diagonals(patch, r + 0.4, r + 1, _SLANTS)
    return float(max(within.min(1).max(), beyond.min(1).max()))


def slash(patch: Array, r: float) -> float:
    """The strength of one stroke that sticks well out at both ends."""
    return float(_diagonals(patch, r + 0.8, r + 1.2, _CLEAR_SLANTS).max())
