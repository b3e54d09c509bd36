"""Where likely mistakes lead: those that earn the mark, and why one is never offered."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from quizgen.audit.faults.probe import differs_elsewhere
from quizgen.audit.printed import SPACING
from quizgen.audit.report import Finding, Verdict
from quizgen.problems.case import Case
from quizgen.questions.question import Item, Question

_USUALLY = 0.75  # of the variants
_FEWEST = 8  # variants of a case, below which nothing is said of it
_EXACT, _SAME = 1e-9, 0.005


class MarkTally:
    """One case's likely mistakes."""

    def __init__(self, case: Case) -> None:
        self._case, self._samples = case, 0
        self._first: Mapping[str, float] = {}
        self._asks: dict[str, tuple[str, ...]] = {}
        # By mistake and item: the variants in which it can be made, and those in which it earns the mark.
        self._made: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._earned: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._seeds: dict[str, int] = {}
        self._caught: Counter[str] = Counter()  # offered by a diagram, an expression or a statement
        self.moved: set[str] = set()  # those that have given something other than the key
        self.obstacles: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def add(self, question: Question, seed: int) -> None:
        self._samples += 1
        self._first = self._first or question.values
        others = (each for item in question.items if not item.answer.values for each in item.options)
        self._caught.update({name for option in others for name in option.mistakes})
        for item in question.items:
            letter, ways = item.part_letter, defaultdict(list)
            self._asks[letter] = item.asks
            for mistake, values in item.outcomes:
                ways[mistake].append(values)
                self.obstacles[mistake][_obstacle(item, mistake, values)] += 1
            for mistake, results in ways.items():
                # A way of making it that leaves this answer untouched is beside the point here.
                moved = [each for each in results if not _within(each, item.answer.values, _EXACT)]
                self.moved.update([mistake] if moved else [])
                self._made[mistake][letter] += 1
                if not moved or any(_earns(item, each) for each in moved):
                    self._earned[mistake][letter] += 1
                    self._seeds.setdefault(mistake, seed)

    def verdicts(self, own: Collection[str], moved_in_any_case: Collection[str]) -> Iterator[Verdict]:
        inherited: defaultdict[str, list[str]] = defaultdict(list)  # the failures, by their shared steps
        where = f"case '{self._case.name}'" if self._case.name else "the variants"
        for mistake, made in sorted(self._made.items()):
            share = min(self._earned[mistake][letter] / count for letter, count in made.items())
            caught = self._caught[mistake] >= (1 - _USUALLY) * self._samples
            if share <= _USUALLY or caught or max(made.values()) < _FEWEST:
                continue
            idle = mistake not in own or mistake in moved_in_any_case
            if mistake not in self.moved and idle and not self._real(mistake):
                continue  # On this structure it is no mistake.
            fails = mistake in own or self._case.catalogue[mistake].likelihood == "common"
            if fails and mistake not in own and (shared := self._shared(mistake)):
                inherited[shared].append(mistake)
                continue
            message = (
                f"'{mistake}' earns the mark in {share:.0%} of {where}. Move the ranges, add a 'require' or "
                "a part that separates it, or, if no student makes it here, leave it out with 'without'"
            )
            yield fails, Finding("marks", message, ", ".join(sorted(made)), seed=self._seeds[mistake])
        for shared, mistakes in inherited.items():
            listed = ", ".join(dict.fromkeys([*self._case.chain.left_out.get(shared, ()), *mistakes]))
            quoted = ", ".join(f"'{each}'" for each in mistakes)
            earn, them = ("earns", "it") if len(mistakes) == 1 else ("earn", "them")
            message = (
                f"'{shared}' brings {quoted}, which {earn} the mark in most of "
                f"{where}. Move the ranges, add a part that separates {them}, or write this beside "
                f"'use: {shared}' on line {getattr(shared, 'line', 0)}:  without: [{listed}]"
            )
            yield True, Finding("marks", message)

    def _shared(self, mistake: str) -> str:
        """The shared steps that list a mistake, if no other step does."""
        listed = (each for step in self._case.chain.steps.values() for each in step.mistakes.items())
        found = {made.shared for way, made in listed if way.mistake == mistake}
        return found.pop() if len(found) == 1 else ""

    def _real(self, mistake: str) -> bool:
        asked = {name for letter in self._made[mistake] for name in self._asks[letter]}
        return differs_elsewhere(self._case, self._first, mistake, tuple(sorted(asked)))


def _within(values: Sequence[float], others: Sequence[float], share: float) -> bool:
    return all(abs(a - b) <= share * abs(b) for a, b in zip(values, others, strict=True))


def _earns(item: Item, values: Sequence[float]) -> bool:
    typed = item.answered_by == "number"
    return _within(values, item.answer.values, item.answer.tolerance if typed else SPACING)


def _obstacle(item: Item, mistake: str, values: Sequence[float]) -> str:
    """What would keep this answer from being offered."""
    if _within(values, item.answer.values, SPACING):
        return f"it lands within {SPACING:.0%} of the key"
    for value, key, (low, high) in zip(values, item.answer.values, item.bounds, strict=False):
        if not low < value < high or abs(value) < abs(key) / 17:
            return "its value is not believable"
        if value * key < 0:
            return "it has the other sign, which needs 'signed: true'"
    for other, theirs in item.outcomes:
        if other != mistake and _within(values, theirs, _SAME):
            return f"it gives the same answer as '{other}'"
    return "the trap, or other mistakes, always take its place"
