"""What a solution needs to know of a step besides its formula."""

from collections.abc import Callable
from dataclasses import dataclass, field

from quizgen.families.drafts import Conclusion, Line
from quizgen.families.figures import Show
from quizgen.formulas.evaluate import Values
from quizgen.formulas.parse import Name, Node
from quizgen.formulas.prose import Prose
from quizgen.formulas.scope import Checked
from quizgen.text.tree import Math
from quizgen.units import Unit


@dataclass(frozen=True)
class Equation:
    """Two sides that are equal for the step's value."""

    left: Checked
    right: Checked
    solved: bool  # whether it has the step alone on its left, and so is just another formula for it

    @property
    def reads(self) -> tuple[str, ...]:
        return (*self.left.reads, *self.right.reads)


@dataclass(frozen=True, eq=False)
class Column:
    heading: Node
    unit: Unit
    cells: tuple[Checked | None, ...]
    summed: bool
    total: str  # the step that is its sum, if any
    say: Prose  # what its heading means

    @property
    def reads(self) -> set[str]:
        return {name for cell in self.cells if cell for name in cell.reads}

    @property
    def named(self) -> list[str]:
        """The names that fill a cell on their own, and that of its sum."""
        cells = [cell.tree.name for cell in self.cells if cell and isinstance(cell.tree, Name)]
        return [*cells, self.total] if self.total else cells


@dataclass(eq=False)
class StepTable:
    """Like steps, printed together. `own` are those that it can stand for."""

    name: str
    say: Prose
    corner: str
    rows: tuple[Prose, ...]
    columns: tuple[Column, ...]
    own: set[str]
    where: str
    show: Show | None = None


@dataclass(frozen=True)
class FromSums:
    """A step's formula in the sums of a table's columns."""

    table: StepTable
    tree: Node
    columns: tuple[Column, ...]
    others: list[str]  # the names that it reads outside the sums


@dataclass
class Layout:
    equation: Equation | None = None
    principle: Math | None = None
    show: Show | None = None
    line: Line = "auto"
    sums: FromSums | None = None
    limits: tuple[str, ...] = ()  # what sets each argument of its min or max, such as "the glue"
    tables: list[StepTable] = field(default_factory=list)  # those that have it in a cell or as a sum
    says: list[tuple[Checked, Prose]] = field(default_factory=list)  # the first that holds replaces `say`
    concludes: Callable[[Values], Conclusion | None] | None = None
    readings: list[tuple[Checked, Prose]] = field(default_factory=list)  # see `Reading`
    drafted: bool = False  # whether a family wrote it from the problem's model
    authored: bool = False  # whether its words are the problem's own, and not those of shared steps

    @property
    def is_plain(self) -> bool:
        """Whether it is printed as a formula, wherever that suits the solution."""
        return not (self.equation or self.principle or self.sums) and self.line == "auto"

    @property
    def reads(self) -> set[str]:
        found = {*(self.equation.reads if self.equation else ()), *(self.show.reads if self.show else ())}
        if self.sums:
            found.update(self.sums.others, *(column.reads for column in self.sums.columns))
        return found
