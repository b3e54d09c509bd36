import shlex
import shutil
from pathlib import Path

import pytest

from quizgen.cli import main

EXAMPLES = Path(__file__).parents[2] / "examples" / "authoring"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, with the examples in `problems`."""
    shutil.copytree(EXAMPLES, tmp_path / "problems")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def run(folder, capsys):
    """Runs a command line that must end with `status`, and returns its output or, on failure, its message."""

    def run(line, status=0):
        found = main(shlex.split(line))
        captured = capsys.readouterr()
        assert found == status, captured.out + captured.err
        return captured.err if status else captured.out

    return run
