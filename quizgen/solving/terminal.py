"""A document as plain text, with its tables in aligned columns."""

import re
import textwrap

from quizgen.documents import Document, Heading, Paragraph, Table
from quizgen.text.plain import plain
from quizgen.text.tree import Text

_WIDTH = 100


def document_text(document: Document) -> str:
    lines = [_line((f"{document.title}: {document.subtitle}",))]
    for block in document.blocks:
        gap = [""] * lines[-1].startswith(" ")
        match block:
            case Heading(heading):
                lines += ["", heading]
            case Paragraph(text):
                lines += gap + _wrapped(text)
            case Table():
                lines += gap + _columns(block)
    return "\n".join(lines)


def encodable(text: str, encoding: str) -> str:
    """The text, with its signs spelled in ASCII if the encoding lacks any, as a Windows code page does.

    >>> encodable("−1.5×10⁻⁶ kN·m²", "cp1252")
    '-1.5e-6 kN*m^2'
    """
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        text = re.sub("[⁰¹²³⁴-⁹⁻]+", r"^\g<0>", text).replace("×10^", "e")
        return text.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–·", "0123456789---*"))
    return text


def _line(text: Text) -> str:
    """A name from the model cannot break the line or steer the terminal."""
    line = re.sub(r"(?<=\d) x(?![a-z]| [<=])", "x", plain(text))
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", line)


def _wrapped(text: Text) -> list[str]:
    """No line breaks inside maths."""
    joined = "".join(_line((s,)) if isinstance(s, str) else _line((s,)).replace(" ", "\0") for s in text)
    return ["  " + line.replace("\0", " ") for line in textwrap.wrap(joined, _WIDTH)]


def _columns(table: Table) -> list[str]:
    rows = [[_line(cell) for cell in row] for row in (table.header, *table.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    return ["  " + "   ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
