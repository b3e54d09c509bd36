"""Solving for shear, moment, slope and deflection where each span starts: at an end, support or hinge.

Each span has its own unknowns, tied only to its neighbours'. No quantity is carried along the whole beam,
so that precision does not fall with the number of spans, and the equations form a narrow band.
"""

from itertools import pairwise

from quizgen.mechanics.layout import Station

# Shear, moment, EI × slope and EI × deflection, in this order. Statics alone involves the first two.
State = list[float]
SHEAR, MOMENT, SLOPE, DEFLECTION = range(4)

# A linear expression: its coefficient for each unknown, and its constant term.
Linear = tuple[dict[int, float], float]


def span_states(stations: list[Station], *, elastic: bool) -> dict[int, State]:
    """The state just right of each span's first station, by that station's index.

    Unless `elastic`, only shear and moment are found, which needs a statically determinate beam.
    """
    last = len(stations) - 1
    joints = [i for i, s in enumerate(stations) if s.support is not None or s.hinge or i in (0, last)]
    size = 4 if elastic else 2
    unit = stations[-1].x / (len(joints) - 1)  # lengths are in mean spans, so that all unknowns are forces
    equations: list[Linear] = []
    before: list[Linear] | None = None
    for number, (first, end) in enumerate(pairwise(joints)):
        after: list[Linear] = [({size * number + k: 1.0}, 0.0) for k in range(size)]
        equations += _conditions(stations[first], before, after, unit, elastic)
        before = _span_end(stations, first, end, size * number, unit, elastic)
    equations += _conditions(stations[-1], before, None, unit, elastic)
    found = _solve(equations)
    return {
        first: [found[size * number + k] * unit**k for k in range(size)]
        for number, first in enumerate(joints[:-1])
    }


def _span_end(
    stations: list[Station], first: int, end: int, v: int, unit: float, elastic: bool
) -> list[Linear]:
    """The state just left of a span's end, in terms of its unknowns, which are numbered from `v`."""
    shear = moment = slope = deflection = 0.0
    for i in range(first, end):
        station = stations[i]
        if i > first:
            shear -= station.force
            moment -= station.couple
        t = station.run / unit
        w, k = station.intensity * station.run, station.gradient * station.run**2
        if elastic:
            m = moment / unit
            deflection += t * (slope + t * (m / 2 + t * (shear / 6 - w / 24 - k / 120)))
            slope += t * (m + t * (shear / 2 - w / 6 - k / 24))
        moment += station.run * (shear - w / 2 - k / 6)
        shear -= w + k / 2
    t = (stations[end].x - stations[first].x) / unit
    state: list[Linear] = [({v: 1.0}, shear), ({v: t, v + 1: 1.0}, moment / unit)]
    if elastic:
        state.append(({v: t * t / 2, v + 1: t, v + 2: 1.0}, slope))
        state.append(({v: t**3 / 6, v + 1: t * t / 2, v + 2: t, v + 3: 1.0}, deflection))
    return state


def _conditions(
    station: Station, before: list[Linear] | None, after: list[Linear] | None, unit: float, elastic: bool
) -> list[Linear]:
    """The expressions that are zero at a joint. There is no state before the first, or after the last."""

    def drop(k: int, by: float) -> Linear:
        terms, constant = before[k] if before else ({}, 0.0)
        return terms | (dict.fromkeys(after[k][0], -1.0) if after else {}), constant - by

    found = []
    if station.support is None:
        found.append(drop(SHEAR, station.force))
    if station.hinge and before and after:
        found += (before[MOMENT], after[MOMENT])
    elif not station.fixed:
        found.append(drop(MOMENT, station.couple / unit))
    if elastic:
        sides = [side for side in (before, after) if side]
        if station.fixed:
            found += [side[SLOPE] for side in sides]
        elif before and after and not station.hinge:
            found.append(drop(SLOPE, 0.0))
        if station.support is not None:
            found += [side[DEFLECTION] for side in sides]
        elif before and after:
            found.append(drop(DEFLECTION, 0.0))
    return found


def _solve(equations: list[Linear]) -> list[float]:
    """Gaussian elimination with scaled partial pivoting, on sparse rows, which it consumes."""
    waiting: list[list[Linear]] = [[] for _ in equations]  # by the first unknown that a row holds
    for row in equations:
        waiting[min(row[0])].append(row)
    pivots = []
    for column, rows in enumerate(waiting):
        if len(rows) > 1:
            rows.sort(key=lambda row: abs(row[0][column]) / max(map(abs, row[0].values())))
        terms, constant = rows.pop()
        pivot = terms.pop(column)
        pivots.append((pivot, terms, constant))
        for other, other_constant in rows:
            factor = other.pop(column) / pivot
            for unknown, coefficient in terms.items():
                other[unknown] = other.get(unknown, 0.0) - factor * coefficient
            waiting[min(other)].append((other, other_constant - factor * constant))
    found = [0.0] * len(equations)
    for column in reversed(range(len(equations))):
        pivot, terms, constant = pivots[column]
        for unknown, coefficient in terms.items():
            constant += coefficient * found[unknown]
        found[column] = -constant / pivot
    return found
