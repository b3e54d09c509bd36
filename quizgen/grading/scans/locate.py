"""Finding a sheet in a picture: its square marks, working outwards from its code."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np

from quizgen.grading.scans.images import Array, Unreadable, darkness, ink_on, lighting, resize
from quizgen.sheets.form import BAND_GREY

SCALE = 6  # pixels to the millimetre in a straightened page
_COARSEST = 2.0  # pixels to the millimetre, about 50 dpi
_FEWEST_MARKS = 6
_MOST_CURL = 5.0  # millimetres by which a mark may miss the place that the others give it
_SEARCH, _SEARCH_GROWTH = 3, 0.13  # a mark is sought within 3 mm, plus this share of the way to a known one
_WIDEST_INK = 7.5  # millimetres; anything dark and wider is shadow
_SHADOW_EDGE = 0.68  # the paper's darkest over its brightest, around a bubble
_LETTERS, _RINGS, _SQUARES = 80, 16, 4  # so many show that a page is typeset, or that it may be a sheet
_BLOB_SCALE = 3  # pixels to the millimetre while marks are sought
_BLOB_DARKNESS = 0.35
_SMALLEST_BLOB, _LARGEST_HOLLOW, _LARGEST_BLOB = 32, 200, 550  # square pixels at that scale


@dataclass(frozen=True, slots=True)
class Straightened:
    grey: Array
    paper: Array  # how bright it would be without ink
    ink: Array  # 0 for paper, 1 for solid print
    marks: Array  # where the marks that were found belong, in millimetres
    offsets: Array  # and how far from there they lie, as the paper is not flat
    mirrored: bool


def straighten(grey: Array, corners: Array, sheet: Mapping[str, Any]) -> Straightened:
    """Warp a picture back to the printed page, at SCALE, given the corners of its code."""
    left, top, side = sheet["code"]
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * side + (left, top)
    per_mm = float(np.sqrt(cv2.contourArea(corners.astype(np.float32)))) / side
    if per_mm < _COARSEST:
        raise Unreadable("The sheet is too small in the picture. Scan at 150 dpi or more, or fill the frame.")
    marks = np.array([(x, y) for x, y, _ in sheet["marks"]], float)
    blobs = _blobs(grey, per_mm)
    # A mirrored code may come with its corners in either order.
    tries = [_match(square, order, marks, blobs) for order in (corners, corners[[0, 3, 2, 1]])]
    places, seen = max(tries, key=lambda pair: len(pair[0]))
    if len(places) < len(square) + _FEWEST_MARKS:
        raise Unreadable("Too few of the sheet's black squares can be seen. Scan the whole page again, flat.")
    to_picture = _homography(places, seen)
    places, seen = places[len(square) :], seen[len(square) :]
    if per_mm > 1.4 * SCALE:  # shrinking this much would alias
        grey = cv2.GaussianBlur(grey, (0, 0), 0.35 * per_mm / SCALE)
    width, height = (round(length * SCALE) for length in sheet["size"])
    flat = cv2.warpPerspective(
        grey,
        to_picture @ np.diag([1 / SCALE, 1 / SCALE, 1]),
        (width, height),
        flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP,
        borderMode=cv2.BORDER_REPLICATE,
    )
    found = cv2.perspectiveTransform(seen[None], np.linalg.inv(to_picture))[0]
    paper = lighting(flat, _WIDEST_INK * SCALE)
    ink = ink_on(flat, paper)
    black = np.median([cv2.getRectSubPix(ink, (7, 7), tuple(centre * SCALE)).mean() for centre in found])
    mirrored = bool(np.linalg.det(to_picture / to_picture[2, 2]) < 0)
    return Straightened(flat, paper, ink / np.float32(max(black, 0.5)), places, found - places, mirrored)


def keeps_grey(page: Straightened, sheet: Mapping[str, Any]) -> bool:
    """Whether the grey band is still grey, as after dithering, and has not turned white or black."""
    left, right, y, _ = (round(length * SCALE) for length in sheet["band"])
    stretches = np.array_split(page.ink[y - 2 : y + 3, left:right], 8, axis=1)
    return all(0.6 * BAND_GREY < stretch.mean() < 1.6 * BAND_GREY for stretch in stretches)


def on_shadow_edge(page: Straightened, centre: Array) -> bool:
    """Whether the light changes so sharply at this bubble that light pencil could pass for shadow."""
    paper = cv2.getRectSubPix(page.paper, (6 * SCALE, 6 * SCALE), tuple(centre * SCALE))
    return bool(paper.min() < _SHADOW_EDGE * paper.max())


def is_typeset(grey: Array) -> bool:
    """Whether this is a flat scan of printed text, with neither the squares nor the bubbles of a sheet."""
    per_mm = max(grey.shape) / 290  # between A4 and Letter
    if per_mm < 5 or not 0.68 < min(grey.shape) / max(grey.shape) < 0.8:
        return False
    page = resize(grey, SCALE / per_mm)
    paper = lighting(page, _WIDEST_INK * SCALE)
    dark = (ink_on(page, paper) > 0.3).astype(np.uint8)
    if np.percentile(paper[::8, ::8], 8) < 190 or dark.mean() > 0.15:
        return False
    sizes = cv2.connectedComponentsWithStats(dark)[2][1:, 2:4] / SCALE
    short, long = sizes.min(1), sizes.max(1)
    letters = np.count_nonzero((short > 0.8) & (long > 1.4) & (long < 3))
    outlines = cv2.findContours(dark, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]
    circles = ((cv2.contourArea(each), cv2.minEnclosingCircle(each)[1]) for each in outlines)
    rings = sum(1.5 < r / SCALE < 3.6 and area > 0.8 * np.pi * r * r for area, r in circles)
    return bool(letters >= _LETTERS and rings < _RINGS and len(_blobs(page, SCALE)) < _SQUARES)


def _blobs(grey: Array, per_mm: float) -> Array:
    """The centres of solid, compact spots about a mark's size, with clear paper around them."""
    scale = _BLOB_SCALE / per_mm
    ink = darkness(resize(grey, scale), reach=11 * _BLOB_SCALE)
    dark = (ink > _BLOB_DARKNESS).astype(np.uint8)
    solid = cv2.morphologyEx(dark, cv2.MORPH_OPEN, np.ones((3, 3), np.uint8))
    outlines, _ = cv2.findContours(solid, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)
    for outline in outlines:  # a scanning app's threshold hollows the marks out
        if cv2.contourArea(outline) < _LARGEST_HOLLOW:
            cv2.fillPoly(solid, [outline], 1)
    solid = cv2.morphologyEx(solid, cv2.MORPH_OPEN, np.ones((4, 4), np.uint8))
    blobs = []
    for outline in cv2.findContours(solid, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        moments = cv2.moments(outline)
        area, (_, sides, _) = moments["m00"], cv2.minAreaRect(outline)
        square = area > 0.65 * sides[0] * sides[1] and max(sides) < 1.42 * min(sides)
        if square and _SMALLEST_BLOB < area < _LARGEST_BLOB:
            centre = np.array([moments["m10"], moments["m01"]]) / area
            if _clear_around(ink, centre, radius=1.05 * np.sqrt(area) + 1):
                blobs.append(centre)  # an even-sided opening moves it by one pixel, undone below
    return np.asarray((np.array(blobs).reshape(-1, 2) - 0.5) / scale - 0.5)


def _clear_around(ink: Array, centre: Array, radius: float) -> bool:
    """Whether under a fifth of a circle is clearly darker than the rest of it."""
    turns = np.linspace(0, 2 * np.pi, 32, endpoint=False)
    around = centre + radius * np.column_stack([np.cos(turns), np.sin(turns)])
    x, y = np.clip(around.round().astype(int), 0, np.array(ink.shape[::-1]) - 1).T
    return bool(np.mean(ink[y, x] > np.median(ink[y, x]) + 0.25) < 0.2)


def _match(places: Array, seen: Array, marks: Array, blobs: Array) -> tuple[Array, Array]:
    """Add marks to the pairs of `places` on the page and points `seen` in the picture, nearest first."""
    known = len(places)
    for _ in range(2):  # a mark missed from afar may be found once its neighbours are
        waiting = [mark for mark in marks if not (places == mark).all(axis=1).any()]
        while waiting and len(blobs):
            gaps = [np.linalg.norm(places - mark, axis=1).min() for mark in waiting]
            mark = waiting.pop(int(np.argmin(gaps)))
            misses = np.linalg.norm(_on_page(blobs, _homography(places, seen)) - mark, axis=1)
            if misses.min() < _SEARCH + _SEARCH_GROWTH * min(gaps):
                places, seen = np.vstack([places, mark]), np.vstack([seen, blobs[misses.argmin()]])
    return _without_misfits(places, seen, known)


def _without_misfits(places: Array, seen: Array, known: int) -> tuple[Array, Array]:
    """Drop the marks that lie far from where the others put them. The first `known` pairs always stay."""
    while len(places) >= known + _FEWEST_MARKS:
        errors = []
        for n in range(known, len(places)):
            others = _homography(np.delete(places, n, 0), np.delete(seen, n, 0))
            errors.append(np.linalg.norm(_on_page(seen[n : n + 1], others) - places[n]))
        # Curl moves many marks, but a blot only one, which can be spared if there are enough.
        lone = max(errors) > max(1.5, 3 * np.median(errors)) and len(errors) > _FEWEST_MARKS + 2
        if max(errors) < _MOST_CURL and not lone:
            break
        worst = known + int(np.argmax(errors))
        places, seen = np.delete(places, worst, 0), np.delete(seen, worst, 0)
    return places, seen


def _homography(places: Array, seen: Array) -> Array:
    """The perspective map between two sets of points, held near an affine one while they span little."""
    scale = np.sqrt(seen.var(0).sum() / places.var(0).sum())
    start, end = (places - places.mean(0)) / 100, (seen - seen.mean(0)) / (100 * scale)
    basis, none = np.column_stack([start, np.ones(len(start))]), np.zeros((len(start), 3))
    rows = np.vstack(
        [
            np.hstack([basis, none, -end[:, :1] * start]),
            np.hstack([none, basis, -end[:, 1:] * start]),
            0.03 * np.eye(8)[6:],  # pulls the two terms of perspective towards zero
        ]
    )
    terms = np.linalg.lstsq(rows, np.concatenate([end[:, 0], end[:, 1], [0, 0]]), rcond=None)[0]

    def frame(centre: Array, unit: float) -> Array:
        return np.array([[unit, 0, centre[0]], [0, unit, centre[1]], [0, 0, 1]])

    core = np.append(terms, 1).reshape(3, 3)
    return np.asarray(frame(seen.mean(0), 100 * scale) @ core @ np.linalg.inv(frame(places.mean(0), 100)))


def _on_page(seen: Array, to_picture: Array) -> Array:
    return np.asarray(cv2.perspectiveTransform(seen[None].astype(float), np.linalg.pinv(to_picture))[0])
