"""argparse keeps only the last value of a repeated flag. Here a flag that takes one value refuses another."""

import argparse
from typing import Any


class _Once(argparse.Action):
    """It remembers its first value, so a parser serves for one command line."""

    def __call__(self, parser: Any, namespace: Any, value: Any, option_string: str | None = None) -> None:
        first = vars(self).setdefault("first", value)
        if first != value:
            raise argparse.ArgumentError(self, f"given twice, as '{first}' and '{value}'. Give only one")
        setattr(namespace, self.dest, value)


class _Either(argparse.BooleanOptionalAction):
    def __call__(self, parser: Any, namespace: Any, value: Any, option_string: str | None = None) -> None:
        if vars(self).setdefault("first", option_string) != option_string:
            raise argparse.ArgumentError(self, "both are given. Give only one")
        super().__call__(parser, namespace, value, option_string)


def refuse_repeats(parser: argparse.ArgumentParser) -> None:
    """Call it before the arguments are added. Flags that gather their values are not affected."""
    parser.register("action", None, _Once)
    parser.register("action", argparse.BooleanOptionalAction, _Either)
