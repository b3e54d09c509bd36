"""A variant's line in exam.json, as a later build carries it over without making the variant again."""

import json
from collections.abc import Sequence
from typing import Any

from pydantic import TypeAdapter, ValidationError

from quizgen.exams.record.model import Paper
from quizgen.exams.record.read import paper_faults
from quizgen.exams.record.write import student_record, to_line
from quizgen.exams.variant import Student

_PAPER = TypeAdapter(Paper)


class Entry:
    def __init__(self, line: str) -> None:
        self._fields: dict[str, Any] = json.loads(line)

    @property
    def line(self) -> str:
        return to_line(self._fields)

    @property
    def edition(self) -> str:
        """Empty for the exam's first."""
        return str(self._fields.get("edition", ""))

    @property
    def sheet(self) -> dict[str, Any]:
        return {"bubbles": self._fields.get("bubbles"), "sheet": self._fields.get("sheet", {})}

    def paper(self) -> Paper | None:
        """None if it is damaged."""
        try:
            paper = _PAPER.validate_python(self._fields)
        except ValidationError:
            return None
        return None if any(paper_faults(paper)) else paper

    def set_student(self, student: Student) -> None:
        self._fields["student"] = student_record(student)

    def set_bonus(self, questions: Sequence[str]) -> None:
        """Make the questions of these numbers the bonus, and no others."""
        for item in self._fields["items"]:
            item.pop("bonus", None)
            if str(item["question"]) in questions:
                item["bonus"] = True
