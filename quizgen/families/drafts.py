"""Writing steps and their mistakes from one function that can be asked to slip."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

Flaw = tuple[str, int]  # a mistake's name, and which load or part it falls on
RIGHT: Flaw = ("", 0)


@dataclass
class Draft:
    """A step as text. `mistakes` holds its formula under each flaw that changes it."""

    formula: str
    say: str = ""
    unit: str = ""  # a kind, such as "span"
    symbol: str = ""
    check: str = ""
    mistakes: dict[Flaw, str] = field(default_factory=dict)
    variable: str = ""  # makes it a function even where it happens to be constant


def drafted(write: Callable[[Flaw], str], flaws: Iterable[Flaw], say: str = "", **rest: str) -> Draft:
    """The step that `write(RIGHT)` gives, with a mistake for each flaw under which it writes another."""
    right = write(RIGHT)
    wrong = {flaw: formula for flaw in flaws if (formula := write(flaw)) != right}
    return Draft(right, say, rest.get("unit", ""), rest.get("symbol", ""), rest.get("check", ""), wrong)


def once(*names: str) -> list[Flaw]:
    return [(name, 0) for name in names]
