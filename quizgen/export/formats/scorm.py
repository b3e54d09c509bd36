"""SCORM 1.2: the practice page as a package that reports a score to an LMS and resumes from it."""

from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from quizgen.errors import InputError
from quizgen.exams.spec import Exam
from quizgen.export.archive import zip_member
from quizgen.export.markup import DECLARATION, digest, encode, tag, text
from quizgen.export.output import PageFormat, size_text
from quizgen.files import atomic_file
from quizgen.jobs import Job
from quizgen.practice.page import pack, page_html
from quizgen.practice.pools import generate_pools, one_slot_each
from quizgen.practice.run import ANSWERS_READABLE, PAGE_VARIANTS, checked_count, unreserved_notes

PAGE = "index.html"
MOST_PROBLEMS = 300  # whose progress fits in the 4,096 characters of suspend_data, with room for mistakes


def export_scorm(exam: Exam, out: Path, variants: int, seed: int, job: Job) -> list[str]:
    """Write the package, and return the lines that tell the user of it."""
    count = checked_count(variants, PAGE_VARIANTS)
    if (size := len(one_slot_each(exam).slots)) > MOST_PROBLEMS:
        raise InputError(f"SCORM can keep progress on {MOST_PROBLEMS} problems, not {size}. Export fewer.")
    problems = list(map(pack, generate_pools(exam, seed, count, job)))
    ident = "x" + digest(exam.settings.title, [problem.id for problem in problems])
    members = {
        "imsmanifest.xml": encode(DECLARATION + _manifest(ident, exam.settings.title)),
        PAGE: page_html(problems, exam.settings, scorm=True).encode(),
    }
    job.stop_if_cancelled()
    with atomic_file(out) as partial, ZipFile(partial, "w") as archive:
        for name, content in members.items():
            archive.writestr(zip_member(name, ZIP_DEFLATED), content)
    total = sum(problem.variants for problem in problems)
    return [
        f"SCORM 1.2: {total:,} variants of {len(problems)} problems, with seed {seed}.",
        f"Wrote {out} ({size_text(out.stat().st_size)}).",
        *([] if out.suffix.lower() == ".zip" else ["The LMS expects the file's name to end with .zip."]),
        "Upload it as a SCORM package. It reports a score out of 100.",
        ANSWERS_READABLE,
        *unreserved_notes(exam),
    ]


def _manifest(ident: str, title: str) -> str:
    heading = tag("title", text(title[:200] or "Practice"))
    item = tag("item", heading, identifier=f"{ident}-item", identifierref=f"{ident}-page")
    # Moodle tracks a resource only if this attribute has exactly this prefix.
    sco = {"identifier": f"{ident}-page", "type": "webcontent", "adlcp:scormtype": "sco", "href": PAGE}
    return tag(
        "manifest",
        tag("metadata", tag("schema", "ADL SCORM"), tag("schemaversion", "1.2")),
        tag(
            "organizations",
            tag("organization", heading, item, identifier=f"{ident}-org"),
            default=f"{ident}-org",
        ),
        tag("resources", tag("resource", tag("file", href=PAGE), **sco)),
        **{
            "identifier": ident,
            "version": "1",
            "xmlns": "http://www.imsproject.org/xsd/imscp_rootv1p1p2",
            "xmlns:adlcp": "http://www.adlnet.org/xsd/adlcp_rootv1p2",
        },
    )


FORMAT = PageFormat("SCORM", ".zip", export_scorm)
