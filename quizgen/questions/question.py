"""A drawn question: immutable and fully computed. Nothing downstream solves or draws lots."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from quizgen.answer_kinds import ANSWERED_BY, AnsweredBy, AnswerKind
from quizgen.documents import Step, Table
from quizgen.families.figures import Curves
from quizgen.figures.spec import Figure
from quizgen.formulas.periods import matches
from quizgen.immutable import immutable
from quizgen.problems.mistakes.catalogue import Mistake
from quizgen.questions.guide.guide import Guide
from quizgen.text.plain import plain
from quizgen.text.tree import Paragraphs, Text
from quizgen.units import parse_unit


@immutable
class Param:
    text: str
    si: float | None  # None for a word


@immutable
class Answer:
    """The unrounded key, in its printed units and in SI. Empty where the answer is no number.

    `tolerance` is relative to the key and includes its edges. A numeric item has one value, never zero.
    Units are printed forms that `quizgen.units.parse_unit` reads, such as "kN·m", "×10⁶ mm⁴", "%" or "".
    """

    values: tuple[float, ...] = ()
    units: tuple[str, ...] = ()
    si: tuple[float, ...] = ()
    tolerance: float = 0.02
    period: float = 0.0  # of a single value, in its unit: see `quizgen.formulas.periods`

    def accepts(self, si: float, target: float | None = None, tolerance: float | None = None) -> bool:
        """Whether a number is taken for the key or a repeat of it, or for another `target`, in SI."""
        target = self.si[0] if target is None else target
        size = parse_unit(self.units[0]).size if self.period else 1.0
        return matches(
            si / size, target / size, self.tolerance if tolerance is None else tolerance, self.period
        )


@immutable
class Option:
    """One option. A diagram option has a `figure` and no `content`."""

    label: str
    content: Text
    correct: bool
    values: tuple[float, ...] = ()  # as printed
    mistakes: tuple[str, ...] = ()
    feedback: str = ""
    figure: Figure | None = None
    curve: tuple[float, ...] = ()  # a diagram's or an expression's values at even steps, for audits
    ends: tuple[float, ...] = ()  # and its values at each end of each stretch, likewise
    slip: Text = ()  # the wrong step with its numbers, beside the right one; it may show the key
    firm: bool = True  # unless another likely mistake gives it too, and it is not the trap
    cause: str = ""  # the feedback without any doubt, for a solution, which judges no student

    @property
    def text(self) -> str:
        return self.figure.alt if self.figure else plain(self.content)

    @property
    def explanation(self) -> str:
        """The feedback and the slip, in plain text."""
        return f"{self.feedback} {plain(self.slip)}".strip()


@immutable
class WrongValue:
    """Where named mistakes lead on a numeric item, in the answer's unit. None is within tolerance of the key.

    Of two within tolerance of a typed value, the nearer is the diagnosis. It is `firm` if it is one likely
    mistake that no other would be taken for. Otherwise its feedback says "may", and no statistic counts it.
    """

    value: float
    mistakes: tuple[str, ...]
    feedback: str
    firm: bool = True
    slip: Text = ()  # as in an `Option`
    cause: str = ""  # likewise
    own_slip: Text = ()  # goes with `cause`, and tells of no rival that is a wrong value too

    @property
    def explanation(self) -> str:
        """The feedback and the slip, in plain text."""
        return f"{self.feedback} {plain(self.slip)}".strip()


class Outcome(NamedTuple):
    """Where one likely mistake leads, in the answer's units, even if that is the key."""

    mistake: str
    values: tuple[float, ...]


@immutable
class Criterion:
    """A line of a rubric. An item's criteria add up to its points."""

    text: Text
    points: float


@immutable
class Item:
    """One thing to answer. A true/false item's prompt is its statement, and its options are T and F.

    Only a select-all item has more than one `correct` option: see `quizgen.exams.select_all`.
    `follow` gives the key in SI from earlier items' answers: see `quizgen.formulas.follow_through`.
    `steps` is the whole solution of this item, including steps that earlier items share.
    """

    number: str  # "3", or "3a" in a question of several items
    kind: AnswerKind
    points: float
    prompt: Paragraphs
    key: Text  # the right answer in print, without its option's label
    asks: tuple[str, ...] = ()
    answer: Answer = Answer()
    options: tuple[Option, ...] = ()
    wrong_values: tuple[WrongValue, ...] = ()
    follow: Any = None
    steps: tuple[Step, ...] = ()
    # Open items: what the student fills in, the model answer, and how to mark it.
    blank_table: Table | None = None
    blank_figure: Figure | None = None
    model_table: Table | None = None
    model_figure: Figure | None = None
    rubric: tuple[Criterion, ...] = ()
    minutes: float = 0.0  # an estimate
    # For audits.
    part: int = 0  # of the problem, counted from 0
    traps: tuple[str, ...] = ()
    outcomes: tuple[Outcome, ...] = ()
    bounds: tuple[tuple[float, float], ...] = ()  # for each value: outside these it falls at a glance
    # For paper: `blank_figure` less the beam or section, where the question's figure shows that.
    bare_axes: Figure | None = None
    figure: Figure | None = None  # what its prompt changes in the question's figure
    in_terms_of: tuple[str, ...] = ()  # the steps that its key leaves as symbols

    @property
    def answered_by(self) -> AnsweredBy:
        return ANSWERED_BY[self.kind]

    @property
    def is_true_false(self) -> bool:
        """Whether its options are True and False. They are marked like any others, but have no letters."""
        return self.kind == "truefalse"

    @property
    def part_letter(self) -> str:
        """The "a" of item 3a. A question's only item has none."""
        return self.number.lstrip("0123456789")


@dataclass(frozen=True, slots=True)
class Question:
    """One variant of one problem. Its items share the stem and the figure."""

    number: int
    problem: str
    title: str
    topics: tuple[str, ...]
    difficulty: int
    params: Mapping[str, Param]
    stem: Paragraphs
    figure: Figure | None
    items: tuple[Item, ...]
    fingerprint: str  # equal for two draws with the same givens
    solver_checked: bool
    solution_figures: tuple[Figure, ...] = ()
    diagrams: Curves | None = None
    mistakes: Mapping[str, Mistake] = field(default_factory=dict)  # every one that its items name
    values: Mapping[str, float] = field(default_factory=dict)  # each step's result in SI
    space: float | None = None  # working space in millimetres, where the exam file sets it for this question
    lesson: Text = ()  # what the problem teaches, which closes its solution
    bonus: bool = False  # whether its points are left out of the paper's total
    tables: Mapping[int, Table] = field(default_factory=dict)  # by where `stem` has their rows as paragraphs
    plain: bool = False  # whether the exam file writes it out, so that `problem` is in no bank
    guide: Guide | None = field(default=None, repr=False)  # for practice alone

    @property
    def stem_blocks(self) -> tuple[Text | Table, ...]:
        """The stem with its tables in place of their rows."""
        rows = {start + at for start, table in self.tables.items() for at in range(1, len(table.rows) + 1)}
        return tuple(self.tables.get(at, text) for at, text in enumerate(self.stem) if at not in rows)

    @property
    def points(self) -> float:
        return sum(item.points for item in self.items)

    @property
    def minutes(self) -> float:
        """An estimate of the time that it takes."""
        return sum(item.minutes for item in self.items)

    def new_steps(self, item: Item) -> tuple[Step, ...]:
        """The steps of `item` that no earlier item has shown."""
        earlier = self.items[: [other.number for other in self.items].index(item.number)]
        shown = {step.name for other in earlier for step in other.steps}
        return tuple(step for step in item.steps if step.name not in shown)
