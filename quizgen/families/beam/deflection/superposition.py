"""`use: beam-superposition`: each point's deflection and slope as a sum of standard cases.

It writes delta_C_1, phi_C_1… for each point and case, and their sums delta_C and phi_C. On an overhang the
cases' steps end in _prime: they are its own bending, to which the turning of its support is added.
A lone case has no number.
"""

from __future__ import annotations

import math

from quizgen.families.beam.deflection.cases import (
    Effect,
    Entry,
    LoadCase,
    Structure,
    ending_of,
    force_on_span,
    moment_on_span,
    on_cantilever,
    structure_of,
    uniform_on_span,
)
from quizgen.families.beam.deflection.common import IN_FEET, read_beam, rigidity
from quizgen.families.beam.model import BeamTemplate
from quizgen.families.beam.statics.equilibrium import turned
from quizgen.families.drafts import Draft, Drafts, MistakeWay
from quizgen.formulas.linear import Linear, Term, linear, total
from quizgen.units import System
from quizgen.yamlfiles.places import error


def superposition_steps(model: BeamTemplate, system: System, defined: set[str], where: str) -> Drafts:
    structure = structure_of(read_beam(model, where))
    if structure is None or structure.redundant is not None:
        fix = "For one redundant support, use beam-compatibility and then beam-integration."
        raise error(where, f"{where} needs a cantilever, or a beam on two supports. {fix}")
    sums = Superposition(structure, where, rigidity(model, where))
    stations = range(structure.loading.last + 1)
    for station in sorted(stations, key=lambda station: station not in structure.ends):
        for effect in sums.effects(station):
            sums.total(effect, station)
    return Drafts(sums.steps(), subjects=sums.subjects)


class Superposition:
    """Writes steps as they are needed. Without a `rigidity` they are EI times each value, in `units`."""

    def __init__(
        self, structure: Structure, where: str, rigidity: str, units: tuple[str, str] = ("length", "rad")
    ) -> None:
        self.structure, self.units = structure, units
        self.rigidity = rigidity if "+" in rigidity or "-" in rigidity else rigidity[1:-1]
        self.letters, self.walls = structure.loading.letters, structure.loading.walls
        self.cases = structure.cases(where)
        self.subjects: dict[MistakeWay, str] = {}
        self._steps: dict[str, Draft] = {}
        self._numbers: dict[str, int] = {}  # the case that each step belongs to
        if not self.cases:
            raise error(where, "no load bends the beam. Add one, away from the supports.")

    def steps(self) -> dict[str, Draft]:
        """A case at a time, and then the sums."""
        return dict(sorted(self._steps.items(), key=lambda each: self._numbers.get(each[0], math.inf)))

    def effects(self, station: int) -> list[Effect]:
        """What the tables give at a point: no slope inside a span."""
        if station in self.structure.ends:
            return [] if self.walls else ["phi"]
        return ["delta"] if self.structure.root(station, station) is None else ["phi", "delta"]

    def _add(self, effect: Effect, station: int, ending: str, step: Draft, number: int = 0) -> str:
        times, tail = "" if self.rigidity else "EI", f"_{self.letters[station]}{ending}"
        name, step.symbol = f"{times}{effect}{tail}", f"{times}{'θ' if effect == 'phi' else 'δ'}{tail}"
        step.unit = self.units[effect == "phi"]
        self._steps.setdefault(name, step)
        self._numbers |= {name: number} if number else {}
        return name

    def _formula(self, entry: Entry) -> str:
        return total([entry.term(self.rigidity)])

    def _way(self, mistake: str, number: int) -> MistakeWay:
        way = MistakeWay(mistake, number)
        if self.cases[1:]:
            self.subjects[way] = f"Look again at {self.cases[number - 1].words.replace('$', '')}."
        return way

    def _subject(self, number: int) -> str:
        """The start of a sentence about a case."""
        case = self.cases[number - 1]
        words = case.words[0].upper() + case.words[1:]
        return f"{case.note} Case {number}. {words} alone".strip() if self.cases[1:] else words

    def total(self, effect: Effect, station: int) -> str:
        root = self.structure.root(station, station)
        parts: dict[int, str] = {}
        for number, case in enumerate(self.cases, 1):
            if root is None:
                parts[number] = self._in_span(effect, station, number)
            elif self.structure.root(case.first, case.last) == root:
                parts[number] = self._on_cantilever(effect, station, number, root)
        turning = [] if root is None or self.walls else [self._turning(effect, station, root)]
        clockwise = station == self.structure.ends[0] if root is None else station > root
        sense = "Downward" if effect == "delta" else "Clockwise" if clockwise else "Counter-clockwise"
        what = "the bending and the turning" if turning and parts else "the cases"
        step = self._sum(
            parts, turning, f"Add {what}. " * (len(parts) + len(turning) > 1) + f"{sense} is positive."
        )
        step = self._steps[name := self._add(effect, station, "", step)]  # A lone case is its own sum.
        if self.rigidity:
            result = "-beam.deflection" if effect == "delta" else "-beam.slope" if clockwise else "beam.slope"
            step.check = f"{result}({self.structure.loading.places[station]})"
            step.show = step.show or "elastic-curve" * (effect == "delta")
            step.mistakes[IN_FEET] = f"{name} / {1728 if effect == 'delta' else 144}"
            step.only_for[IN_FEET] = frozenset([name])
        return name

    def _sum(self, parts: dict[int, str], turning: list[Term], say: str) -> Draft:
        terms = [(1, name) for name in parts.values()]
        step = Draft(total(terms + turning), say, line="own")
        opposed = len({self._lifts(name) for name in parts.values()}) > 1
        for number, name in parts.items() if len(parts) > 1 else ():
            others = [term for term in terms if term[1] != name] + turning
            step.mistakes[self._way("case-omitted", number)] = total(others)
            if opposed:
                step.mistakes[self._way("case-sense-reversed", number)] = total([*others, (-1, name)])
        if terms and turning:
            step.mistakes[MistakeWay("support-rotation-omitted")] = total(terms)
            step.mistakes[MistakeWay("overhang-bending-omitted")] = total(turning)
            step.mistakes[MistakeWay("support-rotation-reversed")] = total(terms + turned(turning))
        return step

    def _lifts(self, name: str) -> bool:
        """Whether a case's step is negative. One that continues another has that one's sign."""
        formula = self._steps[name].formula
        first = formula.partition(" ")[0]
        return self._lifts(first) if first in self._numbers else formula.startswith("-")

    def _turning(self, effect: Effect, station: int, root: int) -> Term:
        """What the turning of its support adds to a point of an overhang."""
        slope = self.total("phi", root)
        if effect == "phi":
            return -1, slope
        say = (
            f"The overhang turns with the span at ${self.letters[root]}$, as a rigid body. "
            f"A positive slope there would lift ${self.letters[station]}$."
        )
        step = Draft(f"(-{slope}) * {self.structure.between(root, station)}", say, show="turning")
        return 1, self._add(effect, station, "_turn", step)

    def _on_cantilever(self, effect: Effect, station: int, number: int, root: int) -> str:
        case, between = self.cases[number - 1], self.structure.between
        end = case.last if station > root else case.first
        size = case.size * (-1 if case.kind == "couple" and station > root else 1)
        reach, at = between(root, end), between(root, station)
        if abs(station - root) > abs(end - root):
            step = self._beyond(effect, station, number, root, end)
            whole = self._formula(on_cantilever(case.kind, size, at, at, effect))
            step.mistakes[self._way("whole-length-for-loaded-length", number)] = whole
        else:
            held = "" if self.walls else f", as if built in at ${self.letters[root]}$"
            say = f"{self._subject(number)} bends a cantilever of length ${reach}${held}."
            step = Draft(self._formula(on_cantilever(case.kind, size, reach, at, effect)), say)
            step.show = f"{'load-case' if self.walls else 'overhang-case'}({number})"
            if case.kind == "uniform" and at == reach:
                lumped = Entry((size, f"{at}^3"), 8) if effect == "phi" else Entry(("5", size, f"{at}^4"), 48)
                step.mistakes[self._way("load-lumped-for-deflection", number)] = self._formula(lumped)
            elif at != reach:
                at_end = self._formula(on_cantilever(case.kind, size, reach, reach, effect))
                step.mistakes[self._way("deflection-at-wrong-point", number)] = at_end
        ending = ending_of(number, self.cases) + ("" if self.walls else "_prime")
        return self._add(effect, station, ending, step, number)

    def _beyond(self, effect: Effect, station: int, number: int, root: int, end: int) -> Draft:
        """At a point past the `end` of a cantilever's load."""
        bent, between = self._on_cantilever(effect, end, number, root), self.structure.between
        on = "".join(self.letters[each] for each in sorted((end, station)))
        say = f"${on}$ has no moment{' in this case' * bool(self.cases[1:])}, so it stays straight"
        if effect == "phi":
            return Draft(bent, f"{say}.", line="own")
        slope = self._on_cantilever("phi", end, number, root)
        tilt = Draft(f"{slope} * {between(end, station)}", f"{say}, at the slope of ${self.letters[end]}$.")
        tilt.mistakes[self._way("slope-times-whole-length", number)] = f"{slope} * {between(root, station)}"
        more = self._add(effect, station, f"{ending_of(number, self.cases)}_tilt", tilt, number)
        return Draft(f"{bent} + {more}", mistakes={self._way("straight-part-omitted", number): bent})

    def _in_span(self, effect: Effect, station: int, number: int) -> str:
        case, between = self.cases[number - 1], self.structure.between
        near, far = self.structure.ends
        span, root = between(near, far), self.structure.root(case.first, case.last)
        say = f"{self._subject(number)} bends a simple span of length ${span}$."
        half, wrong = span / 2, dict[str, Entry]()
        central = half if effect == "delta" else Linear({})  # where a formula for a central force is read
        if root is not None or case.kind == "couple":
            end = case.first if root is None else root
            sagging, at = self._end_moment(case, number, end), between(near + far - end, station)
            entry = moment_on_span(sagging, span, at)
            if effect == "phi":
                wrong["slope-of-other-end"] = moment_on_span(sagging, span, span - at)
            say = say if root is None else "On the simple span, that moment gives"
        elif case.kind == "uniform":
            entry, resultant = (
                uniform_on_span(case.size, span, between(near, station)),
                f"{case.size} * {span}",
            )
            if effect == "phi" or between(near, station) == half:
                wrong["load-lumped-for-deflection"] = force_on_span(linear(resultant), span, half, central)
            else:
                wrong["midspan-formula-off-centre"] = uniform_on_span(case.size, span, half)
        else:
            own, other = (near, far) if station <= case.first else (far, near)
            entry = force_on_span(case.size, span, between(case.first, other), between(own, station))
            wrong["midspan-formula-off-centre"] = force_on_span(case.size, span, half, central)
        step = Draft(self._formula(entry), say, show=f"{'load' if root is None else 'span'}-case({number})")
        for name in (name for name, each in wrong.items() if each != entry):
            step.mistakes[self._way(name, number)] = self._formula(wrong[name])
        return self._add(effect, station, ending_of(number, self.cases), step, number)

    def _end_moment(self, case: LoadCase, number: int, end: int) -> Linear:
        """The sagging moment that a couple on a support, or an overhang's load, puts on the span."""
        sagging = case.size * (1 if end == self.structure.ends[1] else -1)
        if case.first == case.last == end:
            return sagging
        reach = self.structure.between(end, case.last if case.last > end else case.first)
        hogging = {
            "couple": Entry((sagging * -1,), 1),
            "force": Entry((case.size, reach), 1),
            "uniform": Entry((case.size, f"{reach}^2"), 2),
        }[case.kind]
        sense = "sagging, so negative," if hogging.term("")[0] < 0 else "hogging"
        say = f"{self._subject(number)} puts a {sense} moment on the span at ${self.letters[end]}$."
        name = f"M_{self.letters[end]}_{number}"
        self._steps.setdefault(name, Draft(total([hogging.term("")]), say))
        self._numbers[name] = number
        return linear(name) * -1
