"""Straight lines that run through a bubble and far beyond it: a dirty feeder's streak, or a fold."""

from __future__ import annotations

import cv2
import numpy as np

from quizgen.grading.scans.blank_form import X, Y
from quizgen.grading.scans.images import Array
from quizgen.grading.scans.locate import SCALE

_HALF_WIDTH = 0.8  # millimetres, of the band that is wiped
_TURN, _OFFSET = (
    each.ravel() for each in np.meshgrid(np.radians(np.arange(0, 180, 1.5)), np.arange(-2, 2.1, 0.25))
)
_ALONG = np.outer([-1, 1], np.arange(2.7, 14, 1.1)).reshape(-1, 1)
# Points along every line that could cross a bubble, in pixels from its centre: a column for each line.
_POINTS_X = ((_OFFSET * np.cos(_TURN) - _ALONG * np.sin(_TURN)) * SCALE).astype(np.float32)
_POINTS_Y = ((_OFFSET * np.sin(_TURN) + _ALONG * np.cos(_TURN)) * SCALE).astype(np.float32)


def without_streak(patch: Array, page: Array, centre: Array, least: float) -> Array:
    """The patch cut from `page` at `centre`, less any unbroken line that is at least so dark."""
    x, y = (centre * SCALE).tolist()
    unbroken = cv2.remap(page, _POINTS_X + x, _POINTS_Y + y, cv2.INTER_NEAREST).min(0)
    line = int(unbroken.argmax())
    if unbroken[line] < least:
        return patch
    across, down = float(np.cos(_TURN[line])), float(np.sin(_TURN[line]))
    distance = X * across + Y * down - float(_OFFSET[line])

    def bank(side: float) -> Array:
        step = side * _HALF_WIDTH - distance
        where = ((X + step * across - X.min()) * SCALE, (Y + step * down - Y.min()) * SCALE)
        return np.asarray(cv2.remap(patch, *where, cv2.INTER_LINEAR))

    # A mark that the line crosses shows on both banks, and so is kept.
    return np.where(abs(distance) < _HALF_WIDTH, np.minimum(patch, np.minimum(bank(-1), bank(1))), patch)
