"""Finding each part's trap: the mistake that it exists to catch."""

from __future__ import annotations

from dataclasses import replace

from quizgen.errors import InputError
from quizgen.problems.mistakes.catalogue import look_up
from quizgen.problems.parts.part import Part, PartReader
from quizgen.yamlfiles.places import error, place


class TrapOffRoute(InputError):
    """No step on the way to a part's answer lists its trap."""


def with_traps(reader: PartReader, part: Part) -> Part:
    """Each asked step takes the first mistake under `trap` that can be made on the way to it."""
    shape = part.shape
    for name in (*shape.trap, *shape.offer, *shape.together, *shape.without):
        look_up(reader.catalogue, name)
    for name in shape.trap:
        if not reader.catalogue[name].likely or name in shape.without:
            fix = "Remove it from 'without', or raise its 'likelihood' under 'mistakes'."
            raise error(name, f"the trap '{name}' is rare or left out, so it would never be offered. {fix}")
    if shape.together and not shape.trap:
        raise error(shape.together[0], "'together' lists mistakes made as well as the trap. Add a 'trap'.")
    listed = [str(name) for name in shape.trap if reader.catalogue[name].units in (None, reader.system)]
    if not listed or part.type == "diagram":  # Which mistakes change a diagram's shape depends on the givens.
        return part
    possible = {step: {way.mistake for way in reader.chain.ways((step,))} for step in part.asks}
    possible[""] = {each.mistake for each in part.wrong}.union(*(claim.forgets for claim in part.claims))
    traps = {step: name for step, names in possible.items() for name in reversed(listed) if name in names}
    if not traps:
        fix = "List it under 'mistakes' in a step that it needs, or under its 'wrong' or 'forgets'."
        raise TrapOffRoute(f"{place(shape.trap[0])}the trap '{listed[0]}' cannot be made in this part. {fix}")
    return replace(part, traps=traps)
