"""Arranging a question's worked solution: the question again, and each item's steps, answer and remarks."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import assert_never

from quizgen.documents import Step, Table
from quizgen.exams.record.diagnosis import is_likely
from quizgen.figures.spec import Figure
from quizgen.questions.question import Item, Option, Question, WrongValue
from quizgen.render.items import has_diagram_options, right_option
from quizgen.render.measure import SMALL, TEXT_WIDTH, height, width
from quizgen.render.questions import (
    FIGURE_SCALE,
    exhibit,
    fitted,
    item_height,
    item_view,
    needs_full_width,
    quiz_question,
    reduced,
    stem_blocks,
    table_size,
)
from quizgen.render.view import ItemView, Model, QuestionView, Remark, Working
from quizgen.render.working.passages import Piece, Set, passages, whole, working_room
from quizgen.render.working.steps import step_height, step_view, step_width
from quizgen.text import tree as t
from quizgen.text.flatten import NO_BREAK, inline_fractions, ringed
from quizgen.text.numbers import format_number
from quizgen.text.plain import plain

_COMMON_ERRORS = 6
_OPENING = (t.Emphasis("Solution.", strong=True), f"{NO_BREAK} ")
_SMALL_SCALE = 0.77  # which makes their lettering 7.2 pt
_NOTES = 9 / 11  # the type of remarks


def solved_question(question: Question) -> QuestionView:
    asked = quiz_question(question, 0, most_beside=1, scale=_SMALL_SCALE)
    steps = [_opened(each) for each in _steps(question)]
    workings = list(_each_slip_once(map(partial(_working, question), question.items, steps)))
    items = tuple(
        replace(view, blank=None, exhibit=None, space=0, working=working)
        for working, view in zip(workings, asked.items, strict=True)
    )
    shown = {item.model_figure for item in question.items}
    last = [fitted(figure) for figure in question.solution_figures if figure not in shown]
    figures = (*(fitted(step.figure) for each in steps for step in each if step.figure), *last)
    pieces = [_given(each) for _, each in stem_blocks(question)]
    if asked.figure:
        pieces[-1:] = [(pieces or [_paragraph("text", ())])[-1]._replace(figure=asked.figure)]
    for item, view, its_steps, working in zip(question.items, items, steps, workings, strict=True):
        pieces += _item_pieces(item, view, its_steps, working)
    if question.lesson:
        pieces.append(_paragraph("lesson", inline_fractions(question.lesson)))
    flowing = replace(asked, space=0, keep=False, keep_space=False, least_room=0)
    return replace(
        flowing,
        title="" if _opens_with_title(question) else question.title,
        items=items,
        figures=figures,
        passages=passages(pieces, [*map(_small, last)]),
    )


def _opens_with_title(question: Question) -> bool:
    """As a plain question does that was given none."""
    return question.plain and plain(question.items[0].prompt[0]).startswith(question.title.removesuffix("…"))


def _given(block: t.Text | Table) -> Piece:
    if not isinstance(block, Table):
        return _paragraph("text", block)
    wide, tall = table_size(block)
    return Piece("table", lambda column: Set(block, tall, wide <= column))


def _small(figure: Figure) -> Figure:
    return reduced(figure, _SMALL_SCALE)


def _item_pieces(item: Item, view: ItemView, steps: Sequence[Step], working: Working) -> Iterator[Piece]:
    restated = _restated(item, working)
    yield Piece("item", cache(partial(_set_item, restated, view)), view.figure)
    for step in steps:
        yield Piece("step", cache(partial(_set_step, step)), step.figure and _small(step.figure))
    if working.answer:
        yield _paragraph("answer", working.answer)
    if working.model:
        yield whole("model", working.model)
    remarks, title = working.remarks, working.remarks_title
    if title and len(remarks) == 1 and not (remarks[0].label or remarks[0].content):
        remarks = (replace(remarks[0], content=(t.Emphasis(title),)),)
    elif title and remarks:
        yield Piece("caption", lambda column: Set((title,), 4.5))
    for remark in remarks:
        yield Piece("remark", partial(_set_remark, remark))


def _restated(item: Item, working: Working) -> Item:
    """The item without its options, if the answer and the remarks quote them all."""
    item = replace(item, figure=None)
    if item.is_true_false:
        first, *rest = item.prompt or ((),)
        prompt = ((t.Emphasis("True or false?"), " ", *first), *rest)
        return replace(item, kind="choice", prompt=prompt, options=())
    wrong = sum(not option.correct for option in item.options)
    quoted = sum(bool(remark.content) for remark in working.remarks) == wrong
    return replace(item, options=()) if quoted else item


def _paragraph(kind: str, text: t.Text) -> Piece:
    more = 0 if kind == "text" else 2  # for its frame
    return Piece(kind, lambda column: Set(text, SMALL * height((text,), working_room(column)) + more))


def _set_item(item: Item, asked: ItemView, column: float) -> Set:
    """The item as the quiz asks it, less any room to answer."""
    room = working_room(column)
    view = item_view(item, room, 1, marked=False)
    options = asked.options if has_diagram_options(item) else view.options
    options = tuple(replace(each, figure=each.figure and _small(each.figure)) for each in options)
    view = replace(view, number=asked.number, marks=asked.marks, blank=None, exhibit=None, space=0)
    view = replace(view, options=options, keep=asked.keep)
    return Set(view, SMALL * item_height(view, room), not needs_full_width(view))


def _set_step(step: Step, column: float) -> Set:
    room = working_room(column)
    view = step_view(step, room)
    return Set(view, SMALL * step_height(view, room), step_width(view) <= room + 0.5)


def _set_remark(remark: Remark, column: float) -> Set:
    text = (*remark.content, remark.feedback, *remark.slip)
    return Set(remark, _NOTES * (height((text,), (column - 14) / _NOTES) - 0.8))


def _opened(steps: list[Step]) -> list[Step]:
    if steps and not (steps[0].say and isinstance(steps[0].say[0], t.Emphasis)):
        steps[0] = replace(steps[0], say=(*_OPENING, *steps[0].say))
    return steps


def option_answer(item: Item) -> t.Text:
    """The right option as a solution or a key prints it."""
    right = right_option(item)
    if item.is_true_false:
        return (t.Emphasis(right.text, strong=True),)
    label = ringed(right.label)
    return (label,) if right.figure else (label, " ", *(right.content or item.key))


def _selection_answer(item: Item) -> t.Text:
    right = (option for option in item.options if option.correct)
    return tuple(span for each in right for span in ("\u2003", ringed(each.label), NO_BREAK, *each.content))[
        1:
    ]


def model_answer(item: Item, scale: float = 1) -> Model:
    # The key of most open items only points to what is printed here.
    text = () if "model answer" in plain(item.key) else item.key
    rubric = tuple(replace(line, text=inline_fractions(line.text)) for line in item.rubric)
    figure = item.model_figure and fitted(item.model_figure, scale * item.model_figure.width)
    return Model(text, exhibit(item.model_table, figure), rubric)


def _steps(question: Question) -> Iterator[list[Step]]:
    """Each item's new steps. Of the others, only a result that it asks for is recalled."""
    cited = None  # the item that the line before recalls
    for index, item in enumerate(question.items):
        new, lines = {step.name for step in question.new_steps(item)}, list[Step]()
        for step in item.steps:
            if step.name in new:
                lines.append(_with_source(step, question.items[:index]))
                cited = None
            elif step.name in item.asks:
                source = next(each for each in question.items if any(s.name == step.name for s in each.steps))
                again = "and" if lines else f"Also from {source.number},"
                words = again if source is cited else f"From the working of {source.number},"
                lines.append(Step(step.name, (words,), step.lead, step.sides[-1:]))
                cited = source
        yield lines


def _with_source(step: Step, earlier: Sequence[Item]) -> Step:
    """A bare result says which of the earlier items worked it out under the same symbol.

    Words that run on into the result are left as they are.
    """
    runs_on = bool(step.say) and not plain(step.say).endswith(".")
    bare = step.lead and len(step.sides) == 1 and not step.equation and not runs_on
    for item in earlier if bare else ():
        if any(each.lead == step.lead and step.name not in each.covers for each in item.steps):
            return replace(step, say=(*step.say, f"{' ' * bool(step.say)}From the working of {item.number},"))
    return step


def _working(question: Question, item: Item, steps: Sequence[Step]) -> Working:
    room = working_room(TEXT_WIDTH)
    lines = (line for step in steps for line in (step.as_lines() if step.table else (step,)))
    views = tuple(step_view(line, room) for line in lines)
    model = None
    match item.answered_by:
        case "option":
            answer, (title, remarks) = option_answer(item), _wrong_options(item)
        case "selection":
            answer, (title, remarks) = _selection_answer(item), _wrong_options(item)
        case "number":
            answer, title, remarks = item.key, "Common wrong answers", _wrong_numbers(question, item)
        case "marker":
            model = model_answer(item, FIGURE_SCALE)
            answer, title, remarks = model.text, "", []
        case _:
            assert_never(item.answered_by)
    return Working(views, answer, model, title, tuple(each for each in remarks if each.feedback))


def _each_slip_once(workings: Iterable[Working]) -> Iterator[Working]:
    """A wrong step that several parts share is worked at the first of them, as a right one is."""
    shown: set[t.Text] = set()
    for working in workings:
        said = Counter(each.feedback for each in working.remarks)  # Only the step tells like words apart.
        remarks = tuple(
            replace(each, slip=()) if each.firm and each.slip in shown and said[each.feedback] == 1 else each
            for each in working.remarks
        )
        shown |= {each.slip for each in remarks}
        yield replace(working, remarks=remarks)


def _remark(label: str, content: t.Text, wrong: Option | WrongValue) -> Remark:
    slip = wrong.own_slip if isinstance(wrong, WrongValue) and wrong.cause else wrong.slip
    return Remark(label, content, wrong.cause or wrong.feedback, inline_fractions(slip), wrong.firm)


def _wrong_numbers(question: Question, item: Item) -> list[Remark]:
    """Each has its own remark. Those that could be taken for each other stand together, and count as one."""
    groups: dict[WrongValue, list[WrongValue]] = {}
    for each in item.wrong_values:
        if is_likely(question, each):
            first = next((other for other in groups if _are_alike(each, other, item.answer.tolerance)), each)
            groups.setdefault(first, []).append(each)
    shown = (each for group in list(groups.values())[:_COMMON_ERRORS] for each in group)
    return [_remark("", (t.Number(format_number(each.value), item.answer.units[0]),), each) for each in shown]


def _are_alike(one: WrongValue, other: WrongValue, tolerance: float) -> bool:
    close = abs(one.value - other.value) <= tolerance * (abs(one.value) + abs(other.value))
    return (close and not (one.firm or other.firm)) or format_number(one.value) == format_number(other.value)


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
