"""Drawing over Typst's pages without rewriting the file."""

import io

import pikepdf
import pypdfium2 as pdfium
import typst

from quizgen.sheets.appending import drawn_over
from quizgen.sheets.page_code import add_page_codes

PDF = typst.compile(b"One #pagebreak() Two #page(flipped: true)[Three]", ignore_system_fonts=True)


def rewritten(pdf):
    with pikepdf.open(io.BytesIO(pdf)) as document:
        document.save(stream := io.BytesIO())
    return stream.getvalue()


def test_each_page_gets_its_own_drawing_in_a_sound_file():
    pdf = drawn_over(PDF, lambda *facts: b"%% %d of %d, %.0f by %.0f" % facts)
    with pikepdf.open(io.BytesIO(pdf), attempt_recovery=False) as document:
        assert document.check_pdf_syntax() == []
        assert "/StructTreeRoot" in document.Root
        assert [page.Contents[-1].read_bytes() for page in document.pages] == [
            b"\nQ % 1 of 3, 595 by 842",
            b"\nQ % 2 of 3, 595 by 842",
            b"\nQ % 3 of 3, 842 by 595",
        ]


def test_any_other_file_is_declined():
    for pdf in (rewritten(PDF), drawn_over(PDF, lambda *_: b""), b""):
        assert drawn_over(pdf, lambda *_: b"") is None


def test_page_codes_look_the_same_either_way(tmp_path):
    def pixels(pdf):
        (path := tmp_path / "quiz.pdf").write_bytes(pdf)
        add_page_codes(path, "EXAM", "C7N6", foreign=False)
        return [bytes(page.render(2).buffer) for page in pdfium.PdfDocument(path.read_bytes())]

    assert pixels(PDF) == pixels(rewritten(PDF))
