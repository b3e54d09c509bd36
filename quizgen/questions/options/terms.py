"""The terms that a mistake changes in a function, for feedback that explains a wrong coefficient."""

from collections.abc import Callable
from functools import reduce

from quizgen.formulas.linear import spelled
from quizgen.formulas.one_line import gathered
from quizgen.formulas.parse import Apply, Literal, Name, Node, names
from quizgen.problems.chain import ChainStep
from quizgen.text import tree as t

_Term = tuple[int, Node]  # a sign, and a product


def changed_terms(wrong: Node, right: Node, shown: Callable[[Node], t.Math]) -> t.Text:
    """A sentence that sets the wrong terms beside the right ones. Empty if the two sums share no term."""
    mine, proper = _terms(wrong), _terms(right)
    added, lost = _beyond(mine, proper), _beyond(proper, mine)
    if not (added or lost) or (len(lost) == len(proper) > 1):
        return ()
    if not added:
        return ("The term ", shown(_sum(lost)), " is missing.")
    if not lost:
        return ("The term ", shown(_sum(added)), " does not belong.")
    if len(added) == len(lost) == 1 and added[0][0] == lost[0][0]:  # The sign is not at fault.
        added, lost = [(1, added[0][1])], [(1, lost[0][1])]
    return ("In place of ", shown(_sum(added)), ", write ", shown(_sum(lost)), ".")


def nearest_right(step: ChainStep, wrong: Node) -> Node:
    """The step's formula, or its equation solved for it, which may be of the other side of a cut."""
    if not (equation := step.layout.equation):
        return step.formula.tree
    terms = _terms(equation.left.tree) + _terms(equation.right.tree, -1)
    own = [sign for sign, node in terms if node == Name(step.name)]
    rest = [(sign, node) for sign, node in terms if node not in (Name(step.name), Literal(0.0))]
    if len(own) != 1 or not rest or any(step.name in names(node) for _, node in rest):
        return step.formula.tree
    solved = _sum([(-own[0] * sign, node) for sign, node in rest])

    def distance(right: Node) -> tuple[int, int]:
        return len({*names(right)} ^ {*names(wrong)}), len(_beyond(_terms(right), _terms(wrong)))

    return min(step.formula.tree, solved, key=distance)


def _terms(node: Node, sign: int = 1) -> list[_Term]:
    match node:
        case Apply("+" | "-" as operator, (left, right)):
            return _terms(left, sign) + _terms(right, sign if operator == "+" else -sign)
        case Apply("neg", (inner,)):
            return _terms(inner, -sign)
        case Apply("*" | "/" as operator, (left, right)) if len(first := _terms(left, sign)) == 1:
            return [(first[0][0], Apply(operator, (first[0][1], right)))]
    return [(sign, node)]


def _beyond(terms: list[_Term], others: list[_Term]) -> list[_Term]:
    shared = {(sign, spelled(gathered(node))) for sign, node in others}
    return [(sign, node) for sign, node in terms if (sign, spelled(gathered(node))) not in shared]


def _sum(terms: list[_Term]) -> Node:
    (sign, first), *rest = terms
    start = first if sign > 0 else Apply("neg", (first,))
    return reduce(lambda total, term: Apply("+" if term[0] > 0 else "-", (total, term[1])), rest, start)
