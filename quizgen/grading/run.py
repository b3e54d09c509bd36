"""`grade`: from an exam's folder and its responses to a folder of results."""

import shutil
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from threading import Event

from quizgen.errors import InputError, listing
from quizgen.exams.record.model import Record
from quizgen.exams.record.pooled import SUFFIX
from quizgen.exams.record.read import read_record, record_path
from quizgen.exams.roster import read_listings
from quizgen.exams.variant import Scoring, Student
from quizgen.files import StrPath, atomic_folder
from quizgen.grading.class_list import ClassList
from quizgen.grading.grades import Change, Grades, Score, points
from quizgen.grading.lms.assignment import find_assignment
from quizgen.grading.lms.counted import counted_responses
from quizgen.grading.lms.differences import differences, quiz_maximum
from quizgen.grading.lms.downloads import Downloads, read_downloads
from quizgen.grading.makeup import results_folder, with_makeups
from quizgen.grading.reports.html import write_report
from quizgen.grading.reports.mistakes import write_mistakes
from quizgen.grading.reports.tables import write_tables
from quizgen.grading.responses.from_scans import read_sheets
from quizgen.grading.responses.from_tables import read_responses
from quizgen.grading.responses.page_list import PAGE_LIST, page_table
from quizgen.grading.responses.response import LmsMarks, Response
from quizgen.grading.responses.worksheet import (
    MEMORY,
    RESPONSES,
    Memory,
    Worksheet,
    read_memory,
    write_memory,
)
from quizgen.grading.scans import SCAN_SUFFIXES
from quizgen.grading.scans.archives import files_under
from quizgen.grading.scoring.corrections import Corrections, read_corrections
from quizgen.grading.scoring.identity import called
from quizgen.grading.scoring.results import Result, assess
from quizgen.grading.scoring.statistics import analyse
from quizgen.jobs import Job, Notify, Progress
from quizgen.render.engine import choose_engine
from quizgen.tables import write_csv

FEEDBACK_UP_TO = 300  # students: for more, feedback PDFs are made only on request
_REPLACED = (
    *("grades.csv", "grades.xlsx", "review.csv", "changes.csv", "moodle.csv", "canvas.csv"),
    *("mistakes.json", "differences.csv", "report.html", "feedback"),
)
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".ods", ".xls", ".dlm")


def grade(
    exam: StrPath,
    responses: StrPath | Sequence[StrPath],
    *,
    roster: StrPath | Sequence[StrPath] | None = None,
    makeup: StrPath | Sequence[StrPath] | None = None,
    out: StrPath | None = None,
    corrections: StrPath | None = None,
    partial: float | None = None,
    negative: float | None = None,
    follow_through: float | None = None,
    versions: Mapping[str, str] | None = None,
    columns: Mapping[str, str] | None = None,
    encoding: str | None = None,
    feedback: bool | None = None,
    engine: str | None = None,
    write: bool = True,
    record: Record | None = None,
    jobs: int | None = None,
    progress: Progress | None = None,
    notify: Notify | None = None,
    cancel: Event | None = None,
) -> Grades:
    """Grade tables, scans and folders of them against the exam that `build` wrote to the folder `exam`.

    `exam` may also be an export's record, and `responses` then the LMS's downloads. The results go to `out`,
    by default `grades` in the exam's folder, or `NAME-grades` beside the record. `partial`, `negative` and
    `follow_through` are shares of an item's points, and override the corrections file, which overrides the
    exam. `versions` gives the variant for each of a scanner's version labels. `feedback` defaults to true
    for a class of ordinary size. Bad input raises InputError, and leaves `out` as it was.

    `roster` may be several files, and `makeup` names folders of make-up exams' results. `columns`, as in
    {"id": "Kennung"}, and `encoding` are for tables that cannot be read without them. Without `write`, the
    grades are only returned, and `out` stays as it is. `record` saves reading exam.json once more.
    """
    job = Job(jobs, progress, notify, cancel)
    path = record_path(Path(exam))
    folder = Path(out) if out else default_folder(path)
    inputs = _files(_paths(responses), _paths(roster), job.note)
    rosters, makeups = _paths(roster), [results_folder(each, folder) for each in _paths(makeup)]
    with job.writing(folder):
        _check_folder(folder, [*inputs, *rosters, *_paths(corrections)])
        record = record or read_record(path)
        memory = read_memory(folder, f"{record.exam or record.title} {record.seed}")
        downloads = Downloads(record)
        if record.export:
            downloads = read_downloads(record, inputs, folder / RESPONSES, job.note, encoding, columns)
            record = downloads.record
        left_out: dict[Student, str] = {}
        listings = [
            row for each in rosters for row in read_listings(each, encoding, columns, job.note, left_out)
        ]
        people = ClassList(record, listings or None, versions or {}, left_out)
        if record.left and not rosters:
            job.note(f"Not expected, as the last build's roster lacks them: {listing(list(record.left))}.")
        ruled = read_corrections(Path(corrections), people) if corrections else Corrections()
        if makeups and ruled.for_all:
            ruled.summary.append("Make-up scores are not adjusted: they have their own corrections file.")
        given = {"partial": partial, "negative": negative, "follow_through": follow_through}
        shares = {name: share for name, share in given.items() if share is not None}
        scoring = _scoring(record.scoring, ruled.shares | shares)
        files = {"roster": rosters, "makeup": makeups, "corrections": _paths(corrections)}
        options = {name: str(share) for name, share in shares.items()}
        options |= {name: f" --{name} ".join(map(str, paths)) for name, paths in files.items() if paths}

        for name, value in memory.options.items():
            if name not in options:
                job.note(f"The last run had --{name.replace('_', '-')} {value}, and this one does not.")
        sheet = Worksheet(folder, memory, people, job.note, encoding)
        others = [each for each in inputs if not sheet.is_file(each)]
        papers = [each for each in others if each not in downloads.files]
        fresh, scanned = _read(papers, path, people, job, encoding, columns)
        fresh += counted_responses(downloads.attempts, people, scoring, ruled.rulings, job.note)
        sheet.gather(fresh, named=len(others) < len(inputs))
        if not rosters:
            sheet.keep_doubted_ids()
        if len(others) < len(inputs):  # The earlier scans' rows are still graded, so their pages still count.
            again = {row[-1] for row in scanned}
            scanned = [*(row for row in memory.scanned if row[-1] not in again), *scanned]
        sat, reviews = assess(sheet.rows, sheet.line, people, scoring, ruled)
        results, reviews = with_makeups(sat, reviews, makeups, people, job.note)

        scored = sum(result.paper is not None for result in results)
        if feedback is None and not (feedback := scored <= FEEDBACK_UP_TO):
            job.note(
                f"No feedback PDFs were made for so many students ({scored:,}). Add --feedback to make them."
            )
        before = {
            (people.find(Student(each)) or Student(each)).id: was for each, was in memory.scores.items()
        }
        if corrections and not before:  # With no earlier run, the scores to compare with are the uncorrected.
            plain, uncorrected = _scoring(record.scoring, shares), Corrections(absent=ruled.absent)
            before = _scores(assess(sheet.rows, sheet.line, people, plain, uncorrected)[0])
        marks = _lms_marks(sheet, people)
        grades = Grades(
            folder,
            record,
            scoring,
            tuple(results),
            tuple(reviews),
            tuple(_changes(before, results)) if before else None,
            analyse(sat, record),
            tuple(ruled.summary),
            (),
            people.listings,
            tuple(differences(results, marks, record)) if marks else None,
            quiz_maximum(marks.values()),
            find_assignment(rosters, record.title, encoding),
            tuple(sheet.rows),
        )
        job.note(*_remarks(grades))
        if not write:
            return replace(grades, notes=tuple(job.notes))
        with atomic_folder(folder, _REPLACED) as stage:
            made = []
            if feedback and scored:
                from quizgen.grading.reports.feedback import write_feedback

                # Typst is many times faster, and grading is run again and again.
                chosen = choose_engine(engine or record.engine or "typst", job.note)
                made = write_feedback(stage / "feedback", grades, path.parent, chosen, job)
            _keep_users_files(folder / "feedback", stage / "feedback", memory.feedback)
            written = sheet.write(stage)  # after the slow work, to copy an edit saved meanwhile too
            grades = replace(grades, notes=tuple(job.notes))
            write_tables(stage, grades)
            if scanned:
                write_csv(stage / PAGE_LIST, page_table(scanned))
            write_mistakes(stage / "mistakes.json", grades)
            write_report(stage / "report.html", grades)
            left = Memory(memory.exam, written, sheet.first, [], _scores(results), options, made, scanned)
            write_memory(stage, sheet.with_reviews(left, reviews, roster=bool(rosters)))
            job.stop_if_cancelled()
    return grades


def default_folder(record: Path) -> Path:
    """Several exports' records may share a folder."""
    if record.name.endswith(SUFFIX):
        return record.with_name(f"{Path(record.name.removesuffix(SUFFIX)).stem}-grades")
    return record.parent / "grades"


def _lms_marks(sheet: Worksheet, people: ClassList) -> dict[str, LmsMarks]:
    """By student id. They are remembered, so grading responses.csv again still compares with them."""
    read = ((row, sheet.first.get(row.source)) for row in sheet.rows)
    return {
        (people.find(row.student) or row.student).id: first.marks
        for row, first in read
        if first and first.marks
    }


def _paths(given: StrPath | Sequence[StrPath] | None) -> list[Path]:
    several = [given] if isinstance(given, str | Path) else given or ()
    return list(dict.fromkeys(Path(each) for each in several if each))


def _files(responses: Sequence[Path], rosters: Sequence[Path], notify: Notify) -> list[Path]:
    """The files named, and the scans and tables in the folders named, each once."""
    files: dict[Path, Path] = {}
    lists = {each.resolve() for each in rosters}
    for path in responses:
        found = [path]
        if path.is_dir():
            held = [
                each for each in files_under(path, ours=(MEMORY, "exam.json")) if each.resolve() not in lists
            ]
            found = [each for each in held if each.suffix.lower() in (*SCAN_SUFFIXES, *_TABLE_SUFFIXES)]
            odd = listing([str(each.relative_to(path)) for each in sorted({*held} - {*found})], 10)
            if not found or (path / "exam.json").exists():
                holds = f"what is neither a scan nor a table ({odd})" if odd else "no files"
                raise InputError(f"{path}: this folder holds {holds}. Name the files to grade.")
            if odd:
                notify(f"Not read from {path}, as neither a scan nor a table: {odd}.")
        elif not path.exists():
            raise InputError(f"{path}: no such file. Check the name and the folder.")
        files |= {each.resolve(): each for each in found}
    if not files:
        raise InputError("There is nothing to grade. Name a table of responses, or scans.")
    return list(files.values())


def _check_folder(folder: Path, inputs: Sequence[Path]) -> None:
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: this is a file. Name a folder to write to.")
    outputs = {(folder / name).resolve() for name in _REPLACED}
    for path in inputs:
        if outputs & {path.resolve(), path.resolve().parent}:
            raise InputError(
                f"{path}: grading would overwrite this file. To grade again, name {folder / RESPONSES}. "
                "Otherwise rename it, or choose another --out."
            )
    if not any((folder / name).exists() for name in (MEMORY, "mistakes.json")):
        for name in _REPLACED:
            if (folder / name).exists():
                raise InputError(
                    f"{folder / name}: grading would replace this, and did not write it. "
                    "Move it away, or choose another --out."
                )


def _keep_users_files(old: Path, new: Path, ours: Sequence[str] | None) -> None:
    """Carry over what somebody else put among the feedback PDFs. Those of the last run are out of date."""
    known = set(ours or ())
    for path in old.iterdir() if old.is_dir() else ():
        stale = path.suffix == ".pdf" if ours is None else path.name in known
        if not stale and not (new / path.name).exists():
            new.mkdir(exist_ok=True)
            (shutil.copytree if path.is_dir() else shutil.copy2)(path, new / path.name)


def _scoring(recorded: Scoring, shares: Mapping[str, float]) -> Scoring:
    for name, share in shares.items():
        if not 0 <= share <= 1:
            raise InputError(f"{name} is {share}, but should be a share from 0 to 1, such as 0.5.")
    return replace(recorded, **shares)


def _read(
    paths: Sequence[Path],
    record: Path,
    people: ClassList,
    job: Job,
    encoding: str | None,
    columns: Mapping[str, str] | None,
) -> tuple[list[Response], list[list[str]]]:
    scans = [path for path in paths if path.suffix.lower() in SCAN_SUFFIXES]
    tables = [path for path in paths if path not in scans]
    rows = [row for path in tables for row in read_responses(path, people, job.note, encoding, columns)]
    sheets, scanned = read_sheets(record, scans, job) if scans else ([], [])
    people.learn_ids(sheet.student.id for sheet in sheets)
    return sheets + rows, scanned


def _scores(results: Sequence[Result]) -> dict[str, Score]:
    return {result.student.id: (result.score, result.max_score) for result in results if result.student.id}


def _changes(earlier: Mapping[str, Score], results: Sequence[Result]) -> Iterator[Change]:
    before, nothing = dict(earlier), (None, None)
    for result in results:
        after = (result.score, result.max_score)
        if result.student.id and (old := before.pop(result.student.id, nothing)) != after:
            yield Change(result.student, old, after)
    yield from (Change(Student(gone), old, nothing) for gone, old in before.items() if old != nothing)


def _remarks(grades: Grades) -> Iterator[str]:
    if absent := [called(r.student) for r in grades.results if r.status == "absent"]:
        yield f"Absent, with no score: {listing(absent, 10)}."
    final = [result.student for result in grades.results if result.status == "final"]
    if left := [called(student) for student in final if not grades.is_enrolled(student)]:
        yield f"Graded, but no longer on the roster, so not in moodle.csv or canvas.csv: {listing(left, 10)}."
    if held := grades.count("provisional") + grades.count("not graded"):
        yield f"moodle.csv and canvas.csv hold final grades only, and leave out {held:,} under review."
    most = grades.max_score
    if any(result.max_score not in (None, most) for result in grades.results):
        yield f"The papers' maxima differ, so moodle.csv and canvas.csv scale each to {points(most)} points."
    if over := sum((result.score or 0) > (result.max_score or 0) for result in grades.results):
        yield f"Scores over the maximum: {over:,}. They are not capped, so your gradebook must allow that."
    if grades.differences:
        count = len(grades.differences)
        yield f"Scores that differ from the LMS's own: {count:,}. differences.csv says why."
