"""The elastic curves that a step may `show`: of the beam, a piece or one case, or under a redundant."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from quizgen.families.beam.deflection.cases import LoadCase, Structure, ending_of, structure_of
from quizgen.families.beam.deflection.common import read_beam
from quizgen.families.beam.model import BeamTemplate
from quizgen.families.beam.statics.labelling import BeamLabels
from quizgen.families.figures import Show, Showable
from quizgen.figures.beam.elastic_curve import Marks, elastic_curve
from quizgen.figures.beam.view import BeamView
from quizgen.figures.lettering import quantity, typeset
from quizgen.figures.spec import Figure, Label
from quizgen.formulas.parse import Literal
from quizgen.mechanics.beam import BeamSolution, solve_beam
from quizgen.mechanics.model import Beam, Couple, DistributedLoad, Load, PointLoad, Support
from quizgen.units import LENGTH, NUMBER
from quizgen.yamlfiles.places import error

SHOWABLE = {
    "elastic-curve": Showable(),
    "level-at": Showable((LENGTH,)),
    "load-case": Showable((NUMBER,)),
    "overhang-case": Showable((NUMBER,)),
    "span-case": Showable((NUMBER,)),
    "turning": Showable(),
    "redundant": Showable(),
    "cantilever-to": Showable((LENGTH,)),
}
_FIELDS = {"force": "force", "couple": "moment", "uniform": "start"}


def check_show(show: Show, model: BeamTemplate) -> None:
    name = show.name
    if name not in SHOWABLE or name in ("elastic-curve", "level-at"):
        return
    if name == "cantilever-to":
        loading = read_beam(model, name)
        if 0 not in loading.walls or any(each.station for each in loading.supports):
            raise error(name, f"'{name}' needs a cantilever with its wall on the left. Show 'left-of'.")
        return
    structure = structure_of(read_beam(model, name))
    if structure is None or (name == "redundant" and structure.redundant is None):
        raise error(name, f"'{name}' has nothing to draw for these supports. Show 'elastic-curve'.")
    cases = enumerate(structure.cases(name), 1)
    numbers = [
        n for n, case in cases if name == "load-case" or structure.root(case.first, case.last) is not None
    ]
    if show.arguments and show.arguments[0].tree not in [Literal(n, None) for n in numbers]:
        fix = f"Write {' or '.join(map(str, numbers))}." if numbers else "Show 'elastic-curve'."
        raise error(name, f"'{name}' has no such case. {fix}")


def beside(name: str, arguments: Sequence[float], labels: BeamLabels) -> Figure | None:
    if name == "elastic-curve":
        return _whole(labels)
    if name == "level-at":
        return _level(labels, arguments[0])
    if name == "cantilever-to":
        return _up_to(labels, round(arguments[0], 9))
    if not (structure := structure_of(read_beam(labels.model, name))):
        return None
    places = [round(at, 9) for _, at in labels.model.lettered(labels.values)]
    kept = [each for each in labels.beam.supports if each.at in (places[end] for end in structure.ends)]
    beam = Beam(labels.beam.length, tuple(kept), EI=1.0)
    if name == "redundant":
        return _under_redundant(labels, structure, beam, places)
    if name == "turning":
        return _turning(labels, structure, beam, places)
    return _case(name, int(arguments[0]), labels, structure, beam, places)


def _case(
    name: str, number: int, labels: BeamLabels, structure: Structure, beam: Beam, places: list[float]
) -> Figure | None:
    """One case's load and curve: on the whole beam, on its overhang alone, or on the span alone."""
    cases = structure.cases(name)
    if number > len(cases):  # A part's own model may have fewer.
        return None
    case, ending, left = cases[number - 1], ending_of(number, cases), 0.0
    if name == "overhang-case" and (root := structure.root(case.first, case.last)) is not None:
        left, right = (places[root], beam.length) if case.last > root else (0.0, places[root])
        beam, ending = Beam(right - left, (Support("fixed", places[root] - left),), EI=1.0), f"{ending}_prime"
    beam = replace(beam, loads=(_load(labels, case, places[case.first] - left, places[case.last] - left),))
    label = labels.load_label(f"loads.{case.load}.{_FIELDS[case.kind]}")
    field = _FIELDS[case.kind]
    if name == "span-case" and isinstance(couple := _on_span(labels, structure, case, beam, places), Couple):
        left, right = (places[end] for end in structure.ends)
        supports = tuple(replace(each, at=each.at - left) for each in beam.supports)
        beam = Beam(right - left, supports, (replace(couple, at=couple.at - left),), EI=1.0)
        field, label = "moment", Label(f"M_{labels.letters[couple.at]}_{number}")
    points = tuple((n, at - left) for at, n in labels.letters.items() if 0 <= at - left <= beam.length)
    deflections = _marks(labels, points, ["delta", "EIdelta"], ending)
    slopes = _marks(labels, points, ["phi", "EIphi"], ending)
    # Only the points that this case concerns are lettered.
    used = {0.0, beam.length, *(at for at, _ in (*deflections, *slopes))}
    used |= {places[station] - left for station in (case.first, case.last, *structure.ends)}
    points = tuple(each for each in points if each[1] in used)
    view = BeamView(beam, {f"loads.0.{field}": label}, points=points)
    return elastic_curve(view, solve_beam(beam), labels.units, deflections, slopes)


def _load(labels: BeamLabels, case: LoadCase, first: float, last: float) -> Load:
    load = labels.beam.loads[case.load]
    if isinstance(load, PointLoad | Couple):
        return replace(load, at=first)
    return DistributedLoad(first, last, load.start * case.sign, load.start * case.sign)


def _on_span(
    labels: BeamLabels, structure: Structure, case: LoadCase, beam: Beam, places: list[float]
) -> Load:
    """A case's load, or for one on an overhang the couple that it puts on the span."""
    load = _load(labels, case, places[case.first], places[case.last])
    if (root := structure.root(case.first, case.last)) is None:
        return load
    moment, at = solve_beam(replace(beam, loads=(load,))).moment, places[root]
    return Couple(at, moment(at, "right") if case.last > root else -moment(at, "left"))


def _turning(labels: BeamLabels, structure: Structure, beam: Beam, places: list[float]) -> Figure | None:
    """The span as it bends, with each overhang kept straight."""
    loads = (_on_span(labels, structure, case, beam, places) for case in structure.cases("turning"))
    points = tuple((letter, at) for at, letter in labels.letters.items())
    moved = _marks(labels, points, ["delta"], "_turn")
    roots = [
        (letter, at) for letter, at in points if 0 < at < beam.length and at in (s.at for s in beam.supports)
    ]
    solved = solve_beam(replace(beam, loads=tuple(loads)))
    view = BeamView(beam, points=points)
    return elastic_curve(view, solved, labels.units, moved, _marks(labels, roots, ["phi"])) if moved else None


def _marks(
    labels: BeamLabels, points: Sequence[tuple[str, float]], starts: list[str], ending: str = ""
) -> Marks:
    """The points for which this variant works out such a step, each with that step's symbol."""
    found = {}
    for letter, at in points:
        for name in (f"{start}_{letter}{ending}" for start in starts):
            if name in labels.values and name not in labels.labelling.prose.givens:
                found[at] = typeset(re.sub("^EI", "", labels.symbol(name)))
    return list(found.items())


def _bent(labels: BeamLabels) -> BeamSolution:
    """With any stiffness, if the model gives none."""
    return labels.solved if labels.solved.beam.EI else solve_beam(replace(labels.beam, EI=1.0))


def _level(labels: BeamLabels, at: float) -> Figure | None:
    """None unless the curve is level there. The distance takes the symbol of the step that holds it."""
    solved = _bent(labels)
    assert solved.slope
    steepest = abs(solved.slope.largest().value)
    if not (steepest and 0 < at <= solved.beam.length and abs(solved.slope(at)) < 1e-6 * steepest):
        return None
    name = next((name for name, value in labels.values.items() if name.startswith("x_") and value == at), "")
    points = tuple((letter, x) for x, letter in labels.letters.items())
    view = BeamView(replace(solved.beam, loads=()), points=points)
    return elastic_curve(
        view, solved, labels.units, level=(at, typeset(labels.symbol(name) if name else "x"))
    )


def _whole(labels: BeamLabels) -> Figure | None:
    """Without its loads. Where no step names a point, the greatest deflection is marked."""
    known = labels.solved.beam.EI
    solved = _bent(labels)
    assert solved.deflection
    peak = solved.deflection.largest()
    if not peak.value:
        return None
    points = tuple((letter, at) for at, letter in labels.letters.items())
    deflections, slopes = _marks(labels, points, ["v", "delta"]), _marks(labels, points, ["theta", "phi"])
    named = next((name for name in ("v_max", "delta_max") if name in labels.values), "")
    if named or (known and labels.labelling.shape.values and not (deflections or slopes)):
        text = (
            typeset(labels.symbol(named))
            if named
            else typeset("v", quantity(peak.value, labels.units.size, 3))
        )
        deflections = [*(each for each in deflections if abs(each[0] - peak.at) > 1e-9), (peak.at, text)]
    view = BeamView(replace(solved.beam, loads=()), points=points)
    return elastic_curve(view, solved, labels.units, deflections, slopes)


def _up_to(labels: BeamLabels, at: float) -> Figure | None:
    """An unloaded length next to the wall, bent by the force and the couple that reach its end."""
    beam = labels.beam
    starts = (each.left if isinstance(each, DistributedLoad) else each.at for each in beam.loads)
    if not 0 < at <= min(starts, default=0):
        return None
    force = labels.solved.shear(at / 2)
    loads = PointLoad(at, force), Couple(at, labels.solved.moment(at / 2) + force * at / 2)
    piece = Beam(at, (Support("fixed", 0.0),), loads, EI=1.0)
    points = tuple((letter, x) for x, letter in labels.letters.items() if x <= at)
    view = BeamView(piece, {"loads.0.force": Label("V"), "loads.1.moment": Label("M")}, points=points)
    return elastic_curve(view, solve_beam(piece), labels.units)


def _under_redundant(
    labels: BeamLabels, structure: Structure, beam: Beam, places: list[float]
) -> Figure | None:
    if structure.redundant is None:
        return None
    letter, at = structure.loading.letters[structure.redundant], places[structure.redundant]
    beam = replace(beam, loads=(PointLoad(at, -1.0),))
    points = tuple((each, x) for x, each in labels.letters.items())
    view = BeamView(replace(beam, loads=()), points=points)
    return elastic_curve(view, solve_beam(beam), labels.units, lifting=(at, Label(f"R_{letter}")))
