"""What the problems of a bank share: the catalogue of mistakes, and the steps in `steps/`."""

from collections.abc import Iterable, Sequence
from functools import cached_property, reduce
from pathlib import Path

from quizgen.errors import suggest
from quizgen.problems.folders import named_files, yaml_files
from quizgen.problems.mistakes.catalogue import Mistake, with_file
from quizgen.problems.schema import SharedStepsShape, StepShape
from quizgen.resources import PROBLEM_BANK
from quizgen.yamlfiles.places import error
from quizgen.yamlfiles.reader import read_yaml
from quizgen.yamlfiles.shapes import validate

RETIRED = Path(__file__).parent / "mistakes" / "retired.yaml"


class Library:
    def __init__(self, folders: Sequence[Path]) -> None:
        self.folders = folders
        self._steps: dict[str, dict[str, StepShape]] = {}

    @cached_property
    def mistakes(self) -> dict[str, Mistake]:
        files = [path for folder in (PROBLEM_BANK, *self.folders) for path in yaml_files(folder)]
        return reduce(with_file, [RETIRED, *(path for path in files if path.stem == "mistakes")], {})

    def shared_steps(self, name: str, others: Iterable[str] = ()) -> dict[str, StepShape]:
        """`others` are further valid names, for the suggestion when there is no such file."""
        if name not in self._steps:
            files = named_files(self.folders, "steps")
            if name not in files:
                raise error(name, f"there are no shared steps '{name}'. {suggest(name, [*files, *others])}")
            self._steps[name] = validate(SharedStepsShape, read_yaml(files[name]), files[name]).steps
        return self._steps[name]
