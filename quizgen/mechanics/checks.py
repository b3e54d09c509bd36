"""Checks on single numbers and lists, shared by beams and sections."""

from collections.abc import Sized

from quizgen import limits
from quizgen.errors import ModelError

Place = tuple[str | int, ...]

# Far beyond any structure, and near enough that a fifth power neither overflows nor vanishes.
_SMALLEST, _LARGEST = 1e-30, 1e30


def check_finite(number: float, name: str, place: Place) -> None:
    if not -_LARGEST <= number <= _LARGEST:
        raise _wrong(name, place, f"{number:g}. Give a finite number, below {_LARGEST:g} in size.")


def check_positive(number: float, name: str, place: Place) -> None:
    if not _SMALLEST <= number <= _LARGEST:
        check_finite(number, name, place)
        size = "vanishingly small" if number > 0 else "negative" if number else "zero"
        raise _wrong(name, place, f"{size}. Make it greater than zero.")


def _wrong(name: str, place: Place, fault: str) -> ModelError:
    """`place` leads to the number itself, or to the item of a list that holds it."""
    if isinstance(place[-1], str):
        return ModelError(f"'{name}' is {fault}", place)
    return ModelError(f"in {str(place[-2])[:-1]} {place[-1] + 1}, '{name}' is {fault}", (*place, name))


def check_count(items: Sized, place: Place) -> None:
    if len(items) > limits.MODEL_ITEMS:
        raise ModelError(f"there are {len(items)} {place[-1]}. Use {limits.MODEL_ITEMS} at most.", place)
