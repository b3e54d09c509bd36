"""Large print. The usual lines are set on a small page that lies on its side, which is then enlarged.

So text and figures grow alike, and whatever was fitted to the usual line still fits.
"""

import io
from dataclasses import fields, is_dataclass, replace
from typing import Any

from quizgen.errors import InputError
from quizgen.figures.spec import Figure
from quizgen.render.measure import TEXT_WIDTH, height
from quizgen.render.questions import GUTTER, INDENT, item_height
from quizgen.render.view import Frame, ItemView, Page, QuestionView
from quizgen.text import tree as t

_SIDE, _TOP, _BOTTOM = 7.0, 7.0, 14.0  # margins before enlarging; the last holds the footer
_CAPTION = 12.0  # left above the tallest figure, for a heading or a prompt
_POINTS = 72 / 25.4


def large(page: Page, paper: tuple[float, float]) -> Page:
    """`page`, arranged for the small page. `paper` is the width and height of the upright sheet."""
    width = TEXT_WIDTH + 2 * _SIDE
    scale = paper[1] / width
    frame = Frame(width, paper[0] / scale, _SIDE, _TOP, _BOTTOM, scale)
    shortened: Page = _shortened(page, frame.height - _TOP - _BOTTOM - _CAPTION)
    return replace(shortened, frame=frame)


def _shortened(view: Any, tallest: float) -> Any:
    """The view with figures that fit a short page, and with page breaks allowed where it needs them."""
    if isinstance(view, Figure):
        share = min(1, tallest / view.height)
        return replace(view, width=view.width * share, height=view.height * share)
    if isinstance(view, tuple):
        return tuple(_shortened(each, tallest) for each in view)
    if not is_dataclass(view) or isinstance(view, type | t.Span):
        return view
    changes = {each.name: _shortened(getattr(view, each.name), tallest) for each in fields(view)}
    view = replace(view, **changes)
    if isinstance(view, ItemView):
        return replace(view, keep=item_height(view, TEXT_WIDTH - INDENT) < tallest + _CAPTION)
    if isinstance(view, QuestionView):
        fits = _opening_height(view) < tallest
        return replace(view, keep=False, keep_space=False, keep_stem=fits, least_room=0.0)
    return view


def _opening_height(question: QuestionView) -> float:
    """Of the stem, the figure, and the items beside it."""
    figure = question.figure
    if figure is None or question.beside is None:
        return height(question.stem, TEXT_WIDTH) + (figure.height if figure else 0)
    room = TEXT_WIDTH - figure.width - GUTTER
    items = sum(item_height(item, room - INDENT) for item in question.items[: question.beside])
    return max(height(question.stem, room) + items, figure.height)


def enlarged(pdf: bytes, frame: Frame) -> bytes:
    """The PDF at its full size. Its text stays text, with any tags."""
    import pikepdf

    grow = pikepdf.Matrix().scaled(frame.scale, frame.scale)
    with pikepdf.open(io.BytesIO(pdf)) as document:
        patterns: dict[tuple[int, int], pikepdf.Object] = {}
        for page in document.pages:
            box = pikepdf.Rectangle(page.mediabox)
            if abs(box.width - frame.width * _POINTS) > 1:
                raise InputError(
                    "Your own templates set the page's size, so large print cannot. Let `base` set it from "
                    "`page.frame`, as the bundled one does."
                )
            page.contents_add(b"q " + grow.encode() + b" cm\n", prepend=True)
            page.contents_add(b"\nQ")
            for name in ("/MediaBox", "/CropBox", "/BleedBox", "/TrimBox"):
                if name in page.obj or name == "/MediaBox":
                    page.obj[name] = [0, 0, box.width * frame.scale, box.height * frame.scale]
            patterns |= {each.objgen: each for _, each in page.resources.get("/Pattern", {}).items()}
        for pattern in patterns.values():  # A pattern is placed on the page, whatever its content does.
            pattern.Matrix = (pikepdf.Matrix(pattern.get("/Matrix", pikepdf.Matrix())) @ grow).as_array()
        document.save(result := io.BytesIO(), static_id=True)
    return result.getvalue()
