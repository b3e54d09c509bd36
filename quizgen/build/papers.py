"""Which papers an exam has after a build: all that its folder records, and new ones for a changed class."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from quizgen import limits
from quizgen.build.folder import Earlier
from quizgen.errors import InputError, listing
from quizgen.exams.assemble import Ticket, plan_variants
from quizgen.exams.spec import Exam
from quizgen.exams.variant import Student, named
from quizgen.jobs import Notify


@dataclass(frozen=True)
class Papers:
    tickets: tuple[Ticket, ...]  # the recorded ones first, in their order
    in_use: tuple[Ticket, ...]  # in the order of printing; not a leaver's, nor one that large print replaces
    added: tuple[str, ...]  # the ids of those that the folder's exam gains
    left: tuple[str, ...]  # the ids of students who have a paper, and are no longer in the class
    extends: bool  # whether papers are added, or the class has changed


def current_students(earlier: Earlier) -> list[Student]:
    """The class as the last build left it."""
    students = {each.id: each for each in earlier.owners.values() if each and each.id not in earlier.left}
    return list(students.values())


def plan_papers(
    exam: Exam, seed: int, who: int | Sequence[Student], spares: int | None, kept: Earlier, notify: Notify
) -> Papers:
    """`who` is the class, or a number of variants. `kept` is the exam to extend, which may be empty."""
    before = {each.id: each for each in kept.owners.values() if each}  # with their latest paper's details
    students = [] if isinstance(who, int) else _as_recorded(who, before, notify)
    present = {each.id: each for each in students}
    unnamed = sum(not each for each in kept.owners.values())
    if isinstance(who, int):
        if spares is not None:
            raise InputError("--spares goes with --roster. Without one no paper is named: use --variants.")
        if before or who < unnamed:
            hint = " For unnamed papers beside the students' own, use --spares." if before else ""
            lost = len(kept.owners) - min(who, unnamed)
            raise kept.refusal(f"drop {lost} of its {len(kept.owners)} variants", hint)
    elif spares is not None and not 0 <= spares <= limits.VARIANTS:
        raise InputError(f"--spares: {spares} is out of range. Ask for 0 to {limits.VARIANTS:,}.")
    elif unnamed and (not before or (spares is not None and spares < unnamed)):
        notify(f"The unnamed papers that the folder holds stay as spares: {unnamed}.")

    owners = [
        each and replace(present.get(each.id, each), large_print=each.large_print)
        for each in kept.owners.values()
    ]
    joined = [each for each in students if each.id not in before]
    enlarged = [each for each in students if each.large_print > before.get(each.id, each).large_print]
    wanted = who if isinstance(who, int) else spares or 0
    owners += [*joined, *enlarged, *[None] * (wanted - unnamed)]
    tickets = plan_variants(exam, seed, owners, list(kept.owners))

    left = tuple(each for each in before if each not in present)
    if joined and kept.owners:
        notify(f"Added: {listing(list(map(named, joined)))}.")
    if enlarged:
        notify(
            f"New papers in large print, with new codes, for {listing(list(map(named, enlarged)))}. "
            "Their earlier papers can still be graded."
        )
    if gone := [named(before[each]) for each in left if each not in kept.left]:
        notify(
            f"No longer on the roster: {listing(gone)}. Their papers are kept and can be graded, but are not "
            "in print.pdf, nor expected by grade. If they have not left, give --roster for each list."
        )
    latest = {each.student.id: each for each in tickets if each.student}
    in_use = (*(latest[each.id] for each in students), *(each for each in tickets if not each.student))
    added = tuple(each.id for each in tickets[len(kept.owners) :]) if kept.owners else ()
    return Papers(tuple(tickets), in_use, added, left, bool(added) or set(left) != set(kept.left))


def amends(exam: Exam, papers: Papers, kept: Earlier) -> bool:
    """Whether the build changes the recorded papers' bonuses or their students' details."""
    if not kept.questions:
        return False
    if any(each.student != owner for each, owner in zip(papers.tickets, kept.owners.values(), strict=False)):
        return True
    bonus = [problem for (problem, _), flag in zip(kept.questions, kept.bonus, strict=True) if flag]
    slots = [slot for slot in exam.slots if slot.bonus]
    return len(bonus) != len(slots) or any(set(bonus).isdisjoint(slot.problems) for slot in slots)


def _as_recorded(students: Sequence[Student], before: dict[str, Student], notify: Notify) -> list[Student]:
    """A later roster's students, under the ids that their papers bear, and with the large print they have."""

    def handles(student: Student) -> list[str]:
        return [text.casefold().lstrip("0") for text in (student.id, student.login, student.email) if text]

    unclaimed = before.keys() - {each.id for each in students}
    others: dict[str, set[str]] = {}
    for each in unclaimed:
        for handle in handles(before[each]):
            others.setdefault(handle, set()).add(each)
    found = []
    for student in students:
        if student.id not in before:
            likely = {each for handle in handles(student) for each in others.get(handle, ())} & unclaimed
            if len(likely) == 1:
                unclaimed -= likely
                notify(f"{named(student)} keeps the paper that was made for id {min(likely)}.")
                student = replace(student, id=min(likely))
        if old := before.get(student.id):
            if student.name and old.name and student.name != old.name:
                notify(f"{named(old)} is now named {student.name}, and keeps the same paper.")
            if old.large_print and not student.large_print:
                notify(f"{named(student)} was given large print, and keeps it.")
            student = replace(student, name=student.name or old.name)
            student = replace(student, large_print=student.large_print or old.large_print)
        found.append(student)
    return found
