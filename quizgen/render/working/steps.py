"""A step of working as lines that fit a column. Widths are those of `measure`: of 11 pt type."""

from dataclasses import replace

from quizgen.documents import Step
from quizgen.render.measure import break_sides, height, line_height, width
from quizgen.render.view import StepView
from quizgen.text import tree as t
from quizgen.text.flatten import NO_BREAK, inline_fractions, is_tall

INDENT = 5.0  # of an equation under its words
_LONGEST_LINE = 153.0  # what a template that sets working in 11 pt has room for
_GAP = NO_BREAK * 6  # between equations on one line
_RUN_IN = 4.0  # between words and the equation that shares their line
_RAGGED = 12.0  # what a line may leave unused
_GIVES = f"{NO_BREAK * 3}⇒{NO_BREAK * 3}"
_TABLE_SCALE = 0.85  # of its type
_CELL_PADDING = 3.3
_ROW = 5.0


def step_view(step: Step, room: float) -> StepView:
    """The step in a column `room` wide. Short words share their line with a short equation."""
    say = inline_fractions(step.say)
    lines, hang = _equation(step, min(room - INDENT, _LONGEST_LINE))
    run_in = bool(say) and len(lines) == 1 and not step.table and _fits_after(say, lines[0], room)
    return StepView(say, lines, hang, run_in, step.table)


def _fits_after(say: t.Text, line: t.Text, room: float) -> bool:
    """Whether `line` fits after the words. They may take two lines, unless it has a fraction."""
    words = width(say)
    last = words if words <= room or any(map(is_tall, line)) else words - room + _RAGGED
    return last + _RUN_IN + width(line) <= room


def joined(first: StepView, second: StepView, room: float) -> StepView | None:
    """Two steps as one, if the second has no words and fits on the first's only line."""
    if second.say or second.table or len(first.lines) != 1 or len(second.lines) != 1:
        return None
    line = (*first.lines[0], _GAP, *second.lines[0])
    if width(line) > min(room - INDENT, _LONGEST_LINE):
        return None
    return replace(first, lines=(line,), run_in=first.run_in and _fits_after(first.say, line, room))


def step_width(step: StepView) -> float:
    """The width of what cannot be broken."""
    lines = [width(line) + INDENT + (step.hang if index else 0) for index, line in enumerate(step.lines)]
    columns = zip(*(step.table.header, *step.table.rows), strict=False) if step.table else ()
    table = sum(_TABLE_SCALE * max(map(_cell_width, column)) + _CELL_PADDING for column in columns)
    return max([table, *lines])


def step_height(step: StepView, room: float) -> float:
    words = height((step.say,), room) - 0.3 if step.say else 0
    words -= (line_height(()) + 1) * step.run_in
    table = _ROW * (len(step.table.rows) + 2.3) if step.table else 0
    return words + table + sum(line_height(line) + 1 for line in step.lines)


def header_lines(cell: t.Text) -> tuple[t.Text, ...]:
    """A column's heading, and under it the unit in brackets that ends it."""
    if len(cell) > 1 and isinstance(unit := cell[-1], str) and unit.startswith(" (") and unit.endswith(")"):
        return cell[:-1], (unit[1:],)
    return (cell,)


def _cell_width(cell: t.Text) -> float:
    return max(map(width, header_lines(cell)))


def _equation(step: Step, room: float) -> tuple[tuple[t.Text, ...], float]:
    """The lines, and how far all but the first are indented."""
    lead, sides = step.lead, step.sides
    if lead is None and sides:
        lead, sides = sides[0], sides[1:]
    if step.equation is None:
        return _chain((), lead, sides, room) if lead else ((), 0)
    if lead and _is_only_a_principle(step.equation):
        return _chain((step.equation,), lead, sides, room)
    lines = _broken(step.equation, room - 8)
    if lead is None:
        return lines, 8.0
    result = _chain((), lead, sides, room - 8 - width(_GIVES))[0]
    whole = (*lines[-1], _GIVES, *result[0])
    if len(result) == 1 and width(whole) <= room - 8 * (len(lines) > 1):
        return (*lines[:-1], whole), 8.0
    return (*lines, (_GIVES.lstrip(NO_BREAK), *result[0]), *result[1:]), 8.0


def _is_only_a_principle(equation: t.Math) -> bool:
    """Whether it ends with its colon, as "ΣF = 0:" does when the step has no equation to solve."""
    last = equation.items[-1] if isinstance(equation, t.Row) else equation
    return isinstance(last, t.Word) and last.text.rstrip().endswith(":")


def _broken(node: t.Math, room: float) -> tuple[t.Text, ...]:
    if width(node) <= room + 8:
        return ((node,),)
    first, *more = break_sides((node,), room)
    return (first[1:], *more)


def _chain(
    before: tuple[t.Math, ...], lead: t.Math, sides: tuple[t.Math, ...], room: float
) -> tuple[tuple[t.Text, ...], float]:
    """`lead` = side = side…, with each line's = under the first."""
    start = (*before, lead, NO_BREAK)
    hang = width(start) if width(start) < room / 3 else 8.0
    lines = break_sides(sides, room - hang)
    if lines and width(start) + width(lines[0]) <= room + 0.01:
        return ((*start, *lines[0]), *lines[1:]), hang
    first, *more = _broken(t.Row((*before, lead)) if before else lead, room - 8)
    return (first, *more, *lines), hang
