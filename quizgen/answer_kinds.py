"""How an item is asked, and how it is answered.

Whatever prints, exports, reads or scores an item matches on its `AnsweredBy` and ends in `assert_never`, so
that mypy names every place that a new way of answering must reach.
"""

from typing import Literal

AnswerKind = Literal["choice", "truefalse", "numeric", "open"]  # `kind` in users' files and in exam.json
AnsweredBy = Literal["option", "number", "marker"]

ANSWERED_BY: dict[AnswerKind, AnsweredBy] = {
    "choice": "option",
    "truefalse": "option",
    "numeric": "number",
    "open": "marker",
}
