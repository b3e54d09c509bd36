"""Keeping one part's options and statements from showing another part's key."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any

from quizgen.formulas.polynomial import polynomial
from quizgen.problems.parts.part import Part
from quizgen.questions.context import Context, Rejected, Secret, near
from quizgen.questions.options.in_terms_of import named_steps
from quizgen.units import LENGTH, Dimension, times

GIVEAWAY = 0.03  # a printed number this near another part's key would give it away


def terms(value: Any, dimension: Dimension) -> Iterator[tuple[Dimension, float]]:
    """The dimension and magnitude of a number, or of each coefficient of a function of x."""
    for power, coefficient in enumerate(polynomial(value).coefficients):
        if coefficient:
            yield times(dimension, LENGTH, -power), abs(coefficient)


def find_secrets(parts: Sequence[Part], context: Context) -> list[Secret]:
    """Every key that is printed in numbers. Rejects givens for which one part would print another's."""
    entries, found = context.case.scope.entries, []
    for index, part in enumerate(parts):
        kind = part.asked_as(context.asking.kind)
        for place, name in enumerate(part.asks if part.type in ("value", "expression") else ()):
            if part.shape.in_ or (part.type == "expression" and named_steps(part, place, context)):
                continue  # It is printed in symbols.
            item = (index, "" if kind == "choice" else name)
            for dimension, size in terms(context.values[name], entries[name].unit.dimension):
                if not math.isfinite(size):
                    raise Rejected(f"'{name}' has no value", part.where)
                found.append(Secret(name, item, dimension, size, kind == "numeric"))
    for first, second in combinations(() if context.pins else found, 2):
        alike = first.dimension == second.dimension and near(first.size, second.size, GIVEAWAY + 0.01)
        if alike and first.item != second.item and not (first.hidden and second.hidden):
            both, where = f"'{first.step}' and '{second.step}'", parts[second.item[0]].where
            if math.isclose(first.size, second.size):
                fix = "No range cures that if it follows from the steps: ask for something else in one part"
                raise Rejected(f"{both} show the same number, so one gives the other away", where, fix)
            raise Rejected(f"{both} are so near that one gives the other away", where)
    return found


def kept_from(step: str, context: Context) -> list[Secret]:
    """The keys of every item but the one that asks for `step`."""
    own = {secret.item for secret in context.secrets if secret.step == step}
    return [secret for secret in context.secrets if secret.item not in own]


def gives_away(value: Any, dimension: Dimension, secrets: Sequence[Secret]) -> bool:
    pairs = ((term, secret) for secret in secrets for term in terms(value, dimension))
    return any(own == secret.dimension and near(size, secret.size, GIVEAWAY) for (own, size), secret in pairs)
