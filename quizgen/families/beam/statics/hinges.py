"""The reactions of a hinged beam, found a piece at a time."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar

from quizgen.families.beam.statics.equilibrium import (
    FORCES,
    SENSE,
    Action,
    FreeBody,
    add_loads,
    equation,
    reactions_on,
    summed,
    turned,
)
from quizgen.families.beam.statics.loading import Loading
from quizgen.families.drafts import Draft, MistakeWay
from quizgen.formulas.linear import product

Place = TypeVar("Place", int, float)


class Piece(NamedTuple, Generic[Place]):
    """A length between hinges or ends. A load at a hinge goes to the piece that carries the other."""

    left: Place
    right: Place
    rests_on: list[Place]  # the hinges that are drawn holding it up
    carries: list[Place]  # those that are drawn pressing it down


def in_solving_order(ends: Sequence[Place], held: Sequence[Place]) -> list[Piece[Place]]:
    """The pieces between `ends`, each with two unknowns when its turn comes. None, if statics cannot do that.

    `held` has the place of each unknown reaction, so a wall's twice.
    """
    waiting, unknown, order = list(pairwise(ends)), set(ends[1:-1]), []
    while waiting and unknown.isdisjoint(held):
        for left, right in waiting:
            rests_on = [at for at in (left, right) if at in unknown]
            if len(rests_on) + sum(left <= at <= right for at in held) == 2:
                break
        else:
            return []
        order.append(
            Piece(left, right, rests_on, [at for at in (left, right) if at in {*ends[1:-1]} - unknown])
        )
        waiting.remove((left, right))
        unknown.difference_update(rests_on)
    return order


def pieces(loading: Loading) -> list[Piece[int]]:
    if not loading.hinges or not loading.walls <= {0, loading.last}:
        return []
    held = [each.station for each in loading.supports] + sorted(loading.walls)
    return in_solving_order([0, *loading.hinges, loading.last], held)


def hinged_reactions(loading: Loading) -> dict[str, Draft]:
    """Each support's reaction, and the force H_B… that each hinge passes on."""
    steps = {name: step for piece in pieces(loading) for name, step in _solved(loading, piece).items()}
    for letter in (loading.letters[at] for at in loading.hinges):
        if step := steps.get(f"H_{letter}"):
            step.symbol = f"{letter}_y"  # An H would be read as horizontal.
    return steps


def _solved(loading: Loading, piece: Piece[int]) -> dict[str, Draft]:
    letters, places = loading.letters, loading.places
    positions = range(
        2 * piece.left + (piece.left in piece.rests_on), 2 * piece.right + (piece.right not in piece.rests_on)
    )

    def at_hinges(sign: int, stations: list[int]) -> list[Action]:
        return [Action(sign, f"H_{letters[at]}", places[at], 2 * at) for at in stations]

    supports = reactions_on(loading, positions)
    known = add_loads(FreeBody(at_hinges(-1, piece.carries)), loading, positions)
    pivot, *others = at_hinges(1, piece.rests_on) + supports.forces
    about, on = letters[pivot.position // 2], f"${letters[piece.left]}{letters[piece.right]}$"
    turning = known.turning(pivot.at, pivot.position)
    opening = (
        f"Then take {on}, with the hinge force reversed on it."
        if piece.carries
        else (f"A hinge passes on a force but no moment, so take the beam apart there. Start with {on}.")
    )
    declared = "" if piece.carries else f" {SENSE}"

    if others:
        name, sense = str(others[0].size), 1 if others[0].position > pivot.position else -1
        arm = (others[0].at - pivot.at) * sense
        formula, own = f"({summed(turned(turning, -sense), 'N*m')}) / {arm}", product(1, name, arm)
        formula = formula if any(sign for sign, _ in turning) else "0 N"
        check = _check(others[0], piece)
    else:
        sense, name = supports.couples[0]
        formula, own, check = (
            summed(turned(turning, -sense), "N*m"),
            (1, name),
            loading.wall_check(pivot.position // 2),
        )
    first = Draft(formula, f"{opening} Take moments about ${about}$.{declared}", check=check, show="hinge")
    first.principle, first.solves = f"ΣM_{about} = 0", equation([*turned([own], sense), *turning])

    rest = [*(product(1, each.size) for each in others), *known.upward()]
    second = Draft(
        summed(turned(rest), "N"),
        f"Balance the vertical forces on {on}.",
        check=_check(pivot, piece),
        show="hinge",
    )
    second.principle, second.solves = FORCES, equation([product(1, pivot.size), *rest])
    if piece.rests_on:
        second.mistakes[MistakeWay("hinge-force-omitted", piece.rests_on[0])] = "0 N"
    if not others:  # Neither of a wall's equations reads the other, so either may be printed alone.
        second.say = f"Balance the vertical forces on {on}, where the hinge force is reversed."
    return {name: first, str(pivot.size): second}


def _check(force: Action, piece: Piece[int]) -> str:
    """A hinge's force is the shear just inside the piece that rests on it."""
    if (at := force.position // 2) not in piece.rests_on:
        return f"beam.reaction({force.at})"
    return f"beam.V({force.at})" if at == piece.left else f"-beam.V_left({force.at})"
