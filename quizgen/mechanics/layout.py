"""Checking a beam, and listing its stations: the places where anything is applied, begins or ends."""

from dataclasses import dataclass

from quizgen.errors import ModelError, suggest
from quizgen.mechanics.checks import Place, check_count, check_finite, check_positive
from quizgen.mechanics.model import Beam, Couple, DistributedLoad, PointLoad
from quizgen.mechanics.polynomials import CLOSE, NOISE, snap

_SUPPORTS = ("pin", "roller", "fixed")


@dataclass(slots=True)
class Station:
    """What acts at x, and the distributed load on the `run` from there to the next station."""

    x: float
    run: float = 0.0
    force: float = 0.0
    couple: float = 0.0
    intensity: float = 0.0
    gradient: float = 0.0
    support: int | None = None  # its index in the beam's supports
    fixed: bool = False
    hinge: bool = False


def lay_out(beam: Beam) -> list[Station]:
    """The stations from left to right. Raises ModelError unless the beam has exactly one solution."""
    check_positive(beam.length, "length", ("beam", "length"))
    if beam.EI is not None:
        check_positive(beam.EI, "EI", ("beam", "EI"))
    stations, index = _stations(beam)
    for i, support in enumerate(beam.supports):
        station, place = stations[index[support.at]], ("beam", "supports", i)
        if support.type not in _SUPPORTS:
            raise ModelError(f"'{support.type}' is no support. {suggest(support.type, _SUPPORTS)}", place)
        if station.support is not None:
            both = f"supports {station.support + 1} and {i + 1}"
            raise ModelError(f"{both} are both at {{}}. Move or remove one.", place, station.x)
        station.support, station.fixed = i, support.type == "fixed"
    for i, at in enumerate(beam.hinges):
        station, place = stations[index[at]], ("beam", "hinges", i)
        if station is stations[0] or station is stations[-1]:
            raise ModelError(f"hinge {i + 1} is at an end, where it joins nothing. Use a pin support.", place)
        if station.hinge:
            raise ModelError("there are two hinges at {}. Remove one.", place, at)
        if station.fixed:
            fix = "Move the hinge to the side that may turn, or make the support a pin."
            raise ModelError(f"hinge {i + 1} is on a fixed support. {fix}", place)
        station.hinge = True
    _apply_loads(beam, stations, index)
    _check_stable(stations)
    return stations


def _stations(beam: Beam) -> tuple[list[Station], dict[float, int]]:
    """Empty stations, and the index of each given place. Places that differ only by rounding share one."""
    length, close = beam.length, CLOSE * beam.length
    for name, items in (("supports", beam.supports), ("hinges", beam.hinges), ("loads", beam.loads)):
        check_count(items, ("beam", name))
    places = [(support.at, "supports", i) for i, support in enumerate(beam.supports)]
    places += [(at, "hinges", i) for i, at in enumerate(beam.hinges)]
    for i, load in enumerate(beam.loads):
        if isinstance(load, DistributedLoad):
            places += ((load.left, "loads", i), (load.right, "loads", i))
        else:
            places.append((load.at, "loads", i))
    for x, name, i in places:
        if not -close <= x <= length + close:
            check_finite(x, "at", ("beam", name, i))
            message = "is off the beam, at {}. Place it from 0 to {}, or lengthen the beam."
            raise ModelError(f"{name[:-1]} {i + 1} {message}", ("beam", name, i), x, length)
    stations, index = [Station(0.0)], {}
    for x in sorted({length, *[place[0] for place in places]}):
        at = float(length if x >= length - close else x)
        if (run := at - stations[-1].x) > close:
            stations[-1].run = run
            stations.append(Station(at))
        index[x] = len(stations) - 1
    return stations, index


def _add(total: float, term: float) -> float:
    return snap(total + term, NOISE * abs(term))


def _apply_loads(beam: Beam, stations: list[Station], index: dict[float, int]) -> None:
    for i, load in enumerate(beam.loads):
        place: Place = ("beam", "loads", i)
        if isinstance(load, PointLoad):
            check_finite(load.force, "force", place)
            station = stations[index[load.at]]
            station.force = _add(station.force, load.force)
        elif isinstance(load, Couple):
            check_finite(load.moment, "moment", place)
            station = stations[index[load.at]]
            if station.hinge:
                fix = "Move it a little to the side on which it acts."
                raise ModelError(f"load {i + 1} is a couple on a hinge, which takes no moment. {fix}", place)
            station.couple = _add(station.couple, load.moment)
        else:
            check_finite(load.start, "start", place)
            check_finite(load.end, "end", place)
            first, last = index[load.left], index[load.right]
            if first >= last:
                message = "runs from {} to {}. Make 'to' greater than 'from'."
                raise ModelError(f"load {i + 1} {message}", place, load.left, load.right)
            left = stations[first].x
            rise = snap(load.end - load.start, NOISE * abs(load.start))
            gradient = rise / (stations[last].x - left)
            for station in stations[first:last]:
                intensity = _add(load.start, gradient * (station.x - left))
                station.intensity = _add(station.intensity, intensity)
                station.gradient = _add(station.gradient, gradient)


def _check_stable(stations: list[Station]) -> None:
    """Refuse a mechanism. A length between hinges needs two restraints; a stable neighbour gives one."""
    start, restraints = 0.0, 0
    for station in stations:
        supported = station.support is not None
        restraints += supported + station.fixed
        if station.hinge:
            stands = restraints - supported >= 1
        elif station is stations[-1]:
            stands = restraints >= 2
        else:
            continue
        if not stands:
            whole = start == 0 and not station.hinge
            what = "it" if whole else "the length from {} to {}"
            fix = "Give it a fixed support, or two supports." if whole else "Add a support or remove a hinge."
            place = ("beam", "supports" if whole else "hinges")
            message = f"the beam is a mechanism: {what} can move without bending. {fix}"
            raise ModelError(message, place, start, station.x)
        start, restraints = station.x, int(restraints >= 2)
