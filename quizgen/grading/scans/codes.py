"""Finding the QR code of an answer sheet, or of a question page, in a picture."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import cv2
import numpy as np

from quizgen.grading.scans.images import PRINT, Array, Unreadable, darkness, resize
from quizgen.sheets.barcode_library import zxingcpp
from quizgen.sheets.form import Code
from quizgen.sheets.page_code import PageCode

_QR = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
_SMALL = 2000  # pixels; a code in a picture no longer than this may need enlarging


class Found(NamedTuple):
    code: Code | PageCode
    corners: Array  # in the picture


def _enhancements(grey: Array) -> Iterator[tuple[Array, float]]:
    """The picture, then versions that may rescue a dithered, shadowed, blurred or small code, with scales."""
    yield grey, 1
    yield cv2.GaussianBlur(grey, (0, 0), 1.1), 1
    even = cv2.convertScaleAbs(1 - darkness(grey, max(grey.shape) / 40), alpha=235)
    fine, coarse = (cv2.GaussianBlur(even, (0, 0), sigma) for sigma in (0.7, 2.5))
    sharp = cv2.addWeighted(fine, 2.5, coarse, -1.5, 0)  # an unsharp mask
    yield sharp, 1
    yield resize(sharp, 1.5), 1.5
    if max(grey.shape) > _SMALL:
        yield resize(even, 0.7), 0.7
        return
    crisp = cv2.addWeighted(even, 2.5, cv2.GaussianBlur(even, (0, 0), 1), -1.5, 0)
    for view, scale in ((crisp, 2), (even, 2.5), (crisp, 3)):
        yield resize(view, scale), scale


def find_code(grey: Array, *, briefly: bool = False) -> Found | None:
    """The page's own code. One that shows through from the other side is passed over."""
    for view, scale in islice(_enhancements(grey), 3 if briefly else None):
        found = []
        for symbol in zxingcpp.read_barcodes(view, formats=_QR, try_invert=False):
            if code := Code.parse(symbol.text) or PageCode.parse(symbol.text):
                at = symbol.position
                corners = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
                found.append(Found(code, np.array([(c.x / scale, c.y / scale) for c in corners], np.float32)))
        found = [each for each in found if not _faint(grey, each)]
        # A sheet may be photographed on top of its question paper.
        if sheets := [each for each in found if isinstance(each.code, Code)]:
            if any(cv2.pointPolygonTest(sheets[0].corners, e.corners.mean(0), False) < 0 for e in sheets):
                raise Unreadable("The picture shows more than one sheet. Take each on its own.")
            return sheets[0]
        if found:
            return found[0]
    return None


def _faint(grey: Array, found: Found) -> bool:
    left, top, width, height = cv2.boundingRect(np.maximum(found.corners, 0))
    dark, light = np.percentile(grey[top : top + height, left : left + width], (2, 98))
    return bool(dark > (1 - PRINT) * light)
