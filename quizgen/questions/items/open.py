"""Open parts: blank axes and tables in the quiz; the model answer and a rubric in the key."""

from quizgen.documents import Table
from quizgen.problems.parts.part import Part
from quizgen.questions.context import Context
from quizgen.questions.question import Criterion, Item


def open_items(part: Part, context: Context) -> list[Item]:
    blank_table = model_table = blank_figure = model_figure = bare_axes = None
    if part.table:
        header, *rows = (tuple(map(context.line, row)) for row in part.table)
        model_table = Table(header, tuple(rows))
        blank_table = Table(header, tuple((row[0], *[()] * (len(row) - 1)) for row in rows))
    if part.shape.draw and context.asking.figures:
        blank_figure, model_figure = context.case.figures.drawing(
            part.shape.draw, context.values, context.printed
        )
        if not context.case.image:
            bare_axes = context.case.figures.bare_axes(part.shape.draw, context.values, context.printed)
    rubric = [Criterion(context.line(text), points) for text, points in part.rubric]
    if not rubric and (usual := context.case.family.drawings[part.shape.draw or ""].rubric):
        rubric = [Criterion(line, 1) for line in usual(part.model, context.values, context.case.units)]
    return [
        Item(
            "",
            "open",
            part.weight,
            part.text.fill(context.values, context.printed),
            ("See the model answer and the rubric.",),
            part.asks,
            blank_table=blank_table,
            blank_figure=blank_figure,
            model_table=model_table,
            model_figure=model_figure,
            rubric=tuple(rubric),
            bare_axes=bare_axes,
        )
    ]
