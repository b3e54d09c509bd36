"""Reading scanned and photographed answer sheets."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Event
from typing import Any

from quizgen import limits
from quizgen.errors import InputError
from quizgen.exams.record.sheets import printed_sheets
from quizgen.grading.scans.result import Doubt, QuestionPage, ScannedSheet, ScanResult
from quizgen.jobs import Job, Notify, Progress

__all__ = ["SCAN_SUFFIXES", "Doubt", "QuestionPage", "ScanResult", "ScannedSheet", "read_scans"]

SCAN_SUFFIXES = (
    ".pdf",
    ".tif",
    ".tiff",
    ".png",
    ".jpg",
    ".jpeg",
    ".jfif",
    ".bmp",
    ".webp",
    ".heic",
    ".heif",
    ".zip",
)


def read_scans(
    record: Mapping[str, Any],
    paths: Sequence[Path],
    *,
    jobs: int | None = None,
    progress: Progress | None = None,
    notify: Notify | None = None,
    cancel: Event | None = None,
) -> ScanResult:
    """Read every page of these files against `record`, the content of exam.json. Pages may be in any order.

    A page that cannot be used is rejected with its reason, and so is a file that will not open. If no file
    yields a picture, or there are too many pages, that is an InputError.
    """
    # OpenCV is slow to import, and grading a table has no use for it.
    from quizgen.grading.scans.collate import collate
    from quizgen.grading.scans.files import list_pages
    from quizgen.grading.scans.page import PageReader

    printed = printed_sheets(record)
    reader = PageReader(printed)
    with TemporaryDirectory(prefix="quizgen-") as unpacked:
        pages = list_pages(paths, Path(unpacked))
        job = Job(jobs, progress, notify, cancel)
        read = job.map("Reading scans", reader, pages, most=1 if len(pages) < 4 else 0)
        readings = [
            each if n < limits.RETURNED_PAGES else replace(each, picture=None) for n, each in enumerate(read)
        ]
        if readings and all(reading.bad_file for reading in readings):
            raise InputError("\n".join(f"{each.page.source}: {each.fault}" for each in readings[:10]))
        return collate(printed, readings)
