"""quizgen list"""

import argparse
import json
from pathlib import Path

from quizgen.authoring.listing import entry_record, list_problems
from quizgen.cli import common
from quizgen.errors import InputError
from quizgen.text.columns import aligned


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--topic", action="append", default=[], metavar="T", help="only this topic; repeat for more"
    )
    parser.add_argument(
        "--difficulty",
        action="append",
        default=[],
        type=int,
        choices=range(1, 6),
        metavar="1-5",
        help="only this difficulty; repeat for more",
    )
    parser.add_argument("--json", action="store_true", help="print the list as JSON")
    parser.add_argument(
        "--out", type=Path, metavar="CATALOGUE.html", help="write an illustrated catalogue, with solutions"
    )
    common.add_drawing(parser)


def run(args: argparse.Namespace) -> int:
    entries = list_problems(topics=args.topic, difficulties=args.difficulty, banks=args.bank)
    counted = common.counted(len(entries), "problem")
    if args.out:
        from quizgen.authoring.pages import write_catalogue

        if not entries:
            raise InputError("no problem has that topic and difficulty. Leave out --difficulty.")
        seed = 1 if args.seed is None else args.seed
        write_catalogue(
            args.out, [entry.id for entry in entries], units=args.units, seed=seed, banks=args.bank
        )
    if args.json:
        print(json.dumps([entry_record(entry) for entry in entries], indent=2))
    elif args.out:
        print(f"Wrote {args.out}, a catalogue of {counted}.")
    elif entries:
        rows = [(each.id, str(each.difficulty), ", ".join(each.topics), each.title) for each in entries]
        print("\n".join(aligned([("Problem", "Difficulty", "Topics", "Title"), *rows])))
        print(
            f"\n{counted}. See one with quizgen show PROBLEM, or all with quizgen list --out catalogue.html."
        )
    else:
        print("No problem has that topic and difficulty.")
    return 0
