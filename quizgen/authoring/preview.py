"""One variant of one problem, for its author to look at."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from quizgen.answer_kinds import AnswerKind
from quizgen.authoring.locate import find, generate_preview
from quizgen.documents import Step, Table
from quizgen.errors import InputError
from quizgen.exams.assemble import new_seed
from quizgen.exams.record.write import variant_record
from quizgen.exams.variant import Variant
from quizgen.questions.context import Asking
from quizgen.questions.generate import GenerationLog
from quizgen.questions.question import Item, Question
from quizgen.text.plain import plain
from quizgen.units import System


@dataclass(frozen=True, slots=True)
class Preview:
    """`warnings` name the constraints that the values which were set do not meet."""

    question: Question
    seed: int
    units: System
    warnings: tuple[str, ...] = ()

    @property
    def variant(self) -> Variant:
        return Variant("preview", None, (self.question,))

    @property
    def proof(self) -> str:
        return "checked by the solver" if self.question.solver_checked else "not solver-checked"

    def record(self) -> dict[str, Any]:
        """A variant as exam.json has it, with the worked `steps` and all `values` in SI."""
        question = self.question
        values = {name: value for name, value in question.values.items() if math.isfinite(value)}
        steps = [
            {
                "item": item.number,
                "name": step.name,
                "say": plain(step.say),
                "text": equation(step),
                "si": values.get(step.name),
            }
            | ({"table": cells(step.table)} if step.table else {})
            for item in question.items
            for step in question.new_steps(item)
        ]
        head = {"problem": question.problem, "seed": self.seed, "units": self.units}
        working = {
            "steps": steps,
            "lesson": plain(question.lesson),
            "values": values,
            "warnings": self.warnings,
        }
        return head | variant_record(self.variant) | working


def equation(step: Step) -> str:
    result = " = ".join(plain(side) for side in (step.lead, *step.sides) if side)
    return " ⇒ ".join(filter(None, (plain(step.equation or ""), result)))


def cells(table: Table) -> list[list[str]]:
    return [[plain(cell) for cell in row] for row in (table.header, *table.rows)]


def key_label(item: Item) -> str:
    """The right option's letter, such as "(B)". Empty where no option is lettered."""
    return "" if item.is_true_false else "".join(f"({each.label})" for each in item.options if each.correct)


def show(
    problem: str | Path,
    *,
    seed: int | None = None,
    units: System | None = None,
    values: Mapping[str, str] | None = None,
    kind: AnswerKind | None = None,
    banks: Sequence[Path] = (),
    figures: bool = True,
) -> Preview:
    """Generate a variant of a problem, by id or file. `values` set parameters, `case`, `claim1`, `claim2`.

    >>> show("simply-supported-uniform", values={"L": "4 m"}, figures=False).question.params["L"].text
    '4 m'
    """
    seed, system, log = new_seed() if seed is None else seed, units or "si", GenerationLog()
    asking = Asking(kind=kind, figures=figures)
    question = generate_preview(find(problem, banks).problem(), system, seed, asking, pins=values, log=log)
    return Preview(question, seed, system, tuple(log.warnings))


def read_values(settings: Sequence[str]) -> dict[str, str]:
    """
    >>> read_values(["L = 4 m", "case=overhang"])
    {'L': '4 m', 'case': 'overhang'}
    """
    values: dict[str, str] = {}
    for setting in settings:
        name, _, text = map(str.strip, setting.partition("="))
        if not name or not text:
            raise InputError(f"--set '{setting}' is not a name and a value. Write it like --set \"L=4 m\".")
        if values.setdefault(name, text) != text:
            raise InputError(f"--set gives '{name}' two values. Remove one.")
    return values
