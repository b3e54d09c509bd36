"""Model to SVG.

Every function returns a `Figure`: a standalone SVG with no ids, style sheets or outside references, so that
any number can be inlined in one page. A user unit is a tenth of a millimetre at full size.
"""

from quizgen.figures.forces import blank_diagrams, force_diagrams
from quizgen.figures.options import diagram_option
from quizgen.figures.pictures import image_figure
from quizgen.figures.problem import problem_figure
from quizgen.figures.profiles import blank_profile, stress_diagram
from quizgen.figures.spec import BeamView, Figure, FigureUnits, Label, SectionView

__all__ = [
    "BeamView",
    "Figure",
    "FigureUnits",
    "Label",
    "SectionView",
    "blank_diagrams",
    "blank_profile",
    "diagram_option",
    "force_diagrams",
    "image_figure",
    "problem_figure",
    "stress_diagram",
]
