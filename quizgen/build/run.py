"""The build from start to finish. Everything is staged, and the folder changes only at the very end."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path
from threading import Event
from typing import Any, cast

from quizgen import limits
from quizgen.build import folder
from quizgen.build.folder import FOLDERS, HANDOUTS, KEY_CSV, KEY_PDF, PRINT_PDF, Earlier, pdf_name
from quizgen.build.handout import read_handout, write_handouts
from quizgen.build.key_table import key_rows
from quizgen.build.merge import merge
from quizgen.build.printing import missing_fonts, with_flags, with_print_sizes
from quizgen.build.worker import Builder
from quizgen.errors import InputError, suggest
from quizgen.exams.assemble import Ticket, new_seed, plan_variants, variant_minutes
from quizgen.exams.duration import allowed_minutes
from quizgen.exams.record.read import read_papers
from quizgen.exams.record.write import RECORD, exam_header, finish_record, start_record
from quizgen.exams.roster import read_roster
from quizgen.exams.spec import Exam, load_exam
from quizgen.exams.variant import Student
from quizgen.files import atomic_folder
from quizgen.jobs import Job, Notify, Progress
from quizgen.problems.mistakes.catalogue import Mistake
from quizgen.render.engine import ENGINES, choose_engine
from quizgen.render.pages import key_page
from quizgen.render.templates import overrides, revision
from quizgen.render.view import KeyView
from quizgen.tables import write_csv
from quizgen.units import System

OUTPUTS = ("quiz", "key", "solutions", "sheets")
DEFAULT_VARIANTS = 4
# An engine lays out a part of the key in memory: at most so many variants, and about so many lines.
KEY_VARIANTS = 50
_KEY_LINES = 3000
_MODEL_LINES = 25  # of an open item's model answer
_LONG_RUN = 30  # PDFs
_CLEARLY_LONGER = 1.1  # times the time allowed
_NO_SHEETS = (
    "The papers say to answer on the answer sheet, and none was made. Unless you have sheets of your own, "
    "add sheets to --only, or build with --no-answer-sheet."
)
_SPELLINGS = {"quizzes": "quiz", "keys": "key", "solution": "solutions", "sheet": "sheets"}


@dataclass(frozen=True)
class Built:
    """What a build left in `folder`. Files are named from there, with forward slashes."""

    folder: Path
    title: str
    seed: int
    variants: tuple[str, ...]
    engine: str | None  # None where no PDF was made
    pdfs: tuple[str, ...]  # made now, or kept from an earlier build
    removed: tuple[str, ...]  # an earlier build's PDFs that were out of date
    notes: tuple[str, ...] = ()
    minutes: tuple[float, float] = (0, 0)  # estimates for the shortest variant and the longest


def build(
    exam: Path | str | None = None,
    *,
    variants: int | None = None,
    roster: Path | str | None = None,
    seed: int | None = None,
    units: System | None = None,
    out: Path | str = "output",
    engine: str | None = None,
    only: Iterable[str] | str | None = None,
    no_pdf: bool = False,
    answer_sheet: bool | None = None,
    formula_sheet: bool | None = None,
    jobs: int | None = None,
    banks: Sequence[Path | str] = (),
    force: bool = False,
    progress: Progress | None = None,
    notify: Notify | None = None,
    cancel: Event | None = None,
) -> Built:
    """Build an exam file, a bundled exam or by default the bending and shear exam, as `quizgen build` does.

    Where `out` holds the same exam, its seed and its variants are the defaults. Raises InputError for bad
    input and CheckError for a wrong key; `out` is then as it was.
    """
    job = Job(jobs, progress, notify, cancel)
    outputs = _outputs(only, no_pdf)
    loaded = load_exam(None if exam is None else Path(exam), [Path(bank) for bank in banks], units=units)
    with job.writing(Path(out)):
        earlier = folder.read_earlier(Path(out))
        seed = _seed(loaded, loaded.seed if seed is None else seed, earlier, force, job.note)
        code = loaded.code(seed)
        same = earlier if earlier.code == code else None
        given = {"answer_sheet": answer_sheet, "formula_sheet": formula_sheet}
        loaded, flags = with_flags(loaded, given, same.flags if same else {}, job.note)
        if not loaded.settings.answer_sheet:
            if only is not None and "sheets" in outputs:
                raise InputError(
                    "--only: this exam has no answer sheet. Leave out sheets, or add --answer-sheet."
                )
            outputs -= {"sheets"}
        who = with_print_sizes(_students_or_count(variants, roster, same), loaded.settings, job.note)
        tickets = plan_variants(loaded, seed, who)
        large = [bool(ticket.student and ticket.student.large_print) for ticket in tickets]
        handout = read_handout(loaded, any(large), job.note)
        ids = tuple(ticket.id for ticket in tickets)
        if not force:
            _guard_edition(earlier, loaded)
            earlier.guard(code, ids)
        minutes = variant_minutes(loaded, seed, tickets)
        job.note(*loaded.notes, *_too_long(max(minutes), loaded.settings.duration))
        settings = replace(loaded.settings, engine=cast(Any, engine) or loaded.settings.engine)
        templates_revision = revision(settings.templates)
        pdfs = len(ids) * len(outputs - {"key"})
        chosen = _engine(settings.engine, settings.templates, pdfs, job.note) if outputs else ""
        job.note(*missing_fonts([] if isinstance(who, int) else who, settings, chosen) if outputs else ())
        before = earlier.files

        replaced = (*FOLDERS.values(), folder.STAMPS, *(name for name in before if "/" not in name))
        with atomic_folder(earlier.folder, replaced) as stage:
            builder = Builder(loaded, seed, code, chosen, outputs, templates_revision, stage, earlier, force)
            handouts = write_handouts(builder, handout, large) if handout else {}
            header = exam_header(code, seed, settings, {}) | ({"flags": flags} if flags else {})
            stamps, keys, mistakes = _variants(builder, tickets, header, job)
            finish_record(stage / RECORD, exam_header(code, seed, settings, mistakes))
            write_csv(stage / KEY_CSV, key_rows(read_papers(stage / RECORD)))
            stamps |= _key(builder, keys, job) | handouts
            stamps |= _print_file(builder, ids, [HANDOUTS[each] for each in large if handout], stamps, job)
            if (
                "quiz" in outputs
                and settings.answer_sheet
                and any(pdf_name("sheets", each) not in stamps for each in ids)
            ):
                job.note(_NO_SHEETS)
            folder.write_stamps(stage, stamps)
            earlier.carry_over(stage)
            job.stop_if_cancelled()
    removed = tuple(sorted(before - set(stamps)))
    notes, span = tuple(job.notes), (min(minutes), max(minutes))
    return Built(Path(out), settings.title, seed, ids, chosen or None, tuple(stamps), removed, notes, span)


def _outputs(only: Iterable[str] | str | None, no_pdf: bool) -> frozenset[str]:
    if only is None:
        return frozenset(() if no_pdf else OUTPUTS)
    words = (word.strip().lower() for word in (only.split(",") if isinstance(only, str) else only))
    names = [_SPELLINGS.get(word, word) for word in words if word]
    for name in names or [""]:
        if name not in OUTPUTS:
            raise InputError(f"--only: '{name}' is not something to build. {suggest(name, OUTPUTS)}")
    return frozenset(() if no_pdf else names)


def _seed(exam: Exam, given: int | None, earlier: Earlier, force: bool, notify: Notify) -> int:
    if given is not None:
        return given
    if not force and earlier.code and exam.code(earlier.seed) == earlier.code:
        notify(f"{earlier.folder} holds this exam, so its seed is used again. For new numbers, add --force.")
        return earlier.seed
    return new_seed()


def _guard_edition(earlier: Earlier, exam: Exam) -> None:
    """Refuse to replace an exam that looks like this one, but that even its own seed would not give again."""
    if earlier.code and earlier.title == exam.settings.title and exam.code(earlier.seed) != earlier.code:
        raise InputError(
            f"{earlier.folder} holds a different exam of the same title ('{earlier.title}', seed "
            f"{earlier.seed}). The exam file, the units, a problem or quizgen itself has changed since, so "
            "no seed gives its questions again. If it was printed, keep the folder, which can still be "
            "graded, and choose another with --out. If not, replace it with --force."
        )


def _too_long(minutes: float, duration: str) -> list[str]:
    allowed = allowed_minutes(duration)
    if allowed is None or minutes <= allowed * _CLEARLY_LONGER:
        return []
    return [
        f"A paper takes up to an estimated {round(minutes, 2):g} minutes, but 'duration' is {duration}. "
        "Ask fewer questions or parts, or allow more time."
    ]


def _students_or_count(
    variants: int | None, roster: Path | str | None, same: Earlier | None
) -> int | Sequence[Student]:
    if roster is not None:
        if variants is not None:
            raise InputError(
                "Give --variants or --roster, not both: a roster gets one variant for each student."
            )
        return read_roster(Path(roster))
    if variants is None:
        return (same and (same.students or len(same.digests))) or DEFAULT_VARIANTS
    if not 1 <= variants <= limits.VARIANTS:
        raise InputError(f"--variants: {variants} is out of range. Ask for 1 to {limits.VARIANTS:,}.")
    return variants


def _engine(name: str | None, templates: Path | None, pdfs: int, notify: Notify) -> str:
    engine = choose_engine(name, notify)
    if engine == "weasyprint" and pdfs >= _LONG_RUN:
        notify(f"Making {pdfs} PDFs with WeasyPrint. --engine typst is four or more times as fast.")
    if templates and not overrides(templates, engine):
        other = next(each for each in ENGINES if each != engine)
        hint = (
            f"Those there are for --engine {other}."
            if overrides(templates, other)
            else "Check the files' names."
        )
        notify(f"Nothing in {templates} replaces a template of the {engine} engine. {hint}")
    return engine


def _variants(
    builder: Builder, tickets: Sequence[Ticket], header: dict[str, Any], job: Job
) -> tuple[dict[str, str], list[KeyView], dict[str, Mistake]]:
    stamps: dict[str, str] = {}
    keys: list[KeyView] = []
    mistakes: dict[str, Mistake] = {}
    job.report("Variants", 0, len(tickets))
    # Closing stops the workers before the staging folder goes, whatever went wrong.
    with closing(job.map("Variants", builder.variant, tickets)) as results:

        def lines() -> Iterator[str]:
            for made in results:
                stamps.update(made.stamps)
                mistakes.update(made.mistakes)
                keys.extend([made.key] if made.key else [])
                yield made.line

        start_record(builder.stage / RECORD, header, lines())
    return stamps, keys, mistakes


def _key(builder: Builder, keys: Sequence[KeyView], job: Job) -> dict[str, str]:
    if not keys:
        return {}
    lines = max(len(key.rows) + _MODEL_LINES * len(key.open) for key in keys)
    size = max(1, min(KEY_VARIANTS, _KEY_LINES // lines))
    groups = [keys[start : start + size] for start in range(0, len(keys), size)]
    parts = [
        key_page(group, builder.exam.settings, number, len(groups)) for number, group in enumerate(groups, 1)
    ]
    stamp = builder.stamp([builder.stamp(part) for part in parts])
    if "key" not in builder.outputs:
        return {KEY_PDF: stamp} if builder.keep(KEY_PDF, stamp) else {}
    job.report("Answer key", 0, len(parts))
    with closing(job.map("Answer key", builder.key_part, parts)) as pdfs:
        if len(parts) == 1:
            (builder.stage / KEY_PDF).write_bytes(b"".join(pdfs))
        else:
            merge(pdfs, builder.stage / KEY_PDF)
    return {KEY_PDF: stamp}


def _print_file(
    builder: Builder, ids: Sequence[str], handouts: Sequence[str], stamps: dict[str, str], job: Job
) -> dict[str, str]:
    """Each variant's quiz, any handout, then its sheet if all have one. It needs every quiz and handout."""
    complete = [
        output for output in ("quiz", "sheets") if all(pdf_name(output, each) in stamps for each in ids)
    ]
    if "quiz" not in complete or not set(handouts) <= set(stamps):
        return {}
    names: list[str] = []
    for index, each in enumerate(ids):
        quiz, *sheet = (pdf_name(output, each) for output in complete)
        names += [quiz, *handouts[index : index + 1], *sheet]
    stamp = builder.stamp([stamps[name] for name in names])
    if not builder.outputs.intersection(complete) and builder.keep(PRINT_PDF, stamp):
        return {PRINT_PDF: stamp}
    if not builder.outputs:
        return {}

    def sources() -> Iterator[Path]:
        for index, name in enumerate(names, 1):
            yield builder.stage / name
            job.report("Print file", index * len(ids) // len(names), len(ids))

    merge(
        sources(),
        builder.stage / PRINT_PDF,
        duplex=True,
        repeated={builder.stage / name for name in handouts},
    )
    return {PRINT_PDF: stamp}
