"""Finding each bubble's exact place from its printed ring, since paper curls and feeders slip."""

from collections.abc import Sequence
from functools import cache

import cv2
import numpy as np

from quizgen.grading.scans.images import Array
from quizgen.grading.scans.locate import SCALE, Straightened
from quizgen.sheets.form import Field

_SEARCH = round(2.2 * SCALE)  # under half the distance between bubbles, so that no neighbour can be taken
_NEAR = round(0.9 * SCALE)  # pixels by which a ring may stray from the rest of its field
_TOLERANCES = (0.6, 0.35, 0.3)  # millimetres by which it may miss the smooth fit, in each round
_NEIGHBOURHOOD = 80  # square millimetres: a ring at the root of this counts for an eighth in that fit
_FAINTEST_RING = 0.08  # its darkness
_CLEAR_RING = 0.45  # correlation with a printed ring


def align(page: Straightened, fields: Sequence[Field]) -> tuple[Array, Array]:
    """The centres of all the fields' bubbles in millimetres, and whether each one's ring was seen there."""
    printed = np.array([(bubble.x, bubble.y) for field in fields for bubble in field.bubbles])
    expected = printed + _spline(page.marks, page.offsets, printed)
    ends = np.cumsum([len(field.bubbles) for field in fields])
    rings = [
        _find_rings(page.ink, centres, field.groups[0][0].r)
        for field, centres in zip(fields, np.split(expected, ends[:-1]), strict=True)
    ]
    shifts = np.vstack([found for found, _ in rings]) - expected
    clear = np.concatenate([score for _, score in rings]) > _CLEAR_RING
    # A filled bubble hides its ring, so every centre comes from a smooth fit through the clear rings nearby.
    trusted, smooth = clear, np.zeros_like(shifts)
    for tolerance in _TOLERANCES:
        smooth = _local_fit(printed, shifts, trusted)
        trusted = clear & (np.linalg.norm(shifts - smooth, axis=1) < tolerance)
    return expected + smooth, trusted


def _spline(places: Array, values: Array, at: Array) -> Array:
    """Thin-plate interpolation."""

    def basis(points: Array) -> Array:
        r = np.linalg.norm(points[:, None] - places, axis=2) / 100
        return np.column_stack([r**2 * np.log(r + 1e-9), np.ones(len(points)), points / 100])

    rows = basis(places)
    system = np.vstack([rows, np.hstack([rows[:, -3:].T, np.zeros((3, 3))])])
    weights = np.linalg.lstsq(system, np.vstack([values, np.zeros((3, 2))]), rcond=None)[0]
    return np.asarray(basis(at) @ weights)


@cache
def _ring(r: float) -> Array:
    reach = round((r + 0.45) * SCALE)
    y, x = np.mgrid[-reach : reach + 1, -reach : reach + 1] / SCALE
    return np.asarray(np.exp(-0.5 * ((np.hypot(x, y) - r) / 0.2) ** 2), np.float32)


def _find_rings(ink: Array, centres: Array, r: float) -> tuple[Array, Array]:
    """Move one field as a whole to where its rings match best, then each ring a little further."""
    ring, span = _ring(r), _SEARCH + _NEAR + 1
    reach = span + len(ring) // 2
    pixels = np.rint(centres * SCALE).astype(int)
    low, high = pixels.min(0) - reach, pixels.max(0) + reach
    area = cv2.getRectSubPix(ink, (high - low + 1).tolist(), ((low + high) / 2).tolist())
    match = cv2.matchTemplate(area, ring, cv2.TM_CCOEFF_NORMED)
    strength = cv2.matchTemplate(area, ring, cv2.TM_CCOEFF) / (ring.var() * ring.size)
    match *= np.clip(strength / _FAINTEST_RING, 0, 1)  # the grain of bare paper may correlate well by chance
    windows = np.array([match[y : y + 2 * span + 1, x : x + 2 * span + 1] for x, y in pixels - pixels.min(0)])
    votes = (np.maximum(windows, 0) ** 2).sum(0)[_NEAR + 1 : -_NEAR - 1, _NEAR + 1 : -_NEAR - 1]
    top, left = np.add(np.unravel_index(votes.argmax(), votes.shape), 1)
    near = windows[:, top : top + 2 * _NEAR + 1, left : left + 2 * _NEAR + 1]
    each = np.arange(len(centres))
    y, x = np.unravel_index(near.reshape(len(near), -1).argmax(1), near.shape[1:])
    y, x = y + top, x + left
    peak = windows[each, y, x]

    def vertex(before: Array, after: Array) -> Array:
        """The offset of the top of the parabola through the peak and its two neighbours."""
        curvature = np.maximum(2 * (2 * peak - before - after), 1e-6)
        return np.asarray(np.clip((after - before) / curvature, -1, 1))

    across = x + vertex(windows[each, y, x - 1], windows[each, y, x + 1])
    down = y + vertex(windows[each, y - 1, x], windows[each, y + 1, x])
    return (pixels + np.column_stack([across, down]) - span) / SCALE, peak


def _local_fit(places: Array, values: Array, trusted: Array) -> Array:
    """At each place, the value of a plane fitted to the trusted values around it."""
    x, y = (places[trusted, axis][None] - places[:, axis][:, None] for axis in (0, 1))
    weights = 1 / (1 + (x * x + y * y) / _NEIGHBOURHOOD) ** 3
    terms = np.stack([np.ones_like(x), x, y], axis=1)
    weighted = terms * weights[:, None]
    normal = weighted @ terms.transpose(0, 2, 1) + np.diag([1e-6, 8, 8])  # damps the two slopes
    return np.asarray(np.linalg.solve(normal, weighted @ values[trusted])[:, 0])
