"""A plain document of headings, paragraphs, equations, pictures and tables, such as a report."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from quizgen.figures.spec import Figure
from quizgen.problems.question import Step, Table
from quizgen.render.engine import render_pdf
from quizgen.text.tree import Text


@dataclass(frozen=True, slots=True)
class Heading:
    text: str


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: Text


@dataclass(frozen=True, slots=True)
class Equation:
    step: Step


@dataclass(frozen=True, slots=True)
class Picture:
    figure: Figure


@dataclass(frozen=True, slots=True)
class Grid:
    table: Table


Block = Heading | Paragraph | Equation | Picture | Grid


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    subtitle: str
    blocks: tuple[Block, ...]


def document_pdf(
    document: Document, *, engine: str, paper: str = "a4", templates: Path | None = None
) -> bytes:
    from quizgen.render.measure import MEASURE
    from quizgen.render.questions import fitted
    from quizgen.render.solutions import step_view
    from quizgen.render.view import Front, Page

    def view(block: Block) -> tuple[str, object]:
        match block:
            case Heading(heading):
                return "heading", heading
            case Paragraph(text):
                return "paragraph", text
            case Equation(step):
                return "step", step_view(step, MEASURE - 8)
            case Picture(figure):
                return "figure", fitted(figure)
            case Grid(table):
                return "table", table

    front = Front(document.title, document.title, document.subtitle)
    page = Page(front, blocks=tuple(map(view, document.blocks)))
    return render_pdf("document", page, engine=engine, paper=paper, templates=templates)
