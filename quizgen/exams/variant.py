"""One student's exam, and the settings that all of an exam's variants share."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from quizgen.questions.question import Item, Question
from quizgen.units import System


@dataclass(frozen=True, slots=True)
class Student:
    id: str
    name: str = ""
    email: str = ""
    login: str = ""
    lms_id: str = ""  # Canvas's own number, which is not the university's
    section: str = ""
    large_print: bool = False


def named(student: Student) -> str:
    """The student, as a message names them."""
    return f"{student.name} (id {student.id})" if student.name not in ("", student.id) else student.id


@dataclass(frozen=True, slots=True)
class Scoring:
    """The exam file's `scoring`. Each is a share of the item's points."""

    partial: float = 0.0  # for a number that matches one named mistake, or a pair that is half right
    negative: float = 0.0  # taken off for a wrong choice or true/false answer
    follow_through: float = 0.0  # for an answer that is right given the student's own earlier one


@dataclass(frozen=True, slots=True)
class Settings:
    """What the exam file says besides its questions. All text in it is plain."""

    title: str = "Quiz"
    course: str = ""
    institution: str = ""
    date: str = ""
    duration: str = ""
    instructions: str = ""
    units: System = "si"
    paper: Literal["a4", "letter"] = "a4"
    space: float = 0.0  # working space under each question, in millimetres
    options: int = 4
    tolerance: float = 0.02
    shuffle: bool = False  # the order of the questions
    engine: Literal["weasyprint", "typst"] | None = None
    templates: Path | None = None  # a folder whose templates replace the bundled ones of the same name
    id_digits: int = 9  # columns of the answer sheet's id grid
    scoring: Scoring = Scoring()
    answer_sheet: bool = True  # without one, students answer on the paper
    formula_sheet: bool = False
    attach: tuple[Path, ...] = ()  # the instructor's own PDFs, which go with each paper
    large_print: tuple[str, ...] = ()  # the students who need it, each by id, login, email or name


@dataclass(frozen=True, slots=True)
class Variant:
    id: str
    student: Student | None
    questions: tuple[Question, ...]

    @property
    def items(self) -> tuple[Item, ...]:
        return tuple(item for question in self.questions for item in question.items)

    @property
    def large_print(self) -> bool:
        return bool(self.student and self.student.large_print)

    @property
    def points(self) -> float:
        """The paper's total, which leaves out bonus questions."""
        return sum(question.points for question in self.questions if not question.bonus)

    @property
    def bonus(self) -> float:
        return sum(question.points for question in self.questions if question.bonus)
