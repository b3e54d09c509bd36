"""The errors that users see. The command line prints them without a traceback."""

import difflib
from collections.abc import Iterable, Sequence


class QuizgenError(Exception):
    """A failure with a message for the user, and the exit status that goes with it."""

    status = 1


class InputError(QuizgenError):
    """Bad input. The message names the file, the place and the fix."""

    status = 2


class ModelError(InputError):
    """A model that cannot be solved. `place` is a path into it, such as ("beam", "loads", 2), from 0.

    Each {} in the message stands for the next of `lengths`, so that it can be told in the user's unit.
    """

    def __init__(self, message: str, place: tuple[str | int, ...] = (), *lengths: float) -> None:
        self.template, self.place, self.lengths = message, place, lengths
        super().__init__(self.told_in("m", 1.0))

    def told_in(self, unit: str, size: float) -> str:
        """The message with its lengths in a unit of the given size in metres."""
        message = self.template
        for length in self.lengths:
            message = message.replace("{}", f"{length / size:g} {unit}", 1)
        return message


class CheckError(QuizgenError):
    """A check failed, such as a key that disagrees with the solver."""


class CancelledError(QuizgenError):
    """A job stopped because its `cancel` event was set. Earlier output is unchanged."""

    status = 130


def suggest(name: str, valid: Iterable[str], likeness: float = 0.5) -> str:
    """A sentence offering the nearest valid name, or the valid names when none is near.

    >>> suggest("rolle", ["pin", "roller"])
    "Did you mean 'roller'?"
    """
    names = sorted(set(valid))
    folded = {candidate.lower(): candidate for candidate in names}
    near = difflib.get_close_matches(name.lower()[:100], folded, n=1, cutoff=likeness)
    if near:
        return f"Did you mean '{folded[near[0]]}'?"
    if longer := [each for each in names if each.startswith(f"{name}_")]:
        return f"Did you mean {' or '.join(map(repr, map(str, longer[:6])))}?"
    if not names:
        return "None is defined."
    return f"Use one of: {', '.join(names[:20])}{', …' if len(names) > 20 else ''}."


def listing(names: Sequence[str], most: int = 20) -> str:
    """
    >>> listing(["A", "B", "C"], most=2)
    'A; B; and 1 more'
    """
    return "; ".join(names[:most]) + (f"; and {len(names) - most:,} more" if len(names) > most else "")
