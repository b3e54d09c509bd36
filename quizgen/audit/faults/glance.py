"""Options that a student who knows a little can discard without working anything out."""

from collections.abc import Iterator

from quizgen.audit.numbers import ROUNDING, numbers_in, value_of
from quizgen.audit.report import Fault
from quizgen.questions.question import Item, Option

_ODD_DRAWS = 0.10  # the share of variants in which a trap or an expression may fall, by chance of the draw
_DRAWN_ZERO, _PRINTED_ZERO = 1e-4, 0.01  # of the peak; an expression's coefficients are rounded


def faults(item: Item) -> Iterator[Fault]:
    key = next((option for option in item.options if option.correct), None)
    if key is None:
        return
    if item.bounds:
        yield from _out_of_bounds(item)
    elif key.ends and not key.content:
        yield from _unsound_diagrams(item, key)
    elif key.ends and only_key_closes(item):
        fix = "Add a mistake that meets them too, such as a wrong model, or ask for a value"
        yield Fault("glance", "only the key meets the end conditions", key.text, fix, _ODD_DRAWS)


def only_key_closes(item: Item) -> bool:
    """Whether the key is zero at an end, and no wrong option is zero wherever the key is."""
    zeros = [(option.correct, _zero_ends(option)) for option in item.options]
    key = next(ends for correct, ends in zeros if correct)
    return not any(key <= ends for correct, ends in zeros if not correct)


def _out_of_bounds(item: Item) -> Iterator[Fault]:
    for option in (option for option in item.options if not option.correct):
        values = option.values
        if item.is_true_false and option.mistakes:  # The statement is false, and ends with its value.
            values = tuple(map(value_of, numbers_in(item.prompt[-1])[-1:]))
        for value, (low, high), unit in zip(values, item.bounds, item.answer.units, strict=False):
            if low - ROUNDING * abs(low) <= value <= high + ROUNDING * abs(high):
                continue
            example = f"{_names(option)} gives {value:g}, outside {low:.3g} to {high:.3g} {unit}".strip()
            if _is_trap(item, option):
                fix = "Move the ranges, or add a 'require', so that it could pass for the answer"
                yield Fault("glance", "the trap's value is not believable", example, fix, _ODD_DRAWS)
            else:
                fix = "Move the ranges, add a mistake that lands inside, or ask for the number"
                yield Fault("glance", "an option is not believable", example, fix)


def _unsound_diagrams(item: Item, key: Option) -> Iterator[Fault]:
    fix = "Leave that mistake out with 'without', or add one that solves a wrong model"
    for option in (option for option in item.options if not option.correct):
        differs = _jumps(key) != _jumps(option) or _zero_ends(option) - _zero_ends(key)
        if differs and _is_trap(item, option):
            continue  # The jump, or the missed end couple, is what the question tests.
        if _zero_ends(key) - _zero_ends(option):
            yield Fault("glance", "a diagram is not zero at an end where the key is", _names(option), fix)
        elif _jumps(option) - _jumps(key):
            yield Fault("glance", "a diagram jumps where the key does not", _names(option), fix)


def _zero_ends(option: Option) -> set[int]:
    zero = (_PRINTED_ZERO if option.content else _DRAWN_ZERO) * max(map(abs, option.curve))
    return {side for side in (0, -1) if abs(option.ends[side]) <= zero}


def _jumps(option: Option) -> set[int]:
    joints = zip(option.ends[1::2], option.ends[2::2], strict=False)
    return {index for index, (left, right) in enumerate(joints) if abs(right - left) > _DRAWN_ZERO}


def _is_trap(item: Item, option: Option) -> bool:
    return not set(item.traps).isdisjoint(option.mistakes)


def _names(option: Option) -> str:
    return " + ".join(option.mistakes)
