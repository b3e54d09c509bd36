"""Plain straight strokes through a bubble, as a student draws to cross it out. Lengths are millimetres.

A ray of an X must lie on a ridge of ink: one that falls away to both sides, but is level along the ray. A
zigzag may have ink on all four rays, but its strokes cut across at least two of them.
"""

import numpy as np

from quizgen.grading.scans.images import Array
from quizgen.grading.scans.marks.rays import Rays, best_cross, best_stroke

_HUBS = (-0.45, 0, 0.45)
_CLEAR_SLANTS = range(33, 58, 6)  # those that meet no neighbour's ring
_ASIDE = 0.75  # how far from a stroke its sides are sampled


def cross(seen: Array, added: Array, r: float) -> tuple[float, float]:
    """The strength of an X on a bubble of radius `r`: of one inside its ring, and of one that sticks out.

    It is sought in the ink `added` to the print and also in all that is `seen`, because taking the print away
    cuts gaps in strokes that hide it.
    """
    rays = Rays(_HUBS, (1, (1 + r) / 2, r, r + 0.4, r + 0.7, r + 1))
    whole, own = rays.ridges(seen), rays.ridges(added)
    within = (best_cross(own[..., :3].mean(-1)) + best_cross(whole[..., :2].mean(-1))) / 2
    either = np.maximum(whole, own)
    # Its arms run all the way from the middle, or are unbroken outside a fill too dark to show them.
    return within, max(best_cross(either.mean(-1)), best_cross(either[..., 3:].min(-1)))


def slash(patch: Array, r: float) -> float:
    """The strength of one stroke that sticks well out at both ends: how much darker it is than its sides."""
    rays = Rays(_HUBS, (r + 0.8, r + 1, r + 1.2), _CLEAR_SLANTS)
    middle, left, right = (rays.along(patch, aside).mean(-1) for aside in (0, -_ASIDE, _ASIDE))
    return max(best_stroke(middle - np.maximum(left, right)), 0)
