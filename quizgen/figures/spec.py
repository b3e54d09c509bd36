"""What a figure is drawn from, and what comes back."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from quizgen.mechanics.model import Beam, Section
from quizgen.units import Unit


@dataclass(frozen=True, slots=True)
class Figure:
    """A standalone SVG document and its printed size in millimetres.

    `collisions` describes any label that overlaps another or is clipped; `quizgen check` reports them.
    """

    svg: str
    alt: str
    width: float
    height: float
    collisions: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Label:
    """Printed as "q = 5.8 kN/m", or as whichever half is given. With neither, nothing is printed.

    `name` is spelled as in a problem file (w_0, sigma_max): see `quizgen.text.tree.symbol`.
    """

    name: str = ""
    value: str = ""


@dataclass(frozen=True, slots=True)
class FigureUnits:
    """The units in which a figure prints the values that have no label of their own."""

    span: Unit
    size: Unit
    force: Unit
    intensity: Unit
    moment: Unit
    stress: Unit


@dataclass(frozen=True, slots=True)
class BeamView:
    """A beam in elevation.

    `labels` replace printed magnitudes, by path: "loads.0.force", "loads.1.start", "loads.1.end",
    "loads.2.moment". `spans` are the dimension lines (left, right, label); None dimensions every stretch
    between supports, hinges, loads and points. `points` are letters at places along the beam.

    Styles: "shaft" draws bearings for supports. "dam" stands the beam upright with x = 0 at the top and
    water in place of its distributed load, whose "end" label names the water. "self-weight" draws a deep
    body with no load arrows, and the "start" label of its distributed load on it. A dam's
    "thickness" label is dimensioned across its top.

    If a distributed load's label has no value, all distributed loads are drawn at nominal heights.
    """

    beam: Beam
    labels: Mapping[str, Label] = field(default_factory=dict)
    spans: tuple[tuple[float, float, Label], ...] | None = None
    points: tuple[tuple[str, float], ...] = ()
    style: Literal["beam", "shaft", "dam", "self-weight"] = "beam"
    x_axis: bool = False  # an arrow showing where x starts


@dataclass(frozen=True, slots=True)
class SectionView:
    """A cross-section.

    `labels` replace printed sizes, by path: "parts.0.width", ".height", ".top_width", ".bottom_width",
    ".diameter", ".count". A bars part is dimensioned from the top face to its centre ("parts.1.depth"),
    or from the bottom if `labels` has "parts.1.centre". If any size's label has no value, only the
    labelled places of bars and holes are dimensioned. "materials.NAME" adds a line under a material's name.
    `extra` are further dimension lines:
    ("x" or "y", from, to, label). `points` are labelled fibres (letter, x, height).
    `hatch` names the look of each material, or of the whole section under "": timber, steel, concrete,
    aluminium, brass, plastic or plain. Without an entry the material's name decides.
    `fasteners` are nails or bolts (x, height, "down" | "up" | "left" | "right") crossing a joint there.
    `ghosts` are dashed outlines, as polygons of (x, height), of material that has been cut away.
    `moment` is shown as a curved arrow in a small side view: its label, and whether it sags.
    """

    section: Section
    labels: Mapping[str, Label] = field(default_factory=dict)
    extra: tuple[tuple[Literal["x", "y"], float, float, Label], ...] = ()
    points: tuple[tuple[str, float, float], ...] = ()
    hatch: Mapping[str, str] = field(default_factory=dict)
    fasteners: tuple[tuple[float, float, str], ...] = ()
    ghosts: tuple[tuple[tuple[float, float], ...], ...] = ()
    moment: tuple[Label, bool] | None = None
    stress_block: Label | None = None  # a linear stress profile beside the section, with its peak labelled
