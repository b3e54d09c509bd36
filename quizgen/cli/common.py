"""Arguments and progress display that several commands share."""

import argparse
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from quizgen.jobs import Progress

_LOG_INTERVAL = 5.0  # seconds between progress lines where there is no terminal


def positive(text: str) -> int:
    """An argparse type: a whole number from 1."""
    if not (text.isascii() and text.isdigit()) or len(text) > 18 or int(text) < 1:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number from 1 up")
    return int(text)


def add_generating(parser: argparse.ArgumentParser) -> None:
    """--seed, --units and --bank."""
    parser.add_argument("--seed", type=int, metavar="S", help="the same seed gives the same numbers")
    parser.add_argument("--units", type=str.lower, choices=["si", "us"], help="the system of units")
    parser.add_argument(
        "--bank", action="append", default=[], type=Path, metavar="DIR", help="a folder of your own problems"
    )


def add_jobs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--jobs", type=positive, metavar="N", help="processes to use (default: every core)")


def add_engine(parser: argparse.ArgumentParser, meaning: str = "PDF engine (default: weasyprint)") -> None:
    parser.add_argument("--engine", type=str.lower, choices=["weasyprint", "typst"], help=meaning)


class Pairs(argparse.Action):
    """Gathers a=b,c=d into a dictionary, over every use of the flag."""

    def __call__(self, parser: Any, namespace: Any, text: Any, option_string: str | None = None) -> None:
        pairs = dict(getattr(namespace, self.dest) or {})
        for pair in text.split(","):
            key, _, value = (side.strip() for side in pair.partition("="))
            if not key or not value or "=" in value or key in pairs:
                raise argparse.ArgumentError(
                    self, f"'{text}' is not like {self.metavar}, with each name once"
                )
            pairs[key] = value
        setattr(namespace, self.dest, pairs)


def add_tables(parser: argparse.ArgumentParser) -> None:
    """--encoding and --columns, for `read_tables`."""
    add = parser.add_argument
    add("--encoding", metavar="NAME", help="the code page of tables that are not Unicode, such as cp1254")
    add(
        "--columns", action=Pairs, metavar="id=HEADING,...", help="what headings mean that are not recognised"
    )


def keywords(args: argparse.Namespace) -> dict[str, Any]:
    """A command's arguments as the keywords of its job, which has the same names but for three."""
    renamed = {"bank": "banks", "topic": "topics", "all": "whole_bank"}
    return {renamed.get(name, name): value for name, value in vars(args).items() if name != "run"}


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def note(message: str) -> None:
    """Tell the user something on standard error, which keeps standard output for results."""
    print(message, file=sys.stderr, flush=True)


@contextmanager
def progress() -> Iterator[Progress]:
    """A progress callback: bars on a terminal, and elsewhere a line every few seconds."""
    if not sys.stderr.isatty():
        last = time.monotonic()

        def log(stage: str, done: int, total: int) -> None:
            nonlocal last
            if time.monotonic() - last >= _LOG_INTERVAL:
                last = time.monotonic()
                note(f"{stage}: {done} of {total}")

        yield log
        return

    from rich import console
    from rich import progress as bars

    # No refresh thread: workers are forked while the bars are up.
    with bars.Progress(console=console.Console(stderr=True), transient=True, auto_refresh=False) as display:
        tasks: dict[str, bars.TaskID] = {}

        def show(stage: str, done: int, total: int) -> None:
            if stage not in tasks:
                tasks[stage] = display.add_task(stage)
            display.update(tasks[stage], completed=done, total=total, refresh=done % (total // 200 + 1) == 0)

        yield show
