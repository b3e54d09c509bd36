"""The small QR code on each question page, by which a scanned booklet is accounted for.

It is added to the finished PDF, so it is the same with either engine and with users' own templates.
"""

import re
from contextlib import closing
from pathlib import Path
from typing import NamedTuple, Self

from quizgen.parallel import LIBRARY_LOCK
from quizgen.sheets.appending import drawn_over

_CODE = re.compile(r"QP:([^:]+):([^:]*):([0-9]{1,4}):([0-9]{1,4})")
_POINTS = 72 / 25.4
_SIDE, _QUIET = 11.5, 1.5  # millimetres: the code, and the bare paper around it


class PageCode(NamedTuple):
    exam: str
    variant: str  # empty on the handout, which every student gets
    page: int
    pages: int

    @property
    def text(self) -> str:
        return f"QP:{self.exam}:{self.variant}:{self.page}:{self.pages}"

    @classmethod
    def parse(cls, text: str) -> Self | None:
        match = _CODE.fullmatch(text)
        return cls(match[1], match[2], int(match[3]), int(match[4])) if match else None


def add_page_codes(pdf: Path, exam: str, variant: str, *, foreign: bool) -> None:
    """Put a code on each page of a PDF. A `foreign` layout, a user's own, gets one only where it has room."""

    def draw(page: int, pages: int, width: float, height: float) -> bytes:
        return _drawing(PageCode(exam, variant, page, pages), *_corner(width, height))

    if not foreign and (updated := drawn_over(pdf.read_bytes(), draw)):
        pdf.write_bytes(updated)
        return

    from quizgen.pdf_library import pikepdf

    taken = _taken(pdf.read_bytes()) if foreign else set()
    coded = pdf.with_suffix(".coded")
    # pikepdf reads and writes files twice as fast as it does streams in memory.
    with pikepdf.open(pdf) as document, coded.open("wb") as result:
        for index, page in enumerate(document.pages):
            if index not in taken:
                box = pikepdf.Rectangle(page.mediabox)
                left, bottom = _corner(box.width, box.height)
                code = PageCode(exam, variant, index + 1, len(document.pages))
                page.contents_add(b"q\n", prepend=True)
                page.contents_add(b"\nQ " + _drawing(code, box.llx + left, box.lly + bottom))
        # Rewriting the other streams and the metadata would take most of the time.
        unchanged = pikepdf.StreamDecodeLevel.none
        document.save(result, static_id=True, stream_decode_level=unchanged, fix_metadata_version=False)
    coded.replace(pdf)


def _corner(width: float, height: float) -> tuple[float, float]:
    """The code's lower left corner on a page, all in points."""
    if width > height:  # large print has narrow sides, but room in its footer
        return width - 58 * _POINTS, 7 * _POINTS
    return width / 2 + 87 * _POINTS, 17 * _POINTS  # beside the text's last lines


def _drawing(code: PageCode, left: float, bottom: float) -> bytes:
    from quizgen.sheets.barcode_library import zxingcpp  # which makes a code ten times as fast as segno

    symbol = zxingcpp.create_barcode(code.text, zxingcpp.BarcodeFormat.QRCode, ec_level="L")
    image = memoryview(symbol.to_image(add_quiet_zones=False))  # type: ignore[arg-type]
    cells, count = image.tobytes(), len(image)
    runs = "".join(
        f"{run.start()} {count - 1 - row} {len(run[0])} 1 re "
        for row in range(count)
        for run in re.finditer(b"\0+", cells[row * count : (row + 1) * count])
    )
    module = _SIDE * _POINTS / count
    place = f"{module:.4f} 0 0 {module:.4f} {left:.2f} {bottom:.2f} cm"
    return f"/Artifact BMC q 0 g {place} {runs}f Q EMC".encode()


def _taken(pdf: bytes) -> set[int]:
    """The indices of the pages that have no bare paper in the code's place."""
    import pypdfium2 as pdfium

    def has_room(page: pdfium.PdfPage) -> bool:
        width, height = page.get_size()
        left, bottom = (length - _QUIET * _POINTS for length in _corner(width, height))
        side = (_SIDE + 2 * _QUIET) * _POINTS
        crop = (left, bottom, width - left - side, height - bottom - side)
        if page.get_rotation() or min(crop) < 0:
            return False
        return bool(page.render(crop=crop, grayscale=True).to_numpy().min() > 240)

    with LIBRARY_LOCK, closing(pdfium.PdfDocument(pdf)) as document:
        return {index for index, page in enumerate(document) if not has_room(page)}
