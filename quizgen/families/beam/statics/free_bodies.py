"""What a free body of the beam, or of a piece of it, holds in one variant, and how that is labelled."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from quizgen.families.beam.model import BeamTemplate
from quizgen.families.beam.schema import FigureShape
from quizgen.families.beam.statics.hinges import Piece, in_solving_order
from quizgen.families.labels import LabelTemplate
from quizgen.families.model import Points
from quizgen.figures.beam.free_body import Arrow, Body
from quizgen.figures.beam.view import BeamView
from quizgen.figures.lettering import Text, quantity, typeset, words
from quizgen.figures.spec import FigureUnits, Label
from quizgen.formulas.evaluate import Values
from quizgen.formulas.linear import Linear, linear
from quizgen.formulas.prose import Printed, ProseReader
from quizgen.mechanics.model import Beam, Couple, DistributedLoad, Load, PointLoad

_PLACES = re.compile(r"length|(supports|hinges|points|loads)\.\d+\.(at|from|to)")
_CUT_SHARE = 0.7  # how far into its stretch a cut at x is drawn


@dataclass(frozen=True)
class Labelling:
    """How a case labels its figures."""

    shape: FigureShape
    prose: ProseReader
    units: FigureUnits
    label: Callable[[str], LabelTemplate]  # of a formula
    span: Callable[[str, str], LabelTemplate]  # of the length between two


class _Resultant(NamedTuple):
    load: int
    left: float
    right: float
    share: Fraction  # how far along it acts
    size: float


def resultants(beam: Beam, breaks: Sequence[float] = ()) -> Iterator[_Resultant]:
    """In the order of W_1…: for each load a rectangle and then a triangle, between any `breaks`."""
    for index, load in enumerate(beam.loads):
        if not isinstance(load, DistributedLoad) or load.right <= load.left:
            continue
        for left, right in pairwise(
            [load.left, *(x for x in breaks if load.left < x < load.right), load.right]
        ):
            start, end = _intensity(load, left), _intensity(load, right)
            if start and end:
                yield _Resultant(index, left, right, Fraction(1, 2), start * (right - left))
            if start != end:
                height = end - start if end else start
                yield _Resultant(
                    index, left, right, Fraction(2 if end else 1, 3), height * (right - left) / 2
                )


def lettered(labelling: Labelling, model: BeamTemplate, values: Values) -> Points:
    """A dam is drawn lying down, so its ends need names."""
    if (points := model.lettered(values)) or labelling.shape.style != "dam":
        return points
    return ("top", 0.0), ("bottom", model.formulas["length"].evaluate(values))


def _intensity(load: DistributedLoad, at: float) -> float:
    share = (at - load.left) / (load.right - load.left)
    return load.end if at == load.right else load.start + (load.end - load.start) * share


def _snapped(beam: Beam) -> Beam:
    """With places that differ only by rounding made equal."""

    def moved(load: Load) -> Load:
        if isinstance(load, DistributedLoad):
            return replace(load, left=round(load.left, 9), right=round(load.right, 9))
        return replace(load, at=round(load.at, 9))

    supports = tuple(replace(each, at=round(each.at, 9)) for each in beam.supports)
    hinges = tuple(sorted(round(at, 9) for at in beam.hinges))
    return Beam(round(beam.length, 9), supports, tuple(map(moved, beam.loads)), hinges)


def spelled(length: Linear) -> str:
    """As a label prints it, such as 2L/3."""
    return str(length)[1:-1].replace(" * ", "").replace(" / ", "/").replace("-", "−")


def _factor(text: str) -> str:
    return f"({text})" if re.search("[+−]", text) else text


class FreeBodies:
    """One variant's beam, whole or in pieces. What the steps work out is labelled by its name alone."""

    def __init__(self, labelling: Labelling, model: BeamTemplate, values: Values, printed: Printed) -> None:
        self.labelling, self.model, self.values, self.printed = labelling, model, values, printed
        self.units, self.entries = labelling.units, labelling.prose.scope.entries
        self.solved = model.solver(values).solution.beam
        self.beam = _snapped(self.solved.beam)
        self.sources = {0.0: "0"}
        for path, formula in model.formulas.items():
            if _PLACES.fullmatch(path):
                self.sources[round(formula.evaluate(values), 9)] = formula.source
        self.places = sorted(self.sources)
        self.letters = {round(at, 9): str(name) for name, at in lettered(labelling, model, values)}

    def whole(self) -> Body:
        body = self._body(0.0, self.beam.length, pivot=self._pivot())
        return self._with_face_force(body)

    def _with_face_force(self, body: Body) -> Body:
        """At a cantilever's free end, a couple that stands for a force on a face is drawn as that force."""
        beam, forces = self.beam, self.labelling.shape.face_forces
        if len(forces) != 1 or len(beam.supports) != 1 or len(body.view.beam.loads) != len(beam.loads):
            return body
        number, face, text = forces[0]
        couple, arm = beam.loads[int(number) - 1], self._symbol(f"c_{face}")
        if not (arm and isinstance(couple, Couple) and {couple.at, beam.supports[0].at} == {0, beam.length}):
            return body
        label = self.labelling.label(text).fill(self.values, self.printed)
        view = replace(body.view, face_forces={int(number) - 1: (str(face), label)})
        body = replace(body, view=view, face_arm=typeset(arm))
        if not self.model.shape.section:
            return body
        section = self.model.solver(self.values).solution.section
        return replace(body, axis_depth=(section.top - section.neutral_axis) / (section.top - section.bottom))

    def _pivot(self) -> float:
        """The point that moments are taken about: of two supports, the one whose reaction is found last."""
        held = sorted(
            zip(self.beam.supports, self.solved.reactions, strict=True), key=lambda each: each[0].at
        )
        if len(held) != 2 or self.beam.hinges or any(each.type == "fixed" for each, _ in held):
            return held[0][0].at
        symbols = [entry.symbol for entry in self.entries.values()]
        names = (self._name("R", each.at, reaction.force)[0] for each, reaction in held)
        left, right = (symbols.index(name) if name else len(symbols) for name in names)
        return held[left < right][0].at

    def pieces(self) -> list[Body]:
        """From left to right, with each hinge's force on both of its sides."""
        beam = self.beam
        ends = [0.0, *beam.hinges, beam.length]
        held = [each.at for each in beam.supports for _ in range(1 + (each.type == "fixed"))]
        order = in_solving_order(ends, held) or [
            Piece(left, right, [left] if left else [], [right] if right < beam.length else [])
            for left, right in pairwise(ends)
        ]
        carried = {at: "right" if at == piece.left else "left" for piece in order for at in piece.rests_on}
        bodies = []
        for left, right, rests_on, carries in sorted(order):
            pivot = (rests_on or [at for at in sorted(held) if left <= at <= right] or [left])[0]
            body = self._body(left, right, bare=rests_on, pivot=pivot, breaks=beam.hinges)
            shears = []
            for at in (*rests_on, *carries):
                upward = self.solved.shear(at, carried[at]) * (1 if carried[at] == "right" else -1)
                name, sense = self._name("H", at, upward)
                shears.append(Arrow(at - left, typeset(name or "F"), sense if at in rests_on else -sense))
            bodies.append(replace(body, shears=shears))
        return bodies

    def stretch_cut(self, number: int, side: str) -> Body | None:
        """The piece on one side of a cut at x, in a stretch counted from 1."""
        marked = sorted(self.letters) if {0.0, self.beam.length} <= self.letters.keys() else self.places
        if not 0 < number < len(marked):
            return None
        near, far = marked[number - 1 : number + 1][:: 1 if side == "left" else -1]
        at = round(near + (far - near) * _CUT_SHARE, 9)
        shear, moment = (self._symbol(f"{letter}_{number}") or letter for letter in "VM")
        body = self._cut(at, side, shear, moment)
        body = replace(body, view=replace(body.view, labels={**body.view.labels, **self._rises(at, side)}))
        whole = self._span(0.0, self.beam.length)
        before = f"{whole.value} − " if whole.value else ""
        reach = typeset("x", before=before) if before else typeset(f"{whole.name} − x")
        return replace(body, arms=[(0.0, body.view.beam.length, typeset("x") if side == "left" else reach)])

    def _rises(self, at: float, side: str) -> dict[str, Label]:
        """For each trapezoid of load that a cut at x leaves, the height of its triangle there."""
        labels, drawn = {}, 0
        for index, load in enumerate(self.beam.loads):
            if not isinstance(load, DistributedLoad):
                drawn += load.at < at if side == "left" else load.at > at
                continue
            outer = load.start if side == "left" else load.end
            if load.left < at < load.right and outer and load.start != load.end:
                start, end = (
                    linear(self.model.sources[f"loads.{index}.{each}"]) for each in ("start", "end")
                )
                rise = _factor(spelled(end - start if load.end > load.start else start - end))
                labels[f"loads.{drawn}.rise"] = self._height(rise, load, side == "left")
            drawn += load.left < load.right and (load.left < at if side == "left" else load.right > at)
        return labels

    def point_cut(self, at: float, side: str) -> Body | None:
        """The piece on one side of a place, without what acts exactly there."""
        at = round(at, 9)
        if not (0 < at <= self.beam.length if side == "left" else 0 <= at < self.beam.length):
            return None
        letter = self.letters.get(at, "")
        moment = self._symbol(f"M_{letter}_{side}") or self._symbol(f"M_{letter}") or "M"
        body = self._cut(at, side, "V", moment)
        if at in self.sources:
            return body
        reach = body.view.beam.length
        return replace(body, arms=[(0.0, reach, self._reach(reach))])

    def _reach(self, reach: float) -> Text:
        """The length of a cut piece. Where the beam's length is what is sought, it is a share of that."""
        length, exact = self.model.formulas["length"], reach / self.beam.length
        if self.entries.keys() & set(length.reads) <= self.labelling.prose.givens:
            return words(quantity(reach, self.units.span))
        share = Fraction(exact).limit_denominator(12)
        simple = math.isclose(share, exact, rel_tol=1e-6)
        return typeset(spelled(linear(length.source) * share) if simple else "x")

    def _cut(self, at: float, side: str, shear: str, moment: str) -> Body:
        left, right = (0.0, at) if side == "left" else (at, self.beam.length)
        body = self._body(left, right, bare=[at], cut=at)
        face, sense = (at, 1) if side == "left" else (0.0, -1)
        moments = [*body.moments, Arrow(face, typeset(moment), sense)]
        return replace(body, shears=[Arrow(face, typeset(shear), -sense)], moments=moments)

    def _body(
        self,
        left: float,
        right: float,
        *,
        bare: Sequence[float] = (),
        pivot: float | None = None,
        breaks: Sequence[float] = (),
        cut: float | None = None,
    ) -> Body:
        """The length from `left` to `right`, less what acts at `bare`. Arms are measured from `pivot`."""

        def holds(at: float) -> bool:
            return left <= at <= right and at not in bare

        loads: list[Load] = []
        labels: dict[str, Label] = {}
        for index, load in enumerate(self.beam.loads):
            path = f"loads.{len(loads)}"
            if not isinstance(load, DistributedLoad):
                if holds(load.at):
                    field = "force" if isinstance(load, PointLoad) else "moment"
                    labels[f"{path}.{field}"] = self._load_label(f"loads.{index}.{field}")
                    loads.append(replace(load, at=load.at - left))
            elif (low := max(left, load.left)) < (high := min(right, load.right)):
                for field, at in (("start", low), ("end", high)):
                    labels[f"{path}.{field}"] = self._intensity_label(index, load, field, at)
                loads.append(
                    DistributedLoad(low - left, high - left, _intensity(load, low), _intensity(load, high))
                )
        places = [at for at in self.places if left <= at <= right]
        spans = tuple((a - left, b - left, self._span(a, b)) for a, b in pairwise(places))
        points = tuple((name, at - left) for at, name in self.letters.items() if left <= at <= right)
        hinges = tuple(at - left for at in self.beam.hinges if left < at < right)
        view = BeamView(Beam(right - left, (), tuple(loads), hinges), labels, spans, points)

        dashed, arms = [], []
        for each in resultants(self.beam, breaks):
            if not (left <= each.left and each.right <= right):
                continue
            text, at = (
                self._resultant_text(each, named_only=cut is not None),
                each.left + (each.right - each.left) * each.share,
            )
            if text or cut is None:
                dashed.append(Arrow(at - left, text, -1 if each.size > 0 else 1))
            if pivot is not None and abs(at - pivot) > 1e-3 * (right - left):
                arms.append((min(at, pivot) - left, max(at, pivot) - left, self._arm(each, pivot, at)))
        forces, moments = self._reactions(holds, left)
        return Body(view, forces, (), moments, dashed, arms)

    def _reactions(self, holds: Callable[[float], bool], origin: float) -> tuple[list[Arrow], list[Arrow]]:
        forces, moments = [], []
        several = len(self.beam.supports) > 1
        for number, (support, reaction) in enumerate(
            zip(self.beam.supports, self.solved.reactions, strict=True), 1
        ):
            if not holds(at := support.at):
                continue
            tag = f"_{self.letters[at]}" if at in self.letters else f"_{number}" * several
            name, sense = self._name("R", at, reaction.force)
            text = typeset(name) if name else self._stated(f"R{tag}", reaction.force)
            if not name and not several:  # A cantilever's working has no use for its value.
                text = typeset(f"R{tag}")
            elif not name and (twin := self._equal_to(reaction.force)):
                text = typeset(f"R{tag} = {twin}")
            forces.append(Arrow(at - origin, text, sense))
            if support.type == "fixed":
                sagging = 1 if at else -1  # the sense of a sagging moment on this end
                name, sense = self._name("M", at, reaction.moment * sagging)
                moments.append(Arrow(at - origin, typeset(name or f"M{tag}"), sense * sagging))
        return forces, moments

    def _name(self, letter: str, at: float, value: float) -> tuple[str, int]:
        """The step that holds an action, and −1 if that holds its opposite. With no step, its true sense."""
        usual = f"{letter}_{self.letters.get(at, '')}"
        others = [
            name
            for name, entry in self.entries.items()
            if (name.partition("_")[0] == letter or entry.symbol == usual)
            and name not in self.labelling.prose.givens
        ]
        lettered = {f"{letter}_{each}" for each in self.letters.values()}
        for name in [usual, *(name for name in others if name not in lettered)]:
            found = self.values.get(name)
            for sense in (1, -1) if isinstance(found, float) and name in self.entries else ():
                if math.isclose(self.values[name], sense * value, rel_tol=1e-6, abs_tol=1e-6):
                    return self._symbol(name), sense
        return "", 1 if value >= 0 else -1

    def _equal_to(self, force: float) -> str:
        """The step that holds another support's reaction of this size, as on a symmetric span."""
        pairs = zip(self.beam.supports, self.solved.reactions, strict=True)
        found = (self._name("R", at.at, force) for at, each in pairs if math.isclose(each.force, force))
        return next((name for name, _ in found if name and self.values.get(name, 0) > 0), "")

    def _stated(self, name: str, force: float) -> Text:
        """A force that no step finds has its value, unless that would tell of an unknown."""
        return typeset(name, quantity(abs(force), self.units.force) if self._known() else "")

    def _known(self) -> bool:
        paths = (
            path for path in self.model.formulas if path == "length" or path.startswith(("loads", "supports"))
        )
        reads = {name for path in paths for name in self.model.formulas[path].reads}
        return self.labelling.shape.values and reads <= self.labelling.prose.givens

    def _symbol(self, name: str) -> str:
        return self.entries[name].symbol if name in self.entries else ""

    def _load_label(self, path: str) -> Label:
        return self.labelling.label(self.model.sources[path]).fill(self.values, self.printed)

    def _intensity_label(self, index: int, load: DistributedLoad, field: str, at: float) -> Label:
        """At an end of the part that is drawn. A triangle cut at x has its height there as a formula."""
        if load.start == load.end or at in (load.left, load.right):
            return self._load_label(f"loads.{index}.{field}")
        from_left = field == "end"
        peak = self._load_label(f"loads.{index}.{field}")
        if at in self.sources or (load.start if from_left else load.end) or not peak.name:
            return Label(
                "",
                quantity(abs(_intensity(load, at)), self.units.intensity)
                if at in self.sources and peak.value
                else "",
            )
        return self._height(peak.name, load, from_left)

    def _height(self, peak: str, load: DistributedLoad, from_left: bool) -> Label:
        """Of a triangle of load at a cut at x, as one fraction, such as q x/(2L)."""
        first, last, x = linear(self.sources[load.left]), linear(self.sources[load.right]), linear("x")
        reach, length = (
            _factor(spelled(each)) for each in (x - first if from_left else last - x, last - first)
        )
        if divided := re.fullmatch(r"(.+?) ?/ ?(\d+)", peak):
            peak, length = divided[1], f"({divided[2]}{length})"
        return Label(f"{peak} {reach}/{length}")

    def _span(self, left: float, right: float) -> Label:
        ends = self.sources[left], self.sources[right]
        label = self.labelling.span(*ends).fill(self.values, self.printed)
        return label if label.name or label.value else Label(spelled(linear(ends[1]) - linear(ends[0])))

    def _arm(self, resultant: _Resultant, pivot: float, at: float) -> Text:
        if all(self._span(0.0, end).value for end in (resultant.left, resultant.right, pivot) if end):
            return words(quantity(abs(at - pivot), self.units.span))
        first, last, origin = (linear(self.sources[end]) for end in (resultant.left, resultant.right, pivot))
        arm = first * (1 - resultant.share) + last * resultant.share - origin
        return typeset(spelled(arm if at > pivot else arm * -1))

    def _resultant_text(self, resultant: _Resultant, *, named_only: bool) -> Text | None:
        """Its step's name and its size, or else its formula."""
        size = quantity(abs(resultant.size), self.units.force) if self._known() else ""
        for breaks in ((), self.beam.hinges):
            for number, each in enumerate(resultants(self.beam, breaks), 1):
                found = self.values.get(f"W_{number}")
                if (
                    each == resultant
                    and isinstance(found, float)
                    and math.isclose(found, each.size, rel_tol=1e-6)
                ):
                    name = self._symbol(f"W_{number}")
                    return typeset(name if each.size > 0 else f"|{name}|", size)
        if named_only:
            return None
        ends = {self._load_label(f"loads.{resultant.load}.{field}") for field in ("start", "end")} - {Label()}
        length = self._span(resultant.left, resultant.right).name
        if len(ends) == 1 and (intensity := ends.pop().name) and length:
            return typeset(f"{intensity} {_factor(length)}{'' if resultant.share * 2 == 1 else '/2'}", size)
        return words(size) if size else None
