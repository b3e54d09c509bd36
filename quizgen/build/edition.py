"""Editions of one exam: its file, its problems or quizgen may have changed since its first papers."""

from dataclasses import replace

from quizgen.build.folder import Earlier
from quizgen.errors import InputError
from quizgen.exams.spec import Exam


def is_edition(exam: Exam, earlier: Earlier) -> bool:
    """Whether the folder's exam has this one's title, units, number of questions and named problems."""
    problems = [problem for problem, _ in earlier.questions]
    same = (earlier.title, earlier.units) == (exam.settings.title, exam.settings.units)
    named = all(slot.picked or slot.problems[0] in problems for slot in exam.slots)
    return same and named and len(problems) == len(exam.slots)


def with_recorded_points(exam: Exam, earlier: Earlier) -> Exam:
    """The exam with each question worth what it is on the folder's first paper, so that totals agree."""
    left, slots = list(earlier.questions), list(exam.slots)
    for index, slot in sorted(enumerate(slots), key=lambda each: each[1].picked):
        question = next((each for each in left if each[0] in slot.problems), left[0])
        left.remove(question)
        slots[index] = replace(slot, asking=replace(slot.asking, points=question[1]))
    return replace(exam, slots=tuple(slots))


def bonus_problems(exam: Exam, problems: list[str]) -> list[bool]:
    """Which of a recorded paper's questions, given their problems, the exam file makes a bonus."""
    named = {slot.problems[0] for slot in exam.slots if not slot.picked}
    flags = []
    for place, problem in zip(exam.slots, problems, strict=True):
        slots = [slot for slot in exam.slots if slot.picked != (problem in named)]
        slots = [slot for slot in slots if problem in slot.problems] or slots
        if len({slot.bonus for slot in slots}) > 1 and not exam.settings.shuffle:
            slots = [place]
        flags.append(bool(slots) and all(slot.bonus for slot in slots))
    if sum(flags) != sum(slot.bonus for slot in exam.slots):
        raise InputError(
            "It is unclear which questions of the recorded papers are the bonus, as a problem may stand in "
            "several places. Put 'bonus' back as it was, or build a new exam with --force."
        )
    return flags


def changed_refusal(earlier: Earlier) -> InputError:
    return InputError(
        f"{earlier.folder} holds a different exam of the same title ('{earlier.title}', seed "
        f"{earlier.seed}). The exam file, the units, a problem or quizgen itself has changed since, so "
        "no seed gives its questions again. If it was printed, keep the folder: it can still be graded, and "
        "gain students or spares if the title, units and list of problems are the same. Choose another "
        "folder with --out, or replace the exam with --force."
    )
