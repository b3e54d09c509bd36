"""Headers for the files of scanning offices, which often have none."""

import re
from dataclasses import replace

from quizgen.grading.class_list import ClassList
from quizgen.grading.responses.layouts import is_lettered
from quizgen.tables import Row, Table

_ID = re.compile(r"[\w *]*[0-9][\w *]*")  # a scanner writes * or a space for a digit that it cannot read
_MARK = re.compile(r"(?i)[A-HT]{0,6}|[*–-]|BLANK|MULT")


def with_header(table: Table, people: ClassList) -> Table:
    """The table, with a header if it has none and its layout is plain from its cells."""
    if table.header:
        return table
    return _key_first(table) or _id_first(table, people) or table


def _bubbles(cells: tuple[str, ...]) -> bool:
    """Whether these are a row of a bubble sheet's answers."""
    return sum(cell.isalpha() for cell in cells) > 1 and all(map(_MARK.fullmatch, cells))


def _numbered(prefix: str, count: int) -> tuple[str, ...]:
    return tuple(f"{prefix}{number}" for number in range(1, count + 1))


def _key_first(table: Table) -> Table | None:
    """Row 1 has the number of questions in column 3, then the key. The others have an id in column 2."""
    first, *students = table.rows
    key = first.cells[3:]
    if first.cell(2).lstrip("0") != str(len(key)) or not _bubbles(key):
        return None
    if not all(_ID.fullmatch(row.cell(1)) for row in students):
        return None
    # Each row gets the key, as in ZipGrade's export, so that the key names its variant.
    header = Row(first.number, ("student_id", *_numbered("Key", len(key)), *_numbered("Q", len(key))))
    rows = tuple(Row(row.number, (row.cell(1), *key, *row.cells[3:])) for row in students)
    return replace(table, header=header, rows=rows)


def _id_first(table: Table, people: ClassList) -> Table | None:
    """An id, perhaps a version, then the answers. A title and the keys may stand above, set off by a gap."""

    def versioned(row: Row) -> bool:
        known = bool(row.cell(1) and people.paper(row.cell(1)))
        return known or (row.cell(1).isdigit() and len(row.cell(1)) <= 3 and _bubbles(row.cells[2:]))

    def is_student(row: Row) -> bool:
        return bool(_ID.fullmatch(row.cell(0))) and (versioned(row) or _bubbles(row.cells[1:]))

    start = next((at for at, row in enumerate(table.rows) if is_student(row)), None)
    if start is None:
        return None
    above, rows = table.rows[:start], table.rows[start:]
    if above and rows[0].number == above[-1].number + 1:
        return None  # The row above may be a header in words that are not known here.
    width = max(len(row.cells) for row in rows)
    items = people.record.variants[0].items
    if versioned(rows[0]):
        who: tuple[str, ...] = ("student_id", "variant")
    elif width - 1 in (len(items), sum(map(is_lettered, items))):
        who = ("student_id",)  # Only the width tells that column 2 is an answer, and not a version A or B.
    else:
        return None
    count = max(width - len(who), min(len(paper.items) for paper in people.record.variants))
    return replace(table, header=Row(0, (*who, *_numbered("Q", count))), rows=rows, above=above)
