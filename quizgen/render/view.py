"""What the templates are given. Every word and every choice of arrangement is settled here, for both engines.

Lengths are in millimetres.
"""

from dataclasses import field

from quizgen.documents import Table
from quizgen.exams.variant import Student
from quizgen.figures.spec import Figure
from quizgen.immutable import immutable
from quizgen.questions.question import Criterion
from quizgen.text.scripts import Line
from quizgen.text.tree import Math, Paragraphs, Text


@immutable
class Front:
    """The heading block, and the footer's left half."""

    title: str
    footer: str
    subtitle: str = ""
    institution: str = ""
    course: str = ""
    facts: tuple[str, ...] = ()  # date, duration, points, variant
    instructions: tuple[str, ...] = ()
    variant: str = ""
    student: Student | None = None
    name_line: bool = False
    notice: str = ""  # the one of `instructions` that says where to answer


@immutable
class StepView:
    say: Text
    lines: tuple[Text, ...]
    hang: float  # the indent of all lines but the first, which puts their = under its =
    run_in: bool = False  # its only line follows the words on theirs
    table: Table | None = None  # between the words and the lines


@immutable
class OptionView:
    label: str
    content: Text
    figure: Figure | None


@immutable
class Blank:
    before: Text
    unit: str
    beside: bool = False  # on the prompt's own line
    note: str = ""  # to print in place of all that, where the answer goes on the sheet
    free: float = 0.0  # at least this much is left of the prompt's last line
    note_beside: bool = False  # the note fits there


@immutable
class Remark:
    """A wrong option or number, and how one gets there."""

    label: str
    content: Text
    feedback: str
    slip: Text = ()  # the wrong step beside the right one
    firm: bool = True  # if not, `slip` may name another mistake that gives the same answer


@immutable
class Exhibit:
    """An open item's table and drawing, blank or filled in."""

    table: Table | None
    table_width: float
    figure: Figure | None
    abreast: bool  # side by side


@immutable
class Model:
    """An open item's model answer."""

    text: Text
    exhibit: Exhibit | None
    rubric: tuple[Criterion, ...]


@immutable
class Working:
    """An item's worked solution, with any table written out in sentences."""

    steps: tuple[StepView, ...]
    answer: Text
    model: Model | None
    remarks_title: str
    remarks: tuple[Remark, ...]


@immutable
class ItemView:
    number: str  # empty for a question's only item
    kind: str
    points: float
    marks: str  # the points in print; empty where the question's heading gives them
    prompt: Paragraphs
    options: tuple[OptionView, ...] = ()
    columns: int = 1
    aside: str = ""  # in place of options, at the right of the prompt's last line
    blank: Blank | None = None
    exhibit: Exhibit | None = None
    space: float = 0.0  # to write in, for an open item with nothing to fill
    keep: bool = True  # short enough to keep on one page
    working: Working | None = field(default=None, repr=False)  # The question's passages say the same.
    figure: Figure | None = None  # under the prompt


@immutable
class Passage:
    """Blocks of a solution that stay on one page, with any figure at their right.

    Each is a kind and its content: "text" (of the stem), "caption", "answer" and "lesson" have a `Text`, and
    "table", "figure", "item", "step", "model" and "remark" have their views.
    """

    blocks: tuple[tuple[str, object], ...]
    figure: Figure | None
    leads_on: bool  # it stays with the next


@immutable
class QuestionView:
    number: int
    title: str  # only in solutions, since it may name the method
    points: float
    marks: str  # the points in print
    stem: Paragraphs
    figure: Figure | None
    beside: int | None  # the figure stands right of the stem and so many items; None puts it under the stem
    items: tuple[ItemView, ...]
    space: float = 0.0
    keep: bool = False  # starts a new page rather than break, and breaks only if it is longer than that
    keep_space: bool = False  # it fits on one page with its working space
    keep_stem: bool = True  # the stem and the figure do
    figures: tuple[Figure, ...] = ()  # the solution's diagrams
    least_room: float = 0.0  # starts a new page if less than this is left of the last
    # A whole solution as it is laid out. The fields above say the same, but keep all figures for the end.
    passages: tuple[Passage, ...] = ()
    share: float = 1.0  # of what is left of its page, against the shares of the others there
    give: float = 0.0  # so much of `space` may be lost at the foot of a page, whose margin makes up for it
    stem_blocks: tuple[tuple[str, object], ...] = ()  # `stem` as "text" and "table"; there, a row is a text


@immutable
class KeyCell:
    number: str
    answer: Text


@immutable
class OpenAnswer:
    number: str
    title: str  # names the variant, whose heading may be pages back
    points: float
    model: Model


@immutable
class KeyView:
    """One variant's answers, in rows that read down the columns."""

    title: str
    points: float
    rows: tuple[tuple[KeyCell, ...], ...]
    open: tuple[OpenAnswer, ...]


@immutable
class Frame:
    """The size and margins of a page that will be enlarged by `scale`, for large print."""

    width: float
    height: float
    side: float
    top: float
    bottom: float
    scale: float


@immutable
class FormulaView:
    """A row of the formula sheet."""

    title: str
    lines: tuple[Math, ...]
    where: Text  # what its symbols mean
    wide: bool  # The formulas need the column of `where` too, which then goes under them.


@immutable
class Page:
    """`page` in a template. Each kind of PDF fills what it needs."""

    front: Front
    questions: tuple[QuestionView, ...] = ()
    solutions: tuple[QuestionView, ...] = ()
    keys: tuple[KeyView, ...] = ()
    sheets: tuple[Figure, ...] = ()
    blocks: tuple[tuple[str, object], ...] = ()  # a document's (kind, content)
    frame: Frame | None = None
    layers: tuple[tuple[Figure, tuple[Line, ...]], ...] = ()  # `sheets`, with text in other scripts apart
