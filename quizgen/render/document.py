"""A plain document, such as a report, as a PDF."""

from __future__ import annotations

from pathlib import Path

from quizgen.documents import Block, Document, Equation, Grid, Heading, Paragraph, Picture
from quizgen.render.engine import render_pdf


def document_pdf(
    document: Document, *, engine: str, paper: str = "a4", templates: Path | None = None
) -> bytes:
    from quizgen.render.measure import TEXT_WIDTH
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
                return "step", step_view(step, TEXT_WIDTH - 8)
            case Picture(figure):
                return "figure", fitted(figure)
            case Grid(table):
                return "table", table

    front = Front(document.title, document.title, document.subtitle)
    page = Page(front, blocks=tuple(map(view, document.blocks)))
    return render_pdf("document", page, engine=engine, paper=paper, templates=templates)
