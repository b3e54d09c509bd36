"""A small exam, and a place to mark its sheets and read them."""

from functools import cache

import numpy as np
from PIL import Image

from quizgen.exams.variant import Student
from quizgen.grading.scans import read_scans
from tests.grading.scans.marking import Paper, print_page
from tests.grading.scans.scanning import Capture, capture, save
from tests.sheets.samples import exam, variant

SHAPES = "44t456no"
ANSWERS = {"1a": "B", "1b": "D", "2a": "F", "2b": "", "3a": "E", "3b": "A", "4a": "-12.5", "4b": "2.5"}
ONE_BIT = ANSWERS | {"2b": "?", "4a": "?-12.5", "4b": "2.5"}  # its blanks and numbers are not trusted
RECORD, _SHEETS = exam(
    [
        variant(SHAPES, "ANNE", Student("001", "Sample Student 1")),
        variant(SHAPES, "BERT", Student("002", "Sample Student 2")),
        variant(SHAPES, "OPEN"),
        variant("4" + "n" * 9, "LONG"),  # 5a and 5b are on its second page
        variant("nn", "HUGE", Student("003"), key=2.37e8),
    ]
)
ENTRIES = {entry["id"]: entry for entry in RECORD["variants"]}
PAGES = {sheet.variant.id: sheet for sheet in _SHEETS}


@cache
def _printed(name, page):
    return print_page(PAGES[name].pages[page - 1], 210)


def paper(name="ANNE", answers=ANSWERS, page=1, hand=None):
    """A page with these answers, as far as they belong on it."""
    sheet = Paper(_printed(name, page), ENTRIES[name], page, np.random.default_rng(1), hand)
    for item, text in answers.items():
        if item in sheet.fields:
            sheet.answer(item, text)
    return sheet


def scan(sheet, **how):
    """A picture of the paper: a plain one at 150 dpi, unless `how` gives fields of a Capture."""
    if how:
        return capture(sheet.image, Capture(**how), np.random.default_rng(2))
    return Image.fromarray(sheet.image).reduce(2)


def read(folder, *images, name="scan.pdf", record=RECORD):
    """The result for one file of these pictures, once it is known to account for each of them."""
    result = read_scans(record, [save(images, folder / name)], jobs=1)
    places = [source for sheet in result.sheets for source in sheet.sources]
    places += [*(doubt.source for doubt in result.rejected), *result.blank]
    places += [*(page.source for page in result.questions), *result.uncoded]
    assert len(set(places)) == len(places) == result.pages == len(images)
    return result


def answers(folder, image, name="scan.png"):
    result = read(folder, image, name=name)
    assert result.sheets, result.rejected
    return result.sheets[0].answers
