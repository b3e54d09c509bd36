"""A plain document, such as a report, as a PDF."""

from quizgen.documents import Block, Document, Heading, Paragraph, Step, Table
from quizgen.figures.spec import Figure
from quizgen.render.engine import render_pdf


def document_pdf(document: Document, *, engine: str, paper: str = "a4", large_print: bool = False) -> bytes:
    from quizgen.render.large_print import enlarged, large
    from quizgen.render.measure import TEXT_WIDTH
    from quizgen.render.pages import PAPERS
    from quizgen.render.questions import fitted
    from quizgen.render.view import Front, Page
    from quizgen.render.working.steps import step_view

    def view(block: Block) -> tuple[str, object]:
        match block:
            case Heading(heading):
                return "page" if block.fresh_page else "heading", heading
            case Paragraph(text):
                return "paragraph", text
            case Step():
                return "step", step_view(block, TEXT_WIDTH - 3)
            case Figure():
                return "figure", fitted(block)
            case Table():
                return "table", block

    front = Front(document.title, document.title, document.subtitle)
    page = Page(front, blocks=tuple(map(view, document.blocks)))
    page = large(page, PAPERS[paper]) if large_print else page
    pdf = render_pdf("document", page, engine=engine, paper=paper)
    return enlarged(pdf, page.frame) if page.frame else pdf
