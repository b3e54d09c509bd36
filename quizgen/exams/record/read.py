"""Reading exam.json, which is all that grading knows of an exam."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import ConfigDict, Field, TypeAdapter, ValidationError, with_config

from quizgen import limits
from quizgen.answer_kinds import AnswerKind
from quizgen.errors import InputError
from quizgen.exams.record.write import FORMAT
from quizgen.exams.variant import Scoring, Student
from quizgen.files import decode, read_bytes
from quizgen.formulas.follow_through import OPERATIONS, follow_through, sources
from quizgen.questions.question import Answer, WrongValue
from quizgen.units import parse_unit

_RESTORE = "Restore it from a backup, or build the exam again with the same seed."


@dataclass(frozen=True, slots=True)
class RecordedOption:
    label: str
    correct: bool
    text: str = ""
    values: tuple[float, ...] = ()
    mistakes: tuple[str, ...] = ()
    feedback: str = ""


@dataclass(frozen=True, slots=True)
class RecordedWrongValue(WrongValue):
    feedback: str = ""  # the exam's catalogue has it


@dataclass(frozen=True, slots=True)
class RubricLine:
    text: str
    points: float


@dataclass(frozen=True, slots=True)
class RecordedItem:
    number: str
    problem: str
    kind: AnswerKind
    points: Annotated[float, Field(ge=0)]
    prompt: str = ""
    key: str = ""
    answer: Answer = field(default_factory=Answer)
    options: tuple[RecordedOption, ...] = ()
    wrong_values: tuple[RecordedWrongValue, ...] = ()
    follow: Any = None
    rubric: tuple[RubricLine, ...] = ()

    @property
    def part(self) -> str:
        """With `problem`, this names the same item in every variant, whatever its number there."""
        return self.number.lstrip("0123456789")

    @property
    def question(self) -> str:
        return self.number.removesuffix(self.part)

    def in_si(self, value: float, index: int = 0) -> float:
        """A value that is in the unit of the answer's `index`-th, in SI."""
        return value * parse_unit(self.answer.units[index]).size

    def option(self, label: str) -> RecordedOption | None:
        return next((option for option in self.options if option.label == label), None)


@dataclass(frozen=True, slots=True)
class RecordedQuestion:
    number: int
    problem: str
    title: str = ""
    fingerprint: str = ""
    stem: str = ""


@with_config(ConfigDict(allow_inf_nan=False))
@dataclass(frozen=True, slots=True)
class Paper:
    """One variant."""

    id: str
    items: Annotated[tuple[RecordedItem, ...], Field(min_length=1)]
    questions: tuple[RecordedQuestion, ...] = ()
    student_id: str | None = None
    student: Student | None = None


@dataclass(frozen=True, slots=True)
class Advice:
    title: str
    feedback: str = ""


@with_config(ConfigDict(allow_inf_nan=False))
@dataclass(frozen=True, slots=True)
class Record:
    title: str
    seed: int
    variants: Annotated[tuple[Paper, ...], Field(min_length=1)]
    exam: str = ""
    course: str = ""
    date: str = ""
    units: str = "si"
    paper: Literal["a4", "letter"] = "a4"
    engine: str | None = None
    scoring: Scoring = field(default_factory=Scoring)
    mistakes: dict[str, Advice] = field(default_factory=dict)

    def advice(self, mistake: str) -> Advice:
        return self.mistakes.get(mistake) or Advice(mistake)

    def titles(self) -> dict[str, str]:
        """Each problem's title."""
        return {each.problem: each.title for paper in self.variants for each in paper.questions}


def record_path(exam: Path) -> Path:
    """exam.json, given it or the folder that holds it."""
    if exam.is_dir() and (exam / "exam.json").exists():
        return exam / "exam.json"
    if exam.is_file() and exam.suffix.lower() == ".json":
        return exam
    raise InputError(
        f"{exam}: no exam.json here. Name the folder that `quizgen build` wrote, and then the responses."
    )


def read_json(path: Path) -> Any:
    try:
        return json.loads(decode(read_bytes(path, limits.RECORD_BYTES), str(path)))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: damaged or cut short. {_RESTORE}") from None
    except (RecursionError, ValueError):
        raise InputError(f"{path}: not the record of an exam. {_RESTORE}") from None


def _by_line(path: Path) -> dict[str, Any] | None:
    """The file's content, if each variant has a line as `build` writes it, and nothing is amiss.

    Keeping only what grading needs of each line saves most of the time and the memory.
    """
    parse = TypeAdapter(Paper).validate_json
    papers = []
    try:
        with path.open("rb") as stream:
            head = stream.readline(limits.MB)
            if path.stat().st_size > limits.RECORD_BYTES or not head.rstrip().endswith(b',"variants":['):
                return None
            while (line := stream.readline()).startswith(b"{"):
                papers.append(parse(line.rstrip(b",\r\n")))
            return dict(json.loads(head + line + stream.read()), variants=papers)
    except (OSError, RecursionError, ValueError):
        return None  # Reading it whole names the fault and its place.


def read_record(path: Path) -> Record:
    data = _by_line(path) or read_json(path)
    found = data.get("format") if isinstance(data, dict) else None
    if isinstance(found, int) and found > FORMAT:
        raise InputError(f"{path}: format {found} comes from a later quizgen. Upgrade quizgen to grade it.")
    if found != FORMAT:
        raise InputError(f"{path}: not the record of an exam. Name the folder that `quizgen build` wrote.")
    try:
        record = TypeAdapter(Record).validate_python(data)
    except ValidationError as error:
        first = error.errors()[0]
        place = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in first["loc"])
        raise InputError(f"{path}: damaged at {place[1:]} ({first['msg'].lower()}). {_RESTORE}") from None
    for fault in _faults(record):
        raise InputError(f"{path}: damaged ({fault}). {_RESTORE}")
    return record


def _faults(record: Record) -> Iterator[str]:
    if not all(0 <= share <= 1 for share in asdict(record.scoring).values()):
        yield "a share in scoring is not between 0 and 1"
    if len({paper.id.upper() for paper in record.variants}) < len(record.variants):
        yield "two variants have the same id"
    for paper in record.variants:
        earlier: dict[str, RecordedItem] = {}
        for item in paper.items:
            if fault := _item_fault(item, earlier):
                yield f"item {item.number} of variant {paper.id} {fault}"
            earlier[item.number] = item


def _item_fault(item: RecordedItem, earlier: dict[str, RecordedItem]) -> str:
    answer = item.answer
    if item.number in earlier:
        return "is there twice"
    if item.kind in ("choice", "truefalse") and not any(option.correct for option in item.options):
        return "has no right option"
    if not len(answer.values) == len(answer.units) == len(answer.si) or not 0 <= answer.tolerance < 1:
        return "has a malformed answer"
    if item.kind == "numeric" and len(answer.si) != 1:
        return "has no key"
    for value, unit, si in zip(answer.values, answer.units, answer.si, strict=True):
        try:
            if not math.isclose(value * parse_unit(unit).size, si, rel_tol=1e-3, abs_tol=1e-300):
                return "has a key that differs from its SI value"
        except InputError:
            return f"has the unknown unit '{unit}'"
    if item.follow is not None and not _sound(item.follow, earlier):
        return "has a malformed follow-through formula"
    return ""


def _sound(formula: Any, earlier: dict[str, RecordedItem]) -> bool:
    def known(node: Any) -> bool:
        if not isinstance(node, list):
            return isinstance(node, int | float)
        return node[0] == "item" or (node[0] in OPERATIONS and all(map(known, node[1:])))

    try:
        follow_through(formula, {(at, i): earlier[at].answer.si[i] for at, i in sources(formula)})
        return known(formula)
    except (LookupError, TypeError, RecursionError):
        return False
