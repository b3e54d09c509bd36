"""A beam's supports and loads, and the wrong loadings that students solve instead."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from quizgen.families.beam.model import BeamTemplate
from quizgen.families.drafts import Draft, MistakeWay
from quizgen.formulas.linear import Linear, linear, product, total
from quizgen.yamlfiles.places import error

MIDDLE, THIRD = Fraction(1, 2), Fraction(1, 3)


class Support(NamedTuple):
    station: int  # counted along the beam's lettered points
    type: str


class Force(NamedTuple):
    """A point load, or the resultant of a rectangle or a triangle of load, between two stations."""

    load: int  # its place in the model
    size: Linear
    first: int
    last: int
    share: Fraction = MIDDLE  # how far along its stretch it acts


class Couple(NamedTuple):
    load: int
    station: int
    moment: Linear


class Spread(NamedTuple):
    """A distributed load's first and last stations, and its intensities there."""

    load: int
    first: int
    last: int
    start: Linear
    end: Linear
    centroid: Fraction = THIRD  # how far in from its deep end a triangle of it is taken to act


@dataclass(frozen=True)
class Loading:
    letters: list[str]
    places: list[Linear]
    supports: list[Support]
    forces: list[Force]
    couples: list[Couple]
    spreads: list[Spread]

    @property
    def last(self) -> int:
        return len(self.places) - 1

    @property
    def walls(self) -> set[int]:
        return {each.station for each in self.supports if each.type == "fixed"}

    def line_of_action(self, force: Force) -> Linear:
        return self.places[force.first] * (1 - force.share) + self.places[force.last] * force.share

    def names(self) -> dict[int, str]:
        """Each load in words."""
        at = self.letters
        forces = {f.load: f"the force at {at[f.first]}" for f in self.forces}
        couples = {c.load: f"the couple at {at[c.station]}" for c in self.couples}
        return forces | couples | {s.load: f"the load on {at[s.first]}{at[s.last]}" for s in self.spreads}

    def without(self, load: int) -> Loading:
        return replace(
            self,
            forces=[each for each in self.forces if each.load != load],
            couples=[each for each in self.couples if each.load != load],
            spreads=[each for each in self.spreads if each.load != load],
        )

    def reshaped(
        self, spread: Spread, start: Linear, end: Linear, *, mirrored: bool = False, centred: bool = False
    ) -> Loading:
        """With a distributed load's intensities changed, and its resultants mirrored or put at the middle."""
        forces = [
            f._replace(share=MIDDLE if centred else 1 - f.share if mirrored else f.share)
            if f.load == spread.load
            else f
            for f in self.forces
        ]
        spreads = [each._replace(start=start, end=end) if each == spread else each for each in self.spreads]
        return replace(self, forces=forces, spreads=spreads)

    def with_centroid(self, spread: Spread, centroid: Fraction) -> Loading:
        """With each triangle of a distributed load, whole or cut, acting this far in from its deep end."""
        shares = {THIRD: centroid, 1 - THIRD: 1 - centroid}
        forces = [
            f._replace(share=shares.get(f.share, f.share)) if f.load == spread.load else f
            for f in self.forces
        ]
        spreads = [each._replace(centroid=centroid) if each == spread else each for each in self.spreads]
        return replace(self, forces=forces, spreads=spreads)


def wrong_loadings(right: Loading) -> Iterator[tuple[MistakeWay, Loading]]:
    """Loadings that a student solves from start to finish, so that their diagrams close as the key's do."""
    several = len(right.names()) > 1
    for load in dict.fromkeys(each.load for each in right.forces if several):
        yield MistakeWay("load-omitted", load), right.without(load)
    for couple in right.couples:
        turned = [
            each._replace(moment=each.moment * -1) if each == couple else each for each in right.couples
        ]
        yield MistakeWay("couple-sign-reversed", couple.load), replace(right, couples=turned)
        yield MistakeWay("couple-omitted", couple.load), right.without(couple.load)
    for spread in (each for each in right.spreads if each.start != each.end):
        load, start, end = spread.load, spread.start, spread.end
        mean, doubled = (start + end) / 2, (start, end * 2 - start) if end else (start * 2, end)
        yield MistakeWay("varying-load-as-uniform", load), right.reshaped(spread, mean, mean, centred=True)
        yield MistakeWay("load-mirrored", load), right.reshaped(spread, end, start, mirrored=True)
        yield MistakeWay("triangle-arm-reversed", load), right.with_centroid(spread, 1 - THIRD)
        yield MistakeWay("triangle-arm-at-middle", load), right.with_centroid(spread, MIDDLE)
        # The next two also double the triangle's resultant, in its own step.
        yield MistakeWay("triangle-without-half", load), right.reshaped(spread, *doubled)
        if peak := _peak(spread):
            yield MistakeWay("peak-load-as-uniform", load), right.reshaped(spread, peak, peak, centred=True)


def _peak(spread: Spread) -> Linear | None:
    """The greater intensity, where it is the same one whatever the givens."""
    return spread.start if not spread.end else spread.end if (spread.start - spread.end).negative else None


def read_loading(model: BeamTemplate, unit_length: str, where: str) -> tuple[Loading, dict[str, Draft]]:
    """The loading, and the steps W_1… that give its resultants."""
    beam = model.shape.beam
    if not beam or len(beam.points) < 2:
        raise error(where, "beam-statics needs a beam with 'points', such as {A: 0, B: a, C: L}.")
    places = [linear(at) for at in beam.points.values()]

    def size(path: str) -> Linear:
        return linear(model.sources[path])

    def station(path: str) -> int:
        if size(path) not in places:
            source = model.sources[path]
            raise error(
                source, f"'{source}' is not one of the beam's 'points'. Add it, written the same way."
            )
        return places.index(size(path))

    if places[0] or station("length") != len(places) - 1:
        raise error(beam.length, "the first of the beam's 'points' must be 0, and the last its length.")
    supports = sorted(Support(station(f"supports.{i}.at"), each.type) for i, each in enumerate(beam.supports))
    loading, steps = Loading(list(beam.points), places, supports, [], [], []), dict[str, Draft]()
    for i, load in enumerate(beam.loads):
        path = f"loads.{i}"
        if load.type == "distributed":
            ends = station(f"{path}.from"), station(f"{path}.to")
            loading.spreads.append(Spread(i, *ends, size(f"{path}.start"), size(f"{path}.end")))
            for share, step in _resultants(loading, loading.spreads[-1], unit_length):
                steps[name := f"W_{len(steps) + 1}"] = step
                loading.forces.append(Force(i, linear(name), *ends, share))
        elif load.type == "point":
            loading.forces.append(
                Force(i, size(f"{path}.force"), station(f"{path}.at"), station(f"{path}.at"))
            )
        else:
            loading.couples.append(Couple(i, station(f"{path}.at"), size(f"{path}.moment")))
    return loading, steps


def _resultants(loading: Loading, spread: Spread, unit_length: str) -> Iterator[tuple[Fraction, Draft]]:
    """A falling triangle, or a rectangle and a rising triangle: where each acts, and its step."""
    load, first, last, start, end, _ = spread
    length, on = (
        loading.places[last] - loading.places[first],
        f"${loading.letters[first]}{loading.letters[last]}$",
    )
    if start and end:
        what = "uniform load" if start == end else "uniform part of the load"
        step = Draft(
            total([product(1, start, length)]),
            f"The {what} on {on} has a resultant at the middle of that stretch.",
        )
        if start == end:
            step.mistakes[MistakeWay("intensity-as-force", load)] = total([product(1, start, unit_length)])
        yield MIDDLE, step
    if height := end - start if end else start:
        what = "triangular part of the load" if start and end else "triangular load"
        say = f"The {what} on {on} has a resultant one third of the way in from its deep end."
        step = Draft(total([product(1, height, length, over="2")]), say)
        for name in ("triangle-without-half", "peak-load-as-uniform")[: 2 if _peak(spread) else 1]:
            step.mistakes[MistakeWay(name, load)] = total([product(1, height, length)])
        yield Fraction(2 if end else 1, 3), step
