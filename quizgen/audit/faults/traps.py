"""Whether an item offers the mistake that its part exists to catch."""

from collections.abc import Iterator

from quizgen.audit.printed import SPACING
from quizgen.audit.report import Fault
from quizgen.problems.parts.part import Part
from quizgen.questions.context import TRAP_FIX, Asking
from quizgen.questions.question import Item


def named(part: Part, item: Item) -> list[str]:
    """The traps that the file names for this item. A diagram needs only one of them."""
    if part.type == "diagram":
        return list(part.shape.trap)
    return [trap for step, trap in part.traps.items() if not step or step in item.asks]


def offered(part: Part, item: Item) -> bool:
    """Whether a student who falls into the trap finds that answer, and loses the mark."""
    shown = {name for each in item.options if not each.correct for name in each.mistakes}
    shown.update(name for each in item.wrong_values for name in each.mistakes)
    if item.is_true_false and item.options[0].correct:  # They deny a true statement.
        shown.update(each.mistake for each in part.wrong)
        shown.update(
            each.mistake
            for each in item.outcomes
            if abs(each.values[0] / item.answer.values[0] - 1) > SPACING / 2
        )
    found = [trap in shown for trap in named(part, item)]
    return any(found) if part.type == "diagram" else all(found)


def faults(part: Part, item: Item, asking: Asking) -> Iterator[Fault]:
    if (traps := named(part, item)) and not offered(part, item):
        yield Fault("traps", "the trap is not offered", ", ".join(traps), TRAP_FIX)
    if part.type != "open" and not part.shape.trap:
        fix = "Name the mistake that it exists to catch, as 'trap'"
        yield Fault("traps", "the part has no trap", fix=fix, allowed=1)
    few = "Add a mistake that students really make, or ask for the number with 'kind: numeric'"
    if item.answered_by == "number" and part.asked_as(asking.kind) != item.kind:
        yield Fault("options", "it had to be typed, for want of wrong options", fix=few, allowed=1)
    elif len(item.options) == 2 < asking.options and not item.is_true_false:
        yield Fault("options", "it has only two options", fix=few, allowed=1)
