"""--columns, by which a user says what the headings mean that are not known here."""

import re
from collections.abc import Mapping, Sequence

from quizgen.errors import InputError
from quizgen.tables.cells import fold

# What a column may hold, besides an item, and the heading that every reader knows for it.
_KNOWN = {"id": "student_id", "first": "first name", "last": "last name"} | {
    role: role for role in ("name", "email", "login", "section", "variant", "status", "role")
}


def known_headings(columns: Mapping[str, str]) -> dict[str, str]:
    """The known heading for each of the user's, folded.

    >>> known_headings({"id": "Kennung Nr.", "2a": "Zweite"})
    {'kennungnr': 'student_id', 'zweite': '2a'}
    """
    for role, heading in columns.items():
        if not fold(heading) or not (role in _KNOWN or re.fullmatch("[0-9]+[a-z]{0,2}", role)):
            raise InputError(
                f"--columns: '{role}={heading}' should be one of {', '.join(_KNOWN)} or an item's number, "
                "then = and the column's heading."
            )
    known = {fold(heading): _KNOWN.get(role, role) for role, heading in columns.items()}
    if len(known) < len(columns):
        raise InputError("--columns: one heading is given two meanings. Name each column once.")
    return known


def renamed(cells: Sequence[str], known: Mapping[str, str]) -> tuple[str, ...]:
    """A header with known headings for the user's. Another column that had such a heading loses it."""
    if not known:
        return tuple(cells)
    folded = [fold(cell) for cell in cells]
    taken = {fold(known[each]) for each in folded if each in known}
    return tuple(
        known.get(each) or ("" if each in taken else cell) for cell, each in zip(cells, folded, strict=True)
    )
