"""The page's fonts, cut down from the STIX fonts that the PDFs use.

Browsers stretch brackets and roots only with a font that has a MATH table, and Android has none. So the
upright face is given one, with the italic letters and the larger brackets that STIX keeps in other files.
"""

import base64
import io
from functools import cache

from fontTools.fontBuilder import FontBuilder
from fontTools.misc.transform import Identity, Transform
from fontTools.otlLib.builder import buildMathTable
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

from quizgen.resources import font_files

FAMILY = "Quizgen Serif"  # The licence reserves the name STIX for the unchanged fonts.

_TEXT = [*range(0x20, 0x7F), *range(0xA0, 0x180), *range(0x391, 0x3CA), *map(ord, "ϕϵ–—‘’“”•…′″")]
_SIGNS = list(map(ord, "−√∞∫∂∆∑∝≈≠≤≥⋅→←⇒Ω"))
_MATH_ITALIC = [0x210E, *range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D71C)]
_RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+−", strict=True))  # STIX has only three of them
_SIZES = ("One", "Two", "Three", "Four")
_AXIS = 253  # the height of a minus sign, in thousandths of an em like all that follows

_CONSTANTS = {
    "ScriptPercentScaleDown": 72,
    "ScriptScriptPercentScaleDown": 58,
    "AxisHeight": _AXIS,
    "AccentBaseHeight": 570,
    "SubscriptShiftDown": 190,
    "SubscriptTopMax": 370,
    "SuperscriptShiftUp": 380,
    "SuperscriptShiftUpCramped": 310,
    "SuperscriptBottomMin": 120,
    "SuperscriptBaselineDropMax": 300,
    "SubSuperscriptGapMin": 160,
    "SuperscriptBottomMaxWithSubscript": 380,
    "SpaceAfterScript": 50,
    "FractionNumeratorShiftUp": 450,
    "FractionNumeratorDisplayStyleShiftUp": 640,
    "FractionDenominatorShiftDown": 380,
    "FractionDenominatorDisplayStyleShiftDown": 660,
    "FractionNumeratorGapMin": 60,
    "FractionNumDisplayStyleGapMin": 130,
    "FractionRuleThickness": 55,
    "FractionDenominatorGapMin": 60,
    "FractionDenomDisplayStyleGapMin": 130,
    "OverbarVerticalGap": 90,
    "OverbarRuleThickness": 55,
    "RadicalVerticalGap": 80,
    "RadicalDisplayStyleVerticalGap": 140,
    "RadicalRuleThickness": 55,
    "RadicalExtraAscender": 60,
    "RadicalKernBeforeDegree": 250,
    "RadicalKernAfterDegree": -500,
    "RadicalDegreeBottomRaisePercent": 60,
}


class _Face:
    """A font under construction, from other fonts' glyphs."""

    def __init__(self) -> None:
        self.glyphs = {".notdef": TTGlyphPen(None).glyph()}
        self.metrics = {".notdef": (500, 0)}
        self.characters: dict[int, str] = {}

    def copy(self, source: TTFont, code: int, name: str, transform: Transform = Identity) -> int:
        """Add a character's glyph under `name`, and return its height."""
        shapes = source.getGlyphSet()
        shape = shapes[source.getBestCmap()[code]]
        outline, pen = DecomposingRecordingPen(shapes), TTGlyphPen(None)
        shape.draw(outline)
        outline.replay(TransformPen(pen, transform))
        glyph = self.glyphs[name] = pen.glyph()
        glyph.recalcBounds(None)
        self.metrics[name] = (round(shape.width * transform.xx), glyph.xMin)
        return int(glyph.yMax - glyph.yMin)

    def add(self, source: TTFont, codes: list[int]) -> None:
        present = source.getBestCmap()
        for code in codes:
            if code in present:
                self.characters[code] = f"u{code:04X}"
                self.copy(source, code, self.characters[code])

    def font(self, style: str, notice: str) -> TTFont:
        builder = FontBuilder(1000)
        builder.setupGlyphOrder(list(self.glyphs))
        builder.setupCharacterMap(self.characters)
        builder.setupGlyf(self.glyphs)
        builder.setupHorizontalMetrics(self.metrics)
        builder.setupHorizontalHeader(ascent=850, descent=-250)
        licence = "SIL Open Font License, Version 1.1"
        builder.setupNameTable(
            {"familyName": FAMILY, "styleName": style, "copyright": notice, "licenseDescription": licence}
        )
        builder.setupOS2(sTypoAscender=850, sTypoDescender=-250, usWinAscent=850, usWinDescent=250, fsType=0)
        builder.setupPost(keepGlyphNames=False, underlinePosition=-100, underlineThickness=55)
        builder.updateHead(created=3_800_000_000, modified=3_800_000_000)  # the same bytes on every run
        return builder.font


def _upright(regular: TTFont, italic: TTFont) -> TTFont:
    face = _Face()
    face.add(regular, _TEXT + _SIGNS)
    face.add(italic, _MATH_ITALIC)
    for raised, plain in _RAISED.items():
        face.characters[ord(raised)] = f"u{ord(raised):04X}"
        face.copy(regular, ord(plain), f"u{ord(raised):04X}", Transform(0.72, 0, 0, 0.68, 0, 330))
    folder = font_files()["regular"].parent
    larger = [TTFont(folder / f"STIXSiz{size}SymReg.ttf") for size in _SIZES]
    variants = {}
    for mark in "()[]√|":
        code, name = ord(mark), f"u{ord(mark):04X}"
        sources = [(regular, Identity), *((each, Identity) for each in larger[: 3 if mark == "√" else 4])]
        if mark == "|":
            sources = [
                (regular, Transform(1, 0, 0, k, 0, _AXIS - 331 * k)) for k in (1.25, 1.8, 2.6, 3.5, 4.4)
            ]
        names = [name, *(f"{name}.{size}" for size in range(1, len(sources)))]
        variants[name] = [
            (each, face.copy(source, code, each, how))
            for each, (source, how) in zip(names, sources, strict=True)
        ]
    font = face.font("Regular", regular["name"].getDebugName(0))
    # How far each italic letter leans past its width. Browsers drop a table that says nothing of any glyph.
    letters = (face.characters[code] for code in _MATH_ITALIC if code in face.characters)
    lean = {name: max(0, face.glyphs[name].xMax - face.metrics[name][0]) for name in letters}
    buildMathTable(font, constants=_CONSTANTS, italicsCorrections=lean, vertGlyphVariants=variants)
    return font


def _rule(font: TTFont, style: str) -> str:
    font.flavor, font.recalcTimestamp, stream = "woff", False, io.BytesIO()
    font.save(stream)
    source = f"url(data:font/woff;base64,{base64.b64encode(stream.getvalue()).decode()})"
    return f'@font-face {{ font-family: "{FAMILY}"; font-style: {style}; src: {source} }}\n'


@cache
def font_faces() -> str:
    """CSS that embeds the upright and the italic face."""
    regular, italic = (TTFont(font_files()[style]) for style in ("regular", "italic"))
    slanted = _Face()
    slanted.add(italic, _TEXT)
    notice = italic["name"].getDebugName(0)
    return _rule(_upright(regular, italic), "normal") + _rule(slanted.font("Italic", notice), "italic")
