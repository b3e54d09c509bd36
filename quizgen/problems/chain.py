"""The chain of steps, done right or with named mistakes carried through the rest."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from quizgen.families.drafts import MistakeWay
from quizgen.formulas.evaluate import FAILURES, Formula, Values
from quizgen.formulas.polynomial import Polynomial
from quizgen.formulas.prose import Prose
from quizgen.formulas.scope import Checked
from quizgen.text.tree import Math

MistakeWays = tuple[MistakeWay, ...]  # those that one student makes together


@dataclass
class ChainStep:
    """A mistake's formula may read the step's own name, meaning its value without that mistake."""

    name: str
    formula: Checked
    say: Prose
    mistakes: dict[MistakeWay, Checked] = field(default_factory=dict)
    check: str | None = None
    in_symbols: Math | None = None  # the typeset formula, kept once a solution has set it

    @property
    def reads(self) -> set[str]:
        """The names that its formula, its words and its mistakes read."""
        return self.say.reads.union(self.formula.reads, *(each.reads for each in self.mistakes.values()))

    def formulas(self, ways: MistakeWays) -> list[Checked] | None:
        """What to evaluate in turn under `ways`, or None if two of them replace this step."""
        if not (wrong := [self.mistakes[way] for way in ways if way in self.mistakes]):
            return [self.formula]
        replacing = [each for each in wrong if self.name not in each.reads]
        if len(replacing) > 1:
            return None
        return (replacing or [self.formula]) + [each for each in wrong if self.name in each.reads]


@dataclass(frozen=True, slots=True)
class Stretch:
    """A length of the member over which each diagram has one formula."""

    left: Checked
    right: Checked
    functions: Mapping[str, str]  # the step that holds that formula, by diagram


Plan = list[tuple[str, Formula]]


class Chain:
    def __init__(self) -> None:
        self.steps: dict[str, ChainStep] = {}
        self.stretches: list[Stretch] = []
        self._plans: dict[tuple[tuple[str, ...], MistakeWays], Plan] = {}
        self._ways: dict[tuple[str, ...], list[MistakeWay]] = {}

    def needed(self, targets: Iterable[str], *, mistakes: bool = False) -> list[ChainStep]:
        """The steps that lead to `targets`, in order; with `mistakes`, also those that mistakes read."""
        wanted, found = set(targets), []
        for step in reversed(self.steps.values()):
            if step.name in wanted:
                found.append(step)
                wanted.update(step.reads if mistakes else step.formula.reads)
        return found[::-1]

    def ways(self, targets: tuple[str, ...]) -> list[MistakeWay]:
        """The mistakes that can be made on the way to `targets`."""
        if targets not in self._ways:
            found = [way for step in self.needed(targets) for way in step.mistakes]
            self._ways[targets] = list(dict.fromkeys(found))
        return self._ways[targets]

    def plan(self, targets: tuple[str, ...], ways: MistakeWays) -> Plan:
        """What must be computed again under `ways`: nothing, if they cannot be made together."""
        key = (targets, ways if len(ways) < 2 else tuple(sorted(ways)))
        if key not in self._plans:
            self._plans[key] = [(name, each.evaluate) for name, each in self.formulas(*key) or []]
        return self._plans[key]

    def formulas(self, targets: tuple[str, ...], ways: MistakeWays) -> list[tuple[str, Checked]] | None:
        if len(dict(ways)) < len(ways):  # two ways of one mistake
            return None
        ways, wanted, route = tuple(sorted(ways)), set(targets), []
        for step in reversed(self.steps.values()):
            if step.name in wanted:
                if (formulas := step.formulas(ways)) is None:
                    return None
                route.append((step, formulas))
                wanted.update(*(each.reads for each in formulas))
        changed: set[str] = set()
        made: set[MistakeWay] = set()
        result = []
        for step, formulas in reversed(route):
            own = {way for way in ways if way in step.mistakes}
            if own or not changed.isdisjoint(step.formula.reads):
                changed.add(step.name)
                made |= own
                result += [(step.name, each) for each in formulas]
        # One mistake may skip the very step in which the other would be made.
        return result if len(made) == len(ways) else None

    def carry(self, values: Values, targets: tuple[str, ...], ways: MistakeWays) -> Values | None:
        """The values under `ways`, or None where they lead to no number."""
        if not (plan := self.plan(targets, ways)):
            return None
        wrong = values.copy()
        try:
            for name, evaluate in plan:
                wrong[name] = evaluate(wrong)
        except FAILURES:
            return None
        for name in targets:
            value = wrong[name]
            if not math.isfinite(sum(value.coefficients) if isinstance(value, Polynomial) else value):
                return None
        return wrong
