"""Solving a model file or mapping."""

from collections.abc import Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from quizgen.errors import InputError
from quizgen.families.family import Family, Solved
from quizgen.families.registry import FAMILIES
from quizgen.solving.model_file import read_model
from quizgen.solving.terminal import document_text


@dataclass(frozen=True)
class SolvedModel(Solved):
    """`solution` holds the results in SI base units; the methods give them as `quizgen solve` does."""

    family: Family = FAMILIES[0]

    def to_json(self) -> dict[str, Any]:
        """The results in SI base units, ready for `json.dumps`."""
        return self.family.report.json(self)

    def to_text(self) -> str:
        return document_text(self.family.report.document(self, False))

    def to_pdf(self, engine: str | None = None) -> bytes:
        """A report with the figure and diagrams: on A4 in SI units, and on Letter in US units."""
        from quizgen.render.document import document_pdf

        paper = "letter" if self.display.customary else "a4"
        return document_pdf(
            self.family.report.document(self, True), engine=engine or "weasyprint", paper=paper
        )


def solve_model(model: str | PathLike[str] | Mapping[str, Any], *, units: str | None = None) -> SolvedModel:
    """Solve a YAML or JSON model file, or a mapping of the same form. Raises InputError for a bad one.

    `units`, "si" or "us", is for the text and the PDF, which otherwise follow the model's own units.

    >>> joist = {"parts": [{"shape": "rectangle", "width": "140 mm", "height": "240 mm"}]}
    >>> solved = solve_model({"section": joist, "moment": "11.6 kN·m"})
    >>> round(solved.to_json()["stress"]["max_tension"] / 1e6, 3)
    8.631
    """
    if units is not None and units.lower() not in ("si", "us"):
        raise InputError(f"'{units}' is not a system of units. Use si or us.")
    source = model if isinstance(model, Mapping) else Path(model)
    family, template = read_model(source)
    solution = template.solve({})
    name = source.name if isinstance(source, Path) else ""
    display = family.report.display(template, units and units.lower())
    return SolvedModel(name, solution, display, template.points({}), family)
