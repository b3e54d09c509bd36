"""Bubble sheets: where everything goes, and the pages that show it."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from quizgen.exams.variant import Settings, Variant
from quizgen.sheets.layout import lay_out
from quizgen.text.scripts import Line

if TYPE_CHECKING:
    from quizgen.sheets.canvas import Drawn

__all__ = ["Sheet", "make_sheet"]


@dataclass(frozen=True)
class Sheet:
    """A variant's answer sheet. `record` joins the variant's entry in exam.json, and suffices to read it."""

    variant: Variant
    settings: Settings
    exam_code: str
    record: dict[str, Any]

    @cached_property
    def drawn(self) -> tuple["Drawn", ...]:
        """Each page, of the paper's size. They are drawn from the record, on first use."""
        from quizgen.sheets.draw import draw_pages

        return draw_pages(self.variant, self.settings, self.exam_code, self.record)

    @property
    def pages(self) -> tuple[str, ...]:
        """One standalone SVG per page."""
        return tuple(page.svg for page in self.drawn)

    @property
    def layers(self) -> tuple[tuple[str, tuple[Line, ...]], ...]:
        """Each page as an SVG and the lines to set over it, if any page has text in another script."""
        needed = any(page.lines for page in self.drawn)
        return tuple((page.bare, page.lines) for page in self.drawn if needed)


def make_sheet(variant: Variant, settings: Settings, exam_code: str) -> Sheet:
    return Sheet(variant, settings, exam_code, lay_out(variant, settings))
