import json
import os

import pytest

from quizgen.problems.bank import Bank


def test_the_new_problem_passes_check(run):
    run("new my-beam")
    samples = 1000 if os.environ.get("QUIZGEN_FULL") else 50
    assert "1 problem passed" in run(f"check my-beam --samples {samples} --jobs 1")


@pytest.mark.parametrize(
    ("name", "file", "title"),
    [
        ("week_3/roof-beam", "week_3/roof-beam.yaml", "Roof beam"),
        ("träger.yml", "träger.yml", "Träger"),
        ("2.5", "2.5.yaml", "2.5"),
    ],
)
def test_the_name_gives_the_file_and_the_title(run, name, file, title):
    run(f"new {name}")
    assert json.loads(run(f"show {file} --json"))["questions"][0]["title"] == title


@pytest.mark.parametrize("existing", ["beam.yaml", "beam.yml"])
def test_a_file_is_never_replaced(run, folder, existing):
    (folder / existing).write_text("mine")
    assert "exists" in run("new beam", 2)
    assert [path.read_text() for path in folder.glob("beam*")] == ["mine"]


@pytest.mark.parametrize("name", ["'my beam'", "''", ".", "..", "con", "mistakes", "steps/beam", "x" * 300])
def test_a_name_that_would_not_work_is_refused(run, folder, name):
    run(f"new {name}", 2)
    assert [path.name for path in folder.iterdir()] == ["problems"]


def test_like_copies_a_bundled_problem(run, folder):
    run("new my-dam --like dam-planks")
    assert (folder / "my-dam.yaml").read_bytes() == Bank().paths["dam-planks"].read_bytes()
    assert "Did you mean 'dam-planks'?" in run("new other --like dam-plank", 2)
