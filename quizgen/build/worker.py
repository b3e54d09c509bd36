"""The part of a build that worker processes do: each variant's record and PDFs, and parts of the key."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from quizgen.build.edition import bonus_problems
from quizgen.build.folder import FOLDERS, KEY_PDF, Earlier, link, pdf_name
from quizgen.errors import InputError
from quizgen.exams.assemble import Ticket, generate_variant
from quizgen.exams.record.entry import Entry
from quizgen.exams.record.read import line_digest
from quizgen.exams.record.write import RECORD, variant_line
from quizgen.exams.spec import Exam
from quizgen.exams.variant import Variant
from quizgen.problems.mistakes.catalogue import Mistake
from quizgen.render import pages
from quizgen.render.view import KeyView, Page
from quizgen.sheets import Sheet, make_sheet
from quizgen.sheets.page_code import add_page_codes
from quizgen.version import __version__


@dataclass(frozen=True)
class BuiltVariant:
    line: str  # of exam.json
    mistakes: Mapping[str, Mistake]
    key: KeyView | None
    stamps: Mapping[str, str]  # of the PDFs that it put in the staging folder
    items: int  # how many it has
    differs: bool = False  # whether it stays as recorded because it would now come out differently


@dataclass(frozen=True)
class Builder:
    """What every worker is sent. PDFs are written to the staging folder, `stage`."""

    exam: Exam
    seed: int
    code: str
    engine: str
    outputs: frozenset[str]  # the PDFs to make
    templates_revision: str
    stage: Path
    earlier: Earlier
    force: bool
    edition: str  # of the variants made now; empty for the exam's first
    extending: bool  # Then recorded variants and their PDFs stay as they are.
    lenient: bool  # whether a recorded variant that would now differ is kept, and not a reason to refuse

    def stamp(self, content: object) -> str:
        """A digest of what a PDF shows, whichever engine made it."""
        shown = repr((__version__, self.templates_revision, self.exam.settings.paper, content))
        return hashlib.sha256(shown.encode(errors="replace")).hexdigest()[:20]

    def keep(self, name: str, stamp: str) -> bool:
        """Reuse the earlier build's PDF if its stamp is the same, and say whether it was."""
        if self.earlier.stamps.get(name) != stamp:
            return False
        (self.stage / name).parent.mkdir(exist_ok=True)
        link(self.earlier.folder / name, self.stage / name)
        return True

    def variant(self, task: tuple[Ticket, str | None]) -> BuiltVariant:
        """A ticket's variant, given its line in exam.json if it has one. That paper never changes."""
        ticket, line = task
        settings = self.exam.settings
        entry = Entry(line) if line else None
        # An extension leaves a recorded variant the PDFs that it has.
        stamps = self._keep_pdfs(ticket) if entry and self.extending else {}
        needed = [o for o in FOLDERS if o in self.outputs or pdf_name(o, ticket.id) in self.earlier.stamps]
        needed = [o for o in needed if o != "sheets" or settings.answer_sheet]
        needed = [o for o in needed if pdf_name(o, ticket.id) not in stamps]
        if entry and entry.edition != self.edition:
            return self._as_recorded(ticket, entry, stamps)
        variant = generate_variant(self.exam, self.seed, ticket, solutions="solutions" in needed)
        sheet = self._sheet(variant, entry)
        line = variant_line(variant, sheet.record, self.edition)
        if entry and line_digest(entry.line) != line_digest(line):
            if not self.lenient:
                raise self.earlier.refusal(f"change its variant {variant.id}")
            return self._as_recorded(ticket, entry, stamps)
        views: dict[str, tuple[str, Callable[[], Page]]] = {
            "quiz": ("quiz", lambda: pages.quiz_page(variant, settings)),
            "solutions": ("solutions", lambda: pages.solutions_page(variant, settings)),
            "sheets": ("sheet", lambda: pages.sheet_page(variant, settings, sheet.pages, sheet.layers)),
        }
        for output in needed:
            template, view = views[output]
            name, page = pdf_name(output, variant.id), view()
            stamp = self.stamp(page)
            if output in self.outputs:
                (self.stage / name).parent.mkdir(exist_ok=True)
                (self.stage / name).write_bytes(pages.page_pdf(template, page, settings, engine=self.engine))
                if output == "quiz" and settings.answer_sheet:
                    add_page_codes(self.stage / name, self.code, variant.id, foreign=bool(settings.templates))
            elif not self.keep(name, stamp):
                continue
            stamps[name] = stamp
        mistakes = {name: m for question in variant.questions for name, m in question.mistakes.items()}
        return BuiltVariant(
            line, mistakes, pages.key_view(variant) if self._keyed else None, stamps, len(variant.items)
        )

    @property
    def _keyed(self) -> bool:
        return "key" in self.outputs or KEY_PDF in self.earlier.stamps

    def _keep_pdfs(self, ticket: Ticket) -> dict[str, str]:
        """Stage the PDFs that a recorded variant has, whatever they show, and give their stamps."""
        stamps = {}
        for name in (pdf_name(output, ticket.id) for output in FOLDERS):
            if (self.earlier.folder / name).is_file():
                (self.stage / name).parent.mkdir(exist_ok=True)
                link(self.earlier.folder / name, self.stage / name)
                stamps[name] = self.earlier.stamps.get(name, "")
        return stamps

    def _as_recorded(self, ticket: Ticket, entry: Entry, stamps: Mapping[str, str]) -> BuiltVariant:
        """A variant that cannot be made again. Only its student's details and its bonuses may change."""
        if ticket.student:
            entry.set_student(ticket.student)
        paper = entry.paper()
        if not paper or len(paper.questions) != len(self.exam.slots):
            raise InputError(
                f"{self.earlier.folder / RECORD}: variant {ticket.id} is damaged. Restore it from a backup."
            )
        flags = bonus_problems(self.exam, [each.problem for each in paper.questions])
        bonus = [str(each.number) for each, flag in zip(paper.questions, flags, strict=True) if flag]
        entry.set_bonus(bonus)
        key = pages.recorded_key_view(paper, bonus) if self._keyed else None
        return BuiltVariant(entry.line, {}, key, stamps or self._keep_pdfs(ticket), len(paper.items), True)

    def _sheet(self, variant: Variant, entry: Entry | None) -> Sheet:
        """A variant that the folder holds keeps its sheet's layout, since it may have been printed."""
        sheet = make_sheet(variant, self.exam.settings, self.code)
        if entry and entry.sheet["sheet"].get("style") == 1:
            form, new = entry.sheet["sheet"], sheet.record["sheet"]
            if "scale" not in new and _outline(form) == _outline(new):
                return replace(sheet, record=entry.sheet)
        return sheet

    def key_part(self, page: Page) -> bytes:
        return pages.page_pdf("key", page, self.exam.settings, engine=self.engine)


def _outline(sheet: Mapping[str, Any]) -> tuple[Any, ...]:
    """What the exam's settings decide in a sheet of any style: its paper, subtitle and id grid."""
    return sheet.get("size"), round(sheet["code"][1] - sheet["band"][2]), sheet.get("id", [])[2:]
