"""Typeset text as plain text, for CSV, JSON, alt text and the terminal."""

import re

from quizgen.text import tree as t
from quizgen.text.numbers import with_unit
from quizgen.units import superscript

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffe\uffff]")
_JOINTS = (t.Operator, t.Word)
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
    if isinstance(text, str):
        return text
    # The commonest come first, and no pattern captures, which is much slower.
    match text:
        case t.Number():
            return with_unit(text.digits, text.unit)
        case tuple():
            return "".join([span if isinstance(span, str) else plain(span) for span in text])
        case t.Symbol():
            return f"{text.base}_{text.subscript}" if text.subscript else text.base
        case t.Operator():
            return text.sign if text.prefix else ", " if text.sign == "," else f" {text.sign} "
        case t.Row():
            return _row(text.items)
        case t.Fence():
            return text.marks[0] + plain(text.body) + text.marks[1]
        case t.Fraction():
            above = plain(text.above) if _is_product(text.above) else _grouped(text.above)
            return f"{above}/{_grouped(text.below)}"
        case t.Power():
            if _WHOLE.fullmatch(power := plain(text.exponent)) and not isinstance(text.base, t.Power):
                return _grouped(text.base) + superscript(int(power.replace("−", "-")))
            return f"{_grouped(text.base)}^{_grouped(text.exponent)}"
        case t.Emphasis() | t.Word():
            return text.text
        case t.Root():
            return f"root{text.index}({plain(text.body)})" if text.index else f"√{_grouped(text.body)}"


def _row(items: tuple[t.Math, ...]) -> str:
    """Factors are spaced. A fraction is bracketed before another, which would seem to be below its line."""
    pieces: list[str] = []
    factor = None  # the item before, if it is one
    for item in items:
        joins = isinstance(item, _JOINTS)
        if factor and not joins:
            if isinstance(factor, t.Fraction):
                pieces[-1] = f"({pieces[-1]})"
            if not isinstance(item.base if isinstance(item, t.Power) else item, t.Fence):
                pieces.append(" ")
        pieces.append(plain(item))
        factor = None if joins else item
    return "".join(pieces)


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
