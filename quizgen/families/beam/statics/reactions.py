"""The reactions of a beam that statics alone can solve, right and with slips in the equations."""

from __future__ import annotations

from quizgen.families.beam.statics.equilibrium import FORCES, SENSE, add_loads, equation, reactions_on
from quizgen.families.beam.statics.hinges import hinged_reactions
from quizgen.families.beam.statics.loading import Force, Loading
from quizgen.families.drafts import RIGHT, Draft, MistakeWay, ways_of
from quizgen.formulas.linear import Linear, Term, product, total

ON_EVERY_LOAD = ("arm-from-neighbour", "reactions-shared-equally", "reactions-swapped", "length-for-span")


def is_cantilever(loading: Loading) -> bool:
    return len(loading.supports) == 1 and bool(loading.walls & {0, loading.last})


def is_on_two_supports(loading: Loading) -> bool:
    return len(loading.supports) == 2 and not loading.walls


def slips(loading: Loading) -> list[MistakeWay]:
    """Those that fall on one load are numbered by it."""
    on_one_load = "resultant-at-end arm-from-start-of-load overhang-moment-missed overhang-moment-reversed"
    found = [MistakeWay(name, load) for name in on_one_load.split() for load in loading.names()]
    return found + ways_of(*ON_EVERY_LOAD)


def reactions(loading: Loading, way: MistakeWay = RIGHT) -> dict[str, Draft]:
    if loading.hinges:
        return hinged_reactions(loading)
    if is_cantilever(loading):
        return _wall(loading, way)
    return _two_supports(loading, way) if is_on_two_supports(loading) else {}


def add_equations(loading: Loading, steps: dict[str, Draft]) -> None:
    """Give the reactions of a beam in one piece the equations that they solve."""
    if loading.hinges or not steps:
        return
    whole, at = range(2 * loading.last + 1), loading.supports[0].station
    body, letter = add_loads(reactions_on(loading, whole), loading, whole), loading.letters[at]
    turning = body.turning(loading.places[at], 2 * at)
    if loading.walls:  # The wall's moment comes first.
        own = body.couples[0]
        turning = [own, *(term for term in turning if term != own)]
    for name, step in steps.items():
        by_forces = name == f"R_{letter}"
        step.principle = FORCES if by_forces else f"ΣM_{letter} = 0"
        step.solves, step.show = equation(body.upward() if by_forces else turning), "free-body"


def add_senses(steps: dict[str, Draft]) -> None:
    """Say what a negative result means."""
    for name, step in steps.items():
        way = "the other way, and the beam hogs there" if name[0] == "M" else "against its arrow"
        way = "downward" if name[0] == "R" else way
        step.says = [(f"{name} < 0", f"{step.say} ${name}$ comes out negative, so it acts {way}.")]


def _wall(loading: Loading, way: MistakeWay) -> dict[str, Draft]:
    at = loading.supports[0].station
    letter, place = loading.letters[at], loading.places[at]
    moment = total((sign if at else -sign, term) for sign, term in _clockwise(loading, at, way))
    say = f"Draw $M_{letter}$ in the sagging sense, and add up the counter-clockwise moments about the wall."
    return {
        f"R_{letter}": Draft(
            total(_downward(loading)),
            "Balance the vertical forces on the whole beam.",
            check=f"beam.reaction({place})",
        ),
        f"M_{letter}": Draft(moment, say, check=loading.wall_check(at)),
    }


def _two_supports(loading: Loading, way: MistakeWay) -> dict[str, Draft]:
    near, far = (each.station for each in loading.supports)
    a, b, places = loading.letters[near], loading.letters[far], loading.places
    load, moments = total(_downward(loading)), _clockwise(loading, near, way)
    if way.mistake == "reactions-swapped":
        moments = [(-sign, term) for sign, term in _clockwise(loading, far, way)]
    span = places[-1] if way.mistake == "length-for-span" else places[far] - places[near]
    formula = f"({total(moments)}) / {span}"
    if way.mistake == "reactions-shared-equally" and loading.forces and not loading.couples:
        formula = f"({load}) / 2"
    # On a simple span under downward forces alone, each support takes part of the load.
    sizes = [
        *(each.size for each in loading.forces),
        *(end for each in loading.spreads for end in (each.start, each.end)),
    ]
    simple = (
        (near, far) == (0, loading.last) and not loading.couples and not any(each.negative for each in sizes)
    )
    within = ("0", load) if simple else ()
    say = f"Take moments about ${a}$, so that $R_{a}$ drops out. {SENSE}"
    rest = total([*_downward(loading), (-1, f"R_{b}")])
    return {
        f"R_{b}": Draft(formula, say, check=f"beam.reaction({places[far]})", within=within),
        f"R_{a}": Draft(
            rest, "Balance the vertical forces.", check=f"beam.reaction({places[near]})", within=within
        ),
    }


def _downward(loading: Loading) -> list[Term]:
    return [product(1, force.size) for force in loading.forces]


def _clockwise(loading: Loading, station: int, way: MistakeWay) -> list[Term]:
    """The loads' clockwise moments about a station."""
    terms, ends = [], (loading.supports[0].station, loading.supports[-1].station)
    for force in loading.forces:
        mistake = way.mistake if way.which == force.load or way.mistake in ON_EVERY_LOAD else ""
        overhanging = ends[0] < ends[1] and (force.last <= ends[0] or force.first >= ends[1])
        sign = (
            {"overhang-moment-missed": 0, "overhang-moment-reversed": -1}.get(mistake, 1)
            if overhanging
            else 1
        )
        terms.append(product(sign, force.size, _arm(loading, force, station, mistake)))
    return terms + [product(-1, couple.moment) for couple in loading.couples]


def _arm(loading: Loading, force: Force, station: int, mistake: str) -> Linear:
    places, spread = loading.places, force.first != force.last
    uniform = any(each.load == force.load and each.start == each.end for each in loading.spreads)
    far = force.last if force.last > station else force.first
    # Nobody puts a load's resultant on top of a support.
    if mistake == "resultant-at-end" and uniform and all(each.station != far for each in loading.supports):
        return places[far] - places[station]
    at = loading.line_of_action(force)
    if mistake == "arm-from-start-of-load" and spread and not force.first <= station <= force.last:
        return at - places[force.first if force.first > station else force.last]
    if mistake == "arm-from-neighbour" and not spread and abs(force.first - station) > 1:
        return at - places[force.first + (-1 if force.first > station else 1)]
    return at - places[station]
