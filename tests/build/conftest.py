from functools import partial

import pytest

from quizgen.build import build

EXAM = """\
title: Sample quiz
questions:
  - {problem: dam-planks, parts: [a]}
  - {problem: reinforced-concrete, kind: numeric}
"""


@pytest.fixture
def exam(tmp_path):
    path = tmp_path / "exam.yaml"
    path.write_text(EXAM)
    return path


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


@pytest.fixture
def make(exam, out):
    return partial(build, exam, out=out, seed=7, variants=2, engine="typst", jobs=1)
