"""Bubble sheets: where everything goes, and the pages that show it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from quizgen.exams.variant import Settings, Variant
from quizgen.sheets.layout import lay_out

__all__ = ["Sheet", "make_sheet"]


@dataclass(frozen=True)
class Sheet:
    """A variant's answer sheet. `record` joins the variant's entry in exam.json, and suffices to read it."""

    variant: Variant
    settings: Settings
    exam_code: str
    record: dict[str, Any]

    @cached_property
    def pages(self) -> tuple[str, ...]:
        """One standalone SVG per page, of the paper's size. They are drawn from the record, on first use."""
        from quizgen.sheets.draw import draw_pages

        return draw_pages(self.variant, self.settings, self.exam_code, self.record)


def make_sheet(variant: Variant, settings: Settings, exam_code: str) -> Sheet:
    return Sheet(variant, settings, exam_code, lay_out(variant, settings))
