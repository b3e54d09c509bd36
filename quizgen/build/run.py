"""The build from start to finish. Everything is staged, and the folder changes only at the very end."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import zip_longest
from pathlib import Path
from threading import Event
from typing import Any, cast

from quizgen import limits
from quizgen.build import folder
from quizgen.build.edition import changed_refusal, is_edition, with_recorded_points
from quizgen.build.folder import FOLDERS, KEY_CSV, KEY_PDF, NEW_PDF, PRINT_PDF, Earlier, pdf_name
from quizgen.build.handout import read_handout, write_handouts
from quizgen.build.key_table import key_rows
from quizgen.build.merge import merge
from quizgen.build.papers import Papers, amends, current_students, plan_papers
from quizgen.build.print_file import write_print_file
from quizgen.build.printing import missing_fonts, with_flags, with_print_sizes
from quizgen.build.worker import Builder, BuiltVariant
from quizgen.errors import InputError, listing, suggest
from quizgen.exams.assemble import Ticket, new_seed, variant_minutes
from quizgen.exams.duration import allowed_minutes
from quizgen.exams.record.read import read_lines, read_papers
from quizgen.exams.record.write import RECORD, exam_header, finish_record, start_record
from quizgen.exams.roster import read_rosters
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
    added: tuple[str, ...] = ()  # the variants that this build added to an earlier one's


def build(
    exam: Path | str | None = None,
    *,
    variants: int | None = None,
    roster: Path | str | Sequence[Path | str] | None = None,
    spares: int | None = None,
    encoding: str | None = None,
    columns: Mapping[str, str] | None = None,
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

    Where `out` holds the same exam, its seed and its variants are the defaults; a new roster or more spares
    extend it. Raises InputError for bad input and CheckError for a wrong key; `out` is then as it was.
    """
    job = Job(jobs, progress, notify, cancel)
    outputs = _outputs(only, no_pdf)
    loaded = load_exam(None if exam is None else Path(exam), [Path(bank) for bank in banks], units=units)
    with job.writing(Path(out)):
        earlier = folder.read_earlier(Path(out))
        seed = _seed(loaded, loaded.seed if seed is None else seed, earlier, force, job.note)
        edition = loaded.code(seed)
        same = edition == earlier.code or (not force and seed == earlier.seed and is_edition(loaded, earlier))
        code = earlier.code if same else edition
        if (
            not (force or same)
            and earlier.title == loaded.settings.title
            and loaded.code(earlier.seed) != earlier.code
        ):
            raise changed_refusal(earlier)
        kept = earlier if same and not force else Earlier(folder=earlier.folder, stamps={})
        given = {"answer_sheet": answer_sheet, "formula_sheet": formula_sheet}
        loaded, flags = with_flags(loaded, given, earlier.flags if same else {}, job.note)
        if not loaded.settings.answer_sheet:
            if only is not None and "sheets" in outputs:
                raise InputError(
                    "--only: this exam has no answer sheet. Leave out sheets, or add --answer-sheet."
                )
            outputs -= {"sheets"}
        paths = [Path(each) for each in ([roster] if isinstance(roster, Path | str) else roster or ())]
        listed = read_rosters(paths, encoding, columns, job.note)
        who = _students_or_count(variants, listed, earlier if same else kept)
        who = with_print_sizes(who, loaded.settings, job.note)
        if edition != code:
            loaded = with_recorded_points(loaded, earlier)
        papers = plan_papers(loaded, seed, who, spares, kept, job.note)
        lenient = papers.extends or kept.extended == edition or amends(loaded, papers, kept)
        if edition != code and not lenient:
            raise changed_refusal(earlier)
        tickets = papers.tickets
        large = [ticket.large_print for ticket in tickets]
        handout = read_handout(loaded, any(large), job.note)
        ids = tuple(ticket.id for ticket in tickets)
        if not force:
            earlier.guard(code, ids)
        minutes = variant_minutes(loaded, seed, tickets)
        job.note(*loaded.notes, *_too_long(max(minutes), loaded.settings.duration))
        settings = replace(loaded.settings, engine=cast(Any, engine) or loaded.settings.engine)
        templates_revision = revision(settings.templates)
        pdfs = len(papers.added or ids) * len(outputs - {"key"})
        chosen = _engine(settings.engine, settings.templates, pdfs, job.note) if outputs else ""
        job.note(*missing_fonts([] if isinstance(who, int) else who, settings, chosen) if outputs else ())
        before = earlier.files

        replaced = (*FOLDERS.values(), folder.STAMPS, *(name for name in before if "/" not in name))
        with atomic_folder(earlier.folder, replaced) as stage:
            later = edition if edition != code else ""
            builder = Builder(
                loaded,
                seed,
                code,
                chosen,
                outputs,
                templates_revision,
                stage,
                earlier,
                force,
                later,
                papers.extends,
                lenient,
            )
            handouts = write_handouts(builder, handout, large) if handout else {}
            added = papers.added or kept.added
            extras = {"flags": flags, "left": papers.left, "added": added, "extended": lenient and edition}
            header = exam_header(code, seed, settings, {}) | {k: v for k, v in extras.items() if v}
            stamps, keys, mistakes, made = _variants(builder, tickets, kept, header, job)
            finish_record(
                stage / RECORD, exam_header(code, seed, settings, mistakes), kept.mistakes if lenient else {}
            )
            write_csv(stage / KEY_CSV, key_rows(read_papers(stage / RECORD)))
            stamps |= _key(builder, keys, job) | handouts
            stamps |= write_print_file(builder, PRINT_PDF, papers.in_use, bool(handout), stamps, job)
            new = [ticket for ticket in papers.in_use if ticket.id in added]
            stamps |= write_print_file(builder, NEW_PDF, new, bool(handout), stamps, job)
            job.note(*_on_recorded(made, papers, outputs, stamps))
            lost = any(each.differs and pdf_name("quiz", name) not in stamps for name, each in made.items())
            if lost and earlier.save_print_file(stage):
                job.note(f"The earlier {PRINT_PDF} is kept as {folder.EARLIER_PDF}.")
            if (
                "quiz" in outputs
                and settings.answer_sheet
                and any(pdf_name("sheets", each) not in stamps for each in papers.added or ids)
            ):
                job.note(_NO_SHEETS)
            folder.write_stamps(stage, stamps)
            earlier.carry_over(stage)
            job.stop_if_cancelled()
    removed = tuple(sorted(before - set(stamps)))
    notes, span = tuple(job.notes), (min(minutes), max(minutes))
    return Built(
        Path(out),
        settings.title,
        seed,
        ids,
        chosen or None,
        tuple(stamps),
        removed,
        notes,
        span,
        papers.added,
    )


def _outputs(only: Iterable[str] | str | None, no_pdf: bool) -> frozenset[str]:
    if only is None:
        return frozenset(() if no_pdf else OUTPUTS)
    words = (word.strip().lower() for word in (only if isinstance(only, str) else ",".join(only)).split(","))
    names = [_SPELLINGS.get(word, word) for word in words if word]
    for name in names or [""]:
        if name not in OUTPUTS:
            raise InputError(f"--only: '{name}' is not something to build. {suggest(name, OUTPUTS)}")
    return frozenset(() if no_pdf else names)


def _seed(exam: Exam, given: int | None, earlier: Earlier, force: bool, notify: Notify) -> int:
    if given is not None:
        return given
    if not force and earlier.code and (exam.code(earlier.seed) == earlier.code or is_edition(exam, earlier)):
        notify(f"{earlier.folder} holds this exam, so its seed is used again. For new numbers, add --force.")
        return earlier.seed
    return new_seed()


def _on_recorded(
    made: Mapping[str, BuiltVariant], papers: Papers, outputs: frozenset[str], stamps: Mapping[str, str]
) -> Iterator[str]:
    """Notes on the recorded variants that would now come out differently."""
    held = [name for name, each in made.items() if each.differs]
    if not held:
        return
    yield (
        f"The exam file, a problem or quizgen has changed since {len(held):,} of the papers were made. "
        "They and their PDFs stay as recorded, and are graded so."
    )
    if papers.added:
        old, new = made[held[0]].items, made[papers.added[0]].items
        asks = f" A new paper has {new} items, and an earlier one {old}." if old != new else ""
        yield f"New papers have today's problems, for the recorded points.{asks} Compare before printing."
    wanted = outputs.intersection(FOLDERS)
    if lacking := [each for each in held if any(pdf_name(output, each) not in stamps for output in wanted)]:
        yield (
            f"Some PDFs of {listing(lacking, 3)} are not in the folder, and cannot be made again. "
            "print.pdf needs every quiz."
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
    variants: int | None, listed: Sequence[Student], same: Earlier
) -> int | Sequence[Student]:
    if listed:
        if variants is not None:
            raise InputError(
                "Give --variants or --roster, not both: a roster gets one variant for each student. "
                "For unnamed papers as well, use --spares."
            )
        return listed
    if variants is None:
        return current_students(same) or len(same.owners) or DEFAULT_VARIANTS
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
    builder: Builder, tickets: Sequence[Ticket], kept: Earlier, header: dict[str, Any], job: Job
) -> tuple[dict[str, str], list[KeyView], dict[str, Mistake], dict[str, BuiltVariant]]:
    stamps: dict[str, str] = {}
    keys: list[KeyView] = []
    mistakes: dict[str, Mistake] = {}
    built: dict[str, BuiltVariant] = {}
    tasks = zip_longest(tickets, read_lines(kept.folder / RECORD) if kept.owners else ())
    job.report("Variants", 0, len(tickets))
    # Closing stops the workers before the staging folder goes, whatever went wrong.
    with closing(job.map("Variants", builder.variant, tasks, len(tickets))) as results:

        def lines() -> Iterator[str]:
            for made, ticket in zip(results, tickets, strict=True):
                built[ticket.id] = replace(made, line="")
                stamps.update(made.stamps)
                mistakes.update(made.mistakes)
                keys.extend([made.key] if made.key else [])
                yield made.line

        start_record(builder.stage / RECORD, header, lines())
    return stamps, keys, mistakes, built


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
