"""A toy family, written outside the package: springs in a row, pulled by one force."""

from dataclasses import dataclass

from quizgen.documents import Document, Paragraph
from quizgen.families.drafts import Draft, Drafts, MistakeWay
from quizgen.families.family import Family, Report
from quizgen.families.figures import Figures
from quizgen.families.labels import read_label
from quizgen.families.model import ModelTemplate
from quizgen.figures.canvas import OUTLINE, Canvas
from quizgen.figures.svg import figure
from quizgen.formulas.scope import Result
from quizgen.units import FORCE, INTENSITY, LENGTH
from quizgen.yamlfiles.shapes import Scalar, Scalars, Shape


class SpringsShape(Shape):
    stiffnesses: Scalars
    force: Scalar


class SpringsModelShape(Shape):
    springs: SpringsShape


class SpringsTemplate(ModelTemplate):
    def __init__(self, shape, where):
        sources = {f"stiffnesses.{i}.k": k for i, k in enumerate(shape.springs.stiffnesses)}
        sources["force"] = shape.springs.force
        results = {"springs.stretch": Result(LENGTH, lambda solution: solution["stretch"])}
        super().__init__(shape, where, sources.items(), results)

    def dimension(self, path):
        return FORCE if path == "force" else INTENSITY

    def solve(self, values):
        """Each spring's stretch, added up. The steps go by the equivalent stiffness instead."""
        numbers = self.numbers(values)
        force = numbers.pop("force")
        return {"stretch": sum(force / k for k in numbers.values())}


def in_series(model, system, defined, where):
    stiffnesses = model.shape.springs.stiffnesses
    k = Draft(f"1 / ({' + '.join(f'1 / {each}' for each in stiffnesses)})", "The flexibilities add.")
    k.mistakes[MistakeWay("stiffnesses-added")] = " + ".join(stiffnesses)
    k.mistakes |= {MistakeWay("one-spring-only", i): each for i, each in enumerate(stiffnesses)}
    stretch = Draft(f"{model.sources['force']} / k", check="springs.stretch")
    return Drafts({"k": k, "delta": stretch})


class SpringsFigures(Figures):
    def __init__(self, shape, model, prose):
        super().__init__(shape, model, prose)
        self.force = read_label(model.sources["force"], prose)
        self.shown = set(model.formulas["force"].reads)

    def question(self, values, printed):
        canvas = Canvas()
        canvas.path(OUTLINE, [(20 * step, 30 * (step % 2)) for step in range(20)])
        return figure(canvas, f"Springs in a row, pulled by {self.force.fill(values, printed).value}.")


@dataclass
class Display:
    customary: bool


def document(solved, pictures):
    stretch = f"The springs stretch by {1000 * solved.solution['stretch']:g} mm."
    return Document("Springs", solved.name, (Paragraph((stretch,)),))


SPRINGS = Family(
    name="springs",
    model_shape=SpringsModelShape,
    model=SpringsTemplate,
    report=Report(lambda model, system: Display(system == "us"), lambda s: {"springs": s.solution}, document),
    figures=SpringsFigures,
    shared_steps={"springs-in-series": in_series},
)
