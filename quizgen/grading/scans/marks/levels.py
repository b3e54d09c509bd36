"""The thresholds for judging one page's marks, set from its scan's noise and from how its student marks."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

import numpy as np

from quizgen.grading.scans.marks.ink import Ink
from quizgen.sheets.form import Field

# Darkness, where 1 is solid print.
_TRACE = 0.06  # less is nothing, even on the cleanest scan
_LIGHT = 0.17  # less is never taken as an answer
FIRM = 0.36  # more is an answer, however dark the student's other marks are
_HALO = 0.11  # less is never a line around a bubble
_GROUND = 0.06  # more, between the arms of an X, is a fill beneath it
_BROKEN_DEPTH, _BROKEN_MEAN = 0.6, 0.03  # less of either, in a 1-bit scan, is a mark that has broken up

# Ratios of one darkness to another.
FILL_BREADTH = 0.5  # a mark's `broad` to its depth: more is a fill, and less is strokes
_COVER = 0.4  # its mean to its depth: more is a fill or a scribble, and less is a tick
_NEGLIGIBLE, _BILEVEL_NEGLIGIBLE = 0.1, 0.17  # to the usual depth: less is nothing
_FAINTEST, _BILEVEL_FAINTEST = 0.55, 0.6  # likewise: less is not taken as an answer
_FELLOW = 0.5  # a peak to the darkest of a select-all row: more is another mark, and not noise
_DUST_TO_TRACE = 1.5  # shallower specks are only the grain of the scan
_USUAL_TO_TRACE = 1.5  # where the usual mark is nearer to the noise, others may be lost in it

_CHANCE_ARMS = (-0.18, 0.0)  # `arms` to depth in marks with no X, from even fills to loose zigzags
_SELDOM_ARMS = -0.065  # a hand with less seldom reaches zero
_PLAINER_PERCENTILE = 25  # a mark at this rank has no X, even if most have one
_DUST_PERCENTILE, _DUST_TO_PERCENTILE = 90, 3  # a few specks together are three times as deep as a usual one

_OUTLIER = 6  # median absolute deviations above the median
_MOST_BROKEN = 0.15  # the share of marks that may be broken on a sound page
_MOST_RAGGED = 0.2  # the share of a tidy student's marks that may spill
_HABIT = 1 / 3  # more than this share of the marks shows how a student marks
_FEW_MARKS, _FEW_CHOICES = 2, 3  # so many, or fewer, show nothing of the page
_LEAST_ANSWERED = 0.5  # the share of answers that a sound page has

Groups = Sequence[Sequence[Ink]]  # the ink in a field


@dataclass(frozen=True, slots=True)
class Levels:
    trace: float  # the least that stands out from the noise
    dust: float  # the greatest depth of the specks that are strewn over this page, if any are
    halo: float  # the least line around a bubble that does
    ground: float  # the least fill beneath an X
    usual: float  # the depth of this student's marks
    usual_mean: float  # and their mean
    usual_density: float  # and their median density
    usual_arms: float  # and how like an X they are by chance: their `arms`, to their depth
    uncrossed: float  # the depth of those with no trace of an X, which would make them deeper
    faintest: float  # the least depth that is taken as an answer
    fills: bool  # whether this student fills bubbles in, and does not tick or cross them
    covers: bool  # whether they do that or scribble over them
    crosses: bool  # whether this student answers with a bare X more than once or twice
    tidy: bool  # whether the fills keep to their bubbles
    lossy: bool  # whether the scan may have lost some marks altogether
    bilevel: bool  # whether it has no greys, and so thickens the print


def page_levels(fields: Sequence[Field], inks: Sequence[Groups], bilevel: bool) -> Levels:
    """From the ink in every field of a page. A `bilevel` scan has no greys, not even dithered ones."""
    ranked = [(field, _ranked(field, groups)) for field, groups in zip(fields, inks, strict=True)]
    # All but the darkest bubble of each group are taken for empty, and show the noise.
    empty = [ink for _, groups in ranked for each in groups for ink in each[:-1]]
    trace = max(_TRACE, _outlier([ink.peak for ink in empty]))
    answers = [
        (field.kind, [group[-1] for group in groups if group[-1].peak > trace])
        for field, groups in ranked
        if field.kind != "score"  # the marker has another pen
    ]
    marks = [ink for _, each in answers for ink in each]
    usual = median(ink.depth for ink in marks) if len(marks) > _FEW_MARKS else 1.0
    halos = [ink.halo for field, groups in ranked if not field.boxes for each in groups for ink in each]
    if bilevel:  # Without greys, an erasure turns to specks and thickens the print.
        negligible, faintest = _BILEVEL_NEGLIGIBLE * usual, max(FIRM, _BILEVEL_FAINTEST * usual)
    else:
        negligible, faintest = _NEGLIGIBLE * usual, max(_LIGHT, min(FIRM, _FAINTEST * usual))
    firm = [ink for ink in marks if ink.depth > faintest]  # without erasures and show-through
    usual_arms = _usual_arms(firm)
    # Traces of an X single out the crossed marks only in a hand that seldom makes them by chance.
    uncrossed = [ink.depth for ink in firm if ink.signs.arms <= 0 or usual_arms > _SELDOM_ARMS]
    grounds = [ink.ground for ink in marks if ink.crossed]
    # Where most marks are crosses, they are answers, and show how much a blur darkens the paper inside them.
    mostly_crosses = len(grounds) > max(_FEW_MARKS, len(marks) / 2)
    ground = _GROUND + (min(median(grounds), _GROUND) if mostly_crosses else 0)
    fills = sum(ink.broad > FILL_BREADTH * ink.depth for ink in marks) > _HABIT * len(marks)
    return Levels(
        trace=max(trace, negligible),
        dust=0.0 if bilevel else _dust(empty, trace),
        faintest=faintest,
        halo=max(_HALO, _outlier(halos)),
        ground=ground,
        usual=usual,
        usual_mean=median(ink.mean for ink in marks) if marks else 0.0,
        usual_density=median(ink.signs.around for ink in marks) if len(marks) > _FEW_MARKS else 0.0,
        usual_arms=usual_arms,
        uncrossed=min(usual, median(uncrossed)) if len(uncrossed) > _FEW_MARKS else usual,
        fills=fills,
        covers=fills or sum(ink.mean > _COVER * ink.depth for ink in marks) > _HABIT * len(marks),
        crosses=sum(each <= ground for each in grounds) > _FEW_MARKS,
        tidy=sum(ink.ragged for ink in marks) <= max(_FEW_CHOICES, _MOST_RAGGED * len(marks)),
        lossy=usual < _USUAL_TO_TRACE * trace or (bilevel and (_speckled(marks) or _sparse(answers))),
        bilevel=bilevel,
    )


def _ranked(field: Field, groups: Groups) -> list[list[Ink]]:
    """Groups in which only the last bubble may be marked. Each further mark of a select-all row is one."""
    ranked = [sorted(group, key=lambda ink: ink.peak) for group in groups]
    if field.kind != "select":
        return ranked
    *rest, darkest = ranked[0]
    least = max(_LIGHT, _FELLOW * darkest.peak)
    return [[*(ink for ink in rest if ink.peak < least), darkest], *([i] for i in rest if i.peak >= least)]


def _outlier(values: Sequence[float]) -> float:
    """The least value that is clearly above the run of these."""
    if not values:
        return 0
    middle = median(values)
    return middle + _OUTLIER * median(abs(value - middle) for value in values)


def _dust(empty: Sequence[Ink], trace: float) -> float:
    deepest = _DUST_TO_PERCENTILE * np.percentile([ink.depth for ink in empty] or [0], _DUST_PERCENTILE)
    return float(deepest) if deepest > _DUST_TO_TRACE * trace else 0.0


def _usual_arms(marks: Sequence[Ink]) -> float:
    """From the plainer marks, and bounded, so that crossings-out cannot pass for the habit of a hand."""
    least, most = _CHANCE_ARMS
    shares = [ink.signs.arms / ink.depth for ink in marks]
    if len(shares) <= _FEW_MARKS:
        return least
    return float(np.clip(np.percentile(shares, _PLAINER_PERCENTILE), least, most))


def _speckled(marks: Sequence[Ink]) -> bool:
    """Whether marks have broken up, as pencil does near a black-and-white scanner's threshold."""
    broken = sum(ink.depth < _BROKEN_DEPTH or ink.mean < _BROKEN_MEAN for ink in marks)
    return broken > max(1, _MOST_BROKEN * len(marks))


def _sparse(answers: Sequence[tuple[str, Sequence[Ink]]]) -> bool:
    """Whether most answers are blank. Where there are choices they decide, as students seldom skip them."""
    choices = [marks for kind, marks in answers if kind in ("choice", "select")]
    counted = choices if len(choices) > _FEW_CHOICES else [marks for _, marks in answers]
    return sum(map(bool, counted)) < _LEAST_ANSWERED * len(counted)
