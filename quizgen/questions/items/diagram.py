"""Pick the diagram, such as the shear's. Wrong ones come from mistakes in the statics or in the sketching.

Options show shape only, each scaled to its own peak: numbers on them would give away other parts' keys.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from quizgen.families.drafts import MistakeWay
from quizgen.formulas.evaluate import Values
from quizgen.problems.chain import MistakeWays
from quizgen.problems.parts.part import Part
from quizgen.questions.context import LETTERS, Context, Rejected, TooFew, TrapMissed, mistake_names
from quizgen.questions.options import balancing, feedback
from quizgen.questions.options.balancing import Array
from quizgen.questions.options.curves import SAMPLES, gaps, multiples, sampled
from quizgen.questions.options.offer import POOL, offer
from quizgen.questions.options.sketches import ALONG, SKETCHES, Sketch
from quizgen.questions.question import Item, Option

# Two diagrams differ visibly if they are this share of the peak apart over this share of the length.
VISIBLE_GAP, VISIBLE_LENGTH = 0.18, 0.12
_MOST = 4  # More diagrams than this crowd the page.
_SKETCHED = -1  # as the way of a mistake: it is made in the sketching, and in no step


class _Candidate(NamedTuple):
    ways: MistakeWays
    rows: Array  # scaled to its peak
    curve: Array  # the same at even steps along the member
    values: Values | None  # of every step, where the mistake is in the statics


def diagram_items(part: Part, context: Context) -> list[Item]:
    which, stretches = part.shape.diagram or "", context.case.chain.stretches
    diagram = context.case.family.diagrams[which]
    ends = np.array(
        [[each.left.evaluate(context.values), each.right.evaluate(context.values)] for each in stretches]
    )
    places = ends[:, :1] + (ends[:, 1:] - ends[:, :1]) * ALONG
    key, *wrong = _candidates(part, context, places, SKETCHES[diagram.behaviour])
    named = {each.ways[0].mistake for each in wrong if len(each.ways) == 1}
    traps = [str(name) for name in part.shape.trap if name in named][:1]
    if part.shape.trap and not traps and not context.pins:
        raise TrapMissed(part.shape.trap[0], part.shape.trap[0])
    wrong.sort(key=lambda each: list(mistake_names(each.ways)) != traps)
    sound = [
        each
        for each in wrong
        if list(mistake_names(each.ways)) == traps or _closes_alike(each.rows, key.rows)
    ]
    chosen = _choose(part, context, key, sound, traps, 3)
    if not chosen and context.making_do:
        chosen = _choose(part, context, key, sound, traps, 2) or _choose(part, context, key, wrong, traps, 2)
    if not chosen:
        raise TooFew(f"the {which} diagram", part.where)
    shown = zip(LETTERS, context.stream.shuffled([key, *chosen]), strict=False)
    options = tuple(
        _option(part, context, places.ravel() / ends[-1, 1], each, label) for label, each in shown
    )
    prompt = part.text.fill(context.values, context.printed) or (
        (f"Which has the shape of the {diagram.title} diagram?",),
    )
    title = (f"the {diagram.title} diagram",)
    return [Item("", "choice", part.weight, prompt, title, part.asks, options=options, traps=tuple(traps))]


def _candidates(
    part: Part, context: Context, places: Array, sketches: Mapping[str, Sketch]
) -> list[_Candidate]:
    """The key, then the diagram of each likely mistake that looks unlike it."""

    def read(values: Values) -> Array:
        return np.array([sampled(values[name], x) for name, x in zip(part.asks, places, strict=True)])

    right, chain = read(context.values), context.case.chain
    if not (peak := np.abs(right).max()):
        raise Rejected(f"the {part.shape.diagram} is zero everywhere", part.where)
    drawn: list[tuple[MistakeWays, Array, Values | None]] = [
        ((MistakeWay(name, _SKETCHED),), sketch(right), None)
        for name, sketch in context.stream.shuffled(sketches.items())
        if name not in part.shape.without
    ]
    for ways, values in context.mistaken(part, part.asks):
        plan = chain.plan(part.asks, ways)
        if plan and not any(made.only_for for *_, made in plan.wrong):  # Slips in writing V(x) are not drawn.
            drawn.append((ways, read(values), values))
    paired = {(trap, other) for trap in part.shape.trap for other in part.shape.together}
    drawn += [
        ((*ways, MistakeWay(name, _SKETCHED)), sketch(rows), carried)
        for ways, rows, carried in drawn
        for name, sketch in sketches.items()
        if len(ways) == 1 and ((ways[0].mistake, name) in paired or (name, ways[0].mistake) in paired)
    ]

    found: list[_Candidate] = []
    shares, even = places.ravel() / places[-1, -1], (np.arange(SAMPLES) + 0.37) / SAMPLES
    for ways, rows, carried in [((), right, None), *drawn]:
        if (size := np.abs(rows).max()) > 1e-6 * peak and context.likely(ways):
            curve = np.interp(even, shares, rows.ravel() / size)
            if not found or _visible(
                np.abs(curve - found[0].curve), _least_gap(curve, found[0].curve, not carried)
            ):
                found.append(_Candidate(ways, rows / size, curve, carried))
    return found


def _closes_alike(rows: Array, key: Array) -> bool:
    """Whether it is zero at the same ends as the key, and jumps at no point where the key does not."""

    def zero_ends(each: Array) -> NDArray[np.bool_]:
        return np.abs(each[[0, -1], [0, -1]]) < 1e-6

    def jumps(each: Array) -> NDArray[np.bool_]:
        return np.abs(each[1:, 0] - each[:-1, -1]) > 1e-6

    return bool((zero_ends(rows) == zero_ends(key)).all() and (jumps(rows) <= jumps(key)).all())


def _choose(
    part: Part, context: Context, key: _Candidate, wrong: list[_Candidate], traps: list[str], fewest: int
) -> list[_Candidate]:
    candidates = [key]
    for each in wrong:
        if len(candidates) <= POOL and all(
            np.abs(each.curve - other.curve).max() > 0.03 for other in candidates
        ):
            candidates.append(each)
    said = [(each.ways, feedback.advice(context, part.asks, each.ways)) for each in candidates]
    cues = _cues(np.array([each.curve for each in candidates]))
    chosen = offer(context, said, cues, traps, most=min(context.asking.options, _MOST), fewest=fewest)
    return [candidates[index] for index in chosen or ()]


def _option(part: Part, context: Context, shares: Array, each: _Candidate, label: str) -> Option:
    figure = None
    if context.asking.figures:
        points = _corners(list(zip(shares.tolist(), each.rows.ravel().tolist(), strict=True)))
        figure = context.case.figures.option(part.shape.diagram or "", points, context.values)
    in_statics = tuple(way for way in each.ways if way.which != _SKETCHED)
    return Option(
        label,
        (),
        not each.ways,
        mistakes=mistake_names(each.ways),
        feedback=" ".join(feedback.advice(context, part.asks, (way,)) for way in each.ways),
        figure=figure,
        curve=tuple(np.round(each.curve, 4).tolist()),
        ends=tuple(np.round(each.rows[:, [0, -1]].ravel(), 6).tolist()),
        slip=feedback.slip(context, part.asks, in_statics, each.values, functions=False)
        if each.values
        else (),
    )


def _strokes(curves: Array) -> tuple[Array, Array]:
    """At each place, the side of the axis and the way that the curve slopes."""
    return np.sign(np.round(curves, 6)), np.sign(np.round(np.diff(curves), 6))


def _least_gap(curve: Array, key: Array, sketched: bool) -> float:
    """A diagram that differs from the key in its proportions alone must differ more, as it has no numbers."""
    alike = all(
        (own == other).mean() > 0.9 for own, other in zip(_strokes(curve), _strokes(key), strict=True)
    )
    return 2 * VISIBLE_GAP if alike and not sketched else VISIBLE_GAP


def _visible(gap: Array, least: float = VISIBLE_GAP) -> Array:
    found: Array = (gap > least + 1e-7).mean(axis=-1) >= VISIBLE_LENGTH
    return found


def _cues(curves: Array) -> balancing.Cues:
    gap = gaps(curves)
    mirrored = np.nan_to_num(multiples(curves)) < 0
    alike = [(each[:, None, :] == each[None, :, :]).mean(axis=2) for each in _strokes(curves)]
    links = [-gap.mean(axis=2), -(gap**2).mean(axis=2), *alike, alike[0] + alike[1]]
    return balancing.Cues(_visible(gap).astype(bool), [], [], links, [mirrored.astype(float)])


def _corners(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """The polyline without the points that lie on a straight run."""
    kept = points[:1]
    for point in points[1:]:
        if abs(point[0] - kept[-1][0]) < 1e-9:
            if abs(point[1] - kept[-1][1]) < 1e-9:
                continue
            point = (kept[-1][0], point[1])
        if len(kept) > 1:
            (x0, y0), (x1, y1) = kept[-2:]
            if abs((x1 - x0) * (point[1] - y0) - (y1 - y0) * (point[0] - x0)) < 1e-10:
                kept.pop()
        kept.append(point)
    return kept
