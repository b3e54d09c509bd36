"""Where a paper tells its student to answer: on the answer sheet, or on the paper itself."""

from quizgen.exams.variant import Variant
from quizgen.immutable import replace
from quizgen.render.measure import width
from quizgen.render.questions import working_is_marked
from quizgen.render.view import ItemView, QuestionView
from quizgen.text.numbers import in_unit

_NOTE_SIZE = 9 / 11
_NOTE_GAP = 5.0


def notice(variant: Variant, answer_sheet: bool) -> str:
    """The sentences at the head of the paper. They speak only of the kinds of item that it has."""
    kinds = {"option" if item.options else item.answered_by for item in variant.items}
    if not answer_sheet:
        ways = {"option": "fill in the ring of each choice", "number": "write each number on its line"}
        how = ", and ".join(words for kind, words in ways.items() if kind in kinds)
        return f"Answer on this paper: {how}." if how else "Answer on this paper."
    what = " and ".join(word for kind, word in (("option", "choice"), ("number", "number")) if kind in kinds)
    if not what:
        return "Answer on this paper. Hand it in with the answer sheet, which is for the marker."
    rest = (
        "Drawing and writing go on this paper: hand in both."
        if "marker" in kinds
        else "Nothing on this paper is marked."
    )
    return f"Enter every {what} on the answer sheet. {rest}"


def where_to_work(variant: Variant) -> str:
    rough = "Do rough work in any free space on these pages."
    if any(map(working_is_marked, variant.items)):
        rough += " If working that is asked for does not fit under its question, hand it in on a named sheet."
    return rough


def without_answer_lines(question: QuestionView) -> QuestionView:
    """The question with each answer line turned into a pointer to the sheet."""
    return replace(question, items=tuple(map(_pointing, question.items)))


def _pointing(item: ItemView) -> ItemView:
    if item.blank is None:
        return item
    note = f"Answer on the sheet, {in_unit(item.blank.unit)}" if item.blank.unit else "Answer on the sheet"
    fits = _NOTE_SIZE * width(note) + _NOTE_GAP < item.blank.free
    # `before` is for a template that knows no `note`, and still draws the line.
    return replace(item, blank=replace(item.blank, before=("On sheet:",), note=note, note_beside=fits))
