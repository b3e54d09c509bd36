"""quizgen show"""

import argparse
import json
import sys
from contextlib import suppress
from pathlib import Path

from quizgen.authoring.locate import find
from quizgen.authoring.pages import write_preview
from quizgen.authoring.preview import read_values, show
from quizgen.authoring.terminal import describe
from quizgen.authoring.watch import saves
from quizgen.cli import common
from quizgen.errors import QuizgenError
from quizgen.exams.assemble import new_seed
from quizgen.render.engine import choose_engine

_CLEAR = "\x1b[H\x1b[2J"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM|FILE", help="an id from quizgen list, or a problem file")
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar='"L=4 m"',
        help="fix a parameter, or case, claim1 or claim2; repeat for more",
    )
    parser.add_argument(
        "--kind",
        type=str.lower,
        choices=["choice", "numeric", "truefalse"],
        help="how to ask the parts whose answer is a number",
    )
    parser.add_argument("--json", action="store_true", help="print the variant and its steps as JSON")
    parser.add_argument("--out", type=Path, metavar="FILE.html|pdf", help="write it with its figures")
    parser.add_argument("--watch", action="store_true", help="show it again whenever the file is saved")
    common.add_generating(parser)
    common.add_engine(parser)


def run(args: argparse.Namespace) -> int:
    seed = new_seed() if args.seed is None else args.seed
    if not args.watch:
        _show(args, seed)
        return 0
    path = find(args.problem, args.bank).path
    with suppress(KeyboardInterrupt):
        for _ in saves([path.parent, *args.bank]):
            if sys.stdout.isatty():
                print(_CLEAR, end="", flush=True)
            try:
                _show(args, seed)
            except QuizgenError as error:
                common.note(f"quizgen: {error}")
            common.note(f"Watching {path}. Press Ctrl-C to stop.")
    return 0


def _show(args: argparse.Namespace, seed: int) -> None:
    values = read_values(args.set)
    preview = show(args.problem, seed=seed, units=args.units, values=values, kind=args.kind, banks=args.bank)
    if args.out and args.out.suffix.lower() == ".pdf":
        write_preview(preview, args.out, engine=choose_engine(args.engine, common.note))
    elif args.out:
        write_preview(preview, args.out, reload=args.watch)
    if args.json:
        print(json.dumps(preview.record(), indent=2), flush=True)
    else:
        print(f"Wrote {args.out}, with seed {seed}." if args.out else describe(preview), flush=True)
    for warning in preview.warnings:
        common.note(f"Warning: {warning}.")
