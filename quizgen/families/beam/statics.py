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

from quizgen.families.beam.model import ModelTemplate
from quizgen.families.drafts import Draft, Flaw, drafted, once
from quizgen.formulas.linear import Linear, Term, linear, product, total
from quizgen.units import System
from quizgen.yamlfiles.places import error

X = linear("x")


@dataclass(frozen=True)
class _Force:
    """A point load, or the resultant of a rectangle or a triangle of load, between two stations."""

    load: int
    size: Linear
    first: int
    last: int
    share: Fraction = Fraction(1, 2)  # how far along its stretch it acts


class Statics:
    def __init__(self, model: ModelTemplate, system: System, defined: set[str], where: str) -> None:
        beam = model.shape.beam
        if not beam or len(beam.points) < 2:
            raise error(where, "beam-statics needs a beam with 'points', such as {A: 0, B: a, C: L}.")
        self.beam, self.model, self.where, self.defined = beam, model, where, defined
        self.unit_length = "(1 m)" if system == "si" else "(1 ft)"
        self.letters, self.places = list(beam.points), [linear(at) for at in beam.points.values()]
        if self.places[0] or self.station("length") != len(self.places) - 1:
            raise error(beam.length, "the first of the beam's 'points' must be 0, and the last its length.")
        self.supports = sorted(
            (self.station(f"supports.{i}.at"), s.type) for i, s in enumerate(beam.supports)
        )
        self.steps: dict[str, Draft] = {}
        self.forces: list[_Force] = []
        self.couples: list[tuple[int, Linear]] = []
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

    def spread(self, load: int) -> tuple[int, int, Linear, Linear]:
        """A distributed load's first and last stations, and its intensities there."""
        path = f"loads.{load}"
        first, last = self.station(f"{path}.from"), self.station(f"{path}.to")
        return first, last, self.size(f"{path}.start"), self.size(f"{path}.end")

    def _loads(self) -> None:
        for i, load in enumerate(self.beam.loads):
            if load.type == "distributed":
                self._resultants(i)
                continue
            at = self.station(f"loads.{i}.at")
            if load.type == "point":
                self.forces.append(_Force(i, self.size(f"loads.{i}.force"), at, at))
            else:
                self.couples.append((at, self.size(f"loads.{i}.moment")))

    def _resultants(self, load: int) -> None:
        first, last, start, end = self.spread(load)
        length, on = self.places[last] - self.places[first], f"${self.letters[first]}{self.letters[last]}$"
        shapes = [(start, 1, 3)] if not end else [(start, 1, 2), (end - start, 2, 3)]
        for height, above, below in shapes:
            if not height:
                continue
            name = f"W_{sum(key.startswith('W_') for key in self.steps) + 1}"
            whole = total([product(1, height, length)])
            if below == 2:
                what = "uniform load" if start == end else "uniform part of the load"
                step = Draft(whole, f"The {what} on {on} has a resultant at the middle of that stretch.")
                step.mistakes["intensity-as-force", 0] = total([product(1, height, self.unit_length)])
            else:
                what = "triangular part of the load" if start and end else "triangular load"
                say = f"The {what} on {on} has a resultant one third of the way in from its deep end."
                step = Draft(total([product(1, height, length, over="2")]), say)
                step.mistakes["triangle-without-half", 0] = whole
                step.mistakes["triangle-halved-twice", 0] = total([product(1, height, length, over="4")])
            if length != self.places[-1]:
                everywhere = product(1, height, self.places[-1], over="" if below == 2 else "2")
                step.mistakes["load-over-whole-length", 0] = total([everywhere])
            self.steps[name] = step
            self.forces.append(_Force(load, linear(name), first, last, Fraction(above, below)))

    def _line_of_action(self, force: _Force, flaw: Flaw) -> Linear:
        share = force.share
        if share != Fraction(1, 2):
            share = {"triangle-arm-reversed": 1 - share, "triangle-arm-at-middle": Fraction(1, 2)}.get(
                flaw[0], share
            )
        elif flaw[0] == "resultant-at-end":
            share = Fraction(flaw[1])
        return self.places[force.first] * (1 - share) + self.places[force.last] * share

    def _clockwise(self, station: int, flaw: Flaw) -> list[Term]:
        """The loads' clockwise moments about a station."""
        terms = []
        for force in self.forces:
            arm = self._line_of_action(force, flaw) - self.places[station]
            if flaw[0] == "arm-from-start-of-load" and force.first != force.last and force.first > station:
                arm = self._line_of_action(force, flaw) - self.places[force.first]
            if flaw[0] == "arm-from-neighbour" and force.first == force.last > station + 1:
                arm = self.places[force.first] - self.places[force.first - 1]
            outside = len(self.supports) > 1 and (
                force.last <= self.supports[0][0] or force.first >= self.supports[-1][0]
            )
            sign = (
                {"overhang-moment-missed": 0, "overhang-moment-reversed": -1}.get(flaw[0], 1)
                if outside
                else 1
            )
            terms.append(product(0 if flaw == ("load-omitted", force.load) else sign, force.size, arm))
        sign = {"couple-sign-reversed": 1, "couple-omitted": 0}.get(flaw[0], -1)
        return terms + [product(sign, moment) for _, moment in self.couples]

    def _downward(self, flaw: Flaw) -> list[Term]:
        return [product(flaw != ("load-omitted", force.load), force.size) for force in self.forces]

    def _reactions(self) -> None:
        flaws = once(
            "triangle-arm-reversed",
            "triangle-arm-at-middle",
            "arm-from-start-of-load",
            "arm-from-neighbour",
            "overhang-moment-missed",
            "overhang-moment-reversed",
            "couple-sign-reversed",
            "couple-omitted",
        )
        flaws += [("resultant-at-end", 0), ("resultant-at-end", 1)]
        if len(self.beam.loads) > 1:
            flaws += [("load-omitted", force.load) for force in self.forces]
        types = [kind for _, kind in self.supports]
        self.wall = types[0] == "fixed" and self.supports[0][0] == 0
        if types == ["fixed"] and self.supports[0][0] in (0, len(self.places) - 1):
            self._cantilever(flaws)
        elif len(types) == 2 and "fixed" not in types:
            self._two_supports(flaws)
        else:
            wanted = [f"R_{self.letters[at]}" for at, _ in self.supports]
            wanted += [f"M_{self.letters[0]}"] * self.wall
            if missing := [name for name in wanted if name not in self.defined]:
                raise error(
                    self.where, f"beam-statics cannot find {', '.join(missing)} here. Write them first."
                )

    def _cantilever(self, flaws: list[Flaw]) -> None:
        at = self.supports[0][0]
        letter, place = self.letters[at], self.places[at]
        self.steps[f"R_{letter}"] = drafted(
            lambda flaw: total(self._downward(flaw)),
            flaws,
            "The wall carries all of the vertical load.",
            check=f"beam.reaction({place})",
        )
        self.steps[f"M_{letter}"] = drafted(
            lambda flaw: total((sign if at else -sign, term) for sign, term in self._clockwise(at, flaw)),
            flaws,
            f"Moments about ${letter}$ give the bending moment at the wall, with sagging positive.",
            check=f"beam.M({place})",
        )

    def _two_supports(self, flaws: list[Flaw]) -> None:
        (near, _), (far, _) = self.supports
        a, b, span = self.letters[near], self.letters[far], self.places[far] - self.places[near]

        def far_reaction(flaw: Flaw) -> str:
            if flaw[0] == "reactions-shared-equally" and self.forces:
                return f"({total(self._downward(flaw))}) / 2"
            if flaw[0] == "reactions-swapped":
                return f"({total((-sign, term) for sign, term in self._clockwise(far, flaw))}) / {span}"
            if flaw[0] == "one-support-takes-all" and self.forces:
                return total(self._downward(flaw))
            over = self.places[-1] if flaw[0] == "length-for-span" else span
            if flaw[0] == "reaction-arm-short":
                over = self.places[far] - self.places[flaw[1]]
            return f"({total(self._clockwise(near, flaw))}) / {over}"

        self.steps[f"R_{b}"] = drafted(
            far_reaction,
            flaws
            + once(
                "reactions-shared-equally", "reactions-swapped", "length-for-span", "one-support-takes-all"
            )
            + [("reaction-arm-short", at) for at in range(near + 1, far)],
            f"Moments about ${a}$ give the reaction at ${b}$, with upward positive.",
            check=f"beam.reaction({self.places[far]})",
        )
        self.steps[f"R_{a}"] = drafted(
            lambda flaw: total([*self._downward(flaw), (-1, f"R_{b}")]),
            flaws,
            "The vertical forces add to zero.",
            check=f"beam.reaction({self.places[near]})",
        )

    def _terms(self, stretch: int, moment: bool, flaw: Flaw) -> Iterator[Term]:
        """What acts to the left of a cut, as shear or as moment."""

        def force(sign: int, size: Linear | str, at: Linear) -> Term:
            arm = X if flaw[0] == "arm-from-origin" else X - at
            return product(sign, size, arm) if moment else product(sign, size)

        if moment and self.wall:
            yield (
                {"wall-moment-omitted": 0, "wall-moment-reversed": -1}.get(flaw[0], 1),
                f"M_{self.letters[0]}",
            )
        for at, _ in self.supports:
            if at <= stretch:
                yield force(flaw != ("reaction-omitted", at), f"R_{self.letters[at]}", self.places[at])
        for each in self.forces:
            if each.last <= stretch:
                sign = 1 if flaw == ("load-sign-reversed", each.load) else -1
                yield force(sign, each.size, self._line_of_action(each, ("", 0)))
        if moment:
            sign = {"couple-jump-reversed": 1, "couple-jump-omitted": 0}.get(flaw[0], -1)
            yield from (product(sign, size) for at, size in self.couples if at <= stretch)
        for i, load in enumerate(self.beam.loads):
            if load.type == "distributed" and self.spread(i)[0] <= stretch < self.spread(i)[1]:
                yield from self._cut_load(i, moment, flaw)

    def _cut_load(self, load: int, moment: bool, flaw: Flaw) -> Iterator[Term]:
        """The part of a distributed load that lies to the left of a cut through it."""
        first, last, start, end = self.spread(load)
        reach = X if flaw[0] == "load-from-origin" else X - self.places[first]
        length = self.places[last] - self.places[first]
        sign = 1 if flaw == ("load-sign-reversed", load) else -1
        if flaw[0] == "varying-load-as-uniform":
            start = end = (start + end) / 2
        if not moment:
            yield product(sign, start, reach)
            yield product(
                sign,
                end - start,
                f"{reach}^2",
                over=str(length * (1 if flaw[0] == "cut-triangle-without-half" else 2)),
            )
            return
        yield product(sign, start, f"{reach}^2", over="" if flaw[0] == "cut-load-full-arm" else "2")
        divisor = {"cut-triangle-without-half": 3, "cut-triangle-arm-at-middle": 4, "cut-load-full-arm": 2}
        yield product(sign, end - start, f"{reach}^3", over=str(length * divisor.get(flaw[0], 6)))

    def _functions(self) -> None:
        flaws = once(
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
        flaws += [("reaction-omitted", at) for at, _ in self.supports]
        flaws += [("load-sign-reversed", force.load) for force in self.forces]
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
                self.steps[name] = step = drafted(write, flaws, say, symbol=symbol, check=f"beam.{letter}(x)")
                step.variable = "x"
                step.mistakes["sign-convention-reversed", 0] = f"-{name}"

    def _function(self, stretch: int, moment: bool, flaw: Flaw) -> str:
        formula = total(self._terms(stretch, moment, flaw))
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
                self.steps[f"x_{k}"].mistakes["peak-at-middle", 0] = middle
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
            self.steps["V_max"].mistakes["lesser-shear-taken", 0] = f"min({sizes})"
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
                self.steps[name].mistakes["zero-shear-peak-missed", 0] = f"{function}({', '.join(ends)})"
        if len(ends + turns) > 1:
            lesser = {"hogging-peak-missed": "max", "sagging-peak-missed": "-min"}
            self.steps["M_max"].mistakes |= {
                (name, 0): f"{f}({', '.join(ends + turns)})" for name, f in lesser.items()
            }
