"""Tables for a terminal."""

from collections.abc import Sequence


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """A line for each row. Line breaks and control characters in a cell become spaces.

    >>> aligned([("Problem", "Title"), ("beam", "A\\nbeam")])
    ['Problem  Title', 'beam     A beam']
    """
    cells = [["".join(c if c.isprintable() else " " for c in cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]
