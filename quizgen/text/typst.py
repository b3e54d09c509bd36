"""Typeset text as Typst markup. The functions that it calls are in templates/typst/maths.typ.

Every character of the text goes inside a string literal, where nothing is markup.
"""

import re
from functools import lru_cache
from itertools import zip_longest

from quizgen.text import tree as t
from quizgen.text.flatten import Fragment, Run, exponent_runs, flatten, words

_LONG_WORD = re.compile(r"[^\s/-]{40}(?=\S)")  # Typst would let it run off the page
_KERN = "#h(0.05em);"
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
def typst(text: t.Text | t.Span, *, boxed: bool = False) -> str:
    """`boxed` keeps every symbol whole, for templates whose own `variable` may end with a kern.

    >>> print(typst(("#1 costs $5 * ", t.Symbol("n"))))
    #"#1 costs $5 * ";#variable("n");
    """
    return "".join(
        [_word(part, boxed) if is_maths else _markup(part) for is_maths, part in words(flatten(text))]
    )


def unbroken(text: t.Text) -> str:
    """A line that is known to fit, and so needs none of the boxes that keep a word whole."""
    return _markup(flatten(text))


def _word(fragments: tuple[Fragment, ...], boxed: bool) -> str:
    """Typst may break a line at a kern or a slash, so a word with one is boxed. Boxes are slow, so few."""
    markup = _markup(fragments)
    breaks = any(isinstance(each, Run) and (each.level == "under" or "/" in each.text) for each in fragments)
    return f"#box[{markup}];" if boxed or breaks or _KERN in markup else markup


def _markup(fragments: tuple[Fragment, ...]) -> str:
    return "".join(
        [
            _code(fragment) + (_KERN if _would_touch(fragment, after) else "")
            for fragment, after in zip_longest(fragments, fragments[1:])
        ]
    )


def _would_touch(letter: Fragment, after: Fragment | None) -> bool:
    """Whether an italic letter leans into what follows it."""
    if not (isinstance(letter, Run) and isinstance(after, Run) and letter.face in ("variable", "barred")):
        return False
    return after.level == "super" or (not after.level and after.text[:1] in ")]|′")


@lru_cache(maxsize=4096)
def _code(fragment: Fragment) -> str:
    match fragment:
        case Run(text, face, level):
            body = _CALLS[face].format(string(_LONG_WORD.sub("\\g<0>\u200b", text)))
            return f"#{level}({body});" if level else f"#{body};"
        case t.Fraction(above, below):
            return f"#fraction[{_markup(flatten(above))}][{_markup(flatten(below))}];"
        case t.Root(body, index):
            return f"#radical({string(index)})[{_markup(flatten(body))}];"
        case t.Fence(body, marks):
            return f"#fence({string(marks[0])}, {string(marks[1])})[{_markup(flatten(body))}];"
        case t.Power(base, power):
            return f"#power[{_markup(flatten(base))}][{_markup(tuple(exponent_runs(power)))}];"
