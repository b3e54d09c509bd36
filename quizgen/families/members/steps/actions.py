"""`bar-forces` and `shaft-torques`: the reactions, and the force or torque in each segment from a cut."""

from collections.abc import Sequence
from typing import NamedTuple

from quizgen.families.drafts import Draft, Drafts, DraftStretch, MistakeWay
from quizgen.families.members.model import MembersTemplate
from quizgen.families.members.steps.layout import Layout, SegmentText
from quizgen.families.members.steps.sections import section_steps
from quizgen.formulas.linear import Term, linear, product, total
from quizgen.units import System
from quizgen.yamlfiles.places import error

_POWER = "Power is $P = T * omega$. A drive's torque acts with the turning, and a load's against it."
_PER_HORSEPOWER = "(6600 in*lb/s) / (1 hp)"  # Each of these is 1, but the working needs it.
_PER_RPM = "(2 * pi / (1 rev)) * ((1 min) / (60 s))"


class Acting(NamedTuple):
    """A load or a reaction, with its sign along x."""

    joint: int
    sign: int
    size: str


def action_steps(model: MembersTemplate, system: System, defined: set[str], where: str) -> Drafts:
    layout, n = Layout(model, where), model.notation
    if getattr(model.body, "gears", None):
        fix = "Write the torque in each segment, as T_AB, with use: gear-pair to cross the mesh."
        raise error(where, f"'{where}' is for one shaft, and this model has gears. {fix}")
    loads, steps = _loads(layout, system)
    reactions = [
        Acting(at, _sense(layout, at, loads), f"{n.R}_{layout.letter(at)}") for at in layout.supports
    ]
    unknown = [each for each in reactions if each.size not in defined]
    if len(unknown) > 1:
        released = _released(layout, reactions)
        steps |= _by_compatibility(layout, system, loads, released, _balanced([*reactions, *loads]))
        unknown.remove(released)
    for each in unknown:
        steps[each.size] = _by_equilibrium(layout, each, [*loads, *reactions])
    last, opposed = [each.joint for each in unknown], len({each.sign for each in loads}) > 1

    def work(piece: Sequence[Acting]) -> tuple[bool, int, int]:
        """A cut avoids the reactions that are found last, and then keeps few actions, of one sense."""
        return any(each.joint in last for each in piece), len(piece), len({each.sign for each in piece})

    for index, segment in enumerate(layout.segments):
        pieces = {side: _beyond([*loads, *reactions], index, side) for side in (-1, 1)}
        side = min(pieces, key=lambda s: work(pieces[s]))
        steps[f"{n.N}_{segment.tag}"] = _by_cut(layout, index, side, pieces[side], opposed)
    steps[f"{n.N}_max"] = _greatest(layout)
    stretches = [DraftStretch(s.left, s.right, {n.diagram: f"{n.N}_{s.tag}"}) for s in layout.segments]
    return Drafts({name: step for name, step in steps.items() if name not in defined}, stretches)


def _greatest(layout: Layout) -> Draft:
    n = layout.notation
    names, check = [f"{n.N}_{each.tag}" for each in layout.segments], f"{n.kind}.max_abs_{n.load}"
    step = Draft(f"largest({', '.join(names)})", "Compare the magnitudes.", n.action_unit, check=check)
    step.concludes, step.show = layout.greatest(n.load, names), n.diagram
    return step


def _loads(layout: Layout, system: System) -> tuple[list[Acting], dict[str, Draft]]:
    """The loads, and the steps that turn a power into a torque."""
    sources, loads, steps = layout.model.sources, [], dict[str, Draft]()
    powers: dict[str, tuple[bool, str]] = {}  # by torque: whether the power is taken off, and its size
    for index, joint in enumerate(layout.loads):
        if (power := sources.get(f"loads.{index}.power")) is None:
            loads.append(Acting(joint, *product(1, linear(sources[f"loads.{index}.{layout.notation.load}"]))))
            continue
        if "speed" not in sources:
            raise error(power, "this load is a power, so the shaft must turn. Give it a 'speed'.")
        turns, speed = product(1, linear(sources["speed"]))
        sign, size = product(turns, linear(power))
        steps.setdefault("omega", _angular_speed(speed, turns))
        name, check = f"T_{layout.letter(joint)}", f"{sign} * shaft.load({index + 1})"
        steps[name] = Draft(f"{size} / omega", _POWER, "moment", check=check)
        if system == "us":
            steps[name].say += " A horsepower is 550 ft·lb/s, or 6600 in·lb/s."
            steps[name].solves = f"{name} = {size} / omega * ({_PER_HORSEPOWER})"
        loads.append(Acting(joint, sign, name))
        powers[name] = (sign * turns < 0, size)
    drive = min(powers, key=lambda name: powers[name][0], default="")
    for name in (name for name in powers if name != drive and len(powers) > 2):
        steps[name].say = "All turn at one speed, so the other torques are in proportion to their powers."
        steps[name].solves = f"{name} = {drive} * ({powers[name][1]} / ({powers[drive][1]}))"
    first = [name for name in ("omega", drive) if name in steps]
    return loads, {name: steps[name] for name in first} | steps


def _angular_speed(speed: str, sign: int) -> Draft:
    say = f"Take the shaft to turn about {'+' if sign > 0 else '−'}$x$. "
    say += "Put its speed in radians a second, at 2π radians to a revolution."
    step = Draft(
        speed, say, "rad/s", check=f"{sign} * shaft.speed(0)", solves=f"omega = {speed} * {_PER_RPM}"
    )
    step.mistakes[MistakeWay("rpm-used-as-radians")] = "omega * 60 / (2 * pi)"
    step.mistakes[MistakeWay("revolutions-used-as-radians")] = "omega / (2 * pi)"
    return step


def _sense(layout: Layout, joint: int, loads: Sequence[Acting]) -> int:
    """How a reaction is drawn: against the first load, or pushing inward as a wall does."""
    if loads and layout.gaps[joint] is None:
        return -loads[0].sign or 1
    return 1 if joint == min(layout.supports) and joint < len(layout.segments) else -1


def _beyond(acting: Sequence[Acting], segment: int, side: int) -> list[Acting]:
    """What acts on one side of a cut, from the nearest."""
    found = (each for each in acting if (each.joint > segment) == (side > 0) and each.sign)
    return sorted(found, key=lambda each: side * each.joint)


def _sum(terms: Sequence[Term], layout: Layout) -> str:
    """With what is added before what is taken away."""
    zero = "0 N" if layout.notation.kind == "bar" else "0 N*m"
    return total(sorted(terms, key=lambda term: -term[0])) if terms else zero


def _released(layout: Layout, reactions: Sequence[Acting]) -> Acting:
    """The redundant support: that with a gap, or else the right one."""
    gaps = [each for each in reactions if layout.gaps[each.joint] is not None]
    if len(reactions) > 2 or len(gaps) > 1 or any(0 < each.joint < len(layout.segments) for each in gaps):
        names = ", ".join(each.size for each in reactions)
        what = f"'{layout.where}' solves for two supports at most, with no gap but one at an end."
        raise error(layout.where, f"{what} Write steps for all but one of {names} above this one.")
    return gaps[0] if gaps else max(reactions)


def _balanced(acting: Sequence[Acting]) -> str:
    """Equilibrium in symbols: what acts as the first does equals what acts against it."""
    senses = (acting[0].sign, -acting[0].sign)
    return " = ".join(" + ".join(each.size for each in acting if each.sign == s) or "0" for s in senses)


def _by_compatibility(
    layout: Layout, system: System, loads: Sequence[Acting], released: Acting, balanced: str
) -> dict[str, Draft]:
    """The force method: release one support, and find the reaction that brings that point back."""
    n, first, last = layout.notation, min(layout.supports), max(layout.supports)
    side, between = 1 if released.joint == last else -1, layout.segments[first:last]
    steps, free, terms, idle = section_steps(layout), f"{n.delta}_0", [], dict[str, SegmentText]()
    say = f"Equilibrium gives only ${balanced}$, so use the deformation too. "
    if layout.gaps[released.joint]:
        say = f"Equilibrium gives ${balanced}$, but ${released.size}$ acts only if the gap closes. "
        say += "Test that first. "
    say += f"A segment's flexibility $f$ is its {n.change} per unit {n.load}."
    unit = n.flexibility_units[system == "us"]
    for index, segment in enumerate(between, first):
        carried = [(side * each.sign, each.size) for each in _beyond(loads, index, side)]
        sign, size = carried[0] if len(carried) == 1 else (int(bool(carried)), f"({_sum(carried, layout)})")
        terms += [(sign, f"{size} * f_{segment.tag}"), segment.growth]
        if carried or not loads:
            steps[f"f_{segment.tag}"] = Draft(segment.flexibility, say, unit, show="free-body")
        else:
            idle[segment.tag] = segment
    point, span = layout.letter(released.joint), layout.letter(first) + layout.letter(last)
    support = "wall" if layout.gaps[released.joint] else "support"
    words = f"Remove the {support} at ${point}$, and find the {n.change} that ${span}$ would then have."
    words += "".join(f" ${tag}$ would carry no {n.load}." for tag in idle)
    formula = total(terms) if any(sign for sign, _ in terms) else "0 m" if n.kind == "bar" else "0 rad"
    steps[free] = Draft(formula, words, n.change_unit, show="released")
    through = f"${released.size}$ acts through the whole of ${span}$. End to end, the flexibilities add."
    later = {f"f_{tag}": Draft(segment.flexibility, through, unit) for tag, segment in idle.items()}
    if between[1:]:
        later[f"f_{span}"] = Draft(" + ".join(f"f_{each.tag}" for each in between), through, unit)
    steps |= later
    steps[released.size] = _redundant(layout, released, side, f"f_{span}", free)
    if gap := layout.gaps[released.joint]:  # The test comes straight after the free elongation.
        tested = [*later.values()] or [steps[released.size]]
        for step in tested:
            left_open = f"That does not close the gap of {{{{ {gap} }}}}"
            step.says = [(f"{free} <= ({gap})", f"{left_open}, so the wall carries nothing.")]
            step.say = f"That is more than the gap of {{{{ {gap} }}}}, so the gap closes. {step.say}"
    _add_shares(layout, steps[released.size], released, loads, between)
    return steps


def _redundant(layout: Layout, released: Acting, side: int, flexibility: str, free: str) -> Draft:
    n, name, point = layout.notation, released.size, layout.letter(released.joint)
    pulls = side * released.sign
    change = total([(1, free), (pulls, f"{name} * {flexibility}")])
    say = f"In fact ${point}$ cannot {'move' if n.kind == 'bar' else 'turn'}, so ${name}$ must undo ${free}$."
    step = Draft(total([(-pulls, f"{free} / {flexibility}")]), say, n.action_unit, solves=f"{change} = 0")
    step.check, step.principle = _reaction_check(layout, released), "Compatibility"
    if gap := layout.gaps[released.joint]:
        step.mistakes[MistakeWay("gap-ignored")] = step.formula
        step.formula = f"max(({free} - ({gap})) / {flexibility}, 0 N)"
        step.solves = f"{change} = if({free} > ({gap}), {gap}, {free})"
        step.say = "The wall pushes back until the elongation just equals the gap."
        step.says = [(f"{free} <= ({gap})", "The gap stays open, so the wall carries nothing.")]
    return step


def _add_shares(
    layout: Layout, step: Draft, released: Acting, loads: Sequence[Acting], between: Sequence[SegmentText]
) -> None:
    """Wrong ways to share one load between two supports."""
    first, last = min(layout.supports), max(layout.supports)
    if len(loads) != 1 or not first < loads[0].joint < last or layout.gaps[released.joint]:
        return
    if any(each.growth[0] for each in between):
        return
    load, lengths = loads[0].size, [each.length for each in between]
    step.mistakes[MistakeWay("supports-share-equally")] = f"{load} / 2"
    step.mistakes[MistakeWay("flexible-side-takes-more")] = f"{load} - {released.size}"
    if len({each.rigidity for each in between}) > 1:
        near = " + ".join(lengths[: loads[0].joint - first])
        step.mistakes[MistakeWay("shared-by-length-alone")] = f"{load} * ({near}) / ({' + '.join(lengths)})"
        if len(between) == len(set(lengths)) == 2:
            own, both = between[released.joint == last].rigidity, " + ".join(s.rigidity for s in between)
            step.mistakes[MistakeWay("shared-without-lengths")] = f"{load} * {own} / ({both})"


def _reaction_check(layout: Layout, reaction: Acting) -> str:
    return total([(reaction.sign, layout.result("reaction", layout.places[reaction.joint]))])


def _by_equilibrium(layout: Layout, reaction: Acting, acting: Sequence[Acting]) -> Draft:
    n, name = layout.notation, reaction.size
    others = [(-reaction.sign * each.sign, each.size) for each in acting if each is not reaction]
    say = f"Balance the whole {n.kind}."
    return Draft(
        _sum(others, layout),
        say,
        n.action_unit,
        check=_reaction_check(layout, reaction),
        solves=f"{total((each.sign, each.size) for each in sorted(acting))} = 0",
        principle=n.balance,
        show="free-body",
        says=[(f"{name} < 0", f"{say} ${name}$ comes out negative, so it acts against its arrow.")],
    )


def _by_cut(layout: Layout, index: int, side: int, piece: Sequence[Acting], opposed: bool) -> Draft:
    """`opposed` tells whether the member's loads act both ways."""
    n, segment, determinate = layout.notation, layout.segments[index], not layout.supports[1:]
    name, terms = f"{n.N}_{segment.tag}", [(side * each.sign, each.size) for each in piece]
    check, way = layout.result(n.load, segment.left), "right" if side > 0 else "left"
    if not piece:
        say = f"Nothing acts to the {way} of a cut in ${segment.tag}$."
        return Draft(_sum(terms, layout), say, n.action_unit, check=check)
    along = [*((each.sign, each.size) for each in piece[::side]), (-side, name)]
    drawn = "in tension" if n.kind == "bar" else "pointing out of the cut face"
    step = Draft(
        _sum(terms, layout),
        f"Cut ${segment.tag}$ and balance the piece to the {way}, with ${name}$ drawn {drawn}.",
        n.action_unit,
        check=check,
        solves=f"{total(along)} = 0",
        principle=n.balance,
        show="" if segment.members[1:] else f"cut-{way}({index + 1})",
    )
    reversed_sign = MistakeWay("sign-convention-reversed", index + 1)
    step.mistakes[reversed_sign], step.only_for[reversed_sign] = f"-{name}", frozenset([name])
    if determinate and len(terms) > 1:
        step.mistakes[MistakeWay("nearest-load-only")] = total(terms[:1])
    if determinate and opposed and any(sign < 0 for sign, _ in terms):
        step.mistakes[MistakeWay("load-directions-ignored")] = total((1, size) for _, size in terms)
    return step
