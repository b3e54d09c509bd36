"""Class lists: plain ones, and the exports of Canvas, Moodle, Blackboard, Brightspace and WeBWorK."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from quizgen.errors import InputError, listing
from quizgen.exams import large_print
from quizgen.exams.enrolment import enrolment_columns, from_webwork, why_left_out
from quizgen.exams.variant import Student, named
from quizgen.jobs import Notify
from quizgen.tables import Row, Table, fold, read_tables

# Folded headings of the columns that say who a student is, the most telling first.
HEADINGS = {
    field: headings.split()
    for field, headings in {
        "id": "studentid sisuserid idnumber orgdefinedid studentnumber studentidnumber studentno studentnum "
        "studentnr idno sid matriculationnumber matricno matrikelnummer matrikelnr idnummer "
        "registrationnumber rollnumber rollno roll candidatenumber universityid numerodidentification "
        "numerodetudiant numerodeid matricule matricula zipgradeid id externalid customid userid uid",
        "name": "name studentname fullname student nomcomplet nombrecompleto",
        "first": "firstname givenname givennames forename first vorname prenom nombre",
        "last": "lastname surname familyname last nachname nom nomdefamille apellidos apellido",
        "email": "email emailaddress studentemail mail emailadresse courriel adressedecourriel "
        "direcciondecorreo correo",
        "login": "sisloginid username login loginid netid anmeldename benutzername",
        "section": "section group class gruppe groupe grupo",
    }.items()
}
_FOOTER = re.compile(r"(?i)(totals?|count|sum|average|mean|points possible)\W*(\d+( \w+)?)?")

Columns = dict[str, list[int]]


@dataclass(frozen=True, slots=True)
class Listing:
    """A student, and the place that lists them."""

    student: Student
    file: str
    row: int | None
    cells: tuple[str, ...] = ()  # the whole row, as any of its columns may hold the ids that students wrote


def student_columns(header: Sequence[str]) -> Columns:
    """The columns that may hold each of the `HEADINGS` fields, and `lms_id`."""
    folded = [fold(heading) for heading in header]
    columns = {
        field: [folded.index(heading) for heading in headings if heading in folded]
        for field, headings in HEADINGS.items()
    }
    # Canvas and Microsoft Forms each have a column ID for a number of their own.
    short_canvas = folded[:3] == ["student", "id", "section"] and "currentscore" in folded
    canvas = "sisloginid" in folded or "sisuserid" in folded or short_canvas
    columns["lms_id"] = [folded.index("id")] if canvas and "id" in folded else []
    if "id" in folded and (canvas or "completiontime" in folded):
        columns["id"].remove(folded.index("id"))
    if columns["first"] and not columns["last"] and "name" in folded:  # as in "Name, Vorname"
        columns["last"], columns["name"] = [folded.index("name")], []
    return columns


def read_student(row: Row, columns: Columns) -> Student:
    """The student in a row. Without an id, the login, the email or Canvas's number serves as one."""
    cell = {field: next(filter(None, map(row.cell, found)), "") for field, found in columns.items()}
    login = cell["login"].removeprefix("#")  # Brightspace puts # before ids and logins
    number = re.sub(r"^([0-9]+)[.,]0+$", r"\1", cell["id"].lstrip("#'"))
    name = " ".join((cell["name"] or f"{cell['first']} {cell['last']}").split())
    email = cell["email"] if "@" in cell["email"] else ""
    return Student(
        number or login or email or cell["lms_id"], name, email, login, cell["lms_id"], cell["section"]
    )


def rounded_id(text: str) -> bool:
    """Whether a spreadsheet has turned an id into something like 1.23E+11, losing digits."""
    return bool(re.fullmatch(r"[0-9](?:[.,][0-9]+)?[eE]\+[0-9]+", text))


def is_footer(student: Student) -> bool:
    """Whether the row is a total or the like, and no student."""
    texts = [text for text in (student.id, student.name) if text]
    labels = [text for text in texts if _FOOTER.fullmatch(text)]
    return bool(labels) and (len(labels) == len(texts) or labels == [student.id])


def read_rosters(
    paths: Sequence[Path], encoding: str | None, columns: Mapping[str, str] | None, notify: Notify
) -> list[Student]:
    """The students of all the files, each once. Where two files list one, the later's details count."""
    found: dict[str, Listing] = {}
    unpadded: dict[str, str] = {}
    for each in (each for path in paths for each in read_listings(path, encoding, columns, notify)):
        key = each.student.id.casefold()
        # A spreadsheet drops the zeros that begin an id, so then the name decides.
        alike = unpadded.setdefault(key.lstrip("0"), key)
        if (
            alike in found
            and found[alike].file != each.file
            and _same_name(found[alike].student, each.student)
        ):
            key = alike
        if earlier := found.get(key):
            old, new = earlier.student, each.student
            if not _same_name(old, new):
                raise InputError(
                    f"{each.file}, row {each.row}: id {new.id} is {new.name}, but {old.name} in "
                    f"{earlier.file}, row {earlier.row}. Correct the id or the name."
                )
            details = {k: v for k, v in asdict(new).items() if v}
            details["id"] = max(new.id, old.id, key=len)
            each = replace(each, student=replace(old, **details))
        found[key] = each
    return [each.student for each in found.values()]


def _same_name(one: Student, other: Student) -> bool:
    first, second = (set(map(fold, re.split("[ ,-]", each.name))) - {""} for each in (one, other))
    return first <= second or second <= first


def read_listings(
    path: Path,
    encoding: str | None = None,
    columns: Mapping[str, str] | None = None,
    notify: Notify | None = None,
    reasons: dict[Student, str] | None = None,
) -> list[Listing]:
    """A roster's students in its order, each with its row. Ids are text, and no two are the same.

    `notify` is told of those who have dropped, and of staff. `reasons` gets the word for each.
    """
    tables = [from_webwork(table) for table in read_tables(path, _recognise, encoding, columns)]
    left_out: list[str] = []
    seen: dict[str, Listing] = {}
    for table in [table for table in tables if table.header] or tables[:1]:
        enrolment = enrolment_columns(table.header.cells if table.header else ())
        for row, student in _students(table):
            if reason := why_left_out(row, enrolment):
                left_out.append(f"{named(student) if student.id else student.name}, {reason}")
                if reasons is not None:
                    reasons[student] = reason
                continue
            place = f"{table.name}, row {row.number}"
            if not student.id:
                raise InputError(f"{place}: {student.name} has no student id. Add one, or delete the row.")
            if rounded_id(student.id):
                raise InputError(
                    f"{place}: a spreadsheet has rounded the id to {student.id}. "
                    "Export the list again, or format the column as text."
                )
            if earlier := seen.get(student.id.casefold()):
                who = f"{student.id} ({student.name})" if student.name not in ("", student.id) else student.id
                raise InputError(
                    f"{place}: {who} is listed twice; see {earlier.file}, row {earlier.row}. "
                    "Delete one row, or correct its id."
                )
            seen[student.id.casefold()] = Listing(student, table.name, row.number, row.cells)
    if left_out and not seen:
        raise InputError(
            f"{path}: lists only staff and dropped students: {listing(left_out)}. Check the file."
        )
    if left_out and notify:
        notify(f"Left out of {path}: {listing(left_out)}.")
    if not seen:
        raise InputError(f"{path}: no students below the header. Add a row for each.")
    return list(seen.values())


def _recognise(cells: Sequence[str]) -> int:
    found = {field for field, columns in student_columns(cells).items() if columns}
    return len(found) if found - {"section"} else 0


def _students(table: Table) -> Iterator[tuple[Row, Student]]:
    header = table.header.cells if table.header else _implied_header(table)
    columns = student_columns(header)
    names_only = not any(columns[field] for field in ("id", "login", "email", "lms_id"))
    large = [index for index, heading in enumerate(header) if large_print.is_heading(heading)]
    for row in table.rows:
        student = read_student(row, columns)
        preview = student.login.lower().endswith("_previewuser") or (
            student.name in ("Student, Test", "Test Student")
            and student.id in (student.login, student.lms_id)
        )
        if preview or is_footer(student) or not (student.id or student.name):
            continue
        if len(row.cells) > len(header) and table.separator == ",":
            raise InputError(
                f"{table.name}, row {row.number}: more cells than the header has. "
                "Put quotation marks around a name that holds a comma, or head every column."
            )
        if names_only:
            student = Student(student.name, student.name, section=student.section)
        if any(large_print.wants_large_print(row.cell(n), f"{table.name}, row {row.number}") for n in large):
            student = replace(student, large_print=True)
        yield row, student


def _implied_header(table: Table) -> tuple[str, ...]:
    """The header of a list that has none: an id, then a name or a last and a first name."""
    width = max(len(row.cells) for row in table.rows)
    ids = all(re.fullmatch(r"\S*[0-9]\S*", row.cells[0]) for row in table.rows)
    if ids and width <= 3 and not any("@" in cell for row in table.rows for cell in row.cells[1:]):
        return ("id", "last", "first") if width == 3 else ("id", "name")
    raise InputError(
        f"{table.name}: no header row names the students (row {table.rows[0].number} begins "
        f"'{table.rows[0].cells[0][:40]}'). Head the columns student_id, name and, if you like, email."
    )
