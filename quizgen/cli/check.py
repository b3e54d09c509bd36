"""quizgen check"""

import argparse
import json

from quizgen.audit.run import DEFAULT_SAMPLES, check
from quizgen.audit.table import describe
from quizgen.cli import common


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "problems", nargs="*", metavar="PROBLEM|FILE|DIR|EXAM", help="what to audit (default: the whole bank)"
    )
    parser.add_argument(
        "--samples",
        type=common.positive,
        metavar="N",
        help="variants of each problem in each system of units (default: 200; the full audit is 1000)",
    )
    parser.add_argument("--json", action="store_true", help="print every figure as JSON")
    parser.add_argument(
        "--details",
        action="store_true",
        help="add each item's answers, mistakes and guessers, as for one problem",
    )
    parser.add_argument("--no-figures", action="store_true", help="skip the figures, which is quicker")
    common.add_generating(parser)
    common.add_jobs(parser)


def run(args: argparse.Namespace) -> int:
    with common.progress() as progress:
        audit = check(
            args.problems,
            samples=args.samples or DEFAULT_SAMPLES,
            units=args.units,
            seed=1 if args.seed is None else args.seed,
            banks=args.bank,
            figures=not args.no_figures,
            jobs=args.jobs,
            progress=progress,
        )
    if args.json:
        print(json.dumps(audit.record(), indent=2))
    else:
        print(describe(audit, args.details or len({report.problem for report in audit.reports}) == 1))
    return audit.status
