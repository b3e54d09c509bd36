"""Exams that the release built get the grades that it gave, and its folder of grades can be taken up."""

import csv
import shutil

import pytest

import quizgen
from quizgen.cli import main
from tests.release.stored import BANK, FOLDER

NAMED, UNNAMED = FOLDER / "named", FOLDER / "unnamed"


def by_student(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row["student_id"]: row for row in csv.DictReader(file)}


def scores(grades):
    return {student: float(row["score"]) for student, row in grades.items() if row["score"]}


def grade(exam, out, **options):
    inputs = [exam / "responses.csv", exam / "sheet.jpg"]
    quizgen.grade_exam(exam, inputs, out=out, jobs=1, **{"feedback": False} | options)
    return by_student(out / "grades.csv")


# The scores are added up from the answers that the simulated students were given. Student 2 earns half a
# point by following through, a quarter for half a pair, 2 on the open item and half a point for a named
# mistake, and loses a quarter twice. Student 4 is the marked sheet.
@pytest.mark.parametrize(
    ("exam", "options", "stored", "expected"),
    [
        (
            NAMED,
            {"roster": NAMED / "roster.csv"},
            "grades/grades.csv",
            {"0001": 10, "0002": 2.75, "0003": 5.5, "0004": 8},
        ),
        (
            NAMED,
            {"corrections": NAMED / "corrections.yaml"},
            "corrected-grades.csv",
            {"0001": 9, "0002": 7.5, "0003": 6, "0004": 8},
        ),
        (UNNAMED, {}, "grades.csv", {"0001": 10, "0002": 2.75, "0004": 9}),
    ],
    ids=["named", "corrected", "unnamed"],
)
def test_the_grades_are_the_stored_ones(tmp_path, exam, options, stored, expected):
    grades = grade(exam, tmp_path, **options)
    assert scores(grades) == expected
    released = by_student(exam / stored)
    assert grades.keys() == released.keys()
    for student, row in released.items():
        assert {column: grades[student][column] for column in row} == row


def test_feedback_is_made_from_a_stored_record(tmp_path):
    grade(UNNAMED, tmp_path, feedback=True)
    assert sorted(path.stem for path in (tmp_path / "feedback").glob("*.pdf")) == ["0001", "0002", "0004"]


def test_the_memory_keeps_an_edit_and_the_earlier_scores(tmp_path):
    out = shutil.copytree(NAMED / "grades", tmp_path / "grades")
    assert scores(grade(NAMED, out))["0003"] == 7.5  # "about 8" was edited to the right number
    assert list(by_student(out / "changes.csv")) == ["0003"]


def test_the_memory_keeps_why_a_mark_was_in_doubt(tmp_path):
    out = shutil.copytree(NAMED / "grades", tmp_path / "grades")
    quizgen.grade_exam(NAMED, [out / "responses.csv"], out=out, feedback=False, jobs=1)
    assert "More than one bubble is marked." in " ".join(by_student(out / "review.csv")["0004"].values())


def test_practice_is_aimed_from_the_stored_mistakes(tmp_path):
    flags = ["--from", NAMED / "grades", "--bank", BANK, "--variants", 1, "--seed", 1, "--jobs", 1]
    exam = BANK / "exams" / "sample-quiz.yaml"
    assert main([str(each) for each in ("practice", exam, *flags, "--out", tmp_path / "sets")]) == 0
    sets = by_student(tmp_path / "sets" / "index.csv")
    assert sorted(sets) == ["0001", "0002", "0003", "0004"]
    aimed = '"one-rod-for-two":1'
    pages = {student: (tmp_path / "sets" / row["file"]).read_text("utf-8") for student, row in sets.items()}
    assert [student for student, page in pages.items() if aimed in page] == ["0002"]
