"""Arranging a question on the page: what stands beside what, and what must stay together."""

import math
import re
from collections.abc import Collection
from typing import assert_never

from quizgen.documents import Table
from quizgen.figures.lettering import FONT_SIZE
from quizgen.figures.spec import Figure
from quizgen.immutable import replace
from quizgen.questions.question import Item, Question
from quizgen.render.measure import TEXT_WIDTH, height, left_of_last_line, line_height, width
from quizgen.render.templates import points
from quizgen.render.view import Blank, Exhibit, ItemView, OptionView, QuestionView
from quizgen.text import tree as t
from quizgen.text.flatten import NO_BREAK, inline_fractions
from quizgen.text.plain import plain

INDENT = 9.0  # of items, whose numbers hang in it
_ONE_PAGE = 220.0  # the most that must fit on one page; Letter paper holds 247
FIGURE_SCALE = 0.86  # which makes their lettering 8 pt
_OURS = re.compile(rf'<svg [^>]*viewBox="0 0 (\d+) \d+" font-family="[^"]*" font-size="{FONT_SIZE}"')
_KEPT_WHOLE = 100.0  # by our generous estimates, the height of a question that takes a third of a page
_LEAST_ROOM = 70.0  # in which a longer one starts
_LABEL_WIDTH = 8.0  # of an option
GUTTER = 6.0
_NARROW, _WIDEST_BESIDE = 72.0, 98.0  # a figure between these stands beside the stem if that saves height
_ASIDE_WIDTH = 40.0  # for True and False, right of a statement
_TALLEST = 170.0
_WRITING_SPACE = 45.0
_WORKING_SPACE = 30.0  # under a table or axes, if the working is marked too
_WORKING = re.compile(r"\b(?:your|the) (?:working|calculations?)\b|\bshow (?:all )?your work", re.IGNORECASE)
_MOST_GIVE = 12.0
_ANSWER_LINE = 50.0  # with the spaces around it
_BLANK_CELL, _CELL_MARGINS = 24.0, 5.5
_LEAST_SCALE = 0.85  # of a drawing that makes way for a table
_TRUE_FALSE = "Ⓣ~~True~~~~~~Ⓕ~~False".replace("~", NO_BREAK)


def fitted(figure: Figure, room: float = TEXT_WIDTH) -> Figure:
    """`figure`, shrunk if it is wider than `room` or too tall for a page."""
    scale = min(room / figure.width, _TALLEST / figure.height)
    return figure if scale >= 1 else replace(figure, width=figure.width * scale, height=figure.height * scale)


def reduced(figure: Figure, scale: float = FIGURE_SCALE) -> Figure:
    """A figure at `scale` of the size that it was drawn for. An author's own picture keeps its size."""
    drawn = _OURS.match(figure.svg)
    return fitted(figure, min(scale * int(drawn[1]) / 10, TEXT_WIDTH) if drawn else TEXT_WIDTH)


def quiz_question(
    question: Question, space: float, most_beside: int | None = None, scale: float = FIGURE_SCALE
) -> QuestionView:
    """The question without its answers. At most `most_beside` items stand beside the figure."""
    figure = question.figure and reduced(question.figure, scale)
    stem = tuple(map(inline_fractions, question.stem))
    beside, room, stem_height = _stem(stem, figure, question.tables.values())
    even = len({item.points for item in question.items}) == 1 and not question.bonus
    items: list[ItemView] = []
    below = 0.0
    for index, item in enumerate(question.items):
        if index and item.figure == question.items[index - 1].figure:  # It stands just above.
            item = replace(item, figure=None)
        item = replace(item, figure=item.figure and reduced(item.figure, scale))
        view = item_view(item, TEXT_WIDTH - INDENT, len(question.items), marked=not even)
        if view.exhibit and question.space is not None:  # The exam file has said how much room it gets.
            view = replace(view, space=0)
        tall = item_height(view, TEXT_WIDTH - INDENT)
        # Items go on beside the figure for as long as that takes less height than putting them under it.
        if figure and beside == len(items) != most_beside and not needs_full_width(view):
            narrow = item_view(item, room - INDENT, len(question.items), marked=not even)
            end = stem_height + item_height(narrow, room - INDENT)
            if narrow.aside == view.aside and end + 2 < min(
                max(stem_height, figure.height) + tall, _ONE_PAGE
            ):
                view, beside, stem_height, tall = narrow, len(items) + 1, end, 0
        below += tall
        items.append(replace(view, keep=tall < _ONE_PAGE))
    if figure:
        stem_height = stem_height + figure.height + 4 if beside is None else max(stem_height, figure.height)
    space = space if question.space is None else question.space
    whole = stem_height + below + space < _KEPT_WHOLE
    each = f", {points(items[0].points).split()[0]} for each part" if even and len(items) > 1 else ""
    return QuestionView(
        question.number,
        "",
        question.points,
        "Bonus: " * question.bonus + points(question.points) + each if question.points else "Not scored",
        stem,
        figure,
        beside,
        tuple(items),
        space,
        keep=whole,
        keep_space=whole,
        keep_stem=stem_height < _ONE_PAGE,
        least_room=0 if whole else _LEAST_ROOM,
        share=round(
            max(question.minutes, 1.0) * (3 if any(map(working_is_marked, question.items)) else 1), 2
        ),
        give=min(space / 3, _MOST_GIVE),
        stem_blocks=stem_blocks(question),
    )


def stem_blocks(question: Question) -> tuple[tuple[str, t.Text | Table], ...]:
    return tuple(
        ("table", each) if isinstance(each, Table) else ("text", inline_fractions(each))
        for each in question.stem_blocks
    )


def table_size(table: Table) -> tuple[float, float]:
    """The width and the height of a table of givens, if no cell takes two lines."""
    rows = (table.header, *table.rows)
    wide = sum(max(map(width, column)) + _CELL_MARGINS for column in zip(*rows, strict=True))
    return wide, sum(max(map(line_height, row)) + 2.5 for row in rows) + 6


def drawn_once(question: Question) -> Question:
    """The question for paper, where its figure and any blank axes are seen together.

    If the first part's axes come with all that the figure shows, they take its place. Other axes stand bare.
    """
    if question.figure is None:
        return question
    first = question.items[0]
    items = [replace(item, blank_figure=item.bare_axes or item.blank_figure) for item in question.items]
    # A figure's description has every given in it.
    if first.bare_axes and first.blank_figure and question.figure.alt in first.blank_figure.alt:
        return replace(question, figure=None, items=(first, *items[1:]))
    return replace(question, items=tuple(items))


def exhibit(table: Table | None, figure: Figure | None) -> Exhibit | None:
    """An open item's table and figure, side by side if they fit."""
    if table is None and figure is None:
        return None
    room = TEXT_WIDTH - INDENT
    figure = figure and fitted(figure, room)
    columns = [
        max(width(row[index]) + 6 if row[index] else _BLANK_CELL for row in (table.header, *table.rows))
        for index in range(min(map(len, (table.header, *table.rows))))
    ] if table else []  # fmt: skip
    wide = min(max(columns, default=0) * len(columns), room)
    if table and figure and _LEAST_SCALE * figure.width <= (left := room - wide - GUTTER - 1):
        return Exhibit(table, wide, fitted(figure, left), True)
    return Exhibit(table, wide, figure, False)


def _stem(
    stem: t.Paragraphs, figure: Figure | None, tables: Collection[Table]
) -> tuple[int | None, float, float]:
    """Whether the figure stands beside the stem, the width left for text, and the text's height."""
    widest = max((table_size(table)[0] for table in tables), default=0)
    rules = sum(6 + 1.5 * len(table.rows) for table in tables)  # what they take beyond their rows as text
    if figure and figure.width <= min(_WIDEST_BESIDE, TEXT_WIDTH - GUTTER - widest):
        room = TEXT_WIDTH - figure.width - GUTTER
        most = _ONE_PAGE if figure.width <= _NARROW else height(stem, TEXT_WIDTH) + figure.height - 5
        if (tall := height(stem, room)) < most:
            return 0, room, tall + rules
    return None, TEXT_WIDTH, height(stem, TEXT_WIDTH) + rules


def needs_full_width(item: ItemView) -> bool:
    return bool(item.exhibit or item.space or item.figure) or any(option.figure for option in item.options)


def item_view(item: Item, room: float, parts: int, *, marked: bool) -> ItemView:
    marks = f"[{points(item.points)}]".replace(" ", NO_BREAK) if marked else ""
    prompt = tuple(map(inline_fractions, item.prompt))
    figure = item.figure and fitted(item.figure, room)
    view = ItemView(item.number if parts > 1 else "", item.kind, item.points, marks, prompt, figure=figure)
    match item.answered_by:
        case "option" | "selection":
            if item.is_true_false and room >= 3 * _ASIDE_WIDTH and not figure:
                return replace(view, aside=_TRUE_FALSE)
            options = tuple(
                OptionView(o.label, o.content, o.figure and fitted(o.figure, room / 2 - _LABEL_WIDTH - 2))
                for o in item.options
            )
            columns = 3 if item.is_true_false else _columns(options, room)
            return replace(view, options=options, columns=columns)
        case "number":
            name, unit = _answer_name(item), item.answer.units[0]
            fits = len(prompt) == 1 and width((*prompt[0], marks, *name, unit)) + _ANSWER_LINE < room
            last = (*prompt[-1], marks) if prompt else ()
            free = 0 if figure else left_of_last_line(last, room + INDENT * (parts == 1))
            return replace(view, blank=Blank(name, unit, fits and not figure, free=free))
        case "marker":
            blank = exhibit(item.blank_table, item.blank_figure)
            space = _WORKING_SPACE * working_is_marked(item) if blank else _WRITING_SPACE
            return replace(view, exhibit=blank, space=space)
        case _:
            assert_never(item.answered_by)


def working_is_marked(item: Item) -> bool:
    """Whether an open item's prompt or rubric speaks of the student's working."""
    texts = (*item.prompt, *(line.text for line in item.rubric))
    return item.answered_by == "marker" and any(_WORKING.search(plain(text)) for text in texts)


def _answer_name(item: Item) -> t.Text:
    """What stands before the answer line: the answer's symbol, if the prompt uses it."""
    named = len(item.asks) == 1 and any(t.symbol(item.asks[0]) in text for text in item.prompt)
    return (t.symbol(item.asks[0]), " =") if named else ("Answer:",)


def _columns(options: tuple[OptionView, ...], room: float) -> int:
    """One row if the options fit, else the widest even grid that does, else a list."""
    if any(option.figure for option in options):
        return 2
    widest = max((width(option.content) for option in options), default=0) + _LABEL_WIDTH + 3
    counts = [len(options), *([3] if len(options) > 4 else []), 2]
    return next((count for count in counts if count and count * widest <= room), 1)


def _exhibit_height(shown: Exhibit) -> float:
    rows = (shown.table.header, *shown.table.rows) if shown.table else ()
    table = sum(
        2 + max((height((cell or ("0",),), shown.table_width / len(row) - 4) for cell in row), default=0)
        for row in rows
    )
    figure = shown.figure.height if shown.figure else 0
    return 6 + (max(table, figure) if shown.abreast else table + figure)


def item_height(item: ItemView, room: float) -> float:
    column = room / item.columns - _LABEL_WIDTH
    row = max(
        (o.figure.height + 3 if o.figure else height((o.content,), column) for o in item.options), default=0
    )
    return (
        height(item.prompt, room - _ASIDE_WIDTH if item.aside else room)
        + row * math.ceil(len(item.options) / item.columns)
        + ((3 if item.blank.beside else 10) if item.blank else 0)
        + (_exhibit_height(item.exhibit) if item.exhibit else 0)
        + (item.figure.height + 5 if item.figure else 0)
        + item.space
        + 2
    )
