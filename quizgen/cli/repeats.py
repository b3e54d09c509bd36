"""argparse keeps only the last value of a repeated flag. Scripts rely on that, so it stays, but is said."""

import argparse
import sys
from typing import Any


def _say_replaced(action: argparse.Action, given: str) -> None:
    """An action remembers what it was last given, so a parser serves for one command line."""
    earlier, vars(action)["given"] = vars(action).get("given", given), given
    if earlier != given:
        print(f"quizgen: note: '{earlier}' is not used, because '{given}' comes after it.", file=sys.stderr)


class _Last(argparse.Action):
    def __call__(self, parser: Any, namespace: Any, value: Any, option_string: str | None = None) -> None:
        _say_replaced(self, f"{option_string} {value}")
        setattr(namespace, self.dest, value)


class _Either(argparse.BooleanOptionalAction):
    def __call__(self, parser: Any, namespace: Any, value: Any, option_string: str | None = None) -> None:
        _say_replaced(self, str(option_string))
        super().__call__(parser, namespace, value, option_string)


def note_repeats(parser: argparse.ArgumentParser) -> None:
    """Call it before the arguments are added. Flags that gather their values are not affected."""
    parser.register("action", None, _Last)
    parser.register("action", argparse.BooleanOptionalAction, _Either)
