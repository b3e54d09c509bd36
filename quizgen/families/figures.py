"""What a family draws for a problem."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field

from quizgen.families.model import ModelTemplate
from quizgen.figures.spec import Figure
from quizgen.formulas.evaluate import Values
from quizgen.formulas.prose import Printed, ProseReader
from quizgen.mechanics.piecewise import Piecewise
from quizgen.units import Unit
from quizgen.yamlfiles.shapes import Millimetres, Scalar, Shape


class ImageShape(Shape):
    """The keys of `figure` that every family has: an image to show in place of the drawing."""

    image: Scalar | None = Field(None, description="A PNG, JPEG or SVG file beside the problem file.")
    alt: Scalar | None = None
    width: Annotated[float, Field(ge=10, le=165), Millimetres] | None = Field(
        None, description="The image's printed width."
    )


@dataclass(frozen=True, slots=True)
class Curves:
    """Diagrams along a member in SI, by name and with their printed units, for the practice page's cut."""

    functions: Mapping[str, tuple[Piecewise, Unit]]
    span: Unit
    stations: Sequence[float]  # the places at which the cut stops

    def __getattr__(self, name: str) -> Piecewise:
        """Each function by its name, as in `question.diagrams.shear`."""
        if name == "functions" or name not in self.functions:
            raise AttributeError(name)
        return self.functions[name][0]


class Figures:
    """One case's figures. This draws none: a family overrides what it can draw."""

    def __init__(self, shape: Any, model: Any, prose: ProseReader) -> None:
        self.shape, self.model, self.prose = shape, model, prose
        self.reads: set[str] = set()  # the names that the `figure` settings read
        self.shown: set[str] = set()  # the names behind the sizes and loads in the question's figure

    def question(self, values: Values, printed: Printed) -> Figure | None:
        return None

    def changed(
        self, model: ModelTemplate, stated: Collection[str], values: Values, printed: Printed
    ) -> Figure | None:
        """A part's own model, if that can be drawn with only the figure's givens and those `stated`."""
        return None

    def solution(
        self, model: ModelTemplate, values: Values, printed: Printed, omit: Collection[str | None]
    ) -> list[Figure]:
        """The figures of the worked solution, less the drawings in `omit`, which are model answers."""
        return []

    def drawing(self, name: str, values: Values, printed: Printed) -> tuple[Figure, Figure]:
        """The blank axes and the model answer of one of the family's `drawings`."""
        raise NotImplementedError

    def bare_axes(self, name: str, values: Values, printed: Printed) -> Figure | None:
        """A drawing's blank axes less what the question's figure shows, if they would repeat any of it."""
        return None

    def option(self, name: str, points: Sequence[tuple[float, float]], values: Values) -> Figure:
        """An option for one of the family's `diagrams`, through points of (share of the length, value)."""
        raise NotImplementedError

    def curves(self, model: ModelTemplate, values: Values) -> Curves | None:
        return None
