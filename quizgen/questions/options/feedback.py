"""What a student is told of a mistake: what went wrong in words, then the wrong step beside the right one."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable
from functools import partial

from quizgen.families.drafts import MistakeWay
from quizgen.formulas.evaluate import Values
from quizgen.formulas.parse import Apply, Name, Node
from quizgen.formulas.polynomial import Polynomial, polynomial
from quizgen.formulas.prose import symbols
from quizgen.formulas.scope import Checked
from quizgen.formulas.typeset import printed_coefficients, quantity, typeset, typeset_polynomial
from quizgen.problems.chain import MistakeWays, WrongStep
from quizgen.questions.context import Context
from quizgen.questions.inches_per_foot import with_feet_converted
from quizgen.questions.solution import lead
from quizgen.text import tree as t
from quizgen.text.plain import plain

_FIGURES = 3
_LONGEST = 70  # characters of a formula with its numbers put in; a longer one gives its result alone
_MOST_STEPS = 2
_GIVES = "The mistake gives "


def advice(context: Context, targets: tuple[str, ...], ways: MistakeWays) -> str:
    """Each mistake in words, with the load or the part that it falls on. It gives no result away."""
    plan, sentences = context.case.chain.plan(targets, ways), []
    for way in ways:
        made = [wrong for _, own, wrong in plan.wrong if own == way] if plan else []
        says = [plain(context.line(each.say)) for each in made if each.say]
        subjects = [each.subject for each in made if each.subject]
        sentences += says[:1] or [context.case.catalogue[way.mistake].feedback, *subjects[:1]]
    return " ".join(sentences)


def continuing(lead_in: str, sentences: str) -> str:
    """Feedback as the rest of a sentence. A symbol at its start keeps its capital.

    >>> continuing("It may be that", "A load was left out."), continuing("It may be that", "Q is halved.")
    ('It may be that a load was left out.', 'It may be that Q is halved.')
    """
    word = re.match(r"A |[A-Z][a-z]", sentences)
    return f"{lead_in} {sentences[0].lower() + sentences[1:] if word else sentences}"


def doubted(sentences: str) -> str:
    """Feedback for an answer that need not come from the mistake.

    >>> doubted("A load was left out."), doubted("This is the radius.")
    ('This may be because a load was left out.', 'This may be the radius.')
    """
    if named := re.match(r"(This|That) is ", sentences):
        return f"This may be {sentences[named.end() :]}"
    return continuing("This may be because", sentences)


def slip(
    context: Context, targets: tuple[str, ...], ways: MistakeWays, wrong: Values, *, functions: bool = True
) -> t.Text:
    """The step that each mistake changes, done wrong and done right. `wrong` holds its values."""
    sentences = []
    for name, step in slipped(context, targets, ways, wrong, functions=functions).items():
        mistaken = _put_in(context, name, step.formula, wrong) if step and not step.solved else None
        formula = context.case.chain.steps[name].formula
        proper = _put_in(context, name, formula, context.values) if mistaken else None
        lines = _line(context, name, mistaken, wrong), _line(context, name, proper, context.values)
        sentences.append(contrast(context, name, *lines))
    return joined(sentences)


def slipped(
    context: Context, targets: tuple[str, ...], ways: MistakeWays, wrong: Values, *, functions: bool
) -> dict[str, WrongStep | None]:
    """The steps that best show the mistakes, each with its wrong formula if it has one."""
    right, plan = context.values, context.case.chain.plan(targets, ways)
    changed: dict[MistakeWay, dict[str, WrongStep]] = {}
    for name, way, made in plan.wrong if plan else ():
        if differs(wrong[name], right[name]) and (functions or isinstance(right[name], float)):
            changed.setdefault(way, {})[name] = made
    shown = {
        name: own.get(name) for own in changed.values() for name in _telling(list(own), targets, context)
    }
    return dict(list(shown.items())[:_MOST_STEPS])


def contrast(context: Context, name: str, mistaken: t.Text, proper: t.Text = ()) -> t.Text:
    instead = (", in place of ", *proper) if proper else ()
    return (_GIVES, lead(context.case.scope.entries[name]), " = ", *mistaken, *instead, ".")


def joined(sentences: Iterable[t.Text]) -> t.Text:
    """Sentences about wrong steps, run together so that only the first names "the mistake"."""
    spans = tuple(span for each in sentences if each for span in (" ", *each))[1:]
    return (*spans[:1], *("It also gives " if span == _GIVES else span for span in spans[1:]))


def _telling(names: list[str], targets: tuple[str, ...], context: Context) -> list[str]:
    """Of the steps in which one mistake is made, those to show.

    They are the first, or the step that adds it to like ones, and any other that does not follow from that.
    """
    chain, entries, first = context.case.chain, context.case.scope.entries, names[0]
    like = {name for name in names if entries[name].type == entries[first].type}
    sums = (step.name for step in chain.needed(targets) if len(like & {*step.formula.reads}) > 1)
    first = next((name for name in sums if entries[name].type == entries[first].type), first)
    related = {step.name for step in chain.needed([first])}
    follows = {name for name in names if first in {step.name for step in chain.needed([name])}}
    others = [name for name in names if name not in related and (name in targets or name not in follows)]
    return [first, *sorted(others, key=lambda name: name not in targets)]


def differs(first: float | Polynomial, second: float | Polynomial) -> bool:
    if isinstance(first, Polynomial) or isinstance(second, Polynomial):
        return any((polynomial(first) - second).coefficients)
    return abs(first - second) > 0.005 * abs(second)  # never, if either is NaN


def _line(context: Context, name: str, working: t.Math | None, values: Values) -> t.Text:
    entry, value = context.case.scope.entries[name], values[name]
    if isinstance(value, Polynomial):
        along = context.case.units.kinds["span" if entry.type.variable == "x" else "length"]
        return (
            typeset_polynomial(
                printed_coefficients(value, entry.unit, along), t.Symbol(entry.type.variable), _FIGURES + 1
            ),
        )
    result = quantity(value, entry.unit, _FIGURES)
    return (result,) if working is None or isinstance(working, t.Number) else (working, " = ", result)


def _put_in(context: Context, name: str, formula: Checked, values: Values) -> t.Math | None:
    """A formula with its numbers put in, where that is short and plain; for a limit, the one taken."""
    entries = context.case.scope.entries
    if isinstance(tree := formula.tree, Apply) and tree.function in ("min", "max", "largest"):
        limits = [each.name for each in tree.arguments if isinstance(each, Name) and each.name in entries]
        governing = [each for each in limits if len(limits) > 1 and values[each] == values[name]]
        return lead(entries[governing[0]]) if governing else None
    read = [each for each in formula.reads if each in entries]
    plain_numbers = all(not entries[each].type.variable and math.isfinite(values[each]) for each in read)
    if not plain_numbers or any(each in (name, "if", "x", "y") or "." in each for each in formula.reads):
        return None
    put_in = partial(with_numbers, context, values=values)
    found = put_in(tree)
    if len(plain(found)) > _LONGEST:
        return None
    if context.case.system == "us":
        return with_feet_converted(tree, values, entries, entries[name].unit, put_in)
    return found


def with_numbers(context: Context, formula: Node, values: Values, letters: Collection[str] = ()) -> t.Math:
    """A formula with numbers in place of its names, except for functions and the names in `letters`."""
    entries, as_symbol = context.case.scope.entries, symbols(context.case.scope)

    def number(node: Node) -> t.Math | None:
        if not isinstance(node, Name) or node.name not in entries:
            return None
        if node.name in letters or entries[node.name].type.variable:
            return as_symbol(node)
        return context.printed.get(node.name) or quantity(
            values[node.name], entries[node.name].unit, _FIGURES + 1
        )

    return typeset(formula, number)
