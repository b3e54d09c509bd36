"""Arranging a question for the quiz and for its solution."""

from __future__ import annotations

import math
from dataclasses import replace

from quizgen.figures.spec import Figure
from quizgen.problems.question import Item, Question, Step, Table
from quizgen.render.measure import EM, MEASURE, break_sides, height, width
from quizgen.render.view import Blank, ItemView, Model, OptionView, QuestionView, Remark, StepView, Working
from quizgen.text import tree as t
from quizgen.text.numbers import format_number

INDENT = 9.0  # of items, whose numbers hang in it
_LABEL = 8.0  # of an option
_GUTTER = 6.0
_BESIDE = 72.0  # the widest figure that stands beside the text
_KEEP = 215.0  # the most that is kept on one page; Letter paper holds 240
_TALLEST = 170.0
_WRITING_SPACE = 45.0
_COMMON_ERRORS = 4


def fitted(figure: Figure, room: float = MEASURE) -> Figure:
    """`figure`, shrunk if it is wider than `room` or too tall for a page."""
    scale = min(room / figure.width, _TALLEST / figure.height)
    return figure if scale >= 1 else replace(figure, width=figure.width * scale, height=figure.height * scale)


def quiz_question(question: Question, space: float) -> QuestionView:
    """The question as it is asked. Nothing in the result tells the answer."""
    figure = question.figure and fitted(question.figure)
    beside, room, stem_height = _stem(question, figure)
    items, heights = [], []
    for item in question.items:
        # Items go on beside the figure for as long as there is figure left to stand beside.
        narrow = figure and beside == len(items) and stem_height + 12 < figure.height and not _wide(item)
        view = _quiz_item(question, item, (room if narrow else MEASURE) - INDENT)
        tall = _item_height(view, (room if narrow else MEASURE) - INDENT)
        if narrow and stem_height + tall < _KEEP:
            beside, stem_height = len(items) + 1, stem_height + tall
        else:
            heights.append(tall)
        items.append(replace(view, keep=tall < _KEEP))
    if figure:
        stem_height = stem_height + figure.height + 4 if beside is None else max(stem_height, figure.height)
    space = space if question.space is None else question.space
    return QuestionView(
        question.number,
        "",
        question.points,
        question.stem,
        figure,
        beside,
        tuple(items),
        space,
        keep=stem_height + sum(heights) + space < _KEEP,
        keep_stem=stem_height < _KEEP,
    )


def solved_question(question: Question) -> QuestionView:
    figure = question.figure and fitted(question.figure)
    beside, _, stem_height = _stem(question, figure)
    items = []
    for item in question.items:
        view = _quiz_item(question, item, MEASURE - INDENT)
        options = () if item.kind == "truefalse" else view.options
        view = replace(view, options=options, blank=None, table=None, figure=None, space=0)
        items.append(
            replace(view, keep=_item_height(view, MEASURE - INDENT) < _KEEP, working=_working(question, item))
        )
    shown = {item.model_figure for item in question.items}
    return QuestionView(
        question.number,
        question.title,
        question.points,
        question.stem,
        figure,
        beside,
        tuple(items),
        keep_stem=stem_height + (figure.height if figure else 0) < _KEEP,
        figures=tuple(fitted(figure) for figure in question.solution_figures if figure not in shown),
    )


def step_view(step: Step, room: float) -> StepView:
    lead, sides = step.lead, step.sides
    if lead is None and sides:
        lead, sides = sides[0], sides[1:]
    lead_width = 0.0 if lead is None else width(lead) + 0.3 * EM
    hang = lead_width if lead_width < room / 3 else 0.0
    lines = break_sides(sides, room - hang)
    if lines and not hang and width(lines[0]) + lead_width > room:
        lines = ((), *lines)
    return StepView(step.say, lead, hang, lines or (((),) if lead else ()))


def answer_text(item: Item) -> t.Text:
    """The right answer as a solution or a key prints it."""
    right = next((option for option in item.options if option.correct), None)
    if right is None:
        return item.key
    if item.kind == "truefalse":
        return (t.Emphasis("True" if right.label == "T" else "False", strong=True),)
    label = t.Emphasis(f"({right.label})", strong=True)
    return (label,) if right.figure else (label, " ", *(right.content or item.key))


def model_answer(item: Item) -> Model:
    figure = item.model_figure and fitted(item.model_figure, MEASURE - INDENT)
    return Model(item.model_table, figure, item.rubric)


def _stem(question: Question, figure: Figure | None) -> tuple[int | None, float, float]:
    """Whether the figure stands beside the stem, the width left for text, and the text's height."""
    if figure and figure.width <= _BESIDE:
        room = MEASURE - figure.width - _GUTTER
        if (tall := height(question.stem, room)) < _KEEP:
            return 0, room, tall
    return None, MEASURE, height(question.stem, MEASURE)


def _wide(item: Item) -> bool:
    return item.kind == "open" or any(option.figure for option in item.options)


def _quiz_item(question: Question, item: Item, room: float) -> ItemView:
    view = ItemView(item.number if len(question.items) > 1 else "", item.kind, item.points, item.prompt)
    if item.kind == "numeric":
        name = (t.symbol(item.asks[0]), " =") if len(item.asks) == 1 and _is_symbol(item) else ("Answer:",)
        return replace(view, blank=Blank(name, item.answer.units[0] if item.answer.units else ""))
    if item.kind == "open":
        figure = item.blank_figure and fitted(item.blank_figure, room)
        space = 0 if figure or item.blank_table else _WRITING_SPACE
        return replace(view, table=item.blank_table, figure=figure, space=space)
    if item.kind == "truefalse":
        options = (OptionView("T", ("True",), None), OptionView("F", ("False",), None))
        return replace(view, options=options, columns=4)
    options_ = tuple(
        OptionView(o.label, o.content, o.figure and fitted(o.figure, room / 2 - _LABEL - 2))
        for o in item.options
    )
    return replace(view, options=options_, columns=_columns(options_, room))


def _is_symbol(item: Item) -> bool:
    """Whether the prompt itself calls the answer by its step's symbol."""
    return any(t.symbol(item.asks[0]) in text for text in item.prompt)


def _columns(options: tuple[OptionView, ...], room: float) -> int:
    """One row if the options fit, else the widest even grid that does, else a list."""
    if any(option.figure for option in options):
        return 2
    widest = max((width(option.content) for option in options), default=0) + _LABEL + 3
    counts = [len(options), *([3] if len(options) > 4 else []), 2]
    return next((count for count in counts if count and count * widest <= room), 1)


def _table_height(table: Table | None, room: float) -> float:
    if table is None:
        return 0
    column = room / max(len(table.header), 1)
    return sum(
        4 + max((height((cell,), column) for cell in row), default=0) for row in (table.header, *table.rows)
    )


def _item_height(item: ItemView, room: float) -> float:
    column = room / item.columns - _LABEL
    row = max(
        (o.figure.height + 3 if o.figure else height((o.content,), column) for o in item.options), default=0
    )
    return (
        height(item.prompt, room)
        + row * math.ceil(len(item.options) / item.columns)
        + (10 if item.blank else 0)
        + _table_height(item.table, room)
        + (item.figure.height + 4 if item.figure else 0)
        + item.space
        + 2
    )


def _working(question: Question, item: Item) -> Working:
    steps = tuple(step_view(step, MEASURE - INDENT - 8) for step in question.new_steps(item))
    if item.kind == "numeric":
        unit = item.answer.units[0] if item.answer.units else ""
        single = [wrong for wrong in item.wrong_values if len(wrong.mistakes) == 1][:_COMMON_ERRORS]
        title = "Common wrong answers"
        remarks = [Remark("", (t.Number(format_number(w.value), unit),), w.feedback) for w in single]
    elif item.kind == "truefalse":
        title = ""
        remarks = [Remark("", (), option.feedback) for option in item.options if not option.correct]
    else:
        title = "Why the other options are wrong"
        remarks = [
            Remark(option.label, option.content if width(option.content) < 50 else (), option.feedback)
            for option in item.options
            if not option.correct
        ]
    model = model_answer(item) if item.kind == "open" else None
    return Working(steps, answer_text(item), model, title, tuple(r for r in remarks if r.feedback))
