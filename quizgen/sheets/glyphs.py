"""The single-stroke characters in bubbles: far cheaper to render than text, and alike in every engine.

The reader subtracts these very shapes from a scan, so they are part of `form.STYLE`.
"""

import re
from functools import cache, lru_cache

HEIGHT = 0.9  # of a character, as a share of its bubble's radius
STROKE = 0.16
GREY = "#666"
RING_STROKE = 0.24
POINT = "•"  # the decimal point: one dab of a broad, black pen
POINT_STROKE = 1.0

# Relative SVG paths that start from the character's centre. A character is 10 high.
_PATHS = {
    "0": "m0 -5c-4.1 0 -4.1 10 0 10c4.1 0 4.1 -10 0 -10",
    "1": "m-2 -3l2.6 -2l0 10",
    "2": "m-2.8 -2.6c.3 -3.4 5.7 -3.1 5.7 .2c0 2.4 -3.6 4.6 -5.8 7.4l6.1 0",
    "3": "m-2.7 -3.4c1.8 -3.4 8.4 -.4 3.8 2.8l-1.6 .4c6 0 3.4 8.4 -2.5 3.7",
    "4": "m1.6 5l0 -10l-4.9 7.2l6.7 0",
    "5": "m2.6 -5l-4.7 0l-.6 4.5c3 -2 5.8 -.4 5.8 2.3c0 3.7 -4.8 4.1 -6 1.5",
    "6": "m2.4 -4.2c-2.8 -2.2 -5.4 .4 -5.4 5.2c0 5.4 6 5.1 6 1c0 -3.8 -5 -4.1 -6 -.6",
    "7": "m-3 -5l6.1 0l-4.1 10",
    "8": "m0 -.5c-3.5 0 -3.5 -4.5 0 -4.5c3.5 0 3.5 4.5 0 4.5c-4.1 0 -4.1 5.5 0 5.5c4.1 0 4.1 -5.5 0 -5.5",
    "9": "m-2.4 4.2c2.8 2.2 5.4 -.4 5.4 -5.2c0 -5.4 -6 -5.1 -6 -1c0 3.8 5 4.1 6 .6",
    "A": "m-4 4.6l4 -10l4 10m-6.8 -3l5.6 0",
    "B": "m-2.8 -.3l3 0c4.4 0 4.4 5.3 0 5.3l-3 0l0 -10l2.8 0c3.9 0 3.9 4.7 0 4.7",
    "C": "m3.6 -3c-1.8 -3.6 -7.6 -2.6 -7.6 3c0 5.6 5.8 6.6 7.6 3",
    "D": "m-3.2 -5l0 10l2.4 0c6.4 0 6.4 -10 0 -10l-2.4 0",
    "E": "m3 -5l-5.8 0l0 10l5.8 0m-5.8 -5.1l5.2 0",
    "F": "m3.2 -5l-5.7 0l0 10m0 -5.1l5.1 0",
    "T": "m-3.7 -4.7l7.4 0m-3.7 0l0 10",
    "-": "m-4 0l8 0",
    ".": "m0 1.4c-1.2 0 -1.2 1.6 0 1.6c1.2 0 1.2 -1.6 0 -1.6l0 1.6",
    POINT: "m-.1 1.5l.2 0",
}


@cache
def _scaled(character: str, height: float) -> str:
    return re.sub(r"-?[\d.]+", lambda n: f"{float(n[0]) * height / 10:.2f}", _PATHS[character])


@lru_cache(maxsize=4096)  # Bubbles are in much the same places on every sheet.
def glyph(character: str, x: float, y: float, height: float) -> str:
    """Path data for a character centred on (x, y)."""
    return f"M{x:.2f} {y:.2f}{_scaled(character, height)}"


@cache
def _circle(r: float) -> str:
    k = 0.5523 * r
    curves = (
        (0, k, k - r, r, -r, r),
        (-k, 0, -r, k - r, -r, -r),
        (0, -k, r - k, -r, r, -r),
        (k, 0, r, r - k, r, r),
    )
    return "".join("c" + " ".join(f"{n:.3f}" for n in curve) for curve in curves) + "z"


@lru_cache(maxsize=4096)
def ring(x: float, y: float, r: float) -> str:
    """Path data for a bubble's outline."""
    return f"M{x + r:.2f} {y:.2f}{_circle(r)}"
