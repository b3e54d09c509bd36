"""The bar and shaft problems: keys and traps against the textbook's closed forms, in SI base units."""

from math import pi
from types import SimpleNamespace

import pytest

from quizgen.problems.bank import Bank
from quizgen.text.plain import plain
from quizgen.units import parse_unit
from tests.problems.files import draw

BANK = Bank()


def givens(question):
    return SimpleNamespace(**{key.replace("ΔT", "change"): each.si for key, each in question.params.items()})


def area(outer, inner=0):
    return pi * ((outer / 2) ** 2 - (inner / 2) ** 2)


def polar(outer, inner=0):
    return pi / 2 * ((outer / 2) ** 4 - (inner / 2) ** 4)


def shear(torque, diameter):
    return 16 * abs(torque) / (pi * diameter**3)


# Each gives, for every part that asks for a number, its key and the value of its trap.
def axial_force_diagram(g):
    stresses = [(g.P_B - g.P_C + g.P_D) / area(g.d_1), (g.P_C - g.P_D) / area(g.d_2), g.P_D / area(g.d_3)]
    return [(max(stresses), stresses[0])]


def three_metal_bar(g):
    ab, bc, cd = g.a / g.A_1 / g.E_a, g.b / g.A_2 / g.E_b, g.c / g.A_3 / g.E_s
    moved = g.P_D * (ab + bc + cd) - g.P_C * (ab + bc) - g.P_B * ab  # by superposition of the loads
    inner = g.P_D - g.P_C - g.P_B
    return [(inner, -g.P_B), (moved, moved - 2 * inner * ab)]


def bar_between_walls(g):
    left, right = g.E * g.A_1 / g.a, g.E * g.A_2 / g.b
    return [(g.P * right / (left + right), g.P * g.a / (g.a + g.b)), (g.P / (left + right), g.P / left)]


def heated_bar_between_walls(g):
    left, right = g.E_a * g.A_a / g.a, g.E_s * g.A_s / g.b
    free_left, free_right = g.alpha_a * g.change * g.a, g.alpha_s * g.change * g.b
    moved = (left * free_left - right * free_right) / (left + right)
    return [(right * (free_right + moved), left * free_left + right * free_right), (moved, free_left)]


def bar_with_a_gap(g):
    (thick, long), (thin, short) = sorted(
        [(g.A_1, g.a), (g.A_2, g.b)], reverse=True
    )  # The thick end is held.
    held, loose = g.E * thick / long, g.E * thin / short
    moved = (g.P + loose * g.s) / (held + loose)
    return [(loose * (moved - g.s), g.P * loose / (held + loose)), (g.E * moved / long, g.P / thick)]


def heated_rod_with_a_gap(g):
    rise, strain = g.delta / (g.alpha * g.L), g.alpha * (g.T_2 - g.T_0)
    return [(g.T_0 + rise, rise), (g.E * (strain - g.delta / g.L), g.E * strain)]


def concrete_filled_pipe(g):
    steel, concrete = area(g.d_2, g.d_1), area(g.d_1)
    rigidity, strain = g.E_s * steel + g.E_c * concrete, min(g.sigma_allow_s / g.E_s, g.sigma_allow_c / g.E_c)
    return [
        (g.P * g.E_s * steel / rigidity, g.P * steel / area(g.d_2)),
        (strain * rigidity, g.sigma_allow_s * steel + g.sigma_allow_c * concrete),
    ]


def heated_core_and_tube(g):
    rod, tube = g.E_s * area(g.d), g.E_a * area(g.d_o, g.d_i)
    strain = (g.alpha_s * rod + g.alpha_a * tube) * g.change / (rod + tube)
    return [
        (g.E_s * (strain - g.alpha_s * g.change), g.E_s * (g.alpha_a - g.alpha_s) * g.change),
        (strain * g.L, g.alpha_s * g.change * g.L),
    ]


def torque_diagram(g):
    stresses = [shear(g.T_B - g.T_C + g.T_D, g.d_1), shear(g.T_C - g.T_D, g.d_2), shear(g.T_D, g.d_3)]
    return [(max(stresses), stresses[0])]


def two_metal_shaft(g):
    back, on = (g.T_B - g.T_C) * g.a / (g.G_a * polar(g.d_1)), g.T_C * g.b / (g.G_s * polar(g.d_2))
    return [(g.T_C - g.T_B, -g.T_B), (on - back, on + back)]


def tube_or_solid_shaft(g):
    ratio = g.d_i / g.d_o
    return [
        (shear(g.T, g.d_o) / (1 - ratio**4), shear(g.T, g.d_o)),
        (g.d_o * (1 - ratio**4) ** (1 / 3), g.d_o * (1 - ratio**4) ** (1 / 4)),
    ]


def shaft_between_walls(g):
    share = 1 / (1 + (g.d_1 / g.d_2) ** 4 * g.b / g.a)
    return [
        (g.T_B * share, g.T_B * g.a / (g.a + g.b)),
        (shear(g.T_B * (1 - share), g.d_1), shear(g.T_B, g.d_1)),
    ]


def line_shaft(g):
    torque = max(g.P_A, g.P_C + g.P_D) / g.n
    radius = (2 * torque / (pi * g.tau_allow)) ** (1 / 3)
    return [(torque, (g.P_A + g.P_C + g.P_D) / g.n), (2 * radius, radius)]


def geared_shafts(g):
    ratio, own = g.r_B / g.r_C, g.T * g.b / (g.G * polar(g.d_2))
    gear = g.T * ratio**2 * g.a / (g.G * polar(g.d_1))
    return [(g.T * ratio, g.T / ratio), (gear, gear / ratio), (gear + own, own)]


def hollow_shaft_design(g):
    needed, of_unit_tube = g.T * g.L / (g.G * g.phi_allow), polar(1, g.k)
    sizes = (needed / of_unit_tube) ** (1 / 4), (g.T / (2 * of_unit_tube * g.tau_allow)) ** (1 / 3)
    return [(needed, needed * pi / 180), (max(sizes), min(sizes))]


def sleeved_shaft(g):
    core, tube = polar(g.d_1), polar(g.d_2, g.d_1)
    rate = g.T / (g.G_s * core + g.G_b * tube)
    return [
        (g.G_s * core * rate, g.T * core / polar(g.d_2)),
        (g.G_b * rate * g.d_2 / 2, g.T * g.d_2 / 2 / tube),
    ]


@pytest.mark.parametrize("system", ["si", "us"])
@pytest.mark.parametrize(
    "name", [n for n, path in BANK.paths.items() if path.parent.name in ("axial", "torsion")]
)
def test_keys_and_traps(name, system):
    cases = ("pulled",) if name == "three-metal-bar" else ()
    for seed in range(4):
        question = draw(BANK.problem(name), seed, system=system, kind="numeric", solutions=False, cases=cases)
        expected = globals()[name.replace("-", "_")](givens(question))
        items = [item for item in question.items if item.answer.values]
        for item, (key, trap) in zip(items, expected, strict=True):
            size, (named,) = parse_unit(item.answer.units[0]).size, item.traps
            assert item.answer.si[0] == pytest.approx(key, rel=1e-6)
            diagnosed = [each.value * size for each in item.wrong_values if each.mistakes == (named,)]
            assert diagnosed == pytest.approx([trap], rel=1e-4)


def test_the_stresses_of_a_stepped_bar_are_worked_in_one_table():
    question = draw(BANK.problem("axial-force-diagram"), cases=("pulled",))
    g, (table,) = givens(question), (step.table for step in question.items[1].steps if step.table)
    forces, diameters = [g.P_B - g.P_C + g.P_D, g.P_D - g.P_C, g.P_D], [g.d_1, g.d_2, g.d_3]
    printed = [float(plain(row[-1]).replace("−", "-")) * 1e6 for row in table.rows]
    assert printed == pytest.approx([n / area(d) for n, d in zip(forces, diameters, strict=True)], rel=2e-3)


def test_the_segment_with_the_greatest_torque_is_named():
    steps = draw(BANK.problem("line-shaft")).items[0].steps
    assert "The torque of greatest magnitude is in BC." in [plain(step.say) for step in steps]


def test_the_stresses_of_a_stepped_shaft_are_worked_in_one_table():
    question = draw(BANK.problem("torque-diagram"), system="si")
    g, (table,) = givens(question), (step.table for step in question.items[1].steps if step.table)
    stresses = [shear(g.T_B - g.T_C + g.T_D, g.d_1), shear(g.T_C - g.T_D, g.d_2), shear(g.T_D, g.d_3)]
    assert [float(plain(row[-1])) * 1e6 for row in table.rows] == pytest.approx(stresses, rel=1e-3)


@pytest.mark.parametrize("system", ["si", "us"])
def test_no_short_cut_earns_a_mark_on_the_bar_with_a_gap(system):
    for seed in range(8):
        question = draw(BANK.problem("bar-with-a-gap"), seed, system=system, solutions=False)
        g = givens(question)
        wall, stress = (item.answer.si[0] for item in question.items)
        assert wall < 0.4 * g.P  # far from half the load
        if system == "us":  # The force in kip is not the stress in ksi.
            assert (g.P - wall) / parse_unit("kip").size > 1.1 * stress / parse_unit("ksi").size


def held_forces(g):
    return (g.E_a * g.A_a * g.alpha_a + g.E_s * g.A_s * g.alpha_s) * g.change


WRONG_METHODS = [
    ("bar-between-walls", 0, "shared-without-lengths", lambda g: g.P * g.A_2 / (g.A_1 + g.A_2)),
    ("shaft-between-walls", 0, "shared-without-lengths", lambda g: g.T_B / (1 + (g.d_1 / g.d_2) ** 4)),
    ("concrete-filled-pipe", 1, "pipe-alone-counted", lambda g: g.sigma_allow_s * area(g.d_2, g.d_1)),
    ("geared-shafts", 1, "own-twist-for-gear-turn", lambda g: g.T * g.b / (g.G * polar(g.d_2))),
    ("heated-bar-between-walls", 0, "thermal-forces-added", held_forces),
    ("heated-bar-between-walls", 1, "joint-taken-as-fixed", lambda g: 0),
    ("heated-core-and-tube", 1, "tube-expands-freely", lambda g: g.alpha_a * g.change * g.L),
    (
        "heated-core-and-tube",
        1,
        "free-expansions-averaged",
        lambda g: (g.alpha_a + g.alpha_s) * g.change * g.L / 2,
    ),
    ("line-shaft", 0, "torque-left-in-feet", lambda g: (g.P_C + g.P_D) / g.n / 12),
    (
        "tube-or-solid-shaft",
        0,
        "mean-radius-for-outer",
        lambda g: g.T * (g.d_o + g.d_i) / 4 / polar(g.d_o, g.d_i),
    ),
]


@pytest.mark.parametrize(("name", "part", "mistake", "method"), WRONG_METHODS)
def test_a_wrong_method_is_named_and_earns_no_mark(name, part, mistake, method):
    for seed in range(6):
        question = draw(BANK.problem(name), seed, system="us", solutions=False)
        item, wrong = question.items[part], method(givens(question))
        (value,) = dict(item.outcomes)[mistake]
        assert value * parse_unit(item.answer.units[0]).size == pytest.approx(wrong, rel=1e-4)
        assert any(each.value == pytest.approx(value, rel=0.005) for each in item.wrong_values)
        assert abs(wrong / item.answer.si[0] - 1) > 0.05


@pytest.mark.parametrize(
    ("name", "left_out"),
    [
        ("heated-bar-between-walls", {"each-rod-held-alone", "thermal-forces-added"}),
        ("tube-or-solid-shaft", {"bore-ignored", "diameter-for-outer-radius"}),
    ],
)
def test_a_mistake_that_would_not_give_its_number_when_redone_is_kept_to_the_first_part(name, left_out):
    first, second = (
        {each.mistakes[0] for each in item.wrong_values}
        for item in draw(BANK.problem(name), solutions=False).items
    )
    assert left_out <= first and not left_out & second


@pytest.mark.parametrize("name", ["axial-force-diagram", "torque-diagram"])
def test_plotting_the_applied_loads_earns_a_third_of_a_diagram(name):
    item = draw(BANK.problem(name), solutions=False).items[0]
    needs_a_sum = [line for line in item.rubric if "on AB" in plain(line.text) or "on BC" in plain(line.text)]
    assert sum(line.points for line in needs_a_sum) == pytest.approx(item.points * 2 / 3, abs=0.01)


def test_the_cut_through_a_sleeved_shaft_shows_both_torques():
    steps = draw(BANK.problem("sleeved-shaft"), figures=True).items[0].steps
    (figure,) = (step.figure for step in steps if step.figure)
    assert "T_steel and T_brass" in figure.alt and not figure.collisions
