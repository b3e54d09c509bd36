"""Mistakes in sketching a diagram along a member, where the statics is right."""

from collections.abc import Callable

import numpy as np

from quizgen.questions.options.balancing import Array

# A diagram is one row of values for each stretch, at these shares of it. The middle is doubled, for a jump.
ALONG = np.concatenate([np.linspace(0, 0.5, 7), np.linspace(0.5, 1, 7)])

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


def _stepped(rows: Array) -> Array:
    """Each stretch drawn level, with all of its change as a jump at its middle."""
    return np.where(np.arange(len(ALONG)) < len(ALONG) / 2, rows[:, :1], rows[:, -1:])


def _pointed(rows: Array) -> Array:
    """Each curve drawn as the two straight lines that a load at its middle would give."""
    return np.asarray(_chords(rows) + 2 * _bulge(rows) * (1 - np.abs(2 * ALONG - 1)))


_ANY: dict[str, Sketch] = {
    "curve-drawn-straight": _chords,
    "curve-bent-wrong-way": lambda rows: 2 * _chords(rows) - rows,
    "line-drawn-curved": _arched,
}
# By a diagram's `behaviour`, and then by mistake.
SKETCHES = {
    "force": _ANY | {"resultant-as-point-load": _stepped, "jump-drawn-as-slope": _joined},
    "moment": _ANY | {"resultant-as-point-load": _pointed},
}
