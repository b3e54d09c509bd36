"""What an audit finds. Shares and scores run from 0 to 1."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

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
]


@dataclass(frozen=True, slots=True)
class Finding:
    """A failed check or a note. `seed` makes `quizgen show` generate the first variant that has it."""

    check: Check
    message: str
    item: str = ""
    count: int = 0  # of variants, where it is a fault of single ones
    seed: int | None = None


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

    @property
    def passed(self) -> bool:
        return not self.failures


@dataclass(frozen=True, slots=True)
class Audit:
    seed: int
    samples: int
    reports: tuple[ProblemReport, ...]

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
        return {"passed": self.passed, "seed": self.seed, "samples": self.samples, "problems": problems}
