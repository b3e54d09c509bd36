"""Finding the problems that a command names, by id, file or folder, and drawing their previews."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError, suggest
from quizgen.problems.bank import Bank
from quizgen.problems.folders import SUFFIXES, problem_files
from quizgen.problems.problem import Problem
from quizgen.questions.context import Asking
from quizgen.questions.generate import GenerationLog, generate_question
from quizgen.questions.question import Question
from quizgen.resources import PROBLEM_BANK
from quizgen.rng import Stream
from quizgen.units import System


@dataclass(frozen=True, slots=True)
class Target:
    """A problem file, and the bank that holds the mistakes and shared steps that it may use."""

    path: Path
    bank: Bank

    def problem(self) -> Problem:
        return Problem(self.path, self.bank.library)


def find(name: str | Path, banks: Sequence[Path] = ()) -> Target:
    """A problem by its id or its file. A file also sees the `mistakes.yaml` and `steps/` beside it."""
    path = Path(name)
    if path.suffix.lower() in SUFFIXES:
        if not path.exists():
            raise InputError(f"{path}: no such file. {_nearest_file(path)}")
        return Target(path, _bank_with(path.parent, banks))
    bank = Bank(banks)
    if str(name) in bank.paths:
        return Target(bank.paths[str(name)], bank)
    for suffix in SUFFIXES:
        if (file := Path(f"{name}{suffix}")).is_file():
            return find(file, banks)
    if path.is_dir():
        raise InputError(f"{path}: this is a folder. Name one problem file in it.")
    if path.exists():
        raise InputError(f"{path}: a problem file's name ends in .yaml. Rename it.")
    fix = suggest(str(name), bank.paths)
    raise InputError(f"there is no problem '{name}'. {fix} Add your own folder with --bank.")


def find_all(names: Sequence[str | Path], banks: Sequence[Path] = ()) -> list[Target]:
    """The problems named, with all those in any folder named. With no names, the whole bank."""
    bank = Bank(banks)
    if not names:
        return [Target(path, bank) for path in bank.paths.values()]
    found: dict[Path, Target] = {}
    for name in names:
        if Path(name).is_dir() and str(name) not in bank.paths:
            own = _bank_with(Path(name), banks)
            targets = [Target(path, own) for path in problem_files(Path(name))]
            if not targets:
                raise InputError(f"{name}: holds no problem file. Start one with quizgen new NAME.")
        else:
            targets = [find(name, banks)]
        found |= {target.path.resolve(): target for target in targets}
    return list(found.values())


def generate_preview(
    problem: Problem,
    system: System,
    seed: int,
    asking: Asking | None = None,
    *,
    pins: Mapping[str, str] | None = None,
    log: GenerationLog | None = None,
) -> Question:
    """The variant that `show` prints and `check` tests for a seed."""
    stream = Stream(seed, "preview", problem.id)
    return generate_question(problem, system, stream, asking, purpose="preview", pins=pins, log=log)


def _bank_with(folder: Path, banks: Sequence[Path]) -> Bank:
    known = any(folder.resolve().is_relative_to(each.resolve()) for each in (PROBLEM_BANK, *map(Path, banks)))
    return Bank(banks if known else [*banks, folder])


def _nearest_file(path: Path) -> str:
    near = [each.name for each in path.parent.glob("*") if each.suffix.lower() in SUFFIXES]
    return suggest(path.name, near) if near else "Check the name and the folder."
