"""Telling a mistake that the ranges hide from one that is no mistake on this structure."""

import math
from collections.abc import Mapping
from random import Random

from quizgen.errors import InputError, ModelError
from quizgen.formulas.evaluate import FAILURES, SOLVER, Values
from quizgen.formulas.polynomial import X
from quizgen.formulas.scope import VARIABLES
from quizgen.problems.case import Case
from quizgen.problems.params import Derived

_TRIES = 96  # a mistake that shows for a tenth of the givens is then missed once in 25,000 times
_REACH = 3  # each given is tried at up to this many times its value, and down to as small a part


def differs_elsewhere(case: Case, variant: Mapping[str, float], mistake: str, asked: tuple[str, ...]) -> bool:
    """Whether the mistake changes an asked step for givens some way from those of `variant`."""
    random = Random(0)
    ways = [way for way in case.chain.ways(asked) if way.mistake == mistake]
    for _ in range(_TRIES):
        try:
            right = _solved(case, variant, random)
        except (*FAILURES, InputError, ModelError):
            continue
        for wrong in (case.chain.carry(right, asked, (way,)) for way in ways if right):
            if wrong and not all(math.isclose(wrong[name], right[name], rel_tol=1e-6) for name in asked):
                return True
    return False


def _solved(case: Case, variant: Mapping[str, float], random: Random) -> Values:
    """Every step for other givens, or nothing if they make no such structure."""
    values: Values = {name: X for name in VARIABLES if name not in case.scope.entries}
    for name, param in case.params.items():
        if isinstance(param, Derived):
            values[name] = param.formula.evaluate(values)
        else:
            values[name] = variant[name] * (_REACH ** random.uniform(-1, 1) if param.size > 1 else 1)
    for model in case.models:
        model.solver(values)
    if case.model:
        values[SOLVER] = case.model.solver(values)
    for step in case.route:
        values[step.name] = step.formula.evaluate(values)
    conditions = case.model.conditions(case.scope) if case.model else []
    return values if all(each.evaluate(values) for each in conditions) else {}
