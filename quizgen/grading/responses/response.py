"""What each student answered, from a table or a scan, in the terms of the plain table."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache

from quizgen.exams.variant import Student

# Cells that stand for an answer that the input does not give.
NO_COLUMN = "?no column"
UNMAPPED = "?columns unclear"
BLANKS = ("", "-", "–", "—")

_TRUTH = dict.fromkeys(("TRUE", "WAHR", "VRAI", "VERDADERO"), "T") | dict.fromkeys(
    ("FALSE", "FALSCH", "FAUX", "FALSO"), "F"
)


@dataclass(frozen=True, slots=True)
class Query:
    """Something that the reader was unsure of. `item` is an item's number, "student_id", or empty."""

    item: str
    reason: str
    source: str = ""  # the scanned page
    picture: bytes | None = None


@dataclass(frozen=True, slots=True)
class Response:
    """A row or an answer sheet. An answer that begins with ? is unsure."""

    student: Student  # as written
    variant: str
    answers: dict[str, str]
    file: str
    row: int | None = None
    source: str = ""  # where it was first read: its name in responses.csv, through any edits
    queries: tuple[Query, ...] = ()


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
