"""What bubbles look like before they are marked, on the scanner that saw them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import cv2
import numpy as np

from quizgen.figures.raster import render
from quizgen.grading.scans.images import Array
from quizgen.grading.scans.locate import SCALE
from quizgen.sheets import glyphs

# A patch is the square of pixels around one bubble. X, Y and RADIUS are millimetres from its centre.
_REACH = round(3.8 * SCALE)
SIDE = 2 * _REACH + 1
Y, X = (np.mgrid[-_REACH : _REACH + 1, -_REACH : _REACH + 1] / SCALE).astype(np.float32)
RADIUS = np.hypot(X, Y)

_BLURS = (1.0, 1.2, 1.45, 1.75, 2.1, 2.6)  # the sigmas that are tried, in pixels
_EMPTY_PERCENTILE, _MOST_SAMPLES = 45, 60  # print is fitted to the lightest bubbles, and to so many at most
_BOLDEST_POINT = 1.6  # the weight of a decimal point whose ink has spread
_POINT_EDGE, _AROUND_POINT = 0.1, 95  # the darkness at which it ends, and a percentile of the ink beyond that
_SOLID_WEIGHT, _GONE_SHARE = 0.7, 0.85  # characters this dark are missed when this share of one is lost


def cut_patch(page: Array, centre: Array) -> Array:
    return cv2.getRectSubPix(page, (SIDE, SIDE), tuple(centre * SCALE))


def inside(r: float, margin: float = 0.45) -> Array:
    """The pixels that lie `margin` millimetres or more inside a bubble's ring: by default, clear of it."""
    return np.asarray(r - margin > RADIUS)


@cache
def _stroke(path: str, width: float) -> Array:
    half = SIDE / SCALE / 2
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{SIDE}" height="{SIDE}" '
        f'viewBox="{-half} {-half} {2 * half} {2 * half}">'
        f'<path d="{path}" fill="none" stroke="#000" stroke-width="{width}" stroke-linecap="round" '
        'stroke-linejoin="round"/></svg>'
    )
    return 1 - np.asarray(render(svg, 4 * SIDE).convert("L").reduce(4), np.float32) / 255


@cache
def _ring(r: float, blur: float) -> Array:
    return np.asarray(cv2.GaussianBlur(_stroke(glyphs.ring(0, 0, r), glyphs.RING_STROKE), (0, 0), blur))


@cache
def _character(label: str, r: float, blur: float) -> Array:
    path = glyphs.glyph(label, 0, 0, r * glyphs.HEIGHT) if label else ""
    width = glyphs.POINT_STROKE if label == glyphs.POINT else glyphs.STROKE
    return np.asarray(cv2.GaussianBlur(_stroke(path, width), (0, 0), blur))


@dataclass(frozen=True, slots=True)
class Print:
    """The ring and character of each of a page's bubbles of radius `r`."""

    r: float
    blur: float  # of the scan, in millimetres
    unmarked: Array  # a patch for each bubble
    characters: Array  # the same for its character alone, in solid black
    weights: Array  # how dark each character came out
    points: Array  # which of them are decimal points

    def remove(self, patches: Array) -> Array:
        # Pencil and print each dim the paper by their own share.
        return np.asarray((patches - self.unmarked) / (1 - np.clip(self.unmarked, 0, 0.5)))

    def refit(self, added: Array, leeway: float) -> tuple[Array, Array]:
        """Let each character be darker by up to `leeway`, or gone: a 1-bit scan thickens and drops them.

        Also tells which are gone, if the others are plain to see.
        """
        shapes = self.characters[:, inside(self.r)]
        shapes = shapes - shapes.mean(1, keepdims=True)
        extra = (added[:, inside(self.r)] * shapes).sum(1) / (np.square(shapes).sum(1) + 1e-6)
        gone = (extra < -_GONE_SHARE * self.weights) & (self.weights > _SOLID_WEIGHT)
        added = added - np.clip(extra, -self.weights, leeway)[:, None, None] * self.characters
        if self.points.any():  # However boldly a point came out, a mark is judged by what lies around it.
            under = _character(glyphs.POINT, self.r, round(self.blur * SCALE, 2)) > _POINT_EDGE
            around = np.percentile(added[self.points][:, inside(self.r) & ~under], _AROUND_POINT, axis=1)
            most = np.where(under, around[:, None, None], np.inf)
            added[self.points] = np.minimum(added[self.points], most)
        return added, gone


def fit_print(patches: Array, labels: Sequence[str], r: float, bilevel: bool) -> Print:
    """Estimate the printed ring and character under each patch, from the emptier half of the patches."""
    means = patches[:, inside(r)].mean(1)
    points = np.array(labels) == glyphs.POINT  # which are black and solid, unlike the other characters
    empty = np.flatnonzero(~points & (means <= np.percentile(means[~points], _EMPTY_PERCENTILE)))
    empty = empty[:: len(empty) // _MOST_SAMPLES + 1]
    blur, ring_weight, weight = _fit(patches[empty], [labels[n] for n in empty.tolist()], r)
    characters = np.array([_character(label, r, blur) for label in labels])
    weights = np.full(len(labels), weight, np.float32)
    if points.any():
        bare = points & (means <= np.percentile(means[points], _EMPTY_PERCENTILE))
        point = _character(glyphs.POINT, r, blur)[inside(r)]
        seen = np.median((patches[bare] - ring_weight * _ring(r, blur))[:, inside(r)], axis=0)
        weights[points] = np.clip(seen @ point / (point @ point), 0, _BOLDEST_POINT)
    unmarked = np.minimum(ring_weight * _ring(r, blur) + weights[:, None, None] * characters, 1)
    if bilevel:  # a threshold distorts print too much for the model, so copy the page's own empty bubbles
        excess = (patches - unmarked)[:, inside(r)].mean(1)
        ordinary = excess < np.percentile(excess, 40) + 0.035  # about as light as most, so unmarked
        for label in set(labels):
            alike = np.flatnonzero(np.array(labels) == label)
            bare = (_character(label, r, 2.1) < 0.02) & inside(r - 0.2)  # clear of the ring and the character
            clean = alike[ordinary[alike] & (patches[alike][:, bare].mean(1) < 0.04)]
            if len(clean) > 2:
                unmarked[alike] = np.median(patches[clean], axis=0) * inside(r, margin=-0.7)
    return Print(r, blur / SCALE, unmarked, characters, weights, points)


def _fit(empty: Array, labels: Sequence[str], r: float) -> tuple[float, float, float]:
    """The blur, and the weights of ring and character, that best match these empty bubbles."""
    area = inside(r, margin=-0.2)
    seen = empty[:, area].ravel()
    fits = []
    for blur in _BLURS:
        characters = np.concatenate([_character(label, r, blur)[area] for label in labels])
        terms = np.column_stack([np.tile(_ring(r, blur)[area], len(empty)), characters])
        weights = np.linalg.lstsq(terms, seen, rcond=None)[0]
        fits.append((float(np.square(terms @ weights - seen).sum()), blur, *weights.tolist()))
    _, blur, ring, character = min(fits)
    return blur, ring, min(max(character, 0), 1.5 * abs(ring))
