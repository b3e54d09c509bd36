"""Which lines of a solution stand beside each of its figures."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from quizgen.figures.spec import Figure
from quizgen.render.measure import SMALL, TEXT_WIDTH
from quizgen.render.questions import GUTTER, INDENT, fitted
from quizgen.render.working.steps import joined
from quizgen.render.view import Passage, StepView

WIDEST_BESIDE = 90.0
_SHRINKING = (1.0, 0.9, 0.8)  # of a figure that makes way for its step's table or equation
_NEAR_ENOUGH = 5.0  # to a figure's foot, for the next line to take the whole width


class Set(NamedTuple):
    """A piece as it is set in some column."""

    content: object
    height: float
    fits: bool = True


class Piece(NamedTuple):
    """A block of a solution. `set_in` takes its column's width."""

    kind: str
    set_in: Callable[[float], Set]
    figure: Figure | None = None  # the one that it uses


class _Span(NamedTuple):
    start: int
    end: int
    figure: Figure | None


def passages(pieces: Sequence[Piece]) -> tuple[Passage, ...]:
    """The pieces in order, those near a figure in a narrower column at its left."""
    found: list[Passage] = []
    for start, end, figure in _spans(pieces):
        if figure and start == end:
            found.append(
                Passage((("figure", figure),), None, start < len(pieces) and _is_stem(pieces, start))
            )
            continue
        blocks = [(piece.kind, piece.set_in(_room(figure)).content) for piece in pieces[start:end]]
        following = pieces[end].kind if end < len(pieces) else ""
        leads_on = bool(following) and (_introduces(*blocks[-1]) or following in ("answer", "lesson"))
        if not figure and found and not found[-1].figure:
            merged = _shared_lines([*found[-1].blocks, *blocks], TEXT_WIDTH)
            if len(merged) == 1:
                found[-1] = Passage(merged, None, leads_on)
                continue
        found.append(Passage(_shared_lines(blocks, _room(figure)), figure, leads_on))
    return tuple(found)


def _introduces(kind: str, content: object) -> bool:
    """Whether a block should not be the last on a page."""
    if isinstance(content, StepView):
        return not (content.lines or content.table)
    return kind in ("text", "item", "caption")


def _is_stem(pieces: Sequence[Piece], end: int) -> bool:
    return all(piece.kind == "text" for piece in pieces[:end])


def _room(figure: Figure | None) -> float:
    return TEXT_WIDTH - figure.width - GUTTER if figure else TEXT_WIDTH


def _spans(pieces: Sequence[Piece]) -> Iterator[_Span]:
    """Runs of pieces beside a figure, single pieces, and empty runs for figures that stand alone."""
    anchors = [(index, piece.figure) for index, piece in enumerate(pieces) if piece.figure]
    done = 0
    for (index, figure), limit in zip(anchors, [*(i for i, _ in anchors[1:]), len(pieces)], strict=False):
        span = _beside(pieces, figure, index, done, limit)
        yield from (_Span(each, each + 1, None) for each in range(done, span.start))
        yield span
        done = span.end
    yield from (_Span(each, each + 1, None) for each in range(done, len(pieces)))


def _beside(pieces: Sequence[Piece], figure: Figure, index: int, first: int, limit: int) -> _Span:
    """The run, within `first` to `limit`, that fills the height of the figure of piece `index`."""
    sizes = [fitted(figure, share * figure.width) for share in _SHRINKING]
    sizes = [each for each in sizes if each.width <= WIDEST_BESIDE]
    for start in range(index, min(index + 2, limit)):  # Under a piece that needs the whole width, if need be.
        if size := next((each for each in sizes if pieces[start].set_in(_room(each)).fits), None):
            break
    else:
        return _Span(index + 1, index + 1, figure)
    room, end, left = _room(size), start, size.height
    while end < limit and left > _NEAR_ENOUGH and (piece := pieces[end].set_in(room)).fits:
        end, left = end + 1, left - piece.height
    # Too little follows, so the figure rises beside what leads up to it.
    while first < start <= index and pieces[start - 1].kind in ("step", "item", "text"):
        piece = pieces[start - 1].set_in(room)
        if not piece.fits or left < max(piece.height / 2, _NEAR_ENOUGH):
            break
        start, left = start - 1, left - piece.height
    return _Span(start, end, size)


def _shared_lines(blocks: Sequence[tuple[str, object]], room: float) -> tuple[tuple[str, object], ...]:
    merged = [blocks[0]]
    for kind, content in blocks[1:]:
        last = merged[-1][1]
        both = None
        if isinstance(last, StepView) and isinstance(content, StepView):
            both = joined(last, content, working_room(room))
        merged[-1:] = [(kind, both)] if both else [merged[-1], (kind, content)]
    return tuple(merged)


def working_room(column: float) -> float:
    """What a column leaves for indented working, in the terms of `measure`."""
    return (column - INDENT) / SMALL
