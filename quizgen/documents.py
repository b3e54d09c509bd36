"""Content that no output format owns: a line of working, a table, and a plain document such as a report."""

from dataclasses import dataclass

from quizgen.figures.spec import Figure
from quizgen.text.tree import Math, Text


@dataclass(frozen=True, slots=True)
class Step:
    """A line of a worked solution: `lead` = each of `sides` in turn (formula, numbers put in, result).

    A step that only explains has no `lead` and no `sides`. As a hint, show `say` and the first side.
    """

    name: str
    say: Text
    lead: Math | None = None
    sides: tuple[Math, ...] = ()


@dataclass(frozen=True, slots=True)
class Table:
    header: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]  # an empty cell is for the student to fill


@dataclass(frozen=True, slots=True)
class Heading:
    text: str


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: Text


Block = Heading | Paragraph | Step | Figure | Table


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    subtitle: str
    blocks: tuple[Block, ...]
