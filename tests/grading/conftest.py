from pathlib import Path

import pytest

from quizgen.grading.run import grade
from tests.grading.exams import MIXED, save


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def run(tmp_path, write):
    """Grade into tmp_path/grades. A table, roster or corrections file may be given as its text."""

    def run(*tables, exam=MIXED, **options):
        for name, file in (("roster", "roster.csv"), ("corrections", "corrections.yaml")):
            if isinstance(options.get(name), str):
                options[name] = write(file, options[name])
        names = ("answers.csv", "more.csv")
        paths = [t if isinstance(t, Path) else write(name, t) for t, name in zip(tables, names, strict=False)]
        defaults = {"out": tmp_path / "grades", "feedback": False, "jobs": 1}
        return grade(save(exam, tmp_path / "exam"), paths, **defaults | options)

    return run
