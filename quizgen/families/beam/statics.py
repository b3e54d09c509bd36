"""`use: beam-statics`: reactions, V(x) and M(x) by stretch, and their peaks.

It writes W_1… (resultants), R_A… (reactions), V_1, M_1… (functions of x), M_A… (moments at the points),
x_1… (zero shear), M_x1… (the moment there), V_max, M_max, M_pos and M_neg.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from quizgen.families.beam.model import BeamTemplate
from quizgen.families.drafts import RIGHT, Draft, Drafts, DraftStretch, MistakeWay, drafted, ways_of
from quizgen.formulas.linear import Linear, Term, linear, product, total
from quizgen.units import System
from quizgen.yamlfiles.places import error

X = linear("x")
_MIDDLE = Fraction(1, 2)


@dataclass(frozen=True)
class _Force:
    """A point load, or the resultant of a rectangle or a triangle of load, between two stations."""

    load: int
    size: Linear
    first: int
    last: int
    share: Fraction = _MIDDLE  # how far along its stretch it acts


class _Support(NamedTuple):
    station: int  # counted along the beam's lettered points
    type: str


class _Couple(NamedTuple):
    station: int
    moment: Linear


class _Spread(NamedTuple):
    """A distributed load's first and last stations, and its intensities there."""

    first: int
    last: int
    start: Linear
    end: Linear


def statics_steps(model: BeamTemplate, system: System, defined: set[str], where: str) -> Drafts:
    statics = _Statics(model, system, defined, where)
    stretches = [
        DraftStretch(str(left), str(right), {"shear": f"V_{k}", "moment": f"M_{k}"})
        for k, (left, right) in enumerate(statics.stretches, 1)
    ]
    return Drafts(statics.steps, stretches)


class _Statics:
    def __init__(self, model: BeamTemplate, system: System, defined: set[str], where: str) -> None:
        beam = model.shape.beam
        if not beam or len(beam.points) < 2:
            raise error(where, "beam-statics needs a beam with 'points', such as {A: 0, B: a, C: L}.")
        self.beam, self.model, self.where, self.defined = beam, model, where, defined
        self.unit_length = "(1 m)" if system == "si" else "(1 ft)"
        self.letters, self.places = list(beam.points), [linear(at) for at in beam.points.values()]
        if self.places[0] or self.station("length") != len(self.places) - 1:
            raise error(beam.length, "the first of the beam's 'points' must be 0, and the last its length.")
        self.supports = sorted(
            _Support(self.station(f"supports.{i}.at"), s.type) for i, s in enumerate(beam.supports)
        )
        self.steps: dict[str, Draft] = {}
        self.forces: list[_Force] = []
        self.couples: list[_Couple] = []
        self.stretches = list(pairwise(self.places))
        self._loads()
        self._reactions()
        self._functions()
        self._peaks()

    def station(self, path: str) -> int:
        source = self.model.sources[path]
        if (place := linear(source)) not in self.places:
            raise error(
                source, f"'{source}' is not one of the beam's 'points'. Add it, written the same way."
            )
        return self.places.index(place)

    def size(self, path: str) -> Linear:
        return linear(self.model.sources[path])

    def spread(self, load: int) -> _Spread:
        path = f"loads.{load}"
        first, last = self.station(f"{path}.from"), self.station(f"{path}.to")
        return _Spread(first, last, self.size(f"{path}.start"), self.size(f"{path}.end"))

    def _loads(self) -> None:
        for i, load in enumerate(self.beam.loads):
            if load.type == "distributed":
                self._resultants(i)
                continue
            at = self.station(f"loads.{i}.at")
            if load.type == "point":
                self.forces.append(_Force(i, self.size(f"loads.{i}.force"), at, at))
            else:
                self.couples.append(_Couple(at, self.size(f"loads.{i}.moment")))

    def _resultants(self, load: int) -> None:
        first, last, start, end = self.spread(load)
        length, on = self.places[last] - self.places[first], f"${self.letters[first]}{self.letters[last]}$"
        # A falling triangle, or a rectangle and a rising triangle: each one's height and centroid.
        shapes = [(start, _MIDDLE), (end - start, Fraction(2, 3))] if end else [(start, Fraction(1, 3))]
        for height, share in shapes:
            if not height:
                continue
            name = f"W_{sum(key.startswith('W_') for key in self.steps) + 1}"
            whole = total([product(1, height, length)])
            if share == _MIDDLE:
                what = "uniform load" if start == end else "uniform part of the load"
                step = Draft(whole, f"The {what} on {on} has a resultant at the middle of that stretch.")
                step.mistakes[MistakeWay("intensity-as-force")] = total(
                    [product(1, height, self.unit_length)]
                )
            else:
                what = "triangular part of the load" if start and end else "triangular load"
                say = f"The {what} on {on} has a resultant one third of the way in from its deep end."
                step = Draft(total([product(1, height, length, over="2")]), say)
                step.mistakes[MistakeWay("triangle-without-half")] = whole
                step.mistakes[MistakeWay("triangle-halved-twice")] = total(
                    [product(1, height, length, over="4")]
                )
            if length != self.places[-1]:
                everywhere = product(1, height, self.places[-1], over="" if share == _MIDDLE else "2")
                step.mistakes[MistakeWay("load-over-whole-length")] = total([everywhere])
            self.steps[name] = step
            self.forces.append(_Force(load, linear(name), first, last, share))

    def _line_of_action(self, force: _Force, way: MistakeWay) -> Linear:
        share = force.share
        if share != _MIDDLE:
            share = {"triangle-arm-reversed": 1 - share, "triangle-arm-at-middle": _MIDDLE}.get(
                way.mistake, share
            )
        elif way.mistake == "resultant-at-end":
            share = Fraction(way.which)
        return self.places[force.first] * (1 - share) + self.places[force.last] * share

    def _clockwise(self, station: int, way: MistakeWay) -> list[Term]:
        """The loads' clockwise moments about a station."""
        terms = []
        for force in self.forces:
            arm = self._line_of_action(force, way) - self.places[station]
            if (
                way.mistake == "arm-from-start-of-load"
                and force.first != force.last
                and force.first > station
            ):
                arm = self._line_of_action(force, way) - self.places[force.first]
            if way.mistake == "arm-from-neighbour" and force.first == force.last > station + 1:
                arm = self.places[force.first] - self.places[force.first - 1]
            outside = len(self.supports) > 1 and (
                force.last <= self.supports[0].station or force.first >= self.supports[-1].station
            )
            sign = (
                {"overhang-moment-missed": 0, "overhang-moment-reversed": -1}.get(way.mistake, 1)
                if outside
                else 1
            )
            terms.append(product(0 if way == ("load-omitted", force.load) else sign, force.size, arm))
        sign = {"couple-sign-reversed": 1, "couple-omitted": 0}.get(way.mistake, -1)
        return terms + [product(sign, moment) for _, moment in self.couples]

    def _downward(self, way: MistakeWay) -> list[Term]:
        return [product(way != ("load-omitted", force.load), force.size) for force in self.forces]

    def _reactions(self) -> None:
        ways = ways_of(
            "triangle-arm-reversed",
            "triangle-arm-at-middle",
            "arm-from-start-of-load",
            "arm-from-neighbour",
            "overhang-moment-missed",
            "overhang-moment-reversed",
            "couple-sign-reversed",
            "couple-omitted",
        )
        ways += [MistakeWay("resultant-at-end", 0), MistakeWay("resultant-at-end", 1)]
        if len(self.beam.loads) > 1:
            ways += [MistakeWay("load-omitted", force.load) for force in self.forces]
        types = [kind for _, kind in self.supports]
        self.wall = types[0] == "fixed" and self.supports[0].station == 0
        if types == ["fixed"] and self.supports[0].station in (0, len(self.places) - 1):
            self._cantilever(ways)
        elif len(types) == 2 and "fixed" not in types:
            self._two_supports(ways)
        else:
            wanted = [f"R_{self.letters[at]}" for at, _ in self.supports]
            wanted += [f"M_{self.letters[0]}"] * self.wall
            if missing := [name for name in wanted if name not in self.defined]:
                raise error(
                    self.where, f"beam-statics cannot find {', '.join(missing)} here. Write them first."
                )

    def _cantilever(self, ways: list[MistakeWay]) -> None:
        at = self.supports[0].station
        letter, place = self.letters[at], self.places[at]
        self.steps[f"R_{letter}"] = drafted(
            lambda way: total(self._downward(way)),
            ways,
            "The wall carries all of the vertical load.",
            check=f"beam.reaction({place})",
        )
        self.steps[f"M_{letter}"] = drafted(
            lambda way: total((sign if at else -sign, term) for sign, term in self._clockwise(at, way)),
            ways,
            f"Moments about ${letter}$ give the bending moment at the wall, with sagging positive.",
            check=f"beam.M({place})",
        )

    def _two_supports(self, ways: list[MistakeWay]) -> None:
        (near, _), (far, _) = self.supports
        a, b, span = self.letters[near], self.letters[far], self.places[far] - self.places[near]

        def far_reaction(way: MistakeWay) -> str:
            if way.mistake == "reactions-shared-equally" and self.forces:
                return f"({total(self._downward(way))}) / 2"
            if way.mistake == "reactions-swapped":
                return f"({total((-sign, term) for sign, term in self._clockwise(far, way))}) / {span}"
            if way.mistake == "one-support-takes-all" and self.forces:
                return total(self._downward(way))
            over = self.places[-1] if way.mistake == "length-for-span" else span
            if way.mistake == "reaction-arm-short":
                over = self.places[far] - self.places[way.which]
            return f"({total(self._clockwise(near, way))}) / {over}"

        self.steps[f"R_{b}"] = drafted(
            far_reaction,
            ways
            + ways_of(
                "reactions-shared-equally", "reactions-swapped", "length-for-span", "one-support-takes-all"
            )
            + [MistakeWay("reaction-arm-short", at) for at in range(near + 1, far)],
            f"Moments about ${a}$ give the reaction at ${b}$, with upward positive.",
            check=f"beam.reaction({self.places[far]})",
        )
        self.steps[f"R_{a}"] = drafted(
            lambda way: total([*self._downward(way), (-1, f"R_{b}")]),
            ways,
            "The vertical forces add to zero.",
            check=f"beam.reaction({self.places[near]})",
        )

    def _terms(self, stretch: int, moment: bool, way: MistakeWay) -> Iterator[Term]:
        """What acts to the left of a cut, as shear or as moment."""

        def force(sign: int, size: Linear | str, at: Linear) -> Term:
            arm = X if way.mistake == "arm-from-origin" else X - at
            return product(sign, size, arm) if moment else product(sign, size)

        if moment and self.wall:
            yield (
                {"wall-moment-omitted": 0, "wall-moment-reversed": -1}.get(way.mistake, 1),
                f"M_{self.letters[0]}",
            )
        for at, _ in self.supports:
            if at <= stretch:
                yield force(way != ("reaction-omitted", at), f"R_{self.letters[at]}", self.places[at])
        for each in self.forces:
            if each.last <= stretch:
                sign = 1 if way == ("load-sign-reversed", each.load) else -1
                yield force(sign, each.size, self._line_of_action(each, RIGHT))
        if moment:
            sign = {"couple-jump-reversed": 1, "couple-jump-omitted": 0}.get(way.mistake, -1)
            yield from (product(sign, size) for at, size in self.couples if at <= stretch)
        for i, load in enumerate(self.beam.loads):
            if load.type == "distributed" and self.spread(i).first <= stretch < self.spread(i).last:
                yield from self._cut_load(i, moment, way)

    def _cut_load(self, load: int, moment: bool, way: MistakeWay) -> Iterator[Term]:
        """The part of a distributed load that lies to the left of a cut through it."""
        first, last, start, end = self.spread(load)
        reach = X if way.mistake == "load-from-origin" else X - self.places[first]
        length = self.places[last] - self.places[first]
        sign = 1 if way == ("load-sign-reversed", load) else -1
        if way.mistake == "varying-load-as-uniform":
            start = end = (start + end) / 2
        if not moment:
            yield product(sign, start, reach)
            yield product(
                sign,
                end - start,
                f"{reach}^2",
                over=str(length * (1 if way.mistake == "cut-triangle-without-half" else 2)),
            )
            return
        yield product(sign, start, f"{reach}^2", over="" if way.mistake == "cut-load-full-arm" else "2")
        divisor = {"cut-triangle-without-half": 3, "cut-triangle-arm-at-middle": 4, "cut-load-full-arm": 2}
        yield product(sign, end - start, f"{reach}^3", over=str(length * divisor.get(way.mistake, 6)))

    def _functions(self) -> None:
        ways = ways_of(
            "arm-from-origin",
            "load-from-origin",
            "wall-moment-omitted",
            "wall-moment-reversed",
            "couple-jump-reversed",
            "couple-jump-omitted",
            "varying-load-as-uniform",
            "cut-triangle-without-half",
            "cut-triangle-arm-at-middle",
            "cut-load-full-arm",
        )
        ways += [MistakeWay("reaction-omitted", at) for at, _ in self.supports]
        ways += [MistakeWay("load-sign-reversed", force.load) for force in self.forces]
        for k in range(len(self.stretches)):
            on = f"${self.letters[k]}{self.letters[k + 1]}$"
            says = {
                "V": f"Cut {on} at $x$ and add the upward forces to the left of the cut.",
                "M": f"About a cut in {on}, add the clockwise moments of all that acts to its left.",
            }
            for letter, say in says.items():
                name = f"{letter}_{k + 1}"
                symbol = letter if len(self.stretches) == 1 else ""
                write = partial(self._function, k, letter == "M")
                self.steps[name] = step = drafted(write, ways, say, symbol=symbol, check=f"beam.{letter}(x)")
                step.variable = "x"
                step.mistakes[MistakeWay("sign-convention-reversed")] = f"-{name}"

    def _function(self, stretch: int, moment: bool, way: MistakeWay) -> str:
        formula = total(self._terms(stretch, moment, way))
        return formula if formula != "0" else f"0 N{'*m' if moment else ''}"

    def _peaks(self) -> None:
        shears, ends, turns = [], [], []
        last = len(self.places) - 1
        for k, (left, right) in enumerate(self.stretches, 1):
            loaded = any(force.first < k <= force.last for force in self.forces)
            shears += [f"V_{k}({left})", f"V_{k}({right})"][: 1 + loaded]
            if loaded:
                say = f"On ${self.letters[k - 1]}{self.letters[k]}$ the moment peaks where the shear is zero."
                self.steps[f"x_{k}"] = Draft(f"zero(V_{k}, {left}, {right})", say, unit="span")
                middle = f"if(x_{k} > {left}, {(left + right) / 2}, x_{k})"
                self.steps[f"x_{k}"].mistakes[MistakeWay("peak-at-middle")] = middle
                self.steps[f"M_x{k}"] = Draft(f"M_{k}(x_{k})", "The moment there is")
                turns.append(f"M_x{k}")
        couples = {at for at, _ in self.couples}
        walls = {at for at, kind in self.supports if kind == "fixed"}
        for at, (letter, place) in enumerate(zip(self.letters, self.places, strict=True)):
            if at in (0, last) and at not in couples | walls:
                continue  # A free or simply supported end carries no moment.
            sides = {"_left": at, "_right": at + 1} if at in couples and 0 < at < last else {"": max(at, 1)}
            for side, k in sides.items():
                name, where = f"M_{letter}{side}", f"just {side[1:]} of" if side else "at"
                check = f"beam.M{'_left' if side == '_left' else ''}({place})"
                self.steps.setdefault(
                    name, Draft(f"M_{k}({place})", f"The moment {where} ${letter}$ is", check=check)
                )
                ends.append(name)
        say = "The shear is greatest in magnitude at one end of a stretch."
        self.steps["V_max"] = Draft(f"largest({', '.join(shears)})", say, check="beam.max_abs_shear")
        if len(shears) > 1:
            sizes = ", ".join(f"abs({each})" for each in shears)
            self.steps["V_max"].mistakes[MistakeWay("lesser-shear-taken")] = f"min({sizes})"
        peaks = {
            "M_pos": ("max", "greatest sagging moment", "beam.max_moment"),
            "M_neg": ("min", "greatest hogging moment", "beam.min_moment"),
            "M_max": ("largest", "greatest moment in magnitude", "beam.max_abs_moment"),
        }
        for name, (function, what, check) in peaks.items():
            if ends or turns:
                say = f"The {what} lies at a labelled point or where the shear is zero."
                self.steps[name] = Draft(f"{function}({', '.join(ends + turns)})", say, check=check)
            if ends and turns:
                self.steps[name].mistakes[MistakeWay("zero-shear-peak-missed")] = (
                    f"{function}({', '.join(ends)})"
                )
        if len(ends + turns) > 1:
            lesser = {"hogging-peak-missed": "max", "sagging-peak-missed": "-min"}
            self.steps["M_max"].mistakes |= {
                MistakeWay(name): f"{f}({', '.join(ends + turns)})" for name, f in lesser.items()
            }
