"""A question as the plain data that the page's script shows and marks."""

from typing import Any, assert_never

from quizgen.documents import Step
from quizgen.exams.record.diagnosis import is_firm, told
from quizgen.families.figures import Curves
from quizgen.figures.spec import Figure
from quizgen.mechanics.piecewise import Piecewise
from quizgen.practice import typeset
from quizgen.practice.spoilers import secrets, spoils
from quizgen.questions.question import Item, Option, Question, WrongValue
from quizgen.text import tree as t
from quizgen.text.plain import plain
from quizgen.units import Unit

Data = dict[str, Any]


def question_data(question: Question) -> Data:
    """Items name their steps by place in `steps`, because later ones share many with earlier ones."""
    steps = {
        step: place for place, step in enumerate(dict.fromkeys(s for i in question.items for s in i.steps))
    }
    models = {item.model_figure for item in question.items}
    return _without_empty(
        stem=typeset.paragraphs(question.stem),
        figure=_figure(question.figure),
        items=[_item(question, item, [steps[step] for step in item.steps]) for item in question.items],
        steps=list(map(_step, steps)),
        figures=[_figure(figure) for figure in question.solution_figures if figure not in models],
        curves=question.diagrams and _curves(question.diagrams),
    )


def _without_empty(**fields: Any) -> Data:
    return {name: value for name, value in fields.items() if value}


def _figure(figure: Figure | None) -> Data | None:
    return {"svg": figure.svg, "alt": figure.alt, "width": figure.width} if figure else None


def _step(step: Step) -> Data:
    """`hint` is the formula alone. A step that states its result at once has none, lest the hint give it."""
    return _without_empty(
        say=typeset.line(step.say),
        hint=typeset.equation(step, 1) if len(step.sides) > 1 else "",
        math=typeset.equation(step),
    )


def _hint_count(item: Item) -> int:
    """How many of the steps may be hints: those before any that states the answer in words or symbols."""
    count = 0
    for place, step in enumerate(item.steps, 1):
        if step.name.startswith("why:") or step.name.endswith((":symbols", ":change")):
            break
        count = place
    last = item.steps[count - 1] if count else None
    return count - 1 if last and not last.say and len(last.sides) < 2 else count


def _item(question: Question, item: Item, steps: list[int]) -> Data:
    asked = _without_empty(
        kind=item.kind,
        prompt=typeset.paragraphs(item.prompt),
        key=typeset.line(item.key),
        figure=_figure(item.figure),
    )
    answering = _answering(item, secrets(question, item))
    return {"steps": steps, "hints": _hint_count(item), "points": item.points} | asked | answering


def _answering(item: Item, kept: set[float]) -> Data:
    """What the script needs to take and mark an answer. Each kind also has a row in part.js's KINDS."""
    match item.answered_by:
        case "option":
            return {"options": [_option(each, kept) for each in item.options]}
        case "number":
            return {"answer": _answer(item, kept)}
        case "marker":
            return _without_empty(
                blankTable=item.blank_table and typeset.table(item.blank_table),
                blankFigure=_figure(item.blank_figure),
                modelTable=item.model_table and typeset.table(item.model_table),
                modelFigure=_figure(item.model_figure),
                rubric=[
                    {"text": typeset.line(each.text), "spoken": plain(each.text), "points": each.points}
                    for each in item.rubric
                ],
            )
        case _:
            assert_never(item.answered_by)


def _diagnosis(answer: Option | WrongValue, kept: set[float]) -> Data:
    """The script shows `feedback` at once, and holds `slip` back until the part is closed."""
    slip = "" if spoils(answer.slip, kept) else typeset.line(answer.slip, display=True)
    return {"mistakes": answer.mistakes, "firm": is_firm(answer)} | _without_empty(
        feedback=told(answer), slip=slip
    )


def _option(option: Option, kept: set[float]) -> Data:
    alone = len(option.content) == 1 and not isinstance(option.content[0], str | t.Emphasis)
    return _diagnosis(option, kept) | _without_empty(
        label=option.label,
        spoken=option.text,
        content=typeset.line(option.content, display=alone),
        figure=_figure(option.figure),
        correct=option.correct,
    )


def _answer(item: Item, kept: set[float]) -> Data:
    """In the form of tests/data/answers.json."""
    answer = item.answer
    wrong = [{"value": each.value} | _diagnosis(each, kept) for each in item.wrong_values]
    return {"units": answer.units, "si": answer.si, "tolerance": answer.tolerance, "wrong": wrong}


def _curves(curves: Curves) -> Data:
    def curve(function: Piecewise, unit: Unit) -> Data:
        pieces = [[piece.left, piece.right, piece.coefficients] for piece in function.pieces]
        return {"pieces": pieces, "unit": unit.text, "size": unit.size}

    along = {"span": {"unit": curves.span.text, "size": curves.span.size}, "stations": curves.stations}
    return {name: curve(*each) for name, each in curves.functions.items()} | along
