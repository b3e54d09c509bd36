"""What a beam's figure is drawn from."""

from collections.abc import Mapping
from dataclasses import field
from typing import Literal

from quizgen.figures.spec import Label
from quizgen.immutable import immutable
from quizgen.mechanics.model import Beam


@immutable
class BeamView:
    """A beam in elevation.

    `labels` replace printed magnitudes, by path: "loads.0.force", "loads.1.start", "loads.1.end",
    "loads.2.moment". "loads.1.rise" is the height of the triangle in a cut trapezoid.
    `spans` are the dimension lines (left, right, label); None dimensions every stretch
    between supports, hinges, loads and points. `points` are letters at places along the beam.

    Styles: "shaft" draws bearings for supports. "dam" stands the beam upright with x = 0 at the top and
    water in place of its distributed load, whose "end" label names the water. "self-weight" draws a deep
    body with no load arrows, and the "start" label of its distributed load on it. A dam's
    "thickness" label is dimensioned across its top.

    If a distributed load's label has no value, all distributed loads are drawn at nominal heights.

    `face_forces` draws a couple, by its index among the loads, as the force along the "top" or "bottom" face
    that causes it, with that force's label.
    """

    beam: Beam
    labels: Mapping[str, Label] = field(default_factory=dict)
    spans: tuple[tuple[float, float, Label], ...] | None = None
    points: tuple[tuple[str, float], ...] = ()
    style: Literal["beam", "shaft", "dam", "self-weight"] = "beam"
    x_axis: bool = False  # an arrow showing where x starts
    face_forces: Mapping[int, tuple[str, Label]] = field(default_factory=dict)

    def __hash__(self) -> int:
        return hash((self.beam.length, *self.beam.loads))
