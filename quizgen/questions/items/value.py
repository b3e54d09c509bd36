"""Parts whose answer is a number or a pair: as a choice, a statement to judge, or a blank to fill."""

import math
import re

from quizgen.answer_kinds import AnswerKind
from quizgen.documents import Step
from quizgen.formulas.typeset import EQUALS, row
from quizgen.immutable import replace
from quizgen.problems.parts.part import Part
from quizgen.questions.context import (
    LETTERS,
    Context,
    LuckyMistake,
    Rejected,
    TooFew,
    continued,
    near,
    true_false,
)
from quizgen.questions.options import feedback
from quizgen.questions.options.numbers import FIGURES, SAME, Asked, Candidate
from quizgen.questions.options.ranges import ranges
from quizgen.questions.options.shortcuts import shortcuts
from quizgen.questions.question import Answer, Item, Option, WrongValue
from quizgen.text.numbers import format_number, rounded
from quizgen.text.plain import plain
from quizgen.text.symbols_in_words import with_symbols
from quizgen.text.tree import Number, Paragraphs, Text, symbol
from quizgen.units import Unit

_GRID = (0.001, 999_499)  # what an answer sheet's digit grid holds
_ROUNDING = 0.005  # the most that rounding to three figures moves an answer
_MOST_RIVALS = 2
_STATED_TO = "2%"  # a false value is at least three times as far from the key


def value_items(part: Part, context: Context) -> list[Item]:
    for name in part.asks:
        _check_size(name, part, context)
    kind = part.asked_as(context.asking.kind)
    if kind == "choice":
        return [_choice(Asked(part, part.asks, context))]
    make = _statement if kind == "truefalse" else _numeric
    return [make(Asked(part, (name,), context)) for name in part.asks]


def _check_size(name: str, part: Part, context: Context) -> None:
    unit, key = context.case.scope.entries[name].unit, context.values[name]
    if not _GRID[0] <= abs(key / unit.size) <= _GRID[1] and not (context.pins and abs(key) > 0):
        shown = unit.text or "a plain number"
        raise Rejected(f"'{name}' is zero or awkward as {shown}", part.where, _size_fix(key, unit))


def _size_fix(key: float, unit: Unit) -> str:
    """Names a multiple of the key's own unit. It goes by millions, so that most draws agree on it."""
    size = abs(key / unit.size) * 10.0**unit.power_of_ten
    if not 1e-12 < size < 1e24:  # zero but for rounding, or beyond any sensible unit
        return "Move the ranges, or correct the step"
    power = 6 * math.floor((math.log10(size) + 1) / 6)
    unscaled = re.sub(r"^×10[⁻⁰¹²³⁴-⁹]+ ?", "", unit.text)
    better = unscaled if unscaled and not power else f"1e{power} {unscaled}".strip()
    return f"Give the step another 'unit', such as {better}, or move the ranges"


def _about(asked: Asked, name: str) -> Text:
    part, context = asked.part, asked.context
    return (
        context.line(part.about[part.asks.index(name)])
        if part.about
        else (symbol(context.case.scope.entries[name].symbol),)
    )


def _prompt(asked: Asked) -> Paragraphs:
    """The part's `text`, then "Find" and its `about`. Half of a pair always says which half it is."""
    part, context = asked.part, asked.context
    lead = part.text.fill(context.values, context.printed)
    if not part.about and asked.names == part.asks:
        return lead
    named = [span for name in asked.names for span in (" and ", *_about(asked, name))][1:]
    return continued(lead, ("Find " if part.about else "Give ", *named, "." if part.about else " here."))


def _item(asked: Asked, kind: AnswerKind) -> Item:
    part, context = asked.part, asked.context
    si = tuple(rounded(context.values[name], 12) for name in asked.names)
    units, period = tuple(unit.text for unit in asked.units), asked.periods[0] if len(si) == 1 else 0.0
    return Item(
        "",
        kind,
        part.weight * len(asked.names) / len(part.asks) if part.shape.points else 1.0,
        _prompt(asked),
        _shown(asked, asked.key),
        asked.names,
        Answer(asked.key.exact, units, si, context.asking.tolerance, period),
        traps=asked.traps,
        outcomes=asked.outcomes,
        bounds=asked.bounds,
    )


def _shown(asked: Asked, candidate: Candidate) -> Text:
    numbers = [
        Number(format_number(value, FIGURES), unit.text)
        for value, unit in zip(candidate.printed, asked.units, strict=True)
    ]
    if len(numbers) == 1:
        return (numbers[0],)
    symbols = (symbol(asked.context.case.scope.entries[name].symbol) for name in asked.names)
    first, second = (row(each, EQUALS, number) for each, number in zip(symbols, numbers, strict=True))
    return (first, ", ", second)


def _slip(asked: Asked, candidate: Candidate, rivals: list[Candidate], gives: Text = ()) -> Text:
    """The wrong step, and up to two other mistakes that a student may have made instead."""
    shown = feedback.slip(asked.context, asked.names, candidate.ways, candidate.values, gives=gives)
    others = {feedback.advice(asked.context, asked.names, each.ways): each for each in rivals}
    for words, other in list(others.items())[:_MOST_RIVALS]:
        first, *rest = with_symbols(feedback.rival(words, same=other.printed == candidate.printed))
        shown = (*shown, f" {first}" if shown else first, *rest)
    return shown


def _option(asked: Asked, candidate: Candidate, label: str, *, carried: bool = False) -> Option:
    """A slip that is `carried` goes as far as the value that the mistake gives."""
    shown = _shown(asked, candidate)
    if not candidate.ways:
        return Option(label, shown, True, candidate.printed)
    right = [mine == key for mine, key in zip(candidate.printed, asked.key.printed, strict=True)]
    half = f"Only the {'first' if right[0] else 'second'} value is right. " if any(right) else ""
    said, rivals = feedback.advice(asked.context, asked.names, candidate.ways), asked.rivals(candidate, SAME)
    firm = not rivals or asked.is_trap(candidate)
    told, cause = half + (said if firm else feedback.doubted(said)), half + said
    slip = _slip(asked, candidate, rivals, shown if carried else ())
    return Option(
        label, shown, False, candidate.printed, candidate.mistakes, told, slip=slip, firm=firm, cause=cause
    )


def _choice(asked: Asked) -> Item:
    """Where mistakes are too few to make do with, one number is typed, and a pair has two options."""
    wrong = asked.distractors()
    if wrong is None and asked.context.making_do:
        wrong = asked.distractors(bounded=False, fewest=2 if len(asked.names) > 1 else 3)
        if wrong is None and len(asked.names) == 1:
            return _numeric(asked)
    if wrong is None:
        raise TooFew(f"'{asked.names[0]}'", asked.part.where)
    ordered = sorted([asked.key, *wrong], key=lambda each: each.printed)
    # Pairs have no natural order. A key of fixed rank would be at one letter on every paper.
    if len(asked.names) > 1 or asked.rank_is_fixed(wrong):
        ordered = asked.context.stream.shuffled(ordered)
    options = tuple(_option(asked, each, label) for label, each in zip(LETTERS, ordered, strict=False))
    return replace(_item(asked, "choice"), options=options)


def _check_luck(asked: Asked, lucky: list[str]) -> None:
    """Rejects givens for which a likely mistake would earn the mark, unless the user set them."""
    context, (name,) = asked.context, asked.names
    if not context.pins and (found := [each for each in lucky if (name, each) not in context.excused]):
        raise LuckyMistake(name, found, asked.part.where)


def _numeric(asked: Asked) -> Item:
    context, (key,) = asked.context, asked.key.exact
    share = context.asking.tolerance + _ROUNDING
    copied = [f"typing {name}" for name in shortcuts(asked.names[0], context, share)]
    _check_luck(asked, [*asked.lucky(share), *copied])
    tolerance, known = context.asking.tolerance, []
    distinct = asked.distinct([each for each in asked.wrong if each.exact[0] or asked.is_meant_zero(each)])
    listed = {each.ways for each in distinct}
    for each in distinct:
        (value,) = each.exact
        clear = abs(value - key) > 1.001 * tolerance * (abs(key) + abs(value))  # of the key's band
        clear = clear and not (each.periods and each.near(asked.key, 2.002 * tolerance))
        # Nobody gives a magnitude the wrong sign, except by a slip of sign alone.
        typed = value * key >= 0 or asked.part.shape.signed or asked.is_trap(each) or near(-value, key, SAME)
        if clear and typed:
            rivals = asked.rivals(each, tolerance)
            firm = len(each.ways) == 1 and context.likely(each.ways) and not rivals
            said = feedback.advice(context, asked.names, each.ways)
            told, slip = said if firm else feedback.doubted(said), _slip(asked, each, rivals)
            unlisted = [rival for rival in rivals if rival.ways not in listed]
            own = slip if len(unlisted) == len(rivals) else _slip(asked, each, unlisted)
            kept = rounded(value, 6) if rounded(rounded(value, 6), FIGURES) == each.printed[0] else value
            known.append(WrongValue(kept or 0.0, each.mistakes, told, firm, slip, said, own))
    if not context.making_do and not all(
        any(each.mistakes == (trap,) for each in known) for trap in asked.traps
    ):
        raise TooFew(f"'{asked.names[0]}'", asked.part.where)  # The exam's tolerance is wide.
    item = replace(_item(asked, "numeric"), wrong_values=tuple(known))
    period = Number(format_number(item.answer.period, 4, trim=True), asked.units[0].text)
    return replace(item, key=(*item.key, " (modulo ", period, ")")) if item.answer.period else item


def _statement(asked: Asked) -> Item:
    """One who falls into the trap is wrong either way: they deny the key, or accept the trap's value."""
    part, context = asked.part, asked.context
    usable = [each for each in asked.usable() if len(each.ways) == 1]
    usable = [each for each in usable if asked.is_trap(each)] or usable
    if not usable and context.making_do:
        return _numeric(asked)
    if not usable:
        raise TooFew(f"'{asked.names[0]}'", part.where)
    # The false value is chosen before the coin is tossed, so that a redraw cannot favour true statements.
    false, truth = context.stream.choice(usable), context.stream.below(2) == 0
    first, *rest = _about(asked, asked.names[0])
    subject = (first[0].upper() + first[1:] if isinstance(first, str) else first, *rest)
    key = _shown(asked, asked.key)
    if part.shape.state == "range":
        wrong = [value for _, (value,) in asked.outcomes]
        true, untrue = ranges(context.stream, asked.key.exact[0], false.exact[0], wrong)
        # Whichever is stated, so that a redraw cannot favour false statements.
        _check_luck(asked, list({name: None for name, (at,) in asked.outcomes if true.nearly_holds(at)}))
        ends = true if truth else untrue
        low, high = (Number(format_number(end, FIGURES), asked.units[0].text) for end in ends)
        sentence = (*subject, " lies between ", low, " and ", high, ".")
        compared: Text = (f"lies {'inside' if truth else 'outside'} the stated range, ", low, " to ", high)
    else:
        stated = key if truth else _shown(asked, false)
        sentence = (*subject, " is ", *stated, f", to within {_STATED_TO}.")
        compared = (
            ("is the value stated",) if truth else (f"is more than {_STATED_TO} from the stated ", *stated)
        )
    verdict = ("The result is ", *key, ", which ", *compared, ".")
    believed = _option(asked, false, "T", carried=True)
    agreed, denied = true_false(truth, believed, "The statement is true.")
    return replace(
        _item(asked, "truefalse"),
        prompt=continued(part.text.fill(context.values, context.printed), sentence),
        key=(("True: it is ", *key) if part.shape.state == "range" else ("True",))
        if truth
        else ("False: it is ", *key),
        options=(agreed, replace(denied, slip=("The working gives ", *key, ".")) if truth else denied),
        # Like a `why`, it is no hint.
        steps=(Step(f"why:{asked.names[0]}:{plain(verdict)}", verdict),) if context.asking.solutions else (),
    )
