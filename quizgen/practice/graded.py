"""Reading mistakes.json, in which `quizgen grade` leaves what each student got wrong."""

import json
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, PositiveInt, ValidationError

from quizgen import limits
from quizgen.errors import InputError
from quizgen.files import decode, read_bytes

NAME = "mistakes.json"


class GradedStudent(BaseModel):
    """`missed` are the problems on which the student lost marks."""

    id: str
    name: str = ""
    mistakes: dict[str, PositiveInt]
    missed: list[str]


class Graded(BaseModel):
    """`fingerprints` are those of every question on any paper, by problem."""

    format: Literal[1]
    title: str
    units: Literal["si", "us"]
    fingerprints: dict[str, list[str]]
    students: list[GradedStudent]


def graded_file(place: Path) -> Path:
    """The file, given it, the folder of grades, or the exam's folder that holds that."""
    for path in (place, place / NAME, place / "grades" / NAME):
        if path.is_file():
            return path
    found = f"this folder has no {NAME}" if place.is_dir() else "no such folder"
    raise InputError(f"{place}: {found}. Name the folder that `quizgen grade` wrote.")


def read_graded(path: Path) -> Graded:
    fix = "Name the folder that `quizgen grade` wrote, or grade again."
    try:
        graded = Graded.model_validate(json.loads(decode(read_bytes(path, limits.TABLE_BYTES), str(path))))
    except ValidationError as failure:
        first = failure.errors()[0]
        place = ".".join(map(str, first["loc"])) or "the top"
        raise InputError(f"{path}: not a record of mistakes (at {place}: {first['msg']}). {fix}") from None
    except json.JSONDecodeError as failure:
        raise InputError(f"{path}, line {failure.lineno}: this is not JSON. {fix}") from None
    except (ValueError, RecursionError):
        raise InputError(f"{path}: not a record of mistakes. {fix}") from None
    if not graded.students:
        raise InputError(f"{path}: no student has a grade yet. Settle review.csv and grade again.")
    return graded
