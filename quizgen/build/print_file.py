"""One file from which to print a set of papers."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from quizgen.build.folder import HANDOUTS, pdf_name
from quizgen.build.merge import merge
from quizgen.build.worker import Builder
from quizgen.exams.assemble import Ticket
from quizgen.jobs import Job


def write_print_file(
    builder: Builder, file: str, tickets: Sequence[Ticket], handout: bool, stamps: dict[str, str], job: Job
) -> dict[str, str]:
    """Each variant's quiz, any handout, then its sheet if all have one. It needs every quiz and handout."""
    ids = [ticket.id for ticket in tickets]
    handouts = [HANDOUTS[ticket.large_print] for ticket in tickets if handout]
    complete = [
        output for output in ("quiz", "sheets") if all(pdf_name(output, each) in stamps for each in ids)
    ]
    if not ids or "quiz" not in complete or not set(handouts) <= set(stamps):
        return {}
    names: list[str] = []
    for index, each in enumerate(ids):
        quiz, *sheet = (pdf_name(output, each) for output in complete)
        names += [quiz, *handouts[index : index + 1], *sheet]
    stamp = builder.stamp([stamps[name] for name in names])
    if not builder.outputs.intersection(complete) and builder.keep(file, stamp):
        return {file: stamp}
    if not builder.outputs:
        return {}

    def sources() -> Iterator[Path]:
        for index, name in enumerate(names, 1):
            yield builder.stage / name
            job.report("Print file", index * len(ids) // len(names), len(ids))

    merge(
        sources(),
        builder.stage / file,
        duplex=True,
        repeated={builder.stage / name for name in handouts},
    )
    return {file: stamp}
