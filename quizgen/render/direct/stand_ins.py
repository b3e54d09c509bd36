"""Ink in Typst's PDFs. Typst lays out and tags a stand-in for each piece, which is then swapped for the ink.

A stand-in is a dot or a stroke whose size is its number. Each page's background spells out the letters that
the ink needs, so that Typst embeds them and shows their codes. It relies on how Typst writes a page.
"""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from quizgen.render.direct.blocks import paragraph_ink, row_ink, step_ink
from quizgen.render.direct.ink import Ink, NotDrawableError
from quizgen.render.direct.streams import rewrite_pages
from quizgen.render.direct.svg import svg_ink
from quizgen.render.measure import advance
from quizgen.render.view import OptionView, StepView
from quizgen.resources import FONT_FAMILY
from quizgen.text import tree as t
from quizgen.text.flatten import NO_BREAK, ringed
from quizgen.text.typst import string

_POINTS = 72 / 25.4
_QUESTIONS, _SOLUTIONS, _FOOTER = 11.0, 10.0, 9.0  # the sizes of type in templates/typst
_PAGE_NUMBER = 1000  # the first stand-in's size, far beyond any real type or pen
_SHEET = 50_000  # characters of SVG: more than any figure has
_DOT = 'text({}pt, top-edge: 0pt, bottom-edge: -{:.2f}pt, ".")'
_STROKE = '<path d="M0 0h1" fill="none" stroke="#000" stroke-width="{}"/>'
# How much further ink's first and last lines reach than Typst's, in em.
_SPARE_ABOVE, _SPARE_BELOW = 0.12, 0.07
# Each style's size in the background, which tells them apart, and its arguments to `text`.
_STYLES = {
    "regular": ("0.125", ""),
    "italic": ("0.25", 'style: "italic", '),
    "bold": ("0.375", 'weight: "bold", '),
    "bold-italic": ("0.5", 'weight: "bold", style: "italic", '),
}
_BACKGROUND = re.compile(r"/Artifact<<[^>]*/Background[^>]*>>BDC\n(.*?)\nQ\nEMC", re.DOTALL)
_SPELT = re.compile(r"(/\w+) ([\d.]+) Tf 1 0 0 -1 0 0 Tm\[?(?:\((.*)\)|<(\w*)>)\]?T[jJ]\nET")
_ESCAPE = re.compile(r"\\(?:([0-7]{1,3})|(.))", re.DOTALL)
_CONTROLS = str.maketrans("nrtbf", "\n\r\t\b\f")
_STAND_IN = re.compile(
    r"q (\S+) 0 0 \S+ (\S+) (\S+) cm/\w+ "
    r"(?:cs 0 scn\nBT 0 Tr/\w+ (\d{4,}) Tf [^\n]*\nET|CS 0 SCN (\d{4,}) w [^\n]* 0 0 m 1 0 l\nS)\nQ"
)

Fonts = dict[str, tuple[str, dict[int, str]]]  # by style: the name on a page, and each character's code


class _Piece(NamedTuple):
    ink: Ink
    size: float  # of the ink's unit, in its stand-in's
    x: float = 0  # from its stand-in
    y: float = 0


class StandIns:
    """The ink of one document at a time. A method gives nothing for what is left to Typst.

    Widths are in millimetres.
    """

    def __init__(self) -> None:
        self._enabled = False
        self._pieces: list[_Piece] = []
        self._number_width = 0.0
        self._alphabets: dict[str, str] = {}

    def start_document(self, *, enabled: bool) -> None:
        self._enabled, self._pieces, self._number_width = enabled, [], 0.0

    def step(self, step: StepView, column: float, inset: float) -> Markup:
        """The body of a paragraph that is the whole step."""
        room = (column - inset) * _POINTS / _SOLUTIONS
        return self._block(self._draw(step_ink, step, room), _SOLUTIONS, inset)

    def paragraph(
        self, text: t.Text, column: float, inset: float, scale: float = 1, hang: float = 0
    ) -> Markup:
        """Likewise, in type `scale` times that of solutions. `hang` is in em."""
        em = _SOLUTIONS * scale
        return self._block(self._draw(paragraph_ink, text, (column - inset) * _POINTS / em, hang), em, inset)

    def options(self, row: Sequence[OptionView], each: float) -> Markup:
        """Likewise, for a row of options that are `each` wide."""
        cells = tuple((ringed(option.label) + NO_BREAK * 2, *option.content) for option in row)
        return self._block(self._draw(row_ink, cells, each * _POINTS / _QUESTIONS), _QUESTIONS, 0)

    def _draw(self, draw: Callable[..., Ink], *arguments: object) -> Ink | None:
        return _remembered(draw, *arguments) if self._enabled else None

    def _block(self, ink: Ink | None, em: float, inset: float) -> Markup:
        if ink is None:
            return Markup()
        number = self._add(_Piece(ink, em, inset * _POINTS, -_SPARE_ABOVE * em))
        return Markup(_DOT.format(number, (ink.height - _SPARE_ABOVE - _SPARE_BELOW) * em))

    def page_number(self, width: float) -> Markup:
        """A box that ends with "Page 1 of 2". Typst would lay the document out twice to count its pages."""
        if not self._enabled:
            return Markup()
        self._number_width = width * _POINTS
        return Markup(f"box(width: {width}mm, {_DOT.format(_PAGE_NUMBER, 0)})")

    def svg(self, svg: str) -> str:
        """The SVG with a stand-in for its labels, if they can be drawn. Typst is quick with its paths."""
        shapes, tag, rest = svg.partition("<text ")
        if not self._enabled or not tag or "<style" in shapes:
            return svg
        root = shapes[: shapes.find(">") + 1]
        # A sheet's many paths are drawn too, since most are known from the last sheet.
        kept, drawn = (root, svg) if len(shapes) > _SHEET else (shapes, root + tag + rest)
        ink = _drawn(svg_ink, drawn)
        return svg if ink is None else f"{kept}{_STROKE.format(self._add(_Piece(ink, 1)))}</svg>"

    def _add(self, piece: _Piece) -> int:
        self._pieces.append(piece)
        return _PAGE_NUMBER + len(self._pieces)

    def background(self) -> str:
        """The rule to put before the document, once that is written."""
        if not self._enabled:
            return ""
        texts = {"regular": ["Page of 0123456789"]}
        for piece in self._pieces:
            for text, style, _, _, _, _ in piece.ink.letters:
                texts.setdefault(style, []).append(text)
        # Typst would trim a space at either end.
        self._alphabets = {style: f".{''.join(sorted(set(''.join(texts[style]))))}." for style in texts}
        spelt = "".join(
            f"text({_STYLES[style][0]}pt, {_STYLES[style][1]}{string(alphabet)});"
            for style, alphabet in self._alphabets.items()
        )
        plain = f"set text(font: {string(FONT_FAMILY)}, kerning: false, ligatures: false)"
        return f"#set page(background: {{{plain}; {spelt}}});"

    def swap(self, pdf: bytes) -> bytes:
        """The PDF with its ink. Raises NotDrawableError unless each stand-in is found just once."""
        pieces = dict(enumerate(self._pieces, _PAGE_NUMBER + 1))

        def page(content: str, number: int, count: int) -> str:
            if not (background := _BACKGROUND.match(content)):
                raise NotDrawableError
            fonts = _fonts(background[1], tuple(self._alphabets.items()))
            label = f"Page {number} of {count}"
            letters = (label, "regular", 1, -(advance(label, "regular") or 0), 0, 1)
            pieces[_PAGE_NUMBER] = _Piece(Ink(0, 0, "", (letters,)), _FOOTER, self._number_width)

            def inked(found: re.Match[str]) -> str:
                scale, x, y, dot, stroke = found.groups()
                if (piece := pieces.pop(int(dot or stroke), None)) is None:
                    raise NotDrawableError
                place = f"1 0 0 -1 {float(x) + piece.x:.3f} {float(y) - piece.y:.3f} cm"
                return f"q {place} 0 g\n{_painted(piece.ink, piece.size * float(scale), fonts)}\nQ"

            return _STAND_IN.sub(inked, content[background.end() :])

        result = rewrite_pages(pdf, page)
        if pieces.keys() - {_PAGE_NUMBER}:  # A sheet has no footer.
            raise NotDrawableError
        return result


def _drawn(draw: Callable[..., Ink], *arguments: object) -> Ink | None:
    try:
        return draw(*arguments)
    except NotDrawableError:
        return None


_remembered = lru_cache(maxsize=2048)(_drawn)  # Many remarks and steps recur from one variant to the next.


@lru_cache(maxsize=1)  # A document's pages have the same background.
def _fonts(background: str, alphabets: tuple[tuple[str, str], ...]) -> Fonts:
    runs = _SPELT.findall(background)
    fonts = {}
    for style, alphabet in alphabets:
        own = [run for run in runs if run[1] == _STYLES[style][0]]
        digits = "".join(
            hexadecimal or _ESCAPE.sub(_unescaped, literal).encode("latin-1").hex()
            for _, _, literal, hexadecimal in own
        )
        codes = re.findall("....", digits)
        if len(codes) != len(alphabet) or len({run[0] for run in own}) != 1:
            raise NotDrawableError
        fonts[style] = own[0][0], dict(zip(map(ord, alphabet), codes, strict=True))
    return fonts


def _unescaped(escape: re.Match[str]) -> str:
    return chr(int(escape[1], 8)) if escape[1] else escape[2].translate(_CONTROLS)


def _painted(ink: Ink, scale: float, fonts: Fonts) -> str:
    """Letters are placed in the page's units, since readers judge gaps between words by the font's size."""
    text = "".join(
        [
            f"{fonts[style][0]} {size * scale:.2f} Tf 1 0 0 {-stretch or -1:.3g} "
            f"{x * scale:.2f} {y * scale:.2f} Tm {0 if stretch else 3} Tr"
            f"<{text.translate(fonts[style][1])}>Tj\n"
            for text, style, size, x, y, stretch in ink.letters
        ]
    )
    shapes = ink.shapes and f"q {scale:.4f} 0 0 {scale:.4f} 0 0 cm\n{ink.shapes}Q\n"
    return f"{shapes}BT\n{text}ET"
