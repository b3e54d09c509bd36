"""Maths with a slash for every fraction, so that feedback is no taller than its words."""

import math
from functools import reduce

from quizgen.formulas.parse import Apply, Literal, Node
from quizgen.formulas.typeset import row
from quizgen.text import tree as t

_SLASH = t.Word("/")


def gathered(node: Node) -> Node:
    """Each product as one fraction with its number first: W (2 L / 3) / a becomes 2 W L / (3 a)."""
    if not isinstance(node, Apply):
        return node
    if node.function not in ("*", "/"):
        return Apply(node.function, tuple(map(gathered, node.arguments)))
    factors: dict[bool, list[Node]] = {True: [], False: []}
    numbers: dict[bool, list[float]] = {True: [], False: []}

    def gather(each: Node, above: bool) -> None:
        match each:
            case Apply("*" | "/" as operator, (left, right)):
                gather(left, above)
                gather(right, above == (operator == "*"))
            case Apply("neg", (inner,)):
                numbers[True].append(-1)
                gather(inner, above)
            case Literal() if not each.unit:
                numbers[above].append(each.number)
            case _:
                factors[above].append(gathered(each))

    def product(above: bool) -> Node:
        number = Literal(abs(float(math.prod(numbers[above]))))
        listed = factors[above] if number.number == 1 and factors[above] else [number, *factors[above]]
        return reduce(lambda left, right: Apply("*", (left, right)), listed)

    gather(node, True)
    whole = Apply("/", (product(True), product(False))) if factors[False] or numbers[False] else product(True)
    return Apply("neg", (whole,)) if math.prod(numbers[True] + numbers[False]) < 0 else whole


def on_one_line(node: t.Math) -> t.Math:
    """
    >>> from quizgen.text.plain import plain
    >>> a, b = t.Symbol("a"), t.Symbol("b")
    >>> half = t.Fraction(row(a, t.Operator("+"), b), t.Number("2"))
    >>> [plain(on_one_line(each)) for each in (row(a, half), row(half, a), t.Fraction(a, half))]
    ['a(a + b)/2', '((a + b)/2) a', 'a/((a + b)/2)']
    """
    match node:
        case t.Fraction(above, below):
            top, bottom = on_one_line(above), on_one_line(below)
            compound = isinstance(bottom, t.Row) or _has_unit(bottom)
            loose = isinstance(top, t.Row) and any(_joins_terms(each) or each == _SLASH for each in top.items)
            return row(
                t.Fence(top) if loose or _has_unit(top) else top,
                _SLASH,
                t.Fence(bottom) if compound else bottom,
            )
        case t.Row(items):
            flat = []
            for item, after in zip(items, (*items[1:], None), strict=True):
                multiplied = isinstance(item, t.Fraction) and after is not None and not _joins_terms(after)
                flat.append(t.Fence(on_one_line(item)) if multiplied else on_one_line(item))
            return row(*flat)
        case t.Fence(body, marks):
            return t.Fence(on_one_line(body), marks)
        case t.Power(base, exponent):
            return t.Power(on_one_line(base), exponent)
        case t.Root(body, index):
            return t.Root(on_one_line(body), index)
    return node


def _joins_terms(node: t.Math) -> bool:
    return isinstance(node, t.Operator) and node.sign not in "×·" and not node.prefix


def _has_unit(node: t.Math) -> bool:
    return isinstance(node, t.Number) and (bool(node.unit) or "×" in node.digits)
