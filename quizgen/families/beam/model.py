"""A model as a file writes it, with formulas for numbers. It builds the solver's input for any variant."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from quizgen import limits
from quizgen.errors import InputError, suggest
from quizgen.families.beam.results import solver_results
from quizgen.formulas.evaluate import FAILURES, Values
from quizgen.formulas.parse import Apply, Literal, Node
from quizgen.formulas.scope import Checked, Scope
from quizgen.mechanics import model as m
from quizgen.problems.schema import ModelShape
from quizgen.units import FORCE, INTENSITY, LENGTH, MOMENT, NUMBER, RIGIDITY, STRESS, Unit, parse_quantity
from quizgen.yamlfiles.places import error, located, mark
from quizgen.yamlfiles.reader import read_yaml
from quizgen.yamlfiles.shapes import validate

if TYPE_CHECKING:
    from quizgen.mechanics.stress import Solution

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
_DIMENSIONS = {
    "force": FORCE,
    "moment": MOMENT,
    "shear": FORCE,
    "start": INTENSITY,
    "end": INTENSITY,
    "EI": RIGIDITY,
    "E": STRESS,
    "count": NUMBER,
}


@dataclass(frozen=True)
class Model:
    """The arguments of `quizgen.mechanics.solve`."""

    beam: m.Beam | None
    section: m.Section | None
    moment: float | None
    shear: float | None


class ModelTemplate:
    """`sources` holds each number's formula by path, such as "loads.0.force" or "parts.1.width"."""

    def __init__(self, shape: ModelShape, where: str) -> None:
        self.shape, self.where = shape, where
        if not shape.beam and not shape.section:
            raise error(where, "the model is empty. Give a 'beam', a 'section' or both.")
        for given in (shape.moment, shape.shear):
            if given is not None and shape.beam:
                raise error(given, "a beam makes its own moment and shear. Remove this line or the beam.")
        self.sources = {path: text for path, text in self._sources() if text is not None}
        self.formulas: dict[str, Checked] = {}
        materials = list(shape.section.materials) if shape.section else []
        self.results = solver_results(bool(shape.beam), bool(shape.section), materials)

    def _sources(self) -> Iterator[tuple[str, str | None]]:
        beam, section = self.shape.beam, self.shape.section
        yield from (("moment", self.shape.moment), ("shear", self.shape.shear))
        if beam:
            yield from (("length", beam.length), ("EI", beam.EI))
            yield from ((f"supports.{i}.at", support.at) for i, support in enumerate(beam.supports))
            yield from ((f"hinges.{i}.at", at) for i, at in enumerate(beam.hinges))
            yield from ((f"points.{i}.at", at) for i, at in enumerate(beam.points.values()))
            for i, load in enumerate(beam.loads):
                given = {("from" if key == "from_" else key): value for key, value in load if key != "type"}
                defaults = {"end": load.start}
                yield from self._fields(
                    f"loads.{i}", f"a {load.type} load", given, _LOADS[load.type][1], defaults
                )
        if section:
            yield from ((f"materials.{i}.E", each.E) for i, each in enumerate(section.materials.values()))
            for i, part in enumerate(section.parts):
                if part.material is not None and part.material not in section.materials:
                    fix = suggest(part.material, section.materials)
                    raise error(part.material, f"'{part.material}' is not under 'materials'. {fix}")
                given = {key: value for key, value in part if key not in ("shape", "material", "hole")}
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

    def check(self, scope: Scope, trees: Mapping[str, Node | None] | None = None) -> None:
        """Check every formula's names and dimension. Until then the model cannot be built.

        `trees` holds, by path, any sources that are already read.
        """
        plain = Scope(scope.entries)
        for path, source in self.sources.items():
            key, tree = path.rpartition(".")[2], (trees or {}).get(path)
            self.formulas[path] = plain.quantity(source, _DIMENSIONS.get(key, LENGTH), f"'{key}'", tree)

    def written_units(self, *prefixes: str) -> list[Unit]:
        """The units written in the numbers whose paths start with any of the prefixes, in order."""
        trees = (formula.tree for path, formula in self.formulas.items() if path.startswith(prefixes))
        return [unit for tree in trees for unit in _units(tree)]

    @property
    def reads(self) -> set[str]:
        return {name for formula in self.formulas.values() for name in formula.reads}

    def build(self, values: Values) -> Model:
        v = self._numbers(values)
        return Model(self._beam(v), self._section(v), v.get("moment"), v.get("shear"))

    def points(self, values: Values) -> tuple[tuple[str, float], ...]:
        """The beam's named places."""
        v, found = self._numbers(values), []
        for i, name in enumerate(self.shape.beam.points if self.shape.beam else ()):
            if not -1e-9 <= (at := v[f"points.{i}.at"]) / v["length"] <= 1 + 1e-9:
                raise error(
                    name, f"point {name} is off the beam. Place it from 0 to {self.sources['length']}."
                )
            found.append((str(name), at))
        return tuple(found)

    def _numbers(self, values: Values) -> dict[str, float]:
        v: dict[str, float] = {}
        for path, formula in self.formulas.items():
            try:
                v[path] = formula.evaluate(values)
            except FAILURES:
                raise error(formula.source, f"'{formula.source}' cannot be computed. Check it.") from None
        return v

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
        from quizgen.mechanics.stress import solve

        model = self.build(values)
        try:
            return solve(model.beam, model.section, model.moment, model.shear)
        except m.ModelError as failure:
            raise self.locate(failure) from None

    def locate(self, failure: m.ModelError) -> InputError:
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


def _units(tree: Node) -> list[Unit]:
    if isinstance(tree, Apply):
        return [unit for argument in tree.arguments for unit in _units(argument)]
    return [tree.unit] if isinstance(tree, Literal) and tree.unit else []


def read_model(source: Path | Mapping[str, Any]) -> ModelTemplate:
    """A model file or a mapping of the same form. Build or solve it with no values: `.solve({})`."""
    file, data = (source, read_yaml(source)) if isinstance(source, Path) else ("", _as_text(source))
    for name in ("beam", "section"):
        if isinstance(given := data.get(name), dict):  # such as 'loads:' with its lines commented out
            data[name] = {k: v for k, v in given.items() if v is not None or not k.isidentifier()}
    template = ModelTemplate(validate(ModelShape, data, file), mark(file))
    template.check(Scope(), {path: _quantity(text) for path, text in template.sources.items()})
    return template


def _as_text(data: Any, depth: int = 0) -> Any:
    """Python data as `read_yaml` would give it."""
    if depth > limits.NESTING:
        raise InputError(f"the model is nested more than {limits.NESTING} deep. Flatten it.")
    if isinstance(data, Mapping):
        return {str(key): _as_text(value, depth + 1) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_as_text(value, depth + 1) for value in data]
    return None if data is None else str(data)


def _quantity(text: str) -> Literal | None:
    """With no parameters about, a unit may hold spaces and a number a comma. None leaves it to a formula."""
    try:
        found = parse_quantity(text)
    except InputError as failure:
        raise error(text, f"in '{text}': {failure}") from None
    if not any(character.isnumeric() for character in text):
        raise error(text, f"'{text[:60]}' is not a number. Write a number and its unit, such as 2.5 m.")
    return found and Literal(found[0], found[1] if found[1].text else None)
