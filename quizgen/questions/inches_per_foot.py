"""Showing the 12 inches in a foot, in a line of working that mixes the two."""

import math
from collections.abc import Callable, Mapping

from quizgen.formulas.evaluate import FAILURES, Values, compile_formula
from quizgen.formulas.parse import Apply, Node, names
from quizgen.formulas.scope import Entry
from quizgen.formulas.typeset import row
from quizgen.text import tree as t
from quizgen.units import Unit

_ROOTS = {"sqrt": 2, "cbrt": 3}


def _twelves(tree: Node, values: Values, entries: Mapping[str, Entry], size: float) -> int:
    """The power of 12 by which the printed numbers fall short of the result, apart from powers of ten."""
    read = [name for name in names(tree) if name in entries]
    if not all(isinstance(values[name], float) for name in read):
        return 0
    evaluate = compile_formula(tree)
    try:
        printed = evaluate(values | {name: values[name] / entries[name].unit.size for name in read})
        decades = math.log10(evaluate(values) / size / printed)
    except FAILURES:
        return 0
    return next((k for k in range(-4, 5) if abs(math.remainder(decades - k * math.log10(12), 1)) < 1e-7), 0)


def with_feet_converted(
    tree: Node, values: Values, entries: Mapping[str, Entry], unit: Unit, put_in: Callable[[Node], t.Math]
) -> t.Math:
    """The formula with its numbers put in, times 12 in/ft as often as its result in `unit` needs."""
    index, inner = 1, tree
    if isinstance(tree, Apply) and tree.function in _ROOTS:
        index, inner = _ROOTS[tree.function], tree.arguments[0]
    product = isinstance(inner, Apply) and inner.function in ("*", "/")
    if not product or not (power := _twelves(inner, values, entries, unit.size**index)):
        return put_in(tree)
    inches, foot = t.Number("12", "in"), t.Number("1", "ft")
    factor: t.Math = t.Fraction(inches, foot) if power > 0 else t.Fraction(foot, inches)
    if abs(power) > 1:
        factor = t.Power(t.Fence(factor), t.Number(str(abs(power))))
    converted = row(put_in(inner), t.Operator("×"), factor)
    return converted if index == 1 else t.Root(converted, "" if index == 2 else str(index))
