"""Running the audit over problems, files and folders."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from threading import Event

from quizgen import limits
from quizgen.audit.givens import unprinted
from quizgen.audit.report import Audit, Finding, ProblemReport
from quizgen.audit.tally import Tally
from quizgen.audit.variety import ENOUGH, VarietyTally
from quizgen.authoring.locate import Target, find_all, generate_preview
from quizgen.errors import CheckError, InputError
from quizgen.jobs import Job, Notify, Progress
from quizgen.problems.problem import Problem
from quizgen.questions.context import Asking
from quizgen.questions.generate import GenerationLog
from quizgen.units import System

DEFAULT_SAMPLES = 200
FIGURE_SHARE, FEWEST_FIGURES = 5, 40  # figures are slow: the first fifth of the variants have them
# Shares of draws rejected: past the first, drawing is slow; past the second, it may run out of tries.
_MANY_REJECTED, _MOST_REJECTED = 0.90, 0.98
_BARE = Asking(figures=False, solutions=False)


def check(
    problems: Sequence[str | Path] = (),
    *,
    samples: int = DEFAULT_SAMPLES,
    units: System | None = None,
    seed: int = 1,
    banks: Sequence[Path] = (),
    figures: bool = True,
    jobs: int | None = None,
    progress: Progress | None = None,
    notify: Notify | None = None,
    cancel: Event | None = None,
) -> Audit:
    """Audit problems named by id, file or folder, or else the whole bank; by default in both systems.

    Variants are those that `quizgen show` draws with the seeds from `seed` up. A faulty problem is reported
    in the result, and does not stop the others.

    >>> audit = check(["dam-planks"], samples=20, units="si", figures=False, jobs=1)
    >>> audit.reports[0].solver_checked
    True
    """
    if not 1 <= samples <= limits.VARIANTS:
        raise InputError(f"{samples:,} samples were asked for. Ask for 1 to {limits.VARIANTS:,}.")
    systems: tuple[System, ...] = (units,) if units else ("si", "us")
    tasks = [(target, system) for target in find_all(problems, banks) for system in systems]
    reports = Job(jobs, progress, notify, cancel).map("Checking", _Auditor(samples, seed, figures), tasks)
    return Audit(seed, samples, tuple(reports))


@dataclass(frozen=True)
class _Auditor:
    samples: int
    seed: int
    figures: bool

    def __call__(self, task: tuple[Target, System]) -> ProblemReport:
        target, system = task
        try:
            return self._audit(target.problem(), system)
        except InputError as failure:
            return ProblemReport(target.path.stem, system, failures=(Finding("file", str(failure)),))

    def _audit(self, problem: Problem, system: System) -> ProblemReport:
        tally, log = Tally(), GenerationLog()
        variety = VarietyTally(sum(case.combinations for case in problem.cases(system)))
        concept = _is_concept(problem, system)
        in_full = max(self.samples // FIGURE_SHARE, FEWEST_FIGURES)
        failures: list[Finding] = []
        missing: dict[str, int] = {}
        for index in count():
            sampling = index < self.samples
            if not sampling and (concept or variety.settled):
                break
            asking = Asking(figures=self.figures) if index < min(in_full, self.samples) else _BARE
            before = log.attempts
            try:
                question = generate_preview(problem, system, self.seed + index, asking, log=log)
            except CheckError as failure:
                gave_up = log.attempts - before >= limits.REDRAWS
                failures.append(
                    Finding("rejections" if gave_up else "key", str(failure), seed=self.seed + index)
                )
                break
            variety.add(question.fingerprint)
            if sampling:
                tally.add(question, self.seed + index)
            for name in unprinted(problem, system, question) if asking.figures else ():
                missing.setdefault(name, self.seed + index)

        disproved = any(each.check == "key" for each in (*failures, *tally.failures()))
        rate, notes = log.rejections.total() / max(log.attempts, 1), list(tally.notes())
        if not failures:
            notes += _unused_mistakes(problem, system, tally)
            if rate > _MANY_REJECTED:
                (failures if rate > _MOST_REJECTED else notes).append(_rejections(log, rate))
            if not concept and variety.at_least < ENOUGH:
                failures.append(_too_few(variety))
        return ProblemReport(
            problem=problem.id,
            units=system,
            samples=tally.samples,
            failures=(*failures, *map(_missing, sorted(missing.items())), *tally.failures()),
            notes=tuple(notes),
            concept=concept,
            solver_checked=tally.solver_checked and tally.samples >= self.samples and not disproved,
            rejection_rate=rate,
            rejections=dict(log.rejections.most_common()),
            variants=variety.result(),
            figures=tally.figures,
            collisions=tally.collisions,
            items=tally.items(),
        )


def _is_concept(problem: Problem, system: System) -> bool:
    """A question in words: every part is a choice of statements, or the author says so by its topic."""
    parts = [part for case in problem.cases(system) for part in case.parts]
    return all(part.type == "statement" for part in parts) or not {"concept", "concepts"}.isdisjoint(
        problem.topics
    )


def _missing(given: tuple[str, int]) -> Finding:
    name, seed = given
    return Finding(
        "givens",
        f"the answer needs '{name}', which is not printed. Put {{{{ {name} }}}} in the text",
        seed=seed,
    )


def _rejections(log: GenerationLog, rate: float) -> Finding:
    (reason, times), *_ = log.rejections.most_common()
    cause = f"{times / log.attempts:.0%} because {reason}"
    return Finding(
        "rejections", f"{rate:.1%} of draws are rejected, {cause}. Loosen that, or move the ranges"
    )


def _too_few(variety: VarietyTally) -> Finding:
    if variety.possible < ENOUGH:
        found = f"the parameters allow only {variety.possible}"
    else:
        found = f"{variety.result().draws:,} draws gave only {variety.result().seen}"
    return Finding(
        "variants", f"{found} of the {ENOUGH} distinct variants needed. Widen a range, or use a finer step"
    )


def _unused_mistakes(problem: Problem, system: System, tally: Tally) -> Iterator[Finding]:
    """Only those written in this file: shared steps list mistakes that suit some problems and not others."""
    shown = {name for item in tally.items() for name in item.mistakes}
    steps = (step for case in problem.cases(system) for step in case.chain.steps.values())
    written = {name for step in steps for name, _ in step.mistakes} & problem.own_mistakes
    if (unused := sorted(written - shown)) and tally.samples >= DEFAULT_SAMPLES:
        yield Finding("mistakes", f"never offered: {', '.join(unused)}")
