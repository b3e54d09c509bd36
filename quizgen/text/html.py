"""Typeset text as HTML for WeasyPrint, which has no MathML. The classes are in templates/html/maths.css."""

from functools import lru_cache
from html import escape
from unicodedata import normalize

from quizgen.text import tree as t
from quizgen.text.flatten import Fragment, Run, exponent_runs, flatten, inline_fractions
from quizgen.text.plain import from_plain, plain

# In em, at maths.css's line height: a line's height above and below its baseline, and a fraction bar's.
_ABOVE, _BELOW, _AXIS = 0.95, 0.35, 0.25
_RULE = 0.05
_GAP = 0.1  # over a root, and under a fraction bar, which an exponent would touch
_TAGS = {
    "roman": "{}",
    "italic": "<em>{}</em>",
    "bold": "<strong>{}</strong>",
    "variable": "<var>{}</var>",
    "barred": '<var class="barred">{}</var>',
    "ringed": '<span class="ring">{}</span>',
}
_LEVELS = {"": "{}", "sub": "<sub>{}</sub>", "super": "<sup>{}</sup>", "under": '<sub class="under">{}</sub>'}


def html(text: t.Text | t.Span) -> str:
    """
    >>> html(("a < b in ", t.Symbol("σ", "max")))
    'a &lt; b in <var>σ</var><sub>max</sub>'
    """
    return fragments_html(flatten(text))


def unstyled_html(text: t.Text) -> str:
    """For a page that has neither our style sheet nor a typesetter. Fractions stay on the line.

    >>> unstyled_html((t.Symbol("I"), " has ", t.Symbol("y" + t.MACRON, "1")))
    '<var>I</var> has <var>ȳ</var><sub>1</sub>'
    """
    return "".join(map(_unstyled, inline_fractions(text)))


@lru_cache(maxsize=1024)
def _unstyled(span: t.Span) -> str:
    parts = []
    on_line = all(isinstance(each, Run) for each in flatten(span))
    for run in flatten(span if on_line else from_plain(plain(span))):
        assert isinstance(run, Run)
        if run.face == "barred":
            run = Run(normalize("NFC", run.text + t.MACRON), "variable", run.level)
        parts.append(_fragment(run._replace(level="sub") if run.level == "under" else run))
    return "".join(parts)


def fragments_html(fragments: tuple[Fragment, ...]) -> str:
    return "".join(map(_fragment, fragments))


def extent(text: t.Text | t.Span) -> tuple[float, float]:
    """How far one line of it extends above and below the baseline, in em."""
    extents = [(_ABOVE, _BELOW)]
    for fragment in flatten(text):
        match fragment:
            case t.Fraction(above, below):
                extents.append((sum(extent(above)) + _AXIS + _RULE, sum(extent(below)) + _GAP - _AXIS))
            case t.Root(body):
                top, bottom = extent(body)
                extents.append((top + _RULE + _GAP, bottom))
            case t.Fence(body) | t.Power(body):
                extents.append(extent(body))
    return max(top for top, _ in extents), max(bottom for _, bottom in extents)


def _fragment(fragment: Fragment) -> str:
    match fragment:
        case Run(text, face, level):
            body = _TAGS[face].format(escape(text))
            return _LEVELS[level].format(body)
        case t.Fraction(above, below):
            # An inline block stands on the baseline of its last line, which is the denominator.
            drop = _AXIS - _GAP - extent(below)[0]
            return (
                f'<span class="fraction" style="vertical-align:{drop:.2f}em">'
                f'<span class="above">{html(above)}</span><span class="below">{html(below)}</span></span>'
            )
        case t.Root(body, index):
            degree = f'<sup class="index">{escape(index)}</sup>' if index else ""
            return f'{degree}<span class="root"><span class="radicand">{html(body)}</span></span>'
        case t.Fence(body, marks):
            top, bottom = extent(body)
            style = f"transform:translateY({_AXIS - (top - bottom) / 2:.2f}em) scaleY({top + bottom:.2f})"
            left, right = (f'<span class="fence" style="{style}">{escape(mark)}</span>' for mark in marks)
            return left + html(body) + right
        case t.Power(base, power):
            raised = "".join(map(_fragment, exponent_runs(power)))
            lift = (extent(base)[0] - 0.55) / 0.7  # in the exponent's own, smaller em
            return f'{html(base)}<sup style="vertical-align:{lift:.2f}em">{raised}</sup>'
