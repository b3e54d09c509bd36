"""Content that no output format owns: a line of working, a table, and a plain document such as a report."""

from dataclasses import dataclass, field, replace

from quizgen.figures.spec import Figure
from quizgen.immutable import immutable
from quizgen.text.tree import Math, Text


@immutable
class Table:
    header: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]  # an empty cell is blank, or for the student to fill
    summed: bool = False  # whether the last row holds the sums


@immutable
class Step:
    """A line of a worked solution: `lead` = each of `sides` in turn (formula, numbers put in, result).

    It is printed as `say`, `table`, `equation` and then that, with `figure` beside them. Any may be absent.
    """

    name: str
    say: Text
    lead: Math | None = None
    sides: tuple[Math, ...] = ()
    equation: Math | None = None  # the principle, with this variant's numbers
    figure: Figure | None = None
    table: Table | None = None
    covers: tuple[str, ...] = ()  # the chain's other steps that it stands for
    same_line: bool = False  # whether it may follow the step before on its line; it then has no `say`
    columns_used: int = field(default=0, compare=False)  # those of `table`'s numbers that this item needs

    def narrowed(self) -> "Step":
        """Without the columns that only other items need, whose working they would give away."""
        if not (self.table and 0 < self.columns_used < len(self.table.header) - 1):
            return self
        header, *rows = (row[: self.columns_used + 1] for row in (self.table.header, *self.table.rows))
        return replace(self, table=Table(header, tuple(rows), self.table.summed))

    def as_lines(self) -> tuple["Step", ...]:
        """The same working in `say`, `lead` and `sides` alone, for where nothing else can be printed."""
        if not (self.table or self.equation):
            return (self,)
        lines = [Step(self.name, self.say, self.equation)] if self.say or self.equation else []
        for name, *cells in self.table.rows if self.table else ():
            pairs = zip(self.table.header[1:] if self.table else (), cells, strict=True)
            spans = [span for heading, cell in pairs if cell for span in (", ", *heading, " = ", *cell)]
            lines.append(Step(self.name, (*name, ": ", *spans[1:])))
        return (*lines, *([Step(self.name, (), self.lead, self.sides)] if self.lead else []))


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    fresh_page: bool = False


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: Text


Block = Heading | Paragraph | Step | Figure | Table


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    subtitle: str
    blocks: tuple[Block, ...]
