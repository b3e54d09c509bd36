"""What making an item needs, and the pieces that every sort of item shares."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import TypeVar

from quizgen.answer_kinds import AnswerKind
from quizgen.formulas.evaluate import Values
from quizgen.formulas.prose import Prose
from quizgen.problems.case import Case
from quizgen.problems.catalogue import feedback
from quizgen.problems.chain import MistakeWays
from quizgen.questions.options.balancing import POOL
from quizgen.questions.question import Option
from quizgen.rng import Stream
from quizgen.text.plain import plain
from quizgen.text.tree import Number, Paragraphs, Text
from quizgen.units import Dimension

T = TypeVar("T")

LETTERS = "ABCDEF"
SPACING = 0.06  # the least difference between two printed options, as a share of the larger
ABSURD = 17  # no option is this many times the key, or the key this many times it
MOST_COMBINED = 60  # pairs of mistakes tried for one item


class Rejected(Exception):
    """These givens make no sound question. `where` is the line to blame if that keeps happening."""

    def __init__(self, reason: str, where: str) -> None:
        super().__init__(reason)
        self.where = where


@dataclass(frozen=True)
class Asking:
    """How an exam asks a problem."""

    kind: AnswerKind | None = None  # for every part whose answer is a number
    options: int = 4
    tolerance: float = 0.02
    parts: tuple[int, ...] = ()  # counted from 0; empty for all
    points: float | None = None
    figures: bool = True
    solutions: bool = True


@dataclass(frozen=True, slots=True)
class Secret:
    """A key, or a coefficient of one, in SI. `hidden` ones are typed by the student and never printed."""

    step: str
    item: tuple[int, str]
    dimension: Dimension
    size: float
    hidden: bool


@dataclass
class Context:
    """One attempt at a variant."""

    case: Case
    values: Values
    printed: Mapping[str, Number]
    stream: Stream
    asking: Asking
    pins: Mapping[str, str] = field(default_factory=dict)
    secrets: Sequence[Secret] = ()  # every key that is printed in numbers

    @cached_property
    def givens(self) -> str:
        """In words, for messages."""
        return ", ".join(f"{name} = {plain(each)}" for name, each in self.printed.items()) or "any variant"

    def line(self, prose: Prose) -> Text:
        return prose.line(self.values, self.printed)

    def feedback(self, mistakes: Iterable[str]) -> str:
        return feedback(self.case.catalogue, mistakes)

    def outcomes(
        self, targets: tuple[str, ...], read: Callable[[Values], T], differs: Callable[[T], bool]
    ) -> Iterator[tuple[MistakeWays, T]]:
        """Where each mistake leads, and then pairs of them. Only mistakes that matter are paired."""
        singles = list(self.carried(targets, self.single_ways(targets), read, differs))
        yield from singles
        pairs = (first + second for (first, _), (second, _) in some_pairs(singles))
        yield from self.carried(targets, pairs, read, differs)

    def single_ways(self, targets: tuple[str, ...]) -> list[MistakeWays]:
        return [(way,) for way in self.stream.shuffled(self.case.chain.ways(targets))]

    def carried(
        self,
        targets: tuple[str, ...],
        all_ways: Iterable[MistakeWays],
        read: Callable[[Values], T],
        differs: Callable[[T], bool],
    ) -> Iterator[tuple[MistakeWays, T]]:
        for ways in all_ways:
            values = self.case.chain.carry(self.values, targets, ways)
            if values is not None and differs(result := read(values)):
                yield ways, result

    def true_false(self, truth: bool, mistakes: tuple[str, ...], correction: str) -> tuple[Option, ...]:
        """`mistakes` are what leads to a false statement; `correction` answers one who denies a true one."""
        wrong = ((), correction) if truth else (mistakes, self.feedback(mistakes))
        return tuple(
            Option(label, (word,), True) if says == truth else Option(label, (word,), False, (), *wrong)
            for label, word, says in (("T", "True", True), ("F", "False", False))
        )


def continued(lead: Paragraphs, sentence: Text) -> Paragraphs:
    return (*lead[:-1], (*lead[-1], " ", *sentence)) if lead else (sentence,)


def near(first: float, second: float, share: float) -> bool:
    return abs(first - second) < share * max(abs(first), abs(second))


def some_pairs(shuffled: Sequence[T]) -> Iterator[tuple[T, T]]:
    """Up to MOST_COMBINED pairs, in an order that reaches every item early."""
    pairs = (pair for gap in range(1, len(shuffled)) for pair in zip(shuffled, shuffled[gap:], strict=False))
    return islice(pairs, MOST_COMBINED)


def mistake_names(ways: MistakeWays) -> tuple[str, ...]:
    return tuple(name for name, _ in ways)


def pool(singles: Sequence[T], combined: Sequence[T], size: int = POOL) -> list[T]:
    """At most `size` candidates: single mistakes first, but with room kept for combined ones."""
    kept = list(singles[: size - min(len(combined), size * 2 // 5)])
    return kept + list(combined[: size - len(kept)])


def too_few(what: str, where: str, options: int) -> Rejected:
    return Rejected(f"{what} has too few mistakes for {options} clearly different options", where)
