"""V(x) and M(x) on each stretch, right and with slips in writing them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from quizgen.families.beam.statics.equilibrium import FORCES, Cut, Sides, X, distance, summed
from quizgen.families.beam.statics.loading import Loading, Spread
from quizgen.families.drafts import RIGHT, Draft, MistakeWay, ways_of
from quizgen.formulas.linear import Linear, Term, product

# These change the values at later points too, so they are carried to the peaks. The others are slips in
# writing a function, which a student who wants only a number does not make.
CARRIED = ("couple-jump-reversed", "couple-jump-omitted")
FROM_THE_LEFT = "This happens in working from the left end."
_WALL_SIGNS = {"wall-moment-omitted": 0, "wall-moment-reversed": -1}


def slips(loading: Loading) -> list[MistakeWay]:
    found = ways_of(
        "arm-from-origin",
        "load-from-origin",
        "whole-load-at-cut",
        "load-sign-reversed",
        "cut-triangle-full-height",
        "wall-moment-omitted",
        "wall-moment-reversed",
        "cut-load-full-arm",
        "cut-triangle-without-half",
        "cut-triangle-arm-at-middle",
    )
    found += [MistakeWay(name, each.load) for name in CARRIED for each in loading.couples]
    return found + [MistakeWay("reaction-omitted", each.station) for each in loading.supports]


def functions(loading: Loading, sides: Sides) -> dict[str, Draft]:
    steps = {}
    for k in range(loading.last):
        on = f"_{loading.letters[k]}{loading.letters[k + 1]}" * (loading.last > 1)
        for letter in "VM":
            formula = _formula(loading, k, letter, sides(2 * k + 1), RIGHT)
            steps[f"{letter}_{k + 1}"] = Draft(
                formula, symbol=letter + on, check=f"beam.{letter}(x)", variable="x"
            )
    return steps


def add_slips(loading: Loading, sides: Sides, steps: Mapping[str, Draft]) -> None:
    """Each is made on the piece that is printed. One that only the left piece allows is marked as such."""
    ways = slips(loading)
    for k, letter in ((k, letter) for k in range(loading.last) for letter in "VM"):
        name, printed = f"{letter}_{k + 1}", sides(2 * k + 1)
        step = steps[name]
        right = {"left": _formula(loading, k, letter, "left", RIGHT), printed: step.formula}
        for way in ways:
            for side in dict.fromkeys((printed, "left")):
                if (wrong := _formula(loading, k, letter, side, way)) != right[side]:
                    step.mistakes[way] = wrong
                    if way.mistake not in CARRIED:
                        step.only_for[way] = frozenset([name])
                    if side != printed:
                        step.off_route[way] = FROM_THE_LEFT
                    break


def from_cut(cut: Cut, steps: Mapping[str, Draft]) -> dict[str, Draft]:
    """The two functions of the stretch that is cut, as the equilibrium of one piece gives them."""
    k, letters = cut.position // 2 + 1, cut.loading.letters
    on, piece = f"${letters[k - 1]}{letters[k]}$", f"the piece to the {cut.side}"
    shear, moment, show = f"V_{k}", f"M_{k}", f"cut({k})" if cut.side == "left" else f"cut-right({k})"
    of_forces, of_moments = _on_varying_load(cut)
    says = (
        f"Cut {on} at $x$, and balance the forces on {piece}.{of_forces}",
        f"Take moments about a cut in {on}, for {piece}.{of_moments}",
    )
    if not cut.body():
        says = (
            f"Nothing acts to the {cut.side} of a cut in {on}, so there is no shear.",
            f"There is no moment in {on}, with nothing to its {cut.side}.",
        )
        return {
            name: replace(steps[name], say=say, solves=f"{name} = 0")
            for name, say in zip((shear, moment), says, strict=True)
        }
    return {
        shear: replace(steps[shear], say=says[0], principle=FORCES, solves=cut.forces(shear), show=show),
        moment: replace(
            steps[moment], say=says[1], principle="ΣM_cut = 0", solves=cut.moments(moment), show=show
        ),
    }


def _on_varying_load(cut: Cut) -> tuple[str, str]:
    """What to add to the words for ΣF and for ΣM, if the cut goes through a load that is not uniform."""
    for each in cut.loading.spreads:
        if 2 * each.first < cut.position < 2 * each.last and each.start != each.end:
            outer, inner = (each.start, each.end)[:: cut.sense]
            less = (inner - outer).negative != outer.negative
            shape = f"a rectangle {'less' if less else 'plus'} a triangle" if outer else "a triangle"
            triangle = "triangle taken off" if outer and less else "triangle of load"
            whose = "the triangle's" if outer else "its"
            return (
                f" The load on it is {shape}; by similar triangles, {whose} height at the cut is in "
                "proportion to its length.",
                f" The {triangle} acts a third of its length from the cut.",
            )
    return "", ""


def _formula(loading: Loading, k: int, letter: str, side: str, way: MistakeWay) -> str:
    terms = (_left_of_cut if side == "left" else _right_of_cut)(loading, k, letter == "M", way)
    return summed(list(terms), "N*m" if letter == "M" else "N")


def _left_of_cut(loading: Loading, k: int, moment: bool, way: MistakeWay) -> Iterator[Term]:
    """What acts to the left of a cut in stretch `k`, as shear or as moment."""

    def force(sign: int, size: Linear | str, at: Linear) -> Term:
        arm = X if way.mistake == "arm-from-origin" else X - at
        return product(sign, size, arm) if moment else product(sign, size)

    lumped = way.mistake == "whole-load-at-cut"
    if moment and 0 in loading.walls:
        yield _WALL_SIGNS.get(way.mistake, 1), f"M_{loading.letters[0]}"
    for at in (each.station for each in loading.supports if each.station <= k):
        yield force(way != ("reaction-omitted", at), f"R_{loading.letters[at]}", loading.places[at])
    for each in loading.forces:
        if each.last <= k or (lumped and each.first <= k):
            yield force(-1, each.size, loading.line_of_action(each))
    for couple in (each for each in loading.couples if moment and each.station <= k):
        signs = {("couple-jump-reversed", couple.load): 1, ("couple-jump-omitted", couple.load): 0}
        yield product(signs.get(way, -1), couple.moment)
    for spread in (each for each in loading.spreads if each.first <= k < each.last and not lumped):
        reach = X if way.mistake == "load-from-origin" else X - loading.places[spread.first]
        terms = _cut_load(loading, spread, reach, moment, way.mistake)
        yield from ((-sign if way.mistake == "load-sign-reversed" else sign, term) for sign, term in terms)


def _right_of_cut(loading: Loading, k: int, moment: bool, way: MistakeWay) -> Iterator[Term]:
    """The same from what acts to the right of the cut."""

    def force(sign: int, size: Linear | str, at: Linear) -> Term:
        return product(sign, size, distance(X, at)) if moment else product(-sign, size)

    lumped = way.mistake == "whole-load-at-cut"
    if moment and loading.last in loading.walls:
        yield _WALL_SIGNS.get(way.mistake, 1), f"M_{loading.letters[-1]}"
    for at in (each.station for each in loading.supports if each.station > k):
        yield force(way != ("reaction-omitted", at), f"R_{loading.letters[at]}", loading.places[at])
    for each in loading.forces:
        if each.first > k or (lumped and each.last > k):
            yield force(-1, each.size, loading.line_of_action(each))
    yield from (product(1, each.moment) for each in loading.couples if moment and each.station > k)
    sense = (1 if moment else -1) * (-1 if way.mistake == "load-sign-reversed" else 1)
    for spread in (each for each in loading.spreads if each.first <= k < each.last and not lumped):
        mirrored, reach = spread._replace(start=spread.end, end=spread.start), loading.places[spread.last] - X
        terms = _cut_load(loading, mirrored, reach, moment, way.mistake)
        yield from ((sense * sign, term) for sign, term in terms)


def _cut_load(loading: Loading, spread: Spread, reach: Linear, moment: bool, mistake: str) -> Iterator[Term]:
    """The part of a distributed load within `reach` of its start: a rectangle and a triangle."""
    length = loading.places[spread.last] - loading.places[spread.first]
    rise = (spread.end - spread.start) * spread.triangles
    if mistake == "cut-triangle-full-height" and rise:
        power = f"{reach}^2" if moment else reach
        yield product(-1, spread.start, power, over="2" if moment else "")
        yield product(-1, rise, power, over="6" if moment else "2")
    elif moment:
        yield product(-1, spread.start, f"{reach}^2", over="" if mistake == "cut-load-full-arm" else "2")
        divisor = {"cut-triangle-without-half": 3, "cut-triangle-arm-at-middle": 4, "cut-load-full-arm": 2}
        over = length * divisor.get(mistake, 2 / spread.centroid)
        yield product(-1, rise, f"{reach}^3", over=str(over))
    else:
        yield product(-1, spread.start, reach)
        yield product(
            -1, rise, f"{reach}^2", over=str(length * (1 if mistake == "cut-triangle-without-half" else 2))
        )
