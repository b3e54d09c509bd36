"""Drawing a sheet's pages from its record, so that what is printed is what the reader expects."""

import re
from collections.abc import Mapping
from typing import Any

import segno

from quizgen.exams.variant import Settings, Variant
from quizgen.questions.question import Item
from quizgen.sheets import glyphs, layout
from quizgen.sheets.canvas import Canvas, wrap
from quizgen.sheets.form import BAND_GREY, Bubble, Code, Field, page_fields
from quizgen.sheets.layout import HEADER_TOP, MARGIN
from quizgen.text.flatten import text_runs
from quizgen.units import superscript

_RULE = 0.15
_HELP = (
    "Fill one bubble for each answer, in dark pen or soft pencil. To change an answer, erase it fully, "
    "or cross it out and fill another. Keep the code and the black squares clean."
)
_ID_HELP = " Write your id in the boxes from the left, and fill its bubbles{}."
# Each section's heading and note, and how far its rule lies above its first bubbles.
_SECTIONS = {
    "choice": ("Choices", "", layout.CHOICE_ROW / 2 + 1.5),
    "number": (
        "Numbers",
        "Write one digit or decimal point to a box, then fill its bubble below. "
        "The small box is for a minus sign.",
        layout.NUMBER_HEAD + 1.5,
    ),
    "score": ("For the marker only", "Fill one bubble for the points earned.", 8.0),
}


def draw_pages(
    variant: Variant, settings: Settings, exam_code: str, record: Mapping[str, Any]
) -> tuple[str, ...]:
    sheet = record["sheet"]
    items = {item.number: item for item in variant.items}
    pages = []
    for page in range(1, sheet["pages"] + 1):
        canvas = Canvas(*sheet["size"])
        for x, y, side in sheet["marks"]:
            canvas.stroke(f"M{x - side / 2:g} {y:g}h{side:g}", side, cap="butt")
        _title(canvas, settings, sheet)
        _code(canvas, Code(exam_code, variant.id, page, sheet["check"]), sheet)
        _student(canvas, variant, sheet)
        section = ""
        for field in page_fields(record, page):
            if field.kind != section and field.kind in _SECTIONS:
                section = field.kind
                _heading(canvas, field)
            _field(canvas, field, items.get(field.item))
        pages.append(canvas.svg())
    return tuple(pages)


def _title(canvas: Canvas, settings: Settings, sheet: Mapping[str, Any]) -> None:
    right = canvas.width - MARGIN
    taken = canvas.text("Answer sheet", right, 25, 4.2, 40, align=1)
    canvas.text(settings.title, MARGIN, 25, 6, right - MARGIN - taken - 6, bold=True)
    canvas.text(layout.subtitle(settings), MARGIN, 30.3, 3.4, right - MARGIN)
    start, end, y, height = sheet["band"]
    grey = "#" + 3 * f"{round(255 * (1 - BAND_GREY)):02x}"
    canvas.stroke(f"M{start:g} {y:g}H{end:g}", height, grey, "butt")


def _code(canvas: Canvas, code: Code, sheet: Mapping[str, Any]) -> None:
    left, top, side = sheet["code"]
    matrix = segno.make_qr(code.text, error="q").matrix
    module = side / len(matrix)
    for row, cells in enumerate(matrix):
        runs = re.finditer(b"\x01+", bytes(cells))
        y = top + (row + 0.5) * module
        path = "".join(
            f"M{left + run.start() * module:.2f} {y:.2f}h{len(run[0]) * module:.2f}" for run in runs
        )
        canvas.stroke(path, round(module + 0.02, 3), cap="butt")  # rows overlap, so no seam shows
    middle, below = left + side / 2, top + side
    canvas.text(code.variant, middle, below + 7, 5, side + 2, bold=True, align=0.5)
    canvas.text(f"Page {code.page} of {sheet['pages']}", middle, below + 11, 3, side + 2, align=0.5)
    canvas.text(f"Exam {code.exam}", middle, below + 14.5, 2.5, side + 2, align=0.5)


def _student(canvas: Canvas, variant: Variant, sheet: Mapping[str, Any]) -> None:
    """Who the sheet is for, and how to fill it in."""
    student = variant.student
    if student:
        room = sheet["code"][0] - 7 - MARGIN
        canvas.text(student.name or student.id, MARGIN, HEADER_TOP + 6.5, 5, room, bold=True)
        about = f"Student id {student.id}" + (f" · {student.section}" if student.section else "")
        canvas.text(about, MARGIN, HEADER_TOP + 12, 3.6, room)
        _help(canvas, _HELP, variant.id, HEADER_TOP + 20, room)
        return
    room = sheet["id"][0] - layout.ACROSS / 2 - 6 - MARGIN
    for label, y in (("Name", HEADER_TOP + 10), ("Signature", HEADER_TOP + 22)):
        width = canvas.text(label, MARGIN, y, 3.4, room)
        canvas.stroke(f"M{MARGIN + width + 1.5:.2f} {y + 0.5}H{MARGIN + room:.2f}", _RULE)
    text = _HELP + _ID_HELP.format(", on every page" if sheet["pages"] > 1 else "")
    if room >= layout.NARROWEST_HELP:
        _help(canvas, text, variant.id, HEADER_TOP + 34, room)
    else:
        _help(canvas, text, variant.id, HEADER_TOP + 66, canvas.width - 2 * MARGIN)


def _help(canvas: Canvas, text: str, variant: str, y: float, room: float) -> None:
    for line in wrap(f"Check that your question paper is marked {variant}. {text}", 3.1, room):
        canvas.text(line, MARGIN, y, 3.1, room)
        y += 4
    y += 2
    x = MARGIN + canvas.text("Like this:", MARGIN, y, 3.1, room) + 4
    for n, label in enumerate("ABCD"):
        _bubble(canvas, Bubble(label, x + n * 4.6, y - 1, 1.7, "" if label == "B" else label))
    canvas.stroke(glyphs.ring(x + 4.6, y - 1, 0.8), 1.8, "#333")


def _heading(canvas: Canvas, first: Field) -> None:
    title, note, rise = _SECTIONS[first.kind]
    y, right = first.groups[0][0].y - rise, canvas.width - MARGIN
    width = canvas.text(title, MARGIN, y - 1.5, 3.8, 60, bold=True)
    canvas.text(note, right, y - 1.5, 3, right - MARGIN - width - 4, align=1)
    canvas.stroke(f"M{MARGIN} {y:.2f}H{right:g}", _RULE)


def _bubble(canvas: Canvas, bubble: Bubble) -> None:
    canvas.stroke(glyphs.ring(bubble.x, bubble.y, bubble.r), glyphs.RING_STROKE)
    if bubble.glyph:
        path = glyphs.glyph(bubble.glyph, bubble.x, bubble.y, bubble.r * glyphs.HEIGHT)
        canvas.stroke(path, glyphs.STROKE, glyphs.GREY)


def _field(canvas: Canvas, field: Field, item: Item | None) -> None:
    first = field.groups[0][0]
    for bubble in field.bubbles:
        _bubble(canvas, bubble)
        if field.kind == "score":
            _score(canvas, bubble)
    if field.kind in ("choice", "score"):
        canvas.text(field.item, first.x - 4.2, first.y + 1.2, 3.6, layout.LABEL - 4.2, bold=True, align=1)
        return
    for x, y, across, height in field.boxes:
        # A number's first box takes only a minus sign, so it is drawn small and apart.
        across, height = (across - 1, 4) if item and x == first.x else (across, height)
        canvas.stroke(f"M{x - across / 2:.2f} {y - height / 2:.2f}h{across:g}v{height:g}h{-across:g}z", _RULE)
    box = field.boxes[0]
    left, width, top = box.x - box.width / 2, len(field.boxes) * box.width, box.y - box.height / 2
    taken = canvas.text(field.item if item else "Student id", left, top - 1.3, 3.6, 25, bold=True)
    if item:
        unit = (f"×10{superscript(field.power)} " if field.power else "") + item.answer.units[0]
        _unit(canvas, f"in {unit}" if unit else "", left + width, top - 1.3, width - taken - 2)


def _unit(canvas: Canvas, text: str, right: float, y: float, room: float) -> None:
    """Set a unit against `right`. Its powers are raised by hand, as the font lacks most raised digits."""
    for run in reversed(list(text_runs(text))):
        size, rise = (2.4, 1.1) if run.level else (3.4, 0)
        taken = canvas.text(run.text, right, y - rise, size, room, align=1) + 0.85 * run.text.startswith(" ")
        right, room = right - taken, max(room - taken, 2)


def _score(canvas: Canvas, bubble: Bubble) -> None:
    """The points above a marker's bubble."""
    text = f"{float(bubble.value):.2f}".rstrip("0").removesuffix(".")
    widths = [0.8 if character == "." else 1.5 for character in text]
    x = bubble.x - sum(widths) / 2
    for character, width in zip(text, widths, strict=True):
        if character == ".":
            canvas.stroke(f"M{x + width / 2:.2f} {bubble.y - 3.2:.2f}v0.05", 0.32)
        else:
            canvas.stroke(glyphs.glyph(character, x + width / 2, bubble.y - 4, 1.8), 0.18)
        x += width
