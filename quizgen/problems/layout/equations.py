"""Reading a step's `solves`, `principle` and `limits`."""

import re
from collections.abc import Mapping

from quizgen.formulas.parse import Apply, Name, Node, parse, substitute
from quizgen.formulas.scope import Scope
from quizgen.formulas.typeset import SUM, row
from quizgen.problems.layout.layout import Equation
from quizgen.text import tree as t
from quizgen.text.numbers import MINUS
from quizgen.text.plain import plain_line
from quizgen.yamlfiles.places import error

_PIECES = re.compile(r"(?P<sum>[Σ∑]\s*|\bsum (?=[A-Z]))|\s*(?P<sign>[=+−]| - )\s*|(?P<name>[^\W_Σ]\w*)|.")


def read_equation(step: str, source: str, scope: Scope, bindings: Mapping[str, Node]) -> Equation:
    tree = substitute(parse(source), bindings)
    if not (isinstance(tree, Apply) and tree.function == "=="):
        raise error(source, f"'solves' of '{step}' is not an equation. Write it as left = right.")
    scope.check(source, Apply("-", tree.arguments))  # The sides have one dimension, and may depend on x.
    left, right = (scope.check(source, side) for side in tree.arguments)
    equation = Equation(left, right, solved=left.tree == Name(step) and step not in right.reads)
    if step not in equation.reads:
        raise error(source, f"'solves' would hold whatever '{step}' is. Use '{step}' in the equation.")
    if solver := next((name for name in equation.reads if "." in name), None):
        raise error(source, f"'solves' is printed, so it cannot read '{solver}'. Use 'check' for the solver.")
    return equation


def read_principle(source: str) -> t.Math:
    """Such as "ΣM_A = 0" or "sum F_y = 0". Whatever does not look like a symbol is set as words."""
    nodes: list[t.Math] = []
    for piece in _PIECES.finditer(plain_line(source).strip()):
        text = piece[0]
        if piece["sum"]:
            nodes.append(SUM)
        elif piece["sign"]:
            nodes.append(t.Operator(text.strip().replace("-", MINUS)))
        elif text.isdigit():
            nodes.append(t.Number(text))
        elif piece["name"] and (len(text) == 1 or text in t.GREEK or re.search(r"[_\d]", text)):
            nodes.append(t.symbol(text))
        elif nodes and isinstance(nodes[-1], t.Word) and nodes[-1] != SUM:
            nodes[-1] = t.Word(nodes[-1].text + text)
        else:
            nodes.append(t.Word(text))
    return row(*nodes)


def read_limits(limits: list[str], formula: Node) -> tuple[str, ...]:
    values = formula.arguments if isinstance(formula, Apply) and formula.function in ("min", "max") else ()
    if len(values) != len(limits):
        fix = "Give one name for each of its values, as in [bending, shear] for min(q_bend, q_shear)."
        raise error(limits[0], f"'limits' needs a step that is a min or a max. {fix}")
    return tuple(map(str, limits))
