"""What a student is told of a mistake: what went wrong in words, then one line on the wrong step.

All that does not depend on the givens is worked out once for a case, so a variant only puts in its values.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Hashable, Sequence
from typing import Any, NamedTuple, TypeVar
from weakref import WeakKeyDictionary

from quizgen.families.drafts import MistakeWay
from quizgen.formulas.evaluate import Values
from quizgen.formulas.one_line import gathered, on_one_line
from quizgen.formulas.parse import Apply, Name, Node, names, substitute
from quizgen.formulas.polynomial import Polynomial, polynomial
from quizgen.formulas.prose import Prose, symbols
from quizgen.formulas.scope import VARIABLES
from quizgen.formulas.typeset import (
    EQUALS,
    printed_coefficients,
    row,
    typeset,
    typeset_polynomial,
    worked,
)
from quizgen.problems.chain import Chain, MistakeWays, WrongStep
from quizgen.questions.context import Context
from quizgen.questions.solution import lead
from quizgen.questions.working.digits import KEY_FIGURES, WORKING_FIGURES
from quizgen.questions.working.route import formula_of
from quizgen.text import tree as t
from quizgen.text.flatten import is_tall
from quizgen.text.plain import plain

_LONGEST = 20  # characters of a formula, not counting spaces; a longer one gives its result alone
_MOST_STEPS = 3
_LIMITS = ("min", "max", "largest")

_Kept = TypeVar("_Kept")
_kept: WeakKeyDictionary[Chain, dict[Hashable, Any]] = WeakKeyDictionary()


class Contrast(NamedTuple):
    """One step, as a mistake has it and as it is."""

    name: str
    mistaken: t.Math
    proper: t.Math


def _once(context: Context, work: Callable[..., _Kept], *arguments: Hashable) -> _Kept:
    """The result of work that is the same for every variant of the case."""
    kept, key = _kept.setdefault(context.case.chain, {}), (work, arguments)
    if key not in kept:
        kept[key] = work(context, *arguments)
    found: _Kept = kept[key]
    return found


def advice(context: Context, targets: tuple[str, ...], ways: MistakeWays) -> str:
    """Each mistake in words, with the load or the part that it falls on. It gives no result away."""
    sentences = _once(context, _sentences, targets, ways)
    return " ".join([each if isinstance(each, str) else plain(context.line(each)) for each in sentences])


def _sentences(context: Context, targets: tuple[str, ...], ways: MistakeWays) -> list[str | Prose]:
    """Those that print a given are left to be filled in."""
    plan, sentences = context.case.chain.plan(targets, ways), list[str | Prose]()
    for way in ways:
        made = [wrong for _, own, wrong in plan.wrong if own == way] if plan else []
        if say := next((each.say for each in made if each.say), None):
            sentences.append(say if say.slots else plain(context.line(say)))
        else:
            subjects = [each.subject for each in made if each.subject]
            sentences += [context.case.catalogue[way.mistake].feedback, *subjects[:1]]
    return sentences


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


def rival(sentences: str, *, same: bool = True) -> str:
    """Tells of another mistake that a student may have made instead, from the first clause of its feedback.

    >>> rival("A load was left out; both act."), rival("This is the radius.", same=False)
    ('The same answer follows if a load was left out.', 'That answer is also close to the radius.')
    """
    clause = re.split(r"[;:.](?: |$)", sentences)[0] + "."
    if named := re.match(r"(This|That) is ", clause):
        return f"That answer is also {'' if same else 'close to '}{clause[named.end() :]}"
    return continuing(f"{'The' if same else 'Nearly the'} same answer follows if", clause)


def slip(
    context: Context,
    targets: tuple[str, ...],
    ways: MistakeWays,
    wrong: Values,
    *,
    functions: bool = True,
    gives: t.Text = (),
) -> t.Text:
    """Such as "c was taken as h = 240 mm. It is h/2 = 120 mm." It never only repeats the answer and the key.

    `wrong` holds the mistakes' values. `gives` is the answer that they lead to, if it is to be stated.
    """
    names = slipped(context, targets, ways, wrong, functions=functions)
    found = [
        Contrast(name, *(_value(context, targets, name, each) for each in (wrong, context.values)))
        for name in names
    ]
    leads_to = (", which gives ", *gives) if gives else ()
    outcome = () if any(name in targets for name in names) else leads_to
    if len(found) == 1 and (trees := _once(context, _formulas, targets, ways, names[0])):
        name, mistaken, proper = found[0]
        if taken := _formula(context, targets, name, trees[0], wrong):
            right = trees[1] and _formula(context, targets, name, trees[1], context.values)
            both = Contrast(
                name, row(taken, EQUALS, mistaken), row(right, EQUALS, proper) if right else proper
            )
            return contrast(context, [both], outcome)
        if name in targets and trees[1] and (swap := _once(context, _swapped, *trees)):
            used, due = (
                row(lead(context.case.scope.entries[each]), EQUALS, _value(context, targets, each, values))
                for each, values in zip(swap, (wrong, context.values), strict=True)
            )
            return (due, " was replaced by ", used, *leads_to, ".")
    if any(name not in targets for name in names):
        return contrast(context, found, outcome)
    return ("That gives ", *gives, ".") if gives else ()


def _swapped(context: Context, mistaken: Node, proper: Node) -> tuple[str, str] | None:
    """The number that a wrong formula reads and the one that it should, if that is all their difference."""
    entries, ours, theirs = context.case.scope.entries, set(names(mistaken)), set(names(proper))
    if len(ours - theirs) != 1 or len(theirs - ours) != 1:
        return None
    (used,), (due,) = ours - theirs, theirs - ours
    numbers = all(name in entries and not entries[name].type.variable for name in (used, due))
    return (used, due) if numbers and substitute(mistaken, {used: Name(due)}) == proper else None


def contrast(context: Context, steps: Sequence[Contrast], outcome: t.Text = ()) -> t.Text:
    """The line for one wrong step, or for several. `outcome` follows what is mistaken."""
    leads = [lead(context.case.scope.entries[each.name]) for each in steps]
    match steps:
        case [(_, mistaken, proper)]:
            return (leads[0], " was taken as ", mistaken, *outcome, ". It is ", proper, ".")
        case [first, *rest]:
            taken: list[t.Span] = [leads[0], " was taken as ", first.mistaken]
            right: list[t.Span] = [first.proper]
            for named, each in zip(leads[1:], rest, strict=True):
                joint = " and " if each is rest[-1] else ", "
                taken += [joint, named, " as ", each.mistaken]
                right += [joint, each.proper]
            return (*taken, *outcome, ". They are ", *right, ".")
    return ()


def slipped(
    context: Context, targets: tuple[str, ...], ways: MistakeWays, wrong: Values, *, functions: bool
) -> tuple[str, ...]:
    """The few steps that best show the mistakes."""
    right, plan = context.values, context.case.chain.plan(targets, ways)
    changed = tuple(
        (name, way)
        for name, way, _ in (plan.wrong if plan else ())
        if (functions or isinstance(right[name], float)) and differs(wrong[name], right[name])
    )
    return _once(context, _best_shown, targets, changed)


def _best_shown(
    context: Context, targets: tuple[str, ...], changed: tuple[tuple[str, MistakeWay], ...]
) -> tuple[str, ...]:
    by_way: dict[MistakeWay, list[str]] = {}
    for name, way in changed:
        by_way.setdefault(way, []).append(name)
    telling = [_telling(names, targets, context) for names in by_way.values()]
    # Of two mistakes made together, each is shown.
    shown = [names[0] for names in telling] + [name for names in telling for name in names[1:]]
    return tuple(dict.fromkeys(shown))[:_MOST_STEPS]


def _telling(names: list[str], targets: tuple[str, ...], context: Context) -> list[str]:
    """Of the steps in which one mistake is made, those to show.

    They are the first, or the step that adds it to like ones, and any other that does not follow from that.
    """
    chain, entries, first = context.case.chain, context.case.scope.entries, names[0]
    like = {name for name in names if entries[name].type == entries[first].type}
    sums = (step.name for step in chain.needed(targets) if len(like & {*step.formula.reads}) > 1)
    first = next((name for name in sums if entries[name].type == entries[first].type), first)
    for step in chain.needed(targets):  # A step with no line of its own gives way to the one that reads it.
        if chain.steps[first].layout.line == "none" and first not in targets and first in step.formula.reads:
            first = step.name
    related = {step.name for step in chain.needed([first])}
    follows = {name for name in names if first in {step.name for step in chain.needed([name])}}
    others = [name for name in names if name not in related and (name in targets or name not in follows)]
    return [first, *sorted(others, key=lambda name: name not in targets)]


def differs(first: float | Polynomial, second: float | Polynomial) -> bool:
    if isinstance(first, Polynomial) or isinstance(second, Polynomial):
        return any((polynomial(first) - second).coefficients)
    return abs(first - second) > 0.005 * abs(second)  # never, if either is NaN


def _value(context: Context, targets: tuple[str, ...], name: str, values: Values) -> t.Math:
    """With the figures of the working, or of an answer if it is one."""
    entry, value = context.case.scope.entries[name], values[name]
    if isinstance(value, Polynomial):
        along = context.case.units.kinds["span" if entry.type.variable == "x" else "length"]
        coefficients = printed_coefficients(value, entry.unit, along)
        return typeset_polynomial(coefficients, t.Symbol(entry.type.variable), WORKING_FIGURES, trim=False)
    if name in context.printed and name not in context.case.chain.steps:
        return context.printed[name]
    return worked(value, entry.unit, KEY_FIGURES if name in targets else WORKING_FIGURES)


def _formulas(
    context: Context, targets: tuple[str, ...], ways: MistakeWays, name: str
) -> tuple[Node, Node | None] | None:
    """The wrong formula of a step that gives a number, if one mistake replaces it, and any printed one."""
    step = context.case.chain.steps[name]
    made: list[WrongStep] = list(step.made(ways, targets).values())
    if len(made) != 1 or made[0].solved or name in made[0].formula.reads or step.formula.type.variable:
        return None
    equation = step.layout.equation
    return made[0].formula.tree, None if equation and not equation.solved else formula_of(step).tree


def _formula(
    context: Context, targets: tuple[str, ...], name: str, tree: Node, values: Values
) -> t.Math | None:
    """A formula in symbols, where that is short and plain; for a limit, the one taken."""
    if isinstance(tree, Apply) and tree.function in _LIMITS:
        limits = [each for each in tree.arguments if isinstance(each, Name) and each.name in values]
        governing = [each for each in limits if len(limits) > 1 and values[each.name] == values[name]]
        return _once(context, _short, targets, governing[0]) if governing else None
    return _once(context, _short, targets, tree)


def _short(context: Context, targets: tuple[str, ...], tree: Node) -> t.Math | None:
    """None too if it has a symbol that the right working does not, which a student could not look up."""
    entries = context.case.scope.entries
    known = {name for step in context.case.chain.needed(targets) for name in step.formula.reads}
    known = {name for name in known if name in entries and not entries[name].type.variable}
    read = set(names(tree))
    symbolic = {name for name in read if name in entries or name in VARIABLES or "." in name}
    if "if" in read or not symbolic or not symbolic <= known:
        return None
    shown = on_one_line(typeset(gathered(tree), symbols(context.case.scope)))
    return shown if len(re.sub("[ _]", "", plain(shown))) <= _LONGEST and not is_tall(shown) else None


def with_numbers(context: Context, formula: Node, values: Values, letters: Collection[str] = ()) -> t.Math:
    """A formula with numbers in place of its names, except for functions and the names in `letters`."""
    entries, as_symbol = context.case.scope.entries, symbols(context.case.scope)

    def number(node: Node) -> t.Math | None:
        if not isinstance(node, Name) or node.name not in entries:
            return None
        if node.name in letters or entries[node.name].type.variable:
            return as_symbol(node)
        return context.printed.get(node.name) or worked(
            values[node.name], entries[node.name].unit, WORKING_FIGURES
        )

    return on_one_line(typeset(gathered(formula), number))
