"""Generating one variant of a problem: givens, constraints, the proof of its keys, and its items."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal, assert_never

from quizgen import limits
from quizgen.errors import CheckError
from quizgen.formulas.evaluate import FAILURES, Values
from quizgen.immutable import replace
from quizgen.problems.case import Case
from quizgen.problems.effort import split_pair
from quizgen.problems.params import Given
from quizgen.problems.parts.part import Part
from quizgen.problems.problem import Problem
from quizgen.questions.compose import compose
from quizgen.questions.conditions import Conditions
from quizgen.questions.context import Asking, Context, LuckyMistake, Rejected, TooFew
from quizgen.questions.givens import pick_case, pick_givens, read_pins
from quizgen.questions.guide.derive import derive_guide
from quizgen.questions.items.diagram import diagram_items
from quizgen.questions.items.open import open_items
from quizgen.questions.items.statement import statement_items
from quizgen.questions.items.value import value_items
from quizgen.questions.items.what_if import what_if_items
from quizgen.questions.options.giveaways import find_secrets
from quizgen.questions.question import Item, Question
from quizgen.rng import Stream, digest
from quizgen.text.plain import plain
from quizgen.units import System
from quizgen.yamlfiles.places import mark, place

Purpose = Literal["exam", "practice", "preview"]

_PATIENCE = 250  # attempts with values that the user set, before a condition is waived
_SCARCE = 40  # attempts with too few good options, before fewer are shown or the number is asked for
_LUCKY = 4  # attempts in which one mistake earns a typed mark, before it is allowed to
_RESERVING = 0.8  # the share of the attempts that keep exams and practice apart, in case one side is empty


@dataclass
class GenerationLog:
    """What generating took: for `quizgen check`, and to warn of set values that break a constraint."""

    attempts: int = 0
    rejections: Counter[str] = field(default_factory=Counter)
    warnings: list[str] = field(default_factory=list)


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
    case = pick_case(problem, system, stream, pins, asking.cases)
    pinned = read_pins(problem, case, pins)
    balance = [stream.choice(case.balance)] if case.balance and not pins else []
    conditions = Conditions(case, case.require + balance)
    rejections: Counter[tuple[str, str, str]] = Counter()
    lucky: Counter[tuple[str, str]] = Counter()
    scarce, turn = 0, stream.below(2)
    for attempt in range(limits.REDRAWS):
        if pinned and attempt % _PATIENCE == _PATIENCE - 1:
            conditions.waive_one()  # Values that the user set are kept, even if unrealistic.
        try:
            givens, values = pick_givens(case, stream, pinned)
            if attempt < limits.REDRAWS * _RESERVING and not _suits(purpose, case, givens):
                continue
            log.attempts += 1
            broken = conditions.work_through(values)
            _check_bounds(case, values)
            printed = {name: given.printed for name, given in givens.items()}
            context = Context(case, values, printed, stream.fork(), asking, pins, scarce >= _SCARCE, turn)
            context.excused = {each for each, count in lucky.items() if count >= _LUCKY}
            items = _proved_items(context)
        except Rejected as rejection:
            rejections[
                place(rejection.where) or place(mark(problem.path)), str(rejection), rejection.fix
            ] += 1
            scarce += isinstance(rejection, TooFew)
            lucky.update(rejection.found if isinstance(rejection, LuckyMistake) else ())
            log.rejections[str(rejection)] += 1
            continue
        log.warnings += [f"these values break the constraint '{each}'" for each in broken]
        question = compose(problem, number, items, context)
        if purpose == "practice":
            question = replace(question, guide=derive_guide(question, [part for part, _ in items], context))
        return replace(question, fingerprint=_fingerprint(case, givens, asking, question))
    (where, reason, fix), count = rejections.most_common(1)[0]
    raise CheckError(
        f"{where}no variant of '{problem.id}' was found in {system.upper()} units: {count:,} of "
        f"{rejections.total():,} draws failed because {reason}. {fix}."
    )


def _suits(purpose: Purpose, case: Case, givens: Mapping[str, Given]) -> bool:
    """Whether these givens are among those kept for this purpose."""
    shared = purpose == "preview" or not case.identity.split
    return shared or case.identity.for_practice(givens) == (purpose == "practice")


def _check_bounds(case: Case, values: Values) -> None:
    """Reject givens for which a `within` that a file gives is the wrong way round."""
    for step in (step for step in case.route if step.within_written):
        with suppress(*FAILURES):
            least, most = (end.evaluate(values) for end in step.within)
            if isinstance(least - most, float) and least > most:
                reason = f"the 'within' of '{step.name}' has the greater value first"
                raise Rejected(reason, step.within[0].source, "Write [least, most]")


def _proved_items(context: Context) -> list[tuple[Part, Item]]:
    """The items of each part that is asked, once the solver has confirmed their keys."""
    asked = context.asking.parts
    indices = [index for index in range(len(context.case.parts)) if not asked or index in asked]
    parts = [context.case.parts[index] for index in indices]
    context.secrets = find_secrets(parts, context)
    for check in (check for part in parts for check in part.checks):
        check.run(context.values, context.givens)
    found = []
    for index, part, minutes in zip(indices, parts, context.case.minutes(asked), strict=True):
        items, shares = _items(part, context), [minutes]
        if len(items) > 1:
            if (key := ("minutes", asked)) not in part.cache:
                stated = context.case.stated_minutes[index] if context.case.stated_minutes else ()
                earlier = parts[: indices.index(index)]
                part.cache[key] = split_pair(context.case.chain, earlier, part, minutes, stated)
            shares = part.cache[key]
        found += [
            (part, replace(item, part=index, minutes=share))
            for item, share in zip(items, shares, strict=True)
        ]
    return found


def _items(part: Part, context: Context) -> list[Item]:
    match part.type:
        case "value":
            return value_items(part, context)
        case "expression":
            from quizgen.questions.items.expression import expression_items  # sympy is slow to import.

            return expression_items(part, context)
        case "diagram":
            return diagram_items(part, context)
        case "what-if":
            return what_if_items(part, context)
        case "statement":
            return statement_items(part, context)
        case "open":
            return open_items(part, context)
    assert_never(part.type)


def _fingerprint(case: Case, givens: Mapping[str, Given], asking: Asking, question: Question) -> str:
    """The givens; for a question in words, which has next to none, the statements that it shows too."""
    found = case.identity.fingerprint(givens, asking.parts or range(len(case.parts)))
    if case.identity.split or not any(part.type == "statement" for part in case.parts):
        return found
    shown = [(list(map(plain, item.prompt)), sorted(o.text for o in item.options)) for item in question.items]
    return digest(found, shown)[:12]
