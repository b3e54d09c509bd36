"""`practice` and `personal_practice`: from an exam, the bank or a folder of grades to files for students."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.assemble import new_seed
from quizgen.exams.spec import Exam, bank_exam, load_exam
from quizgen.exams.variant import Settings, Student
from quizgen.files import atomic_file, atomic_folder, safe_name
from quizgen.parallel import Progress, no_progress, parallel_map
from quizgen.practice.aiming import Chooser
from quizgen.practice.graded import Graded, GradedStudent, graded_file, read_graded
from quizgen.practice.page import Aim, pack, page_html
from quizgen.practice.pools import Pool, draw_pools, one_slot_each, unreserved
from quizgen.problems.question import Kind, System
from quizgen.problems.rng import digest
from quizgen.tables import write_csv

PAGE_VARIANTS, PERSONAL_VARIANTS, PRINTED_VARIANTS = 20, 8, 1
PERSONAL_PROBLEMS = 8
MOST_VARIANTS = 200
READABLE = "The answers can be read in the file, so use it for practice and not for exams."

StrPath = str | Path


@dataclass(frozen=True, slots=True)
class PracticeSet:
    """What was written. For personal sets, `problems` and `questions` count what they were chosen from."""

    files: tuple[Path, ...]
    seed: int
    problems: int
    questions: int
    notes: tuple[str, ...]


def practice(
    exam: StrPath | None = None,
    *,
    out: StrPath,
    topics: Sequence[str] = (),
    variants: int | None = None,
    seed: int | None = None,
    units: System | None = None,
    banks: Sequence[StrPath] = (),
    kind: Kind | None = None,
    reserved_only: bool = False,
    engine: str | None = None,
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> PracticeSet:
    """Write the page to `out` if it ends with .html, and a printable set if it ends with .pdf.

    The problems are the exam's, or without one the whole bank's, in either case only those on `topics`.
    `kind` says how every number is asked for. `reserved_only` leaves out the problems that have too few
    variants to keep some from exams.
    """
    path = Path(out)
    printed = path.suffix.lower() == ".pdf"
    if path.is_dir() or not (printed or path.suffix.lower() in (".html", ".htm")):
        raise InputError(f"{path}: name a file that ends with .html for the page, or .pdf for printing.")
    count = checked_count(variants, PRINTED_VARIANTS if printed else PAGE_VARIANTS)
    source = _narrowed(_source(exam, topics, units, banks), topics, kind, reserved_only)
    seed = next(each for each in (seed, source.seed, new_seed()) if each is not None)
    notes = shared_note(source)
    pools = draw_pools(source, seed, count, mixed=not (exam or kind), jobs=jobs, progress=progress)
    if printed:
        drawn = list(pools)
        sizes = [len(pool.questions) for pool in drawn]
        content = _pdf(drawn, source.settings, _engine(engine, source, notes.append))
    else:
        packed = list(map(pack, pools))
        sizes = [problem.variants for problem in packed]
        content = page_html(packed, source.settings).encode()
        notes.append(READABLE)
    with atomic_file(path) as partial_file:
        partial_file.write_bytes(content)
    return PracticeSet((path,), seed, len(sizes), sum(sizes), tuple(notes))


def personal_practice(
    grades: StrPath,
    exam: StrPath | None = None,
    *,
    out: StrPath | None = None,
    pdf: bool = False,
    problems: int = PERSONAL_PROBLEMS,
    topics: Sequence[str] = (),
    variants: int | None = None,
    seed: int | None = None,
    units: System | None = None,
    banks: Sequence[StrPath] = (),
    kind: Kind | None = None,
    reserved_only: bool = False,
    engine: str | None = None,
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> PracticeSet:
    """Write a set for each student in the folder `grades`, aimed at their mistakes, and index.csv.

    They go to the folder `out`, by default `practice` beside the grades. Each has up to `problems` problems:
    the exam's, or without one the bank's on `topics` or else on the topics on which the class lost marks.
    """
    record = graded_file(Path(grades))
    graded = read_graded(record)
    folder = Path(out) if out else record.parent / "practice"
    if folder.suffix.lower() in (".html", ".htm", ".pdf") or folder.is_file():
        raise InputError(
            f"{folder}: each student gets a file, so name a folder. Add --pdf for printable sets."
        )
    if problems < 1:
        raise InputError("--problems must be 1 or more.")
    count = checked_count(variants, PRINTED_VARIANTS if pdf else PERSONAL_VARIANTS)
    source = _source(exam, topics, units or graded.units, banks)
    notes = list(_unknown(graded, source))
    subjects = topics if exam or topics else _examined_topics(graded, source)
    source = _narrowed(source, subjects, kind, reserved_only)
    seed = next(each for each in (seed, source.seed, new_seed()) if each is not None)
    drawn = max(PAGE_VARIANTS, count + 1)
    pools = list(draw_pools(source, seed, drawn, mixed=not (exam or kind), jobs=jobs, progress=progress))

    settings = replace(source.settings, title=f"Practice after {graded.title}")
    printer = _engine(engine, source, notes.append) if pdf else None
    work = partial(_personal_set, Chooser(pools), settings, problems, count, printer)
    rows, files = [("student_id", "name", "file", "problems")], []
    with atomic_folder(folder) as stage:
        sets = zip(
            graded.students,
            _file_names(graded.students),
            parallel_map(work, graded.students, jobs),
            strict=True,
        )
        for done, (student, stem, (chosen, content)) in enumerate(sets, 1):
            name = f"{stem}.{'pdf' if pdf else 'html'}" if chosen else ""
            if chosen:
                (stage / name).write_bytes(content)
                files.append(folder / name)
            else:
                notes.append(f"{student.id} has seen every variant of these problems, and gets no set.")
            rows.append((student.id, student.name, name, " ".join(chosen)))
            progress("Writing sets", done, len(graded.students))
        write_csv(stage / "index.csv", rows)
    questions = sum(len(pool.questions) for pool in pools)
    return PracticeSet(tuple(files), seed, len(pools), questions, tuple(notes))


def checked_count(variants: int | None, default: int) -> int:
    if variants is not None and not 1 <= variants <= MOST_VARIANTS:
        raise InputError(f"--variants must be from 1 to {MOST_VARIANTS} for practice.")
    return variants or default


def shared_note(exam: Exam) -> list[str]:
    names = unreserved(exam)
    warning = "These have too few variants to keep some from exams, so an exam may ask the same"
    return [f"{warning}: {', '.join(names)}."] if names else []


def _source(
    exam: StrPath | None, topics: Sequence[str], units: System | None, banks: Sequence[StrPath]
) -> Exam:
    folders = list(map(Path, banks))
    return (
        load_exam(Path(exam), folders, units=units)
        if exam
        else bank_exam(folders, topics=topics, units=units)
    )


def _narrowed(exam: Exam, topics: Sequence[str], kind: Kind | None, reserved_only: bool) -> Exam:
    exam = one_slot_each(exam)
    wanted = {name for topic in topics for name in exam.bank.with_topic(topic)}
    slots = [slot for slot in exam.slots if not topics or slot.problems[0] in wanted]
    if not slots:
        raise InputError(f"The exam has no problem on {', '.join(topics)}. Leave out the exam or --topic.")
    dropped = unreserved(exam) if reserved_only else []
    slots = [slot for slot in slots if slot.problems[0] not in dropped]
    if not slots:
        raise InputError(
            "None of these problems has variants reserved for practice. Leave out --reserved-only."
        )
    if kind:
        slots = [replace(slot, asking=replace(slot.asking, kind=kind)) for slot in slots]
    return replace(exam, slots=tuple(slots))


def _missed(graded: Graded) -> set[str]:
    return {name for student in graded.students for name in student.missed}


def _examined_topics(graded: Graded, exam: Exam) -> list[str]:
    """The main topic of each problem that cost somebody marks, so that no set strays into untaught ones."""
    missed = _missed(graded)
    entries = [entry for entry in exam.bank.entries() if entry.id in missed]
    return sorted({entry.topics[0] for entry in entries}) if all(entry.topics for entry in entries) else []


def _unknown(graded: Graded, exam: Exam) -> Iterator[str]:
    if names := sorted(_missed(graded) - exam.bank.paths.keys()):
        yield f"Students lost marks on problems that are not in the bank: {', '.join(names)}. Add --bank DIR."


def _file_names(students: Sequence[GradedStudent]) -> list[str]:
    """Ids that differ only in case or in punctuation must not share a file."""
    names = [safe_name(student.id) for student in students]
    times = Counter(name.casefold() for name in names)
    return [
        name if times[name.casefold()] == 1 else f"{name}-{digest(student.id, place)[:6]}"
        for place, (name, student) in enumerate(zip(names, students, strict=True))
    ]


def _personal_set(
    chooser: Chooser,
    settings: Settings,
    problems: int,
    count: int,
    engine: str | None,
    student: GradedStudent,
) -> tuple[list[str], bytes]:
    pools = chooser.choose(student, problems, count)
    if not pools:
        return [], b""
    if engine:
        content = _pdf(
            pools, replace(settings, title=f"{settings.title}: {student.name or student.id}"), engine
        )
    else:
        aim = Aim(Student(student.id, student.name), student.mistakes, tuple(student.missed))
        content = page_html(list(map(pack, pools)), settings, aim=aim).encode()
    return [pool.id for pool in pools], content


def _engine(name: str | None, exam: Exam, notify: Callable[[str], None]) -> str:
    from quizgen.render.engine import choose_engine

    return choose_engine(name or exam.settings.engine, notify)


def _pdf(pools: Sequence[Pool], settings: Settings, engine: str) -> bytes:
    from quizgen.render.pages import practice_pdf

    return practice_pdf([question for pool in pools for question in pool.questions], settings, engine=engine)
