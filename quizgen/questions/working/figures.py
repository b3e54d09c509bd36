"""The figures of a solution: each beside the first step that asks for it, and the rest at the end."""

from collections.abc import Sequence
from dataclasses import replace

from quizgen.documents import Step
from quizgen.families.figures import Show
from quizgen.families.model import ModelTemplate
from quizgen.figures.spec import Figure
from quizgen.problems.parts.part import Part
from quizgen.questions.context import Context
from quizgen.questions.question import Item
from quizgen.questions.solution import Working


def illustrated(
    parts: Sequence[Part], items: Sequence[Item], working: Working, context: Context
) -> tuple[list[Item], tuple[Figure, ...]]:
    """The items with figures beside their steps, and the figures that belong to no step."""
    figures, values, printed = context.case.figures, context.values, context.printed
    drawn = {part.shape.draw for part in parts}  # These are model answers already.
    lines = _lines(parts, items, context)
    beside: dict[str, Figure] = {}
    seen: set[tuple[ModelTemplate, str, tuple[float, ...]]] = set()

    def place(step: Step, model: ModelTemplate, show: Show) -> None:
        arguments = show.evaluate(values)
        if step.name in beside or show.name in drawn or (model, show.name, arguments) in seen:
            return
        if figure := figures.beside(show.name, arguments, model, values, printed):
            seen.add((model, show.name, arguments))
            if figure not in beside.values():
                beside[step.name] = figure

    for step, model in lines.values():
        for show in working.shows(step):
            place(step, model, show)
    rest: list[Figure] = []
    for model in dict.fromkeys(part.model for part in parts if part.model):
        ours = {
            name: step for step, its in lines.values() if its is model for name in (*step.covers, step.name)
        }
        for name, step_name in figures.illustrates(model, list(ours)).items():
            place(ours[step_name], model, Show(name))
        shown = {name for its, name, _ in seen if its is model}
        rest += figures.solution(model, values, printed, drawn | shown)

    def with_figures(item: Item) -> Item:
        steps = (replace(s, figure=beside[s.name]) if s.name in beside else s for s in item.steps)
        return replace(item, steps=tuple(steps))

    return [with_figures(item) for item in items], tuple(dict.fromkeys(rest))


def _lines(
    parts: Sequence[Part], items: Sequence[Item], context: Context
) -> dict[str, tuple[Step, ModelTemplate]]:
    """Each line, with its model: the problem's for shared steps, or that of the first part to need it."""
    case = context.case
    lines: dict[str, tuple[Step, ModelTemplate]] = {}
    for part, item in zip(parts, items, strict=True):
        for step in item.steps:
            own = case.chain.steps.get(step.name)
            shared = step.table or (own and own.layout.drafted)
            if model := case.model if shared else part.model or case.model:
                lines.setdefault(step.name, (step, model))
    return lines
