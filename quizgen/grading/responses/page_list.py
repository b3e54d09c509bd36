"""What became of each scanned page: a table, and notes on the question papers."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from quizgen.errors import listing
from quizgen.grading.scans.result import ScanResult

PAGE_LIST = "scanned-pages.csv"


def page_list(scans: ScanResult) -> list[list[str]]:
    """A row for every page, which ends with its source."""
    rows = [
        [sheet.student_id, sheet.variant, "answer sheet", source]
        for sheet in scans.sheets
        for source in sheet.sources
    ]
    for page in (*scans.questions, *scans.lone):
        what = f"{'questions' if page.variant else 'handout'}, page {page.page} of {page.pages}"
        rows.append([page.student_id, page.variant, what, page.source])
    rows += [["", "", "printed, with no code", source] for source in scans.uncoded]
    rows += [["", "", "blank", source] for source in scans.blank]
    lone = {page.source for page in scans.lone}
    return rows + [["", "", "set aside", page.source] for page in scans.rejected if page.source not in lone]


def page_table(rows: Sequence[list[str]]) -> list[list[str]]:
    """The table, with each student's pages together."""
    return [["student_id", "variant", "page", "source"], *sorted(rows, key=lambda row: (not row[0], row[0]))]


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
        yield f"Question pages are missing from the scans of {listing(lacking, 5)}."
    if loose := [page.source for page in scans.questions if page.variant and not page.student_id]:
        yield f"Question pages whose variant does not tell their student: {listing(loose, 5)}."
    if scans.uncoded:
        yield f"Taken for question pages, though they have no code: {listing(scans.uncoded, 5)}."
