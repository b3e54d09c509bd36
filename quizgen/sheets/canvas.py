"""An SVG page in millimetres, with text that is measured to fit."""

import unicodedata
from dataclasses import dataclass
from functools import cache
from xml.sax.saxutils import escape

from PIL import ImageFont

from quizgen.resources import FONT_FAMILY, font_files
from quizgen.text.scripts import Line, foreign_letters, isolated

_PATH_PARTS = 24  # WeasyPrint's time grows with the square of a path's length


@dataclass(frozen=True, slots=True)
class Drawn:
    svg: str  # the whole page
    bare: str  # the page less its lines in other scripts
    lines: tuple[Line, ...]


@cache
def _font(bold: bool) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_files()["bold" if bold else "regular"], 200)


@cache
def _advance(character: str, bold: bool) -> float:
    """In ems. A script that the font lacks comes from another font, so its width is taken generously."""
    if unicodedata.category(character) in ("Mn", "Cf"):
        return 0.0
    if unicodedata.east_asian_width(character) in "WF":
        return 1.05
    if foreign_letters(character):
        return 0.75 if character < "\u0500" or "\u1e00" <= character < "\u2000" else 0.9
    if character < "\u0500" or "\u1e00" <= character < "\u2300":
        return _font(bold).getlength(character) / 200
    return 0.9


def measure(text: str, size: float, bold: bool = False) -> float:
    return size * sum(_advance(character, bold) for character in text)


def wrap(text: str, size: float, room: float) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and measure(f"{lines[-1]} {word}", size) <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


class Canvas:
    def __init__(self, width: float, height: float, scale: float = 1) -> None:
        """The page is printed `scale` times as large as it is drawn."""
        self.width, self.height, self.scale = width, height, scale
        self._lines: list[tuple[str, Line]] = []
        self._strokes: dict[tuple[str, float, str], list[str]] = {}
        self._texts: list[str] = []

    def stroke(self, path: str, width: float, colour: str = "#000", cap: str = "round") -> None:
        """Add path data. Strokes of one style are merged into a few elements."""
        self._strokes.setdefault((colour, width, cap), []).append(path)

    def text(
        self, text: str, x: float, y: float, size: float, room: float, *, bold: bool = False, align: float = 0
    ) -> float:
        """Set a line, shrunk and then cut to fit `room`, and give its width. `align` is 0 left to 1 right."""
        printable = (c if unicodedata.category(c) not in ("Cc", "Cs", "Cn") else " " for c in text[:400])
        text = " ".join(unicodedata.normalize("NFC", "".join(printable)).split())
        if not text:
            return 0.0
        size = max(min(size, 2.4), min(size, room / max(measure(text, 1, bold), 1e-9)))
        while len(text) > 1 and measure(text, size, bold) > room + 1e-6:
            text = text[:-2] + "…"
        width = measure(text, size, bold)
        font = f'font-size="{size:.2f}"' + (' font-weight="bold"' if bold else "")
        x -= align * width
        element = f'<text x="{x:.2f}" y="{y:.2f}" {font}>{escape(text)}</text>'
        if foreign_letters(text):
            line = Line(isolated(text), x * self.scale, y * self.scale, size * self.scale, bold)
            self._lines.append((element, line))
        else:
            self._texts.append(element)
        return width

    def drawn(self) -> Drawn:
        paths = [
            f'<path d="{"".join(parts[start : start + _PATH_PARTS])}" fill="none" stroke="{colour}" '
            f'stroke-width="{width:g}" stroke-linecap="{cap}" stroke-linejoin="round"/>'
            for (colour, width, cap), parts in self._strokes.items()
            for start in range(0, len(parts), _PATH_PARTS)
        ]
        width, height = (round(length * self.scale, 1) for length in (self.width, self.height))
        start = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
            f'viewBox="0 0 {self.width:g} {self.height:g}" font-family="{FONT_FAMILY}, serif">'
            f"{''.join(paths)}{''.join(self._texts)}"
        )
        rest = "".join(element for element, _ in self._lines)
        return Drawn(f"{start}{rest}</svg>", f"{start}</svg>", tuple(line for _, line in self._lines))
