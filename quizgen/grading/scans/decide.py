"""From the ink in a page's bubbles to answers. Whatever could be read two ways is left to a person."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from statistics import median
from typing import NamedTuple

from quizgen.grading.scans.ink import Ink
from quizgen.sheets.form import Field

# Darkness, where 1 is solid print.
_TRACE = 0.075  # less is nothing, even on the cleanest scan
_LIGHT = 0.16  # less is never taken as an answer
_FIRM = 0.40  # more is never taken as an erasure

_NUMBER = re.compile(r"-?([0-9]+\.?[0-9]*|\.[0-9]+)")


class Reading(NamedTuple):
    """An answer, or with a `doubt` the candidates for it."""

    value: str
    doubt: str = ""

    @property
    def answer(self) -> str:
        return f"?{self.value}" if self.doubt else self.value


@dataclass(frozen=True, slots=True)
class Levels:
    """The standard against which one page's marks are judged."""

    trace: float  # the least that stands out from this scan's noise
    usual: float  # the darkness of this student's marks

    @classmethod
    def of(cls, groups: Sequence[Sequence[Ink]]) -> Levels:
        ranked = [sorted(ink.peak for ink in group) for group in groups]
        empty = [peak for peaks in ranked for peak in peaks[:-1]]
        noise = median(empty)
        trace = max(_TRACE, noise + 6 * median(abs(peak - noise) for peak in empty))
        marks = [peaks[-1] for peaks in ranked if peaks[-1] > trace]
        return cls(trace, median(marks) if len(marks) > 2 else 1.0)


def _choose(values: Sequence[str], inks: Sequence[Ink], levels: Levels, joint: str = "") -> Reading:
    """The one bubble of a group that is marked, if any."""
    touched = [n for n, ink in enumerate(inks) if ink.core > levels.trace or ink.peak > 2 * levels.trace]
    if not all(ink.outline for ink in inks):
        return Reading(joint.join(values[n] for n in touched), "Part of it is hidden, torn off or unprinted.")
    if not touched:
        return Reading("")
    best = inks[max(touched, key=lambda n: inks[n].peak + inks[n].mean)]
    marked = [n for n in touched if inks[n] is best or not _negligible(inks[n], best)]
    value = joint.join(values[n] for n in marked)
    if len(marked) > 1:
        return Reading(value, "More than one bubble is marked.")
    least = max(_LIGHT, 1.4 * levels.trace, min(_FIRM, 0.6 * levels.usual))
    if best.peak < least or best.core < 0.6 * least:
        return Reading(value, "The mark is faint or slight: it may be an erasure or a slip.")
    if best.arms >= 3 and best.mean > 0.62 * best.peak:
        return Reading(value, "The mark may be crossed out.")
    return Reading(value)


def _negligible(other: Ink, best: Ink) -> bool:
    """Whether a second mark is only an erasure, or the edge of a neighbour's mark."""
    erased = other.peak < _FIRM and other.peak < (0.5 if other.mean < 0.5 * best.mean else 0.35) * best.peak
    return erased or (other.core < 0.25 * best.core and other.mean < 0.3 * best.mean)


def decide(
    field: Field, groups: Sequence[Sequence[Ink]], writing: Sequence[float], levels: Levels
) -> Reading:
    """A field's answer from the ink in each group of its bubbles, and the `writing` in each of its boxes."""
    joint = "/" if field.kind == "score" else ""
    chosen = [
        _choose([bubble.value for bubble in bubbles], inks, levels, joint)
        for bubbles, inks in zip(field.groups, groups, strict=True)
    ]
    if field.boxes:
        return _digits(
            field, chosen, [each > max(1.6 * levels.trace, 0.3 * levels.usual) for each in writing]
        )
    around = [bubble.value for bubble, ink in zip(field.bubbles, groups[0], strict=True) if ink.arms >= 3]
    if around and not chosen[0].answer:
        return Reading(joint.join(around), "A bubble is circled or marked outside, but none is filled.")
    return chosen[0]


def _digits(field: Field, columns: Sequence[Reading], written: Sequence[bool]) -> Reading:
    """A number or an id. Empty columns may come before and after its digits, but not among them."""
    cells = [f"[{each.value}]" if len(each.value) > 1 else each.value or "_" for each in columns]
    sign = columns[0].value if field.kind == "number" else ""
    text = sign + "".join(cells[field.kind == "number" :]).strip("_")
    if doubt := next((each.doubt for each in columns if each.doubt), ""):
        return Reading(text, doubt)
    if any(inked and not each.value for each, inked in zip(columns, written, strict=True)):
        return Reading(text, "A box is written in, but no bubble below it is filled.")
    if "_" in text:
        return Reading(text, "A column among the digits is empty.")
    if field.kind == "id":
        return Reading(text, "" if text else "No student id is filled in.")
    if text and not _NUMBER.fullmatch(text):
        return Reading(text, "The marks do not make a number.")
    return Reading(f"{Decimal(text).scaleb(field.power):f}" if text else "")
