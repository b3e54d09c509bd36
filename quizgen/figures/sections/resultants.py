"""The two stress blocks of a bent rectangle, with their resultants and the arm between them."""

from quizgen.figures.canvas import CENTRE_LINE, HEAVY, Canvas
from quizgen.figures.dimensions import Dimension, draw_dimensions
from quizgen.figures.lettering import typeset, words
from quizgen.figures.plots import AXIS, shade
from quizgen.figures.spec import Figure
from quizgen.figures.svg import figure

_HALF_DEPTH, _PEAK, _FORCE = 135, 100, 150


def resultants_figure(sags: bool) -> Figure:
    """Tension is drawn to the right. Each force F is a third of the depth h from the neutral axis."""
    canvas, pull = Canvas(), 1 if sags else -1  # the side in tension: 1 is below
    tips = [(-pull * _PEAK, -_HALF_DEPTH), (pull * _PEAK, _HALF_DEPTH)]
    shade(canvas, (0, -_HALF_DEPTH), [tips], (0, _HALF_DEPTH))
    canvas.line(AXIS, 0, -_HALF_DEPTH - 12, 0, _HALF_DEPTH + 12)
    arm, edge = 2 * _HALF_DEPTH / 3, _FORCE + 10
    for side in (-1, 1):
        way = side * pull
        canvas.arrow(HEAVY, (0, side * arm), (way * _FORCE, side * arm))
        canvas.put(typeset("F"), (way * (_FORCE - 14), side * arm - 14, 0.5, 1))
        sense = words("tension" if way > 0 else "compression")
        canvas.put(sense, (way * _PEAK / 2, side * (_HALF_DEPTH + 16), 0.5, (1 - side) / 2))
    canvas.line(CENTRE_LINE, -60, 0, edge, 0)
    canvas.put(words("N.A."), (-70, 0, 1, 0.5))
    upper, lower = (0, _FORCE) if sags else (_FORCE, 0)
    arms = [
        Dimension(-arm, 0, typeset("h/3"), (upper, edge)),
        Dimension(0, arm, typeset("h/3"), (edge, lower)),
        Dimension(-arm, arm, typeset("z"), (upper, lower)),
    ]
    draw_dimensions(canvas, arms, "e", edge)
    canvas.place_queued()
    blocks = f"Two triangular stress blocks, with the compression {'above' if sags else 'below'}."
    return figure(canvas, f"{blocks} Each has a resultant F, h/3 from the neutral axis. They are z apart.")
