"""Tying question pages to their students."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import groupby

from quizgen.exams.record.sheets import PrintedSheet
from quizgen.grading.scans.page import PageReading
from quizgen.grading.scans.result import QuestionPage, ScannedSheet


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
            whose = f"student {page.student_id}" if page.student_id else f"variant {page.variant}"
            reasons[page.source] = f"The question paper of {whose} is here, but its answer sheet is not."
    return reasons
