"""Figures as PNG, for formats that take no SVG."""

import io

import resvg_py
from PIL import Image

from quizgen.figures.spec import Figure
from quizgen.resources import FONT_FAMILY, font_files

_GREYS = 16
_NEAREST_GREY = [round(level * (_GREYS - 1) / 255) for level in range(256)]
_PALETTE = [index * 255 // (_GREYS - 1) for index in range(_GREYS) for _ in "RGB"]


def render(svg: str, width: int) -> Image.Image:
    """A trusted SVG on white, `width` pixels wide, set in the bundled fonts alone."""
    data = resvg_py.svg_to_bytes(
        svg_string=svg,
        background="#fff",
        width=width,
        dpi=96,
        skip_system_fonts=True,
        font_files=[str(path) for path in font_files().values()],
        font_family=FONT_FAMILY,
        serif_family=FONT_FAMILY,
        sans_serif_family=FONT_FAMILY,
        monospace_family=FONT_FAMILY,
    )
    return Image.open(io.BytesIO(data))


def png(figure: Figure, dpi: int) -> bytes:
    """The figure at its printed size, on white: sixteen greys, or 256 colours for an author's picture."""
    image = render(figure.svg, max(1, round(figure.width / 25.4 * dpi)))
    out = io.BytesIO()
    if "<image" in figure.svg:
        image.convert("RGB").quantize(256).save(out, "PNG", dpi=(dpi, dpi))
    else:
        image = image.getchannel(0).point(_NEAREST_GREY)
        image.putpalette(_PALETTE)
        image.save(out, "PNG", bits=4, dpi=(dpi, dpi))
    return out.getvalue()
