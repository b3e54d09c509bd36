"""Tying question pages to their students."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from quizgen.exams.record.sheets import PrintedSheet
from quizgen.grading.scans.page import PageReading
from quizgen.grading.scans.result import Doubt, QuestionPage, ScannedSheet, sheet_missing


def question_pages(
    printed: Mapping[str, PrintedSheet], readings: Sequence[PageReading], sheets: Sequence[ScannedSheet]
) -> list[QuestionPage]:
    """Each coded question page. Of students who share a variant, it goes to the one that it lies with."""
    students = defaultdict(set)
    for sheet in sheets:
        students[sheet.variant].add(sheet.student_id)
    student_at = {source: sheet.student_id for sheet in sheets for source in sheet.sources}
    coded = [(each, code.variant) for each in readings if (code := each.code or each.question)]
    pages = [
        QuestionPage(each.page.source, "", "", each.question.page, each.question.pages)
        for each, variant in coded
        if each.question and not variant
    ]
    for variant, group in groupby((pair for pair in coded if pair[1]), key=lambda pair: pair[1]):
        run = [each for each, _ in group]
        near = {student_at[each.page.source] for each in run if each.page.source in student_at}
        owners = near or students[variant]
        student = printed[variant].student_id or (next(iter(owners)) if len(owners) == 1 else "")
        pages += [
            QuestionPage(each.page.source, variant, student, each.question.page, each.question.pages)
            for each in run
            if each.question
        ]
    order = {each.page.source: position for position, each in enumerate(readings)}
    return sorted(pages, key=lambda page: order[page.source])


def without_a_sheet(pages: Sequence[QuestionPage], readings: Sequence[PageReading]) -> dict[str, str]:
    """A reason for the first question page of each variant whose answer sheet is not in the scans."""
    seen = {"", *(each.code.variant for each in readings if each.code)}
    reasons = {}
    for page in pages:
        if page.variant not in seen:
            seen.add(page.variant)
            reasons[page.source] = sheet_missing(page.student_id, page.variant)
    return reasons


@dataclass
class _Part:
    """Pages that lie together: those of one answer sheet, or of one question paper."""

    variant: str
    sheet: int | None  # its place among the sheets
    sources: dict[int, str]  # by page number


def with_other_questions(
    printed: Mapping[str, PrintedSheet],
    batches: Iterable[Sequence[PageReading]],
    sheets: Sequence[ScannedSheet],
) -> tuple[list[ScannedSheet], dict[str, str]]:
    """The sheets, in doubt where one lies with another variant's pages; and whose those pages are."""
    flagged, students = list(sheets), dict[str, str]()
    sheet_at = {source: index for index, sheet in enumerate(sheets) for source in sheet.sources}
    for batch in batches:
        booklets = _booklets(_parts(batch, sheet_at))
        mixed = [(index, paper) for index, paper in booklets if sheets[index].variant != paper.variant]
        if batch[0].page.path != batch[-1].page.path and 2 * len(mixed) > len(booklets):
            continue  # Files of one page each need not be in any order.
        for index, paper in mixed:
            sheet, owner = flagged[index], printed[paper.variant].student_id
            reason = (
                f"This sheet of variant {sheet.variant} lies with the question pages of {paper.variant}"
                f"{f', made for {owner}' if owner else ''} ({next(iter(paper.sources.values()))})."
            )
            doubt = Doubt(sheet.sources[0], "variant", reason)
            flagged[index] = replace(sheet, doubts=(*sheet.doubts, doubt))
            if sheet.student_id and not owner:
                students |= dict.fromkeys(paper.sources.values(), sheet.student_id)
    return flagged, students


def _parts(batch: Sequence[PageReading], sheet_at: Mapping[str, int]) -> list[_Part]:
    parts: list[_Part] = []
    for each in batch:
        code, sheet = each.code or each.question, sheet_at.get(each.page.source)
        if not code or not code.variant or (each.code and sheet is None):
            continue
        last = parts[-1] if parts else None
        if not last or (last.variant, last.sheet) != (code.variant, sheet) or code.page in last.sources:
            parts.append(_Part(code.variant, sheet, {}))
        parts[-1].sources[code.page] = each.page.source
    return parts


def _booklets(parts: Sequence[_Part]) -> list[tuple[int, _Part]]:
    """Sheets, each with the question paper before or after it, paired to explain most of the pile."""

    def worth(at: int) -> int:
        """Of pairing a part with the one before. Two mixed booklets outweigh one match and two strays."""
        one, other = parts[at - 1 : at + 1]
        if (one.sheet is None) == (other.sheet is None):
            return 0
        if one.variant == other.variant:
            return 3
        # Where a stack of sheets meets a stack of question papers, there is no booklet.
        kinds = [part.sheet is None for part in parts[max(at - 3, 0) : at + 3]]
        half = min(at, 3)
        stacks = 1 < half < len(kinds) - 1 and len(set(kinds[:half])) == len(set(kinds[half:])) == 1
        return 0 if stacks else 2

    best = [0, 0]  # for the first so many parts
    for at in range(1, len(parts)):
        best.append(max(best[at], best[at - 1] + worth(at)))
    booklets, end = [], len(parts)
    while end > 1:
        if best[end] == best[end - 1]:
            end -= 1
            continue
        pair = parts[end - 2 : end]
        booklets += [(one.sheet, other) for one, other in (pair, pair[::-1]) if one.sheet is not None]
        end -= 2
    return booklets
