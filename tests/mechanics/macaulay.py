"""An oracle for beams: Macaulay's method in exact fractions, which shares no code with the solver."""

from fractions import Fraction
from math import factorial

from quizgen.mechanics import Couple, PointLoad

SHEAR, MOMENT, SLOPE, DEFLECTION = 1, 2, 3, 4  # how many times the upward load is integrated


def _value(terms, times, x, side="right"):
    """Each term is (size, start, order) of the upward load, as in size × ⟨x − start⟩^order / order!."""
    return sum(
        size * (x - start) ** (order + times) / factorial(order + times)
        for size, start, order in terms
        if order + times >= 0 and (x > start or (x == start and side == "right"))
    )


def _terms(load):
    if isinstance(load, PointLoad):
        return [(-Fraction(load.force), Fraction(load.at), -1)]
    if isinstance(load, Couple):
        return [(-Fraction(load.moment), Fraction(load.at), -2)]
    left, right, start, end = map(Fraction, (load.left, load.right, load.start, load.end))
    rise = (end - start) / (right - left)
    return [(-start, left, 0), (-rise, left, 1), (end, right, 0), (rise, right, 1)]


def _eliminate(rows):
    """The solution of the augmented rows, or None if it is not unique."""
    for k in range(len(rows)):
        pivot = next((i for i in range(k, len(rows)) if rows[i][k]), None)
        if pivot is None:
            return None
        rows[k], rows[pivot] = rows[pivot], rows[k]
        lead = [Fraction(each) / rows[k][k] for each in rows[k]]
        rows = [[a - row[k] * b for a, b in zip(row, lead, strict=True)] for row in rows]
        rows[k] = lead
    return [row[-1] for row in rows]


class Exact:
    """`reactions` is None for a mechanism."""

    def __init__(self, beam):
        self.rigidity, zero, end = beam.EI, Fraction(0), Fraction(beam.length)
        pairs = [((zero, -3), (SHEAR, end)), ((zero, -4), (MOMENT, end))]  # (unknown, condition)
        for support in beam.supports:
            at = Fraction(support.at)
            pairs += [((at, -1), (DEFLECTION, at))] + [((at, -2), (SLOPE, at))] * (support.type == "fixed")
        pairs += [((Fraction(at), -3), (MOMENT, Fraction(at))) for at in beam.hinges]
        unknowns = [unknown for unknown, _ in pairs]
        known = [term for load in beam.loads for term in _terms(load)]
        sizes = _eliminate(
            [
                [*(_value([(1, *unknown)], *condition) for unknown in unknowns), -_value(known, *condition)]
                for _, condition in pairs
            ]
        )
        self.reactions = None
        if sizes is not None:
            found = dict(zip(unknowns, sizes, strict=True))
            self.terms = known + [(size, *unknown) for unknown, size in found.items()]
            self.reactions = [
                (float(found[s.at, -1]), -float(found.get((s.at, -2), 0))) for s in beam.supports
            ]

    def __call__(self, quantity, x, side="right"):
        value = float(_value(self.terms, quantity, Fraction(x), side))
        return value / self.rigidity if quantity > MOMENT else value
