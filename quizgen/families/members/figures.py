"""From the model of a bar or a shaft to a problem's figures."""

import math
import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from quizgen.families.figures import Curves, Figures, Show, Showable
from quizgen.families.labels import read_label
from quizgen.families.members.model import MembersTemplate
from quizgen.families.members.schema import MemberFigureShape
from quizgen.figures import diagram_option
from quizgen.figures.lettering import typeset
from quizgen.figures.members.body import Arrow
from quizgen.figures.members.diagram import blank_diagram, diagram
from quizgen.figures.members.elevation import elevation
from quizgen.figures.members.free_body import (
    acting_arrows,
    cut_piece,
    load_arrows,
    reaction_arrows,
    released_pair,
    whole_body,
)
from quizgen.figures.members.mesh import mesh
from quizgen.figures.members.stress import stress_across
from quizgen.figures.members.view import MemberUnits, MemberView
from quizgen.figures.spec import Figure, Label
from quizgen.formulas.evaluate import Values
from quizgen.formulas.parse import Literal
from quizgen.formulas.prose import Printed, ProseReader
from quizgen.mechanics.members.model import nearest
from quizgen.mechanics.members.solve import Solution
from quizgen.units import NUMBER, Unit
from quizgen.yamlfiles.places import error

_LABELLED = re.compile(r".*\.(length|area|\w*diameter|\w*radius|gap|force|torque|power|at)")
_SEGMENT = Showable((NUMBER,))


class MemberFigures(Figures):
    shape: MemberFigureShape
    model: MembersTemplate

    def __init__(self, shape: MemberFigureShape, model: MembersTemplate, prose: ProseReader) -> None:
        super().__init__(shape, model, prose)
        kinds = ("span", "length", "area", model.notation.action_unit, "stress")
        self.units = MemberUnits(*(prose.units.kinds[kind] for kind in kinds))
        self._labels = {source: read_label(source, prose) for source in _labelled(model).values()}
        for path in () if shape.image else _labelled(model):
            if shape.lengths or not path.endswith(".length"):
                self.shown.update(model.formulas[path].reads)

    def _view(self, model: MembersTemplate, values: Values, printed: Printed, reveal: bool) -> MemberView:
        """A solution's free bodies give each load's value alone, as its equations do."""
        labels = {}
        for path, source in _labelled(model).items():
            label = (self._labels.get(source) or read_label(source, self.prose)).fill(values, printed, reveal)
            labels[path] = Label("", label.value) if reveal and path.startswith("loads") else label
        if not self.shape.lengths:
            labels |= {path: Label() for path in labels if path.endswith(".length")}
        assembly = model.solver(values).solution.assembly
        return MemberView(assembly, self.units, model.points(values), labels, self.shape.x_axis)

    def question(self, values: Values, printed: Printed) -> Figure | None:
        return elevation(self._view(self.model, values, printed, reveal=False))

    def changed(self, model: Any, stated: Collection[str], values: Values, printed: Printed) -> Figure | None:
        reads = {name for path in _labelled(model) for name in model.formulas[path].reads}
        if not reads <= {*self.shown, *stated}.intersection(self.prose.givens):
            return None
        found = elevation(self._view(model, values, printed, reveal=False))
        return None if found == self.question(values, printed) else found

    def showable(self) -> Mapping[str, Showable]:
        n = self.model.notation
        whole = dict.fromkeys(("free-body", "released", n.diagram), Showable())
        whole |= {"mesh": Showable()} if getattr(self.model.body, "gears", None) else {}
        whole |= {"stress": _SEGMENT} if n.kind == "shaft" else {}
        return whole | dict.fromkeys(("cut-left", "cut-right", "members", "members-pressed"), _SEGMENT)

    def check_show(self, show: Show) -> None:
        count = len(self.model.members)
        for number in (each.tree for each in show.arguments):
            if not isinstance(number, Literal) or number.number not in range(1, count + 1):
                raise error(show.name, f"'{show.name}' takes a segment's number. Write 1 to {count}.")
        if show.name == "released" and len(self.model.body.supports) != 2:
            raise error(show.name, "'released' takes one of two supports away. Show 'free-body' instead.")

    def beside(
        self,
        name: str,
        arguments: Sequence[float],
        model: Any,
        values: Values,
        printed: Printed,
        unit: Unit | None = None,
    ) -> Figure | None:
        view, solved = self._view(model, values, printed, reveal=True), model.solver(values).solution
        n, index = model.notation, int(arguments[0]) - 1 if arguments else 0
        if name == n.diagram:
            return diagram(view, solved)
        if name == "released":
            return self._released(view, solved, values)
        if name == "mesh":
            return self._mesh(view, model)
        if index >= len(model.members):  # A part's own model may be shorter.
            return None
        tag = model.tags[index]
        if name == "stress":
            stress = unit if unit and unit.dimension == self.units.stress.dimension else self.units.stress
            return stress_across(
                solved.stretch(view.assembly.joints[index]), stress, tag * bool(model.members[1:])
            )
        arrows = [*load_arrows(view, solved), *self._reactions(view, solved, values)]
        if name == "free-body":
            return whole_body(view, arrows)
        pressed, shared = name == "members-pressed", name.startswith("members")
        tags = [each.name for each in model.members[index]] if shared else [tag]
        inside = [typeset(self._symbol(f"{'F' if pressed else n.N}_{each}")) for each in tags]
        side = 1 if name == "cut-right" else -1
        if shared:  # The piece with no support, if there is one.
            side = -1 if any(each.at > view.assembly.joints[index] for each in view.assembly.supports) else 1
        return cut_piece(view, arrows, index, side, inside, pressed=pressed)

    def _released(self, view: MemberView, solved: Solution, values: Values) -> Figure:
        kept = min(view.assembly.supports, key=lambda each: (each.gap is not None, each.at))
        reaction = next(each for each in self._reactions(view, solved, values) if each.at != kept.at)
        growth = typeset(self._symbol("delta_0")) if values.get("delta_0", 0) > 0 else None
        return released_pair(view, load_arrows(view, solved, [kept.at]), kept.at, reaction, growth)

    def _mesh(self, view: MemberView, model: MembersTemplate) -> Figure | None:
        """The first gear pair, with the torques of the segments on each side of it."""
        if not view.assembly.gears or len(view.letters(view.assembly.gears[0].at)) != 2:
            return None
        joint = nearest(view.assembly.joints, view.assembly.gears[0].at)
        before, after = (typeset(self._symbol(f"T_{tag}")) for tag in model.tags[joint - 1 : joint + 1])
        return mesh(view, 0, (before, after))

    def _symbol(self, name: str) -> str:
        entry = self.prose.scope.entries.get(name)
        return entry.symbol if entry else name

    def _reactions(self, view: MemberView, solved: Solution, values: Values) -> list[Arrow]:
        """Each is named after its step, and drawn in the sense in which that step is positive."""
        arrows = reaction_arrows(view, solved)
        for index, (arrow, size) in enumerate(zip(arrows, solved.reactions, strict=True)):
            name = f"{self.model.notation.R}_{''.join(view.letters(arrow.at)[:1])}"
            value = values.get(name)
            found = isinstance(value, float) and math.isclose(abs(value), abs(size), rel_tol=1e-6)
            sense = -arrow.sense if found and values[name] < 0 else arrow.sense
            arrows[index] = arrow._replace(sense=sense, text=typeset(self._symbol(name)))
        return arrows

    def drawing(self, name: str, values: Values, printed: Printed) -> tuple[Figure, Figure]:
        asked, told = (self._view(self.model, values, printed, reveal) for reveal in (False, True))
        solved = self.model.solver(values).solution
        arrows = acting_arrows(told, solved)
        return blank_diagram(asked, loaded=True), diagram(told, solved, arrows)

    def bare_axes(self, name: str, values: Values, printed: Printed) -> Figure | None:
        return blank_diagram(self._view(self.model, values, printed, reveal=False))

    def option(self, name: str, points: Sequence[tuple[float, float]], values: Values) -> Figure:
        n, places = self.model.notation, self.model.points(values)
        return diagram_option(points, n.N, [(letter, x / places[-1][1]) for letter, x in places], n.action)

    def curves(self, model: Any, values: Values) -> Curves | None:
        solved = model.solver(values).solution
        functions = {model.notation.diagram: (solved.actions, self.units.action)}
        return Curves(functions, self.units.span, solved.assembly.stations)


def _labelled(model: MembersTemplate) -> dict[str, str]:
    """The formulas that a figure prints, by path. A place at a joint needs none."""
    return {
        path: source
        for path, source in model.sources.items()
        if _LABELLED.fullmatch(path) and not (path.endswith(".at") and model.joint(path) is not None)
    }
