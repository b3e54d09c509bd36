"""Typeset text as Typst markup. The functions that it calls are in templates/typst/maths.typ.

Every character of the text goes inside a string literal, where nothing is markup.
"""

import re
from functools import lru_cache

from quizgen.text import tree as t
from quizgen.text.flatten import Fragment, Run, exponent_runs, flatten

_LONG_WORD = re.compile(r"[^\s/-]{40}(?=\S)")  # Typst would let it run off the page
_CALLS = {
    "roman": "{}",
    "italic": "emph({})",
    "bold": "strong({})",
    "variable": "variable({})",
    "barred": "barred({})",
    "ringed": "text(1.45em, baseline: 0.09em, top-edge: 0.5em, bottom-edge: 0em, {})",
}


def string(text: str) -> str:
    """A string literal."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n").replace("\r", "\\r")
    return f'"{escaped}"'


@lru_cache(maxsize=4096)
def typst(text: t.Text | t.Span) -> str:
    """
    >>> print(typst(("#1 costs $5 * ", t.Symbol("n"))))
    #"#1 costs $5 * ";#variable("n");
    """
    return "".join(map(_span, text if isinstance(text, tuple) else (text,)))


@lru_cache(maxsize=4096)
def _span(span: t.Span) -> str:
    """Typst may break a line at the kern after a variable, so what follows one is boxed with it."""
    runs = [fragment for fragment in flatten(span)[:-1] if isinstance(fragment, Run)]
    kerned = any(run.face in ("variable", "barred") or run.level == "under" for run in runs)
    return f"#box[{_markup(span)}];" if kerned else _markup(span)


def _markup(span: t.Span) -> str:
    return "".join(f"#{_code(fragment)};" for fragment in flatten(span))


def _code(fragment: Fragment) -> str:
    match fragment:
        case Run(text, face, level):
            body = _CALLS[face].format(string(_LONG_WORD.sub("\\g<0>\u200b", text)))
            return f"{level}({body})" if level else body
        case t.Fraction(above, below):
            return f"fraction[{_markup(above)}][{_markup(below)}]"
        case t.Root(body, index):
            return f"radical({string(index)})[{_markup(body)}]"
        case t.Fence(body, marks):
            return f"fence({string(marks[0])}, {string(marks[1])})[{_markup(body)}]"
        case t.Power(base, power):
            raised = "".join(f"#{_code(run)};" for run in exponent_runs(power))
            return f"power[{_markup(base)}][{raised}]"
