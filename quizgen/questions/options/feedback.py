"""What a student is told of a mistake: what went wrong in words, then the wrong step beside the right one."""

from __future__ import annotations

import math

from quizgen.families.drafts import MistakeWay
from quizgen.formulas.evaluate import Values
from quizgen.formulas.parse import Name, Node
from quizgen.formulas.polynomial import Polynomial, polynomial
from quizgen.formulas.scope import Checked
from quizgen.formulas.typeset import printed_coefficients, quantity, typeset, typeset_polynomial
from quizgen.problems.chain import MistakeWays, WrongStep
from quizgen.questions.context import Context
from quizgen.questions.solution import lead
from quizgen.text import tree as t
from quizgen.text.plain import plain

_FIGURES = 3
_LONGEST = 70  # characters of a formula with its numbers put in; a longer one gives its result alone
_MOST_STEPS = 2


def advice(context: Context, targets: tuple[str, ...], ways: MistakeWays) -> str:
    """Each mistake in words, with the load or the part that it falls on. It gives no result away."""
    plan, sentences = context.case.chain.plan(targets, ways), []
    for way in ways:
        made = [wrong for _, own, wrong in plan.wrong if own == way] if plan else []
        says = [plain(context.line(each.say)) for each in made if each.say]
        subjects = [each.subject for each in made if each.subject]
        sentences += says[:1] or [context.case.catalogue[way.mistake].feedback, *subjects[:1]]
    return " ".join(sentences)


def slip(
    context: Context, targets: tuple[str, ...], ways: MistakeWays, wrong: Values, *, functions: bool = True
) -> t.Text:
    """The step that each mistake changes, done wrong and done right. `wrong` holds its values."""
    right, changed = context.values, dict[MistakeWay, dict[str, WrongStep]]()
    for name, way, made in plan.wrong if (plan := context.case.chain.plan(targets, ways)) else ():
        if _differs(wrong[name], right[name]) and (functions or isinstance(right[name], float)):
            changed.setdefault(way, {})[name] = made
    shown = {
        name: steps[name]
        for steps in changed.values()
        for name in _telling(list(steps), targets, wrong, context)
    }
    spans: list[t.Span] = []
    for name, made in list(shown.items())[:_MOST_STEPS]:
        mistaken = None if made.solved else _put_in(context, name, made.formula, wrong)
        proper = _put_in(context, name, context.case.chain.steps[name].formula, right) if mistaken else None
        spans += [
            " This gives ",
            lead(context.case.scope.entries[name]),
            " = ",
            *_line(context, name, mistaken, wrong),
        ]
        spans += [", in place of ", *_line(context, name, proper, right), "."]
    return ("This gives ", *spans[1:]) if spans else ()


def _telling(names: list[str], targets: tuple[str, ...], wrong: Values, context: Context) -> list[str]:
    """Of the steps in which one mistake is made: both of a pair, else the first or a like one moved more."""
    first, entries, right = names[0], context.case.scope.entries, context.values
    if first in targets or not isinstance(right[first], float):
        return [name for name in names if name == first or name in targets]
    like = [name for name in names if entries[name].type == entries[first].type and name not in targets]
    return [max(like, key=lambda name: abs(wrong[name] - right[name]))]


def _differs(first: float | Polynomial, second: float | Polynomial) -> bool:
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
    """A formula with its numbers put in, where that is short and plain arithmetic."""
    entries = context.case.scope.entries
    read = [values[each] for each in formula.reads if each in values]
    plain_numbers = all(isinstance(each, float) and math.isfinite(each) for each in read)
    idle = len(read) == 1 and formula.reads[0] in ("min", "max", "largest")  # the greatest of one
    if idle or not plain_numbers or any(each in (name, "if") or "." in each for each in formula.reads):
        return None

    def number(node: Node) -> t.Math | None:
        if not isinstance(node, Name) or node.name not in entries:
            return None
        return context.printed.get(node.name) or quantity(
            values[node.name], entries[node.name].unit, _FIGURES + 1
        )

    found = typeset(formula.tree, number)
    return found if len(plain(found)) <= _LONGEST else None
