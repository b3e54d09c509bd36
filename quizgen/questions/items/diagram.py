"""Pick the diagram, such as the shear's. Wrong ones come from mistakes in the statics or in the sketching.

Options show shape only, each scaled to its own peak: numbers on them would give away other parts' keys.
"""

from __future__ import annotations

from itertools import islice

import numpy as np

from quizgen.formulas.evaluate import Values
from quizgen.problems.parts.part import Part
from quizgen.questions.context import LETTERS, Context, Rejected, mistake_names, pool, too_few
from quizgen.questions.options import balancing
from quizgen.questions.options.balancing import Array
from quizgen.questions.options.curves import SAMPLES, gaps, multiples, sampled
from quizgen.questions.options.sketches import ALONG, SKETCHES
from quizgen.questions.question import Item, Option

# Two diagrams differ visibly if they are this share of the peak apart over this share of the length.
VISIBLE_GAP, VISIBLE_LENGTH = 0.18, 0.12


def diagram_items(part: Part, context: Context) -> list[Item]:
    which, stream, stretches = part.shape.diagram or "", context.stream, context.case.chain.stretches
    diagram = context.case.family.diagrams[which]
    ends = np.array(
        [[each.left.evaluate(context.values), each.right.evaluate(context.values)] for each in stretches]
    )
    places = ends[:, :1] + (ends[:, 1:] - ends[:, :1]) * ALONG
    shares, even = places.ravel() / ends[-1, 1], (np.arange(SAMPLES) + 0.37) / SAMPLES

    def read(values: Values) -> Array:
        return np.array([sampled(values[name], x) for name, x in zip(part.asks, places, strict=True)])

    right = read(context.values)
    peak = np.abs(right).max()
    if not peak:
        raise Rejected(f"the {which} is zero everywhere", part.where)
    outcomes = context.outcomes(part.asks, read, lambda rows: np.abs(rows - right).max() > 0.02 * peak)
    drawn = [(mistake_names(ways), rows) for ways, rows in islice(outcomes, 3 * balancing.POOL)]
    singles = [each for each in drawn if len(each[0]) == 1]
    sketches = [
        (name, sketch)
        for name, sketch in SKETCHES[diagram.behaviour].items()
        if np.abs(sketch(right) - right).max() > 0.02 * peak
    ]
    combined = drawn[len(singles) :] + [
        ((*names, name), f(rows)) for names, rows in singles for name, f in sketches
    ]
    singles += [((name,), sketch(right)) for name, sketch in sketches]

    shapes: list[tuple[tuple[str, ...], Array, Array]] = []
    for names, rows in [((), right), *stream.shuffled(singles), *stream.shuffled(combined)]:
        if (size := np.abs(rows).max()) > 1e-6 * peak:
            scaled = rows.ravel() / size
            curve = np.interp(even, shares, scaled)
            sketched = any(name in SKETCHES[diagram.behaviour] for name in names)
            if not shapes or (
                _visible(np.abs(curve - shapes[0][2]), _least_gap(curve, shapes[0][2], sketched))
                and np.abs(curve - np.array([s[2] for s in shapes])).max(axis=1).min() > 0.03
            ):
                shapes.append((names, scaled, curve))
    of_one, of_two = ([s for s in shapes[1:] if (len(s[0]) > 1) == two] for two in (False, True))
    candidates = [shapes[0], *pool(of_one, of_two)]
    size = min(context.asking.options, 4)  # More diagrams than four crowd the page.
    chosen = balancing.choose(
        stream, _cues(np.array([c[2] for c in candidates]), [len(c[0]) > 1 for c in candidates]), size
    )
    if chosen is None:
        raise too_few(f"the {which} diagram", part.where, size)

    options = []
    for label, index in zip(LETTERS, stream.shuffled([0, *chosen]), strict=False):
        names, scaled, curve = candidates[index]
        figure = None
        if context.asking.figures:
            points = _corners(list(zip(shares.tolist(), scaled.tolist(), strict=True)))
            figure = context.case.figures.option(which, points, context.values)
        shape = tuple(np.round(curve, 4).tolist())
        options.append(Option(label, (), not index, (), names, context.feedback(names), figure, shape))
    prompt = part.text.fill(context.values, context.printed) or (
        (f"Which has the shape of the {diagram.title} diagram?",),
    )
    return [
        Item(
            "",
            "choice",
            part.weight,
            prompt,
            (f"the {diagram.title} diagram",),
            part.asks,
            options=tuple(options),
        )
    ]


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


def _cues(curves: Array, combined: list[bool]) -> balancing.Cues:
    gap = gaps(curves)
    mirrored = np.nan_to_num(multiples(curves)) < 0
    alike = [(each[:, None, :] == each[None, :, :]).mean(axis=2) for each in _strokes(curves)]
    links = [-gap.mean(axis=2), -(gap**2).mean(axis=2), *alike, alike[0] + alike[1]]
    return balancing.Cues(_visible(gap).astype(bool), combined, None, [], links, [mirrored.astype(float)])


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
