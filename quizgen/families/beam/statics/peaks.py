"""The moments at the lettered points and where the shear is zero, and the greatest shear and moment."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from quizgen.families.beam.model import BeamTemplate
from quizgen.families.beam.statics.conclusions import Candidate, GreatestMoment
from quizgen.families.beam.statics.equilibrium import Cut, Sides, add_loads, reactions_on, summed, turned
from quizgen.families.beam.statics.functions import CARRIED, FROM_THE_LEFT
from quizgen.families.beam.statics.loading import Loading
from quizgen.families.drafts import Draft, MistakeWay, Reading
from quizgen.formulas.linear import product, total
from quizgen.limits import EXPRESSION_LENGTH

Wrong = Mapping[MistakeWay, Loading]

_PEAKS = {
    "M_pos": ("max", "greatest sagging moment", "beam.max_moment", 1),
    "M_neg": ("min", "greatest hogging moment", "beam.min_moment", -1),
    "M_max": ("largest", "greatest moment", "beam.max_abs_moment", 0),
}


def peaks(
    model: BeamTemplate, loading: Loading, earlier: set[str], sides: Sides | None, along: Sides, wrong: Wrong
) -> dict[str, Draft]:
    """`earlier` names the steps so far, which may hold a wall's moment.

    Without `sides`, each value comes from the functions of x, and not from a piece of the beam.
    `along` gives the pieces that those functions come from.
    """
    symbols = {"M_pos": "M_max" if _only_sags(loading) else "M_sag", "M_neg": "M_hog"}
    steps, points = _under_loads(loading, symbols["M_pos"]), _at_points(loading, sides, along, wrong)
    turns = [name for name in steps if name.startswith("M_x")]
    steps |= {name: step for name, step in points.items() if name not in earlier}
    for at in loading.hinges:  # No peak is there.
        points.pop(f"M_{loading.letters[at]}", None)
    steps["V_max"] = _greatest_shear(loading, sides, wrong)
    both = ", ".join([*points, *turns])
    candidates = _candidates(loading, [*points], turns)
    for name, (function, what, check, sense) in _PEAKS.items() if both else ():
        steps[name] = step = Draft(f"{function}({both})", _where(loading, what, points, turns), check=check)
        step.symbol = symbols.get(name, "")
        step.concludes = GreatestMoment(model, what, sense, candidates)
        if points and turns:
            step.mistakes[MistakeWay("zero-shear-peak-missed")] = f"{function}({', '.join(points)})"
        if name != "M_neg" and _is_simple(loading) and loading.last > 1:
            step.mistakes[MistakeWay("midspan-for-peak")] = _at_midspan(loading)
            if len(points) > 1 and not turns:
                step.mistakes[MistakeWay("lesser-peak-taken")] = (
                    f"min({', '.join(f'abs({p})' for p in points)})"
                )
    if len(points) + len(turns) > 1 and not _is_simple(loading) and len(loading.supports) > 1:
        steps["M_max"].mistakes[MistakeWay("hogging-peak-missed")] = f"max({both})"
        steps["M_max"].mistakes[MistakeWay("sagging-peak-missed")] = f"-min({both})"
    return steps


def _where(loading: Loading, what: str, points: dict[str, Draft], turns: list[str]) -> str:
    """Where to look for a peak."""
    named = {name.removesuffix("_left").removesuffix("_right") for name in points}
    letters = [f"${each}$" for each in loading.letters if f"M_{each}" in named]
    at = " or ".join(filter(None, (", ".join(letters[:-1]), *letters[-1:])))
    if not turns:
        return f"The moment diagram is made of straight lines, so the {what} is at {at}."
    if not points:
        return f"The {what} is where the shear is zero."
    return f"The {what} is at {at}, or where the shear is zero."


def _candidates(loading: Loading, points: list[str], turns: list[str]) -> list[Candidate]:
    """From left to right."""
    found = []
    for at, letter in enumerate(loading.letters):
        found += [Candidate(f"M_x{at}", zero=f"x_{at}")] * (f"M_x{at}" in turns)
        named = {f"M_{letter}": "", f"M_{letter}_left": "left", f"M_{letter}_right": "right"}
        found += [Candidate(name, at, side) for name, side in named.items() if name in points]
    return found


def _is_simple(loading: Loading) -> bool:
    return [each.station for each in loading.supports] == [0, loading.last] and not loading.walls


def _has_one_crest(loading: Loading) -> bool:
    """Whether a place of zero shear under a load must be where the beam sags most, as no other can be."""
    sizes = [each.size for each in loading.forces]
    sizes += [end for each in loading.spreads for end in (each.start, each.end)]
    inner_couple = any(0 < each.station < loading.last for each in loading.couples)
    return len(loading.supports) == 2 and not inner_couple and not any(each.negative for each in sizes)


def _only_sags(loading: Loading) -> bool:
    return _is_simple(loading) and _has_one_crest(loading) and not loading.couples


def _under_loads(loading: Loading, sagging: str) -> dict[str, Draft]:
    """On each stretch with a distributed load: where the shear is zero, and the moment there.

    Where that moment must be the greatest sagging one, it has the same symbol, `sagging`.
    """
    steps, alone = {}, _has_one_crest(loading)
    several = not alone and sum(each.last - each.first for each in loading.spreads) > 1
    for k, (left, right) in enumerate(pairwise(loading.places), 1):
        if not (forces := [each for each in loading.forces if each.first < k <= each.last]):
            continue
        on = f"{loading.letters[k - 1]}{loading.letters[k]}"
        say = f"The moment peaks where the shear passes through zero. Find that place in ${on}$."
        place = steps[f"x_{k}"] = Draft(
            f"zero(V_{k}, {left}, {right})", say, "span", within=(str(left), str(right))
        )
        peak = f"peak_{on}" if several else "peak"
        place.symbol = f"x_{peak}"
        moment = steps[f"M_x{k}"] = Draft(
            f"M_{k}(x_{k})", "The moment there is", symbol=sagging if alone else f"M_{peak}"
        )
        if alone and not _only_sags(loading):
            moment.says = [(f"M_x{k} < 0", "The beam hogs even there, where it comes nearest to sagging:")]

        def if_zero(formula: object, otherwise: str, k: int = k, left: object = left) -> str:
            return f"if(x_{k} > {left}, {formula}, {otherwise})"

        place.mistakes[MistakeWay("peak-at-middle")] = if_zero((left + right) / 2, f"x_{k}")
        # Both of these extend the moment's tangent at the start of the stretch.
        moment.mistakes[MistakeWay("reaction-times-distance")] = (
            f"M_{k}({left}) + V_{k}({left}) * (x_{k} - {left})"
        )
        if len(forces) == 1 and forces[0].last - forces[0].first == 1:
            centroid = loading.line_of_action(forces[0])
            lumped = f"M_{k}({left}) + V_{k}({left}) * {centroid - left}"
            moment.mistakes[MistakeWay("resultant-as-point-load")] = if_zero(lumped, f"M_x{k}")
            if centroid != (left + right) / 2:
                place.mistakes[MistakeWay("peak-under-resultant")] = if_zero(centroid, f"x_{k}")
    return steps


def _at_points(loading: Loading, sides: Sides | None, along: Sides, wrong: Wrong) -> dict[str, Draft]:
    steps, couples = {}, {each.station for each in loading.couples}
    for at, (letter, place) in enumerate(zip(loading.letters, loading.places, strict=True)):
        if at in (0, loading.last) and at not in couples | loading.walls:
            continue  # A free or simply supported end carries no moment.
        stretches = (
            {"_left": at, "_right": at + 1} if at in couples and 0 < at < loading.last else {"": max(at, 1)}
        )
        if at in loading.loaded_walls:
            stretches = {"_left": at} if at else {"_right": 1}
        for side, k in stretches.items():
            where = f"just {side[1:]} of" if side else "at"
            check = f"beam.M{'_left' if side == '_left' else ''}({place})"
            name = f"M_{letter}{side}"
            step = steps[name] = Draft(f"M_{k}({place})", f"The moment {where} ${letter}$ is", check=check)
            piece = _piece_at(loading, at, side[1:], sides) if sides else None
            if piece:
                _from_piece(name, step, piece, at + (side == "_right"), wrong)
            if piece and not piece.body():
                step.say, step.solves = f"Nothing acts to the {piece.side} of ${letter}$.", f"{name} = 0"
            elif piece:
                step.say = (
                    f"Cut {where} ${letter}$, and take moments there for the piece to the {piece.side}."
                )
                step.principle, step.solves = f"ΣM_{letter} = 0", piece.moments(name)
                step.show = f"{piece.side}-of({place})"
                # A function from the other piece would not carry the same mistakes.
                step.readings = [
                    Reading(f"M_{each}({place})", f"The moment {where} ${letter}$ is")
                    for each in ([k] if side else [k, k + 1])
                    if along(2 * each - 1) == piece.side
                ]
    return steps


def _from_piece(name: str, step: Draft, piece: Cut, passed: int, wrong: Wrong) -> None:
    """Work a moment out on the piece that is printed. The stations before `passed` are to its left."""
    step.formula = summed(piece.sagging(), "N*m")
    for way, other in wrong.items():
        if (formula := summed(replace(piece, loading=other).sagging(), "N*m")) != step.formula:
            step.mistakes[way] = formula
    for couple in (each for each in piece.loading.couples if each.station < passed):
        for mistake, times in zip(CARRIED, (2, 1), strict=True):
            way = MistakeWay(mistake, couple.load)
            step.mistakes[way] = total([(1, name), product(1, couple.moment * times)])
            if piece.side == "right":
                step.off_route[way] = FROM_THE_LEFT


def _piece_at(loading: Loading, at: int, side: str, sides: Sides) -> Cut | None:
    """The piece that gives the moment at a point, unless a function that is needed anyway does so sooner."""
    if at in (0, loading.last) or (side == "right" and sides(2 * loading.last - 1) == "left"):
        return None
    piece = Cut(loading, 2 * at, side or sides(2 * at))
    loaded = any(each.first < at + (side == "right") <= each.last for each in loading.spreads)
    return None if loaded and len(piece.body()) > 1 else piece


def _at_midspan(loading: Loading) -> str:
    middle, formula = loading.places[-1] / 2, ""
    for k in range(loading.last, 0, -1):
        here = f"abs(M_{k}({middle}))"
        formula = f"if({middle} <= {loading.places[k]}, {here}, {formula})" if formula else here
    return formula


def _greatest_shear(loading: Loading, sides: Sides | None, wrong: Wrong) -> Draft:
    shears, places = [], []
    for k, (left, right) in enumerate(pairwise(loading.places), 1):
        loaded = any(force.first < k <= force.last for force in loading.forces)
        shears += [f"V_{k}({left})", f"V_{k}({right})"][: 1 + loaded]
        a, b = loading.letters[k - 1 : k + 1]
        places += [f"just right of ${a}$", f"just left of ${b}$"] if loaded else [f"on ${a}{b}$"]
    step = Draft(_largest(shears), check="beam.max_abs_shear")
    if sides:
        shears = _shears_by_forces(loading, loading, sides)
        step.formula = _largest(shears)
        for way, other in wrong.items():
            if (formula := _largest(_shears_by_forces(other, loading, sides))) != step.formula:
                step.mistakes[way] = formula
    _read_off_diagram(step, shears, places)
    if len(shears) > 1 and len(loading.supports) > 1:
        step.mistakes[MistakeWay("lesser-shear-taken")] = f"min(abs({shears[0]}), abs({shears[-1]}))"
    if any(0 < each.station < loading.last for each in loading.supports):
        reactions = ", ".join(f"R_{loading.letters[each.station]}" for each in loading.supports)
        step.mistakes[MistakeWay("reaction-for-shear")] = f"largest({reactions})"
    return step


def _read_off_diagram(step: Draft, shears: list[str], places: list[str]) -> None:
    """Print only the shear that is greatest in a variant, and say where it acts."""
    say = "Follow the shear diagram from force to force. The shear has its greatest magnitude {}."
    found = [each for each in zip(shears, places, strict=True) if each[0] != "0 N"]
    if not found:
        step.say = "No force acts across the beam, so there is no shear."
        return
    shear, place = found.pop()
    step.say, formula, later = say.format(place), f"largest({shear})", [shear]
    for shear, place in reversed(found):
        governs = f"abs({shear}) >= {_largest(later)}"
        step.says.insert(0, (governs, say.format(place)))
        formula = f"if({governs}, largest({shear}), {formula})"
        later.append(shear)
    if len(solves := f"V_max = {formula}") > EXPRESSION_LENGTH:  # So many shears are listed instead.
        step.say, step.says = (
            "Follow the shear diagram from force to force, and take its greatest magnitude.",
            [],
        )
    elif found:
        step.solves = solves


def _largest(shears: list[str]) -> str:
    return f"largest({', '.join(dict.fromkeys(each for each in shears if each != '0 N')) or '0 N'})"


def _shears_by_forces(loading: Loading, right: Loading, sides: Sides) -> list[str]:
    """The size of the shear at each end of each stretch, from the forces to one side of it.

    The cuts are those that the `right` loading calls for.
    """
    sums = []
    for k in range(loading.last):
        loaded = any(each.first <= k < each.last for each in right.spreads)
        for at in (k, k + 1)[: 1 + loaded]:
            # A piece cut at a point leaves out what acts there, which it needs if the stretch lies beyond.
            side = sides(2 * at if loaded else 2 * k + 1)
            body = Cut(loading, 2 * at if loaded else 2 * k + 1, side).body()
            if loaded and (at == k) == (side == "left"):
                there = range(2 * at, 2 * at + 1)
                body.forces += add_loads(reactions_on(loading, there), loading, there).forces
            terms = [term for term in body.upward() if term[0]]
            sums.append(total(turned(terms, terms[0][0])) if terms else "0 N")
    return sums
