"""The beam's part of a report: reactions, V(x) and M(x), extremes and deflection."""

import math
from collections.abc import Iterator

from quizgen.documents import Block, Heading, Paragraph, Table
from quizgen.families.beam.report.display import Display
from quizgen.families.reporting import ABSENT, FIGURES, Cell, equal, grid, listed, shown
from quizgen.formulas.typeset import call, typeset_polynomial
from quizgen.mechanics import BeamSolution, Extreme, Piece, Piecewise
from quizgen.mechanics.polynomials import CLOSE, snap, value
from quizgen.text import tree as t
from quizgen.text.numbers import format_number, rounded
from quizgen.units import Unit, parse_unit

_X = t.Symbol("x")
_FAITHFUL = 5e-4  # a printed formula is within this share of its segment's greatest value
_MOST_FIGURES = 12


def reactions(beam: BeamSolution, units: Display) -> Iterator[Block]:
    supports, degree = beam.beam.supports, beam.beam.redundants
    statics = f"indeterminate to degree {degree}" if degree else "determinate"
    columns = 4 if any(support.type == "fixed" for support in supports) else 3
    rows = [
        (
            f"{number}, {support.type}",
            equal("x", support.at, units.span),
            shown(reaction.force, units.force),
            shown(reaction.moment, units.moment) if support.type == "fixed" else ABSENT,
        )[:columns]
        for number, (support, reaction) in enumerate(zip(supports, beam.reactions, strict=True), 1)
    ]
    yield Heading("Reactions")
    yield Paragraph((f"The beam is statically {statics}.",))
    yield grid(("Support", "Place", "Force, upward", "Moment, counter-clockwise")[:columns], rows)


def forces(beam: BeamSolution, units: Display) -> Iterator[Block]:
    yield Paragraph(
        (
            _X,
            f" ({units.span.text}) runs from the left end. A positive moment sags the beam.",
            *_changes(beam, units),
        )
    )
    yield _segments(units, V=(beam.shear, units.force), M=(beam.moment, units.moment))
    yield _extremes(
        units,
        ("Greatest positive shear", "Greatest negative shear", beam.shear, units.force),
        ("Greatest sagging moment", "Greatest hogging moment", beam.moment, units.moment),
    )


def _changes(beam: BeamSolution, units: Display) -> t.Text:
    places = [equal("x", x, units.span) for x in beam.moment.sign_changes()]
    return (" The moment changes sign at ", *listed(places), ".") if places else ()


def deflection(beam: BeamSolution, units: Display) -> Iterator[Block]:
    assert beam.beam.EI and beam.slope and beam.deflection
    rigidity = equal("EI", beam.beam.EI, units.rigidity)
    yield Paragraph((rigidity, ". The deflection ", t.Symbol("v"), " and its slope are positive upward."))
    yield _segments(units, v=(beam.deflection, units.size))
    yield _extremes(
        units,
        ("Greatest upward deflection", "Greatest downward deflection", beam.deflection, units.size),
        ("Greatest positive slope", "Greatest negative slope", beam.slope, parse_unit("rad")),
    )


def named_points(beam: BeamSolution, points: tuple[tuple[str, float], ...], units: Display) -> Table:
    curves = {"V": (beam.shear, units.force), "M": (beam.moment, units.moment)}
    if beam.deflection:
        curves["v"] = (beam.deflection, units.size)

    def cell(curve: Piecewise, unit: Unit, x: float) -> Cell:
        left, right = shown(curve(x, "left"), unit), shown(curve(x), unit)
        return (left, " then ", right) if _jumps(curve, x) else right

    return grid(
        ("Point", _X, *map(t.Symbol, curves)),
        ((name, shown(x, units.span), *(cell(*each, x) for each in curves.values())) for name, x in points),
    )


def _jumps(curve: Piecewise, x: float) -> bool:
    return not math.isclose(curve(x, "left"), curve(x), rel_tol=CLOSE)


def _extremes(units: Display, *curves: tuple[str, str, Piecewise, Unit]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for high, low, curve, unit in curves:
        for name, extreme, sign in ((high, curve.maximum(), 1), (low, curve.minimum(), -1)):
            if sign * extreme.value > 0:
                rows.append((name, shown(extreme.value, unit), _place(curve, extreme, units.span)))
            else:
                rows.append((name, "none", ABSENT))
    return grid(("Extreme", "Value", "Place"), rows)


def _place(curve: Piecewise, extreme: Extreme, span: Unit) -> t.Text:
    """The stretch over which an extreme holds, or its place and, at a jump, its side."""
    end = extreme.at
    for piece in curve.pieces:
        level = len(piece.coefficients) == 1 and math.isclose(piece(end), extreme.value, rel_tol=CLOSE)
        if level and piece.left == end:
            end = piece.right
    at = equal("x", extreme.at, span)
    if end > extreme.at:
        return at, " to ", shown(end, span)
    return (f"just {extreme.side} of ", at) if _jumps(curve, extreme.at) else (at,)


def _segments(units: Display, **curves: tuple[Piecewise, Unit]) -> Table:
    def stretch(piece: Piece) -> t.Math:
        left, right = (t.Number(shown(x, units.span).digits) for x in (piece.left, piece.right))
        return t.Row((left, t.Operator("<"), _X, t.Operator("<"), right))

    header = [(call(t.Symbol(name), [_X]), f" ({unit.text})") for name, (_, unit) in curves.items()]
    columns = [[formula(p, unit, units.span) for p in curve.pieces] for curve, unit in curves.values()]
    stretches = map(stretch, next(iter(curves.values()))[0].pieces)
    return grid(("Segment", *header), zip(stretches, *columns, strict=True))


def formula(piece: Piece, unit: Unit, span: Unit) -> t.Math:
    """A piece as a polynomial in x, to as many figures as its terms need in order to cancel.

    Far along a long beam, where twelve are too few, it is given in powers of (x − its left end).
    """
    local = [c * span.size**power / unit.size for power, c in enumerate(piece.coefficients)]
    left, run = piece.left / span.size, (piece.right - piece.left) / span.size
    expanded = []
    for power in range(len(local)):
        terms = [c * math.comb(k, power) * (-left) ** (k - power) for k, c in enumerate(local) if k >= power]
        expanded.append(snap(sum(terms), 1e-11 * max(map(abs, terms))))
    samples = [(left + run * k / 8, value(tuple(local), run * k / 8)) for k in range(9)]
    allowed = _FAITHFUL * max(abs(exact) for _, exact in samples)
    for figures in range(FIGURES, _MOST_FIGURES + 1):
        printed = tuple(rounded(c, figures) for c in expanded)
        if all(abs(value(printed, x) - exact) <= allowed for x, exact in samples):
            return typeset_polynomial(printed, _X, figures)
    start = t.Number(format_number(left, _MOST_FIGURES, trim=True))
    return typeset_polynomial(local, t.Fence(t.Row((_X, t.Operator("−"), start))), FIGURES + 2)
