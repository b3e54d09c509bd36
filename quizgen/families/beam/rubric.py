"""The usual rubric for drawn shear and moment diagrams. Each line scores a different fact."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from quizgen.families.beam.model import BeamTemplate
from quizgen.families.model import Points
from quizgen.formulas.display_units import DisplayUnits
from quizgen.formulas.evaluate import Values
from quizgen.formulas.typeset import quantity
from quizgen.mechanics.piecewise import Extreme, Piecewise
from quizgen.text.tree import Symbol, Text
from quizgen.units import Unit

_FIGURES = 3
_SHAPES = ("level", "straight and sloping", "a parabola", "a cubic")  # by degree


def diagrams_rubric(model: BeamTemplate, values: Values, units: DisplayUnits) -> list[Text]:
    """The shear's values, its shape, the moment's shape, and the moment's values with every peak."""
    beam, points = model.solver(values).solution.beam, model.lettered(values)
    peaks = [
        (word, peak)
        for word, sign, peak in (
            ("sagging", 1, beam.moment.maximum()),
            ("hogging", -1, beam.moment.minimum()),
        )
        if sign * peak.value > 0
    ]
    moment, span = units.kinds["moment"], units.kinds["span"]
    named = [
        (
            f"the greatest {word} moment is ",
            quantity(peak.value, moment, _FIGURES),
            *_place(peak, points, span),
        )
        for word, peak in peaks
    ]
    others = _values(beam.moment, points, moment, [peak.value for _, peak in peaks])
    return [
        _line(
            "Shear values", _values(beam.shear, points, units.kinds["force"], []) or [("zero throughout",)]
        ),
        _line("Shear shape", _shapes(beam.shear, points)),
        _line("Moment shape", _shapes(beam.moment, points)),
        _line("Moment values", [*named, *others] or [("zero throughout",)]),
    ]


def _line(heading: str, phrases: Iterable[Text]) -> Text:
    return (f"{heading}: ", *[span for phrase in phrases for span in ("; ", *phrase)][1:], ".")


def _place(peak: Extreme, points: Points, span: Unit) -> Text:
    for name, at in points:
        if math.isclose(at, peak.at, abs_tol=1e-9):
            return " at ", Symbol(name)
    return ", ", quantity(peak.at, span, _FIGURES), " from ", Symbol(points[0][0])


def _values(curve: Piecewise, points: Points, unit: Unit, said: Sequence[float]) -> list[Text]:
    """The value at each point, or on each side of it, less zeros and those already `said`."""
    phrases: list[Text] = []
    for name, at in points:
        left, right = curve(at, "left"), curve(at)
        sides = (
            {" at ": right}
            if math.isclose(left, right)
            else {" just left of ": left, " just right of ": right}
        )
        phrases += [
            (quantity(value, unit, _FIGURES), side, Symbol(name))
            for side, value in sides.items()
            if value and not any(math.isclose(value, each) for each in said)
        ]
    return phrases


def _shapes(curve: Piecewise, points: Points) -> list[Text]:
    phrases: list[Text] = []
    for (a, left), (b, right) in pairwise(points):
        middle = (left + right) / 2
        piece = next(each for each in curve.pieces if each.left <= middle <= each.right)
        degree = max((power for power, each in enumerate(piece.coefficients) if each), default=0)
        bulge = 2 * curve(middle) - curve(left) - curve(right, "left")
        bend = f", concave {'down' if bulge > 0 else 'up'}," if degree > 1 else ""
        phrases.append((f"{_SHAPES[degree]}{bend} on ", Symbol(a + b)))
    return phrases
