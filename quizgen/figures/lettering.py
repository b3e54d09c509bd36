"""Labels as measured SVG text. Lengths throughout this package are tenths of a millimetre."""

import re
import textwrap
from collections.abc import Callable
from fractions import Fraction
from functools import cache, lru_cache
from html import escape

from quizgen.figures.spec import Label, SymbolUnit
from quizgen.immutable import immutable
from quizgen.resources import font_files
from quizgen.text.numbers import MINUS, format_number, with_unit
from quizgen.text.tree import MACRON, symbol
from quizgen.units import Unit

FONT_SIZE = 33  # 9.4 pt
LINE_PITCH = 38
ASCENT = 25
_SMALL_SIZE = 24
_SUBSCRIPT, _SUPERSCRIPT = 7, -11
_LONGEST_LINE = 44  # characters
_MOST_PARTS = 400  # the greatest denominator of a multiple of symbols

# The bundled font lacks most superscript digits, so they are set as raised ordinary ones.
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LOWER = str.maketrans(_RAISED, "0123456789−")
_POWERS = re.compile(f"([{_RAISED}]+)")
_NAMES = re.compile(r"([^\W\d_" + _RAISED + r"][^\W" + _RAISED + "]*)")
_UNPRINTABLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]+")

Run = tuple[str, bool, int]  # characters, whether italic, shift below the baseline


@immutable
class Line:
    """`pieces` are (left, markup) of each `<text>`, and `overbars` (left, right), from the line's start."""

    pieces: tuple[tuple[float, str], ...]
    italic: bool
    width: float
    overbars: tuple[tuple[float, float], ...]


@immutable
class Text:
    """Centred lines, with the size of the box that holds their ink."""

    plain: str
    lines: tuple[Line, ...]
    width: float
    height: float


@cache
def _ruler(italic: bool) -> Callable[[str], float]:
    from PIL import ImageFont

    path = font_files()["italic" if italic else "regular"]
    return ImageFont.truetype(path, 1000, layout_engine=ImageFont.Layout.BASIC).getlength


@lru_cache(maxsize=4096)
def _advance(character: str, italic: bool) -> float:
    """In ems. Scripts past the font's range come from a fallback font, taken to be square."""
    fallback = character >= "\u0530" and not "\u1e00" <= character < "\u2c00"
    return 1.0 if fallback else _ruler(italic)(character) / 1000


def _upright(words: str) -> list[Run]:
    return [
        (piece.translate(_LOWER), False, _SUPERSCRIPT) if index % 2 else (piece, False, 0)
        for index, piece in enumerate(_POWERS.split(words))
    ]


def _formula(name: str) -> tuple[list[Run], str]:
    """The runs and the plain form of a name, or of a small formula of names such as w_0/2."""
    runs: list[Run] = []
    plain = ""
    for index, piece in enumerate(_NAMES.split(name)):
        if index % 2:
            sign = symbol(piece)
            letters = sign.base.rstrip("′")
            runs += [(letters, True, 0), (sign.base[len(letters) :], False, 0)]
            runs.append((sign.subscript, False, _SUBSCRIPT))
            plain += sign.base + (f"_{sign.subscript}" if sign.subscript else "")
        else:
            runs += _upright(piece)
            plain += piece
    return runs, plain


def _line(runs: list[Run]) -> Line:
    runs = [run for run in runs if run[0]]
    all_italic = all(italic for _, italic, _ in runs)
    markup, left, width, level, overbars, pieces = "", 0.0, 0.0, 0, [], []
    for characters, italic, shift in runs:
        if characters.startswith("′") and markup:
            # The italic font has no prime, and Typst sets upright all of an element that holds one.
            pieces.append((left, markup))
            markup, left, level = "", width, 0
        start, size = width, _SMALL_SIZE if shift else FONT_SIZE
        bare = characters.replace(MACRON, "") if italic else characters
        width += size * sum(_advance(character, italic) for character in bare)
        if bare != characters:
            overbars.append((start + 2, width + 2))
        style = ' font-style="italic"' if italic and not all_italic else ""
        style += f' dy="{shift - level}"' if shift != level else ""
        style += f' font-size="{size}"' if shift else ""
        level, bare = shift, escape(bare, quote=False)
        markup += f"<tspan{style}>{bare}</tspan>" if style else bare
    return Line((*pieces, (left, markup)), all_italic, width, tuple(overbars))


@lru_cache(maxsize=8192)
def typeset(name: str = "", value: str = "", joint: str = " = ", before: str = "") -> Text:
    """An italic `name` and an upright `value`, with `joint` between them if both are given.

    >>> typeset("sigma_max", "8 MPa").plain
    'σ_max = 8 MPa'
    """
    name, value = (_UNPRINTABLE.sub(" ", half).strip() for half in (name, value))
    runs, plain = _formula(name)
    joint = joint if name and value else ""
    first, *rest = textwrap.wrap(value, _LONGEST_LINE) if len(value) > _LONGEST_LINE else [value]
    runs = [*_upright(before), *runs, *_upright(joint + first)]
    lines = (_line(runs), *(_line(_upright(words)) for words in rest))
    descent = 12 if any(characters and shift > 0 for characters, _, shift in runs) else 8
    height = ASCENT + descent + LINE_PITCH * len(rest)
    return Text(before + plain + joint + value, lines, max(line.width for line in lines), height)


def words(value: str) -> Text:
    """Upright text."""
    return typeset("", value)


def stacked(*texts: Text) -> Text:
    """Texts one above another."""
    lines = tuple(line for text in texts for line in text.lines)
    height = LINE_PITCH * (len(lines) - len(texts[-1].lines)) + texts[-1].height
    return Text(", ".join(text.plain for text in texts), lines, max(text.width for text in texts), height)


def number(value: float, unit: Unit, figures: int = 4) -> str:
    if isinstance(unit, SymbolUnit):
        return _multiple(value / unit.size, unit, figures)
    return format_number(value / unit.size, figures, trim=True)


def quantity(value: float, unit: Unit, figures: int = 4) -> str:
    return with_unit(number(value, unit, figures), "" if isinstance(unit, SymbolUnit) else unit.text)


def _multiple(times: float, unit: SymbolUnit, figures: int) -> str:
    """As a fraction where it is a simple one.

    >>> [_multiple(each, SymbolUnit("wL", 1, ()), 3) for each in (-1, 5 / 6, 3**-0.5, 0)]
    ['−wL', '5wL/6', '0.577wL', '0']
    """
    fraction = Fraction(abs(times)).limit_denominator(_MOST_PARTS)
    exact = abs(fraction - abs(times)) < 1e-9
    if exact and not fraction:
        return "0"
    top = str(fraction.numerator) if exact else format_number(abs(times), figures, trim=True)
    bottom = [
        each for each in (str(fraction.denominator) if exact else "1", unit.below) if each not in ("", "1")
    ]
    under = f"/({''.join(bottom)})" if len(bottom) > 1 else "".join(f"/{each}" for each in bottom)
    return f"{MINUS * (times < 0)}{'' if top == '1' and unit.text else top}{unit.text}{under}"


def value_text(shown: str, unit: Unit, name: str = "") -> Text:
    """What `number` or `quantity` gave, after any name. Symbols are set in italics."""
    if isinstance(unit, SymbolUnit):
        return typeset(f"{name} = {shown}" if name else shown)
    return typeset(name, shown)


def label_text(label: Label) -> Text | None:
    """A label's text, or None if it prints nothing."""
    return typeset(label.name, label.value) if label.name.strip() or label.value.strip() else None


def magnitude_text(label: Label | None, value: float, unit: Unit) -> Text | None:
    """The label if there is one, and otherwise the magnitude, to enough figures to calculate with."""
    return words(quantity(abs(value), unit, 5)) if label is None else label_text(label)


def is_unknown(label: Label | None) -> bool:
    """Whether a label has no value, so that the figure must not give it away."""
    return label is not None and not label.value


def listed(items: list[str]) -> str:
    """Items as running text.

    >>> listed(["a", "b", "c"])
    'a, b and c'
    """
    return " and ".join(filter(None, (", ".join(items[:-1]), items[-1])))
