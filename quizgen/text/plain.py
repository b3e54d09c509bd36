"""Typeset text as plain text, for CSV, JSON, alt text and the terminal."""

import re

from quizgen.text import tree as t
from quizgen.text.numbers import with_unit
from quizgen.units import superscript

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffe\uffff]")
_WHOLE = re.compile("−?[0-9]{1,3}")
_INDEX = r"[^\W_⁰¹²³⁴⁵⁶⁷⁸⁹]+"
_LETTER = r"[^\W\d_]\u0304?′*"
# A letter with a subscript, or one that opens an equation after a word. Any other may be a unit or a word.
_SYMBOL = re.compile(
    rf"(?<![^\W_⁰¹²³⁴⁵⁶⁷⁸⁹])({_LETTER})_({_INDEX}(?:,{_INDEX})*)|(?<=[a-z,] )({_LETTER})(?= = )"
)


def plain(text: t.Text | t.Span) -> str:
    """
    >>> plain(("Find ", t.Fraction(t.Row((t.Symbol("M"), t.Symbol("c"))), t.Symbol("I"))))
    'Find M c/I'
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
            return "".join(_gap(items, index) + _factor(items, index) for index in range(len(items)))
        case t.Fraction(above, below):
            return f"{plain(above) if _is_product(above) else _grouped(above)}/{_grouped(below)}"
        case t.Root(body, index):
            return f"root{index}({plain(body)})" if index else f"√{_grouped(body)}"
        case t.Power(base, exponent):
            if _WHOLE.fullmatch(power := plain(exponent)) and not isinstance(base, t.Power):
                return _grouped(base) + superscript(int(power.replace("−", "-")))
            return f"{_grouped(base)}^{_grouped(exponent)}"
        case t.Fence(body, marks):
            return marks[0] + plain(body) + marks[1]


def _gap(items: tuple[t.Math, ...], index: int) -> str:
    tight = not index or any(isinstance(item, t.Operator | t.Word) for item in items[index - 1 : index + 1])
    item = items[index]
    return "" if tight or isinstance(item.base if isinstance(item, t.Power) else item, t.Fence) else " "


def _factor(items: tuple[t.Math, ...], index: int) -> str:
    """A fraction is bracketed before another factor, which would seem to be below its line."""
    item, after = items[index], items[index + 1 : index + 2]
    multiplied = after and not isinstance(after[0], t.Operator | t.Word)
    return _grouped(item) if multiplied and isinstance(item, t.Fraction) else plain(item)


def _is_product(node: t.Math) -> bool:
    """Whether it is only factors, of which none holds a slash that the fraction's own would run into."""
    return isinstance(node, t.Row) and all(
        isinstance(item, t.Symbol | t.Fence | t.Power)
        or (isinstance(item, t.Number) and not item.unit)
        or item == t.Operator("×")
        or _is_product(item)
        for item in node.items
    )


def _grouped(node: t.Math) -> str:
    compound = isinstance(node, t.Row | t.Fraction) or (isinstance(node, t.Number) and node.unit)
    return f"({plain(node)})" if compound else plain(node)


def from_plain(text: str) -> t.Text:
    """Plain text with its symbols and powers typeset again. Fractions stay on the line.

    >>> from_plain("d_1² + x^2")
    (Symbol(base='d', subscript='1'), '² + x²')
    """
    text = re.sub(r"\^([0-9])(?![0-9]|\.[0-9])", lambda power: superscript(int(power[1])), text)
    pieces = _SYMBOL.split(text)
    spans: list[t.Span] = [pieces[0]]
    for at in range(1, len(pieces), 4):
        base, subscript, bare, after = pieces[at : at + 4]
        spans += [t.Symbol(base, subscript) if base else t.Symbol(bare), after]
    return tuple(filter(None, spans))


def plain_line(text: str) -> str:
    """Users' text on one line, without the control characters that XML cannot hold."""
    return " ".join(_CONTROL.sub(" ", text).split())
