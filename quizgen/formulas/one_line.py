"""Maths with a slash for every fraction, so that it is no taller than the words around it."""

import math
from functools import reduce

from quizgen.formulas.parse import Apply, Literal, Node
from quizgen.formulas.typeset import row
from quizgen.text import tree as t

_SLASH = t.Word("/")


def gathered(node: Node) -> Node:
    """Each product as one fraction with its number first: w L (2 L / 3) / a becomes 2 w L² / (3 a)."""
    if not isinstance(node, Apply):
        return node
    if node.function not in ("*", "/"):
        return Apply(node.function, tuple(map(gathered, node.arguments)))
    powers: dict[Node, float] = {}
    numbers: dict[int, list[float]] = {1: [], -1: []}  # above the line, and below it

    def gather(each: Node, side: int) -> None:
        match each:
            case Apply("*" | "/" as operator, (left, right)):
                gather(left, side)
                gather(right, side if operator == "*" else -side)
            case Apply("neg", (inner,)):
                numbers[1].append(-1)
                gather(inner, side)
            case Literal() if not each.unit:
                numbers[side].append(each.number)
            case _:
                base, power = each, 1.0
                if (
                    isinstance(each, Apply)
                    and each.function == "^"
                    and isinstance(each.arguments[1], Literal)
                ):
                    base, power = each.arguments[0], each.arguments[1].number
                base = gathered(base)
                powers[base] = powers.get(base, 0) + side * power

    def product(side: int) -> Node:
        number = Literal(abs(float(math.prod(numbers[side]))))
        own = {base: power * side for base, power in powers.items() if power * side > 0}
        factors = [base if power == 1 else Apply("^", (base, Literal(power))) for base, power in own.items()]
        listed = factors if number.number == 1 and factors else [number, *factors]
        return reduce(lambda left, right: Apply("*", (left, right)), listed)

    gather(node, 1)
    above, below = product(1), product(-1)
    whole = above if below == Literal(1.0) else Apply("/", (above, below))
    return Apply("neg", (whole,)) if math.prod(numbers[1] + numbers[-1]) < 0 else whole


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
