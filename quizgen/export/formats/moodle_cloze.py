"""The source of a gap in a Moodle cloze question, such as {2:NUMERICAL:=12.5:0.25~%0%25:0.5#Doubled.}"""

import re
from collections.abc import Sequence

from quizgen.export.number_ranges import numeral
from quizgen.immutable import immutable

_LIKE_A_GAP = re.compile(r"\{(?=\d*:[A-Z_]+:|#\d)")


@immutable
class Choice:
    """An option in HTML, or a number with its tolerance."""

    text: str
    credit: float
    feedback: str
    tolerance: str = ""


def without_gaps(html: str) -> str:
    """HTML with whatever Moodle would take for a gap escaped."""
    return _LIKE_A_GAP.sub("&#123;", html)


def gap_source(weight: int, kind: str, choices: Sequence[Choice]) -> str:
    return f"{{{weight}:{kind}:{'~'.join(_alternative(each, kind) for each in choices)}}}"


def _alternative(choice: Choice, kind: str) -> str:
    # Moodle shares the marks equally among the tick boxes that are wholly right.
    right = choice.credit == 1 or (kind == "MULTIRESPONSE" and choice.credit > 0)
    worth = "=" if right else f"%{numeral(choice.credit * 100)}%" if choice.credit or choice.tolerance else ""
    response = f"{choice.text}:{choice.tolerance}" if choice.tolerance else _escaped(choice.text)
    return worth + response + (f"#{_escaped(choice.feedback)}" if choice.feedback else "")


def _escaped(html: str) -> str:
    """HTML inside a gap, where Moodle decodes entities once and then drops the backslash of \\} and \\#."""
    html = re.sub(r"\\\Z", "&bsol;", html.replace("~", "&#126;"))
    html = re.sub(r"\A[=%]", lambda match: "&equals;" if match[0] == "=" else "&percnt;", html)
    return html.replace("&", "&amp;").replace("#", r"\#").replace("}", r"\}")
