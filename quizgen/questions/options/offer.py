"""Which wrong options an item offers: always its trap, only likely mistakes, and never one to pad it out."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from quizgen.problems.chain import MistakeWays
from quizgen.questions.context import Context
from quizgen.questions.options import balancing

POOL = 14  # wrong candidates considered at once
_FEWEST = 3  # options, unless the exam asks for two
_WEIGHTS = {"common": 1.0, "occasional": 0.4, "rare": 0.1}


def offer(
    context: Context,
    candidates: Sequence[tuple[MistakeWays, str]],
    cues: balancing.Cues,
    traps: Collection[str],
    *,
    also: Collection[str] = (),
    most: int | None = None,
    fewest: int = _FEWEST,
    slips_differ: bool = False,
) -> list[int] | None:
    """The places of the wrong options among the candidates: as many as the exam asks for, or as there are.

    Each candidate is its mistakes and its feedback, and the first is the key. None if there are too few.
    The mistakes in `also` are offered with the traps, wherever that can be done. Two with the same feedback
    are offered together only if an option would otherwise be lost, and `slips_differ` tells them apart.
    """
    catalogue, most = context.case.catalogue, most or context.asking.options
    single = {ways[0]: index for index, (ways, _) in enumerate(candidates) if len(ways) == 1}
    stacked = {index: ways for index, (ways, _) in enumerate(candidates) if len(ways) > 1}
    says = [feedback for _, feedback in candidates]
    # Two mistakes are offered together only as the fourth corner of a square: beside each of them alone.
    needs = {index: [single[way] for way in ways if way in single] for index, ways in stacked.items()}
    if alone := [index for index, others in needs.items() if len(others) < 2]:
        cues = replace(cues, apart=cues.apart.copy())
        cues.apart[alone] = False
    weights = [
        min((_WEIGHTS[catalogue[way.mistake].likelihood] for way in ways), default=1)
        for ways, _ in candidates
    ]
    groups = [[index for way, index in single.items() if way.mistake == name] for name in (*traps, *also)]
    required = [group for group in groups if group][: most - 1]
    choices = [cues]
    if len(set(says)) < len(says):
        differ = np.array([[first != second for first in says] for second in says])
        choices = [replace(cues, apart=cues.apart & differ), *choices * slips_differ]
    for count in range(len(required), min(len(traps), len(required)) - 1, -1):
        rules = balancing.Rules(weights, required[:count], needs)
        for size, each in product(range(min(most, len(candidates)), min(fewest, most) - 1, -1), choices):
            if chosen := balancing.choose(context.stream, each, rules, size):
                return chosen
    return None
