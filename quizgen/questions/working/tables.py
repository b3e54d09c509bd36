"""A table of steps with one variant's numbers."""

import math
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal

from quizgen.documents import Table
from quizgen.formulas.evaluate import Values
from quizgen.formulas.prose import Printed
from quizgen.formulas.typeset import SUM, typeset
from quizgen.problems.layout.layout import Column, StepTable
from quizgen.text import tree as t
from quizgen.text.numbers import MINUS, rounded
from quizgen.units import superscript

_FIGURES = 4  # of a column's largest number
_LEAST_FIGURES = 3  # of its smallest, if that takes no more than one more decimal place
_LARGE, _SMALL = 1e5, 1e-2  # past these a column takes a power of ten


class FilledColumn:
    """A column's numbers, all with the same power of ten and the same decimal places."""

    def __init__(self, column: Column, values: Values) -> None:
        self.column, self.unit = column, column.unit
        found = [cell.evaluate(values) if cell else math.nan for cell in column.cells]
        self.cells = [None if math.isnan(value) else value for value in found]
        numbers = [value for value in self.cells if value is not None]
        scale = max(map(abs, numbers), default=0.0)
        self.total = total if abs(total := math.fsum(numbers)) > 1e-12 * scale else 0.0
        sizes = [abs(each) / self.unit.size for each in [*numbers, *[self.total] * column.summed]]
        sizes = [rounded(size, 12) for size in sizes if size * self.unit.size > 1e-12 * scale] or [1.0]
        self.power = 0 if _SMALL <= max(sizes) < _LARGE else _order(max(sizes)) // 3 * 3
        places = max(_FIGURES - 1 - _order(max(sizes)) + self.power, 0)
        places += _LEAST_FIGURES - 1 - _order(min(sizes)) + self.power > places
        scaled = [size / 10**self.power for size in sizes]
        exact = (n for n in range(places + 1) if all(math.isclose(round(each, n), each) for each in scaled))
        self.places = next(exact, places)

    def digits(self, si: float) -> str:
        number = Decimal(f"{si / self.unit.size:.11e}").scaleb(-self.power)
        number = number.quantize(Decimal(1).scaleb(-self.places), ROUND_HALF_UP)
        return (MINUS if number < 0 else "") + f"{abs(number):f}"

    def number(self, si: float) -> t.Number:
        """As a later line quotes it."""
        power = f"×10{superscript(self.power)}" if self.power else ""
        return t.Number(self.digits(si) + power, self.unit.text)

    def shown(self, si: float) -> float:
        return float(self.digits(si).replace(MINUS, "-")) * 10.0**self.power * self.unit.size

    @property
    def header(self) -> t.Text:
        unit = f"{f'10{superscript(self.power)}' if self.power else ''} {self.unit.text}".strip()
        return (typeset(self.column.heading), *([f" ({unit})"] if unit else []))


def filled_table(
    table: StepTable, columns: Sequence[FilledColumn], values: Values, printed: Printed
) -> Table:
    def cell(column: FilledColumn, value: float | None) -> t.Text:
        return () if value is None else (t.Number(column.digits(value)),)

    rows = [
        (name.line(values, printed), *(cell(column, column.cells[index]) for column in columns))
        for index, name in enumerate(table.rows)
    ]
    if summed := any(each.column.summed for each in columns):
        rows.append(((SUM,), *(cell(each, each.total if each.column.summed else None) for each in columns)))
    return Table(((table.corner,), *(column.header for column in columns)), tuple(rows), summed)


def _order(size: float) -> int:
    return math.floor(math.log10(size) + 1e-12)
