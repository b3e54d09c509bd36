"""Typeset text as XHTML with MathML, for browsers and QTI 2.1."""

from collections.abc import Callable
from html import escape

from quizgen.text import tree as t
from quizgen.text.numbers import with_unit

NAMESPACE = "http://www.w3.org/1998/Math/MathML"


def xhtml(text: t.Text, *, namespace: bool = True) -> str:
    """A paragraph's content. A lone quantity stays ordinary text, so that it matches its sentence."""
    return "".join(_span(span, namespace) for span in text)


def mathml(node: t.Math, *, namespace: bool = True, display: bool = False) -> str:
    """A `<math>` element; `display` asks for full-size fractions."""
    body = f'<mstyle displaystyle="true">{element(node)}</mstyle>' if display else element(node)
    return f'<math xmlns="{NAMESPACE}">{body}</math>' if namespace else f"<math>{body}</math>"


def _span(span: t.Span, namespace: bool) -> str:
    match span:
        case str():
            return escape(span, quote=False)
        case t.Emphasis(text, strong):
            return f"<strong>{escape(text)}</strong>" if strong else f"<em>{escape(text)}</em>"
        case t.Number(digits, unit):
            return escape(with_unit(digits, unit)).replace(" ", "\u00a0")
    return mathml(span, namespace=namespace)


def element(node: t.Math, child: Callable[[t.Math], str] | None = None) -> str:
    """The MathML element for `node`. `child`, if given, writes the nodes inside it."""
    child = child or element
    match node:
        case t.Symbol(base, subscript):
            style = ' mathvariant="italic"' if len(base.replace(t.MACRON, "")) > 1 else ""
            letter = f"<mi{style}>{escape(base.replace(t.MACRON, ''))}</mi>"
            if t.MACRON in base:
                # As an accent, Chromium sets the bar right on the letter, where it cannot be seen.
                letter = f'<mover accent="false">{letter}<mo>¯</mo></mover>'
            return f"<msub>{letter}<mtext>{escape(subscript)}</mtext></msub>" if subscript else letter
        case t.Number(digits, unit):
            tail = escape(with_unit("", unit)).replace(" ", "\u00a0")
            return f"<mrow><mn>{digits}</mn><mtext>{tail}</mtext></mrow>" if unit else f"<mn>{digits}</mn>"
        case t.Word(text):
            return "<mtext>" + escape(text).replace(" ", "\u00a0") + "</mtext>"
        case t.Operator(sign, prefix):
            return f'<mo form="prefix">{escape(sign)}</mo>' if prefix else f"<mo>{escape(sign)}</mo>"
        case t.Row(items):
            return f"<mrow>{''.join(map(child, items))}</mrow>"
        case t.Fraction(above, below):
            return f"<mfrac>{child(above)}{child(below)}</mfrac>"
        case t.Root(body, ""):
            return f"<msqrt>{child(body)}</msqrt>"
        case t.Root(body, index):
            return f"<mroot>{child(body)}<mn>{index}</mn></mroot>"
        case t.Power(base, exponent):
            return f"<msup>{child(base)}{child(exponent)}</msup>"
        case t.Fence(body, marks):
            return f"<mrow><mo>{marks[0]}</mo>{child(body)}<mo>{marks[1]}</mo></mrow>"
