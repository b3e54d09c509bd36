"""quizgen practice"""

import argparse
from pathlib import Path

from quizgen.cli import common
from quizgen.errors import InputError
from quizgen.export.output import size_text
from quizgen.practice import personal_practice, practice
from quizgen.practice.personal import PERSONAL_PROBLEMS, PERSONAL_VARIANTS
from quizgen.practice.run import PAGE_VARIANTS, PRINTED_VARIANTS

DEFAULT_OUT = Path("output/practice.html")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("exam", nargs="?", type=Path, metavar="EXAM.yaml", help="default: every problem in the bank")
    add(
        "--out",
        type=Path,
        metavar="FILE",
        help=f".html or .pdf (default: {DEFAULT_OUT}); with --from, a folder",
    )
    add(
        "--topic",
        action="append",
        default=[],
        metavar="T",
        help="only problems on this topic; may be repeated",
    )
    defaults = f"{PAGE_VARIANTS}; {PERSONAL_VARIANTS} with --from; {PRINTED_VARIANTS} in print"
    add("--variants", type=common.positive, metavar="N", help=f"of each problem (default: {defaults})")
    add("--kind", type=str.lower, choices=["choice", "numeric"], help="have every number chosen, or typed")
    add("--reserved-only", action="store_true", help="leave out problems that an exam may ask word for word")
    common.add_generating(parser)
    common.add_engine(parser)
    common.add_jobs(parser)
    add = parser.add_argument_group("a set for each student").add_argument
    add("--from", dest="grades", type=Path, metavar="GRADES_DIR", help="the folder that quizgen grade wrote")
    add(
        "--problems",
        type=common.positive,
        metavar="N",
        help=f"the most in a set (default: {PERSONAL_PROBLEMS})",
    )
    add("--pdf", action="store_true", help="write printable sets, not pages")


def run(args: argparse.Namespace) -> int:
    if not args.grades and (args.pdf or args.problems):
        raise InputError("--pdf and --problems go with --from. For one printable set, end --out with .pdf.")
    options = common.keywords(args)
    grades, pdf, problems, out = map(options.pop, ("grades", "pdf", "problems", "out"))
    with common.progress() as show:
        if grades:
            most = problems or PERSONAL_PROBLEMS
            made = personal_practice(grades, out=out, pdf=pdf, problems=most, progress=show, **options)
        else:
            made = practice(out=out or DEFAULT_OUT, progress=show, **options)
    drawn = f"{common.counted(made.questions, 'variant')} of {common.counted(made.problems, 'problem')}"
    if not args.grades:
        size = size_text(made.files[0].stat().st_size)
        print(f"Wrote {made.files[0]} ({size}): {drawn}, with seed {made.seed}.")
    else:
        sets = common.counted(len(made.files), "set")
        print(f"Wrote {sets} to {made.files[0].parent}, chosen from {drawn}, with seed {made.seed}.")
        print("index.csv says whose each file is. Send each student their own file only.")
    for line in made.notes:
        common.note(line)
    return 0
