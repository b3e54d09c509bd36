"""A line of typeset text as ink. Lengths are in em."""

import math
from functools import lru_cache
from itertools import accumulate

from quizgen.immutable import immutable
from quizgen.render.direct.ink import Ink, Letters, NotDrawableError
from quizgen.render.measure import RING, SCRIPT, advance, font_style
from quizgen.text import tree as t
from quizgen.text.flatten import NO_BREAK, Fragment, Run, exponent_runs, flatten

_ABOVE, _BELOW = 0.72, 0.22  # how far plain letters reach from their baseline
RAISED_TOP, LOWERED_FOOT = 0.88, 0.32
_AXIS, _RULE, GAP = 0.26, 0.05, 0.1  # a fraction bar's height and thickness, and the space about it
_DROP = {"": 0, "sub": 0.18, "under": 0.22, "super": -0.385, "ringed": 0.13}
_AFTER = {"variable": 0.05, "barred": 0.05, "sub": 0.05, "under": -0.35}

Polygon = tuple[tuple[float, float], ...]


@immutable
class Set:
    """Letters and filled shapes, placed from the left end of their baseline."""

    width: float
    above: float
    below: float
    letters: tuple[Letters, ...] = ()
    shapes: tuple[Polygon, ...] = ()


def line_ink(fragments: tuple[Fragment, ...]) -> Ink:
    """One line. If it is no taller than its letters, they hang below its box, which is on the baseline."""
    line = set_line(fragments)
    tall = line.below > LOWERED_FOOT or line.above > RAISED_TOP
    above, depth = (line.above + GAP, round(line.below + GAP, 2)) if tall else (_ABOVE, 0)
    return as_ink(placed(line.width, [(line, 0, above)]), above + depth, depth)


def as_ink(whole: Set, height: float, depth: float) -> Ink:
    shapes = "".join(
        " ".join([f"{x:.3f} {y:.3f} {'l' if n else 'm'}" for n, (x, y) in enumerate(shape)]) + " f\n"
        for shape in whole.shapes
    )
    return Ink(whole.width, height, shapes, whole.letters, depth)


def placed(width: float, parts: list[tuple[Set, float, float]]) -> Set:
    """Parts moved right and down by their amounts, as one."""
    letters: list[Letters] = []
    shapes: list[Polygon] = []
    above, below = (-math.inf, -math.inf) if parts else (_ABOVE, _BELOW)
    for part, dx, dy in parts:
        for text, style, size, x, y, stretch in part.letters:
            letters.append((text, style, size, x + dx, y + dy, stretch))
        for shape in part.shapes:
            shapes.append(tuple([(x + dx, y + dy) for x, y in shape]))
        if part.above - dy > above:
            above = part.above - dy
        if part.below + dy > below:
            below = part.below + dy
    return Set(width, above, below, tuple(letters), tuple(shapes))


def set_line(fragments: tuple[Fragment, ...]) -> Set:
    return _in_a_row(list(map(_fragment, fragments)))


def line_width(fragments: tuple[Fragment, ...]) -> float:
    return sum([_fragment(fragment).width for fragment in fragments])


def _in_a_row(parts: list[Set]) -> Set:
    if len(parts) == 1:
        return parts[0]
    *starts, width = accumulate([part.width for part in parts], initial=0.0)
    return placed(width, [(part, x, 0) for part, x in zip(parts, starts, strict=True)])


def rule(width: float, thickness: float = _RULE) -> Set:
    return Set(width, 0, 0, (), (((0, 0), (width, 0), (width, thickness), (0, thickness)),))


@lru_cache(maxsize=16_384)
def _fragment(fragment: Fragment) -> Set:
    match fragment:
        case Run():
            return _run(fragment)
        case t.Fraction(above, below):
            return _fraction(set_line(flatten(above)), set_line(flatten(below)))
        case t.Root(body, index):
            return _root(set_line(flatten(body)), index)
        case t.Fence(body, marks):
            inner = set_line(flatten(body))
            return _in_a_row([_bracket(marks[0], inner), inner, _bracket(marks[1], inner)])
        case t.Power(base, power):
            inner = set_line(flatten(base))
            raised = set_line(tuple(run._replace(level="super") for run in exponent_runs(power)))
            return placed(
                inner.width + raised.width, [(inner, 0, 0), (raised, inner.width, 0.8 - inner.above)]
            )


def _run(run: Run) -> Set:
    text, face, level = run
    text, style = text.replace(NO_BREAK, " "), font_style(face)
    size = SCRIPT if level else RING if face == "ringed" else 1
    if (natural := advance(text, style)) is None:
        raise NotDrawableError
    letters = (text, style, size, 0, _DROP.get(level or face, 0), 1)
    above = RAISED_TOP if level == "super" else _ABOVE
    below = LOWERED_FOOT if level in ("sub", "under") else _BELOW
    width = natural * size + _AFTER.get(level or face, 0)
    bar = placed(0, [(rule(natural * size - 0.03), 0.08, -0.6 * size)]).shapes if face == "barred" else ()
    return Set(width, above, below, (letters,), bar)


def _fraction(above: Set, below: Set) -> Set:
    bar = max(above.width, below.width) + 0.2
    width = bar + 0.24
    return placed(
        width,
        [
            (above, (width - above.width) / 2, -_AXIS - _RULE / 2 - GAP - above.below),
            (rule(bar), 0.12, -_AXIS - _RULE / 2),
            (below, (width - below.width) / 2, -_AXIS + _RULE / 2 + 1.5 * GAP + below.above),
        ],
    )


def _root(body: Set, index: str) -> Set:
    top, foot, end = -body.above - 2 * GAP, body.below, body.width + 1
    hook = foot - min(0.45 * (foot - top), 0.8)
    sign = (
        (0.1, hook + 0.12), (0.29, hook), (0.51, foot - 0.2), (0.8, top), (end, top), (end, top + _RULE),
        (0.84, top + _RULE), (0.51, foot), (0.47, foot), (0.22, hook + 0.1), (0.12, hook + 0.16),
    )  # fmt: skip
    degree = [(_run(Run(index, "roman", "super")), 0.1, hook + 0.25)] if index else []
    radical = Set(0, -top, foot, (("√", "regular", 1, 0, 0, 0),), (sign,))
    return placed(end + 0.1, [*degree, (radical, 0, 0), (body, 0.9, 0)])


def _bracket(mark: str, body: Set) -> Set:
    """The font's bracket, which is 0.85 em high about the axis, stretched to the body's height."""
    stretch = (body.above + body.below) / 0.85
    letters = (mark, "regular", 1, 0.04, (body.below - body.above) / 2 + 0.25 * stretch, stretch)
    return Set(_run(Run(mark)).width + 0.08, body.above, body.below, (letters,))
