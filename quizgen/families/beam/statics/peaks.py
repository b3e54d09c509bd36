"""The moments at the lettered points and where the shear is zero, and the greatest shear and moment."""

from __future__ import annotations

from itertools import pairwise

from quizgen.families.beam.statics.loading import Loading
from quizgen.families.drafts import Draft, MistakeWay

_PEAKS = {
    "M_pos": ("max", "greatest sagging moment", "beam.max_moment"),
    "M_neg": ("min", "greatest hogging moment", "beam.min_moment"),
    "M_max": ("largest", "greatest moment in magnitude", "beam.max_abs_moment"),
}


def peaks(loading: Loading, earlier: set[str]) -> dict[str, Draft]:
    """`earlier` names the steps so far, which may hold a wall's moment."""
    steps, points = _under_loads(loading), _at_points(loading)
    turns = [name for name in steps if name.startswith("M_x")]
    steps |= {name: step for name, step in points.items() if name not in earlier}
    steps["V_max"] = _greatest_shear(loading)
    both = ", ".join([*points, *turns])
    for name, (function, what, check) in _PEAKS.items() if both else ():
        say = f"The {what} lies at a labelled point or where the shear is zero."
        steps[name] = step = Draft(f"{function}({both})", say, check=check)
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


def _is_simple(loading: Loading) -> bool:
    return [each.station for each in loading.supports] == [0, loading.last] and not loading.walls


def _under_loads(loading: Loading) -> dict[str, Draft]:
    """On each stretch with a distributed load: where the shear is zero, and the moment there."""
    steps = {}
    for k, (left, right) in enumerate(pairwise(loading.places), 1):
        if not (forces := [each for each in loading.forces if each.first < k <= each.last]):
            continue
        say = f"On ${loading.letters[k - 1]}{loading.letters[k]}$ the moment peaks where the shear is zero."
        place = steps[f"x_{k}"] = Draft(
            f"zero(V_{k}, {left}, {right})", say, "span", within=(str(left), str(right))
        )
        moment = steps[f"M_x{k}"] = Draft(f"M_{k}(x_{k})", "The moment there is")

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


def _at_points(loading: Loading) -> dict[str, Draft]:
    steps, couples = {}, {each.station for each in loading.couples}
    for at, (letter, place) in enumerate(zip(loading.letters, loading.places, strict=True)):
        if at in (0, loading.last) and at not in couples | loading.walls:
            continue  # A free or simply supported end carries no moment.
        sides = (
            {"_left": at, "_right": at + 1} if at in couples and 0 < at < loading.last else {"": max(at, 1)}
        )
        for side, k in sides.items():
            where = f"just {side[1:]} of" if side else "at"
            check = f"beam.M{'_left' if side == '_left' else ''}({place})"
            steps[f"M_{letter}{side}"] = Draft(
                f"M_{k}({place})", f"The moment {where} ${letter}$ is", check=check
            )
    return steps


def _at_midspan(loading: Loading) -> str:
    middle, formula = loading.places[-1] / 2, ""
    for k in range(loading.last, 0, -1):
        here = f"abs(M_{k}({middle}))"
        formula = f"if({middle} <= {loading.places[k]}, {here}, {formula})" if formula else here
    return formula


def _greatest_shear(loading: Loading) -> Draft:
    shears = []
    for k, (left, right) in enumerate(pairwise(loading.places), 1):
        loaded = any(force.first < k <= force.last for force in loading.forces)
        shears += [f"V_{k}({left})", f"V_{k}({right})"][: 1 + loaded]
    say = "The shear is greatest in magnitude at one end of a stretch."
    step = Draft(f"largest({', '.join(shears)})", say, check="beam.max_abs_shear")
    if len(shears) > 1 and len(loading.supports) > 1:
        step.mistakes[MistakeWay("lesser-shear-taken")] = f"min(abs({shears[0]}), abs({shears[-1]}))"
    if any(0 < each.station < loading.last for each in loading.supports):
        reactions = ", ".join(f"R_{loading.letters[each.station]}" for each in loading.supports)
        step.mistakes[MistakeWay("reaction-for-shear")] = f"largest({reactions})"
    return step
