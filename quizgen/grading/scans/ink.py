"""How much a student has added to each bubble: the scan, less the print as this scanner rendered it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import cv2
import numpy as np

from quizgen.figures.raster import render
from quizgen.grading.scans.images import Array
from quizgen.grading.scans.locate import SCALE
from quizgen.sheets import glyphs
from quizgen.sheets.form import Box, Bubble

_REACH = round(3.8 * SCALE)
_SIDE = 2 * _REACH + 1
_Y, _X = (np.mgrid[-_REACH : _REACH + 1, -_REACH : _REACH + 1] / SCALE).astype(np.float32)
_RADIUS = np.hypot(_X, _Y)
_SECTOR = (np.arctan2(_Y, _X) / (np.pi / 2)) % 4  # the whole part is the quadrant
_SMOOTHING = 0.9  # pixels; evens out grain and dither
_BLURS = (1.0, 1.2, 1.45, 1.75, 2.1, 2.6)


class Ink(NamedTuple):
    """What was added to a bubble, in darkness from 0 to 1."""

    peak: float  # over the darkest fifth of the inside, so that a tick counts like a fill
    mean: float  # over the whole inside
    core: float  # the peak of the middle alone, which a neighbour's overflow does not reach
    arms: int  # the corners around it in which there is a stroke, as from a crossing-out or a circle
    outline: bool  # whether its ring is there, or ink that hides it


@cache
def _print(label: str, r: float, blur: float) -> Array:
    """A bubble's character, or with no label its ring, in black and blurred by so many pixels."""
    path = glyphs.glyph(label, 0, 0, r * glyphs.HEIGHT) if label else glyphs.ring(0, 0, r)
    return np.asarray(
        cv2.GaussianBlur(_stroke(path, glyphs.STROKE if label else glyphs.RING_STROKE), (0, 0), blur)
    )


@cache
def _stroke(path: str, width: float) -> Array:
    half = _SIDE / SCALE / 2
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{-half} {-half} {2 * half} {2 * half}">'
        f'<path d="{path}" fill="none" stroke="#000" stroke-width="{width}" stroke-linecap="round" '
        'stroke-linejoin="round"/></svg>'
    )
    return 1 - np.asarray(render(svg, 4 * _SIDE).convert("L").reduce(4), np.float32) / 255


def measure(ink: Array, bubbles: Sequence[Bubble], centres: Array) -> list[Ink]:
    smooth = cv2.GaussianBlur(ink, (0, 0), _SMOOTHING)
    patches = np.array([cv2.getRectSubPix(smooth, (_SIDE, _SIDE), (x, y)) for x, y in centres * SCALE])
    radii = np.array([bubble.r for bubble in bubbles])
    found: dict[int, Ink] = {}
    for r in set(radii.tolist()):
        alike = np.flatnonzero(radii == r).tolist()
        found.update(zip(alike, _measure(patches[alike], [bubbles[n].glyph for n in alike], r), strict=True))
    return [found[n] for n in range(len(bubbles))]


def _measure(patches: Array, labels: Sequence[str], r: float) -> list[Ink]:
    inside, middle, on_ring = r - 0.45 > _RADIUS, r - 0.9 > _RADIUS, abs(_RADIUS - r) < 0.15
    # Neighbours lie to the sides, above and below, so only the corners around a bubble are bare paper.
    corners = (r + 0.7 < _RADIUS) & (r + 1.3 > _RADIUS) & (abs(_SECTOR % 1 - 0.5) < 0.19)
    quadrants = [corners & (_SECTOR.astype(int) == n) for n in range(4)]
    paper = np.clip(np.percentile(patches[:, corners], 35, axis=1), -0.1, 0.2)
    patches = patches - paper[:, None, None].astype(np.float32)

    added = patches - _unmarked(patches, labels, r)
    within = np.sort(added[:, inside], axis=1)
    peaks = within[:, -within.shape[1] // 5 :].mean(1)
    cores = np.sort(added[:, middle], axis=1)[:, -middle.sum() // 4 :].mean(1)
    stroke = np.maximum(0.12, 0.35 * peaks)
    # A fill that overflows darkens a corner evenly; a stroke leaves paper beside it.
    arms = sum(
        np.ptp(np.percentile(patches[:, each], [10, 92], axis=1), axis=0) > stroke for each in quadrants
    )
    rings = np.array([patches[:, on_ring & (_SECTOR.astype(int) == n)].mean(1) for n in range(4)]).min(0)
    outlines = rings > 0.3 * np.median(rings)
    columns = (peaks, within.mean(1), cores, np.asarray(arms), outlines)
    return [Ink(*row) for row in zip(*(column.tolist() for column in columns), strict=True)]


def _unmarked(patches: Array, labels: Sequence[str], r: float) -> Array:
    """The bubbles as they would look unmarked, with the blur and the weight of print that fit this page."""
    area, inside = r + 0.2 > _RADIUS, r - 0.45 > _RADIUS
    means = patches[:, inside].mean(1)
    empty = np.flatnonzero(means <= np.percentile(means, 45))
    empty = empty[:: len(empty) // 60 + 1]
    seen = patches[empty][:, area].ravel()

    def layers(which: Sequence[int], blur: float) -> tuple[Array, Array]:
        ring = _print("", r, blur)
        return ring, np.array([_print(labels[n], r, blur) if labels[n] else 0 * ring for n in which])

    fits = []
    for blur in _BLURS:
        ring, characters = layers(empty.tolist(), blur)
        terms = np.column_stack([np.tile(ring[area], len(empty)), characters[:, area].ravel()])
        weights = np.linalg.lstsq(terms, seen, rcond=None)[0]
        fits.append((float(np.square(terms @ weights - seen).sum()), blur, *weights.tolist()))
    _, blur, ring_weight, character_weight = min(fits)
    ring, characters = layers(range(len(labels)), blur)
    return np.asarray(ring_weight * ring + np.clip(character_weight, 0, 1.5 * abs(ring_weight)) * characters)


def written(ink: Array, box: Box, shift: Array) -> float:
    """The darkness of the strongest writing in the middle of a box, clear of its walls."""
    size = (round((box.width - 2.4) * SCALE), round((min(box.height, box.width) - 2.4) * SCALE))
    patch = cv2.getRectSubPix(ink, size, tuple((shift + box[:2]) * SCALE))
    low, high = np.percentile(cv2.GaussianBlur(patch, (0, 0), _SMOOTHING), [25, 94])
    return float(high - low)
