"""`export`: draw an exam's pools, and write them in the format of an LMS."""

from __future__ import annotations

import math
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from pathlib import Path

from quizgen import limits
from quizgen.errors import InputError, suggest
from quizgen.exams.assemble import choose_seed, generate_pool
from quizgen.exams.spec import Exam, bank_exam, load_exam
from quizgen.export.markup import digest
from quizgen.export.output import deliver, file_notes, size_text, write_within
from quizgen.export.pools import Format, Package, Pool, make_pools
from quizgen.figures.spec import Figure
from quizgen.parallel import Progress, no_progress, parallel_map
from quizgen.units import System

FORMATS = ("moodle", "canvas", "qti21", "scorm")
_DPI = 180  # half as many pixels again as the figure is shown at


@dataclass(frozen=True, slots=True)
class Exported:
    """What was written. `notes` say what was adapted to the format, and `steps` how to import the files."""

    files: tuple[Path, ...]
    seed: int
    summary: tuple[str, ...]
    notes: tuple[str, ...] = ()
    steps: tuple[str, ...] = ()


def export(
    exam: Path | str | None = None,
    *,
    format: str,
    out: Path | str,
    variants: int = 20,
    seed: int | None = None,
    units: System | None = None,
    banks: Sequence[Path | str] = (),
    whole_bank: bool = False,
    separate_parts: bool = False,
    max_size: float | None = None,
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> Exported:
    """Write `variants` variants of each question to `out`, or to several files of at most `max_size` MB.

    Without `exam` the bundled exam is used, and with `whole_bank` every problem.
    """
    exam, out, folders = None if exam is None else Path(exam), Path(out), list(map(Path, banks))
    _check(exam, format, out, variants, whole_bank, separate_parts, max_size)
    loaded = bank_exam(folders, units=units) if whole_bank else load_exam(exam, folders, units=units)
    seed = choose_seed(loaded, seed)
    if format == "scorm":
        from quizgen.export.formats.scorm import export_scorm

        lines = export_scorm(loaded, out, variants=variants, seed=seed, jobs=jobs, progress=progress)
        return Exported((out,), seed, tuple(lines))

    form = _format(format)
    with tempfile.TemporaryDirectory(prefix="quizgen-") as folder:
        job = _Job(loaded, seed, format, variants, separate_parts, Path(folder))
        pools, notes = _draw(job, jobs, progress)
        package = Package(f"x{job.salt}", _title(form, loaded, seed), loaded.settings, pools, job.spool)
        written = write_within(form, package, math.inf if max_size is None else max_size * limits.MB)
        files = deliver(written, out)
    notes += form.settings_notes(loaded.settings) + file_notes(form, files)
    count = sum(len(pool.entries) for pool in pools)
    summary = [f"{form.name}: {count:,} questions in {len(pools)} pools, with seed {seed}."]
    summary += [f"Wrote {path} ({size_text(path.stat().st_size)})." for path in files]
    return Exported(files, seed, tuple(summary), tuple(notes), tuple(form.steps(pools)))


def _check(
    exam: Path | None,
    name: str,
    out: Path,
    variants: int,
    whole_bank: bool,
    separate: bool,
    size: float | None,
) -> None:
    if name not in FORMATS:
        raise InputError(f"'{name}' is not an export format. {suggest(name, FORMATS)}")
    if not 1 <= variants <= limits.VARIANTS:
        raise InputError(f"--variants must be from 1 to {limits.VARIANTS:,}.")
    if size is not None and not 0 < size < math.inf:
        raise InputError("--max-size must be a number of megabytes above 0.")
    if exam is not None and whole_bank:
        raise InputError(f"{exam}: --all exports the whole bank instead of an exam. Give one or the other.")
    if name == "scorm" and (separate or size is not None):
        raise InputError("A SCORM package is one page. Leave out --max-size and --separate-parts.")
    if out.is_dir():
        raise InputError(f"{out}: this is a folder. Name a file to write.")
    if out.suffix.lower() in (".yaml", ".yml") or (exam is not None and out.resolve() == exam.resolve()):
        suffix = ".xml" if name == "moodle" else ".zip"
        raise InputError(f"{out}: --out names the file to write, not the exam. End it with {suffix}.")


def _format(name: str) -> Format:
    form: Format = import_module(f"quizgen.export.formats.{name}").FORMAT
    return form


def _title(form: Format, exam: Exam, seed: int) -> str:
    # Moodle joins categories of the same name, so two exports must not share one.
    return f"{exam.settings.title[:120]} ({exam.code(seed)})" if form.merge else exam.settings.title[:120]


@dataclass(frozen=True, slots=True)
class _Job:
    """What a worker needs. Workers leave their output in `spool`, so that memory stays flat."""

    exam: Exam
    seed: int
    format: str
    variants: int
    separate: bool
    spool: Path

    @property
    def salt(self) -> str:
        return digest(self.exam.code(self.seed), self.variants, self.separate)


@dataclass(frozen=True, slots=True)
class _Picture:
    """A figure that is still to be rasterised. Its SVG is in the spool."""

    name: str
    source: str
    width: float
    height: float


def _draw_slot(job: _Job, slot: int) -> tuple[list[Pool], list[str], list[_Picture]]:
    form, exam = _format(job.format), job.exam
    questions = generate_pool(exam, job.seed, slot, job.variants)
    pools, notes, figures = make_pools(
        form,
        questions,
        number=f"{slot + 1:0{len(str(len(exam.slots)))}}",
        salt=job.salt,
        scoring=exam.settings.scoring,
        separate=job.separate,
        spool=job.spool,
    )
    if len(questions) < job.variants:
        notes.append(
            f"There are fewer distinct variants than the {job.variants} asked for, and all are used."
        )
    offered, drawn = len(exam.slots[slot].problems), len({question.problem for question in questions})
    if drawn < offered:
        notes.append(
            f"Only some of the {offered} problems to pick from are in this pool. Pools share them out, "
            "so that no student gets one twice, and none holds more problems than variants."
        )
    pictures = []
    if form.dialect.suffix == ".png":
        for name, figure in figures.items():
            pictures.append(_Picture(name, f"{slot}-{name}.svg", figure.width, figure.height))
            (job.spool / pictures[-1].source).write_bytes(figure.svg.encode())
    return pools, notes, pictures


def _rasterise(spool: Path, picture: _Picture) -> None:
    from quizgen.figures.raster import png

    svg = (spool / picture.source).read_bytes().decode()
    (spool / picture.name).write_bytes(png(Figure(svg, "", picture.width, picture.height), _DPI))


def _draw(job: _Job, jobs: int | None, progress: Progress) -> tuple[tuple[Pool, ...], list[str]]:
    """Every pool, with its images in the spool, and each note once with the questions that it concerns."""
    pools: list[Pool] = []
    concerns: dict[str, list[int]] = {}
    pictures: dict[str, _Picture] = {}
    count = len(job.exam.slots)
    for number, (made, notes, linked) in enumerate(
        parallel_map(partial(_draw_slot, job), range(count), jobs), 1
    ):
        pools += made
        pictures |= {picture.name: picture for picture in linked}
        for note in notes:
            concerns.setdefault(note, []).append(number)
        progress("Drawing questions", number, count)
    if pictures:
        for done, _ in enumerate(parallel_map(partial(_rasterise, job.spool), pictures.values(), jobs), 1):
            progress("Drawing figures", done, len(pictures))
    return tuple(pools), [f"{_listed(numbers)}: {note}" for note, numbers in concerns.items()]


def _listed(numbers: Sequence[int]) -> str:
    """
    >>> _listed([1, 3, 4, 5])
    'Q1, Q3–5'
    """
    starts = [number for number in numbers if number - 1 not in numbers]
    ends = [number for number in numbers if number + 1 not in numbers]
    return ", ".join(f"Q{a}" if a == b else f"Q{a}–{b}" for a, b in zip(starts, ends, strict=True))
