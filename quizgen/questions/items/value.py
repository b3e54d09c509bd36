"""Parts whose answer is a number: as a choice, a paired choice, a statement to judge, or a blank to fill."""

from dataclasses import replace
from itertools import chain, product

from quizgen.answer_kinds import AnswerKind
from quizgen.formulas.typeset import EQUALS, row
from quizgen.problems.parts.part import Part
from quizgen.questions.context import LETTERS, Context, Rejected, continued, near, too_few
from quizgen.questions.options.numbers import Asked, Candidate
from quizgen.questions.question import Answer, Item, Option, WrongValue
from quizgen.text.numbers import rounded
from quizgen.text.tree import Paragraphs, Text

_GRID = (0.001, 999_499)  # what an answer sheet's digit grid holds
_KNOWN_VALUES = 12  # pairs of mistakes are diagnosed only while a numeric item knows fewer values than this


def value_items(part: Part, context: Context) -> list[Item]:
    kind = part.asked_as(context.asking.kind)
    asked = [_ask(name, part, context) for name in part.asks]
    if kind == "choice" and len(asked) == 2:
        return [_paired(part, asked, context)]
    make = {"choice": _choice, "numeric": _numeric, "truefalse": _statement}[kind]
    return [make(part, each, context) for each in asked]


def _ask(name: str, part: Part, context: Context) -> Asked:
    unit, key = context.case.scope.entries[name].unit, context.values[name]
    if not _GRID[0] <= abs(key / unit.size) <= _GRID[1] and not (context.pins and abs(key) > 0):
        shown = unit.text or "a plain number"
        raise Rejected(
            f"'{name}' is zero or awkward as {shown} (give the step another 'unit', such as 1e6 mm^4)",
            part.where,
        )
    return Asked(name, context)


def _distractors(part: Part, asked: Asked, context: Context, size: int) -> list[Candidate]:
    chosen = asked.distractors(size, part.shape.signed)
    if chosen is None:
        raise too_few(f"'{asked.name}'", part.where, size)
    return chosen


def _answer(asked: list[Asked], context: Context) -> Answer:
    return Answer(
        tuple(each.key.exact for each in asked),
        tuple(each.unit.text for each in asked),
        tuple(rounded(context.values[each.name], 12) for each in asked),
        context.asking.tolerance,
    )


def _about(part: Part, asked: Asked, context: Context) -> Text:
    return context.line(part.about[part.asks.index(asked.name)]) if part.about else (asked.symbol,)


def _prompt(part: Part, asked: list[Asked], context: Context) -> Paragraphs:
    """The part's `text`, then "Find" and its `about`. Half of a pair always says which half it is."""
    lead = part.text.fill(context.values, context.printed)
    if not part.about and len(asked) == len(part.asks):
        return lead
    named = [span for each in asked for span in (" and ", *_about(part, each, context))][1:]
    return continued(lead, ("Find " if part.about else "Give ", *named, "." if part.about else " here."))


def _item(part: Part, asked: list[Asked], kind: AnswerKind, context: Context) -> Item:
    key = _shown(asked, [each.key for each in asked])
    names = tuple(each.name for each in asked)
    points = part.weight * len(asked) / len(part.asks) if part.shape.points else 1.0
    return Item("", kind, points, _prompt(part, asked, context), key, names, _answer(asked, context))


def _shown(asked: list[Asked], candidates: list[Candidate]) -> Text:
    if len(asked) == 1:
        return (asked[0].number(candidates[0]),)
    first, second = (row(a.symbol, EQUALS, a.number(c)) for a, c in zip(asked, candidates, strict=True))
    return (first, ", ", second)


def _options(asked: list[Asked], rows: list[list[Candidate]], context: Context) -> tuple[Option, ...]:
    options = []
    for label, candidates in zip(LETTERS, rows, strict=False):
        mistakes = tuple(dict.fromkeys(name for each in candidates for name in each.mistakes))
        values = tuple(each.printed for each in candidates)
        content = _shown(asked, candidates)
        halves = ("First value: ", "Second value: ") if len(asked) > 1 else ("",)
        notes = [
            half + context.feedback(c.mistakes) for half, c in zip(halves, candidates, strict=True) if c.ways
        ]
        options.append(Option(label, content, not mistakes, values, mistakes, " ".join(notes)))
    return tuple(options)


def _in_order(candidates: list[Candidate]) -> list[Candidate]:
    return sorted(candidates, key=lambda each: each.printed)


def _choice(part: Part, asked: Asked, context: Context) -> Item:
    ordered = _in_order([asked.key, *_distractors(part, asked, context, context.asking.options)])
    options = _options([asked], [[each] for each in ordered], context)
    return replace(_item(part, [asked], "choice", context), options=options)


def _paired(part: Part, asked: list[Asked], context: Context) -> Item:
    """A 2 × 2 grid, in which no value appears more often than another."""
    halves = [_in_order([each.key, *_distractors(part, each, context, 2)]) for each in asked]
    options = _options(asked, [list(pair) for pair in product(*halves)], context)
    return replace(_item(part, asked, "choice", context), options=options)


def _numeric(part: Part, asked: Asked, context: Context) -> Item:
    tolerance, key = context.asking.tolerance, asked.key.exact
    known: list[WrongValue] = []
    for each in chain(
        map(asked.explained, asked.singles), asked.combined(lambda _: len(known) < _KNOWN_VALUES)
    ):
        # Its own band must stay clear of the key's.
        clear = abs(each.exact - key) > 1.001 * tolerance * (abs(key) + abs(each.exact))
        same = 2 * tolerance if len(each.ways) > 1 else 1e-5
        if clear and not any(near(each.exact, other.value, same) for other in known):
            known.append(WrongValue(rounded(each.exact, 6), each.mistakes, context.feedback(each.mistakes)))
    return replace(_item(part, [asked], "numeric", context), wrong_values=tuple(known))


def _statement(part: Part, asked: Asked, context: Context) -> Item:
    # The false value is chosen before the coin is tossed, so that a redraw cannot favour true statements.
    false = asked.false_value(part.shape.signed)
    if false is None:
        raise too_few(f"'{asked.name}'", part.where, 2)
    truth = context.stream.below(2) == 0
    first, *rest = _about(part, asked, context)
    subject = (first[0].upper() + first[1:] if isinstance(first, str) else first, *rest)
    sentence = (*subject, " is ", asked.number(asked.key if truth else false), ".")
    correction = "The statement is true: the working gives the value that it states."
    return replace(
        _item(part, [asked], "truefalse", context),
        prompt=continued(part.text.fill(context.values, context.printed), sentence),
        key=("True",) if truth else ("False: it is ", asked.number(asked.key)),
        options=context.true_false(truth, false.mistakes, correction),
    )
