"""Finding the symbols in plain feedback, so that they are set in italics like those of the working."""

import re
from collections.abc import Iterator
from functools import lru_cache

from quizgen.text import tree as t

_LETTER = "[A-Za-zα-ω]"
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_WORD = re.compile(r"(\S*[^\s.,;:?!])")
_NAME = re.compile(rf"({_LETTER}(?:{t.MACRON})?)(?:_((?:[^\W_{_RAISED}]′?)+(?:,\w+)?))?")
_FORMULA = re.compile(rf"(?:{_LETTER}{{1,2}}{t.MACRON}?(?:_\w+(?:,\w+)?)?(?!{_LETTER})|[\d{_RAISED}/()√′−])+")
_UNIT = re.compile(rf"(?:(?:[kM]?N|[cm]?m|in|ft|lb|Pa|kg)[{_RAISED}]?/?)+\)?")


@lru_cache(maxsize=2048)
def with_symbols(words: str) -> t.Text:
    """Only what cannot be a word or a unit counts: a lone letter, two points, or a short formula.

    >>> with_symbols("A load of 4 N acts at B.")
    ('A load of 4 N acts at ', Symbol(base='B', subscript=''), '.')
    >>> with_symbols("τ_x′y′")
    (Symbol(base='τ', subscript='x′y′'),)
    >>> with_symbols("Statement I is false.")
    ('Statement I is false.',)
    """
    spans: list[t.Span] = []
    before = prose = ""
    for index, word in enumerate(_WORD.split(words)):
        if index % 2 and _is_formula(word, before):
            parts = tuple(_parts(word))
            spans += [prose, parts[0] if len(parts) == 1 else t.Row(parts)]
            prose = ""
        else:
            prose += word
        before += word
    return tuple(span for span in (*spans, prose) if span)


def _is_formula(word: str, before: str) -> bool:
    if not (_FORMULA.fullmatch(word) and _NAME.search(word)) or _UNIT.fullmatch(word.lstrip("(")):
        return False
    if word == "A":  # It is the article where a sentence starts.
        return bool(before.strip()) and not before.rstrip().endswith((".", "?", "!"))
    if len(word) == 1:  # After a number it is a unit, and after "statement" a numeral.
        return word != "a" and not re.search(r"(\d|[Ss]tatement)\s$", before)
    return bool(re.search(rf"^[A-H]{{2}}$|^[A-Z][LQ]$|^.\(.\)$|[/_{_RAISED}{t.MACRON}]", word))


def _parts(word: str) -> Iterator[t.Math]:
    end = 0
    for match in _NAME.finditer(word):
        yield from [t.Word(word[end : match.start()])] if match.start() > end else []
        yield t.Symbol(match[1], match[2] or "")
        end = match.end()
    yield from [t.Word(word[end:])] if word[end:] else []
