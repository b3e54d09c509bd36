"""The files in a bank's folder.

In a bank, `mistakes.yaml` is the catalogue, `steps/` holds shared steps and `exams/` exam files, and
`formula-sheet.yaml` has formulas to print. Any other YAML file with `parts` or `cases` is a problem, and its
name without the ending is its id.
"""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from quizgen.errors import InputError
from quizgen.resources import PROBLEM_BANK
from quizgen.yamlfiles.reader import read_yaml

SUFFIXES = (".yaml", ".yml")
FORMULA_SHEET = "formula-sheet"
_RESERVED = ("steps", "exams")


def yaml_files(folder: Path) -> list[Path]:
    found = folder.iterdir() if folder.is_dir() else ()
    return sorted(path for path in found if path.suffix.lower() in SUFFIXES and not path.name.startswith("."))


def problem_files(folder: Path) -> Iterator[Path]:
    """The problem files in a folder and below it."""
    for root, folders, _ in os.walk(folder):
        folders[:] = sorted(name for name in folders if name not in _RESERVED and not name.startswith("."))
        for path in yaml_files(Path(root)):
            if path.stem != "mistakes" and (
                path.stem != FORMULA_SHEET if folder == PROBLEM_BANK else _may_be_problem(path)
            ):
                yield path


def _may_be_problem(path: Path) -> bool:
    """Exam files, models and corrections may share a folder with problems."""
    try:
        return not read_yaml(path).keys().isdisjoint({"parts", "cases", "params", "steps"})
    except InputError:
        return True  # Its error is reported when it is used.


def named_files(folders: Iterable[Path], kind: str) -> dict[str, Path]:
    """The files under `steps` or `exams` in the bundled bank and in `folders`, by name."""
    return {path.stem: path for each in (PROBLEM_BANK, *folders) for path in yaml_files(each / kind)}
