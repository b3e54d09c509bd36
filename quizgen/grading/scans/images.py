"""Operations on grey pictures that every stage of the reader shares."""

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
PRINT = 0.42  # a darkness: print is darker than this, and what shows through the paper is lighter


class Unreadable(Exception):
    """A page cannot be used. The message tells the instructor why, and what to do."""


def resize(image: Array, factor: float) -> Array:
    method = cv2.INTER_AREA if factor < 1 else cv2.INTER_CUBIC
    return cv2.resize(image, None, fx=factor, fy=factor, interpolation=method)


def lighting(grey: Array, reach: float) -> Array:
    """How bright the picture would be without ink. What is wider than `reach` pixels counts as paper."""
    step = max(1, int(reach / 14))
    small = cv2.blur(resize(grey, 1 / step) if step > 1 else grey, (2, 2) if step > 2 else (3, 3))
    side = int(reach / step) | 1
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((side, side), np.uint8))
    return cv2.resize(np.maximum(paper, 16), grey.shape[::-1], interpolation=cv2.INTER_LINEAR)


def ink_on(grey: Array, paper: Array) -> Array:
    return np.asarray(1 - cv2.divide(grey, paper, dtype=cv2.CV_32F))


def darkness(grey: Array, reach: float) -> Array:
    """Ink from 0 to 1 against the paper around it, in any light."""
    return ink_on(grey, lighting(grey, reach))


def is_blank(grey: Array) -> bool:
    """Whether nothing is printed, allowing for dust, show-through, and holes at the edges."""
    small = resize(grey, 1000 / max(grey.shape))
    rim = round(0.09 * min(small.shape))
    ink = darkness(small, 60)[rim:-rim, rim:-rim]
    bright = np.percentile(small[rim:-rim:4, rim:-rim:4], 2) > 110  # of 255
    inked_share = np.mean(ink > PRINT)
    return bool(bright and inked_share < 2e-4)
