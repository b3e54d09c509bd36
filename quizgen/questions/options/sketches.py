"""Mistakes in sketching a diagram along a member, where the statics is right."""

from collections.abc import Callable

import numpy as np

from quizgen.questions.options.balancing import Array

# A diagram is one row of values for each stretch, at these shares of it. Inner ones are doubled for jumps.
ALONG = np.repeat(np.linspace(0, 1, 13), 2)[1:-1]
_PAST = ALONG - 1e-9 * (-1) ** np.arange(1, len(ALONG) + 1)  # a hair to its own side of each doubled share
_CUBIC = np.linalg.pinv(np.vander(ALONG, 4, increasing=True)).T  # from a row to its coefficients

Sketch = Callable[[Array], Array]  # from the right diagram to a wrong one


def _chords(rows: Array) -> Array:
    """Each stretch drawn straight between its ends."""
    return rows[:, :1] + (rows[:, -1:] - rows[:, :1]) * ALONG


def _bulge(rows: Array) -> Array:
    """How far the middle of each stretch lies above its chord."""
    return (rows - _chords(rows))[:, [len(ALONG) // 2 - 1]]


def _flat(rows: Array) -> Array:
    return np.asarray(np.ptp(rows, axis=1, keepdims=True) < 1e-9 * np.abs(rows).max())


def _arched(rows: Array) -> Array:
    """Sloping straight stretches drawn as curves."""
    straight = np.abs(_bulge(rows)) < 1e-9 * np.abs(rows).max()
    return np.asarray(rows + straight * (rows[:, -1:] - rows[:, :1]) * (4 * ALONG * (1 - ALONG)) / 4)


def _joined(rows: Array) -> Array:
    """Level stretches drawn sloping to the next stretch's first value."""
    following = np.append(rows[1:, 0], 0)[:, None]
    return np.where(_flat(rows), rows[:, :1] + (following - rows[:, :1]) * ALONG, rows)


def _on_grid(above: Array, below: Array) -> Array:
    """For each stretch, the share of it nearest to above / below; the middle if that is not inside it."""
    share = np.divide(above, below, out=np.full_like(above, 0.5), where=np.abs(below) > 1e-9 * np.abs(above))
    return np.where((share > 0.1) & (share < 0.9), np.round(share * 12) / 12, 0.5)


def _stepped(rows: Array) -> Array:
    """Each distributed load lumped at its centroid: level, then a jump that keeps the area under it."""
    mean, first, last = rows @ _CUBIC @ (1 / np.arange(1, 5)[:, None]), rows[:, :1], rows[:, -1:]
    return np.where(_on_grid(mean - last, first - last) > _PAST, first, last)


def _pointed(rows: Array) -> Array:
    """Each distributed load lumped at its centroid: the tangents at the stretch's ends."""
    cubic, first, last = rows @ _CUBIC, rows[:, :1], rows[:, -1:]
    leaving, arriving = cubic[:, 1:2], cubic @ np.arange(4.0)[:, None]
    corner = _on_grid(last - first - arriving, leaving - arriving)
    height = first + leaving * corner
    return np.where(
        corner > ALONG, first + leaving * ALONG, height + (last - height) * (ALONG - corner) / (1 - corner)
    )


_ANY: dict[str, Sketch] = {
    "curve-drawn-straight": _chords,
    "curve-bent-wrong-way": lambda rows: 2 * _chords(rows) - rows,
    "line-drawn-curved": _arched,
    "sign-convention-reversed": np.negative,
}
# By a diagram's `behaviour`, and then by mistake.
SKETCHES = {
    "force": _ANY | {"resultant-as-point-load": _stepped, "jump-drawn-as-slope": _joined},
    "moment": _ANY | {"resultant-as-point-load": _pointed},
}
