"""quizgen schema"""

import argparse
import json

from quizgen.authoring.schemas import json_schema


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", type=str.lower, choices=["problem", "exam", "model"], help="the sort of file")


def run(args: argparse.Namespace) -> int:
    print(json.dumps(json_schema(args.kind), indent=2))
    return 0
