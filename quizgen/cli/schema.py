"""quizgen schema"""

import argparse

from quizgen.authoring.schemas import schema_text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", type=str.lower, choices=["problem", "exam", "model"], help="the sort of file")


def run(args: argparse.Namespace) -> int:
    print(schema_text(args.kind), end="")
    return 0
