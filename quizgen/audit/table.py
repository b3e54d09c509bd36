"""An audit as text for a terminal."""

import textwrap
from collections.abc import Iterator, Sequence

from quizgen.audit.cues import FULL_SAMPLE, MOST_GAIN
from quizgen.audit.report import Audit, Finding, Guessable, ItemReport, Pooled, ProblemReport
from quizgen.text.columns import aligned
from quizgen.text.numbers import format_number

_HEADER = (
    "Problem",
    "Units",
    "Result",
    "Key",
    "Rejected",
    "Variants",
    "Spacing",
    "Collisions",
    "Best guesser",
)


def describe(audit: Audit, details: bool = False) -> str:
    """A row for each problem and system, each item's figures if `details`, and then the findings."""
    lines = aligned([_HEADER, *map(_row, audit.reports)])
    for report in audit.reports if details else ():
        for item in report.items:
            lines += ["", *_details(report, item)]
    notes = [line for each in audit.reports if details for line in _findings(each, "note", each.notes)]
    failures = [line for each in audit.reports for line in _findings(each, "FAIL", each.failures)]
    findings = dict.fromkeys(notes + failures)  # A fault in a file is met in both systems.
    blocks = (lines, list(findings), _pooled(audit.pooled), list(_verdict(audit, details)))
    return "\n\n".join("\n".join(block) for block in blocks if block)


def _pooled(pooled: Pooled) -> list[str]:
    measures = pooled.measures
    rows = [
        (title, f"{share.count / share.of:.1%} of {share.of:,}")
        for title, share in (
            ("Items that offer their trap", measures.trap_offered),
            ("Parts with no trap", measures.parts_without_trap),
            ("Wrong numbers that stack two mistakes", measures.stacked),
            ("Moment diagrams where only the key closes", measures.only_key_closes),
            ("Arbitrary typed values diagnosed firmly", measures.firmly_diagnosed),
            ("The same, were every number typed", measures.firmly_diagnosed_if_typed),
        )
        if share.of
    ]
    if pooled.guesser:
        rows.append(("Best blind guesser, above chance", f"{100 * pooled.gain:+.1f} {pooled.guesser}"))
        rows.append((f"Items on which one gains over {100 * MOST_GAIN:.0f}", str(len(pooled.guessable))))
    for each in pooled.guessable:
        rows.append((f"  {_name(each, each.item)}", f"{100 * each.gain:+.0f} {each.guesser}"))
    return aligned([("Over all", ""), *rows]) if rows else []


def _row(report: ProblemReport) -> tuple[str, ...]:
    start = (report.problem, report.units, "ok" if report.passed else "FAIL")
    wrong = any(failure.check == "key" for failure in report.failures)
    if not report.samples or not report.variants:
        return (*start, "WRONG" if wrong else "-", *"-" * 5)
    gaps = [item.spacing for item in report.items if item.spacing is not None]
    scored = [
        (item.cues[0].score - item.chance, item.item, item.cues[0]) for item in report.items if item.cues
    ]
    best = "-"
    if scored:
        gain, letter, cue = max(scored, key=lambda found: found[0])
        best = f"{100 * gain:+3.0f} {cue.guesser}" + (f" ({letter})" if letter else "")
    return (
        *start,
        "WRONG" if wrong else "solver" if report.solver_checked else "unchecked",
        f"{report.rejection_rate:.0%}",
        "concept" if report.concept else f"≥ {report.variants.at_least:,}",
        f"{min(gaps):.1%}" if gaps else "-",
        f"{report.collisions} of {report.figures}" if report.figures else "-",
        best,
    )


def _name(report: ProblemReport | Guessable, letter: str) -> str:
    return f"{report.problem} {report.units}" + (f" ({letter})" if letter else "")


def _details(report: ProblemReport, item: ItemReport) -> Iterator[str]:
    yield f"{_name(report, item.item)}: {item.kind}"
    answers = [
        f"{each.name} from {format_number(each.least)} to {format_number(each.greatest)} {each.unit}".strip()
        + f", median {format_number(each.median)}"
        for each in item.answers
    ]
    mistakes = ", ".join(f"{name} {share:.0%}" for name, share in item.mistakes.items())
    cues = ", ".join(f"{cue.guesser} {cue.score:.0%}" for cue in item.cues[:3])
    for title, text in (
        ("answers", "; ".join(answers)),
        ("mistakes", mistakes and f"{mistakes}; {item.combined:.0%} of wrong answers combine mistakes"),
        ("guessers", cues and f"{cues}; chance {item.chance:.0%}, limit {min(item.limit, 1):.0%}"),
    ):
        yield from textwrap.wrap(
            text, 110, initial_indent=f"  {title:<10}", subsequent_indent=" " * 12, break_on_hyphens=False
        )


def _findings(report: ProblemReport, word: str, findings: Sequence[Finding]) -> Iterator[str]:
    for each in findings:
        where = [f"in {each.count} of {report.samples} variants"] if each.count else []
        where += [f"show it with --units {report.units} --seed {each.seed}"] if each.seed is not None else []
        ending = f" ({'; '.join(where)})" if where else ""
        of_file = each.check == "file" or (each.check == "marks" and not each.item)
        name = report.problem if of_file else _name(report, each.item)
        yield f"{word} {name}, {each.check}: {each.message}{ending}"


def _verdict(audit: Audit, details: bool) -> Iterator[str]:
    names = {report.problem for report in audit.reports}
    failed = {report.problem for report in audit.reports if not report.passed}
    counted = f"{len(names)} problem{'s' * (len(names) != 1)}"
    result = f"{len(failed)} of {counted} failed" if failed else f"{counted} passed"
    systems = " and ".join(sorted({report.units.upper() for report in audit.reports}))
    yield f"{result}, on {audit.samples:,} variants in {systems} units."
    if audit.samples < FULL_SAMPLE:
        yield f"The guessers' limit allows for this small sample: --samples {FULL_SAMPLE} is the full audit."
    if not details:
        yield "Add --details for the notes, and each item's answers, mistakes and guessers."
