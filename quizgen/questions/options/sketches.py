"""Mistakes in sketching a diagram along a member, where the statics is right."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from quizgen.questions.options.balancing import Array

_HALF = np.linspace(0, 1, 13)  # A stretch is sampled in two halves, so that it can jump or turn between them.
_NOISE = 1e-9


class Trace(NamedTuple):
    """A diagram as a row for each stretch: shares of that stretch, and the heights there."""

    along: Array
    heights: Array

    @property
    def first(self) -> Array:
        return self.heights[:, :1]

    @property
    def last(self) -> Array:
        return self.heights[:, -1:]


class Sketch(NamedTuple):
    draw: Callable[[Trace], Trace]  # from the right diagram to a wrong one
    subject: str = "This diagram has the wrong shape on {}."  # takes the stretches that are drawn wrong


def shares(split: Array) -> Array:
    """Where to sample each stretch, given a column of the shares at which its halves meet."""
    return np.hstack([split * _HALF, split + (1 - split) * _HALF])


def _chords(trace: Trace) -> Array:
    return trace.first + (trace.last - trace.first) * trace.along


def _on_line(trace: Trace, line: Array) -> Array:
    """For each stretch, whether it follows the line."""
    gap = np.abs(trace.heights - line).max(axis=1, keepdims=True)
    return np.asarray(gap <= _NOISE * np.abs(trace.heights).max())


def _straight(trace: Trace) -> Trace:
    """Straight lines between the values that a student marks: the ends of each stretch, and any peak."""
    rows = []
    for along, heights in zip(*trace, strict=True):
        marked = sorted({0, int(heights.argmin()), int(heights.argmax()), len(heights) - 1})
        rows.append(np.interp(along, along[marked], heights[marked]))
    return trace._replace(heights=np.array(rows))


def _bent_over(trace: Trace) -> Trace:
    """Each curve bowed to the other side of its chord, but not across an axis that it keeps to one side of.

    Between two ends on the axis there is no other way to bow.
    """
    chords, noise = _chords(trace), _NOISE * np.abs(trace.heights).max()
    bows = trace.heights - chords
    above, below = ((way * trace.heights > noise).any(axis=1, keepdims=True) for way in (1, -1))
    side = above * 1.0 - below  # zero for a stretch that crosses
    limited = (side * bows > noise) & (side * chords > noise)
    room = np.divide(chords, bows, out=np.ones_like(bows), where=limited).min(axis=1, keepdims=True)
    return trace._replace(heights=chords - room * bows)


def _mirrored(trace: Trace) -> Trace:
    return trace._replace(heights=-trace.heights)


def _arched(trace: Trace) -> Trace:
    """Sloping straight stretches drawn as parabolas, concave down as under a downward load."""
    arch = np.abs(trace.last - trace.first) * trace.along * (1 - trace.along)
    return trace._replace(heights=trace.heights + _on_line(trace, _chords(trace)) * arch)


def _joined(trace: Trace) -> Trace:
    """Level stretches drawn sloping to the next stretch's first value. The last has none to slope to."""
    rise = np.vstack([trace.first[1:], trace.last[-1:]]) - trace.first
    return trace._replace(heights=trace.heights + _on_line(trace, trace.first) * rise * trace.along)


def _cubics(trace: Trace) -> Array:
    """For each stretch, its coefficients from the lowest power."""
    return np.array([np.polynomial.polynomial.polyfit(*row, 3) for row in zip(*trace, strict=True)])


def _lumped(trace: Trace, load: Array, moment: Array, halves: Callable[[Array], Array]) -> Trace:
    """Each stretch's `load` put at its centroid, found from its `moment` about the stretch's start.

    `halves` gives the heights from the new shares. A load whose centroid is off its stretch stays as it is.
    """
    loaded = np.abs(load) > 1e-7 * np.abs(trace.heights).max()
    centroid = np.divide(moment, load, out=np.zeros_like(load), where=loaded)
    inside = (centroid > 0) & (centroid < 1)
    along = np.where(inside, shares(centroid), trace.along)
    return Trace(along, np.where(inside, halves(along), trace.heights))


_BEFORE = np.arange(2 * len(_HALF)) < len(_HALF)


def _stepped(trace: Trace) -> Trace:
    """A force diagram under lumped loads: level, then a jump that keeps the area under it."""
    mean, first, last = _cubics(trace) @ (1 / np.arange(1, 5)[:, None]), trace.first, trace.last
    return _lumped(trace, first - last, mean - last, lambda _: np.where(_BEFORE, first, last))


def _pointed(trace: Trace) -> Trace:
    """A moment diagram under lumped loads: the tangents at the stretch's ends."""
    cubics, first, last = _cubics(trace), trace.first, trace.last
    leaving, arriving = cubics[:, 1:2], cubics @ np.arange(4.0)[:, None]

    def tangents(along: Array) -> Array:
        return np.where(_BEFORE, first + leaving * along, last - arriving * (1 - along))

    return _lumped(trace, leaving - arriving, last - first - arriving, tangents)


_ON_LOAD = "This diagram shows a single force in place of the load on {}."
_ANY = {
    "curve-drawn-straight": Sketch(_straight),
    "curve-bent-wrong-way": Sketch(_bent_over),
    "line-drawn-curved": Sketch(_arched),
    "sign-convention-reversed": Sketch(_mirrored, "The whole diagram is upside down."),
}
# By a diagram's `behaviour`, and then by mistake.
SKETCHES = {
    "force": _ANY
    | {"resultant-as-point-load": Sketch(_stepped, _ON_LOAD), "jump-drawn-as-slope": Sketch(_joined)},
    "moment": _ANY | {"resultant-as-point-load": Sketch(_pointed, _ON_LOAD)},
}
