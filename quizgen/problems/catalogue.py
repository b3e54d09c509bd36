"""The catalogue of named mistakes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path

from quizgen.errors import suggest
from quizgen.problems.prose import plain_line
from quizgen.problems.question import Mistake
from quizgen.problems.schema import CatalogueShape, MistakeShape
from quizgen.problems.source import error, read_yaml
from quizgen.problems.validation import validate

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
