"""Straight strokes through a bubble, as a student draws to cross it out. Lengths are millimetres.

A stroke is two rays from a point near the centre, and an X is two strokes near right angles. Each is as
strong as its weakest ray. A ray of an X must lie on a ridge of ink: one that falls away to both sides, but is
level along the ray. A zigzag may have ink on all four rays, but its strokes cut across at least two of them.
"""

from functools import cache
from itertools import product

import cv2
import numpy as np

from quizgen.grading.scans.images import Array
from quizgen.grading.scans.locate import SCALE
from quizgen.grading.scans.marks.blank_form import SIDE

_HUBS = np.array(list(product((-0.45, 0, 0.45), repeat=2))) @ (1, 1j)  # where the strokes may meet
_SLANTS = range(21, 70, 6)  # of a ray, in degrees within its quadrant
_CLEAR_SLANTS = range(33, 58, 6)  # those that meet no neighbour's ring
_SQUARE = abs(np.subtract.outer(_SLANTS, _SLANTS)) < 25  # the pairs of strokes that are near right angles
_SIDES = (0, -0.75, 0.75)  # a ray and its two sides, across it
_SMOOTHING = 1  # pixels
_GAIN = 2  # makes a stroke's ridge about as strong as the stroke is dark


def _turns(slants: range) -> Array:
    """Angles by quadrant and slant, with room for two more axes."""
    return np.asarray(np.arange(4)[:, None] * np.pi / 2 + np.radians(slants))[..., None, None]


@cache
def _places(distances: tuple[float, ...], slants: range, sides: tuple[float, ...]) -> Array:
    """The pixels to sample, by hub, quadrant, slant, side and distance."""
    points = (np.array(distances) + 1j * np.array(sides)[:, None]) * np.exp(1j * _turns(slants))
    points = points + _HUBS.reshape(-1, 1, 1, 1, 1)
    return np.asarray(np.stack([points.real, points.imag], -1) * SCALE + SIDE // 2, np.float32)


def _sample(picture: Array, places: Array) -> Array:
    seen = cv2.remap(picture.astype(np.float32), places.reshape(len(_HUBS), -1, 2), None, cv2.INTER_LINEAR)
    return np.asarray(seen.reshape(places.shape[:-1]))


def _strokes(rays: Array) -> Array:
    """The strength of each stroke, by hub, diagonal and slant. It may bend by one step of slant."""
    bent = rays.copy()
    bent[..., 1:] = np.maximum(bent[..., 1:], rays[..., :-1])
    bent[..., :-1] = np.maximum(bent[..., :-1], rays[..., 1:])
    return np.asarray(np.minimum(bent[:, :2], bent[:, 2:]))


def _ridges(patch: Array, distances: tuple[float, ...]) -> Array:
    """How far the ink curves down across each ray, less how far it curves either way along it."""
    smooth, places = cv2.GaussianBlur(patch, (0, 0), _SMOOTHING), _places(distances, _SLANTS, (0,))
    xx, yy, xy = (_sample(cv2.Sobel(smooth, -1, *order), places) for order in ((2, 0), (0, 2), (1, 1)))
    twice = 2 * _turns(_SLANTS)
    along = (xx + yy) / 2 + (xx - yy) / 2 * np.cos(twice) + xy * np.sin(twice)
    across = xx + yy - along
    return np.asarray(_GAIN * (-across - abs(along))[..., 0, :])


def _best_cross(rays: Array) -> float:
    strokes = _strokes(rays)
    return float(np.minimum(strokes[:, 0, :, None], strokes[:, 1, None, :])[:, _SQUARE].max())


def cross(seen: Array, added: Array, r: float) -> tuple[float, float]:
    """The strength of an X on a bubble of radius `r`: of one inside its ring, and of one that sticks out.

    It is sought in the ink `added` to the print and also in all that is `seen`, because taking the print away
    cuts gaps in strokes that hide it.
    """
    distances = (1, (1 + r) / 2, r, r + 0.4, r + 0.7, r + 1)
    whole, own = _ridges(seen, distances), _ridges(added, distances)
    within = (_best_cross(own[..., :3].mean(-1)) + _best_cross(whole[..., :2].mean(-1))) / 2
    either = np.maximum(whole, own)
    # Its arms run all the way from the middle, or are unbroken outside a fill too dark to show them.
    return within, max(_best_cross(either.mean(-1)), _best_cross(either[..., 3:].min(-1)))


def slash(patch: Array, r: float) -> float:
    """The strength of one stroke that sticks well out at both ends: how much darker it is than its sides."""
    along = _sample(patch, _places((r + 0.8, r + 1, r + 1.2), _CLEAR_SLANTS, _SIDES)).mean(-1)
    return max(float(_strokes(along[..., 0] - along[..., 1:].max(-1)).max()), 0)
