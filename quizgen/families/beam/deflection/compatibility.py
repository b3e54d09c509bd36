"""`use: beam-compatibility`: the reactions of a beam with one redundant support.

It writes EIdelta_B_1… and EIdelta_B for the beam without that support, then R_B, and the other reactions
under the names that `beam-statics` gives them.
"""

from __future__ import annotations

from quizgen.families.beam.deflection.cases import (
    Entry,
    Structure,
    force_on_span,
    on_cantilever,
    structure_of,
)
from quizgen.families.beam.deflection.common import force_times_length, read_beam
from quizgen.families.beam.deflection.superposition import Superposition
from quizgen.families.beam.model import BeamTemplate
from quizgen.families.beam.statics.equilibrium import FORCES, SENSE, add_loads, equation, reactions_on, turned
from quizgen.families.beam.statics.loading import Loading
from quizgen.families.beam.statics.reactions import add_senses
from quizgen.families.drafts import Draft, Drafts, MistakeWay
from quizgen.formulas.linear import Term, linear, product, total
from quizgen.units import System
from quizgen.yamlfiles.places import error


def compatibility_steps(model: BeamTemplate, system: System, defined: set[str], where: str) -> Drafts:
    loading = read_beam(model, where)
    structure = structure_of(loading)
    if structure is None or structure.redundant is None:
        needs = "one redundant support: a wall and a prop, or three supports and no wall"
        raise error(where, f"{where} needs {needs}. Use beam-statics, or write the steps.")
    sums = Superposition(structure, where, "", (force_times_length(system, 3), force_times_length(system, 2)))
    sag = sums.total("delta", structure.redundant)
    steps = sums.steps()
    first, letter = next(iter(steps.values())), loading.letters[structure.redundant]
    for step in (step for step in steps.values() if step is not first and step.say == first.say):
        step.say = ""
    first.say = (
        f"Statics leaves one reaction unknown. Take $R_{letter}$ as the redundant, remove its support, and "
        f"find how far ${letter}$ would sink. {first.say}"
    )
    others = _by_statics(_with_resultants_written_out(loading), structure.redundant)
    add_senses(others)
    steps |= {f"R_{letter}": _redundant(structure, structure.redundant, sag)} | others
    return Drafts(steps, subjects=sums.subjects)


def _redundant(structure: Structure, station: int, sag: str) -> Draft:
    letter, (near, far), between = structure.loading.letters[station], structure.ends, structure.between
    name, place = f"R_{letter}", structure.loading.places[station]
    force, at, span = linear(name), between(near, station), between(near, far)

    def solved(lift: Entry) -> str:
        above = [f"{lift.divisor}", *([str(lift.length)] if lift.length else []), sag]
        return f"{' * '.join(above)} / ({' * '.join(map(str, lift.factors[1:]))})"

    if near == far:
        lift = on_cantilever("force", force, at, at, "delta")
    else:
        lift = force_on_span(force, span, between(station, far), at)
    say = (
        f"Alone, ${name}$ would lift ${letter}$ by ${total([lift.term('E * I')])}$. "
        "The support does not move, so the two cancel, and so does $E * I$."
    )
    step = Draft(solved(lift), say, unit="force", check=f"beam.reaction({place})", show="redundant")
    step.principle, step.solves = "Compatibility", equation([(1, sag), *turned([lift.term("")])])
    if lift.length:  # so that the divisor is not printed as one length
        flexibility = total([lift._replace(factors=lift.factors[1:]).term("")])
        step.solves = f"{sag} - {name} * ({flexibility}) = 0"
    if near != far and at * 2 != span:  # made together with the same slip under the first load
        central = force_on_span(force, span, span / 2, span / 2)
        step.mistakes[MistakeWay("midspan-formula-off-centre", 1)] = solved(central)
    return step


def _with_resultants_written_out(loading: Loading) -> Loading:
    """W_1… are left to `beam-statics`, which may follow. Every distributed load here is uniform."""
    sizes = {
        each.load: total([product(1, each.start, loading.places[each.last] - loading.places[each.first])])
        for each in loading.spreads
    }
    for index, each in enumerate(loading.forces):
        if each.load in sizes:
            size = linear(sizes[each.load].removeprefix("-"))
            loading.forces[index] = each._replace(size=size * (-1 if sizes[each.load][0] == "-" else 1))
    return loading


def _by_statics(loading: Loading, redundant: int) -> dict[str, Draft]:
    """Moments about the wall or the left support, and then the vertical forces."""
    whole, letters, places = range(2 * loading.last + 1), loading.letters, loading.places
    body = add_loads(reactions_on(loading, whole), loading, whole)
    pivot, far = min(loading.walls or [loading.supports[0].station]), loading.supports[-1].station
    a, known = letters[pivot], f"R_{letters[redundant]}"
    turning, upward = body.turning(places[pivot], 2 * pivot), body.upward()

    def without(terms: list[Term], name: str) -> list[Term]:
        return [term for term in terms if term[1].partition(" ")[0] != name]

    if loading.walls:
        name, sign = f"M_{a}", -1 if pivot else 1
        say = f"Take moments about the wall, so that $R_{a}$ drops out. "
        say += f"Draw ${name}$ in the sagging sense, and add up the counter-clockwise moments."
        step = Draft(total(turned(without(turning, name), sign)), say, check=loading.wall_check(pivot))
        left_out = total(turned(without(without(turning, name), known), sign))
    else:
        name, span = f"R_{letters[far]}", places[far] - places[pivot]
        formula = f"({total(turned(without(turning, name)))}) / {span}"
        step = Draft(formula, f"Take moments about ${a}$. {SENSE}", check=f"beam.reaction({places[far]})")
        left_out = f"({total(turned(without(without(turning, name), known)))}) / {span}"
    step.say = f"With ${known}$ known, statics gives the rest. {step.say}"
    step.principle, step.solves, step.show = f"ΣM_{a} = 0", equation(turning), "free-body"
    step.mistakes[MistakeWay("redundant-left-out")] = left_out
    last = Draft(total(turned(without(upward, f"R_{a}"))), "Balance the vertical forces.", show="free-body")
    last.principle, last.solves, last.check = FORCES, equation(upward), f"beam.reaction({places[pivot]})"
    last.mistakes[MistakeWay("redundant-left-out")] = total(turned(without(without(upward, f"R_{a}"), known)))
    return {name: step, f"R_{a}": last}
