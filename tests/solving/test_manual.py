"""The examples in docs/solver.md work as written."""

import re
from pathlib import Path

import yaml
from pytest import approx

from quizgen.solving import solve_model

MANUAL = (Path(__file__).parents[2] / "docs" / "solver.md").read_text(encoding="utf-8")


def block(language):
    return re.search(f"```{language}\n(.*?)```", MANUAL, re.DOTALL)[1]


def test_the_model():
    reactions = solve_model(yaml.safe_load(block("yaml"))).to_json()["beam"]["reactions"]
    right = (10 * 2 + 8 * 2 + 8 * 8 / 3 - 5) / 4
    assert [each["force"] / 1e3 for each in reactions] == approx([26 - right, right])


def test_the_python_example():
    *setup, first, second = block("python").splitlines()
    names = {}
    exec("\n".join(setup), names)
    for line in (first, second):
        assert eval(line, names) == approx(float(re.search(r"\d\.\d+e6", line)[0]), rel=2e-4)
