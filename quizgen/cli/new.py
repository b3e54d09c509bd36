"""quizgen new"""

import argparse
import shlex

from quizgen.authoring.new import new_problem


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="writes NAME.yaml; it may start with a folder")
    parser.add_argument("--like", metavar="PROBLEM", help="start from a copy of this bundled problem")


def run(args: argparse.Namespace) -> int:
    path = shlex.quote(str(new_problem(args.name, like=args.like)))
    print(f"Wrote {path}. It works as it stands. Edit it, and then run:")
    print(f"  quizgen show {path} --watch --out preview.html")
    print(f"  quizgen check {path}")
    return 0
