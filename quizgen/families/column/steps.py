"""The shared steps `column-section` and `column-buckling`, written from the model with their mistakes."""

from quizgen.families.column.model import ColumnTemplate
from quizgen.families.drafts import Draft, Drafts, MistakeWay
from quizgen.mechanics.column.modes import End
from quizgen.mechanics.column.sections import SIZES
from quizgen.units import System
from quizgen.yamlfiles.places import error

# By the ends in alphabetical order: K, and that of the case which it is most often taken for.
_FACTORS: dict[tuple[End, ...], tuple[str, str]] = {
    ("pinned", "pinned"): ("1", ""),
    ("fixed", "free"): ("2", "0.5"),
    ("fixed", "pinned"): ("0.6991557", "0.5"),
    ("fixed", "fixed"): ("0.5", "0.7"),
    ("fixed", "guided"): ("1", "0.5"),
    ("guided", "pinned"): ("2", "0.7"),
}
_END_WORDS = {"guided": "free to sway but not to turn"}


def _mistakes(formulas: dict[str, str]) -> dict[MistakeWay, str]:
    return {MistakeWay(name): formula for name, formula in formulas.items() if formula}


def _axes(model: ColumnTemplate, where: str) -> list[str]:
    """What follows the name of each axis's steps."""
    if len(model.column.axes) > 2:
        raise error(where, f"'{where}' is for one axis or two. Write the steps yourself.")
    return ["_x", "_y"] if len(model.column.axes) == 2 else [""]


def section_steps(model: ColumnTemplate, system: System, defined: set[str], where: str) -> Drafts:
    """A, and I or else I_x and I_y."""
    if not (section := model.column.section):
        raise error(where, "'column-section' needs the column's 'section'. Add it to the model.")
    sizes = [f"({model.sources[f'section.{key}']})" for key in SIZES[section.shape]]
    wall = sizes.pop() if section.shape in ("box", "tube") else ""
    is_round, square = len(sizes) == 1, sizes[0] == sizes[-1]
    inner = ["d_i"] if is_round else ["b_i", "b_i" if square else "h_i"]
    steps: dict[str, Draft] = {}
    for name, size in dict(zip(inner, sizes, strict=True)).items() if wall else ():
        say = "" if steps else "The wall is taken off both sides."
        once = _mistakes({"wall-counted-once": f"{size} - {wall}"})
        steps[name] = Draft(f"{size} - 2 * {wall}", say, "length", mistakes=once)

    def net(form: str, *, hollow: bool = bool(wall)) -> str:
        form = form.replace("{0} * {1}^3", "{0}^4").replace("{1} * {0}^3", "{0}^4") if square else form
        form = form.replace("{0} * {1}", "{0}^2") if square else form
        return f"({form.format(*sizes)} - {form.format(*inner)})" if hollow else form.format(*sizes)

    def drafted(form: str, around: str, say: str, unit: str, check: str, wrong: dict[str, str]) -> Draft:
        """`form` is a term in the sizes, and `around` the rest of the formula."""
        formulas = {name: other.format(net(form)) for name, other in wrong.items()}
        formulas["hole-ignored"] = around.format(net(form, hollow=False)) if wall else ""
        return Draft(around.format(net(form)), say, unit, check=check, mistakes=_mistakes(formulas))

    area = ("{0}^2", "pi * {} / 4") if is_round else ("{0} * {1}", "{}")
    wrong_area = {"diameter-for-radius": "pi * {}"} if is_round else {}
    steps["A"] = drafted(*area, "The area is", "area", "column.area", wrong_area)
    if is_round:
        forms, around = ["{0}^4"] * 2, "pi * {} / 64"
        wrong = {"polar-moment-for-buckling": "pi * {} / 32", "diameter-for-radius": "pi * {} / 4"}
    else:
        forms, around = ["{0} * {1}^3", "{1} * {0}^3"], "{} / 12"
        wrong = {} if wall else {"inertia-about-base": "{} / 3"}  # A box's hole has another base.
    if (axes := _axes(model, where)) == [""] and not square:
        for axis, form in zip("xy", forms, strict=True):
            steps[f"I_{axis}"] = drafted(form, around, f"About the ${axis}$ axis,", "inertia", "", wrong)
        say = "The supports are alike in both planes, so the column buckles about the axis of least inertia."
        stiffer = _mistakes({"buckled-about-strong-axis": "max(I_x, I_y)"})
        steps["I"] = Draft("min(I_x, I_y)", say, "inertia", check="column.inertia(1)", mistakes=stiffer)
        return Drafts(steps)
    for number, (axis, form) in enumerate(zip(axes, forms, strict=False), 1):
        say = (
            f"About the ${axis[1]}$ axis,"
            if axis
            else "The moment of inertia is the same about any central axis."
        )
        steps[f"I{axis}"] = drafted(form, around, say, "inertia", f"column.inertia({number})", wrong)
    return Drafts(steps)


def _effective_length(model: ColumnTemplate, index: int, axis: str, where: str) -> Draft:
    shape, ends = model.column.axes[index], model.ends[index]
    length, spans = f"({shape.length})", len(shape.braces) + 1
    other = len(model.column.axes[index - 1].braces) + 1 if axis else 1
    usual, confused = _FACTORS.get(tuple(sorted(ends or ())), ("", ""))
    factor = shape.K or usual
    if not factor or (shape.braces and (shape.K or ends != ("pinned", "pinned"))):
        fix = (
            "It knows the usual ends, and evenly spaced braces between pinned ones. Write this step above it."
        )
        raise error(where, f"'{where}' cannot write 'L_e{axis}' for these supports. {fix}")
    plane = (
        f"Bending about ${axis[1]}$ moves the column along ${'yx'[index]}$. In that plane it"
        if axis
        else "The column"
    )
    base, top = (_END_WORDS.get(end, end) for end in ends or ("", ""))
    held = f"is {base} at both ends" if base == top else f"is {base} at the base and {top} at the top"
    if shape.braces:
        formula = f"{length} / {spans}"
        say = f"{plane} is braced, so it buckles in a half wave between each held point and the next."
        wrong = {"brace-ignored": length}
    elif factor == "1":
        unbraced = ", and the bracing does not hold it" if other > 1 else ""
        formula, say, wrong = length, f"{plane} {held}{unbraced}, so $K = 1$.", {}
    else:
        formula = f"({factor}) * {length}"
        say = f"{plane} {held}, so $K = {factor}$." if ends else "The effective length is"
        wrong = {"effective-length-ignored": length, "effective-length-inverted": f"{length} / ({factor})"}
        wrong["effective-length-of-other-ends"] = confused and f"{confused} * {length}"
    if other > 1 and not shape.braces:
        wrong["brace-counted-in-both-planes"] = f"{formula} / {other}"
    check, show = f"column.effective_length({index + 1})", f"buckled({index + 1})"
    return Draft(formula, say, "span", check=check, mistakes=_mistakes(wrong), show=show, line="own")


def buckling_steps(model: ColumnTemplate, system: System, defined: set[str], where: str) -> Drafts:
    """L_e and P_cr for each axis, the least P_cr, and with an area and a yield stress, P_Y and P_max."""
    column, axes = model.column, _axes(model, where)
    steps = section_steps(model, system, defined, where).steps if column.section else {}
    inertias = [
        f"({each.inertia})" if each.inertia else f"I{axis}"
        for each, axis in zip(column.axes, axes, strict=True)
    ]
    for index, (axis, inertia) in enumerate(zip(axes, inertias, strict=True)):
        if (length := f"L_e{axis}") not in defined:
            steps[length] = _effective_length(model, index, axis, where)
        stiffness, full = f"({column.E}) * {inertia}", f"({column.axes[index].length})"
        unit_factor = column.axes[index].braces or (length in steps and steps[length].formula == full)
        wrong = {
            "euler-factor-not-squared": "" if unit_factor else f"pi^2 * {stiffness} / ({length} * {full})",
            "euler-pi-not-squared": f"pi * {stiffness} / {length}^2",
            "inertia-of-other-axis": axis and f"pi^2 * ({column.E}) * {inertias[index - 1]} / {length}^2",
        }
        say = f"Euler's load about ${axis[1]}$ is" if axis else "Euler's formula gives the critical load."
        steps[f"P_cr{axis}"] = Draft(
            f"pi^2 * {stiffness} / {length}^2",
            say,
            "force",
            check=f"column.load({index + 1})",
            mistakes=_mistakes(wrong),
        )
    if len(axes) == 2:
        say, wrong = (
            "The column buckles at the smaller load.",
            {"greater-critical-load": "max(P_cr_x, P_cr_y)"},
        )
        steps["P_cr"] = Draft(
            "min(P_cr_x, P_cr_y)", say, "force", check="column.critical_load", mistakes=_mistakes(wrong)
        )
    if area := "A" if column.section else column.area and f"({column.area})":
        steps["sigma_cr"] = Draft(
            f"P_cr / {area}", "The stress at that load is", "stress", check="column.critical_stress"
        )
    if area and column.yield_stress:
        formula = f"({column.yield_stress}) * {area}"
        steps["P_Y"] = Draft(formula, "The whole section yields at", "force", check="column.yield_load")
        wrong = {"yield-not-checked": "P_cr", "buckling-not-checked": "P_Y"}
        say = "The column fails at the smaller load."
        steps["P_max"] = Draft(
            "min(P_cr, P_Y)",
            say,
            "force",
            check="column.capacity",
            mistakes=_mistakes(wrong),
            show="strength",
        )
    return Drafts({name: draft for name, draft in steps.items() if name not in defined})
