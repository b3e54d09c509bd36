"""The proof that what is printed in place of a step's formula holds for the step's value."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest

from quizgen.errors import CheckError
from quizgen.formulas.evaluate import FAILURES, Values, compile_formula
from quizgen.formulas.parse import Apply, Literal, Name, Node
from quizgen.formulas.polynomial import polynomial
from quizgen.formulas.prose import Printed
from quizgen.problems.chain import ChainStep
from quizgen.problems.crosscheck import AGREEMENT
from quizgen.problems.layout.layout import StepTable
from quizgen.questions.working.route import Route
from quizgen.questions.working.tables import FilledColumn, filled_columns
from quizgen.text.plain import plain
from quizgen.yamlfiles.places import place


def prove_working(
    route: Route, givens: Printed, tables: Mapping[StepTable, Sequence[FilledColumn]] | None = None
) -> None:
    """Prove each equation and each use of a table's sums. `tables` saves filling them again."""
    for step in route.steps.values():
        _prove_equation(step, route.values, givens)
        if (sums := step.layout.sums) and sums.table in route.columns:
            filled = tables[sums.table] if tables else filled_columns(route.columns[sums.table], route.values)
            totals: dict[Node, float] = {Apply("sum", (each.column.heading,)): each.total for each in filled}
            _prove_sums(step, totals, route.values, givens)


def _prove_equation(step: ChainStep, values: Values, givens: Printed) -> None:
    equation = step.layout.equation
    if equation and not _balances(equation.left.tree, equation.right.tree, values):
        raise CheckError(
            f"{place(equation.left.source)}the value of '{step.name}' does not satisfy "
            f"'{equation.left.source.strip()}', for {_listed(givens)}. Correct 'solves' or the formula."
        )


def _prove_sums(step: ChainStep, totals: Mapping[Node, float], values: Values, givens: Printed) -> None:
    def with_totals(node: Node) -> Node:
        if node in totals:
            return Literal(totals[node])
        return (
            Apply(node.function, tuple(map(with_totals, node.arguments))) if isinstance(node, Apply) else node
        )

    sums = step.layout.sums
    if sums and not _balances(Name(step.name), with_totals(sums.tree), values):
        raise CheckError(
            f"{place(sums.table.where)}the sums of the table do not give '{step.name}', for "
            f"{_listed(givens)}. Give '{step.name}' the key line: own, to print its formula."
        )


def _balances(left: Node, right: Node, values: Values) -> bool:
    """Whether the terms cancel, for each power of x, to within a small share of the largest."""
    try:
        terms = [
            (polynomial(compile_formula(term)(values)) * sign).coefficients
            for term, sign in (*_terms(left, 1.0), *_terms(right, -1.0))
        ]
    except FAILURES:
        return False
    powers = list(zip_longest(*terms, fillvalue=0.0))
    noise = 1e-12 * max(abs(each) for power in powers for each in power)
    return all(abs(sum(power)) <= max(AGREEMENT * max(map(abs, power)), noise) for power in powers)


def _terms(node: Node, sign: float) -> Iterator[tuple[Node, float]]:
    if isinstance(node, Apply) and node.function in ("+", "-"):
        yield from _terms(node.arguments[0], sign)
        yield from _terms(node.arguments[1], sign if node.function == "+" else -sign)
    else:
        yield node, sign


def _listed(givens: Printed) -> str:
    return ", ".join(f"{name} = {plain(each)}" for name, each in givens.items()) or "any variant"
