"""Which column of a response table holds what: in the plain table, and in scanners' and forms' exports."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import assert_never

from quizgen.errors import InputError
from quizgen.exams.record.model import Paper, RecordedItem
from quizgen.exams.roster import Columns, student_columns
from quizgen.tables import fold

_VARIANT = (
    "variant variantid variantcode variante version keyversion testformcode formcode examversion testversion "
    "versionnumber form testform paper examcode key"
).split()
# A number and a part, then nothing, a word for "response", or the question's text.
_ITEM = re.compile(
    r"(q|question|item|stu|answer|ans|response|problem)?[\s_#.-]*0*([1-9][0-9]{0,3})(?:\.0)?"
    r"(?:\.?(?:[_(-]|(?<!\.)\s)*([a-z]{1,2})\)?)?"
    r"(?:[.:)]?|[\s_-]+(?:student )?(?:response|answer)(?:s|\(s\))?|(?:[.:)]|\s+[-–])\s+\S.*|\s+[(\[].{3,})",
    re.DOTALL,
)
# A heading that ends in one of these words, unless the word only ends a question's sentence.
_NOT_RESPONSE = re.compile(
    r"(?:[0-9][a-z]{0,2}\W*|[(\[][0-9. ]*|\s[-–]\s)"
    r"(?:score|points?|pts?|feedback|correct|correct response|correct answer|key|marks?|weight)[)\]]?$"
)
_KEY = re.compile(r"(?:prikey|key)([0-9]{1,4})|question([0-9]{1,4}[a-z]{0,2})correctresponse")


@dataclass(frozen=True, slots=True)
class Layout:
    student: Columns
    variant: int | None
    answers: dict[str, int]  # by the number in the heading, such as "3a" for Q3a
    keys: dict[str, int]  # the scanner's own key, likewise
    scanner: bool  # whether the headings are a scanner's, such as Q1, and not bare numbers
    named: dict[str, int]  # every column, by its folded heading

    @property
    def counted(self) -> bool:
        """Whether the headings merely count from 1, and so may not be the items' numbers."""
        return set(self.answers) == {str(number + 1) for number in range(len(self.answers))}


def is_lettered(item: RecordedItem) -> bool:
    """Whether the item is answered with a letter, and so has a row on a scanner's general bubble sheet."""
    match item.answered_by:
        case "option":
            return True
        case "number" | "marker":
            return False
        case _:
            assert_never(item.answered_by)


def _item_heading(heading: str) -> re.Match[str] | None:
    text = heading[:500].lower()
    return None if _NOT_RESPONSE.search(text) else _ITEM.fullmatch(text)


def header_likeness(cells: Sequence[str]) -> int:
    """How much a row looks like the header of a response table."""
    items = sum(_item_heading(cell) is not None for cell in cells)
    who = sum(bool(found) for field, found in student_columns(cells).items() if field != "section")
    who += any(fold(cell) in _VARIANT[:-1] for cell in cells)
    return 100 * who + min(items, 99) if who else 0


def read_layout(header: Sequence[str], place: str) -> Layout:
    folded = [fold(heading) for heading in header]
    named = {heading: column for column, heading in reversed(list(enumerate(folded)))}
    answers: dict[str, int] = {}
    scanner = False
    for column, heading in enumerate(header):
        if match := _item_heading(heading):
            number, scanner = match[2] + (match[3] or ""), scanner or bool(match[1])
            if number in answers:
                raise InputError(
                    f"{place}: the columns '{header[answers[number]]}' and '{heading}' are both item "
                    f"{number}. Delete or rename one."
                )
            answers[number] = column
    if "numcorrect" in named and not any(heading.startswith("stu1") for heading in named):
        raise InputError(
            f"{place}: this is ZipGrade's standard export, which holds points and not the students' choices. "
            "Download the full format."
        )
    if not answers:
        raise InputError(
            f"{place}: no column holds responses. Head each with its item's number (1, 2a) or Q1, Q2. "
            "Columns of points or marks cannot be graded, and a class list goes after --roster."
        )
    keys = {match[1] or match[2]: column for text, column in named.items() if (match := _KEY.fullmatch(text))}
    variant = next((named[heading] for heading in _VARIANT if heading in named), None)
    return Layout(student_columns(header), variant, answers, keys, scanner, named)


def item_numbers(
    layout: Layout, paper: Paper, cells: dict[str, str], last_filled: int
) -> dict[str, str] | None:
    """The item that each answer column holds in this row, or None where that is not certain.

    Columns that count from 1 hold all of the items in order, or the lettered ones alone. An order fits if its
    length and its kinds of answer agree with the row. `last_filled` is the last column that any row fills.
    """
    as_headed = {number: number for number in layout.answers}
    numbers = {item.number for item in paper.items}
    if not layout.counted or (not layout.scanner and numbers >= set(as_headed)):
        return as_headed
    row = [cells[str(position + 1)] for position in range(len(cells))]
    orders = [paper.items, tuple(filter(is_lettered, paper.items))]
    fitting = [order for order in orders if _fits(order, row, last_filled)]
    readings = {
        tuple(item.number for item, cell in zip(order, row, strict=False) if cell) for order in fitting
    }
    if len(readings) == 1:
        return {str(position + 1): item.number for position, item in enumerate(fitting[0][: len(row)])}
    return as_headed if not fitting and not any(item.part for item in paper.items) else None


def _fits(order: Sequence[RecordedItem], row: list[str], last_filled: int) -> bool:
    last = max((at + 1 for at, item in enumerate(order) if is_lettered(item)), default=len(order))
    return (
        (last_filled >= last or len(row) == len(order))
        and not any(row[len(order) :])
        and not any(
            not is_lettered(item) and len(cell) == 1 and cell.isalpha()
            for item, cell in zip(order, row, strict=False)
        )
    )
