"""Shared steps as a family writes them from a model: as text, each with its mistakes."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple


class MistakeWay(NamedTuple):
    """One way of making a named mistake. It is made in every step that lists it."""

    mistake: str
    which: int = 0  # the load or part that it falls on, or its place in an author's list of formulas


RIGHT = MistakeWay("")


@dataclass
class Draft:
    """A step as text. `mistakes` holds its formula under each mistake that changes it."""

    formula: str
    say: str = ""
    unit: str = ""  # a kind, such as "span"
    symbol: str = ""
    check: str = ""
    mistakes: dict[MistakeWay, str] = field(default_factory=dict)
    variable: str = ""  # makes it a function even where it happens to be constant
    within: tuple[str, ...] = ()  # the least and the most that could pass for its value
    # For a mistake that is not carried further: the steps that must be asked for it to be made.
    only_for: dict[MistakeWay, frozenset[str]] = field(default_factory=dict)


class DraftStretch(NamedTuple):
    """A length of the member over which each diagram has one formula."""

    left: str
    right: str
    functions: Mapping[str, str]  # the step that holds that formula, by diagram


@dataclass
class Drafts:
    steps: dict[str, Draft]
    stretches: list[DraftStretch] = field(default_factory=list)
    subjects: dict[MistakeWay, str] = field(default_factory=dict)  # sentences that name a load or a part


def drafted(
    write: Callable[[MistakeWay], str], ways: Iterable[MistakeWay], say: str = "", **rest: str
) -> Draft:
    """The step that `write(RIGHT)` gives, with a mistake for each way under which it writes another."""
    right = write(RIGHT)
    wrong = {way: formula for way in ways if (formula := write(way)) != right}
    return Draft(right, say, rest.get("unit", ""), rest.get("symbol", ""), rest.get("check", ""), wrong)


def ways_of(*mistakes: str) -> list[MistakeWay]:
    """Mistakes that can each be made in just one way."""
    return [MistakeWay(name) for name in mistakes]
