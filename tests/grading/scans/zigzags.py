"""Ways of scribbling in a bubble of radius 1. Each gives its strokes, as lists of points, at any slant."""

import numpy as np


def _square(rng):
    """Strokes of one length, so that the corners stick out."""
    rows = np.linspace(-1, 1, rng.integers(8, 14)) * rng.uniform(0.75, 1)
    return [rng.uniform(0.75, 1) * (-1) ** np.arange(len(rows)) + 1j * rows]


def _loose(rng):
    """A few strokes, with paper between them."""
    rows = np.linspace(-0.75, 0.75, rng.integers(5, 8))
    return [np.sqrt(1.2 - rows**2) * (-1) ** np.arange(len(rows)) + 1j * rows]


def _swung(rng):
    """Arcs from the wrist, with round turns."""
    time = np.linspace(-1, 1, 90)
    across = np.sin(time * np.pi * rng.uniform(3.5, 6)) * np.sqrt(1.2 - 0.7 * time**2)
    return [across + 1j * (0.85 * time + rng.uniform(-0.3, 0.3) * (across**2 - 0.4))]


def _hatched(rng):
    """The pen is lifted after each stroke."""
    rows = np.linspace(-0.8, 0.8, rng.integers(5, 9))
    return [np.array([-1, 1]) * np.sqrt(1 - y * y) * rng.uniform(0.9, 1.3, 2) + 1j * y for y in rows]


def _looped(rng):
    time = np.linspace(-1, 1, 90)
    turn = time * np.pi * rng.uniform(4, 6)
    return [0.85 * np.cos(turn) + 1j * (0.55 * time + 0.35 * np.sin(turn))]


ZIGZAGS = {"square": _square, "loose": _loose, "swung": _swung, "hatched": _hatched, "looped": _looped}


def zigzag(style, rng):
    """Half are near level or upright, as on ruled paper."""
    slant = rng.choice([0, np.pi / 2, *rng.uniform(0, np.pi, 2)]) + rng.normal(0, 0.1)
    strokes = [stroke * np.exp(1j * slant) for stroke in ZIGZAGS[style](rng)]
    return [np.column_stack([stroke.real, stroke.imag]) for stroke in strokes]
