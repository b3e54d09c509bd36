"""Textbook problems, each written as a model and put through `solve_model`.

The situations and numbers follow Gere & Goodno, Mechanics of Materials (7th ed.), Hibbeler, Mechanics of
Materials, and Beer et al., Mechanics of Materials (6th ed.). Expected values are their exact answers.
"""

import math

import pytest
from pytest import approx

from quizgen.solving import solve_model

IN, FT, LB = 0.0254, 0.3048, 4.4482216152605
KIP, PSI, KSI = 1000 * LB, LB / IN**2, 1000 * LB / IN**2


def printed(*values):
    """Equal to figures written as text, to half a unit in the last place of each."""
    return [approx(float(v), abs=0.50001 * 10.0 ** -len(v.partition(".")[2])) for v in values]


def solved(beam=None, *parts, materials=None, **actions):
    section = {"parts": parts, "materials": materials or {}} if parts else None
    return solve_model({"beam": beam, "section": section, **actions}).solution


def simple(length, *loads, roller=None):
    supports = [{"type": "pin", "at": 0}, {"type": "roller", "at": roller or length}]
    return {"length": length, "supports": supports, "loads": loads}


def cantilever(length, *loads, wall=0):
    return {"length": length, "supports": [{"type": "fixed", "at": wall}], "loads": loads}


def spread(left, right, start, end=None):
    return {"type": "distributed", "from": left, "to": right, "start": start, "end": end}


def point(at, force):
    return {"type": "point", "at": at, "force": force}


def couple(at, moment):
    return {"type": "couple", "at": at, "moment": moment}


def box(width, height, bottom=0, *, x=0, unit="mm", **more):
    sizes = {"width": width, "height": height, "bottom": bottom, "x": x}
    return {"shape": "rectangle", **{key: f"{size} {unit}" for key, size in sizes.items()}, **more}


def taper(top, base, height, bottom=0):
    sizes = {"top_width": top, "bottom_width": base, "height": height, "bottom": bottom}
    return {"shape": "trapezoid", **{key: f"{size} mm" for key, size in sizes.items()}}


def assert_curve(curve, formula, left, right, unit=1.0, along=1.0):
    for share in (0.01, 0.25, 0.5, 0.8, 0.99):
        x = left + share * (right - left)
        assert curve(x * along) / unit == approx(formula(x), abs=1e-9)


def test_joist_under_a_uniform_load():
    found = solved(simple("4 m", spread(0, "4 m", "5.8 kN/m")), box(140, 240))
    assert [found.stress.max_abs / 1e6] == printed("8.631")


def test_joist_under_a_rising_load():
    found = solved(simple("4 m", spread(0, "4 m", "2.9 kN/m", "5.8 kN/m")), box(140, 240))
    peak = found.beam.moment.maximum()
    assert [peak.at, peak.value / 1e3, found.stress.max_abs / 1e6] == printed("2.110", "8.727", "6.493")


def test_dam_planks():
    found = solved(simple("2.0 m", spread(0, "2.0 m", 0, "9.81 kN/m^3 * 2.0 m * 1 m")), box(1000, 120))
    assert [found.stress.max_abs / 1e6] == printed("2.098")
    assert found.stress.tension_peak.x == approx(2 / math.sqrt(3))


def test_cantilever_under_its_own_weight_and_two_changes_to_it():
    def stress(b1=80, h=110):
        weight = f"85 kN/m^3 * {solved(None, taper(b1, 90, h)).section.area} m^2"
        return solved(cantilever("0.8 m", spread(0, "0.8 m", weight)), taper(b1, 90, h)).stress

    given = stress()
    assert [given.max_tension / 1e6, given.max_compression / 1e6] == printed("1.514", "1.456")
    assert [100 - 100 * stress(b1=160).max_tension / given.max_tension] == printed("8.8")
    assert stress(h=220).max_compression / given.max_compression == approx(0.5)


def test_least_diameter_of_a_shaft():
    shaft = simple("60 in", point("20 in", "750 lb"), point("40 in", "750 lb"))
    found = solved(shaft, {"shape": "circle", "diameter": "1 in", "centre": "1/2 in"})
    assert found.moment == approx(15_000 * LB * IN)
    assert [math.cbrt(found.stress.max_abs / (22 * KSI))] == printed("1.908")


def test_inverted_t_and_its_allowable_moment():
    found = solved(None, box(300, 30), box(30, 300, 30), moment="100 kN·m")
    section, stress = found.section, found.stress
    assert [section.neutral_axis * 1e3, section.inertia * 1e6] == printed("97.50", "190.69")
    assert [section.stress(1e5, y) / 1e6 for y in (0.33, 0, 0.03)] == printed("-121.9", "51.13", "35.40")
    assert [100 * 150e6 / stress.max_compression, 100 * 125e6 / stress.max_tension] == printed(
        "123.0", "244.5"
    )


def test_built_up_boards_and_the_force_on_the_upright():
    legs = [box(1, 3, x=x, unit="in") for x in (-3.5, 3.5)]
    found = solved(None, *legs, box(8, 1, 3, unit="in"), box(1, 4, 4, unit="in"), moment="2 kip-ft")
    section, stress = found.section, found.stress
    allowed = 2 * min(2 * KSI / stress.max_tension, 3 * KSI / stress.max_compression)
    assert [section.neutral_axis / IN, section.inertia / IN**4, allowed] == printed("3.389", "59.28", "2.915")
    assert [section.force_on(3, found.moment) / KIP] == printed("-4.229")


def test_square_on_its_diagonal_with_corners_cut():
    def gain(beta):
        def stress(cut):
            height = 50 * (1 - cut)
            halves = taper(100, 100 * cut, height), taper(100 * cut, 100, height, height)
            return solved(None, *halves, moment="1 N·m").stress.max_abs

        return stress(0) / stress(beta)

    for beta in (0.05, 0.2, 0.5):
        assert gain(beta) == approx((1 + 3 * beta) * (1 - beta) ** 2)
    assert gain(1 / 9) > max(gain(1 / 9 - 1e-3), gain(1 / 9 + 1e-3))
    assert [100 * gain(1 / 9) - 100] == printed("5.35")


def test_bonded_box():
    parts = [box(8, 32, x=x, material="brass") for x in (-20, 20)] + [box(32, 8), box(32, 8, 24)]
    materials = {"aluminium": {"E": "70 GPa"}, "brass": {"E": "105 GPa"}}
    stress = solved(None, *parts, materials=materials, moment="1 N·m").stress.materials
    assert [100e6 / stress["aluminium"].max_abs, 160e6 / stress["brass"].max_abs] == printed("887.5", "946.6")


def test_reinforced_concrete():
    materials = {"concrete": {"E": "25 GPa", "tension": False}, "steel": {"E": "200 GPa"}}
    bars = {"shape": "bars", "count": 4, "diameter": "25 mm", "centre": "60 mm", "material": "steel"}
    found = solved(None, box(300, 540), bars, materials=materials, moment="175 kN·m")
    stresses = [found.stress.materials[name].max_abs / 1e6 for name in ("steel", "concrete")]
    assert [540 - found.section.neutral_axis * 1e3, *stresses] == printed("177.9", "211.8", "15.59")


def test_composite_strips_and_their_radius():
    materials = {"outer": {"E": "70 GPa"}, "next": {"E": "105 GPa"}, "core": {"E": "210 GPa"}}
    layers = [(10, 0, "outer"), (10, 10, "next"), (20, 20, "core"), (10, 40, "next"), (10, 50, "outer")]
    parts = [box(40, height, bottom, material=name) for height, bottom, name in layers]
    found = solved(None, *parts, materials=materials, moment="1800 N·m")
    assert [each.max_abs / 1e6 for each in found.stress.materials.values()] == printed("62.31") * 3
    assert [1 / found.section.curvature(1800)] == printed("33.70")


def test_shear_stress_through_a_cantilever():
    found = solved(cantilever("2 m", point("2 m", "8 kN")), box(120, 200))
    for side in (-1, 1):
        stresses = [found.section.shear_stress(found.shear, 0.1 + side * 0.025 * k) / 1e3 for k in range(5)]
        assert stresses == printed("500.0", "468.8", "375.0", "218.8", "0.000")


def test_least_depth_of_a_timber_beam():
    stress = solved(simple("16 ft", spread(0, "16 ft", "750 lb/ft")), box(5, 1, unit="in")).stress
    depths = [math.sqrt(stress.max_abs / (1750 * PSI)), stress.max_shear / (130 * PSI)]
    assert depths == printed("14.05", "13.85")


def test_least_width_of_a_timber_beam():
    found = solved(simple("3 m", point("1 m", "2.4 kN"), point("2 m", "4.8 kN")), box(1, 150))
    assert (found.beam.max_abs_shear, found.beam.max_moment) == approx((4000, 4000))
    assert [found.stress.max_abs / 12e6, found.stress.max_shear / 825e3] == printed("88.89", "48.48")


SYMBOLIC = pytest.mark.parametrize(("w", "L"), [(7.0, 3.0), (1250.0, 8.5)])


@SYMBOLIC
def test_simple_span_under_a_uniform_load(w, L):
    beam = solved(simple(f"{L} m", spread(0, f"{L} m", f"{w} N/m"))).beam
    assert_curve(beam.shear, lambda x: w * (L / 2 - x), 0, L)
    assert_curve(beam.moment, lambda x: w * (L * x - x * x) / 2, 0, L)
    assert (beam.max_moment, beam.moment.maximum().at) == approx((w * L * L / 8, L / 2))


@SYMBOLIC
def test_cantilever_under_a_load_rising_from_the_wall(w, L):
    beam = solved(cantilever(f"{L} m", spread(0, f"{L} m", 0, f"{w} N/m"))).beam
    assert_curve(beam.shear, lambda x: w * (L * L - x * x) / (2 * L), 0, L)
    assert_curve(beam.moment, lambda x: w * (-2 * L**3 + 3 * L * L * x - x**3) / (6 * L), 0, L)


def test_simple_span_under_a_trapezoidal_load():
    beam = solved(simple("18 ft", spread(0, "18 ft", "2 kip/ft", "6 kip/ft"))).beam
    assert beam.reactions[0].force == approx(30 * KIP)
    assert_curve(beam.shear, lambda x: 30 - 2 * x - x * x / 9, 0, 18, KIP, FT)
    assert [beam.max_moment / KIP / FT, beam.moment.maximum().at / FT] == printed("163.1", "9.735")


def test_simple_span_with_an_end_couple():
    loads = couple(0, "-80 kN·m"), point("5 m", "15 kN"), spread("5 m", "10 m", "5 kN/m")
    beam = solved(simple("10 m", *loads)).beam
    assert [each.force for each in beam.reactions] == approx([5750, 34250])
    assert_curve(beam.moment, lambda x: 5.75 * x + 80, 0, 5, 1e3)
    assert_curve(beam.moment, lambda x: -2.5 * x * x + 15.75 * x + 92.5, 5, 10, 1e3)
    assert (beam.max_moment, beam.moment.maximum().at) == approx((108_750, 5))


@pytest.mark.parametrize(("P", "L"), [(7.0, 3.0), (1250.0, 8.5)])
def test_cantilever_under_two_equal_loads(P, L):
    beam = solved(cantilever(f"{2 * L} m", point(f"{L} m", f"{P} N"), point(f"{2 * L} m", f"{P} N"))).beam
    assert (beam.shear(L, "left"), beam.shear(L, "right")) == approx((2 * P, P))
    assert [beam.moment(x) for x in (0, L, 2 * L)] == approx([-3 * P * L, -P * L, 0])


@pytest.mark.parametrize(("M", "L"), [(7.0, 3.0), (1250.0, 8.5)])
def test_simple_span_with_a_clockwise_couple_at_its_middle(M, L):
    beam = solved(simple(f"{2 * L} m", couple(f"{L} m", f"{-M} N·m"))).beam
    assert_curve(beam.shear, lambda x: -M / (2 * L), 0, 2 * L)
    assert (beam.moment(L, "left"), beam.moment(L, "right")) == approx((-M / 2, M / 2))


@SYMBOLIC
def test_cantilevers_under_a_uniform_and_a_falling_load(w, L):
    for end, share, degree in ((f"{w} N/m", 2, 2), ("0", 6, 3)):
        beam = solved(cantilever(f"{L} m", spread(0, f"{L} m", f"{w} N/m", end))).beam
        assert beam.moment(0) == approx(-w * L * L / share)
        assert len(beam.moment.pieces[0].coefficients) == degree + 1


def test_cantilever_fixed_at_the_right():
    beam = solved(cantilever("4 m", point(0, "2 kN"), spread("2 m", "4 m", "1.5 kN/m"), wall="4 m")).beam
    assert [beam.shear(x) for x in (0, 2, 4)] == approx([-2000, -2000, -5000])
    assert [beam.moment(x) for x in (2, 4)] == approx([-4000, -11_000])
    assert (beam.reactions[0].force, beam.reactions[0].moment) == approx((5000, -11_000))


def test_loaded_overhang():
    beam = solved(simple("6 m", spread("4 m", "6 m", "4 kN/m"), roller="4 m")).beam
    assert [each.force for each in beam.reactions] == approx([-2000, 10_000])
    assert (beam.min_moment, beam.moment.minimum().at) == approx((-8000, 4))


def test_shaft_under_a_triangular_load():
    beam = solved(simple("12 ft", spread(0, "12 ft", 0, "120 plf"))).beam
    assert [each.force / LB for each in beam.reactions] == approx([240, 480])
    assert [beam.max_moment / LB / FT, beam.moment.maximum().at / FT] == printed("1108.5", "6.928")


def test_moment_from_a_stress_block():
    found = solved(None, box(6, 6, unit="in"), box(6, 6, 6, unit="in"), moment="24 kip·ft")
    forces = [found.section.force_on(i, found.moment) for i in (0, 1)]
    assert [found.stress.max_abs, *forces] == approx([2 * KSI, 36 * KIP, -36 * KIP])
    assert found.moment / forces[0] == approx(8 * IN)


def test_i_beam():
    parts = box(250, 20), box(20, 300, 20), box(250, 20, 320)
    found = solved(simple("6 m", spread(0, "6 m", "5 kN/m")), *parts)
    stresses = found.stress.max_abs / 1e6, found.section.stress(found.moment, 0.32) / 1e6
    assert [found.section.inertia * 1e6, *stresses] == printed("301.3", "12.69", "-11.20")


def test_channel_with_a_force_along_its_top():
    """The axial force's own stress is no part of the flexure formula: only its moment is applied."""
    parts = box(15, 200, x=-132.5), box(15, 200, x=132.5), box(250, 20, 180)
    section = solved(None, *parts).section
    down = 200 - section.neutral_axis * 1e3
    found = solved(cantilever("2 m", point("2 m", "2.4 kN"), couple("2 m", f"-1 kN * {down} mm")), *parts)
    assert [down, section.inertia * 1e6, found.moment / 1e3] == printed("59.09", "42.26", "-4.859")
    assert [found.stress.max_compression / 1e6, found.stress.max_tension / 1e6] == printed("16.20", "6.795")


def test_ribs_make_a_bar_worse():
    ribbed = box(60, 30, 5), box(10, 5, x=-25), box(10, 5, x=25)
    stresses = [
        solved(None, *parts, moment="40 N·m").stress.max_abs / 1e6 for parts in ([box(60, 30)], ribbed)
    ]
    assert stresses == printed("4.444", "4.647")
