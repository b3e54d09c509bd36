"""Drawing a sheet's pages from its record, so that what is printed is what the reader expects."""

import re
from collections.abc import Mapping
from typing import Any

import segno

from quizgen.exams.variant import Settings, Variant
from quizgen.questions.question import Item
from quizgen.sheets import glyphs, layout
from quizgen.sheets.canvas import Canvas, Drawn, wrap
from quizgen.sheets.form import BAND_GREY, Bubble, Code, Field, number_field, page_fields, unenlarged
from quizgen.text.flatten import text_runs
from quizgen.text.numbers import in_unit
from quizgen.units import superscript

_RULE = 0.15
_EXAMPLE = "-12.5"
_PEN = "#333"
_NARROW = 130.0  # a body less wide than this has the short notes
_HELP = (
    "Fill {} for each answer, in dark pen or soft pencil. To change an answer, erase it fully, "
    "or cross it out and fill another. Keep the code and the black squares clean."
)
_ID_HELP = " Write your id in the boxes from the left, and fill its bubbles{}."
# Each section's heading and note, and how far its rule lies above its first bubbles.
_SECTIONS = {
    "choice": ("Choices", "", layout.CHOICE_ROW / 2 + 1.5),
    "select": ("Select all that apply", "Fill every bubble that applies.", layout.CHOICE_ROW / 2 + 1.5),
    "number": (
        "Numbers",
        "Write one sign, digit or point to a box, then fill its bubble below. "
        "The top row of bubbles is the decimal point.",
        layout.NUMBER_HEAD + 1.5,
    ),
    "score": ("For the marker only", "Fill one bubble for the points earned.", 8.0),
}


def draw_pages(
    variant: Variant, settings: Settings, exam_code: str, record: Mapping[str, Any]
) -> tuple[Drawn, ...]:
    scale = record["sheet"].get("scale", 1)
    record = unenlarged(record)
    sheet = record["sheet"]
    items = {item.number: item for item in variant.items}
    pages = []
    for page in range(1, sheet["pages"] + 1):
        canvas = Canvas(sheet["size"][0], sheet["size"][1], scale)
        for x, y, side in sheet["marks"]:
            canvas.stroke(f"M{x - side / 2:g} {y:g}h{side:g}", side, cap="butt")
        _title(canvas, settings, sheet)
        _code(canvas, Code(exam_code, variant.id, page, sheet["check"]), sheet)
        _student(canvas, variant, sheet)
        section = ""
        on, *place = sheet.get("example", [0])
        if on == page:
            example = number_field(sheet, "Example", place[0], place[1], len(_EXAMPLE) + 1, 0)
            _heading(canvas, example, sheet)
            _example(canvas, example)
        for field in page_fields(record, page):
            if field.kind != section and field.kind in _SECTIONS:
                section = field.kind
                if (section, page) != ("number", on):
                    _heading(canvas, field, sheet)
            _field(canvas, field, items.get(field.item))
        pages.append(canvas.drawn())
    return tuple(pages)


def _frame(sheet: Mapping[str, Any]) -> tuple[float, float, float]:
    """The left and right edges of the body, and the top of the header."""
    return sheet["band"][0], sheet["band"][1], sheet["code"][1] - 2


def _title(canvas: Canvas, settings: Settings, sheet: Mapping[str, Any]) -> None:
    left, right, top = _frame(sheet)
    taken = canvas.text("Answer sheet", right, top - 10, 4.2, 40, align=1)
    canvas.text(settings.title, left, top - 10, 6, right - left - taken - 6, bold=True)
    canvas.text(layout.subtitle(settings), left, top - 4.7, 3.4, right - left)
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
    left, right, top = _frame(sheet)
    text = _HELP.format("the bubbles" if "select" in sheet else "one bubble")
    if student:
        room = sheet["code"][0] - 7 - left
        canvas.text(student.name or student.id, left, top + 6.5, 5, room, bold=True)
        about = " · ".join(filter(None, (f"Student id {student.id}", student.section)))
        canvas.text(about, left, top + 12, 3.6, room)
        _help(canvas, text, variant.id, left, top + 20, room)
        return
    room = sheet["id"][0] - layout.ACROSS / 2 - 6 - left
    for label, y in (("Name", top + 10), ("Signature", top + 22)):
        width = canvas.text(label, left, y, 3.4, room)
        canvas.stroke(f"M{left + width + 1.5:.2f} {y + 0.5}H{left + room:.2f}", _RULE)
    text += _ID_HELP.format(", on every page" if sheet["pages"] > 1 else "")
    if room >= layout.NARROWEST_HELP:
        _help(canvas, text, variant.id, left, top + 34, room)
    else:
        _help(canvas, text, variant.id, left, top + 66, right - left)


def _help(canvas: Canvas, text: str, variant: str, left: float, y: float, room: float) -> None:
    for line in wrap(f"Check that your question paper is marked {variant}. {text}", 3.1, room):
        canvas.text(line, left, y, 3.1, room)
        y += 4
    y += 2
    x = left + canvas.text("Like this:", left, y, 3.1, room) + 4
    for n, label in enumerate("ABCD"):
        _bubble(canvas, Bubble(label, x + n * 4.6, y - 1, 1.7, "" if label == "B" else label))
    _fill(canvas, x + 4.6, y - 1, 1.7)


def _fill(canvas: Canvas, x: float, y: float, r: float) -> None:
    canvas.stroke(glyphs.ring(x, y, r / 2 - 0.05), r + 0.1, _PEN)


def _example(canvas: Canvas, field: Field) -> None:
    """A grid as a student should fill it in, with a column to spare."""
    for group, box, character in zip(
        field.groups, field.boxes, _EXAMPLE.ljust(len(field.boxes)), strict=True
    ):
        for bubble in group:
            if bubble.value == character:
                _fill(canvas, bubble.x, bubble.y, bubble.r)
            else:
                _bubble(canvas, bubble)
        if character == ".":
            canvas.stroke(glyphs.glyph(glyphs.POINT, box.x, box.y + 0.8, 3.6), glyphs.POINT_STROKE, _PEN)
        elif character != " ":
            canvas.stroke(glyphs.glyph(character, box.x, box.y, 3 if character == "-" else 3.6), 0.42, _PEN)
    _boxes(canvas, field)
    first, last, bottom = field.boxes[0], field.boxes[-1], field.bubbles[-1].y + 3.2
    left, right, top = first.x - first.width / 2 - 0.6, last.x + last.width / 2 + 1.2, first.y - 8.3
    canvas.text(f"Example: {_EXAMPLE.replace('-', '−')}", left + 1, top + 3.9, 3.6, right - left, bold=True)
    canvas.stroke(f"M{left:.2f} {top:.2f}H{right:.2f}V{bottom:.2f}H{left:.2f}z", 0.3, "#888")


def _heading(canvas: Canvas, first: Field, sheet: Mapping[str, Any]) -> None:
    title, note, rise = _SECTIONS[first.kind]
    left, right, _ = _frame(sheet)
    y = first.groups[0][0].y - rise
    note = note.partition(". ")[0].removesuffix(".") + "." if note and right - left < _NARROW else note
    width = canvas.text(title, left, y - 1.5, 3.8, 60, bold=True)
    canvas.text(note, right, y - 1.5, 3, right - left - width - 4, align=1)
    canvas.stroke(f"M{left} {y:.2f}H{right:g}", _RULE)


def _bubble(canvas: Canvas, bubble: Bubble) -> None:
    canvas.stroke(glyphs.ring(bubble.x, bubble.y, bubble.r), glyphs.RING_STROKE)
    if bubble.glyph:
        path = glyphs.glyph(bubble.glyph, bubble.x, bubble.y, bubble.r * glyphs.HEIGHT)
        if bubble.glyph == glyphs.POINT:
            canvas.stroke(path, glyphs.POINT_STROKE)
        else:
            canvas.stroke(path, glyphs.STROKE, glyphs.GREY)


def _boxes(canvas: Canvas, field: Field) -> None:
    for n, (x, y, across, height) in enumerate(field.boxes):
        # A number's first box takes only a minus sign, so it is drawn small and apart.
        across, height = (across - 1, 4) if field.kind == "number" and n == 0 else (across, height)
        canvas.stroke(f"M{x - across / 2:.2f} {y - height / 2:.2f}h{across:g}v{height:g}h{-across:g}z", _RULE)


def _field(canvas: Canvas, field: Field, item: Item | None) -> None:
    first = field.groups[0][0]
    for bubble in field.bubbles:
        _bubble(canvas, bubble)
        if field.kind == "score":
            _score(canvas, bubble)
    if field.kind in ("choice", "select", "score"):
        canvas.text(field.item, first.x - 4.2, first.y + 1.2, 3.6, layout.LABEL - 4.2, bold=True, align=1)
        return
    _boxes(canvas, field)
    box = field.boxes[0]
    left, width, top = box.x - box.width / 2, len(field.boxes) * box.width, box.y - box.height / 2
    taken = canvas.text(field.item if item else "Student id", left, top - 1.3, 3.6, 25, bold=True)
    if item:
        unit = (f"×10{superscript(field.power)} " if field.power else "") + item.answer.units[0]
        words = f"in {unit}" if unit.startswith("×") else unit and in_unit(unit)  # There is little room.
        _unit(canvas, words, left + width, top - 1.3, width - taken - 2)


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
