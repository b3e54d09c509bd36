"""The command, on the example and on exams that `build` has just made."""

import runpy
import shlex
import shutil
from pathlib import Path

import pytest

from quizgen.build import build
from quizgen.cli import main
from quizgen.exams.record.read import read_record
from quizgen.grading.run import grade
from tests.grading.exams import FULL, HEADER, MIXED, rows, save, scores

EXAMPLE = Path(__file__).parents[2] / "examples" / "grading"


def expected(folder):
    return {row["student_id"]: float(row["score"]) for row in rows(folder / "expected.csv")}


@pytest.fixture
def commands(tmp_path, monkeypatch):
    """The example's commands as its README gives them, to be run beside a copy of it."""
    shutil.copytree(EXAMPLE, tmp_path / "examples" / "grading")
    monkeypatch.chdir(tmp_path)
    lines = (EXAMPLE / "README.md").read_text(encoding="utf-8").replace("\\\n", "").splitlines()
    return [[*shlex.split(line)[1:], "--jobs", "1"] for line in lines if line.startswith("quizgen grade")]


def test_the_example_gives_the_grades_that_were_simulated(commands):
    assert main(commands[0]) == 0
    out = Path("output/grading")
    assert {row["student_id"]: float(row["score"]) for row in rows(out / "grades.csv")} == expected(EXAMPLE)
    assert {path.stem for path in out.glob("feedback/*.pdf")} == set(expected(EXAMPLE))


def test_the_example_s_corrections(commands, capsys):
    assert main([*commands[1], "--no-feedback"]) == 0
    changes = {row["student_id"]: row for row in rows(Path("output/grading/changes.csv"))}
    assert all(float(row["score"]) > float(row["old_score"]) for row in changes.values())
    assert "000007" in changes
    assert f"Scores that changed: {len(changes)}." in capsys.readouterr().out


def test_the_example_s_untidy_table(commands):
    assert main([*commands[2], "--no-feedback"]) == 1
    graded = rows(Path("output/untidy/grades.csv"))
    final = {row["student_id"]: float(row["score"]) for row in graded if row["status"] == "final"}
    assert final.items() <= expected(EXAMPLE).items()
    assert {row["student_id"]: row["status"] for row in graded if row["status"] != "final"} == {
        "000002": "not graded",
        "000003": "provisional",
        "000004": "provisional",
        "000005": "not graded",
        "000006": "absent",
    }


@pytest.mark.parametrize(
    ("units", "more"), [("si", ""), ("us", "kind: numeric\nshuffle: true\n")], ids=["choices", "numbers"]
)
def test_from_build_to_known_grades(tmp_path, write, units, more):
    picks = "".join(f"  - {{pick: 2, topic: {topic}}}\n" for topic in ("flexure", "composite", "shear"))
    exam, out = write("exam.yaml", f"{more}questions:\n{picks}"), tmp_path / "built"
    build(exam, variants=3, seed=5, units=units, out=out, no_pdf=True, jobs=1)
    runpy.run_path(str(EXAMPLE / "simulate.py"))["simulate"](out, 30)
    grades = grade(out, out / "responses.csv", roster=out / "roster.csv", feedback=False)
    assert (scores(grades), grades.reviews) == (pytest.approx(expected(out)), ())
    assert grades.statistics.misconceptions

    # Whoever copies the printed key has full marks.
    for paper in read_record(out / "exam.json").variants:
        key = {
            r["item"]: r["answer"] or r["points"]
            for r in rows(out / "answer-key.csv")
            if r["variant"] == paper.id
        }
        table = write("key.csv", f"id,variant,{','.join(key)}\n1,{paper.id},{','.join(key.values())}\n")
        assert grade(out, table, out=tmp_path / paper.id, feedback=False).results[0].percent == 100


def test_the_command_that_it_prints_settles_the_review(tmp_path, write, capsys):
    table = write("my answers.csv", f"{HEADER}001,K7Q2,80,40,BD,A,T,F,3\n")
    flags = ["--follow-through", "100%", "--no-feedback"]
    assert main(["grade", str(save(MIXED, tmp_path / "my exam")), str(table), *flags]) == 1
    *said, again = capsys.readouterr().out.splitlines()
    assert "  my answers.csv row 2, 001, item 2: More than one option is marked." in said
    sheet = tmp_path / "my exam" / "grades" / "responses.csv"
    sheet.write_text(sheet.read_text().replace("?BD", "B"))
    assert main(shlex.split(again)[1:]) == 0
    assert "001: 9 / 12 → 10 / 12" in capsys.readouterr().out


def test_a_folder_of_tables(tmp_path, write):
    (tmp_path / "in").mkdir()
    write("in/a.csv", f"{HEADER}001,{FULL}\n")
    write("in/b.csv", f"{HEADER}002,{FULL}\n")
    write("in/.DS_Store", b"\0")
    assert scores(grade(save(MIXED, tmp_path), tmp_path / "in", feedback=False)) == {"001": 12, "002": 12}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nowhere", "answers.csv"], "nowhere: no exam.json here"),
        (["answers.csv", "exam"], "answers.csv: no exam.json here"),
        (["exam", "missing.csv"], "missing.csv: no such file"),
        (["exam", "exam"], "neither a scan nor a table"),
        (["exam", "answers.csv", "--out", "answers.csv"], "this is a file"),
        (["exam", "answers.csv", "--roster", "missing.csv"], "missing.csv: no such file"),
    ],
)
def test_bad_input_exits_with_2(tmp_path, write, monkeypatch, capsys, arguments, message):
    save(MIXED, tmp_path / "exam")
    write("answers.csv", f"{HEADER}001,{FULL}\n")
    monkeypatch.chdir(tmp_path)
    assert main(["grade", *arguments]) == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "exam" / "grades").exists()
