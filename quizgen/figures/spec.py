"""A finished figure, and the labels and units that any figure is drawn with."""

from dataclasses import dataclass

from quizgen.immutable import immutable
from quizgen.units import Unit


@immutable
class Figure:
    """A standalone SVG document and its printed size in millimetres.

    `collisions` describes any label that overlaps another or is clipped; `quizgen check` reports them.
    """

    svg: str
    alt: str
    width: float
    height: float
    collisions: tuple[str, ...] = ()


@immutable
class Label:
    """Printed as "q = 5.8 kN/m", or as whichever half is given. With neither, nothing is printed.

    `name` is spelled as in a problem file (w_0, sigma_max): see `quizgen.text.tree.symbol`.
    """

    name: str = ""
    value: str = ""


@dataclass(frozen=True, slots=True)
class SymbolUnit(Unit):
    """A product of givens, such as wL², in multiples of which a figure prints values: 3wL²/8.

    `text` is spelled like a label's name, and `below` is any part of the product that is under the line.
    """

    below: str = ""


@dataclass(frozen=True, slots=True)
class FigureUnits:
    """The units in which a figure prints the values that have no label of their own."""

    span: Unit
    size: Unit
    force: Unit
    intensity: Unit
    moment: Unit
    stress: Unit
