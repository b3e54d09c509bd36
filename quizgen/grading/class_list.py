"""Who is in the class, and which paper each of them had."""

from collections.abc import Mapping, Sequence
from dataclasses import fields, replace

from quizgen.errors import InputError, suggest
from quizgen.exams.record.model import Paper, Record
from quizgen.exams.roster import Listing
from quizgen.exams.variant import Student

ABSENT = "absent"  # in the variant column, confirms that a student did not sit the exam
CONFIRMED = "!"  # after a variant, confirms that the student wrote a paper not assigned to them


def _without_zeros(text: str) -> str:
    return text.lstrip("0") or "0" if text.isdigit() else text


def _name_key(name: str) -> str:
    return " ".join(sorted(name.replace(",", " ").casefold().split()))


def _unique(pairs: list[tuple[str, Student]]) -> dict[str, Student | None]:
    """An index in which a key that two students share finds neither."""
    index: dict[str, Student | None] = {}
    for key, student in pairs:
        if key:
            index[key] = student if index.get(key, student) == student else None
    return index


def completed(student: Student, other: Student) -> Student:
    """`student`, with its empty fields taken from `other`."""
    return Student(*(getattr(student, each.name) or getattr(other, each.name) for each in fields(Student)))


class ClassList:
    """The students that the exam was built for, or a later roster, and the exam's papers."""

    def __init__(
        self, record: Record, roster: Sequence[Listing] | None = None, versions: Mapping[str, str] = {}
    ) -> None:
        self.record = record
        self.papers = {paper.id.upper(): paper for paper in record.variants}
        self.assigned = {paper.student_id: paper for paper in record.variants if paper.student_id}
        built_for = [paper.student or Student(student) for student, paper in self.assigned.items()]
        self._index(built_for)
        self.expected = [Listing(student, "exam.json", None) for student in built_for]
        if roster is not None:
            taken = {each.student.id.casefold() for each in roster}
            self.expected = [replace(each, student=self._merged(each.student, taken)) for each in roster]
            listed = [each.student for each in self.expected]
            self._index(list({student.id: student for student in built_for + listed}.values()))
        # A spreadsheet drops the zeros that begin a code of digits.
        self._aliases = {_without_zeros(code): paper for code, paper in self.papers.items()}
        for version, code in versions.items():
            if code.upper() not in self.papers:
                raise InputError(f"--versions: the exam has no variant {code}. {suggest(code, self.papers)}")
            self._aliases[_without_zeros(version.upper())] = self.papers[code.upper()]

    def _merged(self, listed: Student, taken: set[str]) -> Student:
        """A later roster's student, with the id and details under which the exam was built for them."""
        found = (self.find(Student(text)) for text in (listed.id, listed.login, listed.email) if text)
        known = next(filter(None, found), None)
        if known and known.id.casefold() != listed.id.casefold() and known.id.casefold() in taken:
            return listed  # The roster lists that student as well, so this is somebody else.
        return completed(replace(listed, id=known.id), known) if known else listed

    def _index(self, students: list[Student]) -> None:
        self._ids = {student.id.casefold(): student for student in students}
        self._names = _unique([(_name_key(student.name), student) for student in students])
        self._others = _unique(
            [
                (_without_zeros(s.casefold()), each)
                for each in students
                for s in (each.id, each.email, each.login)
            ]
        )

    def find(self, written: Student) -> Student | None:
        """The one listed student whom a row means: by id, email or login, or by name if it gives no id."""
        key = written.id.casefold()
        if not key or written.id == written.name:
            return self._ids.get(key) or self._names.get(_name_key(written.name))
        return self._ids.get(key) or self._others.get(_without_zeros(key))

    def paper(self, written: str, student: Student | None = None) -> Paper | None:
        """The paper that a variant cell names. An empty one names the only paper the student can have had."""
        code = written.removesuffix(CONFIRMED).strip().upper()
        if code:
            return self.papers.get(code) or self._aliases.get(_without_zeros(code))
        if student and student.id in self.assigned:
            return self.assigned[student.id]
        return self.record.variants[0] if len(self.papers) == 1 else None

    def identify(self, written: Student, variant: str) -> tuple[Student | None, Paper | None]:
        """A row's student and paper, if known. A row with no id or name belongs to its paper's student."""
        student = self.find(written)
        paper = self.paper(variant, student)
        if paper and paper.student_id and not (written.id or written.name):
            student = self._ids[paper.student_id.casefold()]
        return student, paper
