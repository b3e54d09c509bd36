"""The stored files use every key that the release's formats had."""

import yaml

from tests.release.stored import BANK, FOLDER, listed


def read_yaml(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def holds(data, path):
    """Whether `data` has this path of keys. `*` is any key, and a list stands for its entries."""
    if not path:
        return True
    if isinstance(data, list):
        return any(holds(entry, path) for entry in data)
    entries = data.items() if isinstance(data, dict) else ()
    return any(holds(value, path[1:]) for key, value in entries if path[0] in (key, "*"))


def unused(kind, data):
    return [key for key in listed("keys")[kind] if not holds(data, key.split("."))]


def test_the_problems_use_every_key():
    problems = [read_yaml(path) for path in BANK.glob("sample-*.yaml")]
    cases = [case for problem in problems for case in problem.get("cases", {}).values()]
    assert unused("problem", problems + cases) == []
    assert "figure.ghosts" in unused("problem", problems)  # which only a case has


def test_the_exam_file_uses_every_key():
    assert unused("exam", read_yaml(FOLDER / "every-key.yaml")) == []


def test_the_corrections_use_every_key():
    assert unused("corrections", read_yaml(FOLDER / "named" / "corrections.yaml")) == []
