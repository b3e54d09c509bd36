"""Two statements on how a change moves a result. Each names a percentage that a mistake would misjudge."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from quizgen.documents import Step
from quizgen.formulas.evaluate import FAILURES, SOLVER, Values
from quizgen.formulas.typeset import EQUALS, quantity, row
from quizgen.problems.params import Derived, read_given
from quizgen.problems.parts.part import Claim, Part
from quizgen.questions.context import LETTERS, Context, Rejected, TrapMissed
from quizgen.questions.question import Item, Option
from quizgen.questions.solution import Working
from quizgen.text import tree as t
from quizgen.text.numbers import format_number

_NUMERALS = ("I", "II")
_VERDICTS = {
    (True, False): "I only",
    (False, True): "II only",
    (True, True): "Both",
    (False, False): "Neither",
}
_MARGIN = 2.0  # percentage points between a claim and any result that it is compared with
_UNMOVED = 0.01  # percent


@dataclass(frozen=True)
class _Judged:
    changed: Values
    up: bool  # the claim's direction
    percent: float  # in the claim's direction
    threshold: float
    mistakes: tuple[str, ...]  # those that reverse the verdict, the trap first
    mistaken: Mapping[str, float]  # the percentage under each mistake

    @property
    def true(self) -> bool:
        return self.percent > self.threshold

    def gives(self, mistake: str, verdict: bool) -> bool:
        """Whether one who makes the mistake reaches this verdict."""
        percent = self.mistaken.get(mistake, self.percent)
        return percent > self.threshold if verdict else percent <= self.threshold


def _changed(claim: Claim, context: Context, held: Collection[str] = ()) -> Values:
    case, before = context.case, context.values
    values = {name: value for name, value in before.items() if not name.startswith(SOLVER)}
    values |= {name: formula.evaluate(before) for name, formula in claim.change.items()}
    for name, param in case.params.items():
        if isinstance(param, Derived) and name not in claim.change:
            values[name] = param.pick(context.stream, values).si
    if case.model:
        values[SOLVER] = case.model.solver(values)
    for step in case.route:
        if step.name not in held:
            values[step.name] = step.formula.evaluate(values)
    return values


def _mistaken(claim: Claim, name: str, changed: Values, context: Context) -> float:
    """The new result over the old, for one who holds some steps, or who does a step wrong both times."""
    if held := claim.forgets[name]:
        return float(_changed(claim, context, held)[claim.of] / context.values[claim.of])
    chain, targets = context.case.chain, (claim.of,)
    ways = tuple(way for way in chain.ways(targets) if way.mistake == name)[:1]
    old, new = (chain.carry(each, targets, ways) for each in (context.values, changed))
    return float(new[claim.of] / old[claim.of]) if old and new else math.nan


def _judge(claim: Claim, index: int, part: Part, context: Context) -> _Judged:
    def percent(ratio: float) -> float:
        return 100 * (ratio - 1) * (1 if claim.up else -1)

    try:
        changed = _changed(claim, context)
        right = percent(changed[claim.of] / context.values[claim.of])
        wrong = {name: percent(_mistaken(claim, name, changed, context)) for name in claim.forgets}
    except FAILURES:
        raise Rejected(f"statement {_NUMERALS[index]} cannot be computed", part.where) from None
    if claim.check:
        claim.check.run(changed, f"{context.givens}, as changed in statement {_NUMERALS[index]}")

    def misled(threshold: float) -> tuple[str, ...]:
        side = math.copysign(1, threshold - right)
        return tuple(name for name, value in wrong.items() if side * (value - threshold) >= _MARGIN)

    def named(mistakes: Sequence[str]) -> tuple[str, ...]:
        return tuple(sorted(mistakes, key=lambda name: name not in part.traps.values()))

    if pinned := context.pins.get(f"claim{index + 1}"):
        threshold = float(read_given(pinned)[0].printed.digits.replace("−", "-"))
        return _Judged(changed, claim.up, right, threshold, named(misled(threshold)), wrong)
    usable = [
        each
        for each in range(5, 400 if claim.up else 100, 5)
        if abs(each - right) >= _MARGIN and misled(each)
    ]
    sides = [[each for each in usable if each < right][-4:], [each for each in usable if each > right][:4]]
    if context.pins:
        sides = [side for side in sides if side] or [[5 * round(right / 5) + 10]]
    if not all(sides):
        reason = (
            f"statement {_NUMERALS[index]} needs mistakes under 'forgets' that both over- and underestimate"
        )
        raise Rejected(reason, part.where)
    threshold = context.stream.choice(context.stream.choice(sides))
    return _Judged(
        changed, claim.up, right, threshold, named(context.stream.shuffled(misled(threshold))), wrong
    )


def _blamed(judged: Sequence[_Judged], says: Sequence[bool]) -> list[tuple[str, _Judged]]:
    """The statements that an option misjudges, each with the mistake to name, if there is one.

    A mistake is named only if it gives both of the option's verdicts. Failing that, two are named if each
    bears on one statement alone, since then they cannot contradict each other.
    """
    verdicts = list(zip(_NUMERALS, judged, says, strict=True))
    wrong = [(numeral, each) for numeral, each, said in verdicts if said != each.true]
    for name in (name for _, each in wrong for name in each.mistakes):
        if all(each.gives(name, said) for _, each, said in verdicts):
            return [(numeral, replace(each, mistakes=(name,))) for numeral, each in wrong]
    shared = judged[0].mistaken.keys() & judged[1].mistaken.keys()
    own = {numeral: tuple(name for name in each.mistakes if name not in shared) for numeral, each in wrong}
    named = 1 if all(own.values()) else 0
    return [(numeral, replace(each, mistakes=own[numeral][:named])) for numeral, each in wrong]


def _advice(misjudged: list[tuple[str, _Judged]], mistakes: Sequence[str], context: Context) -> str:
    """Each right verdict, then the mistakes that reverse them."""
    sentences = [f"Statement {numeral} is {str(each.true).lower()}." for numeral, each in misjudged]
    return " ".join(sentences + [context.case.catalogue[name].feedback for name in mistakes])


def _movement(percent: float, up: bool) -> str:
    """A percentage in a claim's direction, in words."""
    if abs(percent) < _UNMOVED:
        return "no change"
    return f"a {'rise' if (percent > 0) == up else 'fall'} of {format_number(abs(percent))}%"


def _slip(misjudged: list[tuple[str, _Judged]]) -> t.Text:
    sentences = [
        f"In {numeral} the mistake gives {_movement(each.mistaken[each.mistakes[0]], each.up)}, "
        f"in place of {_movement(each.percent, each.up)}."
        if each.mistakes
        else f"In {numeral} the change gives {_movement(each.percent, each.up)}."
        for numeral, each in misjudged
    ]
    return (" ".join(sentences),) if sentences else ()


def what_if_items(part: Part, context: Context) -> list[Item]:
    judged = [_judge(claim, index, part, context) for index, claim in enumerate(part.claims)]
    traps = tuple(trap for trap in part.traps.values() if any(trap in each.mistakes for each in judged))
    if len(traps) < len(part.traps) and not context.pins:
        raise TrapMissed(part.traps[""], part.shape.trap[0])
    truth = tuple(each.true for each in judged)
    prompt = list(
        part.text.fill(context.values, context.printed) or [("Which of these statements are true?",)]
    )
    steps: list[Step] = []
    for numeral, claim, each in zip(_NUMERALS, part.claims, judged, strict=True):
        statement = claim.text.line(context.values | {"claim": each.threshold / 100}, context.printed)
        prompt.append((t.Emphasis(f"{numeral}.", strong=True), " ", *statement))
        context.values[f"change_{numeral}"] = each.percent / 100
        if context.asking.solutions:
            steps += _working(numeral, claim, each, context)
    options = []
    for label, (says, text) in zip(LETTERS, _VERDICTS.items(), strict=False):
        wrong = _blamed(judged, says)
        mistakes = tuple(dict.fromkeys(name for _, each in wrong for name in each.mistakes))
        advice = _advice(wrong, mistakes, context)
        options.append(Option(label, (text,), not wrong, (), mistakes, advice, slip=_slip(wrong)))
    key = (_VERDICTS[truth[0], truth[1]],)
    return [
        Item(
            "",
            "choice",
            part.weight,
            tuple(prompt),
            key,
            options=tuple(options),
            steps=tuple(steps),
            traps=traps,
        )
    ]


def _working(numeral: str, claim: Claim, judged: _Judged, context: Context) -> list[Step]:
    """The steps that the change reaches, done again, and the comparison."""
    case, before, after = context.case, context.values, judged.changed
    entries = case.scope.entries
    moved = {name for name in entries if name in after and after[name] != before[name]}
    printed = {
        name: quantity(after[name], entries[name].unit, 6) if name in moved else number
        for name, number in context.printed.items()
    }
    given = [row(t.symbol(entries[name].symbol), EQUALS, printed[name]) for name in claim.change]
    listed = [span for each in given for span in (" and ", each)][1:]
    steps = [
        Step(
            f"{numeral}:",
            (t.Emphasis(f"Statement {numeral}.", strong=True), " Repeat the working with ", *listed, "."),
        )
    ]
    working = Working(case, after, printed, [claim.of], least=5)
    for step in working.steps([claim.of]):
        if step.name in moved:
            steps.append(Step(f"{numeral}:{step.name}", (), step.lead, step.sides))
    old, new = (quantity(values[claim.of], entries[claim.of].unit, 5) for values in (before, after))
    ratio, one, minus = t.Fraction(new, old), t.Number("1"), t.Operator("−")
    verdict = f"is {'' if judged.true else 'not '}more than {judged.threshold:g}%, so statement {numeral} is "
    say = (f"The {'rise' if claim.up else 'fall'} {verdict}{str(judged.true).lower()}.",)
    sides = (
        row(ratio, minus, one) if claim.up else row(one, minus, ratio),
        t.Number(format_number(judged.percent), "%"),
    )
    return [*steps, Step(f"{numeral}:change", say, t.Word("rise" if claim.up else "fall"), sides)]
