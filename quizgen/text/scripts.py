"""Text in scripts that the text font lacks: telling it, and finding fonts for it."""

import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from quizgen.resources import font_files

_ASCII = bytes(range(128))
_FIRST_STRONG, _POP = "\u2068", "\u2069"  # Unicode's brackets for text that has its own direction
_LETTERS = (
    "Lu",
    "Ll",
    "Lt",
    "Lo",
    "Mn",
    "Mc",
    "Cn",
    "Co",
)  # with those of no known kind, which may be letters
_UNSEEN = ("Zs", "Zl", "Zp", "Cc", "Cf", "Cs")
_PLACEHOLDERS = ("lastresort", "adobeblank")  # fonts that have a box, or nothing, for every character
_PREFERRED = ("Noto Serif", "Noto Naskh", "DejaVu Serif", "Noto Sans", "DejaVu Sans")


@dataclass(frozen=True, slots=True)
class Line:
    """Text that an engine sets over a drawing, since text inside an SVG is not shaped. In millimetres."""

    text: str
    x: float
    y: float  # of the baseline
    size: float
    bold: bool


@cache
def _characters(path: Path, index: int = 0) -> frozenset[int]:
    from fontTools.ttLib import TTFont

    # A damaged font among the system's is one that the engines pass over too.
    with suppress(Exception), TTFont(path, fontNumber=index, lazy=True) as font:
        return frozenset(font.getBestCmap())
    return frozenset()


@cache
def lacking(character: str) -> bool:
    """Whether the text font, regular or bold, has nothing to show for a character that should show."""
    if (
        character < "\u0100"
        or unicodedata.category(character) in _UNSEEN
        or "\ufe00" <= character <= "\ufe0f"
    ):
        return False
    return any(ord(character) not in _characters(font_files()[style]) for style in ("regular", "bold"))


def beyond_ascii(text: str) -> set[str]:
    """The characters that are not ASCII. In a whole document, bytes are much the quickest to sift.

    >>> beyond_ascii("σ = 2σ")
    {'σ'}
    """
    return set(text.encode(errors="surrogatepass").translate(None, _ASCII).decode(errors="surrogatepass"))


def foreign_letters(text: str) -> set[str]:
    """The letters and accents in `text` that need another font.

    >>> foreign_letters("Ünal Işık, Σοφία, Иван"), foreign_letters("Mẫu")
    (set(), {'ẫ'})
    """
    return {each for each in beyond_ascii(text) if unicodedata.category(each) in _LETTERS and lacking(each)}


def isolated(text: str) -> str:
    """A name with its accents composed, and bracketed if it runs right to left, so that it stays in place."""
    text = unicodedata.normalize("NFC", text)
    backward = any(unicodedata.bidirectional(each) in ("R", "AL") for each in text)
    return f"{_FIRST_STRONG}{text}{_POP}" if backward else text


@lru_cache(maxsize=4)
def _fonts(folders: tuple[Path, ...]) -> list[tuple[str, Path, int]]:
    """The family, file and index of the upright fonts of the system and in `folders`, the likeliest first."""
    import typst

    def rank(font: "typst.FontInfo") -> tuple[object, ...]:
        known = [font.family.startswith(name) for name in _PREFERRED]
        return [*known, True].index(True), len(font.family), font.family, abs(font.weight - 400)

    found: dict[str, tuple[str, Path, int]] = {}
    for font in sorted(typst.Fonts(True, False, list(folders)).fonts(), key=rank):
        placeholder = any(name in font.family.lower().replace(" ", "") for name in _PLACEHOLDERS)
        if font.path and font.style == "normal" and not placeholder:
            found.setdefault(font.family, (font.family, Path(font.path), font.index))
    return list(found.values())


def families(text: str, folders: tuple[Path, ...]) -> Iterator[str]:
    """The font families that have every character of `text`. Fonts are read only as they are needed."""
    wanted = set(map(ord, text))
    return (family for family, path, index in _fonts(folders) if wanted <= _characters(path, index))
