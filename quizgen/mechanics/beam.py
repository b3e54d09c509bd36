"""Reactions, shear, moment, slope and deflection of any straight beam of uniform stiffness."""

from dataclasses import dataclass
from functools import cached_property

from quizgen.mechanics.layout import Station, lay_out
from quizgen.mechanics.model import Beam
from quizgen.mechanics.piecewise import Piece, Piecewise
from quizgen.mechanics.polynomials import NOISE, integral, noise, snap, trimmed
from quizgen.mechanics.spans import DEFLECTION, MOMENT, SHEAR, SLOPE, State, span_states


@dataclass(frozen=True, slots=True)
class Reaction:
    """What a support applies to the beam: a force, positive upward, and a counter-clockwise moment."""

    force: float
    moment: float = 0.0


@dataclass(frozen=True)
class BeamSolution:
    """A solved beam. The moment is positive sagging, and the shear is its derivative."""

    beam: Beam
    reactions: tuple[Reaction, ...]
    shear: Piecewise
    moment: Piecewise

    @property
    def slope(self) -> Piecewise | None:
        """In radians, counter-clockwise. None without EI."""
        return None if self._elastic_curve is None else self._elastic_curve[0]

    @property
    def deflection(self) -> Piecewise | None:
        """Positive upward. None without EI."""
        return None if self._elastic_curve is None else self._elastic_curve[1]

    @property
    def max_abs_shear(self) -> float:
        return abs(self.shear.largest().value)

    @property
    def max_moment(self) -> float:
        return self.moment.maximum().value

    @property
    def min_moment(self) -> float:
        return self.moment.minimum().value

    @property
    def max_abs_moment(self) -> float:
        return abs(self.moment.largest().value)

    @property
    def max_abs_deflection(self) -> float | None:
        return None if self.deflection is None else abs(self.deflection.largest().value)

    @cached_property
    def _elastic_curve(self) -> tuple[Piecewise, Piecewise] | None:
        if (rigidity := self.beam.EI) is None:
            return None
        states = span_states(lay_out(self.beam), elastic=True)
        curvatures = [
            Piece(piece.left, piece.right, tuple(c / rigidity for c in piece.coefficients))
            for piece in self.moment.pieces
        ]
        slope = _integrate(curvatures, {i: state[SLOPE] / rigidity for i, state in states.items()})
        starts = {i: state[DEFLECTION] / rigidity for i, state in states.items()}
        return slope, _integrate(list(slope.pieces), starts)


def solve_beam(beam: Beam) -> BeamSolution:
    """Solve a beam, determinate or not. Raises ModelError for one that cannot stand or makes no sense.

    >>> from quizgen.mechanics import DistributedLoad, Support
    >>> supports = (Support("pin", 0), Support("roller", 4))
    >>> solved = solve_beam(Beam(4, supports, (DistributedLoad(0, 4, 5800, 5800),)))
    >>> solved.reactions[0].force, solved.moment.maximum()
    (11600.0, Extreme(value=11600.0, at=2.0, side='right'))
    """
    stations = lay_out(beam)
    states = span_states(stations, elastic=beam.redundants > 0)
    force_floor, moment_floor = _rounding_floors(stations, states)
    reactions = [Reaction(0.0)] * len(beam.supports)
    shears, moments = [], []
    v = m = 0.0
    for i, station in enumerate(stations):
        v, m = v - station.force, m - station.couple
        state = states.get(i) or ((v, m) if station.run else (0.0, 0.0))
        if station.support is not None:
            turning = snap(m - state[MOMENT], moment_floor) if station.fixed else 0.0
            reactions[station.support] = Reaction(snap(state[SHEAR] - v, force_floor), turning)
        if t := station.run:
            v, m = snap(state[SHEAR], force_floor), snap(state[MOMENT], moment_floor)
            w, k = 0.0 - station.intensity, 0.0 - station.gradient  # a bare minus would make −0.0
            right = stations[i + 1].x
            shears.append(Piece(station.x, right, trimmed((v, w, k / 2)), force_floor))
            moments.append(Piece(station.x, right, trimmed((m, v, w / 2, k / 6)), moment_floor))
            m += t * (v + t * (w / 2 + t * k / 6))
            v += t * (w + t * k / 2)
    return BeamSolution(beam, tuple(reactions), Piecewise(tuple(shears)), Piecewise(tuple(moments)))


def _rounding_floors(stations: list[Station], states: dict[int, State]) -> tuple[float, float]:
    """The force and the moment below which a result is only rounding, judged by the loads."""
    span = stations[-1].x / len(states)
    force = 0.0
    for s in stations:
        spread = (abs(s.intensity) + abs(s.gradient) * s.run) * s.run
        direct = abs(s.force) if s.support is None else 0.0
        force = max(force, direct, spread, 0.0 if s.fixed else abs(s.couple) / span)
    return NOISE * force, NOISE * force * span


def _integrate(pieces: list[Piece], starts: dict[int, float]) -> Piecewise:
    """The integral that takes the given values at the starts of the pieces with these indices."""
    floor = max(noise(piece.coefficients, run := piece.right - piece.left) * run for piece in pieces)
    result: list[Piece] = []
    for i, piece in enumerate(pieces):
        start = starts[i] if i in starts else result[-1](piece.left)
        coefficients = integral(piece.coefficients, snap(start, floor))
        result.append(Piece(piece.left, piece.right, coefficients, floor))
    return Piecewise(tuple(result))
