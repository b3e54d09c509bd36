"""The keys that the beam family adds to a problem file, under `model` and `figure`."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from quizgen import limits
from quizgen.families.figures import ImageShape
from quizgen.yamlfiles.shapes import AnyCase, Key, Scalar, Scalars, Shape


class SupportShape(Shape):
    type: Annotated[Literal["pin", "roller", "fixed"], AnyCase]
    at: Scalar


class LoadShape(Shape):
    """A point load (at, force), a couple (at, moment) or a distributed load (from, to, start, end)."""

    type: Annotated[Literal["point", "distributed", "couple"], AnyCase]
    at: Scalar | None = None
    force: Scalar | None = Field(None, description="Positive downward.")
    moment: Scalar | None = Field(None, description="Positive counter-clockwise.")
    from_: Scalar | None = Field(None, alias="from")
    to: Scalar | None = None
    start: Scalar | None = None
    end: Scalar | None = Field(None, description="Defaults to `start`.")


def _places(hinges: Any) -> Any:
    """A hinge may be written like a support, as {at: a}."""
    listed = hinges if isinstance(hinges, list) else [hinges]
    return [each["at"] if isinstance(each, dict) and each.keys() == {"at"} else each for each in listed]


class BeamShape(Shape):
    length: Scalar
    supports: list[SupportShape] = Field(max_length=limits.MODEL_ITEMS)
    loads: list[LoadShape] = Field([], max_length=limits.MODEL_ITEMS)
    hinges: Annotated[Scalars, BeforeValidator(_places)] = []
    EI: Scalar | None = None
    points: dict[Key, Scalar] = Field(
        {}, description="Letters for places along the beam, from left to right."
    )


class MaterialShape(Shape):
    E: Scalar
    tension: bool = True


class SectionPartShape(Shape):
    shape: Annotated[Literal["rectangle", "trapezoid", "circle", "bars"], AnyCase]
    width: Scalar | None = None
    top_width: Scalar | None = None
    bottom_width: Scalar | None = None
    height: Scalar | None = None
    bottom: Scalar | None = None
    diameter: Scalar | None = None
    centre: Scalar | None = Field(None, description="The height of the centre.")
    count: Scalar | None = None
    x: Scalar | None = Field(None, description="The centre's distance to the right of the section's middle.")
    material: Scalar | None = None
    hole: bool = False
    name: Scalar | None = Field(None, description="What solutions call it, such as rib or cover plate.")


class SectionShape(Shape):
    materials: dict[Key, MaterialShape] = Field({}, description="The first is the reference.")
    parts: list[SectionPartShape] = Field(min_length=1, max_length=limits.MODEL_ITEMS)


class AxialShape(Shape):
    force: Scalar = Field(description="Positive in tension.")
    x: Scalar | None = Field(None, description="Where it acts, sideways. By default at the centroid.")
    height: Scalar | None = Field(None, description="The height at which it acts. By default the centroid's.")


class SteelShape(Shape):
    """The shapes from which the lightest is chosen, and the limits that it must meet."""

    shapes: Scalars = Field(
        min_length=1, max_length=limits.MODEL_ITEMS, description="IPE, W, or their names."
    )
    us_shapes: Scalars = Field(
        [], max_length=limits.MODEL_ITEMS, description="In their place, if the stress is in US units."
    )
    allowable_stress: Scalar
    E: Scalar | None = None
    deflection_limit: Scalar | None = None
    own_weight: bool = Field(False, description="Add each shape's weight to the loads.")


class ModelShape(Shape):
    """A beam, a section or both."""

    beam: BeamShape | None = None
    section: SectionShape | None = None
    moment: Scalar | None = Field(None, description="With a section and no beam. Positive when sagging.")
    shear: Scalar | None = None
    axial: AxialShape | None = None
    moment_y: Scalar | None = Field(None, description="About the upright axis. Positive stretches the left.")
    moment_angle: Scalar | None = Field(None, description="Turns the moment, or a beam's loads, clockwise.")
    steel: SteelShape | None = None


class FigureShape(ImageShape):
    """How the model is drawn, or an image to show in its place."""

    style: Literal["beam", "shaft", "dam", "self-weight"] = "beam"
    x_axis: bool = Field(False, description="Show where x starts.")
    values: bool = Field(True, description="False labels the figure with symbols alone.")
    hide: list[Literal["beam", "section", "moment", "shear"]] = []
    labels: dict[Key, Scalar] = Field({}, description="By path, such as loads.1.start; '' prints nothing.")
    draw_as: dict[Key, Scalar] = Field(
        {}, description="Stand-in sizes for unknowns, so that none is to scale."
    )
    hatch: Scalar | None = Field(None, description="timber, steel, concrete, aluminium, brass or plastic.")
    points: dict[Key, Scalars] = Field({}, description="Labelled fibres: [x, height].")
    dimensions: list[Scalars] = Field([], description="Further dimension lines: [x or y, from, to, label].")
    slanted: list[Scalars] = Field([], description="Dimensions at an angle: [x, height, x, height, label].")
    neutral_axis: bool = Field(False, description="Draw it on the section, and measure blank axes from it.")
    face_forces: list[Scalars] = Field(
        [], description="Draw a couple as the force that causes it: [load's number, top or bottom, label]."
    )
    drum: Scalar | None = Field(None, description="The diameter of a drum that the member is bent round.")
    fasteners: list[Scalars] = Field([], description="[x, height, down, up, left or right].")
    spacing: Scalar | None = Field(None, description="The label of the fasteners' spacing along the beam.")
    ghosts: list[list[Scalars]] = Field([], description="Dashed outlines, each a list of [x, height].")
    stress_block: Scalar | None = Field(None, description="The peak of a stress profile to draw.")
    solution: list[Literal["diagrams", "bending", "shear", "slice", "element", "area"]] | None = None
