"""Who gets large print: the roster's column says, and so does the exam file's list."""

from collections.abc import Sequence
from dataclasses import replace

from quizgen.errors import InputError, suggest
from quizgen.exams.variant import Student
from quizgen.tables import fold
from quizgen.yamlfiles.places import error

_HEADINGS = ("largeprint", "largetype", "largefont", "largetext", "enlargedprint")  # folded
# A spreadsheet writes a ticked box in its own language.
_YES = "yes y true t 1 1.0 1,0 x ✓ ✔ ja wahr oui vrai si sí verdadero".split()
_NO = "no n false f 0 0.0 0,0 - – n/a none nein falsch non faux falso".split()


def is_heading(text: str) -> bool:
    """
    >>> is_heading("Needs large print (y/n)"), is_heading("Print name")
    (True, False)
    """
    return any(words in fold(text) for words in _HEADINGS)


def wants_large_print(cell: str, place: str) -> bool:
    """Read the roster's cell. Anything unclear is an error, as a guess could deny a student their paper."""
    word = cell.strip().casefold()
    if word in _YES or fold(word) in _HEADINGS:
        return True
    if word and word not in _NO:
        raise InputError(f"{place}: large print is '{cell[:40]}'. Write yes or no, or leave it empty.")
    return False


def with_large_print(students: Sequence[Student], named: Sequence[str]) -> list[Student]:
    """The students, with large print for each whom the exam file names by id, login, email or name."""
    chosen = set()
    for text in named:
        key = " ".join(text.split()).casefold()
        found = [each for each in students if key == each.id.casefold()] or [
            each for each in students if key and key in map(str.casefold, (each.login, each.email, each.name))
        ]
        if not found:
            known = [name for each in students for name in (each.id, each.name) if name]
            hint = suggest(text, known)
            raise error(text, f"large_print: nobody on the roster is '{text}'. {hint} Or remove it.")
        if len(found) > 1:
            ids = ", ".join(each.id for each in found)
            raise error(text, f"large_print: '{text}' is more than one student ({ids}). Give the id.")
        chosen.add(found[0].id)
    return [replace(each, large_print=True) if each.id in chosen else each for each in students]
