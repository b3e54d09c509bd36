"""Bringing a make-up exam's grades into the gradebook of the exam that it stands in for."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.variant import Student
from quizgen.grading.class_list import ClassList
from quizgen.grading.grades import out_of
from quizgen.grading.responses.response import Review
from quizgen.grading.responses.worksheet import MEMORY
from quizgen.grading.scoring.results import Result
from quizgen.jobs import Notify
from quizgen.tables import read_tables

_SETTLE = "Settle it in the make-up's responses.csv, grade that, then grade this exam again."


def results_folder(makeup: Path, out: Path) -> Path:
    """The folder of a make-up's results, given that or the make-up exam's own folder."""
    folder = next((each for each in (makeup, makeup / "grades") if (each / MEMORY).is_file()), None)
    if not folder or folder.resolve() == out.resolve():
        raise InputError(f"{makeup}: holds no results of another exam. Grade the make-up by itself first.")
    return folder


def with_makeups(
    results: Sequence[Result],
    reviews: Sequence[Review],
    folders: Sequence[Path],
    people: ClassList,
    notify: Notify,
) -> tuple[list[Result], list[Review]]:
    """The results with make-up scores in place of absences, scaled to this exam's maximum."""
    merged = list(results)
    places = {result.student.id.casefold(): index for index, result in enumerate(results)}
    most = max((result.max_score or 0.0 for result in results), default=0.0)
    added: list[Review] = []
    filled: set[str] = set()
    for folder in folders:
        file, before = str(folder / "grades.csv"), len(filled)
        for row, sat in _sittings(folder / "grades.csv", people):
            student = sat.student
            index = places.setdefault(student.id.casefold(), len(merged))
            if index == len(merged):
                merged.append(Result(student, "absent"))
            earlier = merged[index]
            if earlier.status != "absent":
                scores = [out_of((each.score, each.max_score)) for each in (earlier, sat)]
                reason = f"The student sat twice: {scores[0]}, and {scores[1]} in this make-up."
                fix = "Delete the row that does not count from its responses.csv, and grade again."
                added.append(Review(reason, fix, file, row, student))
                merged[index] = (
                    replace(earlier, status="provisional") if earlier.score is not None else earlier
                )
                continue
            if people.expected and not people.find(student):
                added.append(Review("Unknown student in the make-up.", _SETTLE, file, row, student))
                sat = replace(sat, status="provisional") if sat.status == "final" else sat
            elif sat.status != "final":
                added.append(Review("The make-up's grade is not final.", _SETTLE, file, row, student))
            if sat.score is not None and sat.max_score and most:
                sat = replace(sat, score=round(sat.score * most / sat.max_score, 4), max_score=most)
            merged[index] = sat
            filled.add(student.id)
        if any(not each["student_id"] for _, each in _records(folder / "review.csv")):
            reason = "The make-up has pages or papers that are nobody's yet."
            added.append(Review(reason, _SETTLE, str(folder / "review.csv")))
        notify(f"From the make-up in {folder}, scaled to this exam's maximum: {len(filled) - before:,}.")
    return merged, [*(each for each in reviews if each.student.id not in filled), *added]


def _records(path: Path) -> Iterator[tuple[int, dict[str, str]]]:
    table = read_tables(path, lambda cells: "student_id" in cells)[0]
    if not table.header:
        raise InputError(f"{path}: this is not as grading wrote it. Grade the make-up again.")
    for row in table.rows:
        yield row.number, {heading: row.cell(at) for at, heading in enumerate(table.header.cells)}


def _sittings(path: Path, people: ClassList) -> Iterator[tuple[int, Result]]:
    """The row and the result of each student who sat the make-up."""
    for row, cells in _records(path):
        try:
            written = Student(cells["student_id"], cells["name"], section=cells["section"])
            score, most = (float(cells[name]) if cells[name] else None for name in ("score", "max_score"))
            if not math.isfinite((score or 0) + (most or 0)):
                raise ValueError
            status, variant = cells["status"], f"{cells['variant']} (make-up)"
        except (KeyError, ValueError):
            raise InputError(
                f"{path}, row {row}: not as grading wrote it. Grade the make-up again."
            ) from None
        if status != "absent" and written.id:
            sat = Result(people.find(written) or written, "not graded", variant, score=score, max_score=most)
            if score is not None:
                sat = replace(sat, status="final" if status == "final" else "provisional")
            yield row, sat
