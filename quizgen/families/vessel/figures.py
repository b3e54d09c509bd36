"""The figures of a vessel problem."""

import math
from collections.abc import Mapping
from typing import Literal

from pydantic import Field

from quizgen.families.figures import ImageShape, Showable
from quizgen.families.plane_stress.figures import PointFigures
from quizgen.families.plane_stress.model import PointSolution
from quizgen.families.vessel.model import SIZES, VesselTemplate
from quizgen.figures.lettering import label_text, listed, typeset
from quizgen.figures.points.marks import DEGREE, amount
from quizgen.figures.points.vessel import VesselView, draw_vessel, free_body
from quizgen.figures.spec import Figure, Label
from quizgen.figures.svg import figure
from quizgen.formulas.evaluate import Values
from quizgen.formulas.prose import Printed, ProseReader
from quizgen.mechanics.points.tensor import within_half_turn
from quizgen.mechanics.points.vessel import Vessel

_GAUGES = {"axial": 0.0, "hoop": math.pi / 2}
_STAND_IN = math.radians(50)  # for a seam whose angle the steps find


class VesselFigureShape(ImageShape):
    """How the vessel is drawn, or an image to show in its place."""

    gauge: Literal["axial", "hoop"] | None = Field(None, description="A strain gauge on a cylinder's wall.")
    flange: bool = Field(False, description="A bolted joint between the two halves of the section.")


def vessel_figure(solution: PointSolution, labels: Mapping[str, Label], keys: VesselFigureShape) -> Figure:
    """`labels` are by the model's keys."""
    vessel, radial = solution.source, "inner_radius" in labels
    told = [
        f"its {key.replace('_', ' ')} is {labels[key].value or 'unknown'}"
        for key in (*SIZES, "pressure")
        if key in labels
    ]
    seam = None
    if solution.element.seam is not None:
        label, angle = labels["seam"], within_half_turn(solution.element.seam)
        size = amount(abs(angle), DEGREE) if label.value or not angle else ""
        seam = angle if size else _STAND_IN, typeset(label.name, size)
        told.append(f"a seam winds round it at {size or 'an unknown angle'} to its axis")
    told += [f"a gauge on its wall lies in the {keys.gauge} direction"] if keys.gauge else []
    told += ["its halves are bolted together at a flange"] if keys.flange else []
    view = VesselView(
        vessel.shape == "sphere",
        label_text(labels["inner_radius" if radial else "inner_diameter"]),
        label_text(labels["thickness"]),
        label_text(labels["pressure"]),
        radial=radial,
        outward=vessel.pressure >= 0,
        seam=seam,
        gauge=_GAUGES.get(keys.gauge or ""),
        flange=keys.flange,
    )
    return figure(draw_vessel(view), f"A closed {vessel.shape}, not to scale: {listed(told)}.")


class VesselFigures(PointFigures):
    def __init__(self, shape: VesselFigureShape, model: VesselTemplate, prose: ProseReader) -> None:
        super().__init__(shape, model, prose, (*SIZES, "pressure", "seam"))

    def question(self, values: Values, printed: Printed) -> Figure:
        return vessel_figure(self.model.solver(values).solution, self.labels(values, printed), self.shape)

    def showable(self) -> Mapping[str, Showable]:
        own = ("half",) if self.model.shape.shape == "sphere" else ("half", "end")
        return {**super().showable(), **dict.fromkeys(own + ("flange",) * self.shape.flange, Showable())}

    def own(self, name: str, source: Vessel) -> Figure:
        if name == "flange":
            alt = (
                "One half and its contents, parted at the flanges. The pressure pushes, and each bolt pulls."
            )
            return free_body(0, "F_b", "One half; two bolts are shown", alt, bolted=True)
        if name == "end":
            body, stress, caption = 110, "sigma_a", "One end and its contents"
        elif source.shape == "sphere":
            body, stress, caption = 0, "sigma", "A hemisphere and its contents"
        else:
            body, stress, caption = 0, "sigma_h", "Half of a ring and its contents"
        alt = f"{caption}. On the cut, the pressure pushes across the inner diameter, and the wall pulls."
        return free_body(body, stress, caption, alt)
