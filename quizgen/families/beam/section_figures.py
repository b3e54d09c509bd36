"""The figures of a section that stand beside a solution's steps, and which steps they belong to."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache

from quizgen.families.beam.model import BeamTemplate
from quizgen.families.beam.section_parts import SectionParts, can_tabulate
from quizgen.families.figures import Show, Showable
from quizgen.figures.sections.actions import eccentric_free_body
from quizgen.figures.sections.first_moment import Portion, area_figure
from quizgen.figures.sections.named_parts import NamedParts, parts_figure
from quizgen.figures.sections.profiles.combined import combined_stress, zero_stress
from quizgen.figures.sections.profiles.diagrams import small_profile
from quizgen.figures.sections.profiles.ordinates import Stress
from quizgen.figures.sections.profiles.signs import stress_signs
from quizgen.figures.sections.resultants import block_figure, element_figure, resultants_figure
from quizgen.figures.sections.shapes import extent
from quizgen.figures.sections.transformed import transformed_figure
from quizgen.figures.sections.view import SectionView
from quizgen.figures.spec import Figure, FigureUnits
from quizgen.formulas.evaluate import Values
from quizgen.formulas.parse import Apply, Literal, Name, Node, names, parse
from quizgen.formulas.scope import Checked, Scope
from quizgen.mechanics.model import Bars
from quizgen.mechanics.section import SectionProperties
from quizgen.mechanics.stress import Solution
from quizgen.text.tree import symbol
from quizgen.units import FORCE, KINDS, LENGTH, MOMENT, NUMBER, STRESS, Unit
from quizgen.yamlfiles.places import error

# Not for files to name: the area whose first moment is the first argument. The rest are heights to try.
_MATCHING = "matching-area"
_STRESSES = {"bending": "σ", "shear": "τ"}


class SectionFigures:
    """Without `sized`, as for a problem in symbols, sizes are named and not given."""

    def __init__(self, model: BeamTemplate, scope: Scope, units: FigureUnits, sized: bool) -> None:
        self.model, self.scope, self.units = model, scope, units
        self.size = units.size if sized else None
        self._parts = cache(SectionParts)

    def showable(self) -> dict[str, Showable]:
        if not self.model.shape.section:
            return {}
        found = {
            "bending": Showable((MOMENT,), optional=True),
            "shear": Showable((FORCE,), optional=True),
            "area-above": Showable((LENGTH,)),
            "area-below": Showable((LENGTH,)),
            "area-of-part": Showable((NUMBER,)),
            "shaded-above": Showable((LENGTH,)),
            "area-to-depth": Showable((LENGTH,)),
            "element": Showable(),
        }
        if not self.model.materials[1:]:
            found["stress-on-part"] = Showable((NUMBER,))
        if [part.shape for part in self.model.shape.section.parts] == ["rectangle"]:
            found["resultants"] = Showable()
        found |= {"eccentric-force": Showable(), "zero-stress": Showable()} if self.model.shape.axial else {}
        found |= {"stress-signs": Showable()} if self.model.is_combined and "resultants" in found else {}
        found |= {"parts": Showable()} if can_tabulate(self.model) else {}
        return found | ({"transformed": Showable()} if self.model.materials[1:] else {})

    def check(self, show: Show) -> None:
        shape = self.model.shape
        if shape.section and show.name in ("area-of-part", "stress-on-part"):
            solid = [n for n, p in enumerate(shape.section.parts, 1) if not p.hole and p.shape != "bars"]
            if show.arguments[0].tree not in [Literal(n, None) for n in solid]:
                fix = f"Write the number of a solid part of the model: {', '.join(map(str, solid))}."
                raise error(show.name, f"'{show.name}' names no part. {fix}")
        action, letter = ("moment", "M") if show.name == "bending" else ("shear", "V")
        loaded = shape.beam or getattr(shape, action) or (show.name == "bending" and self.model.is_combined)
        if show.name in _STRESSES and not (show.arguments or loaded):
            fix = f"Add '{action}' or a beam to the model, or write {show.name}({letter})."
            raise error(show.name, f"a {show.name} stress diagram needs a {action}. {fix}")

    def implied(self, steps: Mapping[str, Checked], checks: Sequence[Checked]) -> dict[str, Show]:
        """The shaded area beside each Q, and the transformed section beside the step that first needs it."""
        section, entries = self.model.shape.section, self.scope.entries
        if not section:
            return {}
        found, later = {}, set(steps)
        heights = [(check.source, height) for check in checks for height in _heights(check.tree)]
        for name, formula in steps.items():
            later.remove(name)
            kind = entries[name].type
            if self._letter(name) == "Q" and kind.dimension == KINDS["modulus"] and not kind.variable:
                known = [
                    self.scope.check(source, height)
                    for source, height in heights
                    if all(n in entries and n not in later for n in names(height))
                ]
                fixed = (each for each in known if not each.type.variable)
                found[name] = Show(_MATCHING, (self.scope.check(formula.source, Name(name)), *fixed))
        moduli = {name for material in section.materials.values() for name in names(parse(material.E))}
        ratios = [n for n, f in steps.items() if f.type.dimension == NUMBER and moduli.intersection(f.reads)]
        if any(not material.tension for material in section.materials.values()):  # Wait for the axis.
            ratios = [n for n, f in steps.items() if f.type.dimension == LENGTH and {*ratios} & {*f.reads}]
        return found | (dict.fromkeys(ratios[:1], Show("transformed")) if self.model.materials[1:] else {})

    def illustrates(self, wanted: Sequence[str], steps: Sequence[str]) -> dict[str, str]:
        """Each stress diagram goes with the first such stress, or else with the last step: the answer."""
        ours = [name for name in steps if name in self.scope.entries]
        stresses = [name for name in ours if self.scope.entries[name].type.dimension == STRESS]
        return {
            kind: next((name for name in stresses if self._letter(name) == letter), ours[-1])
            for kind, letter in _STRESSES.items()
            if kind in wanted and ours and self.model.shape.section
        }

    def _letter(self, name: str) -> str:
        return symbol(self.scope.entries[name].symbol).base

    def draw(
        self,
        name: str,
        arguments: Sequence[float],
        model: BeamTemplate,
        view: SectionView,
        solved: Solution,
        unit: Unit | None,
        values: Values,
    ) -> Figure | None:
        assert solved.section
        units = replace(self.units, stress=unit) if unit and unit.dimension == STRESS else self.units
        section = solved.section.under(solved.moment or 0)
        if solved.combined and name == "bending":
            return combined_stress(
                view, solved.combined, arguments[0] if arguments else solved.moment or 0, units
            )
        if solved.combined and name in ("stress-on-part", "resultants"):  # They are of pure bending.
            return None
        if name in _STRESSES:
            action = arguments[0] if arguments else solved.moment if name == "bending" else solved.shear
            kind: Stress = "bending" if name == "bending" else "shear"
            if not action:
                return None
            place = _place(action, model, solved, values) if kind == "bending" else ""
            return small_profile(view, section, units, kind, action, place=place)
        if name == "stress-on-part":
            index = int(arguments[0]) - 1
            if not solved.moment or index >= len(view.section.parts) or view.section.materials[1:]:
                return None
            return block_figure(view, section, index, solved.moment, units.stress)
        if name == "zero-stress":
            return zero_stress(solved.combined, solved.moment or 0, units) if solved.combined else None
        if name == "stress-signs":
            return stress_signs(view, solved.combined.plane(solved.moment or 0)) if solved.combined else None
        if name == "eccentric-force":
            return eccentric_free_body(view)
        if name == "element":
            return element_figure()
        if name == "resultants":
            return resultants_figure(sags=(solved.moment or 0) >= 0)
        if name == "transformed":
            return transformed_figure(view, section, self.size) if view.section.materials[1:] else None
        if name == "parts":
            if not can_tabulate(model):
                return None
            parts = self._parts(model)
            rows = [NamedParts(parts.label(i), indices) for i, indices in enumerate(parts.indices)]
            return parts_figure(view, section, rows, parts.symmetric, self.size)
        portion = _portion(name, arguments, view, section)
        if portion and name == "area-to-depth":
            return area_figure(view, section, portion, None, any_depth=True)
        return (
            area_figure(view, section, portion, self.size, centroid=name != "shaded-above")
            if portion
            else None
        )

    def shapes(
        self, wanted: Sequence[str], view: SectionView, solved: Solution, listed: bool
    ) -> list[Figure]:
        """Stresses without numbers. One that the file has `listed` needs no load: the moment then sags."""
        assert solved.section
        actions: dict[Stress, float | None] = {"bending": solved.moment, "shear": solved.shear}
        profiles = [
            small_profile(view, solved.section, self.units, kind, action or 1.0, numbered=False)
            for kind, action in actions.items()
            if kind in wanted and (action or listed) and not solved.combined
        ]
        if "area" in wanted:
            cut = Portion((solved.section.top + solved.section.neutral_axis) / 2)
            profiles.insert(0, area_figure(view, solved.section, cut, None))
        return profiles + ([element_figure()] if "element" in wanted else [])


def _place(moment: float, model: BeamTemplate, solved: Solution, values: Values) -> str:
    """Where the beam has this moment, in a few words, if there are any for it."""
    if not (solved.beam and (beam := model.build(values).beam)):
        return ""
    places = [(f"at {letter}", x) for letter, x in model.lettered(values)]
    places += [("at the support", each.at) for each in beam.supports if len(beam.supports) == 1]
    places += [("at midspan", beam.length / 2)]
    places += [("peak", each.at) for each in solved.beam.moment.turning_points()]
    pieces = solved.beam.moment.pieces
    for name, x in places:
        if any(
            each.left <= x <= each.right and math.isclose(each(x), moment, rel_tol=1e-6) for each in pieces
        ):
            return name
    return ""


def _heights(node: Node) -> Iterator[Node]:
    """The heights at which a check asks the solver about shear."""
    if isinstance(node, Apply):
        if node.function in ("section.Q", "stress.shear_at"):
            yield node.arguments[0]
        for each in node.arguments:
            yield from _heights(each)


def _portion(
    name: str, arguments: Sequence[float], view: SectionView, section: SectionProperties
) -> Portion | None:
    """None where there is no such area. So a Q that is not what it seems gets no figure, and no wrong one."""
    if name == _MATCHING:
        first_moment, *heights = arguments
        for each in _likely_portions(heights, view, section):
            if first_moment and math.isclose(abs(each.moments(section)[1]), abs(first_moment), rel_tol=1e-6):
                return each
        return None
    if name == "area-of-part":
        index = int(arguments[0]) - 1
        portion = Portion(parts=(index,))
        if index >= len(view.section.parts):  # A question's own model may have fewer.
            return None
    elif name == "area-to-depth":
        portion = Portion(section.top - arguments[0])
    else:
        portion = Portion(arguments[0], name != "area-below")
    return portion if portion.moments(section)[0] > 1e-9 * section.area else None


def _likely_portions(
    heights: Sequence[float], view: SectionView, section: SectionProperties
) -> Iterator[Portion]:
    """Those that a Q may have been taken for, likeliest first."""
    axis, close = section.neutral_axis, 1e-6 * (section.top - section.bottom)
    boxes = {index: extent(part) for index, part in enumerate(view.section.parts)}
    solid = [i for i, part in enumerate(view.section.parts) if not part.hole and not isinstance(part, Bars)]
    boards = [Portion(parts=(i,)) for i in sorted(solid, key=lambda i: -boxes[i][3])]
    levels = sorted({y for box in boxes.values() for y in box[1::2]}, reverse=True)

    def beyond(height: float) -> Portion:
        """The side away from the neutral axis. At the axis itself, the side with fewer parts."""
        height = next((level for level in levels if abs(level - height) < close), height)
        if abs(height - axis) > close:
            return Portion(height, height > axis)
        above = sum(box[3] > axis + close for box in boxes.values())
        return Portion(height, above <= sum(box[1] < axis - close for box in boxes.values()))

    yield from boards if view.fasteners else ()
    yield from map(beyond, (*heights, axis, *(y for _, _, y in view.points), *levels))
    yield from boards
    yield beyond(section.max_shear_stress(1).at)
