"""Which figures of the model would contradict a problem's steps.

Steps may hold what the model lacks, such as an axial force, a second moment or a further load. The model's
figure is then true of the model alone, so none is drawn unless a step asks for it.
"""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import product

from quizgen.families.beam.model import BeamTemplate
from quizgen.figures.sections.shapes import extent
from quizgen.formulas.evaluate import Values
from quizgen.formulas.parse import Apply, Name, Node, names
from quizgen.formulas.scope import Checked, Entry
from quizgen.mechanics.stress import Solution
from quizgen.text.tree import symbol
from quizgen.units import FORCE, MOMENT, STRESS

_OF_STRESS = ("bending", "parts")  # those that show a neutral axis
_OF_LOADS = ("diagrams", "free-body", "hinge", "bending", "shear")


def contradicted(
    model: BeamTemplate,
    values: Values,
    steps: Mapping[str, Entry],
    checks: Mapping[str, Sequence[Checked]],
    fibres: Sequence[tuple[float, float]],
    listed: Collection[str],
) -> set[str]:
    """`checks` has both sides of each answer's check. `fibres` are the figure's lettered points.

    An answer with no check leaves the stresses in doubt, unless the file has `listed` their figure.
    """
    solved, found = model.solver(values).solution, set[str]()
    numbers = {name: entry for name, entry in steps.items() if isinstance(values.get(name), float)}
    statics = _statics(model, values, solved, numbers)
    statics = {name: own for name, own in statics.items() if numbers[name].type.dimension in (FORCE, MOMENT)}
    if not all(_among(values[name], own) for name, own in statics.items()):
        found.update(_OF_LOADS)
    if not solved.section:
        return found
    normal = [n for n, e in numbers.items() if e.type.dimension == STRESS and symbol(e.symbol).base == "σ"]
    unproved = [name for name in normal if not any(_is_result(side.tree) for side in checks.get(name, ()))]
    known = _stresses(model, values, solved, fibres) if unproved else []
    added = any(_adds_to_a_stress(side.tree) for sides in checks.values() for side in sides)
    if added or not all(_among(values[name], known) for name in unproved):
        found.update(_OF_STRESS)
    unchecked = (name for name, sides in checks.items() if not sides and name not in (*normal, *statics))
    return found | {"bending"} if any(unchecked) and "bending" not in listed else found


def _among(value: float, known: Iterable[float]) -> bool:
    """In magnitude, since steps choose their own signs."""
    return any(math.isclose(abs(value), abs(each), rel_tol=1e-5, abs_tol=1e-6) for each in known)


def _is_result(tree: Node) -> bool:
    """Whether it is a stress straight from the solver, but for its sign."""
    if isinstance(tree, Apply) and tree.function in ("neg", "abs"):
        return _is_result(tree.arguments[0])
    head = tree.function if isinstance(tree, Apply) else tree.name if isinstance(tree, Name) else ""
    return head.startswith("stress.")


@lru_cache(maxsize=1024)
def _adds_to_a_stress(tree: Node) -> bool:
    """As in stress.max_abs + P / A."""
    if not isinstance(tree, Apply) or _is_result(tree):
        return False
    reads = {any(name.startswith("stress.") for name in names(each)) for each in tree.arguments}
    return (tree.function in ("+", "-") and len(reads) > 1) or any(map(_adds_to_a_stress, tree.arguments))


def _moments(model: BeamTemplate, values: Values, solved: Solution) -> list[float]:
    """Those at which a step may find a stress: at each peak, break, lettered point and midspan."""
    if not solved.beam:
        return [solved.moment or 0.0]
    moment = solved.beam.moment
    places = [solved.beam.beam.length / 2, *(at for _, at in model.lettered(values))]
    places += [end for piece in moment.pieces for end in (piece.left, piece.right, *piece.turns())]
    return [value for at in set(places) for value in {moment(at), moment(at, "left")}]


def _statics(
    model: BeamTemplate, values: Values, solved: Solution, wanted: Collection[str]
) -> dict[str, list[float]]:
    """What the usual names of statics may stand for in this model, if they are `wanted`."""
    if not (beam := solved.beam):
        return {}
    peaked = {"M_max": beam.moment, "V_max": beam.shear}
    found = {
        name: [each.maximum().value, each.minimum().value] for name, each in peaked.items() if name in wanted
    }
    for (letter, at), (support, reaction) in product(
        model.lettered(values), zip(beam.beam.supports, beam.reactions, strict=True)
    ):
        if f"R_{letter}" in wanted and math.isclose(at, support.at, abs_tol=1e-9):
            found[f"R_{letter}"] = [reaction.force]
    return found


def _stresses(
    model: BeamTemplate, values: Values, solved: Solution, fibres: Sequence[tuple[float, float]]
) -> list[float]:
    """The model's stresses at its faces, joints, centroids and lettered points."""
    section, found = solved.section, list[float]()
    assert section
    boxes = [extent(part) for part in section.section.parts]
    places = [
        (x, y)
        for a, low, b, high in boxes
        for x in (a, (a + b) / 2, b)
        for y in (low, (low + high) / 2, high)
    ]
    places += fibres
    for moment in _moments(model, values, solved):
        if both := solved.combined:
            plane = both.plane(moment)
            for x, y in (*places, *both.extremes(plane)):  # whole, and each action's share
                shares = plane.rightward * (x - plane.centroid[0]), plane.upward * (y - plane.centroid[1])
                found += [plane.at(x, y), plane.mean, *shares, sum(shares)]
        else:
            heights = {y for _, y in places}
            found += [section.stress_in(each, moment, y) for each, _, _ in section.extents() for y in heights]
    return found
