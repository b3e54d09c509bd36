"""The jobs of the command line, through the package's own names."""

import csv
import json

import pytest

import quizgen


def test_build_grade_export_and_practise(tmp_path):
    exam = tmp_path / "exam.yaml"
    exam.write_text("questions: [{problem: dam-planks, parts: [a]}, {problem: shaft-diameter, parts: [a]}]")
    quizgen.build_exam(str(exam), variants=2, seed=7, out=str(tmp_path / "exam"), no_pdf=True, jobs=1)
    variant = json.loads((tmp_path / "exam" / "exam.json").read_text(encoding="utf-8"))["variants"][0]
    right, wrong = (
        next(option["label"] for option in item["options"] if option["correct"] == wanted)
        for item, wanted in zip(variant["items"], (True, False), strict=True)
    )
    (tmp_path / "answers.csv").write_text(f"student_id,variant,1,2\n001,{variant['id']},{right},{wrong}\n")
    quizgen.grade_exam(str(tmp_path / "exam"), [str(tmp_path / "answers.csv")], feedback=False, jobs=1)
    with (tmp_path / "exam" / "grades" / "grades.csv").open(encoding="utf-8-sig") as grades:
        assert [(float(row["score"]), float(row["max_score"])) for row in csv.DictReader(grades)] == [(1, 2)]

    quizgen.export_exam(str(exam), format="moodle", variants=2, out=str(tmp_path / "exam.xml"), jobs=1)
    assert (tmp_path / "exam.xml").read_text(encoding="utf-8").count('type="multichoice"') == 4
    quizgen.make_practice(str(exam), variants=1, out=str(tmp_path / "practice.html"), jobs=1)
    assert "Planks of a small dam" in (tmp_path / "practice.html").read_text(encoding="utf-8")


def test_solve_and_check():
    beam = {"length": "2 m", "supports": [{"type": "fixed", "at": "0 m"}]}
    solved = quizgen.solve_model(
        {"beam": beam | {"loads": [{"type": "point", "at": "2 m", "force": "3 kN"}]}}
    )
    assert solved.solution.beam.min_moment == pytest.approx(-6000)
    assert quizgen.check_problems(["dam-planks"], samples=20, jobs=1).passed


def test_errors_are_the_packages_own(tmp_path):
    with pytest.raises(quizgen.InputError, match="no such file"):
        quizgen.build_exam(tmp_path / "missing.yaml", out=tmp_path)
    with pytest.raises(AttributeError):
        _ = quizgen.build_exams
