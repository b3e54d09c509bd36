"""What is drawn directly: shapes as PDF operators, and letters at their places. y runs downward."""

from typing import NamedTuple


class NotDrawableError(Exception):
    """It is beyond what is drawn directly, so the engine must set it."""


# A run of text: its characters, its style of the text font, its size, the x and y of its start on the
# baseline, and its stretch in height. At 0 it is unseen: the text of a sign that is drawn as a shape.
# A variant's solutions make some 8,000, so it is a bare tuple.
Letters = tuple[str, str, float, float, float, float]


class Ink(NamedTuple):
    """Shapes, and letters over them. Its box is `width` by `height`, with (0, 0) at the top left."""

    width: float
    height: float
    shapes: str
    letters: tuple[Letters, ...]
    depth: float = 0  # of its box below the baseline of the line that it is in
