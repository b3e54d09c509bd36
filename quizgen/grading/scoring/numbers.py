"""Marking a typed number. The practice page does likewise: both pass tests/data/answers.json."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from quizgen.exams.record.model import RecordedWrongValue
from quizgen.quantities import LONGEST, QuantityError, read_quantity, within
from quizgen.questions.question import Answer, WrongValue
from quizgen.units import describe, parse_unit

_LABEL = re.compile(r"^(?:[^ 0-9=≈<>!?+−–‑-][^ =≈<>!]* ?)?[=≈~] ?")  # as in "M = 12"


@dataclass(frozen=True, slots=True)
class Mark:
    """`si` is the value as read, for a right or wrong answer. `reason` says why one needs review.

    `matched` is the known wrong value that it is taken for, and `mistakes` are that value's, firm or not.
    """

    status: Literal["right", "wrong", "blank", "review"]
    si: float | None = None
    mistakes: tuple[str, ...] = ()
    reason: str = ""
    matched: WrongValue | RecordedWrongValue | None = None


def mark_number(typed: str, answer: Answer, wrong: Sequence[WrongValue | RecordedWrongValue] = ()) -> Mark:
    """Mark a number in any fitting unit. Without a unit it is in the answer's.

    >>> key = Answer((8.63,), ("MPa",), (8.63e6,))
    >>> [mark_number(typed, key).status for typed in ("8,63", "8630 kPa", "9", "8,630", "8.63 kN", "")]
    ['right', 'right', 'wrong', 'review', 'review', 'blank']
    """
    text = " ".join(typed.split())
    if not text:
        return Mark("blank")
    if len(text) > LONGEST:
        return Mark("review", reason="This is too long to be a number.")
    try:
        given = read_quantity(_LABEL.sub("", text))
    except QuantityError as failure:
        return Mark("review", reason=str(failure))
    if not given.decimal:  # In a table of responses, 1/2 may be points or a date, and 1-1/2 a difference.
        return Mark("review", reason="This is not one decimal number.")
    asked = parse_unit(answer.units[0])
    unit = given.unit or asked
    if unit.dimension != asked.dimension:
        return Mark("review", reason=f"The unit {unit.text} does not fit {describe(asked.dimension)}.")

    # Where the unit asked for is ×10⁶ mm⁴, a bare 161×10⁶ only repeats its power of ten.
    power = 0 if given.unit else asked.power_of_ten
    si = (given.mantissa if given.exponent == power else given.number) * unit.size
    if not math.isfinite(si):
        return Mark("review", reason="This number is too large.")
    if within(si, answer.si[0], answer.tolerance):
        return Mark("right", si)
    if power and within(si / 10.0**power, answer.si[0], answer.tolerance):
        return Mark("review", reason=f"This may or may not include the power of ten in {asked.text}.")
    value = si / asked.size
    near = [each for each in wrong if within(value, each.value, answer.tolerance)]
    matched = min(near, key=lambda each: abs(each.value - value), default=None)
    return Mark("wrong", si, matched.mistakes if matched else (), matched=matched)
