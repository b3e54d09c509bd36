"""What is drawn directly: shapes as PDF operators, and letters at their places. y runs downward."""

from typing import NamedTuple


class NotDrawableError(Exception):
    """It is beyond what is drawn directly, so the engine must set it."""


class Letters(NamedTuple):
    """A run of text, from its start on the baseline."""

    text: str
    style: str  # of the text font
    size: float
    x: float
    y: float
    stretch: float = 1  # in height. At 0 it is unseen: the text of a sign that is drawn as a shape


class Ink(NamedTuple):
    """Shapes, and letters over them. Its box is `width` by `height`, with (0, 0) at the top left."""

    width: float
    height: float
    shapes: str
    letters: tuple[Letters, ...]
    depth: float = 0  # of its box below the baseline of the line that it is in
