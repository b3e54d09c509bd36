import math

import pytest
from pytest import approx

from quizgen.mechanics import (
    Bars,
    Beam,
    Circle,
    DistributedLoad,
    Material,
    PointLoad,
    Rectangle,
    Section,
    Support,
    analyse_section,
    solve,
)
from tests.mechanics.samples import CONCRETE, METALS, STEEL, random_concrete, random_section, seeds, tube
from tests.mechanics.strips import Strips


def assert_like_strips(section, moment):
    solved, strips = solve(section=section, moment=moment), Strips(section, sagging=moment > 0)
    assert solved.section.neutral_axis == approx(strips.axis, rel=1e-5), section
    assert solved.section.inertia == approx(strips.inertia, rel=1e-5), section
    assert solved.section.area == approx(strips.area, rel=2e-3), section  # the axis splits a strip
    expected = strips.stresses(moment)
    for name, stress in solved.stress.materials.items():
        found, near = (-stress.max_compression, stress.max_tension), 1e-5 * solved.stress.max_abs
        assert found == approx(expected[name], abs=near), section
    assert solved.stress.max_tension == approx(max(high for _, high in expected.values()), rel=1e-4)
    assert solved.stress.max_compression == approx(-min(low for low, _ in expected.values()), rel=1e-4)


@pytest.mark.parametrize("materials", [(), METALS])
def test_random_sections_agree_with_strips(materials):
    for seed in seeds(40):
        assert_like_strips(random_section(seed, materials), 5e3 if seed % 2 else -5e3)


@pytest.mark.parametrize("moment", [150e3, -150e3])
def test_cracked_concrete_agrees_with_strips(moment):
    for seed in seeds(48):
        assert_like_strips(random_concrete(seed), moment)


def test_a_doubly_reinforced_rectangle_matches_the_quadratic():
    """b c²/2 + (n − 1) A′ (c − d′) = n A (d − c): compression bars displace concrete that would work."""
    low, high = Bars(4, 0.025, 0.06, material="steel"), Bars(2, 0.02, 0.49, material="steel")
    section = analyse_section(Section((Rectangle(0.3, 0.54), low, high), (CONCRETE, STEEL)))
    a, b, c = 0.15, 7 * high.area + 8 * low.area, -(7 * high.area * 0.05 + 8 * low.area * 0.48)
    depth = (-b + math.sqrt(b * b - 4 * a * c)) / (2 * a)
    inertia = 0.1 * depth**3 + 7 * high.area * (depth - 0.05) ** 2 + 8 * low.area * (0.48 - depth) ** 2
    assert (section.neutral_axis, section.inertia) == approx((0.54 - depth, inertia), rel=1e-12)
    assert section.stress(1e5, 0.49, "steel") == approx(-8e5 * (depth - 0.05) / inertia)
    assert section.stress(1e5, 0.0) == 0


def test_a_slab_on_a_steel_beam_works_only_in_sagging():
    parts = (Rectangle(0.02, 0.3, material="steel"), Rectangle(0.2, 0.05, 0.3))
    section = analyse_section(Section(parts, (CONCRETE, STEEL)))
    axis = (0.048 * 0.15 + 0.01 * 0.325) / 0.058
    assert section.neutral_axis == approx(axis)
    assert (section.under(-1).neutral_axis, section.under(-1).inertia) == approx((0.15, 0.16 * 0.3**3 / 12))


@pytest.mark.parametrize("moment", [80e3, -80e3])
def test_the_forces_on_the_parts_balance(moment):
    for seed in seeds(12):
        for section in (random_concrete(seed), random_section(seed, METALS)):
            found = analyse_section(section)
            forces = [found.force_on(i, moment) for i in range(len(section.parts))]
            assert sum(forces) == approx(0, abs=1e-9 * abs(moment) / found.top)


def test_the_reference_material_changes_no_stress():
    for seed in seeds(12):
        section = random_section(seed, METALS)
        first, last = (solve(section=Section(section.parts, m), moment=900) for m in (METALS, METALS[::-1]))
        assert first.stress.max_tension == approx(last.stress.max_tension)
        assert first.section.curvature(900) == approx(last.section.curvature(900))
        assert first.section.inertia * 70 == approx(last.section.inertia * 200)


def test_circles_are_exact():
    section = analyse_section(tube(0.1, 0.08))
    assert section.area == approx(math.pi * (0.1**2 - 0.08**2) / 4, rel=1e-13)
    assert section.inertia == approx(math.pi * (0.1**4 - 0.08**4) / 64, rel=1e-13)
    assert section.first_moment(0.05) == approx((0.1**3 - 0.08**3) / 12, rel=1e-13)


def test_a_core_fills_a_hole_in_any_order():
    shell, bore = Circle(0.1, 0.05, material="brass"), Circle(0.06, 0.05, hole=True)
    core = Circle(0.06, 0.05, material="steel")
    expected = math.pi * (105 * (0.1**4 - 0.06**4) + 200 * 0.06**4) / 64 / 70
    for parts in ((shell, bore, core), (core, bore, shell), (bore, core, shell)):
        assert analyse_section(Section(parts, METALS)).inertia == approx(expected)


def test_a_hole_may_cross_a_joint_or_cut_a_notch():
    halves = (Rectangle(0.1, 0.1), Rectangle(0.1, 0.1, 0.1), Circle(0.05, 0.1, hole=True))
    assert analyse_section(Section(halves)).inertia == approx(0.1 * 0.2**3 / 12 - math.pi * 0.05**4 / 64)
    trimmed = analyse_section(Section((Rectangle(0.1, 0.2), Rectangle(0.1, 0.05, 0.15, hole=True))))
    assert (trimmed.top, trimmed.inertia) == approx((0.15, 0.1 * 0.15**3 / 12))


def test_heights_need_not_start_at_zero():
    solved = solve(section=Section((Circle(0.1, 0.0),)), moment=100)
    assert (solved.section.bottom, solved.section.neutral_axis) == (-0.05, 0)
    assert solved.stress.max_tension == approx(3200 / (math.pi * 0.1**3))


def test_stresses_come_from_both_the_sagging_and_the_hogging_peak():
    """The lesser moment governs the tension here, because it stretches the fibre farther from the axis."""
    tee = Section((Rectangle(0.02, 0.1), Rectangle(0.1, 0.02, 0.1)))
    beam = Beam(5, (Support("pin", 0), Support("roller", 4)), (PointLoad(2, 5000), PointLoad(5, 4000)))
    solved, inertia = solve(beam, tee), 16e-6 / 3  # +3 kN·m at 2 m and −4 kN·m at 4 m; the axis is at 80 mm
    pulled, pushed = solved.stress.tension_peak, solved.stress.compression_peak
    assert (pulled.value, pulled.x, pulled.y) == approx((3000 * 0.08 / inertia, 2, 0))
    assert (pushed.value, pushed.x, pushed.y) == approx((4000 * 0.08 / inertia, 4, 0))


def test_a_continuous_concrete_beam_cracks_on_each_face_in_turn():
    supports = tuple(Support("pin", x) for x in (0, 6, 12))
    beam = Beam(12, supports, (DistributedLoad(0, 12, 3e4, 3e4),))
    sagging, hogging = 9 * 3e4 * 36 / 128, -3e4 * 36 / 8
    for seed in seeds(12):
        section = random_concrete(seed)
        solved, up, down = solve(beam, section), Strips(section), Strips(section, sagging=False)
        for name, stress in solved.stress.materials.items():
            both = (*up.stresses(sagging)[name], *down.stresses(hogging)[name])
            assert stress.max_abs == approx(max(map(abs, both)), rel=1e-4)
        shear = max(3 / 8 * up.shear().max(), 5 / 8 * down.shear().max()) * 3e4 * 6
        assert solved.stress.max_shear == approx(shear, rel=1e-3)
        assert solved.beam.deflection is None


def test_a_modulus_gives_the_beam_its_stiffness():
    beam = Beam(2, (Support("fixed", 0),), (PointLoad(2, 800),))
    solved = solve(beam, Section((Rectangle(0.12, 0.2),), (Material("timber", 11e9),)))
    assert solved.beam.deflection(2) == approx(-800 * 8 / (3 * 11e9 * 8e-5))
