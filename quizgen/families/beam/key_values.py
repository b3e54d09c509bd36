"""The table that follows the equations of a diagram: the values that fix it, with their signs."""

from __future__ import annotations

import math
from collections.abc import Sequence

from quizgen.documents import Step, Table
from quizgen.families.beam.model import BeamTemplate
from quizgen.formulas.display_units import DisplayUnits
from quizgen.formulas.evaluate import Values
from quizgen.formulas.typeset import worked
from quizgen.mechanics.piecewise import Piecewise
from quizgen.text.tree import Number, Symbol, Text
from quizgen.units import Unit

_FIGURES = 4
_JUMPS = " to "
_COLUMNS = {"shear": ("V", "force"), "moment": ("M", "moment")}


def key_values(model: BeamTemplate, values: Values, units: DisplayUnits, diagrams: Sequence[str]) -> Step:
    """A row for each lettered point, and for each place between them where the shear is zero."""
    beam, span = model.solver(values).solution.beam, units.kinds["span"]
    places: list[tuple[float, Text]] = [(at, (Symbol(name),)) for name, at in model.lettered(values)]
    length = places[-1][0]
    if "moment" in diagrams:
        places += [(turn.at, ("Peak",)) for turn in beam.moment.turning_points()]
    columns = [(getattr(beam, each), _COLUMNS[each][0], units.kinds[_COLUMNS[each][1]]) for each in diagrams]
    rows = tuple(
        (name, (_number(at, span),), *(_cell(curve, at, length, unit) for curve, _, unit in columns))
        for at, name in sorted(places, key=lambda each: each[0])
    )
    header = (
        ("Point",),
        (Symbol("x"), f" ({span.text})"),
        *((Symbol(letter), f" ({unit.text})") for _, letter, unit in columns),
    )
    say = f"The equations give the values that fix the diagram{'s' * (len(diagrams) > 1)}."
    if any(_JUMPS in cell for row in rows for cell in row):
        say += " A jump is read from left to right."
    return Step("", (say,), table=Table(header, rows))


def _cell(curve: Piecewise, at: float, length: float, unit: Unit) -> Text:
    """The value on the beam, or those on each side of a jump."""
    left, right = curve(at, "left"), curve(at)
    if at and at < length and not math.isclose(left, right):
        return (_number(left, unit), _JUMPS, _number(right, unit))
    return (_number(left if at else right, unit),)


def _number(si: float, unit: Unit) -> Number:
    return Number(worked(si, unit, _FIGURES).digits)
