"""Reading one page."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

import cv2
import numpy as np

from quizgen.errors import InputError
from quizgen.exams.record.sheets import PrintedSheet
from quizgen.grading.scans.align import align
from quizgen.grading.scans.codes import find_code
from quizgen.grading.scans.files import BadFile, Page, is_one_bit, load
from quizgen.grading.scans.images import Array, Unreadable, is_blank
from quizgen.grading.scans.locate import (
    SCALE,
    Straightened,
    is_typeset,
    keeps_grey,
    on_shadow_edge,
    straighten,
)
from quizgen.grading.scans.marks.decide import decide
from quizgen.grading.scans.marks.ink import measure, smoothed, written
from quizgen.grading.scans.marks.levels import page_levels
from quizgen.grading.scans.pictures import field_picture, name_picture, sheet_picture
from quizgen.grading.scans.result import Doubt, SheetPicture
from quizgen.sheets.form import STYLES, Code, Field, page_fields, unenlarged
from quizgen.sheets.page_code import PageCode

_NOISIEST = 0.35  # the darkness of noise past which a page is refused
_FEWEST_RINGS = 0.3  # the share of rings that must be seen
_LEAST_FILL = 0.12  # the darkness of a fill that may hide its ring
_FAINTEST_LETTER = 0.02  # the darkness of the character printed in a bubble
_NO_CODE = (
    "No code could be read: this is not an answer sheet, or its QR code is damaged. "
    "If it is a sheet, scan it again or enter its answers by hand."
)


@dataclass(frozen=True, slots=True)
class PageReading:
    """A sheet's page with its answers (the id among them), a `question` page, a `fault`, or else a blank."""

    page: Page
    code: Code | None = None
    answers: dict[str, str] = field(default_factory=dict)
    doubts: tuple[Doubt, ...] = ()
    unmarked: bool = True
    fault: str = ""
    bad_file: bool = False  # whether the fault is that there was no picture to look at
    picture: SheetPicture | None = field(default=None, compare=False)
    name_line: bytes | None = field(default=None, compare=False)
    question: PageCode | None = None
    typeset: bool = False  # whether the fault is only that a page of printed text has no code
    mirrored: bool = False

    @property
    def blank(self) -> bool:
        return not (self.code or self.question or self.fault)


class PageReader:
    """Reads pages of one exam. It holds only the sheets' layouts, as each worker gets a copy."""

    def __init__(self, printed: Mapping[str, PrintedSheet]) -> None:
        self.layouts = {variant: each.layout for variant, each in printed.items()}
        if not printed or any(layout["sheet"].get("style") not in STYLES for layout in self.layouts.values()):
            raise InputError(
                "exam.json: it does not describe answer sheets that this version of quizgen can read. "
                "Use the version that built the exam, or give the responses as a table."
            )
        self.exam = next(iter(printed.values())).exam

    def __call__(self, page: Page) -> PageReading:
        cv2.setNumThreads(1)  # Pages are shared among processes, and more threads only cost time.
        try:
            grey = load(page)
            blank = is_blank(grey)  # or faded, or with print in its margins alone
            found = find_code(grey, briefly=blank)
        except Unreadable as fault:
            return PageReading(page, fault=str(fault), bad_file=isinstance(fault, BadFile))
        if not found:
            return PageReading(page) if blank else PageReading(page, fault=_NO_CODE, typeset=is_typeset(grey))
        if isinstance(found.code, PageCode):
            return self._question(page, found.code)
        return self._sheet(page, grey, found.code, found.corners)

    def _question(self, page: Page, code: PageCode) -> PageReading:
        if code.exam == self.exam and (not code.variant or code.variant in self.layouts):
            return PageReading(page, question=code)
        whose = f"exam {code.exam}, variant {code.variant}" if code.variant else f"exam {code.exam}"
        return PageReading(page, fault=f"This question page is from another exam or build: {whose}.")

    def _sheet(self, page: Page, grey: Array, code: Code, corners: Array) -> PageReading:
        known = ""
        try:
            layout = self._layout(code)
            known = f"Variant {code.variant}, page {code.page}. "
            flat = straighten(grey, corners, layout["sheet"])
            return _read(page, code, flat, page_fields(layout, code.page), keeps_grey(flat, layout["sheet"]))
        except Unreadable as fault:
            return PageReading(page, fault=f"{known}{fault}", bad_file=isinstance(fault, BadFile))

    def _layout(self, code: Code) -> Mapping[str, Any]:
        if code.exam != self.exam:
            raise Unreadable(f"This sheet is from another exam: {code.exam}, not {self.exam}.")
        layout = self.layouts.get(code.variant)
        sheet = layout["sheet"] if layout else {}
        if not layout or sheet["check"] != code.check or not 0 < code.page <= sheet["pages"]:
            raise Unreadable(
                f"This sheet, variant {code.variant}, is from another build of the exam. "
                "Grade it with the folder that it was printed from."
            )
        return unenlarged(layout)


def _writing(ink: Array, grid: Field, centres: Array) -> list[float]:
    """The darkness of the writing in each of a grid's boxes, each shifted like the bubble below it."""
    firsts = np.cumsum([0, *map(len, grid.groups)])
    columns = zip(grid.boxes, grid.groups, firsts, strict=False)
    return [written(ink, box, centres[first] - (group[0].x, group[0].y)) for box, group, first in columns]


def _letters_gone(ink: Array, centres: Array) -> bool:
    middles = [cv2.getRectSubPix(ink, (2 * SCALE, 2 * SCALE), tuple(centre * SCALE)) for centre in centres]
    return bool(np.median([np.ptp(each) for each in middles]) < _FAINTEST_LETTER)


def _read(page: Page, code: Code, flat: Straightened, fields: Sequence[Field], grey: bool) -> PageReading:
    bubbles = [bubble for each in fields for bubble in each.bubbles]
    centres, ring_seen = align(flat, fields)
    ends = np.cumsum([len(each.bubbles) for each in fields])[:-1]
    smooth = smoothed(flat.ink)
    # A 1-bit scan that has since been resized has greys again, but the bubbles' grey letters are still gone.
    bilevel = not grey and (_letters_gone(smooth, centres) or is_one_bit(page))
    inks = (
        ink._replace(shaded=on_shadow_edge(flat, centre))
        for ink, centre in zip(measure(smooth, bubbles, centres, bilevel), centres, strict=True)
    )
    groups = [[list(islice(inks, len(group))) for group in each.groups] for each in fields]
    levels = page_levels(fields, groups, bilevel)
    if levels.dust and is_one_bit(page):  # Dithering turns light pencil into specks too.
        levels = replace(levels, dust=0.0)
    # Rows look alike, so if one is nowhere to be seen, the rest may have been taken for their neighbours.
    lost_row = any(
        not seen.any() and not any(ink.mean > _LEAST_FILL for ink in inked[0])
        for seen, inked in zip(np.split(ring_seen, ends), groups, strict=True)
    )
    if lost_row or ring_seen.mean() < _FEWEST_RINGS or levels.trace > _NOISIEST:
        raise Unreadable(
            "The bubbles cannot be made out: the page is bent, blurred or covered. Scan it again."
        )
    answers, doubts, unmarked = {}, [], True
    for each, inked, places in zip(fields, groups, np.split(centres, ends), strict=True):
        reading = decide(each, inked, _writing(smooth, each, places), levels)
        answers[each.item] = reading.answer
        unmarked &= reading.unmarked
        if reading.doubt:
            picture = field_picture(flat.grey, each, places)
            doubts.append(Doubt(page.source, each.item, reading.doubt, picture))
    whole = sheet_picture(code.variant, flat, fields, np.split(centres, ends))
    name = next((name_picture(flat.grey, each) for each in fields if each.kind == "id"), None)
    return PageReading(
        page, code, answers, tuple(doubts), unmarked, picture=whole, name_line=name, mirrored=flat.mirrored
    )
