"""Responses from scanned answer sheets."""

from collections.abc import Sequence
from pathlib import Path

from quizgen.exams.record.read import read_json
from quizgen.exams.variant import Student
from quizgen.grading.responses.response import Response, Review
from quizgen.grading.scans.result import ScannedSheet
from quizgen.jobs import Job

_PAGE_FIX = (
    "Scan it again, or add its answers as a row of responses.csv. If it is no answer sheet, ignore it."
)


def read_sheets(record: Path, paths: Sequence[Path], job: Job) -> tuple[list[Response], list[Review]]:
    """A response for each sheet, and a review for each page that belongs to none."""
    from quizgen.grading.scans import read_scans

    scans = read_scans(read_json(record), paths, jobs=job.processes, progress=job.progress, cancel=job.cancel)
    used = sum(len(sheet.sources) for sheet in scans.sheets)
    job.note(
        f"Scanned pages: {scans.pages}, of which {used} on {len(scans.sheets)} answer sheets, "
        f"{len(scans.blank)} blank and {len(scans.rejected)} set aside."
    )
    pages = [Review(page.reason, _PAGE_FIX, page.source, picture=page.picture) for page in scans.rejected]
    return [_response(sheet) for sheet in scans.sheets], pages


def _response(sheet: ScannedSheet) -> Response:
    doubted = {doubt.item for doubt in sheet.doubts}
    answers = {
        number: "?" + cell.removeprefix("?") if number in doubted else cell
        for number, cell in sheet.answers.items()
    }
    source = "; ".join(sheet.sources)
    student = Student(sheet.student_id)
    return Response(
        student, sheet.variant, answers, source, None, source, sheet.doubts, pictures=sheet.pictures
    )
