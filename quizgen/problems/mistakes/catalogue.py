"""The catalogue of named mistakes."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import suggest
from quizgen.problems.schema import CatalogueShape, Likelihood, MistakeShape
from quizgen.text.plain import plain_line
from quizgen.units import System
from quizgen.yamlfiles.places import error
from quizgen.yamlfiles.reader import read_yaml
from quizgen.yamlfiles.shapes import validate


@dataclass(frozen=True, slots=True)
class Mistake:
    """An entry of the mistake catalogue."""

    name: str
    title: str
    feedback: str
    units: System | None = None  # the one system in which it can be made
    likelihood: Likelihood = "occasional"

    @property
    def likely(self) -> bool:
        """Only likely mistakes are offered as options. A rare one can only suggest a diagnosis."""
        return self.likelihood != "rare"


Catalogue = Mapping[str, Mistake]


def with_file(known: Catalogue, path: Path) -> dict[str, Mistake]:
    shapes = validate(CatalogueShape, {"mistakes": read_yaml(path)}, path).mistakes
    for name in (name for name, shape in shapes.items() if shape.model is not None):
        raise error(name, f"'{name}' changes a model, so it belongs to one problem. Move it to that file.")
    return with_mistakes(known, shapes)


def with_mistakes(known: Catalogue, shapes: Mapping[str, MistakeShape]) -> dict[str, Mistake]:
    """`known` with these added. An entry with a title and feedback is a new mistake, whatever its name."""
    found = dict(known)
    for name, shape in shapes.items():
        words = {
            key: plain_line(text)
            for key in ("title", "feedback")
            if (text := getattr(shape, key)) is not None
        }
        if len(words) < 2 and name not in known:
            missing = "feedback" if "title" in words else "title"
            raise error(name, f"'{missing}' is missing from '{name}'. Add it.")
        base = known[name] if len(words) < 2 else Mistake(str(name), "", "")
        found[str(name)] = Mistake(
            base.name,
            words.get("title", base.title),
            words.get("feedback", base.feedback),
            shape.units or base.units,
            shape.likelihood or base.likelihood,
        )
    return found


def look_up(catalogue: Catalogue, name: str) -> Mistake:
    if name not in catalogue:
        fix = f"{suggest(name, catalogue)} Or define it under 'mistakes', with a title and feedback."
        raise error(name, f"'{name}' is not a known mistake. {fix}")
    return catalogue[name]
