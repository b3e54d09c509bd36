"""Reading one page."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import cv2
import numpy as np

from quizgen.errors import InputError
from quizgen.exams.record.sheets import PrintedSheet
from quizgen.grading.scans.align import align
from quizgen.grading.scans.decide import decide
from quizgen.grading.scans.files import BadFile, Page, is_one_bit, load
from quizgen.grading.scans.images import Array, Unreadable, is_blank
from quizgen.grading.scans.ink import measure, smoothed, written
from quizgen.grading.scans.levels import page_levels
from quizgen.grading.scans.locate import Straightened, find_code, keeps_grey, on_shadow_edge, straighten
from quizgen.grading.scans.pictures import field_picture, name_picture, sheet_picture
from quizgen.grading.scans.result import Doubt, SheetPicture
from quizgen.sheets.form import STYLES, Code, Field, page_fields, unenlarged

_NOISIEST = 0.35  # the darkness of noise past which a page is refused
_FEWEST_RINGS = 0.3  # the share of rings that must be seen
_LEAST_FILL = 0.12  # the darkness of a fill that may hide its ring


@dataclass(frozen=True, slots=True)
class PageReading:
    """A sheet's page with its answers (the id among them), a page with a `fault`, or else a blank one."""

    page: Page
    code: Code | None = None
    answers: dict[str, str] = field(default_factory=dict)
    doubts: tuple[Doubt, ...] = ()
    unmarked: bool = True
    fault: str = ""
    bad_file: bool = False  # whether the fault is that there was no picture to look at
    picture: SheetPicture | None = field(default=None, compare=False)
    name_line: bytes | None = field(default=None, compare=False)

    @property
    def blank(self) -> bool:
        return not self.code and not self.fault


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
        known = ""
        try:
            grey = load(page)
            if is_blank(grey):
                return PageReading(page)
            code, corners = find_code(grey)
            layout = self._layout(code)
            known = f"Variant {code.variant}, page {code.page}. "
            flat = straighten(grey, corners, layout["sheet"])
            bilevel = not keeps_grey(flat, layout["sheet"]) and is_one_bit(page)
            return _read(page, code, flat, page_fields(layout, code.page), bilevel)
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


def _read(page: Page, code: Code, flat: Straightened, fields: Sequence[Field], bilevel: bool) -> PageReading:
    bubbles = [bubble for each in fields for bubble in each.bubbles]
    centres, ring_seen = align(flat, fields)
    ends = np.cumsum([len(each.bubbles) for each in fields])[:-1]
    smooth = smoothed(flat.ink)
    inks = (
        ink._replace(shaded=on_shadow_edge(flat, centre))
        for ink, centre in zip(measure(smooth, bubbles, centres, bilevel), centres, strict=True)
    )
    groups = [[list(islice(inks, len(group))) for group in each.groups] for each in fields]
    levels = page_levels(fields, groups, bilevel)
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
    return PageReading(page, code, answers, tuple(doubts), unmarked, picture=whole, name_line=name)
