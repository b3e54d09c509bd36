"""Finding things on the pages of a PDF, as strips of a page's full width. Lengths are points, upward."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pypdfium2 as pdfium

_FOOTER = re.compile(r"[^\r\n]*Page\s\d+\sof\s\d+")
_CLEAR = 3.0  # kept round a line of text, and round a strip's ink
_SCALE = 0.5  # pixels to the point while ink is sought

Place = tuple[int, int]  # a page, and a character of its text


@dataclass(frozen=True, slots=True)
class Strip:
    page: int
    size: tuple[float, float]  # of the page
    top: float
    bottom: float

    @property
    def height(self) -> float:
        return self.top - self.bottom


class Pages:
    """A PDF's text by page, with each footer blanked out."""

    def __init__(self, document: pdfium.PdfDocument) -> None:
        self._pages = list(document)
        self._letters = [page.get_textpage() for page in self._pages]
        self._floors = [0.0] * len(self._pages)
        self.texts = [letters.get_text_range() for letters in self._letters]
        self.end: Place = (len(self.texts) - 1, len(self.texts[-1]))
        for page, text in enumerate(self.texts):
            for footer in list(_FOOTER.finditer(text))[-1:]:
                self._floors[page] = self._top((page, footer.end() - 1))
                self.texts[page] = text[: footer.start()] + " " * len(footer[0]) + text[footer.end() :]

    def lines(self, start: str) -> Iterator[tuple[Place, re.Match[str]]]:
        """Each line that begins with this pattern."""
        for page, text in enumerate(self.texts):
            yield from (((page, each.start()), each) for each in re.finditer(f"(?m)^{start}", text))

    def text(self, start: Place, end: Place) -> str:
        return " ".join(
            self.texts[page][start[1] if page == start[0] else 0 : end[1] if page == end[0] else None]
            for page in range(start[0], end[0] + 1)
        )

    def strips(self, start: Place | None, end: Place) -> list[Strip]:
        """What is printed from the line at `start`, or from the very top, down to the line at `end`."""
        found = []
        for page in range(start[0] if start else 0, end[0] + 1):
            size = self._pages[page].get_size()
            top = self._top(start) if start and page == start[0] else size[1]
            bottom = self._top(end) if page == end[0] and end != self.end else self._floors[page]
            grey = self._pages[page].render(scale=_SCALE, grayscale=True).to_numpy()
            levels = size[1] * (1 - (np.arange(len(grey)) + 0.5) / len(grey))
            inked = levels[(grey.reshape(len(grey), -1).min(1) < 250) & (bottom < levels) & (levels < top)]
            if len(inked):
                ends = min(top, float(inked[0]) + _CLEAR), max(bottom, float(inked[-1]) - _CLEAR)
                found.append(Strip(page, size, *ends))
        return found

    def _top(self, place: Place) -> float:
        """A level just above a character. Pdfium counts one beyond U+FFFF as two."""
        letters, before = self._letters[place[0]], self.texts[place[0]][: place[1]]
        units = len(before.encode("utf-16-le", errors="replace")) // 2
        index = pdfium.raw.FPDFText_GetCharIndexFromTextIndex(letters, units)
        return float(letters.get_charbox(index)[3]) + _CLEAR
