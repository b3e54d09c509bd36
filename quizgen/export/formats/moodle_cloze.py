"""Moodle's cloze questions: text with gaps such as {2:NUMERICAL:=12.5:0.25~%0%25:0.5#Doubled.}"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from fractions import Fraction

from quizgen.export.content import truth_word
from quizgen.export.credit import option_credit, value_credit
from quizgen.export.markup import tag, text
from quizgen.export.number_ranges import Band, key_band, written, wrong_bands
from quizgen.export.pools import Draft
from quizgen.questions.question import Item

_LIKE_A_GAP = re.compile(r"\{(?=\d*:[A-Z_]+:|#\d)")


def weights(points: Sequence[float]) -> list[int]:
    """Whole numbers in the ratio of `points`, which a gap's weight must be.

    >>> weights([2, 4]), weights([0.5, 1.25]), weights([1 / 3] * 3)
    ([2, 4], [2, 5], [1, 1, 1])
    """
    exact = [Fraction(each / max(points)).limit_denominator(10_000) for each in points]
    scale = math.lcm(*(each.denominator for each in exact))
    if all(abs(each - round(each)) < 1e-9 and each > 0.5 for each in points):
        return [round(each) for each in points]
    return [max(1, round(each * min(scale, 10_000))) for each in exact]


def cloze_text(draft: Draft) -> str:
    html, labelled = draft.html, len(draft.items) > 1
    blocks = [_inert(html.stem(draft.question, draft.items))]
    for item, weight in zip(draft.items, weights([item.points for item in draft.items]), strict=True):
        blocks.append(_inert(html.prompt(item, labelled=labelled)))
        if item.kind == "numeric":
            blocks.append(tag("p", _numeric_gap(draft, item, weight), " ", html.words(item.answer.units[0])))
            blocks.append(html.how_to_type(item.answer))
            continue
        lettered = any(option.figure for option in item.options)
        if lettered:
            blocks.append(_inert(html.lettered(item)))
            draft.notes.append(
                "A cloze gap cannot hold images. The diagrams are lettered in the text, "
                "and the gap takes a letter."
            )
        blocks.append(tag("div", _choice_gap(draft, item, weight, lettered), style="margin-bottom: 1em"))
    return "".join(blocks)


def _inert(html: str) -> str:
    """HTML in which Moodle finds no gap."""
    return _LIKE_A_GAP.sub("&#123;", html)


def _escaped(html: str) -> str:
    """HTML inside a gap, where Moodle decodes entities once and then drops the backslash of \\} and \\#."""
    html = re.sub(r"\\\Z", "&bsol;", html.replace("~", "&#126;"))
    html = re.sub(r"\A[=%]", lambda match: "&equals;" if match[0] == "=" else "&percnt;", html)
    return html.replace("&", "&amp;").replace("#", r"\#").replace("}", r"\}")


def _alternative(draft: Draft, credit: float, answer: str, feedback: str) -> str:
    worth = "=" if credit == 1 else f"%{written(credit * 100)}%" if credit else ""
    return worth + answer + (f"#{_escaped(draft.html.words(feedback))}" if feedback else "")


def _choice_gap(draft: Draft, item: Item, weight: int, lettered: bool) -> str:
    alternatives = []
    for option in item.options:
        if item.kind == "truefalse":
            shown = truth_word(option)
        else:
            shown = text(option.label) if lettered else draft.html.option(option)
        credit = option_credit(item, option, draft.scoring)
        alternatives.append(_alternative(draft, credit, _escaped(shown), option.feedback))
    # Radio buttons, because a dropdown shows no maths.
    layout = "MCH" if lettered or item.kind == "truefalse" else "MCV"
    return f"{{{weight}:{layout}:{'~'.join(alternatives)}}}"


def _numeric_gap(draft: Draft, item: Item, weight: int) -> str:
    def answer(band: Band) -> str:
        return f"{written(band.centre)}:{written(band.margin)}"

    alternatives = [_alternative(draft, 1, answer(key_band(item.answer)), "")]
    for band, wrong in wrong_bands(item):
        credit = value_credit(wrong, draft.scoring)
        alternatives.append(
            _alternative(draft, credit, ("" if credit else "%0%") + answer(band), wrong.feedback)
        )
    return f"{{{weight}:NUMERICAL:{'~'.join(alternatives)}}}"
