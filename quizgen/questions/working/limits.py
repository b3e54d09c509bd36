"""A step that takes the least or the greatest of some limits, told as a conclusion: which one governs."""

from typing import NamedTuple

from quizgen.formulas.evaluate import Values, compile_formula
from quizgen.formulas.parse import Apply, Name, Node
from quizgen.problems.chain import ChainStep
from quizgen.text.tree import Text


class Choice(NamedTuple):
    governing: str
    sign: str  # between it and the others
    others: list[str]

    @property
    def words(self) -> Text:
        """For a step that has none of its own."""
        ending = "er" if len(self.others) == 1 else "est"
        return (f"The {'small' if self.sign in '<≤' else 'great'}{ending} governs.",)


def choice(tree: Node, values: Values) -> Choice | None:
    """None unless it is a min or a max of named numbers."""
    if not isinstance(tree, Apply) or tree.function not in ("min", "max"):
        return None
    limits = [each.name for each in tree.arguments if isinstance(each, Name)]
    if len(limits) < len(tree.arguments) or not all(isinstance(values.get(name), float) for name in limits):
        return None
    least = tree.function == "min"
    governing, *others = sorted(limits, key=values.__getitem__, reverse=not least)
    tied = abs(values[governing] - values[others[0]]) <= 1e-9 * abs(values[governing])
    return Choice(governing, ("<≤" if least else ">≥")[tied], others)


def what_governs(step: ChainStep, values: Values) -> str:
    """A sentence in the author's names for the step's limits, if it has any."""
    tree = step.formula.tree
    if not (step.layout.limits and isinstance(tree, Apply)):
        return ""
    pairs = zip(step.layout.limits, tree.arguments, strict=True)
    named = [name for name, limit in pairs if compile_formula(limit)(values) == values[step.name]]
    return f"Here it is set by {' and '.join(named)}." if named else ""
