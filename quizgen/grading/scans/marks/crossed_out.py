"""Whether a mark is crossed out: plainly, so that another replaces it, or perhaps, which is a doubt."""

from quizgen.grading.scans.marks.ink import Ink
from quizgen.grading.scans.marks.levels import Levels

_PLAIN_CROSS, _PLAIN_THROUGH = 0.11, 0.07  # the strength of an X that cancels a fill
_FAINTEST_BLURRED = 0.025  # and of the least trace of one

# Ratios of a mark's depth to the usual one.
_MORE_INK, _DARKER_PEN = 1.15, 1.35  # a deeper mark may have more ink on top, and probably has
_OTHER_PEN = 1.5  # an X this much deeper is in another pen

# Ratios to the mark's own depth.
_PLAIN_CROSS_DEPTH, _PLAIN_THROUGH_DEPTH = 0.33, 0.2  # the least `cross` or `through` that cancels a fill
_ARMS, _OVERLAY, _TIPS, _RIDGES = 0.145, 0.14, 0.1, 0.16  # the least of each sign that is an X by itself
_ARMS_AND_OVERLAY, _OVERLAY_SHARE = 0.12, 0.5  # and of two that agree, with the weight of the second
_WEAK_ARMS, _WEAK_THROUGH = 0.095, 0.1  # two more that are an X if both are there
_ARMS_IN_MORE_INK = 0.01  # less will do in a deeper mark
_BLURRED_DEPTH = 0.055  # the least `cross` or `through` that is a trace of an X
_OPEN_GROUND = 0.6  # the most `ground` of an open scribble
_ARMS_OVER_USUAL = 0.16  # by how much an even fill's `arms` must pass those of the student's other marks
_EVEN_GROUND, _SOLID_GROUND = 0.7, 0.85  # the least `ground` of an even fill, and of a solid one

_CHANCE_SHARE = 0.5  # how far the least `arms` follows those of the student's other marks


def cancelled(ink: Ink, levels: Levels) -> bool:
    """Whether it is plainly a fill with an X through it."""
    return ink.ground > levels.ground and _plain_cross(ink) and _hidden_cross(ink, levels)


def may_be_crossed_out(ink: Ink, levels: Levels) -> bool:
    """A bare X among fills may be too, as it may hide a fill that the scan lost."""
    unusual = not levels.crosses or ink.depth > _OTHER_PEN * levels.usual
    if ink.ground > levels.ground:
        crossed = _plain_cross(ink) or _hidden_cross(ink, levels)
    else:
        crossed = levels.covers and unusual and (_stroked_cross(ink, levels) or _hidden_cross(ink, levels))
    return crossed or (ink.slashed and levels.tidy)


def _plain_cross(ink: Ink) -> bool:
    within = ink.cross > max(_PLAIN_CROSS, _PLAIN_CROSS_DEPTH * ink.depth)
    return within or ink.through > max(_PLAIN_THROUGH, _PLAIN_THROUGH_DEPTH * ink.depth)


def _stroked_cross(ink: Ink, levels: Levels) -> bool:
    """Whether its strokes make an X. A weak one inside an open scribble, in the usual ink, is by chance."""
    weak = not ink.crossed_through and ink.cross < _PLAIN_CROSS_DEPTH * ink.depth
    by_chance = weak and ink.ground < _OPEN_GROUND * ink.depth and ink.depth < _MORE_INK * levels.usual
    return ink.crossed and not by_chance


def _cross_around_solid_fill(ink: Ink, levels: Levels) -> bool:
    solid = levels.tidy and ink.ground > _SOLID_GROUND * ink.depth
    return solid and ink.through > max(_FAINTEST_BLURRED, _BLURRED_DEPTH * ink.depth)


def _hidden_cross(ink: Ink, levels: Levels) -> bool:
    """Whether it shows any one sign of an X that the mark beneath partly hides."""
    if levels.bilevel:  # Black on black is no denser, so only the shapes of the strokes can tell.
        return (
            _stroked_cross(ink, levels) or _cross_around_solid_fill(ink, levels) or _darker_cross(ink, levels)
        )
    signs, depth = ink.signs, ink.depth
    # A tidy hand makes no lines by chance, so weaker ones count on its page than on a scribbler's.
    arms = signs.arms - _CHANCE_SHARE * levels.usual_arms * depth
    # Strokes on top are denser all along than this mark and the student's others. A scribble's have gaps.
    overlay = signs.floor - max(signs.around, levels.usual_density)
    return (
        arms > _ARMS * depth
        or overlay > _OVERLAY * depth
        or arms + _OVERLAY_SHARE * overlay > _ARMS_AND_OVERLAY * depth
        or (arms > _WEAK_ARMS * depth and ink.through > _WEAK_THROUGH * depth)
        or signs.tips > _TIPS * depth
        or signs.ridges > _RIDGES * depth
        or _cross_in_even_fill(ink, levels)
        or _darker_cross(ink, levels)
    )


def _cross_in_even_fill(ink: Ink, levels: Levels) -> bool:
    """Whether it has a trace of an X, in a fill with no gaps or loose ends that could make one by chance."""
    even = levels.tidy and ink.ground > _EVEN_GROUND * ink.depth
    return even and ink.signs.arms > max(0, levels.usual_arms + _ARMS_OVER_USUAL) * ink.depth


def _darker_cross(ink: Ink, levels: Levels) -> bool:
    """Whether it has a trace of an X, and also more ink than the student's other marks."""
    if ink.depth > _MORE_INK * levels.uncrossed and ink.signs.arms > _ARMS_IN_MORE_INK * ink.depth:
        return True
    darker = ink.depth > _DARKER_PEN * levels.usual and ink.ground < _SOLID_GROUND * ink.depth
    return darker and ink.cross > max(_FAINTEST_BLURRED, _BLURRED_DEPTH * ink.depth)
