"""Turning the ink in a page's bubbles into answers. Whatever could be read two ways is left to a person.

A bare factor here is a ratio of two darknesses, and belongs to the one test that its line names.
"""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from quizgen.grading.scans.ink import Ink
from quizgen.grading.scans.levels import FIRM, Groups, Levels
from quizgen.sheets.form import Field

_DEEPEST_ERASURE = 0.28  # a darkness; a deeper mark is never passed over
_BARE_PAPER = 0.04  # a darkness; less, with no ring, is not a bubble at all
_THICK_PRINT = 0.02  # the mean darkness that a thickened character may add
_SPECK = 0.42  # the spread of a dot, in millimetres

_LOST = "The scan may have lost light marks. Scan it again in grey, or check the paper."
_NO_ID = "No student id is filled in."
_NUMBER = re.compile(r"-?([0-9]+\.?[0-9]*|\.[0-9]+)")


class Reading(NamedTuple):
    """An answer, or with a `doubt` the candidates for it."""

    value: str
    doubt: str = ""

    @property
    def answer(self) -> str:
        return f"?{self.value}" if self.doubt else self.value

    @property
    def unmarked(self) -> bool:
        return not self.value and self.doubt in ("", _LOST, _NO_ID)


def decide(field: Field, groups: Groups, writing: Sequence[float], levels: Levels) -> Reading:
    """A field's answer from the ink in each group of its bubbles, and the `writing` in each of its boxes."""
    separator = "/" if field.kind == "score" else ""
    chosen = [
        _choose([bubble.value for bubble in bubbles], inks, levels, separator)
        for bubbles, inks in zip(field.groups, groups, strict=True)
    ]
    if field.boxes:
        faintest_writing = max(1.6 * levels.trace, 0.2 * levels.usual)
        reading = _digits(field, chosen, [each > faintest_writing for each in writing])
    else:
        reading = _circled(field, groups[0], chosen[0], levels, separator)
    vanished = not field.boxes and not reading.value and any(ink.wiped for ink in groups[0])
    if (levels.lossy or vanished) and not reading.doubt:
        return Reading(reading.value, _LOST)
    return reading


def _circled(field: Field, inks: Sequence[Ink], reading: Reading, levels: Levels, separator: str) -> Reading:
    """The reading of a row, put in doubt if there is ink around a bubble other than the one chosen."""

    def is_circled(ink: Ink) -> bool:
        if reading.value or field.kind == "score":
            return ink.halo > levels.halo
        return ink.halo > 0.6 * levels.halo or ink.struck  # less will do where there is no other answer

    others = [
        bubble.value
        for bubble, ink in zip(field.bubbles, inks, strict=True)
        if bubble.value != reading.value and is_circled(ink)
    ]
    if reading.doubt or not others:
        return reading
    candidates = separator.join(filter(None, (reading.value, *others)))
    return Reading(candidates, "A bubble is circled or marked outside, but not filled.")


def _choose(values: Sequence[str], inks: Sequence[Ink], levels: Levels, separator: str) -> Reading:
    """The one bubble of a group that is marked, if any."""
    touched = [n for n, ink in enumerate(inks) if _touched(ink, levels)]
    best = max((inks[n] for n in touched), key=lambda ink: ink.peak + ink.core + ink.mean, default=None)
    marked = [n for n in touched if best and (inks[n] is best or not _negligible(inks[n], best))]
    value = separator.join(values[n] for n in marked)
    if _hidden(inks, best):
        return Reading(value, "Part of it is hidden, torn off or unprinted.")
    if not best:
        shaded = any(ink.shaded for ink in inks)
        return Reading("", "The edge of a shadow may hide a light mark." if shaded else "")
    if len(marked) > 1:
        return Reading(value, "More than one bubble is marked.")
    if _slight(best, levels):
        return Reading(value, "The mark is faint or slight: it may be an erasure or a slip.")
    if _crossed_out(best, levels):
        return Reading(value, "The mark may be crossed out.")
    return Reading(value)


def _touched(ink: Ink, levels: Levels) -> bool:
    above_noise = max(ink.core, ink.peak / 1.7) > levels.trace
    like_the_rest = ink.depth > 0.4 * levels.usual and ink.peak > 0.9 * levels.trace
    return ink.mean > 0 and (above_noise or like_the_rest)


def _crossed_out(ink: Ink, levels: Levels) -> bool:
    solid = ink.broad > 0.75 * ink.depth  # in a loose scribble, an X may appear by chance
    return ink.filled and ((levels.tidy and ink.struck) or (solid and ink.cross > levels.cross))


def _slight(ink: Ink, levels: Levels) -> bool:
    """Whether a lone mark is too light or small to be sure of."""
    smudge = not levels.fills and 0.6 * ink.depth < ink.broad < FIRM
    faint = ink.depth < levels.faintest or ink.peak < 1.3 * levels.trace
    scrap = ink.mean < 0.3 * levels.usual_mean and ink.depth < min(FIRM, 0.8 * levels.usual)
    hollow = ink.core < 0.28 * ink.depth
    return smudge or faint or scrap or hollow or ink.spread < _SPECK


def _hidden(inks: Sequence[Ink], best: Ink | None) -> bool:
    """Whether rings are missing. One may be, beside a mark, if it was corrected in white or rubbed away."""
    missing = [n for n, ink in enumerate(inks) if not ink.outline]
    if len(missing) != 1 or not best or not best.outline:
        return bool(missing)
    # Bare paper at either end could also mean that each bubble was taken for its neighbour.
    return missing[0] in (0, len(inks) - 1) and inks[missing[0]].broad < _BARE_PAPER


def _negligible(other: Ink, best: Ink) -> bool:
    """Whether a second mark is only an erasure, a speck, a neighbour's overflow or thickened print."""
    # Fine strokes look lighter than they are, so they must be fainter still to pass for an erasure.
    strokes = other.broad < 0.5 * other.depth
    erased = other.depth < min(_DEEPEST_ERASURE, (0.27 if strokes else 0.5) * best.depth)
    speck = other.spread < _SPECK and other.mean < 0.25 * best.mean
    overflow = other.core < min(0.5 * other.peak, 0.25 * best.core) and other.mean < 0.3 * best.mean
    misprint = other.mean < _THICK_PRINT and other.depth < 0.45 * best.depth
    return erased or speck or overflow or misprint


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
        return Reading(text, "" if text else _NO_ID)
    if text and not _NUMBER.fullmatch(text):
        return Reading(text, "The marks do not make a number.")
    return Reading(f"{Decimal(text).scaleb(field.power):f}" if text else "")
