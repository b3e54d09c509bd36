import pytest

from quizgen.errors import InputError
from tests.grading.exams import FULL, HEADER, choice, exam, paper, rows, scores

# 002 loses 1b to full-depth and 2 to full-depth: 9. 003 loses 2 to full-depth and 4a: 10.
TABLE = f"{HEADER}001,{FULL}\n002,K7Q2,20,20,A,A,T,F,3\n003,M3XA,30,15,A,C,T,F,3\n"


@pytest.mark.parametrize(
    ("text", "expected", "most"),
    [
        ("void:\n  - problem: DAM\n    reason:", [11, 9, 10], [11, 11, 11]),
        ("void: dam", [11, 9, 10], [11, 11, 11]),
        ("void: [{problem: dam, credit: full}]", [12, 10, 11], [12, 12, 12]),
        ("void: [{problem: joist, part: b}]", [10, 9, 8], [10, 10, 10]),
        ("void: [{item: 4}]", [10, 7, 9], [10, 10, 10]),
        ("void: [{item: 4a, variant: m3xa}]", [12, 9, 10], [12, 12, 11]),
        ("accept: [{item: 2, variant: K7Q2, option: a}]", [12, 10, 10], [12, 12, 12]),
        ("accept: [{item: 4a, variant: M3XA, option: true}]", [12, 9, 11], [12, 12, 12]),
        ("accept: [{problem: dam, mistake: full-depth}]", [12, 10, 11], [12, 12, 12]),
        ("accept: [{problem: joist, mistake: full-depth}]", [12, 11, 10], [12, 12, 12]),
        ("accept: [{item: 1b, variant: K7Q2, value: 20100 kPa}]", [12, 11, 10], [12, 12, 12]),
        ("adjust: [{student: 002, points: 1.5}, {student: 003, points: -20}]", [12, 10.5, 0], [12, 12, 12]),
        ("adjust:\n  - {student: 001, points: 1}\n  - {student: 001, points: +2}", [15, 9, 10], [12, 12, 12]),
        ("scoring: {partial: 50%, negative: 0.5}", [12, 9.5, 9], [12, 12, 12]),
    ],
)
def test_corrections(run, text, expected, most):
    results = run(TABLE, corrections=text).results
    assert ([r.score for r in results], [r.max_score for r in results]) == (expected, most)


def test_whose_score_changed_is_listed(run):
    first = run(TABLE)
    assert not (first.out / "changes.csv").exists()
    for _ in range(2):  # A correction is applied to the responses, never to the last run's scores.
        grades = run(TABLE, corrections="adjust: [{student: 002, points: 1}]")
        assert scores(grades)["002"] == 10
    assert rows(grades.out / "changes.csv") == []
    grades = run(TABLE)
    assert [(r["student_id"], r["old_score"], r["score"]) for r in rows(grades.out / "changes.csv")] == [
        ("002", "10", "9")
    ]
    assert any("--corrections" in note for note in grades.notes)


def test_a_first_run_lists_whose_score_the_corrections_changed(run):
    grades = run(TABLE, corrections="accept: [{problem: dam, mistake: full-depth}]")
    assert [(each.student.id, each.before[0], each.after[0]) for each in grades.changes] == [
        ("002", 9, 10),
        ("003", 10, 11),
    ]


def test_a_voided_item_needs_no_review_and_leaves_the_statistics(run):
    grades = run(f"{HEADER}001,K7Q2,20,10,BD,A,T,F,3\n002,K7Q2,20,10,A,A,T,F,3\n", corrections="void: dam")
    assert (grades.reviews, grades.statistics.misconceptions) == ((), ())
    assert "dam" not in [each.problem for each in grades.statistics.problems]


def test_a_problem_is_found_wherever_shuffling_put_it(run):
    record = exam(
        paper("K7Q2", [choice("1", "dam", "A"), choice("2", "tee", "B")]),
        paper("M3XA", [choice("1", "tee", "A"), choice("2", "dam", "B")]),
    )
    table = "id,variant,1,2\n001,K7Q2,A,A\n002,M3XA,A,A\n"
    assert scores(run(table, exam=record, corrections="void: dam")) == {"001": 0, "002": 1}
    with pytest.raises(InputError, match="not the same problem on every paper"):
        run(table, exam=record, corrections="void: [{item: 1}]")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("void: damm", "line 1: the exam has no damm. Did you mean 'dam'"),
        ("viod: dam", "line 1: 'viod' is not known here. Did you mean 'void'"),
        ("void:\n  - {problem: tee, part: c}", "line 2: tee has no part 'c'"),
        ("void: [{reason: unclear}]", "either 'problem' or 'item'"),
        ("void: [{item: 2, variant: ZZ}]", "no variant 'ZZ'"),
        ("accept: [{item: 2, option: A}]", "means something else on each paper"),
        ("accept: [{item: 2, variant: K7Q2, option: E}]", "no option 'E'"),
        ("accept: [{item: 2, variant: K7Q2}]", "say what to accept"),
        ("accept: [{item: 4, variant: K7Q2, option: T}]", "several parts"),
        ("accept: [{item: 1a, variant: K7Q2, value: 3 MPa}]", "does not fit"),
        ("accept: [{problem: dam, mistake: unit-slip}]", "no answer here comes from"),
        ("adjust: [{student: 009, points: 1}]", "no student '009'"),
        ("adjust: [{student: 001, points: lots}]", "'points' should be a valid number"),
        ("scoring: {partial: 50}", "share from 0 to 1"),
    ],
)
def test_an_entry_that_would_do_nothing_is_an_error(run, tmp_path, text, message):
    with pytest.raises(InputError, match=rf"corrections\.yaml.*{message}"):
        run(TABLE, corrections=text)
    assert not (tmp_path / "grades").exists()
