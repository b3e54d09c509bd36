"""The command line: parse, call, print.

Each command is a module here with `add_arguments(parser)` and `run(args) -> int`. Only the one that is
named is imported, so that no command pays for another's libraries.
"""

import argparse
import atexit
import errno
import gc
import importlib
import io
import os
import re
import signal
import sys
from collections.abc import Sequence

from quizgen.cli.repeats import note_repeats
from quizgen.errors import QuizgenError
from quizgen.version import __version__

COMMANDS = {
    "studio": "set, print, scan, review and return exams in your browser",
    "build": "make exam variants: quizzes, solutions, answer sheets and keys",
    "grade": "grade scanned answer sheets, tables of responses or an LMS's downloads",
    "export": "export an exam to Moodle, Canvas, QTI 2.1 or SCORM",
    "practice": "make a self-marking practice page or a printable set",
    "solve": "solve a beam, section, bar, shaft, stress element, vessel, bracket or column",
    "list": "list the problems in the bank",
    "show": "preview one problem",
    "new": "start a problem of your own",
    "check": "audit problems: keys, options, figures and cues",
    "schema": "print the JSON Schema of a problem, exam or model file, for editors",
}


def _parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="quizgen",
        description="Randomised, auto-graded quizzes and exams for mechanics of materials.",
        epilog="Exit status: 0 done, 1 a check failed or something needs review, 2 bad input.",
    )
    parser.add_argument("--version", action="version", version=f"quizgen {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        if arguments and arguments[0] == name:
            module = importlib.import_module(f"quizgen.cli.{name}")
            note_repeats(command)
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    arguments = [*(sys.argv[1:] if argv is None else argv)]  # Here `list` may be the command's module.
    if argv is None:
        _prepare_process(arguments)
    try:
        args = _parser(arguments).parse_args(arguments or ["--help"])
        return int(args.run(args))
    except QuizgenError as error:
        return _fail(str(error), error.status)
    except KeyboardInterrupt:
        return _fail("interrupted. Earlier output is unchanged.", 130)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        fix = "Free some space and run again." if full else "Check the path and its permissions."
        # Output is written under a hidden name first; the user knows it by its own.
        name = re.sub(r"\.([^/\\]+)\.partial-[0-9a-f]+", r"\1", str(error.filename or ""))
        place = f"{name}: " if name else ""
        return _fail(f"{place}{error.strerror or error}. Earlier output is unchanged. {fix}", 2)


def _prepare_process(arguments: Sequence[str]) -> None:
    # Work is spread over processes, and the matrices are tiny: threads would only compete.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Variants are many small objects with few cycles, and the default threshold would scan them constantly.
    # An export holds a pool of them and then drops it whole, and has no PDF engine's cycles to clear.
    gc.set_threshold(1_000_000 if arguments and arguments[0] == "export" else 250_000)
    atexit.register(gc.freeze)  # Collecting on the way out would take a tenth of a second.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def _fail(message: str, status: int) -> int:
    print(f"quizgen: {message}", file=sys.stderr)
    return status
