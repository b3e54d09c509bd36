"""`bar-stresses` and `shaft-stresses`: from each segment's force or torque to its stress and deformation."""

from quizgen.families.drafts import Draft, DraftColumn, DraftRow, Drafts, DraftTable, MistakeWay
from quizgen.families.members.model import MembersTemplate
from quizgen.families.members.steps.layout import Layout, MemberText, SegmentText
from quizgen.families.members.steps.sections import DIAMETER_AS_RADIUS, section_steps
from quizgen.formulas.linear import total
from quizgen.units import System
from quizgen.yamlfiles.places import error


def stress_steps(model: MembersTemplate, system: System, defined: set[str], where: str) -> Drafts:
    layout, n = Layout(model, where), model.notation
    if missing := [f"{n.N}_{each.tag}" for each in layout.segments if f"{n.N}_{each.tag}" not in defined]:
        fix = f"Add use: {n.kind}-{n.load}s above this, or write {'them' if missing[1:] else 'it'}."
        raise error(where, f"'{where}' needs {', '.join(missing)}. {fix}")
    steps = section_steps(layout)
    for index, segment in enumerate(layout.segments):
        steps |= _shares(layout, index, defined) if segment.members[1:] else {}
        for member in segment.members:
            steps |= _stress(layout, index, member)
    steps[f"{n.sigma}_max"] = _greatest(layout)
    steps |= {f"{n.delta}_{each.tag}": _change(layout, each) for each in layout.segments}
    steps |= {} if getattr(model.body, "gears", None) else _movements(layout)
    return Drafts({name: step for name, step in steps.items() if name not in defined}, tables=_tables(layout))


def _tables(layout: Layout) -> list[DraftTable]:
    """The stresses of three or more solid round segments, all unlike, are worked in one table."""
    members = [member for segment in layout.segments for member in segment.members]
    plain = len(members) == len(layout.segments) and all(m.diameter and not m.inner_diameter for m in members)
    unlike = len({each.section for each in members}) == len(members)
    if len(members) < 3 or not plain or not unlike:
        return []
    return [_bar_table(members) if layout.notation.kind == "bar" else _shaft_table(members)]


def _bar_table(members: list[MemberText]) -> DraftTable:
    columns = [
        DraftColumn("N", "force"),
        DraftColumn("d", "length"),
        DraftColumn("A", "area"),
        DraftColumn("sigma", "stress", say="Its stress is $sigma = N / A$."),
    ]
    rows = [
        DraftRow(f"${each.tag}$", (f"N_{each.tag}", each.diameter, each.section, f"sigma_{each.tag}"))
        for each in members
    ]
    return DraftTable(columns, rows, say="Each segment has an area $A = pi * d**2 / 4$.", corner="Segment")


def _shaft_table(members: list[MemberText]) -> DraftTable:
    stress = "The shear stress is greatest at that radius, where $tau = abs(T) * c / J$."
    columns = [
        DraftColumn("T", "moment"),
        DraftColumn("c", "length"),
        DraftColumn("J", "inertia"),
        DraftColumn("tau", "stress", say=stress),
    ]
    rows = [
        DraftRow(f"${each.tag}$", (f"T_{each.tag}", f"c_{each.tag}", each.section, f"tau_{each.tag}"))
        for each in members
    ]
    say = "Each segment has a polar moment of inertia $J = pi * d**4 / 32$ and an outer radius $c = d / 2$."
    return DraftTable(columns, rows, say=say, corner="Segment")


def _shares(layout: Layout, index: int, defined: set[str]) -> dict[str, Draft]:
    """Two members side by side: the first one's share by compatibility, and the rest for the other."""
    n, segment = layout.notation, layout.segments[index]
    names = [f"{n.N}_{each.tag}" for each in segment.members]
    if len(names) > 2:
        if defined.issuperset(names):
            return {}
        what = f"'{layout.where}' shares a {n.load} between two members, and {segment.tag} has {len(names)}."
        raise error(layout.where, f"{what} Write {', '.join(names)} above this.")
    (one, other), whole = segment.members, f"{n.N}_{segment.tag}"
    mismatch = total([other.heat, (-one.heat[0], one.heat[1])])
    heated, loaded = bool(one.heat[0] or other.heat[0]), bool(layout.loads or layout.supports[1:])
    by_load = (int(loaded or not heated), f"{whole} * {one.rigidity} / {segment.rigidity}")
    by_heat = (int(heated), f"({mismatch}) / (1 / ({one.rigidity}) + 1 / ({other.rigidity}))")
    rest = total([(by_load[0], whole), (-1, names[0])])
    strains = (
        total([(1, f"({size}) / ({each.rigidity})"), each.heat])
        for size, each in ((names[0], one), (rest, other))
    )
    say = f"The {one.name} and the {other.name} {'change length' if n.kind == 'bar' else 'twist'} together. "
    if by_load[0]:
        say += f"For equilibrium, ${names[0]} + {names[1]} = {whole}$."
    else:
        say += f"With no load, the forces on a cut piece add to zero, so ${names[1]} = -{names[0]}$."
    if heated:
        say += " Each one's strain is elastic and thermal, $epsilon = N / (E * A) + alpha * ΔT$."
    first = Draft(
        total([by_load, by_heat]),
        say,
        n.action_unit,
        check=f"{one.results}.{n.load}({segment.left})",
        solves=" = ".join(strains),
        principle="Equal strain" if n.kind == "bar" else "Equal twist",
        show=f"members({index + 1})",
    )
    if not heated:
        for mistake, key in (("shared-by-size-alone", "section"), ("shared-by-modulus-alone", "modulus")):
            if (own := getattr(one, key)) != (others := getattr(other, key)):
                first.mistakes[MistakeWay(mistake)] = f"{whole} * {own} / ({own} + {others})"
        first.mistakes[MistakeWay("members-share-equally")] = f"{whole} / 2"
    check = f"{other.results}.{n.load}({segment.left})"
    second = Draft(rest, f"The {other.name} carries the rest.", n.action_unit, check=check)
    return dict(zip(names, (first, second), strict=True))


def _stress(layout: Layout, index: int, member: MemberText) -> dict[str, Draft]:
    n, section = layout.notation, member.section
    name, action, radius = (f"{letter}_{member.tag}" for letter in (n.sigma, n.N, "c"))
    check = f"{member.results}.{n.stress}({layout.segments[index].left})"
    if n.kind == "bar":
        return {name: Draft(f"{action} / {section}", "Stress is force over area.", "stress", check=check)}
    say = "The shear stress is greatest at the outer radius."
    wrong = dict.fromkeys((DIAMETER_AS_RADIUS, MistakeWay("diameter-for-outer-radius")), member.diameter)
    stress = Draft(
        f"abs({action}) * {radius} / {section}",
        say,
        "stress",
        check=check,
        solves=f"{name} = if({action} < 0, abs({action}), {action}) * {radius} / {section}",
        show=f"stress({index + 1})" if len(layout.segments) == 1 else "",
    )
    return {radius: Draft(f"{member.diameter} / 2", say, mistakes=wrong, line="own"), name: stress}


def _greatest(layout: Layout) -> Draft:
    n, segments = layout.notation, layout.segments
    names = [f"{n.sigma}_{member.tag}" for each in segments for member in each.members]
    choose, check = ("largest", "bar.max_abs_stress") if n.kind == "bar" else ("max", "shaft.max_shear")
    if len(names) == 1:
        return Draft(f"abs({names[0]})" if n.kind == "bar" else names[0], unit="stress", check=check)
    step = Draft(f"{choose}({', '.join(names)})", "Compare the magnitudes.", "stress", check=check)
    if len(names) == len(segments):
        step.concludes = layout.greatest("stress", names)
    if len(names) == len(segments) and len({each.members[0].section for each in segments}) > 1:
        sizes = {
            "greatest-action-governs": [f"abs({n.N}_{each.tag})" for each in segments],
            "thinnest-segment-governs": [f"-{each.members[0].section}" for each in segments],
        }
        step.mistakes = {MistakeWay(mistake): _where_greatest(each, names) for mistake, each in sizes.items()}
    return step


def _where_greatest(sizes: list[str], stresses: list[str]) -> str:
    """The magnitude of the stress that goes with the greatest of the sizes."""
    if len(sizes) == 1:
        return f"abs({stresses[0]})"
    rest = f"max({', '.join(sizes[1:])})" if sizes[2:] else sizes[1]
    return f"if({sizes[0]} >= {rest}, abs({stresses[0]}), {_where_greatest(sizes[1:], stresses[1:])})"


def _change(layout: Layout, segment: SegmentText) -> Draft:
    """Members side by side deform alike, so the first one serves."""
    n, member = layout.notation, segment.members[0]
    elastic = (1, f"{n.N}_{member.tag} * {segment.length} / ({member.rigidity})")
    heat = (member.heat[0], f"{member.heat[1]} * {segment.length}")
    whose = f"The {member.name}'s" if segment.members[1:] else "A segment's"
    say = f"{whose} {n.change} depends on its own {n.load}, length, section and modulus."
    say += " The change of temperature adds to it." if heat[0] else ""
    step = Draft(
        total([elastic, heat]), say, n.change_unit, check=layout.result(n.change, segment.left, segment.right)
    )
    if heat[0]:
        step.mistakes[MistakeWay("thermal-strain-omitted")] = total([elastic])
        step.mistakes[MistakeWay("elastic-strain-omitted")] = total([heat])
    return step


def _movements(layout: Layout) -> dict[str, Draft]:
    """Each joint's, from the nearest that is fixed. With none, from the left end, if no gap can close."""
    n, steps = layout.notation, {}
    fixed = sorted(joint for joint, gap in layout.gaps.items() if gap is None) if layout.supports else [0]
    for joint in (joint for joint in range(len(layout.letters)) if fixed and joint not in fixed):
        datum = min(fixed, key=lambda each: abs(each - joint))
        between = layout.segments[min(datum, joint) : max(datum, joint)]
        terms = [(1 if joint > datum else -1, f"{n.delta}_{each.tag}") for each in between]
        start, name = layout.letter(datum), f"{n.u}_{layout.letter(joint)}"
        datum_is = f"${start}$ is fixed" if layout.supports else f"Movement is measured from ${start}$"
        say = f"{datum_is}, so add the {n.change}s, with their signs."
        if not between[1:]:
            say = f"{datum_is}, so only the {n.change} of ${between[0].tag}$ counts."
        check = layout.result(n.movement, layout.places[joint])
        step = steps[name] = Draft(total(terms), say, n.movement_unit, check=check, line="own")
        if between[1:]:
            added = " + ".join(f"abs({t})" for _, t in terms)
            step.mistakes[MistakeWay("deformations-added-without-sign")] = (
                f"({added}) * (180 deg / pi)" if n.kind == "shaft" else added
            )
        if n.kind == "shaft":
            step.solves = f"{name} = ({step.formula}) * (180 deg / pi)"
            step.mistakes[MistakeWay("radians-given-as-degrees")] = f"{name} * pi / 180"
    return steps
