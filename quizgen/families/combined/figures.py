"""The figures of a problem in combined loading."""

from collections.abc import Mapping

from pydantic import Field

from quizgen.families.combined.model import SIZES, CombinedTemplate
from quizgen.families.figures import ImageShape, Showable
from quizgen.families.plane_stress.figures import PointFigures
from quizgen.figures.lettering import label_text, listed
from quizgen.figures.points.member import MemberView, draw_member, resultants_figure, shear_figure
from quizgen.figures.spec import Figure, Label
from quizgen.figures.svg import figure
from quizgen.formulas.evaluate import Values
from quizgen.formulas.prose import Printed, ProseReader
from quizgen.mechanics.points.member import Member
from quizgen.text.numbers import MINUS

# The axes of the element, which is seen from outside with x to the right.
AXES = {"top": ("x", f"{MINUS}z"), "bottom": ("x", "z"), "front": ("x", "y"), "back": ("x", f"{MINUS}y")}


class CombinedFigureShape(ImageShape):
    """How the member is drawn, or an image to show in its place."""

    letter: str = Field("H", pattern="^[A-Z]$", description="The point's name.")


def loads(member: Member) -> dict[str, float]:
    """Those that are not zero, by the model's paths."""
    found = {"torque": member.torque}
    for path, force in (("force", member.force), ("arm.force", member.arm_force)):
        found |= {f"{path}.{axis}": value for axis, value in zip("xyz", force, strict=True)}
    return {path: value for path, value in found.items() if value}


def member_figure(member: Member, letter: str, labels: Mapping[str, Label]) -> Figure:
    """`labels` are by the model's paths."""

    def size(path: str) -> str:
        return labels[path].value or "an unknown amount"

    told = []
    for path, value in loads(member).items():
        sign, end = "+" if value > 0 else MINUS, "the arm's tip" if "arm" in path else "the free end"
        what = (
            f"a torque of {size(path)} about {sign}x"
            if path == "torque"
            else f"{size(path)} along {sign}{path[-1]}"
        )
        told.append(f"{what} at {end}")
    bore = f", and its inner diameter {size('inner_diameter')}" if member.inner_diameter else ""
    arm = f" There an arm runs {size('arm.length')} along +z." if member.arm else ""
    place = f", {size('length')} from the free end" if member.length else ""
    alt = (
        f"A round member, not to scale, runs along x from a wall; y is up and z is to the front. "
        f"Its diameter is {size('diameter')}{bore}. Point {letter} is at the {member.side}{place}."
        f"{arm} It carries {listed(told or ['no load'])}."
    )
    texts = {path: label_text(label) for path, label in labels.items()}
    return figure(draw_member(MemberView(member, letter, texts)), alt)


class CombinedFigures(PointFigures):
    def __init__(self, shape: CombinedFigureShape, model: CombinedTemplate, prose: ProseReader) -> None:
        super().__init__(shape, model, prose, (*SIZES, "force", "torque", "arm"))
        self.axes = AXES[model.shape.point]

    def question(self, values: Values, printed: Printed) -> Figure:
        member = self.model.solver(values).solution.source
        return member_figure(member, self.shape.letter, self.labels(values, printed))

    def showable(self) -> Mapping[str, Showable]:
        return {**super().showable(), "resultants": Showable(), "shear-stresses": Showable()}

    def own(self, name: str, source: Member) -> Figure:
        draw = resultants_figure if name == "resultants" else shear_figure
        return draw(source, self.shape.letter)
