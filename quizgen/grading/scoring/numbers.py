"""Marking a typed number. The practice page does likewise: both pass tests/data/answers.json."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from quizgen.errors import InputError
from quizgen.questions.question import Answer, WrongValue
from quizgen.units import describe, parse_unit

LONGEST = 100
_EDGE = 1 + 1e-9  # keeps a value at the very edge of the tolerance inside it, despite binary arithmetic

_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻−–‑", "0123456789+----")
_LABEL = re.compile(r"^(?:[^ 0-9=≈<>!?+-][^ =≈<>!]* ?)?[=≈~] ?")  # as in "M = 12"
_NUMBER = re.compile(
    r"([+-]?) ?([0-9]{1,3}(?: [0-9]{3})+(?![0-9])[0-9.,]*|[0-9.,]+)"
    r"(?: ?(?:[eE]|[xX×*·⋅] ?10 ?\^) ?(?:([+-]?[0-9]+)|\(([+-]?[0-9]+)\)))? ?(.*)"
)
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
# The ways to write digits, each with its mark between thousands. Any comma left is the decimal mark.
_SPELLINGS = (
    (re.compile(r"[0-9]+[.,]?[0-9]*|[.,][0-9]+"), " "),
    (re.compile(r"[1-9][0-9]{0,2}(?: [0-9]{3})+(?:[.,][0-9]*)?"), " "),
    (re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?"), ","),
    (re.compile(r"[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?:,[0-9]*)?"), "."),
)


@dataclass(frozen=True, slots=True)
class Mark:
    """`si` is the value as read, for a right or wrong answer. `reason` says why one needs review."""

    status: Literal["right", "wrong", "blank", "review"]
    si: float | None = None
    mistakes: tuple[str, ...] = ()
    reason: str = ""


def within(value: float, target: float, tolerance: float) -> bool:
    """Whether `value` is within the relative tolerance of `target`, edges included."""
    return abs(value - target) <= abs(target) * tolerance * _EDGE


def mark_number(typed: str, answer: Answer, wrong: Sequence[WrongValue] = ()) -> Mark:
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
    text = re.sub("([⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+)", r"^\1", text).translate(_PLAIN).replace("**", "^")
    match = _NUMBER.fullmatch(_LABEL.sub("", text))
    group = next((mark for form, mark in _SPELLINGS if match and form.fullmatch(match[2])), None)
    if not match or group is None:
        return Mark("review", reason="This is not a number.")
    sign, digits, exponent, spelling = match[1], match[2], int(match[3] or match[4] or 0), match[5]
    if _AMBIGUOUS.fullmatch(digits):
        readings = f"{digits.replace(',', '')} or {digits.replace(',', '.')}"
        return Mark("review", reason=f"{digits} could mean {readings}.")

    asked = parse_unit(answer.units[0])
    try:
        unit = parse_unit(spelling) if spelling else asked
    except InputError:
        return Mark("review", reason=f"'{spelling}' is not a known unit.")
    if unit.dimension != asked.dimension:
        return Mark("review", reason=f"The unit {unit.text} does not fit {describe(asked.dimension)}.")

    # Where the unit asked for is ×10⁶ mm⁴, a bare 161×10⁶ only repeats its power of ten.
    scale = re.match(r"×10([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)", asked.text)
    power = int(scale[1].translate(_PLAIN)) if scale and not spelling else 0
    plain = digits.replace(group, "").replace(",", ".")
    si = float(f"{sign}{plain}e{0 if exponent == power else exponent}") * unit.size
    if not math.isfinite(si):
        return Mark("review", reason="This number is too large.")
    if within(si, answer.si[0], answer.tolerance):
        return Mark("right", si)
    if power and within(si / 10.0**power, answer.si[0], answer.tolerance):
        return Mark("review", reason=f"This may or may not include the power of ten in {asked.text}.")
    value = si / asked.size
    near = [each for each in wrong if within(value, each.value, answer.tolerance)]
    return Mark("wrong", si, min(near, key=lambda each: abs(each.value - value)).mistakes if near else ())
