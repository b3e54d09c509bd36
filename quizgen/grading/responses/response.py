"""What each student answered, from a table or a scan, as cells of responses.csv."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from quizgen.exams.variant import Student
from quizgen.grading.scans.result import Doubt, SheetPicture

# Cells that stand for an answer that the input does not give.
NO_COLUMN = "?no column"
UNMAPPED = "?columns unclear"
UNREAD = "?unread"  # as the variant: the row stands for a scanned page that was set aside
NAME_LINE = "name line"  # as a doubt's item: it only holds the picture of the sheet's name line
LMS_MARK = "LMS mark"  # as a doubt's item: the LMS gave a mark that the answers do not explain
ON_ROSTER = "on roster"  # as a doubt's item: an earlier run, which had a roster, doubted the id
BLANKS = ("", "-", "–", "—")

_TRUTH = dict.fromkeys(("TRUE", "WAHR", "VRAI", "VERDADERO"), "T") | dict.fromkeys(
    ("FALSE", "FALSCH", "FAUX", "FALSO"), "F"
)


@dataclass(slots=True)
class LmsMarks:
    """What an LMS gave an attempt, as far as its download says."""

    total: float | None = None
    out_of: float | None = None  # the quiz's maximum grade there; None if it has other questions too
    place: float = 0.0  # to which those two are rounded
    # By number: the mark in the exam's points, and by how much rounding may have moved it.
    questions: dict[str, tuple[float, float]] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Response:
    """A row or an answer sheet. An answer that begins with ? is unsure."""

    student: Student  # as written
    variant: str
    answers: dict[str, str]
    file: str
    row: int | None = None
    source: str = ""  # where it was first read: its name in responses.csv, through any edits
    doubts: tuple[Doubt, ...] = ()
    pictures: tuple[SheetPicture, ...] = ()
    bubbled_id: bool = False  # the id is as it was read from a sheet, whose name line nobody has seen
    marks: LmsMarks | None = None

    @property
    def unread(self) -> bool:
        return self.variant.lower() == UNREAD


@dataclass(frozen=True, slots=True)
class Review:
    """Something that a person must decide."""

    reason: str
    fix: str
    file: str = ""
    row: int | None = None
    student: Student = field(default_factory=lambda: Student(""))
    variant: str = ""
    item: str = ""
    answer: str = ""
    picture: bytes | None = None
    line: int | None = None  # its row in responses.csv


def read_points(cell: str) -> tuple[float, float | None] | None:
    """A marker's points, and what they are out of if the cell says. This is no quantity: 3/4 is 3 of 4.

    >>> read_points("2,5"), read_points("3 / 4"), read_points("B")
    ((2.5, None), (3.0, 4.0), None)
    """
    match = re.fullmatch(r"([0-9]*\.?[0-9]+)(?: ?/ ?([0-9]+(?:\.[0-9]+)?))?", cell.replace(",", "."))
    return match and (float(match[1]), float(match[2]) if match[2] else None)


@lru_cache(maxsize=1024)
def letters(cell: str) -> str:
    """A choice as one capital. Several marks, however a scanner writes them, become ? and their letters.

    >>> [letters(cell) for cell in ("b)", "true", "BD", "[A|B]", "A;B", "*", "MULT", "maybe")]
    ['B', 'T', '?BD', '?AB', '?AB', '?*', '?*', 'maybe']
    """
    if cell in BLANKS or cell[0] == "?":
        return cell
    text = re.sub(r"[\s()\[\].;,|/+&]", "", cell).upper()
    if text in ("*", "MULT", "MULTI", "MULTIPLE"):
        return "?*"
    if re.fullmatch("[A-Z]", text):
        return text
    return _TRUTH.get(text) or (f"?{text}" if re.fullmatch("[A-HT]{2,8}", text) else cell)
