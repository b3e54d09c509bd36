"""Two statements on how a change moves a result. Each names a percentage that a mistake would misjudge."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from quizgen.documents import Step
from quizgen.families.reporting import listed
from quizgen.formulas.evaluate import FAILURES, Values
from quizgen.formulas.one_line import on_one_line
from quizgen.formulas.prose import GIVEN_FIGURES, symbols
from quizgen.formulas.scope import Entry
from quizgen.formulas.typeset import EQUALS, quantity, row, typeset
from quizgen.problems.params import read_given
from quizgen.problems.parts.part import Claim, Part
from quizgen.questions.context import LETTERS, Context, Rejected, TrapMissed
from quizgen.questions.proportions import Powers, power_product, proportions
from quizgen.questions.question import Item, Option
from quizgen.questions.solution import lead
from quizgen.text import tree as t
from quizgen.text.numbers import format_number
from quizgen.units import parse_unit

_NUMERALS = ("I", "II")
_VERDICTS = {
    (True, False): "I only",
    (False, True): "II only",
    (True, True): "Both",
    (False, False): "Neither",
}
_MARGIN = 2.0  # percentage points between a claim and any result that it is compared with
_UNMOVED = 0.01  # percent
_FIGURES = 3

# The words, the lead and the sides of the line that follows them, and the working of the new over the old.
_Argument = tuple[t.Text, tuple[t.Math, tuple[t.Math, ...]], tuple[t.Math, ...]]


@dataclass(frozen=True)
class _Judged:
    changed: Values
    up: bool  # the claim's direction
    percent: float  # in the claim's direction
    threshold: float
    mistakes: tuple[str, ...]  # those that reverse the verdict, the trap first
    mistaken: Mapping[str, float]  # the percentage under each mistake
    less: bool = False  # whether the claim is of a change by less than the threshold

    @property
    def true(self) -> bool:
        return self._holds(self.percent)

    @property
    def than(self) -> str:
        return "less than" if self.less else "more than"

    def _holds(self, percent: float) -> bool:
        return _UNMOVED < percent < self.threshold if self.less else percent > self.threshold

    def gives(self, mistake: str, verdict: bool) -> bool:
        """Whether one who makes the mistake reaches this verdict."""
        return self._holds(self.mistaken.get(mistake, self.percent)) == verdict


def _mistaken(claim: Claim, name: str, changed: Values, context: Context) -> float:
    """The new result over the old, for one who holds some steps, or who does a step wrong both times."""
    if held := claim.forgets[name]:
        return float(context.changed(claim.change, held)[claim.of] / context.values[claim.of])
    chain, targets = context.case.chain, (claim.of,)
    ways = tuple(way for way in chain.ways(targets) if way.mistake == name)[:1]
    old, new = (chain.carry(each, targets, ways) for each in (context.values, changed))
    return float(new[claim.of] / old[claim.of]) if old and new else math.nan


def _judge(claim: Claim, index: int, part: Part, context: Context) -> _Judged:
    def percent(ratio: float) -> float:
        return 100 * (ratio - 1) * (1 if claim.up else -1)

    try:
        changed = context.changed(claim.change)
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
        reason = f"statement {_NUMERALS[index]} needs mistakes that both over- and underestimate"
        raise Rejected(reason, part.where, "List one of each under its 'forgets'")
    threshold = context.stream.choice(context.stream.choice(sides))
    mistakes = named(context.stream.shuffled(misled(threshold)))
    less = claim.reversible and right >= _MARGIN and context.stream.below(2) == 0
    judged = _Judged(changed, claim.up, right, threshold, mistakes, wrong, less)
    return replace(judged, mistakes=tuple(name for name in mistakes if judged.gives(name, not judged.true)))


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
    """Each right verdict, then the mistake that reverses them. Of two mistakes, each follows its own."""
    verdicts = [f"Statement {numeral} is {str(each.true).lower()}." for numeral, each in misjudged]
    reasons = [context.case.catalogue[name].feedback for name in mistakes]
    if len(reasons) > 1:
        return " ".join(f"{verdict} {reason}" for verdict, reason in zip(verdicts, reasons, strict=True))
    return " ".join(verdicts + reasons)


def _movement(percent: float, up: bool) -> str:
    """A percentage in a claim's direction, in words."""
    if abs(percent) < _UNMOVED:
        return "no change"
    return f"a {'rise' if (percent > 0) == up else 'fall'} of {format_number(abs(percent))}%"


def _slip(misjudged: list[tuple[str, _Judged]]) -> t.Text:
    sentences, several = [], len({each.mistakes for _, each in misjudged}) > 1
    for (numeral, each), ordinal in zip(misjudged, ("first", "second"), strict=False):
        right = _movement(each.percent, each.up)
        if not each.mistakes:
            sentences.append(f"In statement {numeral} there is {right}.")
            continue
        wrong = _movement(each.mistaken[each.mistakes[0]], each.up)
        right = right.removeprefix(f"{wrong.partition(' of ')[0]} of ")  # One "a fall of" serves both.
        which = f"{ordinal} mistake" if several else "mistake"
        sentences.append(f"In statement {numeral} the {which} gives {wrong}, not {right}.")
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
        statement = tuple(
            span.replace("more than", each.than) if isinstance(span, str) else span for span in statement
        )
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
    """By proportion where there is one, and else by the results that change. Then the verdict."""
    case, before, after = context.case, context.values, judged.changed
    opening = (t.Emphasis(f"Statement {numeral}.", strong=True), " ")
    found = proportions(case, tuple(claim.change), claim.of)
    # Each proportion is proved again by the chain's numbers.
    if found and all(math.isclose(after[n], before[n] * _factor(p, before, after)) for n, p in found.items()):
        say, first, ratio = _by_proportion(claim, found, after, context)
    else:
        say, first, ratio = _reworked(claim, after, context)
    word = "rise" if claim.up else "fall"
    share = quantity(after[claim.of] / before[claim.of], parse_unit(""), _FIGURES)
    verdict = (
        f"That is {_movement(judged.percent, claim.up)}. The statement claims a {word} of {judged.than} "
        f"{judged.threshold:g}%, so it is {str(judged.true).lower()}."
    )
    entry = case.scope.entries[claim.of]
    compared = t.Fraction(_primed(entry), lead(entry))
    return [
        Step(f"{numeral}:{claim.of}", (*opening, *say), *first),
        Step(f"{numeral}:ratio", (), compared, (*ratio, share)),
        Step(f"{numeral}:change", (verdict,)),
    ]


def _factor(powers: Powers, before: Values, after: Values) -> float:
    return math.prod(math.pow(after[name] / before[name], power) for name, power in powers.items())


def _by_proportion(claim: Claim, found: Mapping[str, Powers], after: Values, context: Context) -> _Argument:
    entries, before = context.case.scope.entries, context.values

    def varies(left: t.Math, name: str) -> t.Math:
        product = power_product({given: lead(entries[given]) for given in found[name]}, found[name])
        return row(left, t.Operator("∝"), product)

    def scaled(given: str) -> t.Math:
        """The new value over the old: a plain factor if the statement gives one."""
        if claim.change[given].reads == (given,):
            return quantity(after[given] / before[given], parse_unit(""), 6)
        return t.Fraction(_new_given(given, after, context), context.printed[given])

    moving = [on_one_line(varies(lead(entries[n]), n)) for n in found if n != claim.of and found[n]]
    say = ("With all else fixed, ", *listed(moving), ", so") if moving else ("With all else fixed,",)
    entry, formula, powers = entries[claim.of], _formula(claim.of, context), found[claim.of]
    if not powers:
        givens = listed([lead(entries[name]) for name in claim.change])
        return (*say, " the change in ", *givens, " cancels from"), (lead(entry), (formula,)), ()
    ratio = power_product({given: scaled(given) for given in powers}, powers)
    plain_ratio = isinstance(ratio, t.Number)
    return say, (lead(entry), (varies(formula, claim.of),)), () if plain_ratio else (ratio,)


def _reworked(claim: Claim, after: Values, context: Context) -> _Argument:
    entries, before = context.case.scope.entries, context.values

    def result(name: str, values: Values) -> t.Number:
        return quantity(values[name], entries[name].unit, _FIGURES + 1)

    def stated(name: str, number: t.Number) -> t.Math:
        return row(lead(entries[name]), EQUALS, number)

    givens = listed([stated(name, _new_given(name, after, context)) for name in claim.change])
    route = (step.name for step in context.case.chain.needed([claim.of])[:-1])
    numbers = [name for name in route if isinstance(after[name], float) and math.isfinite(after[name])]
    moved = [
        stated(name, result(name, after)) for name in numbers if not math.isclose(after[name], before[name])
    ]
    same = (", the same steps give ", *listed(moved), ", so") if moved else (",",)
    new, old = result(claim.of, after), result(claim.of, before)
    first = _primed(entries[claim.of]), (_formula(claim.of, context), new)
    return ("With ", *givens, *same), first, (t.Fraction(new, old),)


def _formula(name: str, context: Context) -> t.Math:
    return typeset(context.case.chain.steps[name].formula.tree, symbols(context.case.scope))


def _new_given(name: str, after: Values, context: Context) -> t.Number:
    return quantity(after[name], context.case.scope.entries[name].unit, GIVEN_FIGURES)


def _primed(entry: Entry) -> t.Math:
    """The symbol of a result after the change."""
    symbol = t.symbol(entry.symbol)
    return t.Symbol(f"{symbol.base}′", symbol.subscript)
