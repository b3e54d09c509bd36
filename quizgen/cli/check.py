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
        default=DEFAULT_SAMPLES,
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
    parser.set_defaults(seed=1)


def run(args: argparse.Namespace) -> int:
    options = common.keywords(args)
    as_json, details, no_figures = map(options.pop, ("json", "details", "no_figures"))
    with common.progress() as progress:
        audit = check(**options, figures=not no_figures, progress=progress)
    if as_json:
        print(json.dumps(audit.record(), indent=2))
    else:
        print(describe(audit, details or len({report.problem for report in audit.reports}) == 1))
    return audit.status
