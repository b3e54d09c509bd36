"""quizgen list"""

import argparse
import json
from collections.abc import Sequence
from pathlib import Path
from string import ascii_lowercase

from quizgen.authoring.listing import entry_record, list_problems
from quizgen.cli import common
from quizgen.errors import InputError
from quizgen.problems.bank import Entry
from quizgen.problems.effort import minutes_range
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
    parser.add_argument("--cases", action="store_true", help="give the estimated minutes by case and part")
    parser.add_argument("--json", action="store_true", help="print the list as JSON")
    parser.add_argument(
        "--out", type=Path, metavar="CATALOGUE.html", help="write an illustrated catalogue, with solutions"
    )
    common.add_generating(parser)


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
        print("\n".join(_by_case(entries) if args.cases else _by_problem(entries)))
        if any(each.minutes is None for each in entries):
            print("? marks a file with a fault, which quizgen check PROBLEM names.")
        print(f"{counted}. See one with quizgen show PROBLEM, or all with quizgen list --out catalogue.html.")
    else:
        print("No problem has that topic and difficulty.")
    return 0


def _by_problem(entries: Sequence[Entry]) -> list[str]:
    rows = [
        (each.id, str(each.difficulty), _shown(each.minutes), ", ".join(each.topics), each.title)
        for each in entries
    ]
    table = aligned([("Problem", "Difficulty", "Minutes", "Topics", "Title"), *rows])
    return [*table, "", "Minutes are an estimate. --cases gives them by case and part."]


def _by_case(entries: Sequence[Entry]) -> list[str]:
    rows = [("Problem", "Case", "Minutes", "Parts")]
    for entry in entries:
        drawn = entry.exam_cases
        for name, parts in entry.cases.items():
            each = "  ".join(
                f"({letter}) {part:g}" for letter, part in zip(ascii_lowercase, parts, strict=False)
            )
            rows.append((entry.id, name if name in drawn else f"{name} *", _shown(sum(parts)), each))
        if not entry.cases:
            rows.append((entry.id, "", _shown(None), ""))
    return [
        *aligned(rows),
        "",
        "Minutes are an estimate. * marks a case of unlike work, which an exam draws only if 'case' says so.",
    ]


def _shown(minutes: float | None) -> str:
    return "?" if minutes is None else minutes_range([minutes])
