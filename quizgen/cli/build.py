"""quizgen build"""

import argparse
from pathlib import Path

from quizgen.build import Built, build
from quizgen.cli import common
from quizgen.errors import listing
from quizgen.problems.effort import minutes_range


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "exam",
        nargs="?",
        type=Path,
        metavar="EXAM.yaml",
        help="an exam file, or a bundled exam: bending-and-shear (the default), diagrams, short, "
        "midterm-1, midterm-2 or final",
    )
    who = parser.add_mutually_exclusive_group()
    who.add_argument("--variants", type=common.positive, metavar="N", help="how many to make (default: 4)")
    who.add_argument(
        "--roster",
        type=Path,
        action="append",
        metavar="FILE",
        help="make a named variant for each student; repeat it for several lists",
    )
    parser.add_argument("--spares", type=int, metavar="N", help="with a roster, also have N unnamed papers")
    common.add_tables(parser)
    common.add_generating(parser)
    parser.add_argument("--out", type=Path, default=Path("output"), metavar="DIR", help="(default: output)")
    common.add_engine(parser)
    parser.add_argument(
        "--only", action="append", metavar="LIST", help="the PDFs to make, from quiz,key,solutions,sheets"
    )
    parser.add_argument("--no-pdf", action="store_true", help="write only exam.json and answer-key.csv")
    either = argparse.BooleanOptionalAction
    parser.add_argument("--answer-sheet", action=either, help="without one, students answer on the paper")
    parser.add_argument("--formula-sheet", action=either, help="give each paper the formulas for its topics")
    common.add_jobs(parser)
    parser.add_argument("--force", action="store_true", help="replace a different exam in the folder")


def run(args: argparse.Namespace) -> int:
    with common.progress() as progress:
        built = build(**common.keywords(args), progress=progress, notify=common.note)
    print("\n".join(_summary(built)))
    return 0


def _summary(built: Built) -> list[str]:
    count = len(built.variants)
    rows = []
    extras = {"handout": _count(built, "handout"), "answer sheet": _count(built, "sheets/") == count}
    inside = " and ".join(", ".join(["quiz", *filter(extras.get, extras)]).rsplit(", ", 1))
    if "print-new.pdf" in built.pdfs and built.added:
        rows.append(("print-new.pdf", "only the papers added now; print it double-sided"))
    if "print.pdf" in built.pdfs:
        rows.append(("print.pdf", f"each variant's {inside}; print it double-sided"))
    for start, what in (
        ("quizzes/", "quiz"),
        ("solutions/", "worked solutions"),
        ("sheets/", "answer sheet"),
    ):
        if made := _count(built, start):
            rows.append(
                (start, f"the {what} of " + ("each variant" if made == count else f"{made} of the variants"))
            )
    for name, size in (("handout.pdf", "each"), ("handout-large.pdf", "each large-print")):
        if name in built.pdfs:
            rows.append((name, f"the pages that go with {size} paper"))
    if "answer-key.pdf" in built.pdfs:
        rows.append(("answer-key.pdf", "the answers of every variant"))
    rows += [
        ("answer-key.csv", "the answers as a table"),
        ("exam.json", "the record that grading needs: keep it"),
    ]
    paths = [str(built.folder / name) for name, _ in rows]
    width = max(map(len, paths))
    lines = [f"Built {count} variant{'s' * (count != 1)} of '{built.title}' with seed {built.seed}."]
    if built.added:
        lines.append(f"New: {len(built.added)}. The other {count - len(built.added)} are as they were.")
    lines += [f"  {path:<{width}}  {what}" for path, (_, what) in zip(paths, rows, strict=True)]
    minutes = minutes_range(built.minutes)
    lines.append(f"A paper takes an estimated {minutes} minute{'s' * (minutes != '1')}.")
    if gone := len(built.removed):
        names = listing(built.removed, 3)
        lines.append(f"Removed {gone} earlier PDF{'s' * (gone != 1)} that no longer matched: {names}.")
    return [*lines, f"Open {paths[0]} first."] if built.pdfs else lines


def _count(built: Built, start: str) -> int:
    return sum(name.startswith(start) for name in built.pdfs)
