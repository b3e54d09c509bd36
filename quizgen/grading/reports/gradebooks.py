"""The results as tables: ours, and the gradebook files of Moodle and Canvas."""

import re
from collections.abc import Iterator
from pathlib import Path

from quizgen.exams.roster import Listing
from quizgen.exams.variant import Student
from quizgen.grading.grades import Grades
from quizgen.grading.scoring.results import Result
from quizgen.grading.scoring.statistics import Counts, count_answers
from quizgen.tables import write_csv, write_xlsx
from quizgen.tables.write import Cell

Rows = Iterator[list[Cell]]


def write_tables(folder: Path, grades: Grades) -> None:
    scores = list(_scores(grades))
    write_csv(folder / "grades.csv", scores)
    write_csv(folder / "review.csv", _reviews(grades))
    write_csv(folder / "moodle.csv", _moodle(grades))
    write_csv(folder / "canvas.csv", _canvas(grades))
    if grades.changes is not None:
        write_csv(folder / "changes.csv", _changes(grades))
    sheets = {
        "Grades": scores,
        "Problems": list(_problems(grades)),
        "Misconceptions": list(_mistakes(grades)),
    }
    write_xlsx(folder / "grades.xlsx", sheets)


def _rounded(value: float | None, places: int = 2) -> float | None:
    return None if value is None else round(value, places)


def _scores(grades: Grades) -> Rows:
    problems = list(dict.fromkeys(o.item.problem for result in grades.results for o in result.outcomes))
    yield [
        *"student_id variant score max_score percent status pending adjustment name section".split(),
        *problems,
        *Counts._fields,
    ]
    for result in grades.results:
        student, earned = result.student, dict[str, float]()
        for outcome in result.outcomes:
            earned[outcome.item.problem] = earned.get(outcome.item.problem, 0.0) + outcome.points
        score = (result.score, result.max_score, _rounded(result.percent))
        yield [
            *(student.id, result.variant, *score, result.status),
            *(_rounded(result.pending or None, 4), sum(each.points for each in result.adjustments) or None),
            *(student.name, student.section, *(_rounded(earned.get(problem), 4) for problem in problems)),
            *(count_answers(result.outcomes) if result.paper else (None, None, None)),
        ]


def _reviews(grades: Grades) -> Rows:
    yield [*"student_id name variant item answer reason fix file row responses_row".split()]
    for each in grades.reviews:
        who = (each.student.id, each.student.name, each.variant)
        yield [*who, each.item, each.answer, each.reason, each.fix, each.file, each.row, each.line]


def _changes(grades: Grades) -> Rows:
    yield [*"student_id name old_score old_max_score score max_score".split()]
    for change in grades.changes or ():
        yield [change.student.id, change.student.name, *change.before, *change.after]


def _problems(grades: Grades) -> Rows:
    yield [*"problem part title students difficulty discrimination".split(), *Counts._fields]
    for problem in grades.statistics.problems:
        for each in (problem, *problem.parts):
            figures = (each.students, _rounded(each.difficulty, 4), _rounded(each.discrimination, 4))
            yield [each.problem, each.part, each.title, *figures, *each.counts]


def _mistakes(grades: Grades) -> Rows:
    yield [*"mistake title made offered rate problems".split()]
    for each in grades.statistics.misconceptions:
        yield [each.name, each.title, each.made, each.offered, round(each.rate, 4), " ".join(each.problems)]


def _final(grades: Grades) -> Iterator[tuple[Result, float]]:
    """Enrolled students' final results, each with its score on the gradebook column's one scale."""
    most = grades.max_score
    for result in grades.results:
        if not grades.is_enrolled(result.student):
            continue
        if result.status == "final" and result.score is not None and (result.max_score or not most):
            yield (
                result,
                round(result.score * most / result.max_score, 4) if result.max_score else result.score,
            )


def _university_id(student: Student, listing: Listing | None) -> str:
    """The id, unless it only stands in for a missing one. A roster shows whether it has its own column."""
    student = listing.student if listing else student
    twins = (student.email, student.login, student.lms_id, student.name).count(student.id)
    cells = [cell.lstrip("#") for cell in listing.cells] if listing else []
    return student.id if not twins or cells.count(student.id) > twins else ""


def _moodle(grades: Grades) -> Rows:
    record = grades.record
    yield ["ID number", "Email address", "Username", record.title, f"{record.title} feedback"]
    for result, score in _final(grades):
        student = result.student
        titles = dict.fromkeys(record.advice(name).title for o in result.outcomes for name in o.own_mistakes)
        advice = f"Mistakes to look at: {'; '.join(titles)}." if titles else ""
        number = _university_id(student, grades.listings.get(student.id))
        yield [number, student.email, student.login, score, advice]


def _canvas(grades: Grades) -> Rows:
    # Canvas takes a number in brackets for an assignment's id, and ignores columns named like its totals.
    title = re.sub(r"\(([0-9]+)\)", r"[\1]", grades.record.title)
    title = re.sub(r"(Current|Final|Override) (Score|Points|Grade|Status)", r"\1-\2", title)
    yield ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title]
    yield ["    Points Possible", "", "", "", "", grades.max_score]
    for result, score in _final(grades):
        listing = grades.listings.get(result.student.id)
        student = listing.student if listing and listing.student.lms_id else result.student
        login = student.login or (student.email if student.id == student.email and not student.lms_id else "")
        yield [student.name, student.lms_id, _university_id(student, listing), login, student.section, score]
