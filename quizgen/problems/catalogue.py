"""The catalogue of named mistakes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import suggest
from quizgen.problems.schema import CatalogueShape, MistakeShape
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


Catalogue = Mapping[str, Mistake]


def read_catalogue(path: Path) -> dict[str, Mistake]:
    return read_mistakes(validate(CatalogueShape, {"mistakes": read_yaml(path)}, path).mistakes)


def read_mistakes(shapes: Mapping[str, MistakeShape]) -> dict[str, Mistake]:
    return {
        str(name): Mistake(str(name), plain_line(each.title), plain_line(each.feedback), each.units)
        for name, each in shapes.items()
    }


def look_up(catalogue: Catalogue, name: str) -> Mistake:
    if name not in catalogue:
        fix = f"{suggest(name, catalogue)} Or define it under 'mistakes', with a title and feedback."
        raise error(name, f"'{name}' is not a known mistake. {fix}")
    return catalogue[name]


def feedback(catalogue: Catalogue, names: Iterable[str]) -> str:
    return " ".join(catalogue[name].feedback for name in names)
