"""What exam.json says of the answer sheets that were printed, for the scan reader."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class PrintedSheet:
    """One variant's sheet. Its `layout` is what `quizgen.sheets.form` describes."""

    exam: str
    variant: str
    student_id: str  # empty unless the sheet names its student
    items: tuple[str, ...]  # their numbers
    layout: Mapping[str, Any]


def printed_sheets(record: Mapping[str, Any]) -> dict[str, PrintedSheet]:
    """Each variant's sheet by its id, given the content of exam.json."""
    return {
        variant["id"]: PrintedSheet(
            record.get("exam", ""),
            variant["id"],
            variant.get("student_id") or "",
            tuple(item["number"] for item in variant.get("items", ())),
            {"bubbles": variant.get("bubbles", []), "sheet": variant.get("sheet", {})},
        )
        for variant in record["variants"]
    }
