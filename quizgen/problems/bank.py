"""Finding problems, mistakes and shared steps in the bundled bank and in an instructor's folders.

In a bank, `mistakes.yaml` is the catalogue, `steps/` holds shared steps and `exams/` exam files. Any other
YAML file with `parts` or `cases` is a problem, and its name without the ending is its id.
"""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from quizgen.errors import InputError, suggest
from quizgen.resources import PROBLEM_BANK
from quizgen.yamlfiles.places import error
from quizgen.yamlfiles.reader import read_yaml

if TYPE_CHECKING:
    from quizgen.problems.catalogue import Mistake
    from quizgen.problems.problem import Problem
    from quizgen.problems.schema import RecipeShape

SUFFIXES = (".yaml", ".yml")
_RESERVED = ("steps", "exams")


@dataclass(frozen=True, slots=True)
class Entry:
    id: str
    title: str
    topics: tuple[str, ...]
    difficulty: int
    path: Path


def _yaml_files(folder: Path) -> list[Path]:
    found = folder.iterdir() if folder.is_dir() else ()
    return sorted(path for path in found if path.suffix.lower() in SUFFIXES and not path.name.startswith("."))


def problem_files(folder: Path) -> Iterator[Path]:
    """The problem files in a folder and below it."""
    for root, folders, _ in os.walk(folder):
        folders[:] = sorted(name for name in folders if name not in _RESERVED and not name.startswith("."))
        for path in _yaml_files(Path(root)):
            if path.stem != "mistakes" and (folder == PROBLEM_BANK or _may_be_problem(path)):
                yield path


def _may_be_problem(path: Path) -> bool:
    """Exam files, models and corrections may share a folder with problems."""
    try:
        return not read_yaml(path).keys().isdisjoint({"parts", "cases", "params", "steps"})
    except InputError:
        return True  # Its error is reported when it is used.


class Bank:
    """The bundled problems and those in `folders`, which replace bundled ones of the same id."""

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self.folders = tuple(Path(folder) for folder in folders)
        for folder in self.folders:
            if not folder.is_dir():
                raise InputError(f"{folder}: no such folder. Give --bank a folder of problem files.")
        self._problems: dict[Path, Problem] = {}
        self._recipes: dict[str, RecipeShape] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Bank, (self.folders,)

    @cached_property
    def paths(self) -> dict[str, Path]:
        paths: dict[str, Path] = {}
        for folder in (PROBLEM_BANK, *self.folders):
            own: dict[str, Path] = {}
            for path in problem_files(folder):
                if own.setdefault(path.stem, path) != path:
                    raise InputError(f"{path}: {own[path.stem]} has the same name. Rename one of them.")
            paths |= own
        return dict(sorted(paths.items()))

    def entries(self) -> list[Entry]:
        """Every problem's heading, without checking the rest of its file."""
        return self._entries

    @cached_property
    def _entries(self) -> list[Entry]:
        entries = []
        for name, path in self.paths.items():
            data = read_yaml(path)
            topics, difficulty = data.get("topics") or [], str(data.get("difficulty") or 1)
            if difficulty not in list("12345"):
                raise error(data["difficulty"], f"'difficulty' is '{difficulty}'. Use a number from 1 to 5.")
            listed = tuple(str(topic).lower() for topic in (topics if isinstance(topics, list) else [topics]))
            entries.append(Entry(name, str(data.get("title") or name), listed, int(difficulty), path))
        return entries

    def with_topic(self, topic: str) -> list[str]:
        """The ids of the problems on a topic."""
        if found := [entry.id for entry in self.entries() if topic.lower() in entry.topics]:
            return found
        topics = [each for entry in self.entries() for each in entry.topics]
        raise error(topic, f"no problem has the topic '{topic}'. {suggest(topic, topics)}")

    def problem(self, name: str | Path) -> Problem:
        """A problem by id, or by the path of its file."""
        from quizgen.problems.problem import Problem

        path = self.paths.get(str(name)) or Path(name)
        if path not in self._problems:
            if path.suffix.lower() not in SUFFIXES:
                fix = suggest(str(name), self.paths)
                raise error(name, f"there is no problem '{name}'. {fix} Add your own folder with --bank.")
            self._problems[path] = Problem(path, self)
        return self._problems[path]

    def mistakes(self) -> dict[str, Mistake]:
        """The catalogue. A problem may add mistakes of its own."""
        return self._mistakes

    @cached_property
    def _mistakes(self) -> dict[str, Mistake]:
        from quizgen.problems.catalogue import read_catalogue

        files = [path for folder in (PROBLEM_BANK, *self.folders) for path in _yaml_files(folder)]
        return {k: v for path in files if path.stem == "mistakes" for k, v in read_catalogue(path).items()}

    def named_files(self, kind: str) -> dict[str, Path]:
        """The files in the banks' `steps` or `exams` folders, by name."""
        return {path.stem: path for f in (PROBLEM_BANK, *self.folders) for path in _yaml_files(f / kind)}

    def recipe(self, name: str, others: Sequence[str] = ()) -> RecipeShape:
        """Shared steps by name. `others` are further valid names, for the suggestion."""
        from quizgen.problems.schema import RecipeShape
        from quizgen.yamlfiles.shapes import validate

        if name not in self._recipes:
            files = self.named_files("steps")
            if name not in files:
                raise error(name, f"there are no shared steps '{name}'. {suggest(name, [*files, *others])}")
            self._recipes[name] = validate(RecipeShape, read_yaml(files[name]), files[name])
        return self._recipes[name]
