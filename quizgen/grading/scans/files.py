"""The pages in scanned files, as grey pictures of a workable size."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import cv2
import numpy as np
import pypdfium2 as pdfium
from PIL import Image

from quizgen import limits
from quizgen.errors import InputError
from quizgen.files import strict_images
from quizgen.grading.scans.archives import Member, Unpacker
from quizgen.grading.scans.images import Array, Unreadable, resize
from quizgen.grading.scans.tiff import open_at, page_offsets

_LONG_SIDE = 2600  # pixels; 220 dpi on a scanner, and enough for a photo with a desk around the page
_FORMATS = ("PNG", "JPEG", "TIFF", "BMP", "WEBP")
_DAMAGED = "The file is damaged, or is not a PDF, TIFF, PNG, JPEG or HEIC. Scan or save it again."

FileKind = Literal["pdf", "tiff", "heic", "picture"]


class BadFile(Unreadable):
    """A file, or one of its pages, yields no picture."""


@dataclass(frozen=True, slots=True)
class Page:
    path: Path
    source: str  # as the instructor is told of it
    kind: FileKind = "picture"
    place: int = 0  # its index in a PDF, or its offset in a TIFF
    fault: str = ""  # why its file would not open


def list_pages(paths: Sequence[Path], unpacked: Path) -> list[Page]:
    """Every page of every file. Zips are `unpacked` into that folder."""
    names = Counter(path.name for path in set(paths))
    unpacker = Unpacker(unpacked)
    pages: list[Page] = []
    for path in paths:
        try:
            for member in unpacker.members(path, path.name if names[path.name] == 1 else str(path)):
                pages += _pages(member, limits.SCAN_PAGES - len(pages))
        except OSError as error:
            raise InputError(f"{path}: cannot be read ({error.strerror}). Check the name.") from None
    return pages


def _pages(file: Member, room: int) -> list[Page]:
    """A file that will not open is one page, with a fault."""
    if file.fault:
        return [Page(file.path, file.name, fault=file.fault)]
    try:
        kind, places = _contents(file.path)
    except BadFile as fault:
        return [Page(file.path, file.name, fault=str(fault))]
    if len(places) > room:
        raise InputError(
            f"{file.name}: the scans pass the limit of {limits.SCAN_PAGES:,} pages. Grade them in parts."
        )
    numbered = kind == "pdf" or len(places) > 1
    return [
        Page(file.path, f"{file.name} page {number}" if numbered else file.name, kind, place)
        for number, place in enumerate(places, 1)
    ]


def _contents(path: Path) -> tuple[FileKind, Sequence[int]]:
    """What a file is, whatever its name says, and the places of its pages."""
    with path.open("rb") as stream:
        head = stream.read(1024)
    if not head:
        raise BadFile("The file is empty. Scan or copy it again.")
    if head[4:8] == b"ftyp":
        return "heic", [0]
    if head[:4] in (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"):
        return "tiff", page_offsets(path, limits.SCAN_PAGES + 1) or [0]
    if b"%PDF-" not in head:
        return "picture", [0]  # a phone's JPEG may hold further frames, but they are previews and depth maps
    with _decoding(), closing(pdfium.PdfDocument(path)) as document:
        return "pdf", range(max(len(document), 1))


@contextmanager
def _decoding() -> Iterator[None]:
    """Turn a decoder's failure into advice. On damaged files Pillow raises errors of nearly any type."""
    try:
        with strict_images():
            yield
    except BadFile:
        raise
    except Image.DecompressionBombError:
        raise _too_large() from None
    except Exception as error:
        if isinstance(error, pdfium.PdfiumError) and error.err_code == pdfium.raw.FPDF_ERR_PASSWORD:
            raise BadFile("The PDF needs a password. Save a copy without one.") from None
        raise BadFile(_DAMAGED) from None


def _too_large() -> BadFile:
    millions = limits.SCAN_PIXELS // 10**6
    return BadFile(f"The page has over {millions} million pixels. Scan it at 200 to 300 dpi.")


def load(page: Page) -> Array:
    if page.fault:
        raise BadFile(page.fault)
    with _decoding():
        grey = _pdf_page(page) if page.kind == "pdf" else _frame(page)
    if min(grey.shape) < max(200, max(grey.shape) / 10):
        raise BadFile("The picture is too small or narrow for a sheet. Scan at 150 dpi or more.")
    while max(grey.shape) > 1.3 * _LONG_SIDE:
        grey = resize(grey, max(0.5, _LONG_SIDE / max(grey.shape)))
    return grey


def is_one_bit(page: Page) -> bool:
    """Whether the scanner's own pixels are black and white alone. Rendering or shrinking them adds greys."""
    with _decoding():
        if page.kind == "pdf":
            with _opened(page) as (_, pictures):
                if not pictures:
                    return False
                grey = _grey(max(pictures, key=_pixels).get_bitmap())
        else:
            grey = _frame(page)
    sample = grey[::5, ::5]
    return bool(np.count_nonzero((sample > 60) & (sample < 200)) < 0.02 * np.count_nonzero(sample < 200))


@contextmanager
def _opened(page: Page) -> Iterator[tuple[pdfium.PdfPage, list[pdfium.PdfImage]]]:
    # Opened for each page, because an open document keeps every picture that it has decoded.
    with closing(pdfium.PdfDocument(page.path)) as document:
        document.init_forms()
        leaf = document[page.place]
        yield leaf, list(leaf.get_objects(filter=[pdfium.raw.FPDF_PAGEOBJ_IMAGE]))


def _pixels(picture: pdfium.PdfImage) -> int:
    width, height = picture.get_px_size()
    return int(width * height)


def _pdf_page(page: Page) -> Array:
    with _opened(page) as (leaf, pictures):
        if sum(map(_pixels, pictures)) > limits.SCAN_PIXELS:
            raise _too_large()
        return _grey(leaf.render(scale=_LONG_SIDE / max(leaf.get_size()), grayscale=True))


def _grey(bitmap: pdfium.PdfBitmap) -> Array:
    return np.array(bitmap.to_pil().convert("L"))


def _heic(path: Path) -> Array:
    """The file's main picture. Any others are previews, depth maps or the rest of a burst."""
    import pi_heif

    photo = pi_heif.open_heif(path)
    if photo.size[0] * photo.size[1] > limits.SCAN_PIXELS:
        raise _too_large()
    return np.asarray(photo.to_pillow().convert("L"))


def _frame(page: Page) -> Array:
    if page.kind == "heic":
        return _heic(page.path)
    stream = open_at(page.path, page.place) if page.kind == "tiff" else page.path.open("rb")
    with stream, Image.open(stream, formats=_FORMATS) as image:
        if image.width * image.height > limits.SCAN_PIXELS:
            raise _too_large()
        shrink = max(1, max(image.size) // _LONG_SIDE)
        image.draft("L", (image.width // shrink, image.height // shrink))
        if image.mode.startswith(("I", "F")):
            deep = np.asarray(image, np.float32)
            return np.asarray(cv2.convertScaleAbs(deep, alpha=255 / max(float(deep.max()), 1e-6)))
        if image.has_transparency_data:
            white = Image.new("RGBA", image.size, "white")
            return np.asarray(Image.alpha_composite(white, image.convert("RGBA")).convert("L"))
        return np.asarray(image.convert("L"))
