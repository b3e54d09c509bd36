"""From a beam problem's model and `figure` settings to its figures."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, Literal

from quizgen import figures
from quizgen.errors import InputError, suggest
from quizgen.families.beam.model import BeamTemplate, Model
from quizgen.families.beam.schema import FigureShape
from quizgen.families.beam.section_figures import SectionFigures
from quizgen.families.beam.statics import step_figures as statics
from quizgen.families.beam.statics.free_bodies import Labelling
from quizgen.families.beam.statics.symbol_figures import in_symbols
from quizgen.families.beam.walls import Wall, tube_wall
from quizgen.families.figures import Curves, Figures, Show, Showable
from quizgen.families.labels import LabelTemplate, read_label
from quizgen.figures.beam.force_diagrams import bare_diagrams
from quizgen.figures.beam.slices import slices
from quizgen.figures.beam.view import BeamView
from quizgen.figures.sections.profiles import bare_profile
from quizgen.figures.sections.shapes import extent
from quizgen.figures.sections.view import SectionView
from quizgen.figures.spec import Figure, FigureUnits, Label
from quizgen.formulas.evaluate import Values
from quizgen.formulas.linear import Linear, linear
from quizgen.formulas.prose import Printed, ProseReader
from quizgen.formulas.scope import Checked
from quizgen.mechanics.model import Beam
from quizgen.mechanics.section import analyse_section
from quizgen.units import LENGTH, Unit
from quizgen.yamlfiles.places import error, located, mark

_LABELLED = re.compile(
    r"loads\.\d+\.(force|moment|start|end)|parts\.\d+\.(\w*width|height|diameter|count)|moment|shear"
)
_PLACES = re.compile(r"length|(supports|hinges|points|loads)\.\d+\.(at|from|to)")
_HATCHES = ("timber", "steel", "concrete", "aluminium", "brass", "plastic", "plain")


def _owner(path: str) -> str:
    """What a number of the model belongs to, in the words of `hide`."""
    first = path.partition(".")[0]
    return (
        "section"
        if first == "parts"
        else first
        if first in ("moment", "shear", "EI", "materials")
        else "beam"
    )


def _beam_sources(model: BeamTemplate) -> dict[str, str]:
    return {path: formula.source for path, formula in model.formulas.items() if _owner(path) == "beam"}


class BeamFigures(Figures):
    shape: FigureShape
    model: BeamTemplate

    def __init__(self, shape: FigureShape, model: BeamTemplate, prose: ProseReader) -> None:
        super().__init__(shape, model, prose)
        kinds = ("span", "length", "force", "intensity", "moment", "stress")
        self.units = FigureUnits(*(prose.units.kinds[kind] for kind in kinds))
        self._labels: dict[str, LabelTemplate] = {}
        self._lengths: dict[str, Checked] = {}
        self._spans: dict[tuple[str, str], LabelTemplate] = {}
        self.overrides = {self._path(path): source for path, source in shape.labels.items()}
        if shape.hatch and shape.hatch not in _HATCHES:
            raise error(shape.hatch, f"'{shape.hatch}' is not a hatching. {suggest(shape.hatch, _HATCHES)}")
        for rows, layout in (
            (shape.points.values(), "x, height"),
            (shape.dimensions, "x|y, from, to, label"),
            (shape.slanted, "x, height, x, height, label"),
            (shape.face_forces, "load, top|bottom, label"),
            (shape.fasteners, "x, height, down|up|left|right"),
            ([corner for ghost in shape.ghosts for corner in ghost], "x, height"),
        ):
            for row in rows:
                self._check_row(row, layout)
        if shape.drum:
            prose.scope.quantity(shape.drum, LENGTH, "'drum'")
            if not model.shape.section or model.shape.moment is None:
                raise error(shape.drum, "a drum bends a section. Give the model a 'section' and a 'moment'.")
        if shape.spacing and not shape.fasteners:
            raise error(shape.spacing, "'spacing' is the distance between fasteners. Add 'fasteners'.")
        optional = (shape.stress_block or "", shape.drum or "", shape.spacing or "")
        for source in (*self.overrides.values(), *shape.draw_as.values(), *optional):
            self._label(source)
        self._labelling = Labelling(shape, prose, self.units, self._label, self._span)
        self._sections = SectionFigures(model, prose.scope, self.units, shape.values)
        self._wanted = ["diagrams", "bending"] if shape.solution is None else shape.solution
        self.movable = self._wanted
        self._wall = self._given_wall()
        self._check_unknown_sizes()
        hidden = {"EI", "materials", *shape.hide}
        for path, formula in () if shape.image else model.formulas.items():
            self.shown.update(() if _owner(path) in hidden else formula.reads)

    def _path(self, path: str) -> str:
        """Authors count loads and parts from 1."""
        inner = re.sub(r"\d{1,4}", lambda number: str(int(number[0]) - 1), path)
        known = [key for key in self.model.sources if _LABELLED.fullmatch(key)]
        known += [key.replace("count", end) for key in known if "count" in key for end in ("depth", "centre")]
        if inner not in known:
            shown = [re.sub(r"\d+", lambda number: str(int(number[0]) + 1), key) for key in known]
            raise error(path, f"the figure has no label '{path}'. {suggest(path, shown)}")
        return inner

    def _check_row(self, row: list[str], layout: str) -> None:
        fields = layout.split(", ")
        if len(row) != len(fields) or any(
            "|" in f and v not in f.split("|") for f, v in zip(fields, row, strict=True)
        ):
            message = f"write this as [{layout}]." if row else "'figure' has an empty list."
            raise error(row[0] if row else mark(getattr(self.model.where, "file", "")), message)
        for field, source in zip(fields, row, strict=True):
            if field == "label":
                self._label(source)
            elif field == "load":
                self._check_couple(source)
            elif "|" not in field:
                self._lengths[source] = self.prose.scope.quantity(source, LENGTH, f"'{field}'")
                self.reads.update(self._lengths[source].reads)

    def _check_couple(self, number: str) -> None:
        loads = self.model.shape.beam.loads if self.model.shape.beam else []
        couples = [str(n) for n, load in enumerate(loads, 1) if load.type == "couple"]
        if number not in couples:
            fix = f"Write {' or '.join(couples)}." if couples else "Add its couple to the beam's loads."
            raise error(number, f"load {number} is not a couple. {fix}")
        if self.shape.style == "dam":
            raise error(number, "a dam has no top or bottom face. Remove 'face_forces' or the style.")

    def _given_wall(self) -> Wall | None:
        """A tube's wall, if it is the given and the hole is not, and `labels` does not say otherwise."""
        wall, givens = tube_wall(self.model), self.prose.givens
        if not wall or wall.thickness not in givens or self.shape.image or "section" in self.shape.hide:
            return None
        chosen = any(path in self.overrides or self.model.sources[path] in givens for path in wall.inside)
        return None if chosen else wall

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
        for path, formula in () if self.shape.image else self.model.formulas.items():
            shown = _owner(path) not in self.shape.hide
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
            label = self._label(located(str(self._named(linear(right) - linear(left))), right))
            if label.slot and not label.slot.formula.reads:  # A length in figures has no given to take after.
                label = replace(label, slot=replace(label.slot, unit=self.units.span))
            self._spans[left, right] = label
        return self._spans[left, right]

    def _named(self, length: Linear) -> Linear:
        expanded = self._expanded(length)
        names = (linear(name) for name in sorted(self.prose.givens) if len(length.terms) > 1)
        return next((name for name in names if self._expanded(name) == expanded), length)

    def _expanded(self, length: Linear) -> Linear:
        parts = (linear(self.prose.derived.get(atom, atom)) * factor for atom, factor in length.terms.items())
        return sum(parts, Linear({}))

    def _views(
        self, model: BeamTemplate, values: Values, printed: Printed, reveal: bool, with_beam: bool = True
    ) -> tuple[BeamView | None, SectionView | None]:
        if self._stand_ins and not reveal:
            values = values | {name: each.evaluate(values) for name, each in self._stand_ins.items()}
        built = model.build(values)
        sources = {path: text for path, text in model.sources.items() if _LABELLED.fullmatch(path)}
        sources |= self.overrides if model is self.model else {}
        if self._wall and model is self.model:
            sources |= dict.fromkeys(self._wall.inside, "")
        if self.shape.style == "dam" and built.section and len(built.section.parts) == 1:
            sources["thickness"] = sources.get("parts.0.height", "")
        labels = {path: self._label(text).fill(values, printed, reveal) for path, text in sources.items()}
        beam = (
            self._beam(model, built.beam, labels, values, printed, reveal)
            if built.beam and with_beam
            else None
        )
        return beam, self._section(model, built, labels, values, printed, reveal)

    def _beam(
        self,
        model: BeamTemplate,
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
        whole = self._label(model.sources["length"]).fill(values, printed, reveal)
        # A named length takes the place of a stretch with no name, unless that would lose a number.
        known = whole.value and all(label.value for _, _, label in spans)
        spare = [span for span in spans if not span[2].name and (known or not span[2].value)]
        if len(spans) > 1 and whole.name and spare:
            spans = (*(span for span in spans if span is not spare[-1]), (0.0, beam.length, whole))
        # A solution shows the couple, which is what its equations hold.
        forces = {
            int(number) - 1: (str(face), self._label(text).fill(values, printed))
            for number, face, text in (() if reveal else self.shape.face_forces)
        }
        shape = self.shape
        return BeamView(beam, labels, spans, model.lettered(values), shape.style, shape.x_axis, forces)

    def _section(
        self,
        model: BeamTemplate,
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

        pictured = "moment" in shape.hide or shape.stress_block or shape.drum
        bent, sags = built.moment is not None and not pictured, (built.moment or 0) >= 0
        sheared = built.shear and "shear" not in shape.hide
        extra = [(axis(along), at(a), at(b), label(text)) for along, a, b, text in shape.dimensions]
        if self._wall and model is self.model:
            left, _, _, top = extent(built.section.parts[0])
            thickness, named = values[self._wall.thickness], label(self._wall.thickness)
            extra.append(("y", top - thickness, top, named))
            if "parts.0.width" in labels:
                extra.append(("x", left, left + thickness, named))
        neutral_axis = None
        if shape.neutral_axis:  # of the section as it is drawn, with any stand-in sizes
            moment = model.solver(values).solution.moment or 0
            neutral_axis = analyse_section(built.section).under(moment).neutral_axis
        return SectionView(
            built.section,
            labels,
            extra=tuple(extra),
            points=tuple((str(name), at(x), at(y)) for name, (x, y) in shape.points.items()),
            hatch={"": str(shape.hatch)} if shape.hatch else {},
            fasteners=tuple((at(x), at(y), str(way)) for x, y, way in shape.fasteners),
            ghosts=tuple(tuple((at(x), at(y)) for x, y in ghost) for ghost in shape.ghosts),
            moment=(labels["moment"], sags) if bent else None,
            stress_block=label(shape.stress_block) if shape.stress_block else None,
            shear=(labels["shear"], (built.shear or 0) > 0) if sheared else None,
            drum=(label(shape.drum), sags) if shape.drum else None,
            slanted=tuple(
                ((at(a), at(b)), (at(c), at(d)), label(text)) for a, b, c, d, text in shape.slanted
            ),
            neutral_axis=neutral_axis,
            spacing=label(shape.spacing) if shape.spacing else None,
        )

    def question(self, values: Values, printed: Printed) -> Figure | None:
        beam, section = self._views(self.model, values, printed, reveal=False)
        beam = None if "beam" in self.shape.hide else beam
        section = None if "section" in self.shape.hide else section
        try:
            return figures.problem_figure(beam, section, self.units) if beam or section else None
        except InputError as fault:
            raise error(self.model.where, str(fault)) from None

    def changed(self, model: Any, stated: Collection[str], values: Values, printed: Printed) -> Figure | None:
        """The beam alone. Not where `figure` says how to show the first loads, which may keep a secret."""
        shape, sources = self.shape, _beam_sources(model)
        own_way = shape.face_forces or shape.style in ("dam", "self-weight") or "beam" in shape.hide
        if own_way or "beam" in map(_owner, self.overrides) or sources == _beam_sources(self.model):
            return None
        reads = {name for path in sources for name in model.formulas[path].reads}
        if not reads <= {*self.shown, *stated}.intersection(self.prose.givens):
            return None
        beam, _ = self._views(model, values, printed, reveal=False)
        return figures.problem_figure(beam, None, self.units) if beam else None

    def showable(self) -> Mapping[str, Showable]:
        return {**(statics.SHOWABLE if self.model.shape.beam else {}), **self._sections.showable()}

    def check_show(self, show: Show) -> None:
        statics.check_show(show, self.model)
        self._sections.check(show)

    def implied(self, steps: Mapping[str, Checked], checks: Sequence[Checked]) -> Mapping[str, Show]:
        return self._sections.implied(steps, checks)

    def illustrates(self, model: Any, steps: Sequence[str]) -> Mapping[str, str]:
        of_beam = statics.illustrates(self._labelling, model, steps)
        return {**of_beam, **self._sections.illustrates(self._wanted, steps)}

    def beside(
        self,
        name: str,
        arguments: Sequence[float],
        model: Any,
        values: Values,
        printed: Printed,
        unit: Unit | None = None,
    ) -> Figure | None:
        if name == "slice":
            beam, _ = self._views(model, values, printed, reveal=True)
            return slices(beam) if beam else None
        if name in statics.SHOWABLE:
            return statics.beside(name, arguments, self._labelling, model, values, printed)
        _, section = self._views(model, values, printed, reveal=True, with_beam=False)
        solved = model.solver(values).solution
        return self._sections.draw(name, arguments, model, section, solved, unit, values) if section else None

    @property
    def states_values(self) -> bool:
        return self.shape.values

    def shapes(self, model: Any, values: Values, omit: Collection[str | None]) -> list[Figure]:
        wanted = [name for name in self._wanted if name not in omit]
        beam, section = self._views(model, values, {}, reveal=False)
        found = [slices(beam)] if beam and "slice" in wanted else []
        if beam and "diagrams" in wanted:
            found.append(statics.shapes(self._labelling, model, values, beam.labels))
        solved, listed = model.solver(values).solution, self.shape.solution is not None
        found += self._sections.shapes(wanted, section, solved, listed) if section else []
        return [figure for figure in found if figure]

    def in_symbols(self, symbols: Collection[str], values: Values, *, throughout: bool) -> Figures:
        reads = {name for path in _beam_sources(self.model) for name in self.model.formulas[path].reads}
        return in_symbols(self, self._labelling, reads, symbols, values, throughout)

    def solution(
        self, model: Any, values: Values, printed: Printed, omit: Collection[str | None]
    ) -> list[Figure]:
        found = []
        for name in (name for name in self._wanted if name not in omit):
            if small := self.beside(name, (), model, values, printed):
                found.append(small)
            elif name == "shear":  # It is refused, with the reason.
                found += self._solved([name], model, values, printed)
        return found

    def _solved(
        self, names: Sequence[str], model: BeamTemplate, values: Values, printed: Printed
    ) -> list[Figure]:
        beam, section = self._views(model, values, printed, reveal=True)
        solved, found = model.solver(values).solution, []
        if beam and solved.beam and "diagrams" in names:
            found.append(figures.force_diagrams(beam, solved.beam, self.units))
        moment = solved.moment if "bending" in names else None
        shear = solved.shear if "shear" in names else None
        if section and solved.section and (moment or shear):
            found.append(
                figures.stress_diagram(
                    section, solved.section, self.units, moment=moment, shear=shear, graduated=bool(shear)
                )
            )
        elif section and "shear" in names:
            raise error(
                model.where, "a shear stress diagram needs a shear. Add 'shear' or a beam to the model."
            )
        return found

    def drawing(self, name: str, values: Values, printed: Printed) -> tuple[Figure, Figure]:
        beam, section = self._views(self.model, values, printed, reveal=False)
        if name == "diagrams":
            assert beam
            blank = figures.blank_diagrams(beam, self.units)
        else:
            assert section
            blank = figures.blank_profile(section, self.units, "shear" if name == "shear" else "bending")
        return blank, self._solved([name], self.model, values, printed)[0]

    def bare_axes(self, name: str, values: Values, printed: Printed) -> Figure | None:
        beam, section = self._views(self.model, values, printed, reveal=False)
        if name == "diagrams":  # A dam stands upright, so its axes need their own beam.
            shown = "beam" not in self.shape.hide and self.shape.style != "dam"
            return bare_diagrams(beam, self.units) if beam and shown else None
        if section is None or "section" in self.shape.hide:
            return None
        return bare_profile(section, self.units, "shear" if name == "shear" else "bending")

    def option(self, name: str, points: Sequence[tuple[float, float]], values: Values) -> Figure:
        length = self.model.formulas["length"].evaluate(values)
        stations = [(letter, x / length) for letter, x in self.model.lettered(values)]
        return figures.diagram_option(points, "V" if name == "shear" else "M", stations)

    def curves(self, model: Any, values: Values) -> Curves | None:
        if not (beam := model.solver(values).solution.beam):
            return None
        peaks = {each.at for each in beam.moment.turning_points()}
        breaks = {end for piece in beam.moment.pieces for end in (piece.left, piece.right)}
        functions = {"shear": (beam.shear, self.units.force), "moment": (beam.moment, self.units.moment)}
        return Curves(functions, self.units.span, sorted(peaks | breaks))
