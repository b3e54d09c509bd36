"""Drawing one variant of a problem: givens, constraints, the proof of its keys, and its items."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from quizgen import limits
from quizgen.errors import CheckError, InputError, suggest
from quizgen.formulas.evaluate import FAILURES, SOLVER, Values
from quizgen.formulas.polynomial import X
from quizgen.formulas.scope import VARIABLES, Checked
from quizgen.mechanics.model import ModelError
from quizgen.problems.crosscheck import solver_for
from quizgen.problems.params import Given, read_given
from quizgen.problems.parts import Part, PartType
from quizgen.problems.problem import Case, Problem
from quizgen.questions.compose import compose
from quizgen.questions.context import Asking, Context, Rejected
from quizgen.questions.items.diagram import diagram_items
from quizgen.questions.items.open import open_items
from quizgen.questions.items.statement import statement_items
from quizgen.questions.items.value import value_items
from quizgen.questions.items.what_if import what_if_items
from quizgen.questions.options.giveaways import find_secrets
from quizgen.questions.question import Item, Question
from quizgen.rng import Stream, digest
from quizgen.text.plain import plain
from quizgen.units import System, describe
from quizgen.yamlfiles.places import error, mark, place

Purpose = Literal["exam", "practice", "preview"]

_PATIENCE = 250  # draws round values that the user set, before a condition is waived


@dataclass
class GenerationLog:
    """What drawing took: for `quizgen check`, and to warn of set values that break a constraint."""

    attempts: int = 0
    rejections: Counter[str] = field(default_factory=Counter)
    warnings: list[str] = field(default_factory=list)


def _expression_items(part: Part, context: Context) -> list[Item]:
    from quizgen.questions.items.expression import expression_items

    return expression_items(part, context)


_MAKERS: dict[PartType, Callable[[Part, Context], list[Item]]] = {
    "value": value_items,
    "expression": _expression_items,
    "diagram": diagram_items,
    "what-if": what_if_items,
    "statement": statement_items,
    "open": open_items,
}


def generate_question(
    problem: Problem,
    system: System,
    stream: Stream,
    asking: Asking | None = None,
    *,
    number: int = 1,
    purpose: Purpose = "exam",
    pins: Mapping[str, str] | None = None,
    log: GenerationLog | None = None,
) -> Question:
    """A variant from `stream`. `pins` set givens by name ("4 m"), the `case`, or `claim1` and `claim2`."""
    asking, pins, log = asking or Asking(), pins or {}, log or GenerationLog()
    case = _pick_case(problem, system, stream, pins)
    pinned = _read_pins(problem, case, pins)
    parts = [part for index, part in enumerate(case.parts) if not asking.parts or index in asking.parts]
    conditions = case.require + ([stream.choice(case.balance)] if case.balance and not pins else [])
    schedule = _schedule(case, conditions)
    split = purpose != "preview" and case.identity.split
    rejections: Counter[tuple[str, str]] = Counter()
    waived: set[str] = set()
    held: set[str] = set()
    for attempt in range(limits.REDRAWS):
        # Values that the user set are kept even if unrealistic: a condition that never holds is waived.
        if pinned and attempt % _PATIENCE == _PATIENCE - 1:
            in_order = [each.source for step in ("", *case.chain.steps) for each in schedule.get(step, ())]
            waived.update([each for each in in_order if each not in held | waived][:1] or in_order)
        try:
            givens, values = _givens(case, stream, pinned)
            # If the constraints leave one side of the split empty, the later attempts ignore it.
            if (
                split
                and attempt < limits.REDRAWS * 0.8
                and case.identity.for_practice(givens) != (purpose == "practice")
            ):
                continue
            log.attempts += 1
            broken = _run(case, values, schedule, waived, held)
            printed = {name: given.printed for name, given in givens.items()}
            words = ", ".join(f"{name} = {plain(each)}" for name, each in printed.items()) or "any variant"
            context = Context(case, values, printed, stream.fork(), asking, words, pins)
            context.secrets = find_secrets(parts, context)
            for part in parts:
                for check in part.checks:
                    check.run(values, words)
            items = [(part, item) for part in parts for item in _MAKERS[part.type](part, context)]
        except Rejected as rejection:
            rejections[place(rejection.where), str(rejection)] += 1
            log.rejections[str(rejection)] += 1
            continue
        log.warnings += [f"these values break the constraint '{each}'" for each in broken]
        question = compose(problem, number, items, context)
        return replace(question, fingerprint=_fingerprint(case, givens, asking, question))
    (where, reason), count = rejections.most_common(1)[0]
    raise CheckError(
        f"{where or place(mark(problem.path))}no variant of '{problem.id}' was found in "
        f"{system.upper()} units: {count:,} of {rejections.total():,} draws failed because {reason}. "
        "Loosen that, or widen the ranges."
    )


def _pick_case(problem: Problem, system: System, stream: Stream, pins: Mapping[str, str]) -> Case:
    cases = problem.cases(system)
    if "case" in pins:
        known = [case.name for case in cases if case.name]
        if pins["case"] not in known:
            raise InputError(f"'{problem.id}' has no case '{pins['case']}'. {suggest(pins['case'], known)}")
        cases = [case for case in cases if case.name == pins["case"]]
    names = pins.keys() - {"case", "claim1", "claim2"}
    return stream.choice([case for case in cases if names <= case.params.keys()] or cases)


def _read_pins(problem: Problem, case: Case, pins: Mapping[str, str]) -> dict[str, Given]:
    pinned = {}
    for name, text in pins.items():
        if name == "case" or (name in ("claim1", "claim2") and any(part.claims for part in case.parts)):
            continue
        if name not in case.params:
            raise InputError(f"'{problem.id}' has no parameter '{name}'. {suggest(name, case.params)}")
        pinned[name], unit = read_given(text)
        wanted = case.params[name].unit
        if unit.dimension != wanted.dimension:
            fix = f"Give it a unit such as {wanted.text}." if wanted.text else "Remove the unit."
            raise InputError(f"'{name}' is {describe(wanted.dimension)}, but '{text}' is not. {fix}")
    return pinned


def _givens(case: Case, stream: Stream, pinned: Mapping[str, Given]) -> tuple[dict[str, Given], Values]:
    givens: dict[str, Given] = {}
    values: Values = {name: X for name in VARIABLES if name not in case.scope.entries}
    for name, param in case.params.items():
        try:
            givens[name] = pinned.get(name) or param.draw(stream, values)
        except FAILURES:
            raise Rejected(f"the parameter '{name}' cannot be computed", "") from None
        values[name] = givens[name].si
    return givens, values


def _fingerprint(case: Case, givens: Mapping[str, Given], asking: Asking, question: Question) -> str:
    """The givens; for a question in words, which has next to none, the statements that it shows too."""
    found = case.identity.fingerprint(givens, asking.parts or range(len(case.parts)))
    if case.identity.split or not any(part.type == "statement" for part in case.parts):
        return found
    shown = [(list(map(plain, item.prompt)), sorted(o.text for o in item.options)) for item in question.items]
    return digest(found, shown)[:12]


def _schedule(case: Case, conditions: list[Checked]) -> dict[str, list[Checked]]:
    """Each condition under the step after which it can be tested; under "" if the givens are enough."""
    schedule: dict[str, list[Checked]] = {}
    for condition in conditions:
        solved = any("." in name for name in condition.reads)
        after = [step.name for step in case.route if solved or step.name in condition.reads]
        schedule.setdefault(after[-1] if after else "", []).append(condition)
    return schedule


def _run(
    case: Case, values: Values, schedule: Mapping[str, list[Checked]], waived: set[str], held: set[str]
) -> list[str]:
    """Work through the chain, adding to `held`. Returns the `waived` conditions that fail; others reject."""
    if case.model:
        values[SOLVER] = solver_for(case.model, values)
    broken: list[str] = []
    for step in (None, *case.route):
        formula = step.formula if step else None
        try:
            if step:
                values[step.name] = step.formula.evaluate(values)
            for formula in schedule.get(step.name if step else "", ()):
                if formula.evaluate(values):
                    held.add(formula.source)
                elif formula.source in waived:
                    broken.append(formula.source)
                else:
                    raise Rejected(f"'{formula.source}' does not hold", formula.source)
        except ModelError as failure:
            raise error(formula and formula.source, str(failure)) from None
        except FAILURES:
            source = formula.source if formula else ""
            raise Rejected(f"'{source}' cannot be computed", source) from None
    return broken
