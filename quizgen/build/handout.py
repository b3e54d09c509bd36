"""What goes with every paper: the formula sheet, and the instructor's own PDFs."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass

from quizgen.build.folder import HANDOUTS
from quizgen.build.merge import merge
from quizgen.build.worker import Builder
from quizgen.errors import InputError
from quizgen.exams.spec import Exam
from quizgen.jobs import Notify
from quizgen.render import pages
from quizgen.render.view import Page
from quizgen.sheets.page_code import add_page_codes


@dataclass(frozen=True)
class Handout:
    formulas: Page | None
    attached: tuple[bytes, ...]


def read_handout(exam: Exam, large_print: bool, notify: Notify) -> Handout | None:
    """Done before any variant is made, so that a bad file is refused at once."""
    settings = exam.settings
    formulas, attached = None, []
    if settings.formula_sheet:
        from quizgen.exams.formula_sheet import formula_sheet

        sheet = formula_sheet(exam)
        formulas = pages.formulas_page(sheet.sections, settings)
        for note in sheet.notes:
            notify(note)
    for path in settings.attach:
        from quizgen.build.attachments import attachment

        attached.append(attachment(path, pages.PAPERS[settings.paper]))
        if large_print:
            notify(f"{path} is not enlarged for large print. Give those students a larger copy yourself.")
    return Handout(formulas, tuple(attached)) if formulas or attached else None


def write_handouts(builder: Builder, handout: Handout, large_print: Sequence[bool]) -> dict[str, str]:
    """Stage one for each size of print in use, and give their stamps. They are made with the quizzes."""
    settings, stamps = builder.exam.settings, {}
    digests = [hashlib.sha256(each).hexdigest() for each in handout.attached]
    for large in sorted(set(large_print)):
        name = HANDOUTS[large]
        page = handout.formulas and (
            pages.in_large_print(handout.formulas, settings) if large else handout.formulas
        )
        stamp = builder.stamp((page, digests))
        if "quiz" in builder.outputs:
            path = builder.earlier.folder / name
            if path.exists() and name not in builder.earlier.stamps and not builder.force:
                raise InputError(f"{path} is not from a build. Move it, or replace it with --force.")
            made = [pages.page_pdf("formulas", page, settings, engine=builder.engine)] if page else []
            merge([*made, *handout.attached], staged := builder.stage / name)
            if settings.answer_sheet:
                add_page_codes(staged, builder.code, "", foreign=True)
        elif not builder.keep(name, stamp):
            continue
        stamps[name] = stamp
    return stamps
