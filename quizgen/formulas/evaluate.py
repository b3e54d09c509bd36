"""Formula trees as Python closures over a dictionary of SI values.

NaN means "does not apply", as when the shear is nowhere zero on a stretch. min, max and largest skip it.
"""

import math
import operator
from collections.abc import Callable
from typing import Any

from quizgen.formulas.follow_through import OPERATIONS
from quizgen.formulas.parse import Apply, Literal, Name, Node
from quizgen.formulas.polynomial import Polynomial, polynomial

Values = dict[str, Any]
Formula = Callable[[Values], Any]

SOLVER = "solver()"  # the key, which no file can name, of the object that answers dotted names
FAILURES = (ArithmeticError, ValueError)


def _near(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9)


def _applicable(values: tuple[float, ...]) -> list[float]:
    return [value for value in values if not math.isnan(value)] or [math.nan]


def _zero(function: Polynomial | float, left: float, right: float) -> float:
    return next(iter(polynomial(function).crossings(left, right)), math.nan)


def _power(base: Any, exponent: float) -> Any:
    return base**exponent if isinstance(base, Polynomial) else math.pow(base, exponent)


def _add(a: Any, b: Any) -> Any:
    total = a + b
    return 0.0 if type(total) is float and abs(total) < 1e-12 * abs(a) else total


def _subtract(a: Any, b: Any) -> Any:
    total = a - b
    return 0.0 if type(total) is float and abs(total) < 1e-12 * abs(a) else total


FUNCTIONS: dict[str, Callable[..., Any]] = OPERATIONS | {
    "+": _add,
    "-": _subtract,
    "^": _power,
    "<": lambda a, b: a < b and not _near(a, b),
    ">": lambda a, b: a > b and not _near(a, b),
    "<=": lambda a, b: a <= b or _near(a, b),
    ">=": lambda a, b: a >= b or _near(a, b),
    "==": _near,
    "!=": lambda a, b: not _near(a, b),
    "and": operator.and_,
    "or": operator.or_,
    "not": operator.not_,
    "min": lambda *values: min(_applicable(values)),
    "max": lambda *values: max(_applicable(values)),
    "largest": lambda *values: max(map(abs, _applicable(values))),
    "round_up": lambda value, step: math.ceil(value / step - 1e-9) * step,
    "round_down": lambda value, step: math.floor(value / step + 1e-9) * step,
    "zero": _zero,
}


def compile_formula(node: Node) -> Formula:
    if isinstance(node, Literal):
        number = node.si
        return lambda values: number
    if isinstance(node, Name):
        name = node.name
        if name == "pi":
            return lambda values: math.pi
        return (lambda values: values[SOLVER].read(name)) if "." in name else operator.itemgetter(name)
    name, parts = node.function, [compile_formula(each) for each in node.arguments]
    if name == "if":
        return lambda values: parts[1 if parts[0](values) else 2](values)
    if "." in name:
        return lambda values: values[SOLVER].read(name, *[part(values) for part in parts])
    if name not in FUNCTIONS:
        return lambda values: polynomial(values[name])(parts[0](values))
    function = FUNCTIONS[name]
    if len(parts) == 2:
        return _binary(function, node, *parts)
    if len(parts) == 1:
        (only,) = parts
        return lambda values: function(only(values))
    return lambda values: function(*[part(values) for part in parts])


def _binary(function: Callable[..., Any], node: Apply, first: Formula, second: Formula) -> Formula:
    """Every mistake is carried through these, so the commonest forms save themselves a call."""
    left, right = node.arguments
    if isinstance(right, Literal):
        number = right.si
        if node.function == "^" and number in (2, 3, 4) and not right.unit:
            return lambda values: first(values) ** number
        return lambda values: function(first(values), number)
    if isinstance(left, Literal):
        number = left.si
        return lambda values: function(number, second(values))
    if node.function == "*":
        return lambda values: first(values) * second(values)
    if node.function == "/":
        return lambda values: first(values) / second(values)
    return lambda values: function(first(values), second(values))
