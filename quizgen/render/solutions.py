"""Arranging a question's worked solution: the question again, and each item's steps, answer and remarks."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import assert_never

from quizgen.documents import Step
from quizgen.exams.record.diagnosis import is_likely
from quizgen.questions.question import Item, Option, Question, WrongValue
from quizgen.render.items import right_option
from quizgen.render.measure import TEXT_WIDTH, break_sides, width
from quizgen.render.questions import INDENT, exhibit, fitted, quiz_question
from quizgen.render.view import Model, QuestionView, Remark, StepView, Working
from quizgen.text import tree as t
from quizgen.text.flatten import NO_BREAK, inline_fractions
from quizgen.text.numbers import format_number
from quizgen.text.plain import plain

_COMMON_ERRORS = 4
_OPENING = (t.Emphasis("Solution.", strong=True), f"{NO_BREAK} ")


def solved_question(question: Question) -> QuestionView:
    asked = quiz_question(question, 0, most_beside=1)
    workings = _each_slip_once(_working(question, item) for item in question.items)
    items = tuple(
        replace(view, blank=None, exhibit=None, space=0, working=working)
        for working, view in zip(workings, asked.items, strict=True)
    )
    shown = {item.model_figure for item in question.items}
    figures = tuple(fitted(figure) for figure in question.solution_figures if figure not in shown)
    flowing = replace(asked, space=0, keep=False, keep_space=False, least_room=0)
    return replace(flowing, title=question.title, items=items, figures=figures)


def step_view(step: Step, room: float) -> StepView:
    """The step's equation in lines no wider than `room`."""
    lead, sides = step.lead, step.sides
    if lead is None and sides:
        lead, sides = sides[0], sides[1:]
    if lead is None:
        return StepView(inline_fractions(step.say), (), 0)
    start = (lead, NO_BREAK)
    hang = width(start) if width(start) < room / 3 else 8.0
    lines = break_sides(sides, room - hang)
    if lines and width(start) + width(lines[0]) <= room + 0.01:
        return StepView(inline_fractions(step.say), ((*start, *lines[0]), *lines[1:]), hang)
    first, *more = break_sides((lead,), room - hang)
    return StepView(inline_fractions(step.say), (first[1:], *more, *lines), hang)


def option_answer(item: Item) -> t.Text:
    """The right option as a solution or a key prints it."""
    right = right_option(item)
    if item.is_true_false:
        return (t.Emphasis(right.text, strong=True),)
    label = t.Emphasis(f"({right.label})", strong=True)
    return (label,) if right.figure else (label, " ", *(right.content or item.key))


def model_answer(item: Item, scale: float = 1) -> Model:
    # The key of most open items only points to what is printed here.
    text = () if "model answer" in plain(item.key) else item.key
    rubric = tuple(replace(line, text=inline_fractions(line.text)) for line in item.rubric)
    figure = item.model_figure and fitted(item.model_figure, scale * item.model_figure.width)
    return Model(text, exhibit(item.model_table, figure), rubric)


def _steps(question: Question, item: Item) -> Iterator[Step]:
    """The item's new steps. Of the others, only a result that it asks for is recalled."""
    new = {step.name for step in question.new_steps(item)}
    for step in item.steps:
        if step.name in new:
            yield step
        elif step.name in item.asks:
            source = next(each for each in question.items if any(s.name == step.name for s in each.steps))
            yield replace(step, say=(f"From the working of {source.number},",), sides=step.sides[-1:])


def _working(question: Question, item: Item) -> Working:
    steps = [step_view(step, TEXT_WIDTH - INDENT - 8) for step in _steps(question, item)]
    if steps and not (steps[0].say and isinstance(steps[0].say[0], t.Emphasis)):
        steps[0] = replace(steps[0], say=(*_OPENING, *steps[0].say))
    model = None
    match item.answered_by:
        case "option":
            answer, (title, remarks) = option_answer(item), _wrong_options(item)
        case "number":
            answer, title, remarks = item.key, "Common wrong answers", _wrong_numbers(question, item)
        case "marker":
            model = model_answer(item)
            answer, title, remarks = model.text, "", []
        case _:
            assert_never(item.answered_by)
    return Working(tuple(steps), answer, model, title, tuple(each for each in remarks if each.feedback))


def _each_slip_once(workings: Iterable[Working]) -> Iterator[Working]:
    """A wrong step that several parts share is worked at the first of them, as a right one is."""
    shown: set[t.Text] = set()
    for working in workings:
        remarks = tuple(replace(each, slip=()) if each.slip in shown else each for each in working.remarks)
        shown |= {each.slip for each in remarks}
        yield replace(working, remarks=remarks)


def _remark(label: str, content: t.Text, wrong: Option | WrongValue) -> Remark:
    return Remark(label, content, wrong.feedback, inline_fractions(wrong.slip))


def _wrong_numbers(question: Question, item: Item) -> list[Remark]:
    distinct: dict[str, Remark] = {}
    for each in item.wrong_values:
        if is_likely(question, each):
            digits = format_number(each.value)
            distinct.setdefault(digits, _remark("", (t.Number(digits, item.answer.units[0]),), each))
    return list(distinct.values())[:_COMMON_ERRORS]


def _wrong_options(item: Item) -> tuple[str, list[Remark]]:
    """A heading, and a remark on each."""
    wrong = [option for option in item.options if not option.correct]
    if item.is_true_false:
        # The steps have shown a true statement to be true; a false one has a mistake behind it.
        told = [option for option in wrong if option.label == "T" or not item.steps]
        title = "What is wrong with the statement" if any(option.label == "T" for option in told) else ""
        return title, [_remark("", (), option) for option in told]
    short = all(width(inline_fractions(option.content)) < 30 for option in wrong)
    remarks = [_remark(each.label, inline_fractions(each.content) if short else (), each) for each in wrong]
    return "Why the other options are wrong", remarks
