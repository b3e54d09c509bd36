"""The errors that users see. The command line prints them without a traceback."""

from __future__ import annotations

import difflib
from collections.abc import Iterable


class QuizgenError(Exception):
    """A failure with a message for the user, and the exit status that goes with it."""

    status = 1


class InputError(QuizgenError):
    """Bad input. The message names the file, the place and the fix."""

    status = 2


class CheckError(QuizgenError):
    """A check failed, such as a key that disagrees with the solver."""


def suggest(name: str, valid: Iterable[str]) -> str:
    """A sentence offering the nearest valid name, or the valid names when none is near.

    >>> suggest("rolle", ["pin", "roller"])
    "Did you mean 'roller'?"
    """
    names = sorted(set(valid))
    folded = {candidate.lower(): candidate for candidate in names}
    near = difflib.get_close_matches(name.lower()[:100], folded, n=1, cutoff=0.5)
    if near:
        return f"Did you mean '{folded[near[0]]}'?"
    if not names:
        return "None is defined."
    return f"Use one of: {', '.join(names[:20])}{', …' if len(names) > 20 else ''}."
