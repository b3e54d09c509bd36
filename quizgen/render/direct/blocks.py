"""A paragraph or a whole step as ink. Lengths are in em, and follow templates/html/layout.css."""

import re
from collections.abc import Sequence
from itertools import accumulate

from quizgen.documents import Table
from quizgen.render.direct.formula import (
    GAP,
    LOWERED_FOOT,
    RAISED_TOP,
    Set,
    as_ink,
    line_width,
    placed,
    rule,
    set_line,
)
from quizgen.render.direct.ink import Ink, NotDrawableError
from quizgen.render.measure import EM, advance, font_style
from quizgen.render.view import StepView
from quizgen.render.working.steps import INDENT, header_lines
from quizgen.text import tree as t
from quizgen.text.flatten import NO_BREAK, Fragment, Run, flatten, words

_ABOVE, _BELOW = 0.92, 0.32  # a line of prose, about its baseline
_EQUATION_GAP, _TABLE_GAP = 0.22, 0.5
_TABLE_SCALE, _CELL_PADDING = 0.85, 0.47
_WORD = re.compile("[^ ]+| +")

Row = tuple[Set, float, float]  # a line, its indent, and the space above it
Word = tuple[Fragment, ...]


def paragraph_ink(text: t.Text, room: float, hang: float) -> Ink:
    """Lines no wider than `room`, all but the first indented by `hang`."""
    return _stacked(_wrapped(_words(text), room, hang))


def step_ink(step: StepView, room: float) -> Ink:
    said, lines = _words(step.say), [flatten(line) for line in step.lines]
    if step.run_in:
        said += [(Run(" "),), (Run(NO_BREAK * 3), *lines.pop())]
    rows = _wrapped(said, room, 0)
    if step.table:
        rows.append((_scaled(_table(step.table), _TABLE_SCALE), 0, _TABLE_GAP - _ABOVE))
    for index, line in enumerate(lines):
        indent = (INDENT + (step.hang if index else 0)) / EM
        rows.append((set_line(line), indent, _EQUATION_GAP if rows else 0))
    return _stacked(rows)


def row_ink(cells: Sequence[t.Text], each: float) -> Ink:
    """One line, with a cell to every `each` of its width."""
    lines = [set_line(flatten(cell)) for cell in cells]
    if any(line.width > each for line in lines):
        raise NotDrawableError
    return _stacked(
        [(placed(each * len(lines), [(line, each * n, 0) for n, line in enumerate(lines)]), 0, 0)]
    )


def _words(text: t.Text) -> list[Word]:
    """Stretches of prose, and the maths between them, within which a line may not break."""
    return [stretch for _, stretch in words(flatten(text))]


def _wrapped(pieces: Sequence[Word], room: float, hang: float) -> list[Row]:
    lines: list[list[Fragment]] = [[]]
    used = 0.0
    waiting = list(reversed(pieces))
    while waiting:
        word = waiting.pop()
        first, wide = word[0], _width(word)
        if used + wide > room:
            parts = _WORD.findall(first.text) if len(word) == 1 and isinstance(first, Run) else []
            if len(parts) > 1 and isinstance(first, Run) and first.face != "variable" and not first.level:
                # Halves find the place to break sooner than single words do.
                half = len(parts) // 2
                waiting += [(Run("".join(each), first.face),) for each in (parts[half:], parts[:half])]
                continue
            if wide > room - hang:
                raise NotDrawableError
            if not parts or parts[0].strip(" "):
                lines.append([])
                used = hang
        line = lines[-1]
        if line and isinstance(first, Run) and isinstance(last := line[-1], Run) and last[1:] == first[1:]:
            line[-1:] = [Run(last.text + first.text, *first[1:]), *word[1:]]
        else:
            line += word
        used += wide
    return [(set_line(tuple(line)), hang if n else 0, 0) for n, line in enumerate(lines) if line]


def _width(word: Word) -> float:
    if len(word) == 1 and isinstance(run := word[0], Run) and run[1:] == ("roman", ""):
        return advance(run.text, font_style(run.face)) or line_width(word)
    return line_width(word)


def _stacked(rows: Sequence[Row]) -> Ink:
    parts, top = [], 0.0
    for line, indent, space in rows:
        baseline = top + space + max(_ABOVE, line.above + GAP * (line.above > RAISED_TOP))
        parts.append((line, indent, baseline))
        top = baseline + max(_BELOW, line.below + 2 * GAP * (line.below > LOWERED_FOOT))
    if not parts:
        raise NotDrawableError
    return as_ink(placed(max(line.width + indent for line, indent, _ in parts), parts), top, 0)


def _scaled(whole: Set, scale: float) -> Set:
    letters = [
        (text, style, size * scale, x * scale, y * scale, stretch)
        for text, style, size, x, y, stretch in whole.letters
    ]
    shapes = [tuple((x * scale, y * scale) for x, y in shape) for shape in whole.shapes]
    return Set(whole.width * scale, whole.above * scale, whole.below * scale, tuple(letters), tuple(shapes))


def _table(table: Table) -> Set:
    """A table ruled as in a book, with its first column set from the left and the others from the right."""
    rows = [[_heading(cell, first=not n) for n, cell in enumerate(table.header)]]
    rows += [[set_line(flatten(cell)) for cell in row] for row in table.rows]
    widths = [max(cell.width for cell in column) + 2 * _CELL_PADDING for column in zip(*rows, strict=True)]
    edges = list(accumulate(widths))
    parts, top = [(rule(edges[-1], 0.09), 0.0, 0.0)], 0.2
    for number, row in enumerate(rows):
        if number == 1 or (table.summed and number == len(rows) - 1):
            parts.append((rule(edges[-1], 0.045), 0, top))
            top += 0.1
        baseline = top + max(RAISED_TOP, *(cell.above for cell in row)) + GAP
        starts = [edge - _CELL_PADDING - cell.width for cell, edge in zip(row, edges, strict=True)]
        parts += [(cell, x, baseline) for cell, x in zip(row, [_CELL_PADDING, *starts[1:]], strict=True)]
        top = baseline + max(LOWERED_FOOT, *(cell.below for cell in row)) + 0.2
    return placed(edges[-1], [*parts, (rule(edges[-1], 0.09), 0, top)])


def _heading(cell: t.Text, *, first: bool) -> Set:
    """A column's heading, with its unit under it."""
    lines = [set_line(flatten(line)) for line in header_lines(cell)]
    wide = max(line.width for line in lines)
    return placed(wide, [(line, 0 if first else wide - line.width, 1.3 * n) for n, line in enumerate(lines)])
