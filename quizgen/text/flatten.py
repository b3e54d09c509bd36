"""Typeset text flattened for print, so that both PDF engines set the same characters in the same faces.

Whatever fits on one line of type becomes runs of text. Only what grows taller stays a node.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from quizgen.text import tree as t
from quizgen.text.numbers import with_unit
from quizgen.text.plain import plain

Face = Literal["roman", "italic", "bold", "variable", "barred", "ringed"]
Level = Literal["", "sub", "super", "under"]  # "under" is a subscript that an exponent stands over

NO_BREAK = "\u00a0"
# The text font has no ⁴, so every superscript character is set as a raised ordinary one.
RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_SET_APART = re.compile(f"([{RAISED}]+|[Ⓐ-Ⓩ])")
_LOWER = str.maketrans(RAISED, "0123456789+−")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")
_PLAIN = ("roman", "")
_DIVISIBLE = (t.Row, t.Fraction)
_SPACED = (t.Operator, t.Word, t.Fence)
_SLASHED = re.compile(r"(?<![^ ])([^ /]{1,20}/[^ ]{1,12})(?![^ ])")  # such as 72 kN/m, but no long address
_SHORT_BRACKET = 24  # characters, within which a line does not break


class Run(NamedTuple):
    text: str
    face: Face = "roman"
    level: Level = ""


Fragment = Run | t.Fraction | t.Root | t.Fence | t.Power


def printable(text: str) -> str:
    """`text` with a space for any line break or control character."""
    return _UNPRINTABLE.sub(" ", text)


def ringed(letter: str) -> str:
    """An option's letter in a ring, like its bubble on the answer sheet and unlike a point of a figure.

    >>> ringed("B")
    'Ⓑ'
    """
    return chr(ord("Ⓐ") + ord(letter) - ord("A")) if re.fullmatch("[A-Z]", letter) else f"({letter})"


def is_tall(node: t.Span) -> bool:
    """Whether there is a fraction or a root in it, outside any exponent."""
    match node:
        case t.Fraction() | t.Root():
            return True
        case t.Row(items):
            return any(map(is_tall, items))
        case t.Fence(body) | t.Power(body):
            return is_tall(body)
    return False


def inline_fractions(text: t.Text) -> t.Text:
    """`text` with its simple fractions on the line, as they are set inside a sentence.

    >>> plain(inline_fractions(("Use ", t.Fraction(t.Symbol("V"), t.Row((t.Symbol("I"), t.Symbol("t")))))))
    'Use V/(I t)'
    """
    return tuple([_with_slashes(span) if isinstance(span, _DIVISIBLE) else span for span in text])


@lru_cache(maxsize=1024)
def _with_slashes(node: t.Row | t.Fraction) -> t.Math:
    """Each fraction as a/b. The node stays as it is unless every one is a whole term that can be so set."""
    items = node.items if isinstance(node, t.Row) else (node,)
    flat: list[t.Math] = []
    for index, item in enumerate(items):
        if not isinstance(item, t.Fraction):
            if is_tall(item):
                return node
            flat.append(item)
            continue
        beside = (*items[max(index - 1, 0) : index], *items[index + 1 : index + 2])
        if not all(isinstance(each, t.Operator) and each.sign not in "×·" for each in beside):
            return node
        if any("/" in plain(part) for part in (item.above, item.below)):
            return node
        summed = isinstance(item.above, t.Row) and any(isinstance(n, t.Operator) for n in item.above.items)
        compound = isinstance(item.below, t.Row) or (
            isinstance(item.below, t.Number) and "×" in item.below.digits
        )
        flat += [
            t.Fence(item.above) if summed else item.above,
            t.Word("/"),
            t.Fence(item.below) if compound else item.below,
        ]
    return t.Row(tuple(flat))


@lru_cache(maxsize=16_384)  # Each text is measured and then set, and most recur in every variant.
def flatten(text: t.Text | t.Span) -> tuple[Fragment, ...]:
    """`text` as runs of one face and level, and nodes for what is taller than a line.

    >>> [tuple(run) for run in flatten((t.Number("8", "mm⁴"), "."))]
    [('8\\xa0mm', 'roman', ''), ('4', 'roman', 'super'), ('.', 'roman', '')]
    """
    merged: list[Fragment] = []
    prose: list[str] = []  # of the plain runs since the last other fragment
    for part in map(_fragments, text if isinstance(text, tuple) else (text,)):
        for new in part:
            if isinstance(new, Run) and new[1:] == _PLAIN:
                prose.append(new.text)
                continue
            if prose:
                merged.append(Run("".join(prose)))
                prose.clear()
            merged.append(new)
    return (*merged, Run("".join(prose))) if prose else tuple(merged)


def words(fragments: tuple[Fragment, ...]) -> Iterator[tuple[bool, tuple[Fragment, ...]]]:
    """Prose and maths in turn. Maths takes all that touches it, so that it can be set as a whole."""
    word: list[Fragment] = []
    for fragment in _cut_at_units(fragments):
        if isinstance(fragment, Run) and _is_prose(fragment) and " " in fragment.text:
            text, face, _ = fragment
            start = text.index(" ") if word else 0
            end = text.rindex(" ") + 1
            word += [Run(text[:start], face)] if start else []
            if word:
                yield _is_maths(word), tuple(word)
            yield False, (Run(text[start:end], face),)
            word = [Run(text[end:], face)] if text[end:] else []
        else:
            word.append(fragment)
    if word:
        yield _is_maths(word), tuple(word)


def _cut_at_units(fragments: tuple[Fragment, ...]) -> Iterator[Fragment]:
    """The fragments, with each word that has a slash as a run of its own."""
    for fragment in fragments:
        if isinstance(fragment, Run) and "/" in fragment.text and _is_prose(fragment):
            yield from (fragment._replace(text=part) for part in _SLASHED.split(fragment.text) if part)
        else:
            yield fragment


def _is_maths(word: list[Fragment]) -> bool:
    """A unit with a slash counts, since a line of prose may break after the slash."""
    return any(not _is_prose(each) or (isinstance(each, Run) and _SLASHED.match(each.text)) for each in word)


def _is_prose(fragment: Fragment) -> bool:
    return isinstance(fragment, Run) and fragment.face in ("roman", "italic", "bold") and not fragment.level


def exponent_runs(node: t.Math) -> list[Run]:
    """An exponent as one line of runs, not yet raised."""
    parts = flatten(node)
    runs = [part for part in parts if isinstance(part, Run) and not part.level]
    if len(runs) < len(parts):
        runs = [Run(printable(plain(node)))]
    return [run._replace(text=run.text.replace(" ", "").replace(NO_BREAK, "")) for run in runs]


@lru_cache(maxsize=16_384)
def text_runs(text: str, face: Face = "roman") -> tuple[Run, ...]:
    """A string as runs, with its superscript characters as raised ordinary ones."""
    runs = []
    for index, part in enumerate(_SET_APART.split(printable(text))):
        if index % 2:
            runs.append(
                Run(part.translate(_LOWER), face, "super") if part[0] in RAISED else Run(part, "ringed")
            )
        elif part:
            runs.append(Run(part, face))
    return tuple(runs)


@lru_cache(maxsize=16_384)
def _fragments(span: t.Span) -> tuple[Fragment, ...]:
    return tuple(_new_fragments(span))


def _new_fragments(span: t.Span) -> Iterator[Fragment]:
    match span:
        case str():
            yield from text_runs(span)
        case t.Emphasis(text, strong):
            yield from text_runs(text, "bold" if strong else "italic")
        case t.Symbol(base, subscript):
            letter = printable(base).replace(t.MACRON, "").rstrip("′")
            yield Run(letter, "barred" if t.MACRON in base else "variable")
            yield from text_runs("′" * base.count("′"))
            if subscript:
                yield Run(printable(subscript), "roman", "sub")
        case t.Number(digits, unit):
            yield from text_runs(with_unit(digits, unit).replace(" ", NO_BREAK))
        case t.Word(text):
            yield from text_runs(text.replace(" ", NO_BREAK))
        case t.Operator(sign, prefix):
            yield Run(sign if prefix else ", " if sign == "," else f"{NO_BREAK}{sign} ")
        case t.Row((name, t.Operator("="), t.Number() as value)):  # A given stays on one line.
            yield from (*_fragments(name), Run(f"{NO_BREAK}={NO_BREAK}"), *_fragments(value))
        case t.Row(items):
            for index, item in enumerate(items):
                if index and _needs_space(items[index - 1], item):
                    yield Run(NO_BREAK)
                yield from _fragments(item)
        case t.Power(base, power) if not is_tall(base):
            *most, last = list(_fragments(base)) or [Run("")]
            if isinstance(last, Run) and last.level == "sub" and _can_go_under(last.text):
                last = last._replace(level="under")
            yield from (*most, last)
            yield from (run._replace(level="super") for run in exponent_runs(power))
        case t.Fence(body, "()") if _has_round_brackets(body):
            yield from _fragments(t.Fence(body, "[]"))
        case t.Fence(body, marks) if not is_tall(body):
            yield Run(marks[0])
            inside = _fragments(body)
            runs = [each for each in inside if isinstance(each, Run)]
            if len(runs) == len(inside) and sum(len(run.text) for run in runs) <= _SHORT_BRACKET:
                inside = tuple(run._replace(text=run.text.replace(" ", NO_BREAK)) for run in runs)
            yield from inside
            yield Run(marks[1])
        case _:
            yield span


def _can_go_under(subscript: str) -> bool:
    """An exponent steps back over it. Over a narrow letter, it would run into the base."""
    return len(subscript) == 1 and subscript not in "fijlrt"


def _has_round_brackets(node: t.Math) -> bool:
    """Whether round brackets show in it. Those around it are then square, as in a textbook."""
    match node:
        case t.Fence(body, "()"):
            return not _has_round_brackets(body)
        case t.Row(items):
            return any(map(_has_round_brackets, items))
        case t.Power(base):
            return _has_round_brackets(base)
    return False


def _edge(node: t.Math, end: int) -> t.Math:
    if isinstance(node, t.Row) and node.items:
        return _edge(node.items[end], end)
    return _edge(node.base, end) if isinstance(node, t.Power) else node


def _needs_space(left: t.Math, right: t.Math) -> bool:
    """Whether two factors need a space, lest they read as one number, unit or name."""
    pair = left, right = _edge(left, -1), _edge(right, 0)
    if isinstance(left, _SPACED) or isinstance(right, _SPACED):
        return False
    long_name = any(isinstance(n, t.Symbol) and len(n.base.rstrip("′" + t.MACRON)) > 1 for n in pair)
    function = isinstance(left, t.Symbol) and isinstance(right, t.Word) and right.text.isalpha()
    return (
        long_name
        or function
        or isinstance(right, t.Number)
        or (isinstance(left, t.Number) and bool(left.unit))
    )
