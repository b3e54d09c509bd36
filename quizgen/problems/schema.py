"""The shape of a problem file. `quizgen schema` publishes it for editors."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from quizgen import limits
from quizgen.units import System
from quizgen.yamlfiles.shapes import AnyCase, Key, Millimetres, Scalar, Scalars, Shape

FORMAT = 1


class BySystem(Shape):
    """One value for SI and another for US units."""

    si: Scalars = Field(min_length=1)
    us: Scalars = Field(min_length=1)


def _both(value: Any) -> Any:
    return value if isinstance(value, dict) else {"si": value, "us": value}


PerSystem = Annotated[BySystem, BeforeValidator(_both, json_schema_input_type=BySystem | Scalars)]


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


class BeamShape(Shape):
    length: Scalar
    supports: list[SupportShape] = Field(max_length=limits.MODEL_ITEMS)
    loads: list[LoadShape] = Field([], max_length=limits.MODEL_ITEMS)
    hinges: Scalars = []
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


class SectionShape(Shape):
    materials: dict[Key, MaterialShape] = Field({}, description="The first is the reference.")
    parts: list[SectionPartShape] = Field(min_length=1, max_length=limits.MODEL_ITEMS)


class ModelShape(Shape):
    """A beam, a section or both."""

    beam: BeamShape | None = None
    section: SectionShape | None = None
    moment: Scalar | None = Field(None, description="With a section and no beam. Positive when sagging.")
    shear: Scalar | None = None


class FigureShape(Shape):
    """How the model is drawn, or an image to show in its place."""

    style: Literal["beam", "shaft", "dam", "self-weight"] = "beam"
    x_axis: bool = Field(False, description="Show where x starts.")
    values: bool = Field(True, description="False labels the figure with symbols alone.")
    hide: list[Literal["beam", "section", "moment"]] = []
    labels: dict[Key, Scalar] = Field({}, description="By path, such as loads.1.start; '' prints nothing.")
    draw_as: dict[Key, Scalar] = Field(
        {}, description="Stand-in sizes for unknowns, so that none is to scale."
    )
    hatch: Scalar | None = Field(None, description="timber, steel, concrete, aluminium, brass or plastic.")
    points: dict[Key, Scalars] = Field({}, description="Labelled fibres: [x, height].")
    dimensions: list[Scalars] = Field([], description="Further dimension lines: [x or y, from, to, label].")
    fasteners: list[Scalars] = Field([], description="[x, height, down, up, left or right].")
    ghosts: list[list[Scalars]] = Field([], description="Dashed outlines, each a list of [x, height].")
    stress_block: Scalar | None = Field(None, description="The peak of a stress profile to draw.")
    solution: list[Literal["diagrams", "bending", "shear"]] | None = None
    image: Scalar | None = Field(None, description="A PNG, JPEG or SVG file beside the problem file.")
    alt: Scalar | None = None
    width: Annotated[float, Field(ge=10, le=165), Millimetres] | None = Field(
        None, description="The image's printed width."
    )


class StepShape(Shape):
    """A step (`is`), shared steps (`use`), or additions to a step that is already defined."""

    is_: Scalar | None = Field(None, alias="is")
    say: Scalar | None = Field(None, description="The words before the formula, also given as a hint.")
    unit: PerSystem | None = None
    symbol: Scalar | None = Field(None, description="A name to print in place of the step's own.")
    check: Scalar | None = Field(None, description="The solver's independent answer.")
    mistakes: dict[Key, Scalars] = Field({}, description="The step done wrong, by mistake's name.")
    use: Scalar | None = None
    with_: dict[Key, Scalar] = Field({}, alias="with", description="What the shared steps' names stand for.")
    without: Scalars = Field([], description="Mistakes to leave out.")


def _formula(value: Any) -> Any:
    return {"is": value} if isinstance(value, str) else value


Steps = dict[Key, Annotated[StepShape, BeforeValidator(_formula, json_schema_input_type=StepShape | Scalar)]]


class WhatIfShape(Shape):
    """A claim that a change makes a result rise or fall by more than some percentage."""

    change: dict[Key, Scalar] = Field(min_length=1)
    of: Scalar
    goes: Literal["up", "down"]
    text: Scalar = Field(description="The statement, with {{ claim }} for the percentage.")
    check: Scalar | None = None
    forgets: dict[Key, Scalars] = Field({}, description="By mistake: the steps that it leaves unchanged.")


class TableShape(Shape):
    """A table whose first column is given, and whose others the student fills."""

    header: Scalars
    rows: list[Scalars]


class CriterionShape(Shape):
    text: Scalar
    points: float = Field(1, gt=0, le=1000)


class PartShape(Shape):
    """One thing to answer: `ask`, `diagram`, `what_if`, `right` or `rubric` says which sort."""

    kind: Annotated[Literal["choice", "numeric", "truefalse", "open"], AnyCase] | None = None
    text: Scalar | None = None
    points: float | None = Field(None, gt=0, le=1000)
    ask: Scalars = Field([], description="A step. Of two, numbers make a pair; expressions take turns.")
    about: Scalars = Field([], description="Each answer in words, such as 'the greatest bending stress'.")
    check: Scalars = Field([], description="The solver's answer, an equation that must hold, or none.")
    model: dict[str, Any] | None = Field(None, description="Changes to the model for this part alone.")
    signed: bool = Field(False, description="Whether an option may have the other sign.")
    in_: Scalars = Field([], alias="in", description="Ask for an expression in these parameters.")
    over: Scalars = Field([], description="The stretch [from, to] on which a function of x holds.")
    diagram: Literal["shear", "moment"] | None = None
    what_if: list[WhatIfShape] = Field([], max_length=2)
    right: Scalars = Field([], description="Right statements, of which one is drawn.")
    wrong: dict[Key, Scalars] = Field({}, description="Wrong statements, by mistake's name.")
    why: Scalar | None = Field(None, description="The explanation in the solution.")
    draw: Literal["diagrams", "bending", "shear"] | None = None
    table: TableShape | None = None
    rubric: list[CriterionShape] = []


class MistakeShape(Shape):
    title: Scalar
    feedback: Scalar
    units: System | None = Field(None, description="The one system in which it can be made.")


class CatalogueShape(Shape):
    mistakes: dict[Key, MistakeShape]


class RecipeShape(Shape):
    steps: Steps


class ProblemShape(Shape):
    """A quizgen problem."""

    format: int = Field(FORMAT, ge=1)
    title: Scalar
    topics: Scalars = []
    difficulty: int = Field(1, ge=1, le=5)
    params: dict[Key, PerSystem] = Field(
        {}, description="Ranges, lists, constants, or formulas of earlier ones."
    )
    require: Scalars = Field([], description="Conditions that every variant meets.")
    balance: Scalars = Field([], description="Conditions of which each variant meets one, drawn evenly.")
    units: dict[Key, PerSystem] = Field({}, description="Printed units by kind, such as stress or moment.")
    model: ModelShape | None = None
    figure: FigureShape = Field(default_factory=FigureShape)
    text: Scalar = ""
    steps: Steps = Field({}, max_length=limits.STEPS)
    parts: list[PartShape] = Field([], max_length=13)
    mistakes: dict[Key, MistakeShape] = Field({}, description="Mistakes of this problem's own.")
    cases: dict[Key, dict[str, Any]] = Field(
        {}, max_length=50, description="Alternatives, drawn evenly, each laid over the rest of the file."
    )
