"""Estimates of the minutes that a student needs. They are model-labelled: nobody has timed students."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from quizgen.formulas.parse import Apply, Node
from quizgen.problems.chain import Chain
from quizgen.problems.parts.part import Part

_STEP, _OPERATION = 0.3, 0.08  # to think of a step, and for each operation in it
_BESIDES_STEPS = {
    "value": 1.0,
    "expression": 1.5,
    "diagram": 1.0,
    "what-if": 4.0,
    "statement": 1.0,
    "open": 3.0,
}


def estimate(
    chain: Chain, parts: Sequence[Part], stated: Sequence[float], asked: Collection[int]
) -> list[float]:
    """The minutes of each part that is asked, to the half minute, where earlier parts have been done.

    `stated` are the author's, if there are any. A part takes on the steps of earlier ones left out.
    """
    found, done, done_if_all_asked = [], set[str](), set[str]()
    for index, part in enumerate(parts):
        steps = {step.name for step in chain.needed([*part.asks, *(claim.of for claim in part.claims)])}
        if index in asked:
            counted = (steps & done_if_all_asked if stated else steps) - done
            working = sum(
                _STEP + _OPERATION * _operations(chain.steps[name].formula.tree) for name in sorted(counted)
            )
            own = stated[index] if stated else _BESIDES_STEPS[part.type]
            found.append(own + round(2 * working) / 2)
            done |= steps
        done_if_all_asked |= steps
    return found


def _operations(node: Node) -> int:
    return 1 + sum(map(_operations, node.arguments)) if isinstance(node, Apply) else 0
