"""Who is in the class, and which paper each of them had."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, replace

from quizgen.errors import InputError, suggest
from quizgen.exams.record.model import Paper, Record
from quizgen.exams.roster import Listing
from quizgen.exams.variant import Student
from quizgen.grading.likeness import Words, words

ABSENT = "absent"  # in the variant column, confirms that a student did not sit the exam
CONFIRMED = "!"  # after a variant, confirms it against the assignment or the answers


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
        self,
        record: Record,
        roster: Sequence[Listing] | None = None,
        versions: Mapping[str, str] = {},
        left_out: Mapping[Student, str] = {},
    ) -> None:
        self.record = record
        self.left_out = left_out  # the roster's word for its staff and dropped students
        self.papers = {paper.id.upper(): paper for paper in record.variants}
        self.assigned = {paper.student_id: paper for paper in record.variants if paper.student_id}
        self._two_papers = {  # An earlier one, before large print, may have had other numbers.
            paper.student_id
            for paper in record.variants
            if paper.student_id and paper.items != self.assigned[paper.student_id].items
        }
        built_for = [paper.student or Student(student) for student, paper in self.assigned.items()]
        self._index(built_for)
        self.expected = [
            Listing(student, "exam.json", None) for student in built_for if student.id not in record.left
        ]
        self.listings: dict[str, Listing] = {}  # by id: the roster's own rows, if one is given
        if roster is not None:
            taken = {each.student.id.casefold() for each in roster}
            merged: dict[str, Listing] = {}
            for each in roster:  # Where two rosters list one student, the later counts.
                student = self._merged(each.student, taken)
                merged[student.id.casefold()] = replace(each, student=student)
                self.listings[student.id] = each
            self.expected = list(merged.values())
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
        self._namesakes: dict[Words, list[Student]] = defaultdict(list)
        for student in students:
            self._namesakes[words(student.name)].append(student)
        self._others = _unique(
            [
                (_without_zeros(s.casefold()), each)
                for each in students
                for s in (each.id, each.email, each.login)
            ]
        )

    def learn_ids(self, written: Iterable[str]) -> None:
        """Match also on the roster column, whatever its heading, that holds most of the ids unknown so far.

        A few chance matches, as of a mistyped id with a row's number, do not make a column the ids'.
        """
        ids = {text.casefold() for text in written if text}
        unknown = {_without_zeros(text) for text in ids if not self.find(Student(text))}
        columns: dict[tuple[str, int], list[tuple[str, Student]]] = defaultdict(list)
        for each in self.expected if unknown else ():
            for at, cell in enumerate(each.cells):
                columns[each.file, at].append((_without_zeros(cell.casefold().lstrip("#")), each.student))
        known, found = len(ids) - len(unknown), list[tuple[str, Student]]()
        for pairs in columns.values():
            index = _unique(pairs)
            matched = [(text, student) for text in unknown if (student := index.get(text))]
            if all(index.values()) and len(matched) >= min(3, known + 1):
                found += matched
        if 2 * len(dict(found)) >= len(unknown):
            self._others = _unique(found) | self._others

    def why_left_out(self, written: Student) -> str:
        return next(
            (why for each, why in self.left_out.items() if each.id.casefold() == written.id.casefold()), ""
        )

    def named(self, name: str) -> list[Student]:
        """The students of this name, whatever its order, case and accents."""
        return self._namesakes.get(words(name), []) if words(name) else []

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
            return None if student.id in self._two_papers else self.assigned[student.id]
        return self.record.variants[0] if len(self.papers) == 1 else None

    def identify(self, written: Student, variant: str) -> tuple[Student | None, Paper | None]:
        """A row's student and paper, if known. A row with no id or name belongs to its paper's student."""
        student = self.find(written)
        paper = self.paper(variant, student)
        if paper and paper.student_id and not (written.id or written.name):
            student = self._ids[paper.student_id.casefold()]
        return student, paper
