"""The figures of a solution: each beside the first step that asks for it, and the rest at the end."""

from collections.abc import Sequence

from quizgen.documents import Step
from quizgen.families.figures import Show
from quizgen.families.model import ModelTemplate
from quizgen.figures.spec import Figure
from quizgen.immutable import replace
from quizgen.problems.parts.part import Part
from quizgen.questions.context import Context
from quizgen.questions.question import Item
from quizgen.questions.solution import Working

KEY_VALUES = "why:values:"  # starts the name of the step that tabulates a diagram


def illustrated(
    parts: Sequence[Part], items: Sequence[Item], working: Working, context: Context
) -> tuple[list[Item], tuple[Figure, ...]]:
    """The items with figures beside their steps, and the figures that belong to no step."""
    figures, values, printed = context.case.figures, context.values, context.printed
    drawn = {part.shape.draw for part in parts}  # These are model answers already.
    lines = _lines(parts, items, context)
    beside: dict[str, Figure] = {}
    seen: set[tuple[ModelTemplate, str, tuple[float, ...]]] = set()

    def place(step: Step, model: ModelTemplate, show: Show, about: Step | None = None) -> None:
        arguments, entry = show.evaluate(values), context.case.scope.entries.get((about or step).name)
        if step.name in beside or show.name in drawn or (model, show.name, arguments) in seen:
            return
        if figure := figures.beside(
            show.name, arguments, model, values, printed, entry.unit if entry else None
        ):
            seen.add((model, show.name, arguments))
            if figure not in beside.values():
                beside[step.name] = figure

    def shown(model: ModelTemplate) -> set[str]:
        return {name for its, name, _ in seen if its is model}

    for index, (part, item) in reversed(list(enumerate(zip(parts, items, strict=True)))):
        # Finished diagrams follow the last that is picked, unless a later part's step asks for them.
        if part.model and (diagram := context.case.family.diagrams.get(part.shape.diagram or "")):
            worked = {step.name for each in items[: index + 1] for step in each.steps}
            later = (step for name, (step, its) in lines.items() if name not in worked and its is part.model)
            if any(show.name == diagram.show for step in later for show in working.shows(step)):
                continue
            for step in (step for step in item.steps if diagram.show and step.name.startswith(KEY_VALUES)):
                place(step, part.model, Show(diagram.show))
    withheld = {model: _contradicted(model, parts, lines, context) for _, model in lines.values()}
    for step, model in lines.values():
        for show in working.shows(step):
            if not (step.table and show.name in withheld[model]):  # No author asked for a table's figure.
                place(step, model, show)
    rest: list[Figure] = []
    for model in dict.fromkeys(part.model for part in parts if part.model):
        ours = {
            name: step for step, its in lines.values() if its is model for name in (*step.covers, step.name)
        }
        homes = {name: ours[home] for name, home in figures.illustrates(model, list(ours)).items()}
        homes = {name: home for name, home in homes.items() if name not in withheld.get(model, ())}
        for name, home in homes.items():
            place(home, model, Show(name))
        for name, home in homes.items():  # A step has one figure, so a second goes to its neighbour.
            free = (step for step in _neighbours(home, items) if step.name not in beside)
            taken = home.name in beside and name not in shown(model)
            if taken and name in figures.movable and (neighbour := next(free, None)):
                place(neighbour, model, Show(name), home)
        if working.route.targets or figures.states_values:
            left = figures.solution(model, values, printed, drawn | shown(model) | withheld.get(model, set()))
        else:
            left = figures.shapes(model, values, drawn)
        if not working.route.targets:  # With no working, they stand beside the explanation.
            for step in (step for step in ours.values() if step.name not in beside):
                if left and (figure := left.pop(0)) not in beside.values():
                    beside[step.name] = figure
        rest += left

    def with_figures(item: Item) -> Item:
        if beside.keys().isdisjoint(step.name for step in item.steps):
            return item
        steps = (replace(s, figure=beside[s.name]) if s.name in beside else s for s in item.steps)
        return replace(item, steps=tuple(steps))

    return [with_figures(item) for item in items], tuple(dict.fromkeys(rest))


def _contradicted(
    model: ModelTemplate,
    parts: Sequence[Part],
    lines: dict[str, tuple[Step, ModelTemplate]],
    context: Context,
) -> set[str]:
    steps = {name for step, its in lines.values() if its is model for name in (*step.covers, step.name)}
    checks = {
        name: [side for check in part.checks if check.step == name for side in (check.ours, check.theirs)]
        for part in parts
        if part.model is model and part.type == "value"
        for name in part.asks
    }
    return set(context.case.figures.contradicted(model, context.values, steps, checks))


def _neighbours(step: Step, items: Sequence[Item]) -> list[Step]:
    """The other lines that are printed for the same item: those after it, and then those before it."""
    earlier: set[str] = set()
    for item in items:
        new = [each for each in item.steps if each.name not in earlier]
        if step.name in (names := [each.name for each in new]):
            index = names.index(step.name)
            return [each for each in (*new[index + 1 :], *reversed(new[:index])) if not each.same_line]
        earlier.update(names)
    return []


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
