"""Ink as images that WeasyPrint lays out and paints. This alone relies on WeasyPrint's inner workings."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import count
from typing import Any

import weasyprint
from weasyprint.matrix import Matrix

from quizgen.render.direct.ink import Ink
from quizgen.render.measure import glyphs
from quizgen.resources import FONT_FAMILY, font_files

# Any other release gets plain HTML and SVG, which is slower and leaves spare space at the foot of the page.
KNOWN_RELEASE = weasyprint.__version__.split(".")[0] == "70"
_NUMBERS = count()


class Faces:
    """The text font's styles as Pango has loaded them, so that our letters share the document's fonts."""

    def __init__(self, font_config: Any) -> None:
        sample = "".join(
            f'<p style="font:{style.replace("regular", "").replace("-", " ")} 10pt {FONT_FAMILY}">x</p>'
            for style in font_files()
        )
        (page,) = weasyprint.HTML(string=sample).render(font_config=font_config).pages
        self._boxes = [box for box in page._page_box.descendants() if hasattr(box, "pango_layout")]
        self._pango: dict[str, Any] = {}
        for style, box in zip(font_files(), self._boxes, strict=True):
            box.pango_layout.reactivate(box.style)  # The font lives as long as this layout.
            self._pango[style] = box.pango_layout.get_first_line()[0].runs[0].data.item.analysis.font
        self._fonts: dict[str, tuple[Any, set[str]]] = {}

    def start_document(self) -> None:
        self._fonts.clear()

    def name(self, stream: Any, style: str, characters: set[str]) -> str:
        """The style's name in the PDF, whose font from now on has these characters."""
        if style not in self._fonts:
            self._fonts[style] = stream.add_font(self._pango[style])[0], set()
        font, known = self._fonts[style]
        for character in sorted(characters - known):
            glyph, advance = glyphs(style)[character]
            font.to_unicode.setdefault(glyph, character)
            font.widths.setdefault(glyph, round(1000 * advance))
        known |= characters
        return str(font.hash)


class InkImage:
    """What WeasyPrint asks of an image. A formula's ink is in em, and takes the colour of its text."""

    def __init__(self, ink: Ink, faces: Faces, *, formula: bool) -> None:
        self.url = f"ink:{next(_NUMBERS)}"
        self.ink, self._faces, self._formula = ink, faces, formula
        self._characters: dict[str, set[str]] = {}
        for text, style, _, _, _, _ in ink.letters:
            self._characters.setdefault(style, set()).update(text)

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        scale = font_size if self._formula else 1
        return self.ink.width * scale, self.ink.height * scale, self.ink.width / self.ink.height

    def draw(self, stream: Any, width: float, height: float, style: Mapping[str, Any]) -> None:
        ink = self.ink
        if self._formula:
            stream.set_color(style["color"])
        scale = min(width / ink.width, height / ink.height)
        left = 0 if self._formula else (width - scale * ink.width) / 2
        top = (height - scale * ink.height) / 2
        names = {each: self._faces.name(stream, each, used) for each, used in self._characters.items()}
        # Letters are placed in the page's units, since readers judge gaps between words by the font's size.
        text = "".join(
            [
                f"/{names[face]} {size * scale:.3f} Tf 1 0 0 {-stretch:.3g} "
                f"{left + x * scale:.2f} {top + y * scale:.2f} Tm <{_glyph_codes(text, face)}> Tj\n"
                for text, face, size, x, y, stretch in ink.letters
                if stretch
            ]
        )
        shapes = ink.shapes and f"q {scale:.6f} 0 0 {scale:.6f} {left:.3f} {top:.3f} cm\n{ink.shapes}Q\n"
        stream.stream.append(f"{shapes}{'' if self._formula else '0 g '}BT\n{text}ET".encode())


@lru_cache(maxsize=4096)
def _glyph_codes(text: str, style: str) -> str:
    table = glyphs(style)
    return "".join([f"{table[character][0]:04x}" for character in text])


def share_spare_space(document: Any) -> None:
    """Move each page's questions apart: those that end on it share what is left by their `data-share`."""
    pages = [page._page_box for page in document.pages]
    bodies = [[box for body in page.children[0].children for box in body.children] for page in pages]
    questions = [[box for box in body if "spread" in box.element.get("class", "").split()] for body in bodies]
    for page, body, here, after in zip(pages, bodies, questions, [*questions[1:], []], strict=True):
        # What a template of the user's puts among the questions could not move with them.
        if len(here) < 2 or body[-len(here) :] != here:
            continue
        runs_on = bool(after) and here[-1].element is after[0].element
        spare = page.content_box_y() + page.height - here[-1].border_box_y() - here[-1].border_height()
        shares = [float(box.element.get("data-share", 1)) for box in here[: len(here) - runs_on]]
        for index, box in enumerate(here):
            box.style = box.style.copy()
            box.style["transform"] = ("moved",)  # Only a box that has one is painted through its matrix.
            box.transformation_matrix = Matrix(f=max(spare, 0) * sum(shares[:index]) / sum(shares))
