"""What a cross-section's figure is drawn from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from quizgen.figures.spec import Label
from quizgen.immutable import immutable, replace
from quizgen.mechanics.model import Section


class Offset(NamedTuple):
    """Where a force acts along one axis, dimensioned from `datum`."""

    place: float
    datum: float
    label: Label


@dataclass(frozen=True, slots=True)
class ActionsView:
    """An axial force, and moments about both axes. Each has its label, and whether it is positive."""

    centroid: tuple[float, float]
    force: tuple[Label, bool] | None = None
    across: Offset | None = None
    height: Offset | None = None
    moment: tuple[Label, bool] | None = None
    moment_y: tuple[Label, bool] | None = None
    angle: tuple[Label, float] | None = None  # of the moment or, without one, of a beam's loads

    @property
    def about_both_axes(self) -> bool:
        return bool(self.across or self.moment_y or self.angle)


@immutable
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
    `shear` is a straight arrow there: its label, and whether it is positive.
    `drum` shows the member as a strip round a drum: the label of its diameter, and whether the strip sags.
    `slanted` are dimension lines between two places (x, height), with a label.
    `neutral_axis` is the height at which to draw that axis. Blank axes then have their origin on it.
    `spacing` labels the distance between fasteners along the beam, in the side view.
    `actions` are drawn in views of their own, and then hold the moment too.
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
    shear: tuple[Label, bool] | None = None
    drum: tuple[Label, bool] | None = None
    slanted: tuple[tuple[tuple[float, float], tuple[float, float], Label], ...] = ()
    neutral_axis: float | None = None
    spacing: Label | None = None
    actions: ActionsView | None = None

    def __hash__(self) -> int:
        return hash(tuple(self.section.parts))

    def unloaded(self) -> "SectionView":
        """A copy with only what the section's own drawing shows, which many variants have in common."""
        labels = {
            path: label for path, label in self.labels.items() if path.startswith(("parts", "materials"))
        }
        bare = replace(self, moment=None, stress_block=None, shear=None, drum=None, actions=None)
        return replace(bare, labels=labels, hatch=dict(self.hatch))
