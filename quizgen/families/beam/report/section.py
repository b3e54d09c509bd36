"""The section's part of a report: its properties, and its stresses."""

from collections.abc import Iterator

from quizgen.documents import Block, Heading, Paragraph, Table
from quizgen.families.beam.report.display import Display
from quizgen.families.reporting import ABSENT, Cell, equal, grid, shown
from quizgen.mechanics import Peak, SectionProperties, Solution, Stresses
from quizgen.text import tree as t


def properties(section: SectionProperties, units: Display) -> Iterator[Block]:
    materials = section.section.materials
    cases = {"Value": section}
    sentences = []
    if len(materials) > 1:
        sentences.append(f"The section is transformed to {materials[0].name}.")
    if section.cracked:
        cases = {"Sagging": section.under(1), "Hogging": section.under(-1)}
        brittle = " and ".join(each.name for each in materials if not each.tension)
        sentences.append(f"The {brittle} on the stretched side of the axis is cracked, and left out.")
    rows: list[list[Cell]] = [
        [("Area, ", t.Symbol("A"))],
        ["Neutral axis, above the bottom"],
        ["Neutral axis, below the top"],
        [("Second moment of area, ", t.Symbol("I"))],
    ]
    for case in cases.values():
        below, above = case.neutral_axis - case.bottom, case.top - case.neutral_axis
        for row, si, power in zip(rows, (case.area, below, above, case.inertia), (2, 1, 1, 4), strict=True):
            row.append(shown(si, units.size_to(power)))
    if len(materials) < 2:
        for face, y in (("top", section.top), ("bottom", section.bottom)):
            modulus = shown(section.inertia / abs(y - section.neutral_axis), units.size_to(3))
            rows.append([("Section modulus, ", t.Symbol("S", face)), modulus])
    yield Heading("Section")
    if sentences:
        yield Paragraph((" ".join(sentences),))
    yield grid(("Property", *cases), rows)


def stresses(solution: Solution, units: Display) -> Iterator[Block]:
    section, stress, moment = solution.section, solution.stress, solution.moment
    assert section and stress
    peaks: dict[str, Peak | None] = {}
    if moment is not None:
        peaks = {"Greatest tension": stress.tension_peak, "Greatest compression": stress.compression_peak}
    if stress.shear_peak:
        peaks["Greatest shear stress"] = stress.shear_peak if stress.shear_peak.value else None
    rows: list[tuple[Cell, ...]] = [
        (name, shown(peak.value, units.stress), _place(peak, section, units))
        if peak
        else (name, "none", ABSENT)
        for name, peak in peaks.items()
    ]
    yield grid(("Stress", "Magnitude", "Place"), rows)
    if moment and len(stress.materials) > 1:
        yield _materials(section, stress, units)
    if moment:
        yield from _resultants(section, moment, units)


def _place(peak: Peak, section: SectionProperties, units: Display) -> t.Text:
    close = 1e-9 * (section.top - section.bottom)
    names = {"top fibre": section.top, "bottom fibre": section.bottom}
    if not section.cracked:
        names["neutral axis"] = section.neutral_axis
    named = [name for name, y in names.items() if abs(y - peak.y) <= close]
    height = (named[0],) if named else (shown(peak.y - section.bottom, units.size), " above the bottom")
    return height if peak.x is None else (equal("x", peak.x, units.span), ", ", *height)


def _materials(section: SectionProperties, stress: Stresses, units: Display) -> Table:
    materials = section.section.materials
    rows: list[tuple[Cell, ...]] = []
    for material in materials:
        ratio, found = t.Number(f"{material.E / materials[0].E:.4g}"), stress.materials[material.name]
        sizes = (shown(each, units.stress) for each in (found.max_tension, found.max_compression))
        rows.append((material.name, ratio, *sizes))
    return grid(("Material", "Modular ratio", "Greatest tension", "Greatest compression"), rows)


def _resultants(section: SectionProperties, moment: float, units: Display) -> Iterator[Block]:
    """The radius of curvature, and the force on each part, under the greatest moment."""
    under = equal("M", moment, units.moment)
    if section.section.materials and (curvature := abs(section.curvature(moment))) > 1e-300:
        radius = shown(1 / curvature, units.span)
        yield Paragraph(("Under ", under, " the radius of curvature is ", radius, "."))
    rows = [
        (f"{i + 1}, {type(part).__name__.lower()}", shown(section.force_on(i, moment), units.force))
        for i, part in enumerate(section.section.parts)
        if not part.hole
    ]
    if len(rows) > 1:
        yield grid(("Part", ("Force under ", under, ", positive in tension")), rows)
