"""`use: section-properties`: the centroid and the parallel-axis table, transformed where materials differ.

It writes n_NAME (modular ratios), A_1, y_1, I_1… for each set of like parts, y_bar, I,
c_top and c_bottom. The section's bottom must be at height 0.
"""

import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import partial

from quizgen.families.beam.model import BeamTemplate
from quizgen.families.drafts import Draft, Drafts, MistakeWay, drafted, ways_of
from quizgen.formulas.linear import Linear, linear, total
from quizgen.units import System
from quizgen.yamlfiles.places import error


@dataclass(frozen=True)
class _Shape:
    """A rectangle, or a circle when it has no width."""

    width: Linear | None
    height: Linear
    centre: Linear
    material: str  # empty for the reference
    hole: bool


def _symmetric(shapes: Counter[_Shape], depth: Linear) -> bool:
    return all(shapes[replace(shape, centre=depth - shape.centre)] == n for shape, n in shapes.items())


def _is_thickness(size: Linear) -> bool:
    """Whether it is written with a customary symbol for one, such as t, t2, t_f or b_w."""
    return bool(re.fullmatch(r"t(\d+|_\w+)?|b_w", str(size).strip("()")))


def section_steps(model: BeamTemplate, system: System, defined: set[str], where: str) -> Drafts:
    table = _SectionTable(model, where)
    return Drafts(table.steps, subjects=table.subjects())


class _SectionTable:
    def __init__(self, model: BeamTemplate, where: str) -> None:
        section = model.shape.section
        if not section or any(part.shape not in ("rectangle", "circle") for part in section.parts):
            raise error(
                where, "section-properties needs a section of rectangles and circles. Write the steps."
            )
        self.steps: dict[str, Draft] = {}
        self.materials = list(section.materials)
        for name in self.materials[1:]:
            own, reference = section.materials[name].E, section.materials[self.materials[0]].E
            say = f"Transform the {name} into {self.materials[0]}: multiply its width by the modular ratio."
            wrong = {
                MistakeWay("ratio-omitted"): "1",
                MistakeWay("ratio-inverted"): f"({reference}) / ({own})",
            }
            self.steps[f"n_{name}"] = Draft(f"({own}) / ({reference})", say, mistakes=wrong)
        shapes = Counter(self._shape(model, i) for i in range(len(section.parts)))
        tops = list(dict.fromkeys(shape.centre + shape.height / 2 for shape in shapes))
        tops = [top for top in tops if not any((top - other).negative for other in tops)]
        tops = [top for top in tops if _symmetric(shapes, top)] or tops
        self.depth = tops[0] if len(tops) == 1 else linear(f"max({', '.join(map(str, tops))})")
        mirror = {shape: replace(shape, centre=self.depth - shape.centre) for shape in shapes}
        self.symmetric = _symmetric(shapes, self.depth)
        if self.symmetric:  # A part and its mirror image are tabulated together.
            for shape in list(shapes):
                if mirror[shape] != shape and shape in shapes:
                    shapes[shape] += shapes.pop(mirror[shape])
        self.shapes = list(shapes.items())
        self.nouns = [self._noun(shape) for shape in shapes]
        self._centroid()
        self._inertia()
        self._fibres()

    def _shape(self, model: BeamTemplate, index: int) -> _Shape:
        assert model.shape.section
        part = model.shape.section.parts[index]
        size = {
            key.rpartition(".")[2]: linear(text)
            for key, text in model.sources.items()
            if key.startswith(f"parts.{index}.")
        }
        material = part.material if part.material in self.materials[1:] else ""
        if part.shape == "circle":
            return _Shape(None, size["diameter"], size["centre"], material or "", part.hole)
        centre = size["bottom"] + size["height"] / 2
        return _Shape(size["width"], size["height"], centre, material or "", part.hole)

    def _noun(self, shape: _Shape) -> str:
        """What a lecturer would call a part. A web or a flange is told by which size is a thickness."""
        if shape.hole:
            return "hole"
        if len(self.materials) > 1:
            return f"{shape.material or self.materials[0]} part"
        if not shape.width:
            return "circle"
        if _is_thickness(shape.width):
            return "web"
        has_web = any(other.width and _is_thickness(other.width) for other, _ in self.shapes)
        return "flange" if has_web and _is_thickness(shape.height) else "rectangle"

    def _place(self, shape: _Shape) -> str:
        top, bottom = shape.centre + shape.height / 2 == self.depth, shape.centre == shape.height / 2
        if top == bottom:
            return "full-depth" if top else "middle"
        return "outer" if self.symmetric else "top" if top else "bottom"

    def subjects(self) -> dict[MistakeWay, str]:
        """For each mistake that falls on one part of several, a sentence that names the part."""
        parts: dict[MistakeWay, set[int]] = {}
        for i in range(len(self.shapes)):
            for letter in "AyI":
                for way in self.steps[f"{letter}_{i + 1}"].mistakes:
                    parts.setdefault(way, set()).add(i)
        return {
            way: self._subject(way, *found)
            for way, found in parts.items()
            if len(found) == 1 < len(self.shapes) and way.mistake != "hole-ignored"
        }

    def _subject(self, way: MistakeWay, index: int) -> str:
        if way.mistake == "part-counted-once":
            count = self.shapes[index][1]
            return f"The section has {'two' if count == 2 else count} of {self._called(index)}."
        return f"This was done for {self._called(index)}."

    def _called(self, index: int) -> str:
        """Its noun; with its place if another part shares that, and its number if that is not enough."""
        placed = [f"{self._place(shape)} {self._noun(shape)}" for shape, _ in self.shapes]
        for names in (self.nouns, placed):
            if names.count(names[index]) == 1:
                return f"the {names[index]}{'s' if self.shapes[index][1] > 1 else ''}"
        return f"part {index + 1}"

    def _name(self, index: int) -> str:
        shape, count = self.shapes[index]
        size = (
            f"${shape.width}$ wide and ${shape.height}$ deep"
            if shape.width
            else f"of diameter ${shape.height}$"
        )
        sort = "hole" if shape.hole else "rectangle" if shape.width else "circle"
        sort = (
            f"{shape.material or self.materials[0]} {sort}"
            if len(self.materials) > 1 and not shape.hole
            else sort
        )
        subject = {1: f"the {sort}", 2: f"the pair of {sort}s, each"}.get(count, f"{count} {sort}s, each")
        return f"Part {index + 1} is {subject} {size}{'; it counts as negative' if shape.hole else ''}."

    def _factor(self, index: int, way: MistakeWay) -> str:
        shape, count = self.shapes[index]
        sign = "-" if shape.hole else ""
        number = f"{count} * " if count > 1 and way != ("part-counted-once", index) else ""
        nothing = "0 * " if shape.hole and way.mistake == "hole-ignored" else ""
        return sign + nothing + number + (f"n_{shape.material} * " if shape.material else "")

    def _ways(self, *names: str) -> list[MistakeWay]:
        twins = [MistakeWay("part-counted-once", i) for i in range(len(self.shapes))]
        return ways_of("hole-ignored", *names) + twins

    def _area(self, index: int, way: MistakeWay) -> str:
        shape = self.shapes[index][0]
        area = f"{shape.width} * {shape.height}" if shape.width else f"pi * {shape.height}^2 / 4"
        return self._factor(index, way) + area

    def _offset(self, index: int) -> Linear:
        """The distance from the neutral axis to a part's centroid."""
        if not self.symmetric:
            return linear(f"y_{index + 1} - y_bar")
        return self.depth / 2 - self.shapes[index][0].centre

    def _centroid(self) -> None:
        numbers = range(1, len(self.shapes) + 1)
        raised = [i for i, (shape, _) in enumerate(self.shapes) if shape.centre != shape.height / 2]
        # The slip is to forget the flange under a web; the parts above the web are then done right.
        mismeasured = [i for i in raised if self.nouns[i] == "web"] or raised
        for i, (shape, _) in enumerate(self.shapes):
            self.steps[f"A_{i + 1}"] = drafted(partial(self._area, i), self._ways(), self._name(i))
            self.steps[f"y_{i + 1}"] = step = Draft(
                str(shape.centre), "Its centroid is above the bottom by", "length"
            )
            if i in mismeasured:
                step.mistakes[MistakeWay("centroid-from-own-base")] = str(shape.height / 2)
        if self.symmetric:
            say = "The section is symmetric, so the neutral axis is at mid-depth."
            self.steps["y_bar"] = Draft(str(self.depth / 2), say, "length", check="section.neutral_axis")
            return
        moments, areas = (" + ".join(form.format(n) for n in numbers) for form in ("A_{0} * y_{0}", "A_{0}"))
        say = "The neutral axis passes through the centroid. Its height above the bottom is"
        self.steps["y_bar"] = step = Draft(
            f"({moments}) / ({areas})", say, "length", check="section.neutral_axis"
        )
        step.mistakes[MistakeWay("axis-at-mid-depth")] = str(self.depth / 2)
        step.mistakes[MistakeWay("centroid-unweighted")] = (
            f"({' + '.join(f'y_{n}' for n in numbers)}) / {len(numbers)}"
        )

    def _part_inertia(self, index: int, way: MistakeWay) -> str:
        shape, offset = self.shapes[index][0], self._offset(index)
        if shape.width:
            # Where there is a flange, the slip is to cube its long side; the web is then done right.
            turned = way.mistake == "wrong-axis" and (
                self.nouns[index] == "flange" or "flange" not in self.nouns
            )
            b, h = (shape.height, shape.width) if turned else (shape.width, shape.height)
            own = f"{b} * {h}^3 / {3 if way.mistake == 'inertia-about-base' else 12}"
        else:
            divisor = {"polar-inertia": 32, "diameter-for-radius": 4}.get(way.mistake, 64)
            own = f"pi * {shape.height}^4 / {divisor}"
        if offset and way.mistake == "transfer-to-base" and not self.symmetric:
            offset = linear(f"y_{index + 1}")
        terms = [
            (not offset or way.mistake != "own-inertia-omitted", f"{self._factor(index, way)}({own})"),
            (
                bool(offset) and way.mistake != "no-parallel-axis",
                f"A_{index + 1} * {offset * -1 if offset.negative else offset}^2",
            ),
        ]
        return total(terms)

    def _inertia(self) -> None:
        ways = self._ways(
            "wrong-axis",
            "polar-inertia",
            "diameter-for-radius",
            "transfer-to-base",
            "own-inertia-omitted",
            "no-parallel-axis",
        )
        # With parts off the axis, the inertia about the base is reached by transfer-to-base.
        if not any(map(self._offset, range(len(self.shapes)))):
            ways += ways_of("inertia-about-base")
        for i in range(len(self.shapes)):
            say = f"For part {i + 1}, add the parallel-axis term to the inertia about its own centroid."
            if not self._offset(i):
                say = f"{self._name(i)} It is centred on the neutral axis."
            self.steps[f"I_{i + 1}"] = drafted(partial(self._part_inertia, i), ways, say)
        what = "transformed section's" if len(self.materials) > 1 else "section's"
        formula = " + ".join(f"I_{i + 1}" for i in range(len(self.shapes)))
        say = f"The {what} moment of inertia about the neutral axis is"
        self.steps["I"] = Draft(formula, say, check="section.inertia")

    def _fibres(self) -> None:
        depth = str(self.depth)
        top, bottom = (str(self.depth / 2),) * 2 if self.symmetric else (f"{depth} - y_bar", "y_bar")
        for side, own, other in (("top", top, bottom), ("bottom", bottom, top)):
            self.steps[f"c_{side}"] = step = Draft(
                own, f"From the neutral axis to the {side} fibre is", "length"
            )
            if self.symmetric:
                step.mistakes[MistakeWay("full-depth-for-c")] = depth
            else:
                step.mistakes[MistakeWay("wrong-fibre")] = other
