"""The pages in scanned files, as grey pictures of a workable size."""

from __future__ import annotations

import warnings
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import cv2
import numpy as np
import pypdfium2 as pdfium
from numpy.typing import NDArray
from PIL import Image

from quizgen import limits
from quizgen.errors import InputError

Array = NDArray[Any]

_LONG_SIDE = 2600  # pixels; 220 dpi on a scanner, and enough for a photo with a desk around the page
_FORMATS = ("PNG", "JPEG", "TIFF", "BMP", "WEBP")
_DAMAGED = "The file is damaged, or is not a PDF, TIFF, PNG or JPEG. Scan or save it again."
_TOO_LARGE = f"The page has over {limits.SCAN_PIXELS // 10**6} million pixels. Scan it at 200 to 300 dpi."


class Unreadable(Exception):
    """A page cannot be used. The message tells the instructor why, and what to do."""


@dataclass(frozen=True, slots=True)
class Page:
    path: Path
    index: int
    source: str  # as the instructor is told of it
    pdf: bool = False
    fault: str = ""  # why its file would not open


def list_pages(paths: Sequence[Path]) -> list[Page]:
    """Every page of every file. A file that will not open is one page, with a fault."""
    names = Counter(path.name for path in set(paths))
    pages: list[Page] = []
    for path in paths:
        name = path.name if names[path.name] == 1 else str(path)
        try:
            with path.open("rb") as stream:
                head = stream.read(1024)
        except OSError as error:
            raise InputError(f"{path}: cannot be read ({error.strerror}). Check the name.") from None
        pdf = b"%PDF-" in head
        try:
            count = _count(path, pdf, head)
        except Unreadable as fault:
            pages.append(Page(path, 0, name, fault=str(fault)))
            continue
        if len(pages) + count > limits.SCAN_PAGES:
            raise InputError(
                f"{path}: the scans pass the limit of {limits.SCAN_PAGES:,} pages. Grade in parts."
            )
        pages += [
            Page(path, n, f"{name} page {n + 1}" if pdf or count > 1 else name, pdf) for n in range(count)
        ]
    return pages


@contextmanager
def _decoding() -> Iterator[None]:
    """Turn a decoder's failure into advice. On damaged files Pillow raises errors of nearly any type."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Unreadable:
        raise
    except Image.DecompressionBombError:
        raise Unreadable(_TOO_LARGE) from None
    except Exception as error:
        if isinstance(error, pdfium.PdfiumError) and error.err_code == pdfium.raw.FPDF_ERR_PASSWORD:
            raise Unreadable("The PDF needs a password. Save a copy without one.") from None
        raise Unreadable(_DAMAGED) from None


def _count(path: Path, pdf: bool, head: bytes) -> int:
    if head[4:8] == b"ftyp":
        raise Unreadable("HEIC photos cannot be read. Export them as JPEG.")
    with _decoding():
        if pdf:
            with closing(pdfium.PdfDocument(path)) as document:
                count = len(document)
        else:
            with Image.open(path, formats=_FORMATS) as image:
                # A phone's JPEG may hold further frames, but they are previews and depth maps.
                count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
    if not count:
        raise Unreadable(_DAMAGED)
    return count


def load(page: Page) -> Array:
    if page.fault:
        raise Unreadable(page.fault)
    with _decoding():
        grey = _pdf_page(page) if page.pdf else _frame(page)
    if min(grey.shape) < max(200, max(grey.shape) / 10):
        raise Unreadable("The picture is too small or narrow for a sheet. Scan at 150 dpi or more.")
    while max(grey.shape) > 1.3 * _LONG_SIDE:
        grey = resize(grey, max(0.5, _LONG_SIDE / max(grey.shape)))
    return grey


def resize(image: Array, factor: float) -> Array:
    return cv2.resize(
        image, None, fx=factor, fy=factor, interpolation=cv2.INTER_AREA if factor < 1 else cv2.INTER_CUBIC
    )


def _check_size(width: int, height: int) -> None:
    if width * height > limits.SCAN_PIXELS:
        raise Unreadable(_TOO_LARGE)


def _pdf_page(page: Page) -> Array:
    # Opened for each page, because an open document keeps every picture that it has decoded.
    with closing(pdfium.PdfDocument(page.path)) as document:
        document.init_forms()
        leaf = document[page.index]
        for picture in leaf.get_objects(filter=[pdfium.raw.FPDF_PAGEOBJ_IMAGE]):
            _check_size(*picture.get_px_size())
        bitmap = leaf.render(scale=_LONG_SIDE / max(leaf.get_size()), grayscale=True)
        return np.array(bitmap.to_pil().convert("L"))


def _frame(page: Page) -> Array:
    with Image.open(page.path, formats=_FORMATS) as image:
        image.seek(page.index)
        _check_size(*image.size)
        shrink = max(1, max(image.size) // _LONG_SIDE)
        image.draft("L", (image.width // shrink, image.height // shrink))
        if image.mode.startswith(("I", "F")):
            deep = np.asarray(image, np.float32)
            return np.asarray(cv2.convertScaleAbs(deep, alpha=255 / max(float(deep.max()), 1e-6)))
        if image.has_transparency_data:
            white = Image.new("RGBA", image.size, "white")
            return np.asarray(Image.alpha_composite(white, image.convert("RGBA")).convert("L"))
        return np.asarray(image.convert("L"))


def darkness(grey: Array, reach: float) -> Array:
    """Ink from 0 to 1 against the paper around it, whatever the light. Anything wider than `reach` is paper."""
    step = max(1, int(reach / 14))
    small = cv2.blur(resize(grey, 1 / step) if step > 1 else grey, (2, 2) if step > 2 else (3, 3))
    side = int(reach / step) | 1
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((side, side), np.uint8))
    paper = cv2.resize(np.maximum(paper, 16), grey.shape[::-1], interpolation=cv2.INTER_LINEAR)
    return np.asarray(1 - cv2.divide(grey, paper, dtype=cv2.CV_32F))


def is_blank(grey: Array) -> bool:
    """Whether there is only paper, allowing for dust, print showing through, and staples or holes at the edges."""
    small = resize(grey, 1000 / max(grey.shape))
    rim = round(0.09 * min(small.shape))
    ink = darkness(small, 60)[rim:-rim, rim:-rim]
    return bool(np.percentile(small[rim:-rim:4, rim:-rim:4], 2) > 110 and np.mean(ink > 0.17) < 2e-4)
