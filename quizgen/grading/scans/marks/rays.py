"""Sampling a bubble's patch along rays from points near its centre. Lengths are millimetres.

A stroke is two opposite rays, and an X is two strokes near right angles. Samples are arranged by hub,
quadrant, slant and distance.
"""

from functools import cache
from itertools import product
from typing import NamedTuple

import cv2
import numpy as np

from quizgen.grading.scans.images import Array
from quizgen.grading.scans.locate import SCALE
from quizgen.grading.scans.marks.blank_form import SIDE

SLANTS = range(21, 70, 6)  # of a ray, in degrees within its quadrant
_SQUARE = np.nonzero(abs(np.subtract.outer(SLANTS, SLANTS)) < 25)  # the pairs of strokes near right angles
_SMOOTHING = 1  # pixels
_GAIN = 2  # makes a stroke's ridge about as strong as the stroke is dark


class Rays(NamedTuple):
    hubs: tuple[float, ...]  # the offsets from the centre, both across and down, at which strokes may meet
    distances: tuple[float, ...]
    slants: range = SLANTS

    def along(self, picture: Array, aside: float = 0) -> Array:
        """The picture on each ray, or on a line that runs beside it."""
        places = _places(self, aside)
        seen = cv2.remap(
            picture.astype(np.float32), places.reshape(len(places), -1, 2), None, cv2.INTER_LINEAR
        )
        return np.asarray(seen.reshape(places.shape[:-1]))

    def ridges(self, picture: Array) -> Array:
        """How far the ink curves down across each ray, less how far it curves either way along it."""
        smooth = cv2.GaussianBlur(picture, (0, 0), _SMOOTHING)
        xx, yy, xy = (self.along(cv2.Sobel(smooth, -1, *order)) for order in ((2, 0), (0, 2), (1, 1)))
        twice = 2 * _turns(self.slants).astype(np.float32)
        along = (xx + yy) / 2 + (xx - yy) / 2 * np.cos(twice) + xy * np.sin(twice)
        across = xx + yy - along
        return np.asarray(_GAIN * (-across - abs(along)))


def _turns(slants: range) -> Array:
    """Angles by quadrant and slant, with room for one more axis."""
    return np.asarray(np.arange(4)[:, None] * np.pi / 2 + np.radians(slants))[..., None]


@cache
def _places(rays: Rays, aside: float) -> Array:
    hubs = np.array(list(product(rays.hubs, repeat=2))) @ (1, 1j)
    points = (np.array(rays.distances) + 1j * aside) * np.exp(1j * _turns(rays.slants))
    points = points + hubs.reshape(-1, 1, 1, 1)
    return np.asarray(np.stack([points.real, points.imag], -1) * SCALE + SIDE // 2, np.float32)


def _bent(strengths: Array) -> Array:
    """A stroke may bend at its hub by one step of slant."""
    bent = strengths.copy()
    bent[..., 1:] = np.maximum(bent[..., 1:], strengths[..., :-1])
    bent[..., :-1] = np.maximum(bent[..., :-1], strengths[..., 1:])
    return bent


def best_stroke(strengths: Array) -> float:
    """The strength of the best stroke, which is its weaker ray's, from one strength for each ray."""
    bent = _bent(strengths)
    return float(np.minimum(bent[:, :2], bent[:, 2:]).max())


def best_cross(strengths: Array, leniency: float = 0) -> float:
    """The strength of the best X: its weakest ray's, moved the share `leniency` to the mean of all."""
    bent = _bent(strengths)
    arms = np.stack([bent[:, quadrant, _SQUARE[quadrant % 2]] for quadrant in range(4)])
    return float(((1 - leniency) * arms.min(0) + leniency * arms.mean(0)).max())
