"""responses.csv, which the instructor edits, and the memory that keeps those edits through later runs."""

import hashlib
import re
import shutil
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path

from pydantic import ConfigDict, TypeAdapter, ValidationError, with_config

from quizgen.errors import InputError
from quizgen.exams.variant import Student
from quizgen.grading.class_list import CONFIRMED, ClassList, completed
from quizgen.grading.responses.downloads import cells_of, with_edits
from quizgen.grading.responses.from_scans import unread
from quizgen.grading.responses.from_tables import read_responses
from quizgen.grading.responses.response import NAME_LINE, ON_ROSTER, LmsMarks, Response, Review
from quizgen.grading.scans.result import Doubt, SheetPicture, sheet_missing
from quizgen.jobs import Notify
from quizgen.rng import digest
from quizgen.tables import write_csv

RESPONSES = "responses.csv"
MEMORY = ".grading.json"


@dataclass(frozen=True, slots=True)
class FirstRead:
    """A row as it came from its scan or table."""

    digest: str
    student: Student
    queries: tuple[Doubt, ...] = ()
    pictures: tuple[SheetPicture, ...] = ()
    marks: LmsMarks | None = None
    cells: dict[str, str] | None = None  # of an LMS's row, so that a later download can keep edits to it


@with_config(ConfigDict(ser_json_bytes="base64", val_json_bytes="base64"))
@dataclass(slots=True)
class Memory:
    """What a run leaves in the output folder for the next."""

    exam: str
    written: str = ""  # the hash of responses.csv as it was written
    rows: dict[str, FirstRead] = field(default_factory=dict)  # by source
    pages: list[Review] = field(default_factory=list)  # unread pages, from before they had rows
    scores: dict[str, tuple[float | None, float | None]] = field(default_factory=dict)  # and their maxima
    options: dict[str, str] = field(default_factory=dict)  # flags that bear on the scores
    feedback: list[str] | None = None  # the PDFs that it made, where that is known
    scanned: list[list[str]] = field(default_factory=list)  # the rows of the list of scanned pages
    unsettled: list[str] = field(default_factory=list)  # the sources of the rows under review
    doubted_ids: dict[str, tuple[str, str]] = field(default_factory=dict)  # by source: an id, and why


def read_memory(out: Path, exam: str) -> Memory:
    try:
        memory = TypeAdapter(Memory).validate_json((out / MEMORY).read_bytes())
    except (FileNotFoundError, NotADirectoryError, ValidationError):
        return Memory(exam)  # Any responses.csv then counts as the instructor's own, and is kept.
    if memory.exam != exam:
        raise InputError(
            f"{out}: holds the grades of another exam. Move it away, or choose another --out. "
            "A make-up is graded into its own folder, and then added with --makeup."
        )
    return memory


def write_memory(folder: Path, memory: Memory) -> None:
    (folder / MEMORY).write_bytes(TypeAdapter(Memory).dump_json(memory))


def _digest(response: Response) -> str:
    answers = sorted((number, cell) for number, cell in response.answers.items() if cell)
    return digest(response.student.id, response.variant, answers)[:20]


def _first_read(row: Response) -> FirstRead:
    lasting = tuple(doubt for doubt in row.doubts if doubt.item)
    cells = cells_of(row) if row.marks else None
    return FirstRead(_digest(row), row.student, lasting, row.pictures, row.marks, cells)


def _file_hash(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


class Worksheet:
    """The rows to grade: those just read, with the edits that the output folder's responses.csv holds."""

    def __init__(
        self, out: Path, memory: Memory, people: ClassList, notify: Notify, encoding: str | None = None
    ) -> None:
        self.encoding = encoding  # for when a spreadsheet has saved the file
        self.path, self.memory, self.people, self.notify = out / RESPONSES, memory, people, notify
        self.rows: list[Response] = []
        self.first: dict[str, FirstRead] = {}
        self.untouched = False  # whether the file is the only input, and so stays as it is
        self._current: list[Response] = []

    def is_file(self, path: Path) -> bool:
        return self.path.exists() and path.exists() and path.samefile(self.path)

    def gather(self, fresh: Sequence[Response], *, named: bool) -> None:
        """Combine newly read rows with the file's. `named`: responses.csv is itself one of the inputs."""
        read = {page for row in fresh for page in _source(row).split("; ")}
        older = [page for page in self.memory.pages if page.file not in read]
        fresh = [*fresh, *(unread(page.file, page.reason, page.picture) for page in older)]
        if named:
            self._current = self._read(self.notify)
        elif self.path.is_file() and self.memory.rows:
            try:
                self._current = self._read(lambda _: None)
            except InputError as error:
                self.notify(f"Earlier edits could not be carried over. {error}")
        fresh = self._update_downloaded(fresh)
        if named:
            self.rows, self.first, self.untouched = list(self._current), dict(self.memory.rows), not fresh
        present: dict[str, list[Response]] = {}
        for row in self._current:
            present.setdefault(row.source, []).append(row)

        kept = 0
        seen_before = self._seen_before(fresh) if self._current else {}
        self.first |= {source: self.memory.rows[source] for source in seen_before.values()}
        for index, row in enumerate(fresh):
            if (source := seen_before.get(index)) is None:
                self._add(row)
            elif not named:
                now = present.get(source, [])
                edited = len(now) != 1 or self._edited(now[0])
                self.rows += now if edited else [replace(row, source=source)]
                kept += edited
        if seen_before and not named:
            added = [row for row in self._current if row.source not in self.memory.rows]
            self.rows += added
            kept += len(added)
        if not named:  # Leaving a page's file out of a run does not settle the page.
            have = read | {row.source for row in self.rows}
            for row in self._current:
                if row.unread and row.source not in have:
                    self._add(row)
            if not seen_before:
                self._keep_unsettled()
        self._drop_answered_pages()
        if kept:
            self.notify(
                f"Kept your edits to {kept} of the rows in {self.path}. Delete that file to start afresh."
            )

    def _keep_unsettled(self) -> None:
        """A run of none but new students, such as a late paper alone, does not settle the earlier ones."""
        earlier = [row for row in self._current if not row.unread]
        ids = {row.student.id.casefold() for row in self.rows}
        if not earlier or any(row.student.id and row.student.id.casefold() in ids for row in earlier):
            return
        for row in earlier:
            if row.source in self.memory.unsettled and row.source not in self.first and not self._edited(row):
                self._add(row)
        self.notify(
            "None of the last run's students is in these files, so only those under review are kept. "
            f"To add papers to a class, also name its {RESPONSES}, or its first files."
        )

    def keep_doubted_ids(self) -> None:
        """For a run with no roster, which could not raise those doubts again."""
        for index, row in enumerate(self.rows):
            doubted, reason = self.memory.doubted_ids.get(row.source, (None, ""))
            if doubted == row.student.id:
                self.rows[index] = replace(row, doubts=(*row.doubts, Doubt("", ON_ROSTER, reason)))

    def with_reviews(self, memory: Memory, reviews: Sequence[Review], *, roster: bool) -> Memory:
        """The memory, with what is still open."""
        rows = {self.line(index): row for index, row in enumerate(self.rows)}
        opened = [(rows[each.line], each) for each in reviews if each.line in rows]
        doubted = {
            row.source: (row.student.id, each.reason)
            for row, each in reversed(opened)
            if each.item == "student_id" and (roster or any(doubt.item == ON_ROSTER for doubt in row.doubts))
        }
        return replace(memory, unsettled=sorted({row.source for row, _ in opened}), doubted_ids=doubted)

    def _update_downloaded(self, fresh: Sequence[Response]) -> list[Response]:
        """Update an earlier download's rows, as if they had first been read as they are now."""
        places: dict[str, list[int]] = {}
        for index, row in enumerate(self._current):
            if (first := self.memory.rows.get(row.source)) and first.cells:
                places.setdefault(first.student.id.casefold(), []).append(index)
        times = Counter(row.student.id.casefold() for row in fresh)
        updated = []
        for row in fresh:
            key = row.student.id.casefold()
            if row.marks and times[key] == len(places.get(key, ())) == 1:
                edited = self._current[places[key][0]]
                row, first = replace(row, source=edited.source), self.memory.rows[edited.source]
                merged, overruled = with_edits(row, first.cells or {}, edited)
                if row.marks != first.marks:  # A confirmation was of the earlier marks.
                    merged = replace(merged, variant=merged.variant.removesuffix(CONFIRMED))
                self._current[places[key][0]], self.memory.rows[row.source] = merged, _first_read(row)
                if overruled:
                    who = row.student.name or key
                    self.notify(f"The download replaces your edits for {who}: {', '.join(overruled)}.")
            updated.append(row)
        return updated

    def _drop_answered_pages(self) -> None:
        """A question paper waits for its answer sheet only until a row has that, from whichever run."""
        papers = (self.people.paper(row.variant.lstrip("?")) for row in self.rows if row.variant)
        settled = {sheet_missing(paper.student_id or "", paper.id) for paper in papers if paper}
        for row in [row for row in self.rows if row.unread]:
            if any(doubt.reason in settled for doubt in row.doubts):
                self.rows.remove(row)
                if not self.untouched:
                    self.first.pop(row.source, None)

    def _read(self, notify: Notify) -> list[Response]:
        return [self._recalled(row) for row in read_responses(self.path, self.people, notify, self.encoding)]

    def _seen_before(self, fresh: Sequence[Response]) -> dict[int, str]:
        """For each row that an earlier run read with the same content, by index: the source that it had."""
        digests = [_digest(row) for row in fresh]
        unclaimed = dict(self.memory.rows)
        found = {}
        for index, row in enumerate(fresh):
            source = _source(row)
            first = unclaimed.get(source)
            # Unread pages differ only in their pictures, and a new scan may have an old one's file name.
            if first and first.digest == digests[index] and (not row.unread or first.queries == row.doubts):
                found[index] = source
                del unclaimed[source]
        # The file may have been renamed, or its rows sorted.
        moved = {first.digest: source for source, first in unclaimed.items() if first.student.id}
        for index, each in enumerate(digests):
            if index not in found and each in moved:
                found[index] = moved.pop(each)
        return found

    def _add(self, row: Response) -> None:
        source = _source(row)
        if row.row and row.source in self.memory.rows and source not in self.first:  # from a copy of the file
            self.first[source] = self.memory.rows[source]
            self.rows.append(self._recalled(row))
            return
        names = (source if copy == 1 else f"{source} ({copy})" for copy in count(1))
        source = next(name for name in names if name not in self.first)
        self.first[source] = _first_read(row)
        self.rows.append(replace(row, source=source))

    def _recalled(self, row: Response) -> Response:
        """The row with what responses.csv cannot hold: crops, an email, zeros that a spreadsheet drops."""
        if not (first := self.memory.rows.get(row.source)):
            return row
        student = row.student
        if (
            student.id not in ("", student.name)
            and not first.student.name
            and self.people.named(student.name)
        ):
            student = replace(
                student, name=""
            )  # It came from the class list, so it says nothing of the paper.
        if student.id and student.id in (first.student.id, first.student.id.lstrip("0")):
            student = completed(replace(student, id=first.student.id), first.student)
        bubbled = student.id == first.student.id and any(each.item == NAME_LINE for each in first.queries)
        doubts = row.doubts + first.queries
        return replace(row, student=student, doubts=doubts, pictures=first.pictures, bubbled_id=bubbled)

    def _edited(self, row: Response) -> bool:
        first = self.memory.rows.get(row.source)
        return not first or first.digest != _digest(row) or first.student.name not in ("", row.student.name)

    def line(self, index: int) -> int | None:
        """The row of responses.csv that holds `rows[index]`."""
        return self.rows[index].row if self.untouched else index + 2

    def write(self, stage: Path) -> str:
        """Stage responses.csv, and a copy of the old one if it holds a person's work. Returns its hash."""
        if self.untouched:
            return self.memory.written
        write_csv(stage / RESPONSES, self._table())
        written = _file_hash(stage / RESPONSES)
        if self.path.is_file() and (old := _file_hash(self.path)) != written:
            lost = Counter(_digest(row) for row in self._current if self._edited(row))
            lost -= Counter(map(_digest, self.rows))
            if lost or old != self.memory.written:
                names = (f"responses-edited-{copy}.csv" for copy in count(1))
                name = next(name for name in names if not self.path.with_name(name).exists())
                shutil.copyfile(self.path, stage / name)
                unused = (
                    f" Your edits to {lost.total()} of its rows were NOT used in this run." if lost else ""
                )
                self.notify(f"The earlier {RESPONSES} is saved as {self.path.with_name(name)}.{unused}")
        return written

    def _table(self) -> Iterator[list[str]]:
        numbers = {item.number for paper in self.people.record.variants for item in paper.items}
        numbers |= {number for row in self.rows for number, cell in row.answers.items() if cell}
        order = sorted(numbers, key=_natural)
        yield ["student_id", "variant", *order, "name", "source"]
        for row in self.rows:
            known, _ = self.people.identify(row.student, row.variant)
            name = row.student.name or (known.name if known else "")
            yield [row.student.id, row.variant, *(row.answers.get(n, "") for n in order), name, row.source]


def _source(row: Response) -> str:
    return row.source or f"{Path(row.file).name} row {row.row}"


def _natural(number: str) -> tuple[int, int, str]:
    return int("0" + re.split("[^0-9]", number)[0]), len(number), number
