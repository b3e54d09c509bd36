"""From a problem's model and `figure` settings to its figures."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from quizgen import figures, limits
from quizgen.errors import InputError, suggest
from quizgen.families.beam.model import Model, ModelTemplate
from quizgen.families.labels import LabelTemplate, read_label
from quizgen.figures.beam.view import BeamView
from quizgen.figures.sections.view import SectionView
from quizgen.figures.spec import Figure, Label
from quizgen.files import read_bytes
from quizgen.formulas.evaluate import Values
from quizgen.formulas.linear import Linear, linear
from quizgen.formulas.prose import Prose, ProseReader
from quizgen.formulas.scope import Checked
from quizgen.mechanics.model import Beam
from quizgen.problems.crosscheck import solver_for
from quizgen.problems.schema import FigureShape
from quizgen.questions.question import Diagrams
from quizgen.text.plain import plain, plain_line
from quizgen.text.tree import Number
from quizgen.units import LENGTH
from quizgen.yamlfiles.places import error, located

if TYPE_CHECKING:
    from quizgen.problems.parts import Part

Printed = Mapping[str, Number]

_LABELLED = re.compile(
    r"loads\.\d+\.(force|moment|start|end)|parts\.\d+\.(\w*width|height|diameter|count)|moment"
)
_PLACES = re.compile(r"length|(supports|hinges|points|loads)\.\d+\.(at|from|to)")
_PICTURES = (".png", ".jpg", ".jpeg", ".svg")
_HATCHES = ("timber", "steel", "concrete", "aluminium", "brass", "plastic", "plain")


class Views:
    def __init__(
        self, shape: FigureShape, model: ModelTemplate | None, prose: ProseReader, path: Path
    ) -> None:
        self.shape, self.model, self.prose, self.units = shape, model, prose, prose.units.figure
        self.reads: set[str] = set()
        self._labels: dict[str, LabelTemplate] = {}
        self._lengths: dict[str, Checked] = {}
        self._spans: dict[tuple[str, str], LabelTemplate] = {}
        self.alt: Prose = prose.question(shape.alt)
        self.image = _read_image(shape, shape.image, path) if shape.image else None
        self.overrides = {self._path(path): source for path, source in shape.labels.items()}
        if shape.hatch and shape.hatch not in _HATCHES:
            raise error(shape.hatch, f"'{shape.hatch}' is not a hatching. {suggest(shape.hatch, _HATCHES)}")
        for rows, layout in (
            (shape.points.values(), "x, height"),
            (shape.dimensions, "x|y, from, to, label"),
            (shape.fasteners, "x, height, down|up|left|right"),
            ([corner for ghost in shape.ghosts for corner in ghost], "x, height"),
        ):
            for row in rows:
                self._check_row(row, layout, path)
        for source in (*self.overrides.values(), *shape.draw_as.values(), shape.stress_block or ""):
            self._label(source)
        self._check_unknown_sizes()

    @property
    def drawn(self) -> set[str]:
        """The names behind the sizes and loads that the question's figure shows."""
        formulas = self.model.formulas if self.model and not self.image else {}
        hidden = {"shear", "EI", "materials", *self.shape.hide}
        owners = {
            "parts": "section",
            "moment": "moment",
            "shear": "shear",
            "EI": "EI",
            "materials": "materials",
        }
        shown = (
            f for path, f in formulas.items() if owners.get(path.partition(".")[0], "beam") not in hidden
        )
        return {name for formula in shown for name in formula.reads}

    def _path(self, path: str) -> str:
        """Authors count loads and parts from 1."""
        inner = re.sub(r"\d{1,4}", lambda number: str(int(number[0]) - 1), path)
        sources = self.model.sources if self.model else {}
        known = [key for key in sources if _LABELLED.fullmatch(key)]
        known += [key.replace("count", end) for key in known if "count" in key for end in ("depth", "centre")]
        if inner not in known:
            shown = [re.sub(r"\d+", lambda number: str(int(number[0]) + 1), key) for key in known]
            raise error(path, f"the figure has no label '{path}'. {suggest(path, shown)}")
        return inner

    def _check_row(self, row: list[str], layout: str, path: Path) -> None:
        fields = layout.split(", ")
        if len(row) != len(fields) or any(
            "|" in f and v not in f.split("|") for f, v in zip(fields, row, strict=True)
        ):
            raise (
                error(row[0], f"write this as [{layout}].")
                if row
                else InputError(f"{path}: 'figure' has an empty list.")
            )
        for field, source in zip(fields, row, strict=True):
            if field == "label":
                self._label(source)
            elif "|" not in field:
                self._lengths[source] = self.prose.scope.quantity(source, LENGTH, f"'{field}'")
                self.reads.update(self._lengths[source].reads)

    def _check_unknown_sizes(self) -> None:
        """A size that is worked out must not be drawn to scale, or a ruler would give it."""
        entries = self.prose.scope.entries
        self._stand_ins: dict[str, Checked] = {}
        for name, source in self.shape.draw_as.items():
            if name not in entries:
                raise error(name, f"'{name}' is not a step. {suggest(name, entries)}")
            stand_in = self.prose.scope.quantity(source, entries[name].type.dimension, f"'{name}'")
            self._stand_ins[str(name)] = stand_in
            self.reads.update(stand_in.reads)
        for path, formula in self.model.formulas.items() if self.model and not self.image else ():
            shown = ("section" if path.startswith("parts") else "beam") not in self.shape.hide
            for name in formula.reads if shown and formula.type.dimension == LENGTH else ():
                if name in entries and name not in self.prose.givens and name not in self._stand_ins:
                    fix = f"Give a stand-in size: figure: {{draw_as: {{{name}: …}}}}."
                    raise error(formula.source, f"the figure would show the unknown '{name}' to scale. {fix}")

    def _label(self, source: str) -> LabelTemplate:
        if source not in self._labels:
            label = read_label(source, self.prose)
            self._labels[source] = label = label if self.shape.values else LabelTemplate(label.name)
            self.reads.update(label.slot.formula.reads if label.slot else ())
        return self._labels[source]

    def _span(self, left: str, right: str) -> LabelTemplate:
        """A stretch's label: its parameter's name where it has one."""
        if (left, right) not in self._spans:
            self._spans[left, right] = self._label(
                located(str(self._named(linear(right) - linear(left))), right)
            )
        return self._spans[left, right]

    def _named(self, length: Linear) -> Linear:
        expanded = self._expanded(length)
        names = (linear(name) for name in sorted(self.prose.givens) if len(length.terms) > 1)
        return next((name for name in names if self._expanded(name) == expanded), length)

    def _expanded(self, length: Linear) -> Linear:
        parts = (linear(self.prose.derived.get(atom, atom)) * factor for atom, factor in length.terms.items())
        return sum(parts, Linear({}))

    def _views(
        self, model: ModelTemplate, values: Values, printed: Printed, reveal: bool
    ) -> tuple[BeamView | None, SectionView | None]:
        if self._stand_ins and not reveal:
            values = values | {name: each.evaluate(values) for name, each in self._stand_ins.items()}
        built = model.build(values)
        sources = {path: text for path, text in model.sources.items() if _LABELLED.fullmatch(path)}
        sources |= self.overrides if model is self.model else {}
        labels = {path: self._label(text).fill(values, printed, reveal) for path, text in sources.items()}
        beam = self._beam(model, built.beam, labels, values, printed, reveal) if built.beam else None
        return beam, self._section(model, built, labels, values, printed, reveal)

    def _beam(
        self,
        model: ModelTemplate,
        beam: Beam,
        labels: dict[str, Label],
        values: Values,
        printed: Printed,
        reveal: bool,
    ) -> BeamView:
        places = {0.0: "0"}
        for path, formula in model.formulas.items():
            if _PLACES.fullmatch(path):
                places[round(formula.evaluate(values), 12)] = formula.source
        spans = tuple(
            (left, right, self._span(places[left], places[right]).fill(values, printed, reveal))
            for left, right in pairwise(sorted(places))
        )
        return BeamView(beam, labels, spans, self._points(model, values), self.shape.style, self.shape.x_axis)

    @staticmethod
    def _points(model: ModelTemplate, values: Values) -> tuple[tuple[str, float], ...]:
        letters = model.shape.beam.points if model.shape.beam else {}
        return tuple(
            (str(name), model.formulas[f"points.{i}.at"].evaluate(values)) for i, name in enumerate(letters)
        )

    def _section(
        self,
        model: ModelTemplate,
        built: Model,
        labels: dict[str, Label],
        values: Values,
        printed: Printed,
        reveal: bool,
    ) -> SectionView | None:
        if built.section is None:
            return None
        shape = self.shape

        def at(source: str) -> Any:
            return self._lengths[source].evaluate(values)

        def label(source: str) -> Label:
            return self._label(source).fill(values, printed, reveal)

        def axis(name: str) -> Literal["x", "y"]:
            return "x" if name == "x" else "y"

        bent = built.moment is not None and "moment" not in shape.hide and not shape.stress_block
        return SectionView(
            built.section,
            labels,
            extra=tuple((axis(along), at(a), at(b), label(text)) for along, a, b, text in shape.dimensions),
            points=tuple((str(name), at(x), at(y)) for name, (x, y) in shape.points.items()),
            hatch={"": str(shape.hatch)} if shape.hatch else {},
            fasteners=tuple((at(x), at(y), str(way)) for x, y, way in shape.fasteners),
            ghosts=tuple(tuple((at(x), at(y)) for x, y in ghost) for ghost in shape.ghosts),
            moment=(labels["moment"], (built.moment or 0) >= 0) if bent else None,
            stress_block=label(shape.stress_block) if shape.stress_block else None,
        )

    def question(self, values: Values, printed: Printed) -> Figure | None:
        if self.image:
            alt = plain(self.alt.line(values, printed))
            return Figure(self._picture.svg, alt, self._picture.width, self._picture.height)
        if self.model is None:
            return None
        beam, section = self._views(self.model, values, printed, reveal=False)
        beam, section = (
            None if "beam" in self.shape.hide else beam,
            None if "section" in self.shape.hide else section,
        )
        return figures.problem_figure(beam, section, self.units) if beam or section else None

    @cached_property
    def _picture(self) -> Figure:
        try:
            return figures.image_figure(self.image or b"", plain_line(self.shape.alt or ""), self.shape.width)
        except InputError as failure:
            raise error(self.shape.image, f"'{self.shape.image}': {failure}") from None

    def worked(self, parts: Sequence[Part], values: Values, printed: Printed) -> tuple[Figure, ...]:
        """The diagrams of the solution, for each model that a part uses, less any that is a model answer."""
        kinds = ["diagrams", "bending"] if self.shape.solution is None else self.shape.solution
        kinds = [kind for kind in kinds if all(part.shape.draw != kind for part in parts)]
        models = {id(part.model): part.model for part in parts if part.model}
        found = (
            figure for model in models.values() for figure in self.solution(kinds, values, printed, model)
        )
        return tuple(dict.fromkeys(found))

    def solution(
        self, kinds: Sequence[str], values: Values, printed: Printed, model: ModelTemplate | None = None
    ) -> list[Figure]:
        model = model or self.model
        assert model
        beam, section = self._views(model, values, printed, reveal=True)
        solved, found = solver_for(model, values).solution, []
        if beam and solved.beam and "diagrams" in kinds:
            found.append(figures.force_diagrams(beam, solved.beam, self.units))
        moment, shear = (
            solved.moment if "bending" in kinds else None,
            solved.shear if "shear" in kinds else None,
        )
        if section and solved.section and (moment or shear):
            found.append(
                figures.stress_diagram(section, solved.section, self.units, moment=moment, shear=shear)
            )
        elif section and "shear" in kinds:
            raise error(
                model.where, "a shear stress diagram needs a shear. Add 'shear' or a beam to the model."
            )
        return found

    def blank(
        self, kind: Literal["diagrams", "bending", "shear"], values: Values, printed: Printed
    ) -> Figure:
        assert self.model
        beam, section = self._views(self.model, values, printed, reveal=False)
        if kind == "diagrams":
            assert beam
            return figures.blank_diagrams(beam, self.units)
        assert section
        return figures.blank_profile(section, self.units, kind)

    def option(
        self, points: Sequence[tuple[float, float]], quantity: Literal["V", "M"], values: Values
    ) -> Figure:
        assert self.model
        stations, length = self._points(self.model, values), self.model.formulas["length"].evaluate(values)
        return figures.diagram_option(points, quantity, [(name, x / length) for name, x in stations])

    def diagrams(self, values: Values) -> Diagrams | None:
        beam = self.model and solver_for(self.model, values).solution.beam
        return Diagrams(beam.shear, beam.moment, self.units) if beam else None


def _read_image(shape: FigureShape, name: str, problem: Path) -> bytes:
    folder = problem.resolve().parent
    path = (folder / name.replace("\0", "")).resolve()
    if not path.is_relative_to(folder) or path.suffix.lower() not in _PICTURES:
        raise error(
            name, f"'{name}' must be a PNG, JPEG or SVG file in the problem's own folder. Put it there."
        )
    if not shape.alt:
        raise error(name, "an image needs 'alt', a description for those who cannot see it. Add one.")
    if not path.exists():
        pictures = [each.name for each in folder.iterdir() if each.suffix.lower() in _PICTURES]
        raise error(name, f"there is no file '{name}' beside the problem. {suggest(name, pictures)}")
    try:
        return read_bytes(path, limits.IMAGE_BYTES)
    except InputError as failure:
        raise error(name, str(failure)) from None
