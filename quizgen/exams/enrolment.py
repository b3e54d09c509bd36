"""Who on a roster is not sitting the exam: those who have dropped the course, and its staff.

Only a known word leaves somebody out, since a paper too many costs less than a paper too few.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from quizgen.tables import Row, Table, fold

# All of these are folded.
_HEADING = re.compile(
    "(enroll?ment|registration|reg|student|course|class|user|member|participant)?"
    "(status|state|roles?|type)(name|description)?|enroll?ment|rollen?|rol|statut|estado"
)
_DROPPED = re.compile(
    "(student|web|admin|administrative|late)?(drop(?!in)|withdr[ae]w).*|inactive|deleted|removed|suspended"
    "|cancell?ed|(un|dis|not)enroll?ed|(de|un|not)registered|abgemeldet|exmatrikuliert|desinscrite?|baja"
)
_STAFF = re.compile(
    "(g?ta|gsi|(graduate)?(teaching|course)?assistant|(non)?(editing)?teacher|(co)?instructor|professor"
    "|lecturer|faculty|staff|tutor(in)?|grader|marker|proctor|observer|(course)?(designer|builder)|manager"
    "|admin|administrator|studentview|dozent(in)?|trainer(in)?|enseignante?|profesora?)(enrollment)?"
)
_DROP_COLUMNS = ("dropped", "withdrawn", "dropdate", "datedropped", "withdrawaldate")

_COMMENT = re.compile("#(?!N/A$|[A-Z/0]+[!?]$)")  # A spreadsheet's error for an id must not hide a student.
_WEBWORK = ("student_id", "last", "first", "status", "", "section", "", "email", "login", "", "role")
_WEBWORK_STATUS = {"c": "", "current": "", "enrolled": "", "a": "", "audit": "", "": ""} | {
    **dict.fromkeys(("d", "drop", "withdraw"), "dropped"),
    **dict.fromkeys(("p", "proctor"), "proctor"),
    **dict.fromkeys(("o", "observer"), "observer"),
}


def enrolment_columns(header: Sequence[str]) -> dict[int, str]:
    """The columns that may give a status or a role, each with its heading."""
    return {at: h for at, h in enumerate(header) if _HEADING.fullmatch(fold(h)) or fold(h) in _DROP_COLUMNS}


def why_left_out(row: Row, columns: dict[int, str]) -> str:
    """The roster's own word for somebody who gets no paper, or nothing for a student.

    >>> [why_left_out(Row(2, (cell,)), {0: "Role"}) for cell in ("TA", "Student, Tutor", "Waitlisted")]
    ['TA', '', '']
    """
    for at, heading in columns.items():
        cell = row.cell(at)
        if fold(heading) in _DROP_COLUMNS:
            if fold(cell) in ("yes", "y", "true", "x", "1") or re.search("[1-9].*[-/.].*[1-9]", cell):
                return "dropped"
        elif _DROPPED.fullmatch(fold(cell)) or all(_STAFF.fullmatch(fold(c)) for c in re.split("[,;]", cell)):
            return cell[:40]
    return ""


def from_webwork(table: Table) -> Table:
    """A WeBWorK class list with a header, and words for its codes. Any other table is left as it is."""
    rows = (*table.above, *filter(None, [table.header]), *table.rows)
    rows = tuple(row for row in rows if not _COMMENT.match(row.cells[0]))
    if not rows or not all(len(row.cells) >= 9 for row in rows):
        return table
    statuses = [row.cells[3].lower() for row in rows]
    known = not table.header and any(statuses) and set(statuses) <= set(_WEBWORK_STATUS)
    if not (known or (table.name.lower().endswith(".lst") and fold(rows[0].cells[3]) != "status")):
        return table

    def in_words(row: Row, status: str) -> Row:
        role = "staff" if row.cell(10).isdecimal() and row.cell(10).strip("0") else ""  # its permission level
        return Row(
            row.number, (*row.cells[:3], _WEBWORK_STATUS.get(status, status), *row.cells[4:9], "", role)
        )

    return replace(table, header=Row(0, _WEBWORK), rows=tuple(map(in_words, rows, statuses)))
