"""Shorthand for a report's tables and phrases."""

import math
from collections.abc import Iterable, Sequence

from quizgen.documents import Table
from quizgen.text import tree as t
from quizgen.text.numbers import format_number
from quizgen.units import Unit

Cell = t.Span | t.Text

ABSENT = "–"
FIGURES = 4


def shown(si: float, unit: Unit) -> t.Number:
    """To four figures, without the zeros that would end an exact value."""
    value = si / unit.size
    exact = math.isclose(value, float(f"{value:.{FIGURES - 1}e}"), rel_tol=1e-9)
    return t.Number(format_number(value, FIGURES, trim=exact), unit.text)


def grid(header: Sequence[Cell], rows: Iterable[Sequence[Cell]]) -> Table:
    def texts(cells: Sequence[Cell]) -> tuple[t.Text, ...]:
        return tuple(cell if isinstance(cell, tuple) else (cell,) for cell in cells)

    return Table(texts(header), tuple(map(texts, rows)))


def equal(name: str, si: float, unit: Unit) -> t.Math:
    """As in x = 2.11 m."""
    return t.Row((t.symbol(name), t.Operator("="), shown(si, unit)))


def listed(items: Sequence[t.Span]) -> t.Text:
    """As in a, b and c."""
    joints = [*[", "] * (len(items) - 2), " and "] if len(items) > 1 else []
    return (*(span for pair in zip(items, joints, strict=False) for span in pair), *items[-1:])
