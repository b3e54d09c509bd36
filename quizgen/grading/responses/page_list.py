"""What became of each scanned page: pages.csv, and notes on the question papers."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from quizgen.grading.scans.result import ScanResult


def booklet_notes(scans: ScanResult) -> Iterator[str]:
    """The answers are on the sheets, so none of this holds a grade back."""
    seen = defaultdict(set)
    for page in scans.questions:
        if page.student_id:
            seen[page.student_id, page.pages].add(page.page)
    lacking = [
        f"{student} (page {', '.join(str(n) for n in range(1, count + 1) if n not in pages)})"
        for (student, count), pages in seen.items()
        if len(pages) < count and any(sheet.student_id == student for sheet in scans.sheets)
    ]
    if lacking:
        yield f"Question pages are missing from the scans of {_some(lacking)}."
    if loose := [page.source for page in scans.questions if page.variant and not page.student_id]:
        yield f"Question pages whose variant does not tell their student: {_some(loose)}."
    if scans.uncoded:
        yield f"Taken for question pages, though they have no code: {_some(scans.uncoded)}."


def _some(names: Sequence[str]) -> str:
    return "; ".join(names[:5]) + (f" and {len(names) - 5:,} more" if len(names) > 5 else "")
