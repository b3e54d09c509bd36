"""Typeset text as Typst markup. The functions that it calls are in templates/typst/maths.typ.

Every character of the text goes inside a string literal, where nothing is markup.
"""

from __future__ import annotations

from quizgen.text import tree as t
from quizgen.text.pieces import Piece, Run, exponent, pieces

_CALLS = {
    "roman": "{}",
    "italic": "emph({})",
    "bold": "strong({})",
    "variable": "variable({})",
    "barred": "barred({})",
}


def string(text: str) -> str:
    """A string literal."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n").replace("\r", "\\r")
    return f'"{escaped}"'


def typst(text: t.Text | t.Span) -> str:
    """
    >>> print(typst(("#1 costs $5 * ", t.Symbol("n"))))
    #"#1 costs $5 * ";#variable("n");
    """
    return "".join(f"#{_code(piece)};" for piece in pieces(text))


def _code(piece: Piece) -> str:
    match piece:
        case Run(text, face, level):
            body = _CALLS[face].format(string(text))
            return f"{level}({body})" if level else body
        case t.Fraction(above, below):
            return f"fraction[{typst(above)}][{typst(below)}]"
        case t.Root(body, index):
            return f"radical({string(index)})[{typst(body)}]"
        case t.Fence(body, marks):
            return f"fence({string(marks[0])}, {string(marks[1])})[{typst(body)}]"
        case t.Power(base, power):
            raised = "".join(f"#{_code(run)};" for run in exponent(power))
            return f"power[{typst(base)}][{raised}]"
