"""Whether a paper's name agrees with its id, and whose a paper with an unknown id may be."""

from collections import defaultdict
from collections.abc import Container, Sequence

from quizgen.exams.variant import Student
from quizgen.grading.class_list import ClassList
from quizgen.grading.likeness import could_be, slips, unrelated, words

_COMPARED = 200_000  # pairs of students in a run; after those, only exact names are looked up


def called(student: Student) -> str:
    return f"{student.name} ({student.id})" if student.name not in ("", student.id) else student.id


class Identities:
    """`papers` has each response's student as written, and the listed student whom it was taken for."""

    def __init__(self, people: ClassList, papers: Sequence[tuple[Student, Student | None]]) -> None:
        self.people, self._left = people, _COMPARED
        names = defaultdict(list)
        for written, known in papers:
            if known:
                names[known.id].append(written.name)
        listed = [each.student for each in people.expected]
        self._listed = listed
        self._neighbours: dict[str, list[Student]] = {}
        self.absent = [each for each in listed if each.id not in names]
        # Those whose paper may be under another id: none has theirs, or only in a name that is not theirs.
        self.unaccounted = {
            each.id: each
            for each in listed
            if not any(self._may_be_own(name, each) for name in names.get(each.id, ()))
        }

    def _may_be_own(self, name: str, student: Student) -> bool:
        """A name that is letter for letter a classmate's is no misspelling."""
        written, own = words(name), words(student.name)
        return not written or written == own or (could_be(written, own) and not self.people.named(name))

    def _affordable(self, students: Sequence[Student]) -> Sequence[Student]:
        self._left -= len(students)
        return students if self._left >= 0 else ()

    def disagreement(self, name: str, known: Student) -> str:
        """Why the name on a paper is not that of the student whose id it has, or nothing if it may be."""
        written, own = words(name), words(known.name)
        if not written or not own or written == own or name in (known.id, known.login, known.email):
            return ""
        fits = could_be(written, own)
        others = [each for each in self.people.named(name) if not fits or each.id in self.unaccounted]
        others = others or [each for each in self.people.left_out if words(each.name) == written]
        if not others and not fits and (len(written) > 1 or len(written[0]) > 1):
            candidates = self._affordable(list(self.unaccounted.values()))
            others = [each for each in candidates if _resembles(name, each) and each.id != known.id]
        if not others and not unrelated(written, own):
            return ""
        whose = f", as {called(others[0])} is called" if others else ""
        return f"The name and the id disagree: {known.id} is {known.name}, but the name is '{name}'{whose}."

    def other_account(self, written: Student, known: Student) -> str:
        """Why the email or login in a row is not that of the student whose id it has, or nothing."""
        for text in (written.email, written.login):
            if text and (other := self.people.find(Student(text))) and other.id != known.id:
                return f"The id is that of {called(known)}, but {text} is {called(other)}."
        return ""

    def bubbling_doubt(self, known: Student, excused: Container[str]) -> str:
        """Any reason to doubt that an unnamed sheet is by the student whose id is bubbled on it."""
        if own := self.people.assigned.get(known.id):
            return f"This spare sheet has the id of {called(known)}, whose own paper, {own.id}, was not used."
        for absent in self._affordable(self.absent):
            near = absent.id not in excused and slips(known.id, absent.id) == 1
            # Where ids run in sequence, every absent student's is one slip from many.
            if near and (self.people.assigned or len(self._one_slip_from(absent)) == 1):
                return f"The bubbled id is one slip from that of {called(absent)}, who has no paper."
        return ""

    def _one_slip_from(self, student: Student) -> list[Student]:
        if student.id not in self._neighbours:
            listed = self._affordable(self._listed)
            self._neighbours[student.id] = [each for each in listed if slips(each.id, student.id) == 1]
        return self._neighbours[student.id]

    def suggestion(self, written: Student) -> str:
        """A question that names the absent students nearest to an unknown id, if any is near."""
        absent = self._affordable(self.absent)
        near = [each for each in absent if _resembles(written.name, each)]
        if len(near) != 1 and any(map(str.isalnum, written.id)):
            distances = [(slips(written.id, each.id), each) for each in near or absent]
            least = min((distance for distance, _ in distances), default=0)
            if least <= (2 if len(written.id) > 3 else 1):
                near = [each for distance, each in distances if distance == least]
        if not near and len(absent) == 1:
            return f" Only {called(absent[0])} has no paper."
        more = f" or one of {len(near) - 3:,} more" if len(near) > 3 else ""
        return f" Is it {' or '.join(map(called, near[:3]))}{more}, who has no paper?" if near else ""


def _resembles(name: str, student: Student) -> bool:
    return bool(words(name)) and could_be(words(name), words(student.name))
