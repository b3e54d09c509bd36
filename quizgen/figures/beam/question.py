"""The figure of a question: a beam, a cross-section, or both."""

import math
from collections.abc import Iterable
from contextlib import suppress

from quizgen.errors import InputError
from quizgen.figures.beam.dam import describe_dam, draw_dam
from quizgen.figures.beam.elevation import describe_elevation, draw_elevation
from quizgen.figures.beam.stations import stations
from quizgen.figures.beam.view import BeamView
from quizgen.figures.canvas import CENTRE_LINE, OUTLINE, THIN, TINT, Canvas, around
from quizgen.figures.lettering import label_text
from quizgen.figures.plots import AXIS, shade
from quizgen.figures.sections.description import describe_section
from quizgen.figures.sections.drawing import draw_section, outline_for
from quizgen.figures.sections.shapes import Outline
from quizgen.figures.sections.view import SectionView
from quizgen.figures.spec import Figure, FigureUnits, Label
from quizgen.figures.svg import MAX_WIDTH, arranged, figure, row_width
from quizgen.mechanics.section import analyse_section
from quizgen.units import LENGTH, Unit, parse_unit


def problem_figure(
    beam: BeamView | None, section: SectionView | None, units: FigureUnits | None = None
) -> Figure:
    """The beam and its section, side by side where both fit.

    `units` are for values with no label. Without them, a length takes the unit of its labelled neighbours,
    and all else is in kN and m.
    """
    if beam is None and section is None:
        raise ValueError("a figure needs a beam, a section or both")
    units = units or _units_like(beam, section)
    first, second, sentences = [], [], []
    if section:
        outline = outline_for(section)
        second.append(draw_section(section, outline, units))
        sentences.append(describe_section(section, outline, units))
        if section.moment:
            second.append(_side_view(outline, *section.moment))
            sense = "sagging" if section.moment[1] else "hogging"
            sentences.append(f"A side view shows a {sense} moment{_named(section.moment[0])}.")
        if section.stress_block:
            second.append(_stress_block(outline, section.stress_block))
            sentences.append(f"The bending stress varies linearly to a peak{_named(section.stress_block)}.")
    if beam and beam.style == "dam":
        first.append(draw_dam(beam, units))
        sentences.insert(0, describe_dam(beam, units))
    elif beam:
        wanted = min(1150, 640 + 110 * len(stations(beam)))
        room = MAX_WIDTH - row_width(second) - 260 if second else wanted
        first.append(draw_elevation(beam, units, min(wanted, room) if room > 0.7 * wanted else wanted))
        sentences.insert(0, describe_elevation(beam, units))
    return figure(arranged(first, second), " ".join(sentences))


def _named(label: Label) -> str:
    text = label_text(label)
    return f", {text.plain}" if text else ""


def _units_like(beam: BeamView | None, section: SectionView | None) -> FigureUnits:
    spans = [label for _, _, label in beam.spans or ()] if beam else []
    sizes = [label for path, label in section.labels.items() if path.startswith("parts")] if section else []
    others = map(parse_unit, ("kN", "kN/m", "kN*m", "MPa"))
    return FigureUnits(_length_unit(spans, "m"), _length_unit(sizes, "mm"), *others)


def _length_unit(labels: Iterable[Label], otherwise: str) -> Unit:
    for label in labels:
        with suppress(InputError):
            if (unit := parse_unit(label.value.rpartition(" ")[2])).dimension == LENGTH:
                return unit
    return parse_unit(otherwise)


def _side_view(outline: Outline, label: Label, sagging: bool) -> Canvas:
    """A short length of the beam, broken off on the left, with the moment on its right face."""
    canvas, half = Canvas(), max(outline.box.bottom, 40)
    broken = [(0, half), (0, 16), (-11, 6), (11, -6), (0, -16), (0, -half)]
    solid = [(0, -half), (96, -half), (96, half), (0, half)]
    canvas.path(TINT, solid + broken, close=True, avoid=False)
    canvas.path(OUTLINE, solid)
    canvas.path(THIN, broken)
    canvas.block((0, -half, 96, half))
    canvas.curved_arrow((98, 0), 66, 0, math.copysign(2.3, sagging - 0.5))
    canvas.queue(label_text(label), around(164, 0, 16, "e"), (164, 0))
    canvas.place_queued()
    return canvas


def _stress_block(outline: Outline, label: Label) -> Canvas:
    """A stress profile. An off-centre neutral axis is drawn at a set height, so it cannot be measured."""
    canvas, (_, top, _, bottom) = Canvas(), outline.box
    true = outline.y(analyse_section(outline.section).neutral_axis)
    axis = 0 if abs(true) < 0.01 else math.copysign(bottom / 4, true)
    slope = 100 / (bottom + abs(axis))
    ends = [((y - axis) * slope, y) for y in (top, bottom)]
    shade(canvas, (0, top), [ends], (0, bottom))
    canvas.line(AXIS, 0, top - 12, 0, bottom + 12)
    canvas.line(CENTRE_LINE, -80, axis, 80, axis)
    x, y = ends[axis < 0]
    canvas.queue(label_text(label), around(x / 2, y, 20, "n" if y < 0 else "s"), (x, y))
    canvas.place_queued()
    return canvas
