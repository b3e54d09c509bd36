"""A beam and its section as a file writes them. It builds the solver's input for any variant."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from quizgen.errors import InputError, ModelError
from quizgen.families.beam.results import STEEL_RESULTS, solver_results
from quizgen.families.beam.schema import BeamShape, ModelShape
from quizgen.families.model import ModelTemplate, Points
from quizgen.formulas.evaluate import Values
from quizgen.formulas.parse import Apply, Node, names, parse
from quizgen.formulas.scope import Checked, Scope
from quizgen.mechanics import model as m
from quizgen.mechanics.steel.choice import SteelLimits
from quizgen.mechanics.steel.shapes import SteelShape, shapes_named
from quizgen.mechanics.stress import Solution, solve
from quizgen.units import (
    FORCE,
    INTENSITY,
    LENGTH,
    MOMENT,
    NUMBER,
    RIGIDITY,
    STRESS,
    Dimension,
    is_customary,
)
from quizgen.yamlfiles.places import error, located

# The fields of each sort of load and part, in the order of its constructor.
_LOADS: dict[str, tuple[Any, tuple[str, ...]]] = {
    "point": (m.PointLoad, ("at", "force")),
    "couple": (m.Couple, ("at", "moment")),
    "distributed": (m.DistributedLoad, ("from", "to", "start", "end")),
}
_PARTS: dict[str, tuple[Any, tuple[str, ...]]] = {
    "rectangle": (m.Rectangle, ("width", "height", "bottom")),
    "trapezoid": (m.Trapezoid, ("top_width", "bottom_width", "height", "bottom")),
    "circle": (m.Circle, ("diameter", "centre")),
    "bars": (m.Bars, ("count", "diameter", "centre")),
}
_PART_NAME = re.compile(r"[^\W_](?:[^\W_]|[ '’-]){0,23}")
_DIMENSIONS = {
    "force": FORCE,
    "moment": MOMENT,
    "shear": FORCE,
    "start": INTENSITY,
    "end": INTENSITY,
    "EI": RIGIDITY,
    "E": STRESS,
    "count": NUMBER,
    "moment_y": MOMENT,
    "moment_angle": NUMBER,
    "allowable_stress": STRESS,
}


@dataclass(frozen=True)
class Model:
    """The arguments of `quizgen.mechanics.solve`."""

    beam: m.Beam | None
    section: m.Section | None
    moment: float | None
    shear: float | None
    combined: m.Combined | None = None
    steel: SteelLimits | None = None


def _place(beam: BeamShape, at: str) -> str:
    """A point's letter stands for its place, unless the beam's own formulas use that name for a length."""
    formulas = (beam.length, *beam.points.values())
    if at not in beam.points or any(at in names(parse(each)) for each in formulas):
        return at
    return located(beam.points[at], at)


class BeamTemplate(ModelTemplate):
    shape: ModelShape
    optional = "the moment, shear or EI"

    def __init__(self, shape: ModelShape, where: str) -> None:
        self.shape, self.where = shape, where
        if not shape.beam and not shape.section:
            raise error(where, "the model is empty. Give a 'beam', a 'section' or both.")
        for given in (shape.moment, shape.shear):
            if given is not None and shape.beam:
                raise error(given, "a beam makes its own moment and shear. Remove this line or the beam.")
        used = {part.material or "" for part in shape.section.parts} if shape.section else set()
        used.update(self.materials[:1] if "" in used else ())
        results = solver_results(bool(shape.beam), bool(shape.section), self.materials, used)
        results |= STEEL_RESULTS if shape.steel else {}
        super().__init__(shape, where, self._sources(), results)
        self.customary = False  # whether a steel's allowable stress is in US units

    @property
    def is_combined(self) -> bool:
        """Whether it has an axial force or bends about both axes."""
        return any(
            each is not None for each in (self.shape.axial, self.shape.moment_y, self.shape.moment_angle)
        )

    def check(self, scope: Scope, trees: Mapping[str, Node | None] | None = None) -> None:
        super().check(scope, trees)
        if stress := self.formulas.get("steel.allowable_stress"):
            units = [scope.entries[name].unit for name in stress.reads if name in scope.entries]
            self.customary = any(map(is_customary, [*units, *self.written_units("steel.allowable")]))

    def steel_shapes(self, customary: bool) -> tuple[SteelShape, ...]:
        steel, found = self.shape.steel, list[SteelShape]()
        for name in (steel.us_shapes if customary and steel.us_shapes else steel.shapes) if steel else ():
            try:
                found += shapes_named(name)
            except ModelError as failure:
                raise error(name, str(failure)) from None
        return tuple(dict.fromkeys(found))

    def dimension(self, path: str) -> Dimension:
        return _DIMENSIONS.get(path.rpartition(".")[2], LENGTH)

    @property
    def materials(self) -> list[str]:
        return list(self.shape.section.materials) if self.shape.section else []

    def conditions(self, scope: Scope) -> list[Checked]:
        points = list(self.shape.beam.points.items()) if self.shape.beam else []
        return [
            scope.check(located(f"{a} lies left of {b}", b), Apply("<", (parse(left), parse(right))))
            for (a, left), (b, right) in pairwise(points)
        ]

    def _sources(self) -> Iterator[tuple[str, str | None]]:
        beam, section = self.shape.beam, self.shape.section
        yield from (("moment", self.shape.moment), ("shear", self.shape.shear))
        yield from (("moment_y", self.shape.moment_y), ("moment_angle", self.shape.moment_angle))
        yield from ((f"axial.{key}", text) for key, text in self.shape.axial or ())
        if steel := self.shape.steel:
            limits = ("allowable_stress", "E", "deflection_limit")
            yield from ((f"steel.{key}", getattr(steel, key)) for key in limits)
        if beam:
            yield from (("length", beam.length), ("EI", beam.EI))
            yield from ((f"supports.{i}.at", _place(beam, each.at)) for i, each in enumerate(beam.supports))
            yield from ((f"hinges.{i}.at", _place(beam, at)) for i, at in enumerate(beam.hinges))
            yield from ((f"points.{i}.at", at) for i, at in enumerate(beam.points.values()))
            for i, load in enumerate(beam.loads):
                given = {("from" if key == "from_" else key): value for key, value in load if key != "type"}
                given |= {key: _place(beam, given[key]) for key in ("at", "from", "to") if given[key]}
                defaults = {"end": load.start}
                yield from self._fields(
                    f"loads.{i}", f"a {load.type} load", given, _LOADS[load.type][1], defaults
                )
        if section:
            yield from ((f"materials.{i}.E", each.E) for i, each in enumerate(section.materials.values()))
            for i, part in enumerate(section.parts):
                if part.material is not None and part.material not in section.materials:
                    listed = ", ".join(section.materials)
                    fix = f"Use one of: {listed}. Or add it, with its E." if listed else "Add it, with its E."
                    raise error(part.material, f"'{part.material}' is not under 'materials'. {fix}")
                if part.name is not None and not _PART_NAME.fullmatch(part.name):
                    fix = "Write up to 24 letters, digits, spaces and hyphens, such as cover plate."
                    raise error(part.name, f"'{part.name}' cannot name a part. {fix}")
                given = {k: value for k, value in part if k not in ("shape", "material", "hole", "name")}
                zero = located("0", self.where)
                fields = (*_PARTS[part.shape][1], "x")
                yield from self._fields(
                    f"parts.{i}", f"a {part.shape} part", given, fields, {"bottom": zero, "x": zero}
                )

    def _fields(
        self, path: str, sort: str, given: dict[str, Any], wanted: tuple[str, ...], defaults: dict[str, Any]
    ) -> Iterator[tuple[str, str]]:
        where = next((value for value in given.values() if value is not None), self.where)
        for key, value in given.items():
            if value is not None and key not in wanted:
                raise error(value, f"{sort} has no '{key}'. It takes {', '.join(wanted)}.")
        for key in wanted:
            if (value := defaults.get(key) if given[key] is None else given[key]) is None:
                raise error(where, f"{sort} needs '{key}'. Add it.")
            yield f"{path}.{key}", value

    def build(self, values: Values) -> Model:
        v = self.numbers(values)
        moment, shear = v.get("moment"), v.get("shear")
        return Model(self._beam(v), self._section(v), moment, shear, self._combined(v), self._steel(v))

    def _combined(self, v: dict[str, float]) -> m.Combined | None:
        if not self.is_combined:
            return None
        place = v.get("axial.x"), v.get("axial.height")
        axial = m.AxialForce(v["axial.force"], *place) if self.shape.axial else None
        return m.Combined(axial, v.get("moment_y"), v.get("moment_angle"))

    def _steel(self, v: dict[str, float]) -> SteelLimits | None:
        if not (steel := self.shape.steel):
            return None
        limits = v["steel.allowable_stress"], v.get("steel.E"), v.get("steel.deflection_limit")
        return SteelLimits(self.steel_shapes(self.customary), *limits, steel.own_weight)

    def letters_for(self, path: str) -> list[str]:
        placed = path.startswith(("supports.", "hinges.", "loads.")) and path.endswith(
            (".at", ".from", ".to")
        )
        return list(self.shape.beam.points) if placed and self.shape.beam else []

    def lettered(self, values: Values) -> Points:
        letters = self.shape.beam.points if self.shape.beam else {}
        return tuple(
            (name, self.formulas[f"points.{i}.at"].evaluate(values)) for i, name in enumerate(letters)
        )

    def points(self, values: Values) -> Points:
        for name, at in self.lettered(values):
            if not -1e-9 <= at / self.formulas["length"].evaluate(values) <= 1 + 1e-9:
                raise error(
                    name, f"point {name} is off the beam. Place it from 0 to {self.sources['length']}."
                )
        return self.lettered(values)

    def _beam(self, v: dict[str, float]) -> m.Beam | None:
        if not (beam := self.shape.beam):
            return None
        supports = tuple(m.Support(each.type, v[f"supports.{i}.at"]) for i, each in enumerate(beam.supports))
        loads = []
        for i, load in enumerate(beam.loads):
            make, fields = _LOADS[load.type]
            loads.append(make(*[v[f"loads.{i}.{key}"] for key in fields]))
        hinges = tuple(v[f"hinges.{i}.at"] for i in range(len(beam.hinges)))
        return m.Beam(v["length"], supports, tuple(loads), hinges, v.get("EI"))

    def _section(self, v: dict[str, float]) -> m.Section | None:
        if not (section := self.shape.section):
            return None
        parts = []
        for i, part in enumerate(section.parts):
            make, fields = _PARTS[part.shape]
            sizes = [v[f"parts.{i}.{key}"] for key in fields]
            if part.shape == "bars":
                if sizes[0] % 1:
                    raise error(part.count, f"the count of bars is {sizes[0]:g}. Make it a whole number.")
                sizes[0] = int(sizes[0])
            material = part.material and str(part.material)
            parts.append(make(*sizes, x=v[f"parts.{i}.x"], material=material, hole=part.hole))
        materials = tuple(
            m.Material(str(name), v[f"materials.{i}.E"], each.tension)
            for i, (name, each) in enumerate(section.materials.items())
        )
        return m.Section(tuple(parts), materials)

    def solve(self, values: Values) -> Solution:
        model = self.build(values)
        try:
            loaded = model.beam, model.section, model.moment, model.shear
            return solve(*loaded, combined=model.combined, steel=model.steel)
        except ModelError as failure:
            raise self.locate(failure) from None

    def locate(self, failure: ModelError) -> InputError:
        """The solver's complaint, at the line that caused it and in the unit of length written there."""
        written = self.written_units("parts" if "section" in failure.place else "length")
        unit = next((unit for unit in written if unit.dimension == LENGTH), None)
        message = failure.told_in(unit.text, unit.size) if unit else str(failure)
        path = [str(step) for step in failure.place if step not in ("beam", "section")]
        while path:
            prefix = ".".join(path) + "."
            if found := [text for key, text in self.sources.items() if f"{key}.".startswith(prefix)]:
                return error(found[0], message)
            path.pop()
        return error(self.where, message)
