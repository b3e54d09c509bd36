"""Who wrote what: unknown variants, duplicates, absentees and strangers."""

import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizgen.grading.run import grade
from tests.grading.exams import FULL, HEADER, MIXED, NAMED, ROSTER, rows, save, scores, statuses

SECOND = "M3XA,30,15,D,C,F,F,3"


def reviews(grades):
    return [
        (row["student_id"], row["name"], Path(row["file"]).name, row["row"], row["reason"].split(":")[0])
        for row in rows(grades.out / "review.csv")
    ]


def test_an_unknown_variant_is_reported_by_name_and_row(run):
    grades = run(f"{HEADER}001,{FULL}\n\n002,M3XB,30,15,D,C,F,F,3\n", roster=ROSTER)
    assert scores(grades) == {"001": 12, "002": None}
    assert reviews(grades) == [
        ("002", "Sample Two", "answers.csv", "4", "Unknown variant 'M3XB'. Is it M3XA?")
    ]


def test_neither_row_of_a_duplicate_counts(run):
    grades = run(f"{HEADER}001,{FULL}\n002,{SECOND}\n1,{FULL}\n", roster=ROSTER)
    assert statuses(grades) == {"001": "not graded", "002": "final"}
    assert reviews(grades) == [("001", "Sample One", "answers.csv", row, "Duplicate student") for row in "24"]


def test_a_duplicate_across_files(run):
    grades = run(f"{HEADER}001,{FULL}\n", f"{HEADER}001,{SECOND}\n")
    assert [each[2] for each in reviews(grades)] == ["answers.csv", "more.csv"]


def test_absent_is_not_zero(run):
    grades = run(f"{HEADER}001,{FULL}\n", roster=ROSTER)
    assert reviews(grades) == [("002", "Sample Two", "roster.csv", "3", "Absent")]
    absent = rows(grades.out / "grades.csv")[1]
    assert (absent["score"], absent["status"], grades.statistics.mean) == ("", "absent", 100)
    assert all("002" not in (grades.out / name).read_text() for name in ("moodle.csv", "canvas.csv"))


@pytest.mark.parametrize(("row", "corrections"), [("002,Absent\n", None), ("", "absent: [002]")])
def test_an_absence_can_be_confirmed(run, row, corrections):
    grades = run(f"{HEADER}001,{FULL}\n{row}", roster=ROSTER, corrections=corrections)
    assert (statuses(grades), grades.reviews) == ({"001": "final", "002": "absent"}, ())


def test_an_absent_student_with_answers_is_not_graded(run):
    grades = run(f"{HEADER}001,{FULL}\n", corrections="absent: 001")
    assert statuses(grades) == {"001": "not graded"}


def test_an_empty_row_is_absent_or_zero_only_once_somebody_says_which(run):
    grades = run(f"{HEADER}001,K7Q2\n002,K7Q2,-,,,,,,0\n003\n")
    assert statuses(grades) == {"001": "provisional", "002": "final", "003": "absent"}
    assert scores(grades)["002"] == 0


@pytest.mark.parametrize("written", ["009", "", "0*1", "1.23E+11"])
def test_a_stranger_or_an_unreadable_id_is_scored_but_held(run, written):
    grades = run(f"{HEADER}001,{FULL}\n{written},{SECOND}\n", roster=ROSTER)
    assert [(r.status, r.score) for r in grades.results] == [
        ("final", 12),
        ("provisional", 12),
        ("absent", None),
    ]


@pytest.mark.parametrize("written", ["1", "001", "1.0", '="001"', "ONE@example.edu"])
def test_ids_that_a_spreadsheet_changed_still_match(run, written):
    assert scores(run(f"{HEADER}{written},{FULL}\n", roster=ROSTER)) == {"001": 12, "002": None}


def test_ids_that_differ_only_in_zeros_are_not_confused(run):
    grades = run(f"{HEADER}01,{FULL}\n1,{SECOND}\n", roster="id,name\n001,Sample One\n01,Sample Two\n")
    assert statuses(grades) == {"01": "final", "1": "provisional", "001": "absent"}


def test_a_table_of_names_alone(run):
    table = HEADER.replace("student_id", "name") + f'"Two, Sample",{SECOND}\n'
    assert scores(run(table, roster=ROSTER)) == {"002": 12, "001": None}


def test_a_named_paper_gives_the_variant_or_the_student(run):
    grades = run(f"{HEADER}001,,20,10,B,A,T,F,3\n,{SECOND}\n", exam=NAMED)
    assert (scores(grades), grades.reviews) == ({"001": 12, "002": 12}, ())


def test_somebody_else_s_paper_needs_confirming(run):
    grades = run(f"{HEADER}001,{SECOND}\n002,{FULL.replace('K7Q2', 'K7Q2!')}\n", exam=NAMED)
    assert scores(grades) == {"001": None, "002": 12}
    assert "who was given K7Q2" in grades.reviews[0].reason


def test_a_later_roster_adds_to_the_students_that_the_exam_was_built_for(run):
    built = NAMED["variants"][0] | {"student": {"id": "001", "email": "one@example.edu"}}
    roster = "First name,Surname,Email address\nSample,One,one@example.edu\n"
    grades = run(f"{HEADER}001,{FULL}\n", exam=NAMED | {"variants": [built]}, roster=roster)
    assert [(r.student.id, r.student.name, r.status) for r in grades.results] == [
        ("001", "Sample One", "final")
    ]


ROWS = st.tuples(
    st.sampled_from(["001", "002", "1", "009", "", "0?1"]),
    st.sampled_from(["K7Q2", "M3XA", "ZZZZ", "", "absent"]),
    st.sampled_from(["20,10,B,A,T,F,3", "80,40,BD,A,T,F,", ",,,,,,", "20,10,B,A,T,F,3,4", "x,,,,,,1"]),
).filter(lambda row: ",".join(row).strip(","))


@settings(max_examples=20)
@given(st.lists(ROWS, min_size=1, max_size=6))
def test_every_row_is_final_or_in_review_and_grading_again_changes_nothing(table):
    with tempfile.TemporaryDirectory() as scratch:
        folder = save(MIXED, Path(scratch))
        (folder / "in.csv").write_text(HEADER + "".join(",".join(row) + "\n" for row in table))
        (folder / "roster.csv").write_text(ROSTER)
        options = {"roster": folder / "roster.csv", "feedback": False}
        first = grade(folder, folder / "in.csv", **options)
        assert len(rows(first.out / "responses.csv")) == len(table)
        queried = {review.row for review in first.reviews if review.file.endswith("in.csv")}
        settled = {r.student.id for r in first.results if r.status in ("final", "absent")}
        for number, (student, _, _) in enumerate(table, 2):
            assert number in queried or student.zfill(3) in settled
        before = (first.out / "grades.csv").read_text()
        grade(folder, first.out / "responses.csv", **options)
        assert (first.out / "grades.csv").read_text() == before
