"""The signs of an X that a mark partly hides. Lengths are millimetres.

Each layer of ink takes its share of the light that the last one left, so an X adds little darkness to a dark
fill, but as much *density*, the logarithm of that share, as it does to paper. All is measured in density.
"""

from typing import NamedTuple

import numpy as np

from quizgen.grading.scans.images import Array
from quizgen.grading.scans.marks.blank_form import inside
from quizgen.grading.scans.marks.rays import Rays, best_cross

_HUBS = (-0.6, -0.3, 0, 0.3, 0.6)  # close enough for a ray to stay on a pen's line from end to end
_CORE = (0, 0.3, 0.6, 0.85, 1.1, 1.35)  # the distances that even a small X covers
_CLEAR_OF_HUB = 0.85  # nearer to the hub, the other stroke lies beside a ray
_STEP, _REACH, _TIP_STEPS = (
    0.25,
    1,
    3,
)  # an arm is followed to 1 mm past the ring, and its tip is the last steps
_ASIDE = 0.6  # how far from a stroke its sides are sampled
_ABSORBED, _DARKEST = 0.85, 1.05  # the share of the light that solid print takes; more darkness is noise
_LENIENCY = 0.5


class CrossSigns(NamedTuple):
    arms: float = 0.0  # how far its weakest arm stands out from both its sides, over its whole length
    tips: float = 0.0  # the same outside the ring alone, where even a black fill cannot hide it
    ridges: float = 0.0  # how sharp its arms are, allowing for one that is weak
    floor: float = 0.0  # the least density along the middle of both strokes
    around: float = 0.0  # the median density of the whole mark, to compare that with


def cross_signs(seen: Array, added: Array, r: float) -> CrossSigns:
    """From all that is `seen` at a bubble of radius `r`, and the ink `added` to its print."""
    inner = np.linspace(_CLEAR_OF_HUB, r - _STEP, 5)
    rays = Rays(_HUBS, (*inner.tolist(), *np.arange(r, r + _REACH + _STEP / 2, _STEP).tolist()))
    own = _density(added)
    # The print adds lines of its own, and taking it away cuts gaps, so the truth is between the two.
    ridges, lines = np.mean([_ridges_and_lines(rays, each) for each in (own, _density(seen))], axis=0)
    return CrossSigns(
        arms=best_cross(lines.mean(-1)),
        tips=best_cross(lines[..., -_TIP_STEPS:].min(-1)),
        ridges=best_cross(ridges.mean(-1), _LENIENCY),
        floor=best_cross(Rays(_HUBS, _CORE).along(own).min(-1)),
        around=float(np.median(own[inside(r)])),
    )


def _ridges_and_lines(rays: Rays, density: Array) -> tuple[Array, Array]:
    """The corner of a scribble curves like a ridge, but only a line is also darker than both its sides."""
    ridges = rays.ridges(density)
    sides = np.maximum(rays.along(density, -_ASIDE), rays.along(density, _ASIDE))
    return ridges, (ridges + rays.along(density) - sides) / 2


def _density(darkness: Array) -> Array:
    return np.asarray(-np.log(1 - _ABSORBED * np.minimum(darkness, _DARKEST)))
