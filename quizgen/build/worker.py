"""The part of a build that worker processes do: each variant's record and PDFs, and parts of the key."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from quizgen.build.folder import FOLDERS, KEY_PDF, Earlier, link, pdf_name
from quizgen.exams.assemble import Ticket, generate_variant
from quizgen.exams.record.read import line_digest
from quizgen.exams.record.write import variant_line
from quizgen.exams.spec import Exam
from quizgen.exams.variant import Variant
from quizgen.problems.mistakes.catalogue import Mistake
from quizgen.render import pages
from quizgen.render.view import KeyView, Page
from quizgen.sheets import Sheet, make_sheet
from quizgen.sheets.page_code import with_page_codes
from quizgen.version import __version__


@dataclass(frozen=True)
class BuiltVariant:
    line: str  # of exam.json
    mistakes: Mapping[str, Mistake]
    key: KeyView | None
    stamps: Mapping[str, str]  # of the PDFs that it put in the staging folder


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

    def variant(self, ticket: Ticket) -> BuiltVariant:
        settings = self.exam.settings
        needed = [o for o in FOLDERS if o in self.outputs or pdf_name(o, ticket.id) in self.earlier.stamps]
        needed = [o for o in needed if o != "sheets" or settings.answer_sheet]
        variant = generate_variant(self.exam, self.seed, ticket, solutions="solutions" in needed)
        sheet = self._sheet(variant)
        line = variant_line(variant, sheet.record)
        recorded = None if self.force else self.earlier.digests.get(variant.id)
        if recorded and recorded != line_digest(line):
            raise self.earlier.refusal(f"change its variant {variant.id}")
        views: dict[str, tuple[str, Callable[[], Page]]] = {
            "quiz": ("quiz", lambda: pages.quiz_page(variant, settings)),
            "solutions": ("solutions", lambda: pages.solutions_page(variant, settings)),
            "sheets": ("sheet", lambda: pages.sheet_page(variant, settings, sheet.pages, sheet.layers)),
        }
        stamps = {}
        for output in needed:
            template, view = views[output]
            name, page = pdf_name(output, variant.id), view()
            stamp = self.stamp(page)
            if output in self.outputs:
                (self.stage / name).parent.mkdir(exist_ok=True)
                pdf = pages.page_pdf(template, page, settings, engine=self.engine)
                if output == "quiz" and settings.answer_sheet:
                    pdf = with_page_codes(pdf, self.code, variant.id, foreign=bool(settings.templates))
                (self.stage / name).write_bytes(pdf)
            elif not self.keep(name, stamp):
                continue
            stamps[name] = stamp
        keyed = "key" in self.outputs or KEY_PDF in self.earlier.stamps
        mistakes = {name: m for question in variant.questions for name, m in question.mistakes.items()}
        return BuiltVariant(line, mistakes, pages.key_view(variant) if keyed else None, stamps)

    def _sheet(self, variant: Variant) -> Sheet:
        """A variant that the folder holds keeps its sheet's layout, since it may have been printed."""
        sheet = make_sheet(variant, self.exam.settings, self.code)
        if old := self.earlier.old_sheets.get(variant.id):
            same = line_digest(variant_line(variant, old)) == self.earlier.digests[variant.id]
            form, new = old["sheet"], sheet.record["sheet"]
            if same and "scale" not in new and _outline(form) == _outline(new):
                return replace(sheet, record=old)
        return sheet

    def key_part(self, page: Page) -> bytes:
        return pages.page_pdf("key", page, self.exam.settings, engine=self.engine)


def _outline(sheet: Mapping[str, Any]) -> tuple[Any, ...]:
    """What the exam's settings decide in a sheet of any style: its paper, subtitle and id grid."""
    return sheet.get("size"), round(sheet["code"][1] - sheet["band"][2]), sheet.get("id", [])[2:]
