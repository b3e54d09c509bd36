"""`use: beam-integration`: EIv″ = M integrated twice, with Macaulay's brackets, and its boundary conditions.

It writes C_1 and C_2, theta_A… and v_A… at the points, and EItheta_1, EIv_1… for each stretch.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from quizgen.families.beam.deflection.common import IN_FEET, force_times_length, read_beam, rigidity
from quizgen.families.beam.model import BeamTemplate
from quizgen.families.beam.statics.equilibrium import X, distance, turned
from quizgen.families.beam.statics.loading import Loading, wrong_loadings
from quizgen.families.beam.statics.reactions import reactions
from quizgen.families.drafts import RIGHT, Draft, Drafts, MistakeWay, drafted, ways_of
from quizgen.formulas.linear import Linear, Term, product, total
from quizgen.units import System
from quizgen.yamlfiles.places import error

SLOPE, DEFLECTION = 1, 2  # how many times the moment is integrated
_REVERSED = "sign-convention-reversed"


class _Bracket(NamedTuple):
    """A term of M(x): sign × size × (x − start)^power / (divisor × length), right of its station."""

    sign: int
    size: Linear | str
    station: int
    power: int
    divisor: Fraction = Fraction(1)
    length: Linear | None = None


def integration_steps(model: BeamTemplate, system: System, defined: set[str], where: str) -> Drafts:
    loading = read_beam(model, where)
    read = [each.size for each in _brackets(loading, RIGHT) if isinstance(each.size, str)]
    if missing := ", ".join(name for name in read if name not in defined):
        fix = "Put beam-statics or beam-compatibility above it, or write them."
        raise error(where, f"{where} reads {missing}. {fix}")
    if not loading.walls and len(loading.supports) < 2:
        raise error(where, "the beam is a mechanism. Give it a fixed support, or two supports.")
    # A wrong loading changes the reactions too, which only the steps of statics follow.
    followed = not read or (reactions(loading) and "V_max" in defined)
    wrong = dict(wrong_loadings(loading)) if followed else {}
    steps = _Integration(loading, wrong, rigidity(model, where), system).steps
    loads, made = loading.names(), Counter(way.mistake for way in wrong)
    subjects = {way: f"Look again at {loads[way.which]}." for way in wrong if made[way.mistake] > 1}
    signs = (way for step in steps.values() for way in step.mistakes if way.mistake == _REVERSED)
    return Drafts(
        steps,
        subjects=subjects | dict.fromkeys(signs, "Upward and counter-clockwise are positive."),
    )


def _brackets(loading: Loading, way: MistakeWay) -> list[_Bracket]:
    """From left to right. What acts only at the right end is never left of a cut."""
    letters, found = loading.letters, list[_Bracket]()
    if 0 in loading.walls:
        found.append(_Bracket(int(way.mistake != "wall-moment-omitted"), f"M_{letters[0]}", 0, 0))
    found += [_Bracket(1, f"R_{letters[each.station]}", each.station, 1) for each in loading.supports]
    found += [_Bracket(-1, each.size, each.first, 1) for each in loading.forces if each.first == each.last]
    found += [_Bracket(-1, each.moment, each.station, 0) for each in loading.couples]
    arm = Fraction(1 if way.mistake == "cut-load-full-arm" else 2)
    for each in loading.spreads:
        length = loading.places[each.last] - loading.places[each.first]
        rise = (each.end - each.start) * each.triangles
        # Where the load stops, an opposite one starts.
        for sign, height, station in ((-1, each.start, each.first), (1, each.end, each.last)):
            found.append(_Bracket(sign, height, station, 2, arm))
            found.append(_Bracket(sign, rise, station, 3, 2 / each.centroid, length))
    kept = (each for each in found if each.size and each.station < loading.last)
    return sorted(kept, key=lambda each: each.station)


class _Integration:
    def __init__(
        self, loading: Loading, wrong: dict[MistakeWay, Loading], rigidity: str, system: System
    ) -> None:
        self.loading, self.wrong, self.rigidity, self.system = loading, wrong, rigidity, system
        self.letters, self.places = loading.letters, loading.places
        self.ways = [*wrong, *ways_of("old-divisor-dropped", "wall-moment-omitted", "cut-load-full-arm")]
        self.steps: dict[str, Draft] = {}
        if loading.walls:
            self._at_wall(min(loading.walls))
        else:
            self._at_supports(*(each.station for each in loading.supports[:2]))
        first = next(iter(self.steps.values()))
        first.say, first.show = "\n\n".join([*self._derivation(), first.say]), f"cut({loading.last})"
        for station in range(loading.last + 1):
            self._results(station)
        for number, name in enumerate(list(self.steps), 100):  # apart from the signs of statics
            way, step = MistakeWay(_REVERSED, number), self.steps[name]
            step.mistakes[way], step.only_for[way] = f"-{name}", frozenset([name])
        for stretch in range(1, loading.last + 1):
            self._functions(stretch)

    def _terms(
        self, times: int, at: Linear, before: int, way: MistakeWay, *, clipped: bool = False
    ) -> list[Term]:
        """M integrated `times` over, at a place, from what starts left of the station `before`."""
        terms = []
        for each in _brackets(self.wrong.get(way, self.loading), way):
            if each.station >= before:
                break
            power, start = each.power + times, self.places[each.station]
            divisor = each.divisor * math.perm(power, times)
            if way.mistake == "old-divisor-dropped":
                divisor = Fraction(power)
            over = str(each.length * divisor) if each.length else f"{divisor}" * (divisor != 1)
            arm = f"max({at - start}, 0)" if clipped and start else distance(start, at)
            reach = [f"{arm}^{power}" if power > 1 else arm] * bool(power)
            terms.append(product(each.sign * bool(arm), each.size, *reach, over=over))
        return terms

    def _constants(self, times: int, at: Linear) -> list[Term]:
        return {SLOPE: [(1, "C_1")], DEFLECTION: [product(1, "C_1", at), (1, "C_2")]}.get(times, [])

    def _solved_constants(self, times: int, at: Linear) -> list[Term]:
        """Without C_2 where a simple support at x = 0 has made it zero."""
        vanishes = not self.loading.walls and not self.loading.supports[0].station
        return [term for term in self._constants(times, at) if not (vanishes and term[1] == "C_2")]

    def _at(self, times: int, station: int, way: MistakeWay) -> list[Term]:
        """The terms at a point, without the constants."""
        before = {"bracket-term-omitted": min(station, 1), "negative-bracket-kept": self.loading.last}
        return self._terms(times, self.places[station], before.get(way.mistake, station), way)

    def _sum(self, terms: list[Term], times: int) -> str:
        """A formula that has its dimension even if no term is left."""
        return total(terms) if any(sign for sign, _ in terms) else f"0 {self._unit(times)}"

    def _unit(self, times: int) -> str:
        return force_times_length(self.system, times + 1)

    def _derivation(self) -> Iterator[str]:
        """Paragraphs of words, and the equations between them, from a cut in the last stretch."""
        last, letters = self.loading.last, self.letters

        def equation(times: int, stretch: int = last) -> str:
            terms = self._terms(times, X, stretch, RIGHT) + self._constants(times, X)
            left = f"{self.rigidity} * v{'_prime' * (2 - times)}{'' if times else ' = M'}"
            return f"${left} = {total(terms) if terms else 0}$"

        def integrals(stretch: int) -> Iterator[str]:
            yield equation(SLOPE, stretch)
            yield "and again for the deflection,"
            yield equation(DEFLECTION, stretch)

        brackets = _brackets(self.loading, RIGHT)
        cut = (
            f"Cut ${letters[-2]}{letters[-1]}$ at $x$ from ${letters[0]}$, "
            "and take moments about the cut for the piece to the left."
        )
        yield " ".join([cut, *self._triangle(brackets), "With $v$ upward,"])
        yield equation(0)
        starts = sorted({each.station for each in brackets if each.station})
        if not starts:
            yield "Integrate once for the slope,"
            yield from integrals(last)
            return
        arm = f"${distance(self.places[starts[0]], X)}$"
        which, more = ("each", ", and so on") if starts[1:] else ("the", "")
        yield f"Keep {which} bracket whole (Macaulay's method), and integrate once for the slope,"
        yield from integrals(last)
        yield (
            f"A term in {arm} applies only to the right of ${letters[starts[0]]}${more}. "
            "It starts from zero, so the slope and the deflection are continuous with the same constants. "
            f"On ${letters[0]}{letters[1]}$, therefore,"
        )
        yield equation(SLOPE, 1)
        yield "and"
        yield equation(DEFLECTION, 1)

    def _triangle(self, brackets: list[_Bracket]) -> Iterator[str]:
        """Where the term of a lone triangle of load comes from."""
        triangles = [each for each in brackets if each.length]
        if len(triangles) == 1:
            size, length = triangles[0].size, triangles[0].length
            reach = distance(self.places[triangles[0].station], X)
            yield (
                f"The triangle of load on it is ${size} * {reach} / {length}$ high, so its resultant is "
                f"${size} * {reach}^2 / (2 * {length})$, which acts ${reach} / 3$ from the cut."
            )

    def _constant(self, times: int, station: int, say: str) -> None:
        """C_1 from a slope that is zero at a point, or C_2 from a deflection that is."""
        name, at = f"C_{times}", self.places[station]

        def others(way: MistakeWay) -> list[Term]:
            known = self._constants(times, at)[:-1] if way.mistake != "first-constant-left-out" else []
            return self._at(times, station, way) + known

        ways = [*self.ways, *ways_of("bracket-term-omitted", "first-constant-left-out")]
        self.steps[name] = step = drafted(
            lambda way: self._sum(turned(others(way)), times), ways, say, unit=self._unit(times)
        )
        step.solves, step.line = f"{total([*others(RIGHT), (1, name)])} = 0", "own"
        step.principle = f"{'theta' if times == SLOPE else 'v'}_{self.letters[station]} = 0"
        step.check = f"{self.rigidity} * beam.{'slope' if times == SLOPE else 'deflection'}(0)"
        if station:
            step.mistakes[MistakeWay("constant-dropped", times)] = self._sum([], times)

    def _at_wall(self, wall: int) -> None:
        where = f"at ${self.letters[wall]}$, where $x = {self.places[wall]}$"
        self._constant(SLOPE, wall, f"The wall holds the beam level {where}.")
        self._constant(DEFLECTION, wall, f"The wall also allows no deflection {where}.")

    def _at_supports(self, near: int, far: int) -> None:
        a, b, places = self.letters[near], self.letters[far], self.places
        span = places[far] - places[near]
        held = f"The support at ${a}$, where $x = {places[near]}$, does not move."
        say = (
            f"The support at ${a}$ does not move, so $x = 0$ in the equation for ${a}{self.letters[1]}$ "
            f"gives $C_2 = 0$. The deflection is also zero at the support ${b}$, where $x = {places[far]}$."
        )
        if near:
            say = (
                f"Neither support moves. Subtract the equation at ${a}$ from that at ${b}$, to remove $C_2$."
            )

        def rise(way: MistakeWay) -> list[Term]:
            return self._at(DEFLECTION, far, way) + turned(self._at(DEFLECTION, near, way))

        ways = [*self.ways, MistakeWay("bracket-term-omitted")]
        self.steps["C_1"] = step = drafted(
            lambda way: f"({self._sum(turned(rise(way)), DEFLECTION)}) / {span}",
            ways,
            say,
            unit=self._unit(SLOPE),
        )
        step.solves = f"{total([*rise(RIGHT), product(1, 'C_1', span)])} = 0"
        step.principle = f"v_{b} - v_{a} = 0" if near else f"v_{b} = 0"
        step.check = f"{self.rigidity} * beam.slope(0)"
        step.mistakes[MistakeWay("constant-dropped", SLOPE)] = self._sum([], SLOPE)
        middle = self._terms(SLOPE, (places[near] + places[far]) / 2, far, RIGHT, clipped=True)
        step.mistakes[MistakeWay("level-at-midspan")] = self._sum(turned(middle), SLOPE)
        for each in self.loading.forces:
            if near < each.first == each.last < far:
                level = turned(self._at(SLOPE, each.first, RIGHT))
                step.mistakes[MistakeWay("level-under-load", each.load)] = self._sum(level, SLOPE)
        self._constant(DEFLECTION, near, held)

    def _results(self, station: int) -> None:
        letter, at = self.letters[station], self.places[station]
        later = any(each.station > station for each in _brackets(self.loading, RIGHT))
        ways = [*self.ways, *ways_of("negative-bracket-kept")]

        def add(name: str, times: int, senses: tuple[str, str], unit: str, result: str) -> None:
            def formula(way: MistakeWay) -> str:
                return total(self._at(times, station, way) + self._solved_constants(times, at))

            say = f"Put $x = {at}$ into the equation for the {result}"
            say += ", with only the terms of what lies to its left." if later and station else "."
            step = Draft(f"{formula(RIGHT)} / {self.rigidity}", say)
            if station:  # At x = 0 only a constant is left.
                symbol = f"EI{name.replace('theta', 'θ')}"
                self.steps[f"EI{name}"] = drafted(
                    formula, ways, unit=self._unit(times), symbol=symbol, line="none"
                )
                step.formula = f"EI{name} / {self.rigidity}"
            step.unit, step.check, step.show = unit, f"beam.{result}({at})", "elastic-curve"
            step.says = [
                (f"{name} {sign} 0", f"{step.say} The result is {word}: ${letter}$ {sense}.")
                for sign, word, sense in zip("<>", ("negative", "positive"), senses, strict=True)
            ]
            step.mistakes[IN_FEET] = f"{name} / {12 ** (times + 1)}"
            self.steps[name] = step

        if station not in self.loading.walls:
            senses = "turns clockwise", "turns counter-clockwise"
            add(f"theta_{letter}", SLOPE, senses, "rad", "slope")
        if all(each.station != station for each in self.loading.supports):
            add(f"v_{letter}", DEFLECTION, ("moves down", "moves up"), "length", "deflection")

    def _functions(self, stretch: int) -> None:
        on = f"${self.letters[stretch - 1]}{self.letters[stretch]}$"
        for times, name, symbol, what in (
            (SLOPE, "EItheta", "EIv_prime", "slope"),
            (DEFLECTION, "EIv", "EIv", "deflection"),
        ):

            def formula(way: MistakeWay, times: int = times) -> str:
                return total(self._terms(times, X, stretch, way) + self._solved_constants(times, X))

            self.steps[f"{name}_{stretch}"] = drafted(
                formula,
                self.ways,
                f"On {on}, the equation for the {what} is",
                unit=self._unit(times),
                symbol=symbol,
                check=f"{self.rigidity} * beam.{what}(x)",
                variable="x",
            )
