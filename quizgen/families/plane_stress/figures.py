"""The figures of an element that a step may `show`, in any family that leads to one."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

from quizgen.families.figures import Figures, Showable
from quizgen.families.labels import read_label
from quizgen.families.model import ModelTemplate
from quizgen.figures.points.element import element_figure, principal_figure, seam_normal_figure, turned_figure
from quizgen.figures.points.envelope import envelope_figure
from quizgen.figures.points.mohr import (
    Turn,
    blank_circle,
    finished_circle,
    mohr_figure,
    strain_circle,
    three_circles,
)
from quizgen.figures.spec import Figure, Label
from quizgen.formulas.evaluate import Values
from quizgen.formulas.prose import Printed, ProseReader
from quizgen.mechanics.points.element import Element
from quizgen.mechanics.points.tensor import Tensor, within_half_turn
from quizgen.text.numbers import MINUS
from quizgen.units import STRESS, Unit

# Each figure, with the key of the model that it needs.
_NEEDS = {
    "element": "",
    "principal": "",
    "shear-element": "",
    "turned": "rotate",
    "seam": "seam",
    "seam-normal": "seam",
    "mohr": "",
    "mohr-principal": "",
    "mohr-shear": "",
    "mohr-turned": "rotate",
    "mohr-seam": "seam",
    "mohr-strain": "E",
    "circles": "",
    "envelope": "yield_stress",
}


def element_picture(name: str, element: Element, unit: Unit, axes: Sequence[str] = "xy") -> Figure:
    """One of the figures above, which the element must have what it needs for."""
    stress, rotate = element.stress, math.remainder(element.rotate or 0, math.tau)
    across = within_half_turn((element.seam or 0) + math.pi / 2)
    match name:
        case "element":
            return element_figure(stress, unit, axes)
        case "principal":
            return principal_figure(stress, unit)
        case "shear-element":
            return turned_figure(stress, stress.shear_direction, unit)
        case "turned":
            return turned_figure(stress, rotate, unit)
        case "seam":
            return turned_figure(stress, across, unit, seam=True)
        case "seam-normal":
            return seam_normal_figure((element.seam or 0) % math.pi)
        case "mohr-strain" if element.strain:
            return strain_circle(element.strain)
        case "circles":
            return three_circles(stress, unit)
        case "envelope" if element.yield_stress:
            return envelope_figure(stress, element.yield_stress, unit)
    turns = {
        "mohr-principal": Turn(stress.direction, "theta_1"),
        "mohr-shear": Turn(stress.shear_direction, "theta_s", "S"),
        "mohr-turned": Turn(within_half_turn(rotate), "theta", "X′"),
        "mohr-seam": Turn(across, "theta", "X′"),
    }
    return mohr_figure(stress, unit, turns.get(name), axes[1][-1].upper())


class PointFigures(Figures):
    """A family adds its question's figure, and any of its own for steps."""

    axes: Sequence[str] = "xy"  # what the element's axes are called

    def __init__(self, shape: Any, model: ModelTemplate, prose: ProseReader, drawn: Collection[str]) -> None:
        """`drawn` holds the first key of each path that the question's figure labels."""
        super().__init__(shape, model, prose)
        paths = [path for path in model.sources if path.partition(".")[0] in drawn]
        self._labels = {path: read_label(model.sources[path], prose) for path in paths}
        self.shown = {name for path in paths for name in model.formulas[path].reads} & prose.givens

    def labels(self, values: Values, printed: Printed) -> dict[str, Label]:
        return {path: label.fill(values, printed) for path, label in self._labels.items()}

    def showable(self) -> Mapping[str, Showable]:
        return {name: Showable() for name, key in _NEEDS.items() if not key or key in self.model.sources}

    def beside(
        self,
        name: str,
        arguments: Sequence[float],
        model: ModelTemplate,
        values: Values,
        printed: Printed,
        unit: Unit | None = None,
    ) -> Figure | None:
        solution = model.solver(values).solution
        if name not in _NEEDS:
            return self.own(name, solution.source)
        unit = unit if unit and unit.dimension == STRESS else self.prose.units.kinds["stress"]
        element, axes = solution.element, self.axes
        if axes[1] == f"{MINUS}y":  # A point at the back is drawn from the front, so that y is still up.
            stress = element.stress
            element, axes = replace(element, stress=Tensor(stress.xx, stress.yy, -stress.xy)), "xy"
        return element_picture(name, element, unit, axes)

    def own(self, name: str, source: Any) -> Figure | None:
        """A figure that the family adds to `showable`, of what puts the element under stress."""
        return None

    def drawing(self, name: str, values: Values, printed: Printed) -> tuple[Figure, Figure]:
        element = self.model.solver(values).solution.element
        return blank_circle(), finished_circle(element.stress, self.prose.units.kinds["stress"])
