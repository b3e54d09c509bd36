"""Sharing problems out among the questions that pick theirs."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from quizgen.problems.effort import like_groups


class Pick(NamedTuple):
    """How many problems a question picks, and the estimated minutes of each that it may pick."""

    wanted: int
    minutes: Mapping[str, float]
    alike: bool  # whether it keeps to problems of like work


def match_picks(preferences: Mapping[int, Sequence[str]]) -> dict[int, str]:
    """A different problem for as many picking slots as can have one, each as early in its list as may be."""
    owners: dict[str, int] = {}

    def seat(index: int, tried: set[str]) -> bool:
        for name in sorted(preferences[index], key=lambda name: name in owners):
            if name not in tried:
                tried.add(name)
                if name not in owners or seat(owners[name], tried):
                    owners[name] = index
                    return True
        return False

    # In an order that does not depend on the order of the questions.
    for index in sorted(preferences, key=lambda index: sorted(preferences[index])):
        seat(index, set())
    return {index: name for name, index in owners.items()}


def unfilled(picks: Mapping[int, Pick], groups: Mapping[int, Sequence[str]]) -> list[int]:
    """The questions that go short if each picks from its group and no problem comes twice."""
    questions = [index for index, pick in picks.items() for _ in range(pick.wanted)]
    matched = match_picks({slot: groups[index] for slot, index in enumerate(questions)})
    return [index for slot, index in enumerate(questions) if slot not in matched]


def like_picks(picks: Mapping[int, Pick]) -> dict[int, list[str]]:
    """For each question, the most alike group of problems that leaves enough for every question.

    There must be enough to begin with. The question with the fewest to spare chooses first.
    """
    groups = {index: sorted(pick.minutes) for index, pick in picks.items()}
    for index in sorted(picks, key=lambda index: (len(groups[index]) - picks[index].wanted, groups[index])):
        if picks[index].alike:
            groups[index] = next(
                group
                for group in like_groups(picks[index].minutes)
                if len(group) >= picks[index].wanted and not unfilled(picks, groups | {index: group})
            )
    return groups
