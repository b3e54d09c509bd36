"""Sizes of text in the bundled templates, in millimetres, so that both engines break lines alike."""

import math
from collections.abc import Iterator
from functools import cache, lru_cache
from unicodedata import combining

from fontTools.ttLib import TTFont

from quizgen.resources import font_files
from quizgen.text import tree as t
from quizgen.text.flatten import NO_BREAK, RAISED, Face, Fragment, Run, exponent_runs, flatten
from quizgen.text.scripts import beyond_ascii

TEXT_WIDTH = 170.0  # on either paper
EM = 11 * 25.4 / 72
_LINE = 1.24 * EM
SMALL = 10 / 11  # the type of solutions
SCRIPT, RING = 0.7, 1.45  # the sizes of a subscript or exponent, and of an option's letter
_SURE = 0.98  # Kerning changes a line's width by less than this leaves.
_LONG_WORD = 7 * EM
_FONTS = {"roman": "regular", "ringed": "regular", "bold": "bold"}  # the other faces are italic
# In em: what the templates add after a run.
_AFTER = {"variable": 0.05, "barred": 0.05, "under": -0.32}


@cache
def glyphs(style: str) -> dict[str, tuple[int, float]]:
    """Each character's glyph in a style of the text font, and its advance in em."""
    with TTFont(font_files()[style], lazy=True) as font:
        font.setGlyphOrder(list(map(str, range(font["maxp"].numGlyphs))))  # Its own names are slow to read.
        metrics, scale = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): (int(name), metrics[name][0] / scale) for code, name in font.getBestCmap().items()}


@cache
def _advances(style: str) -> dict[str, float]:
    """That of each character of the style that needs no shaping."""
    return {character: each for character, (_, each) in glyphs(style).items() if not combining(character)}


def advance(text: str, style: str) -> float | None:
    """The width in em of text that needs no shaping and no other font."""
    try:
        return sum(map(_advances(style).__getitem__, text))
    except KeyError:
        return None


def font_style(face: Face) -> str:
    return _FONTS.get(face, "italic")


def font_covers(text: str) -> bool:
    """Whether the text font has every character. Superscripts are set as raised ordinary ones."""
    table = glyphs("regular")
    return all(each in table or each.isspace() or each in RAISED for each in beyond_ascii(text))


def width(text: t.Text | t.Span) -> float:
    """The width of `text` on one line."""
    return sum(map(_span_width, text)) if isinstance(text, tuple) else _span_width(text)


@lru_cache(maxsize=16_384)
def _span_width(span: t.Span) -> float:
    return sum(map(_width, flatten(span)))


@lru_cache(maxsize=16_384)
def _width(fragment: Fragment) -> float:
    match fragment:
        case Run(text, face, level):
            table = glyphs(font_style(face))
            letters = sum([table.get(character, (0, 1.0))[1] for character in text])
            size = SCRIPT if level else RING if face == "ringed" else 1
            return (letters * size + _AFTER.get(level or face, 0)) * EM
        case t.Fraction(above, below):
            return max(width(above), width(below)) + 0.5 * EM
        case t.Root(body):
            return width(body) + 1.1 * EM
        case t.Fence(body):
            return width(body) + 1.4 * EM
        case t.Power(base, power):
            return width(base) + SCRIPT * sum(map(_width, exponent_runs(power)))


def height(paragraphs: t.Paragraphs, room: float) -> float:
    """A generous estimate of the height of paragraphs in a column `room` wide."""
    return sum([math.ceil(1.05 * wide / room) * tall + 1.3 for wide, tall in map(_size, paragraphs)])


@lru_cache(maxsize=1024)  # Each is tried in several columns.
def _size(text: t.Text) -> tuple[float, float]:
    return width(text), line_height(text)


def left_of_last_line(text: t.Text, room: float) -> float:
    """What is sure to be free after a paragraph of one or two lines, wherever an engine breaks it."""
    wide = width(text)
    if wide < _SURE * room:
        return room - wide
    if wide * _SURE < room:  # It may take either.
        return 0.0
    maths = [width(span) + EM for span in text if not isinstance(span, str)]
    carried = max([_LONG_WORD, *maths])  # the most that the first line may fall short by
    return max(2 * room - wide - carried, 0.0)


def line_height(text: t.Text) -> float:
    """That of its tallest formula."""
    return max(map(_lines_high, text), default=1.0) * _LINE


@lru_cache(maxsize=16_384)
def _lines_high(span: t.Span) -> float:
    match span:
        case t.Fraction(above, below):
            return _lines_high(above) + _lines_high(below)
        case t.Row(items):
            return max(map(_lines_high, items), default=1.0)
        case t.Root(body):
            return _lines_high(body) + 0.15
        case t.Fence(body) | t.Power(body):
            return _lines_high(body)
    return 1.0


def break_sides(sides: tuple[t.Math, ...], room: float) -> tuple[t.Text, ...]:
    """Lines for `= side = side…`, none wider than `room`. Each starts with its = or continues a sum."""
    equals = f"={NO_BREAK}"
    parts: list[t.Text] = [(equals, side) for side in sides]
    if not parts:
        return ()
    whole = tuple([span for part in parts for span in (NO_BREAK, *part)])[1:]
    if width(whole) <= room:
        return (whole,)
    lines: list[t.Text] = []
    indent = NO_BREAK * 4
    for index, side in enumerate(sides):
        joined = (*lines[-1], NO_BREAK, equals, side) if lines else ()
        if joined and index == len(sides) - 1 and lines[-1][0] == equals and width(joined) <= room:
            lines[-1] = joined
            continue
        line: t.Text = (equals,)
        for term in _terms(side, room - 4 * EM):
            if len(line) > 1 and width((*line, term)) > room:
                lines.append(line)
                line = (indent,)
            line = (*line, term)
        lines.append(line)
    return tuple(lines)


def break_formula(formula: t.Math, room: float) -> tuple[t.Math, ...]:
    """Lines for a formula, none wider than `room`."""
    lines: list[t.Math] = []
    for term in _terms(formula, room):
        if lines and width(joined := t.Row((lines[-1], term))) <= room:
            lines[-1] = joined
        else:
            lines.append(term)
    return tuple(lines)


def _terms(node: t.Math, room: float) -> Iterator[t.Math]:
    """`node` in stretches between which a line may break. Only what is too wide is taken apart."""
    if width(node) <= room:
        yield node
        return
    match node:
        case t.Row(items):
            terms = _split(items, "+−,=<>≤≥≈⇒")
            for term in terms if len(terms) > 1 else _split(items, "×·"):
                if width(t.Row(term)) <= room:
                    yield t.Row(term)
                    continue
                for index, item in enumerate(term):
                    if isinstance(item, t.Operator):
                        continue
                    signs = [each for each in term[:index][-1:] if isinstance(each, t.Operator)]
                    wide_fraction = isinstance(item, t.Fraction) and width(item) > room
                    wrap = wide_fraction and len(term) > 1 + len(signs)
                    first, *rest = _terms(t.Fence(item, "[]") if wrap else item, room)
                    yield from (t.Row((*signs, first)), *rest)
        case t.Fence(body, marks):
            yield from _bracketed(marks[0], body, marks[1], room)
        case t.Fraction(above, below):
            yield from _bracketed("[", above, "]", room)
            yield from _bracketed(" / [", below, "]", room)
        case t.Root(body, index):
            yield from _terms(t.Power(t.Fence(body, "[]"), t.Word(f"1/{index or 2}")), room)
        case t.Power(base, power):
            *most, last = _terms(base, room - EM)
            yield from (*most, t.Power(last, power))
        case _:
            yield node


def _split(items: tuple[t.Math, ...], signs: str) -> list[tuple[t.Math, ...]]:
    starts = [0] + [
        index
        for index, item in enumerate(items)
        if index and isinstance(item, t.Operator) and not item.prefix and item.sign in signs
    ]
    if len(starts) > 2 and items[starts[-1] :] == (t.Operator("="), t.Number("0")):
        starts.pop()  # "= 0" stays with the last term.
    return [items[start:end] for start, end in zip(starts, [*starts[1:], len(items)], strict=True)]


def _bracketed(left: str, body: t.Math, right: str, room: float) -> list[t.Math]:
    terms = list(_terms(body, room - EM))
    terms[0] = t.Row((t.Word(left), terms[0]))
    terms[-1] = t.Row((terms[-1], t.Word(right)))
    return terms
