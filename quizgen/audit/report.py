"""What an audit finds. Shares and scores run from 0 to 1."""

from dataclasses import asdict, dataclass, field, fields
from typing import Any, Literal, NamedTuple

from quizgen.answer_kinds import AnswerKind
from quizgen.units import System

Check = Literal[
    "file",
    "key",
    "dimensions",
    "givens",
    "rejections",
    "variants",
    "answers",
    "options",
    "mistakes",
    "figures",
    "cues",
    "marks",
    "traps",
    "glance",
    "feedback",
    "giveaways",
    "rubric",
]


class Fault(NamedTuple):
    """Something wrong with one variant of an item."""

    check: Check
    what: str  # the same in every variant
    example: str = ""
    fix: str = ""
    allowed: float = 0.0  # in up to this share of the variants, it is only a note


@dataclass(frozen=True, slots=True)
class Finding:
    """A failed check or a note. `seed` makes `quizgen show` generate the first variant that has it."""

    check: Check
    message: str
    item: str = ""
    count: int = 0  # of variants, where it is a fault of single ones
    seed: int | None = None


Verdict = tuple[bool, Finding]  # whether it is a failure, as opposed to a note


@dataclass(frozen=True, slots=True)
class Cue:
    """How well a guesser, who never reads the question, scores on an item."""

    guesser: str
    score: float
    answer: str = ""  # the one that it always gives


@dataclass(frozen=True, slots=True)
class AnswerRange:
    name: str
    unit: str
    least: float
    median: float
    greatest: float


@dataclass(frozen=True, slots=True)
class Variety:
    """Distinct sets of givens: `seen` in a sample of `draws`, and `at_least` in all (99.9% confidence)."""

    draws: int
    seen: int
    at_least: int


@dataclass(frozen=True, slots=True)
class Share:
    count: float = 0
    of: int = 0

    def __add__(self, other: "Share") -> "Share":
        return Share(self.count + other.count, self.of + other.of)


@dataclass(frozen=True, slots=True)
class Measures:
    """How good the wrong answers are. Those of several problems add up."""

    trap_offered: Share = Share()  # of the items drawn that have a trap
    parts_without_trap: Share = Share()  # of those that are not open
    stacked: Share = Share()  # of the wrong options that are numbers
    only_key_closes: Share = Share()  # of the choices of a moment diagram
    firmly_diagnosed: Share = Share()  # arbitrary values, over the typed items drawn
    firmly_diagnosed_if_typed: Share = Share()  # the same, were every number typed

    def __add__(self, other: "Measures") -> "Measures":
        return Measures(*(getattr(self, each.name) + getattr(other, each.name) for each in fields(self)))


@dataclass(frozen=True, slots=True)
class Guessable:
    """An item on which a general trick beats chance by `gain`."""

    problem: str
    units: System
    item: str
    guesser: str
    gain: float


@dataclass(frozen=True, slots=True)
class Pooled:
    """Figures over everything that was audited."""

    measures: Measures = Measures()
    guesser: str = ""  # the best general trick over all the items that have options
    gain: float = 0.0  # its score above chance
    guessable: tuple[Guessable, ...] = ()  # the worst first


@dataclass(frozen=True, slots=True)
class ItemReport:
    item: str  # its letter, or "" in a question of one item
    kind: AnswerKind
    samples: int
    answers: tuple[AnswerRange, ...]
    spacing: float | None  # between the two nearest options of any variant
    mistakes: dict[str, float]  # the share of variants that offer or diagnose each
    combined: float  # the share of wrong answers that come from two mistakes or more
    chance: float
    limit: float  # the best score that a guesser may have at this sample size
    cues: tuple[Cue, ...]  # the best first


@dataclass(frozen=True, slots=True)
class ProblemReport:
    """One problem in one system of units."""

    problem: str
    units: System
    samples: int = 0
    failures: tuple[Finding, ...] = ()
    notes: tuple[Finding, ...] = ()
    concept: bool = False
    solver_checked: bool = False
    rejection_rate: float = 0.0
    rejections: dict[str, int] = field(default_factory=dict)
    variants: Variety | None = None
    figures: int = 0  # how many were drawn
    collisions: int = 0  # how many of those have one
    items: tuple[ItemReport, ...] = ()
    measures: Measures = Measures()

    @property
    def passed(self) -> bool:
        return not self.failures


@dataclass(frozen=True, slots=True)
class Audit:
    seed: int
    samples: int
    reports: tuple[ProblemReport, ...]
    pooled: Pooled = Pooled()

    @property
    def passed(self) -> bool:
        return all(report.passed for report in self.reports)

    @property
    def status(self) -> int:
        """0 if all passed, 2 if a file could not be read as a problem, and otherwise 1."""
        checks = {failure.check for report in self.reports for failure in report.failures}
        return 2 if "file" in checks else int(bool(checks))

    def record(self) -> dict[str, Any]:
        """What `quizgen check --json` prints."""
        problems = [{"passed": report.passed} | asdict(report) for report in self.reports]
        run = {"passed": self.passed, "seed": self.seed, "samples": self.samples}
        return run | {"pooled": asdict(self.pooled), "problems": problems}
