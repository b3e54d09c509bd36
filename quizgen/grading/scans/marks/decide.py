"""Turning the ink in a page's bubbles into answers. Whatever could be read two ways is left to a person."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import chain
from math import dist
from typing import NamedTuple

from quizgen.grading.scans.marks.crossed_out import cancelled, may_be_crossed_out
from quizgen.grading.scans.marks.ink import Ink
from quizgen.grading.scans.marks.levels import FILL_BREADTH, FIRM, Groups, Levels
from quizgen.sheets.form import Bubble, Field

_DEEPEST_ERASURE = 0.28  # a darkness; a deeper mark is never passed over
_DEEPEST_GHOST = 0.14  # a darkness; a deeper mark is never taken for the other side showing through
_BARE_PAPER = 0.04  # a darkness; less, with no ring, is not a bubble at all
_THICK_PRINT = 0.02  # the mean darkness that a thickened character may add
_SPECK, _STROKE_END = 0.42, 0.5  # the spread of a dot, and of the end of a stroke, in millimetres
_NEXT = 3  # radii; bubbles nearer than this are side by side, or one above the other

# Ratios of one darkness to another: first to the page's `Levels`.
_WRITING_TO_TRACE, _WRITING_TO_USUAL = 1.6, 0.2  # writing in a box passes both
_PEAK_TO_TRACE = 1.7  # a peak that passes this is above the noise
_WEAK_PEAK_TO_TRACE, _DEPTH_TO_USUAL = 0.9, 0.4  # a weaker peak counts in a mark that is deep enough
_FAINT_PEAK_TO_TRACE = 1.3  # a lone mark with a weaker peak is unsure
_SCRAP_MEAN, _SCRAP_DEPTH = 0.3, 0.8  # a scrap of a mark is under both, against the usual ones
_NEW_MEAN = 0.5  # the least mean of a mark that replaces one crossed out, against the usual one
_GHOST_TO_USUAL = 0.3  # a deeper mark is not the other side showing through
_SMUDGE_TO_USUAL = 0.85  # nor is a deeper one an erasure, which is lighter than the pencil that made it
_LONE_HALO = 0.6  # less of a halo will do where there is no other answer
# To the mark's own depth, or for the last to its peak.
_DUST_LINE = 0.35  # the most `line` of a few specks
_SPILLING = 0.1  # the least `spill` of a mark that may reach the next bubble
_SMUDGE_BREADTH = 0.6  # the least `broad` of a smudge
_HOLLOW_CORE, _EDGE_CORE = 0.28, 0.5  # the most `core` of a hollow mark, and of ink at the edge alone
_RIM_CORE = 0.7  # and of a stroke's end that runs in from the next bubble
# Of a second mark to the best one: the most that is passed over.
_ERASED_DEPTH, _ERASED_STROKES_DEPTH, _MISPRINT_DEPTH = 0.5, 0.27, 0.45
_SPECK_MEAN, _OVERFLOW_MEAN, _OVERFLOW_CORE = 0.25, 0.3, 0.25
_RIM_MEAN = 0.2  # likewise, to the mark in the next bubble of a grid
_FELLOW_DEPTH, _FELLOW_MEAN = 0.62, 0.3  # and in a select-all row, the least that is surely an answer too

_LOST = "The scan may have lost light marks. Scan it again in grey, or check the paper."
_ONE_BIT = (
    "A black-and-white scan can lose a light mark, sign or point. Scan it again in grey, or check the paper."
)
_CROSSED_OUT = "The mark may be crossed out."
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
        return not self.value and self.doubt in ("", _LOST, _ONE_BIT, _NO_ID)


def decide(field: Field, groups: Groups, writing: Sequence[float], levels: Levels) -> Reading:
    """A field's answer from the ink in each group of its bubbles, and the `writing` in each of its boxes."""
    separator = "/" if field.kind == "score" else ""
    if field.boxes:  # A digit that is passed over wrongly still has its box to speak for it.
        groups = [[_less_traces(ink, levels) for ink in inks] for inks in _less_overflow(field, groups)]
    choose = _choose_any if field.kind == "select" else _choose
    chosen = [
        choose([bubble.value for bubble in bubbles], inks, levels, separator)
        for bubbles, inks in zip(field.groups, groups, strict=True)
    ]
    if field.kind == "number":
        chosen = _less_crossed_out(chosen, groups[0][0], levels)
    if field.boxes:
        faintest_writing = max(_WRITING_TO_TRACE * levels.trace, _WRITING_TO_USUAL * levels.usual)
        reading = _digits(field, chosen, [each > faintest_writing for each in writing])
    else:
        reading = _circled(field, groups[0], chosen[0], levels, separator)
    # In these rows, any bubble that seems empty could change the answer.
    open_ended = not field.boxes and (field.kind == "select" or not reading.value)
    vanished = open_ended and any(ink.wiped for _, ink in _unchosen(field, groups[0], reading))
    if (levels.lossy or vanished) and not reading.doubt:
        return Reading(reading.value, _LOST)
    # An empty bubble proves nothing here, and every number rests on some: its sign's, and its ends'.
    rests_on_blanks = field.kind == "number" or open_ended
    if levels.bilevel and rests_on_blanks and not reading.doubt:
        return Reading(reading.value, _ONE_BIT)
    return reading


def _less_overflow(field: Field, groups: Groups) -> Groups:
    """A grid's ink, without the ends of strokes that have run in from a mark in the next bubble."""
    placed = list(zip(field.bubbles, chain.from_iterable(groups), strict=True))
    marks = [(bubble, ink) for bubble, ink in placed if ink.depth > FIRM]

    def own(bubble: Bubble, ink: Ink) -> Ink:
        beside = (
            mark
            for other, mark in marks
            if 0 < dist((bubble.x, bubble.y), (other.x, other.y)) < _NEXT * bubble.r
        )
        return ink._replace(mean=0.0) if any(_runs_in(mark, ink) for mark in beside) else ink

    return [list(map(own, bubbles, inks)) for bubbles, inks in zip(field.groups, groups, strict=True)]


def _runs_in(mark: Ink, ink: Ink) -> bool:
    """Whether a little ink, gathered at a bubble's rim, belongs to a mark beside it that spills."""
    at_rim = ink.spread < _STROKE_END and ink.core < min(_RIM_CORE * ink.peak, _OVERFLOW_CORE * mark.core)
    return at_rim and ink.mean < _RIM_MEAN * mark.mean and mark.spill > _SPILLING * mark.depth


def _less_traces(ink: Ink, levels: Levels) -> Ink:
    """No ink, if it is only print that shows through, or that a scan without greys has thickened."""
    thickened = ink.mean < _THICK_PRINT and ink.depth < _MISPRINT_DEPTH * levels.usual
    ghostly = ink.depth < min(_DEEPEST_GHOST, _GHOST_TO_USUAL * levels.usual)
    return ink._replace(mean=0.0) if ghostly or (thickened and levels.bilevel) else ink


def _less_crossed_out(columns: Sequence[Reading], minus: Ink, levels: Levels) -> list[Reading]:
    """A number's columns, offered without the marks that seem crossed out.

    A minus sign has no other bubble to fill in its place, so a plain crossing-out is enough to remove it.
    """
    sign, *digits = (Reading("", each.doubt) if each.doubt == _CROSSED_OUT else each for each in columns)
    removed = sign.doubt == _CROSSED_OUT and cancelled(minus, levels) and not levels.crosses
    return [Reading("") if removed else sign, *digits]


def _unchosen(field: Field, inks: Sequence[Ink], reading: Reading) -> list[tuple[str, Ink]]:
    """The value and the ink of each bubble of a row that is no part of its reading."""
    chosen = list(reading.value) if field.kind == "select" else [reading.value]
    return [
        (each.value, ink) for each, ink in zip(field.bubbles, inks, strict=True) if each.value not in chosen
    ]


def _circled(field: Field, inks: Sequence[Ink], reading: Reading, levels: Levels, separator: str) -> Reading:
    """The reading of a row, put in doubt if there is ink around a bubble other than the one chosen."""

    def is_circled(ink: Ink) -> bool:
        if reading.value or field.kind == "score":
            return ink.halo > levels.halo
        return ink.halo > _LONE_HALO * levels.halo or ink.struck

    others = [value for value, ink in _unchosen(field, inks, reading) if is_circled(ink)]
    if reading.doubt or not others:
        return reading
    candidates = separator.join(filter(None, (reading.value, *others)))
    return Reading(candidates, "A bubble is circled or marked outside, but not filled.")


def _choose(values: Sequence[str], inks: Sequence[Ink], levels: Levels, separator: str) -> Reading:
    """The one bubble of a group that is marked, if any."""
    touched = [n for n, ink in enumerate(inks) if _touched(ink, levels)]
    standing = [n for n in touched if not cancelled(inks[n], levels)]
    if len(standing) < len(touched):  # a correction counts only if the new mark is beyond doubt
        corrected = _among(standing, values, inks, levels, separator)
        if (
            corrected.value
            and not corrected.doubt
            and _deliberate(inks[values.index(corrected.value)], levels)
        ):
            return corrected
    return _among(touched, values, inks, levels, separator)


def _choose_any(values: Sequence[str], inks: Sequence[Ink], levels: Levels, separator: str) -> Reading:
    """Every marked bubble of a select-all row. A crossing-out is a doubt, as no new mark confirms it."""
    touched = [n for n, ink in enumerate(inks) if _touched(ink, levels)]
    return _among(touched, values, inks, levels, separator, several=True)


def _among(
    touched: Sequence[int],
    values: Sequence[str],
    inks: Sequence[Ink],
    levels: Levels,
    separator: str,
    several: bool = False,
) -> Reading:
    best = max((inks[n] for n in touched), key=lambda ink: ink.peak + ink.core + ink.mean, default=None)
    marked = [n for n in touched if best and (inks[n] is best or not _negligible(inks[n], best))]
    value = separator.join(values[n] for n in marked)
    if _hidden(inks, best):
        return Reading(value, "Part of it is hidden, torn off or unprinted.")
    if (several or not best) and any(ink.shaded for n, ink in enumerate(inks) if n not in marked):
        return Reading(value, "The edge of a shadow may hide a light mark.")
    if not best:
        return Reading("")
    if len(marked) > 1 and not several:
        return Reading(value, "More than one bubble is marked.")
    if any(_slight(inks[n], levels) for n in marked):
        return Reading(value, "The mark is faint or slight: it may be an erasure or a slip.")
    if any(may_be_crossed_out(inks[n], levels) for n in marked):
        return Reading(value, _CROSSED_OUT)
    if any(_weaker(inks[n], best) for n in marked):
        return Reading(value, "One mark is lighter or smaller than another: it may be an erasure or a slip.")
    return Reading(value)


def _weaker(ink: Ink, best: Ink) -> bool:
    return ink.depth < _FELLOW_DEPTH * best.depth or ink.mean < _FELLOW_MEAN * best.mean


def _touched(ink: Ink, levels: Levels) -> bool:
    above_noise = max(ink.core, ink.peak / _PEAK_TO_TRACE) > levels.trace
    like_the_rest = (
        ink.depth > _DEPTH_TO_USUAL * levels.usual and ink.peak > _WEAK_PEAK_TO_TRACE * levels.trace
    )
    return ink.mean > 0 and (above_noise or like_the_rest) and not _dust(ink, levels)


def _dust(ink: Ink, levels: Levels) -> bool:
    """Whether it is only specks like those all over the page: too faint for an answer, and with no stroke."""
    strokeless = ink.line < min(levels.trace, _DUST_LINE * ink.depth)
    return strokeless and ink.depth < min(levels.dust, levels.faintest)


def _deliberate(ink: Ink, levels: Levels) -> bool:
    """Whether a mark beside a crossing-out is a new answer, and no stray end of the X."""
    return ink.core > _EDGE_CORE * ink.peak and ink.mean > _NEW_MEAN * levels.usual_mean


def _slight(ink: Ink, levels: Levels) -> bool:
    """Whether a lone mark is too light or small to be sure of."""
    lighter = ink.depth < _SMUDGE_TO_USUAL * levels.usual
    smudge = not levels.fills and lighter and _SMUDGE_BREADTH * ink.depth < ink.broad < FIRM
    faint = ink.depth < levels.faintest or ink.peak < _FAINT_PEAK_TO_TRACE * levels.trace
    scrap = ink.mean < _SCRAP_MEAN * levels.usual_mean and ink.depth < min(FIRM, _SCRAP_DEPTH * levels.usual)
    hollow = ink.core < _HOLLOW_CORE * ink.depth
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
    share = _ERASED_STROKES_DEPTH if other.broad < FILL_BREADTH * other.depth else _ERASED_DEPTH
    erased = other.depth < min(_DEEPEST_ERASURE, share * best.depth)
    speck = other.spread < _SPECK and other.mean < _SPECK_MEAN * best.mean
    at_edge = other.core < min(_EDGE_CORE * other.peak, _OVERFLOW_CORE * best.core)
    overflow = at_edge and other.mean < _OVERFLOW_MEAN * best.mean
    misprint = other.mean < _THICK_PRINT and other.depth < _MISPRINT_DEPTH * best.depth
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
