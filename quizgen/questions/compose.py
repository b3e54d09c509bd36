"""Putting a drawn variant's items together as a question: numbers, points, solutions and figures."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from string import ascii_lowercase

from quizgen.documents import Step, Table
from quizgen.families.figures import Curves
from quizgen.figures.spec import Figure
from quizgen.formulas.follow_through import Source
from quizgen.immutable import replace
from quizgen.problems.parts.part import Part
from quizgen.problems.problem import Problem
from quizgen.questions.context import Context
from quizgen.questions.follow_formula import follow_formula
from quizgen.questions.question import Item, Param, Question
from quizgen.questions.solution import Working
from quizgen.questions.working.figures import KEY_VALUES, illustrated
from quizgen.questions.working.proof import prove_working
from quizgen.questions.working.route import Route
from quizgen.text.numbers import rounded
from quizgen.text.plain import plain
from quizgen.text.tree import Emphasis, Text


def share_out(total: float, weights: Sequence[float], per_point: int = 100) -> list[float]:
    """`total` split in proportion to `weights`, in shares that add up to it exactly.

    They are in steps of 1/`per_point`, or in hundredths if that would lose some of it or leave one with none.
    """
    marks = [
        round(per_point * total * sum(weights[:count]) / sum(weights)) for count in range(len(weights) + 1)
    ]
    shares = [(after - before) / per_point for before, after in pairwise(marks)]
    return shares if per_point == 100 or (all(shares) and sum(shares) == total) else share_out(total, weights)


def compose(problem: Problem, number: int, drawn: list[tuple[Part, Item]], context: Context) -> Question:
    case, values, printed, asking = context.case, context.values, context.printed, context.asking
    parts = [part for part, _ in drawn]
    items = _numbered(number, drawn, context)
    if asking.figures:
        items = [
            replace(item, figure=figure) if (figure := _changed(part, context)) else item
            for part, item in zip(parts, items, strict=True)
        ]
    rest: tuple[Figure, ...] = ()
    lesson: Text = ()
    curves = None
    wanted = _wanted(drawn, context)
    targets = dict.fromkeys(name for each in wanted for name in each)
    if asking.solutions:
        quoted = {
            name
            for pair, each in zip(drawn, wanted, strict=True)
            for name in each
            if name not in _asked(*pair)
        }
        working = Working(case, values, printed, targets, quoted)
        taught = next((part.lesson for part in reversed(parts) if part.lesson.paragraphs), case.lesson)
        items, lesson = _solved(parts, items, wanted, working, context), taught.line(values, working.printed)
        labelled = context  # whose figures are the solution's
        if any(part.shape.in_ for part in parts):
            from quizgen.questions.in_symbols import in_symbols  # sympy is slow to import.

            items, labelled = in_symbols(parts, items, context)
        if asking.figures:
            items, rest = illustrated(parts, items, working, labelled)
            curves = _curves(context) if targets or case.figures.states_values else None
    elif asking.prove_working:
        prove_working(Route(case.chain, values, targets), printed)
    named = {name for item in items for each in item.options for name in each.mistakes}
    named |= {name for item in items for each in item.wrong_values for name in each.mistakes}
    params = {
        name: Param(plain(each), None if name in case.scope.words else rounded(values[name], 12))
        for name, each in printed.items()
    }
    cells = case.tabled_text.cells(values, printed)
    keyed = [part for part in parts if part.type != "statement"]
    return Question(
        number=number,
        problem=problem.id,
        title=problem.title,
        topics=problem.topics,
        difficulty=problem.difficulty,
        params=({"case": Param(case.name, None)} if case.name else {}) | params,
        stem=case.text.fill(values, printed),
        figure=_figure(context) if asking.figures else None,
        items=tuple(items),
        fingerprint="",
        solver_checked=bool(keyed) and all(part.proved for part in keyed),
        solution_figures=rest,
        diagrams=curves,
        mistakes={name: case.catalogue[name] for name in sorted(named)},
        values={
            str(name): value for name, value in values.items() if isinstance(value, float) and value == value
        },
        lesson=lesson,
        tables={start: Table(header, tuple(rows)) for start, (header, *rows) in cells.items()},
    )


def _figure(context: Context) -> Figure | None:
    case = context.case
    return (case.image.figure if case.image else case.figures.question)(context.values, context.printed)


def _changed(part: Part, context: Context) -> Figure | None:
    """The picture of what a part's text changes. A model with no text only serves to check the key."""
    case = context.case
    if case.image or not (part.model and part.shape.model and part.shape.text):
        return None
    return case.figures.changed(part.model, part.text.reads, context.values, context.printed)


def _curves(context: Context) -> Curves | None:
    """None where a part changes the loads, since they would then be laid over that part's diagrams too."""
    case = context.case
    models = dict.fromkeys(each for each in (case.model, *(part.model for part in case.parts)) if each)
    found = [case.figures.curves(model, context.values) for model in models]
    return found[0] if found and all(each == found[0] for each in found) else None


def _numbered(number: int, drawn: list[tuple[Part, Item]], context: Context) -> list[Item]:
    asking = context.asking
    per_point = 2 if asking.by_effort else 100
    weights = [item.minutes if asking.by_effort else item.points for _, item in drawn]
    points = share_out(sum(weights) if asking.points is None else asking.points, weights, per_point)
    earlier: dict[str, Source] = {}
    items = []
    for index, (part, item) in enumerate(drawn):
        label = f"{number}{ascii_lowercase[index] if len(drawn) > 1 else ''}"
        shares = (
            share_out(points[index], [line.points for line in item.rubric], per_point) if item.rubric else []
        )
        rubric = tuple(replace(line, points=share) for line, share in zip(item.rubric, shares, strict=True))
        follow = None
        if part.type == "value" and item.kind != "truefalse":
            if earlier and len(item.asks) == 1:
                follow = follow_formula(item.asks[0], earlier, context.case.chain, context.values)
            earlier |= {name: (label, position) for position, name in enumerate(item.asks)}
        items.append(replace(item, number=label, points=points[index], rubric=rubric, follow=follow))
    return items


def _asked(part: Part, item: Item) -> tuple[str, ...]:
    return item.asks + tuple(claim.of for claim in part.claims)


def _wanted(drawn: list[tuple[Part, Item]], context: Context) -> list[list[str]]:
    """What each item's working leads to.

    A drawing's finds each peak between points that is not yet known.
    A picked diagram's needs only its corners.
    """
    values, wanted = context.values, list[list[str]]()
    for part, item in drawn:
        names = list(_asked(part, item))
        if (drawing := context.case.family.drawings.get(part.shape.draw or "")) and drawing.peaks:
            known = [values[name] for each in wanted for name in each if isinstance(values.get(name), float)]
            names = [name for name in names if name not in drawing.peaks or name in part.shape.ask]
            for peak in (each.peak for each in context.case.chain.stretches if each.peak in values):
                found = any(math.isclose(values[peak], each) for each in known)
                reads = context.case.chain.steps[peak].formula.reads
                names += [name for name in reads if name in context.case.chain.steps] if found else [peak]
        if (picked := context.case.family.diagrams.get(part.shape.diagram or "")) and picked.corners:
            corners = (name for name in context.case.chain.steps if re.fullmatch(picked.corners, name))
            names = [name for name in corners if name in values] or names
        wanted.append(names)
    return wanted


def _key_values(part: Part, context: Context) -> list[Step]:
    """The table that ends the working of a diagram, drawn or picked. Like a `why`, it is no hint."""
    family = context.case.family
    drawing = family.drawings.get(part.shape.draw or "")
    diagrams = drawing.diagrams if drawing else [part.shape.diagram] if part.shape.diagram else []
    if not (diagrams and family.key_values):
        return []
    step = family.key_values(part.model, context.values, context.case.units, diagrams)
    return [replace(step, name=f"{KEY_VALUES}{'-'.join(diagrams)}")]


def _solved(
    parts: list[Part], items: list[Item], wanted: list[list[str]], working: Working, context: Context
) -> list[Item]:
    solved = []
    for index, (part, item) in enumerate(zip(parts, items, strict=True)):
        last = all(later is not part for later in parts[index + 1 :])  # A typed pair is two items.
        said = part.why.fill(working.values, working.printed) if last else ()
        why = [Step(f"why:{index}:{i}", text) for i, text in enumerate(said)]
        if item.in_terms_of:
            (result,) = (each for each in item.key if not isinstance(each, str | Emphasis))
            lines = working.in_terms_of(item.asks[0], item.in_terms_of, result)
        else:
            lines = working.steps(wanted[index])
        solved.append(replace(item, steps=(*lines, *_key_values(part, context), *item.steps, *why)))
    return solved
