"""Typeset text as plain text, for CSV, JSON, alt text and the terminal."""

import re

from quizgen.text import tree as t
from quizgen.text.numbers import with_unit

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffe\uffff]")


def plain(text: t.Text | t.Span) -> str:
    """
    >>> plain(("Find ", t.Fraction(t.Row((t.Symbol("M"), t.Symbol("c"))), t.Symbol("I"))))
    'Find (M c)/I'
    """
    match text:
        case tuple():
            return "".join(map(plain, text))
        case str():
            return text
        case t.Emphasis() | t.Word():
            return text.text
        case t.Symbol(base, subscript):
            return f"{base}_{subscript}" if subscript else base
        case t.Number(digits, unit):
            return with_unit(digits, unit)
        case t.Operator(sign, prefix):
            return sign if prefix else f"{sign} " if sign == "," else f" {sign} "
        case t.Row(items):
            return "".join(_gap(items, index) + plain(item) for index, item in enumerate(items))
        case t.Fraction(above, below):
            return f"{_grouped(above)}/{_grouped(below)}"
        case t.Root(body, index):
            return f"root{index}({plain(body)})" if index else f"√{_grouped(body)}"
        case t.Power(base, exponent):
            return f"{plain(base)}^{_grouped(exponent)}"
        case t.Fence(body, marks):
            return marks[0] + plain(body) + marks[1]


def _gap(items: tuple[t.Math, ...], index: int) -> str:
    tight = not index or any(isinstance(item, t.Operator | t.Word) for item in items[index - 1 : index + 1])
    bracket = isinstance(items[index], t.Fence) and not isinstance(items[index - 1], t.Fraction)
    return "" if tight or bracket else " "


def _grouped(node: t.Math) -> str:
    compound = isinstance(node, t.Row | t.Fraction) or (isinstance(node, t.Number) and node.unit)
    return f"({plain(node)})" if compound else plain(node)


def plain_line(text: str) -> str:
    """Users' text on one line, without the control characters that XML cannot hold."""
    return " ".join(_CONTROL.sub(" ", text).split())
