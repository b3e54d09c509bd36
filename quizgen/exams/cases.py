"""The parts of a problem that a question asks, and the cases that it draws."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median
from string import ascii_lowercase

from quizgen.errors import suggest
from quizgen.problems.case import Case
from quizgen.problems.effort import like_work
from quizgen.problems.problem import Problem
from quizgen.units import System
from quizgen.yamlfiles.places import error, located

ANY = "any"


@dataclass(frozen=True)
class Drawn:
    """How one question uses one problem."""

    parts: tuple[int, ...]  # counted from 0; empty for all
    allowed: dict[str, float]  # the estimated minutes of each case that the question could ask
    cases: tuple[Case, ...]  # those of them that an exam draws

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(case.name for case in self.cases)

    @property
    def minutes(self) -> float:
        return median(self.allowed[name] for name in self.names)

    @property
    def by_hand(self) -> bool:
        """Whether it may ask something that a person must mark."""
        asked = (case.parts[index] for case in self.cases for index in self.parts or range(len(case.parts)))
        return any(part.type == "open" for part in asked)


def choose_cases(
    problem: Problem, system: System, named: Sequence[str] = (), parts: Sequence[str] = (), alike: bool = True
) -> Drawn:
    """The `named` cases. Without any: those that have the `parts`, and if `alike` only those of like work."""
    cases = _named_cases(problem, system, named)
    asked = _part_numbers(problem, cases, parts, in_all=bool(named))
    minutes = {
        case.name: sum(case.minutes(asked)) for case in cases if len(case.parts) > max(asked, default=0)
    }
    kept = like_work(minutes) if alike and not named else minutes
    return Drawn(asked, minutes, tuple(case for case in cases if case.name in kept))


def _named_cases(problem: Problem, system: System, named: Sequence[str]) -> list[Case]:
    cases = problem.cases(system)
    known = [case.name for case in cases if case.name]
    unknown = [name for name in named if name not in known]
    if not named or (len(named) == 1 and unknown and unknown[0].lower() == ANY):
        return cases
    for name in unknown:
        if name.lower() == ANY:
            raise error(name, "'any' means every case, so it cannot be one of a list. Write case: any.")
        if not known:
            raise error(name, f"'{problem.id}' has no cases. Remove 'case'.")
        raise error(name, f"'{problem.id}' has no case '{name}'. {suggest(name, [*known, ANY])}")
    return [case for case in cases if case.name in named]


def _part_numbers(
    problem: Problem, cases: Sequence[Case], parts: Sequence[str], in_all: bool
) -> tuple[int, ...]:
    """The parts must be in one of the cases, or `in_all` of them."""
    case = (min if in_all else max)(cases, key=lambda case: len(case.parts))
    letters = list(ascii_lowercase[: len(case.parts)])
    wanted = [located(each.strip().lower(), entry) for entry in parts for each in entry.split(",")]
    for letter in wanted:
        if letter not in letters:
            within = f" in its case '{case.name}'" if in_all and case.name else ""
            fix = f"Use one of: {', '.join(letters)}."
            raise error(letter, f"'{problem.id}' has no part '{letter}'{within}. {fix}")
    return tuple(sorted({letters.index(letter) for letter in wanted}))
