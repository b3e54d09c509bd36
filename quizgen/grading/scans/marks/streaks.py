"""Straight lines that run through a bubble and far beyond it: a dirty feeder's streak, or a fold."""

import cv2
import numpy as np

from quizgen.grading.scans.images import Array
from quizgen.grading.scans.locate import SCALE
from quizgen.grading.scans.marks.blank_form import X, Y

# A line is known by the turn of its normal and its offset from the bubble's centre, in millimetres.
_TURNS = np.radians(np.arange(0, 180, 1.5))
_OFFSETS = np.arange(-2.4, 2.5, 0.2)
_ALONG = np.outer([-1, 1], np.arange(2.7, 13, 1.3)).ravel()
_REACH = round(14 * SCALE)
_BROAD = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (9, 9))  # pixels; fits in a fill, but not in a streak
_FAINTEST = 0.05  # the darkness of a streak
_PARALLEL = 0.3  # the sine of the angle within which two lines are one streak

# The pixels at which every line is sampled, on both sides of the bubble.
_along, _turn, _offset = np.meshgrid(_ALONG, _TURNS, _OFFSETS, indexing="ij")
_x, _y = _offset * np.cos(_turn) - _along * np.sin(_turn), _offset * np.sin(_turn) + _along * np.cos(_turn)
_PIXELS = (np.stack([_x, _y], -1) * SCALE).astype(np.float32).reshape(len(_ALONG), -1, 2)
_SAMPLED = np.rint(_PIXELS + _REACH).astype(np.int16)


def without_streaks(patch: Array, page: Array, centre: Array) -> Array:
    """The patch cut from `page` at `centre`, less unbroken lines across it in up to two directions."""
    around = cv2.getRectSubPix(page, (2 * _REACH + 1,) * 2, tuple(centre * SCALE))
    samples = cv2.remap(around, _SAMPLED, None, cv2.INTER_NEAREST).reshape(_along.shape)
    unbroken = samples.min(0)  # by turn and offset, the darkness that a line has all along
    ridges = unbroken.max(1) - np.maximum(unbroken.min(1), 0)
    cleaned = patch
    for _ in range(2):
        best = int(ridges.argmax())
        if ridges[best] < _FAINTEST:
            break
        # The line's cross-section is measured where the bubble is not.
        profile = np.percentile(samples[:, best], 40, axis=0)
        near = cv2.dilate(unbroken[best], np.ones(5)).ravel() > unbroken[best].max() - 0.6 * ridges[best]
        profile = (profile - profile.min()) * near
        across = X * np.cos(_TURNS[best]) + Y * np.sin(_TURNS[best])
        cleaned = cleaned - 1.15 * np.interp(across, _OFFSETS, profile).astype(np.float32)
        ridges[abs(np.sin(_TURNS - _TURNS[best])) < _PARALLEL] = 0
    if cleaned is patch:
        return patch
    return np.maximum(cleaned, cv2.morphologyEx(patch, cv2.MORPH_OPEN, _BROAD))  # a fill is left whole
